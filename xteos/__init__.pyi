# Generated from the catalog by tests/generated.py.
# ruff: noqa: E501, I001
# fmt: off
from typing import Any, Literal, TypeAlias
from numpy.typing import DTypeLike
from numpy.typing import ArrayLike
from xteos import tutorial as tutorial
from xteos.accessor import Accessor as Accessor
from xteos.columns.functions import IPV_vs_fNsquared_ratio as IPV_vs_fNsquared_ratio
from xteos.columns.functions import Nsquared as Nsquared
from xteos.columns.functions import Turner_Rsubrho as Turner_Rsubrho
from xteos.columns.functions import distance as distance
from xteos.columns.functions import geo_strf_dyn_height as geo_strf_dyn_height
from xteos.columns.functions import geo_strf_dyn_height_pc as geo_strf_dyn_height_pc
from xteos.columns.functions import geo_strf_steric_height as geo_strf_steric_height
from xteos.columns.functions import geostrophic_velocity as geostrophic_velocity
from xteos.columns.functions import pchip_interp as pchip_interp
from xteos.columns.functions import sa_ct_interp as sa_ct_interp
from xteos.columns.functions import tracer_ct_interp as tracer_ct_interp
from xteos.engine.options import set_options as set_options
from xteos.errors import InputError as InputError
from xteos.errors import InputWarning as InputWarning
from xteos.version import __version__ as __version__

__all__ = [  # noqa: RUF022
    'Accessor', 'CT_first_derivatives', 'CT_first_derivatives_wrt_t_exact', 'CT_freezing',
    'CT_freezing_first_derivatives', 'CT_freezing_first_derivatives_poly', 'CT_freezing_poly', 'CT_from_enthalpy',
    'CT_from_enthalpy_exact', 'CT_from_entropy', 'CT_from_pt', 'CT_from_rho', 'CT_from_t', 'CT_maxdensity',
    'CT_second_derivatives', 'C_from_SP', 'Fdelta', 'Helmholtz_energy_ice', 'Hill_ratio_at_SP2',
    'IPV_vs_fNsquared_ratio', 'InputError', 'InputWarning', 'Nsquared', 'O2sol', 'O2sol_SP_pt', 'SAAR',
    'SA_freezing_from_CT', 'SA_freezing_from_CT_poly', 'SA_freezing_from_t', 'SA_freezing_from_t_poly', 'SA_from_SP',
    'SA_from_SP_Baltic', 'SA_from_Sstar', 'SA_from_rho', 'SP_from_C', 'SP_from_SA', 'SP_from_SA_Baltic', 'SP_from_SK',
    'SP_from_SR', 'SP_from_Sstar', 'SP_salinometer', 'SR_from_SP', 'Sstar_from_SA', 'Sstar_from_SP', 'Turner_Rsubrho',
    '__version__', 'adiabatic_lapse_rate_from_CT', 'adiabatic_lapse_rate_ice', 'alpha', 'alpha_on_beta',
    'alpha_wrt_t_exact', 'alpha_wrt_t_ice', 'beta', 'beta_const_t_exact', 'cabbeling', 'chem_potential_water_ice',
    'chem_potential_water_t_exact', 'cp_ice', 'cp_t_exact', 'deltaSA_atlas', 'deltaSA_from_SP',
    'dilution_coefficient_t_exact', 'distance', 'dynamic_enthalpy', 'enthalpy', 'enthalpy_CT_exact', 'enthalpy_SSO_0',
    'enthalpy_diff', 'enthalpy_first_derivatives', 'enthalpy_first_derivatives_CT_exact', 'enthalpy_ice',
    'enthalpy_second_derivatives', 'enthalpy_second_derivatives_CT_exact', 'enthalpy_t_exact',
    'entropy_first_derivatives', 'entropy_from_CT', 'entropy_from_pt', 'entropy_from_t', 'entropy_ice', 'entropy_part',
    'entropy_part_zerop', 'entropy_second_derivatives', 'f', 'frazil_properties', 'frazil_properties_potential',
    'frazil_properties_potential_poly', 'frazil_ratios_adiabatic', 'frazil_ratios_adiabatic_poly',
    'geo_strf_dyn_height', 'geo_strf_dyn_height_pc', 'geo_strf_steric_height', 'geostrophic_velocity', 'gibbs',
    'gibbs_ice', 'gibbs_ice_part_t', 'gibbs_ice_pt0', 'gibbs_ice_pt0_pt0', 'gibbs_pt0_pt0', 'grav',
    'ice_fraction_to_freeze_seawater', 'infunnel', 'internal_energy', 'internal_energy_ice', 'kappa',
    'kappa_const_t_ice', 'kappa_ice', 'kappa_t_exact', 'latentheat_evap_CT', 'latentheat_evap_t', 'latentheat_melting',
    'melting_ice_SA_CT_ratio', 'melting_ice_SA_CT_ratio_poly', 'melting_ice_equilibrium_SA_CT_ratio',
    'melting_ice_equilibrium_SA_CT_ratio_poly', 'melting_ice_into_seawater', 'melting_seaice_SA_CT_ratio',
    'melting_seaice_SA_CT_ratio_poly', 'melting_seaice_equilibrium_SA_CT_ratio',
    'melting_seaice_equilibrium_SA_CT_ratio_poly', 'melting_seaice_into_seawater', 'p_from_z', 'pchip_interp',
    'pot_enthalpy_from_pt_ice', 'pot_enthalpy_from_pt_ice_poly', 'pot_enthalpy_ice_freezing',
    'pot_enthalpy_ice_freezing_first_derivatives', 'pot_enthalpy_ice_freezing_first_derivatives_poly',
    'pot_enthalpy_ice_freezing_poly', 'pot_rho_t_exact', 'pressure_coefficient_ice', 'pressure_freezing_CT',
    'pt0_from_t', 'pt0_from_t_ice', 'pt_first_derivatives', 'pt_from_CT', 'pt_from_entropy', 'pt_from_pot_enthalpy_ice',
    'pt_from_pot_enthalpy_ice_poly', 'pt_from_t', 'pt_from_t_ice', 'pt_second_derivatives', 'rho', 'rho_CT_exact',
    'rho_alpha_beta', 'rho_first_derivatives', 'rho_first_derivatives_wrt_enthalpy', 'rho_ice',
    'rho_second_derivatives', 'rho_second_derivatives_wrt_enthalpy', 'rho_t_exact', 'sa_ct_interp',
    'seaice_fraction_to_freeze_seawater', 'set_options', 'sigma0', 'sigma1', 'sigma2', 'sigma3', 'sigma4',
    'sound_speed', 'sound_speed_ice', 'sound_speed_t_exact', 'specvol', 'specvol_CT_exact', 'specvol_SSO_0',
    'specvol_alpha_beta', 'specvol_anom_standard', 'specvol_first_derivatives',
    'specvol_first_derivatives_wrt_enthalpy', 'specvol_ice', 'specvol_second_derivatives',
    'specvol_second_derivatives_wrt_enthalpy', 'specvol_t_exact', 'spiciness0', 'spiciness1', 'spiciness2',
    't90_from_t68', 't_deriv_chem_potential_water_t_exact', 't_freezing', 't_freezing_first_derivatives',
    't_freezing_first_derivatives_poly', 't_freezing_poly', 't_from_CT', 't_from_pt0_ice', 'thermobaric',
    'tracer_ct_interp', 'tutorial', 'z_from_p']

