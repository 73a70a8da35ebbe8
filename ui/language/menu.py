"""The menu that chooses the language."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from machsel.text import tr

from ..common.actions import Command, make_actions
from ..common.preferences import recall, remember
from .languages import installed_language, resolve
from .names import NAMES

_KEY = "window/language"


def remembered_language() -> str:
    return resolve(recall(_KEY, ""))


def language_menu(window: QWidget, changed: Callable[[str], object]) -> QMenu:
    menu = QMenu(tr("L&anguage"), window)
    chosen = stored if (stored := recall(_KEY, "")) in NAMES else "system"
    commands = (
        Command(f"language_{code}", name, partial(_choose, changed, code), checked=code == chosen)
        for code, name in {"system": tr("As the &system"), **NAMES}.items()
    )
    group = QActionGroup(menu)
    for action in make_actions(menu, commands).values():
        group.addAction(action)
    return menu


def _choose(changed: Callable[[str], object], choice: str) -> None:
    remember(_KEY, choice)
    if (code := resolve(choice)) != installed_language():
        changed(code)
