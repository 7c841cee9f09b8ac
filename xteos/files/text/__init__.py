"""Reads text files as CF Datasets, with one sample for each data row. Nothing here knows physics."""
