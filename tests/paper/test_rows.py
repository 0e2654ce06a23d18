"""States, row operators and the linear form of Sections 3.4 to 4.1."""

import pytest
from known import SPIN, F, spin

import nsmac_lib as ns
from nsmac_lib import hecke, q, t, weights
from nsmac_lib.compositions import Omega, twist
from nsmac_lib.rows import C, Vector, composition_state, ket, linear_form, matrix_element

x, y = ns.parameter("x"), ns.parameter("y")
A, B = ((0,), (1,)), ((1,), (0,))


def test_vectors_form_a_vector_space():
    vector = q * ket(B) + ket(A) - t * ket(B)
    assert list(vector.terms().items()) == [(A, 1), (B, q - t)]
    assert (vector[[[1], [0]]], vector[(2,), (0,)]) == (q - t, 0)
    assert vector == Vector([(A, 1), (B, q - t)])
    assert vector not in (ket(A), vector.terms())
    assert vector
    assert not vector - vector


def test_a_vector_is_rebuilt_from_its_terms():
    vector = ket(A) + q * ket(B)
    assert Vector(vector.terms()) == Vector({A: 1, B: q}) == vector


def test_a_vector_prints_as_kets():
    vector = ket(A) + q * ket(B)
    assert repr(vector) == "(1)*|(0,), (1,)> + (q)*|(1,), (0,)>"
    assert vector._repr_latex_() == (
        r"$\displaystyle \lvert (0,), (1,) \rangle + \big[q\big]\,\lvert (1,), (0,) \rangle$"
    )


def test_colour_i_sits_in_column_mu_i():
    assert composition_state((2, 0, 2)) == ((0, 1, 0), (0, 0, 0), (1, 0, 1))


def test_a_row_read_off_the_table_of_faces():
    # Colour 1 turns up at once, and then colour 2 may or may not take a step to the right.
    assert C(1, x, q * ket([(1, 0), (0, 1)])).terms() == {
        ((0, 0), (0, 1)): q,
        ((0, 1), (0, 0)): q * x * (1 - t),
    }


def test_the_exchange_relation():
    top = ket([(1, 0), (0, 1), (1, 1)])
    left = t * (x - y) * C(1, x, C(2, y, top))
    assert left
    assert left == (x - t * y) * C(2, y, C(1, x, top)) - (1 - t) * x * C(2, x, C(1, y, top))


def test_a_constant_matrix_element_is_a_polynomial_too():
    assert matrix_element([(0, 0)], (1, 2), ns.variables(2), [(1, 1)]).terms() == {(0, 0): 1}


@pytest.mark.parametrize("order", [0, 1, 3])
def test_one_path_winds_as_a_geometric_series(order):
    assert linear_form((1,), order).terms() == {(1,): sum(q**m for m in range(order + 1))}


@pytest.mark.parametrize("mu", [(0, 2), (2, 1)])
def test_the_linear_form_is_sages_polynomial(mu):
    assert linear_form(mu, 2) == (F[mu] / Omega(mu)).series(2)


def test_exchanging_two_rows_applies_a_generator():
    expected = t * hecke.T_inverse(1, F[0, 2]) / Omega((0, 2))
    assert linear_form((0, 2), 2, rho=(2, 1)) == expected.series(2)


@pytest.mark.parametrize(
    "action, message",
    [
        (lambda: C(1, 1, [(0, 1)]), "ket"),
        (lambda: C(3, 1, ket([(0, 1)])), "^i must be between 1 and 2"),
        (lambda: ket([]), "at least one column"),
        (lambda: ket([(0,), (0, 1)]), "the same colours"),
        (lambda: ket([(-1,)]), "^a column of a state must have no negative"),
        (lambda: matrix_element(A, (1, 1), [x], A), "^rho must have 1 entries"),
        (lambda: linear_form((1,), -1), "^order must be at least 0"),
        (lambda: linear_form((0, 1), 0, (1, 1)), "not a permutation"),
    ],
)
def test_misuse(action, message):
    with pytest.raises((TypeError, ValueError), match=message):
        action()


