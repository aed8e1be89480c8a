"""Comparing two images, or folders of them."""

from __future__ import annotations

import json as json_text
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _native
from ._inputs import Encoding, Image, Path, as_numpy, existing_file, is_path, pixels_of, text_of
from ._options import OptionList, Options, option_list, rules_of, threads_of
from ._results import Comparison, Finding, FlipWarning, Run

if TYPE_CHECKING:
    from collections.abc import Mapping

    from numpy.typing import NDArray
    from typing_extensions import Unpack

_ASSUMED_LINEAR = Finding(
    "encoding-assumed",
    "A float array that stays within [0, 1] was taken as linear light and scored as HDR. Pass encoding='srgb' if it "
    "holds a picture's values over 255, or encoding='linear' if that is right.",
)
_NEARLY_BLACK = Finding("encoding-assumed", "A uint16 array stays below 256, so it is nearly black. White is 65535.")
_LOOKS_LIKE_LEVELS = Finding(
    "encoding-assumed",
    "A float array seems to hold a picture's values from 0 to 255, but white is 1. Divide it by 255 and pass "
    "encoding='srgb', or pass encoding='linear' if it is light that is this bright.",
)


def _doubt_about_floats(pixels: NDArray[Any], encoding: Encoding | None) -> Finding | None:
    greatest = pixels.max()
    if greatest <= 1:
        return _ASSUMED_LINEAR if encoding is None and pixels.min() >= 0 else None
    if not 2 <= greatest <= 256:
        return None
    # A render's mid tones are near 0.18, and its values are not all whole.
    sample = pixels[:: 1 + len(pixels) // 64, :: 1 + pixels.shape[1] // 64, :3].astype(np.float32)
    are_levels = np.median(sample) > 8 or (greatest > 16 and sample.max() > 1 and (sample == sample.round()).all())
    return _LOOKS_LIKE_LEVELS if are_levels else None


def _source(image: Image, role: str, encoding: Encoding | None, findings: list[Finding]) -> _native.Source:
    if is_path(image):
        return _native.Source(existing_file(image))
    if encoding not in (None, "srgb", "linear"):
        raise _native.Error(f"The encoding {encoding!r} is neither 'srgb' nor 'linear'.")
    pixels = pixels_of(image, role)
    is_float = pixels.dtype.kind == "f"
    if is_float and encoding != "linear" and (doubt := _doubt_about_floats(pixels, encoding)) and doubt not in findings:
        findings.append(doubt)
    if pixels.dtype == np.uint16 and not findings and 0 < pixels.max() < 256:
        findings.append(_NEARLY_BLACK)
    return _native.Source(f"<{role} array>", pixels, is_float if encoding is None else encoding == "linear")


def _mask_source(mask: object) -> _native.Source:
    array = as_numpy(mask, "mask")
    is_binary = array.dtype.kind in "biu" and array.max(initial=0) <= 1
    pixels = pixels_of((array > 0) * np.uint8(255) if is_binary else array, "mask")
    return _native.Source("<mask array>", pixels, pixels.dtype.kind == "f")


def score(
    reference: Image,
    test: Image,
    encoding: Encoding | tuple[Encoding | None, Encoding | None] | None,
    details: bool,
    options: Mapping[str, Any],
    fallback_limits: OptionList,
) -> Comparison:
    """Compare a pair. If that cannot be done, the result says why."""
    encodings = (encoding, encoding) if encoding is None or isinstance(encoding, str) else tuple(encoding)
    if len(encodings) != 2:
        raise _native.Error("encoding is 'srgb', 'linear', or a pair of those for the reference and the test.")
    if encoding is not None and is_path(reference) and is_path(test):
        raise _native.Error("encoding is for arrays. For files, see color_space and mode.")
    findings: list[Finding] = []
    mask = options.get("ignore_mask")
    mask_source = None if mask is None or is_path(mask) else _mask_source(mask)
    scored = _native.compare(
        _source(reference, "reference", encodings[0], findings),
        _source(test, "test", encodings[1], findings),
        mask_source,
        options=option_list(options if mask_source is None else {**options, "ignore_mask": "<mask array>"}),
        rules=rules_of(options),
        fallback_limits=fallback_limits,
        details=details,
        illustrate=True,
        threads=threads_of(options),
    )
    result = Comparison(scored)
    result.warnings += findings
    return result


def compare(
    reference: Image,
    test: Image,
    *,
    encoding: Encoding | tuple[Encoding | None, Encoding | None] | None = None,
    details: bool = False,
    **options: Unpack[Options],
) -> Comparison:
    """Score a test against a reference with FLIP, MSE and SSIM, or with the ``metrics`` that are named.

    Args:
        reference: A file, or an array of height x width with 1, 3 or 4 channels last. Arrays may be uint8, uint16,
            float16, float32 or float64, with any strides, from NumPy or from any library that has DLPack.
        test: Likewise. One may be a file and the other an array.
        encoding: How arrays are taken; a pair sets each side. By default integers are ``"srgb"``: a PNG's samples,
            LDR, with straight alpha. Floats are ``"linear"``: an EXR's, HDR, with premultiplied alpha. Pass ``"srgb"``
            for floats that are a picture's values from 0 to 1.
        details: Adds the maps that explain a metric, such as ``flip.color`` and ``flip.edge``.
        **options: The command line's settings, such as ``layer="diffuse"``, ``pixels_per_degree=40`` or
            ``fail_above={"flip.mean": 0.05}``. Each ``flipside.toml`` at or above a reference file applies too.

    Raises:
        Error: A file is damaged, the sizes differ, or a setting or a shape is wrong.
        FileNotFoundError: A file is not there.

    """
    result = score(reference, test, encoding, details, options, [])
    if result.status != "compared":
        raise _native.Error(result.json["message"])
    return result


def compare_folders(
    reference: Path,
    *tests: Path,
    html: Path | None = None,
    report: Path | None = None,
    json: Path | None = None,
    csv: Path | None = None,
    junit: Path | None = None,
    markdown: Path | None = None,
    heatmaps: Path | None = None,
    maps: Path | None = None,
    **options: Unpack[Options],
) -> Run:
    """Pair and score folders, sequences such as ``shot.####.exr`` or files, as ``flipside-cli compare`` does.

    A file that is unreadable or has no partner is in the results, and raises nothing. The results hold no pixels.
    What the command line would warn of about the run, such as a rule that matches nothing, is a ``FlipWarning``.

    Args:
        reference: A folder, a pattern or a file.
        *tests: Likewise; several are several versions.
        html: Where to write a report in one file.
        report: A folder for the full report.
        json: Where to write all results.
        csv: Where to write a row for each pair.
        junit: Where to write a test case for each pair.
        markdown: Where to write a short summary.
        heatmaps: A folder for each pair's maps in colour.
        maps: A folder for each pair's maps as EXR.
        **options: As for ``compare``, and ``all_layers``, ``lock_exposures`` and ``align_start``.

    Raises:
        Error: There is nothing to compare, a setting is wrong, or an output cannot be written.

    """
    if not tests:
        raise TypeError("compare_folders() needs a reference and at least one test.")
    if not (options.get("ignore_mask") is None or is_path(options["ignore_mask"])):
        raise TypeError("For folders, ignore_mask must be a file.")
    markdown = markdown or None  # As where $GITHUB_STEP_SUMMARY is empty.
    wanted = {"html": html, "report": report, "json": json, "csv": csv, "junit": junit, "markdown": markdown}
    wanted |= {"heatmaps": heatmaps, "maps": maps}
    results = _native.compare_folders(
        text_of(reference),
        [text_of(test) for test in tests],
        option_list(options),
        rules_of(options),
        {name: text_of(path) for name, path in wanted.items() if path is not None},
        threads_of(options),
    )
    run = Run(json_text.loads(results))
    for note in run.notes:
        if not note.code.startswith("paired-by"):
            warnings.warn(note.message, FlipWarning, stacklevel=2)
    return run
