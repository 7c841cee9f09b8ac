"""`xteos.gamma_n`, and the expression that the method shares with it."""

import dataclasses
import os
from typing import Any

from xteos.api.expressions import call, screened
from xteos.api.pointwise_arrays import apply_program
from xteos.catalog.derived import DERIVED
from xteos.catalog.parameters import checked_dtype
from xteos.catalog.quantities import ROLES
from xteos.engine.expression import Call, Expression
from xteos.engine.options import current_options
from xteos.engine.program import flatten
from xteos.kernels.primitives import outside

INPUTS = ("SP", "t", "p", "lon", "lat")


def labels_of(
    atlas: object, SP: Expression, t: Expression, p: Expression, lon: Expression, lat: Expression
) -> Expression:
    """A missing or damaged atlas is refused now."""
    from xteos.columns.neutral.atlas import load, located, version_of
    from xteos.columns.neutral.labelling import Labeller

    path = located(atlas)
    labeller = Labeller(path, version_of(path), dataclasses.replace(current_options(), threads=1))
    load(path, labeller.version)
    (SR,) = call("SR_from_SP", [SP])
    return Call(outside, SR, *call("CT_from_t", [SR, t, p]), p, lon, lat, function=labeller, count=1).output(0)


def gamma_n(
    SP: Any, t: Any, p: Any, lon: Any, lat: Any, atlas: str | os.PathLike[str] | None = None, *, dtype: Any = "float64"
) -> Any:
    """Neutral density (Jackett and McDougall 1997), less 1000 kg m-3.

    Parameters
    ----------
    SP, t, p, lon, lat : array_like
        Practical Salinity, in-situ temperature on ITS-90, sea pressure in dbar, and the position.
    atlas : path, optional
        Your copy of the atlas. By default ``XTEOS_GAMMA_N_ATLAS``, or else one in an installed package.
    dtype : {"float64", "float32"}
        The type of the result.

    Returns
    -------
    array_like
        NaN, with a warning, outside the atlas's ocean from 80°S to 64°N.
    """
    given, inputs = dict(zip(INPUTS, (SP, t, p, lon, lat), strict=True)), {role: ROLES[role] for role in INPUTS}
    program, order = flatten([labels_of(atlas, *(screened(role, ROLES[role], role) for role in INPUTS))])
    record = DERIVED["gamma_n"]
    return apply_program(
        program, order, inputs, given, lambda _: record.outputs, f"{record.method}.", checked_dtype(dtype)
    )[0]
