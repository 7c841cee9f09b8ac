"""TEOS-10's constants (IOC et al. 2010, appendix D)."""

SSO = 35.16504  # Standard Ocean Reference Salinity, g/kg
UPS = SSO / 35  # g/kg per unit of Practical Salinity
SAU = 40 * UPS  # the salinity scale of the polynomials, g/kg
CP0 = 3991.86795711963  # potential enthalpy per kelvin of Conservative Temperature, J/(kg K)
T0 = 273.15  # 0 °C, K
P0 = 101325.0  # one standard atmosphere, Pa
PA_PER_DBAR = 1e4
T68_PER_T90 = 1.00024
GAMMA = 2.26e-7  # relative increase of gravity per metre of depth
OMEGA = 7.292115e-5  # the Earth's rotation rate, 1/s
EARTH_RADIUS = 6371e3  # m
MEAN_GRAVITY = 9.7963  # averaged over the ocean's area, m/s²
PSS_78_ENDS = 42.0
C3515 = 42.914  # conductivity at SP 35, 15 °C on IPTS-68 and the surface, mS/cm
S_ON_CL = 1.80655  # Practical Salinity over Chlorinity in g/kg
VALENCE_FACTOR = 1.2452898  # of Reference Composition
ATOMIC_WEIGHT = 31.4038218  # its mean, g/mol
GAS_CONSTANT = 8.314472  # J/(mol K)
