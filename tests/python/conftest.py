import pathlib
import subprocess

import numpy as np
import pytest
from PIL import Image

ORBIT = pathlib.Path(__file__).parents[1] / "data/orbit"


def picture(seed, height=72, width=100):
    """Smooth colour with a hard edge and some noise, as bytes."""
    y, x = np.mgrid[:height, :width]
    values = np.dstack([x / width, y / height, (x > width / 2) * 0.6 + 0.2])
    return (np.clip(values + np.random.default_rng(seed).normal(0, 0.06, values.shape), 0, 1) * 255).astype(np.uint8)


def oiiotool(*arguments):
    subprocess.run(["oiiotool", *map(str, arguments)], check=True, capture_output=True)


@pytest.fixture
def pngs(tmp_path):
    paths = [tmp_path / "golden.png", tmp_path / "take.2.png"]
    for seed, path in enumerate(paths):
        Image.fromarray(picture(seed)).save(path)
    return paths


@pytest.fixture
def exrs(tmp_path):
    """Small, and compressed in a way that NVIDIA's reader knows."""
    paths = [tmp_path / "golden.exr", tmp_path / "take.2.exr"]
    for side, path in zip(("reference", "test"), paths, strict=True):
        oiiotool(ORBIT / side / "orbit.0001.exr", "--cut", "120x80+180+100", "--compression", "zip", "-o", path)
    return paths
