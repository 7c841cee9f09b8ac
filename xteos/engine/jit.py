"""Turns a loop's text into machine code with numba's LLVM. Nothing else in xteos imports numba or llvmlite."""

from __future__ import annotations

import ctypes
import hashlib
import os
import platform
import sys
from collections.abc import Callable
from functools import cache
from typing import Any

import llvmlite.binding as llvm
from numba.core import codegen, config
from numba.core.compiler_lock import global_compiler_lock

from xteos.engine import cache as disk
from xteos.engine.loops import FUNCTION_NAME

# ctypes releases the GIL while such a function runs.
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)

codegen.initialize_llvm()
_TRIPLE = llvm.get_process_triple()
_TARGET: dict[str, Any] = {
    "cpu": llvm.get_host_cpu_name() if config.CPU_NAME is None else config.CPU_NAME,
    "features": codegen.get_host_cpu_features() if config.CPU_FEATURES is None else config.CPU_FEATURES,
    "opt": 3,
    "jit": True,
}
if (sys.platform, platform.machine()) == ("linux", "x86_64"):
    # Reaches each coefficient in one instruction instead of two.
    _TARGET |= {"reloc": "pic", "codemodel": "small"}

# The doubles in a vector register.
LANES = 8 if "+avx512f" in _TARGET["features"] else 4 if "+avx" in _TARGET["features"] else 2

compiler_lock: Any = global_compiler_lock
if hasattr(os, "register_at_fork"):
    # A child forked while another thread compiles would inherit a lock that nobody releases.
    os.register_at_fork(
        before=compiler_lock.acquire, after_in_parent=compiler_lock.release, after_in_child=compiler_lock.release
    )


@cache
def machine_code(text: str) -> Callable[..., None]:
    """The compiled function. Call with `compiler_lock` held."""
    # The key covers all that the code depends on, so an entry is never stale.
    key = hashlib.sha256(repr((text, llvm.llvm_version_info, _TRIPLE, _TARGET)).encode()).hexdigest()
    code = disk.load(key)
    if code is None:
        code = _compile(text)
        disk.save(key, code)
    # llvmlite's memory manager keeps the code and its constants together, as the small code model needs.
    engine = llvm.create_mcjit_compiler(_module(""), _machine(), use_lmm=True)
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    function: Any = _SIGNATURE(engine.get_function_address(FUNCTION_NAME))
    function.engine = engine  # owns the code
    return function


def _compile(text: str) -> bytes:
    # No optimisation passes: the graph has nothing left to share, and their reordering spills registers.
    module = _module(text)
    module.verify()
    return _machine().emit_object(module)


def _module(text: str) -> Any:
    module = llvm.parse_assembly(text)
    module.triple, module.data_layout = _TRIPLE, str(_machine().target_data)
    return module


def _machine() -> Any:
    return llvm.Target.from_triple(_TRIPLE).create_target_machine(**_TARGET)
