"""How much salt the water holds: the salinity scales, conductivity and the atlas."""
