"""More shifts, the usual rival to buying a machine: what they would cost, and the new project."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal

from machsel import text
from machsel.editing import calendar_edits as edits
from machsel.editing.book_span import book_end, open_hours
from machsel.editing.catalog_edits import free_name
from machsel.editing.edits import list_in, value_at, with_value
from machsel.editing.pattern_edits import add_pattern
from machsel.model.calendar import SECONDS, Shift, ShopCalendar
from machsel.model.calendar_text import clock
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.problem import Machine, Problem
from machsel.model.validation import Document
from machsel.text import tr

_CENT = Decimal("0.01")


@dataclass(frozen=True)
class ShiftOffer:
    """The patterns that a project has or could get. `document` has `calendar`, if only assumed.

    `hours` are the open hours of each until `end`, and under "" those of the shop.
    """

    document: Document
    problem: Problem
    calendar: ShopCalendar
    end: datetime
    patterns: dict[str, tuple[Shift, ...]]
    hours: dict[str, Decimal]

    def extra_hours(self, pattern: str, machine: Machine) -> Decimal:
        """Beyond those that the machine works anyway."""
        return (
            ZERO if machine.outside else max(ZERO, self.hours[pattern] - self.hours[machine.shifts])
        )

    def cost(self, pattern: str, machine: Machine, wage: Decimal) -> Decimal:
        """For one unit and this order book."""
        cost = EXACT.multiply(self.extra_hours(pattern, machine), wage)
        return plain(cost.quantize(_CENT, ROUND_HALF_UP, EXACT))

    def taken(
        self, patterns: Collection[str], machines: Collection[int], wage: Decimal
    ) -> Document:
        """Each of these machines gets as an option each of these patterns that adds hours."""
        document, rows = self.document, list(self.document["machines"])
        for name in patterns:
            gaining = [at for at in machines if self.extra_hours(name, self.problem.machines[at])]
            if gaining and name not in self.calendar.patterns:
                document = add_pattern(document, name, self.patterns[name])[0]
            for at in gaining:
                cost = self.cost(name, self.problem.machines[at], wage)
                rows[at] = with_value(rows[at], ("shift_options", name), cost)
        return {**document, "machines": rows}


def could_choose_shifts(problem: Problem) -> bool:
    """Quick to tell; `shift_offer` may yet find that no pattern adds any hours."""
    has_machines = any(not machine.outside for machine in problem.machines)
    return has_machines and problem.has_dates and problem.time_unit in SECONDS


def shift_offer(document: Document, problem: Problem, today: date) -> ShiftOffer | None:
    """`problem` is the document's own. With no calendar, it is taken to work one usual shift."""
    if problem.calendar is None:
        document = edits.with_shifts(document, edits.USUAL_SHIFTS[:1], today)
    calendar = edits.calendar_of(document)
    if calendar is None or (end := book_end(problem, calendar)) is None:
        return None
    patterns = dict(calendar.patterns)
    for name, shifts in edits.pattern_presets(calendar.shifts).items():
        if shifts not in patterns.values():
            patterns[free_name(name, patterns)] = shifts
    every = {"": calendar.shifts, **patterns}
    hours = {name: open_hours(calendar, shifts, end) for name, shifts in every.items()}
    return ShiftOffer(document, problem, calendar, end, patterns, hours)


def pin_dates(document: Document) -> tuple[Document, list[str]]:
    """A moment in working time would only come sooner with more shifts, so it becomes a date."""
    calendar = edits.calendar_of(document)
    if calendar is None:
        return document, []
    dated, sentences = edits.pinned(document, calendar), []
    if dated.get("deadline") != document.get("deadline"):
        sentences.append(
            tr(
                "The deadline of {time} of working time is pinned to its date, {date}.",
                time=text.time_span(document["deadline"], calendar.time_unit),
                date=text.date_time(
                    calendar.end_of(
                        calendar.hours().first_moment(Decimal(str(document["deadline"])))
                    ),
                    calendar.time_unit,
                    closing=True,
                ),
            )
        )
    if _of_jobs(dated, "due") != _of_jobs(document, "due"):
        sentences.append(tr("Due dates given in working time are pinned to their dates."))
    if _of_jobs(dated, "release") != _of_jobs(document, "release"):
        sentences.append(tr("Releases given in working time are pinned to their dates."))
    if dated.get("machines") != document.get("machines"):
        sentences.append(tr("Deliveries given in working time are pinned to their dates."))
    return dated, sentences


def _of_jobs(document: Document, key: str) -> list[object]:
    return [value_at(job, (key,)) for job in list_in(document, "jobs")]


def shift_text(shift: Shift) -> str:
    names = [text.weekday(day) for day in shift.days]
    in_a_row = len(names) > 2 and shift.days[-1] - shift.days[0] == len(names) - 1
    days = f"{names[0]}–{names[-1]}" if in_a_row else ", ".join(names)
    return f"{days} {clock(shift.begins)}–{clock(shift.ends)}"
