"""The ``evaluate`` and ``load`` of NVIDIA's ``flip_evaluator``, with the same arguments, shapes and values.

>>> from flipside import flip_evaluator as flip
>>> heat_map, mean, parameters = flip.evaluate("reference.png", "test.png", "LDR")

Where that module ends the interpreter, this one raises ``flipside.Error`` or ``FileNotFoundError``.
"""

import json
import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._inputs import Image, Path, existing_file, is_path, pixels_of
from ._options import option_list
from ._results import FlipWarning

__all__ = ["FlipWarning", "evaluate", "load"]

_AUTOMATIC: dict[str, Any] = {"startExposure": math.inf, "stopExposure": math.inf, "numExposures": -1}
_OWN_NAMES = {"startExposure": "start_exposure", "stopExposure": "stop_exposure", "numExposures": "num_exposures"}


def load(imgpath: Path) -> NDArray[np.float32]:
    """Return a file's stored numbers as height x width x 3: 8-bit values over 255, with no alpha and no colour tags."""
    options = option_list({"ignore_alpha": True, "reference_color_space": "linear"})
    return _native.read(existing_file(imgpath), options, True, 0)[:, :, :3]


def _source(image: Image, role: str, is_linear: bool) -> _native.Source:
    if is_path(image):
        return _native.Source(f"<{existing_file(image)}>", load(image), is_linear)
    return _native.Source(f"<{role} array>", pixels_of(image, role)[:, :, :3], is_linear)


def _options(parameters: Mapping[str, Any], is_hdr: bool) -> dict[str, Any]:
    for key in parameters:
        if key not in ("ppd", "vc", "tonemapper", *_AUTOMATIC):
            warnings.warn(f"There is no parameter {key!r}, so it was ignored.", FlipWarning, stacklevel=3)
    options = {
        "metrics": "flip",
        "mode": "hdr" if is_hdr else "ldr",
        "pixels_per_degree": parameters.get("ppd"),
        "tone_mapper": str(parameters.get("tonemapper", "aces")).lower(),
    }
    if "vc" in parameters:
        if "ppd" in parameters:
            raise _native.Error("Give either 'vc' or 'ppd', not both.")
        if len(parameters["vc"]) != 3 or min(parameters["vc"]) <= 0:
            raise _native.Error(
                "'vc' is three positive numbers: the distance, the width in pixels, and that in metres."
            )
        distance, pixels, metres = map(float, parameters["vc"])
        options["pixels_per_degree"] = math.radians(distance * pixels / metres)
    for key, automatic in _AUTOMATIC.items():
        if is_hdr and parameters.get(key, automatic) != automatic:
            options[_OWN_NAMES[key]] = parameters[key]
    return options


def evaluate(
    reference: Image,
    test: Image,
    dynamicRangeString: str,
    inputsRGB: bool = True,
    applyMagma: bool = True,
    computeMeanError: bool = True,
    parameters: Mapping[str, Any] | None = None,
) -> tuple[NDArray[np.float32], float, dict[str, Any]]:
    """Score a test against a reference with FLIP.

    Args:
        reference: A path, or an array of height x width x 3. Alpha is dropped, grey is taken as RGB, and integers are
            scaled to [0, 1].
        test: Likewise.
        dynamicRangeString: ``"LDR"`` or ``"HDR"``, in any case. HDR values are always linear.
        inputsRGB: Whether LDR values are sRGB-encoded.
        applyMagma: Whether the map is in colour.
        computeMeanError: If false, the mean is -1.
        parameters: ``ppd``, or ``vc`` as the distance, the width in pixels and the width in metres; ``tonemapper``,
            ``startExposure``, ``stopExposure`` and ``numExposures``. Infinity and -1 mean automatic.

    Returns:
        The map (height x width x 3 in magma, else height x width x 1), the mean, and the parameters that were used.

    Raises:
        flipside.Error: A file is damaged, the sizes differ, or a parameter or a shape is wrong.
        FileNotFoundError: A file is not there.

    """
    mode = str(dynamicRangeString).lower()
    if mode not in ("ldr", "hdr"):
        raise _native.Error(f"The dynamic range is 'LDR' or 'HDR', not {dynamicRangeString!r}.")
    given = parameters or {}
    options = _options(given, mode == "hdr")
    is_linear = mode == "hdr" or not inputsRGB
    sources = _source(reference, "reference", is_linear), _source(test, "test", is_linear)
    scored = _native.compare(*sources, None, option_list(options), "", [], False, False, 0)
    result = json.loads(scored.json())
    if result["status"] != "compared":
        raise _native.Error(result["message"])
    score = result["metrics"]["flip"]
    used = score["parameters"]
    # The engine lets an automatic end give way to one that was set.
    if ("start_exposure" in options) != ("stop_exposure" in options) and used["start_exposure"] == used[
        "stop_exposure"
    ]:
        raise _native.Error("The start exposure is above the stop exposure, of which one is automatic.")
    for warning in result["warnings"]:
        if warning["code"] in ("non-finite", "dark-reference", "clipped"):
            warnings.warn(warning["message"], FlipWarning, stacklevel=2)

    returned: dict[str, Any] = {"ppd": float(np.float32(used["pixels_per_degree"]))}
    for key, automatic in _AUTOMATIC.items():
        value = used.get(_OWN_NAMES[key], given.get(key, automatic))
        returned[key] = int(value) if key == "numExposures" else float(np.float32(value))
    returned["tonemapper"] = given.get("tonemapper", "aces")
    error = scored.magma("flip") if applyMagma else scored.maps()["flip"][:, :, np.newaxis]
    return error, float(score["values"]["mean"]) if computeMeanError else -1.0, returned
