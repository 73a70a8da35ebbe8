"""One thread's handle on the kernel: put a schedule on a fleet, and improve it."""

import random
from collections.abc import Callable, Iterable
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from machsel.solver.board import Board
from machsel.solver.fee_scale import FeeScale, fee_scale
from machsel.solver.instance import Fleet, Ints, Schedule, Station
from machsel.solver.kernel.annealer import Annealer
from machsel.solver.kernel.comber import Comber
from machsel.solver.kernel.graph import Graph
from machsel.solver.kernel.placer import Placer
from machsel.solver.kernel.shop import Shop
from machsel.solver.kernel.tabu import Tabu
from machsel.solver.kernel.tidier import Tidier
from machsel.solver.rota import MOVING, SHAKING, SHORTEST_TURN, TILTING, WORTHWHILE, Rota

Heats = tuple[float, float]
# Moves times operations in one call to the kernel: some 20 ms, so that Stop is heard.
WORK_PER_CALL = 2_000_000
# What placing every operation once counts as, in moves.
PLACING_ITERATIONS = 12
UNASSIGNED = -1
SHAKE_ROUNDS = 3
SHAKE_ITERATIONS = (2 * SHAKE_ROUNDS + 1) * PLACING_ITERATIONS
# A tick of work left brings a job forward by so many of a long plan's ticks.
STAGGER = 5
# Shaking is tried where units have at least this many operations each.
LONG_QUEUE = 30
# After levelling, so many more moves may go to mending the order of work.
MENDING = 1500
# See `Tabu`.
SWING = 0.02
# The annealer's share of tabu moves at these numbers of operations. A large shop needs packing.
SIZES, TABU_SHARES = (300, 1000, 2000), (0.8, 0.2, 0.05)
# What combing back and forth once counts as, in moves: for the makespan, and for fees.
ROUND_ITERATIONS, FEE_ROUND_ITERATIONS = 16, 10
# In usual operations: the heats at which combing begins, if brief, if long, and if long for fees.
MILD, HOT, HOT_FOR_FEES = (0.18, 0.38), (0.2, 0.45), (0.25, 0.9)
# It ends so many times colder, and at this heat or less.
COOLING, COLDEST = 3, 0.13
# See `Comber.start`.
SOFTNESS = (1.1, 3)
# Of a brief search's iterations, this share goes to single moves, after the combing.
FINISHING_SHARE = 0.35
# Combing moves every operation, and not only critical ones, so it needs this share of the thrift.
COMB_THRIFT = 0.5


