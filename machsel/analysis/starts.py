"""Why each operation of a schedule starts when it does."""

from collections.abc import Sequence
from decimal import Decimal

from machsel.analysis.dates import end_text, start_text
from machsel.analysis.graph import Hold, holds, takes_time, unit_hours
from machsel.model.plan import Assignment, ShiftChoice
from machsel.model.problem import Problem
from machsel.text import tr


class Starts:
    """Ask by an operation's position in the schedule. Making one walks the whole schedule."""

    def __init__(
        self, problem: Problem, schedule: Sequence[Assignment], options: Sequence[ShiftChoice] = ()
    ) -> None:
        self._problem, self._schedule = problem, schedule
        self._hours = unit_hours(problem, schedule, options)
        self.holds = holds(problem, schedule, options)

    def begins(self, index: int) -> Decimal:
        """When the work really begins: a row may start while its unit is closed."""
        return self._opening(index, self._schedule[index].start)

    def waits_for_shift(self, index: int) -> bool:
        """Whether it is free to start while its unit is closed, and starts as that opens."""
        return not self.held_back(index) and self.begins(index) > self.holds[index].until

    def held_back(self, index: int) -> bool:
        """Whether the plan starts it later than anything makes it."""
        return self.begins(index) > self._opening(index, self.holds[index].until)

    def sentence(self, index: int) -> str:
        row, hold = self._schedule[index], self.holds[index]
        sentences = [self._cause(row, hold)]
        if self.held_back(index):
            soonest = start_text(self._problem, self._opening(index, hold.until))
            sentences.append(tr("It could start at {time}; the plan holds it back.", time=soonest))
        elif self.waits_for_shift(index):
            opens = start_text(self._problem, self.begins(index))
            sentences.append(
                tr(
                    "{machine} is closed then, and opens at {time}.",
                    machine=row.machine,
                    time=opens,
                )
            )
        return " ".join(sentences)

    def _opening(self, index: int, moment: Decimal) -> Decimal:
        hours = self._hours[index]
        timed = takes_time(self._problem, self._schedule[index])
        return hours.last_moment(hours.worked(moment)) if timed else moment

    def _cause(self, row: Assignment, hold: Hold) -> str:
        other = row if hold.before is None else self._schedule[hold.before]
        text = start_text if hold.cause in ("release", "delivery") else end_text
        time = text(self._problem, hold.until)
        named = {"machine": row.machine, "job": other.job, "step": other.step, "time": time}
        match hold.cause:
            case "nothing":
                return tr("It is ready when the plan begins.")
            case "release":
                return tr("Its job is released at {time}.", **named)
            case "delivery":
                return tr("{machine} is delivered at {time}.", **named)
            case "job":
                return tr("It follows step {step}, which ends at {time}.", **named)
            case "wait":
                return tr("The wait after step {step} lasts until {time}.", **named)
            case "part":
                return tr('Its last part, "{job}", is complete at {time}.', **named)
            case "machine":
                return tr('{machine} is busy with "{job}", step {step}, until {time}.', **named)
            case "changeover" if hold.before is None:
                return tr("{machine} is being changed over until {time}.", **named)
            case "changeover":
                return tr('{machine} is being changed over from "{job}" until {time}.', **named)
