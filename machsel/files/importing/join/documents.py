"""Walks over a document, which may be unfinished."""

from collections.abc import Iterator, Sequence

from machsel.editing.edits import list_in
from machsel.model.validation import Document


def rows_of(parent: Document, key: str) -> list[Document]:
    """The rows that can be worked with, whatever an unfinished document holds."""
    return [row for row in list_in(parent, key) if isinstance(row, dict)]


def operations_of(document: Document) -> Iterator[tuple[Document, Document]]:
    for job in rows_of(document, "jobs"):
        for operation in rows_of(job, "operations"):
            yield job, operation


def stations_of(document: Document) -> list[str]:
    stations = (operation.get("station") for _, operation in operations_of(document))
    return list(dict.fromkeys(name for name in stations if isinstance(name, str)))


def served_by(machines: Sequence[Document]) -> set[str]:
    further = (m["also"] if isinstance(m.get("also"), dict) else () for m in machines)
    return {str(machine.get("station")) for machine in machines}.union(*further)


def has_prices(document: Document) -> bool:
    keys = ("cost", "running_cost", "yearly_cost", "shift_options")
    return any(machine.get(key) for machine in rows_of(document, "machines") for key in keys)
