"""The way from the answer to paper."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QMenu, QPushButton

from machsel.text import tr

from ..common.icons import icon
from ..session import Session


class ReportButton(QPushButton):
    def __init__(self, session: Session) -> None:
        super().__init__(icon("report"), tr("Report"))
        self._session = session
        menu = QMenu(self)
        for reader, text in (
            ("manager", tr("For the manager")),
            ("floor", tr("For the shop floor")),
        ):
            menu.addAction(text).triggered.connect(partial(self._ask, reader))
        menu.setDefaultAction(menu.actions()[0])
        self.setMenu(menu)
        session.plans.changed.connect(self._offer)
        self._offer()

    def _ask(self, reader: str, *_: object) -> None:
        self._session.work.report_wanted.emit(reader)

    @Slot()
    def _offer(self) -> None:
        self.setEnabled(self._session.plans.shown is not None)
