"""A plan in plain words, shared by the command line, the window and reports."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal, localcontext

from machsel.analysis.dates import deadline_text, end_text
from machsel.analysis.orders import (
    fees_sentence,
    missed_orders,
    missed_sentence,
    on_time_sentence,
    orders_of,
)
from machsel.model.exact import EXACT, ZERO
from machsel.model.plan import Cost, Plan, WalkStep
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Machine, Problem
from machsel.text import money, number, time_span, tr, trn


@dataclass(frozen=True, slots=True)
class Purchase:
    """`count` new units of one model."""

    machine: Machine
    count: int

    @property
    def total(self) -> Decimal:
        return EXACT.multiply(self.machine.cost, self.count)


def purchases(loads: Iterable[UnitLoad]) -> list[Purchase]:
    """What to buy, given a schedule's `unit_loads`, in catalog order."""
    bought: dict[str, list[Machine]] = {}
    for load in loads:
        if not load.owned:
            bought.setdefault(load.machine.name, []).append(load.machine)
    return [Purchase(units[0], len(units)) for units in bought.values()]


def idle_owned(problem: Problem, loads: Iterable[UnitLoad]) -> list[tuple[Machine, int]]:
    """Each model with owned units that get no work, and how many."""
    idle = {machine.name: machine.owned for machine in problem.machines}
    for load in loads:
        if load.owned:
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
    if loads is None:
        loads = unit_loads(problem, plan)
    count = sum(purchase.count for purchase in purchases(loads))
    finish = end_text(problem, plan.makespan)
    values = {"price": money(plan.cost.machines, problem.currency), "finish": finish}
    if problem.calendar and count:
        answer = trn(
            "Buy {n} machine for {price} and finish on {finish}.",
            "Buy {n} machines for {price} and finish on {finish}.",
            count,
            **values,
        )
    elif problem.calendar:
        answer = tr("Buy nothing: the machines you own finish on {finish}.", finish=finish)
    elif count:
        answer = trn(
            "Buy {n} machine for {price} and finish in {finish}.",
            "Buy {n} machines for {price} and finish in {finish}.",
            count,
            **values,
        )
    else:
        answer = tr("Buy nothing: the machines you own finish in {finish}.", finish=finish)
    if plan.cost.total == plan.cost.machines:
        return answer
    total = money(plan.cost.total, problem.currency)
    if problem.investment.weight != 1:
        return answer + " " + tr("The total cost is {total} in present value.", total=total)
    return answer + " " + tr("The total cost is {total}.", total=total)


def cost_parts(problem: Problem, cost: Cost) -> list[tuple[str, Decimal]]:
    """What makes up the total, each with its name."""
    late = tr("Late fees") if problem.has_due_dates else tr("Late penalty")
    return [
        (tr("Machines"), cost.machines),
        (tr("Running costs"), cost.running),
        (late, cost.penalty),
    ]


def present_value_sentence(problem: Problem, plan: Plan) -> str:
    """Empty unless the plan has costs that count more or less than once."""
    investment = problem.investment
    if investment.weight == 1 or plan.cost is None or plan.cost.total == plan.cost.machines:
        return ""
    return trn(
        "Running costs and late fees are present values: those of one order book × {weight}, "
        "for {repeats} a year over {n} year at {interest}% interest.",
        "Running costs and late fees are present values: those of one order book × {weight}, "
        "for {repeats} a year over {n} years at {interest}% interest.",
        investment.years,
        weight=number(investment.weight),
        repeats=number(investment.repeats),
        interest=number(investment.interest),
    )


def finish_sentence(problem: Problem, plan: Plan) -> str:
    """How the plan stands against the due dates and the deadline. It may be empty with no plan."""
    if not problem.has_due_dates:
        return _end_of_work(problem, plan)
    book = orders_of(problem, plan.schedule)
    sentences = [on_time_sentence(problem, book)]
    if plan.found and plan.objective == "makespan":
        sentences.insert(0, tr("The soonest finish takes no account of the due dates."))
    elif plan.found:
        ending = "" if problem.deadline is None else _end_of_work(problem, plan)
        sentences += [fees_sentence(problem, book), ending]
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
    values = {
        "finish": finish,
        "margin": time_span(spare.copy_abs(), unit),
        "deadline": time_span(problem.deadline, unit),
    }
    if spare > 0:
        return tr(
            "The work ends at {finish}, {margin} before the deadline of {deadline}.", **values
        )
    return tr("The work ends at {finish}, {margin} after the deadline of {deadline}.", **values)


def _dated_finish(problem: Problem, plan: Plan, makespan: Decimal) -> str:
    values = {"finish": end_text(problem, makespan), "deadline": deadline_text(problem)}
    if problem.deadline is None or plan.objective == "makespan":
        return tr("The work ends on {finish}.", **values)
    spare = EXACT.subtract(problem.deadline, makespan)
    if not spare:
        return tr(
            "The work ends on {finish}, with no working time left before the deadline of "
            "{deadline}.",
            **values,
        )
    # A dated deadline can be a long decimal, of which the time step's places are enough.
    places = max(3, -problem.time_step.adjusted())
    values["margin"] = time_span(spare.copy_abs(), problem.time_unit, places)
    if spare > 0:
        return tr(
            "The work ends on {finish}, {margin} of working time before the deadline of "
            "{deadline}.",
            **values,
        )
    return tr(
        "The work ends on {finish}, {margin} of working time after the deadline of {deadline}.",
        **values,
    )


def proof_sentence(problem: Problem, plan: Plan) -> str:
    """How far from the best the plan can be or, with no plan, the reason."""
    if plan.value is None:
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
    with localcontext(EXACT):
        # Rounded up, so that "at most" stays true and a small gap never reads as none.
        percent = number((gap * 100 / bound).quantize(Decimal("0.1"), ROUND_CEILING))
    if for_cost:
        return tr(
            "Not proven cheapest: at most {gap} ({percent}%) above the cheapest possible.",
            gap=money(gap, problem.currency, ROUND_CEILING),
            percent=percent,
        )
    return tr(
        "Not proven soonest: at most {gap} ({percent}%) later than the soonest possible.",
        gap=time_span(gap, problem.time_unit),
        percent=percent,
    )


def assumptions_heading() -> str:
    return tr("This rests on what the import assumed or left out:")


def _details_of_reason(problem: Problem, plan: Plan) -> list[str]:
    if problem.has_due_dates:
        return [missed_sentence(problem, missed_orders(problem, plan), plan.reason)]
    # The solver gives its reasons in working time.
    if problem.calendar is None or problem.deadline is None:
        return []
    allowed = tr(
        "The deadline of {deadline} allows {time} of working time.",
        deadline=deadline_text(problem),
        time=time_span(problem.deadline, problem.time_unit, 2),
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
