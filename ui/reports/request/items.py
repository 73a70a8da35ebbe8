"""What is asked for: each purchase, lease, extra shift and supplier, with its price and reason."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal, localcontext
from typing import NamedTuple

from machsel.analysis import capacity
from machsel.analysis.case.words import amount
from machsel.analysis.why.result import Explanation, Kind, PurchaseReason
from machsel.model.exact import EXACT, ZERO
from machsel.model.pricing import UnitLoad
from machsel.model.problem import Machine
from machsel.text import money, number, tr, trn

from ..content import Content, percent
from ..paper.page import RIGHT
from ..paper.table import Column, Table


class Item(NamedTuple):
    """`sums` are paid once, each year and with each order book."""

    what: str
    station: str
    vendor: str
    sums: tuple[Decimal, Decimal, Decimal]
    reason: PurchaseReason | None


def items_of(content: Content) -> Iterator[Item]:
    for each in sorted(capacity.purchases(content.loads), key=lambda each: each.leased):
        names = {"count": number(each.count), "machine": each.machine.name}
        what = tr("Buy {count} × {machine}", **names)
        if each.leased:
            what = tr("Lease {count} × {machine}", **names)
        reason = _reason(content, "lease" if each.leased else "purchase", each.machine)
        yield Item(what, *_origin(each.machine), (each.total, each.yearly, ZERO), reason)
    staffed: dict[tuple[str, str], list[UnitLoad]] = {}
    for load in capacity.on_extra_shifts(content.loads):
        staffed.setdefault((load.machine.name, load.option), []).append(load)
    for (name, pattern), units in staffed.items():
        machine, count = units[0].machine, len(units)
        names = {"count": number(count), "machine": name, "pattern": pattern}
        what = tr('Staff "{pattern}" on {count} × {machine}', **names)
        sums = ZERO, ZERO, EXACT.multiply(units[0].shift_cost, count)
        reason = _reason(content, "shifts", machine, pattern)
        yield Item(what, capacity.stations_text(machine), "", sums, reason)
    for load in capacity.suppliers(content.loads):
        machine = load.machine
        what = trn(
            "Send {n} operation to {supplier}",
            "Send {n} operations to {supplier}",
            load.operations,
            supplier=machine.name,
        )
        sums = load.price, ZERO if load.owned else machine.yearly_cost, load.running_cost
        yield Item(what, *_origin(machine), sums, _reason(content, "supplier", machine))


def _origin(machine: Machine) -> tuple[str, str]:
    return capacity.stations_text(machine), machine.vendor


def _reason(
    content: Content, kind: Kind, machine: Machine, pattern: str = ""
) -> PurchaseReason | None:
    """Units on different shifts have a reason each. The weakest is the one to show."""
    why: Explanation | None = content.findings.get("why")
    reasons = [
        each
        for each in (why.purchases if why else ())
        if (each.kind, each.machine) == (kind, machine.name) and pattern in ("", each.pattern)
    ]
    weakness = ("cheaper", "no_saving", "late", "no_machine", "untried")
    reason = min(reasons, key=lambda each: weakness.index(each.without.outcome), default=None)
    if (
        reason is None
        or reason.without.proof
        or reason.without.outcome in ("cheaper", "no_machine")
    ):
        return reason
    # After a search that has hardly begun, what an item seems to save would flatter it.
    case = content.findings.get("case")
    if reason.without.outcome == "untried" or (case and case.rough):
        untried = replace(reason.without, outcome="untried")
        return replace(reason, without=untried, brief=tr("The need for it is not yet tested."))
    return reason


def full_table(content: Content, items: Sequence[Item], room: float) -> Table:
    """With a sentence under each item on why it is needed."""
    rows = [(item.what, item.station, item.vendor) for item in items]
    notes = [_why(item) for item in items]
    titles = tr("What is asked for"), tr("Station"), tr("Vendor")
    return _table(content, titles, rows, [item.sums for item in items], room, notes)


def brief_table(content: Content, items: Sequence[Item], room: float, most: int) -> Table:
    """A line each for the `most` dearest, and one for all the rest."""
    terms = content.problem.investment

    def weight(index: int) -> Decimal:
        once, yearly, book = items[index].sums
        return once + terms.annuity * yearly + terms.weight * book

    order = sorted(range(len(items)), key=weight, reverse=True)
    shown, rest = ([items[k] for k in sorted(part)] for part in (order[:most], order[most:]))
    rows = [(item.what, item.vendor, _in_a_word(item)) for item in shown]
    sums = [item.sums for item in shown]
    if rest:
        more = trn("{n} more item, overleaf", "{n} more items, overleaf", len(rest))
        rows.append((more, "", ""))
        sums.append(_added([item.sums for item in rest]))
    titles = tr("What is asked for"), tr("Vendor"), tr("Without one")
    return _table(content, titles, rows, sums, room)


def _table(
    content: Content,
    titles: Sequence[str],
    rows: Sequence[Sequence[str]],
    sums: Sequence[Sequence[Decimal]],
    room: float,
    notes: Sequence[str] | None = None,
) -> Table:
    """With a total, and without the columns that hold nothing."""
    currency = content.problem.currency
    total = tr("Total ({currency})", currency=currency) if currency else tr("Total")
    cells = [
        [*words, *(money(each) if each else "" for each in figures)]
        for words, figures in zip([*rows, (total, "", "")], [*sums, _added(sums)], strict=True)
    ]
    columns = [Column(title) for title in titles]
    columns += [Column(t, RIGHT) for t in (tr("Paid once"), tr("Each year"), tr("Per order book"))]
    used = [k for k in range(len(columns)) if any(row[k] for row in cells)]
    return Table(
        [columns[k] for k in used],
        [[row[k] for k in used] for row in cells],
        room,
        totals=1,
        spacing=0.6 if notes is None else 2,
        notes=notes or (),
        clipped=notes is None,
    )


def _added(sums: Sequence[Sequence[Decimal]]) -> tuple[Decimal, Decimal, Decimal]:
    with localcontext(EXACT):
        once, yearly, book = (sum(column, ZERO) for column in zip(*sums, strict=True))
    return once, yearly, book


def _why(item: Item) -> str:
    if item.reason is None:
        return ""
    if not item.reason.load:
        return item.reason.brief
    busy = tr("Busy {share} of the time.", share=percent(item.reason.load))
    return f"{item.reason.brief} {busy}"


def _in_a_word(item: Item) -> str:
    if item.reason is None:
        return ""
    found = item.reason.without
    difference = amount((found.saving or ZERO).copy_abs())
    return {
        "no_machine": tr("cannot be done"),
        "cheaper": tr("saves {sum}", sum=difference),
        "no_saving": tr("{sum} dearer", sum=difference),
        "late": tr("late, proven") if found.proof else tr("late, unproven"),
        "untried": tr("not tried"),
    }[found.outcome]
