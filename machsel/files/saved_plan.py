"""The plan that a project file keeps under "plan", and how far it can still be believed."""

import hashlib
import json
from dataclasses import dataclass, replace
from decimal import localcontext
from fractions import Fraction
from typing import Any

from machsel.editing.edits import value_at
from machsel.files.plan_file import plan_from_json, plan_to_json
from machsel.files.project import to_document
from machsel.model.check import check_plan
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.faults import Fault, InputError
from machsel.model.plan import Assignment, Objective, Plan
from machsel.model.pricing import priced
from machsel.model.problem import Problem
from machsel.text import tr

KEY = "plan"


@dataclass(frozen=True, slots=True)
class Restored:
    """A plan that holds for the problem, or else the faults of the saved one.

    `doubted` says that the schedule holds, but its bound and any proof were set aside.
    `rows` are the schedule, whether it holds or not.
    """

    plan: Plan | None = None
    faults: tuple[Fault, ...] = ()
    doubted: bool = False
    rows: tuple[Assignment, ...] = ()


def store_plan(problem: Problem, plan: Plan) -> dict[str, Any]:
    """`problem` is the one that the plan was found for."""
    fingerprint = _fingerprint(problem, plan)
    return {"fingerprint": fingerprint, "proof": _proof_mark(fingerprint), **plan_to_json(plan)}


def was_found_for(problem: Problem, stored: object) -> bool:
    """InputError if the stored plan is malformed."""
    return bool(value_at(stored, ("fingerprint",)) == _fingerprint(problem, plan_from_json(stored)))


def restore_plan(problem: Problem, stored: object) -> Restored:
    """A schedule can be checked. A proof cannot, so it stands only for the very same problem."""
    try:
        plan = plan_from_json(stored)
    except InputError as error:
        return Restored(faults=error.faults)
    # The fingerprint does not cover these rows. The makespan objective checks all but the dates.
    attempt = Plan(
        "feasible", objective="makespan", schedule=plan.least_late, shift_options=plan.shift_options
    )
    if plan.least_late and check_plan(problem, attempt):
        plan = replace(plan, least_late=(), shift_options=plan.shift_options if plan.found else ())
    fingerprint = _fingerprint(problem, plan)
    same = value_at(stored, ("fingerprint",)) == fingerprint
    marked = value_at(stored, ("proof",)) == _proof_mark(fingerprint)
    claims = plan.status in ("optimal", "infeasible") or plan.lower_bound is not None
    doubted = claims and not (same and (marked or _first_proofs_hold(problem, plan.objective)))
    if not plan.found:
        if same and not doubted:
            return Restored(plan)
        cause = tr("the search found no plan, but that may no longer hold")
        return Restored(faults=(Fault("", cause, ("status",)),))
    if doubted:
        plan = replace(plan, status="feasible", lower_bound=None)
    if not same:
        plan = replace(plan, walk=())
    if faults := check_plan(problem, plan):
        return Restored(faults=tuple(faults), rows=plan.schedule)
    # The check lets a plan leave these out, or round its money.
    return Restored(priced(problem, plan), doubted=doubted, rows=plan.schedule)


def _fingerprint(problem: Problem, plan: Plan) -> str:
    """Of the problem and of what is claimed about it, so that neither can change unnoticed."""
    terms = to_document(replace(problem, name="", currency=""))
    rows = [*terms.pop("machines"), *terms.pop("jobs")]
    bound = None if plan.lower_bound is None else plain(plan.lower_bound)
    encode = json.JSONEncoder(sort_keys=True, default=str).encode
    digest = hashlib.sha256()
    for part in (terms, [plan.status, plan.objective, bound], *rows):
        digest.update(encode(part).encode())
    return digest.hexdigest()


def _proof_mark(fingerprint: str) -> str:
    """Tells our proofs from those of version 0.1.0, which wrote no mark."""
    return hashlib.sha256(f"2 {fingerprint}".encode()).hexdigest()[:16]


def _first_proofs_hold(problem: Problem, objective: Objective) -> bool:
    """Version 0.1.0 rounded releases up, and its CP-SAT model could overflow past 31 bits."""
    from machsel.solver.convert import Converter

    with localcontext(EXACT):
        if any(job.operations and job.release % problem.time_step for job in problem.jobs):
            return False
        converter = Converter(problem, objective)
        size, horizon = converter.instance.size, converter.instance.horizon
        longest = converter.time(horizon)
        dearest = problem.late_penalty(longest) if problem.late_penalty else ZERO
        for machine in problem.machines:
            running = machine.running_cost(longest) if machine.running_cost else ZERO
            dearest += min(machine.available, size) * (machine.cost + running)
    coins = Fraction(dearest) / converter.coin if objective == "cost" else 0
    return max(horizon * size, coins) < 2**31
