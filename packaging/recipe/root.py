"""A folder laid out like a target's system, which the recipe fills step by step and the downloads are built against."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from recipe.sources import Package, Sources


@dataclass(frozen=True)
class Toolchain:
    """How to compile for a target. All that a library's build knows of the target is here."""

    c: str
    cxx: str
    system: str
    library_folder: str  # below /usr
    compile_flags: Sequence[str]
    link_flags: Sequence[str]


class Root:
    """The folder, and which package each of its files is from."""

    def __init__(self, path: Path) -> None:
        """Take a path that need not exist yet."""
        self.path = path
        self.toolchain_file = path / "toolchain.cmake"
        self.meson_file = path / "toolchain.ini"
        self._records = path / "steps"

    def files(self) -> set[str]:
        """Return all files and links, relative to the root."""
        return {
            os.path.relpath(Path(folder, name), self.path) for folder, _, names in os.walk(self.path) for name in names
        }

    def licence_folder(self, name: str) -> Path:
        """Return where a step leaves its terms."""
        folder = self.path / "licenses" / name
        folder.mkdir(parents=True, exist_ok=True)
        return folder

    def record_of(self, name: str) -> Path:
        """Return the file that says that a step is done, from which packages, and what it added."""
        return self._records / f"{name}.json"

    def records(self) -> dict[str, dict[str, list[str]]]:
        """Return the records by the steps' names."""
        return {path.stem: json.loads(path.read_text()) for path in sorted(self._records.glob("*.json"))}


@dataclass(frozen=True)
class Job:
    """What a step works with."""

    name: str
    root: Root
    toolchain: Toolchain
    folder: Path  # empty, and removed afterwards
    inputs: Sequence[Path]  # its packages, unpacked

    @property
    def libraries(self) -> Path:
        """The root's folder for libraries."""
        return self.root.path / "usr" / self.toolchain.library_folder

    def run(self, *command: str | Path) -> None:
        """Run a program that installs below the root. Its output is shown only if it fails."""
        environment = {**os.environ, "DESTDIR": str(self.root.path), "CCACHE_BASEDIR": str(self.folder)}
        for name in ("CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "PKG_CONFIG_PATH", "CMAKE_PREFIX_PATH"):
            environment.pop(name, None)
        done = subprocess.run(
            command, cwd=self.folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        if done.returncode != 0:
            raise SystemExit(f"{done.stdout}\n{self.name}: '{' '.join(map(str, command))}' failed.")

    def keep_licences(self, *files: Path) -> None:
        """Note the terms of what this step adds."""
        for file in files:
            shutil.copyfile(file, self.root.licence_folder(self.name) / file.name)


@dataclass(frozen=True)
class Step:
    """Adds one library or the like to a root."""

    name: str
    packages: Sequence[Package]
    work: Callable[[Job], None]
    options: Sequence[str] = ()  # those that `work` was made with, so that a change shows
    is_compiled_in: bool = False  # it is in the downloads without being a file of theirs


def unpack(file: Path, folder: Path) -> Path:
    """Return the folder that has a download's content. A Debian source gets its patches."""
    if file.suffix == ".deb":
        subprocess.run(["dpkg-deb", "--extract", file, folder], check=True)
    elif file.suffix == ".dsc":
        done = subprocess.run(["dpkg-source", "--no-copy", "--extract", file, folder], capture_output=True, text=True)
        if done.returncode != 0:
            raise SystemExit(done.stderr)
    elif file.suffix == ".whl":
        with zipfile.ZipFile(file) as wheel:
            wheel.extractall(folder)
    else:
        with tarfile.open(file) as archive:
            archive.extractall(folder)
        (folder,) = folder.iterdir()
    return folder


def fill(root: Root, toolchain: Toolchain, steps: Sequence[Step], sources: Sources, revision: str) -> None:
    """Do the steps that are not done. If one that is done has changed since, start from an empty root."""

    def heading_of(step: Step) -> dict[str, list[str]]:
        pins = [(package, sources.pin_of(package)) for package in step.packages]
        return {
            "packages": [f"{package.origin} {package.name} {pin.version}" for package, pin in pins],
            "made with": [revision, repr(toolchain), *step.options, *(pin.sha256 for _, pin in pins)],
            "marks": ["compiled in"] if step.is_compiled_in else [],
        }

    wanted = {step.name: heading_of(step) for step in steps}
    done = root.records()
    if any(name not in wanted or not wanted[name].items() <= record.items() for name, record in done.items()):
        shutil.rmtree(root.record_of("any").parent)  # First, so that a half-removed root is not trusted.
        done = {}
    if not done and root.path.exists():
        shutil.rmtree(root.path)
    root.record_of("any").parent.mkdir(parents=True, exist_ok=True)
    owned = {file for record in done.values() for file in record["files"]}
    for step in (step for step in steps if step.name not in done):
        start = time.monotonic()
        files = [sources.fetch(package) for package in step.packages]
        with tempfile.TemporaryDirectory(dir=root.path.parent) as name:
            inputs = [unpack(file, Path(name, f"input-{index}")) for index, file in enumerate(files)]
            step.work(Job(step.name, root, toolchain, Path(name), inputs))
        added = root.files() - owned
        owned |= added
        unfinished = root.record_of(step.name).with_suffix(".new")
        unfinished.write_text(json.dumps({**wanted[step.name], "files": sorted(added)}))
        unfinished.replace(root.record_of(step.name))
        if (seconds := time.monotonic() - start) > 5:
            print(f"{step.name}: {seconds:.0f} s", file=sys.stderr)
