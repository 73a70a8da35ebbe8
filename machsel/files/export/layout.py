"""The sheets and columns of the project workbook. They are a file format, so never translated."""

from typing import NamedTuple

from machsel.files.export import kinds

# Cell A1 of the first sheet. B1 has the format's version.
MARK = "machsel project"
PROJECT = "Project"
# The last column: as JSON, whatever has no cell of its own. A long one goes on to the right.
OTHER = "Other"


class Column(NamedTuple):
    """`per` stands before the time unit in the header, and is None if there is no unit."""

    title: str
    key: str
    kind: kinds.Kind
    per: str | None = None

    def header(self, unit: str) -> str:
        return self.title if self.per is None else f"{self.title} [{self.per}{unit}]"


class Layout(NamedTuple):
    name: str
    columns: tuple[Column, ...]
    has_other: bool = True


# These stand down the Project sheet, with their values beside them.
TIME_UNIT = Column("Time unit", "time_unit", kinds.TEXT)
SETTINGS = (
    Column("Name", "name", kinds.TEXT),
    TIME_UNIT,
    Column("Currency", "currency", kinds.TEXT),
    Column("Time step", "time_step", kinds.TIME, ""),
    Column("Deadline", "deadline", kinds.TIME_OR_DATE, ""),
    Column("Late penalty", "late_penalty", kinds.RATE_OR_CURVE, "per "),
)
CALENDAR_START = Column("Calendar start", "start", kinds.DATE)
UNFINISHED = Column("Unfinished", "unfinished", kinds.FLAG)

MACHINES = Layout(
    "Machines",
    (
        Column("Machine", "name", kinds.TEXT),
        Column("Station", "station", kinds.TEXT),
        Column("Price", "cost", kinds.NUMBER),
        Column("Speed", "speed", kinds.NUMBER),
        Column("Available", "available", kinds.NUMBER),
        Column("Owned", "owned", kinds.NUMBER),
        Column("Running cost", "running_cost", kinds.RATE_OR_CURVE, "per "),
        Column("Enabled", "enabled", kinds.FLAG),
    ),
)
JOBS = Layout(
    "Jobs",
    (
        Column("Job", "name", kinds.TEXT),
        Column("Quantity", "quantity", kinds.NUMBER),
        Column("Release", "release", kinds.TIME_OR_DATE, ""),
    ),
)
JOB_AND_STEP = (Column("Job", "job", kinds.TEXT), Column("Step", "step", kinds.NUMBER))
OPERATION_FIELDS = (
    Column("Operation", "name", kinds.TEXT),
    Column("Station", "station", kinds.TEXT),
    Column("Setup", "setup", kinds.TIME, ""),
    Column("Time per piece", "time", kinds.TIME, ""),
)
OPERATIONS = Layout("Operations", JOB_AND_STEP + OPERATION_FIELDS)
_MACHINE = Column("Machine", "machine", kinds.TEXT)
_OWN_TIME = Column("Time per piece", "time", kinds.TIME_OR_BARRED, "")
TIMES = Layout("Machine times", (*JOB_AND_STEP, _MACHINE, _OWN_TIME), has_other=False)
# A row with no machine belongs to the late penalty.
CURVES = Layout(
    "Curves",
    (
        _MACHINE,
        Column("Fixed", "fixed", kinds.NUMBER),
        Column("From", "from", kinds.TIME, ""),
        Column("Rate", "rate", kinds.NUMBER, "per "),
    ),
    has_other=False,
)
SHIFTS = Layout(
    "Shifts",
    (
        Column("Days", "days", kinds.WORDS),
        Column("From", "from", kinds.CLOCK),
        Column("To", "to", kinds.CLOCK),
    ),
)
DAYS_OFF = Layout("Days off", (Column("Day off", "day", kinds.DATE),), has_other=False)
LISTS = (MACHINES, JOBS, OPERATIONS, TIMES, CURVES, SHIFTS, DAYS_OFF)
