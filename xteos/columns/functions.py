"""The plain water-column functions."""

__all__: list[str] = []
