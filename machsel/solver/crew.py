"""The threads of one solve."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from machsel.solver.board import Board
from machsel.solver.kernel.shop import Shop
from machsel.solver.scheduler import Scheduler

T = TypeVar("T")


def hire(board: Board, threads: int, seed: int) -> list[Scheduler]:
    """A scheduler for each thread, each with random numbers of its own."""
    shop = Shop(board.instance)
    return [Scheduler(board, shop, f"{seed}/{thread}") for thread in range(threads)]


def together(board: Board, tasks: Sequence[Callable[[], T]]) -> list[T]:
    """Run tasks side by side. If one fails, the others stop and its error is raised."""

    def guarded(task: Callable[[], T]) -> T:
        try:
            return task()
        except BaseException:
            board.finished.set()
            raise

    if len(tasks) == 1:
        return [tasks[0]()]
    with ThreadPoolExecutor(len(tasks), "machsel-search") as pool:
        return list(pool.map(guarded, tasks))
