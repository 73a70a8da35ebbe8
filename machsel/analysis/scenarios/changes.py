"""What a scenario does to a project, as a document and in words."""

from decimal import Decimal

from machsel import text
from machsel.analysis.extra_shift import pin_dates, shift_text
from machsel.editing.edits import REMOVE, with_value
from machsel.model.calendar import Shift
from machsel.model.calendar_text import shift_row, typed_form
from machsel.model.curve import CostCurve
from machsel.model.exact import EXACT, ONE, ZERO, plain
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.model.validation import Document
from machsel.model.validation.scenarios import Scenario
from machsel.text import tr


def applied(document: Document, problem: Problem, scenario: Scenario) -> Document:
    """`problem` is what the document validates to. Required units are paid for already."""
    machines, holders = [], required_as(problem, scenario)
    for row, machine in zip(document["machines"], problem.machines, strict=True):
        row = _with_shift_options(row, machine, scenario)
        if machine.name in scenario.forbid:
            row = {**row, "enabled": False}
        count = scenario.require.get(machine.name, 0)
        machines += _with_required(row, machine, count, holders[machine.name]) if count else [row]
    document = {**document, "machines": machines}
    if scenario.require:
        document["jobs"] = _routed(document["jobs"], problem, holders)
    if scenario.demand != ONE:
        document["jobs"] = [
            {**row, "quantity": plain(EXACT.multiply(job.quantity, scenario.demand))}
            for row, job in zip(document["jobs"], problem.jobs, strict=True)
        ]
    if scenario.deadline is not None:
        document["deadline"] = scenario.deadline
    if scenario.shifts:
        rows = list(map(shift_row, scenario.shifts))
        document = with_value(pin_dates(document)[0], ("calendar", "shifts"), rows)
    return document


def required_as(problem: Problem, scenario: Scenario) -> dict[str, str]:
    """The name of the model that has each required one's units in the changed project.

    They become owned, unless they await delivery as no owned unit does: those get a new model.
    """
    names, holders = set(problem.machine_by_name), {}
    for name in scenario.require:
        machine, holder = problem.machine_by_name[name], name
        if machine.delivery and not machine.outside:
            while holder in names:
                holder += " +"
        names.add(holder)
        holders[name] = holder
    return holders


def _with_required(row: Document, machine: Machine, count: int, holder: str) -> list[Document]:
    if machine.owned >= machine.available:
        return [row]
    if not machine.delivery:
        return [{**row, "owned": machine.owned + count}]
    paid = {
        key: value for key, value in row.items() if key not in ("owned", "yearly_cost", "resale")
    }
    paid |= {"name": holder, "cost": 0, "available": count}
    return [paid] if machine.outside else [{**row, "available": machine.available - count}, paid]


def _with_shift_options(row: Document, machine: Machine, scenario: Scenario) -> Document:
    """A required pattern becomes the machine's own, and its cost a fixed running cost."""
    if pattern := scenario.require_shifts.get(machine.name):
        running = machine.running_cost or CostCurve()
        curve = {
            "fixed": EXACT.add(running.fixed, machine.shift_options[pattern]),
            "rates": [list(pair) for pair in running.rates] or [[ZERO, ZERO]],
        }
        row = {**row, "shifts": pattern, "running_cost": curve}
        return with_value(row, ("shift_options",), REMOVE)
    if unwanted := scenario.forbid_shifts.get(machine.name):
        left = {name: cost for name, cost in row["shift_options"].items() if name not in unwanted}
        return with_value(row, ("shift_options",), left or REMOVE)
    return row


def _routed(rows: list[Document], problem: Problem, holders: dict[str, str]) -> list[Document]:
    """A required supplier gets all that it can do, and a model of its own keeps its times."""
    suppliers = [m for m in problem.machines if m.outside and m.name in holders]

    def step(row: Document, job: Job, operation: Operation) -> Document:
        times = {holders[m]: time for m, time in operation.times.items() if holders.get(m, m) != m}
        if any(problem.work(job, operation, supplier) is not None for supplier in suppliers):
            for machine in problem.stations[operation.station]:
                if machine not in suppliers:
                    times[machine.name] = times[holders.get(machine.name, machine.name)] = None
        return {**row, "times": {**(row.get("times") or {}), **times}} if times else row

    def route(row: Document, job: Job) -> Document:
        pairs = zip(row["operations"], job.operations, strict=True)
        return {**row, "operations": [step(each, job, operation) for each, operation in pairs]}

    return list(map(route, rows, problem.jobs))


def change_phrases(problem: Problem, scenario: Scenario) -> list[str]:
    phrases = [
        tr("Send {name} all that it can do", name=name)
        if problem.machine_by_name[name].outside
        else tr("Require {count} × {name}", count=text.number(count), name=name)
        for name, count in scenario.require.items()
    ]
    phrases += [tr("Forbid {name}", name=name) for name in scenario.forbid]
    for name, pattern in scenario.require_shifts.items():
        phrases.append(tr("Require {pattern} on {name}", pattern=pattern, name=name))
    for name, patterns in scenario.forbid_shifts.items():
        phrases += [tr("Forbid {pattern} on {name}", pattern=each, name=name) for each in patterns]
    if scenario.demand != ONE:
        phrases.append(tr("Demand {percent}%", percent=text.number(scenario.demand * 100)))
    if isinstance(scenario.deadline, Decimal):
        time = text.time_span(scenario.deadline, problem.time_unit)
        phrases.append(tr("Deadline {deadline}", deadline=time))
    elif scenario.deadline:
        phrases.append(tr("Deadline {deadline}", deadline=typed_form(scenario.deadline)))
    phrases += [tr("Shift {shift}", shift=shift_text(shift)) for shift in scenario.shifts]
    if scenario.method:
        phrases.append(tr("Method {method}", method=scenario.method))
    return phrases


def typed_shift(shift: Shift) -> str:
    """As `shift_from_text` reads it."""
    row = shift_row(shift)
    return f"{','.join(row['days'])} {row['from']}-{row['to']}"
