# Generated from the catalog by tests/generated.py.
# ruff: noqa: E501, I001
# mypy: disable-error-code="overload-overlap"
# fmt: off
from collections.abc import Hashable, Sequence
from typing import Any, Literal, TypeAlias
from numpy.typing import ArrayLike, DTypeLike
from xteos.api.equations import Equation
from xteos import tutorial as tutorial
from xteos.accessor import Accessor as Accessor
from xteos.api.constants import C3515 as C3515
from xteos.api.constants import P0 as P0
from xteos.api.constants import SSO as SSO
from xteos.api.constants import SonCl as SonCl
from xteos.api.constants import T0 as T0
from xteos.api.constants import atomic_weight as atomic_weight
from xteos.api.constants import cp0 as cp0
from xteos.api.constants import uPS as uPS
from xteos.api.constants import valence_factor as valence_factor
from xteos.api.neutral_density import gamma_n as gamma_n
from xteos.api.equations import equation as equation
from xteos.engine.options import set_options as set_options
from xteos.errors import InputError as InputError
from xteos.errors import InputWarning as InputWarning
from xteos.files.datasets import open_dataset as open_dataset
from xteos.version import __version__ as __version__
from typing import overload
from typing_extensions import TypeVar
import numpy as np
from numpy.typing import NDArray
# A result is of the kind of the labelled or lazy arguments. Without any, it is a numpy array or a number.
_Kind = TypeVar("_Kind", bound=ArrayLike, default=NDArray[np.floating[Any]])
_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Bare: TypeAlias = _Number | np.ndarray[Any, Any] | Sequence[Any]
_Eos: TypeAlias = Literal['75-term', '48-term', 'exact', '55-term', '55-term-specvol', 'nemo-eos80', 'wright-reduced', 'wright-full', 'jmd95', 'jmd95-roms', 'mdjwf', 'jackett06', 'jackett06-ct', 'eos80', 'linear'] | Equation

__all__ = [  # noqa: RUF022
    'Abs_Pressure_from_p', 'Accessor', 'Arsol', 'Arsol_SP_pt', 'C3515', 'CT_first_derivatives',
    'CT_first_derivatives_wrt_t_exact', 'CT_freezing', 'CT_freezing_first_derivatives',
    'CT_freezing_first_derivatives_poly', 'CT_freezing_poly', 'CT_from_enthalpy', 'CT_from_enthalpy_exact',
    'CT_from_entropy', 'CT_from_pt', 'CT_from_rho', 'CT_from_rho_exact', 'CT_from_t', 'CT_maxdensity',
    'CT_maxdensity_exact', 'CT_second_derivatives', 'C_from_SP', 'Fdelta', 'Gibbs_energy_t_exact',
    'Helmholtz_energy_ice', 'Helmholtz_energy_t_exact', 'Hesol', 'Hesol_SP_pt', 'Hill_ratio_at_SP2',
    'IPV_vs_fNsquared_ratio', 'InputError', 'InputWarning', 'Krsol', 'Krsol_SP_pt', 'N2Osol', 'N2Osol_SP_pt', 'N2sol',
    'N2sol_SP_pt', 'Nesol', 'Nesol_SP_pt', 'Nsquared', 'Nsquared_lowerlimit', 'Nsquared_min', 'O2sol', 'O2sol_SP_pt',
    'P0', 'R_from_SP', 'SAAR', 'SA_CT_from_sigma0_spiciness0', 'SA_CT_from_sigma1_spiciness1',
    'SA_CT_from_sigma2_spiciness2', 'SA_Sstar_from_SP', 'SA_freezing_from_CT', 'SA_freezing_from_CT_poly',
    'SA_freezing_from_t', 'SA_freezing_from_t_poly', 'SA_from_SP', 'SA_from_SP_Baltic', 'SA_from_Sstar', 'SA_from_rho',
    'SA_from_rho_CT_exact', 'SA_from_rho_t_exact', 'SP_from_C', 'SP_from_R', 'SP_from_SA', 'SP_from_SA_Baltic',
    'SP_from_SK', 'SP_from_SR', 'SP_from_Sstar', 'SP_salinometer', 'SR_from_SP', 'SSO', 'SonCl', 'Sstar_from_SA',
    'Sstar_from_SP', 'T0', 'Turner_Rsubrho', '__version__', 'adiabatic_lapse_rate_from_CT',
    'adiabatic_lapse_rate_from_t', 'adiabatic_lapse_rate_ice', 'alpha', 'alpha_CT_exact', 'alpha_on_beta',
    'alpha_on_beta_CT_exact', 'alpha_wrt_CT_t_exact', 'alpha_wrt_pt_t_exact', 'alpha_wrt_t_exact', 'alpha_wrt_t_ice',
    'atomic_weight', 'beta', 'beta_CT_exact', 'beta_const_CT_t_exact', 'beta_const_pt_t_exact', 'beta_const_t_exact',
    'cabbeling', 'cabbeling_CT_exact', 'chem_potential_relative_t_exact', 'chem_potential_salt_t_exact',
    'chem_potential_water_ice', 'chem_potential_water_t_exact', 'cp0', 'cp_ice', 'cp_t_exact', 'deltaSA_atlas',
    'deltaSA_from_SP', 'deltaSA_from_rho_t_exact', 'depth_from_z', 'dilution_coefficient_t_exact', 'distance',
    'dynamic_enthalpy', 'dynamic_enthalpy_CT_exact', 'dynamic_enthalpy_t_exact', 'enthalpy', 'enthalpy_CT_exact',
    'enthalpy_SSO_0', 'enthalpy_diff', 'enthalpy_diff_CT_exact', 'enthalpy_first_derivatives',
    'enthalpy_first_derivatives_CT_exact', 'enthalpy_first_derivatives_wrt_t_exact', 'enthalpy_ice',
    'enthalpy_second_derivatives', 'enthalpy_second_derivatives_CT_exact', 'enthalpy_t_exact',
    'entropy_first_derivatives', 'entropy_from_CT', 'entropy_from_pt', 'entropy_from_t', 'entropy_ice', 'entropy_part',
    'entropy_part_zerop', 'entropy_second_derivatives', 'equation', 'f', 'frazil_properties',
    'frazil_properties_potential', 'frazil_properties_potential_poly', 'frazil_ratios_adiabatic',
    'frazil_ratios_adiabatic_poly', 'gamma_GP', 'gamma_n', 'geo_strf_Cunningham', 'geo_strf_Montgomery',
    'geo_strf_PISH', 'geo_strf_dyn_height', 'geo_strf_dyn_height_pc', 'geo_strf_isopycnal', 'geo_strf_isopycnal_pc',
    'geo_strf_steric_height', 'geostrophic_velocity', 'gibbs', 'gibbs_ice', 'gibbs_ice_part_t', 'gibbs_ice_pt0',
    'gibbs_ice_pt0_pt0', 'gibbs_pt0_pt0', 'grav', 'ice_fraction_to_freeze_seawater', 'infunnel', 'internal_energy',
    'internal_energy_CT_exact', 'internal_energy_first_derivatives', 'internal_energy_first_derivatives_CT_exact',
    'internal_energy_ice', 'internal_energy_second_derivatives', 'internal_energy_second_derivatives_CT_exact',
    'internal_energy_t_exact', 'ionic_strength_from_SA', 'isochoric_heat_cap_t_exact', 'isopycnal_slope_ratio',
    'isopycnal_vs_ntp_CT_ratio', 'kappa', 'kappa_CT_exact', 'kappa_const_t_exact', 'kappa_const_t_ice', 'kappa_ice',
    'kappa_t_exact', 'latentheat_evap_CT', 'latentheat_evap_t', 'latentheat_melting', 'melting_ice_SA_CT_ratio',
    'melting_ice_SA_CT_ratio_poly', 'melting_ice_equilibrium_SA_CT_ratio', 'melting_ice_equilibrium_SA_CT_ratio_poly',
    'melting_ice_into_seawater', 'melting_seaice_SA_CT_ratio', 'melting_seaice_SA_CT_ratio_poly',
    'melting_seaice_equilibrium_SA_CT_ratio', 'melting_seaice_equilibrium_SA_CT_ratio_poly',
    'melting_seaice_into_seawater', 'mlp', 'molality_from_SA', 'ntp_pt_vs_CT_ratio', 'open_dataset',
    'osmotic_coefficient_t_exact', 'osmotic_pressure_t_exact', 'p_from_Abs_Pressure', 'p_from_z', 'pchip_interp',
    'pot_enthalpy_from_pt', 'pot_enthalpy_from_pt_ice', 'pot_enthalpy_from_pt_ice_poly',
    'pot_enthalpy_from_specvol_ice', 'pot_enthalpy_ice_freezing', 'pot_enthalpy_ice_freezing_first_derivatives',
    'pot_enthalpy_ice_freezing_first_derivatives_poly', 'pot_enthalpy_ice_freezing_poly', 'pot_rho_t_exact',
    'pressure_coefficient_ice', 'pressure_freezing_CT', 'pt0_from_t', 'pt0_from_t_ice', 'pt_first_derivatives',
    'pt_from_CT', 'pt_from_entropy', 'pt_from_pot_enthalpy_ice', 'pt_from_pot_enthalpy_ice_poly', 'pt_from_t',
    'pt_from_t_ice', 'pt_second_derivatives', 'rho', 'rho_CT_exact', 'rho_alpha_beta', 'rho_alpha_beta_CT_exact',
    'rho_first_derivatives', 'rho_first_derivatives_CT_exact', 'rho_first_derivatives_wrt_enthalpy',
    'rho_first_derivatives_wrt_enthalpy_CT_exact', 'rho_ice', 'rho_second_derivatives',
    'rho_second_derivatives_CT_exact', 'rho_second_derivatives_wrt_enthalpy',
    'rho_second_derivatives_wrt_enthalpy_CT_exact', 'rho_t_exact', 'sa_ct_interp', 'seaice_fraction_to_freeze_seawater',
    'set_options', 'sigma0', 'sigma0_CT_exact', 'sigma0_pt0_exact', 'sigma1', 'sigma1_CT_exact', 'sigma2',
    'sigma2_CT_exact', 'sigma3', 'sigma3_CT_exact', 'sigma4', 'sigma4_CT_exact', 'sound_speed', 'sound_speed_CT_exact',
    'sound_speed_ice', 'sound_speed_t_exact', 'specvol', 'specvol_CT_exact', 'specvol_SSO_0', 'specvol_alpha_beta',
    'specvol_alpha_beta_CT_exact', 'specvol_anom', 'specvol_anom_CT_exact', 'specvol_anom_standard',
    'specvol_anom_standard_CT_exact', 'specvol_anom_t_exact', 'specvol_diff', 'specvol_diff_CT_exact',
    'specvol_first_derivatives', 'specvol_first_derivatives_CT_exact', 'specvol_first_derivatives_wrt_enthalpy',
    'specvol_first_derivatives_wrt_enthalpy_CT_exact', 'specvol_from_pot_enthalpy_ice', 'specvol_ice',
    'specvol_second_derivatives', 'specvol_second_derivatives_CT_exact', 'specvol_second_derivatives_wrt_enthalpy',
    'specvol_second_derivatives_wrt_enthalpy_CT_exact', 'specvol_t_exact', 'spiciness0', 'spiciness1', 'spiciness2',
    'stabilise_SA_const_t', 't90_from_t48', 't90_from_t68', 't_deriv_chem_potential_water_t_exact', 't_freezing',
    't_freezing_first_derivatives', 't_freezing_first_derivatives_poly', 't_freezing_poly', 't_from_CT',
    't_from_entropy', 't_from_pt0', 't_from_pt0_ice', 't_from_rho_exact', 't_from_rho_ice', 't_interp',
    't_maxdensity_exact', 'thermobaric', 'thermobaric_CT_exact', 'tracer_ct_interp', 'tracer_interp', 'travel_time',
    'tutorial', 'uPS', 'valence_factor', 'z_from_depth', 'z_from_p']

