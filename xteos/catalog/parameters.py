"""The kinds of parameter that a function or method has, and the settings that many share."""

import inspect
import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Integral, Real
from typing import Any

import numpy as np

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.quantities import Quantity
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EQUATIONS_OF_STATE, MODEL_FORMS, TEOS_FORMS, is_chosen
from xteos.text import listed, quoted

REQUIRED: Any = inspect.Parameter.empty
_MOST_COUNT = 100


@dataclass(eq=False, repr=False)
class Parameter:
    """What a signature, its help and its stub say of one parameter."""

    name: str
    meaning: str = ""
    default: Any = REQUIRED
    hint: str = ""  # its type, unless it is an array
    is_positional: bool = False  # in a method
    collects: bool = False  # as ** does
    example: Any = None  # a sound value for one that is required, with which the common tests call it

    @cached_property
    def formal(self) -> inspect.Parameter:
        if self.collects:
            return inspect.Parameter(self.name, inspect.Parameter.VAR_KEYWORD)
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


def checked_count(keyword: str, value: object) -> int:
    if not (isinstance(value, Integral) and 0 < int(value) <= _MOST_COUNT):
        raise InputError(f"{keyword}={value!r} is not possible: give a whole number from 1 to {_MOST_COUNT}")
    return int(value)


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
    """The name of any equation. What `xteos.equation` returns carries its own."""
    name = getattr(eos, "_name", eos)
    if isinstance(name, str) and (
        name in EQUATIONS_OF_STATE or re.fullmatch(r"linear\[(?:\w+=[-+.\de]+ ?){5}\]", name)
    ):
        return str(name) if is_chosen(name) else "75-term"
    raise InputError(f"eos={eos!r} is unknown: choose from {', '.join(map(repr, [*TEOS_FORMS, *MODEL_FORMS]))}")


def checked_teos(eos: object) -> str:
    """As `checked_eos`, for a function that promises SA and CT."""
    name = checked_eos(eos)
    if name not in TEOS_FORMS:
        raise InputError(
            f"eos={name!r} is a model's equation, and this function is TEOS-10's: choose from "
            f"{', '.join(map(repr, TEOS_FORMS))}, or use xteos.equation({name.partition('[')[0]!r})."
        )
    return name


EOS = Setting(
    "eos",
    "The equation of state: a name, or for a method also what `xteos.equation` gives.",
    DEFAULT_EOS,
    "_Eos",
    check=lambda _, eos: checked_eos(eos),
    recorded_as="equation_of_state",
)
DTYPE = Setting(
    "dtype",
    'The type of the result, "float64" or "float32". The calculation is always in float64.',
    "float64",
    "DTypeLike",
    check=lambda _, dtype: checked_dtype(dtype),
)


class _Unsaid(int):
    """A default that can be told from the same number when it is given."""


AXIS = Setting("axis", "The axis along the column, for arrays without named dimensions.", _Unsaid(0), "int")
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
