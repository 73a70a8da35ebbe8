import numpy as np
from numpy.typing import NDArray

from machsel.solver.kernel.buyers import Buyers
from machsel.solver.kernel.routes import Routes

_Floats = NDArray[np.float64]

class Auction:
    def __init__(
        self,
        routes: Routes,
        buyers: Buyers,
        lengths: _Floats,
        charges: _Floats,
        scale: _Floats,
        money: float,
        margin: float,
    ) -> None: ...
    @property
    def work(self) -> int: ...
    def open(self, prices: _Floats, tolls: _Floats, floors: _Floats, blend: _Floats) -> None: ...
    def run(self, steps: _Floats, ceiling: float) -> None: ...
