"""Measure xteos beside gsw, and print each figure beside its target. Run it on an otherwise idle machine."""

from __future__ import annotations

import argparse
import importlib

from benchmarks import machine

SECTIONS = (
    "sizes",
    "speed",
    "kernels",
    "waiting",
    "files",
    "memory",
    "graph",
    "streaming",
    "models",
    "observations",
    "neutral",
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="section", help=f"{', '.join(SECTIONS)}; all by default")
    sections = parser.parse_args().sections or SECTIONS
    if unknown := [section for section in sections if section not in SECTIONS]:
        parser.error(f"{', '.join(unknown)} is no section: choose from {', '.join(SECTIONS)}")
    print(machine.description(), flush=True)
    for section in sections:
        for table in importlib.import_module(f"benchmarks.{section}").tables():
            print(f"\n{table}", flush=True)


if __name__ == "__main__":
    main()
