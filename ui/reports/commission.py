"""From a problem to a PDF with no window, within one time limit: for the command and the API."""

import sys
import threading
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from machsel.analysis.dossier import Dossier, DossierProgress, complete, grounds_for
from machsel.analysis.risk.variation import Variation
from machsel.files.disk import FilePath
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.text import use_language

from .options import ANALYSES, SCHEDULE, Options

# Kept back from the time limit to load Qt, and to lay out and paint the pages.
_PAPER_SECONDS, _SECONDS_PER_OPERATION, _SECONDS_PER_LISTED_OPERATION = 0.7, 3e-4, 2e-4
_LEAST_SHARE = 0.1
# Of the time, for the solve that comes before page one's analyses. The case searches on.
_SOLVE_SHARE = 0.3


class Commission:
    """`began` is when the time limit started to run. The `apart` analyses each get it again."""

    def __init__(
        self,
        problem: Problem,
        options: Options,
        settings: Settings,
        began: float,
        apart: Collection[str] = (),
    ) -> None:
        self._problem, self._options, self._settings = problem, options, settings
        self._began, self._apart = began, apart

    def solving(self) -> Settings:
        shared = "summary" in self._options.sections and "case" not in self._apart
        return self._time_left(_SOLVE_SHARE if shared else 1)

    def analyse(
        self,
        plan: Plan,
        variation: Variation,
        given: bool,
        on_progress: Callable[[DossierProgress], None] | None,
        stop: threading.Event | None,
        shelf: Shelf,
    ) -> Dossier:
        """A `given` plan is the one to report on, even if a cheaper one turns up."""
        sections = self._options.sections
        wanted = {key for key in ANALYSES if key in self._apart and plan.found}
        if "summary" in sections:
            wanted.update(grounds_for(self._problem, plan))
        return complete(
            self._problem,
            Dossier(plan),
            wanted,
            self._time_left(),
            on_progress,
            stop,
            shelf,
            variation=variation,
            keep_plan=given or not self._settings.uses_shelf,
            own_limits=dict.fromkeys(self._apart, self._settings),
        )

    def write(self, path: FilePath, title: str, dossier: Dossier) -> int:
        """Returns the number of pages."""
        from PySide6.QtWidgets import QApplication

        from .content import Content
        from .report import write_report

        if QApplication.instance() is None:
            # Offscreen on Windows knows no system fonts, for the letters that ours lacks.
            platform = "windows" if sys.platform == "win32" else "offscreen"
            QApplication(["machsel", "-platform", platform])
        content = Content(title, self._problem, dossier.plan, dossier.findings)
        return write_report(path, content, self._options)

    def _time_left(self, share: float = 1) -> Settings:
        settings = self._settings
        if settings.time_limit is None and settings.iterations is not None:
            return settings
        lists = len(self._options.sections & {*SCHEDULE, "assignments"})
        each = _SECONDS_PER_OPERATION + lists * _SECONDS_PER_LISTED_OPERATION
        paper = _PAPER_SECONDS + each * self._problem.operation_count
        left = settings.seconds - (time.monotonic() - self._began) - paper
        return replace(settings, time_limit=share * max(left, _LEAST_SHARE * settings.seconds))


@contextmanager
def in_language(code: str) -> Iterator[None]:
    """For the searches too, whose explanations go into the report."""
    if code == "en":
        yield
        return
    from ..language.languages import Translated

    before = use_language(Translated(code))
    try:
        yield
    finally:
        use_language(before)
