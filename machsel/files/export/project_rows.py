"""Reads the rows of the project workbook into objects, and knows where each value stood."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from machsel.files import exact_json
from machsel.files.export import kinds, layout
from machsel.files.export.layout import Column, Layout
from machsel.files.grids.sheet import BadCell, Cell, Sheet, cell_text
from machsel.model.faults import Fault, InputError
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

_MOST_FAULTS = 100
_HEADER = re.compile(r"(.*?)(?: ?\[(?:per )?([^\[]*)\])?")


@dataclass(slots=True)
class Record:
    """A row's values, and each key's column. On the Project sheet each key has a row instead."""

    sheet: Sheet
    row: int | None
    positions: dict[str, int]
    values: Document

    def place(self, key: object) -> str:
        position = self.positions.get(str(key))
        if self.row is not None:
            return self.sheet.place(self.row, position)
        return self.sheet.place(position, None if position is None else 1)


class Rows:
    def __init__(self, sheets: Sequence[Sheet], version: float) -> None:
        self.unit = ""
        self._version = version
        self.faults: list[Fault] = []
        self._sheets = {sheet.name.strip().lower(): sheet for sheet in sheets}

    def fault(self, place: str, cause: str) -> None:
        self.faults.append(Fault(place, cause))
        if len(self.faults) >= _MOST_FAULTS:
            self.stop_at_faults()

    def stop_at_faults(self) -> None:
        if self.faults:
            raise InputError(self.faults)

    def settings(self, sheet: Sheet, columns: Sequence[Column], has_other: bool = False) -> Record:
        titles = [sheet.cell(row, 0) for row in range(len(sheet.rows))]
        record = Record(sheet, None, {}, {})
        record.positions = self._find(record, titles, columns, has_other)
        cells = [sheet.cell(row, 1) for row in range(len(sheet.rows))]
        other = record.positions.get(layout.OTHER)
        self._fill(record, columns, cells, () if other is None else sheet.rows[other][1:])
        return record

    def records(self, form: Layout) -> Iterator[Record]:
        sheet = self._sheets.get(form.name.lower())
        if sheet is None and form.since == 1:
            self.fault("", tr("the sheet {name} is missing", name=quote(form.name)))
        if sheet is None or form.since > self._version:
            return
        header = Record(sheet, 0, {}, {})
        titles = sheet.rows[0] if sheet.rows else ()
        positions = self._find(header, titles, form.columns, form.has_other)
        other = positions.get(layout.OTHER)
        for index, cells in enumerate(sheet.rows):
            if index and any(_filled(sheet.cell(index, at)) for at in positions.values()):
                record = Record(sheet, index, positions, {})
                self._fill(record, form.columns, cells, () if other is None else cells[other:])
                yield record

    def _find(
        self, header: Record, titles: Sequence[Cell], columns: Sequence[Column], has_other: bool
    ) -> dict[str, int]:
        """Columns may be moved, and the user's own are passed over. Newer ones may be left out."""
        keys = {each.title.lower(): each.key for each in columns if each.since <= self._version}
        if has_other:
            keys[layout.OTHER.lower()] = layout.OTHER
        found = header.positions
        for position, cell in enumerate(titles):
            match = _HEADER.fullmatch(" ".join(cell_text(cell).lower().split()))
            if not match or not (key := keys.get(match[1])):
                continue
            twice, found[key] = key in found, position
            if twice:
                self.fault(header.place(key), tr("this header is given more than once"))
            elif self.unit and match[2] not in (None, self.unit):
                cause = tr(
                    "the header's unit is {theirs}, but the project's time unit is {ours}",
                    theirs=quote(match[2]),
                    ours=quote(self.unit),
                )
                self.fault(header.place(key), cause)
        for column in columns:
            if column.key not in found and column.since == 1:
                cause = tr("the header {title} is missing", title=quote(column.title))
                self.fault(header.place(None), cause)
        return found

    def _fill(
        self,
        record: Record,
        columns: Sequence[Column],
        cells: Sequence[Cell],
        other: Sequence[Cell],
    ) -> None:
        for column in columns:
            position = record.positions.get(column.key, len(cells))
            cell = cells[position] if position < len(cells) else None
            if isinstance(cell, BadCell):
                self.fault(record.place(column.key), cell.cause)
            elif _filled(cell):
                try:
                    record.values[column.key] = column.kind.read(cell, self.unit)
                except kinds.CellError as error:
                    self.fault(record.place(column.key), str(error))
        if other and _filled(other[0]):
            record.values[layout.OTHER] = self._other(record, other)

    def _other(self, record: Record, cells: Sequence[Cell]) -> Any:
        pieces = []
        for cell in cells:
            pieces.append(cell_text(cell))
            if len(pieces[-1]) != kinds.LONGEST_TEXT:
                break
        try:
            rest = exact_json.loads("".join(pieces))
        except InputError as error:
            cause = error.faults[0].cause
        else:
            if isinstance(rest, dict):
                return rest
            cause = tr("must be a JSON object, in braces, or empty")
        self.fault(record.place(layout.OTHER), cause)
        return {}


def _filled(cell: Cell) -> bool:
    return cell is not None and not (isinstance(cell, str) and cell.isspace())
