"""What the examples' scripts share: their options, a run of the design under Icarus Verilog, and the verdict."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from string import Template

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

HERE = Path(__file__).resolve().parent
RTL = HERE.parent / "rtl"

Integers = NDArray[np.int64]


@dataclass(frozen=True)
class Port:
    name: str
    bits: int
    lanes: int = 1
    signed: bool = True


@dataclass(frozen=True)
class Design:
    """A top module in this folder. Beside these ports it has clk, rst, in_valid, in_ready and out_valid."""

    name: str
    inputs: Sequence[Port]
    outputs: Sequence[Port]
    cycles_per_beat: int = 1
    source_can_wait: bool = False


def _to_hex(ports: Sequence[Port], columns: Sequence[Integers]) -> str:
    """One line for each beat, with the first port's first lane in the low bits."""
    words, low = np.zeros(columns[0].size // ports[0].lanes, object), 0
    for port, values in zip(ports, columns, strict=True):
        for lane in values.reshape(-1, port.lanes).T:
            words += (lane.astype(object) & ((1 << port.bits) - 1)) << low
            low += port.bits
    return "".join(f"{word:x}\n" for word in words)


def _from_hex(ports: Sequence[Port], lines: Iterable[str]) -> list[Integers]:
    words, columns = np.array([int(line, 16) for line in lines], object), []
    for port in ports:
        lanes = [(words >> lane * port.bits) % (1 << port.bits) for lane in range(port.lanes)]
        values = np.stack(lanes, axis=1).astype(np.int64).ravel()
        columns.append(values - ((values >> (port.bits - 1) << port.bits) if port.signed else 0))
        words >>= port.bits * port.lanes
    return columns


class Example:
    """One run of a script."""

    def __init__(self, design: Design, description: str | None) -> None:
        parser = argparse.ArgumentParser(prog=design.name, description=description)
        parser.add_argument("--plot", type=Path, metavar="FILE", help="draw the result, as .png or .svg")
        parser.add_argument(
            "--testbench", type=Path, metavar="DIR", help="write a testbench that expects this run's results"
        )
        self._design, self._options, self._passed = design, parser.parse_args(), True
        if self._options.plot and self._options.plot.suffix.lower() not in (".png", ".svg"):
            parser.error(f"{self._options.plot}: a plot's name must end in .png or .svg")
        if not shutil.which("iverilog"):
            parser.error("iverilog is not on PATH. On Debian, run: apt-get install iverilog")

    def simulate(self, inputs: Sequence[Integers], beats: int, **parameters: int) -> list[Integers]:
        """Each output port's values in the first `beats` output beats. The input starts again if it runs out."""
        design, stimulus = self._design, _to_hex(self._design.inputs, inputs)
        files = {"tb.sv": self._testbench(stimulus, beats, parameters, checks=False), "in.hex": stimulus}
        sources = [RTL / name for name in (RTL / "rtlfft.f").read_text().split()] + [HERE / f"{design.name}.sv"]
        with tempfile.TemporaryDirectory() as folder:
            _write(Path(folder), files)
            _run(["iverilog", "-g2012", "-s", "tb", "-o", "tb.vvp", *map(str, sources), "tb.sv"], folder)
            _run(["vvp", "-n", "tb.vvp"], folder)
            results = Path(folder, "out.hex").read_text()
        if self._options.testbench and not parameters:
            files |= {"tb.sv": self._testbench(stimulus, beats, {}, checks=True), "out.hex": results}
            _write(self._options.testbench, files)
        return _from_hex(design.outputs, results.split())

    def _testbench(self, stimulus: str, beats: int, parameters: Mapping[str, int], *, checks: bool) -> str:
        design = self._design
        ports = [*design.inputs, *design.outputs]
        overrides = ", ".join(f".{name}({value})" for name, value in parameters.items())
        return Template((HERE / "harness_tb.sv.in").read_text()).substitute(
            design=f"{design.name} #({overrides})" if parameters else design.name,
            declarations="\n".join(f"  logic [{port.bits * port.lanes - 1}:0] {port.name};" for port in ports),
            inputs=", ".join(port.name for port in reversed(design.inputs)),
            outputs=", ".join(port.name for port in reversed(design.outputs)),
            in_bits=sum(port.bits * port.lanes for port in design.inputs),
            out_bits=sum(port.bits * port.lanes for port in design.outputs),
            in_beats=stimulus.count("\n"),
            out_beats=beats,
            cycles_per_beat=design.cycles_per_beat,
            source_can_wait=int(design.source_can_wait),
            checks=int(checks),
        )

    def report(self, finding: str, passed: bool | np.bool_) -> None:
        print(f"{'pass' if passed else 'FAIL'}  {finding}")
        self._passed &= bool(passed)

    def finish(self, figure: Figure) -> None:
        try:
            if self._options.plot:
                figure.savefig(self._options.plot, dpi=100, metadata={"Date": None})
        except OSError as error:
            _stop(str(error), 2)
        sys.exit(0 if self._passed else 1)


def _stop(message: str, status: int) -> None:
    print(message, file=sys.stderr)
    sys.exit(status)


def _write(folder: Path, files: Mapping[str, str]) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text)
    except OSError as error:
        _stop(str(error), 2)


def _run(command: Sequence[str], folder: str) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        _stop(done.stdout + done.stderr, 1)


def hann(length: int) -> NDArray[np.float64]:
    """The periodic window."""
    return np.asarray(np.hanning(length + 1)[:-1], np.float64)


def decibels(ratio: NDArray[np.float64] | np.float64) -> NDArray[np.float64]:
    """Of a ratio of powers."""
    return np.asarray(10 * np.log10(np.maximum(ratio, 1e-30)))
