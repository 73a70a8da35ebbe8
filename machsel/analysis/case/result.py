"""What a case holds. It has figures and no sentences, so it reads in any language."""

from dataclasses import dataclass
from decimal import Decimal, localcontext
from typing import Literal

from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.plan import Plan

Way = Literal["recommended", "nothing", "buy", "lease"]
# How the choice fares at another demand:
#   best        it keeps the hard dates, and nothing cheaper was found
#   beaten      another choice is cheaper, but buying nothing is not
#   loses       buying nothing is cheaper
#   impossible  it is proven not to keep the hard dates
#   none_found  no plan that keeps them was found
#   untried     the time ran out, or Stop came
Verdict = Literal["best", "beaten", "loses", "impossible", "none_found", "untried"]


@dataclass(frozen=True, slots=True)
class Item:
    """`count` units that are bought, leased or put on the `pattern`, or one supplier."""

    kind: Literal["buy", "lease", "shift", "supplier"]
    machine: str
    count: int
    pattern: str = ""


@dataclass(frozen=True, slots=True)
class Money:
    """As paid: `outlay` at the start, `resale` back at the end, and the other parts each year.

    `total` is the present value of them all.
    """

    outlay: Decimal
    upkeep: Decimal
    running: Decimal
    suppliers: Decimal
    shifts: Decimal
    fees: Decimal
    resale: Decimal
    total: Decimal

    @property
    def yearly(self) -> Decimal:
        with localcontext(EXACT):
            return plain(self.upkeep + self.running + self.suppliers + self.shifts + self.fees)

    def paid(self, years: int) -> list[Decimal]:
        """At the start, and then in each year."""
        return [self.outlay, *[self.yearly] * (years - 1), EXACT.subtract(self.yearly, self.resale)]


@dataclass(frozen=True, slots=True)
class Late:
    """`lateness` is in the shop's working time. A `hard` date is one that no fee can buy off."""

    job: str
    lateness: Decimal
    hard: bool


@dataclass(frozen=True, slots=True)
class Option:
    """One way to get the capacity. `plan` is None if it was not tried.

    With no plan found there is no `money`, and the orders are those of the least late schedule.
    `stranded` are the stations with work that this way has no machine or supplier for.
    A `rough` one was searched so briefly that its plan may be far too dear.
    """

    way: Way
    plan: Plan | None = None
    money: Money | None = None
    items: tuple[Item, ...] = ()
    orders: int = 0
    late: tuple[Late, ...] = ()
    stranded: tuple[str, ...] = ()
    rough: bool = False

    @property
    def on_time(self) -> int | None:
        return self.orders - len(self.late) if self.orders else None

    @property
    def acquires(self) -> bool:
        return any(item.kind in ("buy", "lease") for item in self.items)


@dataclass(frozen=True, slots=True)
class Gain:
    """An option against buying nothing. `npv_at_least` holds whatever a longer search finds."""

    yearly_saving: Decimal
    payback_years: Decimal | None
    npv: Decimal
    npv_at_least: Decimal | None
    cash: tuple[Decimal, ...]


@dataclass(frozen=True, slots=True)
class Trial:
    """The recommended machines with every quantity times `demand`. Sums are present values.

    `total` pays for all those machines, needed or not. `baseline` is the total of buying nothing,
    and `cheapest` that of a free choice, which has the `instead` items.
    `proven` speaks of the verdict.
    """

    demand: Decimal
    verdict: Verdict
    total: Decimal | None = None
    baseline: Decimal | None = None
    cheapest: Decimal | None = None
    instead: tuple[Item, ...] = ()
    on_time: int | None = None
    proven: bool = False


@dataclass(frozen=True, slots=True)
class Case:
    """`options` begins with the recommended one and buying nothing."""

    options: tuple[Option, ...]
    years: int
    trials: tuple[Trial, ...] = ()

    @property
    def recommended(self) -> Option:
        return self.options[0]

    @property
    def nothing(self) -> Option:
        return self.options[1]

    @property
    def rough(self) -> bool:
        return self.recommended.rough or self.nothing.rough

    @property
    def plan(self) -> Plan:
        return self.recommended.plan or Plan("unknown")

    @property
    def baseline(self) -> Plan | None:
        return self.nothing.plan if self.nothing.money else None

    @property
    def outlay(self) -> Decimal | None:
        return self.recommended.money.outlay if self.recommended.money else None

    @property
    def yearly_saving(self) -> Decimal | None:
        return gain.yearly_saving if (gain := self.gain(self.recommended)) else None

    @property
    def payback_years(self) -> Decimal | None:
        return gain.payback_years if (gain := self.gain(self.recommended)) else None

    @property
    def npv(self) -> Decimal | None:
        return gain.npv if (gain := self.gain(self.recommended)) else None

    def gain(self, option: Option) -> Gain | None:
        """None unless both have a plan: missing a hard date has no price to save."""
        ours, theirs = option.money, self.nothing.money
        if ours is None or theirs is None or self.baseline is None:
            return None
        bound = self.baseline.lower_bound
        with localcontext(EXACT):
            saving = plain(theirs.yearly - ours.yearly)
            pairs = zip(theirs.paid(self.years), ours.paid(self.years), strict=True)
            cash = tuple(plain(without - with_it) for without, with_it in pairs)
            npv = plain(theirs.total - ours.total)
            least = None if bound is None else plain(bound - ours.total)
        payback = plain(ours.outlay / saving) if saving > ZERO else None
        return Gain(saving, payback, npv, least, cash)


@dataclass(frozen=True, slots=True)
class CaseProgress:
    """`share` of the work is done, from 0 to 1."""

    elapsed: float
    share: float
