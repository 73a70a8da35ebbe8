"""The way in: explains what a plan pays for, and its stations, within one limit."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from decimal import localcontext

import numpy as np

from machsel.analysis.capacity import stations_text
from machsel.analysis.why.fleets import Item, Trial, items_of, trials_of
from machsel.analysis.why.result import (
    Alternative,
    Explanation,
    Outcome,
    PurchaseReason,
    WhyProgress,
)
from machsel.analysis.why.search import Search
from machsel.analysis.why.stations import last_tick, measure_stations, open_ticks
from machsel.analysis.why.words import Words, definitions, late_orders
from machsel.model.check import check_plan
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.curve.scale import Scale, scale_of
from machsel.solver.instance import Schedule
from machsel.solver.one_fleet import fleet_of
from machsel.solver.settings import Settings
from machsel.solver.watch import watch
from machsel.text import tr


def explain(
    problem: Problem,
    plan: Plan,
    settings: Settings | None = None,
    on_progress: Callable[[WhyProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> Explanation:
    """The plan's lower bound is believed, so it must come from a solve of this very problem.

    Raises InputError unless the plan is a valid plan for cost.
    """
    began = time.monotonic()
    settings = replace(settings or Settings(), method="auto", objective="cost")
    if faults := _faults(problem, plan):
        raise InputError(faults)
    converter = Converter(problem)
    instance, scale = converter.instance, scale_of(converter)
    schedule = converter.schedule(plan.schedule, plan.shift_options)
    fleet = fleet_of(instance, schedule)
    stations = measure_stations(converter, scale, schedule, fleet)

    trials = {item: trials_of(converter, fleet, item) for item in items_of(converter, schedule)}
    board = Board(instance, settings.seconds, settings.iterations, began)
    shelf = shelf or Shelf()
    claimed = converter.bound(max(plan.lower_bound or ZERO, shelf.bound(problem) or ZERO))
    every = [trial for group in trials.values() for trial in group]
    search = Search(converter, settings, board, schedule, every, claimed)
    if (known := shelf.best(problem)) and known.found:
        search.recall(converter.schedule(known.schedule, known.shift_options))

    def report() -> None:
        if on_progress:
            settled = sum(map(search.settled, every))
            on_progress(WhyProgress(board.elapsed, board.spent, settled, len(every)))

    if stop is None or not stop.is_set():
        watch(board, search.run, report, stop)

    words, purchases = Words(problem, plan, search.total <= search.lower_bound), []
    for item, group in trials.items():
        found = [_alternative(converter, scale, search, trial) for trial in group]
        purchases.append(words.reason(_reason(converter, schedule, item, *found)))
    offers = [each.plan for reason in purchases for each in reason.alternatives if each.plan]
    for offer in offers:
        shelf.add(problem, offer)
    best = shelf.best(problem)
    saves = best and best.value is not None and best.value < converter.money(search.total)
    return Explanation(
        summary=words.summary(purchases, stations),
        purchases=tuple(purchases),
        stations=tuple(map(words.station, stations)),
        definitions=definitions(problem),
        better=best if saves else None,
    )


def without_bound(plan: Plan) -> Plan:
    """For a plan from a file, whose bound may have been proven for another deadline or catalog."""
    return replace(plan, status="feasible", lower_bound=None) if plan.found else plan


def _faults(problem: Problem, plan: Plan) -> list[Fault]:
    if not problem.has_dates:
        cause = tr("a deadline or a due date is needed to explain a plan")
        return [Fault(tr("deadline"), cause, ("deadline",))]
    if not plan.found:
        return [Fault("", tr("there is no plan to explain"))]
    if plan.objective != "cost":
        return [Fault("", tr("this plan ignores prices; solve for cost to have it explained"))]
    return check_plan(problem, plan)


def _reason(
    converter: Converter,
    schedule: Schedule,
    item: Item,
    without: Alternative,
    cheaper: Alternative | None = None,
) -> PurchaseReason:
    """Without its sentences."""
    instance, offer, count = converter.instance, converter.offers[item.model], len(item.units)
    machine, model = offer.machine, instance.models[item.model]
    own = (schedule.model == item.model) & np.isin(schedule.unit, item.units)
    times = (schedule.length[own] - model.lead_time).tolist()
    room = count * open_ticks(instance, model, last_tick(instance, schedule))
    curve = machine.running_cost if item.kind == "supplier" else None
    with localcontext(EXACT):
        charge = sum((curve(converter.time(time)) for time in times), ZERO) if curve else ZERO
    return PurchaseReason(
        machine=machine.name,
        station=stations_text(machine),
        count=count,
        price=machine.shift_options[offer.option] if item.kind == "shifts" else machine.cost,
        busy=converter.time(sum(times)),
        load=0.0 if machine.outside else sum(times) / max(1, room),
        summary="",
        without=without,
        cheaper=cheaper,
        kind=item.kind,
        pattern=offer.option,
        owned=offer.first + item.units[0] < machine.owned,
        operations=len(times),
        charge=plain(charge),
    )


def _alternative(converter: Converter, scale: Scale, search: Search, trial: Trial) -> Alternative:
    replacement, proof = trial.replacement, search.proof(trial)
    if trial.stranded is not None:
        stranded = converter.steps[trial.stranded]
        return Alternative(replacement, "no_machine", proof, stranded=stranded)
    if trial.best is None:
        return Alternative(replacement, "untried", proof)
    plan = trial.plan
    outcome: Outcome = "no_saving" if search.on_time(trial) else "late"
    if plan:
        outcome, bound = "cheaper", search.lower_bound
        status = "optimal" if trial.cost == bound else plan.status
        plan = replace(plan, lower_bound=converter.money(bound), status=status)
    found = Alternative(
        replacement,
        outcome,
        proof,
        finish=converter.time(last_tick(converter.instance, trial.best)),
        saving=converter.money(search.total - trial.cost),
        plan=plan,
    )
    # With fees, the bound is for the hard dates alone.
    known = None if converter.instance.fees else trial.bound
    soonest = None if known is None else scale.soonest_finish(scale.least_mark(known))
    if not converter.has_due_dates:
        return replace(found, finish_bound=soonest)
    return replace(
        found,
        lateness=scale.finish(trial.best),
        lateness_bound=soonest,
        late_orders=late_orders(converter.problem, converter.rows(trial.best)),
    )
