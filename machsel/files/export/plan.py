"""A plan for a spreadsheet: what to buy, the schedule, and the load of each machine."""

from datetime import datetime
from decimal import Decimal
from typing import Literal, get_args

from machsel.analysis.answer import finish_sentence, headline, proof_sentence, purchases
from machsel.files.disk import FilePath
from machsel.files.export.tables import Table, Value, is_csv, write_csv, write_workbook
from machsel.model.calendar import BEYOND
from machsel.model.exact import EXACT, plain
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Problem
from machsel.text import tr, unit_name

PlanTable = Literal["purchases", "schedule", "load"]
PLAN_TABLES: tuple[PlanTable, ...] = get_args(PlanTable)


def write_plan(problem: Problem, plan: Plan, path: FilePath, table: PlanTable = "schedule") -> None:
    """A workbook of all tables or, if the path ends in .csv, the one `table`."""
    loads = unit_loads(problem, plan.schedule)
    tables = {
        "purchases": _purchases(problem, loads),
        "schedule": _schedule(problem, plan),
        "load": _load(problem, plan, loads),
    }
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


def _summary(problem: Problem, plan: Plan, loads: list[UnitLoad]) -> Table:
    facts: list[tuple[str, Value]] = [
        (tr("Project"), problem.name or None),
        (tr("Answer"), headline(problem, plan, loads)),
        (tr("How sure"), proof_sentence(problem, plan) or None),
        (tr("Finish"), finish_sentence(problem, plan) or None),
    ]
    if cost := plan.cost:
        titles = tr("Machines"), tr("Running cost"), tr("Late penalty"), tr("Total cost")
        amounts = cost.machines, cost.running, cost.penalty, cost.total
        facts += zip(_priced(problem, *titles), amounts, strict=True)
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


def _schedule(problem: Problem, plan: Plan) -> Table:
    calendar = problem.calendar
    header: list[Value] = [tr("Job"), tr("Step"), tr("Operation"), tr("Station"), tr("Machine")]
    header += [tr("Unit"), *_timed(problem, tr("Start"), tr("End"), tr("Duration"))]
    if calendar:
        header += [tr("Start date"), tr("End date")]
    rows = [header]
    for entry in sorted(plan.schedule, key=lambda entry: (entry.start, entry.end, entry.step)):
        job = problem.job_by_name[entry.job]
        operation = job.operations[entry.step - 1]
        row: list[Value] = [job.name, entry.step, operation.name, operation.station, entry.machine]
        times = entry.start, entry.end, EXACT.subtract(entry.end, entry.start)
        row += [entry.unit, *map(plain, times)]
        if calendar:
            row += map(_dated, calendar.span(entry.start, entry.end, job.release))
        rows.append(row)
    return Table(tr("Schedule"), rows)


def _load(problem: Problem, plan: Plan, loads: list[UnitLoad]) -> Table:
    header: list[Value] = [tr("Machine"), tr("Unit"), tr("Station"), tr("Source"), tr("Operations")]
    header += [*_timed(problem, tr("Busy")), tr("Load [%]")]
    rows = [[*header, *_priced(problem, tr("Price"), tr("Running cost"))]]
    for load in loads:
        share = plain(round(100 * load.busy / (plan.makespan or Decimal(1)), 1))
        source = tr("owned") if load.owned else tr("to buy")
        row: list[Value] = [load.machine.name, load.unit, load.machine.station, source]
        rows.append([*row, load.operations, load.busy, share, load.price, plain(load.running_cost)])
    return Table(tr("Load"), rows)
