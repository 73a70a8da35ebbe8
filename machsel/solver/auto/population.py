"""The best schedule on one fleet: a search inside a small, shrinking population."""

import threading
from dataclasses import dataclass

import numpy as np

from machsel.solver.instance import Fleet, Instance, Ints, Schedule
from machsel.solver.scheduler import Scheduler

MEMBERS, MEMBERS_WITH_FEES = 16, 24
# Founding ends after this share of the budget, even if there are fewer members.
FOUNDING_SHARE = 0.15
# A member's search ends after this many moves, for each operation, that find nothing better.
PATIENCE = 10
# With fees: the heat that a member's annealing begins and ends at, and its share of the budget.
FOUNDING_HEAT, CHILD_HEAT, LAST_HEAT = 1.5, 0.4, 0.15
# That share is by the operations: a small shop gains more from many children than from good ones.
SIZES, MEMBER_SHARES = (300, 1000), (0.0005, 0.004)
LEAST_MOVES = 100
# Without fees, this share of the children take whole orders from each parent.
WHOLE_ORDERS = 0.5
# This share of the members are combed first: without fees, for so many iterations an operation and
# from such heats. Their search then needs less patience.
COMBED_SHARE, COMBING, COMBING_HEATS, COMBED_PATIENCE = 0.7, 20, (0.1, 0.32), 2
COMBING_HEATS_WITH_FEES = (0.2, 0.7)
THRIFTS = (0, 0, 0.1, 0.3, 0.6, 1, 2)


@dataclass(frozen=True, eq=False)
class Member:
    """`thrift` is the setting that bred it. Children inherit it, so the useful values spread."""

    schedule: Schedule
    thrift: float
    finish: float

    @property
    def fitness(self) -> tuple[float, int]:
        return self.finish, int(self.schedule.length.sum())


