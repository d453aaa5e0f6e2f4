"""What `transform` and `quantize` take, and what they refuse."""

import re
from fractions import Fraction

import numpy as np
import pytest

import rtlfft

CORE = rtlfft.Core(points=8, in_width=8, shift=0, out_width=12)
MODEM = rtlfft.Core(points=16, runtime_size=True, cyclic_prefix=True, runtime_shift=True)
X = np.random.default_rng(1).integers(0, 100, (2, 3, 8))


@pytest.mark.parametrize("dtype", [*np.typecodes["AllInteger"], *np.typecodes["AllFloat"], ">i2", ">c16", object])
def test_any_numeric_type(dtype):
    values = CORE.transform(X.astype(dtype)).values
    np.testing.assert_array_equal(values, CORE.transform(X.tolist()).values)
    np.testing.assert_allclose(values, np.fft.fft(X), atol=1)


def test_any_order_and_leading_shape():
    expected = CORE.transform(X).values
    read_only = np.frombuffer(b"\0" + X.astype(complex).tobytes(), complex, offset=1).reshape(X.shape)
    for x in (np.asfortranarray(X), X[..., ::-1].copy()[..., ::-1], np.repeat(X, 2, -1)[..., ::2], read_only):
        np.testing.assert_array_equal(CORE.transform(x).values, expected)
    np.testing.assert_array_equal(CORE.transform(X[1, 2]).values, expected[1, 2])
    assert CORE.transform(X[1, 2] > 50).shifts.shape == ()
    assert CORE.transform(X[:0]).scaled.shape == (0, 3, 8)
    assert rtlfft.Core("real", points=16).transform(np.zeros((2, 0, 16))).values.shape == (2, 0, 9)


def test_many_frames_on_many_threads_are_each_as_alone():
    x = np.random.default_rng(2).integers(-99, 99, (3, 7001, 16))
    inverse = np.arange(7001) % 3 == 0
    result = MODEM.transform(x, inverse=inverse, shift=[[0], [2], [5]], prefix=2)
    for row, frame in [(0, 0), (1, 3500), (1, 3501), (2, 7000)]:
        alone = MODEM.transform(x[row, frame], inverse=inverse[frame], shift=[0, 2, 5][row], prefix=2)
        np.testing.assert_array_equal(result.scaled[row, frame], alone.scaled)
    x[0, 7000, 1] = x[2, 0, 0] = 40000
    with pytest.raises(ValueError, match=re.escape("x[0, 7000, 1]")):
        MODEM.transform(x)


def test_frames_of_different_sizes_and_their_flags():
    result = MODEM.transform([[30000] * 8, range(16)], prefix=[8 - 1, 0], shift=[0, 1], inverse=[False, True])
    assert [len(frame) for frame in result.values] == [15, 16] and result.shifts.tolist() == [0, 1]
    assert np.flatnonzero(result.saturated[0]).tolist() == [7] and not result.saturated[1].any()
    np.testing.assert_allclose(result.scaled[1], np.fft.ifft(range(16)), atol=0.2)


def test_a_spectrometer_averages_along_the_last_axis_but_one():
    core = rtlfft.Core("spectrometer", points=16, window="none")
    x = np.multiply.outer([[16384, 0, 8192, 8192], [0, 0, 0, 16384]], np.ones(16))
    np.testing.assert_array_equal(core.transform(x, average=2).values[..., 0], [[1 / 8, 1 / 16], [0, 1 / 8]])
    np.testing.assert_array_equal(core.transform(x, average=4, peak_hold=True).values[..., 0], [[1 / 4], [1 / 4]])


def spoilt(value, dtype=object):
    x = X.astype(dtype)
    x[1, 2, 5] = value
    return x


