"""How arrays are taken."""

import flipside
import numpy as np
import pytest
from conftest import oiiotool, picture
from PIL import Image


class Tensor:
    """An array of another library, which has only DLPack."""

    def __init__(self, array, device=1):
        self.array, self.device = array, device

    def __dlpack__(self, **options):
        return self.array.__dlpack__(**options)

    def __dlpack_device__(self):
        return self.device, 0


def linear(encoded):
    return np.where(encoded <= 0.04045, encoded / 12.92, ((encoded + 0.055) / 1.055) ** 2.4)


def codes(result):
    return [warning.code for warning in result.warnings]


def test_bytes_are_taken_as_a_png(tmp_path):
    for pixels in (picture(0), picture(0)[:, :, 0], np.dstack([picture(0), picture(1)[:, :, 1]])):
        Image.fromarray(pixels).save(tmp_path / "a.png")
        result = flipside.compare(tmp_path / "a.png", pixels)
        assert (result.identical, result.hdr, result.warnings) == (True, False, [])
        assert flipside.compare(pixels, pixels.astype(np.uint16) * 257).identical


def test_floats_are_taken_as_an_exr(tmp_path, exrs):
    oiiotool(exrs[0], "--ch", "R,G,B,A=0.5", "-o", tmp_path / "alpha.exr")
    for path in (exrs[0], tmp_path / "alpha.exr"):
        for kind in (np.float16, np.float32, np.float64):
            result = flipside.compare(path, flipside.read(path).astype(kind))
            assert (result.identical, result.hdr, result.warnings) == (True, True, [])


@pytest.mark.parametrize("channels", [3, 4])
def test_encoded_floats_match_bytes(channels):
    pixels = np.dstack([picture(0), picture(1)])[:, :, :channels]
    result = flipside.compare(pixels, pixels / 255, encoding="srgb", metrics="pixels")
    assert not result.hdr
    assert result["pixels.max"] < 1e-6


def test_each_side_has_its_encoding():
    result = flipside.compare(picture(0), linear(picture(0) / 255), encoding=("srgb", "linear"), mode="ldr")
    assert result["mse.max"] < 1e-12
    assert flipside.compare(picture(0), picture(0) / 255, encoding="linear", mode="ldr")["mse.max"] < 1e-12


def test_a_named_space_applies_to_arrays(exrs):
    pixels = flipside.read(exrs[0])
    assert flipside.compare(exrs[0], pixels, color_space="ACEScg").identical
    assert flipside.compare(pixels, pixels, test_color_space="ACEScg")["flip.mean"] > 0.01


def test_floats_that_look_encoded_warn_unless_the_encoding_is_given():
    assert codes(flipside.compare(picture(0) / 255, picture(1) / 255)) == ["encoding-assumed"]
    assert codes(flipside.compare(picture(0) / 255, picture(1) / 255, encoding="linear")) == []
    assert "clipped" in codes(flipside.compare(picture(0) * 1.0, picture(1) * 1.0, encoding="srgb"))


@pytest.mark.parametrize("kind", ["u1", "u2", ">u2", "f2", "f4", ">f4", "f8"])
def test_any_layout_gives_the_same_pixels(kind):
    random = np.random.default_rng(1)
    for _ in range(20):
        whole = random.integers(0, 200, (40, 50, 8)).astype(kind)
        whole = np.asfortranarray(whole) if random.random() < 0.3 else whole
        rows, columns = (slice(None, None, random.choice([-2, -1, 1, 3])) for _ in range(2))
        view = whole[rows, columns, [slice(0, 1), slice(2, None, -1), slice(0, 8, 2), 5][random.integers(4)]]
        assert flipside.compare(view, np.ascontiguousarray(view, view.dtype.name), metrics="mse").identical


def test_odd_memory():
    pixels = picture(0).astype(np.float32)
    unaligned = np.frombuffer(b"x" + pixels.tobytes(), np.float32, offset=1).reshape(pixels.shape)
    assert flipside.compare(pixels, unaligned).identical
    assert flipside.compare(np.full((20, 20, 3), 7.0), np.broadcast_to(7.0, (20, 20, 3))).identical


def test_floats_up_to_255_get_a_warning():
    def doubts(pixels, **options):
        return [warning.message for warning in flipside.compare(pixels, pixels, **options).warnings]

    levels = picture(0).astype(np.float32)
    for pixels in (levels, levels * 0.97, np.where(levels > 230, levels, 0)):
        assert sum("0 to 255" in message for message in doubts(pixels)) == 1
    assert any("0 to 255" in message for message in doubts(levels, encoding="srgb"))
    assert doubts(levels, encoding="linear") == []
    lit = linear(levels / 255)
    lit[:4, :4] = 200
    assert doubts(lit) == []


def test_other_libraries():
    assert flipside.compare(picture(0), Tensor(picture(0))).identical
    assert flipside.compare(picture(0), Image.fromarray(picture(0))).identical
    indexed = Image.fromarray(picture(0)).convert("P")
    assert flipside.compare(indexed, indexed.convert("RGB")).identical
    assert flipside.compare(picture(0), Tensor(picture(0), device=3)).identical  # Pinned for CUDA.
    with pytest.raises(flipside.Error, match="not on the CPU"):
        flipside.compare(picture(0), Tensor(picture(0), device=2))


@pytest.mark.parametrize("encoding", ["srgb", "linear"])
def test_nan_is_found_and_changes_no_other_pixel(encoding):
    clean = picture(0) / 255
    broken = clean.copy()
    broken[5, 9, 1] = np.nan
    result = flipside.compare(clean, broken, encoding=encoding, fail_above={"pixels.changed": 9})
    assert (result.passed, result["pixels.changed"], result.json["new_non_finite"]) == (False, 1, [9, 5])


@pytest.mark.parametrize(
    ("array", "kind", "words"),
    [
        (np.zeros((3, 20, 30)), flipside.Error, "channels-first"),
        (np.zeros((1, 3, 20, 30)), flipside.Error, "batch"),
        (np.zeros((20, 30, 2)), flipside.Error, "1, 3 or 4 channels"),
        (np.zeros(20), flipside.Error, "height x width"),
        (np.zeros((0, 30, 3)), flipside.Error, "no pixels"),
        (np.zeros((1, 70000), np.uint8), flipside.Error, "65"),
        (np.zeros((20, 30), np.int64), TypeError, "int64"),
        (None, TypeError, "NoneType"),
    ],
)
def test_a_wrong_array_is_explained(array, kind, words):
    with pytest.raises(kind, match=words):
        flipside.compare(array, array)
