"""Where the values lie: dimensions, ragged arrays, position, terrain-following levels and cells."""
