"""Finds what each time of a table is measured in: by its cell, its row, its header or a title."""

import re
from collections.abc import Sequence
from datetime import timedelta

from machsel.editing.typed import parse_number
from machsel.files.grids import Labelled
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import unit_in_title, unit_of
from machsel.files.importing.words.measures import (
    Measure,
    looks_like_rate,
    measure_in,
    measure_of,
    method_of,
)
from machsel.files.importing.words.names import tick
from machsel.model.problem import Problem, TimeUnit
from machsel.model.validation.places import quote
from machsel.text import tr, unit_name

WORD = re.compile(r"[^\W\d]+\.?")
SHORT_CLOCK = re.compile(r"[0-9]+:[0-9]+")
_LABELLED = re.compile(r"([0-9.,' ]*[0-9]) ?([^\W\d].*)")
_FLAG = "--time-unit"
_UNITS: dict[str, TimeUnit] = {"s": "s", "min": "min", "h": "h"}
_SHORTEST_SETUP_SECONDS = 10


def labelled(table: Table, row: int, column: int) -> tuple[str | None, str]:
    """The number and the label of `40 pcs/h`. A label in the cell's format has no number."""
    cell = table.sheet.cell(row, column)
    if isinstance(cell, Labelled):
        return None, cell.label
    if isinstance(cell, str) and (match := _LABELLED.fullmatch(cell.strip())):
        measure = measure_of(match[2])
        if measure and measure.basis:
            return match[1], match[2]
    return None, ""


def is_tick(text: str) -> bool:
    return text in ("0", "1") or tick(text) is not None


