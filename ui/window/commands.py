"""Every command of the main window, and its place in the menus."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence

from machsel.resources import examples
from machsel.text import tr

from ..common.actions import Command
from ..common.plain import menu_text
from ..common.theme import set_theme

if TYPE_CHECKING:
    from .main_window import MainWindow

THEMES = ("theme_system", "theme_light", "theme_dark")


def commands(window: "MainWindow") -> list[Command]:
    keys, opener = QKeySequence.StandardKey, window.opener
    return [
        Command("open", tr("&Open…"), opener.choose, "open", keys.Open, tr("Open a project")),
        Command("quit", tr("&Quit"), window.close, shortcut="Ctrl+Q"),
        Command("solve", tr("&Solve"), window.solve, "solve", "F5", tr("Search for a plan")),
        Command(
            "stop",
            tr("S&top"),
            window.solver.stop,
            "stop",
            "Esc",
            tr("Stop and keep the best plan"),
        ),
        Command("theme_system", tr("&System theme"), partial(set_theme, "system"), checked=True),
        Command("theme_light", tr("&Light theme"), partial(set_theme, "light"), checked=False),
        Command("theme_dark", tr("&Dark theme"), partial(set_theme, "dark"), checked=False),
        *(
            Command(
                key,
                menu_text(example.title),
                partial(opener.open, example.path),
                tip=example.description,
            )
            for key, example in zip(example_keys(), examples(), strict=True)
        ),
    ]


def example_keys() -> list[str]:
    return [f"open_{example.key}" for example in examples()]


def menus() -> list[tuple[str, list[str]]]:
    return [
        (tr("&File"), ["open", "examples", "-", "quit"]),
        (tr("&Plan"), ["solve", "stop"]),
        (tr("&View"), ["zoom_in", "zoom_out", "zoom_fit", "critical_path", "-", *THEMES]),
    ]
