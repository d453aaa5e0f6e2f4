"""Sends a tone midway between two channels through filter_bank.sv, with four taps and with a plain Hann window."""

import numpy as np
from harness import Design, Example, Port, decibels, hann
from matplotlib.figure import Figure
from numpy.lib.stride_tricks import sliding_window_view

POINTS, CHANNELS, FRAMES, TAPS = 512, 256, 4, 4
TONE = 100.5

outputs = [Port("decibels", 16, lanes=4), Port("out_last", 1)]
example = Example(Design("filter_bank", [Port("adc_beat", 16, lanes=8)], outputs), __doc__)

# The first spectrum is of the tone alone. Noise follows, because reversed taps would give that tone the same power.
tone = 32000 * np.cos(2 * np.pi * TONE * np.arange((FRAMES + TAPS - 1) * POINTS) / POINTS)
noise = np.random.default_rng(1).uniform(-16000, 16000, FRAMES * POINTS)
x = np.rint(np.concatenate([tone, noise])).astype(np.int64)
distance = np.arange(CHANNELS) - TONE

figure = Figure(figsize=(8, 4), layout="constrained")
axes = figure.subplots()
leakage = {}
for taps, name, parameters in [(1, "a plain Hann window", {"TAPS": 1}), (TAPS, f"{TAPS} taps", {})]:
    words, _ = example.simulate([x], 2 * CHANNELS // 4, **parameters)
    levels = words.reshape(2, CHANNELS) / 128

    length = taps * POINTS
    h = hann(length) * (np.sinc(np.arange(length) / POINTS - taps / 2) if taps > 1 else 1)
    weighted = sliding_window_view(x / 32768, length)[::POINTS][: 2 * FRAMES] * h
    frames = weighted.reshape(2, FRAMES, taps, POINTS).sum(axis=2)
    exact = np.sqrt(np.mean(np.abs(np.fft.rfft(frames)[..., :CHANNELS] / POINTS) ** 2, axis=1))
    difference = np.abs(10 ** (levels / 20) - exact) - exact * (10 ** (0.02 / 20) - 1)
    worst = float(decibels(difference.max() ** 2))
    example.report(f"{name}: beyond 0.02 dB of rounding, the channels are numpy's to {worst:.0f} dBFS", worst < -110)

    from_peak = levels[0] - levels[0].max()
    leakage[taps] = -from_peak[np.abs(distance) >= 2].max()
    axes.plot(distance, from_peak, ".-", label=name)

finding = (
    f"two or more channels from the tone, {TAPS} taps are {leakage[TAPS]:.1f} dB down, and Hann {leakage[1]:.1f} dB"
)
example.report(finding, leakage[TAPS] >= 60)

axes.set(xlabel="channels from the tone", ylabel="dB from the strongest channel", xlim=(-16, 16), ylim=(-120, 5))
axes.set_title("The leakage of a tone midway between two channels, from the RTL")
axes.legend()
axes.grid()
example.finish(figure)
