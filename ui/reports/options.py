"""What a report can hold. No Qt here: the command line reads this to explain its flags."""

from dataclasses import dataclass

from machsel.model.problem import Problem
from machsel.text import tr

# Width and height in points.
PAPERS = {"a4": (595, 842), "letter": (612, 792)}
ALLOCATION = ("summary", "case", "orders", "why", "curve", "risk", "assignments")
SCHEDULE = ("gantt", "worklists", "routes")
SECTIONS = (*ALLOCATION, *SCHEDULE)
# These need a search or a simulation of their own.
ANALYSES = ("case", "why", "curve", "risk")
READERS = {
    "manager": frozenset({"summary", "case", "risk"}),
    "floor": frozenset({"worklists", "routes"}),
}


@dataclass(frozen=True, slots=True)
class Options:
    paper: str = "a4"
    sections: frozenset[str] = frozenset(SECTIONS)


def sections_for(problem: Problem) -> list[str]:
    return [key for key in SECTIONS if key != "orders" or problem.has_due_dates]


def section_title(key: str) -> str:
    return {
        "summary": tr("The request"),
        "case": tr("The investment case"),
        "orders": tr("Orders"),
        "why": tr("Why these machines"),
        "curve": tr("The price of time"),
        "risk": tr("Deadline risk"),
        "assignments": tr("Operations by machine"),
        "gantt": tr("Gantt chart"),
        "worklists": tr("Work lists"),
        "routes": tr("Route cards"),
    }[key]


def working_on(analysis: str) -> str:
    return tr("Working out: {section}…", section=section_title(analysis))
