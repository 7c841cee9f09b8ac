"""Joins several files into one Dataset, and refuses those that would join wrongly."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import xarray as xr

from xteos.api.calls import suggestion
from xteos.cli.opening import open_input
from xteos.cli.storable import PACKING, unpack
from xteos.cli.terminal import reason
from xteos.errors import InputError

# One copy of these serves all the files, so they must agree.
_MEANING = (
    "standard_name",
    "units",
    "positive",
    "calendar",
    "scale",
    "reference_scale",
    "formula_terms",
    "flag_values",
    "flag_meanings",
)


@contextmanager
def opened(paths: Sequence[Path], chunks: Mapping[Hashable, int] | None = None) -> Iterator[xr.Dataset]:
    """The files as one lazy Dataset: other variables side by side, the same ones along their coordinates."""
    with ExitStack() as stack:
        distinct = {path.resolve(): path for path in paths}.values()
        parts = {path: stack.enter_context(open_input(path, chunks)) for path in distinct}
        dataset = _combined(parts)
        for dim in chunks or ():
            if dim not in dataset.dims:
                hint = suggestion(dim, map(str, dataset.dims)) or f" They have {', '.join(map(str, dataset.dims))}."
                raise InputError(f"--chunks: the inputs have no dimension {dim!r}.{hint}")
        yield dataset


def _combined(parts: Mapping[Path, xr.Dataset]) -> xr.Dataset:
    if len(parts) == 1:
        return next(iter(parts.values()))
    parts = _on_one_clock(parts)
    _reconcile(parts)
    (first_path, first), *others = parts.items()
    try:
        combined = _join(list(parts.values()))
    except InputError:
        raise
    except (ValueError, TypeError) as error:
        culprit = next((f"{path}" for path, other in others if not _can_join(first, other)), "the other files")
        raise InputError(
            f"{first_path} and {culprit} do not combine ({reason(error)}). Files must hold other variables on one "
            "grid, or the same variables along a coordinate such as time. Otherwise, run xteos on each in turn."
        ) from None
    return combined.assign_attrs({key: first.attrs[key] for key in ("history", "Conventions") if key in first.attrs})


def _join(datasets: Sequence[xr.Dataset]) -> xr.Dataset:
    joined = xr.combine_by_coords(
        datasets, data_vars="minimal", coords="minimal", compat="equals", join="exact", combine_attrs="drop_conflicts"
    )
    assert isinstance(joined, xr.Dataset)
    return joined


def _can_join(*datasets: xr.Dataset) -> bool:
    try:
        _join(datasets)
    except (ValueError, TypeError):
        return False
    return True


def _reconcile(parts: Mapping[Path, xr.Dataset]) -> None:
    """Refuse a variable whose meaning differs between files, and forget a storage that does."""
    for name in dict.fromkeys(name for part in parts.values() for name in part.variables):
        copies = {path: part.variables[name] for path, part in parts.items() if name in part.variables}
        (first_path, first), *others = copies.items()
        for path, other in others:
            for key in _MEANING:
                if str(first.attrs.get(key)) != str(other.attrs.get(key)):
                    raise InputError(
                        f"{first_path} and {path} do not combine: the {key} of {name} is {first.attrs.get(key)!r} in "
                        f"one and {other.attrs.get(key)!r} in the other. Run xteos on each in turn."
                    )
        if len({str([copy.encoding.get(key) for key in (*PACKING, "units")]) for copy in copies.values()}) > 1:
            for copy in copies.values():
                unpack(copy)


def _on_one_clock(parts: Mapping[Path, xr.Dataset]) -> Mapping[Path, xr.Dataset]:
    """Decode the times if each file counts them from an epoch of its own."""
    clocks = {
        (name, str(variable.attrs["units"]), str(variable.attrs.get("calendar")))
        for part in parts.values()
        for name, variable in part.variables.items()
        if " since " in str(variable.attrs.get("units"))
    }
    if len(clocks) == len({name for name, *_ in clocks}):
        return parts
    try:
        return {path: xr.decode_cf(part, decode_timedelta=False) for path, part in parts.items()}
    except (ValueError, OverflowError):  # such as "months since", which is then refused for its units
        return parts
