from machsel.solver.instance import Ints
from machsel.solver.kernel.graph import Graph

class Placer:
    ticks_per_coin: float
    def __init__(self, graph: Graph) -> None: ...
    def fill(self, priority: Ints, model: Ints, unit: Ints, thrift: float) -> None: ...
