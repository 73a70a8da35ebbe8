"""A lower bound on the objective: a quick one, and then ever better ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from machsel.solver.board import Board
from machsel.solver.bounds.makespan import makespan_bound
from machsel.solver.bounds.mixes import in_hand
from machsel.solver.bounds.shop import Shop
from machsel.solver.bounds.workload import Mix
from machsel.solver.instance import Fleet, Instance

_LISTED_MIXES = 36
_LISTING_STEPS = 400
# A span is cut in two while the penalty rises over it by more than 1 / _FINE of the bound.
_FINE = 200
_MOST_SPANS = 48


@dataclass
class _Span:
    """The plans whose makespan lies from `first` to the shop's deadline cost `floor` or more."""

    first: int
    shop: Shop
    floor: int
    stages: list[Iterator[None]]


class Relaxation:
    """Use it from one thread at a time; `fleet` alone may be read from any."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._fleet: Fleet | None = None
        self._bound = 0

    def quick(self) -> int:
        """A first bound. If no plan exists, any number is one; `refine` tells the board."""
        if self._instance.objective == "makespan":
            return self._least_makespan
        self._lowest()
        return self._bound

    @property
    def fleet(self) -> Fleet:
        """The fleet behind the present bound, or every unit if there is none."""
        if self._fleet is None and self._instance.objective == "cost":
            self._lowest()
        return self._fleet or tuple(model.units for model in self._instance.models)

    def station_mixes(self, station: int) -> list[Mix]:
        """The cheapest mixes that pass the capacity tests at the deadline behind the bound."""
        span = self._lowest()
        mixes = span.shop.mixes.get(station) if span else None
        if mixes is None:
            models = [self._instance.models[k] for k in self._instance.stations[station].models]
            return [in_hand(models)] if span else []
        while len(mixes.passed) < _LISTED_MIXES and mixes.rest and mixes.steps < _LISTING_STEPS:
            mixes.step()
        return [mix for _, mix in mixes.passed[:_LISTED_MIXES]] or [mixes.cheapest()]

    def refine(self, board: Board) -> Iterator[None]:
        """Lift the board's bound, yielding every few milliseconds, until nothing more is to gain."""
        board.raise_bound(self.quick())
        if self._instance.objective == "makespan":
            return
        while span := self._lowest():
            board.raise_bound(self._bound)
            if board.value is not None and board.value <= self._bound:
                return
            rise = self._penalty(span.shop.deadline) - self._penalty(span.first)
            may_cut = rise > 0 and len(self._spans) < _MOST_SPANS
            if may_cut and (rise * _FINE > span.floor or not span.stages):
                yield from self._cut(span)
            elif span.stages:
                yield from self._advance(span)
            else:
                return
        board.prove_infeasible()

    @cached_property
    def _least_makespan(self) -> int:
        return makespan_bound(self._instance)

    @cached_property
    def _spans(self) -> list[_Span]:
        instance = self._instance
        shop = Shop(instance, instance.deadline if instance.penalty is None else instance.horizon)
        for _ in shop.screen():
            pass
        heads, tails = instance.heads_and_tails(instance.shortest)
        longest_job = int((heads + instance.shortest + tails).max(initial=0))
        return [_Span(longest_job, shop, 0, [shop.settle(), shop.combine()])]

    def _penalty(self, makespan: int) -> int:
        return self._instance.penalty(makespan) if self._instance.penalty else 0

    def _lowest(self) -> _Span | None:
        """The span that holds the bound down, or None if no span has a plan."""
        spans = [span for span in self._spans if span.shop.cost is not None]
        for span in spans:
            span.floor = max(span.floor, (span.shop.cost or 0) + self._penalty(span.first))
        lowest = min(spans, key=lambda span: span.floor, default=None)
        if lowest:
            self._bound, self._fleet = lowest.floor, lowest.shop.fleet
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
        on_time = self._instance.deadline
        if span.first <= on_time < span.shop.deadline:
            last = on_time
        else:
            # The horizon is far away, and the best makespan seldom is.
            last = min((span.first + span.shop.deadline) // 2, span.first + span.first // 2)
        shop = Shop(self._instance, last)
        yield from shop.screen()
        self._spans.append(_Span(span.first, shop, span.floor, [shop.settle(), shop.combine()]))
        span.first = last + 1
