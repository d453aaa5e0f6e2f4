"""The keywords of `Core`'s methods and of `read`, for editors and type checkers. Their rules are all in Rust."""

import builtins
import os
from collections.abc import Mapping
from numbers import Integral
from typing import TypedDict

import numpy as np
from numpy.typing import ArrayLike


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
    offset: builtins.float
    packed: str
    float: bool
    imag: str | os.PathLike[str]
    clock: str
    channels: int
    in_width: int


def as_text(value: object) -> str:
    """A value as it would stand on the command line."""
    if isinstance(value, Integral | np.bool_):
        return str(int(value))
    return ",".join(map(as_text, value)) if isinstance(value, list | tuple) else str(value)


def as_texts(keywords: Mapping[str, object]) -> list[tuple[str, str]]:
    return [(name, as_text(value)) for name, value in keywords.items() if value is not None]
