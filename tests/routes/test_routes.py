import random
import sys
from fractions import Fraction
from itertools import count

import pytest
from hypothesis import given
from support import METHODS, shapes

import nsmac_lib as ns
from nsmac_lib import q, t
from nsmac_lib._algebra.rational import top_and_bottom
from nsmac_lib._parts.hooks import _expanded
from nsmac_lib.compositions import with_permutations
from nsmac_lib.data import sage

PAPER = (0, 4, 4, 1, 5)


@pytest.mark.parametrize("method", METHODS[1:])
def test_routes_agree_on_every_small_case(method):
    for mu, rho in with_permutations(n=3, part=3):
        assert ns.f(mu, rho, method=method) == ns.f(mu, rho, method="recursion"), (mu, rho)


@pytest.mark.parametrize("n, largest", [(4, 3), (5, 2)])
def test_routes_agree_on_a_sample(n, largest):
    rng = random.Random(n)
    for _ in range(12):
        mu, rho = rng.choices(range(largest + 1), k=n), rng.sample(range(1, n + 1), n)
        assert len({ns.f(mu, rho, method=method) for method in METHODS}) == 1, (mu, rho)


@given(shapes(smallest=-1, largest=1))
def test_routes_agree_with_negative_parts(case):
    assert len({ns.f(*case, method=method) for method in METHODS}) == 1


@given(shapes(smallest=-1))
def test_eigenvalue_equations(case):
    mu, p = case[0], ns.f(case[0])
    assert p.coefficient(mu) == 1
    for i in range(1, len(mu) + 1):
        assert ns.hecke.Y(i, p) == ns.hecke.eigenvalue(i, mu) * p


@given(shapes())
def test_shift(case):
    # The lattice does not use the shift, so it is an independent witness.
    mu, rho = case
    taller = ns.f([part + 1 for part in mu], rho, method="lattice")
    assert taller == ns.f(mu, rho) * ns.Polynomial(len(mu), {(1,) * len(mu): 1})


@pytest.mark.parametrize("name", ["nonsymmetric", "negative_parts"])
def test_sage(name):
    for mu, expected in sage(name).items():
        for method in METHODS:
            assert ns.E(mu, convention="hhl", method=method) == expected, (mu, method)


def test_sage_with_a_basement():
    for (mu, pi), expected in sage("permuted_basement").items():
        for method in METHODS:
            assert ns.E(mu, convention="hhl", basement=pi, method=method) == expected, (mu, pi)
        for point in ({"q": 2, "t": Fraction(1, 3)}, {"q": 0, "t": 3}, {"t": 5}):
            assert ns.E(mu, convention="hhl", basement=pi, **point) == expected.subs(**point)


def test_the_papers_E():
    x1, x2 = ns.variables(2)
    assert ns.E((1, 0)) == x1 + q * (1 - t) / (1 - q * t) * x2
    assert ns.f((1, 0), rho=(2, 1)) == t * x2


def test_the_papers_example():
    p = ns.f(PAPER, method="lattice")
    assert len(p) == 543
    assert p == ns.f(PAPER)


def test_terms_are_in_lowest_terms():
    for c in ns.f((3, 0, 4, 2), (2, 4, 1, 3)).terms().values():
        top, bottom = top_and_bottom(c)
        assert top.gcd(bottom) == 1


@pytest.mark.parametrize("method", METHODS)
def test_trivial_shapes(method):
    assert ns.f((0, 0, 0), (3, 1, 2), method=method) == 1
    assert ns.f((0,) * 50, method=method) == 1
    assert ns.f((1200,), method=method) == ns.variables(1)[0] ** 1200


@pytest.mark.parametrize("method", METHODS[:3])
def test_one_box_in_200_variables(method):
    *others, last = ns.variables(200)
    assert ns.f((0,) * 199 + (1,), method=method) == last + q * (1 - t) / (1 - q * t) * sum(others)


def test_a_tall_column():
    p = ns.f((0, 40))
    assert len(p) == 41
    assert p.coefficient((40, 0)) == q**40 * (1 - t) / (1 - q**40 * t)
    assert p.subs(q=2, t=3) == ns.f((0, 40), q=2, t=3, method="lattice")


def test_a_result_cannot_be_corrupted():
    p = ns.f((0, 2, 1))
    p.terms().clear()
    p *= 0
    assert len(ns.f((0, 2, 1))) == 5


@pytest.mark.parametrize("moment", range(10, 500, 70))
def test_ctrl_c_leaves_nothing_behind(moment):
    calls = count()

    def interrupt(frame, event, argument):
        if event == "c_call" and next(calls) == moment:
            raise KeyboardInterrupt

    _expanded.cache_clear()
    with pytest.raises(KeyboardInterrupt):
        sys.setprofile(interrupt)
        ns.f((0, 3, 1, 2))
    assert ns.f((0, 3, 1, 2)) == ns.f((0, 3, 1, 2), method="eigen")


@given(shapes(smallest=-1))
def test_coefficient(case):
    mu, rho = case
    p = ns.f(mu, rho)
    for nu in [*list(p.terms())[::3], sorted(mu), [part + 1 for part in mu]]:
        assert ns.coefficient(mu, nu, rho) == p.coefficient(nu)
        assert ns.coefficient(mu, nu, rho, q=2, t=0) == p.coefficient(nu).subs(q=2, t=0)


def test_coefficient_reaches_beyond_the_whole_polynomial():
    # Only the one-square column moves, as in f_(0,1).
    assert ns.coefficient(range(12), (1, 0, *range(2, 12))) == q * (1 - t) / (1 - q * t)


def test_coefficient_falls_back_on_the_recursion():
    mu, nu = (0, 1, 2, 3), (2, 1, 2, 1)
    assert ns.coefficient(mu, nu, limit=20_000) == ns.coefficient(mu, nu)
