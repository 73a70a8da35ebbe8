"""A walk over fleets that has no deadline: each fleet is judged by the curve where it lands."""

import math
from random import Random

from machsel.solver.auto.forecast import Forecast
from machsel.solver.auto.long_search import Pace
from machsel.solver.auto.mixes import StationMixes
from machsel.solver.auto.trials import Trial, Trials
from machsel.solver.curve.bands import Band, Bands
from machsel.solver.curve.boards import Feeder
from machsel.solver.curve.frontier import Point
from machsel.solver.kernel.shop import Shop
from machsel.solver.scheduler import Scheduler

STEPS = 8
# The temperature, as a share of what a station costs on average.
HEAT = 0.05
# The shares of steps that change every station, and that search the present fleet further.
REBALANCE_SHARE, STAY_SHARE = 0.35, 0.06
# A change at more stations than this upsets the schedule, so its races gain more.
FEW_STATIONS = 3
LEVELS = 6
HOPE = 0.8
# The shares of the whole budget for one walk and for one trial.
WALK_SHARE, TRIAL_SHARE = 0.01, 0.002
# The curve is read a little after a finish, so that winning a single tick counts for little.
AHEAD = (1.003, 1.015)
# The shares of the whole budget for long searches, most of them late, and for one of them.
LONG_SEARCHES, LONG_SHARE = 0.35, 0.0015
# Its iterations: at first and at least; and at most, for each operation.
COMBING, MOST_COMBING = (1000, 100), 30
TILTS = 3


class OpenTrials(Trials):
    """A trial's score is its cost less the curve's at its finish: below 0, it is a new point."""

    def __init__(self, scheduler: Scheduler, stations: list[StationMixes], board: Feeder) -> None:
        super().__init__(scheduler, stations)
        self._whole, self._frontier = board.whole, board.frontier

    @property
    def _finish(self) -> float:
        return self._scheduler.makespan

    def lateness_cost(self, makespan: float) -> float:
        frontier = self._frontier
        points = (frontier.cheapest_by(int(frontier.stretched(makespan, by))) for by in AHEAD)
        soonest_of_all = frontier.points[0].cost * 1.02
        return -sum(point.cost if point else soonest_of_all for point in points) / len(AHEAD)

    def race_the_curve(self, threshold: float, gains: list[float]) -> tuple[Trial, float]:
        """As `race`. It updates `gains`, the share of the span that each level has gained."""
        scheduler, until, hope = self._scheduler, self._whole.spent + TRIAL_SHARE, 0.0
        padding = self._instance.padding
        for level in range(LEVELS):
            before = max(1, scheduler.makespan - padding)
            if not scheduler.refine(self._effort << max(0, level - 1)):
                break
            span = scheduler.makespan - padding
            gains[level] += (1 - span / before - gains[level]) / 20
            hope = sum(gains[level + 1 :]) * span
            at_best = self._cost + self.lateness_cost(scheduler.makespan - HOPE * hope)
            if at_best > threshold or self._whole.spent > until:
                break
        return self.result(), hope


class Explorer:
    """One thread's walks."""

    def __init__(self, board: Feeder, shop: Shop, bands: Bands, random: Random) -> None:
        self._board, self._bands, self._random = board, bands, random
        self._scheduler = Scheduler(board, shop, str(random.random()))
        self._combing = Pace(board.whole, *COMBING, MOST_COMBING * board.instance.size)
        self._searched_long = 0.0
        self._forecasts: dict[Band, Forecast] = {}
        self._gains = {many: [0.02 / (1 + n) for n in range(LEVELS)] for many in (False, True)}

    def walk_from(self, point: Point) -> None:
        board, random = self._board, self._random
        # A band leaves out mixes too slow for its deadline, and the walk may drift later.
        band = self._bands.around(board.frontier.stretched(point.mark, 1.05))
        if band not in self._forecasts:
            self._forecasts[band] = Forecast(band.instance, band.stations, random)
        forecast, trials = self._forecasts[band], OpenTrials(self._scheduler, band.stations, board)
        money = point.cost + board.frontier.points[0].cost / 10 + 1
        temperature = HEAT * money / len(band.stations)
        trials.tick_price = (point.cost + 1) / board.frontier.span(point.mark)
        current, until = trials.recall(point.schedule), board.whole.spent + WALK_SHARE
        if self._searched_long < LONG_SEARCHES * board.whole.spent**1.5:
            self._search_long()
            current = trials.result()
        for _ in range(STEPS):
            if board.done or board.whole.spent > until:
                return
            threshold = trials.score(current) - temperature * math.log(1 - random.random())
            mixes, draw = current.mixes, random.random()
            if draw < REBALANCE_SHARE:
                mixes = forecast.rebalanced(current, trials.tick_price)
            elif draw < 1 - STAY_SHARE:
                mixes = forecast.propose(current, trials.lateness_cost, temperature / 2)
            many = len(set(mixes) - set(current.mixes)) > FEW_STATIONS
            trials.start_from(current, mixes, packing=2 if many else 0)
            trial, unfinished = trials.race_the_curve(threshold, self._gains[many])
            forecast.learn(current, trial, unfinished, on_time=False)
            if trials.score(trial) <= threshold:
                current = trial

    def _search_long(self) -> None:
        """A point that moves left also gives every walk from it a better start."""
        whole, iterations = self._board.whole, self._combing.iterations
        began = whole.spent
        self._scheduler.tilt(TILTS)
        self._scheduler.comb(iterations)
        self._scheduler.search(iterations // 3)
        self._combing.learn(iterations, began, LONG_SHARE)
        self._searched_long += whole.spent - began
