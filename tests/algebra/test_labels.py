"""Arrays with labels or masks, and lists of mixed floats, in ``to_function`` and ``value``."""

import flint
import numpy
import pandas
import pytest
import xarray
from numpy.testing import assert_allclose

import nsmac_lib as ns


def by_hand(x1, x2, q, t):
    """f of (0, 1), in the arithmetic of whatever it is given."""
    return q * (1 - t) / (1 - q * t) * x1 + x2


def by_value(*x, q, t):
    return ns.value((0, 1), x, q=q, t=t)


@pytest.fixture(params=[ns.f((0, 1)).to_function(), by_value], ids=["to_function", "value"])
def g(request):
    return request.param


@pytest.mark.parametrize("ts", [[0.2, 0.4, 0.6], [0.2, 0.4]])
def test_named_axes_meet_by_name(g, ts):
    q = xarray.DataArray([0.1, 0.5, 0.9], dims="q")
    t = xarray.DataArray(ts, dims="t")
    xarray.testing.assert_allclose(g(1, 2, q=q, t=t), by_hand(1, 2, q, t))
    x1 = (q + 10 * t).T
    xarray.testing.assert_allclose(g(x1, 2, q=q, t=t), by_hand(x1, 2, q, t).transpose("t", "q"))


def test_entries_meet_by_label(g):
    a = pandas.Series([1.0, 2, 3], list("cab"))
    b = pandas.Series([10, 20, 30], list("bca"))
    assert g(a, b, q=0.5, t=0).to_dict() == {"a": 31, "b": 11.5, "c": 20.5}
    assert g(a.to_xarray(), b.to_xarray(), q=0.5, t=0).to_series()["a"] == 31
    frame = pandas.DataFrame([[2, 4, 6], [8, 10, 12]], columns=list("abc"))
    pandas.testing.assert_frame_equal(g(frame, b, q=0.5, t=0), frame / 2 + b)


def test_labels_that_do_not_match_are_refused(g):
    a = pandas.Series([1, 2, 3], list("aab"))
    for labels in ("abc", "baa"):
        with pytest.raises(ValueError, match=r"numpy\.asarray"):
            g(a, pandas.Series([1, 2, 3], list(labels)), q=0.5, t=0)
    assert g(a, a, q=0.5, t=0).tolist() == [1.5, 3, 4.5]


def test_one_labelled_array_keeps_its_order_and_its_gaps(g):
    a = pandas.Series([2, None, 4], list("cab"), dtype="Float64")
    result = g(a, [1, 2, 3], q=0.5, t=0)
    assert list(result.index) == list("cab")
    assert result.isna().tolist() == [False, True, False]
    assert result.dropna().tolist() == [2, 5]
    wider = g(pandas.Series([2, 4]), numpy.ones((3, 1)), q=0.5, t=0)
    assert wider.tolist() == [[2, 3]] * 3


def test_a_mask_is_never_dropped(g):
    m = numpy.ma.array([2, 4, 6], mask=[0, 1, 0])
    assert g(m, numpy.ones((2, 1)), q=0.5, t=0).tolist() == [[2, None, 4]] * 2
    assert g(m, m[:, None], q=0.5, t=0).mask.sum() == 5
    assert g(m, pandas.Series([1, 1, 1]), q=0.5, t=0).isna().tolist() == [False, True, False]
    assert_allclose(g([m, m], 1, q=0.5, t=0), [[2, numpy.nan, 4]] * 2)
    assert_allclose(g(list(m), 1, q=0.5, t=0), [2, numpy.nan, 4])
    assert numpy.isnan(g(m[1], 1, q=0.5, t=0))


def test_a_table_is_not_read_as_its_column_labels():
    frame = pandas.DataFrame([[2, 4], [6, 8]])
    for function in (ns.value, ns.sample):
        with pytest.raises(TypeError, match="each column"):
            function((0, 1), frame, q=0.5, t=0)
    assert ns.value((0, 1), [frame[c] for c in frame.columns], q=0.5, t=0).tolist() == [5, 11]


def test_a_short_float_keeps_its_precision_in_a_list(g):
    third = numpy.float32(1 / 3)
    for t in ([third, 0.5], [[third], [0.5]], [numpy.array([third]), [0.5]]):
        assert_allclose(g(1, 2, q=3, t=t).ravel(), [numpy.nan, -1])
    assert g([numpy.float32(0.1), 1], 0, q=1, t=0).tolist() == [0.1, 1]
    assert ns.value((0, 1), pandas.Series([0.1, 0], dtype="float32"), q=1, t=0) == 0.1


def test_a_ball_is_refused_unless_a_double_holds_it(g):
    for ball in (flint.arb(1, 0.5), flint.arb(2**80 + 1), flint.acb(1, flint.arb(1, 0.5))):
        for x1 in (ball, [ball, 1]):
            with pytest.raises(TypeError, match="radius"):
                g(x1, 2, q=0.5, t=0)
    assert g(flint.arb(2), flint.acb(2, 1), q=0.5, t=0) == 3 + 1j


def test_a_complex_scalar_beside_an_array(g):
    assert g([2, 4], 1j, q=0.5, t=0).tolist() == [1 + 1j, 2 + 1j]
