"""What Python gives the page to play: a run of the exclusion process, and the walks of a queue."""

import json
import re
from collections import Counter
from fractions import Fraction
from itertools import islice, pairwise, product
from random import Random

import pytest
from bs4 import BeautifulSoup

from nsmac_lib import asep, explore
from nsmac_lib.draw._running import Shot
from nsmac_lib.draw._serving import Leg
from nsmac_lib.explore import _queue, _run

RINGS = [(3, 2, 1, 0), (2, 1, 1, 0, 0), (1, 0, 1, 0)]
RATES = [Fraction(0), Fraction(1, 2), Fraction(1), Fraction(4)]
CLOSE = 0.003  # between a time average and its probability


def page_of(view, positions):
    return BeautifulSoup("".join(view._parts(positions)), "html.parser")


def shown_run(ring, t):
    """Give the explorer's frame at t, and the shots in it."""
    view = explore.exclusion(ring)._views[0]
    page = page_of(view, [view.sliders["t"].index(t)])
    _, shots = json.loads(page.select_one("[data-run]")["data-run"])
    return page, [Shot(*shot) for shot in shots]


def state_in(shot, ring):
    on_site = {place % len(ring): one for place, one in zip(shot.places, ring, strict=True)}
    return tuple(on_site[site] for site in range(len(ring)))


def rows_of(page):
    """Read the state, the time average and the exact probability that each bar is said to have."""
    said = page.select("svg")[1]["aria-label"]
    return [
        (tuple(map(int, name)), float(average), float(exact))
        for name, average, exact in re.findall(r"(\d+): ([\d.]+) against (\d\.\d+)", said)
    ]


def largest_gap(ring, t):
    law = asep.stationary(ring, t)
    page, _ = shown_run(ring, t)
    return max(abs(average - law[state]) for state, average, _ in rows_of(page))


@pytest.mark.parametrize("ring, t", list(product([*RINGS, (1, 0)], RATES)))
def test_each_move_comes_at_its_rate(ring, t):
    spent, made = Counter(), Counter()
    state = ring
    for hop in islice(_run.hops(ring, float(t), Random(1)), 30_000):
        spent[state] += hop.wait
        made[state, hop.state] += 1
        state = hop.state
    expected = {
        (state, after): float(rate) * time
        for state, time in spent.items()
        for after, rate in asep.transitions(state, t).items()
    }
    assert made.keys() == expected.keys()
    for move, mean in expected.items():
        assert abs(made[move] - mean) < 4.5 * mean**0.5


@pytest.mark.parametrize("ring, t", list(product(RINGS, RATES)))
def test_the_shots_are_of_one_legal_run(ring, t):
    page, shots = shown_run(ring, t)
    states = [state for state, *_ in rows_of(page)]
    assert state_in(shots[0], ring) == ring
    assert [shot.hops for shot in shots[:41]] == list(range(41))
    assert shots[-1].hops == 40_000
    assert 25 < sum(shot.seconds for shot in shots) < 40
    for before, after in pairwise(shots):
        assert before.hops < after.hops and before.time <= after.time
        assert state_in(after, ring) in _run.rotations(states[after.row])
        assert state_in(after, ring) == tuple(map(int, after.state))
        shares = zip(states, after.averages, strict=True)
        total = sum(len(_run.rotations(state)) * average for state, average in shares)
        assert total == pytest.approx(1, abs=0.002)
    for before, after in pairwise(shots[:41]):
        assert state_in(after, ring) in asep.transitions(state_in(before, ring), t)
        moves = [new - old for old, new in zip(before.places, after.places, strict=True)]
        assert sorted(filter(None, moves)) == [-1, 1]


@pytest.mark.parametrize("ring, t", list(product(RINGS, RATES)))
def test_the_averages_settle_on_the_law(ring, t):
    law = asep.stationary(ring, t)
    page, shots = shown_run(ring, t)
    rows = rows_of(page)
    assert [average for _, average, _ in rows] == shots[-1].averages
    for state, average, exact in rows:
        assert exact == round(float(law[state]), 4)
        assert abs(average - exact) < CLOSE


@pytest.mark.parametrize("t, wrong", [(0, 0.1), (Fraction(1, 2), 0.65), (1, 0.8), (4, 2.5)])
def test_a_spoiled_rate_does_not_settle_on_it(monkeypatch, t, wrong):
    rate = _run._rate
    monkeypatch.setattr(_run, "_rate", lambda left, right, _: rate(left, right, wrong))
    assert largest_gap((3, 2, 1, 0), t) > CLOSE


@pytest.mark.parametrize("t", [0, 4])
def test_the_largest_species_drifts_with_the_faster_rate(t):
    for ring in [(3, 2, 1, 0), (2, 1, 0)]:
        _, shots = shown_run(ring, t)
        speed = shots[-1].places[0] / shots[-1].time
        assert speed == pytest.approx(1 - t, rel=0.05)


@pytest.mark.parametrize("ring", [(1,), (2, 2, 2), (0, 0)])
def test_a_ring_of_one_species_has_nothing_to_play(ring):
    page = page_of(explore.exclusion(ring)._views[0], [0])
    assert not page.select("[data-run]")
    assert rows_of(page) == [(ring, 1, 1)]


def told(view, t, seed):
    """Give the caption and the description of each stage of one draw."""
    figures = [view.frame(stage, t, seed)[0] for stage in view.sliders["stage"]]
    return [(figure.caption, figure.drawings[0].alt) for figure in figures]


