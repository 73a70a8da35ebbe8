"""Shares one limit among all trials, in turns that double in length."""

import operator
from collections.abc import Iterator
from functools import partial

from machsel.analysis.why.fleets import Trial, most_on_time_cost, renumbered
from machsel.analysis.why.result import Proof
from machsel.solver import cpsat
from machsel.solver.board import Board
from machsel.solver.bounds import makespan_bound
from machsel.solver.convert import Converter
from machsel.solver.crew import hire, together
from machsel.solver.instance import Instance, Schedule
from machsel.solver.one_fleet import only_on
from machsel.solver.outcome import checked_plan
from machsel.solver.scheduler import Scheduler
from machsel.solver.settings import Settings

FIRST_MOVES = 60
MOST_MOVES = 60_000
# A trial with its answer is dropped after this many turns in a row that gain nothing.
PATIENCE = 6
# CP-SAT is asked from this round on, of problems up to this size, while this much time is left.
PROOF_ROUND = 6
PROOF_OPERATIONS = 200
PROOF_SECONDS = 1.5
MOVES_PER_EFFORT = 100_000
# With fees: the heat at the end of a turn, and how many times that it may be at the start.
COLD, WARM = 0.03, 10


class Search:
    """`total` is the cost of the plan that is explained, and `claimed` its lower bound."""

    def __init__(
        self,
        converter: Converter,
        settings: Settings,
        board: Board,
        start: Schedule,
        trials: list[Trial],
        claimed: int,
    ) -> None:
        self._converter, self._settings, self._board = converter, settings, board
        # A date with a fee counts by its cost, so only the hard ones make a trial late.
        self._instance, self._hard = converter.instance, converter.instance.hard
        self._start, self._claimed = renumbered(start), claimed
        self.total = self._instance.cost(start)
        self.trials = trials

    @property
    def lower_bound(self) -> int:
        """A bound that some valid plan undercuts was for another problem, and proves nothing."""
        least = min([self.total, *(trial.cost for trial in self.trials if trial.plan)])
        return self._claimed if self._claimed <= least else 0

    def proof(self, trial: Trial) -> Proof | None:
        if trial.stranded is not None:
            return "no_machine"
        if self.on_time(trial):
            return None
        if trial.bound is not None and trial.bound > self._hard.deadline:
            return "workload"
        if trial.refuted:
            return "search"
        most = most_on_time_cost(self._instance, trial.fleet)
        if most < self.lower_bound and not self._instance.fees:
            return "lower_bound"
        return None

    def on_time(self, trial: Trial) -> bool:
        return trial.soonest is not None and trial.soonest <= self._hard.deadline

    def settled(self, trial: Trial) -> bool:
        if trial.stranded is not None:
            return True
        if trial.soonest is None or not (self.on_time(trial) or self.proof(trial)):
            return False
        costs_vary = self._instance.has_running_costs or self._instance.fees
        at_bound = trial.soonest == trial.bound and not costs_vary
        return at_bound or trial.idle_turns >= PATIENCE

    def recall(self, schedule: Schedule) -> None:
        """Give a known plan to each trial that has the machines for it."""
        needed = renumbered(schedule).fleet(len(self._instance.models))
        for trial in self.trials:
            if all(map(operator.le, needed, trial.fleet)):
                self._keep(trial, schedule)

    def run(self) -> None:
        board, crew, turn = self._board, None, 0
        while not board.done and (waiting := [t for t in self.trials if not self.settled(t)]):
            crew = crew or hire(board, self._settings.thread_count, self._settings.seed)
            queue = iter(waiting)
            together(board, [partial(self._work, each, queue, turn) for each in crew])
            turn += 1

    def _work(self, scheduler: Scheduler, queue: Iterator[Trial], turn: int) -> None:
        moves = min(FIRST_MOVES << turn, MOST_MOVES)
        for trial in queue:
            if self._board.done:
                return
            trial.idle_turns += 1
            self._improve(scheduler, trial, turn, moves)
            if trial.bound is None and not self._board.done:
                trial.bound = makespan_bound(self._hard, trial.fleet)
            if turn >= PROOF_ROUND and not (self.on_time(trial) or self.proof(trial)):
                self._decide(trial, moves)

    def _improve(self, scheduler: Scheduler, trial: Trial, turn: int, moves: int) -> None:
        instance, random = self._instance, scheduler.random
        # Odd turns go on from the trial's best; even ones start over from the plan.
        if trial.best is not None and turn % 2:
            scheduler.carry(trial.fleet, trial.best, [], 0)
        else:
            scheduler.carry(trial.fleet, self._start, [trial.station], 2 * random.random())
        may_trade = instance.penalty is not None or self.on_time(trial)
        if instance.fees:
            severity = 1 if self.on_time(trial) else moves / FIRST_MOVES
            scheduler.aim_at_fees(COLD * WARM ** random.random(), COLD, moves, severity)
        elif instance.has_running_costs and may_trade and turn % 3:
            span = max(0, self._start.makespan - instance.padding)
            price = (self.total + 1) / (span + 1) * 2 ** random.uniform(-2, 2)
            scheduler.aim(instance.deadline, random.random() / 2, price, instance.penalty is None)
        else:
            scheduler.aim(trial.bound or 0, random.random() / 2)
        scheduler.pack(2)
        scheduler.refine(moves)
        self._keep(trial, scheduler.best())

    def _keep(self, trial: Trial, found: Schedule) -> None:
        schedule = renumbered(found)
        cost = self._instance.cost(schedule)
        makespan = self._hard.adopt(schedule).makespan
        if trial.soonest is None or makespan < trial.soonest:
            trial.soonest, trial.idle_turns = makespan, 0
        if trial.best is None or self._rank(schedule, cost) < self._rank(trial.best, trial.cost):
            if cost < self.total and self._instance.value(schedule) is not None:
                trial.plan = checked_plan(self._converter, self._settings, schedule, 0)
            trial.best, trial.cost, trial.idle_turns = schedule, cost, 0

    def _rank(self, schedule: Schedule, cost: int) -> tuple[int, int, int]:
        """A cheaper plan first; otherwise the least late, and of those the cheapest."""
        cheaper = cost < self.total and self._instance.value(schedule) is not None
        makespan = self._hard.adopt(schedule).makespan
        late = -1 if cheaper else max(0, makespan - self._hard.deadline)
        return late, cost, schedule.makespan

    def _decide(self, trial: Trial, moves: int) -> None:
        """Ask CP-SAT only whether the fleet can be on time."""
        board = self._board
        left = board.seconds - board.elapsed
        if self._instance.size > PROOF_OPERATIONS or left < PROOF_SECONDS or board.done:
            return
        side = _SideBoard(only_on(self._hard, trial.fleet), board)
        effort = moves / MOVES_PER_EFFORT
        if board.iteration_limit is None:
            left = min(left, 4 * effort)
        cpsat.prove(side, workers=1, seed=self._settings.seed, seconds=left, effort=effort)
        trial.refuted = side.infeasible
        if side.best is not None:
            self._keep(trial, self._instance.adopt(side.best))


class _SideBoard(Board):
    """A proof ends this board alone, while Stop and the limit reach it from the main one."""

    def __init__(self, instance: Instance, main: Board) -> None:
        super().__init__(instance)
        self._main = main

    @property
    def done(self) -> bool:
        return super().done or self._main.done
