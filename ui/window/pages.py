"""The pages of the workbench, in the order of work. A new page is one more row of `pages`.

Each is imported in the background and built only after the start, which keeps that quick.
"""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from PySide6.QtWidgets import QWidget

from machsel.model.edits import value_at
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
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
        Page("decide", tr("Decide"), "curve", _decide),
    ]


def page_of(path: KeyPath) -> str:
    """The key of the page that edits this part of a document."""
    if path[:1] == ("scenarios",):
        return "decide"
    if path[:1] == ("jobs",):
        return "jobs"
    if path[:1] == ("machines",) and path[2:3] != ("running_cost",):
        return "machines"
    return "terms"


def pages_changed(before: Document, after: Document) -> list[str]:
    """The pages that show a difference. The first is the likeliest to have made it."""
    keys = {key for key in before.keys() | after.keys() if before.get(key) != after.get(key)}
    changed = ["terms"] if keys - {"machines", "jobs", "scenarios"} else []
    changed += [key for key in ("machines", "jobs") if key in keys]
    if "machines" in keys and _running_costs(before) != _running_costs(after):
        changed.append("terms")
    if "scenarios" in keys:
        changed.append("decide")
    return changed


def _running_costs(document: Document) -> list[object]:
    rows = document.get("machines")
    costs = (value_at(row, ("running_cost",)) for row in (rows if isinstance(rows, list) else ()))
    return [cost for cost in costs if cost is not None]


def import_pages() -> None:
    """For a background task. The plotting libraries would stall a first visit to the Plan page."""
    for name in ("editors.catalog", "editors.jobs", "editors.terms", "results", "decide"):
        import_module(f"..{name}.page", __package__)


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


def _decide(session: Session) -> QWidget:
    from ..decide.page import DecidePage

    return DecidePage(session)
