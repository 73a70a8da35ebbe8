import numpy as np
from numpy.typing import NDArray

from machsel.solver.instance import Ints

_Floats = NDArray[np.float64]

class Routes:
    def __init__(
        self,
        steps: Ints,
        inputs: Ints,
        choices: Ints,
        ready: Ints,
        end: Ints,
        widths: Ints,
        fees: _Floats,
        escapes: _Floats,
        cell: int,
    ) -> None: ...
    def cheapest(self, prices: _Floats, charges: _Floats) -> tuple[float, _Floats, _Floats]: ...
