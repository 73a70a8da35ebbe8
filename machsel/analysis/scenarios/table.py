"""Outcomes side by side, in words. Each is compared with the first."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal, localcontext
from typing import NamedTuple, TypeVar

from machsel.analysis.answer import proof_sentence
from machsel.analysis.capacity import purchases, source_of
from machsel.analysis.dates import deadline_text, end_text
from machsel.analysis.orders import orders_of, standing_text
from machsel.analysis.scenarios.changes import change_phrases
from machsel.analysis.scenarios.outcomes import Outcome
from machsel.analysis.worth import has_terms, worth
from machsel.editing.sentences import placed
from machsel.model.exact import EXACT
from machsel.model.orders import Order
from machsel.model.plan import Cost
from machsel.model.pricing import UnitLoad, unit_loads
from machsel.model.problem import Machine, Problem
from machsel.text import money, number, time_span, tr, trn

_NONE = "–"
Key = TypeVar("Key")


class Cell(NamedTuple):
    """The text of a cell that `differs` begins with a sign that says so."""

    text: str
    differs: bool = False


class Row(NamedTuple):
    title: str
    cells: list[Cell]


def side_by_side(base: Problem, outcomes: Sequence[Outcome]) -> list[Row]:
    def amounts(title: str, values: Sequence[Decimal | None]) -> Row:
        return Row(title, [_amount(each, values[0], base.currency) for each in values])

    def words(title: str, values: Sequence[str]) -> Row:
        return Row(title, [_words(each, values[0]) for each in values])

    changes = ["\n".join(change_phrases(base, each.scenario)) or _NONE for each in outcomes]
    costs = list(map(_cost, outcomes))
    total = tr("Total present value") if has_terms(base) else tr("Total cost")
    rows = [
        Row(tr("Changes"), list(map(Cell, changes))),
        Row(tr("Result"), [Cell(state_text(each)) for each in outcomes]),
        amounts(total, [each.total for each in outcomes]),
    ]
    penalty = tr("of it, late fees")
    running = tr("of it, running cost")
    if any(machine.outside for machine in base.machines):
        running = tr("of it, running cost and suppliers")
    for title, values in (
        (
            tr("of it, required machines"),
            [None if e.total is None else e.required_cost for e in outcomes],
        ),
        (running, [cost.running if cost else None for cost in costs]),
        (tr("of it, shifts"), [cost.shifts if cost else None for cost in costs]),
        (penalty, [cost.penalty if cost else None for cost in costs]),
    ):
        if any(values):
            rows.append(amounts(title, values))
    if base.has_due_dates:
        books = list(map(dated_orders, outcomes))
        rows.append(words(tr("Orders on time"), list(map(_on_time, books))))
        rows.append(words(tr("Worst lateness"), [_worst(base, book) for book in books]))
    rows.append(words(tr("Finish"), list(map(_finish, outcomes))))
    deadlines = [deadline_text(each.problem) if each.problem else "" for each in outcomes]
    if any(deadlines) or not base.has_due_dates:
        rows.append(words(tr("Deadline"), deadlines))
    rows += _counted(map(bought, outcomes), {m.name: _new_unit(m) for m in base.machines})
    options = {
        (m.name, pattern): tr("{pattern} on {machine}", pattern=pattern, machine=m.name)
        for m in base.machines
        for pattern in m.shift_options
    }
    rows += _counted(map(on_options, outcomes), options)
    suppliers = {name: tr("Operations sent to {name}", name=name) for name in base.machine_by_name}
    rows += _counted(map(sent_out, outcomes), suppliers)
    idle = [sum(idle_required(each).values()) for each in outcomes]
    if any(idle):
        cells = [Cell(f"▲ {n}", True) if n else Cell(_NONE) for n in idle]
        rows.append(Row(tr("Paid for, but given no work"), cells))
    return rows


def _counted(columns: Iterable[Counter[Key] | None], titles: Mapping[Key, str]) -> Iterator[Row]:
    """A row for each thing that some column has."""
    counters = list(columns)
    for key, title in titles.items():
        counts = [None if each is None else Decimal(each[key]) for each in counters]
        if any(counts):
            yield Row(title, [_amount(count, counts[0], "") for count in counts])


def _new_unit(machine: Machine) -> str:
    if source_of(machine) == "leased":
        return tr("Lease {name}", name=machine.name)
    return tr("Buy {name}", name=machine.name)


def _loads(outcome: Outcome) -> list[tuple[str, UnitLoad]] | None:
    """Each unit that gets work, with its model's name in the base. None without a plan."""
    if outcome.problem is None or outcome.plan is None or not outcome.plan.found:
        return None
    names = {holder: name for name, holder in outcome.required_as.items()}
    loads = unit_loads(outcome.problem, outcome.plan)
    return [(names.get(load.machine.name, load.machine.name), load) for load in loads]


