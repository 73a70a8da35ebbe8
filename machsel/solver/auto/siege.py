"""A whole population of schedules for one fleet, where little else is left to gain.

With fees that is the best plan's fleet. Under hard dates it is the one behind the bound, once the
best plan is nearly as cheap: it could not be refuted, and to be on time with it ends the solve.
"""

from collections.abc import Callable

from machsel.solver.auto.population import Population
from machsel.solver.auto.trials import Trial, Trials
from machsel.solver.board import Board
from machsel.solver.instance import Fleet
from machsel.solver.scheduler import Scheduler

# As a share of the best plan's cost.
NEAR = 0.01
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
        if not (target := self._target()):
            return None
        fleet = trials.fleet_of(trials.mixes_of(target))
        if fleet not in self._populations:
            self._populations[fleet] = Population(self._instance, None, fleet, self._board.spent)
        self._populations[fleet].breed(scheduler, self._instance.deadline)
        return trials.recall(scheduler.best())

    def _target(self) -> Fleet | None:
        board, instance, best, cost = (
            self._board,
            self._instance,
            self._board.best,
            self._board.value,
        )
        if best is None or cost is None or instance.size > MOST_OPERATIONS:
            return None
        if instance.fees:
            due = board.spent > START and instance.fees_for(best.end) > LEAST_FEES * cost
            return best.fleet(len(instance.models)) if due else None
        if not instance.strict or instance.has_running_costs or board.bound < (1 - NEAR) * cost:
            return None
        return fleet if instance.fleet_price(fleet := self._cheapest()) < cost else None
