"""CF's six ocean vertical coordinates (CF conventions, appendix D), as depth below the free surface."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import xarray as xr

from xteos.cf.fields import Contents, Field
from xteos.cf.spelling import listed, numbers, text
from xteos.errors import InputError
from xteos.kernels.primitives import Values, keep


def ocean_sigma_coordinate(sigma: Values, eta: Values, depth: Values) -> Values:
    return -sigma * (depth + eta)


def ocean_s_coordinate(s: Values, eta: Values, depth: Values, a: Values, b: Values, depth_c: Values) -> Values:
    a = np.maximum(abs(a), 1e-4)  # the stretching tends to s as a does to 0
    surface = _sinh(a * s) / _sinh(a)
    bottom = _tanh(a * (s + 0.5)) / (2 * _tanh(0.5 * a)) - 0.5
    stretching = keep((1 - b) * surface + b * bottom)
    return -((eta + depth_c) * s + (depth - depth_c) * stretching)


def ocean_s_coordinate_g1(s: Values, c: Values, eta: Values, depth: Values, depth_c: Values) -> Values:
    return -(depth_c * s + (depth - depth_c) * c) * (1 + eta / depth)


def ocean_s_coordinate_g2(s: Values, c: Values, eta: Values, depth: Values, depth_c: Values) -> Values:
    return -(eta + depth) * (depth_c * s + depth * c) / (depth_c + depth)


def ocean_sigma_z_coordinate(
    sigma: Values, eta: Values, depth: Values, depth_c: Values, zlev: Values, upper: Values
) -> Values:
    follows_terrain = np.isnan(zlev) | (~np.isnan(sigma) & (upper > 0.0))
    return np.where(follows_terrain, -sigma * (np.minimum(depth_c, depth) + eta), eta - zlev)


def ocean_double_sigma_coordinate(
    sigma: Values, depth: Values, z1: Values, z2: Values, a: Values, href: Values, upper: Values
) -> Values:
    interface = keep(0.5 * (z1 + z2) + 0.5 * (z1 - z2) * _tanh(2 * a * (depth - href) / (z1 - z2)))
    # CF calls this a height, yet with a positive `depth` it grows downwards. It has no free surface.
    return abs(np.where(upper > 0.0, sigma * interface, interface + (sigma - 1) * (depth - interface)))


def is_upper(level: Values, last_upper_level: Values) -> Values:
    return np.where(level <= last_upper_level, 1.0, 0.0)


def _sinh(x: Values) -> Values:
    return 0.5 * (np.exp(x) - np.exp(-x))


def _tanh(x: Values) -> Values:
    decay = np.exp(-2 * abs(x))
    return np.copysign((1 - decay) / (1 + decay), x)


class Formula(NamedTuple):
    """A kernel named as CF names the coordinate, and the terms that it takes."""

    kernel: Callable[..., Values]
    terms: tuple[str, ...]
    last_upper_level: str | None = None  # the term that divides a formula of two parts
    needs_last_upper_level: bool = False


_G1 = Formula(ocean_s_coordinate_g1, ("s", "c", "eta", "depth", "depth_c"))
_G2 = _G1._replace(kernel=ocean_s_coordinate_g2)
FORMULAS = {
    formula.kernel.__name__: formula
    for formula in (
        Formula(ocean_sigma_coordinate, ("sigma", "eta", "depth")),
        Formula(ocean_s_coordinate, ("s", "eta", "depth", "a", "b", "depth_c")),
        _G1,
        _G2,
        Formula(ocean_sigma_z_coordinate, ("sigma", "eta", "depth", "depth_c", "zlev"), "nsigma"),
        Formula(ocean_double_sigma_coordinate, ("sigma", "depth", "z1", "z2", "a", "href"), "k_c", True),
    )
}
LENGTHS = ("eta", "depth", "depth_c", "zlev", "z1", "z2", "href")
# The terms of coordinates that are often written without any.
USUAL_TERMS = {
    "s_rho": "s: sc_r C: Cs_r eta: zeta depth: h depth_c: hc",
    "siglay": "sigma: siglay eta: zeta depth: h",
}
OTHER_NAMES = {"sc_r": "s_rho", "cs_r": "Cs_rho"}  # CROCO's
_CURE = "Add it to the dataset, or give the depths with using(depth=...)."


def is_parametric(field: Field) -> bool:
    """Whether a variable is a vertical coordinate that needs a formula."""
    name, terms = field.text("standard_name").lower(), declared(field)
    has_formula = name in FORMULAS or ("depth" in terms and not name.startswith("atmosphere"))
    # Depths that were computed from a coordinate may have inherited its attributes.
    is_coordinate = len(field.dims) <= 1 or field.name in field.dims or field.label in terms.values()
    return has_formula and is_coordinate and field.is_numeric


def declared(field: Field) -> dict[str, str]:
    """The name of the variable for each term."""
    terms = field.text("formula_terms") or USUAL_TERMS.get(field.label, "")
    if not terms:
        return {}
    return {term.lower(): name for term, name in re.findall(r"(\w+)\s*:\s*([^\s,]+)", terms)}


def resolve(field: Field, contents: Contents) -> tuple[Formula, dict[str, Field]]:
    """A coordinate's formula and the variables that are its kernel's arguments."""
    names = declared(field)
    formula = _formula(field, names, contents)
    wanted = list(formula.terms)
    if formula.last_upper_level and (formula.needs_last_upper_level or formula.last_upper_level in names):
        wanted.append(formula.last_upper_level)
    if omitted := [term for term in wanted if term not in names]:
        raise InputError(
            f"{field.label} is an {formula.kernel.__name__}, but its formula_terms omit {listed(omitted)}. "
            "Complete that attribute, or give the depths with using(depth=...)."
        )
    found = {term: _term(names[term], field, contents) for term in wanted}
    own = formula.terms[0]
    if found[own] is None and not formula.last_upper_level and field.variable.dtype.kind == "f":
        found[own] = field  # renaming a coordinate leaves its old name in its formula_terms
    if absent := [f"{names[term]} (the term {term})" for term in wanted if found[term] is None]:
        raise InputError(f"{field.label} is an {formula.kernel.__name__}, which needs {listed(absent)}. {_CURE}")
    fields = {term: variable for term, variable in found.items() if variable}
    if not formula.last_upper_level:
        _check_fraction(fields[formula.terms[0]], contents)
    return formula, fields


def _check_fraction(field: Field, contents: Contents) -> None:
    values = contents.peek(field)
    if values is not None and (abs(values + 0.5) > 0.501).any():
        raise InputError(
            f"{field.label} should run from -1 at the sea floor to 0 at the surface, but runs from {values.min():g} to "
            f"{values.max():g}. Correct it, or give the depths with using(depth=...)."
        )


def _formula(field: Field, names: dict[str, str], contents: Contents) -> Formula:
    named = FORMULAS.get(field.text("standard_name").lower())
    fitting = [each for each in FORMULAS.values() if {*each.terms} == names.keys() - {each.last_upper_level}]
    if named and (named in fitting or not fitting):
        return named
    if len(fitting) == 1:
        return fitting[0]
    if fitting:  # ROMS's two transforms have the same terms
        variable = contents.find("Vtransform")
        transform = numbers(contents.peek(variable) if variable else contents.attrs.get("vtransform"))
        if transform == [2] or (not transform and text(contents.attrs.get("vertcoordtype")).upper() == "NEW"):
            return _G2
        if transform == [1]:
            return _G1
    raise InputError(
        f"{field.label} follows the terrain, but does not say by which formula. Set its standard_name to one of "
        f"{listed(each.kernel.__name__ for each in fitting or FORMULAS.values())}, or say using(depth=...)."
    )


def _term(name: str, coordinate: Field, contents: Contents) -> Field | None:
    if field := contents.find(name) or contents.find(OTHER_NAMES.get(name.lower(), name)):
        return field if field.is_numeric else None
    # CROCO keeps constants and stretching curves in global attributes, which fit only the levels as it wrote them.
    values, levels = numbers(contents.attrs.get(name.lower())), contents.peek(coordinate)
    if len(values) == 1:
        return Field(None, xr.Variable((), values[0]), name)
    if levels is not None and levels.shape == (len(values),) and (np.diff(levels) > 0).all():
        return Field(None, xr.Variable(coordinate.dims, values), name)
    return None


def level_numbers(coordinate: Field, term: str, contents: Contents) -> xr.Variable:
    """The number of each level, to compare with the term that divides a formula."""
    index = contents.fields.get(coordinate.dims[0]) if len(coordinate.dims) == 1 else None
    if term == "k_c" and index and index.variable.dtype.kind in "iu":
        return index.values
    shape = coordinate.variable.shape
    if len(shape) != 1 or tuple(coordinate.variable.encoding.get("original_shape", shape)) != shape:
        raise InputError(
            f"The formula of {coordinate.label} counts levels up to {term}, so it needs them all. "
            "Select levels from the result instead, or give the depths with using(depth=...)."
        )
    return xr.Variable(coordinate.dims, np.arange(1, shape[0] + 1))
