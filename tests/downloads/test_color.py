"""Both downloads take today's OpenColorIO configs, and give the pixels that its own Python module gives."""

import json
import subprocess

import flipside
import numpy as np
import OpenEXR
import PyOpenColorIO as ocio
import pytest

LIGHT = np.random.default_rng(1).uniform(0.01, 4, (24, 32, 3)).astype(np.float32)
ACES_2 = "ACES 2.0 - SDR 100 nits (Rec.709)"


def write(path, pixels, **header):
    OpenEXR.File(header, {"RGB": pixels}).write(str(path))
    return path


def converted(config, target):
    pixels = LIGHT.copy()
    processor = ocio.Config.CreateFromFile(config).getProcessor("Linear Rec.709 (sRGB)", *target)
    processor.getDefaultCPUProcessor().applyRGB(pixels)
    return pixels


@pytest.mark.parametrize("name", [*ocio.BuiltinConfigRegistry(), "default"])
def test_every_built_in_config(score, tmp_path, name):
    test = write(tmp_path / "test.exr", converted(f"ocio://{name}", ["ACEScct"]))
    assert (
        score(write(tmp_path / "reference.exr", LIGHT), test, ocio=f"ocio://{name}", test_color_space="ACEScct") < 1e-3
    )


def test_a_wrong_name_lists_the_built_in_configs(score, tmp_path):
    path = write(tmp_path / "a.exr", LIGHT)
    with pytest.raises(flipside.Error, match=r"no such built-in config.*ocio://cg-config-v4"):
        score(path, path, ocio="ocio://aces", view="Raw")


def test_a_config_of_the_newest_version(score, tmp_path):
    config = ocio.Config.CreateFromFile("ocio://default")
    config.setVersion(*map(int, ocio.__version__.split(".")[:2]))
    (tmp_path / "newest.ocio").write_text(config.serialize())
    test = write(
        tmp_path / "test.exr", converted("ocio://default", ["ACEScct"]), colorInteropID="ocio:acescct_ap1_scene"
    )
    assert score(write(tmp_path / "reference.exr", LIGHT), test, ocio=tmp_path / "newest.ocio") < 1e-3


def test_an_aces_2_view_from_the_rules(score, tmp_path):
    (tmp_path / "rules.toml").write_text(f'ocio = "ocio://cg-config-latest"\nview = "{ACES_2}"\n')
    black = write(tmp_path / "black.exr", LIGHT * 0)
    shown = converted("ocio://cg-config-latest", ["sRGB - Display", ACES_2, ocio.TRANSFORM_DIR_FORWARD])
    largest = score(black, write(tmp_path / "light.exr", LIGHT), rules=tmp_path / "rules.toml")
    assert largest == pytest.approx(shown.max(), abs=1e-3)


@pytest.mark.parametrize(
    ("name", "own_config", "expected"),
    [("render", "", "lin_rec709_scene"), ("plate_ap0", "", "lin_ap0_scene"), ("render", "my-show", "lin_ap0_scene")],
)
def test_only_the_aces_rule_for_every_exr_is_passed_over(tmp_path, name, own_config, expected):
    config = ocio.Config.CreateFromFile("ocio://default")
    config.setName(own_config or config.getName())
    rules = config.getFileRules()
    rules.insertRule(0, "plates", "ACES2065-1", "*_ap0", "exr")
    config.setFileRules(rules)
    (tmp_path / "show.ocio").write_text(config.serialize())
    tagged = write(tmp_path / "tagged.exr", LIGHT, colorInteropID=expected)
    result = flipside.compare(
        tagged, write(tmp_path / f"{name}.exr", LIGHT), ocio=tmp_path / "show.ocio", view="Un-tone-mapped"
    )
    assert result["flip.max"] < 0.01


def archive(folder, gain):
    (folder / "gain.cube").write_text(f"LUT_1D_SIZE 2\n0 0 0\n{gain} {gain} {gain}\n")
    (folder / "config.ocio").write_text(
        "ocio_profile_version: 2\nenvironment: {}\nsearch_path: .\nroles: {default: lin_rec709}\n"
        "displays: {sRGB: [!<View> {name: Raw, colorspace: lin_rec709}]}\n"
        "colorspaces:\n  - !<ColorSpace> {name: lin_rec709}\n"
        "  - !<ColorSpace> {name: plate, to_scene_reference: !<FileTransform> {src: gain.cube}}\n"
    )
    ocio.Config.CreateFromFile(str(folder / "config.ocio")).archive(str(folder / "show.ocioz"))
    (folder / "gain.cube").unlink()
    return folder / "show.ocioz"


def test_an_archive_is_read_as_it_is_now(score, tmp_path):
    pair = write(tmp_path / "reference.exr", LIGHT / 8), write(tmp_path / "test.exr", LIGHT / 4)
    assert score(*pair, ocio=archive(tmp_path, 0.5), test_color_space="plate") < 1e-5
    assert score(*pair, ocio=archive(tmp_path, 0.75), test_color_space="plate") > 0.1


def test_a_changed_archive_is_not_resumed(tarball, tmp_path):
    pair = write(tmp_path / "reference.exr", LIGHT / 8), write(tmp_path / "test.exr", LIGHT / 4)
    results = tmp_path / "results.json"
    means = []
    for gain in (0.5, 0.75):
        options = ["--ocio", archive(tmp_path, gain), "--test-color-space=plate", "--json", results, "--resume"]
        subprocess.run([tarball / "bin/flipside-cli", "compare", *pair, *options], check=True)
        means.append(json.loads(results.read_text())["pairs"][0]["metrics"]["flip"]["values"]["mean"])
    assert means[0] < 1e-3 < means[1]
