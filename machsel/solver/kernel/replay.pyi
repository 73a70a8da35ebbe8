import numpy as np
from numpy.typing import NDArray

class Replay:
    def __init__(
        self,
        order: NDArray[np.int64],
        job_before: NDArray[np.int64],
        machine_before: NDArray[np.int64],
        station: NDArray[np.int64],
        earliest: NDArray[np.float64],
        duration: NDArray[np.float64],
        spread: NDArray[np.float64],
    ) -> None: ...
    def run(
        self, seed: int, first: int, count: int
    ) -> tuple[NDArray[np.float64], NDArray[np.int64], NDArray[np.int64]]: ...
