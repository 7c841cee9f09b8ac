"""The `xteos` command."""

from xteos.cli.commands import main

__all__ = ["main"]
