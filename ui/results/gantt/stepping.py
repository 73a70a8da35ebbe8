"""Moves the selection from operation to operation by keyboard, in any picture made of lanes."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from machsel.model.plan import Assignment

from .bars import Bars, Indexes

_ALONG: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_ACROSS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
STEPPING_KEYS = {*_ALONG, *_ACROSS, Qt.Key.Key_Home, Qt.Key.Key_End, Qt.Key.Key_Escape}


def step(
    bars: Bars, selected: tuple[str, int] | None, event: QKeyEvent, among: Indexes | None = None
) -> Assignment | None:
    """The operation that one of `STEPPING_KEYS` leads to. `among` are the rows on show."""
    key = event.key()
    rows = np.arange(len(bars.start)) if among is None else among
    if key == Qt.Key.Key_Escape or not len(rows):
        return None
    rows = rows[np.lexsort((bars.step[rows], bars.end[rows], bars.start[rows]))]
    index = bars.index_of(selected)
    if index is None or index not in rows:
        return bars.schedule[int(rows[bars.lane[rows].argmin()])]
    if key in _ACROSS:
        return bars.schedule[_across(bars, rows, index, _ACROSS[key])]
    line = bars.job if event.modifiers() & Qt.KeyboardModifier.ControlModifier else bars.lane
    run: list[int] = rows[line[rows] == line[index]].tolist()
    if key in _ALONG:
        return bars.schedule[run[min(max(run.index(index) + _ALONG[key], 0), len(run) - 1)]]
    return bars.schedule[run[0 if key == Qt.Key.Key_Home else -1]]


def _across(bars: Bars, rows: Indexes, index: int, direction: int) -> int:
    """The operation nearest in time, in the next lane that has any."""
    ahead = (bars.lane[rows] - bars.lane[index]) * direction
    if not (ahead > 0).any():
        return index
    rows = rows[ahead == ahead[ahead > 0].min()]
    middle = (bars.start[index] + bars.end[index]) / 2
    return int(rows[np.maximum(bars.start[rows] - middle, middle - bars.end[rows]).argmin()])
