"""Short turns of `auto` at many deadlines. Every schedule that any of them sees is kept."""

import math
import time
from dataclasses import replace
from functools import partial
from itertools import islice
from random import Random

from machsel.solver import cpsat
from machsel.solver.auto.makespan import Population
from machsel.solver.auto.mixes import StationMixes, station_mixes
from machsel.solver.auto.search import Auto
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, makespan_bound
from machsel.solver.crew import together
from machsel.solver.curve.agenda import Agenda
from machsel.solver.curve.frontier import Frontier
from machsel.solver.instance import Schedule
from machsel.solver.kernel.shop import Shop
from machsel.solver.scheduler import Scheduler

# A turn paces its trials like a solve of this many seconds.
PACE_SECONDS = 6
# A turn ends after this many moves for each operation, or this share of the whole budget.
TURN_MOVES = 100
TURN_SHARE = 0.02
# The share of turns that start from the bound's fleet, after so many steps of lifting it.
FRESH_SHARE = 0.5
BOUND_STEPS = 20
# Up to this many operations, a step that has had two turns goes to CP-SAT for its proof.
PROVABLE_SIZE = 60
# Deadlines within this factor of each other share what is learnt about the stations.
BAND = 1.1


class Turn(Board):
    """A board for one deadline, which passes every schedule on to the frontier."""

    def __init__(self, whole: Board, frontier: Frontier, deadline: int) -> None:
        # Begun in the past, so that turns cool as the whole search does.
        began = time.monotonic() - PACE_SECONDS * 0.6 * whole.spent
        super().__init__(replace(whole.instance, deadline=deadline), PACE_SECONDS, None, began)
        self._whole, self._frontier = whole, frontier
        self._until = whole.spent + TURN_SHARE
        if point := frontier.cheapest_by(deadline):
            super().offer(point.schedule)

    def offer(self, schedule: Schedule) -> None:
        self._frontier.add(schedule, self.instance.cost(schedule))
        super().offer(schedule)

    def count(self, iterations: int) -> None:
        self._whole.count(iterations)
        super().count(iterations)

    @property
    def done(self) -> bool:
        return self._whole.done or super().done

    def has_had_enough(self) -> bool:
        return self.iterations > TURN_MOVES * self.instance.size or self._whole.spent > self._until


class Sweep:
    def __init__(self, board: Board, budget: int | None = None) -> None:
        self._board = board
        self._instance = instance = board.instance
        self.frontier = Frontier(makespan_bound(instance) if instance.size else 0)
        self.agenda = Agenda(self.frontier, instance.horizon, budget)
        self._shop = Shop(instance)
        self._population = Population(instance)
        self._bands: dict[int, list[StationMixes]] = {}

    def run(self, threads: int, seed: int) -> None:
        randoms = [Random(f"{seed}/{thread}") for thread in range(threads)]
        together(self._board, [partial(self._work, random) for random in randoms])

    def _work(self, random: Random) -> None:
        while not self._board.done and (chosen := self.agenda.next(random)):
            deadline, visits = chosen
            turn = Turn(self._board, self.frontier, deadline)
            turn.raise_bound(self.frontier.bound(deadline))
            if visits > 2 and self._instance.size <= PROVABLE_SIZE:
                cpsat.prove(turn, workers=1, seed=visits, seconds=visits / 5)
            if turn.best is None and deadline < self._instance.horizon:
                self._seek_soonest(turn, random)
            elif not turn.done:
                self._seek_cheaper(turn, random, visits > 0 and random.random() > FRESH_SHARE)
            self.frontier.note_bound(deadline, turn.bound)
            if turn.infeasible:
                self.frontier.note_impossible(deadline)
            self._hasten(turn, random)
        self._board.finished.set()

    def _seek_soonest(self, turn: Turn, random: Random) -> None:
        scheduler = Scheduler(turn, self._shop, str(random.random()))
        if not self.frontier.points:
            self._population.sketch(scheduler)
        self._population.breed(scheduler, self.frontier.soonest_possible)

    def _seek_cheaper(self, turn: Turn, random: Random, resume: bool) -> None:
        relaxation = Relaxation(turn.instance)
        for _ in islice(relaxation.refine(turn), 0 if resume else BOUND_STEPS):
            if turn.done or turn.has_had_enough():
                break
        band = math.ceil(math.log(turn.instance.deadline + 1, BAND))
        if band not in self._bands:
            self._bands[band] = station_mixes(replace(self._instance, deadline=int(BAND**band)))
        if not turn.done:
            scheduler = Scheduler(turn, self._shop, str(random.random()))
            Auto(turn, relaxation, resume, self._bands[band]).run([scheduler], turn.has_had_enough)

    def _hasten(self, ended: Turn, random: Random) -> None:
        """The search stopped at the deadline; the same machines may well end sooner."""
        if ended.best is None:
            return
        turn = Turn(self._board, self.frontier, 0)
        scheduler = Scheduler(turn, self._shop, str(random.random()))
        scheduler.carry(ended.best.fleet(len(self._instance.models)), ended.best, [], 0)
        scheduler.aim(0, random.random() / 2)
        scheduler.pack(2)
        before = math.inf
        while scheduler.makespan < before and not turn.has_had_enough():
            before = scheduler.makespan
            scheduler.search(min(5 * self._instance.size, 2_000))
        turn.offer(scheduler.best())
