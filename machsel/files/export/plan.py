"""A plan for a spreadsheet: what to buy, the schedule, the loads, the orders and the costs."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Literal, get_args

from machsel.analysis import capacity, costs
from machsel.analysis.answer import finish_sentence, headline, proof_sentence
from machsel.analysis.dates import Timetable, due_as_given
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
        parts = costs.cost_parts(problem, plan, loads)
        sheets = [_summary(problem, plan, loads, parts), *tables.values()]
        if not costs.only_prices(parts):
            sheets.append(_costs(problem, parts))
        write_workbook(sheets, path)


def _timed(problem: Problem, *titles: str) -> list[str]:
    return [f"{title} [{unit_name(problem.time_unit)}]" for title in titles]


def _priced(problem: Problem, *titles: str) -> list[str]:
    return [f"{title} [{problem.currency}]" if problem.currency else title for title in titles]


def _dated(moment: datetime) -> datetime | None:
    return None if moment == BEYOND else moment


def _worked(problem: Problem, *moments: Decimal | None) -> list[Value]:
    """A moment as a number is the shop's working time, as it is in a project."""
    worked = problem.hours().worked
    return [None if moment is None else plain(worked(moment)) for moment in moments]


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


def _summary(
    problem: Problem, plan: Plan, loads: list[UnitLoad], parts: list[costs.CostPart]
) -> Table:
    facts: list[tuple[str, Value]] = [
        (tr("Project"), problem.name or None),
        (tr("Answer"), headline(problem, plan, loads)),
        (tr("How sure"), proof_sentence(problem, plan) or None),
        *((tr("Assumed"), each) for each in problem.assumptions),
        (tr("Finish"), finish_sentence(problem, plan) or None),
    ]
    if cost := plan.cost:
        sums = {tr("Machines"): cost.machines, tr("Running cost"): cost.running}
        sums |= {tr("Extra shifts"): cost.shifts} if cost.shifts else {}
        sums |= {tr("Late fee"): cost.penalty, tr("Total cost"): cost.total}
        facts += zip(_priced(problem, *sums), sums.values(), strict=True)
        if problem.has_due_dates and problem.late_penalty and cost.penalty:
            # No row of the orders holds it.
            over = ZERO
            if problem.deadline is not None and plan.makespan is not None:
                over = problem.late_penalty(
                    problem.hours().between(problem.deadline, plan.makespan)
                )
            (title,) = _priced(problem, tr("The late fee for the deadline"))
            facts.append((title, plain(EXACT.multiply(problem.investment.weight, over))))
        facts.append((tr("Present value"), costs.present_value_sentence(problem, parts) or None))
    moments = {tr("Makespan"): plan.makespan, tr("Deadline"): problem.deadline}
    if plan.objective == "cost":
        facts.append((_priced(problem, tr("Lower bound"))[0], plan.lower_bound))
    else:
        moments = {tr("Lower bound"): plan.lower_bound, **moments}
    facts += zip(_timed(problem, *moments), _worked(problem, *moments.values()), strict=True)
    if problem.calendar and plan.makespan is not None:
        facts.append((tr("End date"), _dated(problem.calendar.end_of(plan.makespan))))
    facts.append((tr("Deadline date"), problem.dated_deadline))
    rows = [fact for fact in facts if fact[1] is not None]
    return Table(tr("Summary"), [(tr("Plan"), tr("Value")), *rows], filters=False)


def _purchases(problem: Problem, loads: list[UnitLoad]) -> Table:
    header = [tr("Machine"), tr("Station"), tr("Units to buy")]
    rows: list[list[Value]] = [[*header, *_priced(problem, tr("Price each"), tr("Total"))]]
    new = capacity.purchases(loads)
    for each in new:
        machine, stations = each.machine, capacity.stations_text(each.machine)
        count = 0 if each.leased else each.count
        rows.append([machine.name, stations, count, machine.cost, each.total])
    yearly, resale = _priced(problem, tr("Each year"), tr("Resale at the end"))
    more: Columns = {
        tr("Units to lease"): [each.count if each.leased else 0 for each in new],
        yearly: [each.yearly for each in new],
        resale: [each.resale for each in new],
        tr("Vendor"): [each.machine.vendor for each in new],
    }
    return _widened(tr("Purchases"), rows, more)


def _costs(problem: Problem, parts: list[costs.CostPart]) -> Table:
    counted = costs.value_heading(problem, parts)
    header: list[Value] = [tr("Cost"), tr("Paid"), *_priced(problem, tr("Amount"), counted)]
    rows: list[list[Value]] = [[p.name, costs.when_text(p.when), p.paid, p.value] for p in parts]
    return Table(tr("Costs"), [header, *rows], filters=False)


