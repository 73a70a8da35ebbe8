"""Reads a project's scenarios. Their faults are warnings, as the project stands without them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import get_args

from machsel.model.calendar import Shift
from machsel.model.calendar_text import calendar_row, iso
from machsel.model.description import PROJECT
from machsel.model.exact import ONE
from machsel.model.faults import Fault, KeyPath, Predicate
from machsel.model.plan import Method
from machsel.model.problem import Machine, Problem
from machsel.model.validation.calendar import Dates
from machsel.model.validation.fields import Fields, Row
from machsel.model.validation.places import quote, show
from machsel.text import number, tr

SCENARIO_KEYS = frozenset(
    {"name", "require", "forbid", "demand", "deadline", "shifts", "method", "plan"}
    | {"require_shifts", "forbid_shifts"}
)


@dataclass(frozen=True, slots=True)
class Scenario:
    """Changes to a project. `require` counts units to buy; a dated `deadline` is ISO text.

    `require_shifts` and `forbid_shifts` name shift options, by their machine.
    """

    name: str
    require: Mapping[str, int] = field(default_factory=dict)
    forbid: tuple[str, ...] = ()
    demand: Decimal = ONE
    deadline: Decimal | str | None = None
    shifts: tuple[Shift, ...] = ()
    method: Method | None = None
    require_shifts: Mapping[str, str] = field(default_factory=dict)
    forbid_shifts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


def scenario_warnings(problem: Problem, root: Row) -> Iterator[Fault]:
    outer = Fields(root)
    rows = outer.items(root, (), "scenarios")
    yield from (replace(fault, warning=True) for fault in outer.errors)
    for index, row in enumerate(rows):
        scenario, faults = read_scenario(problem, row)
        name = tr("scenario {name}", name=quote(scenario.name) if scenario.name else index + 1)
        for fault in faults:
            place = f"{name}, {fault.place}" if fault.place else name
            yield Fault(place, fault.cause, ("scenarios", index, *fault.path), warning=True)


def read_scenario(problem: Problem, value: object) -> tuple[Scenario, list[Fault]]:
    """With any fault, the scenario is only what could be read, and must not be solved.

    An unknown key is a fault too: passed over, it would give the answer to another question.
    """
    fields = Fields(value)
    row = fields.row(value, ())
    if row is None:
        return Scenario(""), fields.errors
    for key in row:
        if key not in SCENARIO_KEYS:
            cause = fields.with_hint(tr("this key is unknown"), str(key), SCENARIO_KEYS)
            fields.error((str(key),), cause)
    name = fields.text(row, (), "name", required=True)
    require = _required(fields, problem, row)
    forbid = [
        each
        for each in fields.items(row, (), "forbid")
        if _machine(fields, problem, each, ("forbid",))
    ]
    for both in filter(require.__contains__, forbid):
        fields.error(("forbid",), tr("{name} is required as well", name=quote(both)))
    wanted = _options(fields, problem, row, "require_shifts")
    unwanted = _options(fields, problem, row, "forbid_shifts")
    for machine, (pattern, *more) in wanted.items():
        if problem.machine_by_name[machine].outside:
            cause = tr("a supplier's shifts cannot be required; forbid its other options instead")
            fields.error(("require_shifts", machine), cause)
        if more:
            fields.error(("require_shifts", machine), tr("a machine can work only one pattern"))
        if machine in forbid or pattern in unwanted.get(machine, ()):
            cause = tr(
                "{name} is forbidden as well", name=quote(machine if machine in forbid else pattern)
            )
            fields.error(("require_shifts", machine), cause)
    scenario = Scenario(
        name,
        require,
        tuple(dict.fromkeys(forbid)),
        fields.positive(row, (), "demand") or ONE,
        _deadline(fields, problem, row),
        _shifts(fields, problem, row),
        fields.choice(row, (), "method", get_args(Method)),
        {machine: patterns[0] for machine, patterns in wanted.items()},
        unwanted,
    )
    return scenario, [*fields.errors, *fields.warnings]


def _machine(fields: Fields, problem: Problem, name: object, path: KeyPath) -> Machine | None:
    if not isinstance(name, str):
        fields.error(path, tr("{value} is not a machine's name", value=show(name)))
        return None
    if name not in problem.machine_by_name:
        cause = tr("the catalog has no machine {name}", name=quote(name))
        fields.error(path, fields.with_hint(cause, name, problem.machine_by_name))
    return problem.machine_by_name.get(name)


def _required(fields: Fields, problem: Problem, row: Row) -> dict[str, int]:
    path = ("require",)
    counts = {} if row.get("require") is None else fields.row(row["require"], path) or {}
    required = {}
    for name in counts:
        machine = _machine(fields, problem, name, path)
        if machine and (count := fields.whole(counts, path, name, required=True)):
            required[name] = count
            # A supplier that has been taken on already can still be given the work.
            left = machine.available - (0 if machine.outside else machine.owned)
            if count > left:
                cause = Predicate(
                    tr(
                        "is {count}, but the catalog offers only {left} to buy",
                        count=number(count),
                        left=number(left),
                    )
                )
                fields.error((*path, name), cause)
    return required


def _options(fields: Fields, problem: Problem, row: Row, key: str) -> dict[str, tuple[str, ...]]:
    """Each machine has a pattern's name, or a list of them."""
    given = {} if row.get(key) is None else fields.row(row[key], (key,)) or {}
    options: dict[str, tuple[str, ...]] = {}
    for name, value in given.items():
        if (machine := _machine(fields, problem, name, (key,))) is None:
            continue
        for pattern in value if isinstance(value, list) else [value]:
            if isinstance(pattern, str) and pattern in machine.shift_options:
                options[name] = tuple(dict.fromkeys([*options.get(name, ()), pattern]))
            else:
                shown = quote(pattern) if isinstance(pattern, str) else show(pattern)
                cause = tr("{name} has no shift option {pattern}", name=quote(name), pattern=shown)
                fields.error(
                    (key, name), fields.with_hint(cause, str(pattern), machine.shift_options)
                )
    return options


def _deadline(fields: Fields, problem: Problem, row: Row) -> Decimal | str | None:
    if row.get("deadline") is None:
        return None
    calendar = calendar_row(problem.calendar) if problem.calendar else None
    dates = Dates(fields, {"calendar": calendar, "time_step": problem.time_step}, problem.time_unit)
    time, when = dates.moment(row, (), PROJECT["deadline"])
    return iso(when) if when else time and problem.hours().worked(time)


def _shifts(fields: Fields, problem: Problem, row: Row) -> tuple[Shift, ...]:
    if row.get("shifts") is None:
        return ()
    if problem.calendar is None:
        fields.error(("shifts",), tr("the project needs a calendar before its shifts can change"))
        return ()
    root = {
        "calendar": {**calendar_row(problem.calendar), "shifts": row["shifts"]},
        "time_step": problem.time_step,
    }
    inner = Fields(root)
    calendar = Dates(inner, root, problem.time_unit).calendar
    for fault in (*inner.errors, *inner.warnings):
        fields.error(fault.path[1:], fault.cause)
    return calendar.shifts if calendar else ()
