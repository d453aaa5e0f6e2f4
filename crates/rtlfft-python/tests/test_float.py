"""The floating-point core takes and gives complex64."""

import numpy as np
import pytest

import rtlfft

CORE = rtlfft.Core("float", points=32, runtime_size=True)
X = np.random.default_rng(1).standard_normal((3, 64)).view(complex) * [[1e-20], [1], [1e20]]


def relative_errors(got, exact):
    return np.linalg.norm(got - exact, axis=-1) / np.linalg.norm(exact, axis=-1)


@pytest.mark.parametrize(("inverse", "numpys"), [(False, np.fft.fft), (True, np.fft.ifft)])
def test_it_gives_numpys_results(inverse, numpys):
    result = CORE.transform(X, inverse=inverse)
    assert result.values.dtype == result.scaled.dtype == np.complex64
    assert relative_errors(result.values, numpys(X)).max() < 2e-7
    np.testing.assert_array_equal(result.scaled, result.values)
    np.testing.assert_array_equal(result.values, CORE.transform(X.astype(np.complex64), inverse=inverse).values)


def test_an_inverse_frame_need_not_be_scaled():
    result = rtlfft.Core("float", points=32, scale_inverse=False).transform(X, inverse=True)
    np.testing.assert_array_equal(result.values, 32 * CORE.transform(X, inverse=True).values)
    assert relative_errors(result.scaled, np.fft.ifft(X)).max() < 2e-7


def test_nan_and_infinity_come_back_from_the_model_the_beats_and_the_rtl():
    x = [np.ones(8), [np.nan] + [0] * 15, np.full(8, 3e38), X[1]]
    result = CORE.transform(x)
    assert result.values[0][0] == 8 and np.isnan(result.values[1]).all()
    assert result.scaled[2][0] == np.inf and result.saturated[2].tolist() == [True] + [False] * 7
    run = CORE.cosimulate(x, stall=30)
    assert run.passed
    for packet, values, from_rtl in zip(CORE.expect(x), result.values, run.values, strict=True):
        np.testing.assert_array_equal(CORE.unpack(*packet).values, values)
        np.testing.assert_array_equal(from_rtl, values)


def test_refusals():
    with pytest.raises(ValueError, match=r"x\[2\] is 1e\+?39, which is too large"):
        CORE.transform([0, 0, 1e39, 0, 0, 0, 0, 0])
    with pytest.raises(ValueError, match="nothing to quantize"):
        CORE.quantize([0.5])
