"""Sends 16-QAM through uplink.sv, with another allocation on every symbol, and measures the error vector magnitude."""

import numpy as np
from harness import Design, Example, Port, decibels
from matplotlib.figure import Figure

# Each OFDM symbol's resource blocks of 12 subcarriers, and the first of them among the 25 of a 5 MHz carrier.
ALLOCATIONS = [(25, 0), (1, 24), (6, 3), (15, 10), (2, 0), (9, 8), (20, 1), (3, 12)]
LOWEST_SUBCARRIER, STEP = 256 - 150, 3000

inputs = [Port("symbol", 16, lanes=2), Port("in_last", 1), Port("size", 9), Port("first", 9)]
example = Example(Design("uplink", inputs, [Port("despread", 24, lanes=2)], source_can_wait=True), __doc__)

sizes = np.array([12 * blocks for blocks, _ in ALLOCATIONS])
firsts = np.array([LOWEST_SUBCARRIER + 12 * first for _, first in ALLOCATIONS])
sent = STEP * np.random.default_rng(1).choice([-3, -1, 1, 3], (sizes.sum(), 2))
is_last = np.concatenate([np.arange(size) == size - 1 for size in sizes]).astype(np.int64)

[words] = example.simulate([sent, is_last, sizes.repeat(sizes), firsts.repeat(sizes)], len(sent))

# The two DFTs multiply by the size. Each shifts one bit less for each halving of it, and never by less than 0.
halvings = 9 - np.ceil(np.log2(sizes))
gains = sizes / 2 ** (np.maximum(7 - halvings, 0) + np.maximum(2 - halvings, 0))
received = words.reshape(-1, 2) / gains.repeat(sizes)[:, np.newaxis]

starts = np.cumsum(sizes)[:-1]
for size, first, ideal, got in zip(sizes, firsts, np.split(sent, starts), np.split(received, starts), strict=True):
    error = np.sum((got - ideal) ** 2) / np.sum(ideal**2)
    finding = (
        f"{size:3} subcarriers from {first - 256:4}: the EVM is {100 * error**0.5:.3f}%, or {decibels(error):.1f} dB"
    )
    example.report(finding, error**0.5 < 0.001)

figure = Figure(figsize=(8, 4), layout="constrained")
constellation, errors = figure.subplots(1, 2)
constellation.plot(*(received / STEP).T, ".")
constellation.set(xlabel="I", ylabel="Q", title="The received symbols", aspect="equal")
errors.plot(*((received - sent) / STEP).T, ".", markersize=3)
errors.set(xlabel="I", ylabel="Q", title="Their errors, magnified", aspect="equal")
example.finish(figure)
