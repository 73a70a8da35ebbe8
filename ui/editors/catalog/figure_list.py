"""A figure for each of some names, as a machine has for its stations and its shift options."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLabel, QToolButton, QWidget

from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.model.faults import Fault, KeyPath
from machsel.model.field import Kind
from machsel.model.validation import Document
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import label
from ...session import Session
from ..curve.field import Field
from ..form import beside

Remover = Callable[[Document, str], Document]


def without_entry(document: Document, path: KeyPath, name: str) -> Document:
    """A map that is left empty goes too."""
    rest = with_value(value_at(document, path), (name,), REMOVE)
    return with_value(document, path, rest or REMOVE)


class _Entry(Field):
    def __init__(self, session: Session, path: KeyPath, kind: Kind, remove: Remover) -> None:
        super().__init__(session, path, str(path[-1]), kind)
        self._remove = remove
        self.setFixedWidth(110)

    def written_into(self, document: Any) -> Any:
        if self.value() is REMOVE:
            return self._remove(document, str(self.path[-1]))
        return super().written_into(document)


class FigureList(QWidget):
    """Clearing a figure takes its name out of the map at `path`. `remove` adds a button for it."""

    def __init__(
        self, session: Session, path: KeyPath, kind: Kind, remove: Remover | None = None
    ) -> None:
        super().__init__()
        self._session, self._path, self._kind = session, path, kind
        self._has_buttons = remove is not None
        self._remove = remove or (lambda document, name: without_entry(document, path, name))
        self.fields: dict[str, Field] = {}
        self._titles: dict[str, QLabel] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)

    def display(self, names: list[str], unit: str, faults: list[Fault], before: QWidget) -> None:
        """Tab comes to the list from `before`."""
        for name in names:
            if name not in self.fields:
                self._add(name, unit, [before, *self.fields.values()][-1])
        # Rows are only hidden, since it may be their own edit that took them out.
        for name, field in self.fields.items():
            field.refresh(faults)
            self._form.setRowVisible(self._titles[name], name in names)
        self.setVisible(bool(names))

    def _add(self, name: str, unit: str, before: QWidget) -> None:
        field = _Entry(self._session, (*self._path, name), self._kind, self._remove)
        self.fields[name], self._titles[name] = field, label(name)
        widgets: list[QWidget] = [field, label(unit, "muted")]
        if self._has_buttons:
            button = QToolButton()
            button.setIcon(icon("delete"))
            button.setText(tr("Remove"))
            button.setToolTip(button.text())
            button.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
            button.clicked.connect(partial(self._take_out, name))
            widgets.append(button)
        self._form.addRow(self._titles[name], beside(*widgets))
        QWidget.setTabOrder(before, field)

    def _take_out(self, name: str, _checked: bool = False) -> None:
        self._session.edit(tr("Edit machine"), self._remove(self._session.document or {}, name))
