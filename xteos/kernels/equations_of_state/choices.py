"""The equations of state, by the name that `eos=` takes."""

from collections.abc import Mapping

from xteos.kernels.equations_of_state.eos_48 import Rational48
from xteos.kernels.equations_of_state.eos_75 import Polynomial75
from xteos.kernels.equations_of_state.eos_exact import Exact
from xteos.kernels.equations_of_state.state import State

EQUATIONS_OF_STATE: Mapping[str, type[State]] = {"75-term": Polynomial75, "48-term": Rational48, "exact": Exact}
DEFAULT_EOS = next(iter(EQUATIONS_OF_STATE))