def results(ring, t, draws):
    """Count the results of many draws. Nothing is drawn on a canvas, to save time."""
    species = sorted(set(ring))
    counts = [ring.count(one) for one in species]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_queue._Queue, "frame", lambda _, *caption, move=None: caption)
        patch.setattr(_queue, "t", 1)
        endings = [list(_queue._stages(species, counts, t, seed))[-1][-1] for seed in range(draws)]
    return Counter(tuple(map(int, re.findall(r"\d", ending)))[-len(ring) :] for ending in endings)


@pytest.mark.parametrize("t", RATES[:3])
@pytest.mark.parametrize("ring", [(3, 2, 1, 0), (3, 3, 2, 1, 1), (5, 5, 2, 0)])
def test_the_served_queue_has_the_stationary_law(ring, t):
    draws = 4000
    seen = results(ring, t, draws)
    law = asep.stationary(ring, t)
    assert seen.keys() <= law.keys()
    chi_squared = sum((seen[nu] - draws * p) ** 2 / (draws * p) for nu, p in law.items())
    assert chi_squared < len(law) + 4 * (2 * len(law)) ** 0.5


def test_the_turns_follow_the_five_rules():
    ring = (4, 3, 3, 3, 2, 1, 0, 0, 0, 0)
    view = explore.queue(ring)._views[0]
    for t, seed in product(view.sliders["t"], range(4)):
        for caption, picture in told(view, t, seed):
            if line := re.match(r"Line (\d) occupies", caption):
                free = set(json.loads(re.search(r"free sites (.*)\.", picture)[1]))
                assert len(free) == sum(one >= int(line[1]) for one in ring)
                paths = re.findall(r"species (\d) at sites (?:\d+, )*(\d+)", picture)
                waiting = [(int(label), int(site)) for label, site in paths]
            elif turn := re.match(r"The (\d) on site (\d+) (stays|passes (\w+))", caption):
                label, site = min(waiting, key=lambda w: (-w[0], w[1] not in free, w[1]))
                waiting.remove((label, site))
                assert (int(turn[1]), int(turn[2])) == (label, site)
                assert (turn[3] == "stays") == (site in free)
                passes = 0 if turn[4] in (None, "no") else int(turn[4])
                assert t or not passes
                leftwards = [(site - 1 - k) % len(ring) + 1 for k in range(len(ring))]
                free.remove([one for one in leftwards if one in free][passes])
                assert picture.endswith(f"free sites {sorted(free)}.")
            else:
                assert not waiting and picture.endswith("free sites [].")


def test_a_move_states_its_probability_and_t_keeps_the_occupied_sites():
    view = explore.queue((3, 2, 2, 1, 0, 0, 0))._views[0]
    caption, picture = told(view, Fraction(1, 2), 1)[3]
    assert picture.endswith("free sites [1, 3].")
    assert caption == "The 3 on site 2 passes 1 free site, with probability t/(1 + t + t²)"
    occupied = {
        tuple(picture.split("; ")[-1] for said, picture in told(view, t, 1) if "occupies" in said)
        for t in view.sliders["t"]
    }
    assert len(occupied) == 1


def test_a_result_is_given_in_the_reader_s_species():
    caption, _ = told(explore.queue((7, 4, 4))._views[0], Fraction(0), 1)[-1]
    assert caption.endswith("The result is (1, 0, 0), which stands for (7, 4, 4).")


def test_each_walk_halts_over_the_free_sites_that_it_passes():
    view = explore.queue((3, 2, 2, 1, 0, 0, 0), (4, 3, 2, 1, 1))
    seen = Counter()
    for case, n in zip(view._views, (7, 5), strict=True):
        for step, *others in product(*map(range, case._sizes())):
            page = page_of(case, [step, *others])
            said = re.search(r"site (\d) (stays|passes (\d)?)", page.figcaption.text)
            legs = [Leg(*leg) for leg in json.loads(page.select_one("[data-walk]")["data-walk"])]
            assert bool(legs) == bool(said)
            if not legs:
                continue
            unit = float(page.svg["data-unit"])
            source, passed = int(said[1]), int(said[3] or 0)
            before = page_of(case, [step - 1, *others]).svg["aria-label"]
            free = json.loads(re.search(r"free sites (.*)\.", before)[1])
            met = sorted(free, key=lambda site: (source - site) % n)
            halts = [new.x / unit for old, new in pairwise(legs) if new.passed > old.passed]
            assert (legs[0].x / unit, halts, legs[-1].x / unit) == (
                source,
                met[:passed],
                met[passed],
            )
            assert len(page.select(".nsmac-passed")) == passed
            # Only the jump across the seam goes to the right.
            assert all(new.x <= old.x or not new.seconds for old, new in pairwise(legs))
            seen[passed] += 1
    assert seen.keys() >= {0, 1, 2}


def test_the_stills_are_finished(tmp_path):
    for explorer, words in [
        (explore.queue((3, 2, 1, 0)), "The result is"),
        (explore.exclusion((2, 1, 0)), "end of the run"),
    ]:
        page = BeautifulSoup(explorer.html(), "html.parser")
        assert words in str(page.select_one(".nsmac-frame"))
        view = explorer._views[0]
        for drawing in view._figures(view._start())[0].drawings:
            drawing.save(tmp_path / "still.pdf")
            assert (tmp_path / "still.pdf").read_bytes().startswith(b"%PDF")
