"""What a comparison returns."""

import base64
import html
import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._inputs import Path, text_of


class FlipWarning(UserWarning):
    """A score may mislead, as where there are NaN pixels, a black reference, or values that were clamped away."""


class Finding(NamedTuple):
    """Something that a result's reader should know. The code is stable, for programs."""

    code: str
    message: str


class Region(NamedTuple):
    """A tile, from the top left, and the mean of the first metric's map over it."""

    x: int
    y: int
    width: int
    height: int
    value: float
    in_matte: bool

    def __str__(self) -> str:
        """Say where it is and how bad."""
        place = f"x {self.x}-{self.x + self.width - 1}, y {self.y}-{self.y + self.height - 1}"
        return f"{self.value:.4g} at {place}" + (" of the matte" if self.in_matte else "")


def _findings(entries: list[dict[str, str]]) -> list[Finding]:
    return [Finding(entry["code"], entry["message"]) for entry in entries]


def _with_keywords(text: str) -> str:
    """Spell the command line's options as Python takes them."""
    return re.sub(r"--([a-z-]+) (\w+)", lambda found: f'{found[1].replace("-", "_")}="{found[2]}"', text)


def _values(scores: Mapping[str, Any]) -> dict[str, dict[str, float]]:
    return {
        metric: {key: math.inf if value is None else float(value) for key, value in score["values"].items()}
        for metric, score in scores.items()
    }


class PairResult:
    """The numbers of one pair. ``result["flip.mean"]`` is short for ``result.values["flip"]["mean"]``.

    Attributes:
        name: What rules match.
        reference: The path, or an empty string if the test has no partner.
        test: Likewise.
        layer: The EXR layer that was compared.
        status: ``compared``, ``unpaired`` or ``error``.
        passed: Whether it meets the limits. With no limits, any pair that could be compared passes.
        failures: Why it does not pass.
        causes: Why the test differs, the weightiest first. Each has ``kind``, ``text``, ``remaining`` and the kind's
            own fields, such as ``stops``. They are looked for if the pair fails, or with ``explain=True``.
        explanation: The same in a few sentences, or an empty string.
        remarks: What the verdict means, such as how small a change would have shown.
        identical: Whether no number differs.
        hdr: Whether it was scored as HDR.
        values: By metric, then by name.
        matte: The same for alpha, where it differs. An image without alpha is opaque.
        parameters: By metric, as used, the automatic ones included.
        warnings: Such as ``non-finite`` or ``color-tags-differ``.
        json: Everything, as in the command line's ``--json``.

    """

    def __init__(self, entry: dict[str, Any]) -> None:
        """Take a pair's entry in the results."""
        self.json = entry
        self.name: str = entry["name"]
        self.reference: str = entry["reference"]
        self.test: str = entry["test"]
        self.layer: str = entry["layer"]
        self.status: str = entry["status"]
        self.passed: bool = entry["passed"]
        self.failures: list[str] = entry["failures"] or ([] if self.passed else [entry["message"]])
        self.causes: list[dict[str, Any]] = entry.get("causes", [])
        self.explanation: str = _with_keywords((entry.get("explanation") or {}).get("text", ""))
        self.remarks: list[str] = entry.get("remarks", [])
        self.identical: bool = entry.get("identical", False)
        self.hdr: bool = entry.get("mode") == "hdr"
        scores = entry.get("metrics", {})
        self.values = _values(scores)
        self.matte = _values(entry.get("matte", {}))
        self.parameters: dict[str, dict[str, Any]] = {metric: score["parameters"] for metric, score in scores.items()}
        self.warnings = _findings(entry["warnings"])

    def __getitem__(self, name: str) -> float:
        """Return a value such as ``flip.mean``."""
        metric, _, key = str(name).partition(".")
        if key not in self.values.get(metric, {}):
            known = ", ".join(f"{metric}.{key}" for metric, values in self.values.items() for key in values)
            raise KeyError(f"There is no value '{name}'. " + (f"There are: {known}" if known else self.json["message"]))
        return self.values[metric][key]

    def __bool__(self) -> bool:
        """Refuse, since ``assert compare(a, b)`` would hold for any two images."""
        raise TypeError("A result is neither true nor false. Use .passed with limits, .identical, or assert_similar().")

    def _summary(self) -> str:
        if self.status != "compared":
            return str(self.json["message"])
        scores = [
            f"{metric}.{key} {values[key]:.4g}"
            for metric, values in self.values.items()
            for key in ("mean", "worst_tile", "share")
            if key in values
        ]
        size = f"{self.json['width']}x{self.json['height']} {'HDR' if self.hdr else 'LDR'}"
        return ", ".join([size, *(["identical"] if self.identical else scores)])

    def __repr__(self) -> str:
        """Give the main scores."""
        codes = "".join(f"; warning: {code}" for code in dict.fromkeys(warning.code for warning in self.warnings))
        return f"<{type(self).__name__} {self.name}: {self._summary()}{'' if self.passed else '; FAILED'}{codes}>"


