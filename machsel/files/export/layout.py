"""The sheets and columns of the project workbook. They are a file format, so never translated."""

from typing import NamedTuple

from machsel.files.export import kinds
from machsel.model import description
from machsel.model.field import Field, Record

# Cell A1 of the first sheet. B1 has the format's version.
MARK = "machsel project"
# The last column: as JSON, whatever has no cell of its own. A long one goes on to the right.
OTHER = "Other"
# The first workbooks of version 2 had no cells for these fields, and a user may have added columns
# of their names. So a workbook that has them says 2.1, which the earlier releases refuse.
WITH_CAPACITY = 2.1
CAPACITY = frozenset(
    {"also", "efficiency", "delivery", "shifts", "shift_options", "outside", "lead_time"}
    | {"yearly_cost", "resale"}
)


class Column(NamedTuple):
    """`per` stands before the time unit in the header, and is None if there is no unit."""

    title: str
    key: str
    kind: kinds.Kind
    per: str | None = None
    since: float = 1

    def header(self, unit: str) -> str:
        return self.title if self.per is None else f"{self.title} [{self.per}{unit}]"


class Layout(NamedTuple):
    name: str
    columns: tuple[Column, ...]
    has_other: bool = True
    since: int = 1

    @property
    def curve(self) -> Column | None:
        """The column that may refer to the sheet Curves."""
        return next((each for each in self.columns if each.kind is kinds.RATE_OR_CURVE), None)

    def columns_in(self, version: float) -> list[Column]:
        return [column for column in self.columns if column.since <= version]


def column_of(field: Field) -> Column:
    kind, per = {
        "text": (kinds.TEXT, None),
        "flag": (kinds.FLAG, None),
        "time": (kinds.TIME, ""),
        "moment": (kinds.TIME_OR_DATE, ""),
        "rate": (kinds.NUMBER, "per "),
        "curve": (kinds.RATE_OR_CURVE, "per "),
    }.get(field.kind, (kinds.NUMBER, None))
    if field.shape == "list":
        kind = kinds.NAMES
    elif field.shape == "map":
        kind = kinds.PAIRS
    elif field.may_be_empty:
        kind = kinds.TEXT_OR_NONE
    since = WITH_CAPACITY if field.key in CAPACITY else field.since
    return Column(field.title, field.key, kind, per, since)


def in_cells(record: Record) -> list[Field]:
    """The fields that have a column. An operation's times have a sheet instead."""
    return [field for field in record if field.has_column or field.key in CAPACITY]


def _columns(record: Record) -> tuple[Column, ...]:
    return tuple(map(column_of, in_cells(record)))


# These stand down the Project sheet, with their values beside them.
SETTINGS = Layout("Project", _columns(description.PROJECT))
TIME_UNIT = column_of(description.PROJECT["time_unit"])
CALENDAR_START = Column("Calendar start", "start", kinds.DATE)
UNFINISHED = Column("Unfinished", "unfinished", kinds.FLAG)
# So do the fields of the project's groups, such as the investment, by the group's key.
GROUPS = {
    field.key: [column._replace(since=field.since) for column in _columns(field.rows)]
    for field in description.PROJECT
    if field.rows and field.kind == "group"
}

# The project's own tables, such as the machines and the jobs, by their keys.
TABLES = {
    field.key: Layout(field.title, _columns(field.rows), since=field.since)
    for field in description.PROJECT
    if field.rows and field.kind == "rows"
}
JOB_AND_STEP = (Column("Job", "job", kinds.TEXT), Column("Step", "step", kinds.NUMBER))
OPERATIONS = Layout("Operations", JOB_AND_STEP + _columns(description.OPERATION))
_MACHINE = Column("Machine", "machine", kinds.TEXT)
_OWN_TIME = Column("Time per piece", "time", kinds.TIME_OR_BARRED, "")
TIMES = Layout("Machine times", (*JOB_AND_STEP, _MACHINE, _OWN_TIME), has_other=False)
# Each names a row of one table. A curve that names none is the project's.
CURVE_OWNERS = tuple(
    Column(table.columns[0].title, key, kinds.TEXT, since=table.curve.since)
    for key, table in TABLES.items()
    if table.curve
)
CURVES = Layout(
    "Curves",
    (
        *CURVE_OWNERS,
        Column("Fixed", "fixed", kinds.NUMBER),
        Column("From", "from", kinds.TIME, ""),
        Column("Rate", "rate", kinds.NUMBER, "per "),
    ),
    has_other=False,
)
SHIFTS = Layout(
    "Shifts",
    (
        # Blank for the shop's own shifts.
        Column("Pattern", "pattern", kinds.TEXT, since=WITH_CAPACITY),
        Column("Days", "days", kinds.WORDS),
        Column("From", "from", kinds.CLOCK),
        Column("To", "to", kinds.CLOCK),
    ),
)
DAYS_OFF = Layout("Days off", (Column("Day off", "day", kinds.DATE),), has_other=False)
LISTS = sorted(
    (*TABLES.values(), OPERATIONS, TIMES, CURVES, SHIFTS, DAYS_OFF), key=lambda sheet: sheet.since
)
