"""A case in plain words, shared by the command line, the window and the report."""

from collections.abc import Callable, Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from machsel.analysis.case.result import Case, Gain, Item, Money, Option, Trial, Way
from machsel.analysis.orders import standing_text
from machsel.analysis.worth import has_terms, worth
from machsel.model.exact import EXACT
from machsel.model.problem import Problem
from machsel.text import money, number, tr, trn

MOST_NAMED = 8
NO_VALUE = "–"
# Heads a row that is a part of the one above.
PART = "  · "
# From here on, cents are noise in a forecast.
_WHOLE_FROM = 1000


def amount(value: Decimal, currency: str = "", rounding: str = ROUND_HALF_UP) -> str:
    if abs(value) >= _WHOLE_FROM:
        value = value.quantize(Decimal(1), rounding, EXACT)
    return money(value, currency, rounding)


def way_title(way: Way) -> str:
    return {
        "recommended": tr("Recommended"),
        "nothing": tr("Buy nothing"),
        "buy": tr("Buy only"),
        "lease": tr("Lease"),
    }[way]


def item_text(item: Item) -> str:
    machine = item.machine if item.count == 1 else f"{number(item.count)} × {item.machine}"
    return {
        "buy": tr("buy {machine}", machine=machine),
        "lease": tr("lease {machine}", machine=machine),
        "shift": tr('run {machine} on "{pattern}"', machine=machine, pattern=item.pattern),
        "supplier": tr("send work to {supplier}", supplier=machine),
    }[item.kind]


def items_text(items: Iterable[Item]) -> str:
    return "; ".join(map(item_text, items)) or tr("use the machines you own, as they work now")


def headline(problem: Problem, case: Case) -> str:
    """The case in one sentence."""
    ours, gain = case.recommended.money, case.gain(case.recommended)
    if case.rough:
        return tr("The case needs a longer time limit: the search has hardly begun.")
    if ours is None:
        if case.plan.status == "infeasible":
            return tr("There is no case to make: nothing on offer can keep the dates.")
        return tr("There is no case yet: no plan that keeps the dates was found.")
    if not case.recommended.acquires:
        if case.plan.status == "optimal":
            return tr("Buy nothing: no purchase or lease pays for itself.")
        return tr("Buy nothing: no purchase or lease was found that pays for itself.")
    if gain is None:
        return _needed(problem, case, ours)
    sums = {
        "outlay": amount(ours.outlay, problem.currency),
        "npv": amount(gain.npv, problem.currency),
    }
    if not gain.npv:
        return tr("This plan costs the same as buying nothing.")
    if not has_terms(problem):
        return tr("On this one order book, the plan costs {npv} less than buying nothing.", **sums)
    if not gain.payback_years or gain.payback_years > case.years:
        return tr("The plan costs {npv} less than buying nothing, in present value.", **sums)
    return tr(
        "An outlay of {outlay} pays back in {time}, and beats buying nothing by {npv} in "
        "present value.",
        time=_payback(gain.payback_years),
        **sums,
    )


def choice(case: Case) -> str:
    """What the recommended plan is. Empty if there is none."""
    items = items_text(case.recommended.items)
    return tr("The plan: {items}.", items=items) if case.plan.found else ""


def _needed(problem: Problem, case: Case, ours: Money) -> str:
    cost = tr("The plan needs an outlay of {sum}", sum=amount(ours.outlay, problem.currency))
    if any(item.kind == "lease" for item in case.recommended.items):
        cost = tr("The plan costs {sum} in all", sum=worth(problem, ours.total))
    nothing = case.nothing
    if nothing.plan is None:
        return tr("{cost}; buying nothing was not tried.", cost=cost)
    if nothing.stranded:
        return tr("{cost}; with no new machine, the work cannot be done.", cost=cost)
    if nothing.plan.status == "infeasible":
        return tr("{cost}; with no new machine, the dates cannot be kept.", cost=cost)
    return tr("{cost}; with no new machine, no way to keep the dates was found.", cost=cost)


