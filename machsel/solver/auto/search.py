"""How `auto` spends its threads."""

from collections.abc import Callable, Iterator
from functools import partial

from machsel.solver.auto.below import from_below
from machsel.solver.auto.fleet import FleetSearch
from machsel.solver.auto.mixes import StationMixes, station_mixes
from machsel.solver.auto.opening import open_with_margins, suits_opening
from machsel.solver.auto.patterns import PatternSearch, rival_patterns
from machsel.solver.auto.population import Population
from machsel.solver.auto.proof import Prover
from machsel.solver.auto.shortlist import Shortlist
from machsel.solver.auto.trims import Trims
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation
from machsel.solver.crew import together
from machsel.solver.instance import Schedule
from machsel.solver.scheduler import Scheduler

# With due dates and no plan by this share of the budget, the rest is left for the least late one.
GIVING_UP = 0.9
# The shares of a thread's time that the walk leaves to the other ways. The first two also get a
# head start, and the shortlist gets more where fees can always fall further.
TRIMS_SHARE, BELOW_SHARE, HEAD_START = 0.03, 0.08, 0.04
SHORTLIST_SHARE, WITH_FEES_SHARE = 0.2, 0.3
# Where the bound lies far below, so do its fleets. Each that is no gain takes from their share.
BELOW_FADING = 0.93
# A step of the walk that saves this share earns it so many more, which the others wait for.
STRIDE, STREAK = 0.01, 6
# From this share of the budget on, the best plan's trims come first, and then the shortlist.
ENDGAME = 0.85


class Auto:
    """It starts from the fleet behind the bound or from `start`, whichever promises more.

    If told to `resume`, it goes straight on from the board's plan.
    """

    def __init__(
        self,
        board: Board,
        relaxation: Relaxation,
        start: Schedule | None = None,
        resume: bool = False,
        stations: list[StationMixes] | None = None,
    ) -> None:
        self._board, self._relaxation, self._resume = board, relaxation, resume
        self._instance, self._start = board.instance, start
        self._population = Population(board.instance, start)
        self._stations = stations or station_mixes(board.instance)
        self._shortlist, self._trims = Shortlist(board), Trims(board, self._stations)

    def run(
        self,
        crew: list[Scheduler],
        enough: Callable[[], bool] = lambda: False,
        prover: Prover | None = None,
    ) -> None:
        """Search until the board is done or there is `enough`. The last thread also proves."""

        def work(scheduler: Scheduler) -> None:
            if scheduler is crew[0] and suits_opening(self._instance):
                open_with_margins(scheduler)
            if scheduler is crew[0] and self._board.best is None:
                self._population.sketch(scheduler)
            if prover and scheduler is crew[-1]:
                prover.open()
            for _ in self._steps(scheduler):
                if prover and scheduler is crew[-1]:
                    prover.take_turn()
                if self._board.done or enough():
                    return

        together(self._board, [partial(work, scheduler) for scheduler in crew])

    def _steps(self, scheduler: Scheduler) -> Iterator[None]:
        board, instance = self._board, self._instance
        if instance.objective == "makespan":
            yield from self._hasten(scheduler, lambda: board.bound)
        choice = instance.pools or any(model.outside for model in instance.models)
        while instance.fees and not choice and not instance.fleet_price(instance.whole_catalog):
            # Nothing is for sale, so only the schedule is left to choose.
            self._population.breed(scheduler, instance.deadline)
            yield
        best = board.best if self._resume else None
        fleet = best.fleet(len(instance.models)) if best else self._relaxation.fleet
        fleets = FleetSearch(scheduler, self._stations, fleet, self._resume)
        yield
        if not self._resume:
            fleets.bisect()
        if self._start:
            fleets.consider(self._start)
        while fleets.ascend():
            yield
        if board.best is None:
            # No fleet on the way up was on time, so put all effort into the largest.
            for _ in self._hasten(scheduler, lambda: instance.deadline):
                if board.best is not None:
                    break
                if instance.limit is not None and board.spent > GIVING_UP:
                    board.finished.set()
                yield
            fleets.return_to_best()
        yield from self._improve(scheduler, fleets)

    def _hasten(self, scheduler: Scheduler, target: Callable[[], int]) -> Iterator[None]:
        """On every machine. If there are shifts to choose, those get half of the time."""
        board, choices = self._board, rival_patterns(self._instance)
        patterns = PatternSearch(scheduler, choices)
        while True:
            began = board.iterations
            self._population.breed(scheduler, target())
            until = 2 * board.iterations - began
            yield
            while choices and board.iterations < until:
                patterns.step(target())
                yield

    def _improve(self, scheduler: Scheduler, fleets: FleetSearch) -> Iterator[None]:
        """Each way gets a trial whenever it is behind with its share of the time."""
        board, trials, began = self._board, fleets.trials, self._board.spent
        below = from_below(scheduler, trials, fleets.forecast, lambda: self._relaxation.fleet)
        trim = partial(self._trims.try_one, trials)
        rise = partial(next, below)
        revisit = partial(self._shortlist.revisit, trials, scheduler.random)
        revisiting = WITH_FEES_SHARE if self._instance.fees else SHORTLIST_SHARE
        shares = {rise: BELOW_SHARE, trim: TRIMS_SHARE, revisit: revisiting}
        used = {rise: 0 if self._resume else -HEAD_START, trim: -HEAD_START, revisit: 0}
        streak = 0
        while True:
            spent, before = board.spent, board.value
            if spent > ENDGAME and rise in shares:
                self._trims.forget()
                shares = {trim: 2, revisit: 2 if self._instance.fees else 2 * revisiting}
                began, used = spent, dict.fromkeys(shares, 0)
            for way, share in shares.items():
                if streak <= 0 and used[way] < share * (spent - began) and (trial := way()):
                    used[way] += board.spent - spent
                    if not fleets.adopt(trial) and way is rise:
                        shares[rise] *= BELOW_FADING
                    break
            else:
                trial = fleets.step()
                strode = before and trials.score(trial) < before * (1 - STRIDE) and board.value != before
                streak = STREAK if strode else streak - 1
            self._shortlist.note(trial)
            yield
