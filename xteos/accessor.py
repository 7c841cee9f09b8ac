"""`ds.teos10`."""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import xarray as xr

from xteos.api.calls import DEFAULT_EOS, checked_eos
from xteos.api.merging import check_free, merged
from xteos.api.methods import PointwiseMethods
from xteos.api.naming import COLUMN_METHODS, check_known, plan_named
from xteos.api.results import Request, realise
from xteos.cf import report
from xteos.cf.reading import Source
from xteos.columns.methods import ASSIGNABLE, ColumnMethods, plan_column
from xteos.errors import InputError

if TYPE_CHECKING:
    from xteos.plot import Plots

Given: TypeAlias = Hashable | xr.DataArray | float | None


@xr.register_dataset_accessor("teos10")
class Accessor(PointwiseMethods, ColumnMethods):
    """TEOS-10 quantities of a Dataset, as ``ds.teos10``. Print it to see which variable plays which role."""

    def using(
        self,
        *,
        SA: Given = None,
        SP: Given = None,
        SR: Given = None,
        Sstar: Given = None,
        C: Given = None,
        CT: Given = None,
        pt: Given = None,
        t: Given = None,
        p: Given = None,
        z: Given = None,
        depth: Given = None,
        lon: Given = None,
        lat: Given = None,
        dim: Hashable | None = None,
        qc: Literal["bad", "strict", "off"] | None = None,
        mask: Hashable | xr.DataArray | bool | None = None,
        absolute_pressure: bool | None = None,
        units: Mapping[Hashable, str] | None = None,
    ) -> Accessor:
        """Say what the metadata does not.

        Parameters
        ----------
        SA, SP, SR, Sstar, C, CT, pt, t, p, z, depth, lon, lat : str, DataArray or float, optional
            What plays each role: a variable's name, a DataArray or a number, in TEOS-10's units unless it carries
            ``units``. Naming one salinity, temperature or vertical role stops the search for the others of its kind.
        dim : str, optional
            The vertical dimension.
        qc : {"bad", "strict", "off"}, optional
            Mask what the flags call bad or doubtful (the default), keep only what they call good, or mask nothing.
        mask : str, DataArray or False, optional
            A mask that is true in the water. False turns off the masking of land.
        absolute_pressure : bool, optional
            Whether the pressure includes the atmosphere's.
        units : dict, optional
            Units that correct the file's, by variable or role: ``{"PRES": "dbar"}``.

        Returns
        -------
        Accessor
            A new accessor of the same Dataset.
        """
        said = {name: value for name, value in locals().items() if name != "self" and value is not None}
        return Accessor(self._dataset, self._hints.updated(**said))

    def assign(
        self, /, *quantities: str, eos: str = DEFAULT_EOS, dtype: Any = "float64", **named: str | xr.DataArray
    ) -> xr.Dataset:
        """A new Dataset with these quantities added. Pointwise ones are computed together, in one pass.

        Parameters
        ----------
        *quantities : str
            Names of methods. One with several outputs adds each under its own name.
        eos : {"75-term", "48-term", "exact"}
            The equation of state.
        dtype : {"float64", "float32"}
            The type of the results.
        **named : str or DataArray
            Quantities under names of your own: ``dens="rho"``, or ``pden=ds.teos10.rho(p=2000)``.

        Returns
        -------
        Dataset
            A shallow copy. A variable that xteos did not write is never replaced.
        """
        checked_eos(eos)
        reading = self._read()
        found: dict[str, Request | xr.DataArray] = {}
        origins: dict[str, object] = {}
        for alias, wanted in [*((None, quantity) for quantity in quantities), *named.items()]:
            parts: Mapping[str, Request | xr.DataArray]
            if alias and isinstance(wanted, xr.DataArray):
                parts, wanted = {alias: wanted}, "..."
            else:
                check_known(wanted)
                assert isinstance(wanted, str)
                if wanted in COLUMN_METHODS:
                    parts = self._column_parts(wanted, eos, dtype)
                else:
                    parts = {request.quantity.name: request for request in plan_named(reading, wanted, eos)}
            if alias and len(parts) > 1:
                raise InputError(
                    f"{wanted} gives {', '.join(parts)}, which cannot all be {alias!r}: assign({wanted!r})"
                )
            for own_name, part in parts.items():
                name = own_name if len(parts) > 1 else alias or wanted
                check_free(self._dataset, name, wanted)
                if origins.setdefault(name, wanted) != wanted and (alias or not _is_same(found[name], part)):
                    raise InputError(f"{origins[name]} and {wanted} would both be called {name!r}: assign them in turn")
                found[name] = part
        requests = {name: part for name, part in found.items() if isinstance(part, Request)}
        computed = dict(zip(requests, realise(reading, list(requests.values()), dtype), strict=True))
        return merged(self._dataset, {n: computed[n] if isinstance(p, Request) else p for n, p in found.items()})

    def explain(self, quantity: str = "rho") -> str:
        """How a quantity would be computed: its route, the evidence for each input, and every assumption.

        Parameters
        ----------
        quantity : str
            The name of a method.

        Returns
        -------
        str
            Text to print. Nothing is computed.
        """
        check_known(quantity)
        if quantity in COLUMN_METHODS:
            plan, method = plan_column(self, quantity)
        else:
            _, _, plan, method = plan_named(self._read(), quantity, DEFAULT_EOS, stand_in=0)[0]
        sections = {
            "Route": [*plan.routes, *filter(None, [method])],
            "Inputs": [line for source in plan.inputs for line in _about(source)],
            "Assumptions": plan.assumptions or ["none"],
        }
        lines = (line for title, body in sections.items() for line in (title, *(f"  {each}" for each in body)))
        return "\n".join(map(report.harmless, lines))

    @property
    def plot(self) -> Plots:
        """T–S diagrams, profiles and sections. Needs matplotlib."""
        from xteos.plot import Plots

        return Plots(self)

    def __repr__(self) -> str:
        return report.as_text(self._read())

    def _repr_html_(self) -> str:
        return report.as_html(self._read())

    def _column_parts(self, name: str, eos: str, dtype: Any) -> dict[str, xr.DataArray]:
        if name not in ASSIGNABLE:
            raise InputError(f"{name} does not fit the dataset's dimensions: call ds.teos10.{name}(...)")
        method = getattr(self, name)
        options = {"eos": eos} if "eos" in inspect.signature(method).parameters else {}
        results = method(**ASSIGNABLE[name], **options, dtype=dtype)
        return {str(result.name): result for result in (results if isinstance(results, tuple) else (results,))}


def _about(source: Source) -> list[str]:
    details = report.describe(dataclasses.replace(source, assumptions=()))
    return [f"{source.role} = {source.label}", *(f"  {detail}" for detail in details)]


def _is_same(first: Request | xr.DataArray, second: Request | xr.DataArray) -> bool:
    return isinstance(first, Request) and isinstance(second, Request) and first.quantity == second.quantity
