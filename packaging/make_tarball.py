"""Packs an installation with every library that it needs. Usage: make_tarball.py BUILD NAME."""

import os
import re
import shutil
import sys
import sysconfig
import tempfile
from pathlib import Path

from libraries import binaries_below, needed_by, oldest_glibc, output_of, write_licences

HOST_FOLDERS = [f"/usr/lib/{sysconfig.get_config_var('MULTIARCH')}", "/usr/lib64", "/usr/lib"]
QT_PLUGINS = [
    "platforms/libqxcb.so",
    "platforms/libqoffscreen.so",
    "platforms/libqwayland-*.so",
    "xcbglintegrations/*.so",
    "wayland-decoration-client/libbradient.so",
    "wayland-graphics-integration-client/libqt-plugin-wayland-egl.so",
    "wayland-shell-integration/libxdg-shell.so",
    "platforminputcontexts/*.so",
    "iconengines/libqsvgicon.so",
    "imageformats/libqsvg.so",
    "imageformats/libqjpeg.so",
]
FONTS = ["DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSansMono.ttf"]

# A graphics driver, the window system and the host's font settings need the host's version of these, and of all that
# these need. The tarball's copies are used only where the host has none.
HOST_FIRST = re.compile(r"lib(stdc\+\+|X|xcb|xkb|wayland|EGL|GL|OpenGL|SM|ICE|fontconfig|harfbuzz|dbus|zstd|expat).*")

# It brings in 300 MB of video and map libraries, so it is left to the host.
NOT_BUNDLED = "flipside-openimageio"


def qt_folder(name: str) -> Path:
    """Return one of Qt's own folders."""
    return Path(output_of("qmake6", "-query", name).strip())


def add_files(prefix: Path) -> list[Path]:
    """Add Qt's plugins and translations, and a font. Return where they came from."""
    plugins = qt_folder("QT_INSTALL_PLUGINS")
    places = {Path("/usr/share/fonts/truetype/dejavu", name): prefix / "share/flipside/fonts" for name in FONTS}
    for language in ("de", "ja"):
        places[qt_folder("QT_INSTALL_TRANSLATIONS") / f"qtbase_{language}.qm"] = prefix / "lib/flipside/qt/translations"
    for pattern in QT_PLUGINS:
        for plugin in list(plugins.glob(pattern)) or sys.exit(f"Qt's plugin {pattern} is not installed."):
            places[plugin] = prefix / "lib/flipside/qt/plugins" / plugin.parent.name
    for source, folder in places.items():
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, folder)
    shutil.copy(Path(__file__).with_name("fonts.conf"), prefix / "share/flipside/fonts")
    (prefix / "bin/qt.conf").write_text("[Paths]\nPrefix = ../lib/flipside/qt\n")
    return list(places)


def add_libraries(prefix: Path) -> list[Path]:
    """Add the libraries, and make every binary look for them. Return where they came from."""
    own = prefix / "lib/flipside"
    needed = needed_by(binary for binary in binaries_below(prefix) if binary.name != NOT_BUNDLED)
    shared = {name: path for name, path in needed.items() if HOST_FIRST.fullmatch(name)}
    shared |= needed_by(shared.values())
    for name, path in needed.items():
        folder = own / ("fallback" if name in shared else "bundled")
        folder.mkdir(exist_ok=True)
        shutil.copyfile(path, folder / name)
    for binary in binaries_below(prefix):
        base = f"$ORIGIN/{os.path.relpath(own, binary.parent)}"
        folders = [base, f"{base}/bundled", *HOST_FOLDERS, f"{base}/fallback"]
        output_of("patchelf", "--set-rpath", ":".join(folders), binary)
    return list(needed.values())


def main(build: Path, name: str) -> None:
    """Write BUILD/packages/NAME.tar.gz."""
    with tempfile.TemporaryDirectory(dir=build) as stage:
        prefix = Path(stage, name)
        output_of("cmake", "--install", build, "--prefix", prefix, "--strip")
        write_licences(add_files(prefix) + add_libraries(prefix), prefix / "share/doc/flipside/licenses")
        archive = Path(stage, f"{name}.tar.gz")
        output_of(
            "tar", "-C", stage, "--owner=0", "--group=0", "--mode=go-w,a+rX", "--sort=name", "-czf", archive, name
        )
        print(f"{archive.name} needs glibc {oldest_glibc(binaries_below(prefix))}.")
        archive.replace(build / "packages" / archive.name)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), sys.argv[2])
