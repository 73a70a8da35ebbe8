"""The fleets that may yet beat the best plan. Each keeps its schedule, which visits improve."""

import math
import threading
from dataclasses import dataclass
from random import Random

from machsel.solver.auto.trials import Mixes, Trial, Trials
from machsel.solver.board import Board

KEPT = 30
# Under hard dates, a fleet counts as at least this share of the time late.
LEAST_MISS = 0.002
# With fees, as at least this share of them too dear: at first, and in the end.
FIRST_DOUBT, LAST_DOUBT = 0.15, 0.003
# Of the visits to a fleet that has stopped gaining, the shares that start afresh and go on.
FRESH_SHARE, OWN_SHARE = 0.1, 0.25


@dataclass(eq=False)
class Contender:
    trial: Trial
    visits: int = 0
    gaining: bool = False


class Shortlist:
    """Shared by all threads."""

    def __init__(self, board: Board) -> None:
        self._board, self._instance = board, board.instance
        self._contenders: dict[Mixes, Contender] = {}
        self._lock = threading.Lock()

    def note(self, trial: Trial) -> None:
        with self._lock:
            known = self._contenders.setdefault(trial.mixes, Contender(trial))
            if known.trial.is_guess != trial.is_guess:
                # What a long search has found outranks any guess at it.
                replaces = known.trial.is_guess
            else:
                replaces = self._shortfall(trial) <= self._shortfall(known.trial)
            if replaces:
                known.trial = trial
            if len(self._contenders) > 3 * KEPT:
                self._prune()

    def revisit(self, trials: Trials, random: Random) -> Trial | None:
        """Give real effort to the one that has had the least for its promise."""
        with self._lock:
            if not (contenders := self._prune()):
                return None
            chosen = min(contenders, key=self._doubt)
            chosen.visits += 1
            before, gaining, chosen.gaining = chosen.trial, chosen.gaining, False
        draw, best = random.random(), self._board.best
        if gaining or draw < OWN_SHARE:
            trials.start_from(before, before.mixes)
        elif draw < OWN_SHARE + FRESH_SHARE:
            trials.start_afresh(before.mixes, 2 * random.random())
        elif self._instance.fees and best:
            # The best plan's schedule has had the most work.
            trials.start_from(trials.recall(best), before.mixes)
        else:
            mates = [best or before.schedule, *(each.trial.schedule for each in contenders)]
            trials.start_between(before, random.choice(mates))
        trial = trials.exhaust()
        if before.is_guess:
            trials.correct(before, trial)
        chosen.gaining = before.is_guess or self._shortfall(trial) < self._shortfall(before)
        self.note(trial)
        return trial

    def _shortfall(self, trial: Trial) -> float:
        """How far from beating the best plan: a share of the time, or of the costs that vary."""
        instance, best = self._instance, self._board.value
        if instance.strict:
            dearer = max(0, trial.cost / best - 1) if best else 0
            return max(0, trial.finish - instance.deadline) / instance.span + dearer
        total = trial.cost + trial.fees
        best = best or 0
        return (total - best) / (max(0, total - trial.price) + best / 50 + 1)

    def _doubt(self, contender: Contender) -> float:
        trial, board, visits = contender.trial, self._board, 1 + contender.visits
        shortfall = max(0, self._shortfall(trial))
        if not self._instance.strict:
            # As time runs out, the visits gather on ever fewer fleets.
            least = LAST_DOUBT + FIRST_DOUBT * (1 - board.spent) ** 2
            return float((shortfall + least) * visits**0.7)
        saving = max(0, 1 - trial.cost / board.value) if board.value else 0
        return float((shortfall + LEAST_MISS) * math.sqrt(visits) / (saving + 0.005) ** 0.25)

    def _prune(self) -> list[Contender]:
        best = math.inf if self._board.value is None else self._board.value
        cheaper = [each for each in self._contenders.values() if each.trial.price < best]
        kept = sorted(cheaper, key=lambda each: self._shortfall(each.trial))[:KEPT]
        self._contenders = {each.trial.mixes: each for each in kept}
        return kept
