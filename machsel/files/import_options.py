"""What a user may say about a spreadsheet. Whatever is left out is guessed, and reported.

It stands outside `importing`, so that a command can offer these without loading the reader.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from machsel.files.disk import FilePath
from machsel.model.description import JOB, MACHINE, OPERATION
from machsel.model.field import Field, Record
from machsel.model.problem import TimeUnit
from machsel.text import tr

# A "project" is routings with their catalog in one workbook.
Kind = Literal["routings", "catalog", "project"]
TableKind = Literal["orders", "routings", "parts", "machines", "changeovers", "unused"]
TimeBasis = Literal["piece", "lot", "rate"]
Shape = Literal["operations", "machine_times", "station_grid", "two_grids"]
Mode = Literal["replace", "add"]
# The key of the calendar's start in `ImportOptions.remembered`.
START = "--start"

# A field's role is its key, but for these.
_RENAMED = {
    JOB["name"]: "job",
    OPERATION["name"]: "operation",
    MACHINE["name"]: "machine",
    MACHINE["cost"]: "price",
}


def role_of(field: Field) -> str:
    return _RENAMED.get(field, field.key)


def _by_role(record: Record) -> dict[str, Field]:
    return {role_of(field): field for field in record.columns}


JOB_FIELDS, OPERATION_FIELDS, MACHINE_FIELDS = map(_by_role, (JOB, OPERATION, MACHINE))
FIELDS = MACHINE_FIELDS | JOB_FIELDS | OPERATION_FIELDS
# "unit" is a column that names each row's time unit. These times may have one of their own.
UNIT_ROLES = {role: f"{role}_unit" for role in ("setup", "wait", "move", "queue")}
# What a row's run time is for.
BASIS_ROLES = ("basis", "base", "batch", "cavities", "repeats")
TABLE_ROLES: dict[TableKind, tuple[str, ...]] = {
    "routings": (
        *JOB_FIELDS,
        "step",
        *OPERATION_FIELDS,
        "machine",
        "alternatives",
        "move",
        "outside",
        "line",
        "revision",
        *BASIS_ROLES,
        "unit",
        *UNIT_ROLES.values(),
    ),
    "machines": (*MACHINE_FIELDS, "lease", "hours", "also", "shift_options", "currency"),
    # An order's "job" is its number, and its "part" names a routing.
    "orders": (*JOB_FIELDS, "line", "revision", "family"),
    "parts": ("assembly", "component", "quantity", "level", "base"),
    # A from-to matrix has "from", and the other families across its header.
    "changeovers": ("station", "from", "to", "time", "unit"),
    "unused": (),
}
ROLES = tuple(dict.fromkeys(role for roles in TABLE_ROLES.values() for role in roles))


@dataclass(frozen=True, slots=True)
class TableOptions:
    """The choices for one table, where None or empty means "guess".

    `header_row` counts from 1, and 0 says that there is no header. `columns` maps a role to a
    header or a position from 1, or to 0 for "no column"; roles left out are still guessed, but
    never from a column in `ignored` (positions). `basis` says, by a time's role, what it is for.
    """

    kind: TableKind | None = None
    shape: Shape | None = None
    header_row: int | None = None
    columns: Mapping[str, int | str] = field(default_factory=dict)
    ignored: frozenset[int] = frozenset()
    basis: Mapping[str, TimeBasis] = field(default_factory=dict)

    def over(self, other: "TableOptions") -> "TableOptions":
        """These choices, and the other's where these say nothing."""
        return replace(
            self,
            kind=self.kind or other.kind,
            shape=self.shape or other.shape,
            header_row=other.header_row if self.header_row is None else self.header_row,
            columns={**other.columns, **self.columns},
            ignored=self.ignored.union(other.ignored),
            basis={**other.basis, **self.basis},
        )


