"""The kinds of shop that the benchmarks generate."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Shop:
    """`pace` is how many speed-1 machines the deadline allows the busiest station.

    The deadline is `slack` times the end of a plain schedule on a fleet of that pace.
    """

    name: str
    jobs: int
    steps: int
    stations: int
    models: int = 4
    available: int = 3
    pace: float = 4
    slack: float = 1
    routes: Literal["mixed", "flow", "returning"] = "mixed"
    owned: bool = False
    releases: bool = False
    unrelated: bool = False
    barred: bool = False
    lots: bool = False
    running: Literal["linear", "bent"] | None = None
    penalty: Literal["rate", "fixed"] | None = None
    order_book: bool = False
    shifts: bool = False
    offers: bool = False
    # Shops of one family draw the same catalog and the same first jobs.
    family: str = ""


SUITE = (
    Shop("small", 12, 5, 5, models=3, pace=3),
    Shop("many-short", 400, 3, 8, pace=6),
    Shop("few-long", 8, 40, 10, pace=2.5, routes="returning"),
    Shop("flow-line", 50, 8, 8, routes="flow"),
    Shop("returning", 30, 12, 5, pace=5, routes="returning"),
    Shop("owned", 60, 6, 9, pace=5, owned=True),
    Shop("releases", 80, 5, 7, pace=5, releases=True),
    Shop("unrelated", 40, 6, 6, models=5, unrelated=True),
    Shop("barred", 50, 6, 8, models=5, barred=True),
    Shop("lots", 150, 7, 12, pace=6, routes="returning", lots=True, owned=True),
    Shop("twenty-models", 60, 5, 5, models=20, available=2, pace=6),
    Shop("tight", 25, 8, 8, available=2, pace=11),
    Shop("loose", 40, 10, 10, slack=1.4),
    Shop("running-linear", 40, 6, 7, running="linear"),
    Shop("running-bent", 45, 6, 6, running="bent", owned=True),
    Shop("penalty-rate", 30, 7, 7, penalty="rate"),
    Shop("penalty-fixed", 30, 6, 6, penalty="fixed"),
    Shop("running-and-penalty", 80, 6, 8, releases=True, running="bent", penalty="rate"),
    Shop("shifts", 60, 6, 8, models=3, owned=True, shifts=True),
    Shop("offers", 40, 6, 8, owned=True, offers=True),
    Shop("shifts-and-offers", 120, 7, 8, models=3, penalty="rate", shifts=True, offers=True),
    Shop("plant", 300, 10, 20, pace=7, routes="returning", owned=True, barred=True, lots=True),
)
LARGE_SIZES = (2_000, 5_000, 10_000, 20_000)


def shop_of_size(operations: int, order_book: bool = False) -> Shop:
    """Only the number of jobs grows, so that sizes can be compared. Rounds up to whole jobs."""
    jobs = -(-operations // 10)
    name = f"shop-{operations:05}"
    return Shop(name, jobs, 10, 20, available=4, pace=8, order_book=order_book, family="large")
