"""A client of the package in its first release, commit df61750. It passes there too, so add to it and never adapt it."""

from pathlib import Path

import numpy as np

import rtlfft

IMPULSE = [400, 0, 0, 0, 0, 0, 0, 0]


def test_every_keyword_is_still_taken():
    shared = {"in_width": 12, "twiddle_width": 15, "multipliers": 3, "dsp_width": 27}
    widths = shared | {"out_width": 20, "shift": 2, "guard_bits": 2}
    of_frames = {"runtime_size": 1, "cyclic_prefix": 1, "strip_prefix": 1, "runtime_shift": 1, "dc_centred": 1}
    for name, keywords in [
        ("stream", widths | of_frames | {"natural_output": 1, "group_stages": 2, "channels": 2, "min_shift": 1}),
        ("iterative", widths | {"radix": 4, "in_place": 0, "block_float": 1}),
        ("real", widths | {"lanes": 2, "inverse": 1}),
        ("spectrometer", shared | {"iterative": 1, "real_input": 1, "max_log2_frames": 3, "decibels": 1}),
    ]:
        parameters = rtlfft.Core(name, points=16, **keywords).parameters
        assert {key: parameters[key.upper()] for key in keywords} == keywords
    assert rtlfft.Core(core="spectrometer", window="flat-top", rtl=None).parameters["WINDOW"] == 4


def test_a_core_describes_itself():
    core = rtlfft.Core("mixed", points=12)
    assert (core.name, core.points, core.module, core.period, core.gain) == ("mixed", 12, "rtlfft_mixed", 12, 1 / 16)
    assert core.latency > 12 and isinstance(rtlfft.__version__, str)


def test_frames_are_transformed_with_their_settings():
    core = rtlfft.Core(points=8, runtime_shift=True, cyclic_prefix=True)
    result = core.transform(x=[IMPULSE], inverse=True, prefix=2, shift=[1])
    assert isinstance(result, rtlfft.Result) and result.shifts.tolist() == [1] and not result.saturated.any()
    assert result.values.tolist() == [[200] * 10] and result.scaled.tolist() == [[50] * 10]

    frames = [[16384] * 16, [0] * 16]
    powers = rtlfft.Core("spectrometer", points=16, window="none").transform(frames, average=2, peak_hold=True)
    assert powers.values[0, 0] == 0.25


def test_values_are_quantised_and_files_are_read(tmp_path):
    assert rtlfft.Core(in_width=8).quantise(x=[1, 3], full_scale=2.0, clip=True).tolist() == [64, 127]
    (tmp_path / "words.txt").write_text("01ff\n0203\n")
    values = rtlfft.read(path=tmp_path / "words.txt", format="csv", base=16, bits=8, packed="iq")
    assert values.tolist() == [1 - 1j, 2 + 3j]


def test_beats_are_packed_and_unpacked():
    core = rtlfft.Core(points=8)
    (sent,), (expected,) = core.pack(IMPULSE, inverse=True), core.expect(IMPULSE, inverse=True)
    assert sent == rtlfft.Packet(tdata=IMPULSE, tuser=[1, 0, 0, 0, 0, 0, 0, 0])
    beats = core.unpack(tdata=expected.tdata, tuser=expected.tuser)
    assert isinstance(beats, rtlfft.Unpacked) and beats.values.tolist() == [50] * 8 and beats.index[-1] == 7
    assert beats.inverse.all() and not np.any([beats.saturated, beats.bad_frame, beats.shift])


def test_the_rtl_is_cosimulated_and_exported(tmp_path):
    core = rtlfft.Core(points=8)
    run = core.cosimulate(IMPULSE, pause=10, stall=10, seed=1)
    assert isinstance(run, rtlfft.Cosimulation) and run and run.passed and run.values.tolist() == [50] * 8
    assert (run.failure, run.frames, run.model_mismatches, run.saturated_samples) == (None, 1, 0, 0)
    assert (run.rms_error_lsb, run.max_error_lsb, run.sqnr_db) == (0, 0, None)
    assert (run.latency, run.period) == (core.latency, 8)
    assert Path(tmp_path, "fft.v") in core.export(out=tmp_path, name="fft", force=True)
