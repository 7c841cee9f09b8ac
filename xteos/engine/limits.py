"""The rule for bad values: what no seawater has gives NaN, and is reported."""

import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """The values that an input may have, and the usual reasons for one that it may not."""

    what: str
    low: float
    high: float
    units: str = ""
    causes: tuple[tuple[float, float, str], ...] = ()  # (from, to, the likely cause of a value between them)
    negative_is_zero: bool = False

    def complaint(self, label: str, value: float) -> str:
        """Say what is wrong with one value of the input called `label`."""
        span = f"{self.low:g} to {self.high:g} {self.units}".rstrip()
        return f"{label} holds {value:.7g}, but {self.what} lies within {span} (likely cause: {self._cause(value)})"

    def _cause(self, value: float) -> str:
        is_nines = set(f"{abs(value):.6g}") <= set("9.0") and abs(value) >= 9
        if not is_nines:
            for start, end, cause in self.causes:
                if start <= value <= end:
                    return cause
        return "a fill value"


NETCDF_FILL = 9.969209968386869e36  # what NetCDF gives for a float that was never written: missing, and no fault
_LARGEST = sys.float_info.max
_HIGHEST, _DEEPEST = 15.0, 12_200.0  # metres that match the limits of pressure, rounded outwards

FINITE = Limits("a finite number", -_LARGEST, _LARGEST)
SALINITY = Limits("salinity", -1, 120, causes=((120, 30_000, "wrong units, or a fill value"),), negative_is_zero=True)
TEMPERATURE = Limits(
    "seawater temperature", -15, 100, "°C", ((255, 375, "kelvin"), (-290, -170, "°C taken for kelvin"))
)
CONDUCTIVITY = Limits("conductivity", -1, 500, "mS/cm", ((500, 500_000, "µS/cm"),), negative_is_zero=True)
ICE_TEMPERATURE = Limits("ice temperature", -273.15, 100, "°C", ((150, 375, "kelvin"),))
PRESSURE = Limits("sea pressure", -15, 12_500, "dbar", ((12_500, 1.3e8, "Pa or kPa"), (-12_500, 0, "a reversed sign")))
HEIGHT = Limits("height", -_DEEPEST, _HIGHEST, "m", ((0, _DEEPEST, "a reversed sign"), (-100 * _DEEPEST, 0, "cm")))
DEPTH = Limits("depth", -_HIGHEST, _DEEPEST, "m", ((-_DEEPEST, 0, "a reversed sign"), (0, 100 * _DEEPEST, "cm")))
LATITUDE = Limits("latitude", -90, 90, "°N", ((-360, 360, "longitude and latitude swapped"),))
LONGITUDE = Limits("longitude", -720, 720, "°E")