class Population:
    """Shared by all threads. With no `fleet` it has the whole catalog.

    It is founded when the share `began` of the budget is spent.
    """

    def __init__(
        self,
        instance: Instance,
        start: Schedule | None = None,
        fleet: Fleet | None = None,
        began: float = 0,
    ) -> None:
        self._fleet, self._founded_by = fleet or instance.widest_fleet, began + FOUNDING_SHARE
        self._members = [Member(start, 0, start.makespan)] if start and not instance.fees else []
        self._order_of = _orders(instance)
        self._most = MEMBERS_WITH_FEES if instance.fees else MEMBERS
        self._founding = True
        self._spread = 0.0
        self._moves = instance.size
        self._member_share = float(np.interp(instance.size, SIZES, MEMBER_SHARES))
        self._lock = threading.Lock()

    def sketch(self, scheduler: Scheduler) -> None:
        """Offer a schedule at once, so that even the shortest run has something to show."""
        scheduler.build(self._fleet, 1)
        scheduler.aim(scheduler.instance.deadline)
        scheduler.pack(2)
        scheduler.board.offer(scheduler.best())

    def breed(self, scheduler: Scheduler, target: int) -> None:
        """Add one member: a new one at first, and then the child of two."""
        board, random = scheduler.board, scheduler.random
        members = self._members
        if len(members) >= 2 and (len(members) >= self._most or board.spent > self._founded_by):
            self._founding = False
        thrift = random.choice(THRIFTS)
        if self._founding:
            scheduler.build(self._fleet, 4 * thrift, random.random() if members else 0)
        else:
            mother, father = random.sample(members, 2)
            if random.random() < 0.8:
                thrift = min(mother, father, key=lambda member: member.fitness).thrift
            self._blend(scheduler, mother.schedule, father.schedule)
        if scheduler.instance.fees:
            self._anneal(scheduler)
        else:
            self._shorten(scheduler, target, thrift)
        child = Member(scheduler.best(), thrift, scheduler.makespan)
        if scheduler.may_beat_the_board:
            board.offer(child.schedule)
        with self._lock:
            self._admit(child, board.spent)

    def _shorten(self, scheduler: Scheduler, target: int, thrift: float) -> None:
        board = scheduler.board
        scheduler.aim(target, thrift)
        if self._founding:
            scheduler.pack(10)
        board.offer(scheduler.best())
        size, until = scheduler.instance.size, board.spent + FOUNDING_SHARE / 2
        patience = PATIENCE * size
        if scheduler.random.random() < COMBED_SHARE:
            scheduler.comb(COMBING * min(size, 500), COMBING_HEATS)
            patience = COMBED_PATIENCE * size
        while scheduler.search(size + 500) and scheduler.moves_since_best < patience:
            if board.spent > until:
                break
            if board.soonest is None or scheduler.makespan < board.soonest:
                board.offer(scheduler.best())

    def _anneal(self, scheduler: Scheduler) -> None:
        """Each member gets the same share of the budget, at the pace of the last one."""
        board, moves = scheduler.board, self._moves
        began, hot = board.spent, FOUNDING_HEAT if self._founding else CHILD_HEAT
        severity = 1 if board.best else 100
        scheduler.aim_at_fees(hot, LAST_HEAT, moves, severity)
        scheduler.pack(3 * self._founding)
        combs = scheduler.random.random() < COMBED_SHARE
        if combs:
            scheduler.aim_at_fees(LAST_HEAT, LAST_HEAT, moves, severity)
            scheduler.comb(moves, COMBING_HEATS_WITH_FEES)
        if scheduler.search(moves // 4 if combs else moves):
            pace = min(4, self._member_share / max(1e-9, board.spent - began))
            self._moves = max(LEAST_MOVES, int(moves * pace))

    def _blend(self, scheduler: Scheduler, mother: Schedule, father: Schedule) -> None:
        """Averaged starts keep every order that the parents share, and no order of a job breaks.

        But an average blurs the sequence of whole orders, which fees go by. So instead some orders
        may keep the mother's starts, and the rest take those left over in the father's sequence.
        """
        draws = np.random.default_rng(scheduler.random.getrandbits(64))
        weight = draws.integers(300, 700)
        maternal = draws.random(len(mother.start)) * 1000 < weight
        if scheduler.instance.fees or scheduler.random.random() < WHOLE_ORDERS:
            maternal = maternal[self._order_of]
            priority, rest = mother.start.copy(), np.flatnonzero(~maternal)
            priority[rest[father.start[rest].argsort(kind="stable")]] = np.sort(priority[rest])
        else:
            priority = weight * mother.start + (1000 - weight) * father.start
        model = np.where(maternal, mother.model, father.model)
        unit = np.where(maternal, mother.unit, father.unit)
        scheduler.fill(self._fleet, priority, model, unit, 0)

    def _admit(self, child: Member, spent: float) -> None:
        """Keep the best members that are not too alike. Both demands ease as time runs out."""
        ranked = sorted([child, *self._members], key=lambda member: member.finish)
        if self._founding:
            self._members = ranked
            self._spread = _distances(ranked, ranked[0])[-1]
            return
        near = self._spread * (1 - spent) / 4
        distances = _distances(ranked, child)
        alike = [member for member, far in zip(ranked, distances, strict=True) if far <= near]
        if alike[0] is not child:
            ranked.remove(child)
        elif len(alike) > 1:
            ranked.remove(alike[-1])
        room = min(len(self._members), round(self._most * (1.2 - spent)))
        self._members = ranked[: max(2, room)]


def _orders(instance: Instance) -> Ints:
    """For each operation, the first one of its job, or of the assembly that this goes into."""
    first = instance.job_first[:-1].copy()
    for part, job in reversed(instance.links):
        first[part] = first[job]
    return first[instance.job_of]


def _distances(members: list[Member], other: Member) -> list[float]:
    """The mean shift of an operation."""
    starts = np.array([member.schedule.start for member in members])
    return list(np.abs(starts - other.schedule.start).mean(axis=1).tolist())
