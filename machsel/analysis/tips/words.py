"""Each tip in a shop's words. What a short search found is never called more than found."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, Decimal

from machsel.analysis.case.result import Option
from machsel.analysis.dates import end_text, start_text
from machsel.analysis.risk.result import Risk
from machsel.analysis.tips.easing import Easing
from machsel.analysis.tips.result import Tip
from machsel.model.exact import EXACT, SECONDS, ZERO
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr, trn

_MOST_NAMED = 2


def eased(problem: Problem, plan: Plan, easing: Easing, found: Plan) -> Tip:
    """`found` is the plan that the easing allows."""
    cost = found.value or ZERO
    if plan.value is None:
        gain = tr("there is a plan, for {cost}", cost=money(cost, problem.currency))
    else:
        gain = tr(
            "a plan costs {saving} less",
            saving=money(EXACT.subtract(plan.value, cost), problem.currency),
        )
    if not easing.on_hand:
        return Tip(_units(problem, easing, gain), tr("Allow it and solve"), easing)
    sentence = _deliveries(problem, easing.on_hand, gain)
    if easing.units:
        sentence += " " + tr(
            "It also needs {units}, which is more than you allow.", units=_counts(easing)
        )
    return Tip(sentence, tr("Solve as if ordered ahead"), easing)


def _units(problem: Problem, easing: Easing, gain: str) -> str:
    (name, count), *others = easing.units.items()
    if others:
        return tr(
            "You allow too few units. With {units}, {gain}.", units=_counts(easing), gain=gain
        )
    return trn(
        'You allow only {n} unit of "{machine}". With {more}, {gain}.',
        'You allow only {n} units of "{machine}". With {more}, {gain}.',
        problem.machine_by_name[name].available,
        machine=name,
        more=number(count),
        gain=gain,
    )


def _counts(easing: Easing) -> str:
    return _some(
        [
            f"{number(count)}\N{NO-BREAK SPACE}× {_quoted(name)}"
            for name, count in easing.units.items()
        ]
    )


def _deliveries(problem: Problem, names: Sequence[str], gain: str) -> str:
    first = start_text(problem, problem.machine_by_name[names[0]].delivery)
    values = {"machine": names[0], "delivery": first, "gain": gain}
    if len(names) == 1:
        return tr(
            '"{machine}" is delivered too late ({delivery}). With it here from the start, {gain}.',
            **values,
        )
    return tr(
        "Machines are delivered too late (the last: {delivery}). With {machines} here from the "
        "start, {gain}.",
        machines=_some([_quoted(name) for name in names]),
        **values,
    )


def awaited(easing: Easing) -> Tip:
    """Where the delivery is proven to be in the way, but no plan without it was found either."""
    sentence = tr(
        "Ordered ahead, {machines} would be here from the start. That alone may not be enough.",
        machines=_some([_quoted(name) for name in easing.on_hand]),
    )
    return Tip(sentence, tr("Solve as if ordered ahead"), easing)


def later_deadline(problem: Problem, easing: Easing, finish: Decimal) -> Tip:
    # Rounded up, as the deadline that is named must be enough.
    unit = problem.time_unit
    if problem.calendar:
        minutes = EXACT.divide(finish * SECONDS[unit], 60).to_integral_value(ROUND_CEILING)
        named = end_text(problem, EXACT.divide(minutes * 60, SECONDS[unit]))
    else:
        named = time_span(finish, unit, rounding=ROUND_CEILING)
    sentence = tr("With enough machines, a deadline of {finish} can be met.", finish=named)
    return Tip(sentence, tr("Move the deadline and solve"), easing)


def risky(problem: Problem, risk: Risk) -> Tip:
    share = math.floor(100 * risk.chance + 1e-9)
    values = {
        "variation": number(risk.variation.shop),
        "chance": tr("{percent}%", percent=share) if share else tr("under {percent}%", percent=1),
    }
    sentence = tr(
        "Little slack: if times vary by {variation}%, the deadline is met in {chance} of cases.",
        **values,
    )
    if problem.has_due_dates:
        sentence = tr(
            "Little slack: if times vary by {variation}%, all dates are kept in {chance} of cases.",
            **values,
        )
    return Tip(sentence, tr("Find a safer plan"), topic="risk")


def buying_nothing(problem: Problem, ours: Option, nothing: Option) -> Tip | None:
    sentence = _without_buying(problem, ours, nothing)
    return Tip(sentence, tr("See the investment case"), topic="case") if sentence else None


def _without_buying(problem: Problem, ours: Option, nothing: Option) -> str:
    if nothing.stranded:
        stations = _some([_quoted(name) for name in nothing.stranded])
        return tr("Buying nothing leaves no machine for {stations}.", stations=stations)
    if ours.money and nothing.money:
        more = EXACT.subtract(nothing.money.total, ours.money.total)
        if more <= 0:
            return ""
        return tr(
            "The best plan found that buys nothing costs {more} more.",
            more=money(more, problem.currency),
        )
    if problem.has_due_dates and nothing.late:
        return trn(
            "Buying nothing, the best schedule found makes {n} order late: {orders}.",
            "Buying nothing, the best schedule found makes {n} orders late: {orders}.",
            len(nothing.late),
            orders=_some([_quoted(order.job) for order in nothing.late]),
        )
    if nothing.plan and nothing.plan.soonest_finish is not None:
        finish = end_text(problem, nothing.plan.soonest_finish)
        return tr("Buying nothing, the soonest finish found is {finish}.", finish=finish)
    if nothing.plan and nothing.plan.status == "infeasible":
        return tr("Buying nothing, the work cannot be done on time.")
    return ""


def bottleneck(stations: Sequence[str]) -> Tip:
    sentence = trn(
        "The bottleneck is {names}.",
        "The bottlenecks are {names}.",
        len(stations),
        names=_some([_quoted(name) for name in stations]),
    )
    return Tip(sentence, tr("See why"), topic="why")


def _quoted(name: str) -> str:
    return tr('"{name}"', name=name)


def _some(names: Sequence[str]) -> str:
    """A single name is not left out, as saying so would be as long."""
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    rest = tr("and {count} more", count=number(len(names) - _MOST_NAMED))
    return f"{', '.join(names[:_MOST_NAMED])} {rest}"
