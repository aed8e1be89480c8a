"""Packs an installation with every library that it needs. Usage: make_tarball.py ROOT BUILD OUTPUT."""

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

from bundling import binaries_below, needed_by, output_of, write_licences
from check_symbols import check_symbols
from recipe.linux import MULTIARCH
from recipe.root import Root
from recipe.wheels import QT_FOLDER

HOST_FOLDERS = [f"/usr/lib/{MULTIARCH}", f"/lib/{MULTIARCH}", "/usr/lib64", "/usr/lib"]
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
FONTS = [
    *(f"dejavu/DejaVuSans{style}.ttf" for style in ("", "-Bold", "Mono")),
    *(f"roboto/unhinted/RobotoTTF/Roboto-{style}.ttf" for style in ("Regular", "Bold")),
]

# A graphics driver, the window system and the host's font settings need the host's version of these, and of all that
# these need. The tarball's copies are used only where the host has none.
HOST_FIRST = re.compile(r"lib(stdc\+\+|X|xcb|EGL|GL|OpenGL|fontconfig|glib|gthread|dbus|zstd|lzma|expat).*")


def add_files(root: Root, prefix: Path) -> list[Path]:
    """Add Qt's plugins and translations, and the fonts. Return where they came from."""
    qt = root.path / QT_FOLDER
    places = {root.path / "usr/share/fonts/truetype" / name: prefix / "share/flipside/fonts" for name in FONTS}
    for language in ("de", "ja"):
        places[qt / f"translations/qtbase_{language}.qm"] = prefix / "lib/flipside/qt/translations"
    for pattern in QT_PLUGINS:
        for plugin in list(qt.glob(f"plugins/{pattern}")) or sys.exit(f"Qt lacks the plugin {pattern}."):
            places[plugin] = prefix / "lib/flipside/qt/plugins" / plugin.parent.name
    for source, folder in places.items():
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, folder)
    shutil.copy(Path(__file__).with_name("fonts.conf"), prefix / "share/flipside/fonts")
    (prefix / "bin/qt.conf").write_text("[Paths]\nPrefix = ../lib/flipside/qt\n")
    return list(places)


def add_libraries(root: Root, prefix: Path) -> list[Path]:
    """Add the libraries, and make every binary look for them. Return where they came from."""
    own = prefix / "lib/flipside"
    needed = needed_by(root, binaries_below(prefix))
    shared = {name: path for name, path in needed.items() if HOST_FIRST.fullmatch(name)}
    shared |= needed_by(root, shared.values())
    for name, path in needed.items():
        folder = own / ("fallback" if name in shared else "bundled")
        folder.mkdir(exist_ok=True)
        shutil.copyfile(path, folder / name)
        output_of("strip", "--strip-unneeded", folder / name)
    for binary in binaries_below(prefix):
        base = f"$ORIGIN/{os.path.relpath(own, binary.parent)}"
        folders = [base, f"{base}/bundled", *HOST_FOLDERS, f"{base}/fallback"]
        # Unlike a RUNPATH, this comes before LD_LIBRARY_PATH, where a studio has another Qt and OpenColorIO.
        output_of("patchelf", "--force-rpath", "--set-rpath", ":".join(folders), binary)
    return list(needed.values())


def main(root: Root, build: Path, archive: Path) -> None:
    """Write the archive, whose one folder has its name."""
    name = archive.name.removesuffix(".tar.gz")
    with tempfile.TemporaryDirectory(dir=archive.parent) as stage:
        prefix = Path(stage, name)
        output_of("cmake", "--install", build, "--prefix", prefix, "--strip")
        files = add_files(root, prefix) + add_libraries(root, prefix)
        write_licences(root, files, prefix / "share/doc/flipside/licenses")
        print(f"{archive.name}: {check_symbols(prefix, root)}")
        packed = Path(stage, archive.name)
        output_of("tar", "-C", stage, "--owner=0", "--group=0", "--mode=go-w,a+rX", "--sort=name", "-czf", packed, name)
        packed.replace(archive)


if __name__ == "__main__":
    main(Root(Path(sys.argv[1])), Path(sys.argv[2]).resolve(), Path(sys.argv[3]).resolve())