class Scheduler:
    def __init__(self, board: Board, shop: Shop, seed: str) -> None:
        self.board = board
        self.instance = instance = board.instance
        self.random = random.Random(seed)
        self._graph = Graph(shop)
        self._placer = Placer(self._graph)
        self._tabu = Tabu(self._graph, self._placer, self.random.getrandbits(64), SWING)
        self._comber = Comber(self._graph, self.random.getrandbits(64))
        self._search: Tabu | Annealer = self._tabu
        self.moves_per_call = max(1, WORK_PER_CALL // (instance.size + 200))
        self._target, self._tick_price = 0, 0.0
        self._long_queues = False
        self._rota = Rota()

    def build(self, fleet: Fleet, thrift: float, noise: float = 0) -> None:
        """Start afresh: the more work a job has left, the sooner it is served."""
        instance = self.instance
        left = instance.tails + instance.shortest
        priority = -left
        # Where the work lasts far longer than any job, that order alone would give the first
        # stations all their work before the last have any. So the jobs are spread over the time.
        busiest = max(self._load(station, fleet) for station in instance.stations)
        spread = max(noise * left.max(), busiest / STAGGER - left.max())
        if spread > 0:
            draws = np.random.default_rng(self.random.getrandbits(64))
            shift = draws.random(len(instance.release)) * spread
            priority += shift.astype(np.int64)[instance.job_of]
        nowhere = np.full(instance.size, UNASSIGNED, np.int64)
        self.fill(fleet, priority, nowhere, nowhere, thrift)

    def _load(self, station: Station, fleet: Fleet) -> float:
        units = sum(fleet[model] for model in station.models)
        return float(self.instance.shortest[station.operations].sum()) / max(1, units)

    def carry(
        self, fleet: Fleet, schedule: Schedule, stations: Iterable[int], thrift: float
    ) -> None:
        """Start from a schedule, sharing out again the work of the stations that changed."""
        unit = schedule.unit.copy()
        for station in stations:
            unit[self.instance.stations[station].operations] = UNASSIGNED
        self.fill(fleet, schedule.start, schedule.model, unit, thrift)

    def fill(self, fleet: Fleet, priority: Ints, model: Ints, unit: Ints, thrift: float) -> None:
        self._graph.set_fleet(fleet)
        self._long_queues = self.instance.size >= LONG_QUEUE * sum(fleet)
        self._placer.fill(priority, model, unit, thrift)
        self.board.count(PLACING_ITERATIONS)

    def aim(
        self, target: int, thrift: float = 0, tick_price: float = 0, strict: bool = True
    ) -> None:
        """Say what `pack` and `search` seek; see `Tabu.start`."""
        self._target, self._search, self._tick_price = target, self._tabu, tick_price
        self._tabu.start(target, thrift, tick_price, strict)
        self._comber.aim_at_target(target, thrift * COMB_THRIFT, tick_price)

    def weigh_charges(self, ticks_per_coin: float) -> None:
        """Where work is shared out anew, it waits this long rather than pay a supplier a coin."""
        self._placer.ticks_per_coin = ticks_per_coin

    def aim_at_fees(self, hot: float, cold: float, iterations: int, severity: float = 1) -> None:
        """Seek the least fees instead. Heat is in usual moves; `severity` weighs hard dates."""
        scale, self._target, self._search = self.fee_scale, self.instance.deadline, self._annealer
        overdue = severity * scale.overdue
        self._annealer.start(hot * scale.swap, cold * scale.swap, iterations, overdue)
        self._comber.aim_at_fees(scale.slope, overdue)

    @cached_property
    def fee_scale(self) -> FeeScale:
        return fee_scale(self.instance)

    @cached_property
    def _annealer(self) -> Annealer:
        share = float(np.interp(self.instance.size, SIZES, TABU_SHARES))
        return Annealer(self._graph, self._placer, self.random.getrandbits(64), share)

    def pack(self, rounds: int, reassign: bool = True) -> None:
        """Justify the schedule back and forth. On large problems this beats single moves."""
        for _ in range(rounds):
            if self.makespan <= self._target or self.board.done:
                break
            self._search.pack(1, reassign)
            self.board.count(2 * PLACING_ITERATIONS)
        self._search.restore_best()

    def tilt(self, patience: int) -> None:
        """Tilt the jobs of a late schedule, until so many tries in a row have gained little."""
        failures = 0
        while failures < patience and self._search is self._tabu and not self.board.done:
            before = self.makespan
            if before <= self._target:
                break
            self._tabu.tilt(SHAKE_ROUNDS)
            self.board.count(SHAKE_ITERATIONS)
            gained = before - self.makespan > WORTHWHILE * (before - self._target)
            failures = 0 if gained else failures + 1
        self._search.restore_best()

    def refine(self, iterations: int) -> bool:
        """A brief search: combing, and then single moves. False as for `search`."""
        finishing = 1 + int(FINISHING_SHARE * iterations)
        self.comb(iterations - finishing, MILD)
        return self.search(finishing)

    def comb(self, iterations: int, heats: Heats | None = None, anew: bool = False) -> None:
        """Anneal all of the schedule at once, from a heat in that range or else from a high one.

        If `anew`, which is only for fees, its result counts as the best even if it is worse.
        """
        comber, for_fees = self._comber, self._search is not self._tabu
        if not (for_fees or self._tick_price) and self.makespan <= self._target:
            return
        least, most = heats or (HOT_FOR_FEES if for_fees else HOT)
        hot = least * (most / least) ** self.random.random()
        each = FEE_ROUND_ITERATIONS if for_fees else ROUND_ITERATIONS
        rounds = 1 + iterations // each
        comber.start(hot, min(hot / COOLING, COLDEST), rounds, self.random.uniform(*SOFTNESS))
        while rounds and not self.board.done:
            asked = min(rounds, 1 + self.moves_per_call // each)
            done = comber.run(asked)
            self.board.count(done * each)
            rounds = rounds - done if done == asked else 0
        comber.finish()
        if for_fees:
            self._annealer.adopt(anew)
        else:
            self._tabu.adopt()

    def search(self, iterations: int) -> bool:
        """Go on searching. False if it ended early, with no more to gain or no time."""
        while iterations > 0 and not self.board.done:
            before = self.makespan
            late_in_long_queues = self._long_queues and before > self._target
            # The annealer does its own packing.
            late_in_long_queues &= self._search is self._tabu
            if late_in_long_queues and self._rota.way == TILTING:
                self._tabu.tilt(SHAKE_ROUNDS)
                done = asked = SHAKE_ITERATIONS
            elif late_in_long_queues and self._rota.way == SHAKING:
                self._search.pack(SHAKE_ROUNDS, True, self.random.randrange(4))
                done = asked = SHAKE_ITERATIONS
            else:
                asked = min(iterations, self.moves_per_call)
                if late_in_long_queues:
                    asked = min(asked, SHORTEST_TURN)
                done = self._search.run(asked)
            self.board.count(done)
            if done < asked:
                return False
            iterations -= done
            won = (before - self.makespan) / (before - self._target) if late_in_long_queues else 0
            if late_in_long_queues and self._rota.count(done, won):
                self._begin_turn()
        return iterations <= 0

    def _begin_turn(self) -> None:
        self._search.restore_best()
        if self._rota.way == MOVING and self.random.random() < 0.5 and self._tabu.level(1):
            self._rota.extend(MENDING)

    @property
    def best_cost(self) -> float:
        return self._search.best_cost

    @property
    def makespan(self) -> float:
        """The best since `aim`. Fees count as the delay past the deadline that costs as much."""
        if self._search is self._tabu:
            return self._tabu.best_makespan
        return self._target + self._annealer.best_fees / self.fee_scale.delay

    @property
    def may_beat_the_board(self) -> bool:
        """False spares pricing the best schedule exactly, which is slow where there are fees."""
        if self._search is self._tabu or self.board.value is None:
            return True
        return self._annealer.best_fees + self.best_cost <= self.board.value * (1 + 1e-9)

    @property
    def even_makespan(self) -> float:
        """Like `makespan`, but it does not leap over nights and weekends near the target."""
        return self._tabu.best_even_makespan if self._search is self._tabu else self.makespan

    @property
    def moves_since_best(self) -> int:
        return self._search.since_best

    def blame(self) -> NDArray[np.float64]:
        return self._search.blame()

    def best(self) -> Schedule:
        """The best schedule since `aim`. A further search goes on from it."""
        self._search.restore_best()
        return self.schedule()

    def best_for_later(self) -> Callable[[], Schedule]:
        """As `best`, but the slow part waits until the schedule is needed."""
        self._search.restore_best()
        return partial(self.instance.schedule, *self._graph.table())

    def schedule(self) -> Schedule:
        return self.instance.schedule(*self._graph.table())

    def tidier(self, makespan: int, long_wait: float) -> Tidier:
        """A search for less waiting, which goes on from the present `schedule`."""
        return Tidier(self._graph, self.random.getrandbits(64), makespan, long_wait)
