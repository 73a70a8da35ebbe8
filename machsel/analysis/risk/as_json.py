"""The risk as `machsel risk --json` prints it."""

from decimal import Decimal
from typing import Any

from machsel.analysis.risk.result import Risk
from machsel.files.plan_file import plan_to_json
from machsel.model.plan import Plan
from machsel.model.problem import Problem


def risk_to_json(problem: Problem, plan: Plan, risk: Risk | None) -> dict[str, Any]:
    """With no plan to replay there are no figures, and the plan gives the reason."""
    result: dict[str, Any] = {"format": "machsel-risk", "version": 1, "deadline": problem.deadline}
    if problem.on_clock:
        result["axis"] = "clock"
    if risk:
        stations = {name: _exact(share) for name, share in risk.variation.stations.items()}
        result |= {
            "distribution": "gamma",
            "variation": {"shop": _exact(risk.variation.shop), "stations": stations},
            "seed": risk.seed,
            **_figures(risk),
            "sentences": list(risk.sentences),
            "assumptions": list(risk.assumptions),
        }
    if offer := risk and risk.offer:
        result["offer"] = {
            "confidence": _exact(offer.confidence),
            "met": offer.met,
            "needs_time": offer.needs_time,
            **_figures(offer.risk),
            "sentences": list(offer.sentences),
            "plan": plan_to_json(offer.plan, problem),
        }
    return result | {"plan": plan_to_json(plan, problem)}


def _figures(risk: Risk) -> dict[str, Any]:
    figures: dict[str, Any] = {
        "replays": risk.replays,
        "chance": _exact(risk.chance),
        "interval": [_exact(end) for end in risk.interval],
        "planned": risk.planned,
        "quantiles": {str(percent): time for percent, time in risk.quantiles.items()},
        "histogram": [bar._asdict() for bar in risk.histogram],
        "critical": [
            {"station": name, "leading": _exact(leading), "on_path": _exact(on_path)}
            for name, leading, on_path in risk.critical
        ],
    }
    if risk.on_time_share is not None:
        figures["on_time_share"] = _exact(risk.on_time_share)
        figures["often_late"] = [{"job": job, "late": _exact(n)} for job, n in risk.often_late]
    return figures


def _exact(value: float) -> Decimal:
    return Decimal(str(round(value, 6)))
