"""Ragged arrays: which samples belong to which feature."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from xteos.errors import InputError
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field


class Link(NamedTuple):
    """The count or index variable that ties a sample dimension to its features."""

    field: Field
    instance_dim: Hashable
    is_count: bool


class Features:
    """The ragged arrays of a dataset."""

    def __init__(self, contents: Contents) -> None:
        self._sizes, self._peeked = contents.sizes, contents.peeked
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
            self._peeked.add(field.name)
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
