"""A calendar in ticks. Its methods take single ticks and arrays alike."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ints = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class OpenTime:
    """Open from each of `opens` up to its `closes`.

    The last stretch is endless and only stands for "too late": any work can end before it begins.
    """

    opens: Ints
    closes: Ints

    @cached_property
    def before(self) -> Ints:
        """The open ticks before each stretch."""
        lengths = self.closes - self.opens
        return np.asarray(np.cumsum(lengths) - lengths)

    @property
    def last(self) -> int:
        """Up to this tick the stretches are real."""
        return int(self.opens[-1])

    def worked(self, tick: ArrayLike) -> Ints:
        """The open ticks from 0 to that one."""
        index = np.maximum(0, np.searchsorted(self.opens, tick, "right") - 1)
        inside = np.clip(tick, self.opens[index], self.closes[index]) - self.opens[index]
        return np.asarray(self.before[index] + inside)

    def worked_by(self, tick: int) -> int:
        """`worked` for a single tick, where arrays are many times slower."""
        opens, closes, before = self._lists
        index = max(0, bisect_right(opens, tick) - 1)
        return before[index] + max(0, min(tick, closes[index]) - opens[index])

    @cached_property
    def _lists(self) -> tuple[list[int], list[int], list[int]]:
        return self.opens.tolist(), self.closes.tolist(), self.before.tolist()

    def after(self, tick: ArrayLike, work: ArrayLike) -> Ints:
        """The first tick by which `work` more open ticks have passed."""
        total = self.worked(tick) + np.asarray(work)
        index = np.maximum(0, np.searchsorted(self.before, total, "left") - 1)
        return np.where(np.asarray(work) > 0, self.opens[index] + total - self.before[index], tick)

    def resumes(self, ticks: ArrayLike) -> Ints:
        """The last tick that has so many open ones before it."""
        index = np.maximum(0, np.searchsorted(self.before, ticks, "right") - 1)
        return np.asarray(self.opens[index] + np.asarray(ticks) - self.before[index])

    def latest_start(self, end: ArrayLike, work: ArrayLike) -> Ints:
        """The last tick from which `work` is done by `end`; below 0 if there is none."""
        left = self.worked(end) - np.asarray(work)
        start = np.where(left < 0, left, self.resumes(left))
        return np.where(np.asarray(work) > 0, start, end)


ALWAYS = OpenTime(np.zeros(1, np.int64), np.full(1, 2**62, np.int64))
