"""A plan in plain words, shared by the command line, the window and reports."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_CEILING, Decimal, localcontext

from machsel.analysis.capacity import on_extra_shifts, suppliers
from machsel.analysis.capacity import purchases as purchases
from machsel.analysis.costs import cost_parts, in_present_values, only_prices, paid_text
from machsel.analysis.dates import deadline_text, end_text, working_text
from machsel.analysis.deliveries import late_delivery_sentence
from machsel.analysis.orders import (
    fees_sentence,
    missed_orders,
    missed_sentence,
    on_time_sentence,
    orders_of,
)
from machsel.model.exact import EXACT, ZERO
from machsel.model.plan import Plan, WalkStep
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Machine, Problem
from machsel.text import money, number, time_span, time_spans, tr, trn

# A bound gives a little away to rounding, and present values have five decimals or more.
_LEAST_WORTH_A_SEARCH = Decimal("0.0005")


def idle_owned(problem: Problem, loads: Iterable[UnitLoad]) -> list[tuple[Machine, int]]:
    """Each model with owned units that get no work, and how many."""
    idle = {machine.name: 0 if machine.outside else machine.owned for machine in problem.machines}
    for load in loads:
        if load.owned and not load.machine.outside:
            idle[load.machine.name] -= 1
    return [(machine, idle[machine.name]) for machine in problem.machines if idle[machine.name]]


def idle_sentence(problem: Problem, loads: Iterable[UnitLoad]) -> str:
    """Empty when every owned machine gets work."""
    idle = [_counted(machine, count) for machine, count in idle_owned(problem, loads)]
    return tr("Owned, but given no work: {machines}.", machines="; ".join(idle)) if idle else ""


def unit_label(machine: Machine, unit: int) -> str:
    """A unit's name, numbered only where the model can have several."""
    return f"{machine.name} #{unit}" if machine.available > 1 else machine.name


def headline(problem: Problem, plan: Plan, loads: Iterable[UnitLoad] | None = None) -> str:
    """The answer in a line. Pass `loads` if they are at hand, to save summing them again."""
    if plan.cost is None or plan.makespan is None:
        if plan.status == "infeasible" and problem.has_due_dates:
            return tr("The dates cannot all be kept.")
        if plan.status == "infeasible":
            return tr("The deadline cannot be met.")
        return tr("No plan was found.")
    loads = unit_loads(problem, plan) if loads is None else list(loads)
    finish, steps = end_text(problem, plan.makespan), _steps(problem, loads)
    if steps:
        ending = tr("finish on {finish}", finish=finish)
        if not problem.calendar:
            ending = tr("finish in {finish}", finish=finish)
        answer = tr("{steps} and {ending}.", steps=", ".join(steps), ending=ending)
        if all(purchase.leased for purchase in purchases(loads)):
            answer = tr("Buy nothing: {steps}", steps=answer)
        answer = answer[0].upper() + answer[1:]
    elif problem.calendar:
        answer = tr("Buy nothing: the machines you own finish on {finish}.", finish=finish)
    else:
        answer = tr("Buy nothing: the machines you own finish in {finish}.", finish=finish)
    parts = cost_parts(problem, plan, loads)
    if only_prices(parts):
        return answer
    total = money(plan.cost.total, problem.currency)
    if in_present_values(problem, parts):
        return answer + " " + tr("The total cost is {total} in present value.", total=total)
    return answer + " " + tr("The total cost is {total}.", total=total)


