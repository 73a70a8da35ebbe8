"""The curve of cost against finish, and the answer to a budget: in words, and taken as the plan.

With due dates, the worst lateness stands in for the finish.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR, Decimal
from typing import NamedTuple

from machsel.analysis.answer import proof_sentence
from machsel.analysis.dates import end_text
from machsel.analysis.differences import Unbought, change_sentence, machines_text, taken
from machsel.analysis.findings import Finding
from machsel.analysis.orders import margin_text, on_time_sentence, orders_of
from machsel.analysis.worth import cost_heading, worth, worth_note
from machsel.model.check import check_plan
from machsel.model.easier import Question, by_finish, origins, undated
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.faults import InputError
from machsel.model.orders import completions, makespan_of, worst_lateness
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import money, time_span, tr, trn

CURVE_SECONDS = 30
LARGEST_BUDGET = Decimal(10) ** 18

Step = tuple[Decimal, Decimal]


class Line(NamedTuple):
    """A point as a row of text. `saving` and `change` are against the point before it."""

    finish: str
    cost: str
    saving: str
    proven: str
    change: str


def header(problem: Problem | None = None) -> Line:
    finish = tr("Worst lateness") if problem and problem.has_due_dates else tr("Finish")
    return Line(
        finish,
        cost_heading(problem) if problem else tr("Cost"),
        tr("Saves"),
        tr("Proven"),
        tr("Change"),
    )


def step_of(plan: Plan) -> Step:
    """The finish and the total cost of a point, or of a budget's answer that was found."""
    assert plan.makespan is not None and plan.cost
    return plan.makespan if plan.lateness is None else plan.lateness, plan.cost.total


def finish_in_time(problem: Problem) -> Decimal | None:
    """The last finish that is not late."""
    return ZERO if problem.has_due_dates else problem.deadline


def count_in_time(problem: Problem, points: Sequence[Plan]) -> int:
    return sum(not is_late(problem, point) for point in points)


def is_late(problem: Problem, point: Plan) -> bool:
    """An order that is complete in the night after its date is late by no working time."""
    if point.lateness == 0 and problem.on_clock:
        return any(order.late for order in orders_of(problem, point.schedule))
    return step_of(point)[0] > (finish_in_time(problem) or ZERO)


def finish_text(problem: Problem, finish: Decimal) -> str:
    if not problem.has_due_dates:
        return end_text(problem, finish)
    time = margin_text(problem, finish)
    return tr("{time} late", time=time) if finish > 0 else tr("{time} spare", time=time)


def point_text(problem: Problem, point: Plan) -> str:
    if point.lateness == 0 and is_late(problem, point):
        return tr("late, after hours")
    return finish_text(problem, step_of(point)[0])


def lateness_title() -> str:
    return tr("Worst lateness in working time")


def orders_sentence(problem: Problem, plan: Plan) -> str:
    """Empty without due dates."""
    if not problem.has_due_dates:
        return ""
    sentence = on_time_sentence(problem, orders_of(problem, plan.schedule))
    if _has_fees(problem) and is_late(problem, plan):
        return sentence + " " + tr("The cost leaves out late fees.")
    return sentence


def lines(problem: Problem, points: Sequence[Plan]) -> list[Line]:
    result = []
    before: tuple[Decimal, Counter[str | Unbought]] | None = None
    for point in points:
        cost, counts = step_of(point)[1], taken(problem, point)
        if before:
            saving = money(EXACT.subtract(before[0], cost), problem.currency)
            change = change_sentence(before[1], counts)
        else:
            saving, change = "", buying_sentence(counts)
        proven = tr("yes") if point.status == "optimal" else tr("no")
        total = money(cost, problem.currency)
        result.append(Line(point_text(problem, point), total, saving, proven, change))
        before = cost, counts
    return result


def buying_sentence(counts: Counter[str | Unbought], most: int | None = None) -> str:
    named = machines_text(counts, most)
    if any(isinstance(item, Unbought) for item in counts):
        return tr("Takes {items}.", items=named)
    return tr("Buys {machines}.", machines=named) if counts else tr("Buys nothing.")


def verdict(problem: Problem, points: Sequence[Plan]) -> str:
    """The curve in one sentence. It must have a point."""
    in_time = count_in_time(problem, points) if problem.has_dates else 0
    chosen = points[max(0, in_time - 1)]
    cost, finish = worth(problem, step_of(chosen)[1]), point_text(problem, chosen)
    if not problem.has_dates:
        return tr("The soonest plan found ({finish}) costs {cost}.", finish=finish, cost=cost)
    if not in_time:
        return tr(
            "No plan on this curve is on time; the nearest ({finish}) costs {cost}.",
            finish=finish,
            cost=cost,
        )
    if in_time == len(points):
        return tr(
            "The cheapest plan on this curve is already on time, and costs {cost}.", cost=cost
        )
    later = points[in_time]
    values = {
        "cost": cost,
        "finish": point_text(problem, later),
        "saving": money(EXACT.subtract(step_of(chosen)[1], step_of(later)[1]), problem.currency),
    }
    if _has_fees(problem):
        return tr(
            "On this curve, being on time costs {cost}; the next step ({finish}) saves {saving} "
            "before late fees.",
            **values,
        )
    return tr(
        "On this curve, being on time costs {cost}; the next step ({finish}) saves {saving}.",
        **values,
    )


def budget_verdict(problem: Problem, plan: Plan, budget: Decimal) -> str:
    return tr(
        "The soonest plan found for {budget}: {finish}.",
        budget=worth(problem, budget),
        finish=point_text(problem, plan),
    )


