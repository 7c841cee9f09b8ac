"""`xteos.equation`: a model's equation of state, on its own kind of salinity and temperature."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from numbers import Real
from typing import Any

import numpy as np

from xteos.api.expressions import call, for_equation, screened
from xteos.api.pointwise_arrays import apply_program
from xteos.catalog.parameters import checked_eos
from xteos.catalog.pointwise import outputs_of
from xteos.catalog.quantities import PT, ROLES, P, Quantity
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call
from xteos.engine.lazy import one_or_tuple
from xteos.engine.program import Program, flatten
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import (
    ADIABATIC,
    EOS80_OF_THETA,
    EQUATIONS_OF_STATE,
    LINEAR_DEFAULTS,
    linear_name,
)
from xteos.kernels.equations_of_state.model_forms import eos80_pt
from xteos.kernels.primitives import Values
from xteos.text import listed


@dataclass(frozen=True, repr=False)
class Equation:
    """An equation of state, of S and T in its own kinds and sea pressure in dbar. It also serves as ``eos=``."""

    _name: str

    def rho(self, S: Any, T: Any, p: Any) -> Any:
        """In-situ density, compression included, in kg m-3."""
        return self._apply("rho", S=S, T=T, p=p)

    def specvol(self, S: Any, T: Any, p: Any) -> Any:
        """Specific volume, in m3 kg-1."""
        return self._apply("specvol", S=S, T=T, p=p)

    def alpha(self, S: Any, T: Any, p: Any) -> Any:
        """Thermal expansion coefficient, in K-1."""
        return self._apply("alpha", S=S, T=T, p=p)

    def beta(self, S: Any, T: Any, p: Any) -> Any:
        """Saline contraction coefficient, for each unit of S."""
        return self._apply("beta", S=S, T=T, p=p)

    def sound_speed(self, S: Any, T: Any, p: Any) -> Any:
        """Speed of sound, in m s-1."""
        return self._apply("sound_speed", S=S, T=T, p=p)

    def rho_first_derivatives(self, S: Any, T: Any, p: Any) -> Any:
        """The derivatives of density in S, T and pressure, the last per Pa and at constant T."""
        return self._apply("rho_first_derivatives", S=S, T=T, p=p)

    def __repr__(self) -> str:
        return f"<xteos equation {self._name}>"

    def _apply(self, name: str, **given: Any) -> Any:
        program, order, inputs = _program(self._name, name)
        outputs = [PT] if name == "pt" else [for_equation(each, self._name) for each in outputs_of(name)]
        if name == "pt" and not (np.ndim(given["p_ref"]) == 0 and given["p_ref"] == 0):
            outputs = [replace(PT, standard_name=None)]
        comment = f"{name}({', '.join(given)}), {self._name} equation of state."
        return one_or_tuple(apply_program(program, order, inputs, given, lambda _: outputs, comment, FLOAT64))


class _Eos80(Equation):
    def pt(self, S: Any, t: Any, p: Any, p_ref: Any = 0) -> Any:
        """Potential temperature on ITS-90. Swap the pressures to get in-situ temperature back."""
        return self._apply("pt", S=S, t=t, p=p, p_ref=p_ref)


@cache
def _program(eos: str, name: str) -> tuple[Program, Sequence[str], Mapping[str, Quantity]]:
    takes = EQUATIONS_OF_STATE[eos].takes
    S, T = (ROLES[role] for role in takes or ("SP", "pt"))
    inputs = {"S": S, "t": T, "p": P, "p_ref": P} if name == "pt" else {"S": S, "T": T, "p": P}
    checked = [screened(argument, quantity, argument) for argument, quantity in inputs.items()]
    if eos == "eos80" and name in ADIABATIC:
        checked[1], eos = Call(_at_surface, *checked), EOS80_OF_THETA
    outputs = [Call(where_known, Call(eos80_pt, *checked), *checked)] if name == "pt" else call(name, checked, eos=eos)
    return *flatten(outputs), inputs


def _at_surface(S: Values, t: Values, p: Values) -> Values:
    return eos80_pt(S, t, p, 0.0)


def equation(name: str, **coefficients: float) -> Equation:
    """An equation of state by its name.

    Parameters
    ----------
    name : str
        Such as "jmd95" or "wright-full". An unknown one lists them all.
    **coefficients : float
        Of "linear": ``rho_ref + rho_T * (T - T_ref) + rho_S * (S - S_ref)``. By default 1000, -0.2, 0.8, 0 and 0.

    Returns
    -------
    object
        With ``rho``, ``specvol``, ``alpha``, ``beta``, ``sound_speed`` and ``rho_first_derivatives`` of (S, T, p), and
        for "eos80" also ``pt(S, t, p, p_ref)``.
    """
    name = checked_eos(name)
    if coefficients and (name != "linear" or coefficients.keys() - LINEAR_DEFAULTS.keys()):
        raise InputError(f'Only "linear" takes coefficients, and they are {listed(LINEAR_DEFAULTS)}.')
    for keyword, value in coefficients.items():
        if not (isinstance(value, Real) and np.isfinite(float(value))):
            raise InputError(f"{keyword}={value!r} is not possible: give one number")
    return (_Eos80 if name == "eos80" else Equation)(linear_name(coefficients) if coefficients else name)
