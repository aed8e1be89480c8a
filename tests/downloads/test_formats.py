"""Both downloads read every format of the manual, as the formats' own libraries write it today."""

import struct
import subprocess

import flipside
import numpy as np
import OpenEXR
import OpenImageIO as oiio
import pillow_heif
import pytest
from PIL import Image, PngImagePlugin

Y, X = np.mgrid[:40, :56]
BYTES = np.dstack([X // 8 * 36, Y // 8 * 50, (X > 28) * 160 + 40]).astype(np.uint8)
LIGHT = (BYTES / 64).astype(np.float16)


def write(path, pixels, **attributes):
    spec = oiio.ImageSpec(
        pixels.shape[1],
        pixels.shape[0],
        pixels.shape[2],
        pixels.dtype.name.replace("float16", "half").replace("float32", "float"),
    )
    spec.attribute("oiio:UnassociatedAlpha", 1)
    for name, value in attributes.items():
        spec.attribute(name, *(("int[4]", value) if name == "CICP" else (value,)))
    output = oiio.ImageOutput.create(str(path))
    assert output.open(str(path), spec), output.geterror()
    assert output.write_image(pixels), output.geterror()
    output.close()
    return path


@pytest.fixture
def png(tmp_path):
    Image.fromarray(BYTES).save(tmp_path / "reference.png")
    return tmp_path / "reference.png"


@pytest.fixture
def exr(tmp_path):
    return write(tmp_path / "reference.exr", LIGHT)


@pytest.mark.parametrize("extension", ["bmp", "dpx", "jp2", "ppm", "tga", "tif"])
def test_lossless_formats(score, png, extension):
    assert score(png, write(png.with_suffix(f".{extension}"), BYTES)) == 0


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.gif", {}),
        ("a.webp", {"lossless": True}),
        ("a.dds", {}),
        ("a.avif", {"quality": 100, "subsampling": "4:4:4"}),
        ("a.jpg", {"quality": 100, "subsampling": 0}),
        *(("a.tif", {"compression": method}) for method in ("lzma", "zstd", "tiff_lzw", "jpeg", "tiff_adobe_deflate")),
    ],
)
def test_what_pillow_writes(score, png, name, options):
    Image.fromarray(BYTES).save(png.parent / name, **options)
    decoded = png.parent / "decoded.png"
    with Image.open(png.parent / name) as saved:
        saved.convert("RGB").save(decoded)
    assert score(decoded, png.parent / name) < 1.5 / 255


def test_heic_at_10_bits(score, png):
    words = (BYTES.astype(np.uint16) * 4 + 1) * 64
    picture = pillow_heif.from_bytes("RGB;16", (56, 40), words.tobytes())
    picture.save(png.with_suffix(".heic"), quality=-1, chroma=444, matrix_coefficients=0)
    assert score(write(png, words), png.with_suffix(".heic")) < 1 / 1023


def test_psd(score, png):
    header = b"8BPS" + struct.pack(">H6xHIIHH", 1, 3, 40, 56, 8, 3) + bytes(14)
    png.with_suffix(".psd").write_bytes(header + BYTES.transpose(2, 0, 1).tobytes())
    assert score(png, png.with_suffix(".psd")) == 0


@pytest.mark.parametrize("method", ["ZSTD", "HTJ2K256", "HTJ2K32", "ZIP", "ZIPS", "PIZ", "RLE"])
@pytest.mark.parametrize("is_tiled", [False, True])
def test_every_lossless_exr(score, exr, method, is_tiled):
    header = {"compression": getattr(OpenEXR, f"{method}_COMPRESSION")}
    if is_tiled:
        header |= {"type": OpenEXR.tiledimage, "tiles": OpenEXR.TileDescription()}
    test = exr.with_name("test.exr")
    OpenEXR.File(header, {"RGB": LIGHT}).write(str(test))
    assert score(exr, test) == 0
    test.write_bytes(test.read_bytes()[:-9])
    with pytest.raises(flipside.Error, match="ends too early"):
        score(exr, test)


@pytest.mark.parametrize("method", ["LJ2K", "DWAA", "DWAB", "B44", "PXR24"])
def test_every_lossy_exr(score, exr, method):
    test = exr.with_name("test.exr")
    OpenEXR.File({"compression": getattr(OpenEXR, f"{method}_COMPRESSION")}, {"RGB": LIGHT}).write(str(test))
    assert score(write(exr, OpenEXR.File(str(test)).channels()["RGB"].pixels), test) == 0


@pytest.mark.parametrize(
    "pixels",
    [BYTES, BYTES[..., :1].copy(), BYTES * np.uint16(255), np.dstack([BYTES, BYTES[..., 0]]), np.full_like(BYTES, 99)],
    ids=["colour", "grey", "16 bits", "alpha", "under 128 bytes"],
)
def test_jpeg_xl(score, png, pixels):
    test = write(png.with_suffix(".jxl"), pixels, compression="distance:0")
    assert score(write(png, pixels), test) < 1e-4
    test.write_bytes(test.read_bytes()[:-9])
    with pytest.raises(flipside.Error, match=r"reference\.jxl"):
        score(png, test)


def test_a_damaged_htj2k_prints_nothing(exr, capfd):
    OpenEXR.File({"compression": OpenEXR.HTJ2K32_COMPRESSION}, {"RGB": LIGHT}).write(str(exr))
    whole = exr.read_bytes()
    refused = 0
    for zeros in range(20, len(whole) // 2, 20):  # With no checksum, some damage is only a wrong picture.
        exr.write_bytes(whole[:-zeros] + bytes(zeros))
        try:
            flipside.read(exr)
        except flipside.Error:
            refused += 1
    assert refused > 0
    assert capfd.readouterr() == ("", "")


def test_a_jpeg_xl_with_a_pngs_gamma_is_srgb(score, png):
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", struct.pack(">I", 45455))
    Image.fromarray(BYTES).save(png, pnginfo=chunks)
    subprocess.run(["cjxl", "--distance=0", png, png.with_suffix(".jxl")], check=True)
    assert score(png, png.with_suffix(".jxl")) == 0


def test_jpeg_xl_in_hdr(score, exr):
    white = np.full((40, 56, 3), round(0.580689 * 65535), np.uint16)  # 203 nits
    test = write(exr.with_suffix(".jxl"), white, compression="distance:0", CICP=(9, 16, 0, 1))
    assert score(write(exr, np.ones_like(LIGHT)), test) < 1e-3


def test_dds_of_halves(score, exr):
    header = struct.pack(
        "<4s7I44x2I4s20xI16x5I", b"DDS ", 124, 0x1007, 40, 56, 0, 0, 1, 32, 4, b"DX10", 0x1000, 10, 3, 0, 1, 0
    )
    exr.with_suffix(".dds").write_bytes(header + np.dstack([LIGHT, np.ones_like(LIGHT[..., 0])]).tobytes())
    assert score(exr, exr.with_suffix(".dds")) == 0
