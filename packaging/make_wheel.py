"""Builds the Python package as a manylinux wheel with its libraries. Usage: make_wheel.py SOURCE BUILD."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from libraries import binaries_below, needed_by, output_of, write_licences

# manylinux takes GLib for granted, but a slim container lacks it. Under another name, auditwheel takes it along.
GLIB, GLIB_RENAMED = "libglib-2.0.so.0", "libglib-flipside.so.0"


def tool(*arguments: str | Path) -> None:
    """Run a module of this environment."""
    output_of(sys.executable, "-m", *arguments)


def stage_libraries(needed: dict[str, Path], folder: Path) -> None:
    """Copy GLib under its new name, and the libraries that use it, to where auditwheel looks first."""
    folder.mkdir()
    shutil.copyfile(needed[GLIB], folder / GLIB_RENAMED)
    output_of("patchelf", "--set-soname", GLIB_RENAMED, folder / GLIB_RENAMED)
    for name, path in needed.items():
        if GLIB in output_of("patchelf", "--print-needed", path).split():
            shutil.copyfile(path, folder / name)
            output_of("patchelf", "--replace-needed", GLIB, GLIB_RENAMED, folder / name)


def main(source: Path, build: Path) -> None:
    """Write the wheel to BUILD/packages."""
    with tempfile.TemporaryDirectory(dir=build) as name:
        stage = Path(name)
        tool(
            "pip",
            "wheel",
            "--no-deps",
            "--no-build-isolation",
            f"--config-settings=build-dir={build}-wheel",
            "-w",
            stage / "plain",
            source,
        )
        tool("wheel", "unpack", "-d", stage / "tree", *(stage / "plain").iterdir())
        (tree,) = (stage / "tree").iterdir()
        # It brings in 300 MB of video and map libraries.
        (tree / "flipside/lib/flipside/modules/flipside-openimageio").unlink(missing_ok=True)
        needed = needed_by(binaries_below(tree))
        (information,) = tree.glob("*.dist-info")
        write_licences(needed.values(), information / "licenses/bundled")
        tool("wheel", "pack", "-d", stage, tree)

        stage_libraries(needed, stage / "libraries")
        os.environ["AUDITWHEEL_LD_LIBRARY_PATH"] = str(stage / "libraries")
        tool("auditwheel", "repair", "-w", stage / "whole", *stage.glob("*.whl"))
        (wheel,) = (stage / "whole").iterdir()
        print(wheel.replace(build / "packages" / wheel.name).name)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
