"""`ds.teos10`."""

from __future__ import annotations

import dataclasses
from collections.abc import Hashable, Mapping, Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import xarray as xr

from xteos.api.assigning import assigned
from xteos.api.by_name import check_known, route_of
from xteos.api.methods import Methods
from xteos.api.view import View
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.reading.description import as_html, as_text, describe
from xteos.reading.inputs import Source
from xteos.reading.metadata.hints import Hints
from xteos.text import harmless

if TYPE_CHECKING:
    from xteos.checking.report import Report
    from xteos.plot import Plots

Given: TypeAlias = Hashable | xr.DataArray | float | None


@xr.register_dataset_accessor("teos10")
class Accessor(Methods):
    """TEOS-10 quantities of a Dataset, as ``ds.teos10``. Print it to see which variable plays which role."""

    def __init__(self, dataset: xr.Dataset, _hints: Hints | None = None) -> None:
        self._view = View(dataset, _hints or Hints())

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
        thickness: Hashable | xr.DataArray | None = None,
        cross_check: bool | None = None,
        area: Hashable | xr.DataArray | None = None,
        model: str | None = None,
        eos: Any = None,
        rho0: float | None = None,
        g: float | None = None,
        cp: float | None = None,
        profile: str | xr.DataArray | Sequence[str | xr.DataArray] | None = None,
        O2: Hashable | xr.DataArray | None = None,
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
        thickness : str or DataArray, optional
            The thickness of the cells of whole columns. Depth is summed from it, unless a vertical role is named too.
        cross_check : bool, optional
            False skips those cross-checks that read further variables.
        area : str or DataArray, optional
            The horizontal area of the cells.
        model : str, optional
            The model that wrote the data, such as "ECCO": its equation of state, pressure and constants, and its fields
            as it took them.
        eos : str or equation, optional
            The equation of state of every method that is not given another; with ``model``, the one that it ran with.
        rho0, g, cp : float, optional
            The reference density, gravity and heat capacity, in SI units.
        profile : str, list or DataArray, optional
            What tells the profiles in a table of points apart, such as ``["station", "cast"]``.
        O2 : str or DataArray, optional
            The dissolved oxygen, which must have units.

        Returns
        -------
        Accessor
            A new accessor of the same Dataset.
        """
        said = {name: value for name, value in locals().items() if name != "self" and value is not None}
        return Accessor(self._view.dataset, self._view.hints.updated(**said))

    def assign(
        self, /, *quantities: str, eos: Any = DEFAULT_EOS, dtype: Any = "float64", **named: str | xr.DataArray
    ) -> xr.Dataset:
        """A new Dataset with these quantities added. Pointwise ones are computed together, in one pass.

        Parameters
        ----------
        *quantities : str
            Names of methods. One with several outputs adds each under its own name.
        eos : str or equation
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
        return assigned(self._view, quantities, named, eos, dtype)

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
        plan, method = route_of(self._view, quantity)
        sections = {
            "Route": [*plan.routes, *filter(None, [method])],
            **({"Model": [model]} if (model := plan.reading.physics.summary) else {}),
            "Inputs": [line for source in plan.inputs for line in _about(source)],
            "Assumptions": plan.assumptions or ["none"],
        }
        lines = (line for title, body in sections.items() for line in (title, *(f"  {each}" for each in body)))
        return "\n".join(map(harmless, lines))

    def check(self) -> Report:
        """Test the reading against all of the water. This computes, chunk by chunk.

        Returns
        -------
        Report
            Each input's range and losses, and ``problems``: sentences with their cures, none for a sound file.
        """
        from xteos.checking.checks import check

        return check(self._view)

    @property
    def plot(self) -> Plots:
        """T–S diagrams, profiles, sections and maps. Needs matplotlib."""
        from xteos.plot import Plots

        return Plots(self._view)

    def __getstate__(self) -> dict[str, Any]:
        # xarray pickles a Dataset with its accessors, so this names nothing internal.
        return {"_dataset": self._view.dataset, "_hints": SimpleNamespace(**vars(self._view.hints))}

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self._view = View(state["_dataset"], Hints(**vars(state["_hints"])))

    def __repr__(self) -> str:
        return as_text(self._view.read())

    def _repr_html_(self) -> str:
        return as_html(self._view.read())


def _about(source: Source) -> list[str]:
    details = describe(dataclasses.replace(source, assumptions=()))
    return [f"{source.role} = {source.label}", *(f"  {detail}" for detail in details)]
