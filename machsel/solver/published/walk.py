"""The walks of `climb` and `hiker`, recorded step by step."""

from decimal import Decimal
from functools import partial
from typing import Literal

from machsel.model.orders import makespan_of, worst_lateness
from machsel.model.plan import WalkStep
from machsel.solver.board import Board
from machsel.solver.convert import Converter, LazyRows
from machsel.solver.crew import together
from machsel.solver.instance import Schedule
from machsel.solver.published.rules import Choice, Reading
from machsel.solver.published.working_set import WorkingSet
from machsel.solver.scheduler import Scheduler

# The steps that `hiker` takes after its first ascent.
HIKER_STEPS = 100
# A step's search ends after this many moves, for each operation, that find nothing better.
PATIENCE = 100


class Walk:
    def __init__(
        self, converter: Converter, board: Board, crew: list[Scheduler], steps: list[WalkStep]
    ) -> None:
        self._converter, self._board, self._crew, self._steps = converter, board, crew, steps
        self._working = WorkingSet(converter)
        self._schedule: Schedule | None = None
        self._steps_left = 0

    def climb(self) -> None:
        self._take_step("start", None)
        while not self._on_time and not self._board.done and (choice := self._read().ascent()):
            self._take_step("add", choice)

    def hike(self) -> None:
        # The climb sets no time aside for the rest, so it is the very one that `climb` makes.
        self.climb()
        self._steps_left = HIKER_STEPS
        while self._steps_left and not self._board.done:
            if not self._on_time:
                action: Literal["add", "remove"] = "add"
                choice = self._read().ascent()
            elif not self._working.is_cheapest_set:
                action, choice = "remove", self._read().descent()
            else:
                return
            if choice is None:
                return
            self._take_step(action, choice)
            self._steps_left -= 1

    @property
    def _on_time(self) -> bool:
        deadline = self._board.instance.deadline
        return self._schedule is not None and self._schedule.makespan <= deadline

    def _read(self) -> Reading:
        assert self._schedule is not None
        return Reading(self._converter, self._schedule, self._working)

    def _take_step(self, action: Literal["start", "add", "remove"], choice: Choice | None) -> None:
        board, counts, unit = self._board, self._working.counts, 0
        if choice:
            unit = (
                self._converter.offers[choice.model].first
                + counts[choice.model]
                + (action == "add")
            )
            counts[choice.model] += 1 if action == "add" else -1
        # Time is shared evenly among the steps that may still come, so that it cannot run out.
        to_come = self._steps_left - 1 if self._steps_left else self._working.units_left
        until = board.spent + (1 - board.spent) / (to_come + 2)
        tasks = [partial(self._reschedule, scheduler, choice, until) for scheduler in self._crew]
        self._schedule = schedule = min(together(board, tasks), key=lambda s: s.makespan)
        board.offer(schedule)

        converter = self._converter
        machine = converter.offers[choice.model].machine if choice else None
        done = self._completions(schedule)
        self._steps.append(
            WalkStep(
                step=len(self._steps) + 1,
                action=action,
                rule=choice.rule if choice else "cheapest_set",
                makespan=makespan_of(done),
                cost=converter.money(board.instance.cost(schedule)),
                valid=board.instance.value(schedule) is not None,
                machine=machine.name if machine else "",
                unit=unit,
                station=machine.station if machine else "",
                amount=converter.time(choice.ticks) if choice else None,
                operations=tuple(converter.steps[op] for op in choice.operations) if choice else (),
                schedule=LazyRows(converter, schedule),
                worst_lateness=worst_lateness(converter.problem, done)
                if converter.has_due_dates
                else None,
            )
        )

    def _completions(self, schedule: Schedule) -> dict[str, Decimal]:
        converter = self._converter
        ticks = converter.instance.completions(schedule.end).tolist()
        jobs = zip(converter.problem.jobs, ticks, strict=True)
        return {job.name: converter.time(tick) for job, tick in jobs if job.operations}

    def _reschedule(self, scheduler: Scheduler, choice: Choice | None, until: float) -> Schedule:
        """The least makespan, or worst lateness, that the time allows on the working set."""
        instance, fleet = scheduler.instance, self._working.fleet
        thrift = scheduler.random.random()
        if choice and self._schedule:
            scheduler.carry(fleet, self._schedule, [instance.models[choice.model].station], thrift)
        else:
            scheduler.build(fleet, thrift)
        scheduler.aim(0, thrift / 2)
        scheduler.pack(3)
        while scheduler.search(200) and self._board.spent < until:
            if scheduler.moves_since_best > PATIENCE * instance.size:
                break
        return scheduler.best()
