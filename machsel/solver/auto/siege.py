"""Much of the time for one fleet, where little else is left to gain.

With fees that is the best plan's fleet. Under hard dates it is the one behind the bound, once the
best plan is nearly as cheap: it could not be refuted, and to be on time with it ends the solve.
"""

from collections.abc import Callable
from random import Random

from machsel.solver.auto.population import Population
from machsel.solver.auto.trials import Trial, Trials
from machsel.solver.board import Board
from machsel.solver.instance import Fleet
from machsel.solver.scheduler import Scheduler

# As a share of the best plan's cost.
NEAR = 0.02
# With fees: from this share of the budget on, and if they are at least this share of the cost.
START, LEAST_FEES = 0.25, 0.15
# Larger shops have no time for enough children.
MOST_OPERATIONS = 600


class Siege:
    """Shared by all threads. `cheapest` gives the bound's fleet."""

    def __init__(self, board: Board, cheapest: Callable[[], Fleet]) -> None:
        self._board, self._instance, self._cheapest = board, board.instance, cheapest
        self._populations: dict[Fleet, Population] = {}

    def breed(self, scheduler: Scheduler, trials: Trials) -> Trial | None:
        if self._instance.size > MOST_OPERATIONS:
            return None
        if not (target := self._fleet_with_fees() or self._unrefuted_fleet()):
            return None
        fleet = trials.fleet_of(trials.mixes_of(target))
        if fleet not in self._populations:
            self._populations[fleet] = Population(self._instance, None, fleet, self._board.spent)
        self._populations[fleet].breed(scheduler, self._instance.deadline)
        return trials.recall(scheduler.best())

    def start_afresh(self, trials: Trials, random: Random) -> Trial | None:
        """Where stations are nearly full, one long search does more than many children."""
        if not (fleet := self._unrefuted_fleet()):
            return None
        trials.start_afresh(trials.mixes_of(fleet), 2 * random.random())
        return trials.exhaust()

    def _fleet_with_fees(self) -> Fleet | None:
        instance, best = self._instance, self._board.best
        if best is None or not instance.fees or self._board.spent < START:
            return None
        matter = instance.fees_for(best.end) > LEAST_FEES * (self._board.value or 0)
        return best.fleet(len(instance.models)) if matter else None

    def _unrefuted_fleet(self) -> Fleet | None:
        instance, cost = self._instance, self._board.value
        if cost is None or not instance.strict or instance.has_running_costs:
            return None
        if self._board.bound < (1 - NEAR) * cost:
            return None
        return fleet if instance.fleet_price(fleet := self._cheapest()) < cost else None
