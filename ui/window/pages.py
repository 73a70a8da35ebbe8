"""The pages of the workbench, in the order of work. A new page is one more row of `pages`.

They are imported at the start, and never by a task: under Python 3.11 PySide reads its table of
classes without a lock, so defining Qt classes on another thread can crash the window.
"""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from machsel.editing.edits import value_at
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr

from ..decide.page import DecidePage
from ..editors.catalog.page import CatalogPage
from ..editors.jobs.page import JobsPage
from ..editors.terms.page import TermsPage
from ..results.page import PlanPage
from ..session import Session


@dataclass(frozen=True, slots=True)
class Page:
    """With `in_view_menu`, the widget's `commands` stand in the View menu while it shows."""

    key: str
    title: str
    icon: str
    build: Callable[[Session, QWidget], QWidget]
    in_view_menu: bool = False


def pages() -> list[Page]:
    return [
        Page("machines", tr("Machines"), "machine", CatalogPage),
        Page("jobs", tr("Jobs"), "jobs", JobsPage),
        Page("terms", tr("Deadline and costs"), "deadline", TermsPage),
        Page("plan", tr("Plan"), "gantt", PlanPage, in_view_menu=True),
        Page("decide", tr("Decide"), "curve", DecidePage),
    ]


def page_of(path: KeyPath) -> str:
    """The key of the page that edits this part of a document."""
    if path[:1] == ("scenarios",):
        return "decide"
    if path[:1] in (("jobs",), ("changeovers",)):
        return "jobs"
    if path[:1] == ("machines",) and path[2:3] != ("running_cost",):
        return "machines"
    return "terms"


def pages_changed(before: Document, after: Document) -> list[str]:
    """The pages that show a difference. The first is the likeliest to have made it."""
    keys = {key for key in before.keys() | after.keys() if before.get(key) != after.get(key)}
    keys = {"jobs" if key == "changeovers" else key for key in keys}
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
