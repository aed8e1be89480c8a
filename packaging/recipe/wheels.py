"""Linux libraries that take too long to build, from their wheels. The headers are from the same version's source."""

import re
import shutil
from pathlib import Path

from recipe.builds import licence_of
from recipe.root import Job, Step
from recipe.sources import Origin, Package

QT_FOLDER = "opt/qt"

# Debian's packages of what those libraries have linked in.
INSIDE_WHEELS = """libqt6core6 icu-devtools libbrotli1 libexpat1 libfreetype6 libgif7 libjxl0.7 libopenjp2-7 libpng16-16
    libpystring0 libyaml-cpp0.7 robin-map-dev"""


def _version_of(job: Job) -> list[str]:
    (information,) = job.inputs[0].glob("*.dist-info")
    return information.stem.split("-")[1].split(".")


def _install_headers(job: Job, folder: Path, values: dict[str, str]) -> Path:
    """Copy a folder of headers, and fill in its template as CMake would. Every option is off."""
    place = job.root.path / "usr/include" / folder.name
    shutil.copytree(folder, place, dirs_exist_ok=True)
    for template in place.glob("*.in"):
        text = re.sub(r"@(\w+)@", lambda name: values[name[1]], template.read_text())
        template.with_suffix("").write_text(re.sub(r"#cmakedefine01 (\w+)", r"#define \1 0", text))
    return place


def _install_libraries(job: Job, name: str, files: list[Path]) -> None:
    for file in files:
        shutil.copy(file, job.libraries)
    flags = " ".join(f"-l{file.name.split('.')[0].removeprefix('lib')}" for file in files)
    for file in files:
        if file.suffix != ".so":
            link = job.libraries / f"{file.name.split('.')[0]}.so"
            link.unlink(missing_ok=True)
            link.symlink_to(file.name)
    (job.libraries / "pkgconfig" / f"{name}.pc").write_text(
        f"Name: {name}\nDescription: {name}\nVersion: {'.'.join(_version_of(job))}\nLibs: {flags}\n"
    )
    job.keep_licences(*job.inputs[0].glob("*.dist-info/licenses/*"), *job.inputs[1].glob("THIRD-PARTY.md"))


def _opencolorio(job: Job) -> None:
    wheel, source = job.inputs
    major, minor, patch = _version_of(job)
    values = {
        "OCIO_NAMESPACE": f"OpenColorIO_v{major}_{minor}",
        "OpenColorIO_VERSION": f"{major}.{minor}.{patch}",
        "OpenColorIO_VERSION_MAJOR": major,
        "OpenColorIO_VERSION_MINOR": minor,
        "OpenColorIO_VERSION_PATCH": patch,
        "OpenColorIO_VERSION_RELEASE_TYPE": "",
    }
    _install_headers(job, source / "include/OpenColorIO", values)
    _install_libraries(job, "OpenColorIO", [wheel / "PyOpenColorIO/libOpenColorIO.so"])


def _openimageio(job: Job) -> None:
    wheel, source = job.inputs
    major, minor, patch, tweak = _version_of(job)
    values = {
        "PROJECT_VERSION_MAJOR": major,
        "PROJECT_VERSION_MINOR": minor,
        "PROJECT_VERSION_PATCH": patch,
        "PROJECT_VERSION_TWEAK": tweak,
        "PROJECT_VERSION_RELEASE_TYPE": "",
        "PROJ_NAMESPACE": "OpenImageIO",
        "PROJ_VERSION_NAMESPACE": f"v{major}_{minor}",
        "OIIO_USE_COMPILED_FMT_VALUE": "0",
        "Imath_VERSION_MAJOR": "3",
        "Imath_VERSION_MINOR": "1",
        "CMAKE_CXX_STANDARD": "17",
    }
    headers = _install_headers(job, source / "src/include/OpenImageIO", values)
    shutil.copytree(job.root.path / "usr/include/fmt", headers / "detail/fmt", dirs_exist_ok=True)
    _install_libraries(job, "OpenImageIO", sorted((wheel / "OpenImageIO/lib").iterdir()))


def _qt(job: Job) -> None:
    """Flipside is compiled against an older Qt, and Qt promises that it then runs with this one."""
    for part in ("lib", "plugins", "translations"):
        shutil.copytree(job.inputs[0] / "PyQt6/Qt6" / part, job.root.path / QT_FOLDER / part, dirs_exist_ok=True)
    job.keep_licences(*job.inputs[0].glob("*.dist-info/LICENSE"))


def _wheel_and_source(name: str) -> list[Package]:
    return [Package(Origin.PYPI_LINUX, name), Package(Origin.PYPI_SOURCE, name)]


WHEELS = [
    Step("opencolorio", _wheel_and_source("opencolorio"), _opencolorio),
    Step("openimageio", _wheel_and_source("openimageio"), _openimageio),
    Step("qt", [Package(Origin.PYPI_LINUX, "PyQt6-Qt6")], _qt),
    *map(licence_of, INSIDE_WHEELS.split()),
]
