"""What the replays showed. Chances and shares run from 0 to 1; times are working time."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from machsel.analysis.risk.variation import Variation
from machsel.model.plan import Plan


class Bar(NamedTuple):
    """The replays that ended after `start` and by `end`. The deadline never cuts a bar."""

    start: Decimal
    end: Decimal
    replays: int


class CriticalStation(NamedTuple):
    """How often a station held the largest part of the critical path, and how often any part."""

    station: str
    leading: float
    on_path: float


@dataclass(frozen=True, slots=True)
class Risk:
    """`interval` is the 95% confidence interval of `chance`.

    `quantiles` maps 50, 80 and 95 to the time by which that percentage of the replays had ended.
    `sentences` say the result in words, and `assumptions` what it rests on.
    """

    variation: Variation
    replays: int
    seed: int
    chance: float
    interval: tuple[float, float]
    planned: Decimal
    quantiles: Mapping[int, Decimal]
    histogram: tuple[Bar, ...] = field(repr=False)
    critical: tuple[CriticalStation, ...]
    sentences: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    offer: "Offer | None" = None


@dataclass(frozen=True, slots=True)
class Offer:
    """The cheapest plan found for `confidence` (in percent), or failing that the safest found.

    `risk` comes from replays that played no part in choosing the plan, and `met` says whether
    they reached the confidence.
    """

    confidence: float
    met: bool
    plan: Plan
    risk: Risk
    sentences: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RiskProgress:
    """`risk` is that of the given plan, once known; the search for a safer one follows it."""

    elapsed: float
    replays: int
    risk: Risk | None = None
