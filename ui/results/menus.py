"""The menu of a right-click in a view, and the entries that lead from a plan to the project.

The plan may be out of date, so its jobs and machines are looked up in the document by name.
"""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QWidget

from machsel.analysis.graph import operation_of
from machsel.editing.catalog_edits import machine_rows, text_of
from machsel.editing.edits import value_at
from machsel.editing.job_edits import job_places, with_machine_time
from machsel.model.faults import KeyPath
from machsel.model.plan import Assignment
from machsel.model.problem import Problem
from machsel.text import tr

from ..common.plain import menu_text
from ..common.reveal import reveal_elsewhere
from .view import ScheduleView


class Entry(NamedTuple):
    """With nothing to `run`, it is greyed."""

    text: str
    run: Callable[[], object] | None


def open_menu(owner: QWidget, place: QPoint, entries: Iterable[Entry | None]) -> None:
    """None is a separator."""
    menu = QMenu(owner)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        elif entry.run:
            menu.addAction(menu_text(entry.text), entry.run)
        else:
            menu.addAction(menu_text(entry.text)).setEnabled(False)
    menu.popup(place)


def edit_job(view: ScheduleView, name: str) -> Entry:
    place = job_places(view.session.document or {}).get(name)
    path = None if place is None else ("jobs", place, "name")
    return _reveal(view, tr("Edit this job"), path)


def edit_machine(view: ScheduleView, name: str) -> Entry:
    names = [text_of(row, "name") for row in machine_rows(view.session.document)]
    path = ("machines", names.index(name)) if name in names else None
    return _reveal(view, tr("Edit {machine}", machine=name), path)


def edit_operation(view: ScheduleView, problem: Problem, row: Assignment) -> list[Entry]:
    """`problem` is the one that the row's plan answers."""
    document = view.session.document or {}
    path: KeyPath | None = None
    if (place := job_places(document).get(row.job)) is not None:
        path = ("jobs", place, "operations", row.step - 1)
        if text_of(value_at(document, path), "station") != operation_of(problem, row).station:
            path = None
    return [
        _reveal(view, tr("Edit this operation"), path and (*path, "time")),
        edit_machine(view, row.machine),
        _bar(view, row, path),
    ]


def _reveal(view: ScheduleView, text: str, path: KeyPath | None) -> Entry:
    return Entry(text, partial(reveal_elsewhere, view, path) if path else None)


def _bar(view: ScheduleView, row: Assignment, path: KeyPath | None) -> Entry:
    session, problem = view.session, view.session.problem
    text = tr("Bar {machine} from this operation", machine=row.machine)
    if path is None or problem is None or row.job not in problem.job_by_name:
        return Entry(text, None)
    job, operation = problem.job_by_name[row.job], operation_of(problem, row)
    machines = problem.stations[operation.station]
    able = [each.name for each in machines if problem.work(job, operation, each) is not None]
    if able == [row.machine]:
        return Entry(tr("Only {machine} can do this operation", machine=row.machine), None)

    def bar() -> None:
        barred = with_machine_time(session.document or {}, (*path, "times", row.machine), None)
        session.edit(tr("Bar a machine"), barred)

    return Entry(text, bar if row.machine in able else None)
