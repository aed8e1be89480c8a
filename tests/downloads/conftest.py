"""The downloads under test: './dev package' unpacks them, and names them in the environment."""

import json
import os
import pathlib
import subprocess

import flipside
import pytest


@pytest.fixture(scope="session")
def tarball():
    return pathlib.Path(os.environ["FLIPSIDE_TARBALL"])


@pytest.fixture(params=["tarball", "wheel"])
def score(request, tarball):
    """Compares two files with one of the downloads. Gives the largest difference, or raises with the error."""

    def with_tarball(reference, test, **options):
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
        command = [tarball / "bin/flipside-cli", "compare", reference, test, "--metrics=pixels", "--json=-", *flags]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode != 0:
            raise flipside.Error(done.stdout + done.stderr)
        (pair,) = json.loads(done.stdout)["pairs"]
        assert not {warning["code"] for warning in pair["warnings"]} & {"unscored", "color-tag-unusable"}
        return pair["metrics"]["pixels"]["values"]["max"]

    def with_wheel(reference, test, **options):
        result = flipside.compare(reference, test, metrics=["pixels"], **options)
        assert not {warning.code for warning in result.warnings} & {"unscored", "color-tag-unusable"}
        return result["pixels.max"]

    return with_tarball if request.param == "tarball" else with_wheel
