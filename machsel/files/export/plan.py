"""A plan for a spreadsheet: what to buy, the schedule, each machine's load and the orders."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Literal, get_args

from machsel.analysis.answer import (
    finish_sentence,
    headline,
    present_value_sentence,
    proof_sentence,
    purchases,
)
from machsel.analysis.dates import due_as_given
from machsel.analysis.graph import changeover_times, operation_of
from machsel.analysis.orders import orders_of, rounded_lateness
from machsel.files.disk import FilePath
from machsel.files.export.tables import Table, Value, is_csv, write_csv, write_workbook
from machsel.model.calendar import BEYOND
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.orders import Order
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import tr, unit_name

PlanTable = Literal["purchases", "schedule", "load", "orders"]
PLAN_TABLES: tuple[PlanTable, ...] = get_args(PlanTable)
# Further columns, by their titles.
Columns = dict[str, Sequence[Value]]


def write_plan(problem: Problem, plan: Plan, path: FilePath, table: PlanTable = "schedule") -> None:
    """A workbook of all tables or, if the path ends in .csv, the one `table`."""
    loads = unit_loads(problem, plan)
    changeovers = changeover_times(problem, plan.schedule)
    tables = {
        "purchases": _purchases(problem, loads),
        "schedule": _schedule(problem, plan, changeovers),
        "load": _load(problem, plan, loads, changeovers),
    }
    if problem.has_due_dates or table == "orders":
        tables["orders"] = _orders(problem, plan)
    if is_csv(path):
        write_csv(tables[table], path)
    else:
        write_workbook([_summary(problem, plan, loads), *tables.values()], path)


def _timed(problem: Problem, *titles: str) -> list[str]:
    return [f"{title} [{unit_name(problem.time_unit)}]" for title in titles]


def _priced(problem: Problem, *titles: str) -> list[str]:
    return [f"{title} [{problem.currency}]" if problem.currency else title for title in titles]


def _dated(moment: datetime) -> datetime | None:
    return None if moment == BEYOND else moment


def _present(problem: Problem, title: str, amounts: Sequence[Decimal]) -> Columns:
    """Beside the amounts of one order book, those that add up to the plan's cost."""
    if (weight := problem.investment.weight) == 1:
        return {}
    (title,) = _priced(problem, tr("{cost}, present value", cost=title))
    return {title: [plain(EXACT.multiply(weight, amount)) for amount in amounts]}


def _widened(name: str, rows: list[list[Value]], more: Columns) -> Table:
    """With those of the further columns that hold something."""
    for title, values in more.items():
        if any(values):
            for row, value in zip(rows, (title, *values), strict=True):
                row.append(value)
    return Table(name, rows)


def _summary(problem: Problem, plan: Plan, loads: list[UnitLoad]) -> Table:
    facts: list[tuple[str, Value]] = [
        (tr("Project"), problem.name or None),
        (tr("Answer"), headline(problem, plan, loads)),
        (tr("How sure"), proof_sentence(problem, plan) or None),
        *((tr("Assumed"), each) for each in problem.assumptions),
        (tr("Finish"), finish_sentence(problem, plan) or None),
    ]
    if cost := plan.cost:
        titles = tr("Machines"), tr("Running cost"), tr("Late penalty"), tr("Total cost")
        amounts = cost.machines, cost.running, cost.penalty, cost.total
        facts += zip(_priced(problem, *titles), amounts, strict=True)
        if problem.has_due_dates and problem.late_penalty and cost.penalty:
            # No row of the orders holds it.
            over = ZERO
            if problem.deadline is not None and plan.makespan is not None:
                over = problem.late_penalty(EXACT.subtract(plan.makespan, problem.deadline))
            (title,) = _priced(problem, tr("The deadline's share of the late penalty"))
            facts.append((title, plain(EXACT.multiply(problem.investment.weight, over))))
        facts.append((tr("Present value"), present_value_sentence(problem, plan) or None))
    in_unit = _priced if plan.objective == "cost" else _timed
    facts.append((in_unit(problem, tr("Lower bound"))[0], plan.lower_bound))
    times = _timed(problem, tr("Makespan"), tr("Deadline"))
    facts += zip(times, (plan.makespan, problem.deadline), strict=True)
    if problem.calendar and plan.makespan is not None:
        facts.append((tr("End date"), _dated(problem.calendar.end_of(plan.makespan))))
    facts.append((tr("Deadline date"), problem.dated_deadline))
    rows = [fact for fact in facts if fact[1] is not None]
    return Table(tr("Summary"), [(tr("Plan"), tr("Value")), *rows], filters=False)


