"""One record for each pointwise method that needs more than the roles. `api/derived.py` has a function of its name."""

from xteos.catalog.diagnostics import Diagnostic
from xteos.catalog.parameters import DTYPE, Parameter
from xteos.catalog.quantities import Quantity
from xteos.engine.limits import Limits

_CAUSES = ((-1000, -50, "a fill value"), (2000, 3e6, "wrong units"))
O2 = Quantity(
    "O2",
    "dissolved oxygen",
    "umol kg-1",
    "moles_of_oxygen_per_unit_mass_in_sea_water",
    limits=Limits("dissolved oxygen", -50, 2000, "µmol/kg", _CAUSES),
)

DERIVED = {
    record.name: record
    for record in (
        Diagnostic(
            "O2",
            "Dissolved oxygen, from any usual unit.",
            (DTYPE,),
            (O2,),
            "oxygen per unit mass, with potential density between volume and mass",
        ),
        Diagnostic(
            "AOU",
            "Apparent oxygen utilization: the solubility less the dissolved oxygen.",
            (DTYPE,),
            (Quantity("AOU", "apparent oxygen utilization", O2.units, "apparent_oxygen_utilization"),),
            "O2sol_SP_pt(SP, pt) less O2",
        ),
        Diagnostic(
            "O2_saturation",
            "Dissolved oxygen as a percentage of its solubility at one atmosphere.",
            (DTYPE,),
            (
                Quantity(
                    "O2_saturation", "oxygen saturation", "percent", "fractional_saturation_of_oxygen_in_sea_water"
                ),
            ),
            "O2 over O2sol_SP_pt(SP, pt)",
        ),
        Diagnostic(
            "gamma_n",
            "Neutral density (Jackett and McDougall 1997), less 1000 kg m-3, by your own copy of the atlas.",
            (
                Parameter(
                    "atlas", "Its path. By default XTEOS_GAMMA_N_ATLAS, or a copy in an installed package.", None, "Any"
                ),
                DTYPE,
            ),
            (Quantity("gamma_n", "neutral density, less 1000 kg m-3", "kg m-3"),),
            "neutral links to the atlas of Jackett and McDougall (1997), CSIRO",
            "NaN, with a warning, outside the atlas's ocean from 80°S to 64°N.",
        ),
    )
}
