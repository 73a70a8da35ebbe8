"""What the threads of one solve share: the best schedule, the bound, and when to stop."""

import math
import threading
import time

from machsel.solver.instance import Instance, Schedule


class Board:
    """`bound` is a proven lower bound on the objective; `infeasible` is proven too."""

    # Whether schedules that cannot be the best plan should be offered too.
    wants_all = False

    def __init__(
        self,
        instance: Instance,
        seconds: float = math.inf,
        iterations: int | None = None,
        began: float | None = None,
    ) -> None:
        self.instance = instance
        self.seconds = seconds
        self.iteration_limit = iterations
        self.iterations = 0
        self.best: Schedule | None = None
        self.value: int | None = None
        self.soonest: int | None = None
        # With due dates and no plan: the schedule that misses them by least.
        self.closest: Schedule | None = None
        self.bound = 0
        self.infeasible = False
        self.stop_on_proof = True
        # The share of the budget that is held back for later, once there is a plan.
        self.reserve = 0.0
        self.finished = threading.Event()
        self._began = time.monotonic() if began is None else began
        self._lock = threading.Lock()

    def offer(self, schedule: Schedule) -> None:
        """Keep a schedule if it is the best so far. Of two equals, the sooner is better."""
        value = self.instance.value(schedule)
        with self._lock:
            if self.soonest is None or schedule.makespan < self.soonest:
                self.soonest = schedule.makespan
            if value is None:
                if self.best is None and self.instance.limit is not None:
                    rivals = filter(None, (self.closest, schedule))
                    self.closest = min(rivals, key=self.instance.overrun)
                return
            if (
                self.best is None
                or self.value is None
                or (value, schedule.makespan) < (self.value, self.best.makespan)
            ):
                self.best, self.value = schedule, value
            self._finish_if_proven()

    def is_matched_by(self, schedule: Schedule) -> bool:
        """Whether the schedule is a plan, and no dearer than the best."""
        value = self.instance.value(schedule)
        return value is not None and (self.value is None or value <= self.value)

    def settle(self, schedule: Schedule) -> None:
        """Prefer this schedule to one that is as cheap. No other thread may be searching."""
        if self.is_matched_by(schedule):
            self.best, self.value = schedule, self.instance.value(schedule)

    def raise_bound(self, bound: int) -> None:
        with self._lock:
            self.bound = max(self.bound, bound)
            self._finish_if_proven()

    def prove_infeasible(self) -> None:
        self.infeasible = True
        self.finished.set()

    def count(self, iterations: int) -> None:
        with self._lock:
            self.iterations += iterations

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._began

    @property
    def spent(self) -> float:
        """The share of the budget that is used, from 0 to 1.

        Under an iteration limit it ignores the clock until time is up, so that a run repeats.
        """
        usable = 1 - self.reserve * (self.best is not None)
        by_clock = self.elapsed / self.seconds / usable
        if self.iteration_limit is None or by_clock >= 1:
            return min(1.0, by_clock)
        return min(1.0, self.iterations / self.iteration_limit / usable)

    @property
    def proven(self) -> bool:
        return self.value is not None and self.value <= self.bound

    @property
    def done(self) -> bool:
        return self.finished.is_set() or self.spent >= 1

    def _finish_if_proven(self) -> None:
        if self.stop_on_proof and self.proven:
            self.finished.set()