def _payback(years: Decimal) -> str:
    """Rounded up, so that it never flatters."""
    if years <= 2:
        months = int((12 * years).to_integral_value(ROUND_CEILING))
        return trn("{n} month", "{n} months", months)
    tenths = (10 * years).to_integral_value(ROUND_CEILING)
    if not tenths % 10:
        return trn("{n} year", "{n} years", int(tenths / 10))
    return tr("{fraction} years", fraction=number(tenths / 10))


def table(problem: Problem, case: Case) -> list[list[str]]:
    """A header, and then a row for each figure. Parts of the costs that nobody has are left out."""
    yearly = has_terms(problem)
    whole = all(o.money.total >= _WHOLE_FROM for o in case.options if o.money)

    def figure(value: Decimal) -> str:
        return number(value, 0) if whole else money(value)

    def row(title: str, cell: Callable[[Option], str | None]) -> list[str]:
        return [title, *(cell(option) or NO_VALUE for option in case.options)]

    def sums(title: str, part: str, always: bool = False) -> list[list[str]]:
        if not always and not any(o.money and getattr(o.money, part) for o in case.options):
            return []
        return [row(title, lambda o: figure(getattr(o.money, part)) if o.money else None)]

    def gains(title: str, cell: Callable[[Gain], str | None]) -> list[list[str]]:
        if case.baseline is None or case.rough:
            return []
        return [row(title, lambda o: None if o is case.nothing else _of(case.gain(o), cell))]

    def part(title: str, name: str) -> list[list[str]]:
        return sums(PART + title, name)

    rows = [
        row(problem.currency, lambda option: way_title(option.way)),
        row(tr("Orders on time"), _on_time),
        *sums(tr("Outlay, paid once"), "outlay", True),
        *sums(tr("Costs each year") if yearly else tr("Costs of the order book"), "yearly", True),
        *part(tr("leases and upkeep"), "upkeep"),
        *part(tr("running costs"), "running"),
        *part(tr("extra shifts"), "shifts"),
        *part(tr("suppliers"), "suppliers"),
        *part(tr("late fees"), "fees"),
        *sums(tr("Resale, back at the end"), "resale"),
        *sums(tr("Total cost, present value") if yearly else tr("Total cost"), "total", True),
    ]
    if yearly:
        rows += gains(tr("Saving each year"), lambda gain: figure(gain.yearly_saving))
        rows += gains(tr("Payback"), payback_text)
    against = tr("Net present value") if yearly else tr("Saving against buying nothing")
    return [*rows, *gains(against, lambda gain: figure(gain.npv)), row(tr("Certainty"), _standing)]


def _of(gain: Gain | None, cell: Callable[[Gain], str | None]) -> str | None:
    return cell(gain) if gain else None


def payback_text(gain: Gain) -> str | None:
    if gain.payback_years is None:
        return tr("never") if any(gain.cash) else None
    return _payback(gain.payback_years) if gain.payback_years else tr("at once")


def _on_time(option: Option) -> str | None:
    if option.on_time is None:
        return None
    return tr("{some} of {all}", some=number(option.on_time), all=number(option.orders))


def _standing(option: Option) -> str:
    if option.plan is None:
        return tr("not tried")
    if option.rough:
        return tr("needs more time")
    return {
        "optimal": tr("proven cheapest"),
        "feasible": tr("best found"),
        "infeasible": tr("proven impossible"),
        "unknown": tr("none found"),
    }[option.plan.status]


def parts(problem: Problem, case: Case) -> list[tuple[str, list[str]]]:
    """Headings, each with its paragraphs: all that is said beside the table and the picture."""
    said = [
        (tr("The options"), [option_text(problem, case, option) for option in case.options]),
        (tr("If demand changes"), [trial_text(problem, case, trial) for trial in case.trials]),
        (tr("How sure this is"), cautions(problem, case)),
        (tr("What is left out"), [left_out()]),
    ]
    return [(heading, paragraphs) for heading, paragraphs in said if paragraphs]


