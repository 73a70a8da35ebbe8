"""Reads one row of a routing, without regard to the others."""

import re
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from machsel.files.export.lists import rare_columns
from machsel.files.import_options import OPERATION_FIELDS
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.run_time import RunTime
from machsel.files.importing.cells.times import Times
from machsel.files.importing.cells.values import Values
from machsel.files.importing.meanings.routings.basis import Basis
from machsel.files.importing.meanings.routings.machine_lists import MachineCells, uses_alternatives
from machsel.files.importing.table import DASHES, Table
from machsel.files.importing.tables.rows import Spellings
from machsel.files.importing.words.capacity import is_outside
from machsel.files.importing.words.names import words
from machsel.model.exact import ZERO
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

_CODED_STEP = re.compile(r"[^\W\d]*[ .-]*([0-9]{1,15}) ?([^\W\d]?)\.?")
_COMPOUND_STEP = re.compile(r"[A-Za-z]*[ _-]?[0-9]{1,15}(?:[A-Za-z_-]+[0-9]{1,15})+")
_BARRED = ("no", "barred", "nie", "nein")
# These shape the operation. Any other field of it is simply read from its cell.
_OWN_ROLES = ("operation", "station", "setup", "time", "wait")
ANY_MACHINE = ""

Rank = tuple[tuple[Decimal, ...], str]


@dataclass(slots=True)
class StepRow:
    """Rows are equal if they say the same. `rank` sorts by `number`, and no `run` bars."""

    row: int = field(compare=False)
    number: str = field(compare=False)
    rank: Rank | None
    name: str
    station: str
    machines: tuple[str, ...]
    run: RunTime | None
    setup: Decimal | None
    outside: bool
    # Further fields of the operation, by their keys.
    others: Document


class StepRows:
    def __init__(self, table: Table, numbers: Numbers, times: Times, values: Values) -> None:
        self._table, self._numbers, self._times, self._values = table, numbers, times, values
        self._report, columns = numbers.report, table.columns
        self._basis = Basis(table, numbers, times)
        self._stations = Spellings(self._report)
        # With no column of machines, the alternatives are other stations.
        names = Spellings(self._report) if "machine" in columns else self._stations
        self._machines = self._alternatives = None
        if "machine" in columns:
            self._machines = MachineCells(table, columns["machine"], names, self._report)
        if uses_alternatives(table, self._report):
            self._alternatives = MachineCells(table, columns["alternatives"], names, self._report)
        self._others = [r for r in OPERATION_FIELDS if r in columns and r not in _OWN_ROLES]
        self._waits = [columns[role] for role in ("wait", "move") if role in columns]
        self._ranks: dict[str, Rank] = {}
        # In a list that we have written, the steps are only counted.
        headers = [table.header(column).text for column in range(table.headed)]
        self._keeps_numbers = "number" not in columns and not rare_columns(headers)

    def read(self, row: int) -> StepRow:
        table, columns, report = self._table, self._table.columns, self._report
        number = table.text(row, columns.get("step"))
        if station := report.name(table, row, columns.get("station")):
            station = self._stations.of(station, table, row, columns["station"])
        machines = self._machines.read(row) if self._machines else ()
        others, outside = self._other_fields(row), self._is_outside(row)
        has_setup = "setup" in columns and table.filled(row, columns["setup"])
        if outside and others.get("wait") and not table.filled(row, columns["time"]):
            run: RunTime | None = RunTime()
        else:
            run = self._run(row, may_bar=bool(machines))
        machines = machines or (ANY_MACHINE,)
        if self._alternatives and table.filled(row, columns["alternatives"]):
            machines += self._alternatives.read(row)
        return StepRow(
            row,
            number if self._keeps_numbers else "",
            self._rank(row, number) if number else None,
            report.name(table, row, columns.get("operation")),
            station,
            machines,
            run,
            self._times.read(row, columns["setup"]) or ZERO if has_setup else None,
            outside,
            others,
        )

    def _rank(self, row: int, number: str) -> Rank:
        """`010`, `20.5`, `Op 30`, `30a` and `J2-O10` sort by their numbers."""
        if number not in self._ranks:
            table, column = self._table, self._table.columns["step"]
            if match := _CODED_STEP.fullmatch(number):
                rank: Rank = (Decimal(match[1]),), match[2].lower()
            elif _COMPOUND_STEP.fullmatch(number) and not isinstance(table.cell(row, column), date):
                rank = tuple(map(Decimal, re.findall("[0-9]+", number))), ""
            elif (value := self._numbers.read(table, row, column)) is not None:
                rank = (value,), ""
            else:
                return (), number
            self._ranks[number] = rank
        return self._ranks[number]

    def _run(self, row: int, may_bar: bool) -> RunTime | None:
        table, column = self._table, self._table.columns["time"]
        text = table.text(row, column) if may_bar else ""
        if text in DASHES or (text and words(text) in _BARRED):
            cause = tr("{text} is taken to bar the machine from the operation", text=quote(text))
            self._report.note(table, cause, row, column)
            return None
        return self._basis.run(row, column)

    def _other_fields(self, row: int) -> Document:
        table, fields = self._table, {}
        for role in self._others:
            described, column = OPERATION_FIELDS[role], table.columns[role]
            if table.filled(row, column):
                fields[described.key] = self._values.read(described, row, column)
        if waits := [self._times.read(row, n) or ZERO for n in self._waits if table.filled(row, n)]:
            fields["wait"] = sum(waits, ZERO)
        return fields

    def _is_outside(self, row: int) -> bool:
        """The cell holds a yes, or the supplier's name."""
        table, column = self._table, self._table.columns.get("outside")
        if column is None or not table.filled(row, column):
            return False
        return is_outside(self._report.name(table, row, column))
