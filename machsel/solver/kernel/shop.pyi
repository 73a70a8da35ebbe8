from machsel.solver.instance import Instance

class Shop:
    def __init__(self, instance: Instance) -> None: ...
