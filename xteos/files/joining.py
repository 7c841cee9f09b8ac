"""Joins several files into one Dataset, and refuses those that would join wrongly."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from pathlib import Path

import xarray as xr

from xteos.errors import InputError, warn
from xteos.files.clocks import on_one_clock
from xteos.files.gathering import are_one_unit
from xteos.files.harmonising import harmonised
from xteos.files.observations import laid_out, with_positions
from xteos.files.same_samples import merged, sharing_samples
from xteos.files.snapshots import with_time_dimension
from xteos.files.storable import PACKING, unpack
from xteos.text import quoted, reason

# One copy of these serves all the files, so they must agree.
_SCALES = ("units", "positive", "calendar", "scale", "reference_scale")
_MEANING = ("standard_name", *_SCALES, "formula_terms", "flag_values", "flag_meanings", "QC_indicator")


def joined(parts: Mapping[Path, xr.Dataset], chunked: Callable[[Path, xr.Dataset], xr.Dataset]) -> xr.Dataset:
    """Other variables side by side, and the same ones along their coordinates. `chunked` makes a part lazy."""
    if len(parts) == 1:
        return chunked(*next(iter(parts.items())))
    holding = {path: part for path, part in parts.items() if any(each.size for each in part.data_vars.values())}
    if 0 < len(holding) < len(parts) and all(
        0 in part.sizes.values() for path, part in parts.items() if path not in holding
    ):
        return joined(holding, chunked)  # a run's last file may have no record yet
    parts = on_one_clock(parts)
    try:
        groups = sharing_samples(parts)
        for group in groups:
            _reconcile(group)
        if len(groups) == 1:
            whole = merged([chunked(path, part) for path, part in parts.items()])
            return _with_history(whole, next(iter(parts.values())))
        if layout := laid_out({next(iter(group)): merged([*group.values()]) for group in groups}):
            _reconcile(ready := harmonised(layout.parts), are_observed=True)
            return _with_history(layout.join(ready), next(iter(parts.values())))
    except InputError:
        raise
    except ValueError as error:
        raise _refusal(next(iter(parts)), "the other files", reason(error)) from None
    _reconcile(parts)
    parts = with_time_dimension({path: chunked(path, part) for path, part in with_positions(parts).items()})
    for path, part in parts.items():
        if not any(set(part.dims) & set(other.dims) for other in parts.values() if other is not part):
            raise _refusal(path, next(other for other in parts if other != path), "they share no dimension")
    (first_path, first), *others = parts.items()
    try:
        _refuse_twins(parts)
        combined = _join(list(parts.values()))
    except InputError:
        raise
    except (ValueError, TypeError) as error:
        culprit = next((path for path, other in others if not _can_join(first, other)), None)
        why = _difference(first, parts[culprit]) if culprit else "together they overlap or leave gaps"
        raise _refusal(first_path, culprit or "the other files", why or reason(error)) from None
    for name, index in combined.indexes.items():
        if not index.is_unique and all(
            name in part.indexes and part.indexes[name].is_unique for part in parts.values()
        ):
            twice = index[index.duplicated()][0]
            warn(f"The files overlap: {name} holds {twice} twice. Use .drop_duplicates({quoted(name)}).")
    return _with_history(combined, first)


def _with_history(combined: xr.Dataset, first: xr.Dataset) -> xr.Dataset:
    return combined.assign_attrs({key: first.attrs[key] for key in ("history", "Conventions") if key in first.attrs})


def _refusal(one: Path, other: Path | str, why: str) -> InputError:
    return InputError(
        f"{one} and {other} do not combine: {why}. Files must hold other variables on one grid, or the same "
        "variables at other times. Otherwise, take each on its own."
    )


def _refuse_twins(parts: Mapping[Path, xr.Dataset]) -> None:
    """Of two files for one place among others, xarray would keep the last in silence."""
    places: dict[Hashable, Path] = {}
    for path, part in parts.items():
        starts = frozenset((name, *index[:1]) for name, index in part.indexes.items())
        if (twin := places.setdefault((frozenset(part.data_vars), starts), path)) != path:
            raise _refusal(twin, path, "they hold the same variables, and start at the same coordinates")


def _difference(one: xr.Dataset, other: xr.Dataset) -> str:
    """What keeps two files apart, as far as their names and indexes show it."""
    moved = [name for name in one.indexes if name in other.indexes and not one[name].variable.equals(other[name])]
    resized = [dim for dim, size in one.sizes.items() if dim not in moved and other.sizes.get(dim, size) != size]
    unshared = sorted(set(one.data_vars) ^ set(other.data_vars), key=str)
    findings = [f"they differ in {', '.join(map(str, moved + resized))}"] if moved or resized else []
    if findings and unshared:
        findings.append(f"only one holds {', '.join(map(str, unshared[:5]))}")
    # One differing index is what files are joined along, so the cause then lies in the values.
    return "" if len(moved) == 1 and not (resized or unshared) else ", and ".join(findings)


def _join(datasets: Sequence[xr.Dataset]) -> xr.Dataset:
    # xarray joins no variable that is named after one of its several dimensions, as FVCOM's siglay is.
    aliases = {name: f"{name} field" for each in datasets for name in each.dims if name in each and each[name].ndim > 1}
    datasets = [
        each.rename_vars({name: aliases[name] for name in aliases.keys() & each.variables}) for each in datasets
    ]
    whole = xr.combine_by_coords(
        datasets, data_vars="minimal", coords="minimal", compat="equals", join="exact", combine_attrs="drop_conflicts"
    )
    assert isinstance(whole, xr.Dataset)
    return whole.rename_vars({alias: name for name, alias in aliases.items()})


def _can_join(*datasets: xr.Dataset) -> bool:
    try:
        _join(datasets)
    except (ValueError, TypeError):
        return False
    return True


def _reconcile(parts: Mapping[Path, xr.Dataset], are_observed: bool = False) -> None:
    """Refuse a variable whose meaning differs between files, and forget a storage that does."""
    copies: dict[Hashable, dict[Path, xr.Variable]] = {}
    for path, part in parts.items():
        for name, variable in part.variables.items():
            copies.setdefault(name, {})[path] = variable
    for name, own in copies.items():
        for key in _MEANING:
            first_path, first = next(((path, each) for path, each in own.items() if key in each.attrs), (None, None))
            for path, other in own.items() if first is not None else ():
                assert first is not None and first_path
                stated, said = first.attrs[key], other.attrs.get(key)
                if str(stated) == str(said):
                    continue
                # A mesh file may leave to the others what its levels are.
                is_implied = said is None and first.dims == (name,) and first.equals(other)
                is_implied |= said is None and are_observed and key == "standard_name"  # each was read on its own
                if not (is_implied or (key == "units" and are_one_unit(str(stated), str(said)))):
                    raise _refusal(
                        first_path, path, f"the {key} of {name} is {stated!r} in one and {said!r} in the other"
                    )
                other.attrs[key] = stated
        if len({str([copy.encoding.get(key) for key in (*PACKING, "units")]) for copy in own.values()}) > 1:
            for copy in own.values():
                unpack(copy)
