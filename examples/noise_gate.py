"""Plays audio through noise_gate.sv, with a sample every 128 cycles, and compares the result with numpy's."""

import numpy as np
from harness import Design, Example, Integers, Port, decibels, hann
from matplotlib.figure import Figure
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

POINTS, HOP, RATE = 256, 128, 48000
THRESHOLD = 2048  # the design's default

example = Example(Design("noise_gate", [Port("sample", 16)], [Port("gated", 16)], cycles_per_beat=128), __doc__)
random = np.random.default_rng(1)


def gate(x: Integers) -> NDArray[np.float64]:
    window = np.sqrt(hann(POINTS))
    bins = np.fft.rfft(sliding_window_view(x, POINTS)[::HOP] * window)
    level = np.maximum(np.abs(bins.real), np.abs(bins.imag)) / 16  # the design's first transform has a shift of 4
    level[:, [0, -1]] = level[:, [0, -1]].max(axis=1, keepdims=True)  # these two bins share a word
    y = np.zeros(len(x))
    for number, segment in enumerate(np.fft.irfft(np.where(level < THRESHOLD, bins / 16, bins)) * window):
        y[number * HOP :][:POINTS] += segment
    return y[:-HOP]


def ratio_db(signal: NDArray[np.float64] | Integers, other: Integers) -> float:
    """The first hop is left out. It comes from one frame alone, so it fades in."""
    wanted, got = signal[HOP : len(other)], other[HOP : len(signal)]
    return float(decibels(np.sum(wanted**2) / np.sum((got - wanted) ** 2)))


noise = random.integers(-16384, 16384, 4 * HOP)
[returned] = example.simulate([noise], len(noise) - HOP, THRESHOLD=0)
sqnr = ratio_db(noise, returned)
example.report(f"with unit gains, half-scale noise comes back with an SQNR of {sqnr:.1f} dB", sqnr >= 70)

time = np.arange(6 * HOP) / RATE
clean = 9000 * np.sin(2 * np.pi * 880 * time) + 4000 * np.sin(2 * np.pi * 3520 * time)
noisy = np.rint(clean + random.normal(0, 1000, time.size)).astype(np.int64)
[gated] = example.simulate([noisy], len(noisy) - HOP)
sqnr, before, after = ratio_db(gate(noisy), gated), ratio_db(clean, noisy), ratio_db(clean, gated)
example.report(f"with the gate on, the output is numpy's with an SQNR of {sqnr:.1f} dB", sqnr >= 70)
example.report(f"the gate lifts two tones from {before:.1f} dB above the noise to {after:.1f} dB", after > before + 6)

figure = Figure(figsize=(8, 5), layout="constrained")
in_time, in_frequency = figure.subplots(2)
for name, signal in [("input", noisy[HOP : len(gated)]), ("output of the RTL", gated[HOP:])]:
    in_time.plot(1000 * time[:HOP], signal[:HOP], label=name)
    spectrum = np.abs(np.fft.rfft(signal * hann(len(signal)))) * 4 / len(signal) / 32768
    in_frequency.plot(np.fft.rfftfreq(len(signal), 1000 / RATE), decibels(spectrum**2))
in_time.set(xlabel="time, ms", ylabel="sample", title="Two tones in noise, before and after the gate")
in_time.legend(loc="upper right")
in_frequency.set(xlabel="frequency, kHz", ylabel="dBFS", ylim=(-100, 0))
example.finish(figure)
