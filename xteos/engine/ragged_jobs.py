"""Runs a calculation over the profiles of a ragged array, padding only a few of them at a time."""

import dataclasses
import math
import operator
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from xteos.engine import other_libraries
from xteos.engine.column_jobs import GROUP_POINTS, Job, Work, prepare
from xteos.engine.expression import Expression
from xteos.engine.findings import announcing
from xteos.engine.lazy import announcer_for, has_other_library, is_lazy, joint_task


@dataclass(frozen=True)
class Ragged:
    """Which feature each sample of a ragged array belongs to."""

    sample_dim: Hashable
    instance_dim: Hashable
    instance_of_sample: np.ndarray


def run_ragged(work: Work, inputs: Mapping[str, Expression], profile_of_sample: np.ndarray, profiles: int) -> list[Any]:
    """Outputs along the samples, or shaped (value, profile). Every leaf is one value, or one for each sample.

    A sample of no profile gives NaN, and so does the slot between the last level of one profile and the next.
    """
    samples = len(profile_of_sample)
    job, arrays = prepare(work, inputs)
    owner = np.where((profile_of_sample >= 0) & (profile_of_sample < profiles), profile_of_sample, profiles)
    # The samples of no profile come last, as if in one more, whose length is negative to mark it.
    counts = np.bincount(owner.astype(np.intp), minlength=profiles + 1)
    counts[-1] *= -1
    order = np.argsort(owner, kind="stable") if np.any(np.diff(owner) < 0) else None
    if order is not None:
        arrays = [array[order] if len(array) > 1 else array for array in arrays]
    outputs: Sequence[Any]
    if not (samples and any(map(is_lazy, arrays))):
        outputs = _calculate(job, counts, *arrays)
    else:
        outputs = (_in_one_task if has_other_library(arrays) else _lazily)(job, counts, arrays)
    results = []
    for values, extent in zip(outputs, work.extents, strict=True):
        if not isinstance(extent, int) and order is not None:
            values = values[np.argsort(order)]
        results.append(values if extent == "levels" else values[..., :-1])
    return results


def _calculate(job: Job, counts: np.ndarray, *arrays: Any) -> tuple[np.ndarray, ...]:
    with announcing(job.announcer):
        return _by_group(job, counts, arrays)


def _by_group(job: Job, counts: np.ndarray, arrays: Sequence[Any]) -> tuple[np.ndarray, ...]:
    inputs, extents = job.inputs(arrays), job.work.extents
    starts, samples = np.cumsum(abs(counts)) - abs(counts), abs(counts).sum()
    results = [np.full((e, len(counts)) if isinstance(e, int) else samples, np.nan, job.work.dtype) for e in extents]
    for profiles in _groups(counts):
        level = np.arange(counts[profiles].max())[:, None]
        present = level < counts[profiles]
        sample = np.where(present, starts[profiles] + level, 0)
        group = {
            name: np.where(present, values[sample], np.nan) if len(values) > 1 else np.tile(values, (1, len(profiles)))
            for name, values in inputs.items()
        }
        for result, values in zip(results, job.calculate(group), strict=True):
            if result.ndim == 2:
                result[:, profiles] = values
            else:
                result[sample[: len(values)][present[: len(values)]]] = values[present[: len(values)]]
    return tuple(results)


def _groups(counts: np.ndarray) -> Iterator[np.ndarray]:
    """Profiles of like length, so that little is padding."""
    waiting = np.argsort(-counts, kind="stable")[: np.count_nonzero(counts > 0)]
    while waiting.size:
        group, waiting = np.split(waiting, [max(GROUP_POINTS // counts[waiting[0]], 1)])
        yield group


def _in_one_task(job: Job, counts: np.ndarray, arrays: Sequence[Any]) -> list[Any]:
    shapes = [(e, len(counts)) if isinstance(e, int) else (int(abs(counts).sum()),) for e in job.work.extents]
    task, lengths = partial(_as_columns, job, counts), [*map(math.prod, shapes)]
    outputs = other_libraries.by_column(task, [array[:, None] for array in arrays], lengths, job.work.dtype)
    return [np.reshape(values, shape) for values, shape in zip(outputs, shapes, strict=True)]


def _as_columns(job: Job, counts: np.ndarray, *arrays: np.ndarray) -> list[np.ndarray]:
    return [values.reshape(-1, 1) for values in _calculate(job, counts, *map(np.ravel, arrays))]


def _lazily(job: Job, counts: np.ndarray, arrays: Sequence[Any]) -> list[Any]:
    import dask.array as da

    # Each chunk takes the profiles that start within its share of the samples.
    width = max(max(filter(is_lazy, arrays), key=len).chunks[0])
    starts = np.cumsum(abs(counts)) - abs(counts)
    share = np.minimum(starts, abs(counts).sum() - 1) // width
    firsts = np.flatnonzero(np.diff(share, prepend=-1))
    by_profile = tuple(np.diff(firsts, append=len(counts)).tolist())
    by_sample = tuple(np.add.reduceat(abs(counts), firsts).tolist())
    chunked = [da.from_array(counts, (by_profile,))]
    chunked += [da.asarray(array).rechunk((by_sample if len(array) > 1 else 1,)) for array in arrays]
    job = dataclasses.replace(job, announcer=announcer_for(chunked))
    meta = np.empty(0, job.work.dtype)
    arguments = [part for array in chunked for part in (array, "i")]
    joint = joint_task(f"teos10-{job.work.calculation.__name__}", _calculate, "i", [job, None, *arguments], meta)
    return [
        joint.map_blocks(operator.getitem, position, chunks=((extent,), by_profile), new_axis=0, meta=meta[None])
        if isinstance(extent, int)
        else joint.map_blocks(operator.getitem, position, chunks=(by_sample,), meta=meta)
        for position, extent in enumerate(job.work.extents)
    ]
