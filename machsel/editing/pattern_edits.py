"""Edits of shift patterns, which carry through to the machines. A document may hold anything."""

from typing import Any

from machsel.editing.catalog_edits import RefusedEditError, free_name, machine_rows, map_in
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.scenario_edits import with_pattern_renamed
from machsel.model.calendar import Shift
from machsel.model.calendar_text import shift_row
from machsel.model.validation import Document
from machsel.text import tr

PATTERNS = ("calendar", "patterns")


def patterns_of(document: object) -> dict[str, Any]:
    return map_in(value_at(document, PATTERNS[:1]), PATTERNS[1])


def add_pattern(document: Document, name: str, shifts: tuple[Shift, ...]) -> tuple[Document, str]:
    """Returns its name too, which has a number if `name` was taken."""
    name = free_name(name, patterns_of(document))
    return with_value(document, (*PATTERNS, name), list(map(shift_row, shifts))), name


def rename_pattern(document: Document, old: str, new: str) -> Document:
    if not new.strip():
        raise RefusedEditError(tr("A shift pattern needs a name."))
    if new != old and new in patterns_of(document):
        raise RefusedEditError(tr('Another shift pattern is already called "{name}".', name=new))
    return _renamed(with_pattern_renamed(document, old, new), {old: new})


def delete_pattern(document: Document, name: str) -> Document:
    """A machine that worked it goes back to the shop's shifts."""
    return _renamed(document, {name: None})


def without_patterns(document: Document) -> Document:
    named = {name for row in machine_rows(document) for name in _named_by(row)}
    return _renamed(document, dict.fromkeys({*named, *patterns_of(document)}))


def users_of(document: Document, name: str) -> int:
    """The machines that work a pattern, or may."""
    return sum(name in _named_by(row) for row in machine_rows(document))


def _named_by(row: object) -> list[str]:
    own = value_at(row, ("shifts",))
    return [*([own] if isinstance(own, str) else []), *map_in(row, "shift_options")]


def _renamed(document: Document, names: dict[str, str | None]) -> Document:
    """A pattern whose new name is None goes."""

    def rekeyed(values: dict[str, Any]) -> object:
        pairs = ((names.get(name, name), value) for name, value in values.items())
        return {name: value for name, value in pairs if name is not None} or REMOVE

    def machine(row: Any) -> Any:
        if isinstance(own := value_at(row, ("shifts",)), str) and own in names:
            row = with_value(row, ("shifts",), names[own] or REMOVE)
        if names.keys() & (options := map_in(row, "shift_options")):
            row = with_value(row, ("shift_options",), rekeyed(options))
        return row

    if patterns := patterns_of(document):
        document = with_value(document, PATTERNS, rekeyed(patterns))
    rows = machine_rows(document)
    return {**document, "machines": list(map(machine, rows))} if rows else document
