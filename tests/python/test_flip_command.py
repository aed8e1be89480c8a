"""`flipside-cli flip` side by side with NVIDIA's command."""

import os
import pathlib
import re
import subprocess
import sys

import numpy as np
import pytest
from conftest import oiiotool
from PIL import Image

OURS = [os.environ["FLIPSIDE_CLI"], "flip"]
THEIRS = [str(pathlib.Path(sys.executable).with_name("flip"))]
STATISTIC = re.compile(r'(?<=[ "])0\.\d{6}\b')
SECONDS = re.compile(r'\d+\.\d{4}(?= seconds|"\n)')


def assert_same_text(ours, theirs):
    """Equal but for the times, and for the last digits of the statistics."""
    assert SECONDS.sub("T", STATISTIC.sub("S", ours)) == SECONDS.sub("T", STATISTIC.sub("S", theirs))
    numbers = [[float(number) for number in STATISTIC.findall(text)] for text in (ours, theirs)]
    assert numbers[0] == pytest.approx(numbers[1], abs=1e-4)


def assert_same_run(tmp_path, arguments, times=1):
    folders = tmp_path / "ours", tmp_path / "theirs"
    outputs = []
    for command, folder in zip((OURS, THEIRS), folders, strict=True):
        folder.mkdir()
        runs = [
            subprocess.run([*command, *arguments], cwd=folder, capture_output=True, text=True) for _ in range(times)
        ]
        assert [run.returncode for run in runs] == [0] * times
        outputs.append("".join(run.stdout for run in runs))
    assert_same_text(*outputs)
    files = [sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file()) for folder in folders]
    assert files[0] == files[1]
    for name in files[0]:
        if name.suffix != ".png":
            assert_same_text(*((folder / name).read_text() for folder in folders))
            continue
        if "-slf" in arguments and (".hdr." in name.name or name.name == "name.png") and "exposure" not in name.name:
            continue  # NVIDIA's tool writes the last exposure's map over the HDR one.
        with Image.open(folders[0] / name) as ours, Image.open(folders[1] / name) as theirs:
            assert (ours.mode, ours.size) == (theirs.mode, theirs.size)
            # A value on the border between two levels, or a tie between two exposures, may go either way.
            assert (np.asarray(ours) == np.asarray(theirs)).all(axis=2).mean() > 0.99, name


@pytest.mark.parametrize(
    "options",
    [
        "",
        "-v 0",
        "-v 1 -nm -txt",
        "-nerm -d never",
        "-d a/b -b my:name -txt",
        "--pixels-per-degree 30.6 --csv rows.csv",
        "-vc 0.5 0.6 1920 -tm filmic -sli -slf",
        "-ppd 20 -ppd 90 --unknown stray",
    ],
)
def test_ldr(tmp_path, pngs, options):
    assert_same_run(tmp_path, ["-r", pngs[0], "-t", pngs[1], *options.split()], times=2)


@pytest.mark.parametrize(
    "options",
    [
        "-txt -c rows.csv",
        "-tm Hable -nexm",
        "-tm reinhard -n 3 -sli -slf -nm",
        "-cstart -1.5 -cstop 2 -nerm",
        "-cstart -2 -sli -slf -d steps",
        "-b name -sli -slf -n 2 -txt",
    ],
)
def test_hdr(tmp_path, exrs, options):
    assert_same_run(tmp_path, ["--reference", exrs[0], "--test", exrs[1], *options.split()])


@pytest.mark.parametrize("verbosity", "012")
def test_several_tests(tmp_path, exrs, verbosity):
    oiiotool(exrs[1], "--mulc", "1.1", "-o", tmp_path / "brighter.exr")
    assert_same_run(
        tmp_path, ["-r", exrs[0], "-t", exrs[1], tmp_path / "brighter.exr", "-v", verbosity, "-c", "rows.csv"]
    )


def test_saving_each_exposure_keeps_the_hdr_map(tmp_path, exrs):
    for name, options in (("plain", []), ("steps", ["-slf"])):
        subprocess.run([*OURS, "-r", exrs[0], "-t", exrs[1], "-d", tmp_path, "-b", name, *options], check=True)
    assert (tmp_path / "plain.png").read_bytes() == (tmp_path / "steps.png").read_bytes()


def test_alpha_and_colour_tags_are_not_read(tmp_path, pngs):
    with Image.open(pngs[1]) as image:
        image.putalpha(90)
        image.save(pngs[1], icc_profile=b"no profile")
    assert_same_run(tmp_path, ["-r", pngs[0], "-t", pngs[1]])
