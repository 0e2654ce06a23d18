"""Text from LaTeX, PDFs and spreadsheets that fits the grammar, but may mean something else."""

import pytest
import sympy

import nsmac_lib as ns
from nsmac_lib import q, t
from nsmac_lib._algebra.printing import unicode

x1, x2 = ns.variables(2)
a, spin, twist = map(ns.parameter, ["a", "spin", "twist"])
pytestmark = pytest.mark.filterwarnings("error")

LABELS = ["(A1)", "(iii)", "(IV)", "[HHL08]", "[Mac95a]", "(S12b)", "(4a)", r"\left(B2\right)"]
WIDE = [r" \qquad ", r"\quad ", r"\hspace{2em}", " & ", "&&", "\t", "\u2003", "    ", r"\;\;", "~~"]


@pytest.mark.parametrize("gap", [" ", "~", r"\,", *WIDE], ids=ascii)
@pytest.mark.parametrize("label", LABELS)
def test_a_label_is_refused(label, gap):
    for text in (f"x_1 + q x_2{gap}{label}", rf"$$x_1{gap}{label} \\ + x_2.$$"):
        with pytest.raises(ValueError, match="may be a label"):
            ns.parse(text)


@pytest.mark.parametrize("label", ["(a)", "(i)", "(xi)", "(A_1)", "[Knop]", "(eq1)"])
def test_a_lone_name_in_brackets_is_a_label_if_it_is_set_apart(label):
    with pytest.raises(ValueError, match="may be a label"):
        ns.parse(f"x1 + x2\t{label}")
    name = ns.parameter(label[1:-1])
    for text in (f"x1 + x2 {label}", f"{label} x2 + x1"):
        with pytest.warns(UserWarning) as caught:
            assert ns.parse(text) == x1 + name * x2
        assert "may be a label" in str(caught[0].message)


@pytest.mark.parametrize("gap", WIDE, ids=ascii)
@pytest.mark.parametrize(
    "left, right, value",
    [
        ("x_1^2", "x_2^2", x1**2 * x2**2),
        ("1 - q", "(x_1 + x_2)", 1 - q * (x1 + x2)),
        ("(x_1", "x_2)", x1 * x2),
        ("x_1", "-x_2", x1 - x2),
        ("x_{1}", "- 1", x1 - 1),
    ],
)
def test_two_cells_are_read_with_a_warning(left, gap, right, value):
    with pytest.warns(UserWarning, match="may part two formulas") as caught:
        assert ns.parse(left + gap + right, 2) == value
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "text, message",
    [
        ("x1  x2", "wide space"),
        ("x2 + q(1 − t)(1 − qt)−1x1", "if it is a power"),
        ("x2 + q(1 - t)(1 - qt)-2 x1", "if it is a power"),
        ("(1 − qt−1)x1", "if it is a power"),
        ("x1 + t−2x2", "if it is a power"),
        ("x₂ + (1 − qt)−1x₁", "if it is a power"),
        ("x1 + x2 (2-3)", "may be a label"),
        ("x1 + x2 (by Knop)", "prose"),
        ("q-1x1", "if it is a power"),
        ("x21x2 + x1x22", "x2[12] is read as one variable"),
        ("x21 − x22", "x2[12] is read as one variable"),
        ("x12 + (1 + q)x1x2", "x12 is read as one variable"),
        ("x_1^2 + lower terms", "prose"),
        ("x_1^2 + (higher-order terms)", "prose"),
        ("x_1^2 + smaller monomials", "prose"),
        ("x1 + x2 otherwise", "prose"),
        ("x1 + x2 + etc.", "prose"),
        ("Hence x1 + x2", "prose"),
        ("ax_1 = x_2", "left side"),
        ("qt = 1", "left side"),
        ("q(x_1 + x_2) = x_2", "left side"),
    ],
    ids=ascii,
)
def test_doubted(text, message):
    with pytest.warns(UserWarning, match=message):
        ns.parse(text)


@pytest.mark.parametrize(
    "left", ["qx_1", "qtx1", "q^2x_{1}", "tx₁", "𝑥₁", "{x}_{1}", "x^2_1", "qx[1]", "{x_1 + x_2}"]
)
def test_an_equation_is_refused(left):
    with pytest.raises(ValueError, match="right-hand side alone"):
        ns.parse(f"{left} = x_2")


@pytest.mark.parametrize(
    "text, value",
    [
        ("\tx1\t+\tx2\t", x1 + x2),
        ("x1\t-\tx2", x1 - x2),
        ("x1   -   q   *   x2", x1 - q * x2),
        (r"E & = & -x_1 \\ && \qquad - x_2 \quad .", -x1 - x2),
        ("x1\n\t\t- x2", x1 - x2),
        (r"2 \, q \; x_1 \frac{1}   {t}", 2 * q * x1 / t),
        ("(t-1)x1 - x2 (q) - 1e-1", (t - 1) * x1 - q * x2 - q**0 / 10),
        ("x1-1", x1 - 1),
        ("(a)*x1 + x2*(a)", a * (x1 + x2)),
        ("spin twist x[1] + (1 - spin twist) x[2]", spin * twist * (x1 - x2) + x2),
        ("q := x1", x1),
        ("q(x_1, x_2) = x_1", x1),
        ("ex1 = x1", x1),
    ],
    ids=ascii,
)
def test_not_doubted(text, value):
    assert ns.parse(text, 2) == value


def test_what_printers_write_is_not_doubted():
    x = ns.variables(22)
    many = [x[20] + x[21], x[20] * x[1] - 2 * x[11], (q - 1) * x[11] / x[0], twist * spin - x[21]]
    for p in [*many, ns.f((0, 1, 3, 2))]:
        expression = p.to_sympy()
        texts = [str(p), p.latex(full=True), str(expression), sympy.mathematica_code(expression)]
        assert [ns.parse(text, p.n) for text in texts] == [p] * len(texts)
        assert len({ns.parse(text) for text in texts}) == 1
    for p in [*many[:3], ns.f((0, 2, 1))]:
        assert ns.parse(unicode(p)) == ns.parse(str(p))
    assert ns.parse("x21x2", 22) == x[20] * x[1]
