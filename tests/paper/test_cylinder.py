"""The configurations of Sections 4.9, 4.10 and 5.6."""

from itertools import islice

import pytest
from known import CONFIGURATIONS, DRAWN, F, read

from nsmac_lib import hecke, q, sample, t, variables
from nsmac_lib.bijection import to_filling
from nsmac_lib.columns import Column
from nsmac_lib.cylinder import (
    Configuration,
    _choices,
    _index,
    configuration,
    configurations,
    count,
    frozen,
)


def drawn(name):
    return Configuration.from_rows({int(k): path for k, path in DRAWN[name]["rows"].items()})


@pytest.mark.parametrize("name", CONFIGURATIONS)
def test_drawn_configurations(name):
    data, xi = DRAWN[name], drawn(name)
    assert (list(xi.mu), list(xi.rho)) == (data["mu"], data["rho"])
    assert xi.weight(list(map(read, data["row_variables"]))) == read(data["weight_times_Omega"])


def test_drawn_rotation():
    assert drawn("Example 4.16 left").rotate() == drawn("Example 4.16 right")


def test_drawn_frozen_configuration():
    assert frozen(DRAWN["frozen-xmu"]["mu"]) == drawn("frozen-xmu")


def test_one_configuration_in_each_form():
    xi = Configuration([(2, 1), (0, 2), (0, 0)])
    assert xi.edges == ((2, 1), (0, 2))
    assert list(xi.rows.items()) == [(1, (2,)), (2, (1, 2))]
    assert xi.columns == (Column((2, 1), (0, 2)), Column((0, 2), (0, 0)))


def test_the_twists_can_be_replaced():
    assert frozen((1,)).Z([t], twist=lambda mu, i, j: q ** (j + 2)) == t / (1 - q**2) / (1 - q**3)


def test_a_constant_weight_is_a_polynomial_too():
    assert frozen((0, 0)).weight().terms() == {(0, 0): 1}


@pytest.mark.parametrize("mu", F)
def test_the_weights_add_up_to_sages_polynomial(mu):
    found = list(configurations(mu))
    assert len(found) == count(mu)
    assert sum(xi.weight() for xi in found) == F[mu]


def test_the_cyclic_relation():
    mu, (x1, x2, x3) = (1, 0, 1), variables(3)
    rotated = sum(xi.weight([x3, x1, x2]) for xi in configurations(mu, rho=(3, 1, 2)))
    assert F[mu](x1, x2, q * x3) == hecke.eigenvalue(3, mu) / t**2 * rotated


def test_enumeration_is_lazy():
    assert len(list(islice(configurations(range(12)), 3))) == 3


@pytest.mark.parametrize(
    "action, message",
    [
        (lambda: Configuration([]), "at least its left edge"),
        (lambda: Configuration([()]), "at least its left edge"),
        (lambda: Configuration([(1, 0)]), "^the left edge .* not a permutation"),
        (lambda: Configuration([(1, 2), (2, 2)]), "not admissible"),
        (lambda: Configuration([(1, 2), (0, 1)]), "forbidden face in row 2 of column 0"),
        (lambda: Configuration.from_rows({}), "at least its left edge"),
        (lambda: Configuration.from_rows({2: [1]}), "^the list of colours .* not a permutation"),
        (lambda: Configuration.from_rows({1: [1, 2]}), "^a row must be between 1 and 1"),
        (lambda: Configuration.from_rows({1: [1], 2: [1]}), "two colours cross edge 0 in row 1"),
        (lambda: configurations((0, -1)), "negative"),
    ],
)
def test_misuse(action, message):
    with pytest.raises(ValueError, match=message):
        action()


@pytest.mark.parametrize("mu", [(0, 0, 0), (0, 2, 1), (2, 0, 2), (1, 3, 0), (2, 1, 3), (0, 0, 3)])
@pytest.mark.parametrize("rho", [None, (3, 1, 2), (3, 2, 1)])
def test_the_kth_configuration_is_that_of_the_listing(mu, rho):
    for k, xi in enumerate(configurations(mu, rho)):
        assert configuration(mu, k, rho) == xi
        assert _index(xi.edges) == k


def test_the_kth_of_very_many():
    mu = (0, 10, 20, 30, 40, 50)
    assert [configuration(mu, k) for k in range(40)] == list(islice(configurations(mu), 40))
    for k in (2**53 + 1, count(mu) // 7, count(mu) - 1):
        xi = configuration(mu, k)
        assert (xi.mu, _index(xi.edges)) == (mu, k)


def test_k_out_of_range():
    for k in (-1, 8, 10**5000):
        with pytest.raises(ValueError, match="between 0 and 7:"):
            configuration((0, 2, 1), k)
    with pytest.raises(ValueError, match=r"between 0 and count\(mu\) - 1"):
        configuration((0, 400), -1)
    with pytest.raises(ValueError, match="k must be an integer"):
        configuration((0, 2, 1), 0.5)


def test_each_column_has_its_number_of_choices():
    # Colours 2 and 3 have two rows each in column 0, and then colour 2 has two.
    assert [_choices(xi.edges) for xi in configurations((0, 2, 1))] == [[4, 2]] * 8


def test_a_number_out_of_range_is_told_the_last_if_that_can_be_printed():
    with pytest.raises(ValueError, match="and 699839:"):
        configuration((0, 4, 4, 1, 5), -1)
    with pytest.raises(ValueError, match=r"and count\(mu\) - 1:"):
        configuration((0, 333), -1)  # 2**333 is just over 10**100


def test_the_weight_of_a_wide_configuration_is_that_of_its_filling():
    [xi] = sample((0, 10, 20, 30, 40, 50), q=0.9, t=0.3, seed=1)
    assert xi.weight() == to_filling(xi).weight()


def test_rows_come_in_a_dictionary():
    with pytest.raises(TypeError, match="dictionary"):
        Configuration.from_rows([1, 2])
