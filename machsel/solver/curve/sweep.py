"""Shares each thread between the explorer and short turns of `auto` at many deadlines."""

import math
from functools import partial
from itertools import islice
from random import Random

from machsel.solver import cpsat
from machsel.solver.auto.population import Population
from machsel.solver.auto.search import Auto
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, makespan_bound
from machsel.solver.crew import together
from machsel.solver.curve.agenda import Agenda
from machsel.solver.curve.bands import Bands
from machsel.solver.curve.boards import Feeder, Turn
from machsel.solver.curve.explorer import Explorer
from machsel.solver.curve.frontier import ClockFrontier, Frontier
from machsel.solver.curve.scale import Scale
from machsel.solver.instance import Schedule
from machsel.solver.kernel.shop import Shop
from machsel.solver.scheduler import Scheduler

# The explorer's share of the budget, and its share where it steers only roughly.
EXPLORING_SHARE, ROUGH_SHARE = 0.8, 0.5
# The share of turns that start from the bound's fleet, after so many steps of lifting it.
FRESH_SHARE = 0.8
BOUND_STEPS = 20
# Up to this many operations, a step that has had two turns goes to CP-SAT for its proof.
PROVABLE_SIZE = 60


class Sweep:
    def __init__(
        self, board: Board, scale: Scale, budget: int | None = None, own: int | None = None
    ) -> None:
        self._board, self._scale = board, scale
        self._instance = instance = board.instance
        soonest = scale.least_mark(makespan_bound(instance)) if instance.size else 0
        self.frontier = Frontier(soonest, scale)
        self.agenda = Agenda(self.frontier, scale.horizon, budget, own)
        self._shop = Shop(instance)
        self._population = Population(instance)
        self._bands = Bands(instance)

    def run(self, threads: int, seed: int) -> None:
        randoms = [Random(f"{seed}/{thread}") for thread in range(threads)]
        together(self._board, [partial(self._work, random) for random in randoms])

    def _work(self, random: Random) -> None:
        board, explored = self._board, 0.0
        twin = None if self._scale.is_makespan else ClockFrontier(self.frontier)
        explorer = Explorer(Feeder(board, twin or self.frontier), self._shop, self._bands, random)
        share = ROUGH_SHARE if twin else EXPLORING_SHARE
        # On a small problem, proofs settle the steps sooner.
        share *= self._instance.size > PROVABLE_SIZE
        while not board.done:
            began = board.spent
            if explored < share * began and (point := self.agenda.corner(random)):
                explorer.walk_from(twin.twin_of(point) if twin else point)
                explored += board.spent - began
            elif chosen := self.agenda.next(random):
                self._take_turn(*chosen, random)
            else:
                break
        board.finished.set()

    def _take_turn(self, deadline: int, visits: int, random: Random) -> None:
        turn = Turn(self._board, self.frontier, deadline)
        turn.raise_bound(self.frontier.bound(deadline))
        if visits > 2 and self._instance.size <= PROVABLE_SIZE:
            cpsat.prove(turn, workers=1, seed=visits, seconds=visits / 5)
        if turn.best is None and deadline < self._scale.horizon:
            self._seek_soonest(turn, deadline, random)
        elif not turn.done:
            self._seek_cheaper(turn, random, visits > 0 and random.random() > FRESH_SHARE)
        self.frontier.note_bound(deadline, turn.bound)
        if turn.infeasible:
            self.frontier.note_impossible(deadline)
        if turn.best is not None:
            self._hasten(turn.best, random)

    def _seek_soonest(self, turn: Turn, deadline: int, random: Random) -> None:
        scheduler, points = self._scheduler(turn, random), self.frontier.points
        if self._scale.is_makespan:
            if not points:
                self._population.sketch(scheduler)
            self._population.breed(scheduler, self.frontier.soonest_possible)
        elif deadline and points and random.random() < 0.5:
            self._hasten(points[0].schedule, random)
        else:
            # Schedules that were bred for other dates are no use.
            population = Population(turn.instance)
            population.sketch(scheduler)
            population.breed(scheduler, turn.instance.deadline)

    def _seek_cheaper(self, turn: Turn, random: Random, resume: bool) -> None:
        relaxation = Relaxation(turn.instance)
        for _ in islice(relaxation.refine(turn), 0 if resume else BOUND_STEPS):
            if turn.done or turn.has_had_enough():
                break
        if not turn.done:
            scheduler = self._scheduler(turn, random)
            bands = self._bands if self._scale.is_makespan else Bands(turn.instance)
            stations = bands.around(turn.instance.deadline).stations
            Auto(turn, relaxation, None, resume, stations).run([scheduler], turn.has_had_enough)

    def _hasten(self, schedule: Schedule, random: Random) -> None:
        """The search stopped at the deadline; the same machines may well end sooner."""
        sooner = 0 if self._scale.is_makespan else self._scale.mark(schedule) - 1
        turn = Turn(self._board, self.frontier, sooner)
        scheduler = self._scheduler(turn, random)
        scheduler.carry(schedule.fleet(len(self._instance.models)), schedule, [], 0)
        scheduler.aim(0, random.random() / 2)
        scheduler.pack(2)
        before = math.inf
        while scheduler.makespan < before and not turn.has_had_enough():
            before = scheduler.makespan
            scheduler.search(min(5 * self._instance.size, 2_000))
        turn.offer(scheduler.best())

    def _scheduler(self, turn: Turn, random: Random) -> Scheduler:
        shop = self._shop if self._scale.is_makespan else Shop(turn.instance)
        return Scheduler(turn, shop, str(random.random()))
