"""The bijection of Section 5.6."""

import pytest

from nsmac_lib.bijection import to_configuration, to_filling
from nsmac_lib.compositions import up_to
from nsmac_lib.cylinder import configurations, count
from nsmac_lib.fillings import Filling, non_attacking


def test_the_two_maps_are_inverse_and_keep_the_weight():
    for xi in configurations((0, 2, 1)):
        sigma = to_filling(xi)
        assert to_configuration(sigma) == xi
        assert sigma.weight() == xi.weight()


def test_both_enumerations_are_complete():
    for mu in up_to(n=4, part=2):
        found = set(configurations(mu))
        assert len(found) == count(mu)
        assert set(map(to_filling, found)) == set(non_attacking(mu))


def test_an_attacking_filling_is_refused():
    with pytest.raises(ValueError, match="two colours"):
        to_configuration(Filling([(1, 1), (2, 1)]))


def test_each_direction_names_what_it_takes():
    with pytest.raises(TypeError, match="Configuration"):
        to_filling([(1, 2), (2, 0)])
    with pytest.raises(TypeError, match="Filling"):
        to_configuration([(1,), (2, 1)])
