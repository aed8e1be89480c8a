"""The package's own interface."""

import io
import json
import math
import os
import pickle
import shutil
import subprocess

import flipside
import numpy as np
import pytest
from conftest import ORBIT, oiiotool, picture
from PIL import Image


def with_block(pixels):
    changed = pixels.copy()
    changed[36:44, 68:76] = (0, 255, 0)
    return changed


def test_the_numbers_are_the_command_lines(exrs):
    result = flipside.compare(*exrs, viewing_conditions=(1, 0.6, 1920), tone_mapper="hable", ignore_region=(0, 0, 9, 9))
    options = "--viewing-conditions 1 0.6 1920 --tone-mapper hable --ignore-region 0,0,9,9 --backend cpu --json -"
    printed = subprocess.check_output([os.environ["FLIPSIDE_CLI"], "compare", *exrs, *options.split()])
    expected = json.loads(printed)["pairs"][0]
    assert result.values == {name: score["values"] for name, score in expected["metrics"].items()}
    assert result.parameters["flip"] == expected["metrics"]["flip"]["parameters"]
    assert result.name == expected["name"]


def test_maps_and_regions():
    result = flipside.compare(picture(0), with_block(picture(0)), details=True)
    assert {"flip", "flip.color", "flip.edge", "mse", "ssim"} <= set(result.maps)
    error = result.maps["flip"]
    assert (error.shape, error.dtype) == ((72, 100), np.float32)
    assert error.mean(dtype=np.float64) == pytest.approx(result["flip.mean"])
    assert result.regions[0] == (64, 32, 32, 32, pytest.approx(error[32:64, 64:96].mean()), False)
    before = error.copy()
    del result
    flipside.compare(picture(1), picture(2))
    np.testing.assert_array_equal(error, before)


def test_identical_images():
    result = flipside.compare(picture(0), picture(0))
    assert (result.identical, result["flip.max"], result["mse.psnr"], result.regions) == (True, 0, math.inf, [])
    with pytest.raises(TypeError, match="passed"):
        bool(result)
    with pytest.raises(KeyError, match=r"flip\.mean"):
        result["flip.average"]


def test_a_mask_may_be_an_array():
    mask = np.zeros((72, 100), bool)
    mask[36:44, 68:76] = True
    for kind in (mask, mask.astype(np.float32)):
        result = flipside.compare(picture(0), with_block(picture(0)), ignore_mask=kind)
        assert (result["flip.max"], result.json["ignored_pixels"]) == (0, 64)


def test_a_notebook_shows_a_picture_and_names_stay_text(tmp_path, pngs):
    odd = shutil.copy(pngs[0], tmp_path / "<b>.png")
    result = flipside.compare(odd, np.full((72, 100, 3), np.nan))
    assert Image.open(io.BytesIO(result._repr_png_())).size == (308, 72)
    assert "data:image/png;base64," in result._repr_html_()
    assert "&lt;test array&gt;" in result._repr_html_()
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.values, copy._repr_png_()) == (result.values, result._repr_png_())


def test_every_setting_is_a_typed_keyword():
    names = flipside._native.option_names()
    declared = {
        names[key.replace("_", "-")] for key in flipside.Options.__annotations__ if key.replace("_", "-") in names
    }
    assert {
        name for name in names.values() if not name.startswith(("pixels-", "ssim-", "flicker-", "bias-"))
    } <= declared
    assert (
        flipside.compare(picture(0), picture(1), metrics="pixels", parameters={"pixels.tolerance": 1})["pixels.share"]
        == 0
    )


def test_wrong_settings_are_explained(pngs):
    with pytest.raises(TypeError, match="Did you mean 'ignore_alpha'"):
        flipside.compare(*pngs, ignore_alfa=True)
    with pytest.raises(flipside.Error, match="ssim"):
        flipside.compare(*pngs, metrics=["sim"])
    with pytest.raises(flipside.Error, match="compare_folders"):
        flipside.compare(*pngs, all_layers=True)
    with pytest.raises(flipside.Error, match="compare_folders"):
        flipside.compare(*pngs, fail_above={"flicker.mean": 0})
    with pytest.raises(IsADirectoryError, match="compare_folders"):
        flipside.compare(ORBIT, ORBIT)


