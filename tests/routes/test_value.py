"""``value`` against the polynomial, which the recursion finds by another route."""

import math
import random
import subprocess
import sys
import tracemalloc
from fractions import Fraction
from itertools import product

import mpmath
import numpy
import pytest
from flint import fmpq

import nsmac_lib as ns
from nsmac_lib._families import evaluation
from nsmac_lib._parts import stretches, tables

HALF, THIRD = Fraction(1, 2), Fraction(1, 3)
PAPER = (0, 4, 4, 1, 5)
WIDE = (0, 10, 20, 30, 40, 50)


def outcome(function, *arguments, **options):
    try:
        return function(*arguments, **options)
    except ns.PoleError:
        return "pole"


def random_shapes(count):
    draw = random.Random(18)
    for _ in range(count):
        n = draw.randint(1, 4)
        yield [draw.randint(-1, 2) for _ in range(n)], draw.sample(range(1, n + 1), n), draw


def test_it_agrees_with_the_polynomial_at_special_points_too():
    poles = 0
    for mu, rho, draw in random_shapes(40):
        p = ns.f(mu, rho)
        for q, t in product([0, 1, -1, 2, -THIRD], [0, 1, -1, HALF, 3]):
            x = [draw.choice([0, 1, -2, THIRD, 5, 7]) for _ in mu]
            expected = outcome(p.evaluate, x, q, t)
            assert outcome(ns.value, mu, x, rho, q=q, t=t) == expected, (mu, rho, x, q, t)
            in_floats = outcome(ns.value, mu, x, rho, q=q, t=float(t))
            if expected == "pole":
                poles += 1
            else:
                expected = pytest.approx(expected, rel=1e-12, abs=0)
            assert in_floats == expected, (mu, rho, x, q, t)
    assert 50 < poles < 500


@pytest.mark.filterwarnings("ignore:overflow")
def test_arrays_agree_with_the_polynomial_at_special_points_too():
    q = numpy.array([0, 1, -1, 2, 0.3, 0.999999, 1e-200, 1e200, 0.5j])[:, None]
    t = numpy.array([0, 1, -1, 0.5, 3, 0.999999, 1e-20])
    for mu, rho, draw in random_shapes(12):
        x = [draw.choice([1, -2, 0.3, 1e-40]) for _ in mu]
        expected = ns.f(mu, rho).to_function()(*x, q=q, t=t)
        numpy.testing.assert_allclose(ns.value(mu, x, rho, q=q, t=t), expected, rtol=1e-10)


def test_a_removable_pole_has_its_value():
    removable = 0
    for mu in product(range(3), repeat=3):
        for q, t in [(-1, 1), (-1, -1), (2, -HALF), (2, HALF), (4, HALF), (HALF, 4)]:
            expected = outcome(ns.f(mu).evaluate, (2, 3, 5), q, t)
            assert outcome(ns.value, mu, (2, 3, 5), q=q, t=t) == expected
            weights = [outcome(xi.weight().subs, q=q, t=t) for xi in ns.cylinder.configurations(mu)]
            removable += any(isinstance(w, str) for w in weights) and expected != "pole"
    assert removable


def principal_value(m, q, t):
    """Return f of (0, m) at x = (t, 1), by the evaluation formula of Chapter 16."""
    return math.prod((1 - q**k * t**2) / (1 - q**k * t) for k in range(1, m + 1))


def test_a_wide_cylinder_meets_the_evaluation_formula():
    assert ns.f((0, 3)).evaluate((THIRD, 1), HALF, THIRD) == principal_value(3, HALF, THIRD)
    expected = principal_value(300, HALF, THIRD)
    assert ns.value((0, 300), (THIRD, 1), q=HALF, t=THIRD) == expected


def test_a_shape_beyond_the_polynomial_obeys_the_raise():
    # Theorem 12B, which the transfer matrix does not use.
    x = [Fraction(k, 3) for k in (1, 2, 4, 5, 7)]
    mu = (0, 6, 12, 18, 24)
    with pytest.raises(ns.TooLargeError):
        ns.f(mu)
    for t in (THIRD, 0):
        raised = ns.value((25, *mu[:-1]), x, q=HALF, t=t)
        rotated = ns.value(mu, (*x[1:], HALF * x[0]), q=HALF, t=t)
        assert raised == x[0] * rotated / HALF ** mu[-1]


