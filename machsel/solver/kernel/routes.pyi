import numpy as np
from numpy.typing import NDArray

class Routes:
    def __init__(
        self,
        steps: NDArray[np.int64],
        inputs: NDArray[np.int64],
        choices: NDArray[np.int64],
        ready: NDArray[np.int64],
        end: NDArray[np.int64],
        widths: NDArray[np.int64],
        fees: NDArray[np.float64],
        escapes: NDArray[np.float64],
        cell: int,
        buckets: int,
    ) -> None: ...
