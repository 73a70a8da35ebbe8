"""The risk in plain sentences."""

import math
from collections import Counter
from decimal import Decimal

from machsel.analysis.dates import deadline_text, end_text
from machsel.analysis.differences import Unbought, machines_text, taken
from machsel.analysis.orders import standing_text
from machsel.analysis.risk.result import Offer, Risk, planned_finish
from machsel.analysis.worth import worth
from machsel.model.exact import EXACT, ZERO
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.text import number, time_span, tr, trn

MOST_MODELS_NAMED = 6
MOST_ORDERS_NAMED = 5


def percent(share: float) -> str:
    """Rounded down, so that a chance never reads as a target that it missed."""
    if 0 < share < 0.001:
        return tr("under {percent}%", percent=number(0.1))
    return tr("{percent}%", percent=number(Decimal(math.floor(share * 1000 + 1e-9)) / 10))


def finish_text(problem: Problem, finish: Decimal) -> str:
    if problem.has_due_dates:
        return time_span(finish, problem.time_unit, day=problem.working_day)
    return end_text(problem, finish)


def histogram_title(problem: Problem) -> str:
    if problem.has_due_dates:
        return tr("Replays by their worst lateness")
    return tr("Replays by their finish")


def verdict(risk: Risk) -> str:
    """The risk in one sentence."""
    chance = percent(risk.chance)
    if risk.on_time_share is None:
        return tr("When times vary, the plan is on time in {chance} of cases.", chance=chance)
    return tr(
        "When times vary, {share} of the orders are on time, and all of them in {chance} of cases.",
        chance=chance,
        share=percent(risk.on_time_share),
    )


def findings(problem: Problem, risk: Risk) -> tuple[str, ...]:
    """The chance, its sampling error, the finishes, and the critical station if there is one."""
    sentences = (_on_due_dates if problem.has_due_dates else _on_deadline)(problem, risk)
    sentences += [
        tr(
            "{station} is most often critical: it holds the largest part of the critical path "
            "in {share} of the replays.",
            station=each.station,
            share=percent(each.leading),
        )
        for each in risk.critical[:1]
    ]
    return tuple(sentences)


def _on_deadline(problem: Problem, risk: Risk) -> list[str]:
    return [
        tr(
            "The plan meets the deadline of {deadline} in {chance} of {replays} replays.",
            deadline=deadline_text(problem),
            chance=percent(risk.chance),
            replays=number(risk.replays),
        ),
        sampling_error(risk),
        tr(
            "The planned finish is {planned}. Half of the replays end by {half}, "
            "80% by {most} and 95% by {nearly_all}.",
            **_finishes(problem, risk),
        ),
    ]


def _on_due_dates(problem: Problem, risk: Risk) -> list[str]:
    sentences = [
        tr(
            "The plan keeps all dates in {chance} of {replays} replays.",
            chance=percent(risk.chance),
            replays=number(risk.replays),
        ),
        sampling_error(risk),
        _share_on_time(risk.on_time_share or 0),
        tr(
            "The tightest order, as planned: {planned}. At worst: {half} in half of the replays, "
            "{most} in 80% and {nearly_all} in 95%.",
            **_finishes(problem, risk),
        ),
    ]
    if late := risk.often_late[:MOST_ORDERS_NAMED]:
        named = "; ".join(f"{job} ({percent(share)})" for job, share in late)
        sentences.append(tr("Most often late: {orders}.", orders=named))
    return sentences


def _share_on_time(share: float) -> str:
    return tr("On average, {share} of the orders are on time.", share=percent(share))


def _finishes(problem: Problem, risk: Risk) -> dict[str, str]:
    times = risk.quantiles
    named = {"planned": risk.planned, "half": times[50], "most": times[80], "nearly_all": times[95]}
    say = standing_text if problem.has_due_dates else finish_text
    return {name: say(problem, time) for name, time in named.items()}


def sampling_error(risk: Risk) -> str:
    low, high = risk.interval
    return tr(
        "Allowing for sampling error, the chance is from {low}% to {high}% (a 95% interval).",
        low=number(Decimal(math.floor(low * 1000)) / 10),
        high=number(Decimal(math.ceil(high * 1000)) / 10),
    )


