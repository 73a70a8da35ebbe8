"""What a user may say about a spreadsheet. Whatever is left out is guessed, and reported.

It stands outside `importing`, so that a command can offer these without loading the reader.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from machsel.model.problem import TimeUnit
from machsel.text import tr

# A "project" is routings with their catalog in one workbook.
Kind = Literal["routings", "catalog", "project"]
Shape = Literal["operations", "machine_times", "station_grid", "two_grids"]
Mode = Literal["replace", "add"]

ROUTING_ROLES = (
    *("job", "quantity", "release", "step", "operation"),
    *("station", "machine", "setup", "time"),
)
CATALOG_ROLES = (
    *("machine", "station", "price", "speed"),
    *("available", "owned", "running_cost", "currency", "enabled"),
)
# "unit" is a column that names each row's time unit.
ROLES = tuple(dict.fromkeys((*ROUTING_ROLES, "unit", *CATALOG_ROLES)))


@dataclass(frozen=True, slots=True)
class ImportOptions:
    """None means "guess".

    `sheet` is a name, or as text a position from 1. `header_row` counts from 1, and 0 says that
    there is no header. `columns` maps a role to a header or a position from 1, or to 0 for "no
    column"; roles left out are still guessed, but never from a column in `ignored` (positions).
    `time_unit` is the unit of times that state none, and of the project.
    """

    kind: Kind | None = None
    shape: Shape | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: Mapping[str, int | str] = field(default_factory=dict)
    ignored: frozenset[int] = frozenset()
    time_unit: TimeUnit | None = None
    decimal_mark: Literal[".", ","] | None = None

    def with_columns(self, pairs: Iterable[tuple[str, int | str]]) -> "ImportOptions":
        """From pairs of a role and a column, where the role "ignore" may recur."""
        pairs = list(pairs)
        ignored = frozenset(n for role, n in pairs if role == "ignore" and isinstance(n, int))
        columns = {role: column for role, column in pairs if role != "ignore"}
        return replace(self, columns=columns, ignored=ignored)


def role_name(role: str) -> str:
    return {
        "job": tr("Job"),
        "quantity": tr("Quantity"),
        "release": tr("Release"),
        "step": tr("Step"),
        "operation": tr("Operation"),
        "station": tr("Station"),
        "machine": tr("Machine"),
        "setup": tr("Set-up"),
        "time": tr("Time per piece"),
        "unit": tr("Time unit"),
        "price": tr("Price"),
        "speed": tr("Speed"),
        "available": tr("Available"),
        "owned": tr("Owned"),
        "running_cost": tr("Running cost"),
        "currency": tr("Currency"),
        "enabled": tr("Enabled"),
    }[role]


def shape_name(shape: Shape) -> str:
    return {
        "operations": tr("a row per operation"),
        "machine_times": tr("a row per operation and machine"),
        "station_grid": tr("jobs down and stations across"),
        "two_grids": tr("a grid of machines and a grid of times"),
    }[shape]
