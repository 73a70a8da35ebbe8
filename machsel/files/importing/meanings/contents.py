"""Reads each table with the reader for its kind."""

from dataclasses import dataclass, field

from machsel.files.export.layout import CAPACITY
from machsel.files.import_options import ImportOptions
from machsel.files.importing.cells.dates import holds_dates
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.time_units import TimeUnits
from machsel.files.importing.cells.times import Times
from machsel.files.importing.cells.values import Values
from machsel.files.importing.meanings.changeovers import Change, read_changeovers
from machsel.files.importing.meanings.keys import Key, find_keys, share_roles
from machsel.files.importing.meanings.layout.main_table import Choice
from machsel.files.importing.meanings.machines.prices import settle_price
from machsel.files.importing.meanings.machines.reader import MachineReader
from machsel.files.importing.meanings.machines.units import within_limit
from machsel.files.importing.meanings.machines.work_centres import with_work_centres
from machsel.files.importing.meanings.orders import Order, read_orders
from machsel.files.importing.meanings.parts import PartsList, read_parts
from machsel.files.importing.meanings.routings.grid_routings import (
    read_station_grid,
    read_two_grids,
)
from machsel.files.importing.meanings.routings.jobs import JobRows, Jobs
from machsel.files.importing.meanings.routings.reader import OperationReader
from machsel.files.importing.meanings.routings.time_questions import settle_times
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.model import limits
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document
from machsel.text import number, tr


@dataclass(frozen=True, slots=True)
class OrderBook:
    table: Table
    keys: list[Key]
    orders: list[Order]

    @property
    def has_own_routings(self) -> bool:
        """Whether routings go by an order's number, as those of work orders do."""
        column = self.table.columns.get("job")
        is_number = "part" in self.table.columns or self.table.header(column).role == "job"
        return is_number and any(key.ours == column for key in self.keys)


@dataclass(slots=True)
class Contents:
    """What the tables hold, not joined yet. Times are in `unit`.

    `stated` is the unit that the file or the user gives, and None if `unit` is only assumed.
    """

    # That of the routings.
    table: Table | None = None
    routings: list[JobRows] = field(default_factory=list)
    orders: OrderBook | None = None
    parts: PartsList | None = None
    changeovers: list[tuple[Table, list[Change]]] = field(default_factory=list)
    machines: list[Document] = field(default_factory=list)
    machine_tables: list[Table] = field(default_factory=list)
    # The stations of outside steps, each with its supplier's name.
    suppliers: dict[str, str] = field(default_factory=dict)
    unit: TimeUnit | None = None
    stated: TimeUnit | None = None
    currency: str = ""
    # Whether a column is there for the steps' numbers alone, and not to sort them by.
    has_numbers: bool = False


def read_contents(choice: Choice, options: ImportOptions, report: Report) -> Contents:
    main = choice.main
    if main.kind == "routings":
        settle_times(main, choice.orders, report)
    for table in choice.tables:
        if table.kind == "machines":
            settle_price(table, report)
    numbers = Numbers(choice.tables, options.decimal_mark, report)
    contents = Contents(unit=options.time_unit, stated=options.time_unit)
    if main.kind == "routings":
        _read_routings(choice, numbers, options, contents)
    else:
        contents.machines = _read_machines(main, numbers, options.time_unit, contents)
    if choice.catalog:
        # Beside routings, the chosen unit is theirs, and says nothing of the running costs.
        contents.machines = _read_machines(choice.catalog, numbers, None, contents)
    if centres := choice.work_centres:
        owned = _read_machines(centres, numbers, None, contents)
        contents.machines = with_work_centres(contents.machines, owned, centres, report)
    if choice.suppliers:
        contents.machines += _read_machines(choice.suppliers, numbers, None, contents)
    if not report.errors and not (
        contents.routings if main.kind == "routings" else contents.machines
    ):
        report.error(main.fault(tr("there are no rows of data below the header")))
    return contents