@pytest.mark.parametrize("other", [1, q, A, None])
def test_only_a_vector_adds_to_a_vector(other):
    with pytest.raises(TypeError, match="ket"):
        ket(A) + other
    with pytest.raises(TypeError, match="ket"):
        ket(A) - other


def test_a_plain_number_is_typeset_as_a_coefficient():
    assert Vector({A: 2})._repr_latex_() == (2 * ket(A))._repr_latex_()


@pytest.mark.parametrize("faces", [weights.L, lambda *face: weights.L(*face)])
def test_passing_the_papers_ingredients_changes_nothing(faces):
    top, empty = [(1, 0), (0, 1)], [(0, 0), (0, 0)]
    assert C(1, x, ket(top), L=faces) == C(1, x, ket(top))
    assert matrix_element(empty, (2, 1), (x, 3), top, L=faces) == matrix_element(
        empty, (2, 1), (x, 3), top
    )
    given = linear_form((0, 2), 2, (2, 1), L=faces, twist=twist, x=ns.variables(2))
    assert given.terms() == linear_form((0, 2), 2, (2, 1)).terms()


def test_a_spin_row_uses_the_face_that_the_paper_forbids():
    # Colour 2 turns up, and colour 1 comes from below and steps to the right.
    s = SPIN
    element = matrix_element([(1, 0), (0, 0)], [2], [x], [(0, 1), (1, 0)], L=spin)
    assert element == s * (1 - t) * (1 - s**2) / (1 - s * x) ** 2


def test_a_users_function_gets_an_exact_x():
    assert matrix_element([(0,)], [1], [3], [(1,)], L=lambda x, *edges: 1 / x) * 3 == 1


def test_one_spin_path_winds_in_both_columns():
    # Sum the two faces over m and k paths underneath, as geometric series.
    s, u, v = SPIN, q * y, q**2 / (1 - q)
    passing = x / (1 - u) - s / (1 - u * t)
    turning = 1 / (1 - v) - s**2 / (1 - v * t)
    found = linear_form((1,), 4, L=spin, twist=lambda mu, i, j: (u, v)[j], x=[x])
    assert found == (passing * turning / (1 - s * x) ** 2).series(4)


def test_a_q_in_the_variables_is_expanded_too():
    exact = F[0, 2](x, q * y) / Omega((0, 2))
    assert linear_form((0, 2), 3, x=[x, q * y]) == exact.series(3)
    assert linear_form((0,), 1, L=spin, x=[q * x]) == (1 - SPIN**2) * (1 + q * SPIN * x)


def test_twists_of_zero_close_the_seam():
    assert linear_form((0, 1), 3, twist=lambda mu, i, j: 0) == ns.variables(2)[1]


@pytest.mark.parametrize(
    "options, error, message",
    [
        ({"L": spin}, ValueError, "give parameters for x"),
        ({"L": spin, "x": [1 / SPIN, y]}, ns.PoleError, "has a pole at x = 1/s"),
        ({"L": lambda *face: 1 / q}, ValueError, "^a weight of L .* pole at q = 0"),
        ({"L": 1}, TypeError, "^L must be a function"),
        ({"x": [x / q, y]}, ValueError, "^an entry of x .* pole at q = 0"),
        ({"x": "12"}, TypeError, "not the text"),
        ({"x": [x]}, ValueError, "each of 2 rows"),
        ({"twist": lambda mu, i, j: t}, ValueError, "must vanish at q = 0"),
        ({"twist": lambda mu, i, j: 1 / q}, ValueError, "must vanish at q = 0"),
        ({"twist": lambda mu, i, j: None}, TypeError, r"^twist\(\(0, 1\), 1, 0\) must be"),
        ({"twist": [q, q]}, TypeError, r"^twist must be a function twist\(mu, i, j\)"),
    ],
)
def test_a_sum_that_would_be_wrong_is_refused(options, error, message):
    with pytest.raises(error, match=message):
        linear_form((0, 1), 1, **options)
