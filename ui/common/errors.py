"""How an error reaches the user: bad input as its faults, anything else with a log entry."""

import logging
from logging.handlers import RotatingFileHandler
from pathlib import Path

from PySide6.QtWidgets import QWidget

from machsel.editing.sentences import placed
from machsel.model.faults import InputError
from machsel.text import tr

from .folders import data_folder
from .plain import show_message

_log = logging.getLogger("machsel")


class Mishap(Exception):
    """A failure that is nobody's mistake. Its text is a sentence for the user."""


def log_path() -> Path:
    return data_folder() / "machsel.log"


def show_error(parent: QWidget, what_failed: str, error: BaseException) -> None:
    if isinstance(error, InputError):
        show_message(parent, what_failed, "\n".join(map(placed, error.faults)))
        return
    details = str(error) if isinstance(error, Mishap) else f"{type(error).__name__}: {error}"
    if _write_log(what_failed, error):
        details += "\n" + tr("The details are in {file}.", file=log_path())
    show_message(parent, what_failed, details)


def _write_log(what_failed: str, error: BaseException) -> bool:
    try:
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_path(), "a", 1_000_000, 1, "utf-8")
    except OSError:
        _log.error(what_failed, exc_info=error)
        return False
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    _log.addHandler(handler)
    _log.error(what_failed, exc_info=error)
    _log.removeHandler(handler)
    handler.close()
    return True
