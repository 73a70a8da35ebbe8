"""Collects jobs, with the fields that any of their rows may give."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise

from machsel.files.import_options import JOB_FIELDS
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.values import Values
from machsel.files.importing.meanings.routings.job_groups import tell_apart
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import Spellings, named_once
from machsel.model.field import Field
from machsel.model.validation import Document
from machsel.text import tr


@dataclass(slots=True)
class JobRows:
    """A routing, and what its `rows` say of the job. Each operation is made for a quantity."""

    name: str
    row: int
    rows: list[int] = field(default_factory=list)
    # A field's value, or None after an error, and the row that gave it.
    fields: dict[str, tuple[object, int]] = field(default_factory=dict)
    operations: list[Callable[[Decimal], Document]] = field(default_factory=list)

    @property
    def quantity(self) -> Decimal:
        value = self.fields.get("quantity", (None, 0))[0]
        return value if isinstance(value, Decimal) else Decimal(1)


class Jobs:
    def __init__(self, table: Table, numbers: Numbers, values: Values) -> None:
        self._table, self._values = table, values
        self._report = numbers.report
        self._spellings = Spellings(self._report)
        self._fields = [
            (described, table.columns[role])
            for role, described in JOB_FIELDS.items()
            if role != "job" and role in table.columns
        ]
        self.by_name: dict[str, JobRows] = {}

    def take(self, name: str, row: int) -> JobRows:
        """The job of a grid's row."""
        if "job" in self._table.columns:
            name = self._spellings.of(name, self._table, row, self._table.columns["job"])
        return self._job(name, [row])

    def group(self, rows: list[int]) -> list[JobRows]:
        """The jobs of rows that hold an operation each."""
        table, report, column = self._table, self._report, self._table.columns["job"]
        fills_down = named_once(table, rows, column)
        by_name: dict[str, list[int]] = {}
        name = ""
        for row in rows:
            if text := report.name(table, row, column):
                name = self._spellings.of(text, table, row, column)
            elif name and fills_down:
                cause = tr("a row with no job belongs to the job above it")
                report.note(table, cause, row, column)
            else:
                report.blank(table, row, column)
                continue
            by_name.setdefault(name, []).append(row)
        jobs = [self._job(*each) for each in tell_apart(table, by_name, report).items()]
        places = {row: at for at, row in enumerate(rows)}
        for job in () if "step" in table.columns else jobs:
            for above, row in pairwise(job.rows):
                if places[row] - places[above] > 1:
                    cause = tr("rows of one job lie apart, and are joined in the file's order")
                    report.note(table, cause, row, column)
        return jobs

    def _job(self, name: str, rows: list[int]) -> JobRows:
        job = self.by_name.setdefault(name, JobRows(name, rows[0], rows))
        for described, column in self._fields:
            seen = set()
            for row in rows:
                cell = self._table.sheet.cell(row, column)
                if cell not in seen and self._table.cell(row, column) is not None:
                    seen.add(cell)
                    self._take_field(job, described, row, column)
        return job

    def _take_field(self, job: JobRows, described: Field, row: int, column: int) -> None:
        table, value = self._table, self._values.read(described, row, column)
        first, first_row = job.fields.setdefault(described.key, (value, row))
        if first is None:
            job.fields[described.key] = (value, row)
        if None in (first, value) or first == value:
            return
        cause = tr("the cell differs from row {row} of the same job", row=table.row_name(first_row))
        if described.kind == "text" and described.plain:
            # A label changes no plan.
            self._report.note(table, cause, row, column)
        elif (widest := _widest(described, first, value)) is not None:
            job.fields[described.key] = (widest, first_row)
            cause = tr("the steps have dates of their own, and the job spans them all")
            self._report.note(table, cause, row, column)
        else:
            self._report.error(table.fault(cause, row, column))

    def skip_bare_name(self, row: int) -> None:
        """It may be a heading, or else work whose operations are missing."""
        self._report.skip(self._table, row, tr("a name with no operations"))
        cause = tr("rows with a name but no operations, such as this one, are left out")
        self._report.assume(self._table, cause, row)

    def routings(self) -> list[JobRows]:
        for job in self.by_name.values():
            if not job.operations:
                self.skip_bare_name(job.row)
        return [job for job in self.by_name.values() if job.operations]


def _widest(described: Field, first: object, second: object) -> object:
    """Of two steps' dates, the later due date or the earlier release. None for other values."""
    if described.kind == "moment" and isinstance(first, str) and isinstance(second, str):
        return max(first, second) if described.closing else min(first, second)
    if described.closing and isinstance(first, Decimal) and isinstance(second, Decimal):
        return max(first, second)
    return None
