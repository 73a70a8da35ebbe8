from machsel.solver.open_time import Ints, OpenTime

class Windows:
    work: int
    def __init__(
        self,
        tasks: Ints,
        ways: Ints,
        order: Ints,
        before: Ints,
        after: Ints,
        windows: Ints,
        spans: Ints,
        stations: int,
        calendars: tuple[OpenTime, ...],
    ) -> None: ...
