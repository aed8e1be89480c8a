"""Finds the shared libraries that a download takes from the recipe's root, and their licences."""

import functools
import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

from recipe.linux import MULTIARCH, NEWER_FOLDER
from recipe.root import Root
from recipe.wheels import QT_FOLDER

# The C library is one piece with the host's loader.
LIBC = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|util|mvec))\.so\.\d+")
# Only Qt's Wayland plugins need these, and a host with no use for those can do without them.
WAYLAND = re.compile(r"libwayland-.*")


def output_of(*command: str | Path) -> str:
    """Run a program that must succeed."""
    return subprocess.run(
        command, check=True, stdout=subprocess.PIPE, text=True, env={**os.environ, "LC_ALL": "C"}
    ).stdout


def binaries_below(folder: Path) -> list[Path]:
    """Return the programs and libraries, without links to them."""

    def is_elf(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == b"\x7fELF"

    return sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink() and is_elf(path))


@functools.cache
def libraries_named_by(binary: Path) -> list[str]:
    """Return the names that a binary asks the loader for."""
    return re.findall(r"NEEDED\s+(\S+)", output_of("objdump", "-p", binary))


def find_library(root: Root, name: str) -> Path | None:
    """Return a library of the root by the name that binaries ask for."""
    folders = (NEWER_FOLDER, f"{QT_FOLDER}/lib", f"usr/lib/{MULTIARCH}", f"lib/{MULTIARCH}")
    return next((path for folder in folders if (path := root.path / folder / name).exists()), None)


def needed_by(root: Root, binaries: Iterable[Path]) -> dict[str, Path]:
    """Return, by name, all that the loader would bring in for these, but for libc, Wayland and Flipside's own."""
    found: dict[str, Path] = {}
    waiting = list(binaries)
    while waiting:
        binary = waiting.pop()
        for name in libraries_named_by(binary):
            if name in found or LIBC.fullmatch(name) or WAYLAND.fullmatch(name) or name.startswith("libflipside"):
                continue
            path = find_library(root, name)
            if not path:
                raise SystemExit(f"{binary} needs {name}, which the recipe does not provide.")
            found[name] = path
            waiting.append(path)
    return found


def write_licences(root: Root, files: Iterable[Path], folder: Path) -> None:
    """Copy the terms of the packages that these files of the root are from, and of those that are compiled in."""
    wanted = {str(path.resolve().relative_to(root.path)) for path in files}
    rows = []
    for name, record in root.records().items():
        if "compiled in" in record["marks"] or wanted.intersection(record["files"]):
            if not any(root.licence_folder(name).iterdir()):
                raise SystemExit(f"The recipe's step {name} leaves no licence.")
            shutil.copytree(root.licence_folder(name), folder / name)
            rows.append(f"{name}: {', '.join(record['packages'])}\n")
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
    (folder / "README.txt").write_text(
        "Each folder here has the terms of a library that comes with Flipside or is compiled into its files.\n"
        "The shared libraries are changed only in the names and the folders by which they find one another, and\n"
        "you may replace each. 'apt-get source NAME=VERSION' gives the source of Debian's, and PyPI that of OpenEXR,\n"
        "OpenColorIO and OpenImageIO. Qt is The Qt Company's own build of that version, whose source they publish.\n"
        "OpenImageIO also holds libultrahdr (Apache-2.0, in common-licenses) and minizip-ng (zlib licence).\n"
        "One line of OpenEXR is changed, so that its OpenJPH prints no messages.\n\n" + "".join(rows)
    )
