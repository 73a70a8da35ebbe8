"""Reads a run time with what it is for: a piece, the lot, several pieces, or as a rate."""

import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.run_time import RunTime
from machsel.files.importing.cells.times import Times
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import pieces_in
from machsel.files.importing.words.measures import Measure, counts_operations
from machsel.files.importing.words.names import words
from machsel.model.exact import ONE
from machsel.text import number, tr

# Epicor's base quantities.
_BASES = {"E": 1, "C": 100, "M": 1_000, "T": 10_000}
_WHOLE_LENGTH = re.compile(r"duration|dauer|trwania")


class Basis:
    """The column's own basis is `table.basis["time"]`. A row or a cell may state another."""

    def __init__(self, table: Table, numbers: Numbers, times: Times) -> None:
        self._table, self._numbers, self._times = table, numbers, times
        self._report = numbers.report
        self._header = header = table.header(table.columns.get("time"))
        self._basis = table.basis.get("time", "piece")
        self._pieces = header.pieces
        if not header.per_piece:
            titles = (text for row in range(table.header_row) for text in table.texts(row))
            self._pieces = max(map(pieces_in, titles), default=1)
        self._holds_setup = self._ask_about_setup()

    def run(self, row: int, column: int) -> RunTime:
        """The run time in a cell, which is 0 after an error."""
        measure = self._times.units.measure(row, column)
        if measure is None:
            return RunTime()
        basis = measure.basis or self._basis
        if basis == "rate":
            return self._rate(row, column, measure)
        time = self._times.exact(row, column, measure)
        if time is None:
            return RunTime()
        batch = self._table.columns.get("batch")
        if basis == "lot" and not (measure.cycles and self._table.text(row, batch)):
            return self._without_setup(row, column, RunTime(time, None))
        return self._for_pieces(row, RunTime(time), measure.pieces) if time else RunTime()

    def _rate(self, row: int, column: int, measure: Measure) -> RunTime:
        table, times = self._table, self._times
        rate = times.number(row, column)
        if rate == 0:
            self._report.assume(table, tr("a rate of 0 is read as no run time"), row, column)
        if not rate:
            return RunTime()
        time = times.converted(row, column, ONE, measure.unit or times.unit)
        if counts_operations(table.text(row, table.columns.get("basis"))):
            if "repeats" not in table.columns:
                cause = tr("no column gives the operations per piece, so a piece needs one")
                self._report.assume(table, cause, row, column, "--columns repeats=...")
            time = Fraction(time) * Fraction(self._count(row, "repeats"))
        if measure.cycles and (cavities := self._count(row, "cavities")) != 1:
            return RunTime(Fraction(time) / Fraction(rate), cavities, whole=True)
        return RunTime(time, rate)

    def _for_pieces(self, row: int, run: RunTime, stated: int) -> RunTime:
        table, report = self._table, self._report
        pieces = stated if stated != 1 else self._pieces
        if "base" in table.columns and stated == self._header.pieces == 1:
            pieces = 1
            if (base := self._base(row)) != 1:
                cause = tr("times are divided by this base quantity")
                report.note(table, cause, None, table.columns["base"])
                return replace(run, pieces=base)
        if pieces != 1:
            cause = tr("times are for {n} pieces, and are divided by that", n=number(pieces))
            report.note(table, cause)
            return replace(run, pieces=Decimal(pieces))
        for role in ("cavities", "batch"):
            if (count := self._count(row, role)) != 1:
                cause = tr(
                    "a time is for a batch of this many pieces, and a part-filled batch takes "
                    "as long"
                )
                report.note(table, cause, None, table.columns[role])
                return replace(run, pieces=count, whole=True)
        return run

    def _base(self, row: int) -> Decimal:
        table, column = self._table, self._table.columns["base"]
        if code := _BASES.get(table.text(row, column).upper()):
            return Decimal(code)
        return self._numbers.read(table, row, column) or ONE

    def _count(self, row: int, role: str) -> Decimal:
        """ERP systems write a blank or 0 where there is nothing to count."""
        column = self._table.columns.get(role)
        if column is None or not self._table.filled(row, column):
            return ONE
        return self._numbers.read(self._table, row, column) or ONE

    def _ask_about_setup(self) -> bool:
        """Whether the lot's time includes the set-up, as a total or a duration may."""
        table, header = self._table, self._header
        if self._basis != "lot" or "setup" not in table.columns or table.grid:
            return False
        if not header.total and not _WHOLE_LENGTH.search(words(header.text)):
            return False
        answer = self._report.ask(
            "set-up",
            table,
            tr("does the time for the lot include the set-up?"),
            [
                Reading("included", tr("the set-up is included")),
                Reading("added", tr("the set-up comes on top")),
            ],
            assumed=None if header.total else "included",
            row=table.header_row,
            column=table.columns["time"],
        )
        return answer == "included"

    def _without_setup(self, row: int, column: int, run: RunTime) -> RunTime:
        table = self._table
        if not self._holds_setup or not table.filled(row, table.columns["setup"]):
            return run
        rest = Fraction(run.time) - Fraction(self._times.read(row, table.columns["setup"]) or 0)
        if rest < 0:
            cause = tr("the time is shorter than the set-up that it should include")
            self._report.error(table.fault(cause, row, column, "--answer set-up=added"))
        return replace(run, time=max(rest, Fraction()))
