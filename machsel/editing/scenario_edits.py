"""Edits of a document's scenarios. A document may hold anything."""

from collections.abc import Callable
from functools import partial
from typing import Any

from machsel.editing.edits import REMOVE, list_in, value_at, with_value
from machsel.model.faults import KeyPath
from machsel.model.validation import Document


def scenario_rows(document: Document | None) -> list[Any]:
    return list_in(document, "scenarios")


def with_scenarios(document: Document, rows: list[Any]) -> Document:
    return with_value(document, ("scenarios",), rows or REMOVE)


def with_machine_renamed(document: Document, old: str, new: str) -> Document:
    def name(value: Any) -> Any:
        return new if value == old else value

    def scenario(row: Any) -> Any:
        for key in ("require", "require_shifts", "forbid_shifts"):
            if isinstance(named := value_at(row, (key,)), dict):
                row = {**row, key: {name(machine): value for machine, value in named.items()}}
        row = _with_each(row, ("forbid",), name)
        for key in ("schedule", "shift_options"):
            row = _with_each(row, ("plan", key), partial(_renamed, "machine", old, new))
        return row

    return _with_each_scenario(document, scenario)


def with_pattern_renamed(document: Document, old: str, new: str) -> Document:
    def name(value: Any) -> Any:
        return list(map(name, value)) if isinstance(value, list) else new if value == old else value

    def scenario(row: Any) -> Any:
        for key in ("require_shifts", "forbid_shifts"):
            if isinstance(named := value_at(row, (key,)), dict):
                row = {**row, key: {machine: name(value) for machine, value in named.items()}}
        return _with_each(row, ("plan", "shift_options"), partial(_renamed, "pattern", old, new))

    return _with_each_scenario(document, scenario)


def _with_each_scenario(document: Document, change: Callable[[Any], Any]) -> Document:
    rows = scenario_rows(document)
    return with_scenarios(document, list(map(change, rows))) if rows else document


def _with_each(row: Any, path: KeyPath, change: Callable[[Any], Any]) -> Any:
    items = value_at(row, path)
    return with_value(row, path, list(map(change, items))) if isinstance(items, list) else row


def _renamed(key: str, old: str, new: str, row: Any) -> Any:
    return {**row, key: new} if value_at(row, (key,)) == old else row
