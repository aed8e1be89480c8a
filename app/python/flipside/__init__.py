"""Shows where two renders differ and how much the eye will notice.

>>> import flipside
>>> result = flipside.compare("reference.exr", "test.exr")
>>> result["flip.mean"], result.maps["flip"], result.regions

``flipside.flip_evaluator`` takes the place of NVIDIA's module of that name.
"""

from . import flip_evaluator
from ._calibrating import CalibratedTest, calibrate
from ._comparing import compare, compare_folders
from ._inputs import Encoding, Image
from ._kernels import Separation, separate
from ._native import Error
from ._native import version as __version__
from ._options import Options
from ._reading import layers, read
from ._results import Comparison, Finding, FlipWarning, PairResult, Region, Run
from ._testing import assert_similar

__all__ = [
    "CalibratedTest",
    "Comparison",
    "Encoding",
    "Error",
    "Finding",
    "FlipWarning",
    "Image",
    "Options",
    "PairResult",
    "Region",
    "Run",
    "Separation",
    "__version__",
    "assert_similar",
    "calibrate",
    "compare",
    "compare_folders",
    "flip_evaluator",
    "layers",
    "read",
    "separate",
]
