"""The accessor's water-column methods."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

import xarray as xr
from numpy.typing import ArrayLike

from xteos.api.calls import DEFAULT_EOS
from xteos.api.planner import Plan
from xteos.api.view import View
from xteos.catalog.quantities import SA
from xteos.columns import results, sections, settings
from xteos.columns.documentation import PER_COLUMN, documented
from xteos.columns.survey import WATER, Survey

Given: TypeAlias = float | str | xr.DataArray
At: TypeAlias = Literal["mid", "levels"]

_MAX_GAP = 50.0  # dbar
_STABILITY = ("Nsquared", "Turner_Rsubrho", "IPV_vs_fNsquared_ratio")
_WITH_DEPTH = (*WATER, "depth")
# The roles that each method reads, and its method in words, when it is called with its defaults.
_METHODS: Mapping[str, tuple[tuple[str, ...], str]] = {
    **dict.fromkeys(_STABILITY, (WATER, settings.STABILITY_METHODS["mid"])),
    **dict.fromkeys(settings.HEIGHTS, (WATER, settings.HEIGHT_METHODS["pchip"])),
    "geo_strf_dyn_height_pc": (WATER, settings.LAYERS_METHOD),
    "geostrophic_velocity": ((*WATER, "lon", "lat"), sections.VELOCITY_METHOD),
    "distance": (("lon", "lat"), sections.DISTANCE_METHOD),
    "mixed_layer_depth": (_WITH_DEPTH, results.CROSSING_METHOD),
    "heat_content": (_WITH_DEPTH, results.TRAPEZOID_METHOD),
    "on_isopycnal": (_WITH_DEPTH, results.CROSSING_METHOD),
    "pchip_interp": (("p",), settings.PCHIP_METHOD),
    "sa_ct_interp": (WATER, settings.MRST_METHOD),
    "tracer_ct_interp": (("CT", "p"), settings.MRST_METHOD),
}

# The methods whose results fit the Dataset's dimensions, each with the keywords that `assign` passes.
ASSIGNABLE: Mapping[str, Mapping[str, Any]] = {
    **{name: {"at": "levels"} for name in _STABILITY},
    **{name: {} for name in (*settings.HEIGHTS, "geo_strf_dyn_height_pc", "mixed_layer_depth", "heat_content")},
}

_P_REF = f'{PER_COLUMN}: Reference sea pressure, in dbar: one number, one for each column, or "bottom".'
_PRESSURES = "array_like: The sea pressures to interpolate to, in dbar."
_VARIABLE = "str or DataArray: Any variable on the levels."


def _survey(view: View, name: str, dim: Hashable | None = None) -> Survey:
    return Survey(view, name, _METHODS[name][0], dim)


def plan_column(view: View, name: str) -> tuple[Plan, str]:
    """The checked plan of a column method with its defaults, and its method in words. Computes nothing."""
    survey, method = _survey(view, name), _METHODS[name][1]
    if name == "heat_content":
        method = results.plan_heat(survey)
    elif name == "geo_strf_dyn_height_pc":
        _, method = results.plan_layers(survey, None)
    elif name == "Nsquared":
        survey.add_latitude()
    return survey.plan, settings.in_words(name, {"method": method}) + (f", along {survey.dim}" if survey.dim else "")


class ColumnMethods(View):
    """Calculations along the vertical dimension."""

    @documented(lat=f"{PER_COLUMN}, optional: The latitude for gravity, if not the dataset's.")
    def Nsquared(
        self,
        *,
        lat: Given | None = None,
        at: At = "mid",
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Square of the buoyancy frequency.

        Returns
        -------
        DataArray
            In s-2. A difference across a gap is in the slot below the upper level.
        """
        survey = _survey(self, "Nsquared", dim)
        survey.add_latitude(lat)
        return results.stability_of(survey, at, eos, dtype)[0]

    @documented()
    def Turner_Rsubrho(
        self, *, at: At = "mid", dim: Hashable | None = None, eos: str = DEFAULT_EOS, dtype: Any = "float64"
    ) -> tuple[xr.DataArray, xr.DataArray]:
        """Turner angle and stability ratio.

        Returns
        -------
        Tu : DataArray
            In degrees.
        Rsubrho : DataArray
            α ΔCT/(β ΔSA). NaN where salinity is uniform.
        """
        angle, ratio = results.stability_of(_survey(self, "Turner_Rsubrho", dim), at, eos, dtype)
        return angle, ratio

    @documented()
    def IPV_vs_fNsquared_ratio(
        self,
        *,
        p_ref: Given = 0,
        at: At = "mid",
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Ratio of the vertical gradient of potential density to that of locally referenced density.

        Returns
        -------
        DataArray
            Isopycnal potential vorticity over f N².
        """
        return results.stability_of(_survey(self, "IPV_vs_fNsquared_ratio", dim), at, eos, dtype, p_ref)[0]

    @documented(p_ref=_P_REF)
    def geo_strf_dyn_height(
        self,
        *,
        p_ref: Given = 0,
        max_dp: float = 1.0,
        interp_method: str = "pchip",
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Dynamic height anomaly, the geostrophic streamfunction on pressure surfaces.

        Returns
        -------
        DataArray
            In m2 s-2, at each kept level. NaN in a column that does not reach `p_ref`.
        """
        survey = _survey(self, "geo_strf_dyn_height", dim)
        return results.height(survey, p_ref, max_dp, interp_method, max_gap, eos, dtype)

    @documented(p_ref=_P_REF)
    def geo_strf_steric_height(
        self,
        *,
        p_ref: Given = 0,
        max_dp: float = 1.0,
        interp_method: str = "pchip",
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Steric height anomaly: dynamic height anomaly over 9.7963 m s-2.

        Returns
        -------
        DataArray
            In m, at each kept level.
        """
        survey = _survey(self, "geo_strf_steric_height", dim)
        return results.height(survey, p_ref, max_dp, interp_method, max_gap, eos, dtype)

    @documented(delta_p=f"{PER_COLUMN}, optional: Each layer's thickness, in dbar. By default that of the cells.")
    def geo_strf_dyn_height_pc(
        self,
        *,
        delta_p: Given | None = None,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Dynamic height anomaly of uniform layers, referenced to the surface.

        Returns
        -------
        DataArray
            In m2 s-2, at the middle of each layer, whose pressure is the coordinate `p_layer`.
        """
        return results.layer_height(_survey(self, "geo_strf_dyn_height_pc", dim), delta_p, eos, dtype)

    @documented(p_ref=_P_REF + " Of two stations' values, the lesser serves.")
    def geostrophic_velocity(
        self,
        along: Hashable | None = None,
        *,
        p_ref: Given = 0,
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Geostrophic velocity between neighbouring stations, relative to that at `p_ref`.

        Returns
        -------
        DataArray
            In m s-1, positive to the left of the way from one station to the next, on `<along>_mid` with the
            coordinates `mid_lon` and `mid_lat`. Where two stations' levels differ, it is at the lesser pressure,
            `p_pair`.
        """
        return results.velocity(_survey(self, "geostrophic_velocity", dim), along, p_ref, max_gap, eos, dtype)

    @documented()
    def distance(self, along: Hashable | None = None, *, p: Given = 0, dtype: Any = "float64") -> xr.DataArray:
        """Great-circle distance between neighbouring stations.

        Returns
        -------
        DataArray
            In m, on `<along>_mid` with the coordinates `mid_lon` and `mid_lat`.
        """
        return results.distance(_survey(self, "distance"), along, p, dtype)

    @documented(
        threshold="float, optional: The change that ends the layer: by default 0.03 kg m-3 of sigma0, or 0.2 K of CT.",
        variable='{"sigma0", "CT"}: Density must rise by the threshold. Temperature may change either way.',
        reference_depth=f"{PER_COLUMN}: The depth of the water to compare with, in m.",
    )
    def mixed_layer_depth(
        self,
        *,
        threshold: float | None = None,
        variable: Literal["sigma0", "CT"] = "sigma0",
        reference_depth: Given = 10,
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Depth of the mixed layer: where the water first differs by a threshold from that at a reference depth.

        Returns
        -------
        DataArray
            In m. The deepest level where the water is mixed to the bottom.
        """
        by_density = settings.checked_choice("variable", variable, results.THRESHOLDS) == "sigma0"
        survey = Survey(self, "mixed_layer_depth", _WITH_DEPTH if by_density else ("CT", "p", "depth"), dim)
        return results.mixed_layer_depth(survey, threshold, variable, reference_depth, max_gap, eos, dtype)

    @documented(
        top=f"{PER_COLUMN}: The upper limit, in m.",
        bottom=f"{PER_COLUMN}, optional: The lower limit, in m. By default the deepest water.",
        partial="bool, optional: Whether a column that ends above `bottom` counts. By default only on grids.",
    )
    def heat_content(
        self,
        *,
        top: Given = 0,
        bottom: Given | None = None,
        partial: bool | None = None,
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """Heat content, ∫ ρ cp0 CT dz: over the dataset's cells if it describes them, and else by trapezoids.

        Returns
        -------
        DataArray
            In J m-2, relative to 0 °C.
        """
        return results.heat_content(_survey(self, "heat_content", dim), top, bottom, partial, max_gap, eos, dtype)

    @documented(
        sigma="array_like: The surfaces, as potential density less 1000 kg m-3.",
        variables="list of str or DataArray, optional: Other variables to carry onto the surfaces.",
    )
    def on_isopycnal(
        self,
        sigma: ArrayLike,
        *,
        p_ref: Given = 0,
        variables: Sequence[str | xr.DataArray] | str | None = None,
        dim: Hashable | None = None,
        eos: str = DEFAULT_EOS,
        dtype: Any = "float64",
    ) -> xr.Dataset:
        """The water on surfaces of potential density, where each is first met from above.

        Returns
        -------
        Dataset
            p, depth, SA, CT and `variables`, on the dimension `sigma`. NaN where a surface is absent.
        """
        return results.on_isopycnal(_survey(self, "on_isopycnal", dim), sigma, p_ref, variables, eos, dtype)

    @documented(y=_VARIABLE, xi=_PRESSURES)
    def pchip_interp(
        self,
        y: str | xr.DataArray,
        xi: ArrayLike,
        *,
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        dtype: Any = "float64",
    ) -> xr.DataArray:
        """A variable at other pressures, by shape-preserving piecewise cubic interpolation.

        Returns
        -------
        DataArray
            On the dimension `p_i`. NaN below the deepest level.
        """
        return results.pchip(_survey(self, "pchip_interp", dim), y, xi, max_gap, dtype)

    @documented(p_i=_PRESSURES)
    def sa_ct_interp(
        self, p_i: ArrayLike, *, max_gap: float | None = _MAX_GAP, dim: Hashable | None = None, dtype: Any = "float64"
    ) -> tuple[xr.DataArray, xr.DataArray]:
        """SA and CT at other pressures, by gsw's MRST-PCHIP, which keeps the shape of the SA–CT curve.

        Returns
        -------
        SA, CT : DataArray
            On the dimension `p_i`. NaN below the deepest level, and in a column of fewer than four.
        """
        survey = _survey(self, "sa_ct_interp", dim)
        survey.inputs["tracer"] = survey.inputs.pop("SA")
        SA_i, CT_i = results.mrst(survey, SA, p_i, None, max_gap, dtype)
        return SA_i, CT_i

    @documented(tracer=_VARIABLE, p_i=_PRESSURES)
    def tracer_ct_interp(
        self,
        tracer: str | xr.DataArray,
        p_i: ArrayLike,
        *,
        factor: float = 9.0,
        max_gap: float | None = _MAX_GAP,
        dim: Hashable | None = None,
        dtype: Any = "float64",
    ) -> tuple[xr.DataArray, xr.DataArray]:
        """A tracer and CT at other pressures, by gsw's MRST-PCHIP.

        Returns
        -------
        tracer, CT : DataArray
            As `sa_ct_interp` gives them.
        """
        survey = _survey(self, "tracer_ct_interp", dim)
        label = survey.add_variable("tracer", "tracer", tracer)
        tracer_i, CT_i = results.mrst(survey, label, p_i, settings.checked_positive("factor", factor), max_gap, dtype)
        return tracer_i, CT_i
