"""Fetches packages by name through apt and pip, at the version and with the checksum that pins.txt has."""

import enum
import hashlib
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

PINS = Path(__file__).with_name("pins.txt")


class Origin(enum.StrEnum):
    """Where a package is from. Debian 11 and 12 have had their last point release, so their versions stay."""

    DEBIAN_11 = "debian-11"
    DEBIAN_12 = "debian-12"
    DEBIAN_12_SOURCE = "debian-12-source"
    PYPI_LINUX = "pypi-linux"
    PYPI_SOURCE = "pypi-source"


@dataclass(frozen=True, order=True)
class Package:
    """A package, without its version."""

    origin: Origin
    name: str


@dataclass(frozen=True)
class Pin:
    """The one file that a package must be. A Debian source's .dsc holds the checksums of its other files."""

    version: str
    sha256: str


def checksum_of(path: Path) -> str:
    """Return a file's SHA-256."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Apt:
    """An apt with lists of its own, which asks the mirror that this machine uses and changes nothing on it."""

    def __init__(self, folder: Path) -> None:
        """Bring the lists in `folder` up to date."""
        targets = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Origin: Debian", "Label: Debian"]
        mirrors = subprocess.check_output(targets, text=True).split()
        if not mirrors:
            raise SystemExit("apt knows no Debian mirror. Run 'apt-get update' first.")
        (folder / "lists/partial").mkdir(parents=True, exist_ok=True)
        (folder / "status").touch()
        entry = f"[arch=amd64 signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] {mirrors[0]}"
        (folder / "sources.list").write_text(
            f"deb {entry} bullseye main\ndeb {entry} bookworm main\ndeb-src {entry} bookworm main\n"
        )
        settings = {
            "Dir::Etc::SourceList": folder / "sources.list",
            "Dir::Etc::SourceParts": "/dev/null",
            "Dir::State::Lists": folder / "lists",
            "Dir::State::Status": folder / "status",
            "Dir::Cache": folder,
            "Dir::Cache::PkgCache": "packages.bin",
            "APT::Sandbox::User": "root",
            "Acquire::Languages": "none",
            "Acquire::Retries": 3,
        }
        self._command = ["apt-get", "-qq", *(f"--option={key}={value}" for key, value in settings.items())]
        subprocess.run([*self._command, "update", "--error-on=any"], check=True, stdout=sys.stderr)

    def download(self, package: Package, version: str, folder: Path) -> None:
        """With no version, take that of the package's release."""
        verb = ["source", "--download-only", "--only-source"] if "source" in package.origin else ["download"]
        release = "bullseye" if package.origin is Origin.DEBIAN_11 else "bookworm"
        wanted = f"{package.name}={version}" if version else f"{package.name}/{release}"
        subprocess.run([*self._command, *verb, wanted], check=True, cwd=folder, stdout=sys.stderr)


def download_from_pypi(package: Package, pin: Pin, folder: Path) -> None:
    """With no version, take the newest. The libraries in a wheel are the same for every Python."""
    kind = (
        ["--no-binary", package.name]
        if package.origin is Origin.PYPI_SOURCE
        else ["--only-binary=:all:", "--python-version=3.11", "--platform=manylinux_2_28_x86_64"]
    )
    wanted = f"{package.name}=={pin.version}" if pin.version else package.name
    # pip runs a source's build scripts to learn its name, so it has to know the checksum too.
    wanted += f" --hash=sha256:{pin.sha256}" if pin.sha256 else ""
    pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps", *kind]
    with tempfile.NamedTemporaryFile("w") as requirements:
        print(wanted, file=requirements, flush=True)
        subprocess.run([*pip, "--dest", str(folder), "-r", requirements.name], check=True, stdout=sys.stderr)


def main_file_in(folder: Path) -> Path:
    """Return what was downloaded, or the .dsc that lists it."""
    return next(folder.glob("*.dsc"), None) or next(folder.iterdir())


def version_of(file: Path) -> str:
    """Return the version of a download."""
    if file.suffix == ".deb":
        return subprocess.check_output(["dpkg-deb", "--field", file, "Version"], text=True).strip()
    if file.suffix == ".dsc":
        return next(line.split()[1] for line in file.read_text().splitlines() if line.startswith("Version:"))
    return file.name.removesuffix(".tar.gz").split("-")[1]


class Sources:
    """The downloads, cached by their checksums."""

    def __init__(self, cache: Path, *, may_pin: bool = False, pins: Path = PINS) -> None:
        """With `may_pin`, a package whose line lacks its version or its checksum gets them from what is fetched."""
        self._cache = cache
        self._may_pin = may_pin
        self._file = pins
        self._apt: Apt | None = None
        lines = pins.read_text().splitlines()
        self._heading = [line for line in lines if line.startswith("#")]
        rows = [[*line.split(), "", ""] for line in lines if line.strip() and line not in self._heading]
        self._pins = {Package(Origin(row[0]), row[1]): Pin(row[2], row[3]) for row in rows}

    def pin_of(self, package: Package) -> Pin:
        """Return a complete pin."""
        pin = self._pins.get(package, Pin("", ""))
        if not pin.sha256:
            if not self._may_pin:
                raise SystemExit(f"{self._file} has no checksum for {package.origin} {package.name}. Run './dev pin'.")
            pin = self._pins[package] = self._download(package, pin)
            rows = [
                f"{key.origin} {key.name} {at.version} {at.sha256}".strip() for key, at in sorted(self._pins.items())
            ]
            self._file.write_text("\n".join([*self._heading, *rows, ""]))
        return pin

    def fetch(self, package: Package) -> Path:
        """Return the package's file, whose checksum is right."""
        pin = self.pin_of(package)
        folder = self._cache / "downloads" / pin.sha256
        if not folder.is_dir() or not any(folder.iterdir()) or checksum_of(main_file_in(folder)) != pin.sha256:
            self._download(package, pin)
        return main_file_in(folder)

    def _download(self, package: Package, pin: Pin) -> Pin:
        (self._cache / "downloads").mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=self._cache) as name:
            folder = Path(name)
            if package.origin.startswith("pypi"):
                download_from_pypi(package, pin, folder)
            else:
                self._apt = self._apt or Apt(self._cache / "apt")
                self._apt.download(package, pin.version, folder)
            file = main_file_in(folder)
            checksum = checksum_of(file)
            if pin.sha256 not in ("", checksum):
                raise SystemExit(f"{file.name} has the checksum {checksum}, where {self._file} has {pin.sha256}.")
            found = Pin(pin.version or version_of(file), checksum)
            place = self._cache / "downloads" / checksum
            shutil.rmtree(place, ignore_errors=True)
            folder.rename(place)
            return found
