"""Limits that are learned from reruns."""

import json
import warnings
from typing import TYPE_CHECKING, NamedTuple

from . import _native
from ._inputs import Path, text_of
from ._options import Options, option_list, rules_of, threads_of
from ._results import Finding, FlipWarning

if TYPE_CHECKING:
    from typing_extensions import Unpack


class CalibratedTest(NamedTuple):
    """What was learned of one test.

    Attributes:
        name: The reference's path, with its layer if each is a pair.
        runs: How many it was learned from; 0 if there were too few.
        exact: Whether it never varies.
        even_change: About the smallest change of brightness that fails it, as a share.
        fail_above: The limits, by value.
        fail_below: Likewise.
        warnings: Such as ``run-stands-out`` or ``too-noisy``.

    """

    name: str
    runs: int
    exact: bool
    even_change: float
    fail_above: dict[str, float]
    fail_below: dict[str, float]
    warnings: list[Finding]


def calibrate(
    reference: Path, *runs: Path, dry_run: bool = False, **options: "Unpack[Options]"
) -> list[CalibratedTest]:
    """Learn each test's limits from reruns of an unchanged renderer, and write them into ``flipside.toml``.

    It does what ``flipside-cli calibrate`` does, and each warning of that is a ``FlipWarning`` too.

    Args:
        reference: A folder, a pattern or a file.
        *runs: Likewise, at least five.
        dry_run: Writes nothing.
        **options: As for ``compare_folders``.

    Raises:
        Error: There are too few runs, a setting is wrong, or the rules cannot be written.

    """
    paths = [text_of(run) for run in runs]
    found = _native.calibrate(
        text_of(reference), paths, option_list(options), rules_of(options), dry_run, threads_of(options)
    )
    tests = [
        CalibratedTest(**{**entry, "warnings": [Finding(**finding) for finding in entry["warnings"]]})
        for entry in json.loads(found)["tests"]
    ]
    for test in tests:
        for finding in test.warnings:
            warnings.warn(f"{test.name}: {finding.message}", FlipWarning, stacklevel=2)
    return tests
