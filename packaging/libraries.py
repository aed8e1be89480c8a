"""The shared libraries that a build takes from Debian, and their licences."""

import functools
import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

# The C library is one piece with the host's loader.
_LIBC = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|resolv|mvec))\.so\.\d+")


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


def needed_by(binaries: Iterable[Path]) -> dict[str, Path]:
    """Return, by soname, all that the loader would bring in for these, but for libc and Flipside's own."""
    found = {}
    for binary in binaries:
        for name, path in re.findall(r"^\s*(\S+) => (/\S+|not found)", output_of("ldd", binary), re.MULTILINE):
            if _LIBC.fullmatch(Path(name).name) or name.startswith("libflipside"):
                continue
            if path == "not found":
                raise SystemExit(f"{binary} needs {name}, which is not installed.")
            found[name] = Path(path)
    return found


def oldest_glibc(binaries: Iterable[Path]) -> str:
    """Return the newest version of glibc that any of these asks for."""
    versions = {v for binary in binaries for v in re.findall(r"GLIBC_2\.(\d+)", output_of("objdump", "-p", binary))}
    return f"2.{max(map(int, versions))}"


@functools.cache
def _package_of(path: Path) -> str:
    # Debian 12 lists some files below /lib that are now below /usr/lib.
    real = str(path.resolve())
    listed = subprocess.run(["dpkg-query", "-S", real, real.removeprefix("/usr")], capture_output=True, text=True)
    if not listed.stdout:
        raise SystemExit(f"No Debian package has {path}, so its licence is unknown.")
    return listed.stdout.split(": ")[0]


def write_licences(files: Iterable[Path], folder: Path) -> None:
    """Copy the copyright file of each package that these files are from, and the licences that those refer to."""
    folder.mkdir(parents=True, exist_ok=True)
    rows = []
    for package in sorted({_package_of(path) for path in files}):
        name = package.split(":")[0]
        shutil.copyfile(f"/usr/share/doc/{name}/copyright", folder / f"{name}.txt")
        rows.append(output_of("dpkg-query", "-W", "-f", "${Package}: ${source:Package} ${source:Version}\n", package))
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses", dirs_exist_ok=True)
    (folder / "README.txt").write_text(
        "These libraries and files are Debian's, changed only in the names and the folders by which they find one\n"
        "another. Each is a file of its own that you may replace. Their terms are in this folder, and\n"
        "'apt-get source NAME=VERSION' gives their source.\n\n" + "".join(rows)
    )