def option_text(problem: Problem, case: Case, option: Option) -> str:
    name, plan = way_title(option.way), option.plan
    if plan is None:
        return tr("{option}: not tried, as the search ended first.", option=name)
    if option.stranded:
        sentences = [
            tr(
                "{option}: the work cannot be done, as there is no machine for {stations}.",
                option=name,
                stations=", ".join(option.stranded),
            )
        ]
    elif plan.status == "infeasible":
        sentences = [tr("{option}: it is proven that the hard dates cannot be kept.", option=name)]
    elif not plan.found:
        sentences = [
            tr(
                "{option}: no plan that keeps the hard dates was found, though one may exist.",
                option=name,
            )
        ]
    elif option.way in ("buy", "lease") and not option.acquires:
        unused = tr("no new machine was found to pay for itself")
        sentences = [f"{name}: {unused}; {items_text(option.items)}."]
    else:
        sentences = [f"{name}: {items_text(option.items)}."]
    if option.rough:
        sentences.append(tr("This was hardly searched, so a longer search may do far better."))
    if option.late:
        sentences.append(_late_orders(problem, option))
    if option is case.nothing and not plan.found and case.plan.found:
        sentences.append(tr("So there is no cost to compare with, and no saving is claimed."))
    return " ".join(sentences)


def _late_orders(problem: Problem, option: Option) -> str:
    worst = sorted(option.late, key=lambda order: not order.hard)[:MOST_NAMED]
    named = [f"{each.job} ({standing_text(problem, each.lateness, True)})" for each in worst]
    if rest := len(option.late) - len(named):
        named.append(tr("and {count} more", count=number(rest)))
    if option.money:
        return tr("Late, with the fees counted: {orders}.", orders="; ".join(named))
    return tr("Late in the least late schedule found: {orders}.", orders="; ".join(named))


def trial_text(problem: Problem, case: Case, trial: Trial) -> str:
    percent = number(abs(trial.demand - 1) * 100)
    demand = tr("With {percent}% more of every order", percent=percent)
    if trial.demand < 1:
        demand = tr("With {percent}% less of every order", percent=percent)
    sentences = [f"{demand}, {_verdict(problem, trial)}."]
    total, cheapest = trial.total, trial.cheapest
    baseline = None if case.rough else trial.baseline
    if total is not None and baseline is not None and baseline > total:
        lead = amount(baseline - total, problem.currency)
        sentences.append(tr("It beats buying nothing by {sum}.", sum=lead))
    if trial.on_time is not None and total is not None:
        counts = {"some": number(trial.on_time), "all": number(case.recommended.orders)}
        sentences.append(tr("Orders on time: {some} of {all}.", **counts))
    if cheapest is not None and trial.verdict != "best":
        values = {"sum": amount(cheapest, problem.currency), "items": items_text(trial.instead)}
        sentences.append(tr("The cheapest plan found then costs {sum}: {items}.", **values))
    return " ".join(sentences)


def _verdict(problem: Problem, trial: Trial) -> str:
    def over(other: Decimal | None) -> str:
        return amount((trial.total or 0) - (other or Decimal(0)), problem.currency)

    if trial.verdict == "loses" and not trial.proven:
        doubt = over(trial.baseline)
        return tr("the choice seems not to pay: so far, buying nothing is {sum} cheaper", sum=doubt)
    if trial.verdict == "best" and not trial.proven:
        return tr("the choice seems to hold: nothing cheaper was found")
    return {
        "best": tr("the choice holds: nothing is cheaper"),
        "beaten": tr(
            "the choice still keeps the hard dates, but another is {sum} cheaper",
            sum=over(trial.cheapest),
        ),
        "loses": tr(
            "the choice does not pay: buying nothing is {sum} cheaper", sum=over(trial.baseline)
        ),
        "impossible": tr("the choice fails: it is proven that it cannot keep the hard dates"),
        "none_found": tr(
            "the choice is in doubt: no plan with it was found to keep the hard dates"
        ),
        "untried": tr("the choice was not tried, as the time ran out"),
    }[trial.verdict]


