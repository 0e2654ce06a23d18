"""A polynomial as a function of floats: arrays go in doubles, and all that is in doubt in balls."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from flint import acb, ctx

from .._algebra import rational
from .._algebra.polynomial import Polynomial, from_nonzero_terms, terms_of
from .._floats import balls, doubles
from .._floats.formula import Formula
from .._floats.points import DOUBLE, Number, Point, read_point
from .._floats.results import Estimate, value_at

_PLAIN = (int, float, complex)
_REMEMBERED = 64  # values of the parameters, which neighbours in an array often share


class PolynomialFunction:
    """What :meth:`Polynomial.to_function` returns. Call it as ``g(x1, ..., xn, q=..., t=...)``."""

    def __init__(self, p: Polynomial) -> None:
        self._p = p
        self._formula = Formula(p)
        self._inverted = [i for i in range(p.n) if any(nu[i] < 0 for nu in terms_of(p))]
        self._coefficients_at = lru_cache(_REMEMBERED)(self._remembering_coefficients)
        self._doubles_at = lru_cache(_REMEMBERED, typed=True)(self._coefficients_as_doubles)

    def __reduce__(self) -> tuple[Callable[[Polynomial], object], tuple[Polynomial]]:
        return Polynomial.to_function, (self._p,)  # so that a pickle holds no private name of ours

    def __repr__(self) -> str:
        arguments = [f"x{i}" for i in range(1, self._p.n + 1)] + list(self._formula.names)
        return f"<function of {', '.join(arguments)}>"

    def __call__(self, /, *x: Any, **values: Any) -> Any:
        names = self._formula.names
        if len(x) != self._p.n:
            raise ValueError(f"expected a value for each of {self._p.n} variables, not {len(x)}")
        missing = [name for name in names if values.get(name) is None]
        if missing:
            raise ValueError(f"give a value for {' and '.join(missing)}")
        rational.warn_of_unused(values, names, stacklevel=3)
        if all(type(value) in _PLAIN for value in (*x, *values.values())):
            coefficients = self._doubles_at(*(values[name] for name in names))
            quick = coefficients and doubles.scalar_estimate(self._formula, coefficients, x)
            if quick:
                return quick
        used = {name: values[name] for name in names}
        used |= {f"x{i}": value for i, value in enumerate(x, 1)}
        point = read_point(used, unused=[values[name] for name in values if name not in names])
        estimate = self.estimate(point)
        return value_at(point, lambda numbers: self.ball_at(numbers, point.bits), estimate)

    def estimate(self, point: Point) -> Estimate | None:
        """Evaluate an array in doubles, given the parameters that occur and then x."""
        if not point.shape:
            return None
        from .._floats import arrays

        return arrays.estimate(self._formula, point)

    def ball_at(self, numbers: list[Number], bits: int) -> acb:
        """Return the value, given the parameters that occur and then x."""
        formula = self._formula
        count = len(formula.names)
        coefficients = self._coefficients_at(tuple(numbers[:count]))
        for i in self._inverted:
            if not (numbers[count + i].real or numbers[count + i].imag):
                return self._without_inverse(i, numbers, bits)

        def value(values: list[Any]) -> Any:
            if not isinstance(values[0], balls.Ball):
                return formula.total(formula.coefficients(values[:count]), values[count:])
            if ctx.prec not in coefficients:
                coefficients[ctx.prec] = formula.coefficients(values[:count])
            return formula.total(coefficients[ctx.prec], values[count:])

        return balls.accurate(value, numbers, bits, formula.degree)

    def _coefficients_as_doubles(self, *parameters: complex) -> doubles.Coefficients | None:
        """Round the coefficients, if the parameters are real and finite."""
        point = read_point(dict(zip(self._formula.names, parameters, strict=True)))
        numbers = [value for value in point.coordinates if isinstance(value, Number)]
        if point.is_complex or len(numbers) < len(parameters):
            return None
        try:
            return doubles.by_balls(self._formula, numbers, doubles.COMPLEX_UNIT)
        except balls.PrecisionError:
            return None

    def _remembering_coefficients(self, parameters: tuple[Number, ...]) -> dict[int, list[Any]]:
        """Refuse a pole, or make room for the coefficients at each precision."""
        self._formula.refuse_pole(parameters)
        return {}

    def _without_inverse(self, i: int, numbers: list[Number], bits: int) -> acb:
        """Evaluate where x[i] is 0. As in ``evaluate``, the parameters may remove the pole."""
        names = self._formula.names
        given = dict(zip(names, numbers, strict=False))
        terms = terms_of(self._p)
        for c in (c for nu, c in terms.items() if nu[i] < 0):
            alone = Formula(from_nonzero_terms(1, {(0,): c}))
            parameters = [given[name] for name in alone.names]
            if not _vanishes(alone, parameters):
                raise rational.PoleError(f"pole at x{i + 1} = 0: it has a negative exponent")
        rest = from_nonzero_terms(self._p.n, {nu: c for nu, c in terms.items() if nu[i] >= 0})
        kept = [given[name] for name in rest.parameters] + numbers[len(names) :]
        return PolynomialFunction(rest).ball_at(kept, bits)


def _vanishes(constant: Formula, parameters: list[Number]) -> bool:
    """Test a formula that has one coefficient."""
    value = balls.accurate(
        lambda values: constant.coefficients(values)[0], parameters, DOUBLE, constant.degree
    )
    return value.is_zero()
