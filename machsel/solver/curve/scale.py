"""Between a finish as the user reads it, and the whole numbers by which schedules are ranked."""

from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from operator import add

import numpy as np

from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.hours import ALWAYS
from machsel.solver.convert import Converter
from machsel.solver.instance import NO_DATE, Instance, Ints, Schedule


def scale_of(converter: Converter) -> "Scale":
    uneven = converter.has_due_dates and converter.problem.on_clock
    return WorkingScale(converter) if uneven else Scale(converter)


class Scale:
    """A schedule's `mark` grows with its `finish`: the worst lateness, or else the makespan.

    Here the mark is the instance's own makespan, so one instance serves for all marks.
    """

    is_makespan = True

    def __init__(self, converter: Converter) -> None:
        self.converter, self._instance = converter, converter.instance
        problem, dated = converter.problem, converter.has_due_dates
        self._hours = problem.hours() if dated else ALWAYS
        working = self._instance.working.tolist()
        dates = {job: problem.date_of(problem.jobs[job]) if dated else ZERO for job in working}
        # What each job's finish counts from, in working time.
        self._dates = {job: self._hours.worked(d) for job, d in dates.items() if d is not None}
        # The mark that binds nothing, and how much of any mark is only room for undated jobs.
        self.horizon, self.padding = self._instance.horizon, self._instance.padding

    def mark(self, schedule: Schedule) -> int:
        return schedule.makespan

    def least_mark(self, makespan: int) -> int:
        """No schedule of this makespan or more has a lower mark."""
        return makespan

    def question(self, mark: int) -> Instance:
        """The instance in which all schedules up to this mark are on time."""
        return replace(self._instance, deadline=mark, limit=None)

    def finish(self, schedule: Schedule) -> Decimal:
        done, time = self._instance.completions(schedule.end).tolist(), self.converter.time
        worked, dates = self._hours.worked, self._dates.items()
        each = (EXACT.subtract(worked(time(done[job])), date) for job, date in dates)
        return plain(max(each, default=ZERO))

    def soonest_finish(self, mark: int) -> Decimal:
        """No schedule of this mark or more has a sooner `finish`.

        Dates may lie between ticks, so two schedules of one mark need not finish alike.
        """
        time = self.converter.time
        return plain(min(EXACT.subtract(time(mark - lead), date) for date, lead in self._leads))

    def mark_by(self, finish: Decimal) -> int:
        """No schedule that has this `finish` or a sooner one needs a larger mark."""
        return max(self._marks(finish))

    def mark_within(self, finish: Decimal) -> int:
        """Every schedule of this mark or less has this `finish` or a sooner one."""
        return min(self._marks(finish))

    def _marks(self, finish: Decimal) -> list[int]:
        ends, ticks = (
            [(EXACT.add(d, finish), lead) for d, lead in self._leads],
            self.converter.ticks,
        )
        return [ticks(end) + lead for end, lead in ends] if min(ends)[0] >= 0 else [-1]

    @cached_property
    def _origin(self) -> int:
        """The mark of a schedule that is just in time."""
        # Only the soonest date is sure not to have been brought nearer.
        first = min(self._dates, key=self._dates.__getitem__)
        return self.converter.ticks(self._dates[first]) + int(self._instance.lead[first])

    @cached_property
    def _leads(self) -> list[tuple[Decimal, int]]:
        """The soonest date at each place in a time step, and its lead: the rest count alike."""
        if not self._dates:
            return [(ZERO, 0)]
        converter, latest_first = self.converter, sorted(self._dates.values(), reverse=True)
        places = {EXACT.remainder(d, converter.problem.time_step): d for d in latest_first}
        return [(date, self._origin - converter.ticks(date)) for date in places.values()]


class WorkingScale(Scale):
    """For due dates on the clock, where the makespan would count a weekend as lateness.

    The mark counts the shop's open ticks. Each mark moves the dates by different amounts of clock
    time, and so has an instance of its own.
    """

    is_makespan = False

    def __init__(self, converter: Converter) -> None:
        super().__init__(converter)
        self._shop, self._jobs = self._instance.hours[0], list(self._dates)
        self._job_leads = [self._origin - converter.ticks(date) for date in self._dates.values()]
        self._last_tick = self._instance.horizon - int(self._instance.lead.max())
        self._all_worked = int(self._shop.worked(self._last_tick))
        self.horizon, self.padding = self._all_worked + max(self._job_leads), 0

    def mark(self, schedule: Schedule) -> int:
        done = self._shop.worked(self._instance.completions(schedule.end)[self._jobs])
        return max(self._with_leads(done))

    def least_mark(self, makespan: int) -> int:
        done = self._shop.worked(np.maximum(0, makespan - self._instance.lead[self._jobs]))
        return max(min(self._with_leads(done)), *self._job_leads)

    def question(self, mark: int) -> Instance:
        if not mark:
            return super().question(0)
        allowed = [min(max(0, mark - lead), self._all_worked) for lead in self._job_leads]
        dates = np.full(len(self._instance.release), NO_DATE, np.int64)
        # Work may end as late as the next opening, and be no later in working time.
        last_ticks = self._shop.after(0, np.array(allowed, np.int64) + 1) - 1
        dates[self._jobs] = np.minimum(last_ticks, self._last_tick)
        return replace(self._instance.dated(dates), limit=None)

    def _with_leads(self, done: Ints) -> list[int]:
        return list(map(add, done.tolist(), self._job_leads))

    @cached_property
    def _origin(self) -> int:
        # No schedule has the mark 0, with which a search never stops for being on time.
        return self.converter.ticks(max(self._dates.values())) + 1
