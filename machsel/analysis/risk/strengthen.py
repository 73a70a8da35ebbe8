"""The quick way to a safer plan: add to the present one where it is late, and seek no saving."""

import threading
import time

from machsel.model.plan import Plan
from machsel.solver.auto.fleet import FleetSearch
from machsel.solver.auto.mixes import station_mixes
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.crew import hire
from machsel.solver.outcome import checked_plan
from machsel.solver.settings import Settings
from machsel.solver.start import start_from
from machsel.solver.watch import watch


def strengthen(
    converter: Converter, plan: Plan, settings: Settings, seconds: float, stop: threading.Event
) -> Plan | None:
    """The first plan that is on time for the converter's problem, which `plan` need not fit."""
    instance = converter.instance
    start = start_from(converter, plan.schedule, plan.shift_options)
    if start is None:
        return None
    board = Board(instance, seconds, settings.iterations, time.monotonic())
    (scheduler,) = hire(board, 1, settings.seed)

    def search() -> None:
        fleet = start.fleet(len(instance.models))
        fleets = FleetSearch(scheduler, station_mixes(instance), fleet, resume=False)
        fleets.consider(start)
        while not board.done and fleets.ascend():
            pass

    watch(board, search, None, stop)
    return checked_plan(converter, settings, board.best, 0) if board.best else None
