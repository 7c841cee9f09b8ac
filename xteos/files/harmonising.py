"""Lets one reading serve files of observations that name, scale or flag their inputs differently."""

from collections.abc import Hashable, Iterable, Mapping
from pathlib import Path
from typing import TypeAlias

import numpy as np
import xarray as xr

from xteos.catalog.quantities import ROLES, ROLES_OF_KIND, Kind
from xteos.conventions.attribute_names import JOINED_FROM, POINTERS, SCALE_ATTRIBUTES, pointed_at
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call, Expression
from xteos.engine.named import evaluate
from xteos.errors import warn
from xteos.files.gathering import Parts, are_one_unit
from xteos.kernels.buoyancy.height import p_from_z
from xteos.kernels.composition.conductivity import SP_from_C
from xteos.reading.inputs import Rating, Reading
from xteos.reading.metadata.hints import Hints
from xteos.reading.reader import read
from xteos.reading.values.converter import scaled
from xteos.text import listed

Readings: TypeAlias = Mapping[Path, Reading]

_DESCRIBING = (*SCALE_ATTRIBUTES, "standard_name", "positive", "ancillary_variables")
_MEASURED = ("SP", "t", "p")  # the roles that others can be converted to
_FLAGS = {"flag_values": np.array([1, 2, 4], "i1"), "flag_meanings": "good probably_good bad"}
_MIDDLE_LATITUDE = 45.0


def harmonised(parts: Parts) -> Parts:
    """An input that differs among the files is added as `joined_<kind>`, in one unit. Their own variables stay."""
    if len({*map(_signature, parts.values())}) == 1:
        return parts
    parts = _in_one_case(parts)
    signatures = {path: _signature(part) for path, part in parts.items()}
    models = {signature: path for path, signature in reversed(signatures.items())}
    by_signature = {signature: read(parts[path], Hints()) for signature, path in models.items()}
    readings = {path: by_signature[signature] for path, signature in signatures.items()}
    forms = {
        kind: {_form(each, kind) for each in by_signature.values() if kind in each.sources} for kind in ROLES_OF_KIND
    }
    mixed = [kind for kind, own in forms.items() if len(own) > 1 or _is_shadowed(kind, readings)]
    added = _joined_inputs(parts, mixed) if mixed else {}
    inputs = {form[1] for kind in mixed for form in forms[kind]}
    alike = {form[1] for kind, own in forms.items() if kind not in mixed for form in own}
    parts = _with_flags(_apart_by_units(_in_one_spelling(parts, alike), inputs), readings)
    return {path: part.assign(added[path]) if added else part for path, part in parts.items()}


def _signature(part: xr.Dataset) -> frozenset[Hashable]:
    """Files that share this are read alike."""
    return frozenset(
        (name, each.dims, *(str(each.attrs.get(key)) for key in _DESCRIBING)) for name, each in part.variables.items()
    )


def _form(reading: Reading, kind: Kind) -> tuple[str, Hashable, tuple[str, ...]]:
    source = reading.sources[kind]
    conversions = {note for note in source.notes if note.startswith(("converted", "absolute"))}
    return source.role, next(iter(source.variables), None), tuple(sorted(conversions))


def _is_shadowed(kind: Kind, readings: Readings) -> bool:
    """Whether a file's input is a variable that another file lacks, and makes up for with an attribute."""
    return len({bool(each.sources[kind].variables) for each in readings.values() if kind in each.sources}) > 1


def _renamed(part: xr.Dataset, names: Mapping[Hashable, Hashable]) -> xr.Dataset:
    if not names:
        return part
    part = part.drop_indexes([name for name in names if name in part.xindexes]).rename_vars(names).copy()
    for variable in part.variables.values():
        for pointer in variable.attrs.keys() & {*POINTERS}:
            variable.attrs[pointer] = " ".join(str(names.get(each, each)) for each in pointed_at(variable, pointer))
    return part


def _in_one_case(parts: Parts) -> Parts:
    """Temperature and temperature are one variable, unless a file has both. A single letter's case may matter."""
    first: dict[str, Hashable] = {}
    both: set[str] = set()
    meanings: dict[str, set[str]] = {}
    for part in parts.values():
        folded = [str(name).lower() for name in part.variables]
        both |= {name for name in folded if folded.count(name) > 1} if len({*folded}) < len(folded) else set()
        first = dict(zip(folded, part.variables, strict=True)) | first
        for key, each in zip(folded, part.variables.values(), strict=True):
            meanings.setdefault(key, set()).add(each.attrs.get("standard_name", key))
    both |= {key for key, own in meanings.items() if len(own) > 1}  # DEPTH may be the floor's, and Depth the sample's
    spelling = {key: name for key, name in first.items() if key not in both and len(key) > 2}
    return {
        path: _renamed(part, {n: new for n in part.variables if (new := spelling.get(str(n).lower(), n)) != n})
        for path, part in parts.items()
    }


def _in_one_spelling(parts: Parts, names: set[Hashable]) -> Parts:
    """These are read alike in every file, though some may leave out their units."""
    found = {path: part.copy() for path, part in parts.items()}
    for name in names:
        copies = [part.variables[name] for part in found.values() if name in part.variables]
        if units := next((each.attrs["units"] for each in copies if each.attrs.get("units")), None):
            for each in copies:
                each.attrs["units"] = units
    return found


