"""What programs may rely on. `python tests/generated.py` adds what is new to released.json."""

import importlib
import inspect
import json
from pathlib import Path

import click

import xteos
from xteos.cli import main

RECORD = Path(__file__).with_name("released.json")
ELSEWHERE = ["xteos.cli.opening.open_input", "xteos.cli.terminal.printable", "xteos.tutorial.open_dataset"]


def _parameters(function):
    """Such as ["SA", "p=0", "*eos='75-term'"], where * marks a keyword and ** the rest."""
    marks = {
        inspect.Parameter.KEYWORD_ONLY: "*",
        inspect.Parameter.VAR_POSITIONAL: "**",
        inspect.Parameter.VAR_KEYWORD: "**",
    }
    return [
        marks.get(each.kind, "") + name + ("" if each.default is each.empty else f"={each.default!r}")
        for name, each in inspect.signature(function).parameters.items()
        if name != "self" and not name.startswith("_")
    ]


def _members(prefix, owner):
    members = {name: getattr(owner, name) for name in dir(owner) if not name.startswith("_")}
    return {f"{prefix}.{name}": _parameters(each) if callable(each) else [] for name, each in members.items()}


def _flags(command):
    options = [each for each in command.params if isinstance(each, click.Option)]
    flags = [f"*{flag}" + "=optional" * (not each.required) for each in options for flag in each.opts]
    choices = [f"*{each.opts[-1]} {word}=optional" for each in options for word in getattr(each.type, "choices", ())]
    return [each.name for each in command.params if each not in options] + flags + choices


def current():
    found = {}
    for name in xteos.__all__:
        each = getattr(xteos, name)
        is_raised = isinstance(each, type) and issubclass(each, Exception)
        found[f"xteos.{name}"] = [each.__base__.__name__] if is_raised else _parameters(each) if callable(each) else []
    for path in ELSEWHERE:
        module, _, name = path.rpartition(".")
        found[path] = _parameters(getattr(importlib.import_module(module), name))
    found |= _members("teos10", xteos.Accessor)
    found |= _members("teos10.check()", xteos.tutorial.open_dataset("argo").teos10.check())
    found |= _members("teos10.plot", type(xteos.tutorial.open_dataset("ctd").teos10.plot))
    return found | {"command": _flags(main)} | {f"command {name}": _flags(each) for name, each in main.commands.items()}


def breaks(released, now):
    """The ways in which a call that was valid with the `released` parameters may fail or change."""
    names = {each.partition("=")[0]: each for each in now}
    positional = [each.partition("=")[0] for each in now if not each.startswith("*")]
    for position, old in enumerate(released):
        name = old.partition("=")[0]
        new = names.pop(name, None) or (name.startswith("*") and names.pop(name[1:], None))
        if not new or ("=" in old and old.partition("=")[2] != new.partition("=")[2]):
            yield f"{old} is gone or has another default"
        elif not name.startswith("*") and positional.index(name) != position:
            yield f"{name} has moved"
    yield from (f"{new} is new and required" for new in names.values() if "=" not in new and not new.startswith("**"))


def extend_record():
    released, now = json.loads(RECORD.read_text()), current()
    broken = [name for name in released if name not in now or any(breaks(released[name], now[name]))]
    assert not broken, (
        f"these would break programs: {broken}. For a name that was never released, restore {RECORD.name}"
    )
    lines = (f"{json.dumps(name)}: {json.dumps(now[name])}" for name in sorted(now))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n")