def test_folders(tmp_path):
    shutil.copytree(ORBIT / "test", tmp_path / "test")
    (tmp_path / "test/orbit.0002.exr").unlink()
    (tmp_path / "test/orbit.0003.exr").write_bytes(b"v/1\x01")
    outputs = {"html": tmp_path / "r.html", "json": tmp_path / "r.json", "heatmaps": tmp_path / "heat"}
    run = flipside.compare_folders(ORBIT / "reference", tmp_path / "test", fail_above={"flip.mean": 0.5}, **outputs)
    assert [(pair.status, pair.passed, bool(pair.failures)) for pair in run] == [
        ("compared", True, False),
        ("unpaired", False, True),
        ("error", False, True),
        ("compared", True, False),
    ]
    assert not run.passed
    assert json.loads(outputs["json"].read_text()) == run.json
    assert "orbit.0004" in outputs["html"].read_text()
    assert (tmp_path / "heat/orbit.0001.flip.png").exists()


def test_read_any_layer(tmp_path, exrs, pngs):
    path = tmp_path / "layers.exr"
    oiiotool(exrs[0], "--ch", "R,G,B,A=0.25,depth.Z=700", "-o", path)
    assert flipside.layers(path) == ["", "depth"]
    assert flipside.read(path).shape == (80, 120, 4)
    assert (flipside.read(path, "depth", alpha=False) == 700).all()
    with pytest.raises(flipside.Error, match="depth"):
        flipside.read(path, "normal")
    with pytest.raises(flipside.Error, match="no layer 'depth'"):
        flipside.read(pngs[0], "depth")
    np.testing.assert_allclose(flipside.read(pngs[0], color_space="linear"), picture(0) / 255, rtol=1e-6)
    assert flipside.compare(pngs[0], flipside.read(pngs[0]), encoding="linear").identical


def test_assert_similar_says_where_and_by_how_much(tmp_path, monkeypatch):
    monkeypatch.setenv("FLIPSIDE_FAILURES", str(tmp_path / "failures"))
    assert flipside.assert_similar(picture(0), picture(0)).identical
    with pytest.raises(AssertionError, match=r"(?s)above the limit of 0\.001.*x 64-95, y 32-63") as failure:
        flipside.assert_similar(picture(0), with_block(picture(0)), fail_above={"flip.mean": 0.001})
    (saved,) = (tmp_path / "failures").iterdir()
    assert str(saved) in str(failure.value)
    with Image.open(saved) as heat:
        assert heat.getpixel((72, 40)) > 100
        assert heat.getpixel((5, 5)) == 0


def test_assert_similar_has_limits_of_its_own(tmp_path, pngs):
    options = {"heat_map": tmp_path / "heat.png"}
    clear = np.dstack([picture(0), np.full((72, 100), 255, np.uint8)])
    for reference, test, words in [
        (*pngs, r"flip\.mean"),
        (picture(0), picture(0)[1:], "sizes differ"),
        (np.zeros((40, 40)), np.where(np.eye(40), np.nan, 0), "NaN"),
        (clear * np.uint8([0, 0, 0, 1]), clear * np.uint8(0), "matte"),
    ]:
        with pytest.raises(AssertionError, match=words):
            flipside.assert_similar(reference, test, **options)
    (tmp_path / "flipside.toml").write_text('[[rule]]\nmatch = "take*"\nfail-above = { flip.mean = 0.9 }\n')
    assert flipside.assert_similar(*pngs, **options).passed