@pytest.mark.parametrize("near", [0.9999, 1 - 1e-9, 1e9, 1e-9, -0.9999])
def test_floats_have_ten_digits_where_the_expanded_form_cancels(near):
    exact = Fraction(str(near))
    expected = float(ns.f(PAPER, q=exact, t=exact).evaluate([1] * 5))
    assert ns.value(PAPER, [1] * 5, q=near, t=near) == pytest.approx(expected, rel=1e-12)
    in_array = ns.value(PAPER, [1] * 5, q=[near], t=near)
    assert in_array == pytest.approx([expected], rel=1e-10)


def test_a_sum_that_cancels_is_right():
    # f = x2 + 0.4 * x1
    x2 = numpy.array([-0.4, -0.4 + 1e-13, 1])
    expected = [float(Fraction(str(each)) + Fraction(2, 5)) for each in x2]
    values = ns.value((0, 1), (1, x2), q=0.5, t=THIRD)
    assert values.tolist() == pytest.approx(expected, rel=1e-10, abs=0)


def test_kinds_of_result():
    assert type(ns.value((0, 1), numpy.array([1, 2]), q="1/2", t=0)) is Fraction
    assert type(ns.value((0, 0), (1, 2), q=1, t=1)) is Fraction
    assert type(ns.value((0, 1), (1, 2.0), q=0, t=0)) is float
    assert ns.value((0, 1), (1, 2), q=1j, t=0) == 2 + 1j
    assert ns.value((0, 1), numpy.ones((2, 4, 1)), q=[0, 0.5], t=0).shape == (4, 2)
    assert ns.value((0, 1), ([], 1), q=0.5, t=0.5).shape == (0,)
    with mpmath.workdps(50):
        third = mpmath.mpf(1) / 3
        assert abs(ns.value((0, 1), (1, 2), q=0.5, t=third) - mpmath.mpf(12) / 5) < 1e-48


def test_overflow_and_underflow_are_not_silent():
    for x, word, given in [(1e10, "overflow", math.inf), (1e-10, "underflow", 0)]:
        with pytest.warns(RuntimeWarning, match=word):
            assert ns.value((0, 40), (x, x), q=0.5, t=0.5) == given
        with pytest.warns(RuntimeWarning, match=word):
            assert ns.value((0, 40), ([x, 1], [x, 1]), q=0.5, t=0.5)[0] == given


def test_sums_may_leave_the_range_of_floats_on_the_way():
    mu = (-200, 200)
    expected = ns.value(mu, (100, 100), q=HALF, t=THIRD)
    assert ns.value(mu, ([100.0], 100), q=0.5, t=THIRD) == pytest.approx([expected], rel=1e-10)


def test_a_float_within_its_rounding_of_a_pole_is_the_pole():
    with pytest.raises(ns.PoleError, match="rounding"):
        ns.value((0, 1), (1, 1), q=3, t=1 / 3)
    short = numpy.array([1 / 3, 0.5], "float16")
    assert numpy.isnan(ns.value((0, 1), (1, 1), q=3, t=short)).tolist() == [True, False]


def test_a_zero_divisor_beyond_the_polynomial_is_named():
    with pytest.raises(ns.PoleError, match=r"1 - q\S* vanishes, so this may be a pole"):
        ns.value(WIDE, [1] * 6, q=1j, t=1)
    assert numpy.isnan(ns.value(WIDE, [1] * 6, q=[1j], t=1)).all()


def test_a_pole_is_proved_without_the_polynomial(monkeypatch):
    def too_large(*arguments, **options):
        raise ns.TooLargeError

    expected = ns.value(range(7), [1] * 7, q=HALF, t=Fraction(3, 10))
    monkeypatch.setattr(evaluation, "f", too_large)
    found = ns.value(range(7), [1] * 7, q=[0.5, 1], t=[0.3, 1])
    numpy.testing.assert_allclose(found, [float(expected), math.nan])
    for mu, q, t in [(range(7), 1, 1), (range(7), 2, 0.5), (PAPER, -1, 1), ((0, 10, 20), 1, 1)]:
        with pytest.raises(ns.PoleError, match=r"^pole: the divisor"):
            ns.value(mu, [1] * len(mu), q=q, t=t)


