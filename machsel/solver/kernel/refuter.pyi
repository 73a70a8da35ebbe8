import numpy as np
from numpy.typing import NDArray

from machsel.solver.kernel.purse import Purse
from machsel.solver.kernel.windows import Windows
from machsel.solver.open_time import Ints

class Refuter:
    stuck: bool
    def __init__(self, windows: Windows, purse: Purse, lengths: NDArray[np.float64]) -> None: ...
    @property
    def cheapest(self) -> list[int] | None: ...
    def begin(self, counts: Ints, budget: int, refuted: int, patience: int) -> None: ...
    def run(self, work: int) -> bool: ...
