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
from machsel.solver.auto.siege import Siege
from machsel.solver.auto.trims import Trims
from machsel.solver.auto.turns import Way, take_turn
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation
from machsel.solver.crew import together
from machsel.solver.instance import Schedule
from machsel.solver.scheduler import Scheduler

# With due dates and no plan by this share of the budget, the rest is left for the least late one.
GIVING_UP = 0.9
# The shares of a thread's time.
WALK_SHARE, BELOW_SHARE, SHORTLIST_SHARE, TRIMS_SHARE = 0.63, 0.07, 0.25, 0.05
# Beside those, for each of its two ways while that has anything to do.
SIEGE_SHARE = 0.5
HEAD_START = 0.04
# Where the bound lies far below, so do its fleets. Each that is no gain takes from their share.
BELOW_FADING = 0.93
# From this share of the budget on, the best plan's trims come first, and then the shortlist.
ENDGAME = 0.78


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
        self._siege = Siege(board, lambda: relaxation.fleet)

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
        """The walk takes turns with the ways that give a few fleets more effort."""
        board, trials, fees = self._board, fleets.trials, bool(self._instance.fees)
        ascents = from_below(scheduler, trials, fleets.forecast, lambda: self._relaxation.fleet)
        below = Way(partial(next, ascents), BELOW_SHARE, 0 if self._resume else HEAD_START)
        walk = Way(fleets.step, WALK_SHARE, HEAD_START / 2)
        trims = Way(partial(self._trims.try_one, trials), TRIMS_SHARE, HEAD_START / 2)
        shortlist = Way(partial(self._shortlist.revisit, trials, scheduler.random), SHORTLIST_SHARE)
        siege = Way(partial(self._siege.breed, scheduler, trials), SIEGE_SHARE)
        storm = Way(partial(self._siege.start_afresh, trials, scheduler.random), SIEGE_SHARE)
        ways = [below, trims, walk, shortlist, siege, storm]
        while True:
            if board.spent > ENDGAME and below in ways:
                ways.remove(below)
                self._trims.forget()
                trims.share, trims.owed = 2, walk.owed + HEAD_START
                for each in shortlist, siege, storm:
                    each.share *= 10 if fees else 2
            way, trial = take_turn(board, ways)
            self._shortlist.note(trial)
            if way is not walk and not fleets.adopt(trial) and way is below:
                below.share *= BELOW_FADING
            yield
