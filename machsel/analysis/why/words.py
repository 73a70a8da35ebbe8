"""The sentences of an explanation. Only what is proven is ever called so."""

from dataclasses import replace
from decimal import ROUND_DOWN, Decimal

from machsel.analysis.dates import end_text
from machsel.analysis.why.result import Alternative, PurchaseReason, StationReason
from machsel.model.exact import EXACT, ZERO
from machsel.model.problem import Problem
from machsel.text import money, number, time_span, tr, trn


def percent(share: float) -> str:
    return tr("{share}%", share=number(100 * share, 0))


def title(reason: PurchaseReason) -> str:
    return reason.machine if reason.count == 1 else f"{number(reason.count)} × {reason.machine}"


class Words:
    """`cheapest`: the plan that is explained is proven to cost the least."""

    def __init__(self, problem: Problem, cheapest: bool) -> None:
        self._problem, self._cheapest = problem, cheapest
        self._deadline = problem.deadline or ZERO

    def purchase(self, count: int, price: Decimal, busy: Decimal, load: float) -> str:
        return trn(
            "It costs {price} and works {busy}, {load} of the time until the finish.",
            "They cost {price} each and work {busy} in all, {load} of the time until the finish.",
            count,
            price=self._money(price),
            busy=self._span(busy),
            load=percent(load),
        )

    def alternative(self, found: Alternative, count: int) -> Alternative:
        """The alternative with its verdict and sentences."""
        if found.replacement is None:
            change = tr("Without it") if count == 1 else tr("With one fewer")
        elif count == 1:
            change = tr("With the cheaper {model} in its place", model=found.replacement)
        else:
            change = tr("With the cheaper {model} in place of one", model=found.replacement)
        lines = [self._result(found, change), self._saving(found), *self._certainty(found)]
        return replace(found, verdict=_verdict(found), sentences=tuple(filter(None, lines)))

    def station(self, found: StationReason, plan_is_late: bool) -> StationReason:
        load = trn(
            "Its machine is busy {load} of the time, and idle for {idle}.",
            "Its {n} machines are busy {load} of the time, and idle for {idle} in all.",
            found.units,
            load=percent(found.load),
            idle=self._span(found.idle),
        )
        if not found.slack:
            slack = tr("It has no slack: some operations here cannot slip at all.")
        elif plan_is_late:
            slack = tr(
                "Any one operation here can slip by {slack} without delaying the finish.",
                slack=self._span(found.slack),
            )
        else:
            slack = tr(
                "Any one operation here can slip by {slack} and the deadline still holds.",
                slack=self._span(found.slack),
            )
        role = tr("It is not the bottleneck.")
        if found.bottleneck:
            role = tr(
                "It is the bottleneck. Proven: even if no job ever queued elsewhere, the work "
                "could not end before {finish}.",
                finish=end_text(self._problem, found.finish_bound),
            )
        return replace(found, sentences=(role, load, slack))

    def summary(
        self, purchases: list[PurchaseReason], stations: list[StationReason]
    ) -> tuple[str, ...]:
        names = [station.station for station in stations if station.bottleneck]
        limit = tr("No station stands out as the bottleneck.")
        if names:
            limit = trn(
                "The bottleneck is {names}.",
                "The bottlenecks are {names}.",
                len(names),
                names=", ".join(names),
            )
        return (*self._on_purchases(purchases), limit)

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
        lines = [
            tr("Changing one purchase at a time found no cheaper plan."),
            tr("That does not prove this plan the cheapest."),
            tr("Changes proven to miss the deadline: {proven} of {all}.", **counts),
        ]
        if untried:
            lines.append(trn("{n} change was not tried.", "{n} changes were not tried.", untried))
        return lines

    def _on_offers(self, offers: list[Alternative]) -> list[str]:
        best = min(offers, key=lambda offer: (-(offer.saving or ZERO), offer.finish))
        saving = self._money(best.saving or ZERO)
        lines = [
            tr("A cheaper plan was found and checked: it saves {saving}.", saving=saving),
            tr("It is on time.")
            if (best.finish or ZERO) <= self._deadline
            else tr("It is late, and the penalty is counted."),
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
        values = {"change": change, "finish": end_text(self._problem, found.finish)}
        if found.finish <= self._deadline:
            return tr("{change}, the work is still on time: the finish is {finish}.", **values)
        late = self._span(EXACT.subtract(found.finish, self._deadline))
        if self._problem.calendar:
            late = tr("{time} of working time", time=late)
        if found.plan:
            return tr("{change}, the finish is {finish}, {late} late.", late=late, **values)
        return tr("{change}, the best finish found is {finish}, {late} late.", late=late, **values)

    def _saving(self, found: Alternative) -> str:
        if found.saving is None:
            return ""
        amount = self._money(found.saving.copy_abs())
        if found.plan and found.plan.cost and found.plan.cost.penalty:
            return tr("Even after the penalty, this checked plan saves {amount}.", amount=amount)
        if found.plan:
            return tr("This checked plan saves {amount} in total.", amount=amount)
        if found.saving > 0:
            return tr("That would save {amount}, but miss the deadline.", amount=amount)
        if found.saving < 0:
            return tr("That would cost {amount} more in total.", amount=amount)
        return tr("That would cost the same in total.")

    def _certainty(self, found: Alternative) -> list[str]:
        lines = []
        if found.proof == "workload" and found.finish_bound is not None:
            soonest = end_text(self._problem, found.finish_bound)
            lines.append(
                tr("Proven late: those machines cannot end before {finish}.", finish=soonest)
            )
        elif found.proof == "search":
            lines.append(tr("Proven late: the search ruled out every order of the work."))
        elif found.proof == "lower_bound":
            lines.append(tr("Proven late: no set of machines that cheap can be on time."))
        elif found.outcome == "late":
            lines.append(tr("Not proven: an on-time schedule was not found, but may exist."))
        may_pay = found.proof is None or self._problem.late_penalty is not None
        if may_pay and found.outcome in ("late", "no_saving"):
            if self._cheapest:
                lines.append(tr("It is proven that this change cannot give a cheaper plan."))
            elif found.proof or found.outcome == "no_saving":
                lines.append(tr("A schedule that makes it pay was not found, but may exist."))
        return lines

    def _money(self, amount: Decimal) -> str:
        return money(amount, self._problem.currency)

    def _span(self, time: Decimal) -> str:
        # A dated deadline can be a long decimal.
        places = min(-3, int(self._problem.time_step.as_tuple().exponent))
        shown = time.quantize(Decimal(1).scaleb(places), ROUND_DOWN, EXACT)
        return time_span(shown or time, self._problem.time_unit)


def definitions() -> tuple[str, ...]:
    return (
        tr(
            "Each trial changes one purchase and keeps the other machines, idle owned ones "
            "included. Savings are net of running costs and any penalty."
        ),
        tr(
            "Slack is the working time by which any one operation of a station can slip, with "
            "every machine keeping its order, before the deadline (or a late plan's finish) is "
            "passed."
        ),
        tr(
            "The bottleneck is the station whose own work is proven to hold the finish back "
            "furthest, even if no job queued at any other."
        ),
    )


def _verdict(found: Alternative) -> str:
    if found.outcome == "no_machine":
        return tr("Impossible")
    if found.outcome == "cheaper":
        return tr("Cheaper plan found")
    if found.proof:
        return tr("Proven late")
    return {
        "late": tr("Late, not proven"),
        "no_saving": tr("On time, no saving found"),
        "untried": tr("Not tried"),
    }[found.outcome]
