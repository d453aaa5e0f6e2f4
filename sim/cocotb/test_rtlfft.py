"""Drives each architecture from cocotb with cocotbext-axi, and checks it against numpy.

With Icarus Verilog on PATH:

    pip install cocotb cocotbext-axi numpy pytest
    pytest sim/cocotb
"""

import itertools
from pathlib import Path

import cocotb
import numpy as np
import pytest
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

RTL = Path(__file__).resolve().parents[2] / "rtl"
INVERSE = 1  # in tuser, on both ports


def to_bytes(samples):
    """At the default 16 bits, tdata is little-endian int16: real, then imaginary."""
    return samples.view(float).astype("<i2").tobytes()


def from_bytes(data):
    return np.frombuffer(bytes(data), "<i2").astype(float).view(complex)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_match_numpy(dut):
    rng = np.random.default_rng(1)
    size = 2 ** int(dut.LOG2_N.value)

    dut.rst.value = 1
    Clock(dut.clk, 10, unit="ns").start(start_high=False)
    await ClockCycles(dut.clk, 2)
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk)
    source.set_pause_generator(itertools.cycle(rng.random(101) < 0.3))
    sink.set_pause_generator(itertools.cycle(rng.random(103) < 0.3))
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    frames = rng.integers(-16384, 16384, (6, 2 * size)).astype(float).view(complex)
    directions = [0, INVERSE, INVERSE, 0, 0, INVERSE]
    for samples, direction in zip(frames, directions, strict=True):
        await source.send(AxiStreamFrame(to_bytes(samples), tuser=direction))

    for samples, direction in zip(frames, directions, strict=True):
        result = await sink.recv(compact=False)
        exact = np.fft.ifft(samples) if direction else np.fft.fft(samples) / size
        assert np.abs((from_bytes(result.tdata) - exact).view(float)).max() < 1.5
        assert all(user & 0xFF == direction for user in result.tuser)


@pytest.mark.parametrize(
    ("module", "parameters"),
    [
        ("rtlfft_parallel", {"LOG2_N": 4, "RADIX": 4}),
        ("rtlfft_split_radix", {"LOG2_N": 4}),
        ("rtlfft_stream", {"LOG2_N": 7}),
        ("rtlfft_stream", {"LOG2_N": 6, "LANES": 4}),
        ("rtlfft_iterative", {"LOG2_N": 6}),
    ],
)
def test_core(module, parameters, tmp_path):
    runner = get_runner("icarus")
    runner.build(
        sources=[RTL / name for name in (RTL / "rtlfft.f").read_text().split()],
        hdl_toplevel=module,
        parameters=parameters,
        build_dir=tmp_path,
        timescale=("1ns", "1ps"),
    )
    tests, failures = get_results(runner.test(hdl_toplevel=module, test_module=Path(__file__).stem))
    assert (tests, failures) == (1, 0)
