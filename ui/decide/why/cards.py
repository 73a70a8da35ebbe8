"""An explanation as a picture of the loads, and two columns of cards: purchases and stations."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from machsel.analysis.why.result import Alternative, Explanation, PurchaseReason, StationReason
from machsel.analysis.why.words import percent, title
from machsel.text import tr

from ...common.plain import Role, label, set_role
from ...common.theme import GAP, MARGIN
from ..bars import Bar, Bars

_VERDICT_WIDTH = 130
_MOST_BARS = 8


def load_bars(found: Explanation) -> Bars:
    inside = [station for station in _ranked(found) if station.units]
    shown = sorted(inside[:_MOST_BARS], key=lambda station: -station.load)
    bars = [Bar(each.station, each.load, _standing(each), each.bottleneck) for each in shown]
    picture = Bars()
    picture.show_bars(tr("How busy the stations are"), bars)
    return picture


class Cards(QWidget):
    def __init__(self, found: Explanation, cautions: str) -> None:
        super().__init__()
        # What can be saved comes first.
        purchases = sorted(found.purchases, key=lambda p: not any(a.plan for a in p.alternatives))
        left: list[QWidget] = [label(cautions, wrap=True)] if cautions else []
        left += map(_purchase, purchases)
        only_bought = all(each.kind == "purchase" for each in purchases)
        heading = tr("Purchases") if only_bought else tr("What the plan pays for")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(MARGIN)
        row.addLayout(_column(heading, left), 2)
        row.addLayout(_column(tr("Stations"), map(_station, _ranked(found))), 1)


def _purchase(reason: PurchaseReason) -> QWidget:
    card, grid = _card(title(reason), reason.station, "muted")
    grid.addWidget(_text([reason.summary], "muted"), 1, 0, 1, 2)
    for alternative in reason.alternatives:
        verdict = label(alternative.verdict, _role(alternative), wrap=True)
        verdict.setFixedWidth(_VERDICT_WIDTH)
        verdict.setAlignment(Qt.AlignmentFlag.AlignTop)
        line = QHBoxLayout()
        line.addWidget(verdict)
        line.addWidget(_text(alternative.sentences), 1)
        grid.addLayout(line, grid.rowCount(), 0, 1, 2)
    return card


def _ranked(found: Explanation) -> list[StationReason]:
    return sorted(found.stations, key=lambda station: (not station.bottleneck, -station.load))


def _standing(reason: StationReason) -> str:
    if not reason.units:
        return tr("Sent out")
    if reason.bottleneck:
        return tr("Bottleneck, {load} busy", load=percent(reason.load))
    return tr("{load} busy", load=percent(reason.load))


def _station(reason: StationReason) -> QWidget:
    card, grid = _card(
        reason.station, _standing(reason), "warning" if reason.bottleneck else "muted"
    )
    grid.addWidget(_text(reason.sentences), 1, 0, 1, 2)
    return card


def _role(alternative: Alternative) -> Role:
    if alternative.plan:
        return "good"
    return "heading" if alternative.proof else "warning"


def _card(name: str, note: str, role: Role) -> tuple[QWidget, QGridLayout]:
    card = QFrame()
    set_role(card, "hint")
    grid = QGridLayout(card)
    grid.addWidget(label(name, "heading", wrap=True), 0, 0)
    grid.addWidget(label(note, role), 0, 1)
    grid.setColumnStretch(0, 1)
    return card, grid


def _text(sentences: Iterable[str], role: Role = "") -> QWidget:
    text = label(" ".join(sentences), role, wrap=True)
    text.setAlignment(Qt.AlignmentFlag.AlignTop)
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return text


def _column(heading: str, widgets: Iterable[QWidget]) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(GAP)
    for widget in (label(heading, "heading"), *widgets):
        column.addWidget(widget)
    column.addStretch(1)
    return column
