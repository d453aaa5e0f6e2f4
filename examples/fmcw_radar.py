"""Sends the echoes of two targets through fmcw_radar.sv, and compares its range-Doppler map with numpy's."""

import numpy as np
from harness import Design, Example, Port, decibels, hann
from matplotlib.figure import Figure

SAMPLES, CHIRPS, RANGES = 256, 64, 128
# The range bin, the Doppler bin and the amplitude of each.
TARGETS = [(30, 11, 16000), (85, -20, 400)]

outputs = [Port("range_bin", 7, signed=False), Port("doppler_bin", 6), Port("decibels", 16), Port("detected", 1)]
example = Example(Design("fmcw_radar", [Port("sample", 16)], outputs), __doc__)

# A target's range is a frequency within each chirp, and its speed is a step in phase from chirp to chirp.
chirp, time = np.mgrid[:CHIRPS, :SAMPLES]
echoes = [size * np.cos(2 * np.pi * (far * time / SAMPLES + fast * chirp / CHIRPS)) for far, fast, size in TARGETS]
x = np.rint(np.sum(echoes, axis=0) + np.random.default_rng(1).normal(0, 100, time.shape)).astype(np.int64)

range_bin, doppler_bin, words, detected = example.simulate([x], RANGES * CHIRPS)
level = np.full((RANGES, CHIRPS), np.nan)
level[range_bin, doppler_bin + CHIRPS // 2] = words / 128

ranges = np.fft.rfft(x / 32768 * hann(SAMPLES)) / SAMPLES
ranges[:, 0] += 1j * ranges[:, -1]  # rtlfft_real packs bin N/2 into bin 0
exact = np.abs(np.fft.fftshift(np.fft.fft(ranges[:, :RANGES].T * hann(CHIRPS)), axes=1) / CHIRPS)
difference = np.abs(10 ** (level / 20) - exact) - exact * (10 ** (0.02 / 20) - 1)
worst = float(decibels(difference.max() ** 2))
example.report(f"beyond 0.02 dB of rounding, no cell differs from numpy's by more than {worst:.0f} dBFS", worst < -115)

found = [
    (int(far), int(fast))
    for far, fast in zip(range_bin[detected != 0], doppler_bin[detected != 0], strict=True)
    if level[far, fast + CHIRPS // 2] == level[far - 1 : far + 2, fast + CHIRPS // 2 - 1 : fast + CHIRPS // 2 + 2].max()
]
example.report(f"the peaks above the threshold are at (range, Doppler) {found}", found == [t[:2] for t in TARGETS])

figure = Figure(figsize=(8, 4), layout="constrained")
axes = figure.subplots()
image = axes.imshow(level.T, origin="lower", extent=(-0.5, 127.5, -32.5, 31.5), vmin=-100, aspect="auto")
axes.set(xlabel="range bin", ylabel="Doppler bin", title="The range-Doppler map from the RTL")
figure.colorbar(image, label="dB")
example.finish(figure)
