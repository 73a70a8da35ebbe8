"""Why hard dates cannot be kept, in words that a person can act on."""

from decimal import ROUND_FLOOR, Decimal

from machsel.model.orders import Order, overdue
from machsel.model.problem import Problem
from machsel.solver.bounds.makespan import Finish
from machsel.solver.convert import Converter
from machsel.text import number, time_span, time_spans, tr, trn

_MOST_NAMED = 5


def impossible(converter: Converter) -> str | None:
    """A proof that no plan exists, or None if there is no simple one."""
    instance = converter.instance.hard
    if not instance.strict or instance.deadline >= instance.horizon:
        return None
    finish = Finish(instance)
    return _late_alone(converter, finish) or _overloaded(converter, finish)


def _late_alone(converter: Converter, finish: Finish) -> str | None:
    instance, problem = converter.instance, converter.problem
    soonest = finish.chains.soonest
    done = {problem.jobs[j].name: converter.time(soonest[j]) for j in instance.working.tolist()}
    late = sorted(overdue(problem, done), key=lambda order: order.lateness or 0, reverse=True)
    if not late:
        return None
    job = late[0].job
    if problem.has_due_dates or job.after or problem.on_clock or _has_deliveries(problem):
        return _late_orders(problem, late)
    spans = _spans(problem, late[0].completion)
    if job.release:
        return tr(
            'Job "{job}" is released at {release} and cannot end before {end}, even alone on '
            "the fastest machines. That is {late} past the deadline of {deadline}. Release it "
            "sooner, split it, offer faster machines or move the deadline.",
            job=job.name,
            release=time_span(problem.hours().worked(job.release), problem.time_unit),
            **spans,
        )
    return tr(
        'Job "{job}" takes {end}, even alone on the fastest machines. That is {late} past the '
        "deadline of {deadline}. Split it, offer faster machines or move the deadline.",
        job=job.name,
        **spans,
    )


def _has_deliveries(problem: Problem) -> bool:
    return any(machine.delivery for machine in problem.machines)


def _late_orders(problem: Problem, late: list[Order]) -> str:
    named = [
        tr(
            '"{job}" by {late}',
            job=order.job.name,
            late=time_span(order.lateness, problem.time_unit, day=problem.working_day),
        )
        if order.lateness
        else tr('"{job}" while the shop is closed', job=order.job.name)
        for order in late[:_MOST_NAMED]
    ]
    if len(late) > _MOST_NAMED:
        named.append(tr("and {count} more", count=number(len(late) - _MOST_NAMED)))
    return trn(
        "{n} order is late even with the fastest machines to itself: {orders}. "
        "Move its date or allow a late fee.",
        "{n} orders are late even with the fastest machines to themselves: {orders}. "
        "Move their dates or allow a late fee.",
        len(late),
        orders="; ".join(named),
    )


def _overloaded(converter: Converter, finish: Finish) -> str | None:
    instance, problem = converter.instance.hard, converter.problem
    bounds = (finish.at(station, instance.deadline) for station in instance.stations)
    end, operations = max(bounds, key=lambda bound: bound[0], default=(0, ()))
    if end <= instance.deadline:
        return None
    # Of stations that a machine joins, only those whose work is too much.
    steps = [operation for job in problem.jobs for operation in job.operations]
    blamed = {steps[index].station for index in operations}
    name = " + ".join(station for station in problem.stations if station in blamed)
    # Which order it is stays open, and the same ticks are less time after some dates than others.
    late = min(
        problem.hours().between(
            date, converter.time(converter.ticks(date) + end - instance.deadline)
        )
        for date in map(problem.hard_date_of, problem.jobs)
        if date is not None
    )
    if not late:
        return tr(
            'Station "{station}" cannot hold its work: even with every machine on offer, some '
            "order is late. Offer more or faster machines there, move due dates or allow a "
            "late fee.",
            station=name,
        )
    if not problem.has_due_dates:
        return tr(
            'Station "{station}" cannot hold its work: even with every machine on offer, the jobs '
            "cannot end before {end}. That is {late} past the deadline of {deadline}. Offer more "
            "or faster machines there, or move the deadline.",
            station=name,
            **_spans(problem, converter.time(end)),
        )
    return tr(
        'Station "{station}" cannot hold its work: even with every machine on offer, some order '
        "is at least {late} late. Offer more or faster machines there, move due dates or allow a "
        "late fee.",
        station=name,
        late=time_span(late, problem.time_unit, day=problem.working_day, rounding=ROUND_FLOOR),
    )


def _spans(problem: Problem, end: Decimal) -> dict[str, str]:
    end, deadline = map(problem.hours().worked, (end, problem.deadline or Decimal(0)))
    ends, allowed = time_spans(end, deadline, problem.time_unit)
    return {"end": ends, "deadline": allowed, "late": time_span(end - deadline, problem.time_unit)}
