"""The plan file, as `solve --json` prints it."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, get_args

from machsel.analysis.dates import Timetable, row_dates
from machsel.analysis.graph import changeover_times, operation_of
from machsel.analysis.orders import missed_orders, orders_of
from machsel.files import exact_json
from machsel.files.disk import FilePath, blame, read_text
from machsel.model.calendar_text import stamp
from machsel.model.exact import ZERO, plain
from machsel.model.faults import InputError, KeyPath
from machsel.model.orders import Order
from machsel.model.plan import (
    Assignment,
    Cost,
    Method,
    Objective,
    Plan,
    Rule,
    ShiftChoice,
    Status,
    WalkStep,
)
from machsel.model.problem import Problem
from machsel.model.validation.fields import Fields, Row, check_format
from machsel.text import tr

FORMAT = "machsel-plan"
FORMAT_VERSION = 1


def plan_to_json(plan: Plan, problem: Problem | None = None) -> dict[str, Any]:
    """Ready for `exact_json.dumps`. It holds nothing that depends on the clock.

    Given the problem, it has dates beside the working times, and what belongs to an order book.
    """
    finish = book = missed = None
    if problem and problem.calendar and plan.makespan is not None:
        finish = stamp(problem.calendar.end_of(plan.makespan))
    if problem and problem.has_due_dates:
        charged = bool(plan.cost and plan.cost.penalty)
        book = [_order(problem, order, charged) for order in orders_of(problem, plan.schedule)]
        missed = [_order(problem, order, False) for order in missed_orders(problem, plan)]
    data = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "status": plan.status,
        "method": plan.method,
        "objective": plan.objective,
        "seed": plan.seed,
        "reason": plan.reason or None,
        "soonest_finish": plan.soonest_finish,
        "axis": "clock" if problem and problem.on_clock else None,
        "cost": _cost_to_json(plan.cost) if plan.cost else None,
        "shift_options": [choice._asdict() for choice in plan.shift_options] or None,
        "lower_bound": plan.lower_bound,
        "makespan": plan.makespan,
        "finish_date": finish,
        "orders": book or None,
        "late_orders": missed or None,
        "schedule": _rows(problem, plan, plan.schedule) if plan.found else None,
        "least_late": _rows(problem, plan, plan.least_late) or None,
        "walk": [_step_to_json(step) for step in plan.walk] or None,
    }
    return {key: value for key, value in data.items() if value is not None}


def _cost_to_json(cost: Cost) -> dict[str, Any]:
    return {part: amount for part, amount in asdict(cost).items() if amount or part != "shifts"}


def _rows(
    problem: Problem | None, plan: Plan, schedule: Sequence[Assignment]
) -> list[dict[str, Any]]:
    rows = [row._asdict() for row in schedule]
    if problem is None:
        return rows
    if problem.calendar:
        worked = Timetable(problem, plan.shift_options).as_worked(schedule)
        spans = row_dates(problem, problem.calendar, worked)
        for row, (start, end) in zip(rows, spans, strict=True):
            row.update(start_date=stamp(start), end_date=stamp(end))
    for row, entry, change in zip(rows, schedule, changeover_times(problem, schedule), strict=True):
        job, operation = problem.job_by_name[entry.job], operation_of(problem, entry)
        more = {
            "customer": job.customer,
            "part": job.part,
            "number": operation.number,
            "family": operation.family,
            "changeover": plain(change),
            "wait": plain(problem.wait(operation)),
        }
        row.update({key: value for key, value in more.items() if value})
    return rows


def _order(problem: Problem, order: Order, charged: bool) -> dict[str, Any]:
    calendar = problem.calendar
    data = {
        "job": order.job.name,
        "customer": order.job.customer or None,
        "part": order.job.part or None,
        "due": order.date,
        "completion": plain(order.completion),
        "completion_date": stamp(calendar.end_of(order.completion)) if calendar else None,
        "lateness": order.lateness,
        # Overnight, an order is late by no working time.
        "late": order.late if problem.on_clock else None,
        "fee": plain(order.fee) if charged else None,
    }
    return {key: value for key, value in data.items() if value is not None}


def _step_to_json(step: WalkStep) -> dict[str, Any]:
    data = {
        "step": step.step,
        "action": step.action,
        "machine": step.machine or None,
        "unit": step.unit or None,
        "station": step.station or None,
        "rule": step.rule,
        "amount": step.amount,
        "makespan": step.makespan,
        "worst_lateness": step.worst_lateness,
        "cost": step.cost,
        "valid": step.valid,
        "operations": [list(pair) for pair in step.operations] or None,
    }
    return {key: value for key, value in data.items() if value is not None}


def read_plan(path: FilePath) -> Plan:
    with blame(path):
        return plan_from_json(exact_json.loads(read_text(path)))


class _PlanFields(Fields):
    """Costs are products of a project's numbers. A negative start is for the checker to name."""

    largest = 10**80
    decimal_places = 100
    signed = True


