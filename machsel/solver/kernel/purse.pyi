import numpy as np
from numpy.typing import NDArray

from machsel.solver.kernel.crowding import Crowding
from machsel.solver.kernel.windows import Windows
from machsel.solver.open_time import Ints

_Floats = NDArray[np.float64]

class Purse:
    def __init__(self, windows: Windows, crowding: Crowding, shares: _Floats) -> None: ...
    def offer(self, extra: Ints, mixes: Ints, weights: _Floats, rates: _Floats) -> None: ...
