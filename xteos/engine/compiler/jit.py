"""Turns a loop's text into machine code with numba's LLVM. Nothing else in xteos imports numba or llvmlite."""

import ctypes
import hashlib
import itertools
import os
import platform
import sys
from collections.abc import Callable
from functools import cache
from typing import Any

import llvmlite.binding as llvm
from numba.core import codegen
from numba.core import config as numba_config
from numba.core.compiler_lock import global_compiler_lock

from xteos.engine.compiler import disk_cache
from xteos.engine.compiler.loops import FUNCTION_NAME

# ctypes releases the GIL while such a function runs.
_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)

config: Any = numba_config  # its attributes are made at run time
codegen.initialize_llvm()
_TRIPLE = llvm.get_process_triple()
# The small code model reaches each coefficient in one instruction instead of two, which keeps long loops in the
# processor's decoded cache. It needs JITLink, which places code and constants together.
_IS_COMPACT = (sys.platform, platform.machine()) == ("linux", "x86_64")
_TARGET: dict[str, Any] = {
    "cpu": llvm.get_host_cpu_name() if config.CPU_NAME is None else config.CPU_NAME,
    "features": codegen.get_host_cpu_features() if config.CPU_FEATURES is None else config.CPU_FEATURES,
    "opt": 3,
    "codemodel": "small" if _IS_COMPACT else "jitdefault",
    "reloc": "pic" if _IS_COMPACT else "default",
    "jit": True,
}
_LINKER = llvm.create_lljit_compiler(use_jit_link=_IS_COMPACT)
_library_numbers = itertools.count()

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
    code = disk_cache.load(key)
    if code is None:
        code = _compile(text)
        disk_cache.save(key, code)
    builder = llvm.JITLibraryBuilder().add_object_img(code).add_current_process().export_symbol(FUNCTION_NAME)
    library = builder.link(_LINKER, f"xteos-{next(_library_numbers)}")
    function: Any = _SIGNATURE(library[FUNCTION_NAME])
    function.library = library  # owns the code
    return function


def _compile(text: str) -> bytes:
    # No optimisation passes: the graph has nothing left to share, and their reordering spills registers.
    machine = llvm.Target.from_triple(_TRIPLE).create_target_machine(**_TARGET)
    module = llvm.parse_assembly(text)
    module.triple, module.data_layout = _TRIPLE, str(machine.target_data)
    module.verify()
    return machine.emit_object(module)
