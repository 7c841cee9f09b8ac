"""Makes one column of degrees from a position that is written in words, or spread over several columns."""

import re
from collections.abc import Collection, Hashable, Sequence

import numpy as np
import pandas as pd
import xarray as xr

from xteos.conventions.attribute_names import ORIGINAL_NAME
from xteos.conventions.producers import row_for
from xteos.errors import warn
from xteos.files.text.angles import LABELS, angle_in, side_of
from xteos.files.text.numerals import is_numeral
from xteos.files.text.rows import MISSING_WORDS
from xteos.files.text.samples import DIM
from xteos.text import quoted, words

_UNITS = {"lat": "degree_north", "lon": "degree_east"}
_NAMES = {"lat": "latitude", "lon": "longitude"}
_PARTS = ("min|mins|minutes?|m", "sec|secs|seconds?")
_SIDE_HEADINGS = {"lat": "n ?s|n or s", "lon": "e ?w|e or w"}


def _role(heading: str) -> str:
    if (row := row_for(words(re.split(r"[(\[]", heading)[0]))) and row.meaning.role in LABELS:
        return str(row.meaning.role)
    return next(
        (role for role, label in LABELS.items() if re.fullmatch(f"{label} ?(?:d|deg|degrees?)", words(heading))), ""
    )


def _is_part(role: str, part: str, heading: str) -> bool:
    said = words(heading.replace("'", " min ").replace("′", " min "))
    return bool(re.fullmatch(rf"(?:{LABELS[role]} ?|(?=...))(?:dec(?:imal)? )?(?:{part})(?: (?:{part}))?", said))


def has_minutes_beside(headings: Sequence[str]) -> bool:
    """Whether the first heads whole degrees. As a number, -0 would lose its sign."""
    return len(headings) > 1 and bool(role := _role(headings[0])) and _is_part(role, _PARTS[0], headings[1])


def are_typed(heading: str, values: Collection[str]) -> bool:
    """Whether a position has minutes or a hemisphere in some rows."""
    role = _role(heading)
    typed = [each for each in values if role and each not in MISSING_WORDS and not is_numeral(each)]
    return bool(typed) and all(angle_in(role, each) for each in typed)


def with_angles(file: str, dataset: xr.Dataset) -> xr.Dataset:
    headings = {name: each.attrs.get(ORIGINAL_NAME, str(name)) for name, each in dataset.variables.items()}
    for place, name in enumerate(names := [*headings]):
        if name not in dataset or not (role := _role(headings[name])):
            continue
        variable = dataset.variables[name]
        if (angles := _from_words(role, variable.values) if variable.dtype == object else variable.values) is None:
            continue
        used: list[Hashable] = []
        for power, (part, other) in enumerate(zip(_PARTS, names[place + 1 :], strict=False), 1):
            said = f"{headings[other]} {dataset[other].attrs.get('units', '')}" if other in dataset else ""
            if not (_is_part(role, part, said) or (said and _is_part(role, part, headings[other]))):
                break
            sizes = dataset[other].values
            if sizes.dtype == object or (power == 1 and (angles % 1 > 0).any()):
                break
            if (abs(sizes) > 60).any():
                warn(f"{file}: {headings[other]} exceeds 60, so the {_NAMES[role]} is missing there. Correct it.")
            sign = np.where(np.signbit(angles) | (sizes < 0), -1, 1)
            angles = sign * (abs(angles) + np.where(abs(sizes) > 60, np.nan, abs(sizes)) / 60**power)
            used.append(other)
        neighbours = [*names[max(place - 1, 0) : place], *names[place + 1 + len(used) :][:1]]
        for other in (each for each in names if each in dataset and dataset[each].dtype == object and each != name):
            is_named = re.fullmatch(
                rf"{_SIDE_HEADINGS[role]}|{LABELS[role]} ?(?:hem|dir|ref|[ne] ?[sw]).*", words(headings[other])
            )
            is_bare = re.fullmatch(r"hem.*|dir(?: \d)?|column \d+|h", words(headings[other])) and other in neighbours
            if (is_named or is_bare) and (signed := _signed(file, role, angles, dataset[other])) is not None:
                angles = signed
                used.append(other)
                break
        if used or variable.dtype == object:
            attrs = variable.attrs | {"units": _units(role, variable.attrs.get("units", ""), angles)}
            dataset = dataset.drop_vars(used).assign({name: (DIM, angles, attrs)})
    return dataset


def _units(role: str, stated: str, angles: np.ndarray) -> str:
    """Unsigned degrees stay south or west, if their heading says so."""
    is_reversed = any(side_of(role, word) in ("s", "w") for word in words(stated).split()[-1:])
    return stated if is_reversed and "/" not in stated and not (angles < 0).any() else _UNITS[role]


def _from_words(role: str, values: np.ndarray) -> np.ndarray | None:
    places, written = pd.factorize(values)
    found = [(np.nan, False) if each.strip() in MISSING_WORDS else angle_in(role, each.strip()) for each in written]
    angles = [each[0] for each in found if each]
    return np.array(angles, float)[places] if len(angles) == len(found) else None


def _signed(file: str, role: str, angles: np.ndarray, column: xr.DataArray) -> np.ndarray | None:
    places, written = pd.factorize(column.values)
    sides = np.array([side_of(role, each) for each in written])[places]
    if (sides == "").all():
        return None
    if (is_unknown := (sides == "") & (angles > 0)).any():
        warn(
            f"{file}: {column.name} holds {quoted(column.values[is_unknown.argmax()][:40])}, which is no hemisphere, "
            f"so the {_NAMES[role]} is missing there. Correct it."
        )
    return np.where(is_unknown, np.nan, np.where(np.isin(sides, ("s", "w")), -abs(angles), angles))
