"""A plan's total, taken apart into sums that each say when they are paid."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Literal, NamedTuple

from machsel.analysis.capacity import source_of, suppliers
from machsel.model.exact import EXACT, ONE, ZERO, plain
from machsel.model.orders import completions
from machsel.model.plan import Plan
from machsel.model.pricing import UnitLoad, late_fees
from machsel.model.problem import ONE_ORDER_BOOK, Machine, Problem
from machsel.text import money, number, tr, trn

When = Literal["once", "yearly", "book", "end"]
_CENT = Decimal("0.01")


class CostPart(NamedTuple):
    """`paid` changes hands each time, and `value` goes into the total. Resale is below 0."""

    name: str
    when: When
    paid: Decimal
    value: Decimal


def when_text(when: When) -> str:
    return {
        "once": tr("once"),
        "yearly": tr("each year"),
        "book": tr("per order book"),
        "end": tr("at the end"),
    }[when]


def paid_text(problem: Problem, amount: Decimal, when: When) -> str:
    return f"{money(amount, problem.currency)} {when_text(when)}"


def terms_text(problem: Problem, machine: Machine) -> str:
    """What one new unit costs, and when."""
    sums: list[tuple[Decimal, When]] = [(machine.cost, "once"), (machine.yearly_cost, "yearly")]
    terms = [paid_text(problem, amount, when) for amount, when in sums if amount]
    if machine.resale:
        terms.append(tr("resold for {sum}", sum=paid_text(problem, machine.resale, "end")))
    return tr("One unit: {terms}", terms="; ".join(terms))


def cost_parts(problem: Problem, plan: Plan, loads: Sequence[UnitLoad]) -> list[CostPart]:
    """Those that the plan has. The values are in cents, and add up to the total in cents."""
    if plan.cost is None:
        return []
    terms = problem.investment
    factors = {"once": ONE, "yearly": terms.annuity, "book": terms.weight, "end": terms.discount}
    with localcontext(EXACT):
        sums = [(name, when, sum(each, ZERO)) for name, when, each in _paid(problem, plan, loads)]
        parts = [
            CostPart(name, when, plain(paid), _cents(factors[when] * paid))
            for name, when, paid in sums
            if paid
        ]
        # A reader will add them up, so the last that was rounded takes up the odd cent.
        odd = _cents(plan.cost.total) - sum(part.value for part in parts)
        if rounded := [k for k, p in enumerate(parts) if p.value != factors[p.when] * p.paid]:
            last = parts[rounded[-1]]
            parts[rounded[-1]] = last._replace(value=plain(last.value + odd))
    return parts


def only_prices(parts: Sequence[CostPart]) -> bool:
    """Whether the prices of machines to buy are the whole cost."""
    return all(part.name == tr("Machines") for part in parts)


def in_present_values(problem: Problem, parts: Sequence[CostPart]) -> bool:
    return problem.investment != ONE_ORDER_BOOK and any(part.when != "once" for part in parts)


def total_name(problem: Problem, parts: Sequence[CostPart]) -> str:
    return tr("Total present value") if in_present_values(problem, parts) else tr("Total cost")


def value_heading(problem: Problem, parts: Sequence[CostPart]) -> str:
    return tr("Present value") if in_present_values(problem, parts) else tr("In the total")


def present_value_sentence(problem: Problem, parts: Sequence[CostPart]) -> str:
    """How sums that are not paid once count in the total. Empty if there is nothing to explain."""
    terms, kinds = problem.investment, {part.when for part in parts}
    if not in_present_values(problem, parts):
        if kinds.isdisjoint(("yearly", "end")):
            return ""
        return tr("With no investment terms, the total counts one year and one order book.")
    factors = {
        "book": tr(
            "a sum per order book counts × {factor}, as {repeats} make a year",
            factor=number(terms.weight),
            repeats=number(terms.repeats),
        ),
        "yearly": tr("a yearly sum counts × {factor}", factor=number(terms.annuity)),
        "end": tr("resale counts × {factor}", factor=number(terms.discount)),
    }
    return trn(
        "These are present values, over {n} year at {interest}% interest: {factors}.",
        "These are present values, over {n} years at {interest}% interest: {factors}.",
        terms.years,
        interest=number(terms.interest),
        factors="; ".join(text for when, text in factors.items() if when in kinds),
    )


def _paid(
    problem: Problem, plan: Plan, loads: Sequence[UnitLoad]
) -> list[tuple[str, When, Iterable[Decimal]]]:
    new = [load.machine for load in loads if not load.owned]
    bought, leased, outside = (
        [machine for machine in new if source_of(machine) == source]
        for source in ("bought", "leased", "supplier")
    )
    own = [load for load in loads if not load.machine.outside]
    charged = plan.cost is not None and plan.cost.penalty
    fees = [late_fees(problem, completions(problem, plan.schedule))] if charged else []
    return [
        (tr("Machines"), "once", (machine.cost for machine in bought)),
        (tr("Upkeep"), "yearly", (machine.yearly_cost for machine in bought)),
        (tr("Down payments"), "once", (machine.cost for machine in leased)),
        (tr("Leases"), "yearly", (machine.yearly_cost for machine in leased)),
        (tr("Resale"), "end", (-machine.resale for machine in new)),
        (tr("Running costs"), "book", (load.running_cost for load in own)),
        (tr("Extra shifts"), "book", (load.shift_cost for load in loads)),
        (tr("Taking on suppliers"), "once", (machine.cost for machine in outside)),
        (tr("Suppliers' contracts"), "yearly", (machine.yearly_cost for machine in outside)),
        (tr("Work sent out"), "book", (load.running_cost for load in suppliers(loads))),
        (tr("Late fees") if problem.has_due_dates else tr("Late penalty"), "book", fees),
    ]


def _cents(amount: Decimal) -> Decimal:
    return plain(amount.quantize(_CENT, ROUND_HALF_UP, EXACT))
