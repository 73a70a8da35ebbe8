"""Real effort on one fleet, paced so that each search takes a set share of the budget."""

from machsel.solver.board import Board
from machsel.solver.scheduler import Scheduler

# The shares of the budget for single moves, and for combing at the start and in the end.
MOVING_SHARE, FEE_MOVING_SHARE = 0.03, 0.015
FIRST_COMBING_SHARE, LAST_COMBING_SHARE = 0.015, 0.04
# This share of the searches comb, for at most so many iterations an operation.
COMBED_SHARE, MOST_COMBING = 0.7, 50
# Tilting the jobs ends after so many tries in a row that gain little.
TILTS = 10
# Single moves end after so many brief efforts that find nothing better.
PATIENCE = 40
# With fees: the heats that annealing begins at, and how many times colder it ends, down to `COLD`.
LEAST_HEAT, MOST_HEAT, COOLING, COLD = 0.15, 10, 20, 0.03


class Pace:
    """As many iterations as fill a share of the budget, at the speed of the last time."""

    def __init__(self, board: Board, first: int, least: int, most: int) -> None:
        self._board, self._least, self._most = board, least, most
        self.iterations = min(first, most)

    def learn(self, done: int, began: float, share: float) -> None:
        pace = share / max(1e-9, self._board.spent - began)
        self.iterations = int(max(self._least, min(done * pace, 3 * self.iterations, self._most)))


class LongSearch:
    """One thread's. `effort` is the iterations of a brief search."""

    def __init__(self, scheduler: Scheduler, effort: int) -> None:
        self._scheduler, self._board, self._effort = scheduler, scheduler.board, effort
        size = scheduler.instance.size
        self._combing = Pace(self._board, 16 * effort, effort, MOST_COMBING * size)
        self._annealing = Pace(self._board, 4 * effort, effort, 1000 * size)

    def run(self, severity: float) -> None:
        """From where the scheduler is, towards what it is aimed at."""
        scheduler, until = self._scheduler, self._board.spent + MOVING_SHARE
        scheduler.tilt(TILTS)
        if combs := scheduler.random.random() < COMBED_SHARE:
            self._comb()
        if scheduler.instance.fees:
            self._anneal(1 / 3 if combs else 1, severity)
            return
        while scheduler.search(self._effort) and self._board.spent < until:
            if scheduler.moves_since_best > PATIENCE * self._effort:
                break

    def _comb(self) -> None:
        began, iterations = self._board.spent, self._combing.iterations
        self._scheduler.comb(iterations)
        share = FIRST_COMBING_SHARE + (LAST_COMBING_SHARE - FIRST_COMBING_SHARE) * began**2
        self._combing.learn(iterations, began, share)

    def _anneal(self, part: float, severity: float) -> None:
        scheduler, began = self._scheduler, self._board.spent
        moves = int(part * self._annealing.iterations)
        heat = LEAST_HEAT * (MOST_HEAT / LEAST_HEAT) ** scheduler.random.random()
        scheduler.aim_at_fees(heat, max(COLD, heat / COOLING), moves, severity)
        if scheduler.search(moves):
            self._annealing.learn(moves, began, FEE_MOVING_SHARE)
