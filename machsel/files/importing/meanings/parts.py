"""A parts list: a row per assembly and component, or indented by levels."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import data_rows
from machsel.files.importing.words.names import name_key
from machsel.model.validation.places import quote
from machsel.text import tr

_DEPTH = re.compile(r"[ .*_>+-]*([0-9]{1,4})[ .]*")
_OUTLINE = re.compile(r"[0-9]+(?:\.[0-9]+)+\.?")


@dataclass(frozen=True, slots=True)
class Use:
    """A row that says that an assembly takes a component."""

    row: int
    assembly: str
    component: str


@dataclass(frozen=True, slots=True)
class PartsList:
    table: Table
    uses: list[Use]
    numbers: Numbers

    def quantity(self, use: Use) -> Fraction:
        """For one assembly. It is read only when needed: glue may be listed "as required"."""
        columns = self.table.columns
        if "quantity" not in columns:
            cause = tr("no quantities are given, so an assembly takes one of each component")
            self.numbers.report.assume(self.table, cause)
            return Fraction(1)
        pieces = Fraction(self.numbers.read(self.table, use.row, columns["quantity"]) or 0)
        if "base" in columns and self.table.filled(row := self._head(use), columns["base"]):
            pieces /= Fraction(self.numbers.positive(self.table, row, columns["base"]) or 1)
        return pieces

    def _head(self, use: Use) -> int:
        """An assembly that is named on its first row alone has its base quantity there too."""
        table, row = self.table, use.row
        stated = [table.columns[role] for role in ("assembly", "base") if role in table.columns]
        while row and "assembly" in table.columns and not any(table.filled(row, n) for n in stated):
            row -= 1
        return row


def read_parts(table: Table, numbers: Numbers) -> PartsList:
    report = numbers.report
    rows = data_rows(table, table.columns["component"], report)
    uses = _by_assembly if "assembly" in table.columns else _by_level
    found = list(uses(table, rows, report))
    return PartsList(table, _first_listings(found) if "level" in table.columns else found, numbers)


def _by_assembly(table: Table, rows: list[int], report: Report) -> Iterator[Use]:
    column, assembly = table.columns["assembly"], ""
    for row in rows:
        name = report.name(table, row, column)
        component = report.name(table, row, table.columns["component"])
        if not name and table.text(row, table.columns.get("level")) == "0":
            continue
        assembly = name or assembly
        if not assembly:
            report.blank(table, row, column)
        elif component:
            if not name:
                cause = tr("a row with no assembly belongs to the assembly above it")
                report.note(table, cause, row, column)
            yield Use(row, assembly, component)
        elif table.text(row, table.columns.get("quantity")):
            report.skip(table, row, tr("no component is named"))


def _by_level(table: Table, rows: list[int], report: Report) -> Iterator[Use]:
    """Levels are depths (`0`, `1`, `..2`) or an outline (`1`, `1.1`, `1.1.2`)."""
    column = table.columns["level"]
    is_outline = any(_OUTLINE.fullmatch(table.text(row, column)) for row in rows)
    above: list[tuple[int, str]] = []
    for row in rows:
        text, name = table.text(row, column), report.name(table, row, table.columns["component"])
        match = _DEPTH.fullmatch(text)
        if not name:
            report.blank(table, row, table.columns["component"])
        elif not match and not _OUTLINE.fullmatch(text):
            report.error(table.fault(tr("{text} is not a level", text=quote(text)), row, column))
        else:
            depth = int(match[1]) if match else text.rstrip(".").count(".") + 1
            depth = min(depth, 1) if match and is_outline else depth
            while above and above[-1][0] >= depth:
                above.pop()
            if above:
                yield Use(row, above[-1][1], name)
            above.append((depth, name))


def _first_listings(uses: list[Use]) -> list[Use]:
    """An indented list spells an assembly out again wherever it is used."""
    kept, listed, again = [], set(), set()
    for use in uses:
        assembly, component = name_key(use.assembly), name_key(use.component)
        if component in listed:
            again.add(component)
        if assembly not in again:
            listed.add(assembly)
            kept.append(use)
    return kept
