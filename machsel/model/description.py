"""Every field of a project, once. Validation, files, editors and the import follow from this."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, get_args

from machsel.model import limits
from machsel.model.calendar import ShopCalendar
from machsel.model.changeovers import Changeover
from machsel.model.field import Field, Record
from machsel.model.investment import Investment
from machsel.model.problem import Job, Machine, Operation, Problem, TimeUnit
from machsel.text import tr


def _owned_or_one(machine: Mapping[str, Any]) -> int:
    owned = machine.get("owned")
    if not isinstance(owned, int | float | Decimal) or not Decimal(owned).is_finite():
        return 1
    return int(owned) if 1 < owned <= limits.LARGEST_NUMBER else 1


MACHINE = Record(
    Machine,
    Field("name", "text", "Machine", lambda: tr("Name"), required=True, unique=True),
    Field("station", "text", "Station", lambda: tr("Station"), required=True),
    Field(
        "cost",
        "money",
        "Price",
        lambda: tr("Price"),
        lambda: tr("What one more unit costs, paid once."),
        required=True,
    ),
    Field(
        "speed",
        "number",
        "Speed",
        lambda: tr("Speed"),
        lambda: tr("A machine of speed 2 does an operation in half its time."),
        positive=True,
    ),
    Field(
        "available",
        "whole",
        "Available",
        lambda: tr("Available"),
        lambda: tr("The most units that a plan may use, owned ones included."),
        default_from=_owned_or_one,
    ),
    Field(
        "owned",
        "whole",
        "Owned",
        lambda: tr("Owned"),
        lambda: tr("Units that are in the shop already and have no price."),
    ),
    Field(
        "running_cost",
        "curve",
        "Running cost",
        lambda: tr("Running cost"),
        lambda: tr("What a unit costs while it works."),
    ),
    Field(
        "enabled",
        "flag",
        "Enabled",
        lambda: tr("Offered"),
        lambda: tr(
            "A machine that is switched off is left out of the next plan, even if you own it."
        ),
        default=True,
    ),
    Field("vendor", "text", "Vendor", lambda: tr("Vendor"), since=2),
    Field(
        "yearly_cost",
        "money",
        "Yearly cost",
        lambda: tr("Yearly cost"),
        lambda: tr("The lease or upkeep of a unit that is not owned, paid each year."),
        since=2,
    ),
    Field(
        "resale",
        "money",
        "Resale",
        lambda: tr("Resale"),
        lambda: tr("What a bought unit fetches at the end of the last year."),
        since=2,
    ),
    Field(
        "delivery",
        "moment",
        "Delivery",
        lambda: tr("Delivery"),
        lambda: tr("When a unit that is bought can start work."),
        since=2,
    ),
    Field(
        "efficiency",
        "number",
        "Efficiency in %",
        lambda: tr("Efficiency"),
        lambda: tr("At 80%, an hour's work takes 75 minutes. Leave it empty to use the project's."),
        positive=True,
        since=2,
    ),
    Field(
        "also",
        "number",
        "Also serves",
        lambda: tr("Also serves"),
        lambda: tr("Further stations that it serves, each with its speed there."),
        shape="map",
        positive=True,
        since=2,
    ),
    Field(
        "shifts",
        "text",
        "Shift pattern",
        lambda: tr("Shift pattern"),
        lambda: tr("The shift pattern that it works. Leave it empty for the shop's shifts."),
        since=2,
    ),
    Field(
        "shift_options",
        "money",
        "Shift options",
        lambda: tr("Shift options"),
        lambda: tr("Patterns that a unit may work instead, each with its cost for the order book."),
        shape="map",
        since=2,
    ),
    Field(
        "outside",
        "flag",
        "Supplier",
        lambda: tr("Supplier"),
        lambda: tr("It takes any amount of work at once, and charges for each operation."),
        since=2,
    ),
    Field(
        "lead_time",
        "time",
        "Lead time",
        lambda: tr("Lead time"),
        lambda: tr("What a supplier adds to each operation's time, at no charge."),
        since=2,
    ),
)

OPERATION = Record(
    Operation,
    Field(
        "name",
        "text",
        "Operation",
        lambda: tr("Operation"),
        lambda: tr("The operation's name, which may be left empty."),
    ),
    Field(
        "station",
        "text",
        "Station",
        lambda: tr("Station"),
        lambda: tr("Where it is done. Any machine of that station may get the work."),
        required=True,
    ),
    Field(
        "setup",
        "time",
        "Setup",
        lambda: tr("Set-up"),
        lambda: tr("The set-up is done once for the whole lot."),
    ),
    Field(
        "time",
        "time",
        "Time per piece",
        lambda: tr("Per piece"),
        lambda: tr("Time per piece on a machine of speed 1."),
    ),
    Field("times", "time", "Machine times", shape="map", may_bar=True),
    Field(
        "wait",
        "time",
        "Wait",
        lambda: tr("Wait"),
        lambda: tr("The least time before the next step, as for cooling or transport."),
        since=2,
    ),
    Field(
        "family",
        "text",
        "Family",
        lambda: tr("Family"),
        lambda: tr("A colour, material or mould. Changeovers go by it."),
        since=2,
    ),
    Field(
        "number",
        "text",
        "Step number",
        lambda: tr("Step no."),
        lambda: tr("The shop's own number for the step, such as 0020."),
        since=2,
    ),
)

JOB = Record(
    Job,
    Field("name", "text", "Job", lambda: tr("Job"), required=True, unique=True),
    Field(
        "quantity",
        "number",
        "Quantity",
        lambda: tr("Quantity"),
        lambda: tr("Pieces in the lot."),
        positive=True,
        counts=True,
    ),
    Field(
        "release",
        "moment",
        "Release",
        lambda: tr("Release"),
        lambda: tr("The job's earliest start."),
    ),
    Field(
        "due",
        "moment",
        "Due",
        lambda: tr("Due"),
        lambda: tr("When the job must be complete."),
        closing=True,
        since=2,
    ),
    Field(
        "late_penalty",
        "curve",
        "Late fee",
        lambda: tr("Late fee"),
        lambda: tr("What it costs to be late. Without a fee, the due date must be kept."),
        since=2,
    ),
    Field(
        "after",
        "text",
        "Needs jobs",
        lambda: tr("Needs"),
        lambda: tr("The jobs that must be complete before this one starts."),
        shape="list",
        since=2,
    ),
    Field("customer", "text", "Customer", lambda: tr("Customer"), since=2),
    Field("part", "text", "Part", lambda: tr("Part"), since=2),
    Field("operations", "rows", "Operations", rows=OPERATION, required=True),
)

CHANGEOVER = Record(
    Changeover,
    Field("station", "text", "Station", lambda: tr("Station"), required=True),
    Field("from", "text", "From family", lambda: tr("From family")),
    Field("to", "text", "To family", lambda: tr("To family")),
    Field("time", "time", "Changeover time", lambda: tr("Changeover time"), required=True),
)

INVESTMENT = Record(
    Investment,
    Field(
        "years",
        "whole",
        "Years",
        lambda: tr("Years"),
        lambda: tr("The years over which the choice is judged."),
        positive=True,
        most=limits.YEARS,
    ),
    Field(
        "interest",
        "number",
        "Interest in %",
        lambda: tr("Interest"),
        lambda: tr("Percent a year."),
        most=limits.INTEREST,
    ),
    Field(
        "repeats",
        "number",
        "Order books a year",
        lambda: tr("Order books a year"),
        lambda: tr("How many such order books make a year."),
        positive=True,
    ),
)

PROJECT = Record(
    Problem,
    Field("name", "text", "Name", lambda: tr("Name")),
    Field(
        "time_unit",
        "text",
        "Time unit",
        lambda: tr("Time unit"),
        choices=get_args(TimeUnit),
        stated=True,
    ),
    Field("currency", "text", "Currency", lambda: tr("Currency")),
    Field(
        "time_step",
        "time",
        "Time step",
        lambda: tr("Time step"),
        lambda: tr("Every duration is rounded up to the time step."),
        positive=True,
        stated=True,
    ),
    Field("calendar", "calendar"),
    Field("deadline", "moment", "Deadline", lambda: tr("Deadline"), closing=True),
    Field("late_penalty", "curve", "Late penalty", lambda: tr("Late fee")),
    Field(
        "efficiency",
        "number",
        "Efficiency in %",
        lambda: tr("Efficiency"),
        lambda: tr("At 80%, an hour's work takes 75 minutes."),
        positive=True,
        since=2,
    ),
    Field("investment", "group", rows=INVESTMENT, since=2),
    Field("changeovers", "rows", "Changeovers", rows=CHANGEOVER, since=2),
    Field("machines", "rows", "Machines", rows=MACHINE, required=True),
    Field("jobs", "rows", "Jobs", rows=JOB, required=True),
)


# The calendar has a reader of its own. This is what later versions have added to it.
CALENDAR_ADDITIONS = Record(
    Problem,
    Field("calendar", "group", rows=Record(ShopCalendar, Field("patterns", "text", since=2))),
)


def time_unit(document: object) -> TimeUnit:
    """A document's time unit, even when it has faults."""
    field = PROJECT["time_unit"]
    unit: Any = document.get(field.key) if isinstance(document, dict) else None
    found: TimeUnit = unit if unit in field.choices else field.default
    return found
