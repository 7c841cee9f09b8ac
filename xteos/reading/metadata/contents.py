"""A dataset's variables and global attributes, indexed for reading."""

import re
from collections.abc import Hashable
from functools import cached_property

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import PRODUCER_ATTRIBUTES
from xteos.conventions.producers import PREFIX, PRODUCERS, VERTICAL_DIMENSIONS
from xteos.conventions.producers.models import MODELS
from xteos.conventions.producers.record import Producer
from xteos.conventions.standard_names import STANDARD_NAMES
from xteos.conventions.vocabulary import LEVEL_DIMENSION
from xteos.engine.lazy import is_chunked
from xteos.reading.metadata.cf_queries import axes_of, custom_matches
from xteos.reading.metadata.fields import Field, lowered
from xteos.text import numbers, text


def _with_levels(dataset: xr.Dataset) -> xr.Dataset:
    """UCLA's ROMS writes no variable for its levels, which are evenly spaced."""
    if "s_rho" not in dataset.dims or "s_rho" in dataset.variables:
        return dataset
    count = len(numbers(dataset.attrs.get("Cs_r")))
    if count != dataset.sizes["s_rho"]:  # else levels were selected
        return dataset
    added = dataset.assign_coords(s_rho=(np.arange(count) + 0.5) / count - 1)
    return added.assign_attrs({"VertCoordType": "NEW"} | dataset.attrs)


class Contents:
    """A dataset, indexed for reading."""

    def __init__(self, dataset: xr.Dataset) -> None:
        self.dataset = dataset = _with_levels(dataset)
        self.sizes = dict(dataset.sizes)
        self.attrs = lowered(dataset.attrs)
        self.fields = {
            name: Field(name, variable, None, self.attrs.get("bad_flag"))
            for name, variable in dataset.variables.items()
        }
        # The coordinates of results, and the sizes of dimensions. DataArrays that the user gives add theirs.
        self.frame = dataset.coords.to_dataset()
        self.given_sizes = dict(self.sizes)
        self.peeked: set[Hashable] = set()  # the variables whose values have decided something
        self._folded = {field.label.strip().lower(): field for field in reversed(self.fields.values())}
        self._folded = {PREFIX.sub("", name): field for name, field in self._folded.items()} | self._folded

    def find(self, name: str) -> Field | None:
        """The variable of this name, in any case."""
        return self.fields.get(name) or self._folded.get(name.lower())

    def peek(self, field: Field) -> np.ndarray | None:
        """The values of an index coordinate or a scalar. No other values may decide how a dataset is read."""
        if (not field.dims or field.name in self.dataset.xindexes) and not is_chunked(field.values):
            self.peeked.add(field.name)
            return field.values.values
        return None

    def is_vertical(self, dim: Hashable) -> bool:
        """Whether a dimension's name or coordinate says that it is vertical."""
        field = self.fields.get(dim)
        is_declared = field is not None and (bool(field.text("formula_terms")) or "vertical" in axes_of(field))
        name = str(dim).lower()
        return (
            is_declared
            or name in VERTICAL_DIMENSIONS
            or bool(re.search(LEVEL_DIMENSION, name))
            or dim in self._formula_dims
        )

    @cached_property
    def _formula_dims(self) -> set[Hashable]:
        return {field.dims[0] for field in self.fields.values() if len(field.dims) == 1 and field.text("formula_terms")}

    @property
    def feature_type(self) -> str:
        """CF's kind of discrete samples, in lower case; nothing for a grid."""
        stated = text(
            self.attrs.get("featuretype", self.attrs.get("cf:featuretype"))
        ).lower()  # the second is its draft's
        return stated.replace("station", "timeseries").removesuffix("grid")

    @cached_property
    def description(self) -> str:
        """What the global attributes say of the file's origin."""
        return " ".join(text(self.attrs[key]) for key in PRODUCER_ATTRIBUTES if key in self.attrs).replace("_", " ")

    def is_time(self, dim: Hashable) -> bool:
        """Whether a dimension's name or coordinate says that it is time, decoded or not."""
        field = self.fields.get(dim)
        return "time" in str(dim).lower() or (
            field is not None
            and (
                field.variable.dtype.kind == "M" or " since " in field.text("units").lower() or "time" in axes_of(field)
            )
        )

    @cached_property
    def custom_names(self) -> dict[Hashable, str]:
        """The standard names that the user's cf-xarray criteria give to variables, by label."""
        return custom_matches(self.fields.values(), STANDARD_NAMES)

    @cached_property
    def producers(self) -> tuple[Producer, ...]:
        """Those whom the global attributes or the variables identify; else those whom the file's prose names."""
        marked = {each for each in PRODUCERS if each.variables and all(map(self.find, each.variables.split()))}
        marked |= {each for each in PRODUCERS if self.attrs.keys() & {*each.attributes.lower().split()}}
        found = tuple(each for each in PRODUCERS if each in marked or each.is_named_in(self.description))
        return found or tuple(each for each in MODELS if each.is_named_in(text(self.attrs.get("description"))))
