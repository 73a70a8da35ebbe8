"""What the editor says of each kind of cost curve."""

from typing import NamedTuple

from machsel.model.faults import KeyPath
from machsel.text import tr


class Words(NamedTuple):
    name: str
    # The choices of no curve and of one rate.
    none: str
    rate: str
    # In place of the plot: with no curve, and until the first figure is typed.
    without: str
    awaited: str


def words_for(path: KeyPath) -> Words:
    if path[0] == "machines":
        return Words(
            tr("Running cost"),
            tr("No running cost"),
            tr("One rate"),
            tr("Only this machine's price counts. Add power, tools or wages as a running cost."),
            tr("Type what one unit of this machine costs while it works."),
        )
    if path[0] == "jobs":
        return Words(
            tr("Late fee"),
            tr("Must be on time"),
            tr("A fee at one rate"),
            tr("The due date must be kept. With a fee, the job may be late if that is cheaper."),
            tr("Type what lateness costs. Until then the due date must be kept."),
        )
    return Words(
        tr("Late fee"),
        tr("Must be on time"),
        tr("A fee at one rate"),
        tr(
            "Every job must be done by the deadline. With a late fee, a plan may finish later "
            "if that saves more on machines than it costs."
        ),
        tr("Type what lateness costs. Until then the deadline must be kept."),
    )