@dataclass(frozen=True, slots=True)
class ImportOptions:
    """None means "guess".

    `sheet` is a name, or as text a position from 1. It names the main table: the routings, or a
    catalog alone. `shape`, `header_row`, `columns`, `ignored` and `time_basis` speak of that one,
    and `tables` of any, by its sheet's name. `time_unit` is the unit of times that state none, and
    of the project. `answers` maps a question's key to a reading's. `shifts` and `start` are a
    calendar's, as in a project file.
    """

    kind: Kind | None = None
    shape: Shape | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: Mapping[str, int | str] = field(default_factory=dict)
    ignored: frozenset[int] = frozenset()
    time_unit: TimeUnit | None = None
    decimal_mark: Literal[".", ","] | None = None
    tables: Mapping[str, TableOptions] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)
    time_basis: TimeBasis | None = None
    late_fee: Decimal | None = None
    shifts: tuple[Mapping[str, object], ...] = ()
    start: str | None = None
    # The answers, and the start, that a mapping has kept from other data.
    remembered: Mapping[str, str] = field(default_factory=dict)

    def for_table(self, name: str, main: bool = False) -> TableOptions:
        """One table's choices. The main table's own come before the general ones."""
        own = self.tables.get(name, TableOptions())
        if not main:
            return own
        kinds: dict[Kind | None, TableKind] = {
            "routings": "routings",
            "project": "routings",
            "catalog": "machines",
        }
        return TableOptions(
            own.kind or kinds.get(self.kind),
            own.shape or self.shape,
            self.header_row if own.header_row is None else own.header_row,
            {**self.columns, **own.columns},
            own.ignored.union(self.ignored),
            {"time": self.time_basis, **own.basis} if self.time_basis else own.basis,
        )

    def with_columns(self, pairs: Iterable[tuple[str, int | str]]) -> "ImportOptions":
        """From pairs of a role and a column, where the role "ignore" may recur.

        `SHEET:` before a role names its table.
        """
        options = self
        for name, column in pairs:
            sheet, _, role = name.rpartition(":")
            if role != "ignore":
                chosen = TableOptions(columns={role: column})
            else:
                chosen = TableOptions(
                    ignored=frozenset([column] if isinstance(column, int) else ())
                )
            options = options.with_table(sheet, chosen)
        return options

    def with_table(self, sheet: str, chosen: TableOptions) -> "ImportOptions":
        """Further choices for a sheet or, with no name, for the main table."""
        if sheet:
            return replace(self, tables={**self.tables, sheet: chosen.over(self.for_table(sheet))})
        main = chosen.over(TableOptions(None, None, self.header_row, self.columns, self.ignored))
        return replace(self, header_row=main.header_row, columns=main.columns, ignored=main.ignored)


@dataclass(frozen=True, slots=True)
class FurtherFiles:
    """Beside the project and its catalog: tables, a mapping to follow and one to write."""

    orders: FilePath | None = None
    parts: FilePath | None = None
    changeovers: FilePath | None = None
    mapping: FilePath | None = None
    save_mapping: FilePath | None = None

    @property
    def tables(self) -> dict[TableKind, FilePath]:
        files: dict[TableKind, FilePath | None]
        files = {"orders": self.orders, "parts": self.parts, "changeovers": self.changeovers}
        return {kind: file for kind, file in files.items() if file is not None}


def role_name(role: str, basis: TimeBasis | None = None) -> str:
    """A field's label, unless that would be unclear outside the field's own table."""
    times: dict[TimeBasis | None, str] = {"lot": tr("Time for the lot"), "rate": tr("Run rate")}
    names = {
        "step": tr("Step"),
        "machine": tr("Machine"),
        "time": times.get(basis, tr("Time per piece")),
        "alternatives": tr("Alternative machines"),
        "unit": tr("Time unit"),
        "setup_unit": tr("Unit of the set-up"),
        "wait_unit": tr("Unit of the wait"),
        "move_unit": tr("Unit of the move"),
        "queue_unit": tr("Unit of the queue"),
        "basis": tr("What the time is for"),
        "base": tr("Base quantity"),
        "batch": tr("Batch size"),
        "cavities": tr("Cavities"),
        "repeats": tr("Operations per piece"),
        "currency": tr("Currency"),
        "lease": tr("Lease or rent"),
        "hours": tr("Hours a day"),
        "part": tr("Part"),
        "assembly": tr("Assembly"),
        "component": tr("Component"),
        "level": tr("Level"),
        "line": tr("Order line"),
        "revision": tr("Revision"),
        "move": tr("Move time"),
        "outside": tr("Done outside"),
        "from": tr("From family"),
        "to": tr("To family"),
    }
    return names.get(role) or (FIELDS.get(role) or MACHINE[role]).label()


def kind_name(kind: TableKind) -> str:
    return {
        "orders": tr("orders"),
        "routings": tr("routings"),
        "parts": tr("a parts list"),
        "machines": tr("a catalog"),
        "changeovers": tr("changeovers"),
        "unused": tr("not used"),
    }[kind]


def shape_name(shape: Shape) -> str:
    return {
        "operations": tr("a row per operation"),
        "machine_times": tr("a row per operation and machine"),
        "station_grid": tr("jobs down and stations across"),
        "two_grids": tr("a grid of machines and a grid of times"),
    }[shape]
