from machsel.solver.bounds.market import Market

class Buyers:
    def __init__(self, market: Market, margin: float) -> None: ...
