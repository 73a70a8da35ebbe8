"""What a report can hold. No Qt here: the command line reads this to explain its flags."""

from dataclasses import dataclass

from machsel.text import tr

# Width and height in points.
PAPERS = {"a4": (595, 842), "letter": (612, 792)}
ALLOCATION = ("summary", "why", "curve", "risk", "assignments")
SCHEDULE = ("gantt", "worklists", "routes")
SECTIONS = (*ALLOCATION, *SCHEDULE)
# These need a search or a simulation of their own.
ANALYSES = ("why", "curve", "risk")


@dataclass(frozen=True, slots=True)
class Options:
    paper: str = "a4"
    sections: frozenset[str] = frozenset(SECTIONS)


def section_title(key: str) -> str:
    return {
        "summary": tr("What to buy"),
        "why": tr("Why these machines"),
        "curve": tr("The price of time"),
        "risk": tr("Deadline risk"),
        "assignments": tr("Operations by machine"),
        "gantt": tr("Gantt chart"),
        "worklists": tr("Work lists"),
        "routes": tr("Route cards"),
    }[key]
