"""The root for Linux: Debian 11, the oldest that can be had, cut down to the symbols that Rocky Linux 8 has."""

import re
import subprocess
from pathlib import Path

from elftools.elf.elffile import ELFFile
from elftools.elf.gnuversions import GNUVerDefSection, GNUVerSymSection
from elftools.elf.sections import SymbolTableSection

from recipe.builds import built, licence_of, unpacked, with_cmake, write_toolchain_files
from recipe.libraries import BUILT, HEADERS
from recipe.root import Job, Step, Toolchain
from recipe.sources import Origin, Package
from recipe.wheels import WHEELS

MULTIARCH = "x86_64-linux-gnu"
NEWER_FOLDER = "opt/newer"

# The newest symbols of Rocky Linux 8: glibc 2.28, and the run time of GCC 8.
NEWEST = {"GLIBC": "2.28", "GLIBCXX": "3.4.25", "CXXABI": "1.3.11", "GCC": "7.0.0"}

FOR_BUILDING = """libc6 libc6-dev linux-libc-dev libgcc-s1 libstdc++6 zlib1g zlib1g-dev libzstd1 libzstd-dev liblzma5
    liblzma-dev libjbig0 libjbig-dev libisal2 libisal-dev libexpat1 libexpat1-dev libglvnd0 libegl1 libegl-dev libgl1
    libgl-dev libglx0 libglx-dev libopengl0 libopengl-dev"""
FOR_QT = """libglib2.0-0 libpcre3 libfontconfig1 libfreetype6 libbrotli1 libuuid1
    libx11-6 libx11-xcb1 libxau6 libxdmcp6 libbsd0 libmd0 libxkbcommon0
    libxkbcommon-x11-0 libxcb1 libxcb-cursor0 libxcb-glx0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-randr0
    libxcb-render0 libxcb-render-util0 libxcb-shape0 libxcb-shm0 libxcb-sync1 libxcb-util1 libxcb-xfixes0 libxcb-xkb1"""


def is_old_enough(version: str) -> bool:
    """Say whether Rocky Linux 8 has a symbol version. Those of libraries other than its run time are no concern."""
    family, _, number = version.partition("_")
    if family not in NEWEST:
        return True
    if not number[:1].isdigit():
        return version in ("CXXABI_TM_1", "CXXABI_FLOAT128")
    return [*map(int, number.split("."))] <= [*map(int, NEWEST[family].split("."))]


def _write_old_stub(job: Job, library: Path, stub: Path) -> None:
    """Write a library to link against, with no code, that has each symbol in its newest version that is old enough."""
    kinds = {"STT_OBJECT": (".data", "object"), "STT_TLS": ('.section .tbss,"awT",@nobits', "tls_object")}
    with library.open("rb") as file:
        elf = ELFFile(file)
        sections = list(elf.iter_sections())
        definitions = next(section for section in sections if isinstance(section, GNUVerDefSection))
        versions = next(section for section in sections if isinstance(section, GNUVerSymSection))
        table = next(section for section in sections if isinstance(section, SymbolTableSection))
        names = {version["vd_ndx"]: next(aliases).name for version, aliases in definitions.iter_versions()}
        found = [
            (version["ndx"] & 0x7FFF, symbol.name, symbol["st_info"]["type"], symbol["st_size"])
            for symbol, version in zip(table.iter_symbols(), versions.iter_symbols(), strict=True)
            if isinstance(symbol["st_shndx"], int) and isinstance(version["ndx"], int)
        ]
    # A library lists its versions from old to new.
    symbols = {name: (names[at], kind, size) for at, name, kind, size in sorted(found) if is_old_enough(names[at])}
    assembly = ['.section .note.GNU-stack,"",@progbits']
    by_version: dict[str, str] = {}
    for name, (version, kind, size) in symbols.items():
        section, type_name = kinds.get(kind, (".text", "function"))
        assembly.append(f"{section}; .globl {name}; .type {name},@{type_name}; .size {name},{size}")
        assembly.append(f".balign 32; {name}: .zero {max(size, 1) if kind in kinds else 1}")
        by_version[version] = by_version.get(version, "") + f"{name}; "
    (job.folder / "stub.s").write_text("\n".join(assembly) + "\n")
    (job.folder / "stub.map").write_text("".join(f"{name} {{ {text}}};\n" for name, text in by_version.items()))
    stub.unlink(missing_ok=True)
    options = f"-Wl,--version-script=stub.map,-soname={library.name}"
    job.run(job.toolchain.c, "-shared", "-nostdlib", options, "stub.s", "-o", stub)


