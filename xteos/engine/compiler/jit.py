"""Turns a loop's text into machine code, through llvmlite's documented API. Nothing else in xteos imports llvmlite."""

import ctypes
import hashlib
import os
import threading
from collections.abc import Callable
from functools import cache
from typing import Any

import llvmlite.binding as llvm

from xteos.engine.compiler import disk_cache
from xteos.engine.compiler.loops import FUNCTION_NAME

# ctypes releases the GIL while such a function runs.
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)


def _chosen(name: str, ask_host: Callable[[], str]) -> str:
    chosen = os.environ.get(f"XTEOS_{name}", os.environ.get(f"NUMBA_{name}"))
    return ask_host() if chosen is None else chosen


def _host_features() -> str:
    try:
        return str(llvm.get_host_cpu_features().flatten())
    except RuntimeError:  # LLVM cannot ask every system
        return ""


llvm.initialize_native_target()
llvm.initialize_native_asmprinter()
llvm.check_jit_execution()  # the linker would abort the process where this raises
_TRIPLE = llvm.get_process_triple()
_TARGET: dict[str, Any] = {
    "cpu": _chosen("CPU_NAME", llvm.get_host_cpu_name),
    "features": _chosen("CPU_FEATURES", _host_features),
    "opt": 3,
    "jit": True,
}

# The doubles in a vector register.
LANES = 8 if "+avx512f" in _TARGET["features"] else 4 if "+avx" in _TARGET["features"] else 2

compiler_lock = threading.RLock()
if hasattr(os, "register_at_fork"):
    # A child forked while another thread compiles would inherit a lock that nobody releases.
    os.register_at_fork(
        before=compiler_lock.acquire, after_in_parent=compiler_lock.release, after_in_child=compiler_lock.release
    )


def machine_code(text: str) -> Callable[..., None]:
    """The compiled function, whose memory is freed with it. Call with `compiler_lock` held."""
    # The key covers all that the code depends on, so an entry is never stale.
    key = hashlib.sha256(repr((text, llvm.llvm_version_info, _TRIPLE, _TARGET)).encode()).hexdigest()
    code = disk_cache.load(key)
    if code is None:
        code = _compile(text)
        disk_cache.save(key, code)
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly("", _context()), _new_machine())
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    if not (address := engine.get_function_address(FUNCTION_NAME)):
        raise RuntimeError("the compiled loop could not be linked")
    function: Any = _SIGNATURE(address)
    function.engine = engine  # owns the code
    return function


def _new_machine() -> Any:
    return llvm.Target.from_triple(_TRIPLE).create_target_machine(**_TARGET)


_machine = cache(_new_machine)
_context = cache(llvm.create_context)  # apart from any that numba uses in this process


def _compile(text: str) -> bytes:
    # No optimisation passes: the graph has nothing left to share, and their reordering spills registers.
    module = llvm.parse_assembly(text, _context())
    module.triple, module.data_layout = _TRIPLE, str(_machine().target_data)
    module.verify()
    return bytes(_machine().emit_object(module))
