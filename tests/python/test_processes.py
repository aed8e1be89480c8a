"""Threads, forks, signals and memory. Each case has an interpreter of its own, so that a hang fails only that."""

import subprocess
import sys
import textwrap

import pytest
from conftest import ORBIT, oiiotool

PRELUDE = """
import multiprocessing, os, signal, sys, threading, time
import numpy as np
import flipside
from flipside import flip_evaluator as flip
a, b = np.random.default_rng(1).integers(0, 255, (2, 200, 300, 3), np.uint8)

def endless():
    # Hours of work, so a call that returns was stopped.
    big = np.random.default_rng(1).random((2, 3000, 3000), np.float32)
    flipside.compare(*big, encoding="linear", metrics="flip", pixels_per_degree=1000, num_exposures=128)
"""


def run(code, *arguments):
    command = [sys.executable, "-B", "-c", PRELUDE + textwrap.dedent(code), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=240)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_threads_get_the_same_numbers():
    code = """
    from concurrent.futures import ThreadPoolExecutor
    with ThreadPoolExecutor(6) as pool:
        print(len({*pool.map(lambda _: flipside.compare(a, b)["flip.mean"], range(48))}))
    """
    assert run(code) == "1"


def test_other_threads_run_and_ctrl_c_stops_the_work():
    code = """
    def interrupt():
        # This loop needs the GIL, and only the engine can use up that much time.
        while time.process_time() - time.thread_time() < start + 1:
            time.sleep(0.01)
        os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    start = time.process_time()
    threading.Thread(target=interrupt).start()
    try:
        endless()
    except KeyboardInterrupt:
        print("stopped", flipside.compare(a, a).identical)
    """
    assert run(code) == "stopped True"


def test_the_interpreter_can_end_while_a_daemon_is_at_work():
    code = """
    def repeat():
        while True:
            flipside.compare(a, b)
    for work in (endless, repeat):
        threading.Thread(target=work, daemon=True).start()
    time.sleep(0.5)
    print("done")
    """
    assert run(code) == "done"


@pytest.mark.parametrize("name", ["piz.exr", "helper.dpx"])
def test_forked_workers_read_and_score_while_the_parent_does(tmp_path, name):
    oiiotool(ORBIT / "test/orbit.0001.exr", "--compression", "piz", "-o", tmp_path / name)
    code = """
    def work(_=None):
        pixels = flipside.read(sys.argv[1])
        return flipside.compare(pixels, pixels[::-1], metrics="flip", mode="ldr", threads=4)["flip.mean"]
    def repeat():
        while not finished:
            means.add(work())
    finished, means = False, {work()}
    busy = threading.Thread(target=repeat)
    busy.start()
    for _ in range(4):
        with multiprocessing.get_context("fork").Pool(2) as pool:
            means.update(pool.map(work, range(4)))
    finished = True
    busy.join()
    if os.fork() == 0:
        sys.exit(work() not in means)
    print(len(means), os.wait()[1])
    """
    assert run(code, tmp_path / name) == "1 0"


def test_calls_leave_nothing_behind():
    """The benchmark shows the memory. Here no call may leave an object, a thread or a file."""
    code = """
    import gc
    small = a[:40, :40], b[:40, :40]
    def counts():
        for _ in range(100):
            flip.evaluate(*small, "LDR")
            flipside.compare(*small).maps["flip"].sum()
            try:
                flipside.compare(small[0], a)
            except flipside.Error:
                pass
        gc.collect()
        time.sleep(0.1)
        handles = [len(os.listdir("/proc/self/" + kind)) for kind in ("fd", "task")]
        return np.array([sys.getrefcount(small[0]), len(gc.get_objects()), *handles])
    counts()  # Whatever is made once is made by now.
    before = counts()
    for _ in range(3):
        after = counts()
    print(*(after - before))
    """
    assert run(code) == "0 0 0 0"


def test_no_window_library_is_loaded():
    code = """
    flipside.compare(a, b)
    maps = open("/proc/self/maps").read()
    print([name for name in ("Qt6Core", "Qt6Gui", "libX11", "libEGL") if name in maps])
    """
    assert run(code) == "['Qt6Core']"
