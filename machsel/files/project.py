"""The project file, `*.machsel`."""

from collections.abc import Callable
from dataclasses import asdict
from decimal import Decimal
from functools import partial
from typing import Any

from machsel.files import exact_json
from machsel.files.disk import FilePath, write_atomically
from machsel.model import limits
from machsel.model.calendar import ShopCalendar
from machsel.model.calendar_text import calendar_row, iso
from machsel.model.curve import CostCurve
from machsel.model.description import PROJECT
from machsel.model.faults import Fault, InputError
from machsel.model.field import Field, Record
from machsel.model.problem import Problem
from machsel.model.validation import Document, validate
from machsel.model.validation.fields import Fields
from machsel.model.validation.project import project_root
from machsel.model.versions import lifted, stamped
from machsel.text import number, tr


def parse_project(text: str) -> Document:
    """The document, faults and all. Only what could not be saved back whole is refused here."""
    # Parsing millions of operations only to refuse them would take many seconds. Each
    # operation, machine and changeover has this key once; the margin is for unknown keys.
    most = limits.OPERATIONS + limits.MACHINE_MODELS + limits.CHANGEOVERS
    if text.count('"station":') > 1.25 * most:
        cause = tr(
            "there are far more operations than the limit of {limit}",
            limit=number(limits.OPERATIONS),
        )
        raise InputError([Fault("jobs", cause, ("jobs",))])
    document, repeats = exact_json.parse(text)
    root = project_root(Fields(document), document)
    if root is None or repeats:
        raise InputError([*repeats, *validate(document).errors])
    return lifted(root)


def write_project(document: Document, path: FilePath) -> None:
    """Save any document, unfinished ones too. On OSError the old file is left whole."""
    write_atomically(path, project_bytes(document))


def project_bytes(document: Document) -> bytes:
    return f"{exact_json.dumps(stamped(document))}\n".encode()


def to_document(problem: Problem) -> Document:
    """A document that validates to this problem. Optional fields at their default are left out."""
    return stamped(_writer(PROJECT, problem.calendar)(problem))


def _writer(record: Record, calendar: ShopCalendar | None) -> Callable[[object], Document]:
    """All that depends on the field alone is settled here, as there may be 200,000 rows."""
    steps = [(field, field.attribute, _storer(field, calendar)) for field in record]

    def write(made: object) -> Document:
        row: Document = {}
        for field, attribute, store in steps:
            value = getattr(made, attribute, field.default)
            when = getattr(made, field.date_key) if field.kind == "moment" else None
            # A copy of the problem may have got another time since the date was read.
            if when and calendar and field.time_of(when, calendar) == value:
                row[field.key] = iso(when)
            elif field.required or field.stated or not _is_default(field, value, made):
                row[field.key] = store(value) if store else value
        return row

    return write


def _is_default(field: Field, value: object, made: Any) -> bool:
    if field.shape != "one" or field.kind == "rows":
        return not value
    default = field.default_from(asdict(made)) if field.default_from else field.default
    return value is None if default is None else bool(value == default)


def _storer(field: Field, calendar: ShopCalendar | None) -> Callable[[Any], object] | None:
    if field.rows:
        write = _writer(field.rows, calendar)
        return write if field.kind == "group" else lambda rows: list(map(write, rows))
    if field.kind == "moment" and calendar and calendar.patterns:
        return partial(_moment, calendar)
    storers: dict[str, Callable[[Any], object]] = {
        "list": list,
        "map": dict,
        "calendar": calendar_row,
        "curve": _curve,
    }
    return storers.get(field.shape) or storers.get(field.kind)


def _moment(calendar: ShopCalendar, time: Decimal) -> object:
    """A number in the file is working time, which cannot name a moment when the shop is closed."""
    worked = calendar.hours().worked(time)
    return worked if calendar.hours().first_moment(worked) == time else iso(calendar.end_of(time))


def _curve(curve: CostCurve) -> object:
    if not curve.fixed and len(curve.rates) == 1 and not curve.rates[0][0]:
        return curve.rates[0][1]
    return {"fixed": curve.fixed, "rates": [list(pair) for pair in curve.rates]}