def method(problem: Problem) -> list[str]:
    paragraphs = [
        tr(
            "Each dot is the cheapest plan found that finishes by then. Every step down gives "
            "something up, and takes longer. Click a dot to see its plan. Late fees are left out."
        )
    ]
    if problem.has_due_dates:
        paragraphs.append(
            tr("The worst lateness is the most working time by which any order misses its date.")
        )
    return [*paragraphs, *filter(None, [worth_note(problem)])]


def curve_sentence(count: int, complete: bool) -> str:
    if not count:
        return tr("The search ended before it had a schedule.")
    if complete:
        return trn(
            "{n} plan, and proven: no other is sooner or cheaper.",
            "{n} plans, and proven: the curve has no other step.",
            count,
        )
    return trn(
        "{n} plan found. Better ones may exist.", "{n} plans found. Better ones may exist.", count
    )


def point_proof(problem: Problem, point: Plan) -> str:
    if point.status == "optimal" and problem.has_due_dates:
        return tr("Proven cheapest for this worst lateness.")
    if point.status == "optimal":
        return tr("Proven cheapest for this finish.")
    said = proof_sentence(problem, point)
    if not point.lower_bound:
        return said
    # The bound is no bound on being on time, which may need less than this point gives.
    return said + " " + tr("That holds only for plans that are at least as early as this one.")


def budget_proof(problem: Problem, plan: Plan, budget: Decimal) -> str:
    """What is known of the answer to a budget. It says nothing of dearer plans."""
    amount = worth(problem, budget)
    if not plan.found:
        return tr("No plan for {budget}. {reason}", budget=amount, reason=plan.reason)
    if plan.lateness_bound is not None:
        return _least_late_proof(problem, plan.lateness_bound, plan, amount)
    if plan.status == "optimal":
        return tr("Proven soonest for a budget of {budget}.", budget=amount)
    if not plan.lower_bound:
        return tr("The soonest found for a budget of {budget}; not proven.", budget=amount)
    return tr(
        "The soonest found for a budget of {budget}. No plan within it ends before {bound}.",
        budget=amount,
        bound=end_text(problem, plan.lower_bound),
    )


def _least_late_proof(problem: Problem, bound: Decimal, plan: Plan, amount: str) -> str:
    if bound == plan.lateness:
        return tr("Proven least late for a budget of {budget}.", budget=amount)
    time = time_span(bound, problem.time_unit, day=problem.working_day, rounding=ROUND_FLOOR)
    values = {"budget": amount, "time": time.removeprefix("-")}
    if bound > 0:
        return tr(
            "The least late found for a budget of {budget}. In every plan within it, "
            "some order is at least {time} late.",
            **values,
        )
    return tr(
        "The least late found for a budget of {budget}. No plan within it leaves every order "
        "more than {time} to spare.",
        **values,
    )


def is_budget(amount: Decimal) -> bool:
    # An extreme exponent would take for ever to turn into a fraction.
    return amount.is_finite() and 0 <= amount < LARGEST_BUDGET and amount.adjusted() > -100


def curve_shift(one: Problem, other: Problem) -> Decimal | None:
    """How much working time later all due dates of `other` are, or None if its curve is another.

    Late fees play no part in a curve, and nor does a lone deadline.
    """
    if one is other:
        return ZERO
    if one.has_due_dates != other.has_due_dates or undated(one) != undated(other):
        return None
    dates = zip(one.jobs, origins(one), origins(other), strict=True)
    shifts = {
        None if old is None or new is None else one.hours().between(old, new)
        for job, old, new in dates
        if job.operations and (old is not None or new is not None)
    } or {ZERO}
    return shifts.pop() if len(shifts) == 1 else None


def shifted(plan: Plan, shift: Decimal) -> Plan:
    """A point, or a budget's answer, for dates that are so much later."""
    lateness, bound = (
        None if time is None else plain(EXACT.subtract(time, shift))
        for time in (plan.lateness, plan.lateness_bound)
    )
    return replace(plan, lateness=lateness, lateness_bound=bound) if shift else plan


def carried_over(finding: Finding, problem: Problem) -> Finding | None:
    """The curve for a problem that has since been edited, if it still holds."""
    if (shift := curve_shift(finding.problem, problem)) is None:
        return None
    points = tuple(shifted(point, shift) for point in finding.result.points)
    return Finding(problem, None, replace(finding.result, points=points))


def _has_fees(problem: Problem) -> bool:
    return bool(problem.late_penalty) or any(job.late_penalty for job in problem.jobs)


def _answered(problem: Problem, point: Plan) -> Problem:
    """What the point's bound is for, in terms of the problem's present dates."""
    done = completions(problem, point.schedule)
    finish = worst_lateness(problem, done) if problem.has_due_dates else makespan_of(done)
    return by_finish(problem, finish or ZERO)


def adopted(problem: Problem, point: Plan) -> Plan:
    """A point, or a budget's answer, as a checked plan for a problem whose dates it keeps.

    A point's bound is for hard dates with no time to spare: otherwise a later plan may be cheaper.
    """
    plan = replace(point, lateness=None, lateness_bound=None)
    just_in_time = Question(problem, "cost").is_as_hard_as(_answered(problem, point))
    if point.objective != "cost" or _has_fees(problem) or not just_in_time:
        plan = replace(plan, objective="cost", status="feasible", lower_bound=None)
    if faults := check_plan(problem, plan):
        raise InputError(faults)
    return plan
