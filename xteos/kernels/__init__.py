"""The physics. Internal: the public names are in `xteos`.

A kernel is a pure module-level function of float64 values in TEOS-10's units. It runs as it stands on numpy arrays,
and the engine compiles the same source by calling it on symbols. So a kernel may use only:

- `+ - * /`, integer `**`, `abs`, comparisons, and `& | ~` on their results;
- `np.where`, `sqrt`, `log`, `exp`, `sin`, `cos`, `arctan2`, `floor`, `copysign`, `minimum`, `maximum`, `isnan`;
- loops of a fixed length, other kernels, `Polynomial`, and what is in `primitives`.

It never branches in Python on a value, and never changes an argument in place. Keyword-only arguments, and those
annotated `int`, are fixed at compile time. The compiler shares repeated subexpressions and drops unused ones; numpy
does neither. `exp`, `sin`, `cos` and `arctan2` are not vectorised.
"""
