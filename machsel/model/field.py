"""What can be said about a field. `description.py` says it of each one."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, MISSING, dataclass, replace
from datetime import date
from decimal import Decimal
from keyword import iskeyword
from typing import Any, Literal

from machsel.model.calendar import ShopCalendar
from machsel.model.faults import KeyPath

Kind = Literal[
    "text",
    "flag",
    "number",
    "whole",
    "money",
    "time",  # A length of working time.
    "moment",  # Working time since the start or, with a calendar, a date.
    "rate",  # Money per unit of time.
    "curve",  # A rate, or a whole cost curve.
    "calendar",
    "rows",  # A list of objects, which `Field.rows` describes.
    "group",  # One such object.
]
Words = Callable[[], str]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """`key` names it in the document.

    `title` heads its column in the files that we write, so it is never translated or changed.
    `label` and `help` are called when they are shown, in the language of that moment.
    """

    key: str
    kind: Kind
    title: str = ""
    label: Words = str
    help: Words = str
    _: KW_ONLY
    # One value of its kind, a list of them, or a map from names to them.
    shape: Literal["one", "list", "map"] = "one"
    # Taken from the dataclass, if that has one.
    default: Any = None
    # For a default that depends on the rest of the row.
    default_from: Callable[[Mapping[str, Any]], Any] | None = None
    required: bool = False
    # It is saved even at its default.
    stated: bool = False
    unique: bool = False
    positive: bool = False
    most: int | None = None
    # It counts pieces, so a typed 1,200 is more than a thousand.
    counts: bool = False
    choices: tuple[str, ...] = ()
    # A moment by which something must end: a date means the end of that day, not its start.
    closing: bool = False
    # In a map, null is a value: it bars that name.
    may_bar: bool = False
    rows: "Record | None" = None
    # The first format version that has it. In an older file its key is the user's own.
    since: int = 1
    # What shops call its column, beside `title`, with commas between.
    words: str = ""

    @property
    def plain(self) -> bool:
        """Whether it is a single value."""
        return self.shape == "one" and self.kind not in ("calendar", "rows", "group")

    @property
    def has_column(self) -> bool:
        """Whether a cell of a spreadsheet holds it, as it does a list of names."""
        return self.plain or (self.shape == "list" and self.kind == "text" and bool(self.title))

    @property
    def may_be_empty(self) -> bool:
        """Whether the empty text is a value of its own, and not the same as none."""
        return self.kind == "text" and self.default is None and not self.required and self.plain

    @property
    def rare(self) -> bool:
        """Most projects do without it, so its column is shown only where it is used."""
        return self.since > 1

    @property
    def attribute(self) -> str:
        """Its name in the dataclass."""
        return f"{self.key}_" if iskeyword(self.key) else self.key

    @property
    def date_key(self) -> str:
        """The attribute that keeps the date from which a moment was worked out."""
        return f"{self.key}_date"

    def time_of(self, when: date, calendar: ShopCalendar) -> Decimal:
        """Where a moment's date lies on the plan's axis."""
        return calendar.deadline_time(when) if self.closing else calendar.release_time(when)

    def default_in(self, row: Mapping[str, Any]) -> Any:
        return self.default_from(row) if self.default_from else self.default


class Record:
    """The fields of one kind of object, in the order of the file and of its columns."""

    def __init__(self, made: type, *fields: Field) -> None:
        self.made = made
        defaults = {
            each.name: each.default
            for each in dataclasses.fields(made)
            if each.default is not MISSING
        }
        self.fields = {
            field.key: replace(field, default=defaults.get(field.attribute, field.default))
            for field in fields
        }

    def __iter__(self) -> Iterator[Field]:
        return iter(self.fields.values())

    def __getitem__(self, key: str) -> Field:
        return self.fields[key]

    @property
    def plain(self) -> list[Field]:
        return [field for field in self if field.plain]

    @property
    def columns(self) -> list[Field]:
        return [field for field in self if field.has_column]

    def only(self, wanted: Callable[[Field], bool]) -> "Record":
        """The wanted fields, and the tables that lead to some."""
        kept = []
        for field in self:
            if wanted(field):
                kept.append(replace(field, rows=None))
            elif field.rows and (rows := field.rows.only(wanted)).fields:
                kept.append(replace(field, rows=rows))
        return Record(self.made, *kept)

    def find(
        self, row: dict[str, Any], path: KeyPath = (), copy: bool = False, absent: bool = False
    ) -> Iterator[tuple[Field, KeyPath, dict[str, Any]]]:
        """Each field that `row` or a row in its tables has, with that row's path and the row.

        With `copy`, the tables of `row` become copies, so that the rows found may be changed.
        With `absent`, a row is found also for the fields that it leaves out.
        """
        for key, field in self.fields.items():
            if field.rows is None:
                if absent or key in row:
                    yield field, path, row
            elif field.kind == "group":
                if isinstance(row.get(key), dict):
                    if copy:
                        row[key] = dict(row[key])
                    yield from field.rows.find(row[key], (*path, key), copy, absent)
            elif isinstance(row.get(key), list | tuple):
                if copy:
                    row[key] = [dict(each) if isinstance(each, dict) else each for each in row[key]]
                for index, each in enumerate(row[key]):
                    if isinstance(each, dict):
                        yield from field.rows.find(each, (*path, key, index), copy, absent)
