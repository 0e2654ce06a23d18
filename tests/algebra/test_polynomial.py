import copy
import pickle
from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from support import DATA

import nsmac_lib as ns
from nsmac_lib import q, t

x1, x2 = ns.variables(2)
v1 = ns.parameter("v1")
Q, T, V, X1, X2 = sympy.symbols("q t v1 x1 x2")

atoms = st.sampled_from([Q, T, V, 1 - Q * T, 1 - Q**2 * T**2, 1 + T, sympy.Rational(-2, 3)])
scalars = st.builds(lambda a, b, c: (a - b) / c, atoms, atoms, atoms)
expressions = st.builds(lambda a, b, c: a * X1**2 + b * X1 / X2 + c, scalars, scalars, scalars)


def read(expression):
    return ns.Polynomial.from_sympy(expression, 2)


def same(a, b):
    return sympy.cancel(sympy.sympify(a) - b) == 0


@pytest.mark.filterwarnings("ignore:there is no parameter v1")
@given(expressions, expressions)
def test_arithmetic_against_sympy(a, b):
    point = {Q: 2, T: sympy.Rational(1, 7), V: 5, X1: 3, X2: -4}
    found = (read(a) * read(b) - read(a)).evaluate((3, -4), q=2, t=Fraction(1, 7), v1=5)
    assert type(found) is Fraction
    assert found == (a * b - a).subs(point)


@given(expressions)
def test_text_and_sympy_round_trips(a):
    assert same(str(read(a)), a)
    assert same(read(a).to_sympy(), a)
    assert pickle.loads(pickle.dumps(read(a))) == read(a) == copy.deepcopy(read(a))


@given(scalars)
def test_substitution_against_sympy(a):
    found = ns.RationalFunction(a).subs(q=1 / t, t=q + v1)
    assert same(found, a.subs({Q: 1 / T, T: Q + V}, simultaneous=True))


def test_stored_pickles_still_open():
    stored = pickle.loads((DATA / "format_1.pickle").read_bytes())
    assert stored == [ns.f((0, 2, 1)), 1 / (1 - v1 * t)]


@pytest.mark.parametrize(
    "value, text, latex",
    [
        (q * (1 - t) / (1 - q * t), "q*(1 - t)/(1 - q*t)", r"\frac{q (1 - t)}{1 - q t}"),
        (1 / (q**2 * t**2 - 1), "-1/(1 - q**2*t**2)", r"-\frac{1}{1 - q^{2} t^{2}}"),
        (1 / (2 * t), "1/(2*t)", r"\frac{1}{2 t}"),
        (t - 1, "-(1 - t)", "-(1 - t)"),
        (x1 - 1, "x1 - 1", "x_{1} - 1"),
        (x1 * 0, "0", "0"),
        (-(1 + q) * x1 / x2, "-(1 + q)*x1*x2**-1", "-(1 + q) x_{1} x_{2}^{-1}"),
    ],
)
def test_printing(value, text, latex):
    assert (str(value), value.latex()) == (text, latex)


def test_a_long_polynomial_prints_its_size():
    p = ns.f((0, 2, 1, 3, 2))
    assert repr(p).startswith("x2**2*x3*x4**3*x5**2 + ")
    assert repr(p).endswith("... (75 terms)")
    assert r"75 \text{ terms}" in p.latex()


def test_equal_values_hash_alike():
    half = ns.RationalFunction(Fraction(1, 2))
    assert len({half, Fraction(1, 2), 0.5, x1 / (2 * x1), v1 / (2 * v1)}) == 1
    assert len({q, q * v1 / v1}) == 1
    assert x1 != ns.variables(3)[0]
    assert q != "q"


def test_only_constants_are_ordered():
    third = ns.RationalFunction(Fraction(1, 3))
    assert 0 < third <= Fraction(1, 3) < 1 - third
    with pytest.raises(ValueError, match="give a value for q"):
        sorted([q, third])


def test_sympy_on_either_side():
    assert Q * x1 == x1 * Q == q * X1 * ns.Polynomial(2, {(0, 0): 1}) == q * x1
    assert isinstance(Q + t, ns.RationalFunction)


@pytest.mark.parametrize(
    "action, message",
    [
        (lambda: x1 + ns.variables(3)[0], "2 and 3 variables"),
        (lambda: x1 / (x1 + x2), "cannot divide"),
        (lambda: x1 / 0, "zero"),
        (lambda: (q * x1).evaluate((1, 2)), "give a value for q"),
        (lambda: x1.evaluate((1,)), "each of 2 variables"),
        (lambda: (1 / x1).evaluate((0, 1)), "x1 = 0"),
        (lambda: x1.subs(x1=2), "is a variable"),
        (lambda: read(sympy.sqrt(X1)), "not a rational function"),
        (lambda: read(sympy.Symbol("x0")), "counted from 1"),
        (lambda: read(sympy.Symbol("x3")), "between 1 and 2"),
        (lambda: setattr(x1, "n", 3), "no setter"),
    ],
)
def test_misuse(action, message):
    with pytest.raises((ValueError, ZeroDivisionError, AttributeError), match=message):
        action()


def test_evaluate_sends_polynomials_to_the_call():
    first, second = ns.variables(2)
    with pytest.raises(TypeError, match="call the polynomial"):
        (first + ns.q * second).evaluate(x=(first, 0))


def test_terms_come_in_a_dictionary():
    with pytest.raises(TypeError, match="dictionary"):
        ns.Polynomial(2, [((0, 1), 1)])
