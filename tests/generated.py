"""Writes all that follows from the records: `python tests/generated.py`."""

import inspect
import textwrap
from pathlib import Path

from promises.interface import extend_record
from reading_tables import PAGES, refreshed

import xteos
from xteos.api.signatures import DIAGNOSTIC_METHODS, METHODS, PLAIN_FUNCTIONS, ROLE_METHODS
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.derived import DERIVED
from xteos.catalog.parameters import REQUIRED, Input, Targets
from xteos.catalog.pointwise import CATALOG, SECTIONS, interface
from xteos.catalog.quantities import ROLES, Quantity
from xteos.kernels.equations_of_state.choices import MODEL_FORMS, TEOS_FORMS
from xteos.kernels.served import ServedByGsw
from xteos.text import listed, quoted

ROOT = Path(__file__).parent.parent
NOTICE = "Generated from the catalog by tests/generated.py."


STUB_START = f"""\
# {NOTICE}
# ruff: noqa: E501, I001
# fmt: off
from collections.abc import Hashable, Sequence
from typing import Any, Literal, TypeAlias
from numpy.typing import ArrayLike, DTypeLike
from xteos.api.equations import Equation
"""
EOS_TYPE = f"_Eos: TypeAlias = Literal{[*TEOS_FORMS, *MODEL_FORMS]} | Equation\n"
PACKAGE_TYPES = """\
from typing import overload
from typing_extensions import TypeVar
import numpy as np
from numpy.typing import NDArray
# A result is of the kind of the labelled or lazy arguments. Without any, it is a numpy array or a number.
_Kind = TypeVar("_Kind", bound=ArrayLike, default=NDArray[np.floating[Any]])
_Number: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Bare: TypeAlias = _Number | np.ndarray[Any, Any] | Sequence[Any]
"""


def _stub(declaration, takes, gives):
    parts = ["self"] * declaration.is_method
    for each in declaration.parameters:
        if each.collects:
            parts.append(f"**{each.name}: {each.hint}")
            continue
        if not each.is_positional and "*" not in parts:
            parts.append("*")
        kind = each.hint or takes + " | None" * (each.default is None)
        if isinstance(each, Targets) and not declaration.is_method:
            kind = takes
        parts.append(f"{each.name}: {kind}" + ("" if each.default is REQUIRED else f" = {each.default!r}"))
    count = len(declaration.outputs)
    returns = (
        "Dataset" if declaration.gives_dataset else gives if count == 1 else f"tuple[{', '.join([gives] * count)}]"
    )
    inputs = ", ".join(
        f"{each.name} [{each.quantity.units}]" for each in declaration.parameters if isinstance(each, Input)
    )
    results = ", ".join(
        each.name + (f" [{each.units}]" if isinstance(each, Quantity) else "") for each in declaration.outputs
    )
    doc = f"{declaration.summary} {f'Takes {inputs}; gives' if inputs else 'Gives'} {results}."
    return f'def {declaration.name}({", ".join(parts)}) -> {returns}: """{doc}"""\n'


def _function_stub(name):
    general = _stub(PLAIN_FUNCTIONS[name], "_Kind | _Bare", "_Kind")
    if name not in CATALOG:
        return general
    return f"@overload\n{_stub(PLAIN_FUNCTIONS[name], '_Number', 'np.float64')}@overload\n{general}"


def package_stub():
    exports = {
        "xteos": ["tutorial"],
        "xteos.accessor": ["Accessor"],
        "xteos.api.constants": sorted(name for name in xteos.__all__ if isinstance(getattr(xteos, name), float)),
        "xteos.api.neutral_density": ["gamma_n"],
        "xteos.api.equations": ["equation"],
        "xteos.engine.options": ["set_options"],
        "xteos.errors": ["InputError", "InputWarning"],
        "xteos.files.datasets": ["open_dataset"],
        "xteos.version": ["__version__"],
    }
    imports = "".join(f"from {module} import {name} as {name}\n" for module, names in exports.items() for name in names)
    names = textwrap.fill(str(sorted(xteos.__all__))[1:], 120, initial_indent="    ", subsequent_indent="    ")
    functions = "".join(map(_function_stub, sorted(PLAIN_FUNCTIONS)))
    start = STUB_START.replace("# fmt", '# mypy: disable-error-code="overload-overlap"\n# fmt')
    return f"{start}{imports}{PACKAGE_TYPES}{EOS_TYPE}\n__all__ = [  # noqa: RUF022\n{names}\n\n{functions}"


