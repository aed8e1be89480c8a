"""Limits that are learned from reruns, and other references."""

import flipside
import pytest
from conftest import picture
from PIL import Image


def suite(folder, seed):
    folder.mkdir()
    Image.fromarray(picture(seed)).save(folder / "noisy.png")
    Image.fromarray(picture(0)).save(folder / "fixed.png")
    return folder


def test_learned_limits_hold_for_later_calls(tmp_path):
    golden, *runs = (suite(tmp_path / str(seed), seed) for seed in range(6))
    with pytest.raises(flipside.Error, match="Too few runs"):
        flipside.calibrate(golden, *runs[:2])
    fixed, noisy = flipside.calibrate(golden, *runs, dry_run=True)
    assert not (golden / "flipside.toml").exists()
    assert (fixed.exact, fixed.fail_above) == (True, {"pixels.changed": 0})
    assert noisy.runs == 5
    assert flipside.calibrate(golden, *runs) == [fixed, noisy]
    assert flipside.compare(golden / "noisy.png", picture(9)).passed
    assert not flipside.compare(golden / "noisy.png", picture(9) // 10 * 9).passed

    Image.fromarray(255 - picture(2)).save(runs[1] / "noisy.png")
    with pytest.warns(flipside.FlipWarning, match="stands out"):
        assert flipside.calibrate(golden, *runs)[1].runs == 4


def test_an_array_passes_against_another_reference(tmp_path):
    golden, other = suite(tmp_path / "golden", 1), suite(tmp_path / "other", 2)
    result = flipside.compare(golden / "noisy.png", picture(2), also_reference=other, fail_above={"flip.max": 0})
    assert result.passed
    assert result.reference == str(other / "noisy.png")
    assert "closest" in result.remarks[0]