def _purchases(problem: Problem, loads: list[UnitLoad]) -> Table:
    header = [tr("Machine"), tr("Station"), tr("Units to buy")]
    rows: list[list[Value]] = [[*header, *_priced(problem, tr("Price each"), tr("Total"))]]
    for purchase in purchases(loads):
        machine = purchase.machine
        rows.append([machine.name, machine.station, purchase.count, machine.cost, purchase.total])
    return Table(tr("Purchases"), rows)


def _schedule(problem: Problem, plan: Plan, changeovers: list[Decimal]) -> Table:
    calendar = problem.calendar
    header: list[Value] = [tr("Job"), tr("Step"), tr("Operation"), tr("Station"), tr("Machine")]
    header += [tr("Unit"), *_timed(problem, tr("Start"), tr("End"), tr("Duration"))]
    if calendar:
        header += [tr("Start date"), tr("End date")]
    rows = [header]
    entries = sorted(plan.schedule, key=lambda entry: (entry.start, entry.end, entry.step))
    jobs = [problem.job_by_name[entry.job] for entry in entries]
    operations = [operation_of(problem, entry) for entry in entries]
    for entry, job, operation in zip(entries, jobs, operations, strict=True):
        row: list[Value] = [job.name, entry.step, operation.name, operation.station, entry.machine]
        times = entry.start, entry.end, EXACT.subtract(entry.end, entry.start)
        row += [entry.unit, *map(plain, times)]
        if calendar:
            row += map(_dated, calendar.span(entry.start, entry.end, job.release))
        rows.append(row)
    before = dict(zip(plan.schedule, changeovers, strict=True))
    changeover, wait = _timed(problem, tr("Changeover before"), tr("Wait after"))
    more: Columns = {
        tr("Customer"): [job.customer for job in jobs],
        tr("Part"): [job.part for job in jobs],
        tr("Step no."): [operation.number for operation in operations],
        tr("Family"): [operation.family for operation in operations],
        changeover: [plain(before[entry]) for entry in entries],
        wait: [plain(problem.wait(operation)) for operation in operations],
    }
    return _widened(tr("Schedule"), rows, more)


def _load(problem: Problem, plan: Plan, loads: list[UnitLoad], changeovers: list[Decimal]) -> Table:
    header: list[Value] = [tr("Machine"), tr("Unit"), tr("Station"), tr("Source"), tr("Operations")]
    header += [*_timed(problem, tr("Busy")), tr("Load [%]")]
    rows = [[*header, *_priced(problem, tr("Price"), tr("Running cost"))]]
    for load in loads:
        share = plain(round(100 * load.busy / (plan.makespan or Decimal(1)), 1))
        source = tr("owned") if load.owned else tr("to buy")
        row: list[Value] = [load.machine.name, load.unit, load.machine.station, source]
        rows.append([*row, load.operations, load.busy, share, load.price, plain(load.running_cost)])
    changing = {(load.machine.name, load.unit): ZERO for load in loads}
    for entry, time in zip(plan.schedule, changeovers, strict=True):
        changing[entry.machine, entry.unit] = EXACT.add(changing[entry.machine, entry.unit], time)
    more = _present(problem, tr("Running cost"), [load.running_cost for load in loads])
    more[_timed(problem, tr("Changeovers"))[0]] = list(map(plain, changing.values()))
    return _widened(tr("Load"), rows, more)


def _orders(problem: Problem, plan: Plan) -> Table:
    calendar, book = problem.calendar, orders_of(problem, plan.schedule)
    header: list[Value] = [tr("Job"), tr("Customer"), tr("Part")]
    header += _timed(problem, tr("Due"), tr("Completion"), tr("Lateness"))
    if calendar:
        header += [tr("Due date"), tr("Completion date")]
    rows = [header]
    for order in book:
        job, lateness = order.job, order.lateness
        row: list[Value] = [job.name, job.customer, job.part, order.date, plain(order.completion)]
        row.append(None if lateness is None else plain(rounded_lateness(problem, lateness)))
        if calendar:
            row += [_due_date(problem, order), _dated(calendar.end_of(order.completion))]
        rows.append(row)
    fees = [plain(order.fee) if plan.objective == "cost" else ZERO for order in book]
    more: Columns = {_priced(problem, tr("Late fee"))[0]: fees}
    return _widened(tr("Orders"), rows, more | _present(problem, tr("Late fee"), fees))


def _due_date(problem: Problem, order: Order) -> date | None:
    if problem.calendar is None or order.date is None:
        return None
    return due_as_given(problem, order.job) or _dated(problem.calendar.end_of(order.date))
