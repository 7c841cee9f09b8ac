"""Quantities that take arguments, which `--arg` gives as text."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.by_name import results_of
from xteos.api.signatures import METHODS
from xteos.api.view import View
from xteos.catalog.parameters import REQUIRED
from xteos.errors import InputError
from xteos.files.datasets import open_dataset
from xteos.text import NUMBER, listed

_MOST_STEPS = 100_000


def with_arguments(view: View, quantities: Sequence[str], words: Mapping[str, str], eos: str, dtype: str) -> xr.Dataset:
    """The results alone, on whatever dimensions they have. Each quantity gets the arguments that it takes."""
    given = {name: parsed(name, word, view.dataset) for name, word in words.items()}
    known = {keyword for name in quantities for keyword in METHODS[name].defaults}
    spare = {keyword: value for keyword, value in given.items() if keyword not in known}
    results: list[Any] = []
    is_used = not spare
    for name in quantities:
        keywords = {key: given.get(key, default) for key, default in METHODS[name].defaults.items()}
        keywords |= {key: value for key, value in (("eos", eos), ("dtype", dtype)) if key in keywords}
        for each in METHODS[name].parameters:
            if each.collects:
                if not spare:
                    raise InputError(f"{name} needs its {each.name}: give them for a quantity, as --arg CT=5,10,20")
                keywords[each.name], is_used = spare, True
            elif keywords[each.name] is REQUIRED:
                raise InputError(f"{name} needs {each.name}: give --arg {each.name}=...")
        results += results_of(view, name, keywords)
    if not is_used:
        raise InputError(
            f"--arg {next(iter(spare))} is not taken by {listed(quantities)}: choose from {listed(sorted(known))}."
        )
    parts = [each if isinstance(each, xr.Dataset) else each.to_dataset() for each in results]
    try:
        merged = xr.merge(parts, compat="no_conflicts" if _share_names(parts) else "override", join="exact")
    except ValueError as error:
        raise InputError(f"{listed(quantities)} cannot share a file ({error}). Write each to its own.") from None
    for variable in merged.data_vars.variables.values():
        variable.data = variable.data.astype(dtype)
    bounds = {each.attrs.get("bounds") for each in merged.coords.values()} & {*view.dataset.variables}
    return (
        merged.assign({name: view.dataset.variables[name] for name in bounds})
        .drop_attrs(deep=False)
        .assign_attrs(view.dataset.attrs)
    )


def _share_names(parts: Sequence[xr.Dataset]) -> bool:
    names = [name for part in parts for name in part.data_vars]
    return len({*names}) < len(names)


def parsed(name: str, word: str, dataset: xr.Dataset) -> Any:
    """A number, a list with commas, START:STOP:STEP with its end included, true or false, a file, or a word."""
    if name == "reference" and not re.fullmatch(NUMBER, word):
        return open_dataset(word, decode_times=False)
    if word in dataset.variables:
        return word
    if re.fullmatch(rf"{NUMBER}:{NUMBER}:{NUMBER}", word):
        start, stop, step = map(float, word.split(":"))
        if not (step and 0 <= (stop - start) / step <= _MOST_STEPS):
            raise InputError(
                f"--arg {name}={word} must step from its start to its end, in {_MOST_STEPS:,} steps at most."
            )
        return np.round(start + step * np.arange(int((stop - start) / step + 1e-9) + 1), 12)
    if "," in word:
        return [parsed(name, part, dataset) for part in word.split(",") if part]
    if re.fullmatch(NUMBER, word):
        return int(word) if word.isdecimal() else float(word)
    return {"true": True, "false": False, "none": None}.get(word.lower(), word)
