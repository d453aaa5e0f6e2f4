"""What a `Core` gives back."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


def _times(values: NDArray[Any], units: NDArray[np.float64]) -> NDArray[Any]:
    """Each component is scaled alone, because a complex product would turn an infinity into NaN."""
    product = values.copy()
    product.real *= units
    if np.iscomplexobj(product):
        product.imag *= units
    return product


@dataclass(frozen=True, eq=False)
class Result:
    """The model's output. Its last axis is the frame, and frames that differ in length are an array of arrays."""

    values: NDArray[Any]
    """The core's integers, in natural or centred order, after any added prefix. A spectrometer's are P, or 1/128 dB."""
    saturated: NDArray[Any]
    """For each value, whether a component saturated."""
    shifts: NDArray[np.int64]
    """Each frame was divided by 2 to this power. A spectrometer's are 0."""
    _units: NDArray[np.float64] = field(repr=False)

    @cached_property
    def scaled(self) -> NDArray[Any]:
        """The values as `numpy.fft.fft(x)` or `ifft(x)` would give them. A spectrometer's are P, or decibels.

        A block's are in the units of its input.
        """
        if self.values.dtype != object:
            return _times(self.values, self._units[..., np.newaxis])
        frames = np.empty_like(self.values)
        for index, frame in np.ndenumerate(self.values):
            frames[index] = _times(frame, self._units[index])
        return frames


@dataclass(frozen=True, eq=False)
class Cosimulation:
    """A run of the RTL, compared with the model bit for bit and with rustfft. It is true if it passed."""

    failure: str | None
    """The first check that failed, with its frame, its bin and both values."""
    frames: int
    """The input frames that were judged."""
    model_mismatches: int
    rms_error_lsb: float
    max_error_lsb: float
    sqnr_db: float | None
    """None if there is no error, or no signal."""
    saturated_samples: int
    latency: int | None
    """In cycles, with no idle cycles and no backpressure. None if the core ran too badly to have one."""
    period: int | None
    values: NDArray[Any] = field(repr=False)
    """What the RTL gave, laid out as `Result.values`. A frame that never came is NaN."""

    @property
    def passed(self) -> bool:
        return self.failure is None

    def __bool__(self) -> bool:
        return self.passed


class Packet(NamedTuple):
    """One frame on a port, with an integer for each beat. `tlast` is high on the last."""

    tdata: list[int]
    tuser: list[int]


@dataclass(frozen=True, eq=False)
class Unpacked:
    """Output beats, in the order in which they came. Each field but `values` has an element for each beat."""

    values: NDArray[Any]
    """Each beat's samples in turn. A real signal's bin N/2 is still the imaginary component of bin 0."""
    index: NDArray[np.int64]
    """The bin in the beat's lowest sample. With channels, it is bin * channels + channel."""
    inverse: NDArray[np.bool_]
    saturated: NDArray[np.bool_]
    bad_frame: NDArray[np.bool_]
    """On a last beat: the frame's `tlast` or one of its settings was wrong."""
    shift: NDArray[np.int64]
    """With `block_float` or `runtime_shift`, and otherwise 0."""
