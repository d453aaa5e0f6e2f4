"""The blocks, against their formulas in numpy."""

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

import rtlfft

pytestmark = pytest.mark.filterwarnings("ignore:the last .* samples complete no")

# It is long enough for the model to think of using several threads.
SIGNAL = np.random.default_rng(1).integers(-16384, 16384, 200_003)


def hann(length):
    return np.hanning(length + 1)[:-1]


@pytest.mark.parametrize(("hop", "taps"), [(64, 1), (24, 1), (64, 4), (7, 3)])
def test_a_framer_gives_the_weighted_sum_of_each_whole_frame(hop, taps):
    h = hann(64 * taps) * (np.sinc(np.arange(64 * taps) / 64 - taps / 2) if taps > 1 else 1)
    exact = (sliding_window_view(SIGNAL, 64 * taps)[::hop] * h).reshape(-1, taps, 64).sum(axis=1)
    core = rtlfft.Core("framer", points=64, window="hann", hop=hop, taps=taps, real_input=True, out_width=17)
    result = core.transform(SIGNAL)
    np.testing.assert_allclose(result.values, 2 * exact, rtol=0, atol=0.5 + taps / 4)
    np.testing.assert_array_equal(result.scaled, result.values / 2)


def test_a_framer_and_an_overlap_add_give_the_signal_back():
    sine = {"points": 64, "hop": 32, "window": "sine", "real_input": True}
    frames = rtlfft.Core("framer", out_width=20, **sine).transform(SIGNAL).values
    hops = rtlfft.Core("overlap-add", in_width=20, out_width=16, shift=4, **sine).transform(frames).values
    assert hops.shape == (len(frames), 32)
    np.testing.assert_array_equal(hops[1:].ravel(), SIGNAL[32 : hops.size])


def test_a_transpose_exchanges_the_last_two_axes():
    x, core = SIGNAL[: 3 * 4 * 16].reshape(3, 4, 16) * (1 + 1j), rtlfft.Core("transpose", points=16, rows=4)
    result = core.transform(x, inverse=True)
    np.testing.assert_array_equal(result.scaled, x.swapaxes(1, 2))
    assert result.shifts.shape == (3, 16)
    assert core.parameters["LOG2_ROWS"] == 2
    assert repr(core) == "rtlfft.Core('transpose', points=16, rows=4)"


def test_the_rtl_gives_the_same_frames():
    core = rtlfft.Core("framer", points=8, hop=3, real_input=True)
    run = core.cosimulate(SIGNAL[:100], stall=30)
    assert run.passed
    np.testing.assert_array_equal(run.values, sliding_window_view(SIGNAL[:100], 8)[::3])


def test_a_stream_that_completes_no_frame_gives_none():
    assert rtlfft.Core("framer", points=16, taps=2).transform(SIGNAL[:31]).values.shape == (0, 16)


@pytest.mark.filterwarnings("error")
def test_only_samples_that_are_left_over_get_a_warning():
    core = rtlfft.Core("spectrometer", points=16, hop=4)
    assert len(core.transform(SIGNAL[:28], average=2).values) == 2
    with pytest.warns(UserWarning, match="the last 7 of x's 27 samples complete no group") as warned:
        core.transform(SIGNAL[:27], average=2)
    assert warned[0].filename == __file__


@pytest.mark.parametrize(
    ("core", "x", "cause"),
    [
        ({"core": "framer"}, np.zeros((2, 16)), "x must have one axis"),
        ({"core": "framer", "hop": 4}, [0] * 21 + [0.5] + [0] * 9, r"x\[21\] is 0.5"),
        ({"core": "overlap-add", "hop": 4}, np.zeros((2, 2, 16)), "one signal's"),
        ({"core": "transpose", "rows": 4}, np.zeros((6, 16)), "rows=4 needs a multiple of 4 frames"),
        ({"core": "transpose", "rows": 3}, [], "rows must be a power of two"),
    ],
)
def test_bad_input_is_refused(core, x, cause):
    with pytest.raises(ValueError, match=cause):
        rtlfft.Core(points=16, **core).transform(x)
