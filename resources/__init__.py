"""Files that ship with the program."""

import os
from dataclasses import dataclass
from pathlib import Path

from machsel.text import tr


@dataclass(frozen=True, slots=True)
class Example:
    key: str
    title: str
    description: str

    @property
    def path(self) -> Path:
        return path(f"examples/{self.key}.machsel")


def path(relative: str) -> Path:
    return Path(__file__).parent / relative


def manual() -> Path:
    """The manual's folder. A wheel carries a copy of docs/; a checkout reads the original."""
    installed = path("manual")
    return installed if installed.is_dir() else Path(__file__).parents[1] / "docs"


def examples() -> list[Example]:
    """The shipped projects. The first is the one to meet the program with."""
    return [
        Example(
            "example",
            tr("Gearbox line"),
            tr("A machine shop with a few old machines takes on two sizes of gearbox."),
        ),
        Example(
            "pumps",
            tr("Pump works"),
            tr("Each order has its own due date, pumps wait for their parts, and colours change."),
        ),
        Example(
            "hydraulics",
            tr("Hydraulics shop"),
            tr("Buy, lease, work longer or send work out: the cheapest plan mixes three of them."),
        ),
        Example(
            "joinery",
            tr("Kitchen joinery"),
            tr("Leased machines with running costs: a faster one can pay for itself."),
        ),
        Example(
            "printshop",
            tr("Print shop"),
            tr("Artwork arrives through the week, and finishing late costs a penalty."),
        ),
        Example(
            "sheetmetal",
            tr("Sheet metal plant"),
            tr("A month of cabinet parts, where some machines suit only some of the work."),
        ),
    ]


def locate(name: str) -> Path:
    """The file of that name or, if there is none, the example with that key."""
    # Path.is_file would raise on a name that is too long; the reader explains that better.
    if not os.path.isfile(name):
        for example in examples():
            if example.key == name:
                return example.path
    return Path(name)
