"""What reading finds to say: errors, questions, assumptions and notes."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from machsel.files.grids import BadCell
from machsel.files.importing.result import Question, Reading
from machsel.files.importing.table import Table
from machsel.model.faults import Fault
from machsel.model.validation.places import quote
from machsel.text import tr, trn

# A spreadsheet's errors reach a CSV file as text.
_ERROR_TEXT = re.compile(r"#(?:N/[AD]!?|NV|[A-Z/]{3,9}0?[!?])")
_MOST_LISTED = 5
_MOST_ERRORS = 1_000


class TooManyErrors(Exception):
    """Nobody reads so many, and a huge wrong file would take long to list."""


@dataclass(slots=True)
class Report:
    answers: Mapping[str, str] = field(default_factory=dict)
    questions: dict[str, Question] = field(default_factory=dict)
    errors: list[Fault] = field(default_factory=list)
    skipped: list[Fault] = field(default_factory=list)
    _notes: list[Fault] = field(default_factory=list)
    _assumptions: dict[tuple[str, str], Fault] = field(default_factory=dict)
    _counts: Counter[str] = field(default_factory=Counter)

    def error(self, fault: Fault) -> None:
        self.errors.append(fault)
        if len(self.errors) >= _MOST_ERRORS:
            self.errors.append(Fault("", tr("there are too many errors to read on")))
            raise TooManyErrors

    def blank(self, table: Table, row: int, column: int | None) -> None:
        self.error(table.fault(tr("the cell is blank"), row, column))

    def ask(
        self,
        key: str,
        table: Table,
        text: str,
        readings: Iterable[Reading],
        assumed: str | None = None,
        row: int | None = None,
        column: int | None = None,
    ) -> str:
        """The key of the reading to go on with: the user's, the assumed one or else the first.

        A key is asked once, at its first place.
        """
        if key not in self.questions:
            ways = tuple(replace(r, flag=r.flag or f"--answer {key}={r.key}") for r in readings)
            about, answer = table.fault(text, row, column), self.answers.get(key)
            keys = [way.key for way in ways]
            self.questions[key] = Question(
                key, about, ways, assumed, answer if answer in keys else None
            )
            if answer is not None and answer not in keys:
                cause = tr("{role} is none of {roles}", role=quote(answer), roles=", ".join(keys))
                self.error(table.fault(cause, row, column, f"--answer {key}=..."))
        return self.questions[key].taken.key

    def assume(
        self,
        table: Table,
        cause: str,
        row: int | None = None,
        at: int | None = None,
        flag: str = "",
    ) -> None:
        """Something left out or taken for granted that could change the answer.

        Of a cause that recurs in a column, the first place is kept.
        """
        key = (table.fault("", None, at).place, cause)
        self._assumptions.setdefault(key, replace(table.fault(cause, row, at, flag), warning=True))

    def assumptions(self) -> tuple[Fault, ...]:
        passed = [q for q in self.questions.values() if q.assumed and q.answer is None]
        return (*(question.as_fault() for question in passed), *self._assumptions.values())

    def note(
        self,
        table: Table,
        cause: str,
        row: int | None = None,
        at: int | None = None,
        flag: str = "",
    ) -> None:
        """Of a cause that recurs, the first place is kept and the rest are counted."""
        self._counts[cause] += 1
        if self._counts[cause] == 1:
            self._notes.append(table.fault(cause, row, at, flag))

    def add(self, notes: Iterable[Fault]) -> None:
        self._notes.extend(notes)

    def skip(self, table: Table, row: int, cause: str) -> None:
        shown = quote(" | ".join(table.texts(row)))
        self.skipped.append(table.fault(tr("{cause}: {row}", cause=cause, row=shown), row))

    def name(self, table: Table, row: int, column: int | None) -> str:
        """A cell as a name. A cell with no value, such as `#N/A`, is an error."""
        if isinstance(cell := table.cell(row, column), BadCell):
            self.error(table.fault(cell.cause, row, column))
            return cell.text or "?"
        text = table.text(row, column)
        if _ERROR_TEXT.fullmatch(text):
            cause = tr("{text} is a spreadsheet's error, not a name", text=text)
            self.error(table.fault(cause, row, column))
        return text

    def notes(self) -> tuple[Fault, ...]:
        notes = []
        for note in self._notes:
            place = note.place
            if len(note.path) > 1 and (more := self._counts[note.cause] - 1) > 0:
                place = trn("{at} and {n} more place", "{at} and {n} more places", more, at=place)
            notes.append(replace(note, place=place, warning=True))
        return tuple(notes)


def as_notes(*causes: str) -> list[Fault]:
    """Notes on the whole import, which have no place."""
    return [Fault("", cause, warning=True) for cause in causes]


def listed(names: Sequence[str]) -> str:
    shown = ", ".join(map(quote, names[:_MOST_LISTED]))
    if len(names) <= _MOST_LISTED:
        return shown
    return trn(
        "{names} and {n} more", "{names} and {n} more", len(names) - _MOST_LISTED, names=shown
    )
