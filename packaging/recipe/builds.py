"""Steps that unpack a Debian package into a root, or build a library for it with the library's own build system."""

import os
import shutil
from collections.abc import Callable
from pathlib import Path

from recipe.root import Job, Step
from recipe.sources import Origin, Package

CORES = str(len(os.sched_getaffinity(0)))


def write_toolchain_files(job: Job) -> None:
    """Tell CMake and Meson of the toolchain, and let them find libraries only in the root."""
    root, tools = job.root.path, job.toolchain
    lists = [str(job.libraries / "pkgconfig"), str(root / "usr/share/pkgconfig")]
    lines = [
        f'set(CMAKE_SYSROOT "{root}")',
        f"set(CMAKE_C_COMPILER {tools.c})",
        f"set(CMAKE_CXX_COMPILER {tools.cxx})",
        *(f'set(CMAKE_{kind}_FLAGS_INIT "{" ".join(tools.compile_flags)}")' for kind in ("C", "CXX")),
        *(
            f'set(CMAKE_{kind}_LINKER_FLAGS_INIT "{" ".join(tools.link_flags)}")'
            for kind in ("EXE", "SHARED", "MODULE")
        ),
        "set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)",
        "set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)",
        "set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)",
        "# Qt's headers and tools are the building machine's.",
        'if(NOT PROJECT_NAME STREQUAL "Flipside")',
        "    set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)",
        "endif()",
        f'set(ENV{{PKG_CONFIG_LIBDIR}} "{":".join(lists)}")',
        f'set(ENV{{PKG_CONFIG_SYSROOT_DIR}} "{root}")',
    ]
    job.root.toolchain_file.write_text("\n".join(lines) + "\n")
    compile_flags = [f"--sysroot={root}", *tools.compile_flags]
    link_flags = [f"--sysroot={root}", *tools.link_flags]
    job.root.meson_file.write_text(
        f"[binaries]\nc = '{tools.c}'\ncpp = '{tools.cxx}'\nar = 'ar'\nstrip = 'strip'\npkgconfig = 'pkg-config'\n"
        f"[properties]\nsys_root = '{root}'\npkg_config_libdir = {lists}\n"
        f"[built-in options]\nc_args = {compile_flags}\ncpp_args = {compile_flags}\n"
        f"c_link_args = {link_flags}\ncpp_link_args = {link_flags}\n"
        f"[host_machine]\nsystem = '{tools.system}'\ncpu_family = 'x86_64'\ncpu = 'x86_64'\nendian = 'little'\n"
    )


def _keep_debian_licence(job: Job) -> None:
    for folder in job.inputs[0].glob("usr/share/doc/*"):
        if folder.is_symlink():
            (job.root.licence_folder(job.name) / "copyright").write_text(f"See {folder.readlink()}-terms.\n")
        elif (folder / "copyright").is_file():
            job.keep_licences(folder / "copyright")


def unpacked(origin: Origin, name: str, *, is_compiled_in: bool = False) -> Step:
    """Take a Debian package as it is."""

    def work(job: Job) -> None:
        _keep_debian_licence(job)
        for folder, folders, files in os.walk(job.inputs[0]):
            for path in (Path(folder, name) for name in folders + files):
                place = job.root.path / path.relative_to(job.inputs[0])
                if path.is_symlink():
                    target = path.readlink()
                    place.unlink(missing_ok=True)
                    place.symlink_to(job.root.path / target.relative_to("/") if target.is_absolute() else target)
                elif path.is_dir():
                    place.mkdir(exist_ok=True)
                else:
                    shutil.copy(path, place)

    return Step(name, [Package(origin, name)], work, is_compiled_in=is_compiled_in)


def licence_of(name: str, origin: Origin = Origin.DEBIAN_12) -> Step:
    """Take only the terms from a Debian package, for a library that comes without them."""
    return Step(f"{name}-terms", [Package(origin, name)], _keep_debian_licence, is_compiled_in=True)


def with_cmake(job: Job, *options: str) -> None:
    """Build and install."""
    job.run(
        *("cmake", "-S", job.inputs[0], "-B", "build", "-G", "Ninja", "--toolchain", job.root.toolchain_file),
        *("-DCMAKE_BUILD_TYPE=Release", "-DBUILD_SHARED_LIBS=ON", "-DBUILD_TESTING=OFF"),
        *("-DCMAKE_INSTALL_PREFIX=/usr", f"-DCMAKE_INSTALL_LIBDIR:PATH={job.toolchain.library_folder}"),
        *("-DCMAKE_SKIP_INSTALL_RPATH=ON", "-DFETCHCONTENT_FULLY_DISCONNECTED=ON"),
        *(f"-D{option}" for option in options),
    )
    job.run("cmake", "--build", "build", "--parallel", CORES, "--target", "install")


def with_meson(job: Job, *options: str) -> None:
    """Build and install."""
    job.run(
        *("meson", "setup", "build", job.inputs[0], "--cross-file", job.root.meson_file, "--buildtype=release"),
        *("--prefix=/usr", f"--libdir={job.toolchain.library_folder}", "--wrap-mode=nodownload"),
        *(f"-D{option}" for option in options),
    )
    job.run("ninja", "-C", "build", "-j", CORES, "install")


def with_make(job: Job, *options: str) -> None:
    """Build and install."""
    tools = job.toolchain
    job.run(
        *("make", "-C", job.inputs[0], "-j", CORES, f"CC={tools.c} --sysroot={job.root.path}"),
        *(f"CFLAGS=-O2 {' '.join(tools.compile_flags)}", f"LDFLAGS={' '.join(tools.link_flags)}"),
        *("PREFIX=/usr", f"LIBDIR=/usr/{tools.library_folder}", *options, "install"),
    )


def built(name: str, system: Callable[..., None], options: str = "", origin: Origin = Origin.DEBIAN_12_SOURCE) -> Step:
    """Build a library from its source."""

    def work(job: Job) -> None:
        system(job, *options.split())
        source = job.inputs[0]
        if origin is Origin.DEBIAN_12_SOURCE:
            job.keep_licences(source / "debian/copyright")
        else:
            for file in [
                *source.glob("LICENSE*"),
                *source.glob("external/*/LICENSE"),
                *source.glob("external/*/COPYING"),
            ]:
                shutil.copyfile(file, job.root.licence_folder(name) / "-".join(file.relative_to(source).parts))

    return Step(name, [Package(origin, name)], work, [system.__name__, options])
