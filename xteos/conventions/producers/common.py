"""Names that belong to no one producer."""

from xteos.conventions.producers.record import WET, Producer

COMMON = Producer(
    "TEOS-10, CF and many",
    names={
        "SA": "SA absolute_salinity abs_sal",
        "SP": "SP practical_salinity",
        "salinity": "salinity salinity# salinity_# salt sal saln salin ctd_salinity ctd_sal ctd_s",
        "salinity surface": "sss",
        "SR": "SR reference_salinity",
        "Sstar": "Sstar preformed_salinity",
        "C": "conductivity",
        "CT": "CT conservative_temperature cons_temp",
        "t": "insitu_temperature in_situ_temperature ctd_temperature ctd_temp ctd_t",
        "pt": "pt pt0 potential_temperature ptemp potemp pottmp theta",
        "temperature": "temperature temp temp# temp_# temperature# temperature_# water_temp water_temperature T",
        "temperature surface": "sst",
        "p": "p pressure sea_pressure seapressure pres press",
        "depth": "depth",
        "depth floor": "bathymetry bathy bottom_depth deptho",
        "z": "z",
        "lon": "longitude lon long",
        "lat": "latitude lat",
    },
    short_names={"salinity": "S", "C": "C cond", "depth": "lev level"},
    flag_names="{}_QC {}_flag {}_flags {}_QC_flag {}_quality_flag {}_quality {}_QF QC_{}",
    wet_masks={"sea_binary_mask": WET},
    mesh_dimensions="cell cells ncells node nodes face faces nele",
    vertical_dimensions="depth z lev level levels pressure pres",
)