def cautions(problem: Problem, case: Case) -> list[str]:
    """What is unproven, and what the figures lack."""
    plan, said, gain = case.plan, [], case.gain(case.recommended)
    if plan.status == "optimal":
        said.append(tr("The recommended plan is proven cheapest."))
    elif plan.value is not None and plan.lower_bound:
        gap = amount(plan.value - plan.lower_bound, problem.currency, ROUND_CEILING)
        said.append(tr("The recommended plan is at most {sum} above the cheapest.", sum=gap))
    elif plan.found:
        said.append(tr("Not proven cheapest: a cheaper plan may exist."))
    if gain and gain.npv and gain.npv_at_least != gain.npv:
        said.append(tr("A cheaper way to buy nothing may exist, which would shrink the saving."))
        if gain.npv_at_least and gain.npv_at_least > 0:
            least = amount(gain.npv_at_least, problem.currency, ROUND_FLOOR)
            said.append(tr("It is proven to be at least {sum} in all.", sum=least))
        else:
            said.append(tr("It is not proven that any would be left."))
    if any(not trial.proven and trial.verdict != "untried" for trial in case.trials):
        said.append(tr("A longer search may change the verdicts on demand."))
    return [" ".join(said)] if said else []


def terms(problem: Problem) -> str:
    if not has_terms(problem):
        return tr(
            "This weighs whole prices, and a year of any lease or upkeep, against one order book. "
            "No investment terms were given: the years, the interest and how many such order "
            "books make a year."
        )
    investment = problem.investment
    return trn(
        "Judged over {n} year at {interest}% interest. Such order books in a year: {repeats}.",
        "Judged over {n} years at {interest}% interest. Such order books in a year: {repeats}.",
        investment.years,
        interest=number(investment.interest),
        repeats=number(investment.repeats),
    )


def way_to_payback(problem: Problem, case: Case) -> str:
    """What the project lacks for a payback. Empty if it lacks nothing, or buys nothing."""
    if case.rough or not case.recommended.acquires or case.nothing.plan is None:
        return ""
    said = []
    if case.nothing.stranded:
        said.append(
            tr(
                "A payback needs a price for buying nothing: on the Machines page, add a supplier "
                "for {stations}.",
                stations=", ".join(case.nothing.stranded),
            )
        )
    elif not case.nothing.plan.found:
        said.append(
            tr(
                "A payback needs a price for buying nothing: allow late fees, extra shifts or a "
                "supplier."
            )
        )
    if not has_terms(problem):
        said.append(tr("To get a payback, say over how many years the purchase is judged."))
    return " ".join(said)


def left_out() -> str:
    return tr(
        "Tax, depreciation, grants and inflation; the income from the orders; breakdowns; and "
        "whatever is not in the prices given, such as installation, tooling, floor space and "
        "training."
    )


def method(problem: Problem) -> list[str]:
    said = [
        tr(
            "Each option is the cheapest checked schedule found within its own rules. Recommended "
            "may use everything. Buy nothing may take extra shifts and suppliers, and pay late "
            "fees. Buy only takes no extra shift, supplier or lease. Lease is Buy nothing with "
            "the leases allowed."
        ),
        tr(
            "A change of demand multiplies every order's quantity, and keeps its dates and "
            "set-ups. The recommended machines are paid for, needed or not, and no more are "
            "added. Shifts and suppliers are chosen afresh."
        ),
    ]
    if has_terms(problem):
        said.append(
            tr(
                "The present value is the outlay, plus {annuity} × the costs of a year, less "
                "{discount} × the resale. The net present value is that of buying nothing less "
                "the option's. The payback is the outlay over the yearly saving. It and the cash "
                "in the picture carry no interest. Every year is taken to be like this order book.",
                annuity=number(problem.investment.annuity),
                discount=number(problem.investment.discount),
            )
        )
    return said
