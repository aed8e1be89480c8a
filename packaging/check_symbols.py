"""Proves by its symbols that a download would load on Rocky Linux 8, which cannot be had to try it."""

import functools
import itertools
import re
from pathlib import Path

from bundling import LIBC, WAYLAND, binaries_below, find_library, libraries_named_by, output_of
from recipe.linux import NEWEST, is_old_enough
from recipe.root import Root

# Every manylinux system has these, so a wheel does not bring them.
OF_EVERY_SYSTEM = re.compile(r"lib(stdc\+\+|gcc_s|z)\.so\.\d+")
# The symbols of Python and of Wayland, which are the user's own.
OF_OTHERS = ("Py", "_Py", "wl_")


@functools.cache
def symbols_of(binary: Path) -> tuple[set[str], set[str]]:
    """Return the symbols that it defines and those that it cannot do without, as NAME or NAME@VERSION."""
    defined: set[str] = set()
    needed: set[str] = set()
    for line in output_of("nm", "--dynamic", "--with-symbol-versions", "--portability", binary).splitlines():
        name, kind = line.replace("@@", "@").split()[:2]
        if kind == "U":
            needed.add(name)
        elif kind not in "wv":
            defined |= {name, name.partition("@")[0]}
    return defined, needed


def faults_of(binary: Path, libraries: dict[str, Path], root: Root) -> list[str]:
    """Return why a binary would not load beside these libraries."""
    wanted_versions = output_of("objdump", "-p", binary).partition("Version References:")[2]
    too_new = {name for name in re.findall(r"^ +0x.* (\S+)$", wanted_versions, re.MULTILINE) if not is_old_enough(name)}
    needed = symbols_of(binary)[1]
    faults = [
        f"needs {version}, for {', '.join(sorted(name for name in needed if name.endswith(f'@{version}')))}"
        for version in sorted(too_new)
    ]
    loaded = [binary]
    for library in loaded:
        for name in itertools.filterfalse(WAYLAND.fullmatch, libraries_named_by(library)):
            is_hosts = LIBC.fullmatch(name) or OF_EVERY_SYSTEM.fullmatch(name)
            path = libraries.get(name) or (find_library(root, name) if is_hosts else None)
            if not path:
                faults.append(f"lacks {name}")
            elif path not in loaded:
                loaded.append(path)
    missing = needed.difference(*(symbols_of(library)[0] for library in loaded))
    return faults + [f"lacks {name}" for name in sorted(missing) if not name.startswith(OF_OTHERS)]


def check_symbols(folder: Path, root: Root) -> str:
    """Exit unless every symbol that is needed below the folder is there, and old enough. Return a summary."""
    binaries = binaries_below(folder)
    libraries = {path.name: path.resolve() for path in folder.rglob("*.so*")}
    faults = [f"{path.relative_to(folder)} {fault}" for path in binaries for fault in faults_of(path, libraries, root)]
    if faults:
        raise SystemExit("\n".join(faults))
    count = sum(len(symbols_of(path)[1]) for path in binaries)
    limits = ", ".join(f"{family}_{number}" for family, number in NEWEST.items())
    return f"{count} symbols of {len(binaries)} binaries are all there, and none is newer than {limits}."
