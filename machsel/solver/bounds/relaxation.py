"""A lower bound on the objective: a quick one, and then ever better ones."""

import math
import threading
from collections.abc import Iterator
from functools import cached_property

from machsel.solver.board import Board
from machsel.solver.bounds.makespan import makespan_bound
from machsel.solver.bounds.pools import Pools, fullest_fleet
from machsel.solver.bounds.prices import Prices, suits_prices
from machsel.solver.bounds.shop import WORK_PER_EFFORT, Shop
from machsel.solver.bounds.spans import ByFees, ByMakespan
from machsel.solver.bounds.workload import Mix
from machsel.solver.instance import Fleet, Instance

_LISTED_MIXES = 36
# A span is cut in two while the penalty rises over it by more than 1 / _FINE of the bound.
_FINE = 70
_MOST_SPANS = 64
_STEPS_PER_COUNT = 8
# In the unit of `Shop.effort`: some millions take a second.
_QUICK_EFFORT = 500_000
_EFFORT = 14_000_000
# The effort for each pair of operations. More than that does a small problem no good.
_EFFORT_PER_PAIR = 3_000
# The share of the effort that each of two bounds gets to show what it can do.
_TRIAL = 0.2
_LISTING_EFFORT = 1_500_000
# Prices on capacity get their turn after this much, when the search has a fleet to start from.
_EFFORT_BEFORE_PRICES = 700_000


class _Span:
    """The plans whose makespan, or fees, lie from `first` to `last` cost `floor` or more."""

    def __init__(self, first: int, last: int, shop: Shop, floor: int) -> None:
        self.first, self.last, self.shop, self.floor = first, last, shop, floor
        self.ceiling = math.inf
        self.stages = [shop.settle(), shop.combine(lambda: self.ceiling)]


