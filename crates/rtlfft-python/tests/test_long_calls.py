"""Long calls let other threads run, and Ctrl-C stops them."""

import os
import signal
import subprocess
import sys
import threading
from functools import partial
from pathlib import Path

import numpy as np
import pytest

import rtlfft


@pytest.fixture(autouse=True)
def heed_ctrl_c():
    """A shell starts a background job with Ctrl-C ignored, and these tests would then never end."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


def assert_interrupted(call, when=lambda: None):
    """The signal comes from another Python thread, which must get the GIL during the call to send it."""
    entered = threading.Event()

    def interrupt():
        entered.wait()
        when()
        os.kill(os.getpid(), signal.SIGINT)

    def watch(frame, event, function):
        if event == "c_call" and function.__name__ == call.func.__name__:
            entered.set()

    thread, interval = threading.Thread(target=interrupt), sys.getswitchinterval()
    thread.start()
    # Only a call that gives the GIL up now lets that thread run.
    sys.setswitchinterval(1000)
    sys.setprofile(watch)
    try:
        with pytest.raises(KeyboardInterrupt):
            call()
    finally:
        sys.setprofile(None)
        sys.setswitchinterval(interval)
        thread.join()


def test_transform():
    assert_interrupted(partial(rtlfft.Core("iterative").transform, np.zeros((1 << 14, 1024), complex)))


def test_cosimulate():
    core = rtlfft.Core("iterative", points=8)
    assert core.cosimulate([0] * 8)
    # At this rate the run would take many minutes.
    slow = partial(core.cosimulate, np.zeros((1 << 20, 8), complex), stall=99)
    assert_interrupted(slow, partial(threading.Event().wait, 2))


def test_read_of_a_pipe_that_never_ends(tmp_path):
    os.mkfifo(tmp_path / "pipe.cs16")
    pipe, writers = tmp_path / "pipe.cs16", []
    assert_interrupted(partial(rtlfft.read, pipe), lambda: writers.append(os.open(pipe, os.O_WRONLY)))
    os.close(writers[0])


def test_the_command_ends_by_the_signal_and_leaves_no_file(tmp_path):
    line = ["sim", "--engine", "model", "--format", "cs16", "--input", "-", "--output", "out.npy"]
    with subprocess.Popen(
        [Path(sys.executable).with_name("rtlfft"), *line], cwd=tmp_path, stdin=subprocess.PIPE
    ) as run:
        run.stdin.write(bytes(1 << 22))
        run.stdin.flush()
        run.send_signal(signal.SIGINT)
        assert run.wait() == -signal.SIGINT
    assert not list(tmp_path.iterdir())
