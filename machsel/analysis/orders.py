"""How a schedule stands against an order book's dates, in words."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_CEILING, Decimal, localcontext
from typing import NamedTuple

from machsel.analysis.dates import due_text, end_text, working_text
from machsel.model.exact import EXACT, ZERO
from machsel.model.orders import Order, completions, orders, overdue
from machsel.model.plan import Assignment, Plan
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr, trn

MOST_NAMED = 3


class OrderText(NamedTuple):
    """A line of a table of orders. What an order lacks is empty."""

    job: str
    customer: str
    part: str
    due: str
    completion: str
    lateness: str
    fee: str


def order_headings() -> OrderText:
    names = (tr("Job"), tr("Customer"), tr("Part"))
    return OrderText(*names, tr("Due"), tr("Completion"), tr("Slack or lateness"), tr("Fee"))


def order_text(problem: Problem, order: Order, year: bool = True) -> OrderText:
    """The fee is for one order book."""
    job, lateness, fee = order.job, order.lateness, order.fee
    standing = "" if lateness is None else standing_text(problem, lateness, order.late)
    dates = due_text(problem, job, year), end_text(problem, order.completion, year)
    price = money(fee, problem.currency) if fee else ""
    return OrderText(job.name, job.customer, job.part, *dates, standing, price)


def latest_first(book: Iterable[Order]) -> list[Order]:
    """Those with no date come last."""
    return sorted(book, key=lambda o: (o.date is None, -(o.lateness or ZERO), not o.late))


def orders_of(problem: Problem, schedule: Iterable[Assignment]) -> list[Order]:
    return latest_first(orders(problem, completions(problem, schedule)))


def missed_orders(problem: Problem, plan: Plan) -> list[Order]:
    """For a search that found no plan: the orders whose hard dates its best schedule misses."""
    if not problem.has_due_dates:
        return []
    return latest_first(overdue(problem, completions(problem, plan.least_late)))


def rounded_lateness(problem: Problem, lateness: Decimal) -> Decimal:
    """For a spreadsheet, as a date can be a long decimal. Rounded up, so that late stays late."""
    places = max(2, len(f"{problem.time_step:f}".partition(".")[2]))
    return lateness.quantize(Decimal(1).scaleb(-places), ROUND_CEILING, EXACT)


def margin_text(problem: Problem, lateness: Decimal) -> str:
    """Lateness or slack, without its sign."""
    return time_span(lateness.copy_abs(), problem.time_unit, day=problem.working_day)


def standing_text(problem: Problem, lateness: Decimal, late: bool = False) -> str:
    """An order that is complete in the night after its date is `late` by no working time."""
    if late and not lateness:
        return tr("late, after hours")
    time = margin_text(problem, lateness)
    return tr("{time} late", time=time) if lateness > 0 else tr("{time} spare", time=time)


def on_time_sentence(problem: Problem, book: Sequence[Order]) -> str:
    """How many are on time, and the worst. `book` has the latest first."""
    if not book or (lateness := book[0].lateness) is None:
        return ""
    dated, late = sum(o.date is not None for o in book), sum(o.late for o in book)
    worst = {"job": book[0].job.name, "time": working_text(problem, lateness.copy_abs())}
    if not late:
        count = trn("The order is on time.", "All {n} orders are on time.", dated)
        if not lateness:
            return count + " " + tr('"{job}" has no time to spare.', **worst)
        return count + " " + tr('The least slack is {time}, for "{job}".', **worst)
    count = trn(
        "{n} of {all} orders is on time.",
        "{n} of {all} orders are on time.",
        dated - late,
        all=number(dated),
    )
    if not lateness:
        return (
            count + " " + tr('"{job}" is late, but complete before the shop opens again.', **worst)
        )
    return count + " " + tr('The worst lateness is {time}, for "{job}".', **worst)


def fees_sentence(problem: Problem, book: Iterable[Order]) -> str:
    """The orders' own fees, without the deadline's penalty. Empty if there are none."""
    with localcontext(EXACT):
        total = sum((order.fee for order in book), ZERO)
    if not total:
        return ""
    fees = money(total, problem.currency)
    if problem.investment.weight == 1:
        return tr("The orders' late fees come to {fees}.", fees=fees)
    return tr("The orders' late fees come to {fees} for each order book.", fees=fees)


def moved_dates_text(problem: Problem, missed: Sequence[Order]) -> str:
    """What to assume once the dates that these orders miss are moved. The latest comes first."""
    return trn(
        '"on time" is by a moved date for {n} order: "{job}" was due {due}',
        '"on time" is by moved dates for {n} orders; the furthest moved, "{job}", was due {due}',
        len(missed),
        job=missed[0].job.name,
        due=due_text(problem, missed[0].job),
    )


def missed_sentence(problem: Problem, missed: Sequence[Order], said: str = "") -> str:
    """It claims nothing of other schedules, and repeats nothing that is `said` already."""

    def miss(order: Order) -> str:
        if not order.lateness:
            return tr('"{job}", after hours', job=order.job.name)
        time = margin_text(problem, order.lateness)
        return tr('"{job}" by {time}', job=order.job.name, time=time)

    if all(miss(order) in said for order in missed):
        return ""
    if tr('"{name}"', name=missed[0].job.name) in said:
        return trn(
            "In the least late schedule found, {n} order misses its date.",
            "In the least late schedule found, {n} orders miss their dates.",
            len(missed),
        )
    named = [miss(order) for order in missed[:MOST_NAMED]]
    if len(missed) > MOST_NAMED:
        named.append(tr("and {count} more", count=number(len(missed) - MOST_NAMED)))
    return trn(
        "In the least late schedule found, {n} order misses its date: {orders}.",
        "In the least late schedule found, {n} orders miss their dates: {orders}.",
        len(missed),
        orders="; ".join(named),
    )
