"""Filter kernels as sums of separable terms."""

import json
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._inputs import as_numpy

_LARGEST_SIDE = 1024


@dataclass(frozen=True, eq=False)
class Separation:
    """A kernel as terms, each a vertical and a horizontal pass, or as passes along two directions.

    Attributes:
        columns: Terms x the kernel's height.
        rows: Terms x the kernel's width.
        passes: In place of those, for a directional fit: each pass's bilinear taps, as rows of x, y and weight.
        directions: Their angles in degrees, anticlockwise from the x axis.
        kernel: What it all amounts to. Directional passes may reach a little beyond the original.
        singular_values: All of the kernel's, the largest first.
        rank: How many of them count.
        relative_error: The Frobenius norm of what the terms leave over, over that of the kernel.
        rings: Whether the terms add up to negative weights where the kernel has none.

    """

    columns: NDArray[np.float64]
    rows: NDArray[np.float64]
    passes: list[NDArray[np.float64]]
    directions: list[float]
    kernel: NDArray[np.float64]
    singular_values: NDArray[np.float64]
    rank: int
    relative_error: float
    rings: bool


def _weights_of(kernel: ArrayLike) -> NDArray[np.float64]:
    weights = as_numpy(kernel, "kernel")
    if weights.ndim != 2 or weights.dtype.kind not in "biuf" or max(weights.shape) > _LARGEST_SIDE or not weights.size:
        raise _native.Error(
            f"A kernel is a 2D array of real numbers, up to {_LARGEST_SIDE} a side; this is {weights.dtype.name} of "
            f"the shape {weights.shape}."
        )
    return np.ascontiguousarray(weights, np.float64)


def separate(
    kernel: ArrayLike,
    terms: int | None = None,
    *,
    method: Literal["svd", "non-negative", "directional"] = "svd",
    tolerance: float = 1e-6,
) -> Separation:
    """Split a 2D kernel into cheaper passes.

    Args:
        kernel: Its rows are image rows.
        terms: How many to keep; the default is the rank. For a directional fit it is 1 or 2 passes.
        method: ``"svd"`` comes closest to the weights, ``"non-negative"`` cannot ring, and ``"directional"`` suits a
            kernel that is turned or skewed.
        tolerance: Singular values count above this times the first.

    Raises:
        Error: The kernel is not 2D, is all zeros or is not finite, has fewer terms, or has negative weights that a
            non-negative fit cannot make.

    """
    weights = _weights_of(kernel)
    if method not in ("svd", "non-negative", "directional"):
        raise _native.Error(f"The method {method!r} is not one of: svd, non-negative, directional.")
    if not 0 <= tolerance < 1:
        raise _native.Error("The tolerance must be at least 0 and below 1.")
    found = json.loads(_native.separate(weights, method, terms, tolerance))
    columns = np.array([term["column"] for term in found["terms"]], np.float64).reshape(-1, weights.shape[0])
    rows = np.array([term["row"] for term in found["terms"]], np.float64).reshape(-1, weights.shape[1])
    return Separation(
        columns=columns,
        rows=rows,
        passes=[np.array(taps, np.float64) for term in found.get("tap_passes", []) for taps in term],
        directions=[float(degrees) for degrees in found.get("directions", [])],
        kernel=np.array(found["kernel"], np.float64) if "kernel" in found else columns.T @ rows,
        singular_values=np.array(found["singular_values"], np.float64),
        rank=found["rank"],
        relative_error=found["relative_error"],
        rings=found["rings"],
    )
