from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from machsel.solver.instance import Ints
from machsel.solver.open_time import OpenTime
from machsel.solver.precedence import Precedence

AFTER_HOURS: float

class Replay:
    def __init__(
        self,
        arcs: Precedence,
        station: Ints,
        earliest: NDArray[np.float64],
        duration: NDArray[np.float64],
        spread: NDArray[np.float64],
        orders: tuple[Ints, Ints, NDArray[np.float64]],
        by_lateness: bool,
        hours: Sequence[OpenTime],
        calendar: Ints,
    ) -> None: ...
    def run(
        self, seed: int, first: int, count: int
    ) -> tuple[NDArray[np.float64], int, Ints, Ints, Ints]: ...
