"""Ocean models, and the projects that publish their output."""

from functools import partial

from xteos.conventions.producers.record import WET, Producer

_model = partial(Producer, temperature="pt", is_grid=True)

MODELS = (
    _model(
        "CMIP",
        "cmip",
        names={
            "salinity": "so",
            "salinity surface": "sos",
            "salinity floor": "sob",
            "CT": "bigthetao",
            "pt": "thetao",
            "temperature surface": "tos",
            "pt floor": "tob",
        },
        vertical_dimensions="olevel",
        thicknesses="thkcello",
    ),
    _model(
        "NEMO",
        "nemo|glorys|mercator ocean",
        variables="nav_lon nav_lat",
        names={
            "SA": "so_abs soce_abs",
            "salinity": "soce vosaline",
            "salinity surface": "sosaline",
            "CT": "thetao_con toce_con",
            "pt": "votemper toce",
            "temperature surface": "sosstsst",
            "pt floor": "bottomT",
            "depth": "deptht gdept gdept_0 gdept_1d",
            "lon": "nav_lon glamt",
            "lat": "nav_lat gphit",
        },
        short_names={"depth": "nav_lev"},
        wet_masks={"tmask": WET, "tmaskutil": WET},
        vertical_dimensions="deptht nav_lev",
        thicknesses="e3t e3t_0 e3t_1d",
    ),
    _model(
        "MOM",
        "mom",
        names={
            "CT": "contemp",
            "pt": "pot_temp",
            "depth": "st_ocean z_l",
            "lon": "geolon geolon_t",
            "lat": "geolat geolat_t",
        },
        wet_masks={"wet": WET},
        vertical_dimensions="z_l zl st_ocean",
        thicknesses="dzt dht",
    ),
    _model(
        "MITgcm, ECCO",
        "mitgcm|ecco",
        wet_masks={"maskC": WET, "hFacC": 1e-4},
        thicknesses="drF",
        open_fractions="hFacC",
    ),
    _model(
        "POP",
        "pop",
        names={"depth": "z_t", "lon": "TLONG", "lat": "TLAT"},
        usual_units={"z_t": "cm"},
        wet_masks={"KMT": WET},
        vertical_dimensions="z_t",
        thicknesses="dz",
    ),
    _model(
        "ROMS, CROCO",
        "roms|croco",
        variables="s_rho Cs_r",
        names={"z": "z_rho", "lon": "lon_rho", "lat": "lat_rho"},
        wet_masks={"wetdry_mask_rho": WET, "mask_rho": WET},
        vertical_dimensions="s_rho",
        thicknesses="Hz",
        interfaces="s_w",
        formula_terms={"s_rho": "s: sc_r C: Cs_r eta: zeta depth: h depth_c: hc"},
        terms_at_interfaces={"sc_r": "s_w", "s_rho": "s_w", "cs_r": "Cs_w", "cs_rho": "Cs_w"},
        term_names={"sc_r": "s_rho", "cs_r": "Cs_rho"},
    ),
    _model(
        "FVCOM",
        "fvcom",
        wet_masks={"wet_nodes": WET},
        vertical_dimensions="siglay",
        interfaces="siglev",
        formula_terms={"siglay": "sigma: siglay eta: zeta depth: h"},
    ),
    _model(
        "MPAS",
        "mpas",
        names={"salinity": "timeMonthly_avg_activeTracers_salinity", "z": "zMid", "lon": "lonCell", "lat": "latCell"},
        usual_units={"lonCell": "radian", "latCell": "radian"},
        vertical_dimensions="nVertLevels",
        thicknesses="layerThickness",
    ),
    _model("FESOM", "fesom", vertical_dimensions="nz1", mesh_dimensions="nod2"),
    _model(
        "SCHISM",
        "schism",
        variables="zCoordinates",
        names={"z": "zCoordinates zcor"},
        mesh_dimensions="nSCHISM_hgrid_node",
    ),
    _model("HYCOM", "hycom", temperature=None),  # its products carry either temperature
)
