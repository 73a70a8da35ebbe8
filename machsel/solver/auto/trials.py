"""Tries a fleet: carries a schedule over to it, and searches for as long as that looks useful."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from machsel.solver.auto.long_search import COLD, LongSearch, Pace
from machsel.solver.auto.mixes import Mix, StationMixes
from machsel.solver.instance import Fleet, Schedule
from machsel.solver.scheduler import UNASSIGNED, Scheduler

Mixes = tuple[Mix, ...]
# A race doubles its effort up to this many times, and more often for a likely best plan.
LEVELS = 5
MOST_LEVELS = 9
# The share of the budget for one trial, so that even a large problem gets many.
TRIAL_SHARE = 0.01
# With fees, the single moves of a trial begin at up to so many times the heat that they end at.
WARM = 6
# Tilting the jobs ends after so many tries in a row that gain little.
TILTS = 3
# A tick of one operation's wait is priced at down to this many times less than a tick late.
PATIENCE = 64
# This share of trials leave the work of a changed station on the units that stay.
KEEP_SHARE = 0.5
# Past about this share of the time, a tick late costs more. A walk then has a place to hover.
BEND = 0.05
# With fees, a trial is one brief search. It takes this share of the budget, within these numbers
# of brief efforts, and combs from these heats.
SAMPLE_SHARE, SAMPLE_EFFORTS, SAMPLE_HEATS = 0.0005, (0.7, 5), (0.15, 0.3)
# The share of its fees that a long search leaves: at least, at first, and how far one corrects it.
LEAST_LEFT, FIRST_LEFT, CORRECTION = 0.6, 0.85, 0.3


@dataclass(frozen=True, eq=False)
class Trial:
    """`cost` is prices and running costs; lateness is priced apart, as its price changes.

    `finish` is the makespan or, with fees, the one that stands for them. `blame` is each station's
    time on critical paths.
    """

    mixes: Mixes
    make_schedule: Callable[[], Schedule]
    cost: float
    finish: float
    blame: list[float]
    # The penalty or the fees, with a price on each hard date that is missed among those.
    fees: float
    # Whether those and the finish are what a long search is expected to make of them.
    is_guess: bool = False

    @cached_property
    def schedule(self) -> Schedule:
        """Most trials are turned down, and never need it."""
        return self.make_schedule()

    @cached_property
    def price(self) -> float:
        """What no schedule on the whole fleet can save."""
        return sum(mix.price for mix in self.mixes)


class Trials:
    """While `strict`, each tick late costs `tick_price`; otherwise the penalty applies."""

    def __init__(self, scheduler: Scheduler, stations: list[StationMixes]) -> None:
        self._scheduler, self._stations = scheduler, stations
        self._board, self._instance = scheduler.board, scheduler.instance
        self._effort = min(self._instance.size, 500) // 3 + 30
        self._mixes: Mixes = ()
        self._long_search = LongSearch(scheduler, self._effort)
        self._bend = BEND * self._instance.span
        least, most = (int(efforts * self._effort) for efforts in SAMPLE_EFFORTS)
        self._sampling = Pace(self._board, least, least, most)
        self._fees_left = FIRST_LEFT
        self._has_suppliers = any(model.outside for model in self._instance.models)
        # The ticks that each level of a race has lately gained.
        self._gains = [self._instance.span / 50 / (1 + n) for n in range(MOST_LEVELS)]
        self.strict = self._instance.strict
        self.tick_price = 1.0
        # How dear a missed hard date is among fees.
        self.severity = 1.0

    def lateness_cost(self, makespan: float) -> float:
        if self.strict:
            late = max(0, makespan - self._instance.deadline)
            return self.tick_price * late * (1 + late / (late / 2 + self._bend))
        if self._instance.penalty is None:
            return self.tick_price * max(0, makespan - self._instance.deadline)
        return self._instance.penalty(math.ceil(makespan))

    def score(self, trial: Trial) -> float:
        return trial.cost + self.lateness_cost(trial.finish)

    def mixes_of(self, fleet: Fleet) -> Mixes:
        """A station whose part of the fleet cannot do its work gets every machine."""
        whole = self._instance.widest_fleet
        mixes = (station.within(fleet) or station.within(whole) for station in self._stations)
        return tuple(mix for mix in mixes if mix)

    def fleet_of(self, mixes: Mixes) -> Fleet:
        fleet = [0] * len(self._instance.models)
        for station, mix in zip(self._stations, mixes, strict=True):
            for model, count in zip(station.model_numbers, mix.counts, strict=True):
                fleet[model] = count
        return tuple(fleet)

    def recall(self, schedule: Schedule) -> Trial:
        """A schedule found elsewhere, as a trial."""
        self._mixes = self.mixes_of(schedule.fleet(len(self._instance.models)))
        self._scheduler.carry(self.fleet_of(self._mixes), schedule, [], 0)
        self._aim(schedule.makespan)
        return self.result()

    def start_afresh(self, mixes: Mixes, noise: float = 0, packing: int = 8) -> None:
        self._mixes = mixes
        self._weigh_charges()
        self._scheduler.build(self.fleet_of(self._mixes), 2, noise)
        self._aim(self._instance.deadline)
        self._scheduler.pack(packing)

    def start_from(self, trial: Trial, mixes: Mixes, packing: int = 0) -> None:
        self._mixes = mixes
        random, schedule = self._scheduler.random, trial.schedule
        triples = zip(self._stations, trial.mixes, mixes, strict=True)
        changed = [(station, old, new) for station, old, new in triples if new is not old]
        model, unit = schedule.model.copy(), schedule.unit.copy()
        for station, old, new in changed:
            gone, come = station.beyond(old, new), station.beyond(new, old)
            if len(gone) < len(come) or random.random() > KEEP_SHARE:
                unit[self._instance.stations[station.index].operations] = UNASSIGNED
                continue
            for (k, n), heir in zip(gone, come, strict=False):
                # A unit that only changes its shifts keeps its queue.
                if self._instance.models[k].pool == self._instance.models[heir[0]].pool:
                    queue = (schedule.model == k) & (schedule.unit == n)
                    model[queue], unit[queue] = heir
        self._weigh_charges()
        self._scheduler.fill(
            self.fleet_of(self._mixes), schedule.start, model, unit, 2 * random.random()
        )
        self._aim(trial.finish)
        if changed:
            self._scheduler.pack(packing or 1, reassign=packing > 0)

    def start_between(self, trial: Trial, other: Schedule) -> None:
        """The trial's machines, in an order of work part of the way to another schedule's."""
        self._mixes, own = trial.mixes, trial.schedule
        weight = self._scheduler.random.randrange(20, 60)
        priority = (100 - weight) * own.start + weight * other.start
        self._scheduler.fill(self.fleet_of(self._mixes), priority, own.model, own.unit, 0)
        self._aim(own.makespan)

    def settle(self) -> Trial:
        """Search for as long as lateness melts fast enough to be worth the wait."""
        scheduler, until = self._scheduler, self._board.spent + TRIAL_SHARE
        scheduler.tilt(TILTS)
        while True:
            before = self._finish
            if not scheduler.refine(2 * self._effort) or self._board.spent > until:
                break
            late = max(0, self._finish - self._instance.deadline)
            if before - self._finish <= late / 8:
                break
        return self.result()

    def exhaust(self) -> Trial:
        self._long_search.run(self.severity)
        return self.result()

    def race(self, threshold: float) -> tuple[Trial, float]:
        """Double the effort while the score may yet get under `threshold`, or be the best plan.

        Also returns the ticks that the levels left out would probably have gained.
        """
        scheduler, board = self._scheduler, self._board
        began, levels = board.spent, LEVELS + 1 + int(3 * board.spent)
        for level in range(levels):
            before = self._cost + self.lateness_cost(self._finish)
            if not scheduler.refine(self._effort << max(0, level - 1)):
                break
            late = self.lateness_cost(self._finish)
            score = self._cost + late
            gain = max(0, before - score) / self.tick_price
            self._gains[level] += (gain - self._gains[level]) / 10
            hope = sum(self._gains[level + 1 : levels]) * self.tick_price
            best = math.inf if board.value is None else board.value
            used = (board.spent - began) / TRIAL_SHARE
            may_win = score - hope < best and self._cost < best and (late < hope or not self.strict)
            may_pass = score - hope <= threshold and level + 1 < LEVELS
            if not (may_win and used < 3) and not (may_pass and used < 0.5):
                break
        return self.result(), sum(self._gains[level + 1 : LEVELS + 1])

    def sample(self, times: int = 1, anew: bool = False) -> Trial:
        """Fees fall for as long as one searches, so a race would favour whichever fleet came first.

        Instead all get the same effort. If `anew`, the schedule that it begins with does not count.
        """
        scheduler, began = self._scheduler, self._board.spent
        iterations = times * self._sampling.iterations
        scheduler.comb(iterations, SAMPLE_HEATS, anew)
        scheduler.search(iterations // 8)
        trial = self.discounted(self.result())
        self._sampling.learn(iterations, began, SAMPLE_SHARE)
        return trial

    def discounted(self, trial: Trial) -> Trial:
        finish = trial.finish - (trial.finish - self._instance.deadline) * (1 - self._fees_left)
        return replace(trial, finish=finish, fees=trial.fees * self._fees_left, is_guess=True)

    def correct(self, guess: Trial, found: Trial) -> None:
        """Learn the discount from what a long search has made of a fleet."""
        if guess.fees > 0:
            left = self._fees_left * (found.fees / guess.fees) ** CORRECTION
            self._fees_left = min(1, max(LEAST_LEFT, left))

    def _weigh_charges(self) -> None:
        """An operation's wait seldom delays the whole shop by as much."""
        if self._has_suppliers:
            patience = PATIENCE ** self._scheduler.random.random()
            self._scheduler.weigh_charges(patience / self.tick_price)

    def _aim(self, makespan: float) -> None:
        random, tick_price = self._scheduler.random, 0.0
        if self._instance.fees:
            heat = COLD * WARM ** random.random()
            self._scheduler.aim_at_fees(heat, COLD, 16 * self._effort, self.severity)
            return
        if self._pays_running:
            late = max(makespan, self._instance.deadline + 1)
            slope = self.lateness_cost(late + 1) - self.lateness_cost(late)
            tick_price = (slope or self.tick_price) * 2 ** random.uniform(-1, 2)
        self._scheduler.aim(self._instance.deadline, random.random() / 2, tick_price, self.strict)

    def result(self) -> Trial:
        blame, schedule = self._scheduler.blame().tolist(), self._scheduler.best_for_later()
        blames = [blame[station.index] for station in self._stations]
        finish, penalty = self._finish, self._instance.penalty
        fees = penalty(math.ceil(finish)) if penalty else self.lateness_cost(finish)
        trial = Trial(self._mixes, schedule, self._cost, finish, blames, fees)
        if self._board.wants_all or not self._is_beaten(trial):
            self._board.offer(trial.schedule)
        return trial

    def _is_beaten(self, trial: Trial) -> bool:
        """Plainly so. The kernel's sums are not exact, and the board has the last word."""
        if (best := self._board.value) is None:
            return False
        if self._instance.strict:
            return self._scheduler.makespan > self._instance.deadline
        return self._scheduler.best_cost + trial.fees > 1.01 * best

    @property
    def _finish(self) -> float:
        scheduler = self._scheduler
        return scheduler.even_makespan if self._instance.strict else scheduler.makespan

    @property
    def _pays_running(self) -> bool:
        return self._instance.has_running_costs and any(m.cost != m.price for m in self._mixes)

    @property
    def _cost(self) -> float:
        if self._pays_running:
            return self._scheduler.best_cost
        return sum(mix.price for mix in self._mixes)