def test_assert_similar_passes_nothing_in_silence(tmp_path):
    options = {"heat_map": tmp_path / "heat.png"}
    grey = np.full((300, 2000), 200, np.uint8)
    lined = grey.copy()
    lined[100] = 0
    for reference, test, more in [
        (grey, lined, {}),
        (grey * 1.0, grey * 0.5, {"encoding": "srgb"}),
        (picture(0), picture(1), {"ignore_mask": np.ones((72, 100), int)}),
    ]:
        with pytest.raises(AssertionError):
            flipside.assert_similar(reference, test, **options, **more)
    with pytest.warns(flipside.FlipWarning, match="ssim"):
        flipside.assert_similar(picture(0), picture(1), fail_above={"ssim.mean": 0.95})
    with pytest.warns(flipside.FlipWarning, match="65535"):
        flipside.assert_similar(picture(0).astype(np.uint16), picture(1).astype(np.uint16))


def test_rules_follow_the_references_name(tmp_path, pngs):
    (tmp_path / "suite/ui").mkdir(parents=True)
    golden = shutil.copy(pngs[0], tmp_path / "suite/ui/hud.png")
    rules = tmp_path / "suite/flipside.toml"
    rules.write_text('[[rule]]\nmatch = "ui/hud*"\nfail-above = { pixels.changed = 0 }\n')
    assert not flipside.compare(golden, pngs[1], rules=rules).passed
    found = flipside.compare(golden, pngs[1])
    assert (found.name, found.passed, found.warnings) == ("ui/hud", False, [])


def test_rules_for_other_tests_stop_no_assertion(tmp_path, pngs):
    (tmp_path / "flipside.toml").write_text("all-layers = true\nfail-below.flicker.psnr = 30\n")
    flipside.assert_similar(pngs[0], picture(0))
    with pytest.raises(AssertionError):
        flipside.assert_similar(pngs[0], with_block(picture(0)))
    layered = tmp_path / "layers.exr"
    oiiotool("--create", "16x16", "4", "--chnames", "R,G,B,Z", "-o", layered)
    with pytest.raises(flipside.Error, match="several pairs"):
        flipside.assert_similar(layered, layered)


def test_a_runs_notes_are_warnings_and_may_fail_it(pngs):
    limit = {"flip.mean": 5}
    with pytest.warns(flipside.FlipWarning, match="can never fail"):
        assert flipside.compare_folders(*pngs, fail_above=limit).passed
    with pytest.warns(flipside.FlipWarning):
        assert not flipside.compare_folders(*pngs, fail_above=limit, treat={"limit-never-fails": "fail"}).passed
    assert not flipside.compare(*pngs, fail_above=limit, treat={"limit-never-fails": "fail"}).passed


def test_outputs_do_not_collide_or_go_stale(tmp_path, pngs):
    with pytest.raises(flipside.Error, match="two outputs"):
        flipside.compare_folders(*pngs, report=tmp_path / "r", html=tmp_path / "r/index.html")
    with pytest.raises(flipside.Error, match="needs a path"):
        flipside.compare_folders(*pngs, json="-")
    junit = tmp_path / "junit.xml"
    for broken in ({"mode": "dim"}, {"rules": tmp_path / "gone.toml"}):
        assert flipside.compare_folders(*pngs, junit=junit, markdown="").passed
        with pytest.raises(flipside.Error):
            flipside.compare_folders(*pngs, junit=junit, **broken)
        assert 'errors="1"' in junit.read_text()


def test_every_option_is_a_typed_keyword():
    names = flipside._native.option_names()
    typed = {name.replace("_", "-") for name in flipside.Options.__annotations__} - {"rules", "threads", "parameters"}
    by_parameters = {name for name in names.values() if name.split("-")[0] in ("bias", "flicker", "pixels", "ssim")}
    assert {names[name] for name in typed} == set(names.values()) - by_parameters


def test_a_heat_map_never_replaces_an_input(pngs):
    before = pngs[0].read_bytes()
    with pytest.raises(AssertionError, match="could not be saved"):
        flipside.assert_similar(*pngs, heat_map=pngs[0])
    assert pngs[0].read_bytes() == before
