"""The slow part of an import, for another thread: reading a file, and what importing would do."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from machsel.editing.calendar_edits import calendar_of
from machsel.files.export import read_project_workbook
from machsel.files.grids import Sheet
from machsel.files.importing import (
    Import,
    ImportOptions,
    Mode,
    Question,
    TableInfo,
    interpret,
    merge,
    with_totals,
)
from machsel.files.importing.join.stations import STAND_INS
from machsel.files.importing.join.totals import figures
from machsel.files.load import Reading
from machsel.files.sources import read_together
from machsel.files.workfile import Opened, Origin, prepare
from machsel.model.calendar_text import calendar_row
from machsel.model.faults import Fault, InputError, KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from .memory import Recalled, recall

Destination = Literal["new"] | Mode
# The key of the question about the shifts.
DATES = "dates"
_MANY_ROWS = 5000
_FIRST_ROWS = 300


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    """The clipboard has no `paths`. `recalled` is what was chosen for such tables before."""

    sheets: list[Sheet]
    paths: tuple[Path, ...] = ()
    recalled: Recalled | None = None

    @property
    def origin(self) -> Origin:
        """Opening one of several files again would not give the project."""
        return Origin(self.paths[0] if len(self.paths) == 1 else None)


@dataclass(frozen=True, slots=True, eq=False)
class Request:
    """With no `destination`, a catalog goes into the open project and routings make a new one."""

    source: Source
    options: ImportOptions
    open_document: Document | None
    destination: Destination | None

    @property
    def full_options(self) -> ImportOptions:
        """Dates that go into a project with a calendar need no other."""
        goes_in = self.open_document and self.destination in ("replace", "add")
        if not (goes_in and (calendar := calendar_of(self.open_document or {}))):
            return self.options
        row = calendar_row(calendar)
        return replace(self.options, shifts=tuple(row["shifts"]), start=row["start"])


@dataclass(frozen=True, slots=True, eq=False)
class Outcome:
    """`project` is the whole project after the import, or None with `errors` or open questions.

    `assumptions` could change the answer, and `notes` are harmless. `marks` has them all by place.
    """

    request: Request
    reading: Import
    destination: Destination = "new"
    project: Opened | None = None
    totals: tuple[str, ...] = ()
    errors: tuple[Fault, ...] = ()
    assumptions: tuple[Fault, ...] = ()
    notes: tuple[Fault, ...] = ()
    marks: dict[KeyPath, Fault] = field(default_factory=dict)
    skipped: frozenset[KeyPath] = frozenset()

    @property
    def keeps_calendar(self) -> bool:
        return self.request.full_options is not self.request.options

    def table(self, name: str) -> TableInfo:
        return next((each for each in self.reading.tables if each.name == name), TableInfo(name))


def read_source(paths: Sequence[Path]) -> Source | Opened:
    """Our own project workbook leaves nothing to guess, so it needs no preview."""
    sheets = read_together(paths)
    source = Source(sheets, tuple(Path(os.path.abspath(path)) for path in paths))
    document = read_project_workbook(sheets)
    if document is not None:
        return prepare(Reading(document), source.origin)
    return replace(source, recalled=recall(sheets))


def first_look(request: Request) -> Outcome | None:
    """The guess from the top of long sheets, to show while they are read. It holds no project."""
    sheets = request.source.sheets
    if sum(len(sheet.rows) for sheet in sheets) < _MANY_ROWS:
        return None
    tops = [replace(sheet, rows=sheet.rows[:_FIRST_ROWS]) for sheet in sheets]
    return Outcome(request, interpret(tops, request.options))


def work_out(request: Request, earlier: Outcome | None) -> Outcome:
    source, options = request.source, request.full_options
    if earlier and (earlier.request.source, earlier.request.full_options) == (source, options):
        reading = earlier.reading
    else:
        name = source.paths[0].stem.encode(errors="replace").decode() if source.paths else ""
        reading = interpret(source.sheets, options, name)
    destination = request.destination or ("replace" if reading.kind == "catalog" else "new")
    if request.open_document is None:
        destination = "new"
    elif destination != "new" and any(each.key == DATES for each in reading.questions):
        # Only now is it known that this is a catalog, which the project's calendar will serve.
        settled = replace(request, destination=destination)
        if settled.full_options != options:
            return work_out(settled, None)
    document, errors, notes = reading.document, reading.errors, reading.notes
    if document is not None and request.open_document is not None and destination != "new":
        try:
            merged = merge(request.open_document, reading, destination)
            # The merge says which stations still lack a machine.
            kept = (note for note in notes if note.path != STAND_INS)
            document, notes = merged.document, (*merged.notes, *kept)
        except InputError as error:
            document, errors = None, error.faults
    project = None
    if document is not None and not reading.open_questions:
        project = prepare(Reading(document), source.origin)
    totals = _totals(reading, document) if document else ()
    asked = [replace(question.about, warning=True) for question in reading.open_questions]
    assumptions = tuple(
        fault
        for fault in reading.assumptions
        if not any((fault.place, fault.cause) == (each.place, each.cause) for each in asked)
    )
    findings = (*errors, *asked, *assumptions, *notes, *reading.skipped)
    marks = {fault.path: fault for fault in reversed(findings)}
    skipped = frozenset(fault.path[:2] for fault in reading.skipped)
    return Outcome(
        request, reading, destination, project, totals, errors, assumptions, notes, marks, skipped
    )


def questions_with_totals(outcome: Outcome, stop: Callable[[], bool]) -> list[Question]:
    """Each reading takes an import of its own. The shifts change no total, so they are spared."""
    reading, request = outcome.reading, outcome.request
    others = replace(reading, questions=tuple(q for q in reading.questions if q.key != DATES))
    filled = with_totals(others, request.source.sheets, request.full_options, stop).questions
    by_key = {question.key: question for question in filled}
    return [by_key.get(question.key, question) for question in reading.questions]


def _totals(reading: Import, project: Document) -> tuple[str, ...]:
    """Times that state no unit are in that of the project which they go into."""
    unit = reading.time_unit or project.get("time_unit")
    found = figures({**(reading.document or {}), "time_unit": unit}, reading.has_catalog)
    lines = []
    if "jobs" in found:
        lines += [
            tr("Jobs: {jobs}", **found),
            tr("Operations: {operations}", **found),
            tr("Stations: {stations}", **found),
            tr("Total work: {work}", **found),
        ]
    if "models" in found:
        lines += [
            tr("Machine models: {models}", **found),
            tr("Their stations: {served}", **found),
            tr("Owned units: {owned}", **found),
        ]
    return tuple(lines)
