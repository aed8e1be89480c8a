"""Builds the Python package as a manylinux wheel with its libraries. Usage: make_wheel.py ROOT BUILD FOLDER."""

import importlib.metadata
import os
import shutil
import sys
import tempfile
from pathlib import Path

from bundling import binaries_below, needed_by, output_of, write_licences
from check_symbols import OF_EVERY_SYSTEM, check_symbols
from recipe.linux import NEWEST
from recipe.root import Root

# manylinux takes GLib for granted, but a slim container lacks it. Under other names, auditwheel takes it along.
RENAMED = {"libglib-2.0.so.0": "libglib-flipside.so.0", "libgthread-2.0.so.0": "libgthread-flipside.so.0"}


def tool(*arguments: str | Path) -> None:
    """Run a module of this environment."""
    output_of(sys.executable, "-m", *arguments)


def stage_libraries(needed: dict[str, Path], folder: Path) -> None:
    """Copy the root's libraries to where auditwheel looks first."""
    folder.mkdir()
    for name, path in needed.items():
        copy = folder / RENAMED.get(name, name)
        shutil.copyfile(path, copy)
        output_of("strip", "--strip-unneeded", copy)
        output_of("patchelf", "--remove-rpath", "--set-soname", copy.name, copy)
        for old, new in RENAMED.items():
            output_of("patchelf", "--replace-needed", old, new, copy)


def main(root: Root, build: Path, folder: Path) -> None:
    """Write the wheel to the folder."""
    settings = {
        "build-dir": build,
        "cmake.define.CMAKE_TOOLCHAIN_FILE": root.toolchain_file,
        "cmake.define.Python_INCLUDE_DIR": root.path / "usr/include/python3.11",
        **{f"cmake.define.FLIPSIDE_{part}": "ON" for part in ("OPENCOLORIO", "OPENIMAGEIO", "HEIF")},
    }
    with tempfile.TemporaryDirectory(dir=folder) as name:
        stage = Path(name)
        options = [f"--config-settings={key}={value}" for key, value in settings.items()]
        source = Path(__file__).parents[1]
        tool("pip", "wheel", "--no-deps", "--no-build-isolation", *options, "-w", stage / "plain", source)
        tool("wheel", "unpack", "-d", stage / "tree", *(stage / "plain").iterdir())
        (tree,) = (stage / "tree").iterdir()
        needed = needed_by(root, binaries_below(tree))
        (information,) = tree.glob("*.dist-info")
        brought = [path for name, path in needed.items() if not OF_EVERY_SYSTEM.fullmatch(name)]
        write_licences(root, brought, information / "licenses/bundled")
        (terms,) = (
            file
            for file in importlib.metadata.files("nanobind") or []
            if file.name == "LICENSE" and "dist-info" in str(file)
        )
        (information / "licenses/bundled/nanobind.txt").write_text(terms.read_text())
        tool("wheel", "pack", "-d", stage, tree)

        stage_libraries(needed, stage / "libraries")
        os.environ["AUDITWHEEL_LD_LIBRARY_PATH"] = str(stage / "libraries")
        platform = f"manylinux_{NEWEST['GLIBC'].replace('.', '_')}_x86_64"
        tool("auditwheel", "repair", "--plat", platform, "--only-plat", "-w", stage / "whole", *stage.glob("*.whl"))
        (wheel,) = (stage / "whole").iterdir()
        tool("wheel", "unpack", "-d", stage / "result", wheel)
        print(f"{wheel.name}: {check_symbols(stage / 'result', root)}")
        wheel.replace(folder / wheel.name)


if __name__ == "__main__":
    main(Root(Path(sys.argv[1])), Path(sys.argv[2]).resolve(), Path(sys.argv[3]).resolve())
