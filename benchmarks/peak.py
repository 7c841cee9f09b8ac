"""The most float64 multiply-adds that one core does in a second, with every operand in a register."""

from __future__ import annotations

import ctypes
from functools import partial

import llvmlite.binding as llvm

from benchmarks.measure import best_times

# Enough independent chains to fill two units of latency 4, and few enough for 16 registers.
_CHAINS = 12
_TURNS = 5_000_000


def multiply_adds_per_second() -> float:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    return max(map(_rate, (2, 4, 8)))


def _rate(lanes: int) -> float:
    target = llvm.Target.from_default_triple().create_target_machine(
        cpu=llvm.get_host_cpu_name(), features=llvm.get_host_cpu_features().flatten(), jit=True
    )
    with llvm.create_mcjit_compiler(llvm.parse_assembly(_loop(lanes)), target) as engine:
        engine.finalize_object()
        function = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(engine.get_function_address("chains"))
        values = (ctypes.c_double * lanes)(*[0.5] * lanes)
        (seconds,) = best_times(partial(function, values), rounds=10)
    return _TURNS * _CHAINS * lanes / seconds


def _loop(lanes: int) -> str:
    """LLVM's text for x = x * a + a in each chain. Volatile accesses keep the chains apart and alive."""
    vector = f"<{lanes} x double>"

    def each(line: str) -> str:
        return "\n".join(line.replace("#", str(chain)) for chain in range(_CHAINS))

    fused = f"{vector} @llvm.fmuladd.v{lanes}f64"
    return f"""
        declare {fused}({vector}, {vector}, {vector})
        define void @chains(ptr %values) "min-legal-vector-width"="512" {{
        start:
            %scratch = alloca {vector}
            %a = load {vector}, ptr %values, align 8
            {each(f"%first# = load volatile {vector}, ptr %values, align 8")}
            br label %turn
        turn:
            %count = phi i64 [0, %start], [%next, %turn]
            {each(f"%x# = phi {vector} [%first#, %start], [%y#, %turn]")}
            {each(f"%y# = call {fused}({vector} %x#, {vector} %a, {vector} %a)")}
            %next = add i64 %count, 1
            %more = icmp ult i64 %next, {_TURNS}
            br i1 %more, label %turn, label %end
        end:
            {each(f"store volatile {vector} %y#, ptr %scratch")}
            ret void
        }}"""