@overload
def Abs_Pressure_from_p(p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Absolute pressure in Pa, with one standard atmosphere. Takes p [dbar]; gives Absolute_Pressure [Pa]."""
@overload
def Abs_Pressure_from_p(p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Absolute pressure in Pa, with one standard atmosphere. Takes p [dbar]; gives Absolute_Pressure [Pa]."""
@overload
def Arsol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of argon, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Arsol [umol kg-1]."""
@overload
def Arsol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of argon, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Arsol [umol kg-1]."""
@overload
def Arsol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of argon, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Arsol [umol kg-1]."""
@overload
def Arsol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of argon, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Arsol [umol kg-1]."""
@overload
def CT_first_derivatives(SA: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA [K kg g-1], CT_pt [1]."""
@overload
def CT_first_derivatives(SA: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA [K kg g-1], CT_pt [1]."""
@overload
def CT_first_derivatives_wrt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The derivatives of CT(SA, t, p). Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT_SA_wrt_t [K kg g-1], CT_t_wrt_t [1], CT_P_wrt_t [K Pa-1]."""
@overload
def CT_first_derivatives_wrt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The derivatives of CT(SA, t, p). Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT_SA_wrt_t [K kg g-1], CT_t_wrt_t [1], CT_P_wrt_t [K Pa-1]."""
@overload
def CT_freezing(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The Conservative Temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
@overload
def CT_freezing(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The Conservative Temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
@overload
def CT_freezing_first_derivatives(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of `CT_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
@overload
def CT_freezing_first_derivatives(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of `CT_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
@overload
def CT_freezing_first_derivatives_poly(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`CT_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
@overload
def CT_freezing_first_derivatives_poly(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`CT_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing_SA [K kg g-1], CT_freezing_P [K Pa-1]."""
@overload
def CT_freezing_poly(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`CT_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
@overload
def CT_freezing_poly(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`CT_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives CT_freezing [degree_Celsius]."""
@overload
def CT_from_enthalpy(SA: _Number, h: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Conservative Temperature from specific enthalpy. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_from_enthalpy(SA: _Kind | _Bare, h: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Conservative Temperature from specific enthalpy. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_from_enthalpy_exact(SA: _Number, h: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`CT_from_enthalpy` with `eos="exact"`. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_from_enthalpy_exact(SA: _Kind | _Bare, h: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`CT_from_enthalpy` with `eos="exact"`. Takes SA [g kg-1], h [J kg-1], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_from_entropy(SA: _Number, entropy: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Conservative Temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives CT [degree_Celsius]."""
@overload
def CT_from_entropy(SA: _Kind | _Bare, entropy: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Conservative Temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives CT [degree_Celsius]."""
@overload
def CT_from_pt(SA: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Conservative Temperature from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives CT [degree_Celsius]."""
@overload
def CT_from_pt(SA: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Conservative Temperature from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives CT [degree_Celsius]."""
@overload
def CT_from_rho(rho: _Number, SA: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """Conservative Temperature of water with a given density, and the second solution if there is one. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
@overload
def CT_from_rho(rho: _Kind | _Bare, SA: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Conservative Temperature of water with a given density, and the second solution if there is one. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
@overload
def CT_from_rho_exact(rho: _Number, SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`CT_from_rho` with `eos="exact"`. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
@overload
def CT_from_rho_exact(rho: _Kind | _Bare, SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`CT_from_rho` with `eos="exact"`. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives CT [degree_Celsius], CT_multiple [degree_Celsius]."""
@overload
def CT_from_t(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Conservative Temperature from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_from_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Conservative Temperature from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives CT [degree_Celsius]."""
@overload
def CT_maxdensity(SA: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Conservative Temperature at which water is densest. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
@overload
def CT_maxdensity(SA: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Conservative Temperature at which water is densest. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
@overload
def CT_maxdensity_exact(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`CT_maxdensity` with `eos="exact"`. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
@overload
def CT_maxdensity_exact(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`CT_maxdensity` with `eos="exact"`. Takes SA [g kg-1], p [dbar]; gives CT_maxdensity [degree_Celsius]."""
@overload
def CT_second_derivatives(SA: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The second derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA_SA [K kg2 g-2], CT_SA_pt [kg g-1], CT_pt_pt [K-1]."""
@overload
def CT_second_derivatives(SA: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The second derivatives of CT(SA, pt). Takes SA [g kg-1], pt [degree_Celsius]; gives CT_SA_SA [K kg2 g-2], CT_SA_pt [kg g-1], CT_pt_pt [K-1]."""
@overload
def C_from_SP(SP: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Conductivity in mS/cm from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives C [mS cm-1]."""
@overload
def C_from_SP(SP: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Conductivity in mS/cm from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives C [mS cm-1]."""
@overload
def Fdelta(p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """SA/S* − 1, with which a model that carries Preformed Salinity finds Absolute Salinity. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Fdelta [1]."""
@overload
def Fdelta(p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """SA/S* − 1, with which a model that carries Preformed Salinity finds Absolute Salinity. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Fdelta [1]."""
@overload
def Gibbs_energy_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific Gibbs energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives Gibbs_energy [J kg-1]."""
@overload
def Gibbs_energy_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific Gibbs energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives Gibbs_energy [J kg-1]."""
@overload
def Helmholtz_energy_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific Helmholtz energy of ice. Takes t [degree_Celsius], p [dbar]; gives Helmholtz_energy_ice [J kg-1]."""
@overload
def Helmholtz_energy_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific Helmholtz energy of ice. Takes t [degree_Celsius], p [dbar]; gives Helmholtz_energy_ice [J kg-1]."""
@overload
def Helmholtz_energy_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific Helmholtz energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives Helmholtz_energy [J kg-1]."""
@overload
def Helmholtz_energy_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific Helmholtz energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives Helmholtz_energy [J kg-1]."""
@overload
def Hesol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of helium, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Hesol [umol kg-1]."""
@overload
def Hesol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of helium, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Hesol [umol kg-1]."""
@overload
def Hesol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of helium, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Hesol [umol kg-1]."""
@overload
def Hesol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of helium, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Hesol [umol kg-1]."""
@overload
def Hill_ratio_at_SP2(t: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The factor that makes the low-salinity extension of Hill et al. (1986) meet PSS-78 at SP 2. Takes t [degree_Celsius]; gives Hill_ratio [1]."""
@overload
def Hill_ratio_at_SP2(t: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The factor that makes the low-salinity extension of Hill et al. (1986) meet PSS-78 at SP 2. Takes t [degree_Celsius]; gives Hill_ratio [1]."""
def IPV_vs_fNsquared_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Ratio of the vertical gradient of potential density to that of locally referenced density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives IPV_vs_fNsquared_ratio [1], p_mid [dbar]."""
@overload
def Krsol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of krypton, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Krsol [umol kg-1]."""
@overload
def Krsol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of krypton, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Krsol [umol kg-1]."""
@overload
def Krsol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of krypton, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Krsol [umol kg-1]."""
@overload
def Krsol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of krypton, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Krsol [umol kg-1]."""
@overload
def N2Osol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of nitrous oxide, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives N2Osol [mol L-1 atm-1]."""
@overload
def N2Osol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of nitrous oxide, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives N2Osol [mol L-1 atm-1]."""
@overload
def N2Osol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of nitrous oxide, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives N2Osol [mol L-1 atm-1]."""
@overload
def N2Osol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of nitrous oxide, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives N2Osol [mol L-1 atm-1]."""
@overload
def N2sol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of nitrogen, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives N2sol [umol kg-1]."""
@overload
def N2sol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of nitrogen, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives N2sol [umol kg-1]."""
@overload
def N2sol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of nitrogen, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives N2sol [umol kg-1]."""
@overload
def N2sol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of nitrogen, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives N2sol [umol kg-1]."""
@overload
def Nesol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of neon, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Nesol [nmol kg-1]."""
@overload
def Nesol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of neon, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives Nesol [nmol kg-1]."""
@overload
def Nesol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Solubility of neon, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Nesol [nmol kg-1]."""
@overload
def Nesol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Solubility of neon, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives Nesol [nmol kg-1]."""
def Nsquared(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lat: _Kind | _Bare | None = None, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Square of the buoyancy frequency. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lat [degree_north]; gives Nsquared [s-2], p_mid [dbar]."""
@overload
def Nsquared_lowerlimit(p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The least N² that Barker and McDougall (2017) allow a stabilised profile. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Nsquared_lowerlimit [s-2]."""
@overload
def Nsquared_lowerlimit(p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The least N² that Barker and McDougall (2017) allow a stabilised profile. Takes p [dbar], lon [degree_east], lat [degree_north]; gives Nsquared_lowerlimit [s-2]."""
def Nsquared_min(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lat: _Kind | _Bare | None = None, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind, _Kind, _Kind, _Kind]: """The lesser N² between two levels, with the coefficients of the upper one or of the lower. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lat [degree_north]; gives Nsquared_min [s-2], N2_p [dbar], N2_specvol [m3 kg-1], N2_alpha [K-1], N2_beta [kg g-1], dSA [g kg-1], dCT [K], dp [dbar]."""
@overload
def O2sol(SA: _Number, CT: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Oxygen solubility, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives O2sol [umol kg-1]."""
@overload
def O2sol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Oxygen solubility, from SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives O2sol [umol kg-1]."""
@overload
def O2sol_SP_pt(SP: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Oxygen solubility, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives O2sol [umol kg-1]."""
@overload
def O2sol_SP_pt(SP: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Oxygen solubility, from SP and potential temperature. Takes SP [1], pt [degree_Celsius]; gives O2sol [umol kg-1]."""
@overload
def R_from_SP(SP: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The conductivity ratio from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives R [1]."""
@overload
def R_from_SP(SP: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The conductivity ratio from Practical Salinity. Takes SP [1], t [degree_Celsius], p [dbar]; gives R [1]."""
@overload
def SAAR(p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The atlas's value of SA/SR − 1, which is 0 in the Baltic Sea. Takes p [dbar], lon [degree_east], lat [degree_north]; gives SAAR [1]."""
@overload
def SAAR(p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The atlas's value of SA/SR − 1, which is 0 in the Baltic Sea. Takes p [dbar], lon [degree_east], lat [degree_north]; gives SAAR [1]."""
@overload
def SA_CT_from_sigma0_spiciness0(sigma0: _Number, spiciness0: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The water with this sigma0 and spiciness0. Takes sigma0 [kg m-3], spiciness0 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_CT_from_sigma0_spiciness0(sigma0: _Kind | _Bare, spiciness0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The water with this sigma0 and spiciness0. Takes sigma0 [kg m-3], spiciness0 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_CT_from_sigma1_spiciness1(sigma1: _Number, spiciness1: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The water with this sigma1 and spiciness1. Takes sigma1 [kg m-3], spiciness1 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_CT_from_sigma1_spiciness1(sigma1: _Kind | _Bare, spiciness1: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The water with this sigma1 and spiciness1. Takes sigma1 [kg m-3], spiciness1 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_CT_from_sigma2_spiciness2(sigma2: _Number, spiciness2: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The water with this sigma2 and spiciness2. Takes sigma2 [kg m-3], spiciness2 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_CT_from_sigma2_spiciness2(sigma2: _Kind | _Bare, spiciness2: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The water with this sigma2 and spiciness2. Takes sigma2 [kg m-3], spiciness2 [kg m-3]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def SA_Sstar_from_SP(SP: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """Absolute and Preformed Salinity in one pass. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1], Sstar [g kg-1]."""
@overload
def SA_Sstar_from_SP(SP: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Absolute and Preformed Salinity in one pass. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1], Sstar [g kg-1]."""
@overload
def SA_freezing_from_CT(CT: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The SA at which water of this CT freezes. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_CT(CT: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The SA at which water of this CT freezes. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_CT_poly(CT: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`SA_freezing_from_CT` by polynomial fits. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_CT_poly(CT: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`SA_freezing_from_CT` by polynomial fits. Takes CT [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_t(t: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The SA at which water of this t freezes. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_t(t: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The SA at which water of this t freezes. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_t_poly(t: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`SA_freezing_from_t` by polynomial fits. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_freezing_from_t_poly(t: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`SA_freezing_from_t` by polynomial fits. Takes t [degree_Celsius], p [dbar], saturation_fraction [1]; gives SA_freezing [g kg-1]."""
@overload
def SA_from_SP(SP: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Absolute Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_SP(SP: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_SP_Baltic(SP: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Absolute Salinity of Baltic water. Takes SP [1], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_SP_Baltic(SP: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity of Baltic water. Takes SP [1], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_Sstar(Sstar: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Absolute Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_Sstar(Sstar: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SA [g kg-1]."""
@overload
def SA_from_rho(rho: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Absolute Salinity of water with a given density. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SA_from_rho(rho: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity of water with a given density. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SA_from_rho_CT_exact(rho: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`SA_from_rho` with `eos="exact"`. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SA_from_rho_CT_exact(rho: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`SA_from_rho` with `eos="exact"`. Takes rho [kg m-3], CT [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SA_from_rho_t_exact(rho: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Absolute Salinity from a density that was measured at this temperature and pressure. Takes rho [kg m-3], t [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SA_from_rho_t_exact(rho: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity from a density that was measured at this temperature and pressure. Takes rho [kg m-3], t [degree_Celsius], p [dbar]; gives SA [g kg-1]."""
@overload
def SP_from_C(C: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from conductivity in mS/cm. Takes C [mS cm-1], t [degree_Celsius], p [dbar]; gives SP [1]."""
@overload
def SP_from_C(C: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from conductivity in mS/cm. Takes C [mS cm-1], t [degree_Celsius], p [dbar]; gives SP [1]."""
@overload
def SP_from_R(R: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from the conductivity ratio. Takes R [1], t [degree_Celsius], p [dbar]; gives SP [1]."""
@overload
def SP_from_R(R: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from the conductivity ratio. Takes R [1], t [degree_Celsius], p [dbar]; gives SP [1]."""
@overload
def SP_from_SA(SA: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_from_SA(SA: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_from_SA_Baltic(SA: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity of Baltic water. Takes SA [g kg-1], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_from_SA_Baltic(SA: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity of Baltic water. Takes SA [g kg-1], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_from_SK(SK: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from Knudsen Salinity, the scale of 1901 to 1966. Takes SK [1e-3]; gives SP [1]."""
@overload
def SP_from_SK(SK: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from Knudsen Salinity, the scale of 1901 to 1966. Takes SK [1e-3]; gives SP [1]."""
@overload
def SP_from_SR(SR: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from Reference Salinity. Takes SR [g kg-1]; gives SP [1]."""
@overload
def SP_from_SR(SR: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from Reference Salinity. Takes SR [g kg-1]; gives SP [1]."""
@overload
def SP_from_Sstar(Sstar: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_from_Sstar(Sstar: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from Preformed Salinity. Takes Sstar [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives SP [1]."""
@overload
def SP_salinometer(Rt: _Number, t: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Practical Salinity from a laboratory salinometer's ratio; `t` is the temperature of its bath. Takes Rt [1], t [degree_Celsius]; gives SP [1]."""
@overload
def SP_salinometer(Rt: _Kind | _Bare, t: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Practical Salinity from a laboratory salinometer's ratio; `t` is the temperature of its bath. Takes Rt [1], t [degree_Celsius]; gives SP [1]."""
@overload
def SR_from_SP(SP: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Reference Salinity from Practical Salinity. Takes SP [1]; gives SR [g kg-1]."""
@overload
def SR_from_SP(SP: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Reference Salinity from Practical Salinity. Takes SP [1]; gives SR [g kg-1]."""
@overload
def Sstar_from_SA(SA: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Preformed Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
@overload
def Sstar_from_SA(SA: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Preformed Salinity from Absolute Salinity. Takes SA [g kg-1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
@overload
def Sstar_from_SP(SP: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Preformed Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
@overload
def Sstar_from_SP(SP: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Preformed Salinity from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives Sstar [g kg-1]."""
def Turner_Rsubrho(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Turner angle and stability ratio. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives Tu [degree], Rsubrho [1], p_mid [dbar]."""
@overload
def adiabatic_lapse_rate_from_CT(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The warming of water per pascal of adiabatic compression. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
@overload
def adiabatic_lapse_rate_from_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The warming of water per pascal of adiabatic compression. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
@overload
def adiabatic_lapse_rate_from_t(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The same, from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
@overload
def adiabatic_lapse_rate_from_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The same, from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate [K Pa-1]."""
@overload
def adiabatic_lapse_rate_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The adiabatic lapse rate of ice. Takes t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate_ice [K Pa-1]."""
@overload
def adiabatic_lapse_rate_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The adiabatic lapse rate of ice. Takes t [degree_Celsius], p [dbar]; gives adiabatic_lapse_rate_ice [K Pa-1]."""
@overload
def alpha(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Thermal expansion coefficient: the relative growth of volume with CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
@overload
def alpha(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Thermal expansion coefficient: the relative growth of volume with CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
@overload
def alpha_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`alpha` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
@overload
def alpha_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`alpha` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha [K-1]."""
@overload
def alpha_on_beta(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """The ratio α/β: the salinity that makes up for one kelvin of warming. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
@overload
def alpha_on_beta(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """The ratio α/β: the salinity that makes up for one kelvin of warming. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
@overload
def alpha_on_beta_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`alpha_on_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
@overload
def alpha_on_beta_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`alpha_on_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives alpha_on_beta [g kg-1 K-1]."""
@overload
def alpha_wrt_CT_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The thermal expansion coefficient with respect to Conservative Temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_CT [K-1]."""
@overload
def alpha_wrt_CT_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The thermal expansion coefficient with respect to Conservative Temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_CT [K-1]."""
@overload
def alpha_wrt_pt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The thermal expansion coefficient with respect to potential temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_pt [K-1]."""
@overload
def alpha_wrt_pt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The thermal expansion coefficient with respect to potential temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_pt [K-1]."""
@overload
def alpha_wrt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Thermal expansion coefficient: the relative growth of volume with t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_t [K-1]."""
@overload
def alpha_wrt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Thermal expansion coefficient: the relative growth of volume with t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives alpha_wrt_t [K-1]."""
@overload
def alpha_wrt_t_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The thermal expansion coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives alpha_wrt_t_ice [K-1]."""
@overload
def alpha_wrt_t_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The thermal expansion coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives alpha_wrt_t_ice [K-1]."""
@overload
def beta(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Saline contraction coefficient: the relative growth of density with SA. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
@overload
def beta(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Saline contraction coefficient: the relative growth of density with SA. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
@overload
def beta_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
@overload
def beta_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives beta [kg g-1]."""
@overload
def beta_const_CT_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The saline contraction coefficient at constant Conservative Temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_CT [kg g-1]."""
@overload
def beta_const_CT_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The saline contraction coefficient at constant Conservative Temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_CT [kg g-1]."""
@overload
def beta_const_pt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The saline contraction coefficient at constant potential temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_pt [kg g-1]."""
@overload
def beta_const_pt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The saline contraction coefficient at constant potential temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_pt [kg g-1]."""
@overload
def beta_const_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Saline contraction coefficient: the relative growth of density with SA at constant t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_t [kg g-1]."""
@overload
def beta_const_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Saline contraction coefficient: the relative growth of density with SA at constant t. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives beta_const_t [kg g-1]."""
@overload
def cabbeling(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Cabbeling coefficient: how much denser water gets by mixing along a neutral surface. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
@overload
def cabbeling(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Cabbeling coefficient: how much denser water gets by mixing along a neutral surface. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
@overload
def cabbeling_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`cabbeling` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
@overload
def cabbeling_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`cabbeling` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives cabbeling [K-2]."""
@overload
def chem_potential_relative_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The relative chemical potential of seawater. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_relative [J g-1]."""
@overload
def chem_potential_relative_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The relative chemical potential of seawater. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_relative [J g-1]."""
@overload
def chem_potential_salt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The chemical potential of salt in seawater. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_salt [J g-1]."""
@overload
def chem_potential_salt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The chemical potential of salt in seawater. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_salt [J g-1]."""
@overload
def chem_potential_water_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The chemical potential of water in ice. Takes t [degree_Celsius], p [dbar]; gives chem_potential_water_ice [J kg-1]."""
@overload
def chem_potential_water_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The chemical potential of water in ice. Takes t [degree_Celsius], p [dbar]; gives chem_potential_water_ice [J kg-1]."""
@overload
def chem_potential_water_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water [J g-1]."""
@overload
def chem_potential_water_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water [J g-1]."""
@overload
def cp_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific isobaric heat capacity of ice. Takes t [degree_Celsius], p [dbar]; gives cp_ice [J kg-1 K-1]."""
@overload
def cp_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific isobaric heat capacity of ice. Takes t [degree_Celsius], p [dbar]; gives cp_ice [J kg-1 K-1]."""
@overload
def cp_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Heat capacity at constant pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives cp [J kg-1 K-1]."""
@overload
def cp_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Heat capacity at constant pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives cp [J kg-1 K-1]."""
@overload
def deltaSA_atlas(p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The atlas's value of SA less SR. Takes p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
@overload
def deltaSA_atlas(p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The atlas's value of SA less SR. Takes p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
@overload
def deltaSA_from_SP(SP: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """SA less SR, from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
@overload
def deltaSA_from_SP(SP: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """SA less SR, from Practical Salinity. Takes SP [1], p [dbar], lon [degree_east], lat [degree_north]; gives deltaSA [g kg-1]."""
@overload
def deltaSA_from_rho_t_exact(rho: _Number, SP: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """That Absolute Salinity less the Reference Salinity. Takes rho [kg m-3], SP [1], t [degree_Celsius], p [dbar]; gives deltaSA [g kg-1]."""
@overload
def deltaSA_from_rho_t_exact(rho: _Kind | _Bare, SP: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """That Absolute Salinity less the Reference Salinity. Takes rho [kg m-3], SP [1], t [degree_Celsius], p [dbar]; gives deltaSA [g kg-1]."""
@overload
def depth_from_z(z: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Depth, positive downwards, from height. Takes z [m]; gives depth [m]."""
@overload
def depth_from_z(z: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Depth, positive downwards, from height. Takes z [m]; gives depth [m]."""
@overload
def dilution_coefficient_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """SA times the second derivative of the Gibbs function by SA. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dilution_coefficient [J g-1]."""
@overload
def dilution_coefficient_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """SA times the second derivative of the Gibbs function by SA. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dilution_coefficient [J g-1]."""
def distance(lon: _Kind | _Bare, lat: _Kind | _Bare, p: _Kind | _Bare = 0, axis: int = -1, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Great-circle distance between neighbouring stations, at their mean pressure. Takes lon [degree_east], lat [degree_north], p [dbar]; gives distance [m]."""
@overload
def dynamic_enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Enthalpy less potential enthalpy: the integral of specific volume from the surface (Young 2010). Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def dynamic_enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Enthalpy less potential enthalpy: the integral of specific volume from the surface (Young 2010). Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def dynamic_enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`dynamic_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def dynamic_enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`dynamic_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def dynamic_enthalpy_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The dynamic enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def dynamic_enthalpy_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The dynamic enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives dynamic_enthalpy [J kg-1]."""
@overload
def enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def enthalpy_SSO_0(p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Enthalpy of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives enthalpy_SSO_0 [J kg-1]."""
@overload
def enthalpy_SSO_0(p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Enthalpy of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives enthalpy_SSO_0 [J kg-1]."""
@overload
def enthalpy_diff(SA: _Number, CT: _Number, p_shallow: _Number, p_deep: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Enthalpy at `p_deep` less enthalpy at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
@overload
def enthalpy_diff(SA: _Kind | _Bare, CT: _Kind | _Bare, p_shallow: _Kind | _Bare, p_deep: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Enthalpy at `p_deep` less enthalpy at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
@overload
def enthalpy_diff_CT_exact(SA: _Number, CT: _Number, p_shallow: _Number, p_deep: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`enthalpy_diff` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
@overload
def enthalpy_diff_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p_shallow: _Kind | _Bare, p_deep: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`enthalpy_diff` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives enthalpy_diff [J kg-1]."""
@overload
def enthalpy_first_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """Derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
@overload
def enthalpy_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
@overload
def enthalpy_first_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`enthalpy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
@overload
def enthalpy_first_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`enthalpy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA [J g-1], h_CT [J kg-1 K-1]."""
@overload
def enthalpy_first_derivatives_wrt_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The derivatives of enthalpy in SA, t and pressure, the last per Pa. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives h_SA_wrt_t [J g-1], h_t_wrt_t [J kg-1 K-1], h_P_wrt_t [J kg-1 Pa-1]."""
@overload
def enthalpy_first_derivatives_wrt_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The derivatives of enthalpy in SA, t and pressure, the last per Pa. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives h_SA_wrt_t [J g-1], h_t_wrt_t [J kg-1 K-1], h_P_wrt_t [J kg-1 Pa-1]."""
@overload
def enthalpy_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific enthalpy of ice. Takes t [degree_Celsius], p [dbar]; gives enthalpy_ice [J kg-1]."""
@overload
def enthalpy_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific enthalpy of ice. Takes t [degree_Celsius], p [dbar]; gives enthalpy_ice [J kg-1]."""
@overload
def enthalpy_second_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Second derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
@overload
def enthalpy_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Second derivatives of enthalpy in SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
@overload
def enthalpy_second_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`enthalpy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
@overload
def enthalpy_second_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`enthalpy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives h_SA_SA [J kg g-2], h_SA_CT [J g-1 K-1], h_CT_CT [J kg-1 K-2]."""
@overload
def enthalpy_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def enthalpy_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific enthalpy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives enthalpy [J kg-1]."""
@overload
def entropy_first_derivatives(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA [J K-1 g-1], entropy_CT [J kg-1 K-2]."""
@overload
def entropy_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA [J K-1 g-1], entropy_CT [J kg-1 K-2]."""
@overload
def entropy_from_CT(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific entropy from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_from_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific entropy from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_from_pt(SA: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific entropy from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_from_pt(SA: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific entropy from potential temperature. Takes SA [g kg-1], pt [degree_Celsius]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_from_t(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific entropy from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_from_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific entropy from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy [J kg-1 K-1]."""
@overload
def entropy_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific entropy of ice. Takes t [degree_Celsius], p [dbar]; gives entropy_ice [J kg-1 K-1]."""
@overload
def entropy_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific entropy of ice. Takes t [degree_Celsius], p [dbar]; gives entropy_ice [J kg-1 K-1]."""
@overload
def entropy_part(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific entropy less the terms that depend on SA alone. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy_part [J kg-1 K-1]."""
@overload
def entropy_part(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific entropy less the terms that depend on SA alone. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives entropy_part [J kg-1 K-1]."""
@overload
def entropy_part_zerop(SA: _Number, pt0: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`entropy_part` at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives entropy_part [J kg-1 K-1]."""
@overload
def entropy_part_zerop(SA: _Kind | _Bare, pt0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`entropy_part` at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives entropy_part [J kg-1 K-1]."""
@overload
def entropy_second_derivatives(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The second derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA_SA [J kg K-1 g-2], entropy_SA_CT [J K-2 g-1], entropy_CT_CT [J kg-1 K-3]."""
@overload
def entropy_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The second derivatives of entropy(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives entropy_SA_SA [J kg K-1 g-2], entropy_SA_CT [J K-2 g-1], entropy_CT_CT [J kg-1 K-3]."""
@overload
def f(lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Coriolis parameter. Takes lat [degree_north]; gives f [s-1]."""
@overload
def f(lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Coriolis parameter. Takes lat [degree_north]; gives f [s-1]."""
@overload
def frazil_properties(SA_bulk: _Number, h_bulk: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The water and the share of ice in a mixture at equilibrium, from its enthalpy. Takes SA_bulk [g kg-1], h_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_properties(SA_bulk: _Kind | _Bare, h_bulk: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The water and the share of ice in a mixture at equilibrium, from its enthalpy. Takes SA_bulk [g kg-1], h_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_properties_potential(SA_bulk: _Number, h_pot_bulk: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The water and the share of ice in a mixture at equilibrium, from its potential enthalpy. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_properties_potential(SA_bulk: _Kind | _Bare, h_pot_bulk: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The water and the share of ice in a mixture at equilibrium, from its potential enthalpy. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_properties_potential_poly(SA_bulk: _Number, h_pot_bulk: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`frazil_properties_potential` by polynomial fits. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_properties_potential_poly(SA_bulk: _Kind | _Bare, h_pot_bulk: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`frazil_properties_potential` by polynomial fits. Takes SA_bulk [g kg-1], h_pot_bulk [J kg-1], p [dbar]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def frazil_ratios_adiabatic(SA: _Number, p: _Number, w_Ih: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """dSA/dCT, dSA/dP and dCT/dP as frazil forms or melts in water that moves adiabatically. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
@overload
def frazil_ratios_adiabatic(SA: _Kind | _Bare, p: _Kind | _Bare, w_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """dSA/dCT, dSA/dP and dCT/dP as frazil forms or melts in water that moves adiabatically. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
@overload
def frazil_ratios_adiabatic_poly(SA: _Number, p: _Number, w_Ih: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`frazil_ratios_adiabatic` by polynomial fits. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
@overload
def frazil_ratios_adiabatic_poly(SA: _Kind | _Bare, p: _Kind | _Bare, w_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`frazil_ratios_adiabatic` by polynomial fits. Takes SA [g kg-1], p [dbar], w_Ih [1]; gives dSA_dCT_frazil [g kg-1 K-1], dSA_dP_frazil [g kg-1 Pa-1], dCT_dP_frazil [K Pa-1]."""
@overload
def gamma_GP(SP: _Number, pt: _Number, p: _Number, lon: _Number, lat: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Sérazin's (2011) approximation of neutral density, which needs no atlas. Takes SP [1], pt [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives gamma_GP [kg m-3]."""
@overload
def gamma_GP(SP: _Kind | _Bare, pt: _Kind | _Bare, p: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Sérazin's (2011) approximation of neutral density, which needs no atlas. Takes SP [1], pt [degree_Celsius], p [dbar], lon [degree_east], lat [degree_north]; gives gamma_GP [kg m-3]."""
def geo_strf_Cunningham(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, *, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Cunningham's geostrophic streamfunction, for surfaces of potential density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives geo_strf_Cunningham [m2 s-2]."""
def geo_strf_Montgomery(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, *, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Montgomery's geostrophic streamfunction, for surfaces of specific volume anomaly. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives geo_strf_Montgomery [m2 s-2]."""
def geo_strf_PISH(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, axis: int = 0, *, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Pressure-integrated steric height, the streamfunction of the mass flux above `p_ref`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives geo_strf_PISH [kg s-2]."""
def geo_strf_dyn_height(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', *, max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Dynamic height anomaly, the geostrophic streamfunction on pressure surfaces. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives geo_strf_dyn_height [m2 s-2]."""
def geo_strf_dyn_height_pc(SA: _Kind | _Bare, CT: _Kind | _Bare, delta_p: _Kind | _Bare, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Dynamic height anomaly of uniform layers, stacked from the surface down and referenced to it. Takes SA [g kg-1], CT [degree_Celsius], delta_p [dbar]; gives geo_strf_dyn_height_pc [m2 s-2], p_mid [dbar]."""
def geo_strf_isopycnal(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, Neutral_Density: _Kind | _Bare, p_Neutral_Density: _Kind | _Bare, parcel: Sequence[float] | None = None, axis: int = 0, *, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """McDougall and Klocker's (2010) geostrophic streamfunction, on a neutral surface. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar], Neutral_Density [kg m-3], p_Neutral_Density [dbar]; gives geo_strf_isopycnal [m2 s-2]."""
def geo_strf_isopycnal_pc(SA: _Kind | _Bare, CT: _Kind | _Bare, delta_p: _Kind | _Bare, gamma_n: _Kind | _Bare, layer_index: int, parcel: Sequence[float] | None = None, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The same in one of a stack of uniform layers, referenced to the surface, and the pressure at its middle. Takes SA [g kg-1], CT [degree_Celsius], delta_p [dbar], gamma_n [kg m-3]; gives geo_strf_isopycnal_pc [m2 s-2], p_layer [dbar]."""
def geo_strf_steric_height(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', *, max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Steric height anomaly: dynamic height anomaly over 9.7963 m s-2. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives geo_strf_steric_height [m]."""
def geostrophic_velocity(geo_strf: _Kind | _Bare, lon: _Kind | _Bare, lat: _Kind | _Bare, p: _Kind | _Bare = 0, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Geostrophic velocity between neighbouring stations, from a streamfunction on common surfaces. Takes geo_strf [m2 s-2], lon [degree_east], lat [degree_north], p [dbar]; gives geostrophic_velocity [m s-1], mid_lon [degree_east], mid_lat [degree_north]."""
@overload
def gibbs(ns: int, nt: int, np: int, SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The Gibbs function of seawater, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives gibbs [J kg-1]."""
@overload
def gibbs(ns: int, nt: int, np: int, SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The Gibbs function of seawater, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives gibbs [J kg-1]."""
@overload
def gibbs_ice(nt: int, np: int, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The Gibbs function of ice Ih, differentiated `nt` times by t and `np` times by pressure. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice [J kg-1]."""
@overload
def gibbs_ice(nt: int, np: int, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The Gibbs function of ice Ih, differentiated `nt` times by t and `np` times by pressure. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice [J kg-1]."""
@overload
def gibbs_ice_part_t(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature derivative of the Gibbs energy of ice, less its constant term. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice_part_t [J kg-1 K-1]."""
@overload
def gibbs_ice_part_t(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature derivative of the Gibbs energy of ice, less its constant term. Takes t [degree_Celsius], p [dbar]; gives gibbs_ice_part_t [J kg-1 K-1]."""
@overload
def gibbs_ice_pt0(pt0: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature derivative of the Gibbs energy of ice, less its constant term, at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0 [J kg-1 K-1]."""
@overload
def gibbs_ice_pt0(pt0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature derivative of the Gibbs energy of ice, less its constant term, at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0 [J kg-1 K-1]."""
@overload
def gibbs_ice_pt0_pt0(pt0: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The second temperature derivative of the Gibbs energy of ice at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0_pt0 [J kg-1 K-2]."""
@overload
def gibbs_ice_pt0_pt0(pt0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The second temperature derivative of the Gibbs energy of ice at 0 dbar. Takes pt0 [degree_Celsius]; gives gibbs_ice_pt0_pt0 [J kg-1 K-2]."""
@overload
def gibbs_pt0_pt0(SA: _Number, pt0: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The second temperature derivative of the Gibbs function at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives gibbs_pt_pt [J kg-1 K-2]."""
@overload
def gibbs_pt0_pt0(SA: _Kind | _Bare, pt0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The second temperature derivative of the Gibbs function at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius]; gives gibbs_pt_pt [J kg-1 K-2]."""
@overload
def grav(lat: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Acceleration of gravity in the ocean. Takes lat [degree_north], p [dbar]; gives grav [m s-2]."""
@overload
def grav(lat: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Acceleration of gravity in the ocean. Takes lat [degree_north], p [dbar]; gives grav [m s-2]."""
@overload
def ice_fraction_to_freeze_seawater(SA: _Number, CT: _Number, p: _Number, t_Ih: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The water once melting ice has cooled it to freezing, and the share of ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_Ih [1]."""
@overload
def ice_fraction_to_freeze_seawater(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, t_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The water once melting ice has cooled it to freezing, and the share of ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_Ih [1]."""
@overload
def infunnel(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """1 inside the oceanographic funnel, where the 75-term and 48-term forms are accurate, and 0 outside. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives infunnel [1]."""
@overload
def infunnel(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """1 inside the oceanographic funnel, where the 75-term and 48-term forms are accurate, and 0 outside. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives infunnel [1]."""
@overload
def internal_energy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific internal energy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def internal_energy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific internal energy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def internal_energy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`internal_energy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def internal_energy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`internal_energy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def internal_energy_first_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Derivatives of internal energy in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA [J g-1], u_CT [J kg-1 K-1], u_P [J kg-1 Pa-1]."""
@overload
def internal_energy_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Derivatives of internal energy in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA [J g-1], u_CT [J kg-1 K-1], u_P [J kg-1 Pa-1]."""
@overload
def internal_energy_first_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`internal_energy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA [J g-1], u_CT [J kg-1 K-1], u_P [J kg-1 Pa-1]."""
@overload
def internal_energy_first_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`internal_energy_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA [J g-1], u_CT [J kg-1 K-1], u_P [J kg-1 Pa-1]."""
@overload
def internal_energy_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific internal energy of ice. Takes t [degree_Celsius], p [dbar]; gives internal_energy_ice [J kg-1]."""
@overload
def internal_energy_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific internal energy of ice. Takes t [degree_Celsius], p [dbar]; gives internal_energy_ice [J kg-1]."""
@overload
def internal_energy_second_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """Second derivatives of internal energy in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA_SA [J kg g-2], u_SA_CT [J g-1 K-1], u_CT_CT [J kg-1 K-2], u_SA_P [J g-1 Pa-1], u_CT_P [J kg-1 K-1 Pa-1]."""
@overload
def internal_energy_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """Second derivatives of internal energy in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA_SA [J kg g-2], u_SA_CT [J g-1 K-1], u_CT_CT [J kg-1 K-2], u_SA_P [J g-1 Pa-1], u_CT_P [J kg-1 K-1 Pa-1]."""
@overload
def internal_energy_second_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """`internal_energy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA_SA [J kg g-2], u_SA_CT [J g-1 K-1], u_CT_CT [J kg-1 K-2], u_SA_P [J g-1 Pa-1], u_CT_P [J kg-1 K-1 Pa-1]."""
@overload
def internal_energy_second_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """`internal_energy_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives u_SA_SA [J kg g-2], u_SA_CT [J g-1 K-1], u_CT_CT [J kg-1 K-2], u_SA_P [J g-1 Pa-1], u_CT_P [J kg-1 K-1 Pa-1]."""
@overload
def internal_energy_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific internal energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def internal_energy_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific internal energy. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives internal_energy [J kg-1]."""
@overload
def ionic_strength_from_SA(SA: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The ionic strength of seawater of Reference Composition. Takes SA [g kg-1]; gives ionic_strength [mol kg-1]."""
@overload
def ionic_strength_from_SA(SA: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The ionic strength of seawater of Reference Composition. Takes SA [g kg-1]; gives ionic_strength [mol kg-1]."""
@overload
def isochoric_heat_cap_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific isochoric heat capacity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives isochoric_heat_cap [J kg-1 K-1]."""
@overload
def isochoric_heat_cap_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific isochoric heat capacity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives isochoric_heat_cap [J kg-1 K-1]."""
@overload
def isopycnal_slope_ratio(SA: _Number, CT: _Number, p: _Number, p_ref: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """α/β at `p` over α/β at `p_ref`, which sets how far an isopycnal's slope is from the neutral one. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives isopycnal_slope_ratio [1]."""
@overload
def isopycnal_slope_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """α/β at `p` over α/β at `p_ref`, which sets how far an isopycnal's slope is from the neutral one. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives isopycnal_slope_ratio [1]."""
def isopycnal_vs_ntp_CT_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare = 0, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Ratio of the gradient of CT on a surface of potential density to that in the neutral tangent plane. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], p_ref [dbar]; gives isopycnal_vs_ntp_CT_ratio [1], p_mid [dbar]."""
@overload
def kappa(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Compressibility at constant entropy and salinity. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def kappa(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Compressibility at constant entropy and salinity. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def kappa_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`kappa` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def kappa_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`kappa` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def kappa_const_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The isothermal compressibility. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa_const [Pa-1]."""
@overload
def kappa_const_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The isothermal compressibility. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa_const [Pa-1]."""
@overload
def kappa_const_t_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The isothermal compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_const_t_ice [Pa-1]."""
@overload
def kappa_const_t_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The isothermal compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_const_t_ice [Pa-1]."""
@overload
def kappa_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The isentropic compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_ice [Pa-1]."""
@overload
def kappa_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The isentropic compressibility of ice. Takes t [degree_Celsius], p [dbar]; gives kappa_ice [Pa-1]."""
@overload
def kappa_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Compressibility at constant entropy and salinity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def kappa_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Compressibility at constant entropy and salinity. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives kappa [Pa-1]."""
@overload
def latentheat_evap_CT(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Latent heat of evaporation at the sea surface, from CT. Takes SA [g kg-1], CT [degree_Celsius]; gives latentheat_evap [J kg-1]."""
@overload
def latentheat_evap_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Latent heat of evaporation at the sea surface, from CT. Takes SA [g kg-1], CT [degree_Celsius]; gives latentheat_evap [J kg-1]."""
@overload
def latentheat_evap_t(SA: _Number, t: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Latent heat of evaporation at the sea surface, from t there. Takes SA [g kg-1], t [degree_Celsius]; gives latentheat_evap [J kg-1]."""
@overload
def latentheat_evap_t(SA: _Kind | _Bare, t: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Latent heat of evaporation at the sea surface, from t there. Takes SA [g kg-1], t [degree_Celsius]; gives latentheat_evap [J kg-1]."""
@overload
def latentheat_melting(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Latent heat of ice that melts into seawater. Takes SA [g kg-1], p [dbar]; gives latentheat_melting [J kg-1]."""
@overload
def latentheat_melting(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Latent heat of ice that melts into seawater. Takes SA [g kg-1], p [dbar]; gives latentheat_melting [J kg-1]."""
@overload
def melting_ice_SA_CT_ratio(SA: _Number, CT: _Number, p: _Number, t_Ih: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """dSA/dCT as a little ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_SA_CT_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, t_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """dSA/dCT as a little ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_SA_CT_ratio_poly(SA: _Number, CT: _Number, p: _Number, t_Ih: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`melting_ice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_SA_CT_ratio_poly(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, t_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`melting_ice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], t_Ih [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_equilibrium_SA_CT_ratio(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """dSA/dCT as a little ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_equilibrium_SA_CT_ratio(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """dSA/dCT as a little ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_equilibrium_SA_CT_ratio_poly(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`melting_ice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_equilibrium_SA_CT_ratio_poly(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`melting_ice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_ice_into_seawater(SA: _Number, CT: _Number, p: _Number, w_Ih: _Number, t_Ih: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The water, and the ice that is left, after ice has melted into seawater. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_Ih [1], t_Ih [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def melting_ice_into_seawater(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, w_Ih: _Kind | _Bare, t_Ih: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The water, and the ice that is left, after ice has melted into seawater. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_Ih [1], t_Ih [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius], w_Ih_final [1]."""
@overload
def melting_seaice_SA_CT_ratio(SA: _Number, CT: _Number, p: _Number, SA_seaice: _Number, t_seaice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """dSA/dCT as a little sea ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_SA_CT_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, SA_seaice: _Kind | _Bare, t_seaice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """dSA/dCT as a little sea ice melts. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_SA_CT_ratio_poly(SA: _Number, CT: _Number, p: _Number, SA_seaice: _Number, t_seaice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`melting_seaice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_SA_CT_ratio_poly(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, SA_seaice: _Kind | _Bare, t_seaice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`melting_seaice_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_equilibrium_SA_CT_ratio(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """dSA/dCT as a little sea ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_equilibrium_SA_CT_ratio(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """dSA/dCT as a little sea ice melts, with water and ice at the freezing point. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_equilibrium_SA_CT_ratio_poly(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`melting_seaice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_equilibrium_SA_CT_ratio_poly(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`melting_seaice_equilibrium_SA_CT_ratio` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives melting_SA_CT_ratio [g kg-1 K-1]."""
@overload
def melting_seaice_into_seawater(SA: _Number, CT: _Number, p: _Number, w_seaice: _Number, SA_seaice: _Number, t_seaice: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The water after sea ice has wholly melted into it. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_seaice [1], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius]."""
@overload
def melting_seaice_into_seawater(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, w_seaice: _Kind | _Bare, SA_seaice: _Kind | _Bare, t_seaice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The water after sea ice has wholly melted into it. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], w_seaice [1], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_final [g kg-1], CT_final [degree_Celsius]."""
def mlp(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """GSW's mixed-layer pressure: that of the deepest level within 0.3 kg m-3 of the lightest. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives mlp [dbar]."""
@overload
def molality_from_SA(SA: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The molality of sea salt of Reference Composition. Takes SA [g kg-1]; gives molality [mol kg-1]."""
@overload
def molality_from_SA(SA: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The molality of sea salt of Reference Composition. Takes SA [g kg-1]; gives molality [mol kg-1]."""
@overload
def ntp_pt_vs_CT_ratio(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """The gradient of potential temperature over that of CT, in the neutral tangent plane. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives ntp_pt_vs_CT_ratio [1]."""
@overload
def ntp_pt_vs_CT_ratio(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """The gradient of potential temperature over that of CT, in the neutral tangent plane. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives ntp_pt_vs_CT_ratio [1]."""
@overload
def osmotic_coefficient_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The osmotic coefficient. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives osmotic_coefficient [1]."""
@overload
def osmotic_coefficient_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The osmotic coefficient. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives osmotic_coefficient [1]."""
@overload
def osmotic_pressure_t_exact(SA: _Number, t: _Number, pw: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The osmotic pressure. Takes SA [g kg-1], t [degree_Celsius], pw [dbar]; gives osmotic_pressure [dbar]."""
@overload
def osmotic_pressure_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, pw: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The osmotic pressure. Takes SA [g kg-1], t [degree_Celsius], pw [dbar]; gives osmotic_pressure [dbar]."""
@overload
def p_from_Abs_Pressure(Absolute_Pressure: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Sea pressure from absolute pressure in Pa. Takes Absolute_Pressure [Pa]; gives p [dbar]."""
@overload
def p_from_Abs_Pressure(Absolute_Pressure: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Sea pressure from absolute pressure in Pa. Takes Absolute_Pressure [Pa]; gives p [dbar]."""
@overload
def p_from_z(z: _Number, lat: _Number, geo_strf_dyn_height: _Number = 0, sea_surface_geopotential: _Number = 0, *, dtype: DTypeLike = 'float64') -> np.float64: """Sea pressure from height, which is negative in the ocean. Takes z [m], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives p [dbar]."""
@overload
def p_from_z(z: _Kind | _Bare, lat: _Kind | _Bare, geo_strf_dyn_height: _Kind | _Bare = 0, sea_surface_geopotential: _Kind | _Bare = 0, *, dtype: DTypeLike = 'float64') -> _Kind: """Sea pressure from height, which is negative in the ocean. Takes z [m], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives p [dbar]."""
def pchip_interp(x: _Kind | _Bare, y: _Kind | _Bare, xi: _Kind | _Bare, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Shape-preserving piecewise cubic interpolation. Gives y."""
@overload
def pot_enthalpy_from_pt(SA: _Number, pt: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential enthalpy, which is cp0 CT. Takes SA [g kg-1], pt [degree_Celsius]; gives pot_enthalpy [J kg-1]."""
@overload
def pot_enthalpy_from_pt(SA: _Kind | _Bare, pt: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential enthalpy, which is cp0 CT. Takes SA [g kg-1], pt [degree_Celsius]; gives pot_enthalpy [J kg-1]."""
@overload
def pot_enthalpy_from_pt_ice(pt0_ice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential enthalpy of ice from potential temperature. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_from_pt_ice(pt0_ice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential enthalpy of ice from potential temperature. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_from_pt_ice_poly(pt0_ice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`pot_enthalpy_from_pt_ice` by a polynomial. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_from_pt_ice_poly(pt0_ice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`pot_enthalpy_from_pt_ice` by a polynomial. Takes pt0_ice [degree_Celsius]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_from_specvol_ice(specvol_ice: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential enthalpy of ice from its specific volume. Takes specvol_ice [m3 kg-1], p [dbar]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_from_specvol_ice(specvol_ice: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential enthalpy of ice from its specific volume. Takes specvol_ice [m3 kg-1], p [dbar]; gives pot_enthalpy_ice [J kg-1]."""
@overload
def pot_enthalpy_ice_freezing(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The potential enthalpy of ice at seawater's freezing point. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
@overload
def pot_enthalpy_ice_freezing(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The potential enthalpy of ice at seawater's freezing point. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
@overload
def pot_enthalpy_ice_freezing_first_derivatives(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of `pot_enthalpy_ice_freezing`. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
@overload
def pot_enthalpy_ice_freezing_first_derivatives(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of `pot_enthalpy_ice_freezing`. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
@overload
def pot_enthalpy_ice_freezing_first_derivatives_poly(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`pot_enthalpy_ice_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
@overload
def pot_enthalpy_ice_freezing_first_derivatives_poly(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`pot_enthalpy_ice_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing_SA [J g-1], pot_enthalpy_ice_freezing_P [J kg-1 Pa-1]."""
@overload
def pot_enthalpy_ice_freezing_poly(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`pot_enthalpy_ice_freezing` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
@overload
def pot_enthalpy_ice_freezing_poly(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`pot_enthalpy_ice_freezing` by polynomial fits. Takes SA [g kg-1], p [dbar]; gives pot_enthalpy_ice_freezing [J kg-1]."""
@overload
def pot_rho_t_exact(SA: _Number, t: _Number, p: _Number, p_ref: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The density of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pot_rho [kg m-3]."""
@overload
def pot_rho_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The density of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pot_rho [kg m-3]."""
@overload
def pressure_coefficient_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The pressure coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives pressure_coefficient_ice [Pa K-1]."""
@overload
def pressure_coefficient_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The pressure coefficient of ice. Takes t [degree_Celsius], p [dbar]; gives pressure_coefficient_ice [Pa K-1]."""
@overload
def pressure_freezing_CT(SA: _Number, CT: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The sea pressure at which seawater freezes. Takes SA [g kg-1], CT [degree_Celsius], saturation_fraction [1]; gives pressure_freezing [dbar]."""
@overload
def pressure_freezing_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The sea pressure at which seawater freezes. Takes SA [g kg-1], CT [degree_Celsius], saturation_fraction [1]; gives pressure_freezing [dbar]."""
@overload
def pt0_from_t(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential temperature at 0 dbar from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives pt [degree_Celsius]."""
@overload
def pt0_from_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential temperature at 0 dbar from in-situ temperature. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives pt [degree_Celsius]."""
@overload
def pt0_from_t_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature of ice moved adiabatically to 0 dbar. Takes t [degree_Celsius], p [dbar]; gives pt0_ice [degree_Celsius]."""
@overload
def pt0_from_t_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature of ice moved adiabatically to 0 dbar. Takes t [degree_Celsius], p [dbar]; gives pt0_ice [degree_Celsius]."""
@overload
def pt_first_derivatives(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA [K kg g-1], pt_CT [1]."""
@overload
def pt_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA [K kg g-1], pt_CT [1]."""
@overload
def pt_from_CT(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential temperature at 0 dbar from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives pt [degree_Celsius]."""
@overload
def pt_from_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential temperature at 0 dbar from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius]; gives pt [degree_Celsius]."""
@overload
def pt_from_entropy(SA: _Number, entropy: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential temperature at 0 dbar from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives pt [degree_Celsius]."""
@overload
def pt_from_entropy(SA: _Kind | _Bare, entropy: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential temperature at 0 dbar from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1]; gives pt [degree_Celsius]."""
@overload
def pt_from_pot_enthalpy_ice(pot_enthalpy_ice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Potential temperature of ice from its enthalpy. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
@overload
def pt_from_pot_enthalpy_ice(pot_enthalpy_ice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Potential temperature of ice from its enthalpy. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
@overload
def pt_from_pot_enthalpy_ice_poly(pot_enthalpy_ice: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`pt_from_pot_enthalpy_ice` by a polynomial. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
@overload
def pt_from_pot_enthalpy_ice_poly(pot_enthalpy_ice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`pt_from_pot_enthalpy_ice` by a polynomial. Takes pot_enthalpy_ice [J kg-1]; gives pt0_ice [degree_Celsius]."""
@overload
def pt_from_t(SA: _Number, t: _Number, p: _Number, p_ref: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt [degree_Celsius]."""
@overload
def pt_from_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature of water moved adiabatically to `p_ref`. Takes SA [g kg-1], t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt [degree_Celsius]."""
@overload
def pt_from_t_ice(t: _Number, p: _Number, p_ref: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature of ice moved adiabatically to `p_ref`. Takes t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt_ice [degree_Celsius]."""
@overload
def pt_from_t_ice(t: _Kind | _Bare, p: _Kind | _Bare, p_ref: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature of ice moved adiabatically to `p_ref`. Takes t [degree_Celsius], p [dbar], p_ref [dbar]; gives pt_ice [degree_Celsius]."""
@overload
def pt_second_derivatives(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The second derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA_SA [K kg2 g-2], pt_SA_CT [kg g-1], pt_CT_CT [K-1]."""
@overload
def pt_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The second derivatives of pt(SA, CT). Takes SA [g kg-1], CT [degree_Celsius]; gives pt_SA_SA [K kg2 g-2], pt_SA_CT [kg g-1], pt_CT_CT [K-1]."""
@overload
def rho(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """In-situ density, or potential density where `p` is a reference pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
@overload
def rho(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """In-situ density, or potential density where `p` is a reference pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
@overload
def rho_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`rho` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
@overload
def rho_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`rho` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
@overload
def rho_alpha_beta(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Density, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
@overload
def rho_alpha_beta(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Density, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
@overload
def rho_alpha_beta_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`rho_alpha_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
@overload
def rho_alpha_beta_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`rho_alpha_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho [kg m-3], alpha [K-1], beta [kg g-1]."""
@overload
def rho_first_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
@overload
def rho_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
@overload
def rho_first_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`rho_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
@overload
def rho_first_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`rho_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA [kg2 m-3 g-1], rho_CT [kg m-3 K-1], rho_P [kg m-3 Pa-1]."""
@overload
def rho_first_derivatives_wrt_enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """Derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
@overload
def rho_first_derivatives_wrt_enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
@overload
def rho_first_derivatives_wrt_enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`rho_first_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
@overload
def rho_first_derivatives_wrt_enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`rho_first_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_wrt_h [kg2 m-3 g-1], rho_h [kg2 m-3 J-1]."""
@overload
def rho_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The density of ice. Takes t [degree_Celsius], p [dbar]; gives rho_ice [kg m-3]."""
@overload
def rho_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The density of ice. Takes t [degree_Celsius], p [dbar]; gives rho_ice [kg m-3]."""
@overload
def rho_second_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """Second derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
@overload
def rho_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """Second derivatives of density in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
@overload
def rho_second_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """`rho_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
@overload
def rho_second_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """`rho_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA [kg3 m-3 g-2], rho_SA_CT [kg2 m-3 g-1 K-1], rho_CT_CT [kg m-3 K-2], rho_SA_P [kg2 m-3 g-1 Pa-1], rho_CT_P [kg m-3 K-1 Pa-1]."""
@overload
def rho_second_derivatives_wrt_enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Second derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
@overload
def rho_second_derivatives_wrt_enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Second derivatives of density in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
@overload
def rho_second_derivatives_wrt_enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`rho_second_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
@overload
def rho_second_derivatives_wrt_enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`rho_second_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives rho_SA_SA_wrt_h [kg3 m-3 g-2], rho_SA_h [kg3 m-3 g-1 J-1], rho_h_h [kg3 m-3 J-2]."""
@overload
def rho_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ density. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
@overload
def rho_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ density. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives rho [kg m-3]."""
def sa_ct_interp(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_i: _Kind | _Bare, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """SA and CT at other pressures, by gsw's MRST-PCHIP, which keeps the shape of the SA–CT curve. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives SA [g kg-1], CT [degree_Celsius]."""
@overload
def seaice_fraction_to_freeze_seawater(SA: _Number, CT: _Number, p: _Number, SA_seaice: _Number, t_seaice: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """The water once melting sea ice has cooled it to freezing, and the share of sea ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_seaice [1]."""
@overload
def seaice_fraction_to_freeze_seawater(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, SA_seaice: _Kind | _Bare, t_seaice: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """The water once melting sea ice has cooled it to freezing, and the share of sea ice that this takes. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_seaice [g kg-1], t_seaice [degree_Celsius]; gives SA_freeze [g kg-1], CT_freeze [degree_Celsius], w_seaice [1]."""
@overload
def sigma0(SA: _Number, CT: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Potential density at 0 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma0(SA: _Kind | _Bare, CT: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Potential density at 0 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma0_CT_exact(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma0` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma0_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma0` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma0_pt0_exact(SA: _Number, pt0: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma0_CT_exact`, from potential temperature. Takes SA [g kg-1], pt0 [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma0_pt0_exact(SA: _Kind | _Bare, pt0: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma0_CT_exact`, from potential temperature. Takes SA [g kg-1], pt0 [degree_Celsius]; gives sigma0 [kg m-3]."""
@overload
def sigma1(SA: _Number, CT: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Potential density at 1000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
@overload
def sigma1(SA: _Kind | _Bare, CT: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Potential density at 1000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
@overload
def sigma1_CT_exact(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma1` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
@overload
def sigma1_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma1` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma1 [kg m-3]."""
@overload
def sigma2(SA: _Number, CT: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Potential density at 2000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
@overload
def sigma2(SA: _Kind | _Bare, CT: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Potential density at 2000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
@overload
def sigma2_CT_exact(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma2` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
@overload
def sigma2_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma2` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma2 [kg m-3]."""
@overload
def sigma3(SA: _Number, CT: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Potential density at 3000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
@overload
def sigma3(SA: _Kind | _Bare, CT: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Potential density at 3000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
@overload
def sigma3_CT_exact(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma3` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
@overload
def sigma3_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma3` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma3 [kg m-3]."""
@overload
def sigma4(SA: _Number, CT: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Potential density at 4000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
@overload
def sigma4(SA: _Kind | _Bare, CT: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Potential density at 4000 dbar, less 1000 kg/m³. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
@overload
def sigma4_CT_exact(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sigma4` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
@overload
def sigma4_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sigma4` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius]; gives sigma4 [kg m-3]."""
@overload
def sound_speed(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Speed of sound. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def sound_speed(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Speed of sound. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def sound_speed_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`sound_speed` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def sound_speed_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`sound_speed` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def sound_speed_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The speed of compression waves in ice. Takes t [degree_Celsius], p [dbar]; gives sound_speed_ice [m s-1]."""
@overload
def sound_speed_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The speed of compression waves in ice. Takes t [degree_Celsius], p [dbar]; gives sound_speed_ice [m s-1]."""
@overload
def sound_speed_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Speed of sound. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def sound_speed_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Speed of sound. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives sound_speed [m s-1]."""
@overload
def specvol(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific volume, the reciprocal of density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def specvol(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific volume, the reciprocal of density. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def specvol_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`specvol` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def specvol_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`specvol` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def specvol_SSO_0(p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific volume of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives specvol_SSO_0 [m3 kg-1]."""
@overload
def specvol_SSO_0(p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific volume of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial. Takes p [dbar]; gives specvol_SSO_0 [m3 kg-1]."""
@overload
def specvol_alpha_beta(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Specific volume, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
@overload
def specvol_alpha_beta(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Specific volume, α and β in one pass. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
@overload
def specvol_alpha_beta_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`specvol_alpha_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
@overload
def specvol_alpha_beta_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`specvol_alpha_beta` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol [m3 kg-1], alpha [K-1], beta [kg g-1]."""
@overload
def specvol_anom(SA: _Number, CT: _Number, p: _Number, SA_ref: _Number, CT_ref: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific volume less that of a reference water at the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_ref [g kg-1], CT_ref [degree_Celsius]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_anom(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, SA_ref: _Kind | _Bare, CT_ref: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific volume less that of a reference water at the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_ref [g kg-1], CT_ref [degree_Celsius]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_anom_CT_exact(SA: _Number, CT: _Number, p: _Number, SA_ref: _Number, CT_ref: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`specvol_anom` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_ref [g kg-1], CT_ref [degree_Celsius]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_anom_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, SA_ref: _Kind | _Bare, CT_ref: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`specvol_anom` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], SA_ref [g kg-1], CT_ref [degree_Celsius]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_anom_standard(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific volume less that of water at 35.16504 g/kg, 0 °C and the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
@overload
def specvol_anom_standard(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific volume less that of water at 35.16504 g/kg, 0 °C and the same pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
@overload
def specvol_anom_standard_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`specvol_anom_standard` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
@overload
def specvol_anom_standard_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`specvol_anom_standard` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives specvol_anom_standard [m3 kg-1]."""
@overload
def specvol_anom_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific volume anomaly. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_anom_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific volume anomaly. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol_anom [m3 kg-1]."""
@overload
def specvol_diff(SA: _Number, CT: _Number, p_shallow: _Number, p_deep: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Specific volume at `p_deep` less that at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives specvol_diff [m3 kg-1]."""
@overload
def specvol_diff(SA: _Kind | _Bare, CT: _Kind | _Bare, p_shallow: _Kind | _Bare, p_deep: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Specific volume at `p_deep` less that at `p_shallow`, for the same SA and CT. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives specvol_diff [m3 kg-1]."""
@overload
def specvol_diff_CT_exact(SA: _Number, CT: _Number, p_shallow: _Number, p_deep: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`specvol_diff` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives specvol_diff [m3 kg-1]."""
@overload
def specvol_diff_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p_shallow: _Kind | _Bare, p_deep: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`specvol_diff` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p_shallow [dbar], p_deep [dbar]; gives specvol_diff [m3 kg-1]."""
@overload
def specvol_first_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
@overload
def specvol_first_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
@overload
def specvol_first_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`specvol_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
@overload
def specvol_first_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`specvol_first_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA [m3 g-1], v_CT [m3 kg-1 K-1], v_P [m3 kg-1 Pa-1]."""
@overload
def specvol_first_derivatives_wrt_enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """Derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
@overload
def specvol_first_derivatives_wrt_enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """Derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
@overload
def specvol_first_derivatives_wrt_enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`specvol_first_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
@overload
def specvol_first_derivatives_wrt_enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`specvol_first_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_wrt_h [m3 g-1], v_h [m3 J-1]."""
@overload
def specvol_from_pot_enthalpy_ice(pot_enthalpy_ice: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific volume of ice from its potential enthalpy. Takes pot_enthalpy_ice [J kg-1], p [dbar]; gives specvol_ice [m3 kg-1]."""
@overload
def specvol_from_pot_enthalpy_ice(pot_enthalpy_ice: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific volume of ice from its potential enthalpy. Takes pot_enthalpy_ice [J kg-1], p [dbar]; gives specvol_ice [m3 kg-1]."""
@overload
def specvol_ice(t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The specific volume of ice. Takes t [degree_Celsius], p [dbar]; gives specvol_ice [m3 kg-1]."""
@overload
def specvol_ice(t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The specific volume of ice. Takes t [degree_Celsius], p [dbar]; gives specvol_ice [m3 kg-1]."""
@overload
def specvol_second_derivatives(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """Second derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
@overload
def specvol_second_derivatives(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """Second derivatives of specific volume in SA, CT and pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
@overload
def specvol_second_derivatives_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64, np.float64, np.float64]: """`specvol_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
@overload
def specvol_second_derivatives_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind, _Kind, _Kind]: """`specvol_second_derivatives` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA [m3 kg g-2], v_SA_CT [m3 g-1 K-1], v_CT_CT [m3 kg-1 K-2], v_SA_P [m3 g-1 Pa-1], v_CT_P [m3 kg-1 K-1 Pa-1]."""
@overload
def specvol_second_derivatives_wrt_enthalpy(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """Second derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
@overload
def specvol_second_derivatives_wrt_enthalpy(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """Second derivatives of specific volume in SA and enthalpy. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
@overload
def specvol_second_derivatives_wrt_enthalpy_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64, np.float64]: """`specvol_second_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
@overload
def specvol_second_derivatives_wrt_enthalpy_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind, _Kind]: """`specvol_second_derivatives_wrt_enthalpy` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives v_SA_SA_wrt_h [m3 kg g-2], v_SA_h [m3 kg g-1 J-1], v_h_h [m3 kg J-2]."""
@overload
def specvol_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Specific volume. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def specvol_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Specific volume. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives specvol [m3 kg-1]."""
@overload
def spiciness0(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Spiciness at 0 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness0 [kg m-3]."""
@overload
def spiciness0(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Spiciness at 0 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness0 [kg m-3]."""
@overload
def spiciness1(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Spiciness at 1000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness1 [kg m-3]."""
@overload
def spiciness1(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Spiciness at 1000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness1 [kg m-3]."""
@overload
def spiciness2(SA: _Number, CT: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Spiciness at 2000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness2 [kg m-3]."""
@overload
def spiciness2(SA: _Kind | _Bare, CT: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Spiciness at 2000 dbar (McDougall and Krzysik 2015). Takes SA [g kg-1], CT [degree_Celsius]; gives spiciness2 [kg m-3]."""
def stabilise_SA_const_t(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, floor: float = 1e-09, axis: int = 0, *, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """Absolute Salinity, changed as little as will make the column stable (Barker and McDougall 2017). Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives stabilise_SA_const_t [g kg-1]."""
@overload
def t90_from_t48(t48: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Temperature on ITS-90 from IPTS-48. Takes t48 [degree_Celsius]; gives t [degree_Celsius]."""
@overload
def t90_from_t48(t48: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Temperature on ITS-90 from IPTS-48. Takes t48 [degree_Celsius]; gives t [degree_Celsius]."""
@overload
def t90_from_t68(t68: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Temperature on ITS-90, which TEOS-10 uses, from IPTS-68. Takes t68 [degree_Celsius]; gives t [degree_Celsius]."""
@overload
def t90_from_t68(t68: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Temperature on ITS-90, which TEOS-10 uses, from IPTS-68. Takes t68 [degree_Celsius]; gives t [degree_Celsius]."""
@overload
def t_deriv_chem_potential_water_t_exact(SA: _Number, t: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The temperature derivative of the chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water_t [J g-1 K-1]."""
@overload
def t_deriv_chem_potential_water_t_exact(SA: _Kind | _Bare, t: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The temperature derivative of the chemical potential of water in seawater, per gram. Takes SA [g kg-1], t [degree_Celsius], p [dbar]; gives chem_potential_water_t [J g-1 K-1]."""
@overload
def t_freezing(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """The in-situ temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
@overload
def t_freezing(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """The in-situ temperature at which seawater freezes. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
@overload
def t_freezing_first_derivatives(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """The derivatives of `t_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
@overload
def t_freezing_first_derivatives(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """The derivatives of `t_freezing`. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
@overload
def t_freezing_first_derivatives_poly(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`t_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
@overload
def t_freezing_first_derivatives_poly(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`t_freezing_first_derivatives` by polynomial fits. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing_SA [K kg g-1], t_freezing_P [K Pa-1]."""
@overload
def t_freezing_poly(SA: _Number, p: _Number, saturation_fraction: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`t_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
@overload
def t_freezing_poly(SA: _Kind | _Bare, p: _Kind | _Bare, saturation_fraction: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`t_freezing` by a polynomial fit, good to 1 mK in the ocean. Takes SA [g kg-1], p [dbar], saturation_fraction [1]; gives t_freezing [degree_Celsius]."""
@overload
def t_from_CT(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ temperature from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_CT(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature from Conservative Temperature. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_entropy(SA: _Number, entropy: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_entropy(SA: _Kind | _Bare, entropy: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature from specific entropy. Takes SA [g kg-1], entropy [J kg-1 K-1], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_pt0(SA: _Number, pt0: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ temperature from potential temperature at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_pt0(SA: _Kind | _Bare, pt0: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature from potential temperature at 0 dbar. Takes SA [g kg-1], pt0 [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_from_pt0_ice(pt0_ice: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ temperature of ice from its potential temperature. Takes pt0_ice [degree_Celsius], p [dbar]; gives t_Ih [degree_Celsius]."""
@overload
def t_from_pt0_ice(pt0_ice: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature of ice from its potential temperature. Takes pt0_ice [degree_Celsius], p [dbar]; gives t_Ih [degree_Celsius]."""
@overload
def t_from_rho_exact(rho: _Number, SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> tuple[np.float64, np.float64]: """`CT_from_rho_exact`, as in-situ temperatures. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives t [degree_Celsius], t_multiple [degree_Celsius]."""
@overload
def t_from_rho_exact(rho: _Kind | _Bare, SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """`CT_from_rho_exact`, as in-situ temperatures. Takes rho [kg m-3], SA [g kg-1], p [dbar]; gives t [degree_Celsius], t_multiple [degree_Celsius]."""
@overload
def t_from_rho_ice(rho_ice: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """In-situ temperature of ice from its density. Takes rho_ice [kg m-3], p [dbar]; gives t_Ih [degree_Celsius]."""
@overload
def t_from_rho_ice(rho_ice: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature of ice from its density. Takes rho_ice [kg m-3], p [dbar]; gives t_Ih [degree_Celsius]."""
def t_interp(t: _Kind | _Bare, p: _Kind | _Bare, p_i: _Kind | _Bare, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """In-situ temperature at other pressures, by the same method. Takes t [degree_Celsius], p [dbar]; gives t [degree_Celsius]."""
@overload
def t_maxdensity_exact(SA: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`CT_maxdensity_exact`, as an in-situ temperature. Takes SA [g kg-1], p [dbar]; gives t_maxdensity [degree_Celsius]."""
@overload
def t_maxdensity_exact(SA: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`CT_maxdensity_exact`, as an in-situ temperature. Takes SA [g kg-1], p [dbar]; gives t_maxdensity [degree_Celsius]."""
@overload
def thermobaric(SA: _Number, CT: _Number, p: _Number, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> np.float64: """Thermobaric coefficient: β times the change of α/β with pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
@overload
def thermobaric(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, eos: _Eos = '75-term', dtype: DTypeLike = 'float64') -> _Kind: """Thermobaric coefficient: β times the change of α/β with pressure. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
@overload
def thermobaric_CT_exact(SA: _Number, CT: _Number, p: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """`thermobaric` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
@overload
def thermobaric_CT_exact(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """`thermobaric` with `eos="exact"`. Takes SA [g kg-1], CT [degree_Celsius], p [dbar]; gives thermobaric [K-1 Pa-1]."""
def tracer_ct_interp(tracer: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, p_i: _Kind | _Bare, factor: float = 9.0, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> tuple[_Kind, _Kind]: """A tracer and CT at other pressures, by gsw's MRST-PCHIP. Takes CT [degree_Celsius], p [dbar]; gives tracer, CT [degree_Celsius]."""
def tracer_interp(tracer: _Kind | _Bare, p: _Kind | _Bare, p_i: _Kind | _Bare, scale_factor: float = 0.33, axis: int = 0, *, dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """A tracer at other pressures, by Barker and McDougall's (2020) rotated PCHIP. Takes p [dbar]; gives tracer."""
def travel_time(SA: _Kind | _Bare, CT: _Kind | _Bare, p: _Kind | _Bare, lat: _Kind | _Bare, axis: int = 0, *, max_dp: float = 1.0, interp_method: Literal["pchip", "linear", "mrst"] = 'pchip', max_gap: float | None = None, eos: _Eos = '75-term', dim: Hashable = None, dtype: DTypeLike = 'float64') -> _Kind: """The time that sound takes from the surface to each level and back. Takes SA [g kg-1], CT [degree_Celsius], p [dbar], lat [degree_north]; gives travel_time [s]."""
@overload
def z_from_depth(depth: _Number, *, dtype: DTypeLike = 'float64') -> np.float64: """Height, positive upwards, from depth. Takes depth [m]; gives z [m]."""
@overload
def z_from_depth(depth: _Kind | _Bare, *, dtype: DTypeLike = 'float64') -> _Kind: """Height, positive upwards, from depth. Takes depth [m]; gives z [m]."""
@overload
def z_from_p(p: _Number, lat: _Number, geo_strf_dyn_height: _Number = 0, sea_surface_geopotential: _Number = 0, *, dtype: DTypeLike = 'float64') -> np.float64: """Height from sea pressure; negative in the ocean. Takes p [dbar], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives z [m]."""
@overload
def z_from_p(p: _Kind | _Bare, lat: _Kind | _Bare, geo_strf_dyn_height: _Kind | _Bare = 0, sea_surface_geopotential: _Kind | _Bare = 0, *, dtype: DTypeLike = 'float64') -> _Kind: """Height from sea pressure; negative in the ocean. Takes p [dbar], lat [degree_north], geo_strf_dyn_height [m2 s-2], sea_surface_geopotential [m2 s-2]; gives z [m]."""
