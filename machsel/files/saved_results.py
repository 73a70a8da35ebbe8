"""What each result of Decide needs to be saved: to be thinned, checked, and worded afresh."""

from dataclasses import replace
from typing import Any

from machsel.analysis.case.result import Case
from machsel.analysis.case.ways import plans_of
from machsel.analysis.findings import Finding
from machsel.analysis.price_of_time import count_in_time, step_of
from machsel.analysis.risk import words as risk_words
from machsel.analysis.risk.result import Risk
from machsel.analysis.why.result import Explanation
from machsel.analysis.why.words import Words, definitions
from machsel.model.easier import by_finish
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Entry
from machsel.text import tr

# Each row is checked on opening, which takes about two seconds for this many.
CURVE_ROWS = 200_000


def kind_of(key: str) -> Any:
    if key == "curve":
        from machsel.solver.curve.trace import Curve

        return Curve
    return {"why": Explanation, "risk": Risk, "case": Case}[key]


def thinned(key: str, finding: Finding) -> Any:
    """A long curve keeps its ends, its answer to the dates, and points evenly between."""
    result, problem = finding.result, finding.problem
    most = max(2, CURVE_ROWS // max(1, problem.operation_count))
    if key != "curve" or len(points := result.points) <= most:
        return result
    in_time = count_in_time(problem, points)
    kept = {max(0, in_time - 1), *(k * (len(points) - 1) // (most - 1) for k in range(most))}
    if len(kept) == len(points):
        return result
    return replace(result, points=tuple(points[k] for k in sorted(kept)), complete=False)


def entries(key: str, finding: Finding) -> list[Entry]:
    """Every plan of the finding, with the problem that its claims are for."""
    problem, result = finding.problem, finding.result
    if key == "curve":
        return [
            Entry(by_finish(problem, step_of(point)[0]), replace(point, lateness=None))
            for point in result.points
        ]
    if key == "case":
        return [Entry(*each) for each in plans_of(problem, result)]
    if key == "why":
        plans = [each.plan for reason in result.purchases for each in reason.alternatives]
    else:
        plans = [result.offer and result.offer.plan]
    return [Entry(problem, plan, kept=key == "risk") for plan in (finding.plan, *plans) if plan]


def reworded(key: str, problem: Problem, plan: Plan | None, result: Any) -> Any:
    """In the present language, and with its way of writing numbers."""
    if plan is None or key == "case":
        return result
    return (_reworded_why if key == "why" else _reworded_risk)(problem, plan, result)


def _reworded_why(problem: Problem, plan: Plan, found: Explanation) -> Explanation:
    # The trials may have proven more than the plan itself claims.
    proven = tr("Proven: no plan costs less, whatever is bought.") in found.summary
    words = Words(problem, plan, proven or plan.status == "optimal")
    purchases = list(map(words.reason, found.purchases))
    return replace(
        found,
        summary=words.summary(purchases, list(found.stations)),
        purchases=tuple(purchases),
        stations=tuple(map(words.station, found.stations)),
        definitions=definitions(problem),
    )


def _reworded_risk(problem: Problem, plan: Plan, risk: Risk) -> Risk:
    if offer := risk.offer:
        sentences = risk_words.offer_sentences(problem, plan, offer)
        offer = replace(offer, risk=_reworded_risk(problem, plan, offer.risk), sentences=sentences)
    fresh = risk_words.findings(problem, risk)
    return replace(
        risk,
        sentences=(*fresh, *risk.sentences[len(fresh) :]),
        assumptions=risk_words.assumptions(problem, risk),
        offer=offer,
    )
