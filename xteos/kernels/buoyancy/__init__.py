"""What follows from an equation of state: density, its coefficients, enthalpy, their inverses, and height."""
