"""Reads objects out of a document, as their description says."""

import dataclasses
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from machsel.model.faults import KeyPath
from machsel.model.field import Field, Record
from machsel.model.validation.calendar import Dates
from machsel.model.validation.curves import read_curve
from machsel.model.validation.fields import Fields, Row
from machsel.model.validation.places import describe, show
from machsel.text import tr

# Takes a row, its path, a key and whether that is required. None stands for no right value.
Read = Callable[[Row, KeyPath, Any, bool], Any]


class RecordReader:
    """`own` are the caller's readers for some keys. Fields newer than `version` are unknown."""

    def __init__(
        self, record: Record, fields: Fields, dates: Dates, version: int, **own: Read
    ) -> None:
        self._fields, self._dates, self._version = fields, dates, version
        known = [field for field in record if field.since <= version]
        self.keys = frozenset(field.key for field in known)
        # All is settled here, and values go by position, as there may be 200,000 rows.
        self._made = record.made
        self._blank = [_blank(each) for each in dataclasses.fields(record.made)]
        at = {each.name: index for index, each in enumerate(dataclasses.fields(record.made))}
        self._steps = [
            (
                each.key,
                each.required,
                at.get(each.attribute),
                own.get(each.key) or self._reader(each),
            )
            for each in known
        ]
        self._moments = [(at[f.attribute], at[f.date_key]) for f in known if f.kind == "moment"]

    def rows(self, items: Sequence[object], table: KeyPath) -> Iterator[tuple[KeyPath, Row, Any]]:
        """The path and the row of each object in a list, and what is made of it."""
        for index, item in enumerate(items):
            path = (*table, index)
            if (row := self._fields.row(item, path, self.keys)) is not None:
                yield path, row, self.make(row, path)

    def make(self, row: Row, path: KeyPath) -> Any:
        """A wrong value counts as left out, so that its fault is not blamed on other rows too."""
        values = self._blank.copy()
        for key, required, at, read in self._steps:
            if required or key in row:
                value = read(row, path, key, required)
                if value is not None and at is not None:
                    values[at] = value
        for at, date_at in self._moments:
            if isinstance(values[at], tuple):
                time, values[date_at] = values[at]
                values[at] = self._blank[at] if time is None else time
        return self._made(*values)

    def _reader(self, field: Field) -> Read:
        fields, read = self._fields, self._one(field)

        def listed(row: Row, path: KeyPath, key: str, required: bool) -> object:
            items = dict(enumerate(fields.items(row, path, key, required)))
            return tuple(read(items, (*path, key), index, True) for index in items)

        def mapped(row: Row, path: KeyPath, key: str, _: bool) -> object:
            path, found = (*path, key), {}
            if row.get(key) is None or fields.row(row[key], path) is None:
                return None
            for name in row[key]:
                if isinstance(name, str):
                    value = read(row[key], path, name, not field.may_bar)
                    if value is not None or field.may_bar:
                        found[name] = value
                else:
                    fields.error(path, tr("{value} is not a name", value=show(name)))
            return found

        return {"one": read, "list": listed, "map": mapped}[field.shape]

    def _one(self, field: Field) -> Read:
        fields = self._fields
        if field.rows:
            return self._table(field.rows) if field.kind == "rows" else self._group(field.rows)
        if field.most is not None:
            return self._at_most(field.most, self._one(replace(field, most=None)))
        if field.may_be_empty:
            return lambda row, path, key, _: (
                None if row[key] is None else fields.text(row, path, key)
            )
        if field.choices:
            return lambda row, path, key, _: fields.choice(row, path, key, field.choices)
        if field.unique:
            return self._unique_text()
        if field.positive:
            return partial(fields.positive, whole=field.kind == "whole")
        readers: dict[str, Read] = {
            "text": fields.text,
            "whole": fields.whole,
            "flag": lambda row, path, key, _: fields.flag(row, path, key),
            "moment": lambda row, path, *_: self._dates.moment(row, path, field),
            "curve": lambda row, path, key, _: read_curve(fields, row, path, key),
        }
        return readers.get(field.kind, fields.number)

    def _table(self, record: Record) -> Read:
        reader = RecordReader(record, self._fields, self._dates, self._version)

        def read(row: Row, path: KeyPath, key: str, required: bool) -> object:
            rows = reader.rows(self._fields.items(row, path, key, required), (*path, key))
            return tuple(made for _, _, made in rows)

        return read

    def _group(self, record: Record) -> Read:
        reader = RecordReader(record, self._fields, self._dates, self._version)

        def read(row: Row, path: KeyPath, key: str, _: bool) -> object:
            path = (*path, key)
            group = None if row[key] is None else self._fields.row(row[key], path, reader.keys)
            return None if group is None else reader.make(group, path)

        return read

    def _at_most(self, most: int, plain: Read) -> Read:
        def read(row: Row, path: KeyPath, key: str, required: bool) -> object:
            value = plain(row, path, key, required)
            fits = value is None or self._fields.within((*path, key), value, most, show(value))
            return value if fits else None

        return read

    def _unique_text(self) -> Read:
        first: dict[str, KeyPath] = {}

        def read(row: Row, path: KeyPath, key: str, required: bool) -> str:
            name = self._fields.text(row, path, key, required)
            if name and first.setdefault(name, path) != path:
                other = describe(None, first[name])
                self._fields.error((*path, key), tr("{other} has the same name", other=other))
            return name

        return read


def _blank(attribute: dataclasses.Field[Any]) -> Any:
    """Its default, or something harmless for a row that lacks a required value."""
    if attribute.default_factory is not dataclasses.MISSING:
        return attribute.default_factory()
    return 0 if attribute.default is dataclasses.MISSING else attribute.default