def assumptions(problem: Problem, risk: Risk) -> tuple[str, ...]:
    spreads = [tr("{percent}%", percent=number(risk.variation.shop))] + [
        tr("{percent}% at {station}", percent=number(share), station=name)
        for name, share in risk.variation.stations.items()
    ]
    sentences = [
        tr(
            "Each operation's time is drawn on its own from a gamma distribution whose mean is "
            "the planned time, with a standard deviation of {spread}.",
            spread="; ".join(spreads),
        ),
        tr(
            "Every machine keeps its order of work. Breakdowns, scrap, late material, times that "
            "are all too low and replanning on the day are ignored."
        ),
    ]
    if problem.changeovers or any(step.wait for job in problem.jobs for step in job.operations):
        sentences.append(tr("Waits and changeovers take their planned time."))
    if problem.on_clock:
        sentences.append(tr("Work that overruns its shift goes on when its machine next opens."))
    if any(machine.lead_time for machine in problem.machines):
        sentences.append(tr("A supplier's lead time varies with its operation."))
    return tuple(sentences)


def offer_sentences(problem: Problem, given: Plan, offer: Offer) -> tuple[str, ...]:
    values = {
        "confidence": number(offer.confidence),
        "cost": worth(problem, offer.plan.value or ZERO),
        "chance": percent(offer.risk.chance),
        "replays": number(offer.risk.replays),
    }
    same = not offer.differs_from(given)
    if offer.needs_time:
        lead = tr(
            "The search needs more time to find a plan that is {confidence}% sure at a sensible "
            "cost: give it a longer time limit. The nearest so far costs {cost} and is on time in "
            "{chance} of {replays} fresh replays.",
            **values,
        )
    elif not offer.met:
        lead = tr(
            "No plan was found that is {confidence}% sure, though one may exist. The nearest "
            "costs {cost} and is on time in {chance} of {replays} fresh replays.",
            **values,
        )
    elif same:
        lead = tr(
            "This plan is {confidence}% sure already, and no cheaper one was found that is: "
            "it is on time in {chance} of {replays} fresh replays.",
            **values,
        )
    else:
        lead = tr(
            "The cheapest plan found that is {confidence}% sure costs {cost}: "
            "it is on time in {chance} of {replays} fresh replays.",
            **values,
        )
    sentences = [lead, sampling_error(offer.risk)]
    if (share := offer.risk.on_time_share) is not None:
        sentences.append(_share_on_time(share))
    if not same:
        sentences += _changes(problem, given, offer.plan)
    if offer.met and offer.plan.status == "optimal":
        sentences.append(tr("Proven cheapest: no plan costs less."))
    elif offer.met:
        sentences.append(tr("A cheaper plan that is as sure may exist."))
    return tuple(sentences)


def _changes(problem: Problem, given: Plan, offered: Plan) -> list[str]:
    before, after = taken(problem, given), taken(problem, offered)
    sentences = []
    if before == after:
        sentences.append(tr("It takes the same capacity, and orders the work differently."))
    if added := after - before:
        sentences.append(tr("It adds {machines}.", machines=_listed(added)))
    if dropped := before - after:
        sentences.append(tr("It drops {machines}.", machines=_listed(dropped)))
    if given.cost and offered.cost:
        extra = EXACT.subtract(offered.cost.total, given.cost.total)
        amount = worth(problem, extra.copy_abs())
        if extra > 0:
            sentences.append(tr("That costs {amount} more.", amount=amount))
        elif extra < 0:
            sentences.append(tr("That costs {amount} less.", amount=amount))
    planned = planned_finish(problem, offered)
    if problem.has_due_dates and planned < 0:
        spare = finish_text(problem, planned.copy_abs())
        return [*sentences, tr("As planned, its tightest order has {time} to spare.", time=spare)]
    finish = finish_text(problem, planned)
    if problem.has_due_dates:
        return [*sentences, tr("As planned, its worst lateness is {time}.", time=finish)]
    return [*sentences, tr("Its planned finish is {finish}.", finish=finish)]


def _listed(items: Counter[str | Unbought]) -> str:
    if len(items) > MOST_MODELS_NAMED and all(isinstance(item, str) for item in items):
        return trn("{n} machine", "{n} machines", items.total())
    return machines_text(items)
