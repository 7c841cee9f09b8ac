"""Writes the type stubs and the reference page from the catalog: `python tests/generated.py`."""

import inspect
import textwrap
from pathlib import Path

import xteos
from xteos.api.calls import interface, outputs_of
from xteos.api.methods import ROLE_METHODS, SIGNATURES
from xteos.api.naming import COLUMN_METHODS
from xteos.api.signatures import EOS_CHOICES, function_signature
from xteos.catalog import CATALOG, SECTIONS
from xteos.catalog.quantities import ROLES
from xteos.columns import functions as columns
from xteos.kernels.served import ServedByGsw

ROOT = Path(__file__).parent.parent
NOTICE = "Generated from the catalog by tests/generated.py."
STUB_START = f"""\
# {NOTICE}
# ruff: noqa: E501, I001
# fmt: off
from typing import Any, Literal, TypeAlias
from numpy.typing import DTypeLike
"""
EOS_ALIAS = f"_Eos: TypeAlias = Literal[{EOS_CHOICES}]\n"


def _stub(name, signature, takes, gives):
    parts = []
    for argument, parameter in signature.parameters.items():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        kind = {"eos": "_Eos", "dtype": "DTypeLike"}.get(
            argument, takes if argument in interface(name).inputs else "int"
        )
        kind += " | None" if parameter.default is None else ""
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        parts.append(argument if argument == "self" else f"{argument}: {kind}{default}")
    outputs = outputs_of(name)
    returns = gives if len(outputs) == 1 else f"tuple[{', '.join([gives] * len(outputs))}]"
    inputs = ", ".join(f"{argument} [{quantity.units}]" for argument, quantity in interface(name).inputs.items())
    results = ", ".join(f"{quantity.name} [{quantity.units}]" for quantity in outputs)
    doc = f"{CATALOG[name].summary} Takes {inputs}; gives {results}."
    return f'def {name}({", ".join(parts)}) -> {returns}:\n    """{doc}"""\n'


def package_stub():
    exports = {
        "xteos": ["tutorial"],
        "xteos.accessor": ["Accessor"],
        "xteos.columns.functions": sorted(columns.__all__),
        "xteos.engine.options": ["set_options"],
        "xteos.errors": ["InputError", "InputWarning"],
        "xteos.version": ["__version__"],
    }
    imports = "".join(f"from {module} import {name} as {name}\n" for module, names in exports.items() for name in names)
    names = textwrap.fill(str(sorted(xteos.__all__))[1:], 120, initial_indent="    ", subsequent_indent="    ")
    listed = f"__all__ = [  # noqa: RUF022\n{names}"
    functions = "".join(_stub(name, function_signature(name), "_Values", "Any") for name in sorted(CATALOG))
    aliases = EOS_ALIAS + "_Values: TypeAlias = ArrayLike\n"
    return f"{STUB_START}from numpy.typing import ArrayLike\n{imports}\n{listed}\n\n{aliases}\n{functions}"


def methods_stub():
    roles = "".join(
        f"def {role}(self, *, dtype: DTypeLike = 'float64') -> DataArray:\n"
        f'    """{getattr(xteos.Accessor, role).__doc__}"""\n'
        for role in ROLE_METHODS
    )
    methods = "".join(_stub(name, SIGNATURES[name], "_Given", "DataArray") for name in sorted(SIGNATURES))
    return (
        f"{STUB_START.replace('Any, ', '')}from inspect import Signature\nfrom xarray import DataArray\n"
        f"from xteos.api.view import View\n\n{EOS_ALIAS}_Given: TypeAlias = str | DataArray | float\n"
        "ROLE_METHODS: tuple[str, ...]\nSIGNATURES: dict[str, Signature]\n\n"
        f"class PointwiseMethods(View):\n{textwrap.indent(roles + methods, '    ')}"
    )


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cell.replace('|', '&#124;') for cell in line)} |\n" for line in lines)


def _bare(signature):
    parameters = [
        p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name not in ("self", "dtype")
    ]
    return str(inspect.Signature(parameters))


def _function_row(function):
    name = function.name
    gives = "<br>".join(
        f"`{q.name}` [{q.units}]" + (f" `{q.standard_name}`" if q.standard_name else "") for q in outputs_of(name)
    )
    marks = ("" if name in SIGNATURES else " ¹") + (" ²" if isinstance(function.kernel, ServedByGsw) else "")
    return [f"`{name}{_bare(function_signature(name))}`{marks}", f"{function.summary} {function.notes}".strip(), gives]


def _written_out(owner, names):
    callables = {name: getattr(owner, name) for name in names}
    rows = [[f"`{n}{_bare(inspect.signature(f))}`", inspect.getdoc(f).splitlines()[0]] for n, f in callables.items()]
    return _table(["Call", "What it gives"], rows)


def reference_page():
    arguments = {}
    for name in CATALOG:
        for argument, quantity in interface(name).inputs.items():
            arguments.setdefault((argument, quantity.units, quantity.limits, bool(quantity.role)), quantity)
    argument_rows = [
        [
            f"`{name}`",
            quantity.long_name,
            units,
            "finite" if limits.high > 1e300 else f"{limits.low:g} to {limits.high:g}",
            "yes" if looked_up else "",
        ]
        for (name, units, limits, looked_up), quantity in sorted(arguments.items(), key=lambda i: i[0][0].lower())
    ]
    sections = "".join(
        f"\n## {title}\n\n{_table(['Function', 'What it gives', 'Outputs'], map(_function_row, functions))}"
        for title, functions in SECTIONS.items()
    )
    roles = [[f"`{r}()`", ROLES[r].long_name, ROLES[r].units, f"`{ROLES[r].standard_name}`"] for r in ROLE_METHODS]
    return f"""\
<!-- {NOTICE} -->
# Reference

Each function is `xteos.name(...)`, and also `ds.teos10.name()` with its arguments as keywords. Every pointwise one
takes `dtype="float64"` or `"float32"`. `eos` is one of {EOS_CHOICES}. `help()` has the full descriptions.
Only the names on this page, `xteos.InputError`, `xteos.InputWarning`, `xteos.tutorial` and `ds.teos10.plot` are public.

¹ No method, because no argument comes from a dataset. ² Computed by gsw.

## The accessor

`ds.teos10` is an `xteos.Accessor`.

{_written_out(xteos.Accessor, ["using", "assign", "explain"])}
{_table(["Method", "What it gives", "Units", "Standard name"], roles)}
## Options

`xteos.set_options(backend=..., threads=...)` is described under [Performance](performance.md).

## Arguments

A value outside its range gives NaN and an `InputWarning`.

{_table(["Argument", "Meaning", "Units", "Range", "From the dataset"], argument_rows)}{sections}
## Water columns

[Water columns](columns.md) has the methods and their limits. On the accessor:

{_written_out(xteos.Accessor, COLUMN_METHODS)}
As plain functions:

{_written_out(xteos, columns.__all__)}"""


FILES = {
    "xteos/__init__.pyi": package_stub,
    "xteos/api/methods.pyi": methods_stub,
    "docs/reference.md": reference_page,
}

if __name__ == "__main__":
    for path, write in FILES.items():
        (ROOT / path).write_text(write(), encoding="utf-8")