class TimeUnits:
    """`stated` is the table's unit, or None if nothing gives one and `unit` is assumed."""

    def __init__(
        self,
        table: Table,
        columns: Sequence[int],
        chosen: TimeUnit | None,
        report: Report,
        unit_matters: bool = False,
    ) -> None:
        """`unit_matters` if these times meet dates, rates or times that have a unit."""
        self._table, self._report = table, report
        self._headed = {column: self._in_header(column) for column in columns}
        self._beside = {column: self._columns_beside(column) for column in columns}
        self._known: dict[tuple[object, ...], Measure] = {}
        # A wait in days says nothing of the other times.
        waits = {table.columns.get("wait"), table.columns.get("move")}
        in_headers = [
            measure.unit
            for column, measure in self._headed.items()
            if measure.unit and not (measure.unit == "day" and column in waits)
        ]
        self._shared = chosen or next(iter(in_headers), None) or self._unit_in_titles()
        self.stated = self._shared or self._unit_in_cells(columns)
        if not chosen or "unit:time" in report.answers:
            self._ask_about_cycles()
        if not chosen and len(set(in_headers)) == 1:
            self._ask_about_run_times(in_headers[0])
        bare = [column for column in columns if not self._headed[column].unit]
        is_mixed = len(bare) < len(columns)
        if self.stated is None and bare and (unit_matters or is_mixed):
            self.stated = self._shared = self._ask_about_unit(bare[0], is_mixed)
        self.stated = self.stated or (None if bare or not columns else Problem.time_unit)
        self.unit: TimeUnit = self.stated or Problem.time_unit
        self._ask_about_setups()
        for column in columns:
            self._check_header(column, None if chosen else set(in_headers))
        if self.stated is None and "time-unit" not in report.questions:
            cause = tr(
                "the file states no time unit, so the project's is assumed, "
                "which is hours in a new one"
            )
            report.note(table, cause, flag=_FLAG)

    def of_column(self, column: int) -> TimeUnit | None:
        return self._headed[column].unit or self._shared

    def measure(self, row: int, column: int) -> Measure | None:
        """None after an error."""
        table, (units, methods) = self._table, self._beside[column]
        label = labelled(table, row, column)[1]
        key = (column, label, table.text(row, units), table.text(row, methods))
        if key not in self._known:
            in_row = self._in_row(row, column)
            if in_row is None:
                return None
            in_cell = measure_of(label)
            if label and not in_cell:
                cause = tr("{text} in the cell's format is not understood", text=quote(label))
                self._report.assume(table, cause, row, column)
            self._known[key] = (in_cell or Measure()).over(in_row).over(Measure(self._shared))
        return self._known[key]

    def _in_row(self, row: int, column: int) -> Measure | None:
        table, (units, methods) = self._table, self._beside[column]
        found = self._headed[column]
        if named := table.text(row, units):
            if (measure := measure_of(named)) is None:
                cause = tr("{text} is not a known time unit", text=quote(named))
                self._report.error(table.fault(cause, row, units))
                return None
            # The header wins, as a shared column of units may be there for the other times.
            is_run = column == table.columns.get("time")
            if is_run and measure.basis is None and self._contradicts(column, measure):
                cause = tr(
                    "{text} differs from the header's unit, which is taken", text=quote(named)
                )
                self._report.assume(table, cause, row, units)
            found = measure.over(found) if is_run and measure.basis else found
            found = found.over(Measure(measure.unit, clock=measure.clock))
        if is_tick(named := table.text(row, methods)):
            return Measure(basis="lot" if named == "1" or tick(named) else "piece").over(found)
        if not named:
            return found
        if (measure := method_of(named)) is None:
            cause = tr(
                "{text} does not say what the time is for, as min/pc, pcs/h or fixed do",
                text=quote(named),
            )
            self._report.error(table.fault(cause, row, methods))
            return None
        return measure.over(found)

    def _contradicts(self, column: int, in_row: Measure) -> bool:
        """Whether a row's unit is not the header's, and there is no other time that needs it."""
        served = (n for n, beside in self._beside.items() if beside[0] == self._beside[column][0])
        return all(self._headed[n].unit not in (None, in_row.unit) for n in served)

    def _in_header(self, column: int) -> Measure:
        table, header = self._table, self._table.header(column)
        measure = measure_in(header.text).over(Measure(header.unit))
        # The column's basis, once settled, counts for more than its header.
        settled = table.options.basis if column in table.grid else table.basis
        is_run = column in table.grid or column == table.columns.get("time")
        if is_run and settled.get("time", measure.basis) != measure.basis:
            return Measure(measure.unit, clock=measure.clock)
        return measure

    def _columns_beside(self, column: int) -> tuple[int | None, int | None]:
        """Those with each row's unit, and with what its time is for."""
        columns, role = self._table.columns, self._table.role_at(column)
        units = columns.get(f"{role}_unit", columns.get("unit"))
        return units, columns.get("basis") if role == "time" else None

    def _ask_about_cycles(self) -> None:
        """A mould's cycle is mostly in seconds, whatever its set-up is in."""
        table, column = self._table, self._table.columns.get("time")
        if column is not None and "cavities" in table.columns and self._is_bare(column):
            self._ask_about_column(column, tr("the cycle has no unit; what is it in?"), None)

    def _ask_about_run_times(self, others: TimeUnit) -> None:
        column = self._table.columns.get("time")
        if column is not None and others in _UNITS and self._is_bare(column):
            self._ask_about_column(column, tr("the times have no unit; what are they in?"), others)

    def _ask_about_setups(self) -> None:
        """Beside cycles in seconds, a set-up of 0.5 is hardly half a second."""
        table, column = self._table, self._table.columns.get("setup")
        if column is None or self._shared != "s" or not self._is_bare(column):
            return
        values = filter(None, map(parse_number, set(table.values(column))))
        if 0 < max(values, default=0) < _SHORTEST_SETUP_SECONDS:
            text = tr("the set-ups have no unit, and are very short for seconds; what are they in?")
            self._ask_about_column(column, text, "s")

    def _is_bare(self, column: int) -> bool:
        """Whether neither its header, its rows nor its cells give a unit."""
        if column not in self._headed or self._headed[column].unit:
            return False
        return self._beside[column] == (None, None) and not self._unit_in_cells([column])

    def _ask_about_column(self, column: int, text: str, assumed: str | None) -> None:
        readings = [Reading(key, unit_name(unit)) for key, unit in _UNITS.items()]
        answer = self._ask(f"unit:{self._table.role_at(column)}", text, readings, assumed, column)
        self._headed[column] = self._headed[column].over(Measure(_UNITS[answer]))

    def _ask_about_unit(self, column: int, is_mixed: bool) -> TimeUnit | None:
        """Beside a time that has a unit, the choice cannot be left to the project."""
        readings = [Reading(key, unit_name(unit), f"{_FLAG} {key}") for key, unit in _UNITS.items()]
        if not is_mixed:
            label = tr("the project's unit, which is hours in a new one")
            readings.append(Reading("project", label))
        assumed = Problem.time_unit if is_mixed else "project"
        text = tr("the times have no unit; what are they in?")
        return _UNITS.get(self._ask("time-unit", text, readings, assumed, column))

    def _ask(
        self, key: str, text: str, readings: list[Reading], assumed: str | None, column: int
    ) -> str:
        return self._report.ask(key, self._table, text, readings, assumed, self._table.head, column)

    def _check_header(self, column: int, others: set[TimeUnit] | None) -> None:
        """`others` are the units of the table's headers, or None if the user has chosen one."""
        table, report = self._table, self._report
        remark = table.header(column).remark
        remark = "" if measure_of(remark) else remark
        if looks_like_rate(remark) and "time" not in table.options.basis:
            cause = tr("{text} is a rate in no known time unit", text=quote(remark))
            report.error(table.fault(cause, table.header_row, column))
        elif others is not None and self._headed[column].unit is None:
            if remark and (not self._shared or re.search("[0-9/]", remark)):
                cause = tr("{text} is not a known time unit; choose the unit", text=quote(remark))
                report.error(table.fault(cause, table.header_row, column, _FLAG))
            elif others and self._beside[column] == (None, None):
                if len(others) > 1:
                    cause = tr("the header has no unit, and the others differ")
                    report.error(table.fault(cause, table.header_row, column, _FLAG))
                cause = tr("the column has no unit, so that of the other times is assumed")
                report.note(table, cause, None, column)
        if remark and not table.grid:
            cause = tr("{text} in the header is not understood", text=quote(remark))
            report.note(table, cause, None, column)

    def _unit_in_titles(self) -> TimeUnit | None:
        table = self._table
        titles = table.titles()
        corner = table.text(table.header_row, table.columns.get("job")) if table.grid else ""
        for title in (corner, *reversed(titles), table.sheet.name):
            if unit := unit_in_title(title):
                cause = tr("the time unit is taken from {title}", title=quote(title))
                self._report.note(table, cause)
                return unit
        return None

    def _unit_in_cells(self, columns: Sequence[int]) -> TimeUnit | None:
        """The largest that a cell names."""
        table = self._table
        rows = [row for row in table.sheet.rows[table.header_row + 1 : table.end] if len(row) > 1]
        beside = {n for column in columns for n in self._beside[column] if n is not None}
        cells = (row[n] for row in rows for n in (*columns, *beside) if n < len(row))
        units: set[TimeUnit | None] = set()
        for cell in {cell.label if isinstance(cell, Labelled) else cell for cell in cells}:
            if isinstance(cell, timedelta):
                units.add("h")
            elif isinstance(cell, str) and (measure := method_of(cell.lstrip("0123456789.,' "))):
                units.add(measure.unit)
            elif isinstance(cell, str) and (words := WORD.findall(cell)):
                named = set(map(unit_of, words))
                units |= set() if None in named else named
            elif isinstance(cell, str) and SHORT_CLOCK.search(cell):
                units.add("h")
        order: tuple[TimeUnit, ...] = ("h", "min", "s", "day")
        return next((unit for unit in order if unit in units), None)
