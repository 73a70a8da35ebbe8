"""Which fleet to try next, from estimates that each trial corrects."""

import math
from collections import Counter
from collections.abc import Callable
from random import Random

from machsel.solver.auto.mixes import Mix, StationMixes, longest_jobs
from machsel.solver.auto.trials import Mixes, Trial
from machsel.solver.instance import Instance

CANDIDATES = 25
# As shares of the deadline: the noise in a trial's makespan, and how far a delay drifts a trial.
TRIAL_NOISE = 0.01
DRIFT = 0.001
# With fees, bad news counts up to so many standard deviations.
MOST_SURPRISE = 3
# In rebalancing, delays are drawn with this share of their standard deviation.
DARING = 0.3
# With fees, a change at one station saves at most so many times that station's part in them: if it
# should be quicker, and if not.
MOST_GAIN, MOST_LUCK = 1.5, 0.45
# A trial's noise then goes by so many times the delay that its fees stand for, and not by the span.
FEE_SCALE = 10


class Forecast:
    def __init__(self, instance: Instance, stations: list[StationMixes], random: Random) -> None:
        self._deadline, self._stations, self._random = instance.deadline, stations, random
        self._span, self._has_fees = instance.span, bool(instance.fees)
        # With fees, one long job says little about the sum.
        self._idle = [] if instance.fees else list(longest_jobs(instance).values())
        self._tried: Counter[Mixes] = Counter()

    def stronger(self, trial: Trial, share: float = 1, budget: float = math.inf) -> Mixes | None:
        """For a late trial: upgrades where they buy most time, to make up that share of it.

        Together they cost less than `budget`.
        """
        lateness, total = trial.finish - self._deadline, sum(trial.blame) or 1
        late = share * lateness
        offers = []
        for place, (station, old) in enumerate(zip(self._stations, trial.mixes, strict=True)):
            for new in station.neighbours(old):
                pace = (new.prior / (old.prior or 1) + new.finish / (old.finish or 1)) / 2
                gain = trial.blame[place] / total * (self._span + lateness) * (1 - pace)
                if gain > 0 and 0 < new.cost - old.cost < budget:
                    offers.append((min(gain, 2 * late) / (new.cost - old.cost), gain, place, new))
        offers.sort(key=lambda offer: -offer[0])
        mixes = list(trial.mixes)
        for worth, gain, place, new in offers:
            old = trial.mixes[place]
            worthwhile = worth > offers[0][0] / 4 and new.cost - old.cost < budget
            if late > 0 and worthwhile and mixes[place] is old:
                mixes[place], late, budget = new, late - gain, budget - (new.cost - old.cost)
        return tuple(mixes) if offers else None

    def propose(
        self, trial: Trial, lateness_cost: Callable[[float], float], boredom: float
    ) -> Mixes:
        """The most promising of some random changes to one, two or three stations.

        Makespans are drawn around their estimates, so that what is unknown gets tried too. Each
        earlier try of a fleet counts `boredom` against it.
        """
        random, count, weights = self._random, len(self._stations), self._weights(trial)
        best, best_score, parts = trial.mixes, math.inf, self._parts_in_fees(trial)
        for _ in range(CANDIDATES):
            changed, cost, makespan = list(trial.mixes), trial.cost, trial.finish
            for place in {int(random.random() * count) for _ in range(random.choice((1, 2, 2, 3)))}:
                old = changed[place]
                if options := self._stations[place].neighbours(old):
                    changed[place] = new = options[int(random.random() * len(options))]
                    # A station that is never critical gains nothing from more, but can still lose.
                    weight = weights[place] if new.delay < old.delay else max(1, weights[place])
                    change = random.gauss(
                        new.delay - old.delay, (new.variance + old.variance) ** 0.5
                    )
                    most = parts[place] * (MOST_GAIN if new.prior < old.prior else MOST_LUCK)
                    cost += new.cost - old.cost
                    makespan += max(change * weight, -most)
            mixes = tuple(changed)
            cost += boredom * self._tried.get(mixes, 0)
            if mixes != trial.mixes and cost + lateness_cost(makespan) < best_score:
                score = cost + lateness_cost(max(makespan, self._soonest(mixes)))
                if score < best_score:
                    best, best_score = mixes, score
        self._tried[best] += 1
        return best

    def rebalanced(self, trial: Trial, tick_price: float) -> Mixes:
        """At every station the best nearby mix, under a load limit near the fullest station's.

        Where several stations are equally full, changing only a few of them gains nothing.
        """
        random = self._random
        limit = max(mix.finish for mix in trial.mixes) * math.exp(random.gauss(0, 0.04))
        price = tick_price * 2 ** random.uniform(-2.5, 0.5)

        def rank(mix: Mix) -> tuple[float, float]:
            delay = random.gauss(mix.delay, DARING * math.sqrt(mix.variance))
            return max(limit, mix.finish), mix.cost + price * delay

        mixes = trial.mixes
        for _ in range(2):
            pairs = zip(self._stations, mixes, strict=True)
            mixes = tuple(min([mix, *station.neighbours(mix)], key=rank) for station, mix in pairs)
        return mixes

    def learn(self, before: Trial, after: Trial, unfinished: float, on_time: bool) -> None:
        """A Kalman update of the delays of the mixes that came and went."""
        signs: list[tuple[Mix, int]] = []
        for new, old in zip(after.mixes, before.mixes, strict=True):
            if new is not old:
                signs += (new, 1), (old, -1)
        change = after.finish - unfinished - before.finish
        surprise = change - sum(sign * mix.delay for mix, sign in signs)
        # A search that met the deadline stopped there, and could have gone further.
        if surprise > 0 and on_time:
            return
        scale: float = self._span
        if self._has_fees:
            scale = min(
                scale, 1 + FEE_SCALE * ((before.finish + after.finish) / 2 - self._deadline)
            )
        total = sum(mix.variance for mix, _ in signs) + (TRIAL_NOISE * scale) ** 2
        if self._has_fees:
            # One hard date that a short trial missed would rule its mixes out for good.
            surprise = min(surprise, MOST_SURPRISE * math.sqrt(total))
        for mix, sign in signs:
            weight = mix.variance / total
            mix.delay += sign * weight * surprise
            mix.variance = mix.variance * (1 - weight) + (DRIFT * scale) ** 2

    def _parts_in_fees(self, trial: Trial) -> list[float]:
        """In ticks, for each station. A makespan sets no such limit on what a change can gain."""
        if not self._has_fees:
            return [math.inf] * len(trial.blame)
        late, total = trial.finish - self._deadline, sum(trial.blame) or 1
        return [late * blame / total for blame in trial.blame]

    def _weights(self, trial: Trial) -> list[float]:
        """How much more critical each station is than its estimated delay would have it."""
        delays, blames = sum(mix.prior for mix in trial.mixes), sum(trial.blame)
        return [
            math.sqrt(blame * delays / (blames * mix.prior)) if blames * mix.prior else 1
            for blame, mix in zip(trial.blame, trial.mixes, strict=True)
        ]

    def _soonest(self, mixes: Mixes) -> float:
        """What the fullest station and the longest jobs allow."""
        chains = zip(self._idle, *(mix.chains for mix in mixes), strict=False)
        return float(max([*map(sum, chains), *(mix.finish for mix in mixes)]))
