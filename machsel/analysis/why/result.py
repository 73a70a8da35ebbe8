"""What an explanation holds. Importing it does not load the solver."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from machsel.model.plan import Plan

# no_machine  some operation could not be done at all
# cheaper     a checked plan costs less in total; it is late only if a penalty allows that
# no_saving   a schedule is on time, but none found costs less in total
# late        every schedule found is late, and none is a cheaper plan
# untried     the search ended before this trial's turn
Outcome = Literal["no_machine", "cheaper", "no_saving", "late", "untried"]
# With due dates, only the hard dates count as late here; the others count by their fees.
# What proves that the trial's machines cannot meet the deadline.
Proof = Literal["no_machine", "workload", "search", "lower_bound"]
Kind = Literal["purchase", "lease", "supplier", "shifts"]


@dataclass(frozen=True, slots=True)
class Alternative:
    """One unit fewer, or a unit of `replacement` in its place, with the rest unchanged.

    For a shift option, one unit goes back to its own shifts, or takes the pattern `replacement`.

    `finish` and `saving` belong to the best schedule found. The saving is net of running costs
    and the penalty, and below zero for a loss. No schedule can end before `finish_bound`.

    With due dates, `lateness` is that schedule's worst, and `late_orders` come latest first.
    `lateness_bound` takes the place of `finish_bound`, unless there are fees.
    """

    replacement: str | None
    outcome: Outcome
    proof: Proof | None = None
    finish: Decimal | None = None
    saving: Decimal | None = None
    finish_bound: Decimal | None = None
    stranded: tuple[str, int] | None = None
    plan: Plan | None = field(default=None, repr=False)
    verdict: str = ""
    sentences: tuple[str, ...] = ()
    lateness: Decimal | None = None
    lateness_bound: Decimal | None = None
    late_orders: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class PurchaseReason:
    """One thing that the plan pays for, on `count` units of one model that work one `pattern`.

    `price` is for one, as it is paid: once, or for `shifts` with each order book. `busy` is for
    all, and `load` is its share of their open time, or 0 for a supplier. `brief` says in one
    sentence what happens without it. `owned` is for `shifts`, and `charge` for a supplier: what
    its `operations` cost in one order book.
    """

    machine: str
    station: str
    count: int
    price: Decimal
    busy: Decimal
    load: float
    summary: str
    without: Alternative
    cheaper: Alternative | None
    kind: Kind = "purchase"
    pattern: str = ""
    owned: bool = False
    operations: int = 0
    charge: Decimal = Decimal(0)
    brief: str = ""

    @property
    def alternatives(self) -> tuple[Alternative, ...]:
        return (self.without, self.cheaper) if self.cheaper else (self.without,)

    @property
    def sentences(self) -> tuple[str, ...]:
        return (self.summary, *(line for each in self.alternatives for line in each.sentences))


@dataclass(frozen=True, slots=True)
class StationReason:
    """`slack`: how much later than planned any one operation may end, with every order kept.

    `finish_bound`: the station's machines cannot let the work end sooner, in any order. `load`
    and `idle` count the open time of the `units` that get work, up to the plan's finish. If those
    work at the stations `shared_with` too, `own_load` is the part of `load` that is this one's.
    `sent_out` operations go to suppliers, which are no units.

    With due dates, `lateness_bound` bounds the worst lateness likewise and names the bottleneck.
    `slack` is None if no date depends on the station.
    """

    station: str
    units: int
    load: float
    idle: Decimal
    slack: Decimal | None
    finish_bound: Decimal
    bottleneck: bool
    sentences: tuple[str, ...] = ()
    lateness_bound: Decimal | None = None
    shared_with: tuple[str, ...] = ()
    own_load: float | None = None
    sent_out: int = 0


@dataclass(frozen=True, slots=True)
class Explanation:
    """`better` is the cheapest checked plan known, if it beats the one explained."""

    summary: tuple[str, ...]
    purchases: tuple[PurchaseReason, ...]
    stations: tuple[StationReason, ...]
    definitions: tuple[str, ...]
    better: Plan | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True)
class WhyProgress:
    """`share` of the limit is used, from 0 to 1, and `settled` of the `trials` need no more."""

    elapsed: float
    share: float
    settled: int
    trials: int
