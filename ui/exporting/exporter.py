"""The Export commands. Each writes what was on show when it was given."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from machsel.model.validation import Document
from machsel.text import tr

from ..common.focus import finish_typing
from ..common.plain import show_message
from ..results.graph.layout import Layout, make_layout
from ..results.view import Subject
from ..session import Session, Shown
from .writer import FileWriter, Format


class Exporter:
    """The writers are imported when first needed, which keeps the start quick."""

    def __init__(self, session: Session, window: QWidget) -> None:
        self._session, self._window = session, window
        self.writer = FileWriter(session, window)

    def project(self) -> None:
        from machsel.files.export import write_project_workbook

        finish_typing(self._window)
        if document := self._session.document:
            formats = [_workbook(partial(write_project_workbook, document))]
            self._ask(tr("Export the project"), tr("project"), formats)

    def routings(self) -> None:
        from machsel.files.export import write_routings_csv

        lacking = tr("There are no jobs to export yet.")
        self._list("jobs", write_routings_csv, tr("Export the routings"), tr("routings"), lacking)

    def catalog(self) -> None:
        from machsel.files.export import write_catalog_csv

        lacking = tr("There are no machines to export yet.")
        self._list("machines", write_catalog_csv, tr("Export the catalog"), tr("catalog"), lacking)

    def template(self) -> None:
        from machsel.files.export import write_template

        formats = [_workbook(write_template)]
        self.writer.ask_and_write(tr("Export a blank template"), tr("machsel template"), formats)

    def plan(self) -> None:
        from machsel.files.export import write_plan

        def ask(shown: Shown) -> None:
            write = partial(write_plan, self._session.as_assumed(shown.problem), shown.plan)
            formats = [
                _workbook(write),
                Format(tr("The schedule as CSV"), ".csv", partial(write, table="schedule")),
                Format(tr("The purchases as CSV"), ".csv", partial(write, table="purchases")),
                Format(tr("The load as CSV"), ".csv", partial(write, table="load")),
            ]
            if shown.problem.has_due_dates:
                orders = partial(write, table="orders")
                formats.append(Format(tr("The orders as CSV"), ".csv", orders))
            self._ask(tr("Export the plan"), tr("plan"), formats)

        self.with_current_plan(ask)

    def gantt(self) -> None:
        from .pictures import formats, gantt_picture

        def ask(shown: Shown) -> None:
            kinds = formats(partial(gantt_picture, shown))
            self._ask(tr("Export the Gantt chart"), tr("Gantt chart"), kinds)

        self.with_current_plan(ask)

    def graph(self) -> None:
        from .pictures import formats, graph_picture

        def ask(layout: Layout) -> None:
            picture = graph_picture(layout)
            self._ask(tr("Export the graph"), tr("graph"), formats(lambda: picture))

        def lay_out(shown: Shown) -> None:
            plan = shown.plan
            subject = Subject(shown.problem, plan.schedule, (), plan.objective, plan.shift_options)
            self._session.tasks.start(lambda *_: make_layout(subject), ask)

        self.with_current_plan(lay_out)

    def curve(self) -> None:
        from .pictures import curve_picture, formats

        def ask() -> None:
            finding = self._session.plans.current_finding("curve")
            if finding and finding.result.points:
                kinds = formats(partial(curve_picture, finding))
                self._ask(tr("Export the curve"), tr("price of time"), kinds)
            else:
                text = tr("There is no curve for the project as it now is.")
                show_message(self._window, text, tr("Trace it on the Decide page."), "info")

        finish_typing(self._window)
        self._session.when_validated(ask)

    def with_current_plan(self, then: Callable[[Shown], object], lacking: str = "") -> None:
        """Call `then` with a plan that answers the project as it now is, or say why not."""

        def check() -> None:
            shown = self._session.plans.shown
            if shown is None or not shown.plan.found:
                advice = tr("Press Solve (F5) to find one.")
                text = lacking or tr("There is no plan to export yet.")
                show_message(self._window, text, advice, "info")
            elif self._session.plans.out_of_date:
                advice = tr("The project has changed since the plan was made. Solve again first.")
                show_message(self._window, tr("The plan is out of date."), advice, "warning")
            else:
                then(shown)

        finish_typing(self._window)
        session = self._session
        # The plan may survive the edit that has just been made.
        session.when_validated(
            lambda: session.plans.look_up(check) if session.plans.out_of_date else check()
        )

    def _list(
        self, key: str, write: Callable[[Document, Path], None], title: str, part: str, lacking: str
    ) -> None:
        finish_typing(self._window)
        document = self._session.document
        if document and document.get(key):
            self._ask(title, part, [Format(tr("CSV text"), ".csv", partial(write, document))])
        else:
            show_message(self._window, lacking, kind="info")

    def _ask(self, title: str, part: str, formats: list[Format]) -> None:
        # With the part in its name, the suggestion is never the spreadsheet that was imported.
        self.writer.ask_and_write(title, f"{self._session.title[:60]} {part}", formats)


def _workbook(write: Callable[[Path], object]) -> Format:
    return Format(tr("Excel workbook"), ".xlsx", write)