class Relaxation:
    """One thread may `refine` while others ask for the bound, the fleet or mixes."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._scale = ByFees(instance) if instance.fees else ByMakespan(instance)
        # From the spans, and from prices on capacity.
        self._bound = self._priced = 0
        self._lock = threading.Lock()
        # Whoever waits for the lock holds this, so that `refine` cannot take turn after turn.
        self._queue = threading.Lock()

    def quick(self) -> int:
        """A first bound. If no plan exists, any number is one; `refine` tells the board."""
        with self._queue, self._lock:
            return self._quick()

    @property
    def fleet(self) -> Fleet:
        """The fleet behind the present bound, or every unit if there is none."""
        with self._queue, self._lock:
            span = self._behind_bound()
            return span.shop.fleet if span else fullest_fleet(self._instance)

    def station_mixes(self, station: int) -> list[Mix]:
        """The cheapest mixes that pass the capacity tests at the deadline behind the bound."""
        with self._queue, self._lock:
            return self._list_mixes(station)

    def refine(self, board: Board) -> Iterator[None]:
        """Lift the board's bound in short steps, until there is nothing more to gain."""
        steps = self._refine(board)
        while True:
            with self._queue:
                pass
            with self._lock:
                if next(steps, True):
                    return
            yield

    def _quick(self) -> int:
        if self._instance.objective == "makespan":
            return self._least_makespan
        while (span := self._lowest()) and self._should_cut(span) and self._effort < _QUICK_EFFORT:
            for _ in self._cut(span):
                pass
        return self._bound

    def _behind_bound(self) -> _Span | None:
        if self._instance.objective == "makespan":
            return None
        self._quick()
        return self._lowest()

    def _list_mixes(self, station: int) -> list[Mix]:
        span = self._behind_bound()
        mixes = span.shop.mixes.get(station) if span else None
        if mixes is None:
            models = [self._instance.models[k] for k in self._instance.stations[station].models]
            return [Pools(models).in_hand] if span else []
        while len(mixes.passed) < _LISTED_MIXES and mixes.rest and mixes.effort < _LISTING_EFFORT:
            mixes.step()
        return [mix for _, mix in mixes.passed[:_LISTED_MIXES]] or [mixes.cheapest()]

    def _refine(self, board: Board) -> Iterator[None]:
        board.raise_bound(self._quick())
        if self._instance.objective == "makespan":
            return
        # A longer solve can spare more. The clock itself stays out, so that a run repeats.
        seconds = board.seconds if math.isfinite(board.seconds) else 0
        length = min(max(1, seconds / 10), 12)
        allowance = length * min(_EFFORT, _QUICK_EFFORT + _EFFORT_PER_PAIR * self._instance.size**2)
        if not suits_prices(self._instance):
            yield from self._work_on_spans(board, allowance)
            return
        yield from self._work_on_spans(board, _EFFORT_BEFORE_PRICES)
        widest = self._spans[0].shop
        if board.infeasible or board.proven or widest.cost is None:
            return
        dearest = max(model.price for model in self._instance.models)
        cost = int(max(1, min(board.value or math.inf, 3 * self._bound + dearest)))
        prices = Prices(self._instance, self._scale.chains, widest.mixes, cost, length)
        # Any ceiling is true, as the bound stays under it.
        bounds = prices.bounds(lambda: 1000 * cost if board.value is None else board.value)
        yield from self._price_capacity(board, prices, bounds, _TRIAL * allowance)
        # Each has a trial, unless the other is far ahead. Then the higher has the rest.
        if self._priced < self._bound * 5 // 4:
            yield from self._work_on_spans(board, _TRIAL * allowance)
        if self._priced > self._bound:
            yield from self._price_capacity(board, prices, bounds, allowance - self._effort)
        yield from self._work_on_spans(board, allowance - prices.work // WORK_PER_EFFORT)

    def _price_capacity(
        self, board: Board, prices: Prices, bounds: Iterator[int], allowance: float
    ) -> Iterator[None]:
        for bound in bounds:
            self._priced = max(self._priced, bound)
            board.raise_bound(bound)
            if board.proven or prices.work > allowance * WORK_PER_EFFORT:
                return
            yield

    def _work_on_spans(self, board: Board, allowance: float) -> Iterator[None]:
        while span := self._lowest():
            board.raise_bound(self._bound)
            if board.value is not None:
                if board.value <= max(self._bound, self._priced):
                    return
                span.ceiling = board.value - self._scale.penalty(span.first)
            if self._should_cut(span):
                work = self._cut(span)
            elif span.stages:
                work = self._advance(span)
            else:
                return
            # Adding up the effort takes a while, and steps are short.
            for step, _ in enumerate(work):
                if step % _STEPS_PER_COUNT == 0 and self._effort > allowance:
                    return
                yield
        board.prove_infeasible()

    @cached_property
    def _least_makespan(self) -> int:
        return makespan_bound(self._instance)

    @cached_property
    def _spans(self) -> list[_Span]:
        shop = self._scale.shop(self._scale.last, 0)
        for _ in shop.screen():
            pass
        return [_Span(self._scale.first, self._scale.last, shop, 0)]

    @property
    def _effort(self) -> int:
        return sum(self._scale.effort + span.shop.effort for span in self._spans)

    def _should_cut(self, span: _Span) -> bool:
        rise = self._scale.penalty(span.last) - self._scale.penalty(span.first)
        if not rise or len(self._spans) >= _MOST_SPANS:
            return False
        return rise * _FINE > span.floor or not span.stages

    def _lowest(self) -> _Span | None:
        """The span that holds the bound down, or None if no span has a plan."""
        spans = [span for span in self._spans if span.shop.cost is not None]
        for span in spans:
            span.floor = max(span.floor, (span.shop.cost or 0) + self._scale.penalty(span.first))
        lowest = min(spans, key=lambda span: span.floor, default=None)
        if lowest:
            self._bound = lowest.floor
        return lowest

    def _advance(self, span: _Span) -> Iterator[None]:
        """Work on a span until its cost changes or a stage ends."""
        before = span.shop.cost
        for _ in span.stages[0]:
            yield
            if span.shop.cost != before:
                return
        del span.stages[0]

    def _cut(self, span: _Span) -> Iterator[None]:
        """Split off the earlier part of a span, which needs more machines but less penalty."""
        last = self._scale.middle(span.first, span.last, span.floor)
        shop = self._scale.shop(last, span.shop.cost or 0)
        yield from shop.screen()
        self._spans.append(_Span(span.first, last, shop, span.floor))
        span.first = last + 1