def _apart_by_units(parts: Parts, inputs: set[Hashable]) -> Parts:
    """A variable holds one quantity in one unit, so other copies get a numbered name."""
    seen: dict[Hashable, list[tuple[str, Hashable]]] = {}
    taken, found = {name for part in parts.values() for name in part.variables}, {}
    for path, part in parts.items():
        names: dict[Hashable, Hashable] = {}
        for name, variable in part.variables.items():
            units = str(variable.attrs.get("units"))
            if " since " in units:
                continue
            is_old = any("68" in str(variable.attrs.get(key)) for key in SCALE_ATTRIBUTES)
            sort = name in inputs and (is_old, variable.attrs.get("standard_name"))
            known = seen.setdefault(name, [])
            fits = [other == sort and are_one_unit(each, units) for each, other in known]
            place = [*fits, True].index(True)
            if place:
                names[name] = _free(f"{name}_{place + 1}", taken)
            if place == len(known):
                known.append((units, sort))
                if place and name not in inputs:
                    warn(
                        f"{name} has the units {units} in {path}, and {known[0][0]} in other files, so there it is "
                        f"called {names[name]}."
                    )
        found[path] = _renamed(part, names)
    return found


def _free(name: str, taken: set[Hashable]) -> str:
    return _free(f"{name}_", taken) if name in taken else name


def _with_flags(parts: Parts, readings: Readings) -> Parts:
    """A file without flags keeps its values however strictly the others' are applied."""
    rated: dict[str, tuple[Hashable, Rating, xr.Variable]] = {}
    for path, reading in readings.items():
        for source in reading.sources.values():
            for rating in source.ratings:
                if rating.scheme.good and (flag := parts[path].variables.get(rating.label)) is not None:
                    rated.setdefault(rating.label, (source.variables[0], rating, flag))
    found = dict(parts)
    for label, (name, rating, flag) in rated.items():
        code = int(rating.scheme.good[0])
        good = np.array(str(code) if rating.is_verdict and flag.dtype.kind in "OSU" else code, flag.dtype)
        attrs = flag.attrs | {"comment": f"{code} throughout the files that had no {label}"}
        for path, part in found.items():
            is_raw = "adjusted" not in label.lower()  # a missing adjusted value must stay missing
            if is_raw and label not in part.variables and name in part.variables and {*flag.dims} <= {*part.dims}:
                values = np.broadcast_to(good, [part.sizes[dim] for dim in flag.dims])
                found[path] = part.assign({label: (flag.dims, values, attrs)})
    return found


def _joined_inputs(parts: Parts, kinds: Iterable[Kind]) -> dict[Path, dict[str, xr.Variable]]:
    """Values as they are stored, and a flag that does to them what each file's own would."""
    taken = {name for part in parts.values() for name in part.variables}
    readings = {path: [read(part, Hints(qc=qc)) for qc in ("off", "bad", "strict")] for path, part in parts.items()}
    added: dict[Path, dict[str, xr.Variable]] = {path: {} for path in parts}
    doubts: dict[str, None] = {}
    for kind in kinds:
        sources = {path: own[1].sources[kind] for path, own in readings.items() if kind in own[1].sources}
        roles = {each.role for each in sources.values()}
        role = roles.pop() if len(roles) == 1 else next(each for each in ROLES_OF_KIND[kind] if each in _MEASURED)
        noun = {"p": "pressure", "depth": "depth", "z": "height", "C": "conductivity"}.get(role, kind)
        name, quantity = _free(f"joined_{noun}", taken), ROLES[role]
        attrs = {"long_name": quantity.long_name, "standard_name": quantity.standard_name, "units": quantity.units}
        attrs[JOINED_FROM] = listed(dict.fromkeys(each.label for each in sources.values() if each.variables))
        is_rated = any(each.ratings for each in sources.values()) or "C" in roles
        lost = []
        for path, source in sources.items():
            expressions = [_as_role(each, kind, role, source.role) for each in readings[path]]
            if (known := [each for each in expressions if each is not None]) and len(known) == len(expressions):
                stored, usual, strict = evaluate(known, readings[path][0].dims, FLOAT64)
            else:
                lost.append(path)
                continue
            doubts |= dict.fromkeys(source.assumptions)
            added[path][name] = xr.Variable(stored.dims, stored.data, attrs)
            if is_rated:
                codes = np.where(np.isfinite(strict.values), 1, np.where(np.isfinite(usual.values), 2, 4))
                added[path][name].attrs["ancillary_variables"] = f"{name}_flag"
                added[path][f"{name}_flag"] = xr.Variable(stored.dims, codes.astype("i1"), _FLAGS)
        if lost:
            warn(
                f"{lost[0]} has its {kind} as {ROLES[sources[lost[0]].role].long_name}, and other files as "
                f"{quantity.long_name}, so results are NaN for {len(lost)} such files. Open those apart."
            )
    for doubt in doubts:
        warn(doubt)
    return added


def _as_role(reading: Reading, kind: Kind, role: str, own: str) -> Expression | None:
    """A file's input of one kind, as the role that the files share."""
    values = reading.sources[kind].values
    if own == role:
        return values
    if rival := next((each for each in reading.others.rivals(kind) if each.role == role), None):
        return rival.values
    if kind == "vertical":
        lat = reading.sources["lat"].values if "lat" in reading.sources else _MIDDLE_LATITUDE
        return Call(p_from_z, scaled(values, 1.0 if own == "z" else -1.0), lat)
    if own == "C" and {"temperature", "vertical"} <= reading.sources.keys():
        t = _as_role(reading, "temperature", "t", reading.sources["temperature"].role)
        p = _as_role(reading, "vertical", "p", reading.sources["vertical"].role)
        return None if t is None or p is None else Call(SP_from_C, values, t, p)
    return None
