"""Paints lanes and cards."""

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen

from machsel.editing.edits import value_at
from machsel.editing.tenure import tenure_of
from machsel.text import tr

from ...common.icons import icon
from ...common.theme import GAP, blend, colours
from .. import units
from . import fields
from .geometry import Geometry, Hit
from .lanes import Lanes, Spot
from .loads import Load

_INSET = 4
_MOST_BARS = 12
_SMALLEST = 0.8


class BoardPainter:
    def __init__(
        self, painter: QPainter, lanes: Lanes, geometry: Geometry, hover: Hit | None
    ) -> None:
        self._painter, self._lanes, self._geometry, self._hover = painter, lanes, geometry, hover
        self._theme = colours()
        self._font = painter.font()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def lane(self, station: str, chosen: bool, focused: bool) -> None:
        theme, spot = self._theme, Spot(station)
        ground = blend(theme.accent, theme.window, 0.08) if chosen else theme.window
        edge = theme.accent if focused else theme.border
        self._box(self._geometry.lane(station), ground, edge, width=2 if focused else 1)
        parts = self._geometry.parts(spot)
        name, add = parts["station"], parts["add"]
        used = self._text(name, station or tr("No station"), theme.text, bold=True, scale=1.1)
        self._text(name.adjusted(used + GAP, 0, 0, 0), self._lanes.summary(station), theme.muted)
        hovered = self._hover == Hit(spot, "add")
        if self._lanes.members[station]:
            if hovered:
                self._box(add, theme.accent_soft)
            self._text(add, tr("Add machine"), theme.accent, symbol=("add", "accent"))
            return
        self._box(add, theme.accent_soft if hovered else theme.surface, theme.bad, dashed=True)
        invitation = tr("Operations need this station, but it has no machine. Click to add one.")
        self._text(add.adjusted(GAP, 0, 0, 0), invitation, theme.text, symbol=("add", "accent"))

    def card(self, spot: Spot, current: bool, aim: str = "") -> None:
        assert spot.row is not None
        theme, lanes = self._theme, self._lanes
        row, parts = lanes.rows[spot.row], self._geometry.parts(spot)
        enabled = fields.is_enabled(row)
        load = lanes.loads.get(lanes.name(spot.row))
        chosen = load is not None and load.units and not lanes.session.plans.out_of_date
        self._box(
            self._geometry.rect(spot),
            blend(theme.good, theme.surface, 0.06 if chosen else 0) if enabled else theme.window,
            theme.accent if current else theme.border if enabled else theme.disabled,
            width=2 if current else 1,
            dashed=not enabled,
        )
        if aim in parts:
            self._box(parts[aim], theme.accent_soft)
        for field in fields.on_card(row):
            self._field(spot, field, parts[field])
        self._links(spot, row, parts)
        self._switch(parts["enabled"], enabled)
        note = lanes.note(spot.row, spot.station)
        symbol = (note.icon, note.colour) if note.icon else None
        self._text(parts["note"], note.text, getattr(theme, note.colour), scale=0.9, symbol=symbol)
        if load:
            self._load(parts["load"], load)

    def _field(self, spot: Spot, field: str, rect: QRect) -> None:
        assert spot.row is not None
        theme, row = self._theme, self._lanes.rows[spot.row]
        document = self._lanes.session.document
        key, tenure = fields.key_of(row, field, spot.station), tenure_of(row)
        fault = self._lanes.faults.get(spot.row, {}).get(key[0])
        if self._hover == Hit(spot, field):
            self._box(rect, theme.accent_soft)
        if fault:
            self._box(rect, None, theme.warning if fault.warning else theme.bad, dashed=True)
        text, value = (
            fields.shown_text(row, field, spot.station),
            fields.effective(row, field, spot.station),
        )
        _, main, _, *captioned = fields.on_card(row)
        if field == "cost" and tenure == "owned" and value == 0:
            text = tr("Already paid for")
        elif fields.amount(value) is None:
            text = text or (tr("No price") if field == main else "–")
        elif field == "speed":
            text = tr("Speed {factor}×", factor=text)
        elif field == "running_cost" and (rate := fields.hourly_text(value, document)):
            text = rate
        elif field == "cost" and field in captioned:
            # Its caption says when it is paid, and its column is narrow.
            text = f"{text} {units.unit_of('money', document)}".strip()
        else:
            text = f"{text} {fields.unit(field, document)}".strip()
        if field in captioned:
            caption = rect.translated(0, 5 - rect.height())
            self._text(caption, fields.title(field, tenure), theme.muted, scale=0.85)
        # The price of a model of which no more can be had is never paid.
        counts = fields.is_enabled(row) and not (field == "cost" and tenure == "owned")
        colour = theme.text if counts and value_at(row, key) is not None else theme.muted
        self._text(rect, text, colour, bold=field == "name", scale=1.05 if field == main else 1)

    def _links(self, spot: Spot, row: object, parts: dict[str, QRect]) -> None:
        """How it is had, and the way to all that has no room here."""
        theme = self._theme
        if self._hover and self._hover.spot == spot and self._hover.part in ("tenure", "more"):
            self._box(parts[self._hover.part], theme.accent_soft)
        tenure = fields.tenure_text(row)
        self._text(parts["tenure"], tenure, theme.accent, scale=0.9, symbol=("down", "accent"))
        self._text(parts["more"], fields.more_text(row), theme.accent, scale=0.9, right=True)

    def _switch(self, rect: QRect, on: bool) -> None:
        theme, painter = self._theme, self._painter
        track = QRectF(0, 0, 26, 14)
        track.moveCenter(QRectF(rect).center())
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.accent if on else theme.disabled))
        painter.drawRoundedRect(track, 7, 7)
        painter.setBrush(QColor(theme.surface))
        painter.drawEllipse(track.center() + QPointF(6 if on else -6, 0), 5, 5)

    def _load(self, rect: QRect, load: Load) -> None:
        """A bar for each unit, under the words."""
        theme, stale = self._theme, self._lanes.session.plans.out_of_date
        words = rect.adjusted(0, 0, 0, -5)
        lit = bool(load.units) and not stale
        colour = theme.good if lit else theme.muted
        if lit and load.shares:
            taken = self._text(words, load.percent, theme.text, scale=0.9, right=True)
            words.adjust(0, 0, -taken, 0)
        self._text(words, load.headline(stale), colour, bold=lit, scale=0.9)
        shares = load.shares
        if len(shares) > _MOST_BARS:
            shares = [sum(shares) / len(shares)]
        for place, share in enumerate(shares):
            pitch = (rect.width() - 2 * _INSET + 3) / len(shares)
            bar = QRectF(rect.left() + _INSET + place * pitch, rect.bottom() - 4, pitch - 3, 4)
            self._painter.fillRect(bar, QColor(theme.border))
            bar.setWidth(bar.width() * share)
            self._painter.fillRect(bar, QColor(theme.good if lit else theme.disabled))

    def _box(
        self,
        rect: QRect,
        fill: str | QColor | None,
        edge: str | None = None,
        *,
        width: int = 1,
        dashed: bool = False,
    ) -> None:
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        self._painter.setPen(QPen(QColor(edge), width, style) if edge else QPen(Qt.PenStyle.NoPen))
        self._painter.setBrush(QColor(fill or Qt.GlobalColor.transparent))
        half = width / 2
        self._painter.drawRoundedRect(QRectF(rect).adjusted(half, half, -half, -half), 6, 6)

    def _text(
        self,
        rect: QRect,
        text: str,
        colour: str,
        *,
        bold: bool = False,
        scale: float = 1,
        right: bool = False,
        symbol: tuple[str, str] | None = None,
    ) -> int:
        """One line, cut short if need be. Returns the width taken."""
        painter, font = self._painter, QFont(self._font)
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        # Slightly smaller letters beat a figure that is cut off.
        wanted = QFontMetrics(font).horizontalAdvance(text) + 2 * _INSET + 2
        font.setPointSizeF(
            font.pointSizeF() * min(1, max(_SMALLEST / scale, rect.width() / wanted))
        )
        painter.setFont(font)
        painter.setPen(QColor(colour))
        metrics, rect = painter.fontMetrics(), rect.adjusted(_INSET, 0, -_INSET, 0)
        if symbol:
            size = metrics.height()
            icon(*symbol).paint(painter, QRect(rect.x(), rect.y(), size, rect.height()))
            rect.adjust(size + _INSET, 0, 0, 0)
        text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
        side = Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft
        painter.drawText(
            rect, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text
        )
        return metrics.horizontalAdvance(text) + _INSET
