"""Turns what a caller passes into a path, or into an array that the engine can read in place."""

import errno
import os
from typing import Any, Literal, Protocol, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import Error


class SupportsDLPack(Protocol):
    """A tensor of PyTorch, JAX or the like."""

    def __dlpack_device__(self) -> tuple[Any, int]: ...


class SupportsArrayInterface(Protocol):
    """An image of Pillow's, or the like."""

    @property
    def __array_interface__(self) -> Any: ...


Path: TypeAlias = str | os.PathLike[str]
Image: TypeAlias = Path | ArrayLike | SupportsDLPack | SupportsArrayInterface
Encoding: TypeAlias = Literal["srgb", "linear"]

_CHANNELS = (1, 3, 4)
_TYPES = ("uint8", "uint16", "float16", "float32", "float64")
_DLPACK_MAIN_MEMORY = (1, 3, 11)  # Plain, and pinned for CUDA or for ROCm.


def is_path(value: object) -> TypeGuard[Path]:
    """Tell a file's name from pixels."""
    return isinstance(value, str | os.PathLike)


def text_of(path: Path) -> str:
    """Return a path as the engine takes it."""
    text = os.fsdecode(path)
    try:
        text.encode()
    except UnicodeEncodeError:
        raise Error(f"The name {text!r} is not UTF-8.") from None
    if not text or "\0" in text:
        raise Error(f"{text!r} is not the name of a file.")
    return text


def existing_file(path: Path) -> str:
    """Return the path of one file, or raise what ``open`` would."""
    text = text_of(path)
    if os.path.isdir(text):
        raise IsADirectoryError(errno.EISDIR, "This is a folder; compare_folders() takes those", text)
    if not os.path.exists(text):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), text)
    return text


def as_numpy(value: Any, role: str) -> NDArray[Any]:
    """Return a view of an array of any library, with no copy where it allows that."""
    if isinstance(value, np.ndarray):
        return value
    if hasattr(value, "__dlpack_device__"):
        if value.__dlpack_device__()[0] not in _DLPACK_MAIN_MEMORY:
            raise Error(f"The {role} is not on the CPU. Copy it there first, as with tensor.cpu().")
        try:
            return np.from_dlpack(value.detach() if hasattr(value, "detach") else value)
        except (BufferError, RuntimeError) as error:
            raise Error(f"The {role} cannot be read ({error}). Convert it to float32 first.") from error
    # The samples of these Pillow images are not colours.
    if getattr(value, "mode", None) in ("1", "P", "PA", "LA", "CMYK", "YCbCr", "HSV", "LAB"):
        value = value.convert("RGBA" if "A" in value.mode[1:] or "transparency" in value.info else "RGB")
    return np.asarray(value)


def pixels_of(value: object, role: str) -> NDArray[Any]:
    """Return an array of height x width x channels, or raise an error that says what to change."""
    array = as_numpy(value, role)
    if array.dtype.name not in _TYPES:
        kind = type(value).__name__ if array.dtype.kind in "OSU" else array.dtype.name
        raise TypeError(f"The {role} is {kind}. It must be a path, or an array of {', '.join(_TYPES)}.")
    shape = array.shape
    if array.ndim == 2:
        array = array[:, :, np.newaxis]
    elif array.ndim == 4:
        raise Error(f"The {role} has the shape {shape}, which looks like a batch. Pass one image at a time.")
    elif array.ndim == 3 and shape[2] not in _CHANNELS and shape[0] in _CHANNELS:
        raise Error(
            f"The {role} has the shape {shape}, which looks channels-first. Flipside takes height x width x "
            "channels: pass np.moveaxis(array, 0, -1) or tensor.permute(1, 2, 0)."
        )
    elif array.ndim != 3 or shape[2] not in _CHANNELS:
        raise Error(f"The {role} has the shape {shape}. It must be height x width, with 1, 3 or 4 channels last.")
    if array.size == 0:
        raise Error(f"The {role} has the shape {shape}, so it has no pixels.")
    is_plain = array.dtype.isnative and array.flags.aligned and not any(s % array.itemsize for s in array.strides)
    return array if is_plain else array.astype(array.dtype.name)
