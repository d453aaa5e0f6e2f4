"""The keywords of `Core`, its methods and `read`, for editors and type checkers. Their rules are all in Rust."""

from collections.abc import Mapping
from numbers import Integral
from typing import TypedDict

import numpy as np
from numpy.typing import ArrayLike


class Parameters(TypedDict, total=False):
    points: int
    in_width: int
    out_width: int
    shift: int
    twiddle_width: int
    guard_bits: int
    multipliers: int
    radix: int
    in_place: int
    natural_output: int
    lanes: int
    runtime_size: int
    cyclic_prefix: int
    group_stages: int
    block_float: int
    runtime_shift: int
    min_shift: int
    dc_centred: int
    strip_prefix: int
    channels: int
    inverse: int
    iterative: int
    window: str
    real_input: int
    max_log2_frames: int
    decibels: int
    dsp_width: int


class Settings(TypedDict, total=False):
    inverse: ArrayLike | None
    prefix: ArrayLike | None
    shift: ArrayLike | None
    average: int | None
    peak_hold: bool


class FileOptions(TypedDict, total=False):
    format: str
    columns: str | int
    valid: str | int
    channel: int
    iq: bool
    variable: str
    flatten: bool
    base: int
    bits: int
    unsigned: bool
    offset: float
    packed: str
    channels: int
    in_width: int


def as_text(value: object) -> str:
    """A value as it would stand on the command line."""
    if isinstance(value, Integral | np.bool_):
        return str(int(value))
    return ",".join(map(as_text, value)) if isinstance(value, list | tuple) else str(value)


def as_texts(keywords: Mapping[str, object]) -> list[tuple[str, str]]:
    return [(name, as_text(value)) for name, value in keywords.items() if value is not None]
