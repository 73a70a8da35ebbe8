"""One operation's time on each machine of its station."""

from machsel.editing import job_edits
from machsel.editing.catalog_edits import times_of
from machsel.editing.edits import REMOVE, value_at
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from ...session import Session
from ..sheet.columns import Column, rounded
from ..sheet.model import SheetModel


class TimesModel(SheetModel):
    """`path` is the operation's. Machines of other stations show too if it has times for them."""

    grows = False

    def __init__(self, session: Session) -> None:
        lot_tip = tr(
            "Set-up plus all pieces at the machine's efficiency, rounded up to the time step. "
            "A supplier's lead time is included."
        )
        columns = [
            Column("name", tr("Machine"), read=lambda _, row: row[-1]),
            Column("speed", tr("Speed"), "number", read=job_edits.speed_at),
            Column(
                "allowed",
                tr("Allowed"),
                "flag",
                read=lambda document, row: not _is_barred(document, row),
                write=_allow,
                tip=tr("Untick to bar the machine from this operation."),
            ),
            Column(
                "time",
                tr("Per piece"),
                "time",
                default=_untyped,
                read=value_at,
                write=_type_time,
                tip=tr(
                    "It follows from the speed until you type a time. The Delete key clears yours."
                ),
                width=120,
            ),
            Column("lot", tr("Whole lot"), "time", read=job_edits.lot_duration, tip=lot_tip),
        ]
        super().__init__(session, columns, None)

    def row_paths(self) -> list[KeyPath]:
        if self.path is None:
            return []
        operation = value_at(self.document, self.path)
        names = job_edits.machines_for(self.document, operation) | times_of(operation)
        return [(*self.path, "times", name) for name in names if isinstance(name, str)]

    def cell_path(self, path: KeyPath, column: Column) -> KeyPath:
        return path if column.key == "time" else (*path, column.key)


def _is_barred(document: Document, row: KeyPath) -> bool:
    return value_at(document, row, REMOVE) is None


def _untyped(document: Document, row: KeyPath) -> object:
    if _is_barred(document, row):
        return tr("barred")
    time = job_edits.computed_time(document, row)
    return tr("no time") if time is None else rounded(time, 4 - min(0, time.adjusted() + 1))


def _allow(document: Document, row: KeyPath, allowed: object) -> Document:
    if allowed is False:
        return job_edits.with_machine_time(document, row, None)
    if allowed in (True, REMOVE) and _is_barred(document, row):
        return job_edits.with_machine_time(document, row, REMOVE)
    return document


def _type_time(document: Document, row: KeyPath, time: object) -> Document:
    """Clearing the cell never lifts a bar."""
    if time is REMOVE and value_at(document, row) is None:
        return document
    return job_edits.with_machine_time(document, row, time)
