"""The water-column calculations.

A calculation takes a `Kernels`, then by name its inputs as (level, column) arrays and those settings that it names. It
gives a list of such arrays. An input that is the same at every level has one level.
"""
