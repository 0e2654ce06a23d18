"""The cylinder, the rotation and the bijection, on shapes with too many configurations to list."""

import pytest
from test_explore import kernel_of

import nsmac_lib as ns
from nsmac_lib import explore
from nsmac_lib.bijection import to_filling
from nsmac_lib.cylinder import configuration, configurations, count
from nsmac_lib.draw._cylinder import paths_in_words
from nsmac_lib.explore._factored import factored_weight

PAPER = (0, 4, 4, 1, 5)
HUGE = (0, 10, 20, 30)
EXPLORERS = pytest.mark.parametrize("make", [explore.cylinder, explore.rotation, explore.bijection])


@EXPLORERS
@pytest.mark.parametrize("mu, k", [(PAPER, 654_321), (HUGE, 2**60 + 1)])
def test_any_configuration_is_drawn_by_its_number(make, mu, k):
    ask = kernel_of(make(mu))
    _, *others = ask(str(mu))["positions"]
    for position in (0, k, count(mu) - 1):
        reply = ask(str(mu), positions=[str(position), *others])
        assert paths_in_words(configuration(mu, position)) in reply["html"]
        assert int(reply["positions"][0]) == position


def test_a_random_configuration():
    ask = kernel_of(explore.cylinder(PAPER))
    assert len({ask(str(PAPER), random=["0.9", "1/3"])["html"] for _ in range(5)}) > 1
    for bad, reason in [("1/0", "short number"), ("1e999999", "short number"), ("-1", "negative")]:
        assert reason in ask(str(PAPER), random=[bad, "1/3"])["refusal"]


@pytest.mark.parametrize("mu, rho", [((0, 3, 2), None), ((2, 0, 3, 1), (3, 1, 4, 2))])
def test_the_factored_weight_is_the_weight(mu, rho):
    for xi in configurations(mu, rho):
        text = factored_weight(to_filling(xi))
        assert ns.parse(text.formulas[0].latex, len(mu)) == xi.weight()
        assert ns.parse(text.replace("[", "(").replace("]", ")"), len(mu)) == xi.weight()


@pytest.mark.parametrize("mu", [PAPER, HUGE, (30, 29)])
def test_the_running_sum_says_that_it_is_left_out(mu):
    assert "The running sum is left out" in explore.cylinder(mu).html()


@EXPLORERS
@pytest.mark.parametrize("mu", [(0, 101), (1,) * 13, (90,) * 5])
def test_a_shape_too_large_to_draw(make, mu):
    with pytest.raises(ValueError, match="too large to draw"):
        make(mu)