@pytest.mark.parametrize(
    ("x", "cause"),
    [
        (spoilt(0.5, float), "x[1, 2, 5] is 0.5, which is no integer"),
        (spoilt(3 - 1e-9j, complex), "x[1, 2, 5] is 3-1e-9j, which is no integer"),
        (spoilt(128, int), "x[1, 2, 5] is 128, outside the -128 to 127 of in_width=8"),
        (spoilt(-129j, complex), "x[1, 2, 5] is -0-129j, outside"),
        (spoilt(2**64 - 1, np.uint64), "x[1, 2, 5] is 1.8"),
        (spoilt(np.nan, np.float16), "x[1, 2, 5] is nan, which is not a number"),
        (spoilt(-np.inf, float), "x[1, 2, 5] is -inf, outside"),
        (spoilt(1 + np.finfo(np.longdouble).eps, np.longdouble), "x[1, 2, 5] is"),
        (spoilt(1 + Fraction(1, 10**30)), "x[1, 2, 5] is no integer"),
        (spoilt(10**400).tolist(), "x[1, 2, 5] is no number"),
        (spoilt("7").tolist(), "x[1, 2, 5] is no number"),
        (spoilt(None), "x[1, 2, 5] is no number"),
        (np.ma.masked_equal(spoilt(-1, int), -1), "x[1, 2, 5] is masked"),
        (X[..., :7], "x[0, 0]: a frame's length must be 8, not 7"),
        (X[:0, :, :7], "a frame's length must be 8, not 7"),
        ([], "x: a frame's length must be 8, not 0"),
        ([[0] * 8, [0] * 9], "x[1]: a frame's length must be 8, not 9"),
        ([[[0] * 8], [[0] * 9]], "x has rows of different lengths"),
        (5, "not one number"),
    ],
)
def test_a_bad_value_is_refused_with_its_index(x, cause):
    for call in (CORE.transform, CORE.pack, CORE.cosimulate):
        with pytest.raises(ValueError, match=re.escape(cause)):
            call(x)


@pytest.mark.parametrize(
    ("core", "x", "settings", "cause"),
    [
        (CORE, X, {"prefix": 2}, "x[0, 0]: a prefix needs cyclic_prefix=1 or strip_prefix=1"),
        (CORE, X, {"shift": 2}, "needs runtime_shift=1"),
        (CORE, X, {"average": 2}, "average and peak_hold need core=spectrometer"),
        (CORE, X, {"size": 8}, "no setting size"),
        (CORE, X, {"inverse": [0, 2, 1]}, "inverse[0, 1] must be True or False, not 2"),
        (CORE, X, {"inverse": [0, 1]}, "inverse has the shape (2,), and the frames have (2, 3)"),
        (MODEM, X, {"prefix": [0, 0, 8]}, "x[0, 2]: a prefix must be below the frame's size (8)"),
        (MODEM, X, {"prefix": -1}, "prefix[0, 0] must be a whole number from 0, not -1"),
        (MODEM, X, {"shift": 5}, "must be from 0 to 4, not 5"),
        (MODEM, X[..., :4], {}, "must be 8 or 16, not 4"),
        (rtlfft.Core("real", points=16), [0, 1j] * 8, {}, "x[1] is 0+1j, and this core takes a real value there"),
        (rtlfft.Core("real", points=16), [0] * 16, {"inverse": True}, "one direction"),
        (rtlfft.Core("real", points=16, inverse=True), [0] * 8 + [1j], {}, "x[8] is 0+1j"),
        (rtlfft.Core("spectrometer", points=16), np.zeros((2, 3, 16)), {"average": 2}, "and x has 3"),
        (rtlfft.Core("spectrometer", points=16), np.zeros((3, 16)), {"average": 3}, "a power of two"),
    ],
)
def test_a_bad_setting_is_refused(core, x, settings, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        core.transform(x, **settings)


def test_quantize_rounds_ties_to_even_and_clips_only_if_asked():
    assert CORE.quantize([[0.5, 1.5], [-128, 127.2]], 128).tolist() == [[0, 2], [-128, 127]]
    assert CORE.quantize([1, -np.inf, 0.5j], clip=True).tolist() == [127, -128, 64j]
    for x, keywords, cause in [
        ([[0, 0], [0, 1j]], {}, "x[1, 1] is 0+1j, and a component must be from -1 to below 1"),
        ([0, np.nan], {"clip": True}, "x[1] is nan"),
        ([0], {"full_scale": 0}, "full_scale must be"),
    ]:
        with pytest.raises(ValueError, match=re.escape(cause)):
            CORE.quantize(x, **keywords)
