"""Between the caller's arrays, of any type and shape, and the flat ones that Rust works on."""

import math
import warnings
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rtlfft._keywords import Settings, as_text

Flat = NDArray[np.complex128]


def _refuse(name: str, index: tuple[int, ...], cause: str) -> ValueError:
    return ValueError(f"{name}{[int(i) for i in index] or ''} {cause}")


def _first(flags: NDArray[np.bool_]) -> tuple[int, ...]:
    return tuple(np.argwhere(np.atleast_1d(flags))[0])[: flags.ndim]


def _is_number(value: Any) -> bool:
    try:
        complex(value)
    except (ValueError, TypeError, OverflowError):
        return False
    return isinstance(value, Number | np.bool_)


def as_complex(name: str, values: object, *, exactly: bool = True, within: tuple[int, ...] = ()) -> Flat:
    """Every integer that a core takes is exact as a complex128, and no other value becomes one on the way."""
    if isinstance(values, np.ma.MaskedArray) and np.any(values.mask):
        raise _refuse(name, within + _first(np.broadcast_to(values.mask, values.shape)), "is masked")
    try:
        array = np.asarray(values)
    except ValueError:
        raise _refuse(name, within, "has rows of different lengths") from None
    if array.dtype.kind not in "biufc":
        array = np.asarray(values, dtype=object)
        for index, value in np.ndenumerate(array):
            if not _is_number(value):
                raise _refuse(name, within + index, f"is no number that a core can take: {value!r:.40}")
    with np.errstate(over="ignore", invalid="ignore"):
        converted: Flat = np.require(array, np.complex128, ["C_CONTIGUOUS", "ALIGNED"])
    if exactly and array.dtype.char in "gGO":
        rounded = np.asarray((converted != array) & (converted == converted.round()) & np.isfinite(converted))
        if rounded.any():
            raise _refuse(
                name, within + _first(rounded), f"is no integer that a core can take: {array[_first(rounded)]}"
            )
    return converted


def _ragged_rows(x: object) -> list[Any] | None:
    """The frames of a list of frames that differ in length, or of an array of arrays."""
    is_nest = isinstance(x, np.ndarray) and x.dtype == object and x.ndim == 1
    if not (isinstance(x, list | tuple) or is_nest):
        return None
    rows = list(x)  # type: ignore[call-overload]
    if not all(isinstance(row, list | tuple | range) or np.ndim(row) > 0 for row in rows):
        return None
    return rows if rows and (is_nest or len({len(row) for row in rows}) > 1) else None


class Frames:
    """Frames end to end, with a setting of each kind for each. `shape` is that of the array of frames."""

    def __init__(self, x: object, settings: Settings, *, exactly: bool, stream: tuple[int, int] | None) -> None:
        if unknown := settings.keys() - Settings.__annotations__:
            raise ValueError(f"a frame has no setting {min(unknown)}")
        self.shape: tuple[int, ...]
        self.average = None if settings.get("average") is None else as_text(settings["average"])
        if stream:
            self._cut(as_complex("x", x, exactly=exactly), *stream)
        elif rows := _ragged_rows(x):
            frames = [as_complex("x", row, exactly=exactly, within=(number,)) for number, row in enumerate(rows)]
            if deep := [number for number, frame in enumerate(frames) if frame.ndim != 1]:
                raise _refuse("x", (deep[0],), "must be one frame, as the frames differ in length")
            self.shape, self.length, self.values = (len(frames),), 0, np.concatenate(frames)
            self.starts = np.cumsum([0, *map(len, frames)]).astype(np.uintp)
        else:
            array = as_complex("x", x, exactly=exactly)
            if array.ndim == 0:
                raise ValueError("x must be an array whose last axis is the frame, not one number")
            self.shape, self.length, self.values = array.shape[:-1], array.shape[-1], array.reshape(-1)
            self.starts = np.arange(math.prod(self.shape) + 1, dtype=np.uintp) * np.uintp(self.length)

        self.inverse = self._for_each("inverse", settings.get("inverse"))
        self.prefix = self._for_each("prefix", settings.get("prefix"))
        self.shift = self._for_each("shift", settings.get("shift"))
        self.peak_hold = bool(settings.get("peak_hold"))

    def _cut(self, samples: Flat, first: int, hop: int) -> None:
        """Into the pieces that each complete a frame, up to the last whole group of frames."""
        if samples.ndim != 1:
            raise ValueError(f"this core cuts a stream into frames itself, so x must have one axis, not {samples.ndim}")
        ends = np.arange(first, samples.size + 1, hop)
        group = max(int(self.average), 1) if self.average and self.average.isdecimal() else 1
        self.shape, self.length, self.values = (ends.size - ends.size % group,), first, samples
        self.starts = np.array([0, *ends[: self.shape[0]]], np.uintp)
        if left := samples.size - int(self.starts[-1]):
            # Level 5 is the caller of a core's method.
            message = f"the last {left} of x's {samples.size} samples complete no {'group' if group > 1 else 'frame'}"
            warnings.warn(f"{message}, so they give nothing", stacklevel=5)

    def _for_each(self, name: str, setting: object) -> Flat | None:
        if setting is None:
            return None
        values = as_complex(name, setting)
        try:
            return np.broadcast_to(values, self.shape).flatten()
        except ValueError:
            raise ValueError(f"{name} has the shape {values.shape}, and the frames have {self.shape}") from None

    def output_shape(self, batch: tuple[int, int]) -> tuple[int, ...]:
        """`batch` is the frames that go in together, and those that then come out."""
        groups = [frames // int(self.average or 1) // batch[0] * batch[1] for frames in self.shape[-1:]]
        return (*self.shape[:-1], *groups)


def framed(flat: NDArray[Any], starts: NDArray[np.uintp], shape: tuple[int, ...]) -> NDArray[Any]:
    """An array of frames of this shape. Frames that differ in length become an array of arrays."""
    lengths = np.diff(starts)
    if (lengths == lengths[0]).all():
        return flat.reshape(*shape, -1)
    nest = np.empty(lengths.size, object)
    for number, frame in enumerate(np.split(flat, starts[1:-1].astype(np.intp))):
        nest[number] = frame
    return nest.reshape(shape)
