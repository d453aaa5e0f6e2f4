"""Sends a tone midway between two channels through filter_bank.sv, with four taps and with a plain Hann window."""

import numpy as np
from harness import Design, Example, Port, decibels, hann
from matplotlib.figure import Figure
from numpy.lib.stride_tricks import sliding_window_view

POINTS, CHANNELS, FRAMES, TAPS = 512, 256, 4, 4
TONE = 100.5

outputs = [Port("decibels", 16, lanes=4), Port("out_last", 1)]
example = Example(Design("filter_bank", [Port("adc_beat", 16, lanes=8)], outputs), __doc__)

x = np.rint(32000 * np.cos(2 * np.pi * TONE * np.arange((FRAMES + TAPS) * POINTS) / POINTS)).astype(np.int64)
distance = np.arange(CHANNELS) - TONE

figure = Figure(figsize=(8, 4), layout="constrained")
axes = figure.subplots()
leakage = {}
for taps, name, parameters in [(1, "a plain Hann window", {"TAPS": 1}), (TAPS, f"{TAPS} taps", {})]:
    words, _ = example.simulate([x], CHANNELS // 4, **parameters)
    level = words / 128

    length = taps * POINTS
    h = hann(length) * (np.sinc(np.arange(length) / POINTS - taps / 2) if taps > 1 else 1)
    frames = (sliding_window_view(x / 32768, length)[::POINTS][:FRAMES] * h).reshape(FRAMES, taps, POINTS).sum(axis=1)
    exact = np.sqrt(np.mean(np.abs(np.fft.rfft(frames)[:, :CHANNELS] / POINTS) ** 2, axis=0))
    difference = np.abs(10 ** (level / 20) - exact) - exact * (10 ** (0.02 / 20) - 1)
    worst = float(decibels(difference.max() ** 2))
    example.report(f"{name}: beyond 0.02 dB of rounding, the channels are numpy's to {worst:.0f} dBFS", worst < -110)

    leakage[taps] = level.max() - level[np.abs(distance) >= 2].max()
    axes.plot(distance, level - level.max(), ".-", label=name)

finding = (
    f"two or more channels from the tone, {TAPS} taps are {leakage[TAPS]:.1f} dB down, and Hann {leakage[1]:.1f} dB"
)
example.report(finding, leakage[TAPS] >= 60)

axes.set(xlabel="channels from the tone", ylabel="dB from the strongest channel", xlim=(-16, 16), ylim=(-120, 5))
axes.set_title("The leakage of a tone midway between two channels, from the RTL")
axes.legend()
axes.grid()
example.finish(figure)
