"""Works out what a report still lacks, so that all its pages speak of one plan."""

import math
import threading
import time
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from machsel.analysis.case.result import Case
from machsel.analysis.risk.assessment import assess
from machsel.analysis.risk.variation import Variation
from machsel.analysis.why.result import Explanation
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf, with_bound
from machsel.solver.settings import Settings

USUAL_VARIATION = 10
# Shares of the time, in the order of work. The case is first, as it may find a cheaper plan.
_SHARES = {"case": 12, "risk": 1, "why": 6, "curve": 12}
# A search that cannot have this long would only overrun the limit. A few replays always fit.
_LEAST_SECONDS, _LEAST_SECONDS_PER_OPERATION = 0.02, 1e-4
# Two short searches seldom end on the very same sum.
_AGREEMENT = Decimal("0.95")


@dataclass(frozen=True, slots=True)
class Dossier:
    """`findings` are by the analysis's name. All but the curve are about `plan`."""

    plan: Plan
    findings: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class DossierProgress:
    """`analysis` has just begun."""

    elapsed: float
    analysis: str


def grounds_for(problem: Problem, plan: Plan) -> list[str]:
    """The analyses that a request to buy rests on, as far as this plan can have them."""
    if not (plan.found and plan.schedule and problem.has_dates):
        return []
    return ["case", "risk", "why"] if plan.objective == "cost" else ["risk"]


def lacking(dossier: Dossier, wanted: Collection[str]) -> list[str]:
    """Also those that were cut too short to say anything."""

    def will_do(key: str, result: Any) -> bool:
        if key == "case":
            return not result.rough and result.nothing.plan is not None
        if key == "why" and result.purchases:
            return any(each.without.outcome != "untried" for each in result.purchases)
        return True

    known = {key for key, result in dossier.findings.items() if will_do(key, result)}
    return [key for key in _SHARES if key in wanted and key not in known]


def complete(
    problem: Problem,
    dossier: Dossier,
    wanted: Collection[str],
    settings: Settings,
    on_progress: Callable[[DossierProgress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
    *,
    variation: Variation | None = None,
    keep_plan: bool = False,
    own_limits: Mapping[str, Settings] | None = None,
) -> Dossier:
    """The analyses share the time limit, but for those with `own_limits`. Stop leaves the rest out.

    If the case finds a cheaper plan, the dossier turns to that one, unless told to `keep_plan`.
    """
    from machsel.analysis.case.weigh import weigh
    from machsel.analysis.why.explain import explain
    from machsel.solver.curve.trace import trace_curve

    began, left = time.monotonic(), settings.seconds
    stop, shelf, own_limits = stop or threading.Event(), shelf or Shelf(), own_limits or {}
    least = _LEAST_SECONDS + _LEAST_SECONDS_PER_OPERATION * problem.operation_count
    plan, findings, tried = dossier.plan, dict(dossier.findings), set()
    variation = variation or Variation(USUAL_VARIATION)
    while not stop.is_set() and (
        to_do := [key for key in lacking(Dossier(plan, findings), wanted) if key not in tried]
    ):
        key, since = to_do[0], time.monotonic()
        tried.add(key)
        limit = own_limits.get(key, settings)
        if key not in own_limits and math.isfinite(left):
            if left < least and key != "risk":
                continue
            shares = sum(_SHARES[each] for each in to_do if each not in own_limits)
            limit = replace(settings, time_limit=max(least, left * _SHARES[key] / shares))
        if on_progress:
            on_progress(DossierProgress(since - began, key))
        if key == "case":
            case = weigh(problem, limit, stop=stop, shelf=shelf, plan=plan)
            if case.plan.schedule != plan.schedule and not keep_plan:
                findings = {name: each for name, each in findings.items() if name == "curve"}
                plan = case.plan
            findings[key] = case
        elif key == "risk":
            findings[key] = assess(problem, plan, variation, limit, stop=stop)
        elif key == "why":
            findings[key] = explain(problem, plan, limit, stop=stop, shelf=shelf)
        else:
            findings[key] = trace_curve(problem, limit, stop=stop, shelf=shelf)
        if key not in own_limits:
            left -= time.monotonic() - since
    return in_agreement(Dossier(plan, findings))


def in_agreement(dossier: Dossier) -> Dossier:
    """The plan and its case get the higher of their two bounds, so both claim the same."""
    case: Case | None = dossier.findings.get("case")
    if case is None or dossier.plan.objective != "cost":
        return dossier
    plan = with_bound(dossier.plan, case.plan.lower_bound)
    ours = replace(case.recommended, plan=with_bound(case.plan, plan.lower_bound))
    nothing, why = case.nothing, dossier.findings.get("why")
    if why and _flatters(case, plan, why):
        nothing = replace(nothing, rough=True)
    case = replace(case, options=(ours, nothing, *case.options[2:]))
    return Dossier(plan, {**dossier.findings, "case": case})


def _flatters(case: Case, plan: Plan, why: Explanation) -> bool:
    """Whether Why, without the one new unit, bought nothing for much less than the case did."""
    new = [each for each in why.purchases if each.kind in ("purchase", "lease")]
    if sum(each.count for each in new) != 1 or plan.value is None:
        return False
    without, baseline = new[0].without, case.nothing.money
    if without.outcome not in ("no_saving", "cheaper") or without.saving is None:
        return False
    return baseline is None or (baseline.total - plan.value) * _AGREEMENT > -without.saving
