"""The work of proving, done in turns by a thread that also searches."""

from collections.abc import Iterator

from machsel.solver import cpsat
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation

# The share of its thread that lifting the bound may take.
BOUND_SHARE, BOUND_SHARE_ALONE = 0.5, 0.25
OPENING_SHARE = 0.04
OPENING_STEPS = 100
# Under an iteration limit the clock must not steer, so work is counted in moves instead.
MOVES_PER_BOUND_STEP = 3_000
MOVES_PER_EFFORT = 400_000
# CP-SAT gets its turn after this many moves for each pair of operations, or at the latest start.
MOVES_PER_PAIR = 50
LATEST_START = 0.15
# On a problem with more pairs than this for each second, it would only take the search's time.
PAIRS_PER_SECOND = 1_300
# A sum of fees prunes far less than a deadline does, so each pair counts this many times.
FEES_FACTOR = 8


class Prover:
    def __init__(self, board: Board, relaxation: Relaxation, seed: int, alone: bool) -> None:
        self._board, self._seed, self._alone = board, seed, alone
        self._refining: Iterator[None] | None = relaxation.refine(board)
        self._share = BOUND_SHARE_ALONE if alone else BOUND_SHARE
        self._steps = 0
        self._seconds = 0.0
        pairs, seconds = board.instance.size**2, board.seconds
        if board.iteration_limit is not None:
            seconds = min(seconds, board.iteration_limit / MOVES_PER_EFFORT)
        self._worthwhile = (
            pairs * (FEES_FACTOR if board.instance.fees else 1) <= PAIRS_PER_SECOND * seconds
        )
        self._next_turn = MOVES_PER_PAIR * pairs
        self._turns = 0

    def open(self) -> None:
        """Lift the bound a little before searching: the fleet behind it is the place to start."""
        board = self._board
        while self._refining and self._steps < OPENING_STEPS and not board.done:
            if board.iteration_limit is None and self._seconds > OPENING_SHARE * board.seconds:
                return
            self._refine()

    def take_turn(self) -> None:
        board = self._board
        while self._refining and self._bound_is_due() and not board.done:
            self._refine()
        overdue = not self._turns and board.spent > LATEST_START
        if self._worthwhile and (overdue or board.iterations >= self._next_turn) and not board.done:
            self._run_cpsat()

    def _refine(self) -> None:
        began = self._board.elapsed
        if self._refining and next(self._refining, True):
            self._refining = None
        self._steps += 1
        self._seconds += self._board.elapsed - began

    def _bound_is_due(self) -> bool:
        if self._board.iteration_limit is None:
            return self._seconds < self._share * self._board.elapsed
        return self._steps * MOVES_PER_BOUND_STEP < self._board.iterations

    def _run_cpsat(self) -> None:
        """A lone thread alternates between search and proof, in ever longer turns."""
        board = self._board
        if board.iteration_limit is None:
            # The bound's own search proves more in its time, so it goes first.
            while self._refining and self._seconds < self._share * board.seconds and not board.done:
                self._refine()
        seconds, effort = board.seconds - board.elapsed, None
        if board.iteration_limit is not None:
            effort = max(0.1, 2 * board.iterations / MOVES_PER_EFFORT)
        elif self._alone:
            seconds = min(seconds, 1 + 2 * board.elapsed)
        cpsat.prove(board, workers=1, seed=self._seed, seconds=seconds, effort=effort)
        self._turns += 1
        self._next_turn = 3 * board.iterations + 1
