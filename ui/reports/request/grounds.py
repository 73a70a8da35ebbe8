"""What page one says around its items. Each figure comes from a result that a later page shows."""

from decimal import ROUND_FLOOR, Decimal, localcontext

from machsel.analysis import answer, capacity
from machsel.analysis.case import words as case_words
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.result import Case, Gain, Option
from machsel.analysis.dates import end_text
from machsel.analysis.orders import standing_text
from machsel.analysis.risk import words as risk_words
from machsel.analysis.risk.result import Risk, late_after
from machsel.analysis.worth import has_terms, worth
from machsel.model.exact import EXACT, ZERO
from machsel.model.problem import HUNDRED
from machsel.text import day, number, tr, trn

from ..content import Content, week_text

# Below this chance, the page warns that the plan has little margin.
_FAIRLY_SURE = 0.8


class Grounds:
    def __init__(self, content: Content) -> None:
        self._content, self._problem, self._plan = content, content.problem, content.plan
        self._case: Case | None = content.findings.get("case")
        self._risk: Risk | None = content.findings.get("risk")
        self._acquires = bool(capacity.purchases(content.loads))
        self._gain: Gain | None = None
        if self._case and self._acquires and not self._case.rough:
            # The case may recommend another plan than the one that is printed.
            self._gain = self._case.gain(option_of("recommended", self._problem, self._plan))

    def title(self) -> str:
        loads = self._content.loads
        if not self._plan.found:
            return tr("No request can be made yet")
        if self._acquires:
            return tr("Capital request")
        if capacity.on_extra_shifts(loads) or capacity.suppliers(loads):
            return tr("Request for capacity, with no purchase")
        return tr("No purchase is requested")

    def figures(self) -> list[tuple[str, str]]:
        """Captions and values: the money, and then the dates."""
        content, problem = self._content, self._problem
        with localcontext(EXACT):
            once = sum((part.paid for part in content.costs if part.when == "once"), ZERO)
        figures = [(tr("Outlay, paid once"), content.money(once))]
        if gain := self._gain:
            gains = [(tr("Saving against buying nothing"), self._sum(gain.npv))]
            if has_terms(problem):
                payback = [(tr("Payback"), case_words.payback_text(gain) or tr("never"))]
                gains = [*(payback if once else ()), (tr("Net present value"), self._sum(gain.npv))]
            if gain.npv_at_least != gain.npv:
                gains = [(tr("{figure}, not proven", figure=name), value) for name, value in gains]
            figures += gains
        elif self._plan.cost and self._plan.cost.total != once:
            name = tr("Total cost, present value") if has_terms(problem) else tr("Total cost")
            figures.append((name, self._sum(self._plan.cost.total)))
        if book := content.dated_orders:
            on_time = _some_of(sum(not order.late for order in book), len(book))
            figures.append((tr("Orders on time, as planned"), on_time))
        else:
            figures.append((tr("Finish, as planned"), end_text(problem, content.makespan)))
        if risk := self._risk:
            spread = self._spread(risk)
            caption = tr("Chance of keeping every date, if times vary by {spread}", spread=spread)
            share = risk.chance
            if self._late and risk.on_time_share is not None:
                caption = tr("Orders on time, if times vary by {spread}", spread=spread)
                share = risk.on_time_share
            figures.append((caption, risk_words.percent(share)))
        return figures

    def warnings(self) -> list[str]:
        """What should give the signer pause."""
        said, why, value = [], self._content.findings.get("why"), self._plan.value
        others = (self._case and self._case.plan, why and why.better)
        least = min((p.value for p in others if p and p.value is not None), default=None)
        if value is not None and least is not None and least < value:
            saving = worth(self._problem, EXACT.subtract(value, least))
            said.append(
                tr("Before you sign: a checked plan is known that costs {sum} less.", sum=saving)
            )
        elif self._case and self._case.recommended.rough:
            said.append(tr("Before you sign: the search was short, and may be far from the best."))
        if self._risk and self._is_fragile(self._risk):
            said.append(
                tr("The plan has little margin. If the dates are strict, ask for a safer one.")
            )
        return said

    def answers(self) -> list[tuple[str, list[str]]]:
        """A manager's questions, each with its paragraphs."""
        proof = [answer.proof_sentence(self._problem, self._plan)]
        if not self._plan.found:
            return [(tr("Why not"), proof), (tr("What would help"), [self._ways_out()])]
        said = [
            (tr("If we buy nothing"), self._without()),
            (tr("Will it be on time?"), self._on_time()),
            (tr("If demand changes"), self._other_demands()),
            (tr("Is it the cheapest?"), proof if self._plan.objective == "cost" else []),
            (tr("Is it the soonest?"), [] if self._plan.objective == "cost" else proof),
        ]
        return [(question, paragraphs) for question, paragraphs in said if paragraphs]

    def assumed(self) -> list[str]:
        money = [case_words.terms(self._problem)] if has_terms(self._problem) else []
        if self._acquires and not money and not (self._case and self._case.baseline is None):
            money = [tr("No investment terms were given, so there is no payback.")]
        if self._plan.found:
            money.append(tr("Tax, installation and breakdowns are not counted."))
        data = f"{self._efficiency()} {self._data()}"
        return [self._hours(), self._deliveries(), data, " ".join(money)]

    @property
    def _late(self) -> bool:
        """Even as planned."""
        if self._problem.has_due_dates:
            return any(order.late for order in self._content.dated_orders)
        return self._content.makespan > late_after(self._problem)

    def _is_fragile(self, risk: Risk) -> bool:
        """A plan that pays late fees is judged by the orders that it means to keep."""
        if not self._late:
            return risk.chance < _FAIRLY_SURE
        book, share = self._content.dated_orders, risk.on_time_share
        kept = sum(not order.late for order in book)
        return share is not None and share * len(book) < _FAIRLY_SURE * kept

    def _ways_out(self) -> str:
        if self._plan.status == "infeasible":
            return tr("Later dates, less work, or more machines, shifts or suppliers on offer.")
        return tr("A longer search may find a plan. Failing that: later dates, or more on offer.")

    def _without(self) -> list[str]:
        case = self._case
        if not self._acquires or self._plan.objective != "cost":
            return []
        if case is None or case.nothing.plan is None:
            return [tr("This was not worked out, so no saving is claimed.")]
        nothing = case.nothing
        if nothing.stranded:
            stations = ", ".join(nothing.stranded)
            lead = tr(
                "The work cannot be done: we have no machine for {stations}.", stations=stations
            )
            return [lead, tr("So there is no cost to compare with, and no saving is claimed.")]
        if case.nothing.plan.status == "infeasible":
            lead = tr("It is proven that the dates cannot be kept.")
        elif case.rough:
            return [tr("The search was too short to say, so no saving is claimed.")]
        elif self._gain:
            return self._against(nothing, self._gain)
        else:
            lead = tr("No way to keep the dates was found, though one may exist.")
        no_price = tr("Missing a firm date has no price, so no saving or payback is claimed.")
        return [f"{lead} {self._late_without(nothing)}".strip(), no_price]

    def _late_without(self, nothing: Option) -> str:
        if not nothing.late:
            return ""
        worst = nothing.late[0]
        return tr(
            "Late in the best schedule found: {some} of {all} orders. The worst is {late}: {job}.",
            some=number(len(nothing.late)),
            all=number(nothing.orders),
            late=standing_text(self._problem, worst.lateness, True),
            job=worst.job,
        )

    def _against(self, nothing: Option, gain: Gain) -> list[str]:
        assert nothing.money is not None
        sums = {"total": self._sum(nothing.money.total), "gap": self._sum(abs(gain.npv))}
        if has_terms(self._problem):
            sums["total"] = tr("{amount} (present value)", amount=sums["total"])
        cost = tr("It would cost {total}, which is {gap} more than this plan.", **sums)
        if gain.npv <= 0:
            cost = tr("It would cost {total}, which is no more than this plan.", **sums)
        paid = (
            (nothing.money.shifts, tr("extra shifts")),
            (nothing.money.suppliers, tr("suppliers")),
            (nothing.money.fees, tr("late fees")),
        )
        said = [cost]
        if names := [name for sum_, name in paid if sum_]:
            said.append(tr("We would pay for: {things}.", things=", ".join(names)))
        said.append(self._late_without(nothing))
        saving = []
        if has_terms(self._problem) and gain.yearly_saving > 0:
            yearly = self._sum(gain.yearly_saving)
            saving.append(tr("Against that, this plan saves {sum} each year.", sum=yearly))
        if gain.npv > 0 and gain.npv_at_least != gain.npv:
            saving.append(
                tr("A cheaper way to buy nothing may exist, which would shrink the saving.")
            )
            if gain.npv_at_least and gain.npv_at_least > 0:
                least = case_words.amount(gain.npv_at_least, self._problem.currency, ROUND_FLOOR)
                saving.append(tr("It is proven to be at least {sum} in all.", sum=least))
            else:
                saving.append(tr("It is not proven that any would be left."))
        return [" ".join(filter(None, said)), " ".join(saving)]

    def _other_demands(self) -> list[str]:
        """Only the verdicts that speak against the plan."""
        case = self._case
        if not (case and self._acquires) or case.rough or case.plan.value != self._plan.value:
            return []
        said = []
        for trial in case.trials:
            sign = "+" if trial.demand > 1 else "−"
            change = {"change": sign + number(abs(trial.demand - 1) * 100)}
            if trial.verdict == "loses":
                said.append(tr("At {change}%, buying nothing was found to be cheaper.", **change))
            elif trial.verdict in ("impossible", "none_found"):
                said.append(
                    tr(
                        "At {change}%, no way was found for these machines to keep the dates.",
                        **change,
                    )
                )
        return [" ".join(said)] if said else []

    def _on_time(self) -> list[str]:
        planned, risk = answer.finish_sentence(self._problem, self._plan), self._risk
        if risk is None:
            unknown = tr("How likely that is has not been worked out.")
            return [planned, unknown if self._problem.has_dates else ""]
        said = [
            tr(
                "If each operation's time varies by about {spread} and nothing is replanned, "
                "every date is kept in {chance} of {replays} simulated runs.",
                spread=self._spread(risk),
                chance=risk_words.percent(risk.chance),
                replays=number(risk.replays),
            )
        ]
        if risk.on_time_share is not None:
            share = risk_words.percent(risk.on_time_share)
            said.append(tr("On average, {share} of the orders are on time.", share=share))
        else:
            finish = risk_words.finish_text(self._problem, risk.quantiles[95])
            said.append(tr("In 95% of them the work ends by {finish}.", finish=finish))
        return [planned, " ".join(said)]

    def _spread(self, risk: Risk) -> str:
        """Stations may have their own."""
        shares = {risk.variation.at(station) for station in self._problem.stations}
        low, high = (number(pick(shares, default=0)) for pick in (min, max))
        return tr("{percent}%", percent=low if low == high else f"{low}–{high}")

    def _hours(self) -> str:
        calendar = self._problem.calendar
        if calendar is None:
            return tr("No calendar was given: all times are working time.")
        start, week = day(calendar.start), week_text(calendar.shifts)
        said = [tr("From {start}, the shop works {shifts}.", start=start, shifts=week)]
        for name in dict.fromkeys(load.pattern for load in self._content.loads if load.pattern):
            week = week_text(calendar.patterns[name])
            said.append(tr('"{pattern}" is {shifts}.', pattern=name, shifts=week))
        return " ".join(said)

    def _deliveries(self) -> str:
        """A machine that is signed for today is seldom on the floor when work starts."""
        if all(each.machine.delivery for each in capacity.purchases(self._content.loads)):
            return ""
        if any(each.machine.delivery for each in capacity.purchases(self._content.loads)):
            return tr("New machines with no delivery date must be here when work starts.")
        return tr("New machines must be here when work starts: no delivery time is counted.")

    def _efficiency(self) -> str:
        problem = self._problem
        machines = [load.machine for load in self._content.loads] or problem.machines
        shares = {problem.efficiency_of(machine) for machine in machines if not machine.outside}
        low, high = (number(pick(shares, default=HUNDRED)) for pick in (min, max))
        return tr("Efficiency: {percent}%.", percent=low if low == high else f"{low}–{high}")

    def _data(self) -> str:
        problem = self._problem
        owned = sum(machine.owned for machine in problem.machines if not machine.outside)
        counts = (
            trn("{n} job", "{n} jobs", len(problem.jobs)),
            trn("{n} operation", "{n} operations", problem.operation_count),
            trn("{n} machine owned", "{n} machines owned", owned),
        )
        return tr("Data: {counts}.", counts=", ".join(counts))

    def _sum(self, amount: Decimal) -> str:
        return case_words.amount(amount, self._problem.currency)


def _some_of(some: int, whole: int) -> str:
    return tr("{some} of {all}", some=number(some), all=number(whole))
