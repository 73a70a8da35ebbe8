"""Simulated annealing over fleets, each judged by a tabu search from its neighbour's schedule."""

import math
from dataclasses import dataclass

from machsel.solver.auto.mixes import Mix, StationMixes, longest_jobs
from machsel.solver.auto.makespan import Population
from machsel.solver.instance import Fleet, Schedule
from machsel.solver.scheduler import Scheduler

P = dict(t0=0.1, t1=0.03, props=25, base=0.35, levels=6, kappa=1.0, noise=1.0, pack=1, thr=0.5, adapt=0.03, obs=0.01, rep=0.5, deep=0.1, bw=0.5, wd=1, cap=0.01, sync=0.1, gap=1.0, up=0.33, share=0.2, eps=0.002, pw=0.5, mates=20, w0=20, w1=60, fresh=0.1, dpat=15)
STATS = {}
LOG = {}


@dataclass(frozen=True, eq=False)
class Trial:
    """`cost` is prices and running costs; lateness is priced apart, as its price changes."""

    mixes: tuple[Mix, ...]
    schedule: Schedule
    cost: float
    blame: list[float]


class FleetSearch:
    def __init__(
        self, scheduler: Scheduler, stations: list[StationMixes], target: int, strict: bool
    ) -> None:
        self._scheduler, self._stations = scheduler, stations
        self._board, self._instance = scheduler.board, scheduler.instance
        self._random = scheduler.random
        self._target, self._strict = target, strict
        self._latest = target if strict else math.inf
        self._tick_price = 1.0
        self._gains = [target * 0.02 / (1 + level) for level in range(P['levels'] + 4)]
        self._tried: dict[tuple[Mix, ...], int] = {}
        self._close = {}
        self._next_sync = 0.15
        self._bred = {}
        self._deep_spent = 0
        self._progress = 0.0
        self._releases = self._instance.release[longest_jobs(self._instance)].tolist()
        self._current: Trial | None = None

    def begin(self, fleet: Fleet, schedule: Schedule | None = None) -> None:
        mixes = self._mixes_of(fleet)
        scheduler = self._scheduler
        scale = sum(mix.cost for mix in mixes) or max(m.price for m in self._instance.models) or 1
        self._tick_price = self._natural_price = scale / max(1, self._target)
        if schedule:
            scheduler.carry(self._fleet_of(mixes), schedule, [], 0)
        else:
            scheduler.build(self._fleet_of(mixes), 2)
        self._aim()
        scheduler.pack(0 if schedule else 8)
        self._settle()
        self._current = self._result(mixes)

    def ascend(self) -> bool:
        """Strengthen the stations most to blame. False once on time, or with nothing to add."""
        current = self._current
        late = current.schedule.makespan - self._target
        if late <= 0:
            return False
        total = sum(current.blame) or 1
        offers = []
        for place, (station, mix) in enumerate(zip(self._stations, current.mixes, strict=True)):
            share = current.blame[place] / total * current.schedule.makespan
            gains = [
                (share * (1 - (m.delay / (mix.delay or 1) + m.finish / (mix.finish or 1)) / 2), m)
                for m in station.neighbours(mix, self._latest)
            ]
            worth = [
                (min(gain, 2 * late) / max(m.cost - mix.cost, self._natural_price), gain, place, m)
                for gain, m in gains
                if gain > 0 and m.cost > mix.cost
            ]
            if worth:
                offers.append(max(worth, key=lambda offer: offer[0]))
        if not offers:
            return False
        mixes, needed = list(current.mixes), float(late)
        offers.sort(key=lambda offer: -offer[0])
        for worth, gain, place, mix in offers:
            if needed > 0 and worth > offers[0][0] / 4:
                mixes[place], needed = mix, needed - gain
        self._start_trial(tuple(mixes))
        self._scheduler.pack(3)
        self._settle()
        self._current = trial = self._result(tuple(mixes))
        return self._strict or self._score(trial) < self._score(current)

    def step(self, progress: float) -> None:
        """Try one neighbouring fleet. `progress`, from 0 to 1, cools the search."""
        if progress > self._next_sync and (best := self._board.best):
            self._next_sync = progress + P['sync']
            gap = P['gap'] * 0.1 * self._natural_price * self._target / len(self._stations)
            if self._score(self._current) > self._board.value + gap or self._current.cost > self._board.value + gap:
                mixes = self._mixes_of(best.fleet(len(self._instance.models)))
                self._current = Trial(mixes, best, self._board.value - self._lateness_cost(best.makespan), self._current.blame)
        if self._deep_spent < P['share'] * progress * self._board.iterations and self._close:
            before = self._board.iterations
            self.deepen()
            self._deep_spent += self._board.iterations - before
            return
        current, random = self._current, self._random
        scale = self._natural_price * self._target / len(self._stations)
        temperature = scale * P['t0'] * (P['t1'] / P['t0']) ** progress
        threshold = self._score(current) - temperature * math.log(1 - random.random())
        mixes = current.mixes
        if random.random() > P['deep']:
            mixes = self._propose(temperature)
        self._tried[mixes] = self._tried.get(mixes, 0) + 1
        self._start_trial(mixes)
        level = self._race(threshold, P['levels'] + int(3 * progress), mixes)
        trial = self._result(mixes)
        self._learn(trial, sum(self._gains[level + 1 : P['levels']]))
        STATS[level] = STATS.get(level, 0) + 1
        if self._score(trial) <= threshold:
            STATS['acc'] = STATS.get('acc', 0) + (mixes != current.mixes)
            self._current = trial
        if self._strict:
            # Hover where fleets cost just less than the best plan.
            cheap = self._board.value is None or self._current.cost < self._board.value
            rate = min(0.5, max(P['adapt'], 50 * (progress - self._progress)))
            self._progress = progress
            self._tick_price *= (1 + rate * P['up']) if cheap else 1 / (1 + rate)
            self._tick_price = min(max(self._tick_price, self._natural_price / 20), self._natural_price * 1000)

    def _settle(self) -> None:
        """Search for as long as lateness melts fast enough to be worth the wait."""
        scheduler, before = self._scheduler, math.inf
        until = self._board.spent + P['cap']
        while before - scheduler.makespan > max(0, scheduler.makespan - self._target) / P.get('melt', 8):
            before = scheduler.makespan
            if not scheduler.search(self._base_effort * 2) or self._board.spent > until:
                return

    @property
    def _base_effort(self) -> int:
        return int(P['base'] * min(self._instance.size, 500)) + 30

    def _lateness_cost(self, makespan: float) -> float:
        if self._strict or self._instance.penalty is None:
            return self._tick_price * max(0, makespan - self._target)
        return self._instance.penalty(math.ceil(makespan))

    def _score(self, trial: Trial) -> float:
        return trial.cost + self._lateness_cost(trial.schedule.makespan)

    def _propose(self, temperature: float) -> tuple[Mix, ...]:
        """The most promising of some random changes to one, two or three stations."""
        current, random, count = self._current, self._random, len(self._stations)
        best, best_score = current.mixes, math.inf
        delays, blames = sum(mix.prior for mix in current.mixes), sum(current.blame)
        weights = [(blame * delays / (blames * mix.prior)) ** P['bw'] if blames * mix.prior else 1 for blame, mix in zip(current.blame, current.mixes)]
        for _ in range(P['props']):
            mixes, cost = list(current.mixes), current.cost
            makespan, variance = float(current.schedule.makespan), 0.0
            for place in {random.randrange(count) for _ in range(random.choice((1, 2, 2, 3)))}:
                old = mixes[place]
                if options := self._stations[place].neighbours(old, self._latest):
                    mixes[place] = new = options[int(random.random() * len(options))]
                    cost += new.cost - old.cost
                    weight = weights[place] if new.delay < old.delay else max(P['wd'], weights[place])
                    makespan += (new.delay - old.delay) * weight
                    variance += (new.variance + old.variance) * weight**2
            makespan += P['noise'] * random.gauss(0, math.sqrt(variance))
            makespan = max(makespan, max(mix.finish for mix in mixes))
            key = tuple(mixes)
            score = cost + self._lateness_cost(makespan) + P['rep'] * temperature * self._tried.get(key, 0)
            if score < best_score and variance and (chain := self._chain(key)) > makespan:
                score += self._lateness_cost(chain) - self._lateness_cost(makespan)
            if score < best_score and variance:
                best, best_score = key, score
        return best

    def _chain(self, mixes) -> float:
        return max(map(sum, zip(self._releases, *(mix.chains for mix in mixes), strict=True)))

    def deepen(self) -> None:
        best = self._board.value
        self._close = {k: v for k, v in self._close.items() if best is None or v.cost < best}
        if not self._close:
            return
        def promise(item):
            mixes, t = item
            return (t.schedule.makespan - self._target + self._target * P['eps']) * (1 + self._bred.get(mixes, 0)) ** P['pw'] 
        mixes, trial = min(self._close.items(), key=promise)
        self._bred[mixes] = self._bred.get(mixes, 0) + 1
        random, scheduler = self._random, self._scheduler
        others = sorted(self._close.values(), key=lambda t: t.schedule.makespan)[:P['mates']]
        mate = random.choice([self._board.best or trial.schedule, *(t.schedule for t in others)])
        w = random.randrange(P['w0'], P['w1'])
        a = trial.schedule
        if random.random() < P['fresh']:
            scheduler.build(self._fleet_of(mixes), 2 * random.random(), 2 * random.random())
            scheduler.aim(self._target); scheduler.pack(5)
        else:
            scheduler.fill(self._fleet_of(mixes), (100 - w) * a.start + w * mate.start, a.model, a.unit, 0)
        self._aim()
        size = min(self._instance.size, 500)
        while scheduler.search(size) and scheduler.moves_since_best < P['dpat'] * size:
            pass
        found = self._result(mixes)
        STATS['deep'] = STATS.get('deep', 0) + 1
        if found.schedule.makespan <= self._target: STATS['won'] = STATS.get('won', 0) + 1
        if self._score(found) < self._score(self._current):
            self._current = found

    def _start_trial(self, mixes: tuple[Mix, ...]) -> None:
        current = self._current
        pairs = zip(self._stations, mixes, current.mixes, strict=True)
        changed = [station.index for station, new, old in pairs if new is not old]
        self._scheduler.carry(self._fleet_of(mixes), current.schedule, changed, 2 * self._random.random())
        self._aim()
        if changed:
            self._scheduler.pack(P['pack'], self._random.random() < P.get('reas', 0.0))

    def _aim(self) -> None:
        tick_price = self._tick_price
        if not self._strict and self._current:
            makespan = max(self._current.schedule.makespan, self._target + 1)
            tick_price = self._lateness_cost(makespan + 1) - self._lateness_cost(makespan) or tick_price
        tick_price *= 2 ** self._random.uniform(-1, 2)
        if not self._instance.has_running_costs:
            tick_price = 0
        self._scheduler.aim(self._target, P['thr'] * self._random.random(), tick_price, self._strict)

    def _race(self, threshold: float, levels: int, mixes) -> int:
        """Double the effort for as long as the trial may yet be accepted, or beat the best plan."""
        scheduler, effort = self._scheduler, self._base_effort
        price = sum(mix.price for mix in mixes)
        began = self._board.spent
        for level in range(levels):
            before = self._standing(price)
            if not scheduler.search(effort << max(0, level - 1)):
                return level
            standing = self._standing(price)
            gain = (before - standing) / self._tick_price
            self._gains[level] += (max(0, gain) - self._gains[level]) / 10
            hope = P['kappa'] * sum(self._gains[level + 1 : levels]) * self._tick_price
            best = self._board.value
            may_win = best is None or standing - hope < best and standing - self._lateness_cost(scheduler.makespan) < best and (not self._strict or self._lateness_cost(scheduler.makespan) < hope)
            used = self._board.spent - began
            if used > 3 * P['cap'] or not may_win and (used > P['cap'] / 2 or standing - hope > threshold or level + 1 >= P['levels'] - P.get('cut', 1)):
                return level
        return levels

    def _standing(self, price: float) -> float:
        scheduler = self._scheduler
        cost = scheduler.best_cost if self._instance.has_running_costs else price
        return cost + self._lateness_cost(scheduler.makespan)

    def _learn(self, trial: Trial, unfinished: float) -> None:
        """A Kalman update of the delays of the mixes that came and went."""
        current = self._current
        pairs = [(new, old) for new, old in zip(trial.mixes, current.mixes, strict=True) if new is not old]
        expected = sum(new.delay - old.delay for new, old in pairs)
        surprise = trial.schedule.makespan - unfinished - current.schedule.makespan - expected
        # A search that reached the target stopped there, and could have gone further.
        if surprise > 0 and trial.schedule.makespan <= self._target:
            return
        total = sum(new.variance + old.variance for new, old in pairs) + (P['obs'] * self._target) ** 2
        for new, old in pairs:
            for mix, sign in (new, 1), (old, -1):
                weight = mix.variance / total
                mix.delay += sign * weight * surprise
                mix.variance = mix.variance * (1 - weight) + (self._target / 1000) ** 2

    def _result(self, mixes: tuple[Mix, ...]) -> Trial:
        scheduler = self._scheduler
        blame = scheduler.blame()
        schedule = scheduler.best()
        self._board.offer(schedule)
        LOG.setdefault((sum(m.price for m in mixes),tuple(m.counts for m in mixes)),[]).append(schedule.makespan)
        cost = scheduler.best_cost if self._instance.has_running_costs else sum(m.price for m in mixes)
        trial = Trial(mixes, schedule, cost, [blame[station.index] for station in self._stations])
        if self._target < schedule.makespan and self._strict and not self._instance.has_running_costs:
            known = self._close.get(mixes)
            if known is None or schedule.makespan <= known.schedule.makespan:
                self._close[mixes] = trial
            if len(self._close) > 60:
                self._close = dict(sorted(((k, v) for k, v in self._close.items() if self._board.value is None or v.cost < self._board.value), key=lambda kv: kv[1].schedule.makespan)[:30])
        return trial

    def _mixes_of(self, fleet: Fleet) -> tuple[Mix, ...]:
        whole = self._instance.whole_catalog
        return tuple(station.within(fleet) or station.within(whole) for station in self._stations)

    def _fleet_of(self, mixes: tuple[Mix, ...]) -> Fleet:
        fleet = [0] * len(self._instance.models)
        for station, mix in zip(self._stations, mixes, strict=True):
            for model, count in zip(station.model_numbers, mix.counts, strict=True):
                fleet[model] = count
        return tuple(fleet)
