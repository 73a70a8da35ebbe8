"""A whole population for the fleet behind the bound, once the best plan is nearly as cheap.

The bound could not refute that fleet, and a schedule that is on time would end the solve.
"""

from collections.abc import Callable

from machsel.solver.auto.population import Population
from machsel.solver.auto.trials import Trial, Trials
from machsel.solver.instance import Fleet
from machsel.solver.scheduler import Scheduler

# As a share of the best plan's cost.
NEAR = 0.01
# Larger shops have no time for enough children.
MOST_OPERATIONS = 600


class Siege:
    """Shared by all threads. `cheapest` gives the bound's fleet."""

    def __init__(self, cheapest: Callable[[], Fleet]) -> None:
        self._cheapest = cheapest
        self._populations: dict[Fleet, Population] = {}

    def breed(self, scheduler: Scheduler, trials: Trials) -> Trial | None:
        board, instance = scheduler.board, scheduler.instance
        if not instance.strict or instance.has_running_costs or instance.size > MOST_OPERATIONS:
            return None
        if board.value is None or board.bound < (1 - NEAR) * board.value:
            return None
        fleet = trials.fleet_of(trials.mixes_of(self._cheapest()))
        if instance.fleet_price(fleet) >= board.value:
            return None
        if fleet not in self._populations:
            self._populations[fleet] = Population(instance, None, fleet, board.spent)
        self._populations[fleet].breed(scheduler, instance.deadline)
        return trials.recall(scheduler.best())
