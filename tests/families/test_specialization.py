import math
from fractions import Fraction
from functools import partial
from itertools import product

import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from support import METHODS, shapes

import nsmac_lib as ns
from nsmac_lib import q, t

HALF = Fraction(1, 2)
VALUES = [None, 0, 1, -1, 2, 4, HALF, Fraction(1, 4)]


def outcome(compute):
    try:
        return compute()
    except ns.PoleError as error:
        return str(error)


def agree(mu, rho, method, **point):
    before = outcome(lambda: ns.f(mu, rho, method=method, **point))
    return before == outcome(lambda: ns.f(mu, rho).subs(**point))


@pytest.mark.parametrize("method", METHODS[:2])
@pytest.mark.parametrize("mu", [(1, 0), (0, 2, 1), (2, 0, 1), (3, 1, 0), (0, 1, 2), (2, 0, 0, 1)])
def test_every_awkward_point(mu, method):
    for rho in (None, range(len(mu), 0, -1)):
        for a in VALUES:
            for b in VALUES:
                assert agree(mu, rho, method, q=a, t=b), (rho, a, b)


@given(shapes(smallest=-1), st.sampled_from(METHODS), *[st.sampled_from(VALUES)] * 2)
def test_before_against_after(case, method, a, b):
    assert agree(*case, method, q=a, t=b)


@pytest.mark.parametrize(
    "family",
    [
        partial(ns.symmetric, (3, 1), 3),
        partial(ns.symmetric, (2, 2), 4),
        partial(ns.E, (0, 2, 1), convention="hhl"),
        partial(ns.E, (0, 1, 2), convention="hhl"),
        partial(ns.E, (2, 0, 1), convention="hhl", basement=(3, 1, 2)),
        partial(ns.E, (1, 0, 2), convention="hhl", basement=(2, 1, 3), method="lattice"),
    ],
)
def test_the_relatives_at_every_awkward_point(family):
    p = family()
    for a, b in [*product(VALUES, repeat=2), (t, None), (2, q), (3, 1 / 3)]:
        assert outcome(partial(family, q=a, t=b)) == outcome(partial(p.subs, q=a, t=b)), (a, b)


def test_a_vanishing_hook_need_not_be_a_pole():
    assert ns.f((1, 0), q=4, t=HALF) == ns.variables(2)[0]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("point", [{"q": 2, "t": HALF}, {"q": 1, "t": 1}, {"q": 1 / t}])
def test_a_pole_names_its_factor(method, point):
    with pytest.raises(ZeroDivisionError, match=r"factor 1 - q\*t "):
        ns.f((0, 1), method=method, **point)


def test_a_pole_of_E_is_reported_at_the_callers_values():
    with pytest.raises(ns.PoleError, match="q = 2, t = 1/2"):
        ns.E((0, 1), convention="hhl", q=2, t=HALF)


@pytest.mark.parametrize(
    "tenth",
    [0.1, sympy.Rational(1, 10), numpy.float64(0.1), numpy.float32(0.1), sympy.Float("0.1")],
)
def test_kinds_of_number(tenth):
    assert ns.f((0, 1), q=tenth, t=numpy.int64(2)).coefficient((1, 0)) == Fraction(-1, 8)


def test_expressions_are_substituted_at_once():
    p = ns.f((0, 1), q=t, t=sympy.Symbol("q"))
    assert p.coefficient((1, 0)) == t * (1 - q) / (1 - q * t)
    assert ns.f((0, 1), q=2, t=q).coefficient((1, 0)) == 2 * (1 - q) / (1 - 2 * q)


@pytest.mark.parametrize("bad", [math.nan, math.inf, "half", 1j, True, sympy.sqrt(2), [1]])
def test_bad_parameters(bad):
    with pytest.raises((TypeError, ValueError), match="^t must be"):
        ns.f((0, 1), t=bad)


def test_numbers_reach_further_than_symbols():
    mu, nu = range(7), (1, 1, 2, 3, 4, 5, 5)
    p = ns.f(mu, q=HALF, t=Fraction(1, 3))
    assert len(p) == 36961  # forests on 7 labelled vertices: the points of the permutohedron
    assert p.coefficient(nu) == ns.coefficient(mu, nu).subs(q=HALF, t=Fraction(1, 3))


@pytest.mark.parametrize(("gap", "is_pole"), [(0, True), (5e-15, True), (1e-14, False)])
def test_every_door_has_the_same_rule_for_a_float_at_a_pole(gap, is_pole):
    at = {"q": 2.0, "t": 0.5 * (1 - gap)}
    p = ns.f((0, 1))
    doors = [
        lambda: ns.f((0, 1), **at),
        lambda: p.subs(**at),
        lambda: p.to_function()(1, 1, **at),
        lambda: ns.value((0, 1), (1, 1), **at),
        lambda: ns.sample((0, 1), **at),
    ]
    for door in doors:
        if is_pole:
            with pytest.raises(ns.PoleError):
                door()
        else:
            assert door()


def test_the_advice_for_a_limit_at_infinity_works():
    with pytest.raises(ValueError, match=r"q=1/nsmac_lib\.q, and then take \.subs\(q=0\)"):
        ns.f((0, 1), q=float("inf"))
    x1, x2 = ns.variables(2)
    assert ns.f((0, 1), q=1 / ns.q).subs(q=0) == x2 + (1 - 1 / ns.t) * x1