@pytest.mark.parametrize("mu", [[1] * 10 + [0] * 10, [0] + [2] * 12, [-1] + [1] * 12])
def test_it_is_not_refused_where_the_polynomial_is_cheap(mu):
    x = range(1, len(mu) + 1)
    expected = ns.f(mu).evaluate(x, HALF, THIRD)
    assert ns.value(mu, x, q=HALF, t=THIRD) == expected
    assert ns.value(mu, x, q=0.5, t=THIRD) == pytest.approx(expected, rel=1e-12)
    assert ns.value(mu, x, q=[0.5], t=THIRD) == pytest.approx([expected], rel=1e-10)
    assert ns.value(mu, [[k] for k in x], q=0.5, t=THIRD) == pytest.approx([expected], rel=1e-10)


def test_a_long_exact_value_that_is_quick_is_not_refused():
    found = ns.value((0, 1100), (THIRD, 1), q=HALF, t=THIRD)
    expected = principal_value(1100, fmpq(1, 2), fmpq(1, 3))
    assert (found.numerator, found.denominator) == (int(expected.p), int(expected.q))
    assert ns.value((0, 2000), (5, 3), q=0, t=0) == 3**2000  # by Proposition 14A
    assert ns.value((10**12,), [1.0], q=0.5, t=0.5) == 1


def test_the_points_of_an_array_count_towards_the_limit():
    x = numpy.linspace(0.1, 0.9, 10**5)
    with pytest.raises(ns.TooLargeError, match="fewer points"):
        ns.value(WIDE, [x] * 6, q=x, t=x[:, None])
    with pytest.raises(ns.TooLargeError, match="fewer points"):
        ns.value(WIDE, [x[:3000]] * 6, q=0.5, t=0, limit=10**6)


@pytest.mark.parametrize("mu", [(0, 3, 1, 3), (2, 2, 0, 0), (0, 5, 5, 5), (4, 0, 2, 1, 2)])
def test_the_estimate_bounds_the_arrows(mu):
    layers = tables.layers(mu, tuple(range(1, len(mu) + 1)))
    arrows = sum(len(layer.table.kind_of_arrow) for layer in layers)
    assert arrows <= round(10 ** stretches.log_arrows(mu)) < 3 * arrows


@pytest.mark.parametrize("mu", [range(14), range(2000), (0, 10**12), (0, 10**400), (10**400,)])
@pytest.mark.parametrize("q", [HALF, 0.5])
def test_too_much_is_refused(mu, q):
    with pytest.raises(ns.TooLargeError, match="fewer rows"):
        ns.value(mu, [2] * len(mu), q=q, t=THIRD)


@pytest.mark.parametrize(
    ("x", "q", "message"),
    [
        ((1, 2, 3), 0.5, "x must have 2 entries"),
        ({1, 2}, 0.5, "in order"),
        (3, 0.5, "x must be a flat"),
        ((1, 2), ns.q, "q must be a number"),
        ((1, 2), None, "q must be a number"),
        ((1, 2), True, "q must be a number"),
        ((1, "y"), 0.5, "x2 must be a number"),
    ],
)
def test_bad_input_is_named(x, q, message):
    with pytest.raises((TypeError, ValueError), match=message):
        ns.value((0, 1), x, q=q, t=0.5)


def test_memory_does_not_grow_with_the_largest_part():
    def peak(part):
        tracemalloc.start()
        ns.value((0, part // 2, part), (0.5, 0.5, 0.5), q=0.5, t=2.5)
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    peak(400)  # Python fills its own caches
    assert peak(400) < 1.5 * peak(40)


def test_scalars_need_no_numpy():
    program = (
        "import sys, nsmac_lib as ns\n"
        "ns.value((0, 2), (1, 2j), q=0.5, t=0.25)\n"
        "ns.sample((0, 2), q=0.5, t=0.25)\n"
        "sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
