"""The catalog as a spreadsheet, with names and stations that carry through to the operations."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import Any

from machsel.editing import catalog_edits as edits
from machsel.editing.edits import REMOVE, value_at
from machsel.editing.pattern_edits import patterns_of
from machsel.editing.tenure import is_owned_without_limit
from machsel.editing.typed import as_number
from machsel.model.description import MACHINE
from machsel.model.faults import KeyPath
from machsel.model.limits import NO_LIMIT
from machsel.model.validation import Document
from machsel.text import tr, trn

from ...session import Session
from ..curve.dialog import open_curve
from ..sheet.columns import Column, described
from ..sheet.draft import Draft
from ..sheet.grid import Index
from ..sheet.model import Cells, Change, SheetModel
from ..sheet.panel import SheetPanel
from . import fields
from .details import open_details


class MachineModel(SheetModel):
    def __init__(self, session: Session) -> None:
        super().__init__(session, _columns(), ("machines",), remove=edits.delete_machines)
        self._typed: set[str] = set()

    def put(self, what: str, cells: Cells) -> list[KeyPath]:
        """All or nothing: without its name, a pasted row would give its price to another model."""
        try:
            return super().put(what, cells)
        except edits.RefusedEditError as refusal:
            self.noticed.emit(tr("Nothing was changed. {cause}", cause=refusal))
            return []

    def write(self, draft: Draft, changes: Sequence[Change]) -> list[KeyPath]:
        self._typed = edits.names_with_times(draft.document)
        before = _names(draft.document)
        paths = super().write(draft, changes)
        for name, count in _names(draft.document).items():
            if name and count > max(1, before[name]):
                raise edits.name_taken(name)
        added = [path for path, (known, _) in zip(paths, changes, strict=True) if known is None]
        self._lift_limits(draft, added)
        for path, (_, values) in zip(paths, changes, strict=True):
            keys = {column.key for column in values}
            is_meant = keys & {"cost", "owned"} and "available" not in keys
            if is_meant and is_owned_without_limit(value_at(draft.document, path)):
                draft.set((*path, "available"), REMOVE)
        return paths

    def _lift_limits(self, draft: Draft, added: list[KeyPath]) -> None:
        """A new model has no limit, unless it is a supplier or is owned and has no price."""
        units = edits.unlimited(draft.document, len(added)) if added else 0
        for path in added:
            row = value_at(draft.document, path)
            is_only_owned = row.get("owned") and not row.get("cost")
            if not ("available" in row or row.get("outside") or is_only_owned):
                draft.set((*path, "available"), max(units, int(as_number(row.get("owned")) or 0)))

    def write_cell(self, draft: Draft, path: KeyPath, column: Column, value: Any) -> None:
        row, index = value_at(draft.document, path), int(path[1])
        has_times = edits.text_of(row, "name") in self._typed
        text = "" if value is REMOVE else value
        if column.key == "name" and (has_times or text in self._typed):
            draft.document = edits.rename_machine(draft.document, index, text)
            self._typed.add(text)
        elif column.key == "station" and (has_times or edits.map_in(row, "also")):
            draft.document = edits.set_station(draft.document, index, text)
        else:
            if (
                column.key == "outside"
                and value is True
                and value_at(row, ("available",)) == NO_LIMIT
            ):
                draft.set((*path, "available"), REMOVE)
            super().write_cell(draft, path, column, value)

    def _commit(self, what: str, draft: Draft) -> None:
        lost = edits.times_lost(self.document, draft.document)
        super()._commit(what, draft)
        if lost:
            self.noticed.emit(lost)

    def duplicate_rows(self, rows: Sequence[int]) -> list[KeyPath]:
        document = self.document
        indexes = sorted(int(self.rows[row][1]) for row in rows)
        for index in reversed(indexes):
            document = edits.duplicate_machine(document, index)
        self.session.edit(trn("Duplicate a row", "Duplicate {n} rows", len(rows)), document)
        self.refresh()
        return [("machines", index + shift) for shift, index in enumerate(indexes, 1)]


class MachineTable(SheetPanel):
    def __init__(self, session: Session) -> None:
        hint = tr("Paste rows from a spreadsheet. Grey values apply until you type others.")
        super().__init__(MachineModel(session), tr("Machines"), tr("Type a machine's name"), hint)
        self.view.add_command("curve", tr("Running cost in detail…"), "curve", "", self._edit_curve)
        self.view.add_command("more", tr("More…"), "settings", "", self._show_details)
        self.view.doubleClicked.connect(self._open_if_curve)

    @property
    def row(self) -> int | None:
        path = self.view.current_path()
        return int(path[1]) if path else None

    def _open_if_curve(self, index: Index) -> None:
        if self.model.holds_curve(index):
            self._edit_curve()

    def _show_details(self) -> None:
        if self.row is not None:
            open_details(self, self.model.session, self.row)

    def _edit_curve(self) -> None:
        if self.row is not None:
            open_curve(self, self.model.session, ("machines", self.row, "running_cost"))


def _columns() -> list[Column]:
    """Those of a card come first, and in its order."""
    order = {key: at for at, key in enumerate(("name", "station", *fields.on_card(None)[1:]))}
    sums = ("cost", "yearly_cost", "resale", "efficiency")
    columns = described(
        MACHINE,
        name={"width": 170},
        station={"choices": edits.station_names},
        available={"worded": (NO_LIMIT, tr("no limit"))},
        shifts={"choices": lambda document: list(patterns_of(document))},
        **{key: {"unit": partial(fields.unit, key)} for key in sums},
    )
    return sorted(columns, key=lambda column: order.get(column.key, len(order)))


def _names(document: Document) -> Counter[str]:
    return Counter(edits.text_of(row, "name") for row in edits.machine_rows(document))
