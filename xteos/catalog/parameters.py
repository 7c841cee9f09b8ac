"""The kinds of parameter that a function or method has, and the settings that many share."""

import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.quantities import Quantity
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.text import listed, quoted

REQUIRED: Any = inspect.Parameter.empty


@dataclass(eq=False, repr=False)
class Parameter:
    """What a signature, its help and its stub say of one parameter."""

    name: str
    meaning: str = ""
    default: Any = REQUIRED
    hint: str = ""  # its type, unless it is an array
    is_positional: bool = False  # in a method
    example: Any = None  # a sound value for one that is required, with which the common tests call it

    @cached_property
    def formal(self) -> inspect.Parameter:
        kind = inspect.Parameter.POSITIONAL_OR_KEYWORD if self.is_positional else inspect.Parameter.KEYWORD_ONLY
        return inspect.Parameter(self.name, kind, default=self.default)


@dataclass(eq=False, repr=False, kw_only=True)
class Setting(Parameter):
    """A small value that is the same at every point. A calculation gets it by naming it."""

    check: Callable[[str, Any], Any] = lambda _, value: value
    recorded_as: str = ""  # the attribute of the results that holds it


@dataclass(eq=False, repr=False, kw_only=True)
class Input(Parameter):
    """Values of a quantity. Left at None, one that has a role comes from the dataset, if that has it."""

    quantity: Quantity
    is_per_column: bool = False  # such an input is recorded in the results
    words: Mapping[str | None, str] = field(default_factory=dict)  # what stands for no values, and its record


@dataclass(eq=False, repr=False, kw_only=True)
class Targets(Parameter):
    """The points of the dimension that takes the vertical one's place."""

    quantity: Quantity
    hint: str = "ArrayLike"
    is_positional: bool = True


@dataclass(eq=False, repr=False, kw_only=True)
class Carried(Parameter):
    """Any variable, or with `are_several` a list of them. Among a record's outputs, it lends them its labels."""

    are_several: bool = False


def input_of(quantity: Quantity, default: Any = REQUIRED, *, name: str = "", also: str = "", **rest: Any) -> Input:
    """The parameter that takes a quantity. `also` continues its description."""
    return Input(name or quantity.name, f"{described(quantity)} {also}".strip(), default, quantity=quantity, **rest)


def described(quantity: Quantity) -> str:
    """A quantity and its units, as a sentence."""
    units = "" if quantity.units == "1" else f", in {quantity.units}"
    return f"{quantity.long_name[0].upper()}{quantity.long_name[1:]}{units}."


def choice(name: str, meaning: str, choices: Iterable[str], recorded_as: str = "") -> Setting:
    """A setting that is one of some words, and by default the first."""
    known = tuple(choices)

    def check(keyword: str, value: object) -> str:
        if not (isinstance(value, str) and value in known):
            raise InputError(f"{keyword}={value!r} is unknown: choose from {', '.join(map(repr, known))}")
        return value

    return Setting(
        name, meaning, known[0], f"Literal[{listed(map(quoted, known))}]", check=check, recorded_as=recorded_as
    )


def checked_positive(keyword: str, value: object) -> float:
    if not (isinstance(value, Real) and 0 < float(value) < math.inf):
        raise InputError(f"{keyword}={value!r} is not possible: give one number above 0")
    return float(value)


def _checked_gap(_: str, max_gap: object) -> float:
    if max_gap is None:
        return math.inf
    if not (isinstance(max_gap, Real) and float(max_gap) >= 0):
        raise InputError(f"max_gap={max_gap!r} is not possible: give dbar from 0, or None for no limit")
    return float(max_gap)


def checked_dtype(dtype: Any) -> np.dtype:
    try:
        if np.dtype(dtype) in (np.dtype("float64"), np.dtype("float32")):
            return np.dtype(dtype)
    except TypeError:
        pass
    raise InputError(f"dtype={dtype!r} cannot hold the result: choose 'float64' or 'float32'")


def checked_eos(eos: object) -> str:
    return EOS.check("eos", eos)


EOS = choice("eos", "The equation of state.", EQUATIONS_OF_STATE, "equation_of_state")
DTYPE = Setting(
    "dtype",
    'The type of the result, "float64" or "float32". The calculation is always in float64.',
    "float64",
    "DTypeLike",
    check=lambda _, dtype: checked_dtype(dtype),
)
AXIS = Setting("axis", "The axis along the column, for arrays without named dimensions.", 0, "int")
DIM = Setting("dim", "The vertical dimension, where the metadata does not tell it.", None, "Hashable")
AT = choice(
    "at", "Between the levels, on `<dim>_mid` with the coordinate `p_mid`, or on the levels.", ("mid", "levels")
)
MAX_GAP = Setting(
    "max_gap",
    "How far the shallowest level's water reaches up, in dbar. None is without limit.",
    50.0,
    "float | None",
    check=_checked_gap,
    recorded_as="max_gap",
)
P_REF = input_of(ARGUMENTS["p_ref"], 0, also="One number, or one for each column.", is_per_column=True)
