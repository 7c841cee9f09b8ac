"""What was found in a dataset."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
import xarray as xr

from xteos.catalog.records import Quantity
from xteos.engine.expression import Expression

Kind: TypeAlias = Literal["salinity", "temperature", "vertical", "lon", "lat"]

# Marks what xteos wrote. It holds the names of the variables that the result came from, separated by blanks.
SOURCES_ATTRIBUTE = "xteos_sources"


@dataclass(frozen=True)
class Source:
    """One input, ready for the kernels."""

    role: str
    # In TEOS-10's units, NaN where flagged or on land, not yet range-checked. Its leaves are numbers, and Variables
    # whose dimensions match the tracers'.
    values: Expression
    label: str  # what the user knows it as: "PSAL_ADJUSTED", or "35"
    variables: tuple[Hashable, ...] = ()  # every variable of the dataset that `values` reads
    evidence: str = ""
    passed_over: tuple[str, ...] = ()  # other candidates, each with the reason
    notes: tuple[str, ...] = ()  # conversions, flags and masks applied
    assumptions: tuple[str, ...] = ()  # each is an InputWarning on every result that uses this source


@dataclass(frozen=True)
class Ragged:
    """Which feature each sample of a ragged array belongs to."""

    sample_dim: Hashable
    instance_dim: Hashable
    instance_of_sample: np.ndarray


@dataclass(frozen=True)
class Reading:
    """The inputs that a dataset offers.

    A kind is in `sources`, or else in `problems` with the cause and the cure. Only a position that the dataset does not
    give at all is in neither.
    """

    sources: Mapping[Kind, Source]
    problems: Mapping[Kind, str]
    dims: tuple[Hashable, ...]  # the tracers' dimensions, in their order
    # Coordinates only: a result takes those that lie on its dimensions. `argument` adds those of a new dimension.
    frame: xr.Dataset
    # Turns a method's keyword (a name, DataArray or number) into a source on the tracers' dimensions, or raises.
    argument: Callable[[object, Quantity], Source]
    ragged: Ragged | None = None
    is_grid: bool = False  # a model's or an atlas's grid, whose columns end at the sea floor
