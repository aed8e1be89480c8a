"""Keyword arguments as the settings that the command line and flipside.toml have."""

import difflib
import functools
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np

from . import _native
from ._inputs import Image, Path, is_path, text_of

OptionList: TypeAlias = list[tuple[str, list[str]]]


class Options(TypedDict, total=False):
    """The settings, named as on the command line but with underscores. ``None`` leaves one unset."""

    metrics: str | Sequence[str] | None
    mode: Literal["auto", "ldr", "hdr"] | None
    backend: Literal["auto", "gl", "cpu"] | None
    fail_above: Mapping[str, float] | None
    fail_below: Mapping[str, float] | None
    treat: Mapping[str, Literal["pass", "fail", "error"]] | None
    explain: bool | None
    rules: Path | None
    also_reference: Path | Sequence[Path] | None
    ignore_region: Sequence[int] | Sequence[Sequence[int]] | None
    ignore_mask: Image | None
    layer: str | None
    all_layers: bool | None
    normalize_data: bool | None
    ignore_alpha: bool | None
    ignore_color_tags: bool | None
    color_space: str | None
    reference_color_space: str | None
    test_color_space: str | None
    ocio: Path | None
    view: str | None
    display: str | None
    look: str | None
    resize: bool | None
    align_start: bool | None
    lock_exposures: bool | None
    pixels_per_degree: float | None
    viewing_conditions: Sequence[float] | None
    tone_mapper: Literal["aces", "hable", "reinhard"] | None
    start_exposure: float | None
    stop_exposure: float | None
    num_exposures: int | None
    parameters: Mapping[str, object] | None
    """Of any plugin, such as ``{"pixels.tolerance": 0.01}``."""
    threads: int | None


_FLAGS = {name for name, kind in Options.__annotations__.items() if kind == bool | None}


@functools.cache
def _long_names() -> dict[str, str]:
    return _native.option_names()


def _word(value: object) -> str:
    return os.fsdecode(value) if is_path(value) else str(value)


def _values(key: str, value: Any) -> list[str]:
    if key in _FLAGS:
        return ["true" if value else "false"]
    if key in ("fail_above", "fail_below") and not isinstance(value, Mapping):
        raise TypeError(f"{key} takes a limit for each value, as in {{'flip.mean': 0.05}}.")
    if isinstance(value, Mapping):
        return [f"{name}={_word(item)}" for name, item in value.items()]
    if key == "ignore_region" and not isinstance(value, str):
        return [",".join(map(str, region)) for region in np.atleast_2d(value) if len(region)]
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_word(item) for item in value]
    return [_word(value)]


def option_list(options: Mapping[str, Any]) -> OptionList:
    """Return the settings under their long names. ``rules`` and ``threads`` are not among them."""
    result: OptionList = []
    for key, value in {**options, **(options.get("parameters") or {})}.items():
        if key in ("rules", "threads", "parameters"):
            continue
        name = _long_names().get(key.replace("_", "-").replace(".", "-"))
        if name is None:
            known = [option.replace("-", "_") for option in _long_names()]
            near = ["pixels_per_degree"] if key == "ppd" else difflib.get_close_matches(key, known, 1)
            raise TypeError(f"There is no option '{key}'." + (f" Did you mean '{near[0]}'?" if near else ""))
        if value is not None:
            result.append((name, _values(key, value)))
    return result


def rules_of(options: Mapping[str, Any]) -> str:
    """Return the rules file that was named, or an empty string for the reference's own."""
    return "" if options.get("rules") is None else text_of(options["rules"])


def threads_of(options: Mapping[str, Any]) -> int:
    """Return how many threads to use; 0 is every core."""
    threads = int(options.get("threads") or 0)
    if not 0 <= threads <= 1024:
        raise _native.Error("threads must be from 0 to 1024.")
    return threads
