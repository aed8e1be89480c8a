"""An assertion for test suites."""

from __future__ import annotations

import os
import pathlib
import re
import tempfile
import warnings
from typing import TYPE_CHECKING

from . import _native
from ._comparing import score
from ._results import FlipWarning

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._inputs import Encoding, Image, Path
    from ._options import Options
    from ._results import Comparison

_DEFAULT_LIMITS = [("fail-above", ["flip.mean=0.01", "flip.worst_tile=0.1", "flip.max=0.5"])]


def _new_file_for(result: Comparison) -> str:
    folder = os.environ.get("FLIPSIDE_FAILURES") or tempfile.gettempdir()
    os.makedirs(folder, exist_ok=True)
    test = os.environ.get("PYTEST_CURRENT_TEST", "").rpartition("::")[2].removesuffix(" (call)")
    name = re.sub(r"[^A-Za-z0-9_.-]+", "_", test or result.name).strip("_")[:100]
    descriptor, path = tempfile.mkstemp(".png", f"flipside-{name}-", folder)
    os.close(descriptor)
    os.remove(path)  # It would be for its owner alone, and CI servers collect these as another user.
    return path


def _heat_map_line(result: Comparison, wanted: Path | None) -> str:
    prefix = "matte." if result.regions and result.regions[0].in_matte else ""
    names = [name for name in (prefix + metric for metric in ("flip", *result.values)) if name in result.maps]
    if not names:
        return "There is no map to show."
    try:
        path = _new_file_for(result) if wanted is None else wanted
        result.save_heat_map(path, names[0])
    except (OSError, _native.Error) as error:
        return f"The heat map could not be saved: {error}"
    return f"Heat map: {pathlib.Path(path).absolute()}"


def assert_similar(
    reference: Image,
    test: Image,
    *,
    encoding: Encoding | tuple[Encoding | None, Encoding | None] | None = None,
    heat_map: Path | None = None,
    **options: Unpack[Options],
) -> Comparison:
    """Raise ``AssertionError`` unless the test is within the limits. The message says why, where and how much.

    The limits are ``fail_above`` and ``fail_below``, and those of the reference's ``flipside.toml``. With none,
    ``flip.mean`` may reach 0.01, ``flip.worst_tile`` 0.1 and ``flip.max`` 0.5. Another size fails, as do a NaN or an
    infinity that only the test has, and the warnings ``clipped`` and ``all-ignored`` unless ``treat`` says otherwise.
    A pair that passes issues its warnings as ``FlipWarning``.

    Args:
        reference: As for ``compare``.
        test: Likewise.
        encoding: Likewise.
        heat_map: Where a failure's heat map goes. By default it is a new file in ``$FLIPSIDE_FAILURES``, or else in
            the temporary folder.
        **options: As for ``compare``.

    """
    __tracebackhide__ = True
    result = score(reference, test, encoding, False, options, _DEFAULT_LIMITS)
    if result.json.get("differs_in_size"):
        raise AssertionError(result.json["message"])
    if result.status != "compared":
        raise _native.Error(result.json["message"])
    if result.passed:
        for warning in result.warnings:
            warnings.warn(warning.message, FlipWarning, stacklevel=2)
        return result
    lines = [f"{result.test} differs from {result.reference}.", *filter(None, [result.explanation]), *result.failures]
    lines += [f"Worst regions: {'; '.join(map(str, result.regions[:3]))}"] if result.regions else []
    said = " ".join(result.failures)
    lines += [f"Warning: {warning.message}" for warning in result.warnings if warning.message not in said]
    raise AssertionError("\n  ".join([*lines, _heat_map_line(result, heat_map)]))
