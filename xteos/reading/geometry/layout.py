"""Puts variables on the tracers' dimensions, or says why they do not belong there. Never an outer product."""

from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
import xarray as xr

from xteos.conventions.vocabulary import CAST_DIMENSIONS, POSITION_DIMENSIONS
from xteos.engine.ragged_jobs import Ragged
from xteos.errors import InputError
from xteos.reading.geometry.features import Features
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import listed

Purpose: TypeAlias = Literal["position", "mask", "other"]


def purpose_of(role: str | None) -> Purpose:
    return "position" if role in ("lon", "lat") else "other"


class Placed(NamedTuple):
    """A variable on the tracers' dimensions."""

    values: xr.Variable
    present: xr.Variable | None  # false for the samples of features that lack this variable
    links: tuple[Hashable, ...]  # the count and index variables that placed it


class Layout:
    """The tracers' dimensions."""

    def __init__(self, contents: Contents, features: Features, dims: Iterable[Hashable]) -> None:
        self.contents = contents
        self.features = features
        self.dims = tuple(dims)
        self._placed: dict[Field, Placed] = {}

    @cached_property
    def vertical_dims(self) -> set[Hashable]:
        return {dim for dim in self.dims if self.contents.is_vertical(dim) and dim not in self.features.links}

    @cached_property
    def level_dims(self) -> list[Hashable]:
        """The vertical dimensions that have several levels."""
        return [dim for dim in self.dims if dim in self.vertical_dims and self.contents.sizes.get(dim, 0) > 1]

    def spanned(self, field: Field, purpose: Purpose = "other") -> set[Hashable]:
        """A variable's dimensions, once it is placed."""
        moves = self.moves(field, purpose) or {}
        return {moves.get(dim, dim) for dim in field.dims} - {None}

    def ragged(self) -> Ragged | None:
        for dim in self.dims:
            self.features.check_selection(dim)
        samples = next((dim for dim in self.dims if dim in self.features.links), None)
        if samples is None:
            return None
        return Ragged(samples, self.features.links[samples].instance_dim, self.features.instances(samples))

    def moves(self, field: Field, purpose: Purpose = "other") -> dict[Hashable, Hashable | None] | None:
        """Where each foreign dimension goes (None drops it), or None if the variable is on another grid."""
        moves: dict[Hashable, Hashable | None] = {}
        for dim, size in zip(field.dims, field.variable.shape, strict=True):
            if dim in self.dims:
                continue
            free = [each for each in self.dims if each not in field.dims and each not in moves.values()]
            targets = [each for each in free if self._is_ragged(dim, each)]
            if not targets and size > 1:
                targets = [each for each in free if self._is_namesake(dim, size, each, purpose)]
            if len(targets) != 1 and size != 1:
                return None
            moves[dim] = targets[0] if targets else None
        return moves if len(set(field.dims)) == len(field.dims) else None

    def _is_ragged(self, dim: Hashable, samples: Hashable) -> bool:
        return dim in self.features.lineage(samples) or self.features.are_siblings(dim, samples)

    def _is_namesake(self, dim: Hashable, size: int, target: Hashable, purpose: Purpose) -> bool:
        if self.contents.sizes.get(target) != size:
            return False
        if purpose == "position":
            return str(dim).lower() in POSITION_DIMENSIONS and str(target).lower() in CAST_DIMENSIONS
        return purpose == "mask" and target in self.vertical_dims and self.contents.is_vertical(dim)

    def misfit(self, field: Field) -> str:
        misfit = f"it is on ({listed(field.dims)}), but the tracers are on ({listed(self.dims)})"
        is_observed = any(not producer.is_grid for producer in self.contents.producers)
        if is_observed and len(field.dims) == 1 and str(field.dims[0]).lower() in POSITION_DIMENSIONS:
            return f"{misfit} (whatever you select of the casts, select along {field.dims[0]} too)"
        return misfit

    def place(self, field: Field, purpose: Purpose = "other", values: xr.Variable | None = None) -> Placed:
        """A variable, or `values` that have its dimensions, on the tracers' dimensions."""
        if values is None:
            if field not in self._placed:
                self._placed[field] = self.place(field, purpose, field.values)
            return self._placed[field]
        moves = self.moves(field, purpose)
        if moves is None:
            raise InputError(
                f"{field.label} cannot be used: {self.misfit(field)}. Select, rename or interpolate it onto their "
                "dimensions, and pass that to using(...)."
            )
        present, links = None, []
        for dim, target in moves.items():
            if target is None:
                values = values.isel({dim: 0})
            elif not self._is_ragged(dim, target):
                values = values.copy(deep=False)
                values.dims = tuple(target if each == dim else each for each in values.dims)
            else:
                index, steps = self.features.index(dim, target)
                links += [self.features.links[step].field.name for step in steps]
                values = _take(values, dim, xr.Variable((target,), np.maximum(index, 0)))
                if (index < 0).any():
                    present = xr.Variable((target,), index >= 0)
        return Placed(values, present, tuple(links))


def _take(values: xr.Variable, dim: Hashable, index: xr.Variable) -> xr.Variable:
    if values.sizes[dim] == 0:
        return xr.Variable(index.dims, np.full(index.shape, np.nan))
    # A file is slow to index sample by sample.
    taken = (values if values.chunks else values.compute()).isel({dim: index.values})
    taken.dims = tuple(index.dims[0] if each == dim else each for each in taken.dims)
    return taken