def _read_routings(
    choice: Choice, numbers: Numbers, options: ImportOptions, contents: Contents
) -> None:
    table = choice.main
    if choice.orders:
        share_roles(choice.orders, table)
    contents.has_numbers = "number" in table.columns
    times = _times(table, options.time_unit, numbers, _unit_matters(choice, options))
    values = Values(table, numbers, times, times.unit, options.time_unit)
    contents.table, contents.routings = table, _jobs(choice, numbers, times, values, contents)
    contents.unit, contents.stated, contents.currency = times.unit, times.stated, values.currency
    if choice.orders and contents.routings:
        _read_orders(choice.orders, table, numbers, options, contents)
    if choice.parts:
        contents.parts = read_parts(choice.parts, numbers)
    for each in choice.changeovers:
        changes = read_changeovers(each, numbers, times.unit, options.time_unit)
        contents.changeovers.append((each, changes))


def _read_orders(
    table: Table, routings: Table, numbers: Numbers, options: ImportOptions, contents: Contents
) -> None:
    if not (keys := find_keys(table, routings, contents.routings, numbers.report)):
        return
    times = _times(table, contents.unit, numbers) if _timed(table) else None
    values = Values(table, numbers, times, contents.unit, options.time_unit, contents.currency)
    contents.orders = OrderBook(table, keys, read_orders(table, keys[0].ours, numbers, values))
    contents.currency = values.currency


def _read_machines(
    table: Table, numbers: Numbers, unstated: TimeUnit | None, contents: Contents
) -> list[Document]:
    contents.machine_tables.append(table)
    waits = _times(table, contents.unit, numbers) if _timed(table) else None
    unit = waits.stated if waits else contents.unit
    values = Values(table, numbers, waits, unit, unstated, contents.currency)
    machines, shortage = within_limit(MachineReader(table, numbers, values).read())
    if shortage:
        numbers.report.assume(table, shortage)
    contents.unit, contents.currency = values.unit, values.currency
    if not contents.routings:
        contents.stated = values.unit
    return machines


def _unit_matters(choice: Choice, options: ImportOptions) -> bool:
    """Whether the routings' times meet a calendar, a cost by time, or times with a unit."""
    if options.shifts or options.late_fee is not None:
        return True
    for table in choice.tables:
        columns = table.columns
        if columns.keys() & {"running_cost", "late_penalty", "delivery", "lead_time"}:
            return True
        if any(holds_dates(table, columns[role]) for role in columns.keys() & {"due", "release"}):
            return True
        if table is not choice.main and table is not choice.machines:
            timed = [*table.grid, *_timed(table), *(columns[r] for r in columns.keys() & {"time"})]
            if timed and TimeUnits(table, timed, None, Report()).stated:
                return True
    return False


def _times(
    table: Table, unit: TimeUnit | None, numbers: Numbers, unit_matters: bool = False
) -> Times:
    columns = [*table.grid, *_timed(table)]
    return Times(table, columns, unit, numbers, unit_matters)


def _timed(table: Table) -> list[int]:
    """The columns of times: first the one whose unit the project takes, and moments last."""
    kinds = {role: field.kind for role, field in table.fields.items() if role not in CAPACITY}
    if "move" in table.columns:
        kinds["move"] = "time"
    roles = [role for kind in ("time", "moment") for role in kinds if kinds[role] == kind]
    roles = [r for r in roles if kinds[r] == "time" or not holds_dates(table, table.columns[r])]
    return [table.columns[role] for role in sorted(roles, key=lambda role: role != "time")]


def _jobs(
    choice: Choice, numbers: Numbers, times: Times, values: Values, contents: Contents
) -> list[JobRows]:
    table = choice.main
    # Refused before the work of reading; the margin is for rows that are not operations.
    is_long = not table.grid and table.shape == "operations"
    if is_long and sum(1 for _ in table.body()) > 2 * limits.OPERATIONS:
        cause = tr(
            "there are far more operations than the limit of {limit}",
            limit=number(limits.OPERATIONS),
        )
        numbers.report.error(table.fault(cause))
        return []
    if not table.grid:
        reader = OperationReader(table, numbers, times, values)
        routings, contents.suppliers = reader.read(), reader.suppliers
        return routings
    jobs = Jobs(table, numbers, values)
    if choice.machines:
        return read_two_grids(choice.machines, table, jobs, numbers, times)
    return read_station_grid(table, jobs, numbers, times)
