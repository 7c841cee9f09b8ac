"""The released home of `open_input`, which programs may import from here."""

from xteos.files.opening import open_input

__all__ = ["open_input"]
