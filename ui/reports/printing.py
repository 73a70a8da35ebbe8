"""The window's way to a report: the preview, and from there a printer or a PDF."""

import sys
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QWidget

from machsel.text import tr, trn

from ..common.focus import finish_typing
from ..common.plain import show_message
from ..exporting.exporter import Exporter
from ..exporting.writer import Format
from ..session import Session, Shown
from .dialog import ReportDialog
from .paper.page import Page
from .paper.painting import page_size, print_pages
from .report import write_pages

# Linux's dialog can print to a file. The others' do not even open without a printer.
NEEDS_PRINTER = sys.platform != "linux"


class Printing:
    def __init__(self, session: Session, exporter: Exporter, window: QWidget) -> None:
        self._session, self._exporter, self._window = session, exporter, window
        session.work.report_wanted.connect(partial(self.preview, True))

    def preview(self, pdf: bool = False, reader: str = "manager") -> None:
        """`pdf` makes saving, and not printing, the default button."""
        plans, show = self._session.plans, partial(self._show, pdf, reader)

        def check() -> None:
            shown = plans.shown
            if shown and not (shown.plan.found or plans.out_of_date) and reader == "manager":
                # Page one says why there is no plan.
                show(shown)
            else:
                self._exporter.with_current_plan(show, tr("There is no plan to report on yet."))

        finish_typing(self._window)
        self._session.when_validated(check)

    def _show(self, pdf: bool, reader: str, shown: Shown) -> None:
        dialog = ReportDialog(self._window, self._session, shown, reader, pdf)
        title = dialog.preparation.content.title
        dialog.pdf_wanted.connect(lambda: self._save(dialog.pages, title))
        dialog.print_wanted.connect(lambda: self._choose_printer(dialog.pages, title))
        dialog.open()

    def _save(self, pages: list[Page], title: str) -> None:
        kind = Format(tr("PDF document"), ".pdf", partial(write_pages, pages=pages, title=title))
        name = tr("{project} report", project=title[:60])
        self._exporter.writer.ask_and_write(tr("Save the report"), name, [kind])

    def _choose_printer(self, pages: list[Page], title: str) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        if NEEDS_PRINTER and printer.outputFormat() != QPrinter.OutputFormat.NativeFormat:
            advice = tr("Add one in the system's settings, or save the report as a PDF.")
            show_message(self._window, tr("This computer has no printer."), advice, "info")
            return
        printer.setDocName(title)
        printer.setPageSize(page_size(pages[0]))
        printer.setFullPage(True)
        dialog = QPrintDialog(printer, self._window)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setMinMax(1, len(pages))
        dialog.finished.connect(lambda chosen: self._print(printer, pages) if chosen else None)
        # Its own open() insists on a receiver, and the system's dialogs appear only when modal.
        QDialog.open(dialog)

    def _print(self, printer: QPrinter, pages: list[Page]) -> None:
        ranges, say = printer.pageRanges(), self._exporter.writer.reported.emit
        chosen = [p for n, p in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(n)]
        if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
            chosen.reverse()
        if not chosen:
            show_message(self._window, tr("The report has none of the chosen pages."), kind="info")
            return
        done = trn("Sent {n} page to the printer.", "Sent {n} pages to the printer.", len(chosen))
        if not printer.supportsMultipleCopies():
            chosen *= printer.copyCount()

        def failed(error: Exception) -> None:
            say("")
            text = tr("The report could not be printed.")
            if isinstance(error, OSError):
                show_message(self._window, text, error.strerror or "")
            else:
                self._session.failed.emit(text, error)

        say(tr("Printing…"))
        self._session.tasks.start(
            lambda *_: print_pages(printer, chosen), lambda _: say(done), on_error=failed
        )
