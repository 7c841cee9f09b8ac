"""Land that a model writes as numbers."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from xteos.cf import conversions, rules
from xteos.cf.draft import Draft
from xteos.cf.evidence import standard_name
from xteos.cf.fields import Field
from xteos.cf.layout import Layout
from xteos.engine.expression import Call, Expression
from xteos.errors import InputError


class Mask(NamedTuple):
    """A variable that is above `threshold` in water."""

    field: Field
    threshold: float

    def applied(self, values: Expression, layout: Layout, draft: Draft) -> Expression:
        placed = layout.place(self.field, "mask")
        draft.read(self.field, placed.links)
        draft.notes.append(f"land is masked by {self.field.label}")
        return Call(conversions.above, values, placed.values, self.threshold)

    def lies_within(self, dims: Iterable[Hashable], layout: Layout) -> bool:
        return set(layout.place(self.field, "mask").values.dims) <= set(dims)


def _holds_truth(field: Field) -> bool:
    return field.is_numeric or field.variable.dtype == bool


def given_mask(field: Field) -> Mask:
    if not _holds_truth(field):
        raise InputError(f"The mask {field.label} holds {field.variable.dtype} values. Give one that is true in water.")
    known = (row.threshold for row in rules.WET_MASKS if row.name.lower() == field.label.lower())
    return Mask(field, next(known, 0.0))


def find_mask(layout: Layout, draft: Draft) -> Mask | None:
    """The known wet mask that spans most of the tracers' dimensions."""
    contents = layout.contents
    by_standard_name = {standard_name(each): each for each in contents.fields.values() if "standard_name" in each.attrs}
    found = ((contents.find(row.name) or by_standard_name.get(row.name), row.threshold) for row in rules.WET_MASKS)
    masks = [Mask(field, threshold) for field, threshold in found if field and _holds_truth(field)]
    fitting = [mask for mask in masks if layout.moves(mask.field, "mask") is not None]
    if masks and not fitting:
        draft.assumptions.append(
            f"The land mask {masks[0].field.label} is not applied: {layout.misfit(masks[0].field)}. "
            "Give one that fits with using(mask=...), or say using(mask=False)."
        )
    return max(fitting, key=lambda mask: layout.place(mask.field, "mask").values.ndim, default=None)
