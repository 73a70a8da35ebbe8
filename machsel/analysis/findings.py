"""The result of the curve, Why, Risk or the case, with what it was made from."""

from dataclasses import dataclass
from typing import Any

from machsel.model.plan import Plan
from machsel.model.problem import Problem


@dataclass(frozen=True, slots=True, eq=False)
class Finding:
    """`plan` is None if the analysis needs none."""

    problem: Problem
    plan: Plan | None
    result: Any
