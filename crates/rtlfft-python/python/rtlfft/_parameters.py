"""The keywords of `Core`, for editors and type checkers. `cargo xtask generate` writes this file."""

from typing import TypedDict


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
    dc_centered: int
    strip_prefix: int
    channels: int
    inverse: int
    iterative: int
    window: str | int
    real_input: int
    max_log2_frames: int
    decibels: int
    dsp_width: int
    scale_inverse: int
    max_shift: int
    reuse: int
    hop: int
    taps: int
    rows: int
