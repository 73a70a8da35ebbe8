"""The shifts that end the work soonest, where money does not count.

Every unit starts on the pattern that is open longest. But a shorter one may be open when that one
is closed, as a weekend shift is, and then only a trial can tell.
"""

from machsel.solver.instance import Fleet, Instance, Schedule
from machsel.solver.scheduler import Scheduler

# The share of trials that keep the shifts, and search so many times longer.
STAY_SHARE, STAY_FACTOR = 0.2, 8
MOVES = 300
# With fees: the heat of a trial, and the weight of a hard date among them.
HOT, COLD, SEVERITY = 0.3, 0.03, 100


def rival_patterns(instance: Instance) -> list[list[int]]:
    """Where a pool has a choice: its longest model, and those that it does not contain."""
    choices = []
    for pool in instance.pools:
        if longest := [k for k in pool if instance.widest_fleet[k]]:
            others = [k for k in pool if not _contains(instance, longest[0], k)]
            choices += [longest + others] if others else []
    return choices


class PatternSearch:
    """One thread's descent over the shifts of each unit."""

    def __init__(self, scheduler: Scheduler, choices: list[list[int]]) -> None:
        self._scheduler, self._choices = scheduler, choices
        self._board, self._instance = scheduler.board, scheduler.instance
        self._fleet = self._instance.widest_fleet
        self._schedule: Schedule | None = None

    def step(self, target: int) -> None:
        scheduler, random = self._scheduler, self._scheduler.random
        known = filter(None, (self._schedule, self._board.best or self._board.closest))
        start = min(known, key=self._rank, default=None)
        if start is not None and start is not self._schedule:
            self._fleet, self._schedule = self._with_idle_units(start), start
        fleet, stations, moves = list(self._fleet), set(), MOVES * STAY_FACTOR
        if random.random() > STAY_SHARE:
            for pool in random.choices(self._choices, k=random.choice((1, 1, 2, 4))):
                old = random.choices(pool, [fleet[k] + 1e-9 for k in pool])[0]
                count = random.choice((min(1, fleet[old]), random.randint(0, fleet[old])))
                fleet[old] -= count
                fleet[random.choice([k for k in pool if k != old])] += count
                stations.add(self._instance.models[old].station)
            moves = MOVES
        if start is None:
            scheduler.build(tuple(fleet), 0)
        else:
            scheduler.carry(tuple(fleet), start, stations, random.random())
        if self._instance.fees:
            scheduler.aim_at_fees(HOT, COLD, moves, SEVERITY)
        else:
            scheduler.aim(target, random.random() / 2)
        scheduler.pack(2)
        scheduler.search(moves)
        self._board.offer(found := scheduler.best())
        if start is None or self._rank(found) <= self._rank(start):
            self._fleet, self._schedule = tuple(fleet), found

    def _rank(self, schedule: Schedule) -> int:
        return self._instance.overrun(schedule) if self._instance.fees else schedule.makespan

    def _with_idle_units(self, schedule: Schedule) -> Fleet:
        models, used = self._instance.models, schedule.fleet(len(self._instance.models))
        taken = [0] * len(models)
        for model, count in zip(models, used, strict=True):
            taken[model.pool] += count
        triples = zip(models, used, self._instance.widest_fleet, strict=True)
        return tuple(count + max(0, most - taken[model.pool]) for model, count, most in triples)


def _contains(instance: Instance, one: int, other: int) -> bool:
    """Whether one model is open whenever the other is."""
    if not instance.hours:
        return True
    outer, inner = (instance.hours[instance.models[k].hours] for k in (one, other))
    real = inner.closes <= min(outer.last, inner.last)
    opens, closes = inner.opens[real], inner.closes[real]
    return bool((outer.worked(closes) - outer.worked(opens) == closes - opens).all())
