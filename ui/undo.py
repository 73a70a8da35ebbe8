"""The steps on a session's undo stack."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QUndoCommand

from machsel.model.validation import Document

if TYPE_CHECKING:
    from .session import Session, Shown


class Edit(QUndoCommand):
    """With `earlier`, a new plan follows the edit, and Undo and Redo change the plan as well."""

    def __init__(
        self,
        session: "Session",
        what: str,
        documents: tuple[Document, Document],
        earlier: "Shown | None" = None,
        later: "Shown | None" = None,
    ) -> None:
        super().__init__(what)
        self._session, self._documents = session, documents
        self._earlier, self._later = earlier, later

    def copy_for(self, session: "Session") -> "Edit":
        return Edit(session, self.text(), self._documents, self._earlier, self._later)

    def redo(self) -> None:
        self._session.restore(self._documents[1], self._later)

    def undo(self) -> None:
        if self._earlier:
            self._later = self._session.shown
        self._session.restore(self._documents[0], self._earlier)
