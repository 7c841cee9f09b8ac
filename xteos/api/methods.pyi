# Generated from the catalog by tests/generated.py.
# ruff: noqa: E501, I001
# fmt: off
from typing import Literal, TypeAlias
from numpy.typing import DTypeLike
from inspect import Signature
from xarray import DataArray
from xteos.api.view import View

_Eos: TypeAlias = Literal["75-term", "48-term", "exact"]
_Given: TypeAlias = str | DataArray | float
ROLE_METHODS: tuple[str, ...]
SIGNATURES: dict[str, Signature]

class PointwiseMethods(View):
    def SA(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Absolute Salinity, in g kg-1. It is read from the dataset, or derived from what is there."""
    def SP(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity. It is read from the dataset, or derived from what is there."""
    def SR(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Reference Salinity, in g kg-1. It is read from the dataset, or derived from what is there."""
    def Sstar(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Preformed Salinity, in g kg-1. It is read from the dataset, or derived from what is there."""
    def CT(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature, in degree_Celsius. It is read from the dataset, or derived from what is there."""
    def pt(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Potential temperature, in degree_Celsius. It is read from the dataset, or derived from what is there."""
    def t(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """In-situ temperature, in degree_Celsius. It is read from the dataset, or derived from what is there."""
    def p(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Sea pressure, in dbar. It is read from the dataset, or derived from what is there."""
    def z(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Height above the sea surface, in m. It is read from the dataset, or derived from what is there."""
    def depth(self, *, dtype: DTypeLike = 'float64') -> DataArray:
        """Depth below the sea surface, in m. It is read from the dataset, or derived from what is there."""
    def CT_first_derivatives(self, *, SA: _Given | None = None, pt: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA [K kg g-1], CT_pt [1]."""
    def CT_first_derivatives_wrt_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The derivatives of CT(SA, t, p). Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT_SA_wrt_t [K kg g-1], CT_t_wrt_t [1], CT_P_wrt_t [K Pa-1]."""
    def CT_freezing(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The Conservative Temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
    def CT_freezing_first_derivatives(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of `CT_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
    def CT_freezing_first_derivatives_poly(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """`CT_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
    def CT_freezing_poly(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """`CT_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
    def CT_from_enthalpy(self, *, SA: _Given | None = None, h: _Given, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature from specific enthalpy. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
    def CT_from_enthalpy_exact(self, *, SA: _Given | None = None, h: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """`CT_from_enthalpy` with `eos="exact"`. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
    def CT_from_entropy(self, *, SA: _Given | None = None, entropy: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives CT [degree_Celsius]."""
    def CT_from_pt(self, *, SA: _Given | None = None, pt: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives CT [degree_Celsius]."""
    def CT_from_rho(self, *, rho: _Given, SA: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """Conservative Temperature of water with a given density, and the second solution if there is one. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
    def CT_from_t(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT [degree_Celsius]."""
    def CT_maxdensity(self, *, SA: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Conservative Temperature at which water is densest. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
    def CT_second_derivatives(self, *, SA: _Given | None = None, pt: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The second derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA_SA [K kg2 g-2], CT_SA_pt [kg g-1], CT_pt_pt [K-1]."""
    def C_from_SP(self, *, SP: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Conductivity in mS/cm from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives C [mS cm-1]."""
    def Fdelta(self, *, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """SA/S* − 1, with which a model that carries Preformed Salinity finds Absolute Salinity. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Fdelta [1]."""
    def Helmholtz_energy_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific Helmholtz energy of ice. Takes t [degree_Celsius], p [dbar]; gives Helmholtz_energy_ice [J kg-1]."""
    def Hill_ratio_at_SP2(self, *, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The factor that makes the low-salinity extension of Hill et al. (1986) meet PSS-78 at SP 2. Takes t [degree_Celsius]; gives Hill_ratio [1]."""
    def O2sol(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Oxygen solubility, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives O2sol [umol kg-1]."""
    def O2sol_SP_pt(self, *, SP: _Given | None = None, pt: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Oxygen solubility, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives O2sol [umol kg-1]."""
    def SAAR(self, *, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The atlas's value of SA/SR − 1, which is 0 in the Baltic Sea. Takes p [dbar], lon [degree_east], lat [degree_north]; gives SAAR [1]."""
    def SA_freezing_from_CT(self, *, CT: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The SA at which water of this CT freezes. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
    def SA_freezing_from_CT_poly(self, *, CT: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """`SA_freezing_from_CT` by polynomial fits. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
    def SA_freezing_from_t(self, *, t: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The SA at which water of this t freezes. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
    def SA_freezing_from_t_poly(self, *, t: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """`SA_freezing_from_t` by polynomial fits. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
    def SA_from_SP(self, *, SP: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Absolute Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
    def SA_from_SP_Baltic(self, *, SP: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Absolute Salinity of Baltic water. Takes SP [1], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
    def SA_from_Sstar(self, *, Sstar: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Absolute Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
    def SA_from_rho(self, *, rho: _Given, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Absolute Salinity of water with a given density. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
    def SP_from_C(self, *, C: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity from conductivity in mS/cm. Takes C [mS cm-1], t [degree_Celsius], p [dbar]; gives SP [1]."""
    def SP_from_SA(self, *, SA: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
    def SP_from_SA_Baltic(self, *, SA: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity of Baltic water. Takes SA [g kg-1], lon [degree_east], lat [degree_north]; gives SP [1]."""
    def SP_from_SR(self, *, SR: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity from Reference Salinity. Takes SR [g kg-1]; gives SP [1]."""
    def SP_from_Sstar(self, *, Sstar: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Practical Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
    def SR_from_SP(self, *, SP: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Reference Salinity from Practical Salinity. Takes SP [1]; gives SR [g kg-1]."""
    def Sstar_from_SA(self, *, SA: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Preformed Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
    def Sstar_from_SP(self, *, SP: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Preformed Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
    def adiabatic_lapse_rate_from_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The warming of water per pascal of adiabatic compression. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
    def adiabatic_lapse_rate_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The adiabatic lapse rate of ice. Takes t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate_ice [K Pa-1]."""
    def alpha(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Thermal expansion coefficient: the relative growth of volume with CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
    def alpha_on_beta(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """The ratio α/β: the salinity that makes up for one kelvin of warming. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
    def alpha_wrt_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Thermal expansion coefficient: the relative growth of volume with t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_t [K-1]."""
    def alpha_wrt_t_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The thermal expansion coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives alpha_wrt_t_ice [K-1]."""
    def beta(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Saline contraction coefficient: the relative growth of density with SA. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
    def beta_const_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Saline contraction coefficient: the relative growth of density with SA at constant t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_t [kg g-1]."""
    def cabbeling(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Cabbeling coefficient: how much denser water gets by mixing along a neutral surface. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
    def chem_potential_water_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The chemical potential of water in ice. Takes t [degree_Celsius], p [dbar]; gives chem_potential_water_ice [J kg-1]."""
    def chem_potential_water_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water [J g-1]."""
    def cp_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific isobaric heat capacity of ice. Takes t [degree_Celsius], p [dbar]; gives cp_ice [J kg-1 K-1]."""
    def cp_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Heat capacity at constant pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives cp [J kg-1 K-1]."""
    def deltaSA_atlas(self, *, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The atlas's value of SA less SR. Takes p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
    def deltaSA_from_SP(self, *, SP: _Given | None = None, p: _Given | None = None, lon: _Given | None = None, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """SA less SR, from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
    def dilution_coefficient_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """SA times the second derivative of the Gibbs function by SA. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dilution_coefficient [J g-1]."""
    def dynamic_enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Enthalpy less potential enthalpy: the integral of specific volume from the surface (Young 2010). Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
    def enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Specific enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
    def enthalpy_CT_exact(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Enthalpy from the Gibbs function: `enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
    def enthalpy_SSO_0(self, *, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Enthalpy of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives enthalpy_SSO_0 [J kg-1]."""
    def enthalpy_diff(self, *, SA: _Given | None = None, CT: _Given | None = None, p_shallow: _Given, p_deep: _Given, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Enthalpy at `p_deep` less enthalpy at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
    def enthalpy_first_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """Derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
    def enthalpy_first_derivatives_CT_exact(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """`enthalpy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
    def enthalpy_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific enthalpy of ice. Takes t [degree_Celsius], p [dbar]; gives enthalpy_ice [J kg-1]."""
    def enthalpy_second_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Second derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
    def enthalpy_second_derivatives_CT_exact(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """`enthalpy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
    def enthalpy_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
    def entropy_first_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA [J K-1 g-1], entropy_CT [J kg-1 K-2]."""
    def entropy_from_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific entropy from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives entropy [J kg-1 K-1]."""
    def entropy_from_pt(self, *, SA: _Given | None = None, pt: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific entropy from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives entropy [J kg-1 K-1]."""
    def entropy_from_t(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific entropy from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy [J kg-1 K-1]."""
    def entropy_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific entropy of ice. Takes t [degree_Celsius], p [dbar]; gives entropy_ice [J kg-1 K-1]."""
    def entropy_part(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific entropy less the terms that depend on SA alone. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy_part [J kg-1 K-1]."""
    def entropy_part_zerop(self, *, SA: _Given | None = None, pt0: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """`entropy_part` at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives entropy_part [J kg-1 K-1]."""
    def entropy_second_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The second derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA_SA [J kg K-1 g-2], entropy_SA_CT [J K-2 g-1], entropy_CT_CT [J kg-1 K-3]."""
    def f(self, *, lat: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Coriolis parameter. Takes lat [degree_north]; gives f [s-1]."""
    def frazil_properties(self, *, SA_bulk: _Given, h_bulk: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The water and the share of ice in a mixture at equilibrium, from its enthalpy. Takes SA_bulk [g kg-1], h_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
    def frazil_properties_potential(self, *, SA_bulk: _Given, h_pot_bulk: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The water and the share of ice in a mixture at equilibrium, from its potential enthalpy. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
    def frazil_properties_potential_poly(self, *, SA_bulk: _Given, h_pot_bulk: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """`frazil_properties_potential` by polynomial fits. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
    def frazil_ratios_adiabatic(self, *, SA: _Given | None = None, p: _Given | None = None, w_Ih: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """dSA/dCT, dSA/dP and dCT/dP as frazil forms or melts in water that moves adiabatically. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
    def frazil_ratios_adiabatic_poly(self, *, SA: _Given | None = None, p: _Given | None = None, w_Ih: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """`frazil_ratios_adiabatic` by polynomial fits. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
    def gibbs(self, *, ns: int, nt: int, np: int, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The Gibbs function of seawater, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives gibbs [J kg-1]."""
    def gibbs_ice(self, *, nt: int, np: int, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The Gibbs function of ice Ih, differentiated `nt` times by t and `np` times by pressure. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice [J kg-1]."""
    def gibbs_ice_part_t(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The temperature derivative of the Gibbs energy of ice, less its constant term. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice_part_t [J kg-1 K-1]."""
    def gibbs_pt0_pt0(self, *, SA: _Given | None = None, pt0: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The second temperature derivative of the Gibbs function at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives gibbs_pt_pt [J kg-1 K-2]."""
    def grav(self, *, lat: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Acceleration of gravity in the ocean. Takes lat [degree_north], p [dbar]; gives grav [m s-2]."""
    def ice_fraction_to_freeze_seawater(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, t_Ih: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The water once melting ice has cooled it to freezing, and the share of ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_Ih [1]."""
    def infunnel(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """1 inside the oceanographic funnel, where the 75-term and 48-term forms are accurate, and 0 outside. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives infunnel [1]."""
    def internal_energy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Specific internal energy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
    def internal_energy_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific internal energy of ice. Takes t [degree_Celsius], p [dbar]; gives internal_energy_ice [J kg-1]."""
    def kappa(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Compressibility at constant entropy and salinity. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
    def kappa_const_t_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The isothermal compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_const_t_ice [Pa-1]."""
    def kappa_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The isentropic compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_ice [Pa-1]."""
    def kappa_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Compressibility at constant entropy and salinity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
    def latentheat_evap_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Latent heat of evaporation at the sea surface, from CT. Takes SA [g kg-1], CT [degree_Celsius]; gives latentheat_evap [J kg-1]."""
    def latentheat_evap_t(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Latent heat of evaporation at the sea surface, from t there. Takes SA [g kg-1], t [degree_Celsius]; gives latentheat_evap [J kg-1]."""
    def latentheat_melting(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Latent heat of ice that melts into seawater. Takes SA [g kg-1], p [dbar]; gives latentheat_melting [J kg-1]."""
    def melting_ice_SA_CT_ratio(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, t_Ih: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """dSA/dCT as a little ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_ice_SA_CT_ratio_poly(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, t_Ih: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """`melting_ice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_ice_equilibrium_SA_CT_ratio(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """dSA/dCT as a little ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_ice_equilibrium_SA_CT_ratio_poly(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """`melting_ice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_ice_into_seawater(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, w_Ih: _Given, t_Ih: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The water, and the ice that is left, after ice has melted into seawater. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_Ih [1], t_Ih [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
    def melting_seaice_SA_CT_ratio(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, SA_seaice: _Given, t_seaice: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """dSA/dCT as a little sea ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_seaice_SA_CT_ratio_poly(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, SA_seaice: _Given, t_seaice: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """`melting_seaice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_seaice_equilibrium_SA_CT_ratio(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """dSA/dCT as a little sea ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_seaice_equilibrium_SA_CT_ratio_poly(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """`melting_seaice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
    def melting_seaice_into_seawater(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, w_seaice: _Given, SA_seaice: _Given, t_seaice: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The water after sea ice has wholly melted into it. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_seaice [1], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius]."""
    def p_from_z(self, *, z: _Given | None = None, lat: _Given | None = None, geo_strf_dyn_height: _Given = 0, sea_surface_geopotential: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """Sea pressure from height, which is negative in the ocean. Takes z [m], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives p [dbar]."""
    def pot_enthalpy_ice_freezing(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The potential enthalpy of ice at seawater's freezing point. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
    def pot_enthalpy_ice_freezing_first_derivatives(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of `pot_enthalpy_ice_freezing`. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
    def pot_enthalpy_ice_freezing_first_derivatives_poly(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """`pot_enthalpy_ice_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
    def pot_enthalpy_ice_freezing_poly(self, *, SA: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """`pot_enthalpy_ice_freezing` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
    def pot_rho_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, p_ref: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The density of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pot_rho [kg m-3]."""
    def pressure_coefficient_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The pressure coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives pressure_coefficient_ice [Pa K-1]."""
    def pressure_freezing_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The sea pressure at which seawater freezes. Takes SA [g kg-1], CT [degree_Celsius], saturation_fraction [1]; gives pressure_freezing [dbar]."""
    def pt0_from_t(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Potential temperature at 0 dbar from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives pt [degree_Celsius]."""
    def pt0_from_t_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The temperature of ice moved adiabatically to 0 dbar. Takes t [degree_Celsius], p [dbar]; gives pt0_ice [degree_Celsius]."""
    def pt_first_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA [K kg g-1], pt_CT [1]."""
    def pt_from_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Potential temperature at 0 dbar from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives pt [degree_Celsius]."""
    def pt_from_entropy(self, *, SA: _Given | None = None, entropy: _Given, dtype: DTypeLike = 'float64') -> DataArray:
        """Potential temperature at 0 dbar from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives pt [degree_Celsius]."""
    def pt_from_t(self, *, SA: _Given | None = None, t: _Given | None = None, p_ref: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The temperature of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt [degree_Celsius]."""
    def pt_from_t_ice(self, *, t: _Given, p: _Given | None = None, p_ref: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The temperature of ice moved adiabatically to `p_ref`. Takes t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt_ice [degree_Celsius]."""
    def pt_second_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The second derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA_SA [K kg2 g-2], pt_SA_CT [kg g-1], pt_CT_CT [K-1]."""
    def rho(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """In-situ density, or potential density where `p` is a reference pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
    def rho_CT_exact(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Density from the Gibbs function: `rho` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
    def rho_alpha_beta(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Density, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
    def rho_first_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
    def rho_first_derivatives_wrt_enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """Derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
    def rho_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The density of ice. Takes t [degree_Celsius], p [dbar]; gives rho_ice [kg m-3]."""
    def rho_second_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray, DataArray, DataArray]:
        """Second derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
    def rho_second_derivatives_wrt_enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Second derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
    def rho_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """In-situ density. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
    def seaice_fraction_to_freeze_seawater(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, SA_seaice: _Given, t_seaice: _Given, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """The water once melting sea ice has cooled it to freezing, and the share of sea ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_seaice [1]."""
    def sigma0(self, *, SA: _Given | None = None, CT: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Potential density at 0 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
    def sigma1(self, *, SA: _Given | None = None, CT: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Potential density at 1000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
    def sigma2(self, *, SA: _Given | None = None, CT: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Potential density at 2000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
    def sigma3(self, *, SA: _Given | None = None, CT: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Potential density at 3000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
    def sigma4(self, *, SA: _Given | None = None, CT: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Potential density at 4000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
    def sound_speed(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Speed of sound. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
    def sound_speed_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The speed of compression waves in ice. Takes t [degree_Celsius], p [dbar]; gives sound_speed_ice [m s-1]."""
    def sound_speed_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Speed of sound. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
    def specvol(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Specific volume, the reciprocal of density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
    def specvol_CT_exact(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific volume from the Gibbs function: `specvol` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
    def specvol_SSO_0(self, *, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific volume of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives specvol_SSO_0 [m3 kg-1]."""
    def specvol_alpha_beta(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Specific volume, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
    def specvol_anom_standard(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Specific volume less that of water at 35.16504 g/kg, 0 °C and the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
    def specvol_first_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
    def specvol_first_derivatives_wrt_enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """Derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
    def specvol_ice(self, *, t: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The specific volume of ice. Takes t [degree_Celsius], p [dbar]; gives specvol_ice [m3 kg-1]."""
    def specvol_second_derivatives(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray, DataArray, DataArray]:
        """Second derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
    def specvol_second_derivatives_wrt_enthalpy(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray, DataArray]:
        """Second derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
    def specvol_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Specific volume. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
    def spiciness0(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Spiciness at 0 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness0 [kg m-3]."""
    def spiciness1(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Spiciness at 1000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness1 [kg m-3]."""
    def spiciness2(self, *, SA: _Given | None = None, CT: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """Spiciness at 2000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness2 [kg m-3]."""
    def t_deriv_chem_potential_water_t_exact(self, *, SA: _Given | None = None, t: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """The temperature derivative of the chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water_t [J g-1 K-1]."""
    def t_freezing(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """The in-situ temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
    def t_freezing_first_derivatives(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """The derivatives of `t_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
    def t_freezing_first_derivatives_poly(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> tuple[DataArray, DataArray]:
        """`t_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
    def t_freezing_poly(self, *, SA: _Given | None = None, p: _Given | None = None, saturation_fraction: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """`t_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
    def t_from_CT(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """In-situ temperature from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
    def t_from_pt0_ice(self, *, pt0_ice: _Given, p: _Given | None = None, dtype: DTypeLike = 'float64') -> DataArray:
        """In-situ temperature of ice from its potential temperature. Takes pt0_ice [degree_Celsius], p [dbar]; gives t_Ih [degree_Celsius]."""
    def thermobaric(self, *, SA: _Given | None = None, CT: _Given | None = None, p: _Given | None = None, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> DataArray:
        """Thermobaric coefficient: β times the change of α/β with pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
    def z_from_p(self, *, p: _Given | None = None, lat: _Given | None = None, geo_strf_dyn_height: _Given = 0, sea_surface_geopotential: _Given = 0, dtype: DTypeLike = 'float64') -> DataArray:
        """Height from sea pressure; negative in the ocean. Takes p [dbar], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives z [m]."""
