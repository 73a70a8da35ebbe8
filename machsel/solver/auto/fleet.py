"""Simulated annealing over fleets, each judged by a brief search from its neighbour's schedule."""

import math

from machsel.solver.auto.forecast import Forecast
from machsel.solver.auto.mixes import StationMixes
from machsel.solver.auto.trials import Mixes, Trial, Trials
from machsel.solver.instance import Fleet, Schedule
from machsel.solver.scheduler import Scheduler

# Temperatures at the start and at the end, as shares of what a station costs on average.
HOT, COLD = 0.12, 0.035
# The budget falls into phases. Each has its own heat, and may go back to the best plan.
PHASES = 12
# The share of steps that search the present fleet further.
STAY_SHARE = 0.07
# The share of steps that change every station: after one that won, and at least.
LEAP_SHARE, LEAST_LEAP_SHARE = 0.5, 0.01
# A late fleet that saves this share, its lateness paid for, shows that lateness is too cheap.
BARGAIN = 0.04
# Bisection is for a start that lacks at least this many units at each station.
UNITS_OFF = 1.5
BISECTIONS = 6


class FleetSearch:
    """One thread's walk. It starts from the best plan if told to `resume`, else from `fleet`."""

    def __init__(
        self, scheduler: Scheduler, stations: list[StationMixes], fleet: Fleet, resume: bool
    ) -> None:
        self._board, self._instance = board, instance = scheduler.board, scheduler.instance
        self._random, self._stations = scheduler.random, stations
        self.trials = trials = Trials(scheduler, stations)
        self.forecast = Forecast(instance, stations, self._random)
        mixes = trials.mixes_of(fleet)
        full = tuple(mix for station in stations if (mix := station.loaded_to(1)))
        if len(full) == len(stations) and _cost(full) * 2 < _cost(mixes) and not resume:
            # With a large catalog the bound may not have come as far as a sensible fleet.
            mixes = full
        scale = _cost(mixes) or max(m.price for m in instance.models) or 1
        self._station_cost = self._least_station_cost = scale / len(stations)
        # As if one percent more time were worth one percent of the money.
        trials.tick_price = self._fair_price = scale / instance.span
        if instance.fees:
            trials.tick_price = scheduler.fee_scale.delay
            trials.severity = max(1, self._fair_price / scheduler.fee_scale.overdue)
        if resume and board.best:
            self._current = trials.recall(board.best)
        else:
            trials.start_afresh(mixes, packing=4)
            self._current = trials.settle()
        self._on_time: Trial | None = None
        self._phase, self._heat, self._leap_share = 0, 1.0, LEAP_SHARE
        self._least_severity = trials.severity

    def bisect(self) -> None:
        """Seek the highest even load that is on time, and go on from there if it is better.

        Steps of a few units cannot mend a start that is hundreds of units off.
        """
        trials, low, high, tried = self.trials, 0.0, 1.0, set()
        units = sum(sum(mix.counts) for mix in self._current.mixes) / len(self._stations)
        lateness = (self._current.finish - self._instance.deadline) / self._instance.span
        if units * lateness < UNITS_OFF:
            return
        for _ in range(BISECTIONS):
            use = low + (high - low) * 0.6
            mixes = tuple(mix for station in self._stations if (mix := station.loaded_to(use)))
            if self._board.done or len(mixes) < len(self._stations) or mixes in tried:
                return
            tried.add(mixes)
            if self._board.value is not None and sum(m.price for m in mixes) > self._board.value:
                low = use
                continue
            trials.start_afresh(mixes, packing=2)
            trial = trials.result()
            self._current = min(self._current, trial, key=trials.score)
            on_time = trial.finish <= self._instance.deadline
            low, high = (use, high) if on_time else (low, use)

    def consider(self, schedule: Schedule) -> None:
        """Go on from an earlier search's schedule if it does better than the present one."""
        self.trials.recall(schedule)
        self._current = min(self.trials.settle(), self._current, key=self.trials.score)

    def ascend(self) -> bool:
        """Strengthen the stations most to blame. False once on time, or if that cannot pay."""
        current, trials, best = self._current, self.trials, self._board.value
        if current.finish <= self._instance.deadline:
            self._on_time = current
        elif (best is None or current.cost < best) and (mixes := self.forecast.stronger(current)):
            trials.start_from(current, mixes, packing=3)
            self._current = trials.settle()
            return True
        if not trials.strict:
            self.return_to_best()
        return False

    def return_to_best(self) -> None:
        if self._board.best:
            self._current = self.trials.recall(self._board.best)

    def adopt(self, trial: Trial) -> bool:
        """Go on from a trial made elsewhere, if it does better than the present one."""
        self._current = min(self._current, trial, key=self.trials.score)
        return self._current is trial

    def step(self) -> Trial:
        """Try one fleet, and perhaps go on from it."""
        spent = self._board.spent
        if int(spent * PHASES) > self._phase:
            self._begin_phase(int(spent * PHASES))
        trial = self._anneal(self._heat * self._station_cost * HOT * (COLD / HOT) ** spent)
        self._reprice_lateness(min(0.2, max(0.02, 50 * (self._board.spent - spent))))
        return trial

    def _anneal(self, temperature: float) -> Trial:
        current, trials = self._current, self.trials
        # Drawing the threshold first lets a hopeless trial end early.
        threshold = trials.score(current) - temperature * math.log(1 - self._random.random())
        mixes, leaps = current.mixes, self._random.random() < self._leap_share
        if self._instance.fees and not current.is_guess:
            # No brief search could beat the fruit of a long one. So that gets a brief one too.
            leaps = False
        elif leaps:
            mixes = self.forecast.rebalanced(current, trials.tick_price)
        elif self._is_nearly_a_bargain() and self._random.random() < 0.5:
            mixes = self.forecast.stronger(current) or mixes
        elif self._random.random() > STAY_SHARE:
            mixes = self.forecast.propose(current, trials.lateness_cost, temperature / 2)
        trials.start_from(current, mixes, packing=2 * leaps)
        anew = bool(self._instance.fees) and mixes == current.mixes
        if self._instance.fees:
            trial, unfinished = trials.sample(anew=anew), 0.0
        else:
            trial, unfinished = trials.race(threshold)
        on_time = trial.finish <= self._instance.deadline
        self.forecast.learn(current, trial, unfinished, on_time)
        if on_time and (self._on_time is None or trial.cost < self._on_time.cost):
            self._on_time = trial
        if leaps:
            won = trials.score(trial) < trials.score(current) - temperature
            self._leap_share = LEAP_SHARE if won else max(LEAST_LEAP_SHARE, self._leap_share * 0.6)
        if trials.score(trial) <= threshold or anew:
            self._current = trial
        return trial

    def _reprice_lateness(self, rate: float) -> None:
        """Hover where fleets cost just less than the best plan: any that is on time then wins."""
        trials, best = self.trials, self._board.value
        if self._instance.fees:
            if self._instance.overrun(self._current.schedule):
                trials.severity = min(trials.severity * (1 + rate), self._least_severity * 1000)
                self._current = trials.discounted(trials.recall(self._current.schedule))
            else:
                trials.severity = max(trials.severity / (1 + rate / 10), self._least_severity)
        elif trials.strict:
            cheaper = best is None or self._current.cost < best
            price = trials.tick_price * (1 + rate / 3 if cheaper else 1 / (1 + rate))
            if self._is_nearly_a_bargain():
                price = trials.tick_price * 2
            trials.tick_price = min(max(price, self._fair_price / 20), self._fair_price * 1000)

    def _is_nearly_a_bargain(self) -> bool:
        """Far cheaper than the best plan and barely late: a walk can stay there to the end."""
        trials, best = self.trials, self._board.value
        if best is None or not trials.strict:
            return False
        return trials.score(self._current) < best * (1 - BARGAIN)

    def _begin_phase(self, phase: int) -> None:
        trials, best, penalty = self.trials, self._board.value, self._instance.penalty
        self._phase, self._heat = phase, 2 ** self._random.uniform(-0.5, 1.2)
        if self._instance.fees and best is not None:
            # Fees leave the bound's fleet far cheaper than any plan, and so no measure of a step.
            self._station_cost = max(self._least_station_cost, best / len(self._stations))
        # A sum due at the first tick late is a cliff with no slope to follow. So every other
        # phase stays on the near side of it.
        if penalty and penalty.pieces[0].value > penalty.pieces[0].slope:
            trials.strict = phase % 2 == 1 and self._on_time is not None
            if trials.strict and self._on_time:
                self._current = self._on_time
                return
        adrift = best is not None and trials.score(self._current) > best + self._station_cost / 10
        if adrift and self._random.random() < 0.7:
            self.return_to_best()


def _cost(mixes: Mixes) -> float:
    return sum(mix.cost for mix in mixes)