def _schedule(problem: Problem, plan: Plan, changeovers: list[Decimal]) -> Table:
    calendar = problem.calendar
    header: list[Value] = [tr("Job"), tr("Step"), tr("Operation"), tr("Station"), tr("Machine")]
    header += [tr("Unit"), *_timed(problem, tr("Start"), tr("End"), tr("Duration"))]
    if calendar:
        header += [tr("Start date"), tr("End date")]
    rows = [header]
    timetable = Timetable(problem, plan.shift_options)
    before = dict(zip(timetable.as_worked(plan.schedule), changeovers, strict=True))
    entries = sorted(before, key=lambda entry: (entry.start, entry.end, entry.step))
    jobs = [problem.job_by_name[entry.job] for entry in entries]
    operations = [operation_of(problem, entry) for entry in entries]
    for entry, job, operation in zip(entries, jobs, operations, strict=True):
        row: list[Value] = [job.name, entry.step, operation.name, operation.station, entry.machine]
        row += [entry.unit, *_worked(problem, entry.start, entry.end), timetable.length(entry)]
        if calendar:
            row += map(_dated, calendar.span(entry.start, entry.end, job.release))
        rows.append(row)
    machines = [problem.machine_by_name[entry.machine] for entry in entries]
    changeover, wait, lead = _timed(
        problem, tr("Changeover before"), tr("Wait after"), tr("Lead time")
    )
    more: Columns = {
        tr("Customer"): [job.customer for job in jobs],
        tr("Part"): [job.part for job in jobs],
        tr("Step no."): [operation.number for operation in operations],
        tr("Family"): [operation.family for operation in operations],
        changeover: [plain(before[entry]) for entry in entries],
        wait: [plain(problem.wait(operation)) for operation in operations],
        lead: [plain(capacity.lead_time(problem, machine)) for machine in machines],
        tr("Shifts"): [timetable.pattern(entry.machine, entry.unit) for entry in entries],
    }
    return _widened(tr("Schedule"), rows, more)


def _load(problem: Problem, plan: Plan, loads: list[UnitLoad], changeovers: list[Decimal]) -> Table:
    header: list[Value] = [tr("Machine"), tr("Unit"), tr("Station"), tr("Source"), tr("Operations")]
    header += [*_timed(problem, tr("Busy")), tr("Load [%]")]
    rows = [[*header, *_priced(problem, tr("Price"), tr("Running cost"))]]
    for load in loads:
        machine, share = load.machine, capacity.load_share(problem, plan, load)
        row: list[Value] = [machine.name, load.unit, capacity.stations_text(machine)]
        row += [capacity.source_text(machine, load.unit), load.operations, load.busy]
        row.append(None if share is None else plain(round(100 * share, 1)))
        rows.append([*row, load.price, plain(load.running_cost)])
    changing = {(load.machine.name, load.unit): ZERO for load in loads}
    for entry, time in zip(plan.schedule, changeovers, strict=True):
        changing[entry.machine, entry.unit] = EXACT.add(changing[entry.machine, entry.unit], time)
    more = _present(problem, tr("Running cost"), [load.running_cost for load in loads])
    more[_timed(problem, tr("Changeovers"))[0]] = list(map(plain, changing.values()))
    shifts = [load.shift_cost for load in loads]
    more[tr("Shifts")] = [load.pattern for load in loads]
    more[_priced(problem, tr("Extra shifts"))[0]] = shifts
    more |= _present(problem, tr("Extra shifts"), shifts)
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
        row: list[Value] = [job.name, job.customer, job.part]
        row += _worked(problem, order.date, order.completion)
        row.append(None if lateness is None else plain(rounded_lateness(problem, lateness)))
        if calendar:
            row += [_due_date(problem, order), _dated(calendar.end_of(order.completion))]
        rows.append(row)
    fees = [plain(order.fee) if plan.objective == "cost" else ZERO for order in book]
    more: Columns = {_priced(problem, tr("Late fee"))[0]: fees}
    overnight = [tr("yes") if order.late and not order.lateness else "" for order in book]
    more[tr("Late, after hours")] = overnight
    return _widened(tr("Orders"), rows, more | _present(problem, tr("Late fee"), fees))


def _due_date(problem: Problem, order: Order) -> date | None:
    if problem.calendar is None or order.date is None:
        return None
    return due_as_given(problem, order.job) or _dated(problem.calendar.end_of(order.date))
