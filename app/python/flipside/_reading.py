"""Image files as arrays."""

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._inputs import Path, existing_file
from ._options import option_list


def read(
    path: Path,
    layer: str | None = None,
    *,
    alpha: bool = True,
    color_space: str | None = None,
    ocio: Path | None = None,
) -> NDArray[np.float32]:
    """Return a file's pixels as the metrics see them: linear Rec.709 over black, with alpha last if it has any.

    Depth, normals and other data come as they are stored. NaN and infinity stay in place.

    Args:
        path: A file of any format that Flipside reads.
        layer: One of ``layers(path)``. The default is the beauty.
        alpha: If false, RGB is not multiplied by alpha, and there are always three channels.
        color_space: The file's, whatever it says. ``"linear"`` gives the stored numbers, integers scaled to [0, 1].
        ocio: An OpenColorIO config whose names ``color_space`` takes too.

    Raises:
        Error: The file is damaged, or lacks the layer.
        FileNotFoundError: It is not there.

    """
    options = {"layer": layer, "ignore_alpha": not alpha, "reference_color_space": color_space, "ocio": ocio}
    return _native.read(existing_file(path), option_list(options), False, 0)


def layers(path: Path) -> list[str]:
    """Return the names of a file's layers and views, without reading its pixels. The unnamed layer is ``""``."""
    return _native.layers(existing_file(path))
