"""The model's jobs: the order of their steps, their waits, their assemblies and their fees."""

from collections.abc import Iterator
from dataclasses import replace

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from machsel.solver.cpsat.calendars import Window
from machsel.solver.cpsat.money import Bill
from machsel.solver.instance import Instance, TickCurve


class Orders:
    """No work ends after `latest`, less its job's lead."""

    def __init__(self, cp: CpModel, instance: Instance, bill: Bill, latest: int) -> None:
        self._cp, self._instance, self._bill, self._latest = cp, instance, bill, latest
        self._completions: dict[int, LinearExpr] = {}

    def add(
        self, starts: dict[int, IntVar], ends: dict[int, IntVar], makespan: IntVar
    ) -> Iterator[None]:
        instance, cp = self._instance, self._cp
        first = instance.job_first.tolist()
        for job in instance.working.tolist():
            last = first[job + 1] - 1
            for operation in range(first[job], last):
                cp.add(self._after_wait(operation, ends[operation]) <= starts[operation + 1])
            self._completions[job] = self._after_wait(last, ends[last])
            cp.add(self._completions[job] + int(instance.lead[job]) <= makespan)
            yield
        for part, job in instance.links:
            cp.add(self._completions[part] <= starts[first[job]])
        yield from self._add_fees()
        if instance.penalty:
            self._charge(instance.penalty, makespan, self._latest)

    def _after_wait(self, operation: int, end: IntVar) -> LinearExpr:
        instance = self._instance
        wait = int(instance.wait[operation])
        if not wait or not instance.hours:
            return end + wait
        opens = int(instance.heads[operation])
        closes = min(self._latest - int(instance.tails[operation]) + wait, instance.hours[0].last)
        window = Window(self._cp, instance.hours[0], opens, closes)
        over = self._cp.new_int_var(opens, max(opens, closes), "")
        window.reach(window.ticks_from(end) + wait, over)
        return over

    def _add_fees(self) -> Iterator[None]:
        for jobs, curve in self._instance.fees:
            latest = max(0, self._latest - int(self._instance.lead[list(jobs)].min()))
            done = self._completions[jobs[0]]
            if len(jobs) > 1:
                done = self._cp.new_int_var(0, latest, "")
                for job in jobs:
                    self._cp.add(self._completions[job] <= done)
            self._charge(curve, done, latest)
            yield

    def _charge(self, curve: TickCurve, moment: LinearExpr, latest: int) -> None:
        if hours := curve.hours:
            moment = Window(self._cp, hours, 0, latest).ticks_from(moment)
            curve, latest = replace(curve, hours=None), int(hours.worked(latest))
        self._bill.charge_curve(curve, moment, latest)
