"""Land that a model writes as numbers."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from xteos.conventions.producers import WET_MASKS
from xteos.engine.expression import Call, Expression
from xteos.errors import InputError
from xteos.reading.geometry.layout import Layout
from xteos.reading.inputs import Draft
from xteos.reading.metadata.fields import Field
from xteos.reading.roles.evidence import standard_name
from xteos.reading.values import conversions


class Mask(NamedTuple):
    """A variable that is above `threshold` in water."""

    field: Field
    threshold: float

    def applied(self, values: Expression, layout: Layout, draft: Draft) -> Expression:
        placed = layout.place(self.field, "mask")
        draft.read(self.field, placed.links)
        draft.notes.append(f"land is masked by {self.field.label}")
        return Call(conversions.on_water, values, placed.values, self.threshold)

    def lies_within(self, dims: Iterable[Hashable], layout: Layout) -> bool:
        return set(layout.place(self.field, "mask").values.dims) <= set(dims)


def _holds_truth(field: Field) -> bool:
    return field.is_numeric or field.variable.dtype == bool


def given_mask(field: Field) -> Mask:
    if not _holds_truth(field):
        raise InputError(f"The mask {field.label} holds {field.variable.dtype} values. Give one that is true in water.")
    known = (threshold for name, threshold in WET_MASKS.items() if name.lower() == field.label.lower())
    return Mask(field, next(known, 0.0))


def find_mask(layout: Layout, draft: Draft) -> Mask | None:
    """The known wet mask that spans most of the tracers' dimensions."""
    contents = layout.contents
    by_standard_name = {standard_name(each): each for each in contents.fields.values() if "standard_name" in each.attrs}
    found = ((contents.find(name) or by_standard_name.get(name), threshold) for name, threshold in WET_MASKS.items())
    masks = [Mask(field, threshold) for field, threshold in found if field and _holds_truth(field)]
    fitting = [mask for mask in masks if layout.moves(mask.field, "mask") is not None]
    if masks and not fitting:
        draft.assumptions.append(
            f"The land mask {masks[0].field.label} is not applied: {layout.misfit(masks[0].field)}. "
            "Give one that fits with using(mask=...), or say using(mask=False)."
        )
    return max(fitting, key=lambda mask: layout.place(mask.field, "mask").values.ndim, default=None)
