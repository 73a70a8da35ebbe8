"""A plan's capacity, costs and loads as tables of text, for the terminal and for paper."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from machsel.analysis import capacity, costs
from machsel.analysis.answer import unit_label
from machsel.model.plan import Cost, Plan
from machsel.model.pricing import UnitLoad
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr


class Listing(NamedTuple):
    """The first `names` columns are words, and the rest figures."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    names: int


def listings(problem: Problem, loads: Sequence[UnitLoad]) -> list[Listing]:
    """What to buy, to lease, to staff and to send out: those that the plan has."""
    new = capacity.purchases(loads)
    every = [
        _new(problem, tr("To buy"), [each for each in new if not each.leased]),
        _new(problem, tr("To lease"), [each for each in new if each.leased]),
        _shifts(problem, capacity.on_extra_shifts(loads)),
        _sent_out(problem, capacity.suppliers(loads)),
    ]
    return [listing for listing in every if listing.rows]


def cost_listing(problem: Problem, cost: Cost, parts: Sequence[costs.CostPart]) -> Listing:
    """The last row is the total."""
    currency, weighted = problem.currency, costs.in_present_values(problem, parts)
    rows = [
        (name, costs.when_text(when), money(paid, currency) * weighted, money(value, currency))
        for name, when, paid, value in parts
    ]
    rows.append((costs.total_name(problem, parts), "", "", money(cost.total, currency)))
    last = tr("Present value") if weighted else tr("Amount")
    return _listing(tr("Cost"), ("", tr("Paid")), (tr("Amount"), last), rows)


def load_listing(problem: Problem, plan: Plan, loads: Iterable[UnitLoad]) -> Listing:
    """Suppliers have no load, and no row."""
    rows = [
        (
            unit_label(load.machine, load.unit),
            capacity.stations_text(load.machine),
            capacity.source_text(load.machine, load.unit),
            capacity.shifts_text(load.pattern) if problem.on_clock else "",
            number(load.operations),
            time_span(load.busy, problem.time_unit),
            tr("{percent}%", percent=number(100 * share, 0)),
        )
        for load in loads
        if (share := capacity.load_share(problem, plan, load)) is not None
    ]
    names = tr("Machine"), tr("Station"), tr("Source"), tr("Shifts")
    figures = tr("Operations"), tr("Busy"), tr("Load")
    return _listing(tr("Load on each machine"), names, figures, rows)


def _new(problem: Problem, title: str, new: Iterable[capacity.Purchase]) -> Listing:
    rows = [
        (
            each.machine.name,
            capacity.stations_text(each.machine),
            each.machine.vendor,
            number(each.count),
            *_sums(problem, each.machine.cost, each.total, always=not each.leased),
            *_sums(problem, each.yearly, each.resale),
        )
        for each in new
    ]
    figures = tr("Units"), tr("Price each"), tr("Paid once"), tr("Each year"), tr("Resale")
    return _listing(title, (tr("Machine"), tr("Station"), tr("Vendor")), figures, rows)


def _shifts(problem: Problem, loads: Iterable[UnitLoad]) -> Listing:
    rows = [
        (unit_label(load.machine, load.unit), load.option, money(load.shift_cost, problem.currency))
        for load in loads
    ]
    names = tr("Machine"), tr("Shifts")
    return _listing(tr("Extra shifts"), names, (tr("Per order book"),), rows)


def _sent_out(problem: Problem, loads: Iterable[UnitLoad]) -> Listing:
    rows = [
        (
            load.machine.name,
            capacity.stations_text(load.machine),
            number(load.operations),
            *_sums(problem, load.price, Decimal(0) if load.owned else load.machine.yearly_cost),
            money(load.running_cost, problem.currency),
        )
        for load in loads
    ]
    figures = tr("Operations"), tr("Paid once"), tr("Each year"), tr("Per order book")
    return _listing(tr("Work sent out"), (tr("Supplier"), tr("Station")), figures, rows)


def _sums(problem: Problem, *amounts: Decimal, always: bool = False) -> list[str]:
    return [money(amount, problem.currency) if amount or always else "" for amount in amounts]


def _listing(
    title: str, names: Sequence[str], figures: Sequence[str], rows: Sequence[Sequence[str]]
) -> Listing:
    """Without the columns that hold nothing."""
    header = [*names, *figures]
    used = [k for k in range(len(header)) if any(row[k] for row in rows)]
    kept = [[row[k] for k in used] for row in rows]
    return Listing(title, [header[k] for k in used], kept, sum(k < len(names) for k in used))
