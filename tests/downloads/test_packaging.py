"""The checks that './dev package' relies on do fail, and the tarball keeps to its own libraries."""

import os
import pathlib
import subprocess

import pytest
from check_symbols import check_symbols
from recipe.root import Root
from recipe.sources import Origin, Package, Sources


def test_a_studios_own_libraries_are_left_alone(tarball, tmp_path):
    for library in (tarball / "lib/flipside/bundled").iterdir():
        (tmp_path / library.name).write_text("another version, which must not be loaded")
    samples = tarball / "share/flipside/samples"
    pair = [samples / side / "orbit.0001.exr" for side in ("reference", "test")]
    options = ["--ocio=ocio://default", "--view=Un-tone-mapped", "--pdf", tmp_path / "report.pdf"]
    environment = {**os.environ, "LD_LIBRARY_PATH": str(tmp_path), "QT_PLUGIN_PATH": str(tmp_path)}
    subprocess.run([tarball / "bin/flipside-cli", "compare", *pair, *options], check=True, env=environment)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("function", "fault"), [("gettid", "needs GLIBC_2.30, for gettid"), ("nowhere", "lacks nowhere"), ("getpid", None)]
)
def test_a_symbol_that_is_too_new_or_missing_is_found(tmp_path, function, fault):
    source = f"int {function}(); int call() {{ return {function}(); }}"
    subprocess.run(
        ["gcc", "-shared", "-fPIC", "-xc", "-", "-o", tmp_path / "a.so"], input=source, text=True, check=True
    )
    root = Root(pathlib.Path(os.environ["FLIPSIDE_ROOT"]))
    if fault:
        with pytest.raises(SystemExit, match=fault):
            check_symbols(tmp_path, root)
    else:
        assert "1 binaries" in check_symbols(tmp_path, root)


def test_a_download_with_another_checksum_is_refused(tmp_path, monkeypatch):
    def download(package, pin, folder):
        (folder / f"{package.name}-{pin.version}.tar.gz").write_text("changed")

    monkeypatch.setattr("recipe.sources.download_from_pypi", download)
    pins = tmp_path / "pins.txt"
    pins.write_text(f"pypi-source wrong 1 {'0' * 64}\npypi-source new 2\n")
    wrong, new = (Package(Origin.PYPI_SOURCE, name) for name in ("wrong", "new"))
    with pytest.raises(SystemExit, match="has the checksum"):
        Sources(tmp_path, pins=pins).fetch(wrong)
    with pytest.raises(SystemExit, match="no checksum"):
        Sources(tmp_path, pins=pins).fetch(new)
    Sources(tmp_path, may_pin=True, pins=pins).pin_of(new)
    assert Sources(tmp_path, pins=pins).fetch(new).read_text() == "changed"
