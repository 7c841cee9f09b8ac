"""Specific volume as a function of SA, CT and p, in each form that `eos=` offers."""
