"""Why two arrays differ."""

import flipside
import numpy as np
import pytest


def blotches():
    coarse = np.random.default_rng(1).uniform(0.05, 0.9, (16, 20, 3))
    return np.kron(coarse, np.ones((5, 5, 1))).astype(np.float32)


def test_causes_are_looked_for_when_asked_or_on_failure():
    reference = 3 * blotches()
    test = reference[::-1, :, ::-1]
    assert flipside.compare(reference, test).causes == []
    assert flipside.compare(reference, test, fail_above={"flip.mean": 0.01}, explain=False).causes == []
    for options in ({"explain": True}, {"fail_above": {"flip.mean": 0.01}}):
        result = flipside.compare(reference, test, **options)
        assert {cause["kind"]: cause.get("order") for cause in result.causes} == {
            "upside-down": None,
            "channels": "BGR",
        }
        assert result.causes[-1]["remaining"] == 0
        assert result.explanation.endswith("That leaves only rounding.")


def test_an_assertion_says_why(tmp_path):
    reference = 3 * blotches()
    with pytest.raises(AssertionError, match=r"The test is 1\.65 stops brighter, a factor of π\."):
        flipside.assert_similar(reference, reference * np.pi, heat_map=tmp_path / "map.png")


def test_bytes_under_a_mask():
    reference = np.round(255 * blotches()).astype(np.uint8)
    test = np.round(16 + reference * (219 / 255)).astype(np.uint8)
    test[:30] = 0
    mask = np.zeros(reference.shape[:2], bool)
    mask[:30] = True
    result = flipside.compare(reference, test, ignore_mask=mask, explain=True)
    assert [cause["kind"] for cause in result.causes] == ["video-range"]


def test_the_option_that_undoes_a_cause_is_a_keyword():
    reference = blotches()
    test = 1.055 * reference ** (1 / 2.4) - 0.055
    result = flipside.compare(reference, test, encoding="linear", explain=True)
    assert result.explanation.endswith('with test_color_space="srgb".')
