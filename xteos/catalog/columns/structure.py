"""The upper ocean's structure, and vertical modes."""

from xteos.catalog.columns.layers import checked_partial, depth_input
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Place, Plain
from xteos.catalog.parameters import EOS, MAX_GAP, Setting, checked_count, checked_positive, choice, input_of
from xteos.catalog.quantities import Quantity, temperature
from xteos.columns import modes, upper_ocean

_ISOTHERM = input_of(
    temperature("temperature", "the isotherm's temperature"), is_positional=True, is_per_column=True, example=12
)
_FLOOR = depth_input(
    "bottom", "The depth of the sea floor, in m, in place of the dataset's. Deeper data are left out.", None
)
_PARTIAL = Setting(
    "partial",
    "Whether a column whose data end above the floor gives the modes of those data, or NaN. By default it warns.",
    None,
    "bool | None",
    check=checked_partial,
)
_MODES = "finite differences of w'' + N² w/c² = 0, with N² at least 1e-8 s-2"


def _extent(call: ColumnCall) -> None:
    call.take_cells()
    call.take_floor()


def _energy(call: ColumnCall) -> None:
    _extent(call)
    call.take_gravity()


def _waves(call: ColumnCall) -> None:
    _extent(call)
    call.take_roles("lat", assumes=not call.settings["is_radius"])


def _positive(name: str, meaning: str, default: float) -> Setting:
    return Setting(name, meaning, default, "float", check=checked_positive, recorded_as=name)


FUNCTIONS = (
    ColumnFunction(
        "isotherm_depth",
        "The depth of an isotherm.",
        lambda settings: (settings["variable"], "p", "depth"),
        (
            _ISOTHERM,
            choice("crossing", "The shallowest crossing, or the deepest.", ("first", "last"), "crossing"),
            choice("variable", "The kind of temperature.", ("CT", "pt", "t"), "isotherm_variable"),
        ),
        (Quantity("isotherm_depth", "depth of the isotherm", "m"),),
        Place.COLUMN,
        upper_ocean.isotherm_depth,
        "linear interpolation at the crossing",
        "NaN where all of the column is warmer or colder.",
        aliases=("t20d", "z20", "d20"),
    ),
    ColumnFunction(
        "barrier_layer_thickness",
        "The isothermal layer's depth less that of the mixed layer (de Boyer Montégut et al. 2007).",
        (*WATER, "depth"),
        (
            _positive(
                "threshold", "The cooling that ends the isothermal layer, in K. Its density ends the mixed layer.", 0.2
            ),
            depth_input("reference_depth", "The depth of the water to compare with, in m.", 10),
            MAX_GAP,
            EOS,
        ),
        (Quantity("barrier_layer_thickness", "barrier layer thickness", "m"),),
        Place.COLUMN,
        upper_ocean.barrier_layer,
        "first crossings from above, interpolated linearly",
        "It is negative in a compensated layer, and NaN where the data end before either layer does.",
        refine=lambda call: call.take_floor(),
    ),
    ColumnFunction(
        "mlp",
        "GSW's mixed-layer pressure: that of the deepest level within 0.3 kg m-3 of the lightest.",
        WATER,
        (EOS,),
        (Quantity("mlp", "sea pressure at the base of the mixed layer", "dbar"),),
        Place.COLUMN,
        upper_ocean.mixed_layer_pressure,
        "the deepest level within 0.3 kg m-3 of the least sigma0",
        "NaN where that is within 20 dbar of the top level, or the cast starts below 20 dbar.",
        plain=Plain("SA CT p axis * eos"),
    ),
    ColumnFunction(
        "potential_energy_anomaly",
        "The work that would mix the column, for each volume (Simpson 1981): (g/H) ∫ (σ0 − mean σ0) D dD.",
        (*WATER, "depth"),
        (
            depth_input(
                "bottom", "The lower limit, in m. None is the deepest water.", 200, words={None: "the deepest water"}
            ),
            MAX_GAP,
            EOS,
        ),
        (Quantity("potential_energy_anomaly", "potential energy anomaly", "J m-3"),),
        Place.COLUMN,
        upper_ocean.potential_energy_anomaly,
        "sigma0 linear in depth, against its mean over the layer",
        "A sea floor above `bottom` takes its place.",
        aliases=("pea",),
        refine=_energy,
    ),
    ColumnFunction(
        "freshwater_content",
        "The thickness of fresh water that dilutes the column, ∫ (1 − SP/reference) dD.",
        ("SP", "p", "depth"),
        (
            _positive("reference", "The reference Practical Salinity.", 34.8),
            depth_input(
                "bottom",
                "The lower limit, in m. By default the reference isohaline.",
                None,
                words={None: "the reference isohaline"},
            ),
            MAX_GAP,
        ),
        (Quantity("freshwater_content", "freshwater content", "m"),),
        Place.COLUMN,
        upper_ocean.freshwater_content,
        "SP linear in depth",
        "A sea floor above the limit takes its place.",
        refine=_extent,
    ),
    ColumnFunction(
        "vertical_modes",
        "The first baroclinic modes: their gravity waves' speeds, and their vertical velocities.",
        (*WATER, "depth"),
        (Setting("modes", "How many.", 3, "int", True, check=checked_count), _FLOOR, _PARTIAL, MAX_GAP, EOS),
        (
            Quantity("speed", "speed of the mode's gravity waves", "m s-1"),
            Quantity("structure", "vertical velocity of the mode, with a greatest size of 1", "1"),
        ),
        Place.MODES,
        modes.vertical_modes,
        _MODES,
        "They lie on `mode`, from 1, and are positive near the surface.",
        constants={"is_radius": False},
        refine=_waves,
    ),
    ColumnFunction(
        "rossby_radius",
        "The first baroclinic Rossby radius: c/|f|, or √(c/2β) within 5° of the equator.",
        (*WATER, "depth"),
        (_FLOOR, _PARTIAL, MAX_GAP, EOS),
        (Quantity("rossby_radius", "first baroclinic Rossby radius of deformation", "m"),),
        Place.COLUMN,
        modes.vertical_modes,
        _MODES,
        constants={"is_radius": True},
        refine=_waves,
    ),
)
