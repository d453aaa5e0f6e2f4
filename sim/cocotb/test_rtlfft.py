"""Drives each architecture from cocotb with cocotbext-axi, and compares every bit of its output with the model.

With Icarus Verilog on PATH, in a checkout:

    pip install . cocotb cocotbext-axi pytest
    pytest sim/cocotb
"""

import itertools
import json
import os
from pathlib import Path

import cocotb
import numpy as np
import pytest
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

import rtlfft


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def every_beat_is_the_models(dut):
    rng = np.random.default_rng(1)
    core = rtlfft.Core(**json.loads(os.environ["CORE"]))
    x = rng.integers(-2048, 2048, (6, 2 * core.points)).astype(float).view(complex)
    is_real = core.name == "real" or core.parameters.get("REAL_INPUT")
    x, settings = (x.real, {}) if is_real else (x, {"inverse": [0, 1, 1, 0, 0, 1]})
    if core.name == "framer":
        x = x.ravel()

    dut.rst.value = 1
    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    await ClockCycles(dut.clk, 2)
    # With one lane, each element of a frame is a whole beat.
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, byte_lanes=1)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, byte_lanes=1)
    source.set_pause_generator(itertools.cycle(rng.random(101) < 0.3))
    sink.set_pause_generator(itertools.cycle(rng.random(103) < 0.3))
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    for packet in core.pack(x, **settings):
        await source.send(AxiStreamFrame(packet.tdata, tuser=packet.tuser))
    for expected in core.expect(x, **settings):
        got = await sink.recv(compact=False)
        assert (list(got.tdata), got.tuser) == expected, core.unpack(got.tdata, got.tuser)


@pytest.mark.parametrize(
    "keywords",
    [
        {"core": "parallel", "points": 16, "radix": 4},
        {"core": "split-radix", "points": 16},
        {"core": "stream", "points": 128, "in_width": 12, "block_float": True},
        {"core": "stream", "points": 64, "lanes": 4},
        {"core": "iterative", "points": 64},
        {"core": "mixed", "points": 30},
        {"core": "dft", "points": 36},
        {"core": "float", "points": 16},
        {"core": "real", "points": 32, "lanes": 2},
        {"core": "spectrometer", "points": 16, "real_input": True},
        {"core": "framer", "points": 16, "real_input": True, "window": "hann", "hop": 6, "taps": 2},
        {"core": "overlap-add", "points": 16, "real_input": True, "window": "sine", "hop": 8},
        {"core": "transpose", "points": 8, "rows": 2},
    ],
    ids=str,
)
def test_core(keywords, tmp_path):
    core, runner = rtlfft.Core(**keywords), get_runner("icarus")
    core.export(tmp_path)
    runner.build(
        sources=[tmp_path / name for name in (tmp_path / "files.f").read_text().split()],
        hdl_toplevel=core.module,
        parameters=core.parameters,
        build_dir=tmp_path / "build",
        timescale=("1ns", "1ps"),
    )
    results = runner.test(
        hdl_toplevel=core.module, test_module=Path(__file__).stem, extra_env={"CORE": json.dumps(keywords)}
    )
    assert get_results(results) == (1, 0)
