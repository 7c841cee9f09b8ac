"""Puts variables on the tracers' dimensions, or says why they do not belong there. Never an outer product."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
import xarray as xr

from xteos.cf import rules
from xteos.cf.fields import Contents, Field
from xteos.cf.reading import Ragged
from xteos.cf.spelling import listed
from xteos.errors import InputError

Purpose: TypeAlias = Literal["position", "mask", "other"]


def purpose_of(role: str | None) -> Purpose:
    return "position" if role in ("lon", "lat") else "other"


class Link(NamedTuple):
    """The count or index variable that ties a sample dimension to its features."""

    field: Field
    instance_dim: Hashable
    is_count: bool


class Placed(NamedTuple):
    """A variable on the tracers' dimensions."""

    values: xr.Variable
    present: xr.Variable | None  # false for the samples of features that lack this variable
    links: tuple[Hashable, ...]  # the count and index variables that placed it


class Features:
    """The ragged arrays of a dataset."""

    def __init__(self, contents: Contents) -> None:
        self._sizes = contents.sizes
        self._instances: dict[Hashable, np.ndarray] = {}
        self._counts: dict[Hashable, np.ndarray] = {}
        self.links: dict[Hashable, Link] = {}
        self.has_lost_samples = False  # whether a count has outlived its sample dimension
        self._cut: dict[Hashable, Field] = {}  # the same as `links`, where the features' dimension is gone
        for field in contents.fields.values():
            if len(field.dims) > 1 or not field.is_numeric:
                continue
            samples, instances = field.text("sample_dimension"), field.text("instance_dimension")
            self.has_lost_samples |= bool(samples) and samples not in self._sizes
            if not field.dims:
                if samples in self._sizes:
                    self._cut[samples] = field
                continue
            if instances and instances not in self._sizes:
                self._cut[field.dims[0]] = field
            if samples in self._sizes and samples != field.dims[0]:
                self.links.setdefault(samples, Link(field, field.dims[0], True))
            elif instances in self._sizes and instances != field.dims[0]:
                self.links.setdefault(field.dims[0], Link(field, instances, False))

    def check_selection(self, dim: Hashable) -> None:
        """Refuse samples of several features where one feature, and so its position, has been selected."""
        for each in self.lineage(dim):
            if each in self.links or (field := self._cut.get(each)) is None:
                continue
            values = field.values.values
            if np.unique(values[~np.isnan(values)]).size > 1 if field.dims else values != self._sizes[each]:
                raise InputError(
                    f"{each} holds the samples of several features, but the dimension that {field.label} ties them to "
                    "is gone. Select from a ragged array after computing, not before."
                )

    def lineage(self, dim: Hashable) -> list[Hashable]:
        """A dimension, that of its features, that of theirs, and so on."""
        line = [dim]
        while (link := self.links.get(line[-1])) and link.instance_dim not in line:
            line.append(link.instance_dim)
        return line

    def are_siblings(self, one: Hashable, other: Hashable) -> bool:
        """Whether two sample dimensions are counted for the same features, as the World Ocean Database's are."""
        a, b = self.links.get(one), self.links.get(other)
        return bool(a and b and a.is_count and b.is_count and a.instance_dim == b.instance_dim)

    def counts(self, dim: Hashable) -> np.ndarray:
        if dim not in self._counts:
            field = self.links[dim].field
            counts = np.nan_to_num(field.values.values.astype("float64"), nan=0, posinf=-1)
            if (counts < 0).any() or (counts % 1).any() or counts.sum() != self._sizes[dim]:
                raise InputError(
                    f"The row sizes in {field.label} must be whole, not negative, and add up to the {self._sizes[dim]} "
                    f"samples of {dim}, but they run from {counts.min(initial=np.inf):g} and add up to "
                    f"{counts.sum():.0f}. Select from a ragged array after computing, not before."
                )
            self._counts[dim] = counts.astype(np.intp)
        return self._counts[dim]

    def instances(self, dim: Hashable) -> np.ndarray:
        """The feature of each sample, or -1 where the index is missing."""
        if dim not in self._instances:
            link = self.links[dim]
            size = self._sizes[link.instance_dim]
            if link.is_count:
                self._instances[dim] = np.repeat(np.arange(size), self.counts(dim))
            else:
                index = link.field.values.values.astype("float64")
                given = index[~np.isnan(index)]
                if (wrong := given[(given < 0) | (given >= size) | (given != np.floor(given))]).size:
                    raise InputError(
                        f"The index {link.field.label} holds {wrong[0]:g}, but {link.instance_dim} runs from 0 to "
                        f"{size - 1}. Correct it, or select from a ragged array after computing, not before."
                    )
                self._instances[dim] = np.nan_to_num(index, nan=-1).astype(np.intp)
        return self._instances[dim]

    def index(self, dim: Hashable, samples: Hashable) -> tuple[np.ndarray, list[Hashable]]:
        """For each of `samples`, its place along `dim` or -1; and the dimensions whose links say so."""
        line = self.lineage(samples)
        if dim in line:
            steps = line[: line.index(dim)]
            index = self.instances(samples)
            for step in steps[1:]:
                index = np.where(index < 0, -1, self.instances(step)[index])
            return index, steps
        own, wanted = self.counts(dim), self.counts(samples)
        if (unequal := np.flatnonzero((own != wanted) & (own != 0) & (wanted != 0))).size:
            raise InputError(
                f"{self.links[dim].field.label} counts {own[unequal[0]]} samples in feature {unequal[0]}, where "
                f"{self.links[samples].field.label} counts {wanted[unequal[0]]}, so they cannot be paired. "
                "Correct the row sizes."
            )
        shift = (np.cumsum(own) - own) - (np.cumsum(wanted) - wanted)
        index = np.arange(self._sizes[samples]) + np.repeat(shift, wanted)
        return np.where(np.repeat(own > 0, wanted), index, -1), [dim, samples]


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
            return str(dim).lower() in rules.POSITION_DIMENSIONS and str(target).lower() in rules.CAST_DIMENSIONS
        return purpose == "mask" and target in self.vertical_dims and self.contents.is_vertical(dim)

    def misfit(self, field: Field) -> str:
        misfit = f"it is on ({listed(field.dims)}), but the tracers are on ({listed(self.dims)})"
        is_observed = any(not producer.is_grid for producer in self.contents.producers)
        if is_observed and len(field.dims) == 1 and str(field.dims[0]).lower() in rules.POSITION_DIMENSIONS:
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
