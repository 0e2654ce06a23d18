"""The vertices and faces of Sections 3.1 to 3.3."""

from itertools import product

import pytest
from known import spin

from nsmac_lib import parameter, t, variables
from nsmac_lib.weights import L, R, _one, yang_baxter_terms

x, y, z = map(parameter, "xyz")


@pytest.mark.parametrize("i, j", [(0, 1), (1, 3)])
def test_the_table_of_vertices(i, j):
    table = {
        (i, i, i, i): 1,
        (j, j, j, j): 1,
        (j, i, j, i): t * (1 - z) / (1 - t * z),
        (i, j, i, j): (1 - z) / (1 - t * z),
        (j, i, i, j): (1 - t) / (1 - t * z),
        (i, j, j, i): (1 - t) * z / (1 - t * z),
    }
    for edges in product((i, j), repeat=4):
        assert R(z, *edges) == table.get(edges, 0)


@pytest.mark.parametrize(
    "face, weight",
    [
        (((1, 1, 1), 1, (2, 0, 1), 2), x * (1 - t) * t),  # Example 3.2
        (((2, 1, 2), 0, (1, 1, 2), 1), x * (1 - t**2) * t**3),  # Example 3.3
        (((2, 1, 3), 0, (2, 1, 3), 0), 1),
        (((2, 1, 3), 3, (2, 1, 4), 0), 1),
        (((2, 1, 3), 1, (2, 1, 3), 1), x * t**4),
        (((2, 1, 3), 2, (1, 2, 3), 1), 0),  # the forbidden face
        (((2, 1, 3), 0, (2, 1, 3), 1), 0),  # colour 1 is not conserved
    ],
)
def test_the_table_of_faces(face, weight):
    assert L(x, *face) == weight


def test_the_terms_when_one_path_crosses():
    # The path goes straight through the vertex, or turns there and then climbs one face.
    left, right = yang_baxter_terms((0,), 0, 1, 0, 1)
    assert left == [
        (0, 1, t * (x - y) / (x - t * y) * y),
        (1, 0, (1 - t) * x / (x - t * y) * y * (1 - t)),
    ]
    assert right == [
        (0, 1, y * t * (x - y) / (x - t * y)),
        (1, 0, x * (1 - t) * (1 - t) * y / (x - t * y)),
    ]


def test_the_terms_when_the_other_line_carries_the_path():
    term = (1, 0, x * (x - y) / (x - t * y))
    assert yang_baxter_terms((0,), 1, 0, 1, 0) == ([term], [term])


@pytest.mark.parametrize("bottom", [(0, 1), (2, 0)])
def test_yang_baxter(bottom):
    for edges in product(range(3), repeat=4):
        left, right = yang_baxter_terms(bottom, *edges)
        assert all(term.weight for term in left + right)
        assert sum(term.weight for term in left) == sum(term.weight for term in right)


@pytest.mark.parametrize(
    "action, message",
    [
        (lambda: R(z, 0, -1, 0, -1), "^a colour must be at least 0"),
        (lambda: L(1, (0, 1), 3, (0, 1), 0), "^a colour must be between 0 and 2"),
        (lambda: L(1, (0, 1), 0, (0,), 0), "top lists 1"),
        (lambda: L(1, (-1,), 1, (0,), 0), "^bottom must have no negative"),
        (lambda: L(1, (0,), 0, (-1,), 1), "^top must have no negative"),
        (lambda: yang_baxter_terms((0,), 2, 0, 1, 0), "^a colour must be between 0 and 1"),
    ],
)
def test_misuse(action, message):
    with pytest.raises(ValueError, match=message):
        action()


def test_a_right_label_must_be_a_colour_of_the_face():
    with pytest.raises(ValueError, match="2"):
        L(x, (1,), 0, (1,), 2)


def test_one_has_the_type_of_its_variable():
    (x1,) = variables(1)
    assert _one(x1) == 1 == _one(x)
    assert (type(_one(x1)), type(_one(x))) == (type(x1), type(x))


def holds(bottom, edges, faces):
    left, right = yang_baxter_terms(bottom, *edges, L=faces)
    return sum(term.weight for term in left) == sum(term.weight for term in right)


def test_the_spin_weights_solve_yang_baxter_with_three_colours():
    assert all(holds((1, 2, 1), edges, spin) for edges in product(range(4), repeat=4))


def test_they_need_the_face_that_the_paper_forbids():
    def forbidding(x, bottom, left, top, right):
        return 0 if left > right >= 1 else spin(x, bottom, left, top, right)

    assert not all(holds((1, 1), edges, forbidding) for edges in product(range(3), repeat=4))


@pytest.mark.parametrize("faces", [L, lambda *face: L(*face)])
def test_the_papers_weights_can_be_passed(faces):
    for edges in product(range(3), repeat=4):
        assert yang_baxter_terms((0, 1), *edges, L=faces) == yang_baxter_terms((0, 1), *edges)


@pytest.mark.parametrize(
    "faces, message",
    [
        ({}, r"^L must be a function L\(x, bottom, left, top, right\), not \{\}"),
        (lambda x, bottom: 1, "^L must be a function .*too many"),
        (lambda *face: None, r"^L\(x, \(0,\), 0, \(0,\), 0\) must return .* not None"),
        (lambda *face: "1", "must return a number"),
        (lambda *face: 1j, "must return a number"),
        (lambda *face: True, "must be a number"),
        (lambda *face: float("nan"), "must be finite"),
    ],
)
def test_weights_of_the_wrong_kind(faces, message):
    with pytest.raises((TypeError, ValueError), match=message):
        yang_baxter_terms((0,), 0, 0, 0, 0, L=faces)


def test_an_error_in_the_users_function_names_the_face():
    with pytest.raises(IndexError) as failure:
        yang_baxter_terms((0,), 0, 0, 0, 0, L=lambda x, bottom, *rest: bottom[1])
    assert failure.value.__notes__ == ["This came from L(x, (0,), 0, (0,), 0), at x = x."]
