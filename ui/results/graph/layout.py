"""Where the graph's operations stand: a row for each machine, and every arc pointing right.

No Qt: build it on any thread.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from machsel.analysis.graph import disjunctive_graph, in_order_of_arcs

from ..gantt.bars import Bars, Floats, Indexes, Lane, make_bars
from ..view import Subject

# With more operations than this, only the critical path and its neighbours are drawn.
MOST_WHOLE = 150


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    """Node k is row `rows[k]` of the schedule, at `places[k]`: its column and its lane.

    Arcs are pairs of nodes, and a block is its first and last node.
    """

    bars: Bars
    lanes: list[Lane]
    rows: Indexes
    places: Floats
    job_arcs: Indexes
    part_arcs: Indexes
    machine_arcs: Indexes
    critical_arcs: Indexes
    blocks: Indexes

    @property
    def whole(self) -> bool:
        return len(self.rows) == len(self.bars.schedule)

    @property
    def columns(self) -> int:
        return int(self.places[:, 0].max(initial=0)) + 1

    def node_of(self, operation: tuple[str, int] | None) -> int | None:
        index = self.bars.index_of(operation)
        nodes = np.flatnonzero(self.rows == (-1 if index is None else index))
        return int(nodes[0]) if len(nodes) else None


def make_layout(subject: Subject) -> Layout:
    problem, objective = subject.problem, subject.objective
    bars = make_bars(
        problem,
        subject.schedule,
        "machine",
        subject.marked,
        True,
        objective,
        subject.shift_options,
    )
    schedule = bars.schedule
    near_path = len(schedule) > MOST_WHOLE
    graph = disjunctive_graph(
        problem, schedule, objective, subject.shift_options, near_path=near_path
    )
    order = in_order_of_arcs(problem, schedule)
    rows = [index for index in order if (schedule[index].job, schedule[index].step) in graph]
    nodes = {(schedule[index].job, schedule[index].step): k for k, index in enumerate(rows)}
    arcs: dict[str, list[tuple[int, int]]] = {"job": [], "part": [], "machine": [], "critical": []}
    for tail, head, kind, facts in graph.edges(keys=True, data=True):
        arcs[str(kind)].append((nodes[tail], nodes[head]))
        if facts["critical"]:
            arcs["critical"].append((nodes[tail], nodes[head]))
    used, lane = np.unique(bars.lane[rows], return_inverse=True)
    critical = set(np.flatnonzero(np.isin(rows, bars.path)).tolist())
    column = _columns(lane, arcs["job"] + arcs["part"], critical)
    return Layout(
        bars,
        [bars.lanes[number] for number in used],
        np.array(rows, np.intp),
        np.column_stack((column, lane)).astype(np.float64),
        _pairs(arcs["job"]),
        _pairs(arcs["part"]),
        _pairs(arcs["machine"]),
        _pairs(sorted(set(arcs["critical"]))),
        _pairs([(nodes[block[0]], nodes[block[-1]]) for block in graph.graph["blocks"]]),
    )


def _columns(lane: Indexes, job_arcs: list[tuple[int, int]], critical: set[int]) -> list[int]:
    """Nodes are numbered in order of time, so every arc leads to a higher number."""
    import networkx

    order: networkx.DiGraph[int] = networkx.DiGraph(job_arcs)
    order.add_nodes_from(range(len(lane)))
    for number in np.unique(lane):
        order.add_edges_from(pairwise(np.flatnonzero(lane == number).tolist()))
    column = [0] * len(lane)
    for depth, generation in enumerate(networkx.topological_generations(order)):
        for node in generation:
            column[node] = depth
    # What feeds the critical path moves up to it, which keeps the arcs short.
    for node in reversed(range(len(lane))):
        if node not in critical and not critical.isdisjoint(order[node]):
            column[node] = min(column[after] for after in order[node]) - 1
    return column


def _pairs(pairs: list[tuple[int, int]]) -> Indexes:
    return np.array(pairs, np.intp).reshape(-1, 2)
