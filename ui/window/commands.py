"""Every command of the main window."""

from functools import partial
from typing import get_args

from PySide6.QtCore import qVersion
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from machsel.resources import examples
from machsel.text import tr
from machsel.version import VERSION

from ..common.actions import Command
from ..common.errors import log_path
from ..common.focus import finish_typing, use_clipboard
from ..common.plain import menu_text, show_message
from ..common.preferences import recall, remember
from ..common.theme import Mode, set_theme
from ..exporting.exporter import Exporter
from ..help.manual import Manual
from ..importing.importer import Importer
from ..reports.printing import Printing
from ..session import Session
from ..storage.projects import Projects
from .pages import pages
from .workbench import Workbench

Keys = QKeySequence.StandardKey


def remembered_theme() -> Mode:
    modes: tuple[Mode, ...] = get_args(Mode)
    return next((mode for mode in modes if mode == recall("window/theme", "")), "system")


def file_commands(window: QWidget, projects: Projects) -> list[Command]:
    return [
        Command("new", tr("&New"), projects.new, "new", Keys.New, tr("New project")),
        Command("open", tr("&Open…"), projects.choose, "open", Keys.Open),
        Command("save", tr("&Save"), projects.save, "save", Keys.Save),
        Command("save_as", tr("Save &as…"), projects.save_as, shortcut="Ctrl+Shift+S"),
        Command("close", tr("&Close project"), projects.close_project, "close", "Ctrl+W"),
        Command("quit", tr("&Quit"), window.close, shortcut="Ctrl+Q"),
        *(
            Command(
                f"open_{example.key}",
                menu_text(example.title),
                partial(projects.open, example.path),
                tip=example.description,
            )
            for example in examples()
        ),
    ]


def exchange_commands(importer: Importer, exporter: Exporter, printing: Printing) -> list[Command]:
    tip, pasted = tr("Import one or more spreadsheets"), tr("Import from clip&board")
    return [
        Command("import", tr("&Import…"), importer.choose, "import", "Ctrl+I", tip),
        Command("import_clipboard", pasted, importer.import_clipboard, shortcut="Ctrl+Shift+V"),
        Command("export_plan", tr("&Plan as a workbook or CSV…"), exporter.plan, shortcut="Ctrl+E"),
        Command("export_project", tr("Project as a &workbook…"), exporter.project),
        Command("export_routings", tr("&Routings as CSV…"), exporter.routings),
        Command("export_catalog", tr("&Catalog as CSV…"), exporter.catalog),
        Command("export_gantt", tr("&Gantt chart as a picture…"), exporter.gantt),
        Command("export_graph", tr("Grap&h as a picture…"), exporter.graph),
        Command("export_curve", tr("Price of t&ime as a picture…"), exporter.curve),
        Command("export_template", tr("Blank &template…"), exporter.template),
        Command("export_report", tr("Report as P&DF…"), partial(printing.preview, pdf=True)),
        Command("print", tr("&Print and preview…"), printing.preview, "print", "Ctrl+P"),
    ]


def edit_commands(window: QWidget, session: Session, bench: Workbench) -> list[Command]:
    stack, clipboard, retrace = session.undo_stack, partial(use_clipboard, window), bench.retrace
    return [
        Command("undo", tr("&Undo"), partial(retrace, stack.undo), "undo", Keys.Undo),
        Command("redo", tr("&Redo"), partial(retrace, stack.redo), "redo", Keys.Redo),
        Command("cut", tr("Cu&t"), partial(clipboard, "cut"), "cut", Keys.Cut),
        Command("copy", tr("&Copy"), partial(clipboard, "copy"), "copy", Keys.Copy),
        Command("paste", tr("&Paste"), partial(clipboard, "paste"), "paste", Keys.Paste),
    ]


def plan_commands(window: QWidget, session: Session, bench: Workbench) -> list[Command]:
    def next_fault() -> None:
        # A key leaves the focus in a cell, whose text must count all the same.
        finish_typing(window)
        session.when_validated(bench.faults.go_to_next)

    keep = tr("Stop and keep the best plan")
    return [
        Command("solve", tr("&Solve"), bench.solve, "solve", "F5", tr("Search for a plan")),
        Command("stop", tr("S&top"), session.work.stop_wanted.emit, "stop", "Esc", keep),
        Command("faults", tr("List of &errors"), bench.toggle_faults, "warning", "Ctrl+Shift+M"),
        Command("next_fault", tr("&Next error"), next_fault, "next", "F8"),
    ]


def view_commands(bench: Workbench) -> list[Command]:
    enter, theme = bench.enter_page, remembered_theme()
    themes: dict[Mode, str] = {
        "system": tr("&System theme"),
        "light": tr("&Light theme"),
        "dark": tr("&Dark theme"),
    }
    return [
        *(
            Command(
                f"page_{page.key}",
                menu_text(page.title),
                partial(enter, page.key),
                page.icon,
                f"Ctrl+{position}",
            )
            for position, page in enumerate(pages(), 1)
        ),
        *(
            Command(f"theme_{mode}", text, partial(_choose_theme, mode), checked=mode == theme)
            for mode, text in themes.items()
        ),
    ]


def _choose_theme(mode: Mode) -> None:
    remember("window/theme", mode)
    set_theme(mode)


def help_commands(window: QWidget, manual: Manual) -> list[Command]:
    return [
        Command("help", tr("&Manual"), manual.show, "help", "F1"),
        Command("about", tr("&About machsel"), partial(_about, window), "info"),
    ]


def _about(window: QWidget) -> None:
    lines = (
        tr("Finds the cheapest machines that finish a shop's orders on time."),
        tr("It works offline, and uses Qt {version} under the LGPL.", version=qVersion()),
        tr("Errors are logged in {file}.", file=log_path()),
    )
    show_message(window, f"machsel {VERSION}", "\n".join(lines), "info")