def _hide_newer_symbols(job: Job) -> None:
    """Let links find the old libm and libstdc++. What the compiler's headers need beyond those is linked in."""
    _write_old_stub(job, job.root.path / "lib" / MULTIARCH / "libm.so.6", job.libraries / "libm.so")
    _write_old_stub(job, job.libraries / "libstdc++.so.6", job.libraries / "libstdc++-old.so")
    archive = subprocess.check_output([job.toolchain.cxx, "-print-file-name=libstdc++.a"], text=True).strip()
    (job.libraries / "libstdc++-newer.a").write_bytes(Path(archive).read_bytes())
    # That archive was compiled for a glibc that says whether a process has one thread.
    (job.folder / "threads.c").write_text("char __libc_single_threaded = 0;\n")
    job.run(job.toolchain.c, "-fPIC", "-c", "threads.c")
    job.run("ar", "rs", job.libraries / "libstdc++-newer.a", "threads.o")
    (job.libraries / "libstdc++.so").write_text("GROUP(libstdc++-old.so libstdc++-newer.a)\n")

    # The compiler's headers would wait with functions of glibc 2.30. This is a copy, since moc has no #include_next.
    listing = [job.toolchain.cxx, "-M", "-xc++", "-include", "bits/c++config.h", "/dev/null"]
    original = next(word for word in subprocess.check_output(listing, text=True).split() if "c++config" in word)
    settings = job.root.path / "override/bits/c++config.h"
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text(re.sub(r"#define _GLIBCXX_USE_PTHREAD_\w+_CLOCK\w+ 1", "", Path(original).read_text()))


def _link_newer_libstdcxx(job: Job) -> None:
    """Link Debian 12's libstdc++ for the old glibc, for plugins that were built there.

    Its archive lacks the symbols that only programs from before GCC 5 need, and the wait of those before GCC 12.
    """
    (job.folder / "lacking.c").write_text(
        "#include <pthread.h>\n#include <stdlib.h>\n#include <unistd.h>\n"
        "char __libc_single_threaded = 0;\n"
        "unsigned arc4random(void) { unsigned bits; if (getentropy(&bits, sizeof bits)) abort(); return bits; }\n"
        '__attribute__((symver("_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE@GLIBCXX_3.4.11")))\n'
        "void old_wait(pthread_cond_t* condition, pthread_mutex_t** lock) { pthread_cond_wait(condition, *lock); }\n"
    )
    (archive,) = job.inputs[0].rglob("libstdc++.a")
    (versions,) = job.inputs[1].rglob("libstdc++_pic.map")
    library = job.root.path / NEWER_FOLDER / "libstdc++.so.6"
    library.parent.mkdir(parents=True, exist_ok=True)
    options = [f"--sysroot={job.root.path}", *job.toolchain.link_flags, "-shared", "-shared-libgcc", "-fPIC"]
    options.append(f"-Wl,--no-undefined,-soname={library.name},--version-script={versions}")
    whole = f"-Wl,--whole-archive,{archive},--no-whole-archive"
    job.run(job.toolchain.c, *options, "lacking.c", whole, "-lm", "-o", library)
    job.keep_licences(job.inputs[2] / "usr/share/doc/gcc-12-base/copyright")


def toolchain_for(root: Path) -> Toolchain:
    """Return the building machine's GCC, pointed at the root."""
    folders = [root / "usr/lib" / MULTIARCH, root / "lib" / MULTIARCH]
    return Toolchain(
        c="gcc",
        cxx="g++",
        system="linux",
        library_folder=f"lib/{MULTIARCH}",
        # Qt's own binaries do not allow a program to hold copies of their data.
        compile_flags=["-pthread", "-mno-direct-extern-access", "-isystem", f"{root}/override"],
        link_flags=[
            "-pthread",
            f"-B{folders[0]}",
            *(f"-L{folder}" for folder in folders),
            "-Wl,--exclude-libs=libstdc++-newer.a,--allow-shlib-undefined,--as-needed",
        ],
    )


STEPS = [
    *(unpacked(Origin.DEBIAN_11, name) for name in f"{FOR_BUILDING} {FOR_QT}".split()),
    licence_of("gcc-10-base", Origin.DEBIAN_11),
    unpacked(Origin.DEBIAN_12, "libpython3.11-dev"),
    unpacked(Origin.DEBIAN_12, "fonts-dejavu-core"),
    unpacked(Origin.DEBIAN_12, "fonts-roboto-unhinted"),
    Step("old-symbols", [], _hide_newer_symbols, [repr(NEWEST)]),
    Step(
        "libstdc++",
        [Package(Origin.DEBIAN_12, name) for name in ("libstdc++-12-dev", "libstdc++-12-pic", "gcc-12-base")],
        _link_newer_libstdcxx,
        is_compiled_in=True,
    ),
    Step("toolchain", [], write_toolchain_files),
    *HEADERS,
    *BUILT,
    # Debian's would bring systemd's library, which needs glibc 2.30.
    built(
        "dbus",
        with_cmake,
        "DBUS_BUILD_TESTS=OFF DBUS_WITH_GLIB=OFF DBUS_BUILD_X11=OFF ENABLE_SYSTEMD=OFF DBUS_ENABLE_XML_DOCS=OFF "
        "DBUS_ENABLE_DOXYGEN_DOCS=OFF ENABLE_QT_HELP=OFF DBUS_ENABLE_VERBOSE_MODE=OFF",
    ),
    *WHEELS,
]
