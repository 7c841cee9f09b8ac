"""Finds the formula of a terrain-following coordinate, and its terms."""

import re
from collections.abc import Collection, Hashable

import numpy as np
import xarray as xr

from xteos.conventions.producers import ICE_DRAFTS, OTHER_TERM_NAMES, USUAL_TERMS
from xteos.conventions.vertical_formulas import FORMULAS, MAY_BE_ZERO, ROMS_TRANSFORMS, Formula
from xteos.errors import InputError
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import listed, numbers, text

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
    # CF takes an omitted term as zero. That leaves a formula its meaning only for these.
    zeros = {
        term: Field(None, xr.Variable((), 0.0), "0") for term in wanted if term in MAY_BE_ZERO and term not in names
    }
    if omitted := [term for term in wanted if term not in names and term not in zeros]:
        raise InputError(
            f"{field.label} is an {formula.kernel.__name__}, but its formula_terms omit {listed(omitted)}. "
            "Complete that attribute, or give the depths with using(depth=...)."
        )
    found = {term: zeros.get(term) or _term(names[term], field, contents) for term in wanted}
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
            return ROMS_TRANSFORMS[2]
        if transform == [1]:
            return ROMS_TRANSFORMS[1]
    raise InputError(
        f"{field.label} follows the terrain, but does not say by which formula. Set its standard_name to one of "
        f"{listed(each.kernel.__name__ for each in fitting or FORMULAS.values())}, or say using(depth=...)."
    )


def _term(name: str, coordinate: Field, contents: Contents) -> Field | None:
    if field := contents.find(name) or contents.find(OTHER_TERM_NAMES.get(name.lower(), name)):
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


def ice_draft(contents: Contents, dims: Collection[Hashable]) -> Field | None:
    """The depth of an ice shelf's base, where the levels start."""
    return next((field for field in map(contents.find, ICE_DRAFTS) if field and {*field.dims} <= {*dims}), None)
