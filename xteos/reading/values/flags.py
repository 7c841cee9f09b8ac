"""Finds a variable's quality flags and applies them."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
import xarray as xr

from xteos.conventions.flag_schemes import FLAG_ATTRIBUTES, FLAG_WORDS, NOT_FLAG_WORDS, OCEANSITES, Scheme
from xteos.conventions.producers import FLAG_NAMES, POSITION_FLAGS, SHARED_FLAGS
from xteos.conventions.producers.observations import ARGO_FLOATS
from xteos.engine.expression import Call, Expression
from xteos.reading.geometry.layout import Layout, Purpose
from xteos.reading.inputs import Draft
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.values import conversions
from xteos.reading.values.flag_meanings import code_of, scheme_of, verdict
from xteos.text import has_words, listed, quoted, text, words

_CURE = 'Mask the data yourself, or say using(qc="off").'


def where_text(field: Field, test: Callable[[str], bool]) -> xr.Variable:
    """Test each value of a variable as stripped text, lazily if it is chunked. Missing values are blank."""
    values, each = field.values, partial(_test_each, test)
    if values.chunks is None:
        return xr.Variable(field.dims, each(values.values))
    return xr.Variable(field.dims, values.data.map_blocks(each, meta=np.empty((0,) * values.ndim, bool)))


def _test_each(test: Callable[[str], bool], values: np.ndarray) -> np.ndarray:
    values = np.asarray(values)
    if values.dtype == "S1":
        characters = values.view("u1")
        answers = np.bincount(characters.ravel(), minlength=256) > 0
        answers[answers] = _test_each(test, np.flatnonzero(answers).astype("u1").view("S1").astype(object))
        return answers[characters]
    places, distinct = pd.factorize(values.ravel().astype(object, copy=False))
    return np.array([*(test(text(value)) for value in distinct), test("")])[places].reshape(values.shape)


def _is_kept(scheme: Scheme, is_strict: bool, flag: str) -> bool:
    code, said = code_of(flag), verdict(flag)
    if is_strict:
        return code in scheme.good or said == "good"
    return code not in scheme.bad and said != "bad"


def flags_of(field: Field, contents: Contents, purpose: Purpose) -> list[Field]:
    """The variables that rate a variable's quality."""
    names: list[str] = []
    if field.name is not None:
        names += [pattern.format(field.label) for pattern in FLAG_NAMES]
        names += SHARED_FLAGS.get(field.label, "").split()
    if purpose == "position" and field.name is not None:
        names += POSITION_FLAGS
    # A producer's name for a flag is enough, but an ancillary variable may be anything.
    cited = [flag for flag in map(contents.find, _cited(field)) if flag and _is_flag(flag)]
    return list(dict.fromkeys([*cited, *filter(None, map(contents.find, names))]))


def _cited(field: Field) -> list[str]:
    return [name for key in FLAG_ATTRIBUTES for name in field.text(key).replace(",", " ").split()]


def _lost_flags(field: Field, contents: Contents) -> list[str]:
    """The flags that a variable had before a selection of variables left them behind."""
    names = _cited(field)
    if "N_LEVELS" in field.dims and ARGO_FLOATS in contents.producers:  # it cites none
        names.append(f"{field.label}_QC")
    said = {name: words(name) for name in names if not contents.find(name)}
    return [name for name in said if has_words(FLAG_WORDS, said[name]) and not has_words(NOT_FLAG_WORDS, said[name])]


def _is_flag(field: Field) -> bool:
    if has_words(NOT_FLAG_WORDS, words(field.label)):
        return False
    said = f"{words(field.label)}; {words(field.text('standard_name'))}"
    return "flag_meanings" in field.attrs or "flag_values" in field.attrs or has_words(FLAG_WORDS, said)


def flagged(values: Expression, field: Field, layout: Layout, qc: str, purpose: Purpose, draft: Draft) -> Expression:
    """A variable's values, still in the file's units, with NaN for those that its flags reject."""
    if qc == "off":
        return values
    is_strict = qc == "strict"
    flags = flags_of(field, layout.contents, purpose)
    for flag in flags:
        values = _apply(values, field, flag, layout, is_strict, purpose, draft)
    indicator = field.text("qc_indicator")  # OceanSITES rates a whole variable with it
    if not flags and purpose == "other" and field.name is not None and (lost := _lost_flags(field, layout.contents)):
        draft.assumptions.append(
            f"Bad values of {field.label} are not masked, as the dataset lacks its flags. Keep {listed(lost)} when you "
            'select variables, or say using(qc="off").'
        )
    is_rated = indicator and not flags and (not is_strict or indicator != "0")
    if is_rated and not _is_kept(OCEANSITES, is_strict, indicator):
        draft.assumptions.append(
            f"All of {field.label} is masked, as its QC_indicator is {quoted(indicator)}. "
            'To keep it, say using(qc="off").'
        )
        values = Call(conversions.above, values, 0.0, 0.0)
    if is_strict and (limits := field.valid_range()):
        draft.notes.append(f"{field.label} is kept within its valid range, {limits[0]:g} to {limits[1]:g}")
        largest = float(np.finfo("float64").max)
        values = Call(conversions.within, values, max(limits[0], -largest), min(limits[1], largest))
    return values


def _apply(
    values: Expression, field: Field, flag: Field, layout: Layout, is_strict: bool, purpose: Purpose, draft: Draft
) -> Expression:
    scheme = scheme_of(flag, layout.contents)
    unapplied = f"The flags in {flag.label} are not applied to {field.label}"
    if scheme is None or not (flag.is_text or flag.is_numeric or flag.variable.dtype == bool):
        draft.assumptions.append(
            f"{unapplied}: they name no known scheme, and no flag_values and flag_meanings say which are bad. {_CURE}"
        )
        return values
    if layout.moves(flag, purpose) is None:
        draft.assumptions.append(f"{unapplied}: {layout.misfit(flag)}. {_CURE}")
        return values
    # Where no code is called good, those that are not bad are the best there are.
    is_strict = is_strict and bool(scheme.good)
    codes = scheme.good if is_strict else scheme.bad
    if scheme.unclear and not is_strict:
        draft.assumptions.append(
            f"Values of {field.label} that {flag.label} calls {listed(scheme.unclear)} are kept, as that may not mean "
            'bad. To keep only good values, say using(qc="strict").'
        )
    if not codes:
        return values
    action = "keeps only" if is_strict else "masks"
    draft.notes.append(f"{flag.label} {action} {listed(f'{code:g}' for code in codes)} ({scheme.name})")
    kept = where_text(flag, partial(_is_kept, scheme, is_strict)) if flag.is_text else None
    placed = layout.place(flag, purpose, kept)
    draft.read(flag, placed.links)
    if flag.is_text:
        return Call(conversions.above, values, placed.values, 0.0)
    kernel = conversions.only_flags if is_strict else conversions.without_flags
    return Call(kernel, values, placed.values, codes=tuple(map(float, codes)))