def methods_stub():
    methods = "".join(_stub(METHODS[name], "_Given", "DataArray") for name in sorted(METHODS))
    return (
        f"{STUB_START}from xarray import DataArray, Dataset\nfrom xteos.api.view import View\n\n"
        f"_Given: TypeAlias = str | DataArray | float\n{EOS_TYPE}\n"
        f"class Methods:\n    _view: View\n{textwrap.indent(methods, '    ')}"
    )


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cell.replace('|', '&#124;') for cell in line)} |\n" for line in lines)


def _bare(signature):
    parameters = [
        p.replace(annotation=p.empty) for p in signature.parameters.values() if p.name not in ("self", "dtype")
    ]
    return str(inspect.Signature(parameters))


def _output(q):
    if not isinstance(q, Quantity):
        return f"`{q.name}`"
    return f"`{q.name}` [{q.units}]" + (f" `{q.standard_name}`" if q.standard_name else "")


def _row(declaration, marks=""):
    call = f"`{declaration.name}{_bare(declaration.signature)}`{marks}"
    return [call, f"{declaration.summary} {declaration.notes}".strip(), "<br>".join(map(_output, declaration.outputs))]


def _function_row(function):
    marks = ("" if function.name in METHODS else " ¹") + (" ²" if isinstance(function.kernel, ServedByGsw) else "")
    return _row(PLAIN_FUNCTIONS[function.name], marks)


def _column_table(declarations):
    return _table(
        ["Call", "What it gives", "Outputs"], (_row(declarations[n]) for n in COLUMN_FUNCTIONS if n in declarations)
    )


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
takes `dtype="float64"` or `"float32"`.
`eos` is one of {listed(map(quoted, TEOS_FORMS))}; methods also take
a [model's equation](models.md#equations-of-state). `help()` has the full descriptions.
[Compatibility](compatibility.md) says what else is public.

¹ No method, because no argument comes from a dataset. ² Computed by gsw.

## The accessor

`ds.teos10` is an `xteos.Accessor`.

{_written_out(xteos.Accessor, ["using", "assign", "explain", "check"])}
{_table(["Method", "What it gives", "Units", "Standard name"], roles)}
## Files, equations and constants

{_written_out(xteos, ["open_dataset", "equation", "gamma_n"])}
The constants {listed(f"`{name}`" for name in xteos.__all__ if isinstance(getattr(xteos, name), float))} are numbers.

## Options

`xteos.set_options(backend=..., threads=...)` is described under [Performance](performance.md).

## Arguments

A value outside its range gives NaN and an `InputWarning`.

{_table(["Argument", "Meaning", "Units", "Range", "From the dataset"], argument_rows)}{sections}
## Oxygen and neutral density

On the accessor:

{_table(["Call", "What it gives", "Outputs"], (_row(METHODS[name]) for name in DERIVED))}
## Water columns

[Water columns](columns.md) has the methods and their limits. On the accessor:

{_column_table(METHODS)}
Over whole fields:

{_table(["Call", "What it gives", "Outputs"], map(_row, DIAGNOSTIC_METHODS.values()))}
As plain functions:

{_column_table(PLAIN_FUNCTIONS)}"""


FILES = {
    "xteos/__init__.pyi": package_stub,
    "xteos/api/methods.pyi": methods_stub,
    "docs/reference.md": reference_page,
}

if __name__ == "__main__":
    for path, write in FILES.items():
        (ROOT / path).write_text(write(), encoding="utf-8")
    for page in PAGES:
        page.write_text(refreshed(page.read_text(encoding="utf-8")), encoding="utf-8")
    extend_record()