def verdict(problem: Problem, plan: Plan, loads: Sequence[UnitLoad]) -> tuple[str, str]:
    """The headline in a few words, and the total cost, for a view that lists the rest."""
    if plan.cost is None:
        return headline(problem, plan).removesuffix("."), ""
    new = purchases(loads)
    bought, leased = (sum(p.count for p in new if p.leased == kind) for kind in (False, True))
    shifts = any(not load.machine.outside for load in on_extra_shifts(loads))
    steps = [
        trn("buy {n} machine", "buy {n} machines", bought) if bought else "",
        trn("lease {n} machine", "lease {n} machines", leased) if leased else "",
        tr("add shifts") if shifts else "",
        tr("send work out") if suppliers(loads) else "",
    ]
    words, parts = ", ".join(filter(None, steps)), cost_parts(problem, plan, loads)
    if not new:
        words = tr("Buy nothing: {steps}", steps=words) if words else tr("Buy nothing")
    total = money(plan.cost.total, problem.currency)
    cost = tr("Total cost: {total}", total=total) if plan.cost.total else ""
    if in_present_values(problem, parts):
        cost = tr("Total cost in present value:\n{total}", total=total)
    return words[0].upper() + words[1:], cost


def _steps(problem: Problem, loads: Sequence[UnitLoad]) -> list[str]:
    """What the shop must do for its capacity, as clauses."""
    new = purchases(loads)
    bought, leased = [p for p in new if not p.leased], [p for p in new if p.leased]
    with localcontext(EXACT):
        price, rent = sum((p.total for p in bought), ZERO), sum((p.yearly for p in leased), ZERO)
    steps = []
    if count := sum(purchase.count for purchase in bought):
        cost = money(price, problem.currency)
        steps.append(
            trn("buy {n} machine for {price}", "buy {n} machines for {price}", count, price=cost)
        )
    if count := sum(purchase.count for purchase in leased):
        cost = paid_text(problem, rent, "yearly")
        steps.append(
            trn("lease {n} machine for {rent}", "lease {n} machines for {rent}", count, rent=cost)
        )
    if count := sum(not load.machine.outside for load in on_extra_shifts(loads)):
        steps.append(
            trn("run {n} machine on extra shifts", "run {n} machines on extra shifts", count)
        )
    if count := sum(load.operations for load in suppliers(loads)):
        steps.append(trn("send {n} operation out", "send {n} operations out", count))
    return steps


def finish_sentence(problem: Problem, plan: Plan, fees: bool = True) -> str:
    """How the plan stands against the due dates and the deadline. It may be empty with no plan."""
    if not problem.has_due_dates:
        return _end_of_work(problem, plan)
    book = orders_of(problem, plan.schedule)
    sentences = [on_time_sentence(problem, book)]
    if plan.found and plan.objective == "makespan":
        sentences.insert(0, tr("The soonest finish takes no account of the due dates."))
    elif plan.found:
        ending = "" if problem.deadline is None else _end_of_work(problem, plan)
        sentences += [fees_sentence(problem, book) if fees else "", ending]
    return " ".join(filter(None, sentences))


def _end_of_work(problem: Problem, plan: Plan) -> str:
    unit = problem.time_unit
    if plan.makespan is None:
        if plan.soonest_finish is None:
            return ""
        soonest = end_text(problem, plan.soonest_finish)
        return tr("The soonest finish found is {finish}.", finish=soonest)
    if problem.calendar:
        return _dated_finish(problem, plan, plan.makespan)
    finish = time_span(plan.makespan, unit)
    if problem.deadline is None or plan.objective == "makespan":
        return tr("The work ends at {finish}.", finish=finish)
    spare = EXACT.subtract(problem.deadline, plan.makespan)
    if not spare:
        return tr("The work ends at {finish}, exactly on the deadline.", finish=finish)
    finish, deadline = time_spans(plan.makespan, problem.deadline, unit)
    values = {"finish": finish, "margin": time_span(spare.copy_abs(), unit), "deadline": deadline}
    if spare > 0:
        return tr(
            "The work ends at {finish}, which is {margin} before the deadline of {deadline}.",
            **values,
        )
    return tr(
        "The work ends at {finish}, which is {margin} after the deadline of {deadline}.", **values
    )


