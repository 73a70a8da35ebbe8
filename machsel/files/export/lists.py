"""Routings, a catalog and the template, in the form that the importer reads.

The headers are not translated, so that a file reads the same everywhere.
"""

from collections.abc import Collection
from decimal import Decimal
from functools import partial
from itertools import product
from typing import Any

from machsel.editing.calendar_edits import without_calendar
from machsel.editing.edits import list_in, value_at
from machsel.editing.typed import as_number
from machsel.files import exact_json
from machsel.files.disk import FilePath
from machsel.files.export.kinds import BARRED, FLAG, joined, joined_pairs, unmistakable
from machsel.files.export.layout import CAPACITY, column_of, in_cells
from machsel.files.export.tables import Table, Value, is_csv, write_csv, write_workbook
from machsel.model.description import JOB, MACHINE, OPERATION, PROJECT, time_unit
from machsel.model.field import Field, Record
from machsel.model.validation import Document

Cells = dict[Field, Any]

_STEP, _ON = Field("step", "whole", "Step"), Field("machine", "text", "Machine")
_TIME, _CURRENCY = OPERATION["time"], PROJECT["currency"]
_ROUTINGS = [*JOB.columns, _STEP, *OPERATION.columns]
_ROUTINGS.insert(_ROUTINGS.index(OPERATION["station"]) + 1, _ON)
_CATALOG = [*in_cells(MACHINE), _CURRENCY]
# Their columns are left out where no row needs them.
_OPTIONAL_KINDS = ("moment", "curve", "flag")
_SAMPLE = {
    "machines": [
        {"name": "Lathe", "station": "Turning", "cost": 30_000, "speed": 1, "available": 2},
    ],
    "jobs": [
        {
            "name": "Shaft",
            "quantity": 40,
            "operations": [{"name": "Rough", "station": "Turning", "setup": 0.5, "time": 0.2}],
        }
    ],
}


def write_routings_csv(document: Document, path: FilePath) -> None:
    """A row per operation, and one more for each machine that has a time of its own."""
    # Dates would not read back, as the file cannot hold the calendar.
    write_csv(_routings(without_calendar(document)), path)


def write_catalog_csv(document: Document, path: FilePath) -> None:
    write_csv(_catalog(document), path)


def write_template(path: FilePath) -> None:
    """A workbook with a sheet of routings and one of machines; as .csv, the routings alone."""
    if is_csv(path):
        write_csv(_routings(_SAMPLE), path)
    else:
        write_workbook([_routings(_SAMPLE), _catalog(_SAMPLE, blank=CAPACITY)], path)


def rare_columns(headers: list[str]) -> dict[Field, int]:
    """Where the rare fields stand, if these are the headers of a list that we have written."""
    headers = list(map(_letters, headers))
    for fields, unit in product((_ROUTINGS, _CATALOG), PROJECT["time_unit"].choices):
        ours = {field: _letters(column_of(field).header(unit)) for field in fields}
        if all(ours[field] in headers for field in fields if not _is_optional(field)):
            found = {f: headers.index(ours[f]) for f in fields if f.rare and ours[f] in headers}
            if found:
                return found
    return {}


def _letters(header: str) -> str:
    return "".join(filter(str.isalnum, header.casefold()))


def _is_optional(field: Field) -> bool:
    return field.rare or field in (_ON, _CURRENCY) or field.kind in _OPTIONAL_KINDS


def _routings(document: Document) -> Table:
    rows = []
    for job in _objects(document, "jobs"):
        lot = _cells(JOB, job)
        for step, operation in enumerate(_objects(job, "operations"), 1):
            row = {**lot, _STEP: 10 * step, **_cells(OPERATION, operation)}
            times = operation["times"] if isinstance(operation.get("times"), dict) else {}
            if operation.get("time") is not None or not times:
                rows.append(row)
            for machine, time in times.items():
                rows.append({**row, _ON: machine, _TIME: BARRED if time is None else time})
    return _table("Routings", _ROUTINGS, rows, time_unit(document))


def _catalog(document: Document, blank: Collection[str] = ()) -> Table:
    """The fields in `blank` get their columns even if no machine uses them."""
    rows = []
    for machine in _objects(document, "machines"):
        cells = _cells(MACHINE, machine) | {_CURRENCY: document.get("currency") or None}
        cells[MACHINE["efficiency"]] = machine.get("efficiency") or document.get("efficiency")
        cells[MACHINE["shifts"]] = _with_hours(document, machine.get("shifts") or "")
        for key in ("also", "shift_options"):
            if isinstance(pairs := machine.get(key), dict):
                named = partial(_with_hours, document) if key == "shift_options" else str
                cells[MACHINE[key]] = (
                    joined_pairs({named(n): _text(pairs[n]) for n in pairs}) or None
                )
        rows.append(cells)
    return _table("Machines", _CATALOG, rows, time_unit(document), blank)


def _with_hours(document: Document, pattern: object) -> str:
    """As in `Nights (mon,tue 22:00-06:00)`, since the list has no calendar to look it up in."""
    spans = [
        f"{','.join(map(str, list_in(row, 'days')))} {row.get('from')}-{row.get('to')}"
        for row in _objects(value_at(document, ("calendar", "patterns")), str(pattern))
    ]
    return f"{pattern} ({', '.join(spans)})" if spans else str(pattern)


def _text(value: Any) -> str:
    cell = _value(value)
    return f"{cell:f}" if isinstance(cell, Decimal) else str(cell)


def _objects(row: Document, key: str) -> list[Document]:
    return [item for item in list_in(row, key) if isinstance(item, dict)]


def _cells(record: Record, row: Document) -> Cells:
    """A default is spelt out, but for a moment's: that is no date or time that anyone chose."""
    cells = {field: row.get(field.key) for field in record.columns}
    for field, value in cells.items():
        if field.shape == "list" and isinstance(value, list):
            cells[field] = joined(list(map(str, value))) or None
        elif value is None and field.kind != "moment" and field.plain:
            cells[field] = field.default_in(row)
    return cells


def _table(
    name: str, fields: list[Field], rows: list[Cells], unit: str, blank: Collection[str] = ()
) -> Table:
    def is_shown(field: Field) -> bool:
        used = (row.get(field) not in (None, field.default) for row in rows)
        return not _is_optional(field) or field.key in blank or any(used)

    shown = list(filter(is_shown, fields))
    header = [column_of(field).header(unit) for field in shown]
    names = [at for at, field in enumerate(shown) if field.kind == "text"]
    return Table(
        name, [header, *([_value(row.get(each)) for each in shown] for row in rows)], names
    )


def _value(value: Any) -> Value:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return FLAG.write(value)
    number = as_number(value)
    return exact_json.dumps([value])[1:-1].strip() if number is None else unmistakable(number)
