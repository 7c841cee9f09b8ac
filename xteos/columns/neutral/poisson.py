"""Solves the weighted graph Laplacian of a surface's wet columns, which change little from pass to pass."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from xteos.columns.neutral.pairs import Pairs

Solver = Callable[[np.ndarray], np.ndarray]
_MOST_STEPS = 15  # a factorisation costs about as much
_TOLERANCE = 1e-14  # m³/kg, which moves a surface by about 2e-5 dbar


class Poisson:
    """Factorises once, and lets those factors precondition conjugate gradients while they still serve."""

    def __init__(self) -> None:
        self._factors: SuperLU | None = None
        self._factored = np.zeros(0, bool)

    def solve(self, wet: Pairs, is_free: np.ndarray, divergence: np.ndarray) -> np.ndarray:
        """For the free columns. The other wet ones are held at 0."""
        if self._factors and np.array_equal(is_free, self._factored):
            return self._factors.solve(divergence[is_free])
        laplacian = _laplacian(wet, is_free)
        if self._factors:
            nearly = self._preconditioner(self._factors, laplacian, is_free)
            if (found := _conjugate_gradients(laplacian, divergence[is_free], nearly)) is not None:
                return found
        self._factors = splu(
            laplacian.tocsc(), "MMD_AT_PLUS_A", 0, relax=1, panel_size=2, options={"SymmetricMode": True}
        )
        self._factored = is_free
        return self._factors.solve(divergence[is_free])

    def _preconditioner(self, factors: SuperLU, laplacian: sparse.csr_array, is_free: np.ndarray) -> Solver:
        """Columns that were wetted since follow their neighbours."""
        is_old, is_kept = self._factored[is_free], is_free[self._factored]
        old, new = np.flatnonzero(is_old), np.flatnonzero(~is_old)
        coupling = laplacian[new][:, old]
        among_new = splu(laplacian[new][:, new].tocsc()).solve if new.size else np.asarray

        def apply(residual: np.ndarray) -> np.ndarray:
            source, found = np.zeros(is_kept.size), np.empty(residual.size)
            source[is_kept] = residual[old] - coupling.T @ among_new(residual[new])
            found[old] = factors.solve(source)[is_kept]
            found[new] = among_new(residual[new] - coupling @ found[old])
            return found

        return apply


def _laplacian(wet: Pairs, is_free: np.ndarray) -> sparse.csr_array:
    weights = sparse.coo_array((wet.face / wet.distance, (wet.first, wet.second)), shape=(len(is_free),) * 2).tocsr()
    weights = weights + weights.T
    return (sparse.diags_array(weights.sum(axis=1)) - weights).tocsr()[is_free][:, is_free]


def _conjugate_gradients(matrix: sparse.csr_array, source: np.ndarray, nearly: Solver) -> np.ndarray | None:
    """SciPy's takes its products from BLAS, whose threads would fight dask's."""
    found, residual, way = np.zeros(source.size), source, nearly(source)
    size, correction = (residual * way).sum(), way
    for _ in range(_MOST_STEPS):
        if abs(correction).max() <= _TOLERANCE:
            return found + correction
        image = matrix @ way
        length = size / (way * image).sum()
        found, residual = found + length * way, residual - length * image
        correction, before = nearly(residual), size
        size = (residual * correction).sum()
        way = correction + size / before * way
    return None
