"""The drop-in against NVIDIA's own module."""

import inspect
import math

import flip_evaluator as nvidia
import flipside
import numpy as np
import pytest
from conftest import oiiotool, picture
from flipside import flip_evaluator as flip
from PIL import Image


def floats(seed):
    return picture(seed).astype(np.float32) / 255


def assert_same(*arguments, **keywords):
    ours, theirs = (
        flip.evaluate(*arguments, applyMagma=False, **keywords),
        nvidia.evaluate(*arguments, applyMagma=False, **keywords),
    )
    assert type(ours) is tuple
    assert (ours[0].shape, ours[0].dtype) == (theirs[0].shape, theirs[0].dtype)
    np.testing.assert_allclose(ours[0], theirs[0], rtol=0, atol=1e-4)
    assert ours[1] == pytest.approx(theirs[1], abs=1e-5)
    assert [(key, type(value)) for key, value in ours[2].items()] == [(k, type(v)) for k, v in theirs[2].items()]
    assert ours[2] == pytest.approx(theirs[2], abs=1e-5)


def test_the_arguments_have_the_same_names():
    for name in ("evaluate", "load"):
        ours, theirs = (inspect.signature(getattr(module, name)).parameters for module in (flip, nvidia))
        assert list(ours) == list(theirs)


@pytest.mark.parametrize(
    "keywords",
    [
        {},
        {"inputsRGB": False},
        {"computeMeanError": False},
        {"parameters": {"ppd": 30}},
        {"parameters": {"vc": [0.5, 1920, 0.6]}},
        {"parameters": {"tonemapper": "Hable", "startExposure": 1.0, "numExposures": 3}},
    ],
)
def test_ldr(keywords):
    assert_same(floats(0), floats(1), "ldr", **keywords)


@pytest.mark.parametrize(
    "parameters",
    [
        {},
        {"tonemapper": "hable"},
        {"tonemapper": "reinhard", "numExposures": 3},
        {"startExposure": -2.0},
        {"startExposure": -1.5, "stopExposure": 2.0, "ppd": 90.0},
        {"startExposure": math.inf, "stopExposure": math.inf, "numExposures": -1},
    ],
)
def test_hdr(exrs, parameters):
    assert_same(*map(str, exrs), "HDR", parameters=parameters)


def test_the_mode_alone_decides_how_files_are_taken(pngs, exrs):
    assert_same(*map(str, pngs), "LDR")
    assert_same(*map(str, pngs), "HDR")
    assert_same(str(pngs[0]), floats(3), "LDR")
    with pytest.warns(flip.FlipWarning, match="clamped"):
        assert_same(*map(str, exrs), "LDR")


def test_the_colours_are_theirs():
    ours, theirs = (module.evaluate(floats(0), floats(1), "LDR")[0] for module in (flip, nvidia))
    assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
    assert ours.flags.writeable
    assert ours.flags.c_contiguous
    # An error on the border between two colours may round either way.
    assert (ours == theirs).all(axis=2).mean() > 0.995
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=0.01)


def test_returned_parameters_lock_the_exposures(exrs):
    reference, test = map(flip.load, exrs)
    used = flip.evaluate(reference, test, "HDR")[2]
    assert flip.evaluate(8 * reference, 8 * test, "HDR", parameters=used)[2] == used
    used = flip.evaluate(floats(0), floats(1), "LDR")[2]
    assert flip.evaluate(floats(0), floats(1), "LDR", parameters=used)[2] == used


def test_load(tmp_path, pngs, exrs):
    Image.fromarray(np.dstack([picture(0), picture(1)[:, :, 0]])).save(tmp_path / "alpha.png")
    Image.fromarray(picture(0)).convert("P").save(tmp_path / "palette.png")
    Image.fromarray(picture(0)[:, :, 0].astype(np.uint16) * 251).save(tmp_path / "deep.png")
    for extension in ("bmp", "tga"):
        Image.fromarray(picture(0)).save(tmp_path / f"a.{extension}")
    oiiotool(
        exrs[0], "--crop", "50x40+9+7", "--sattrib", "colorInteropID", "lin_ap1_scene", "-o", tmp_path / "crop.exr"
    )
    oiiotool(
        exrs[0], "--origin", "-9-7", "--fullsize", "90x60+0+0", "--compression", "piz", "-o", tmp_path / "over.exr"
    )
    paths = sorted(tmp_path.iterdir())
    assert len(paths) == 11
    for path in paths:
        np.testing.assert_array_equal(flip.load(path), nvidia.load(str(path)), err_msg=path.name, strict=True)


@pytest.mark.parametrize(
    ("mode", "parameters", "words"),
    [
        ("SDR", {}, "'LDR' or 'HDR'"),
        ("LDR", {"ppd": 0}, "8"),
        ("LDR", {"ppd": 30, "vc": [1, 1000, 1]}, "not both"),
        ("LDR", {"vc": [1, 1000, 0]}, "positive"),
        ("HDR", {"tonemapper": "filmic"}, "filmic"),
        ("HDR", {"startExposure": 2, "stopExposure": 1}, "above"),
        ("HDR", {"startExposure": 30}, "above"),
    ],
)
def test_bad_parameters_raise(mode, parameters, words):
    with pytest.raises(flipside.Error, match=words):
        flip.evaluate(floats(0), floats(1), mode, parameters=parameters)


def test_bad_images_raise(tmp_path):
    (tmp_path / "cut.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0")
    with pytest.raises(flipside.Error, match=r"cut\.png"):
        flip.evaluate(tmp_path / "cut.png", floats(0), "LDR")
    with pytest.raises(FileNotFoundError):
        flip.load(tmp_path / "none.png")
    with pytest.raises(flipside.Error, match="sizes differ"):
        flip.evaluate(floats(0), floats(0)[1:], "LDR")
    with pytest.raises(flipside.Error, match="channels-first"):
        flip.evaluate(floats(0).transpose(2, 0, 1), floats(0).transpose(2, 0, 1), "LDR")


def test_what_would_mislead_warns():
    broken = floats(0)
    broken[3, 4] = np.nan
    with pytest.warns(flip.FlipWarning, match="x 4, y 3"):
        flip.evaluate(floats(0), broken, "LDR")
    with pytest.warns(flip.FlipWarning, match="black"):
        assert flip.evaluate(0 * floats(0), floats(0), "HDR")[1] > 0.5
    with pytest.warns(flip.FlipWarning, match="'PPD'"):
        flip.evaluate(floats(0), floats(1), "LDR", parameters={"PPD": 30})
