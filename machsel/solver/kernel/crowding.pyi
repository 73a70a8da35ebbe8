import numpy as np
from numpy.typing import NDArray

from machsel.solver.kernel.windows import Windows
from machsel.solver.open_time import Ints

class Crowding:
    def __init__(
        self,
        windows: Windows,
        operations: Ints,
        first_row: Ints,
        columns: Ints,
        family: Ints,
        entering: NDArray[np.float64],
        edges: int,
    ) -> None: ...
