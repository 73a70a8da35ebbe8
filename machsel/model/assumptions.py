"""What an import assumed or left out, which stays with the project until the user dismisses it.

They change no figure, so they belong to no format version. Anything else under their key is a
note of the user's own.
"""

from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from machsel.model.versions import Document, aside_key

KEY = "assumptions"


class Assumption(NamedTuple):
    """`flag` settles it. `about` is what was imported: "routings", "catalog" or "project"."""

    text: str
    flag: str
    about: str

    def __str__(self) -> str:
        return f"{self.text} ({self.flag})" if self.flag else self.text


def assumptions_in(document: Document | None) -> tuple[Assumption, ...]:
    rows = document.get(KEY) if document else None
    if isinstance(rows, list) and all(map(_is_ours, rows)):
        return tuple(Assumption(**row) for row in rows)
    return ()


def _is_ours(row: Any) -> bool:
    has_keys = isinstance(row, dict) and row.keys() == set(Assumption._fields)
    return has_keys and all(isinstance(value, str) for value in row.values())


def with_assumptions(document: Document, assumptions: Iterable[Assumption]) -> Document:
    """These in place of those that it has."""
    rows, changed = [each._asdict() for each in dict.fromkeys(assumptions)], dict(document)
    if assumptions_in(document):
        del changed[KEY]
    elif rows and KEY in document:
        changed[aside_key(document, KEY, 1)] = changed.pop(KEY)
    return {**changed, KEY: rows} if rows else changed


def also_assuming(document: Document, text: str, about: str) -> Document:
    """For an edit that sets a fact aside, which whoever reads the answer must know."""
    return with_assumptions(document, (*assumptions_in(document), Assumption(text, "", about)))


def carried_over(ours: Document, theirs: Document, replaced: Collection[str] = ()) -> Document:
    """`ours` after an import of `theirs`. What was assumed about the `replaced` parts goes."""
    kept = (each for each in assumptions_in(ours) if each.about not in replaced)
    return with_assumptions(ours, (*kept, *assumptions_in(theirs)))
