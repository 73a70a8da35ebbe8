"""The sentences of an explanation. Only what is proven is ever called so."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import ROUND_FLOOR, Decimal

from machsel.analysis.costs import When, paid_text
from machsel.analysis.dates import end_text, working_text
from machsel.analysis.orders import orders_of
from machsel.analysis.why.result import Alternative, PurchaseReason, StationReason
from machsel.analysis.worth import has_terms, worth
from machsel.model.exact import ZERO
from machsel.model.plan import Assignment, Plan
from machsel.model.problem import Machine, Problem
from machsel.text import money, number, time_span, tr, trn

MOST_ORDERS_NAMED = 5


def percent(share: float) -> str:
    return tr("{share}%", share=number(100 * share, 0))


def title(reason: PurchaseReason) -> str:
    units = reason.machine if reason.count == 1 else f"{number(reason.count)} × {reason.machine}"
    if reason.kind == "shifts" and reason.owned:
        return tr("{pattern} on {machine}", pattern=reason.pattern, machine=units)
    if reason.kind == "shifts":
        return tr("{pattern} on {machine} (new)", pattern=reason.pattern, machine=units)
    if reason.kind == "supplier":
        return tr("Supplier: {machine}", machine=units)
    return tr("Lease: {machine}", machine=units) if reason.kind == "lease" else units


def bottleneck_text(stations: list[StationReason]) -> str:
    """Names the bottleneck and, if another station is busier, says how that can be."""
    names = [station.station for station in stations if station.bottleneck]
    if not names:
        return tr(
            "No one station is proven to be the bottleneck. The loads here are averages over the "
            "whole plan: Load, on the Plan page, shows when a station is full."
        )
    named = trn(
        "The bottleneck is {names}: its work leaves the least time to spare.",
        "The bottlenecks are {names}: their work leaves the least time to spare.",
        len(names),
        names=", ".join(names),
    )
    busiest = max(stations, key=lambda station: (round(station.load, 2), station.bottleneck))
    if busiest.bottleneck:
        return named
    why = tr(
        "{station} is busier, but it also matters how late the work can reach a station, "
        "and how soon it must leave.",
        station=busiest.station,
    )
    return f"{named} {why}"


def late_orders(problem: Problem, schedule: Iterable[Assignment]) -> tuple[str, ...]:
    """The latest first."""
    return tuple(order.job.name for order in orders_of(problem, schedule) if order.late)


class Words:
    """`cheapest`: the plan that is explained is proven to cost the least."""

    def __init__(self, problem: Problem, plan: Plan, cheapest: bool) -> None:
        self._problem, self._cheapest = problem, cheapest
        self._deadline, self._dated = problem.deadline or ZERO, problem.has_due_dates
        self._late, self._fees = late_orders(problem, plan.schedule), _has_fees(problem)

    def reason(self, found: PurchaseReason) -> PurchaseReason:
        """The item with all its sentences."""
        without, cheaper, change = found.without, found.cheaper, _change(found, None)
        return replace(
            found,
            summary=self._item(found),
            without=self._alternative(without, change),
            cheaper=cheaper and self._alternative(cheaper, _change(found, cheaper.replacement)),
            brief=self._brief(without, change),
        )

    def _item(self, found: PurchaseReason) -> str:
        problem, count = self._problem, found.count
        machine, price = (
            problem.machine_by_name[found.machine],
            money(found.price, problem.currency),
        )
        values = {"busy": self._span(found.busy), "load": percent(found.load)}
        if found.kind == "supplier":
            work = trn(
                "It gets {n} operation, {busy} of work, for {charge}.",
                "It gets {n} operations, {busy} of work, for {charge}.",
                found.operations,
                busy=values["busy"],
                charge=paid_text(problem, found.charge, "book"),
            )
            if found.owned or not (machine.cost or machine.yearly_cost):
                return work
            return work + " " + tr("Taking it on costs {price}.", price=self._terms(machine))
        if found.kind == "shifts":
            return trn(
                "These shifts cost {price}. The unit works {busy}, {load} of its open time.",
                "These shifts cost {price} on each unit. The units work {busy} in all, {load} of "
                "their open time.",
                count,
                price=paid_text(problem, found.price, "book"),
                **values,
            )
        if has_terms(problem) or machine.yearly_cost or machine.resale:
            price = self._terms(machine)
        if not (problem.on_clock or machine.delivery):
            return trn(
                "It costs {price} and works {busy}, {load} of the time until the finish.",
                "They cost {price} each and work {busy} in all, {load} of the time until the "
                "finish.",
                count,
                price=price,
                **values,
            )
        work = trn(
            "It costs {price} and works {busy}, {load} of its open time.",
            "Each costs {price}. They work {busy} in all, {load} of their open time.",
            count,
            price=price,
            **values,
        )
        return (
            f"{work} {tr('Shifts: {pattern}', pattern=found.pattern)}." if found.pattern else work
        )

    def _terms(self, machine: Machine) -> str:
        sums: list[tuple[Decimal, When]] = [(machine.cost, "once"), (machine.yearly_cost, "yearly")]
        paid = [paid_text(self._problem, *each) for each in sums if each[0]]
        terms = " + ".join(paid) or money(ZERO, self._problem.currency)
        if machine.resale:
            resale = paid_text(self._problem, machine.resale, "end")
            terms += f" ({tr('resold for {sum}', sum=resale)})"
        return terms

    def _alternative(self, found: Alternative, change: str) -> Alternative:
        lines = [self._result(found, change), self._saving(found), *self._certainty(found)]
        return replace(
            found, verdict=_verdict(found, self._fees), sentences=tuple(filter(None, lines))
        )

    def _brief(self, found: Alternative, change: str) -> str:
        amount = self._money((found.saving or ZERO).copy_abs())
        if found.outcome == "cheaper":
            return tr("{change}, a checked plan saves {amount}.", change=change, amount=amount)
        if found.outcome == "no_saving" and found.saving:
            return tr(
                "{change}, the best plan found costs {amount} more.", change=change, amount=amount
            )
        if found.outcome == "no_saving":
            return tr("{change}, the best plan found costs the same.", change=change)
        if found.proof and not found.stranded:
            return tr(
                "{change} and with nothing else changed, the work is proven to be late.",
                change=change,
            )
        if found.outcome == "late":
            return tr("{change}, no on-time schedule was found.", change=change)
        return self._result(found, change)

    def station(self, found: StationReason) -> StationReason:
        lines = [self._role(found), *self._loads(found), self._slack(found.slack)]
        return replace(found, sentences=tuple(filter(None, lines)))

    def _loads(self, found: StationReason) -> Iterator[str]:
        if not found.units:
            yield tr("All its work is sent out.")
            return
        yield trn(
            "Its machine is busy {load} of the time, and idle for {idle}.",
            "Its {n} machines are busy {load} of the time, and idle for {idle} in all.",
            found.units,
            load=percent(found.load),
            idle=self._span(found.idle),
        )
        if found.own_load is not None:
            yield tr(
                "That includes work for {stations}; this station's own takes {load} of the time.",
                stations=", ".join(found.shared_with),
                load=percent(found.own_load),
            )
        if sent := found.sent_out:
            yield trn("{n} operation is sent out.", "{n} operations are sent out.", sent)

    def _role(self, found: StationReason) -> str:
        if not found.bottleneck:
            return ""
        if found.shared_with:
            return tr("It is a bottleneck, on machines that it shares.")
        if found.lateness_bound is not None:
            return tr(
                "It is the bottleneck. Proven: even if no job ever queued elsewhere, the worst "
                "lateness could not be under {time}.",
                time=self._span(found.lateness_bound),
            )
        return tr(
            "It is the bottleneck. Proven: even if no job ever queued elsewhere, the work "
            "could not end before {finish}.",
            finish=end_text(self._problem, found.finish_bound),
        )

    def _slack(self, time: Decimal | None) -> str:
        if time is None:
            return tr("No date depends on its work.")
        if not time:
            return tr("It has no slack: some operations here cannot slip at all.")
        slack = self._span(time)
        if self._dated and self._late:
            return tr(
                "Any one operation here can slip by {slack} without adding to the worst lateness.",
                slack=slack,
            )
        if self._dated:
            return tr("Any one operation here can slip by {slack} and all dates hold.", slack=slack)
        if self._late:
            return tr(
                "Any one operation here can slip by {slack} without delaying the finish.",
                slack=slack,
            )
        return tr(
            "Any one operation here can slip by {slack} and the deadline still holds.", slack=slack
        )

    def summary(
        self, purchases: list[PurchaseReason], stations: list[StationReason]
    ) -> tuple[str, ...]:
        lines = self._on_purchases(purchases)
        if self._dated and self._late:
            lines.append(
                trn(
                    "The plan that is explained has {n} late order: {orders}.",
                    "The plan that is explained has {n} late orders: {orders}.",
                    len(self._late),
                    orders=_named(self._late),
                )
            )
        return (*lines, bottleneck_text(stations))

    def _on_purchases(self, purchases: list[PurchaseReason]) -> list[str]:
        if not purchases:
            return [tr("The plan buys nothing.")]
        trials = [each for purchase in purchases for each in purchase.alternatives]
        if offers := [each for each in trials if each.plan]:
            return self._on_offers(offers)
        if self._cheapest:
            return [tr("Proven: no plan costs less, whatever is bought.")]
        untried = sum(each.outcome == "untried" for each in trials)
        counts = {"proven": sum(each.proof is not None for each in trials), "all": len(trials)}
        tried = tr("Changing one purchase at a time found no cheaper plan.")
        if any(each.kind != "purchase" for each in purchases):
            tried = tr("Changing one machine, shift or supplier at a time found no cheaper plan.")
        lines = [tried, tr("That does not prove this plan the cheapest.")]
        if untried and all(each.proof or each.outcome == "untried" for each in trials):
            lines = [tr("This needs a longer time limit: the search for savings has hardly begun.")]
        if not self._dated:
            lines.append(tr("Changes proven to miss the deadline: {proven} of {all}.", **counts))
        elif counts["proven"] or not self._fees:
            lines.append(tr("Changes proven to miss a date: {proven} of {all}.", **counts))
        if untried:
            lines.append(trn("{n} change was not tried.", "{n} changes were not tried.", untried))
        return lines

    def _on_offers(self, offers: list[Alternative]) -> list[str]:
        best = min(offers, key=lambda offer: (-(offer.saving or ZERO), offer.finish))
        saving = self._money(best.saving or ZERO)
        on_time = not best.late_orders if self._dated else (best.finish or ZERO) <= self._deadline
        lines = [
            tr("A cheaper plan was found and checked: it saves {saving}.", saving=saving),
            tr("It is on time.") if on_time else tr("It is late, and the late fees are counted."),
        ]
        if len(offers) > 1:
            lines.append(tr("Each change was tried alone, so the savings do not add up."))
        return lines

    def _result(self, found: Alternative, change: str) -> str:
        if found.stranded:
            job, step = found.stranded
            return tr(
                "{change}, step {step} of {job} would have no machine.",
                change=change,
                job=job,
                step=step,
            )
        if found.finish is None:
            return tr("{change}, no schedule was tried before the search ended.", change=change)
        if found.lateness is not None:
            return self._on_orders(found.late_orders, found.lateness, change)
        values = {"change": change, "finish": end_text(self._problem, found.finish)}
        if found.finish <= self._deadline:
            return tr("{change}, the work is still on time: the finish is {finish}.", **values)
        late = self._delay(self._problem.hours().between(self._deadline, found.finish))
        if found.plan:
            return tr("{change}, the finish is {finish}, {late} late.", late=late, **values)
        return tr("{change}, the best finish found is {finish}, {late} late.", late=late, **values)

    def _on_orders(self, late: tuple[str, ...], worst: Decimal, change: str) -> str:
        if not late:
            return tr("{change}, every order is still on time.", change=change)
        if not worst:
            return tr(
                "{change}, the best schedule found is late, but complete before the shop opens "
                "again: {orders}.",
                change=change,
                orders=_named(late),
            )
        return trn(
            "{change}, the best schedule found has {n} order late, by {late}: {orders}.",
            "{change}, the best schedule found has {n} orders late, by up to {late}: {orders}.",
            len(late),
            change=change,
            late=self._delay(worst),
            orders=_named(late),
        )

    def _saving(self, found: Alternative) -> str:
        if found.saving is None:
            return ""
        amount = self._money(found.saving.copy_abs())
        if found.plan and found.plan.cost and found.plan.cost.penalty:
            return tr("Even after the late fees, this checked plan saves {amount}.", amount=amount)
        if found.plan:
            return tr("This checked plan saves {amount} in total.", amount=amount)
        if found.saving > 0 and self._dated:
            return tr("That would save {amount}, but miss a date that must be kept.", amount=amount)
        if found.saving > 0:
            return tr("That would save {amount}, but miss the deadline.", amount=amount)
        if found.saving < 0 and self._fees and found.late_orders:
            return tr("With the late fees, that would cost {amount} more in total.", amount=amount)
        if found.saving < 0:
            return tr("That would cost {amount} more in total.", amount=amount)
        return tr("That would cost the same in total.")

    def _certainty(self, found: Alternative) -> list[str]:
        lines = [self._proof(found)]
        may_pay = found.proof is None or (self._problem.late_penalty and not self._dated)
        if may_pay and found.outcome in ("late", "no_saving"):
            if self._cheapest:
                lines.append(tr("It is proven that this change cannot give a cheaper plan."))
            elif found.proof or found.outcome == "no_saving":
                lines.append(tr("A schedule that makes it pay was not found, but may exist."))
        return lines

    def _proof(self, found: Alternative) -> str:
        if self._fees and found.proof in ("workload", "search"):
            return tr("Proven late: those machines cannot keep all the dates that have no fee.")
        if found.proof == "workload" and found.lateness_bound is not None:
            if found.lateness_bound <= 0:
                return tr("Proven late: on those machines some order misses its date.")
            return tr(
                "Proven late: on those machines some order is late by at least {late}.",
                late=self._delay(found.lateness_bound),
            )
        if found.proof == "workload" and found.finish_bound is not None:
            soonest = end_text(self._problem, found.finish_bound)
            return tr("Proven late: those machines cannot end before {finish}.", finish=soonest)
        if found.proof == "search":
            return tr("Proven late: the search ruled out every order of the work.")
        if found.proof == "lower_bound":
            return tr("Proven late: no set of machines that cheap can be on time.")
        if found.outcome == "late" and self._fees:
            return tr("Not proven: a schedule that keeps the dates that have no fee may exist.")
        if found.outcome == "late":
            return tr("Not proven: an on-time schedule was not found, but may exist.")
        return ""

    def _delay(self, time: Decimal) -> str:
        return working_text(self._problem, time, ROUND_FLOOR)

    def _money(self, amount: Decimal) -> str:
        return worth(self._problem, amount)

    def _span(self, time: Decimal) -> str:
        return time_span(time, self._problem.time_unit, rounding=ROUND_FLOOR)


def definitions(problem: Problem) -> tuple[str, ...]:
    trials = tr(
        "Each trial changes one purchase and keeps the other machines, idle owned ones "
        "included. Savings are net of running costs and any late fees."
    )
    if any(machine.shift_options or machine.outside for machine in problem.machines):
        trials = tr(
            "Each trial changes one machine, one unit's shifts or one supplier, and keeps the "
            "rest, idle owned machines included. Savings are net of all other costs."
        )
    if problem.on_clock:
        trials += " " + tr("Load and idle time count each machine's own open time.")
    if problem.has_due_dates:
        return (
            trials,
            tr(
                "The worst lateness is the most working time by which any order misses its date. "
                "Below zero, every order is at least that early."
            ),
            tr(
                "Slack is the working time by which any one operation of a station can slip, with "
                "every machine keeping its order, before a date (or a late plan's worst lateness) "
                "is passed."
            ),
            tr(
                "The bottleneck is the station whose own work is proven to force the highest worst "
                "lateness, even if no job queued at any other. It need not be the busiest: load is "
                "an average over the whole plan, and a quiet station may have one rush."
            ),
        )
    return (
        trials,
        tr(
            "Slack is the working time by which any one operation of a station can slip, with "
            "every machine keeping its order, before the deadline (or a late plan's finish) is "
            "passed."
        ),
        tr(
            "The bottleneck is the station whose own work is proven to hold the finish back "
            "furthest, even if no job queued at any other. It need not be the busiest: its work "
            "may arrive late, or have far to go afterwards."
        ),
    )


def _change(reason: PurchaseReason, cheaper: str | None) -> str:
    """How a trial's sentence begins."""
    one = reason.count == 1
    if reason.kind == "shifts" and cheaper is None:
        return tr("Without these shifts") if one else tr("With one unit back on its own shifts")
    if reason.kind == "shifts":
        return tr('With one unit on the cheaper shifts "{pattern}"', pattern=cheaper)
    if reason.kind == "supplier":
        if cheaper is None:
            return tr("Without this supplier")
        return tr("With {model} in its place", model=cheaper)
    if cheaper is None:
        return tr("Without it") if one else tr("With one fewer")
    if one:
        return tr("With the cheaper {model} in its place", model=cheaper)
    return tr("With the cheaper {model} in place of one", model=cheaper)


def _has_fees(problem: Problem) -> bool:
    """Whether the project has due dates, and some date may be missed at a price."""
    working = (job for job in problem.jobs if job.operations)
    return problem.has_due_dates and (
        bool(problem.late_penalty and problem.deadline is not None)
        or any(job.late_penalty and job.due is not None for job in working)
    )


def _named(names: tuple[str, ...]) -> str:
    listed = ", ".join(names[:MOST_ORDERS_NAMED])
    if (more := len(names) - MOST_ORDERS_NAMED) > 0:
        return trn("{names} and {n} more", "{names} and {n} more", more, names=listed)
    return listed


def _verdict(found: Alternative, fees: bool) -> str:
    if found.outcome == "no_machine":
        return tr("Impossible")
    if found.outcome == "cheaper":
        return tr("Cheaper plan found")
    if found.proof:
        return tr("Proven late")
    return {
        "late": tr("Late, not proven"),
        "no_saving": tr("No saving found") if fees else tr("On time, no saving found"),
        "untried": tr("Not tried"),
    }[found.outcome]
