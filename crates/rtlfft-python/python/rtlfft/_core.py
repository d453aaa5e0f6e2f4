"""A core and its parameters."""

from __future__ import annotations

import html
import operator
import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rtlfft import _native
from rtlfft._arrays import Frames, as_complex, framed
from rtlfft._keywords import Settings, as_text, as_texts
from rtlfft._parameters import Parameters
from rtlfft._results import Cosimulation, Packet, Result, Unpacked

if TYPE_CHECKING:
    from typing_extensions import Unpack

Samples = ArrayLike | Iterable[ArrayLike]


class Core:
    """One of the cores, with the command's options as keywords. A bad one raises ValueError.

    `rtl` is an edited copy of `rtl/`, for `cosimulate` and `export`.

    >>> Core("iterative", points=256, in_width=12).parameters["OUT_WIDTH"]
    12
    """

    def __init__(
        self, core: str | None = None, *, rtl: str | os.PathLike[str] | None = None, **parameters: Unpack[Parameters]
    ) -> None:
        self._rtl = None if rtl is None else os.path.abspath(rtl)
        self._core = _native.Core(None if core is None else str(core), as_texts(parameters), self._rtl)

    @property
    def name(self) -> str:
        """As the command's `--core` has it."""
        return self._core.name

    @property
    def points(self) -> int:
        """The transform's size, or its largest with `runtime_size`."""
        return self._core.points

    @property
    def module(self) -> str:
        """Its SystemVerilog module."""
        return self._core.module

    @property
    def parameters(self) -> dict[str, int]:
        """Each of that module's parameters, as an instance or a cocotb runner takes them."""
        return dict(self._core.parameters)

    @property
    def latency(self) -> int:
        """Cycles from the first input beat to the first output beat, for a full frame with no prefix or stall."""
        return self._core.latency

    @property
    def period(self) -> int:
        """Cycles from one such frame to the next."""
        return self._core.period

    @property
    def gain(self) -> float | None:
        """The values over `numpy.fft.fft(x)` at the fixed shift. Only a transform with a fixed shift has one."""
        return self._core.gain

    def transform(self, x: Samples, **settings: Unpack[Settings]) -> Result:
        """The bits that the core gives for `x`, from the model.

        The last axis of `x` is a frame of integers, as it is on the port: behind any prefix that the core strips, and
        with its channels interleaved. Its length is its size, and a list may hold frames of different sizes. A real
        signal's bins number N/2 + 1, as in numpy. Anything that the core could not be given raises ValueError.
        The floating-point core takes any numbers, which are rounded to `complex64`, and gives that type.

        `inverse`, `prefix` and `shift` are one value, or one for each frame. A spectrometer takes `average`, the
        frames along the last axis but one that make each spectrum, and `peak_hold`.

        A framer, and a spectrometer with `hop` or `taps`, take one stream with one axis, and give an array of frames.
        Samples at the end that complete no frame get a warning. An overlap-add gives a row of `hop` samples for each
        frame. A transpose exchanges the last two axes.
        """
        frames = self._frames(x, settings)
        starts, values, saturated, shifts, units = self._core.transform(frames)
        shape, packets = frames.output_shape(self._core.batch), self._core.batch[1]
        return Result(
            self._framed(frames, self._typed(values), starts),
            self._framed(frames, saturated, starts),
            shifts.astype(np.int64).repeat(packets).reshape(shape),
            units.repeat(packets).reshape(shape),
        )

    def cosimulate(
        self, x: Samples, *, pause: int = 0, stall: int = 0, seed: int = 0, **settings: Unpack[Settings]
    ) -> Cosimulation:
        """Runs the same frames through the RTL under Verilator, which is installed and built on first use.

        The source is idle on `pause` percent of the cycles, and the sink applies backpressure on `stall` percent,
        drawn from `seed`. A core that is wrong gives a result that has not `passed`, and a tool that is missing or
        fails raises RuntimeError.
        """
        frames = self._frames(x, settings)
        starts, values, figures = self._core.cosimulate(frames, as_text(pause), as_text(stall), as_text(seed))
        return Cosimulation(values=self._framed(frames, self._typed(values), starts), **figures)

    def quantize(self, x: ArrayLike, full_scale: float = 1.0, *, clip: bool = False) -> NDArray[Any]:
        """The nearest input integers, with ties to even, where `full_scale` maps to 2^(in_width - 1).

        A component below -full_scale, or at or above full_scale, raises ValueError unless `clip` allows it.
        So does the floating-point core, which takes its input as it is.
        """
        if self._core.has_floats:
            raise ValueError(f"the {self.name} core takes floats as they are, so there is nothing to quantize")
        values = as_complex("x", x, exactly=False)
        integers = self._core.quantize(values.reshape(-1), values.shape, full_scale, bool(clip)).reshape(values.shape)
        return integers if np.iscomplexobj(x) or integers.imag.any() else integers.real.copy()

    quantise = quantize
    """The same, in the British spelling."""

    def pack(self, x: Samples, **settings: Unpack[Settings]) -> list[Packet]:
        """The frames of `x` as they go into `s_axis`, with their settings in `tuser`."""
        return self._packets(self._frames(x, settings), is_output=False)

    def expect(self, x: Samples, **settings: Unpack[Settings]) -> list[Packet]:
        """The frames that must then come out of `m_axis`, with their flags and bins in `tuser`."""
        return self._packets(self._frames(x, settings), is_output=True)

    def unpack(self, tdata: Iterable[SupportsIndex], tuser: Iterable[SupportsIndex]) -> Unpacked:
        """The values and the flags in beats from `m_axis`, each given as an integer or as cocotb's value of one."""
        beat_bytes = self._core.tdata_bytes[1]
        data, users = _words("tdata", tdata, 8 * beat_bytes), _words("tuser", tuser, 32)
        if len(data) != len(users):
            raise ValueError(f"tdata has {len(data)} beats, and tuser {len(users)}")
        fields = self._core.unpack(b"".join(word.to_bytes(beat_bytes, "little") for word in data), users)
        return Unpacked(**fields | {"values": self._typed(fields["values"])})

    def export(self, out: str | os.PathLike[str], *, name: str | None = None, force: bool = False) -> list[Path]:
        """Writes the RTL, an example and a testbench into `out`, as `rtlfft export` does, and returns their paths.

        With `name` it is an IP block for the vendors' tools. Files that are there and differ raise OSError, unless
        `force` replaces them.
        """
        return [Path(out, path) for path in self._core.export(out, name, bool(force))]

    def _frames(self, x: Samples, settings: Settings) -> Frames:
        return Frames(x, settings, exactly=not self._core.has_floats, stream=self._core.stream)

    def _typed(self, values: NDArray[np.complex128]) -> NDArray[Any]:
        if self._core.has_floats:
            return values.astype(np.complex64)
        return values.real.copy() if self._core.gives_real_values else values

    def _framed(self, frames: Frames, flat: NDArray[Any], starts: NDArray[np.uintp]) -> NDArray[Any]:
        shape = frames.output_shape(self._core.batch)
        return framed(flat, starts, shape) if flat.size else flat.reshape(*shape, self._core.output_length(frames))

    def _packets(self, frames: Frames, *, is_output: bool) -> list[Packet]:
        step, packets = self._core.tdata_bytes[is_output], list[Packet]()
        for data, tuser in self._core.pack(frames, is_output):
            tdata = [int.from_bytes(data[at : at + step], "little") for at in range(0, len(data), step)]
            beats = len(tuser) // (self._core.batch[1] if is_output else 1)
            packets += [Packet(tdata[at : at + beats], tuser[at : at + beats]) for at in range(0, len(tuser), beats)]
        return packets

    def _keywords(self) -> dict[str, Any]:
        words = self._core.options.split()
        texts = {option[2:].replace("-", "_"): text for option, text in zip(words[2::2], words[3::2], strict=True)}
        keywords: dict[str, Any] = {name: int(text) if text.isdigit() else text for name, text in texts.items()}
        return keywords | ({"rtl": self._rtl} if self._rtl else {})

    def __repr__(self) -> str:
        keywords = "".join(f", {name}={value!r}" for name, value in self._keywords().items())
        return f"rtlfft.Core({self.name!r}{keywords})"

    def _repr_html_(self) -> str:
        figures = {"module": self.module, "latency, cycles": self.latency, "period, cycles": self.period}
        rows = figures | ({"gain": f"1/{1 / self.gain:.0f}"} if self.gain else {}) | self.parameters
        cells = "".join(f"<tr><th>{name}</th><td>{value}</td></tr>" for name, value in rows.items())
        return f"<table><caption><code>{html.escape(repr(self))}</code></caption>{cells}</table>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Core) and repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))

    def __reduce__(self) -> tuple[partial[Core], tuple[str]]:
        return partial(Core, **self._keywords()), (self.name,)


def _words(name: str, beats: Iterable[Any], bits: int) -> list[int]:
    words = []
    for number, beat in enumerate(beats):
        try:
            words.append(operator.index(beat))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name}[{number}] is no integer: {error}") from None
        if not 0 <= words[-1] < 1 << bits:
            raise ValueError(f"{name}[{number}] is {words[-1]:#x}, which does not fit the port's {bits} bits")
    return words