def _required_units(outcome: Outcome) -> Counter[str]:
    models = outcome.problem.machine_by_name if outcome.problem else {}
    return Counter({m: n for m, n in outcome.scenario.require.items() if not models[m].outside})


def bought(outcome: Outcome) -> Counter[str] | None:
    """Units to buy or lease, the required ones included. None without a plan."""
    if (loads := _loads(outcome)) is None:
        return None
    further = (load for name, load in loads if load.machine.name == name)
    return Counter({p.machine.name: p.count for p in purchases(further)}) + _required_units(outcome)


def on_options(outcome: Outcome) -> Counter[tuple[str, str]] | None:
    """How many units of each model work each shift option, be it chosen or required."""
    if (loads := _loads(outcome)) is None:
        return None
    required = outcome.scenario.require_shifts
    return Counter(
        (name, load.pattern)
        for name, load in loads
        if load.option or (name in required and load.busy)
    )


def sent_out(outcome: Outcome) -> Counter[str] | None:
    """The operations that each supplier gets."""
    if (loads := _loads(outcome)) is None:
        return None
    return Counter({name: load.operations for name, load in loads if load.machine.outside})


def _cost(outcome: Outcome) -> Cost | None:
    """In the base's terms: with the required units, and required shifts counted as shifts."""
    if outcome.plan is None or (cost := outcome.plan.cost) is None or not (base := outcome.base):
        return None
    loads = _loads(outcome) if outcome.scenario.require_shifts else None
    with localcontext(EXACT):
        wages = base.investment.weight * sum(
            base.machine_by_name[name].shift_options[load.pattern]
            for name, load in loads or ()
            if name in outcome.scenario.require_shifts and load.busy
        )
        return Cost(
            machines=cost.machines + outcome.required_cost,
            running=cost.running - wages,
            penalty=cost.penalty,
            total=cost.total + outcome.required_cost,
            shifts=cost.shifts + wages,
        )


def dated_orders(outcome: Outcome) -> list[Order]:
    """The orders that have a date, the latest first. Empty without a plan."""
    if outcome.problem is None or outcome.plan is None:
        return []
    return [o for o in orders_of(outcome.problem, outcome.plan.schedule) if o.date is not None]


def idle_required(outcome: Outcome) -> dict[str, int]:
    """Required units that the plan does without. Units that were owned before get work first."""
    if outcome.problem is None or (loads := _loads(outcome)) is None:
        return {}
    used, idle = Counter(load.machine.name for _, load in loads), {}
    for name, count in _required_units(outcome).items():
        holder = outcome.problem.machine_by_name[outcome.required_as[name]]
        idle[name] = min(count, max(holder.owned, count) - used[holder.name])
    return {name: count for name, count in idle.items() if count > 0}