def plan_from_json(data: object) -> Plan:
    """InputError if it is malformed. Whether it is a right plan is for `check_plan` to say.

    Another program's plan needs only a schedule. Keys that we do not know are passed over.
    """
    fields = _PlanFields(data)
    root = fields.row(data, ())
    if root is None or not check_format(fields, root, FORMAT, FORMAT_VERSION):
        raise InputError(fields.errors)
    status: Status = fields.choice(root, (), "status", get_args(Status)) or "feasible"
    schedule = _schedule(fields, root, "schedule", required=status in ("optimal", "feasible"))
    steps = fields.items(root, (), "walk")
    walk = [_step(fields, step, ("walk", k)) for k, step in enumerate(steps)]
    method: Any = fields.text(root, (), "method")
    plan = Plan(
        status=status,
        method=method if method in get_args(Method) else "auto",
        objective=fields.choice(root, (), "objective", get_args(Objective)) or "cost",
        cost=_cost(fields, root),
        lower_bound=fields.number(root, (), "lower_bound"),
        makespan=fields.number(root, (), "makespan"),
        schedule=schedule,
        reason=fields.text(root, (), "reason"),
        soonest_finish=fields.number(root, (), "soonest_finish"),
        walk=tuple(filter(None, walk)),
        seed=fields.whole(root, (), "seed"),
        least_late=_schedule(fields, root, "least_late"),
        shift_options=_shift_options(fields, root),
    )
    if fields.errors:
        raise InputError(fields.errors)
    return plan


def _cost(fields: Fields, root: Row) -> Cost | None:
    path = ("cost",)
    row = None if root.get("cost") is None else fields.row(root["cost"], path)
    if row is None:
        return None
    return Cost(
        machines=fields.number(row, path, "machines", required=True) or ZERO,
        running=fields.number(row, path, "running") or ZERO,
        penalty=fields.number(row, path, "penalty") or ZERO,
        total=fields.number(row, path, "total", required=True) or ZERO,
        shifts=fields.number(row, path, "shifts") or ZERO,
    )


def _shift_options(fields: Fields, root: Row) -> tuple[ShiftChoice, ...]:
    choices = []
    for index, value in enumerate(fields.items(root, (), "shift_options")):
        path = ("shift_options", index)
        if (row := fields.row(value, path)) is not None:
            machine, pattern = (fields.text(row, path, key, True) for key in ("machine", "pattern"))
            choices.append(
                ShiftChoice(machine, fields.whole(row, path, "unit", True) or 0, pattern)
            )
    return tuple(choices)


def _schedule(
    fields: Fields, root: Row, key: str, required: bool = False
) -> tuple[Assignment, ...]:
    rows = enumerate(fields.items(root, (), key, required))
    return tuple(filter(None, (_assignment(fields, row, (key, index)) for index, row in rows)))


def _assignment(fields: Fields, value: object, path: KeyPath) -> Assignment | None:
    row = fields.row(value, path)
    if row is None:
        return None
    unit = fields.whole(row, path, "unit")
    return Assignment(
        job=fields.text(row, path, "job", required=True),
        step=fields.whole(row, path, "step", required=True) or 0,
        machine=fields.text(row, path, "machine", required=True),
        unit=1 if unit is None else unit,
        start=fields.number(row, path, "start", required=True) or ZERO,
        end=fields.number(row, path, "end", required=True) or ZERO,
    )


def _step(fields: Fields, value: object, path: KeyPath) -> WalkStep | None:
    row = fields.row(value, path)
    if row is None:
        return None
    for key in ("action", "rule"):
        if row.get(key) is None:
            fields.error((*path, key), tr("is missing"))
    if not isinstance(row.get("valid"), bool):
        fields.error((*path, "valid"), tr("must be true or false"))
    operations = []
    for index, pair in enumerate(fields.items(row, path, "operations")):
        match pair:
            case [str(job), int(step)]:
                operations.append((job, step))
            case _:
                fields.error((*path, "operations", index), tr("must be a pair, [job, step]"))
    return WalkStep(
        step=fields.whole(row, path, "step", required=True) or 0,
        action=fields.choice(row, path, "action", ("start", "add", "remove")),
        rule=fields.choice(row, path, "rule", get_args(Rule)),
        makespan=fields.number(row, path, "makespan", required=True) or ZERO,
        cost=fields.number(row, path, "cost", required=True) or ZERO,
        valid=row.get("valid") is True,
        machine=fields.text(row, path, "machine"),
        unit=fields.whole(row, path, "unit") or 0,
        station=fields.text(row, path, "station"),
        amount=fields.number(row, path, "amount"),
        operations=tuple(operations),
        worst_lateness=fields.number(row, path, "worst_lateness"),
    )