_Eos: TypeAlias = Literal["75-term", "48-term", "exact"]
_Values: TypeAlias = ArrayLike

def CT_first_derivatives(SA: _Values, pt: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA [K kg g-1], CT_pt [1]."""
def CT_first_derivatives_wrt_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The derivatives of CT(SA, t, p). Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT_SA_wrt_t [K kg g-1], CT_t_wrt_t [1], CT_P_wrt_t [K Pa-1]."""
def CT_freezing(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The Conservative Temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
def CT_freezing_first_derivatives(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of `CT_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
def CT_freezing_first_derivatives_poly(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """`CT_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
def CT_freezing_poly(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`CT_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
def CT_from_enthalpy(SA: _Values, h: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Conservative Temperature from specific enthalpy. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
def CT_from_enthalpy_exact(SA: _Values, h: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`CT_from_enthalpy` with `eos="exact"`. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
def CT_from_entropy(SA: _Values, entropy: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Conservative Temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives CT [degree_Celsius]."""
def CT_from_pt(SA: _Values, pt: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Conservative Temperature from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives CT [degree_Celsius]."""
def CT_from_rho(rho: _Values, SA: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """Conservative Temperature of water with a given density, and the second solution if there is one. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
def CT_from_t(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Conservative Temperature from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT [degree_Celsius]."""
def CT_maxdensity(SA: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Conservative Temperature at which water is densest. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
def CT_second_derivatives(SA: _Values, pt: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The second derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA_SA [K kg2 g-2], CT_SA_pt [kg g-1], CT_pt_pt [K-1]."""
def C_from_SP(SP: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Conductivity in mS/cm from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives C [mS cm-1]."""
def Fdelta(p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """SA/S* − 1, with which a model that carries Preformed Salinity finds Absolute Salinity. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Fdelta [1]."""
def Helmholtz_energy_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific Helmholtz energy of ice. Takes t [degree_Celsius], p [dbar]; gives Helmholtz_energy_ice [J kg-1]."""
def Hill_ratio_at_SP2(t: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The factor that makes the low-salinity extension of Hill et al. (1986) meet PSS-78 at SP 2. Takes t [degree_Celsius]; gives Hill_ratio [1]."""
def O2sol(SA: _Values, CT: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Oxygen solubility, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives O2sol [umol kg-1]."""
def O2sol_SP_pt(SP: _Values, pt: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Oxygen solubility, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives O2sol [umol kg-1]."""
def SAAR(p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The atlas's value of SA/SR − 1, which is 0 in the Baltic Sea. Takes p [dbar], lon [degree_east], lat [degree_north]; gives SAAR [1]."""
def SA_freezing_from_CT(CT: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The SA at which water of this CT freezes. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
def SA_freezing_from_CT_poly(CT: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`SA_freezing_from_CT` by polynomial fits. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
def SA_freezing_from_t(t: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The SA at which water of this t freezes. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
def SA_freezing_from_t_poly(t: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`SA_freezing_from_t` by polynomial fits. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
def SA_from_SP(SP: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Absolute Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
def SA_from_SP_Baltic(SP: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Absolute Salinity of Baltic water. Takes SP [1], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
def SA_from_Sstar(Sstar: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Absolute Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
def SA_from_rho(rho: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Absolute Salinity of water with a given density. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
def SP_from_C(C: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from conductivity in mS/cm. Takes C [mS cm-1], t [degree_Celsius], p [dbar]; gives SP [1]."""
def SP_from_SA(SA: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
def SP_from_SA_Baltic(SA: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity of Baltic water. Takes SA [g kg-1], lon [degree_east], lat [degree_north]; gives SP [1]."""
def SP_from_SK(SK: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from Knudsen Salinity, the scale of 1901 to 1966. Takes SK [1e-3]; gives SP [1]."""
def SP_from_SR(SR: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from Reference Salinity. Takes SR [g kg-1]; gives SP [1]."""
def SP_from_Sstar(Sstar: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
def SP_salinometer(Rt: _Values, t: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Practical Salinity from a laboratory salinometer's ratio; `t` is the temperature of its bath. Takes Rt [1], t [degree_Celsius]; gives SP [1]."""
def SR_from_SP(SP: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Reference Salinity from Practical Salinity. Takes SP [1]; gives SR [g kg-1]."""
def Sstar_from_SA(SA: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Preformed Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
def Sstar_from_SP(SP: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Preformed Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
def adiabatic_lapse_rate_from_CT(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The warming of water per pascal of adiabatic compression. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
def adiabatic_lapse_rate_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The adiabatic lapse rate of ice. Takes t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate_ice [K Pa-1]."""
def alpha(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Thermal expansion coefficient: the relative growth of volume with CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
def alpha_on_beta(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """The ratio α/β: the salinity that makes up for one kelvin of warming. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
def alpha_wrt_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Thermal expansion coefficient: the relative growth of volume with t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_t [K-1]."""
def alpha_wrt_t_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The thermal expansion coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives alpha_wrt_t_ice [K-1]."""
def beta(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Saline contraction coefficient: the relative growth of density with SA. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
def beta_const_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Saline contraction coefficient: the relative growth of density with SA at constant t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_t [kg g-1]."""
def cabbeling(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Cabbeling coefficient: how much denser water gets by mixing along a neutral surface. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
def chem_potential_water_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The chemical potential of water in ice. Takes t [degree_Celsius], p [dbar]; gives chem_potential_water_ice [J kg-1]."""
def chem_potential_water_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water [J g-1]."""
def cp_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific isobaric heat capacity of ice. Takes t [degree_Celsius], p [dbar]; gives cp_ice [J kg-1 K-1]."""
def cp_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Heat capacity at constant pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives cp [J kg-1 K-1]."""
def deltaSA_atlas(p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The atlas's value of SA less SR. Takes p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
def deltaSA_from_SP(SP: _Values, p: _Values, lon: _Values, lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """SA less SR, from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
def dilution_coefficient_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """SA times the second derivative of the Gibbs function by SA. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dilution_coefficient [J g-1]."""
def dynamic_enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Enthalpy less potential enthalpy: the integral of specific volume from the surface (Young 2010). Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
def enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Specific enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
def enthalpy_CT_exact(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Enthalpy from the Gibbs function: `enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
def enthalpy_SSO_0(p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Enthalpy of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives enthalpy_SSO_0 [J kg-1]."""
def enthalpy_diff(SA: _Values, CT: _Values, p_shallow: _Values, p_deep: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Enthalpy at `p_deep` less enthalpy at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
def enthalpy_first_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """Derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
def enthalpy_first_derivatives_CT_exact(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """`enthalpy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
def enthalpy_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific enthalpy of ice. Takes t [degree_Celsius], p [dbar]; gives enthalpy_ice [J kg-1]."""
def enthalpy_second_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Second derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
def enthalpy_second_derivatives_CT_exact(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """`enthalpy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
def enthalpy_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
def entropy_first_derivatives(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA [J K-1 g-1], entropy_CT [J kg-1 K-2]."""
def entropy_from_CT(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific entropy from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives entropy [J kg-1 K-1]."""
def entropy_from_pt(SA: _Values, pt: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific entropy from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives entropy [J kg-1 K-1]."""
def entropy_from_t(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific entropy from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy [J kg-1 K-1]."""
def entropy_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific entropy of ice. Takes t [degree_Celsius], p [dbar]; gives entropy_ice [J kg-1 K-1]."""
def entropy_part(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific entropy less the terms that depend on SA alone. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy_part [J kg-1 K-1]."""
def entropy_part_zerop(SA: _Values, pt0: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`entropy_part` at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives entropy_part [J kg-1 K-1]."""
def entropy_second_derivatives(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The second derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA_SA [J kg K-1 g-2], entropy_SA_CT [J K-2 g-1], entropy_CT_CT [J kg-1 K-3]."""
def f(lat: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Coriolis parameter. Takes lat [degree_north]; gives f [s-1]."""
def frazil_properties(SA_bulk: _Values, h_bulk: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The water and the share of ice in a mixture at equilibrium, from its enthalpy. Takes SA_bulk [g kg-1], h_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
def frazil_properties_potential(SA_bulk: _Values, h_pot_bulk: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The water and the share of ice in a mixture at equilibrium, from its potential enthalpy. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
def frazil_properties_potential_poly(SA_bulk: _Values, h_pot_bulk: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """`frazil_properties_potential` by polynomial fits. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
def frazil_ratios_adiabatic(SA: _Values, p: _Values, w_Ih: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """dSA/dCT, dSA/dP and dCT/dP as frazil forms or melts in water that moves adiabatically. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
def frazil_ratios_adiabatic_poly(SA: _Values, p: _Values, w_Ih: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """`frazil_ratios_adiabatic` by polynomial fits. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
def gibbs(ns: int, nt: int, np: int, SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The Gibbs function of seawater, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives gibbs [J kg-1]."""
def gibbs_ice(nt: int, np: int, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The Gibbs function of ice Ih, differentiated `nt` times by t and `np` times by pressure. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice [J kg-1]."""
def gibbs_ice_part_t(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature derivative of the Gibbs energy of ice, less its constant term. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice_part_t [J kg-1 K-1]."""
def gibbs_ice_pt0(pt0: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature derivative of the Gibbs energy of ice, less its constant term, at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0 [J kg-1 K-1]."""
def gibbs_ice_pt0_pt0(pt0: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The second temperature derivative of the Gibbs energy of ice at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0_pt0 [J kg-1 K-2]."""
def gibbs_pt0_pt0(SA: _Values, pt0: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The second temperature derivative of the Gibbs function at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives gibbs_pt_pt [J kg-1 K-2]."""
def grav(lat: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Acceleration of gravity in the ocean. Takes lat [degree_north], p [dbar]; gives grav [m s-2]."""
def ice_fraction_to_freeze_seawater(SA: _Values, CT: _Values, p: _Values, t_Ih: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The water once melting ice has cooled it to freezing, and the share of ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_Ih [1]."""
def infunnel(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """1 inside the oceanographic funnel, where the 75-term and 48-term forms are accurate, and 0 outside. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives infunnel [1]."""
def internal_energy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Specific internal energy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
def internal_energy_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific internal energy of ice. Takes t [degree_Celsius], p [dbar]; gives internal_energy_ice [J kg-1]."""
def kappa(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Compressibility at constant entropy and salinity. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
def kappa_const_t_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The isothermal compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_const_t_ice [Pa-1]."""
def kappa_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The isentropic compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_ice [Pa-1]."""
def kappa_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Compressibility at constant entropy and salinity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
def latentheat_evap_CT(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Latent heat of evaporation at the sea surface, from CT. Takes SA [g kg-1], CT [degree_Celsius]; gives latentheat_evap [J kg-1]."""
def latentheat_evap_t(SA: _Values, t: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Latent heat of evaporation at the sea surface, from t there. Takes SA [g kg-1], t [degree_Celsius]; gives latentheat_evap [J kg-1]."""
def latentheat_melting(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Latent heat of ice that melts into seawater. Takes SA [g kg-1], p [dbar]; gives latentheat_melting [J kg-1]."""
def melting_ice_SA_CT_ratio(SA: _Values, CT: _Values, p: _Values, t_Ih: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """dSA/dCT as a little ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_ice_SA_CT_ratio_poly(SA: _Values, CT: _Values, p: _Values, t_Ih: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`melting_ice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_ice_equilibrium_SA_CT_ratio(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """dSA/dCT as a little ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_ice_equilibrium_SA_CT_ratio_poly(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`melting_ice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_ice_into_seawater(SA: _Values, CT: _Values, p: _Values, w_Ih: _Values, t_Ih: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The water, and the ice that is left, after ice has melted into seawater. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_Ih [1], t_Ih [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
def melting_seaice_SA_CT_ratio(SA: _Values, CT: _Values, p: _Values, SA_seaice: _Values, t_seaice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """dSA/dCT as a little sea ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_seaice_SA_CT_ratio_poly(SA: _Values, CT: _Values, p: _Values, SA_seaice: _Values, t_seaice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`melting_seaice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_seaice_equilibrium_SA_CT_ratio(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """dSA/dCT as a little sea ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_seaice_equilibrium_SA_CT_ratio_poly(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`melting_seaice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
def melting_seaice_into_seawater(SA: _Values, CT: _Values, p: _Values, w_seaice: _Values, SA_seaice: _Values, t_seaice: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The water after sea ice has wholly melted into it. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_seaice [1], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius]."""
def p_from_z(z: _Values, lat: _Values, geo_strf_dyn_height: _Values = 0, sea_surface_geopotential: _Values = 0, *, dtype: DTypeLike = 'float64') -> Any:
    """Sea pressure from height, which is negative in the ocean. Takes z [m], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives p [dbar]."""
def pot_enthalpy_from_pt_ice(pt0_ice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Potential enthalpy of ice from potential temperature. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
def pot_enthalpy_from_pt_ice_poly(pt0_ice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`pot_enthalpy_from_pt_ice` by a polynomial. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
def pot_enthalpy_ice_freezing(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The potential enthalpy of ice at seawater's freezing point. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
def pot_enthalpy_ice_freezing_first_derivatives(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of `pot_enthalpy_ice_freezing`. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
def pot_enthalpy_ice_freezing_first_derivatives_poly(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """`pot_enthalpy_ice_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
def pot_enthalpy_ice_freezing_poly(SA: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`pot_enthalpy_ice_freezing` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
def pot_rho_t_exact(SA: _Values, t: _Values, p: _Values, p_ref: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The density of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pot_rho [kg m-3]."""
def pressure_coefficient_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The pressure coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives pressure_coefficient_ice [Pa K-1]."""
def pressure_freezing_CT(SA: _Values, CT: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The sea pressure at which seawater freezes. Takes SA [g kg-1], CT [degree_Celsius], saturation_fraction [1]; gives pressure_freezing [dbar]."""
def pt0_from_t(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Potential temperature at 0 dbar from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives pt [degree_Celsius]."""
def pt0_from_t_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature of ice moved adiabatically to 0 dbar. Takes t [degree_Celsius], p [dbar]; gives pt0_ice [degree_Celsius]."""
def pt_first_derivatives(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA [K kg g-1], pt_CT [1]."""
def pt_from_CT(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Potential temperature at 0 dbar from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives pt [degree_Celsius]."""
def pt_from_entropy(SA: _Values, entropy: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Potential temperature at 0 dbar from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives pt [degree_Celsius]."""
def pt_from_pot_enthalpy_ice(pot_enthalpy_ice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Potential temperature of ice from its enthalpy. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
def pt_from_pot_enthalpy_ice_poly(pot_enthalpy_ice: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`pt_from_pot_enthalpy_ice` by a polynomial. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
def pt_from_t(SA: _Values, t: _Values, p: _Values, p_ref: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt [degree_Celsius]."""
def pt_from_t_ice(t: _Values, p: _Values, p_ref: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature of ice moved adiabatically to `p_ref`. Takes t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt_ice [degree_Celsius]."""
def pt_second_derivatives(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The second derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA_SA [K kg2 g-2], pt_SA_CT [kg g-1], pt_CT_CT [K-1]."""
def rho(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """In-situ density, or potential density where `p` is a reference pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
def rho_CT_exact(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Density from the Gibbs function: `rho` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
def rho_alpha_beta(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Density, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
def rho_first_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
def rho_first_derivatives_wrt_enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """Derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
def rho_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The density of ice. Takes t [degree_Celsius], p [dbar]; gives rho_ice [kg m-3]."""
def rho_second_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any, Any, Any]:
    """Second derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
def rho_second_derivatives_wrt_enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Second derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
def rho_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """In-situ density. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
def seaice_fraction_to_freeze_seawater(SA: _Values, CT: _Values, p: _Values, SA_seaice: _Values, t_seaice: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """The water once melting sea ice has cooled it to freezing, and the share of sea ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_seaice [1]."""
def sigma0(SA: _Values, CT: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Potential density at 0 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
def sigma1(SA: _Values, CT: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Potential density at 1000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
def sigma2(SA: _Values, CT: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Potential density at 2000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
def sigma3(SA: _Values, CT: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Potential density at 3000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
def sigma4(SA: _Values, CT: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Potential density at 4000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
def sound_speed(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Speed of sound. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
def sound_speed_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The speed of compression waves in ice. Takes t [degree_Celsius], p [dbar]; gives sound_speed_ice [m s-1]."""
def sound_speed_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Speed of sound. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
def specvol(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Specific volume, the reciprocal of density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
def specvol_CT_exact(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific volume from the Gibbs function: `specvol` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
def specvol_SSO_0(p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific volume of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives specvol_SSO_0 [m3 kg-1]."""
def specvol_alpha_beta(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Specific volume, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
def specvol_anom_standard(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Specific volume less that of water at 35.16504 g/kg, 0 °C and the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
def specvol_first_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
def specvol_first_derivatives_wrt_enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """Derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
def specvol_ice(t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The specific volume of ice. Takes t [degree_Celsius], p [dbar]; gives specvol_ice [m3 kg-1]."""
def specvol_second_derivatives(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any, Any, Any]:
    """Second derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
def specvol_second_derivatives_wrt_enthalpy(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[Any, Any, Any]:
    """Second derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
def specvol_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Specific volume. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
def spiciness0(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Spiciness at 0 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness0 [kg m-3]."""
def spiciness1(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Spiciness at 1000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness1 [kg m-3]."""
def spiciness2(SA: _Values, CT: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Spiciness at 2000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness2 [kg m-3]."""
def t90_from_t68(t68: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """Temperature on ITS-90, which TEOS-10 uses, from IPTS-68. Takes t68 [degree_Celsius]; gives t [degree_Celsius]."""
def t_deriv_chem_potential_water_t_exact(SA: _Values, t: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The temperature derivative of the chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water_t [J g-1 K-1]."""
def t_freezing(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """The in-situ temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
def t_freezing_first_derivatives(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """The derivatives of `t_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
def t_freezing_first_derivatives_poly(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> tuple[Any, Any]:
    """`t_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
def t_freezing_poly(SA: _Values, p: _Values, saturation_fraction: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """`t_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
def t_from_CT(SA: _Values, CT: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """In-situ temperature from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
def t_from_pt0_ice(pt0_ice: _Values, p: _Values, *, dtype: DTypeLike = 'float64') -> Any:
    """In-situ temperature of ice from its potential temperature. Takes pt0_ice [degree_Celsius], p [dbar]; gives t_Ih [degree_Celsius]."""
def thermobaric(SA: _Values, CT: _Values, p: _Values, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> Any:
    """Thermobaric coefficient: β times the change of α/β with pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
def z_from_p(p: _Values, lat: _Values, geo_strf_dyn_height: _Values = 0, sea_surface_geopotential: _Values = 0, *, dtype: DTypeLike = 'float64') -> Any:
    """Height from sea pressure; negative in the ocean. Takes p [dbar], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives z [m]."""
