"""The pages of the workbench, in the order of work. A new page is one more row of `pages`.

Each is imported and built when first shown, which keeps the start quick.
"""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from machsel.model.faults import KeyPath
from machsel.text import tr

from ..session import Session


@dataclass(frozen=True, slots=True)
class Page:
    """With `in_view_menu`, the widget's `commands` stand in the View menu while it shows."""

    key: str
    title: str
    icon: str
    build: Callable[[Session], QWidget]
    in_view_menu: bool = False


def pages() -> list[Page]:
    return [
        Page("machines", tr("Machines"), "machine", _machines),
        Page("jobs", tr("Jobs"), "jobs", _jobs),
        Page("terms", tr("Deadline and costs"), "deadline", _terms),
        Page("plan", tr("Plan"), "gantt", _plan, in_view_menu=True),
    ]


def page_of(path: KeyPath) -> str:
    """The key of the page that edits this part of a document."""
    if path[:1] == ("jobs",):
        return "jobs"
    if path[:1] == ("machines",) and path[2:3] != ("running_cost",):
        return "machines"
    return "terms"


def _machines(session: Session) -> QWidget:
    from ..editors.catalog.page import CatalogPage

    return CatalogPage(session)


def _jobs(session: Session) -> QWidget:
    from ..editors.jobs.page import JobsPage

    return JobsPage(session)


def _terms(session: Session) -> QWidget:
    from ..editors.terms.page import TermsPage

    return TermsPage(session)


def _plan(session: Session) -> QWidget:
    from ..results.page import PlanPage

    return PlanPage(session)
