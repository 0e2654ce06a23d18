"""Long products are read, and values of high degree are printed."""

from itertools import combinations
from math import comb, factorial, prod

import pytest

import nsmac_lib as ns
from nsmac_lib import q, t
from nsmac_lib._algebra import printing


def test_a_power_of_a_sum():
    p = ns.parse("(x1+x2+x3+x4)^15")
    assert len(p) == comb(18, 3)
    assert p.coefficient((3, 4, 4, 4)) == factorial(15) // (6 * 24**3)


def test_the_t_vandermonde_product():
    pairs = list(combinations(range(6), 2))
    x = ns.variables(6)
    p = prod(x[i] - t * x[j] for i, j in pairs)
    assert ns.parse("".join(f"(x_{i + 1} - t x_{j + 1})" for i, j in pairs)) == p
    assert ns.Polynomial.from_json(p.to_json()) == p


def test_products_with_denominators_and_negative_powers():
    x1, x2 = ns.variables(2)
    a = ns.parameter("a")
    p = (x1 / 2 - a / (3 * t * x2)) ** 3 * (x1 + x2 / (1 - q)) * (x2 / q + (1 - t) / x1)
    assert ns.parse("(x1/2 - a/(3*t*x2))^3 (x1 + x2/(1-q)) (x2/q + (1-t)/x1)") == p
    assert ns.parse("(x1^9999999 + 1)^2") == ns.parse("x1^19999998 + 2 x1^9999999 + 1")
    with pytest.raises(ns.TooLargeError, match="exponent of a parameter"):
        ns.parse("(q^600000 x1 + 1)^2")


@pytest.mark.parametrize(
    "text",
    [
        "1 - q**2520",
        "1 + q**720720",
        "1 + q + q**100000",
        "q**1000000*(1 - t)",
        "(1 - q)**500*(1 - q**5040*t**5040)",
        "(1 - t)/((1 - q**2519*t)*(1 - q**2520*t**2))",
        "(1 + q + q**700)**2",
    ],
)
def test_a_high_degree_prints_as_it_was_written(text):
    c = ns.parse(text, trusted=True).coefficient((0,))
    assert repr(c) == str(c) == text
    assert ns.parse(c.latex(), trusted=True) == c


def test_division_finds_the_factors_that_flint_finds(monkeypatch):
    values = [*ns.f((0, 9)).terms().values(), *ns.f((0, 7), t="1/3").terms().values()]
    expected = list(map(str, values))
    monkeypatch.setattr(printing, "_FACTORED_DEGREE", 12)
    assert list(map(str, values)) == expected


def test_the_factors_of_a_high_degree_multiply_back():
    for c in [(1 - q**2520) / (1 - q), -6 * (1 + q**501) * (1 - q + q**2) * (2 + t + q**450)]:
        assert prod(factor**k for factor, k in c.factors()) == c
