"""How to run a solve, and what it reports while it runs."""

import math
import os
from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from machsel.model.plan import Method, Objective, Plan, WalkStep
from machsel.text import tr

DEFAULT_SECONDS = 10.0
MOST_THREADS = 256


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """With neither `time_limit` (seconds) nor `iterations`, the limit is ten seconds.

    `threads=None` uses every core. `iterations` with one thread repeats exactly for a seed.
    A search that is made only for its cost does without the `polish` of slack and waiting.
    """

    method: Method = "auto"
    objective: Objective = "cost"
    time_limit: float | None = None
    iterations: int | None = None
    seed: int = 1
    threads: int | None = None
    polish: bool = True

    def __post_init__(self) -> None:
        if self.method not in get_args(Method):
            raise ValueError(tr("the method must be auto, climb, hiker or exact"))
        if self.objective not in get_args(Objective):
            raise ValueError(tr("the objective must be cost or makespan"))
        if self.time_limit is not None and not 0 < self.time_limit < math.inf:
            raise ValueError(tr("the time limit must be a number of seconds above 0"))
        if self.iterations is not None and self.iterations < 1:
            raise ValueError(tr("the number of iterations must be at least 1"))
        if self.threads is not None and not 1 <= self.threads <= MOST_THREADS:
            raise ValueError(tr("the number of threads must be from 1 to {n}", n=MOST_THREADS))

    @property
    def seconds(self) -> float:
        """The time limit in force, which is infinite when only iterations are limited."""
        if self.time_limit is not None:
            return self.time_limit
        return DEFAULT_SECONDS if self.iterations is None else math.inf

    @property
    def uses_shelf(self) -> bool:
        """The published walks always start from the cheapest set, as their paper has it."""
        return self.objective != "cost" or self.method not in ("climb", "hiker")

    @property
    def thread_count(self) -> int:
        if self.threads is not None:
            return self.threads
        usable = getattr(os, "sched_getaffinity", None)
        return min(MOST_THREADS, len(usable(0)) if usable else os.cpu_count() or 1)


@dataclass(frozen=True, slots=True)
class Progress:
    """Sent a few times a second, on the thread that called `solve`.

    `plan` is the best checked plan so far, and stays the same object until a better one is sent.
    """

    elapsed: float
    iterations: int
    lower_bound: Decimal | None
    plan: Plan | None
    walk: tuple[WalkStep, ...] = ()
