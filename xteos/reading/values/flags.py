"""Finds a variable's quality flags and applies them."""

from collections.abc import Callable, Hashable
from functools import lru_cache, partial
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.conventions.flag_schemes import FLAG_ATTRIBUTES, FLAG_WORDS, NOT_FLAG_WORDS, OCEANSITES, Scheme
from xteos.conventions.producers import FLAG_NAMES, POSITION_FLAGS, SHARED_FLAGS
from xteos.conventions.producers.observations import ARGO_FLOATS
from xteos.engine.expression import Call, Expression
from xteos.engine.lazy import is_chunked, is_classic
from xteos.engine.named import in_memory
from xteos.reading.geometry.layout import Layout, Purpose
from xteos.reading.inputs import UNKNOWN_TEXT, Draft, Rating
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.values import conversions
from xteos.reading.values.flag_meanings import Condition, code_of, conditions_of, scheme_of, verdict
from xteos.text import has_words, listed, quoted, text, words

_CURE = 'Mask the data yourself, or say using(qc="off").'


def where_text(field: Field, test: Callable[[str], Any], dtype: Any = bool) -> xr.Variable:
    """Test each value of a variable as stripped text, lazily if it is chunked. Missing values are blank."""
    return _mapped(field, partial(_test_each, test, dtype), dtype)


def _mapped(field: Field, each: Callable[[np.ndarray], np.ndarray], dtype: Any) -> xr.Variable:
    values = field.values
    if not is_chunked(values):
        field.mappings.append((each, mapped := in_memory(field.dims, each(values.values))))
        return mapped
    if not is_classic(values.data):
        return xr.Variable(field.dims, xr.apply_ufunc(each, values, dask="parallelized", output_dtypes=[dtype]).data)
    return xr.Variable(field.dims, values.data.map_blocks(each, meta=np.empty((0,) * values.ndim, dtype)))


def _test_each(test: Callable[[str], Any], dtype: Any, values: np.ndarray) -> np.ndarray:
    values = np.asarray(values)
    if values.dtype == "S1":
        characters, answers = values.view("u1"), np.zeros(256, dtype)
        for each in np.bincount(characters.ravel()).nonzero()[0].tolist():
            answers[each] = _tested(test, bytes([each]))
        return answers[characters]
    places, distinct = pd.factorize(values.ravel().astype(object, copy=False))
    return np.array([_tested(test, value) for value in (*distinct, "")], dtype)[places].reshape(values.shape)


@lru_cache(maxsize=1024, typed=True)
def _tested(test: Callable[[str], Any], value: Hashable) -> Any:
    return test(text(value))


def _judged(scheme: Scheme, is_strict: bool, flag: str) -> int:
    """A flag written as text, as a `Rating` holds it."""
    if not _is_kept(scheme, is_strict, flag):
        return 0
    is_known = flag in ("", "nan") or code_of(flag) in scheme.known or verdict(flag)
    return 1 if is_known else UNKNOWN_TEXT + min(ord(flag[0]), 255)


def _judged_bits(conditions: tuple[Condition, ...], is_strict: bool, flags: np.ndarray) -> np.ndarray:
    bits = np.nan_to_num(np.asarray(flags)).astype(np.int64)
    met = {said: np.zeros(bits.shape, bool) for said in ("good", "bad", "neither", None)}
    for mask, value, said, _ in conditions:
        met[said] |= (bits & mask != 0) if value is None else (bits & mask == value & mask)
    is_best = met["good"] if any(each.verdict == "good" for each in conditions) else ~(met["neither"] | met[None])
    if not any(each.verdict == "bad" for each in conditions):  # then only a missing bit can say so
        for mask, value, said, _ in conditions:
            met["bad"] |= (said == "good" and value is None) & (bits & mask == 0)
    return np.asarray(~met["bad"] & (is_best | (not is_strict)), np.int16)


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
    return any(key.endswith(("flag_meanings", "flag_values")) for key in field.attrs) or has_words(FLAG_WORDS, said)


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
        values = Call(conversions.unless_rejected, values, 0.0)
    if is_strict and (limits := field.valid_range()):
        draft.notes.append(f"{field.label} is kept within its valid range, {limits[0]:g} to {limits[1]:g}")
        largest = float(np.finfo("float64").max)
        values = Call(conversions.within, values, max(limits[0], -largest), min(limits[1], largest))
    return values


def _apply(
    values: Expression, field: Field, flag: Field, layout: Layout, is_strict: bool, purpose: Purpose, draft: Draft
) -> Expression:
    conditions = conditions_of(flag)
    scheme = _of_bits(conditions) if conditions else scheme_of(flag, layout.contents)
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
    is_strict = is_strict and bool(scheme.good or conditions)
    codes = scheme.good if is_strict and scheme.good else scheme.bad
    if scheme.unclear and not is_strict:
        draft.assumptions.append(
            f"Values of {field.label} that {flag.label} calls {listed(scheme.unclear)} are kept, as that may not mean "
            'bad. To keep only good values, say using(qc="strict").'
        )
    if not (codes or is_strict or (conditions and scheme.good)):
        return values
    action = "keeps only" if (is_strict or not codes) and scheme.good else "masks"
    codes = codes or scheme.good
    draft.notes.append(f"{flag.label} {action} {listed(f'{code:g}' for code in codes)} ({scheme.name})")
    verdicts = None
    if conditions:
        verdicts = _mapped(flag, partial(_judged_bits, conditions, is_strict), np.int16)
    elif flag.is_text:
        verdicts = where_text(flag, partial(_judged, scheme, is_strict), np.int16)
    placed = layout.place(flag, purpose, verdicts)
    draft.read(flag, placed.links)
    draft.ratings.append(Rating(flag.label, scheme, placed.values, verdicts is not None))
    if conditions and flag.values.dtype.kind == "f":  # only to see whether they were averaged
        draft.ratings.append(Rating(flag.label, scheme, layout.place(flag, purpose).values, False))
    if verdicts is not None:
        return Call(conversions.unless_rejected, values, placed.values)
    kernel = conversions.only_flags if is_strict else conversions.without_flags
    return Call(kernel, values, placed.values, codes=tuple(map(float, codes)))


def _of_bits(conditions: tuple[Condition, ...]) -> Scheme:
    good, bad = (
        tuple(each.value or each.mask for each in conditions if each.verdict == said) for said in ("good", "bad")
    )
    return Scheme("flag_masks", good, bad, unclear=tuple(each.meaning for each in conditions if each.verdict is None))
