"""Fills the root that the downloads are built against, and prints where it is."""

import argparse
import fcntl
import os
import subprocess
import sys
from pathlib import Path

from recipe import linux
from recipe.root import Root, fill, unpack
from recipe.sources import Origin, Package, Sources

# Raise this when a step does something else with the same pins and options, so that cached roots are made again.
REVISION = 1

PYTHON = Package(Origin.DEBIAN_12_SOURCE, "python3.11")


def main() -> None:
    """Wait for any other run, since checkouts share the cache, and do what is asked."""
    parser = argparse.ArgumentParser(prog="python -m recipe", description=__doc__)
    parser.add_argument("--pin", action="store_true", help="only complete pins.txt")
    parser.add_argument("--python", type=Path, metavar="FOLDER", help="only unpack Python's source, for './dev prove'")
    options = parser.parse_args()
    caches = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    cache = Path(os.environ.get("FLIPSIDE_CACHE") or caches / "flipside").resolve()
    if len(str(cache).split()) > 1:
        raise SystemExit(f"The libraries cannot be built in '{cache}'. Set FLIPSIDE_CACHE to a path without spaces.")
    cache.mkdir(parents=True, exist_ok=True)
    with (cache / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        sources = Sources(cache, may_pin=options.pin)
        if options.pin:
            for package in [PYTHON, *(package for step in linux.STEPS for package in step.packages)]:
                sources.pin_of(package)
            return
        if options.python:
            unpack(sources.fetch(PYTHON), options.python)
            return
        root = Root(cache / "linux-x86_64")
        toolchain = linux.toolchain_for(root.path)
        compiler = subprocess.check_output([toolchain.cxx, "--version"], text=True).splitlines()[0]
        fill(root, toolchain, linux.STEPS, sources, f"{REVISION} {compiler}")
        print(root.path)


try:
    main()
except subprocess.CalledProcessError as error:
    sys.exit(f"The recipe stopped: {error}")