class Comparison(PairResult):
    """A pair's numbers with its maps. A notebook shows it as a picture.

    Attributes:
        maps: Arrays of height x width. A metric's main map has its name, as in ``flip``; the others are named like
            ``flip.exposure`` and ``matte.flip``.
        regions: The worst tiles by the first metric, the worst first. None is a neighbour of a worse one.

    """

    def __init__(self, scored: _native.ScoredPair) -> None:
        """Take what the engine kept."""
        super().__init__(json.loads(scored.json()))
        self._scored: _native.ScoredPair | None = scored
        self._png: bytes | None = None
        self.maps: dict[str, NDArray[np.float32]] = scored.maps()
        self.regions = [Region(*region) for region in scored.regions()]

    def save_heat_map(self, path: Path, name: str = "flip") -> None:
        """Write one of ``maps`` in colour, as a PNG of the pair's size."""
        if self._scored is None:
            raise _native.Error("Only the process that compared a pair can save its heat map.")
        if not text_of(path).lower().endswith(".png"):
            raise _native.Error(f"A heat map is a PNG, so '{text_of(path)}' should end in .png.")
        self._scored.save_heat_map(name, text_of(path))

    def __getstate__(self) -> dict[str, Any]:
        """Let a worker process return it."""
        return {**self.__dict__, "_scored": None, "_png": self._repr_png_()}

    def _repr_png_(self) -> bytes:
        if self._png is None and self._scored is not None:
            self._png = self._scored.preview()
        return self._png or b""

    def _repr_html_(self) -> str:
        lines = [self._summary(), *filter(None, [self.explanation]), *self.failures, *self.remarks]
        lines += [warning.message for warning in self.warnings]
        lines += [f"Worst region: {region}" for region in self.regions[:1]]
        picture = base64.b64encode(self._repr_png_()).decode()
        return (
            '<figure style="margin:0"><img alt="The reference, the test and their error" '
            f'style="min-width:min(100%,600px);max-width:100%;image-rendering:pixelated" '
            f'src="data:image/png;base64,{picture}">'
            f"<figcaption>Reference, test and error. {'<br>'.join(map(html.escape, lines))}</figcaption></figure>"
        )


class Run:
    """The results of comparing folders. Iterating gives the pairs.

    Attributes:
        pairs: In natural order by frame, then by version. Those that are unpaired or unreadable are among them.
        passed: Whether the command line would exit with 0.
        skipped: Images and movies among the inputs that are in no pair.
        notes: On the pairing, the limits and the outputs.
        json: Everything, as in the command line's ``--json``.

    """

    def __init__(self, results: dict[str, Any]) -> None:
        """Take the results."""
        self.json = results
        self.pairs = [PairResult(entry) for entry in results["pairs"]]
        self.passed: bool = results["summary"]["outcome"] == "pass"
        self.skipped: list[str] = results["skipped"]
        self.notes = _findings(results["notes"])

    def __iter__(self) -> Iterator[PairResult]:
        """Go through the pairs."""
        return iter(self.pairs)

    def __len__(self) -> int:
        """Count the pairs."""
        return len(self.pairs)

    def __bool__(self) -> bool:
        """Refuse, since ``assert compare_folders(a, b)`` would hold for any two folders."""
        raise TypeError("A run is neither true nor false. Use .passed.")

    def __repr__(self) -> str:
        """Count the outcomes."""
        summary = self.json["summary"]
        return f"<Run: {', '.join(f'{summary[key]} {key}' for key in ('passed', 'failed', 'errors', 'unpaired'))}>"
