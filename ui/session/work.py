"""The searches that are running just now."""

from PySide6.QtCore import QObject, Signal

from machsel.solver.settings import Progress, Settings


class Work(QObject):
    solving_changed = Signal()
    analyses_changed = Signal()
    progress_changed = Signal()
    # A view asks for a solve, as if Solve were pressed.
    solve_wanted = Signal()
    # The same, with more than the time limit.
    longer_solve_wanted = Signal()
    # A view asks for the field at this path of the document.
    field_wanted = Signal(object)
    # A solve for the best plan has run to its end: it was not stopped, and was no published walk.
    solved = Signal()
    # A view asks for the answer of the tab of the Decide page that has this key.
    decide_wanted = Signal(str)
    # The solve and every analysis are to end, and keep what they have found.
    stop_wanted = Signal()
    # A view asks for the report for "manager" or "floor".
    report_wanted = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.solving: Settings | None = None
        # The last report. It outlasts `solving` while a stopped solve winds up.
        self.progress: Progress | None = None
        # Whoever is running an analysis.
        self.analyses: set[object] = set()

    def set_solving(self, settings: Settings | None) -> None:
        """The settings of the solve that begins, or None when it has ended."""
        self.solving = settings
        if settings:
            self.set_progress(None)
        self.solving_changed.emit()

    def set_progress(self, progress: Progress | None) -> None:
        self.progress = progress
        self.progress_changed.emit()

    def set_analysing(self, who: object, running: bool) -> None:
        self.analyses = self.analyses | {who} if running else self.analyses - {who}
        self.analyses_changed.emit()
