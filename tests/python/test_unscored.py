"""Files that Pillow writes, whose later frames or ranges the readers have to get right."""

import struct

import flipside
import numpy as np
import pytest
from conftest import picture
from PIL import Image

LIMIT = {"flip.mean": 0.01}


def animation(path, seeds, **options):
    first, *later = (Image.fromarray(picture(seed)) for seed in seeds)
    first.save(path, save_all=True, append_images=later, **{"duration": 40, **options})
    return path


def codes(result):
    return {warning.code for warning in result.warnings}


@pytest.mark.parametrize("extension", ["png", "gif", "avif", "tif", "mpo"])
def test_a_later_frame_fails_under_any_limit(tmp_path, extension):
    reference = animation(tmp_path / f"reference.{extension}", [1, 2, 3])
    test = animation(tmp_path / f"test.{extension}", [1, 2, 4])
    loose = {"flip.mean": 0.9}
    result = flipside.compare(reference, test, fail_above=loose)
    assert not result.passed
    assert not result.identical
    assert "frames or pages" in result.failures[0]
    assert "unscored" in result.failures[0]
    assert not flipside.compare(reference, test, fail_above=loose, treat={"warning": "pass"}).passed
    assert flipside.compare(reference, test, fail_above=loose, treat={"unscored": "pass"}).passed
    assert flipside.compare(reference, test).passed
    assert "unscored" in codes(flipside.compare(reference, test))
    assert not flipside.compare(reference, test, treat={"unscored": "fail"}).passed
    with pytest.raises(AssertionError, match="no score covers"):
        flipside.assert_similar(reference, test)


@pytest.mark.parametrize(
    ("extension", "options"),
    [("png", {"compress_level": 1}), ("gif", {"comment": "again"}), ("avif", {"xmp": b"<again/>"})],
)
def test_equal_frames_pass_however_they_are_saved(tmp_path, extension, options):
    reference = animation(tmp_path / f"reference.{extension}", [1, 2, 3])
    test = animation(tmp_path / f"test.{extension}", [1, 2, 3], **options)
    assert reference.read_bytes() != test.read_bytes()
    assert flipside.compare(reference, test, fail_above=LIMIT).passed
    slower = animation(tmp_path / f"slower.{extension}", [1, 2, 3], duration=80)
    assert not flipside.compare(reference, slower, fail_above=LIMIT).passed


def test_an_array_stands_for_what_is_scored(tmp_path):
    reference = animation(tmp_path / "reference.png", [1, 2])
    assert flipside.compare(reference, picture(1), fail_above=LIMIT).passed


@pytest.mark.parametrize("frames", [1, 2])
@pytest.mark.parametrize("has_colr", [True, False])
@pytest.mark.parametrize("levels", ["limited", "full"])
def test_a_grey_avif_in_either_range(tmp_path, levels, has_colr, frames):
    ramp = np.tile(np.arange(256, dtype=np.uint8), (16, 1))
    path = tmp_path / "grey.avif"
    later = [Image.fromarray(255 - ramp)] * (frames - 1)
    Image.fromarray(ramp).save(path, quality=100, subsampling="4:0:0", range=levels, save_all=True, append_images=later)
    if not has_colr:  # Then only the AV1 stream tells.
        path.write_bytes(path.read_bytes().replace(struct.pack(">I", 19) + b"colr", struct.pack(">I", 19) + b"free"))
    assert flipside.compare(ramp, path, metrics=["pixels"])["pixels.max"] < 1.5 / 255
