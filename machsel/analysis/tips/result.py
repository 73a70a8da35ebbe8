"""What the search for tips gives. Importing it does not load the solver."""

from dataclasses import dataclass
from typing import Literal

from machsel.analysis.tips.easing import Easing
from machsel.model.plan import Plan

# The analysis that says more, by its command's name.
Topic = Literal["risk", "case", "why"]


@dataclass(frozen=True, slots=True)
class Tip:
    """`action` names what to do: make the `easing` and solve, or turn to the `topic`."""

    sentence: str
    action: str
    easing: Easing | None = None
    topic: Topic | None = None


@dataclass(frozen=True, slots=True)
class Tips:
    """The most valuable first. `plan` is the given one, unless a better one turned up."""

    plan: Plan
    tips: tuple[Tip, ...]