def notes(outcome: Outcome) -> list[str]:
    """What the table has no room for."""
    problem, plan = outcome.problem, outcome.plan
    sentences = list(map(placed, outcome.faults[:3]))
    if outcome.out_of_date:
        sentences.append(tr("The project has changed since this was solved. Solve it again."))
    elif problem and plan:
        if cost := _cost(outcome):
            plan = replace(plan, cost=cost, lower_bound=outcome.lower_bound)
        sentences.append(proof_sentence(problem, plan))
    for name, count in idle_required(outcome).items():
        sentences.append(
            trn(
                "{n} required {name} is paid for but gets no work.",
                "{n} required units of {name} are paid for but get no work.",
                count,
                name=name,
            )
        )
    if outcome.scenario.shifts and problem and problem.has_due_dates:
        sentences.append(tr("The orders keep their dates. Wages are not counted."))
    elif outcome.scenario.shifts:
        sentences.append(tr("The deadline keeps its date. Wages are not counted."))
    if outcome.scenario.shifts and problem and problem.on_clock:
        sentences.append(tr("Machines on a shift pattern keep it."))
    if outcome.scenario.demand != 1 and problem and any(m.shift_options for m in problem.machines):
        sentences.append(tr("Shift options cost the same at any demand."))
    return sentences


def verdict(base: Problem, first: Outcome, outcome: Outcome) -> str:
    """One scenario against the first column, in a sentence."""
    name = outcome.scenario.name
    if outcome.faults:
        return tr('"{name}" has an error, and cannot be solved.', name=name)
    if outcome.out_of_date or outcome.plan is None:
        return tr('Solve the scenarios to see what "{name}" would cost.', name=name)
    if outcome.plan.status == "infeasible":
        return tr('With "{name}", nothing on offer can keep the dates.', name=name)
    if outcome.total is None:
        return tr('No plan was found for "{name}", though one may exist.', name=name)
    if first.total is None:
        total = worth(base, outcome.total)
        return tr('The best plan found for "{name}" costs {amount}.', name=name, amount=total)
    extra = EXACT.subtract(outcome.total, first.total)
    values = {"name": name, "amount": worth(base, extra.copy_abs())}
    if extra > 0:
        return tr('The best plan found for "{name}" costs {amount} more.', **values)
    if extra < 0:
        return tr('The best plan found for "{name}" costs {amount} less.', **values)
    return tr('The best plan found for "{name}" costs the same.', name=name)


def method() -> list[str]:
    return [
        tr(
            "A scenario is a copy of the project with your changes, solved on its own. The time "
            "limit is for each one. Unless both plans are proven cheapest, a small difference may "
            "come from the search and not from the change."
        ),
    ]


def legend() -> str:
    return tr("Against the first column: ▲ more, ▼ less, ≠ different.")


def state_text(outcome: Outcome) -> str:
    if outcome.faults:
        return tr("Cannot be solved")
    if outcome.out_of_date:
        return tr("Out of date")
    if outcome.plan is None:
        return tr("Not solved yet")
    return {
        "optimal": tr("Proven cheapest"),
        "feasible": tr("Not proven cheapest"),
        "infeasible": tr("Proven impossible"),
        "unknown": tr("No plan found"),
    }[outcome.plan.status]


def _finish(outcome: Outcome) -> str:
    if outcome.problem and outcome.plan and outcome.plan.makespan is not None:
        return end_text(outcome.problem, outcome.plan.makespan)
    return ""


def _on_time(book: list[Order]) -> str:
    count = sum(not order.late for order in book)
    return tr("{count} of {all}", count=number(count), all=number(len(book))) if book else ""


def _worst(problem: Problem, book: list[Order]) -> str:
    if not book or (lateness := book[0].lateness) is None:
        return ""
    if not lateness and book[0].late:
        return tr("late, after hours")
    if lateness < 0:
        return standing_text(problem, lateness)
    return time_span(lateness, problem.time_unit, day=problem.working_day)


def _words(value: str, first: str) -> Cell:
    return Cell(f"≠ {value}", True) if value and first and value != first else Cell(value or _NONE)


def _amount(value: Decimal | None, first: Decimal | None, currency: str) -> Cell:
    if value is None:
        return Cell(_NONE)
    if first is None or value == first:
        return Cell(money(value, currency))
    mark, sign = ("▲", "+") if value > first else ("▼", "−")
    gap = money(EXACT.subtract(value, first).copy_abs())
    return Cell(f"{mark} {money(value, currency)} ({sign}{gap})", True)
