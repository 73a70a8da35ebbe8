"""The search for Lagrangian weights. Any weights give a true bound, so it may be inexact."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
# A concave function's value at some weights, and a slope there.
Oracle = Callable[[Floats], tuple[float, Floats]]
# Rounding moves a sum of a few 100,000 positive terms by less than this share of it. Every
# inexact comparison gives that much away, in the plan's favour.
MARGIN = 1e-10
_REACH = 16.0
_CLOSE = 1e-6
_TOLERANCE = 1e-9


def maximise(oracle: Oracle, start: Floats, rounds: int, enough: float = np.inf) -> float:
    """The highest value met by cutting planes around `start`, or which side of `enough` it is."""
    best, slope = oracle(start)
    scale = max(abs(best), float(np.abs(slope) @ start))
    if best > enough or not rounds or not scale:
        return best
    planes = _Planes(best / scale, slope * start / scale, rounds)
    centre = np.ones(len(start))
    for turn in range(rounds):
        ceiling, peak = planes.peak()
        if ceiling <= best / scale + _CLOSE or ceiling * scale <= enough < np.inf:
            break
        # Plain cutting planes jump from corner to corner; staying near the best point is faster.
        point = peak if turn % 3 == 2 else centre + (peak - centre) / len(start) / 2
        value, slope = oracle(point * start)
        if value > best:
            best, centre = value, point
        if best > enough:
            break
        planes.add(value / scale, slope * start / scale, point)
    return best


class _Planes:
    """The highest point under some planes, within a box: a simplex method on the dual program."""

    def __init__(self, value: float, slope: Floats, more: int) -> None:
        size = len(slope)
        self._columns = np.zeros((2 * size + 1 + more, size + 1))
        self._columns[: 2 * size, :size] = np.vstack((np.eye(size), -np.eye(size)))
        self._costs = np.zeros(len(self._columns))
        self._costs[:size] = _REACH
        self._count = 2 * size
        self.add(value, slope, np.ones(size))
        self._basis = np.append(np.arange(size) + size * (slope < 0), 2 * size)
        self._inverse = np.linalg.inv(self._columns[self._basis].T)

    def add(self, value: float, slope: Floats, point: Floats) -> None:
        self._columns[self._count, :-1] = -slope
        self._columns[self._count, -1] = 1
        self._costs[self._count] = value - slope @ point
        self._count += 1

    def peak(self) -> tuple[float, Floats]:
        columns, costs = self._columns[: self._count], self._costs[: self._count]
        for _ in range(3 * len(self._basis)):
            duals = costs[self._basis] @ self._inverse
            reduced = costs - columns @ duals
            entering = reduced.argmin()
            if reduced[entering] > -_TOLERANCE:
                break
            direction = self._inverse @ columns[entering]
            rows = (direction > _TOLERANCE).nonzero()[0]
            if not len(rows):
                break
            leaving = rows[(self._inverse[rows, -1] / direction[rows]).argmin()]
            pivot = self._inverse[leaving] / direction[leaving]
            self._inverse -= direction[:, None] * pivot
            self._inverse[leaving] = pivot
            self._basis[leaving] = entering
        return float(duals[-1]), np.minimum(np.maximum(duals[:-1], 0), _REACH)
