"""Filter kernels as sums of separable terms."""

import json
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._inputs import as_numpy

_LARGEST_SIDE = 1024


@dataclass(frozen=True, eq=False)
class Separation:
    """A kernel as terms, each a vertical and a horizontal pass.

    Attributes:
        columns: Terms x the kernel's height.
        rows: Terms x the kernel's width.
        singular_values: All of the kernel's, the largest first.
        rank: How many of them count.
        relative_error: The Frobenius norm of what the terms leave over, over that of the kernel.
        rings: Whether the terms add up to negative weights where the kernel has none.

    """

    columns: NDArray[np.float64]
    rows: NDArray[np.float64]
    singular_values: NDArray[np.float64]
    rank: int
    relative_error: float
    rings: bool

    @property
    def kernel(self) -> NDArray[np.float64]:
        """The kernel that the terms add up to."""
        return self.columns.T @ self.rows


def _weights_of(kernel: ArrayLike) -> NDArray[np.float64]:
    weights = as_numpy(kernel, "kernel")
    if weights.ndim != 2 or weights.dtype.kind not in "biuf" or max(weights.shape) > _LARGEST_SIDE or not weights.size:
        raise _native.Error(
            f"A kernel is a 2D array of real numbers, up to {_LARGEST_SIDE} a side; this is {weights.dtype.name} of "
            f"the shape {weights.shape}."
        )
    return np.ascontiguousarray(weights, np.float64)


def separate(kernel: ArrayLike, terms: int | None = None, *, tolerance: float = 1e-6) -> Separation:
    """Split a 2D kernel into separable terms by its singular value decomposition.

    Args:
        kernel: Its rows are image rows.
        terms: How many to keep. The default is the rank.
        tolerance: Singular values count above this times the first.

    Raises:
        Error: The kernel is not 2D, is all zeros or is not finite, or it has fewer terms.

    """
    weights = _weights_of(kernel)
    if terms is not None and not 1 <= terms <= min(weights.shape):
        raise _native.Error(f"This kernel has from 1 to {min(weights.shape)} terms.")
    if not 0 <= tolerance < 1:
        raise _native.Error("The tolerance must be at least 0 and below 1.")
    found = json.loads(_native.separate(weights, terms, tolerance))
    return Separation(
        columns=np.array([term["column"] for term in found["terms"]], np.float64),
        rows=np.array([term["row"] for term in found["terms"]], np.float64),
        singular_values=np.array(found["singular_values"], np.float64),
        rank=found["rank"],
        relative_error=found["relative_error"],
        rings=found["rings"],
    )
