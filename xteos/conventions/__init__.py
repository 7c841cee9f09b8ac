"""What files may say, as tables: names, producers, units, flag schemes and vertical formulas."""