def _dated_finish(problem: Problem, plan: Plan, makespan: Decimal) -> str:
    values = {"finish": end_text(problem, makespan), "deadline": deadline_text(problem)}
    if problem.deadline is None or plan.objective == "makespan":
        return tr("The work ends on {finish}.", **values)
    spare = problem.hours().between(makespan, problem.deadline)
    if not spare and makespan > problem.deadline:
        return tr(
            "The work ends on {finish}, after the deadline of {deadline} but before the shop "
            "opens again.",
            **values,
        )
    if not spare:
        return tr(
            "The work ends on {finish}, with no working time left before the deadline of "
            "{deadline}.",
            **values,
        )
    values["margin"] = working_text(problem, spare.copy_abs())
    if spare > 0:
        return tr(
            "The work ends on {finish}, {margin} before the deadline of {deadline}.", **values
        )
    return tr("The work ends on {finish}, {margin} after the deadline of {deadline}.", **values)


def proof_sentence(problem: Problem, plan: Plan) -> str:
    """How far from the best the plan can be or, with no plan, the reason."""
    if plan.value is None:
        if delivery := late_delivery_sentence(problem):
            return delivery
        return " ".join(filter(None, [plan.reason, *_details_of_reason(problem, plan)]))
    for_cost = plan.objective == "cost"
    if plan.status == "optimal":
        if for_cost:
            return tr("Proven cheapest: no plan costs less.")
        return tr("Proven soonest: no plan finishes earlier.")
    bound = plan.lower_bound or ZERO
    if not bound:
        if for_cost:
            return tr("Not proven cheapest: a cheaper plan may exist.")
        return tr("Not proven soonest: a quicker plan may exist.")
    gap = EXACT.subtract(plan.value, bound)
    if for_cost and gap < _LEAST_WORTH_A_SEARCH:
        return tr("Proven cheapest, to the nearest cent.")
    # Rounded up, so that "at most" stays true and a small gap never reads as none.
    if for_cost:
        return tr(
            "Not proven cheapest: a longer search could save at most {gap}.",
            gap=money(gap, problem.currency, ROUND_CEILING),
        )
    if problem.on_clock:
        return tr(
            "Not proven soonest: no plan can finish before {finish}.",
            finish=end_text(problem, bound),
        )
    return tr(
        "Not proven soonest: a longer search could gain at most {gap}.",
        gap=time_span(gap, problem.time_unit, rounding=ROUND_CEILING),
    )


def assumptions_heading() -> str:
    return tr("This rests on what was assumed or left out:")


def _details_of_reason(problem: Problem, plan: Plan) -> list[str]:
    if problem.has_due_dates:
        return [missed_sentence(problem, missed_orders(problem, plan), plan.reason)]
    # The solver gives its reasons in working time.
    if problem.calendar is None or problem.deadline is None:
        return []
    allowed = tr(
        "The deadline of {deadline} allows {time} of working time.",
        deadline=deadline_text(problem),
        time=time_span(problem.hours().worked(problem.deadline), problem.time_unit),
    )
    return [allowed, finish_sentence(problem, plan)]


def walk_machine(problem: Problem, step: WalkStep) -> str:
    """The unit that came or went. A saved walk may name a model that has left the catalog."""
    machine = problem.machine_by_name.get(step.machine)
    return unit_label(machine, step.unit) if machine else step.machine


def walk_sentence(problem: Problem, step: WalkStep) -> str:
    """Why a machine came or went at one step of `climb` or `hiker`."""
    if step.rule == "cheapest_set":
        return tr("Start with the cheapest machine of every station.")
    values = {
        "machine": walk_machine(problem, step),
        "station": step.station,
        "time": time_span(step.amount or ZERO, problem.time_unit),
    }
    if step.rule == "longest_block":
        return tr(
            "Add {machine}: {station} has the longest block ({time}) that a machine can relieve.",
            **values,
        )
    if step.rule == "critical_time":
        return tr(
            "Add {machine}: no block can be relieved, and of the stations with a machine left, "
            "{station} has the most critical time ({time}).",
            **values,
        )
    if step.rule == "any_station":
        return tr("Add {machine}: no station on the critical path has a machine left.", **values)
    return tr(
        "Remove {machine}: of the stations with a machine to spare, "
        "{station} has the least critical time ({time}).",
        **values,
    )


def _counted(machine: Machine, count: int) -> str:
    return machine.name if count == 1 else f"{number(count)} × {machine.name}"
