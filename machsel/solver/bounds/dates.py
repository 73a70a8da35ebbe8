"""How far in time each job is followed when capacity has prices, and what it pays on the way."""

import math
from dataclasses import replace

import numpy as np

from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.dual import MARGIN, Floats
from machsel.solver.bounds.fees import fees_at_least, last_within
from machsel.solver.instance import NO_DATE, Instance, Ints, TickCurve

# A job is followed until its fee has risen by this many times its share of the whole cost,
_SHARES, _LEAST_SHARE = 4, 0.04
# or to this many times the span of the order book.
_SPANS = 2


class Dates:
    """Each part feeds only its first assembly, so the jobs form trees.

    A plan either ends each operation by its `latest`, or pays the `escapes` of that job or of one
    that needs it. Fees and escapes leave out `least`, which every plan pays. The entry after the
    last job's is for the order book as a whole. `cost` is roughly what a plan costs.
    """

    def __init__(self, instance: Instance, chains: Chains, cost: int) -> None:
        self.whole = whole = len(instance.release)
        lengths = np.diff(instance.job_first)
        self.parent = np.full(whole, whole)
        for part, job in reversed(instance.links):
            if lengths[part] and lengths[job]:
                self.parent[part] = job
        links = tuple((part, job) for part, job in instance.links if self.parent[part] == job)
        self.order = list(dict.fromkeys([*(part for part, _ in links), *instance.working.tolist()]))
        root = np.arange(whole)
        for part, job in reversed(links):
            root[part] = root[job]
        self.soonest = np.append(chains.soonest, chains.soonest.max())
        self._curves = {jobs[0]: curve for jobs, curve in instance.fees if len(jobs) == 1}
        shared = (curve for jobs, curve in instance.fees if len(jobs) > 1)
        if penalty := next(shared, instance.penalty):
            self._curves[whole] = penalty
        self.least = sum(curve(int(self.soonest[job])) for job, curve in self._curves.items())
        work = np.bincount(root[instance.job_of], instance.shortest + 1.0, whole)
        shares = np.append(np.clip(_SHARES * work[root] / work.sum(), _LEAST_SHARE, 1), 1)
        far = min(instance.horizon, _SPANS * max(instance.span, int(self.soonest[whole])))
        dates = np.append(_hard_dates(instance), NO_DATE)
        self.escapes = np.full(whole + 1, math.inf)
        for job, top in enumerate([*root.tolist(), whole]):
            if job in self._curves or (job == top < whole and whole not in self._curves):
                last, rise = self._last_tick(job, far, int(cost * shares[job]))
                if last < dates[job]:
                    dates[job], self.escapes[top] = last, min(self.escapes[top], rise)
        # As a deadline of 0, which each job may pass by its date.
        trees = Chains(replace(instance, links=links))
        self.latest = -trees.tails(0, -np.minimum(dates[:whole], dates[whole]))

    def fees(self, job: int, ticks: Ints) -> Floats:
        """What the job pays at least, if it is complete at one of these ticks or later."""
        if not (curve := self._curves.get(job)):
            return np.zeros(len(ticks))
        least = float(curve(int(self.soonest[job])))
        return np.maximum(0, fees_at_least(curve, ticks) - least)

    def _last_tick(self, job: int, far: int, most: int) -> tuple[int, float]:
        """The last tick up to `far` with a rise in the fee of at most that, and the rise after."""
        curve = self._curves.get(job, TickCurve())
        least = curve(int(self.soonest[job]))
        last = last_within(curve, least + most, far)
        return last, max(0, curve(last + 1) - least) * (1 - MARGIN)


def _hard_dates(instance: Instance) -> Ints:
    hard = instance.hard
    return hard.deadline - hard.lead if hard.strict else np.full(len(hard.lead), NO_DATE)
