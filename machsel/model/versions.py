"""Moves a document between format versions, which differ only in the fields that they have.

In an older file, the key of a newer field is the user's own. While the project is open, such a
key is set aside under another name, so that the field can be used beside it.
"""

import re
from collections.abc import Iterator
from typing import Any

from machsel.model.description import CALENDAR_ADDITIONS, PROJECT
from machsel.model.field import Field, Record

Document = dict[str, Any]

FORMAT = "machsel"
_ASIDE = " (version {})"


def _newest(record: Record) -> int:
    return max(max(field.since, _newest(field.rows) if field.rows else 1) for field in record)


FORMAT_VERSION = _newest(PROJECT)


def stated_version(document: Document) -> int:
    """A document that states none has every field."""
    version = document.get("version", FORMAT_VERSION)
    return int(version) if version in range(1, FORMAT_VERSION) else FORMAT_VERSION


def needed_version(document: Document) -> int:
    """The oldest version that has every field which the document uses."""
    used = (field for field, row in _newer_than(1, document) if _is_used(field, row[field.key]))
    return max((field.since for field in used), default=1)


def _is_used(field: Field, value: object) -> bool:
    if isinstance(value, list | dict):
        return bool(value)
    return value is not None and value != field.default


def lifted(document: Document) -> Document:
    """The same project in the newest version."""
    version = stated_version(document)
    if version == FORMAT_VERSION:
        return document
    result = {**document, "version": FORMAT_VERSION}
    for field, row in _newer_than(version, result, copy=True):
        aside = aside_key(row, field.key, version)
        row[aside] = row.pop(field.key)
    return result


def stamped(document: Document) -> Document:
    """As it is saved: in the oldest version that holds it, so that older programs can open it."""
    result = {"format": FORMAT, "version": FORMAT_VERSION, **lifted(document)}
    if result["version"] == FORMAT_VERSION:
        version = result["version"] = needed_version(result)
        for field, row in _newer_than(version, result, copy=True, absent=True):
            # It says nothing, and in the older version it would pass for the user's own.
            row.pop(field.key, None)
            if (aside := _last_aside(row, field.key, version)) in row:
                row[field.key] = row.pop(aside)
    return result


def aside_key(row: Document, key: str, version: int) -> str:
    """A free name under which to set a key aside."""
    return _last_aside(row, key, version) + _ASIDE.format(version)


def set_aside(key: str) -> tuple[str, int] | None:
    """What a key that has been set aside was called, and in which version."""
    match = re.fullmatch(r"(.+) \(version ([1-9])\)", key)
    return (match[1], int(match[2])) if match else None


def _newer_than(
    version: int, document: Document, copy: bool = False, absent: bool = False
) -> Iterator[tuple[Field, Document]]:
    for record in (PROJECT, CALENDAR_ADDITIONS):
        newer = record.only(lambda field: field.since > version)
        for field, _, row in newer.find(document, (), copy, absent):
            yield field, row


def _last_aside(row: Document, key: str, version: int) -> str:
    """The name may have been taken too, and then it was lengthened again."""
    while key + _ASIDE.format(version) in row:
        key += _ASIDE.format(version)
    return key
