"""The best plan's fleet with one item left out or made cheaper: the trials that Why makes."""

from collections.abc import Iterator

from machsel.solver.auto.mixes import StationMixes
from machsel.solver.auto.trials import Mixes, Trial, Trials
from machsel.solver.board import Board
from machsel.solver.instance import Schedule

# In brief searches. It takes that to make up for the work that the best plan has had.
EFFORT_WITH_FEES = 3


class Trims:
    """Shared by all threads, so that they divide the trials."""

    def __init__(self, board: Board, stations: list[StationMixes]) -> None:
        self._board, self._stations = board, stations
        self._tried: set[Mixes] = set()
        # The last plan that had no trim left to try.
        self._lean: Schedule | None = None

    def forget(self) -> None:
        """A trim that failed may do well from the better schedules found since."""
        self._tried, self._lean = set(), None

    def try_one(self, trials: Trials) -> Trial | None:
        """The one that promises most, or None if all have been tried."""
        plan = self._board.best
        if plan is None or plan is self._lean:
            return None
        best = trials.recall(plan)
        untried = (pair for pair in self._of(best, trials) if pair[1] not in self._tried)
        if not (chosen := min(untried, key=lambda pair: pair[0], default=None)):
            self._lean = plan
            return None
        self._tried.add(chosen[1])
        trials.start_from(best, chosen[1])
        if self._board.instance.fees:
            return trials.sample(EFFORT_WITH_FEES)
        return trials.race(trials.score(best))[0]

    def _of(self, best: Trial, trials: Trials) -> Iterator[tuple[float, Mixes]]:
        """Each with its likely change of score."""
        for place, (station, old) in enumerate(zip(self._stations, best.mixes, strict=True)):
            for new in station.trims(old):
                change = new.cost - old.cost + trials.tick_price * (new.delay - old.delay)
                yield change, (*best.mixes[:place], new, *best.mixes[place + 1 :])
