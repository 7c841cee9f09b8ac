"""Turns a loop's text into machine code with numba's code generator. Nothing else in xteos imports numba."""

from __future__ import annotations

import ctypes
import hashlib
import os
from collections.abc import Callable
from functools import cache
from typing import Any

import llvmlite.binding as llvm
import numba
from numba.core.codegen import JITCPUCodegen
from numba.core.compiler_lock import global_compiler_lock

from xteos.engine import cache as disk
from xteos.engine.loops import FUNCTION_NAME

# ctypes releases the GIL while such a function runs.
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)
_LENGTH_BYTES = 8

compiler_lock: Any = global_compiler_lock
if hasattr(os, "register_at_fork"):
    # A child forked while another thread compiles would inherit a lock that nobody releases.
    os.register_at_fork(
        before=compiler_lock.acquire, after_in_parent=compiler_lock.release, after_in_child=compiler_lock.release
    )


@cache
def _generator() -> Any:
    return JITCPUCodegen("xteos")


def lanes() -> int:
    """Points in one turn of a loop: several registers' worth, so that operations hide each other's latency."""
    *_, features = _generator().magic_tuple()
    return 32 if "+avx512f" in features else 16 if "+avx" in features else 8


@cache
def machine_code(text: str) -> Callable[..., None]:
    """The compiled function. Call with `compiler_lock` held."""
    # The key covers all that the code depends on, so an entry is never stale.
    key = hashlib.sha256(repr((text, numba.__version__, llvm.llvm_version_info, _generator().magic_tuple())).encode())
    name = f"{FUNCTION_NAME}_{key.hexdigest()[:32]}"
    if saved := disk.load(name):
        split = _LENGTH_BYTES + int.from_bytes(saved[:_LENGTH_BYTES])
        library = _generator().unserialize_library((name, "object", (saved[_LENGTH_BYTES:split], saved[split:])))
    else:
        library = _compile(text.replace(FUNCTION_NAME, name), name)
        _, _, (code, bitcode) = library.serialize_using_object_code()
        disk.save(name, len(code).to_bytes(_LENGTH_BYTES) + code + bitcode)
    function: Any = _SIGNATURE(library.get_pointer_to_function(name))
    function.library = library  # owns the code
    return function


def _compile(text: str, name: str) -> Any:
    library = _generator().create_library(name)
    library.enable_object_caching()
    module = llvm.parse_assembly(text)
    module.triple, module.data_layout = llvm.get_process_triple(), str(_generator().target_data)
    library.add_llvm_module(module)
    library.finalize()
    return library
