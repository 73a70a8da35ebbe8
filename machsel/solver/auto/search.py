"""How `auto` spends its threads."""

from functools import partial

from machsel.solver.auto.fleet import FleetSearch
from machsel.solver.auto.makespan import Population
from machsel.solver.auto.mixes import StationMixes
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation
from machsel.solver.crew import together
from machsel.solver.scheduler import Scheduler


def search(board: Board, crew: list[Scheduler], relaxation: Relaxation) -> None:
    instance = board.instance
    if instance.objective == "makespan":
        population = Population(instance.whole_catalog)

        def breed(scheduler: Scheduler) -> None:
            while not board.done:
                population.breed(scheduler)

        together(board, [partial(breed, scheduler) for scheduler in crew])
        return
    stations = [
        StationMixes(instance, index, instance.deadline)
        for index, station in enumerate(instance.stations)
        if station.operations.size
    ]

    def anneal(scheduler: Scheduler) -> None:
        fleets = FleetSearch(scheduler, stations, instance.deadline, instance.penalty is None)
        fleets.begin(relaxation.fleet)
        while not board.done and fleets.ascend():
            pass
        while not board.done:
            fleets.step(board.spent)

    together(board, [partial(anneal, scheduler) for scheduler in crew])
