"""The Python package against NVIDIA's module, and its memory over many calls.

Usage: python.py [REFERENCE TEST]...
"""

import pathlib
import statistics
import sys
import time

import flip_evaluator as nvidia
import flipside
import numpy as np
from flipside import flip_evaluator as flip


def seconds(module, *arguments):
    start = time.perf_counter()
    module.evaluate(*arguments)
    return time.perf_counter() - start


def race(name, reference, test, mode):
    ours, theirs = [], []
    for _ in range(5):
        theirs.append(seconds(nvidia, reference, test, mode))
        ours += [seconds(flip, reference, test, mode) for _ in range(5)]
    ours, theirs = statistics.median(ours), statistics.median(theirs)
    size = f"{reference.shape[1]}x{reference.shape[0]}"
    print(
        f"{name}, {size} {mode}: {1000 * ours:.0f} ms against {1000 * theirs:.0f} ms, {theirs / ours:.1f} times faster"
    )


def resident_megabytes():
    return int(pathlib.Path("/proc/self/status").read_text().split("VmRSS:")[1].split()[0]) / 1024


def main():
    pair = np.random.default_rng(1).random((2, 256, 256, 3), np.float32)
    for call in range(1, 10_001):
        if call % 2:
            flip.evaluate(*pair, "LDR")
        else:
            flipside.compare(*pair, encoding="srgb")
        if call in (100, 1000, 10_000):
            print(f"After {call} calls at 256x256: {resident_megabytes():.1f} MB")
    for reference, test in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
        race(pathlib.Path(test).name, flip.load(reference), flip.load(test), "HDR" if test.endswith(".exr") else "LDR")
    if len(sys.argv) == 1:
        race("Noise", *np.random.default_rng(1).random((2, 1080, 1920, 3), np.float32), "LDR")


main()
