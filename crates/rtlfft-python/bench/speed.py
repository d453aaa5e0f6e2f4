"""Prints the speed of `Core.transform` beside that of `numpy.fft.fft` on the same array, as a Markdown table."""

import timeit
from collections.abc import Callable
from functools import partial

import numpy as np

import rtlfft

SAMPLES = 1 << 23
CORES = [rtlfft.Core("stream"), rtlfft.Core("iterative"), rtlfft.Core("mixed", points=1200)]


def best_seconds(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, number=1, repeat=5))


def main() -> None:
    print("| million samples a second | `transform` | `numpy.fft.fft` | ratio |\n| --- | --- | --- | --- |")
    for core in CORES:
        components = np.random.default_rng(1).integers(-16384, 16384, (SAMPLES // core.points, 2 * core.points))
        x = components.astype(float).view(complex)
        ours, theirs = (
            x.size / 1e6 / best_seconds(work) for work in (partial(core.transform, x), partial(np.fft.fft, x))
        )
        print(f"| `{core!r}` | {ours:.0f} | {theirs:.0f} | {ours / theirs:.2f} |")


if __name__ == "__main__":
    main()
