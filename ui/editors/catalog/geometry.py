"""Where lanes, cards and their fields lie. Sizes follow the font."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect

from ...common.theme import GAP
from .fields import more_text, on_card, tenure_text
from .lanes import Spot

_PAD = 6


class Hit(NamedTuple):
    """`part` is a key of `Geometry.parts`, or empty."""

    spot: Spot
    part: str


class Geometry:
    """Lanes lie one below another, and a lane's cards wrap. Coordinates ignore scrolling."""

    def __init__(
        self,
        members: Mapping[str, list[int]],
        rows: Sequence[object],
        width: int,
        line: int,
        with_loads: bool,
    ) -> None:
        self.members, self.stations = members, list(members)
        self._rows = rows
        self._width, self._line = width, line
        self._row = line + 7
        self._header = line + 2 * GAP + 4
        self.columns = max(1, (width - GAP) // (13 * line + GAP))
        self._card_width = min((width - GAP) // self.columns - GAP, 20 * line)
        self._card_height = 2 * _PAD + 5 * self._row + line + (self._row if with_loads else 0)
        self._tops = [0]
        for lane in members.values():
            body = -(-len(lane) // self.columns) * (self._card_height + GAP) or 3 * line + GAP
            self._tops.append(self._tops[-1] + self._header + body + GAP)
        self._places = {station: place for place, station in enumerate(members)}
        self._slots = {
            Spot(station, row): slot
            for station, lane in members.items()
            for slot, row in enumerate(lane)
        }
        self.height = self._tops[-1] - GAP

    def lane(self, station: str) -> QRect:
        top, bottom = self._tops[self._places[station] : self._places[station] + 2]
        return QRect(0, top, self._width, bottom - top - GAP)

    def rect(self, spot: Spot) -> QRect:
        """A card, or a lane's heading."""
        top = self._tops[self._places[spot.station]]
        if spot.row is None:
            return QRect(0, top, self._width, self._header)
        line, column = divmod(self._slots[spot], self.columns)
        left = GAP + column * (self._card_width + GAP)
        top += self._header + line * (self._card_height + GAP)
        return QRect(left, top, self._card_width, self._card_height)

    def parts(self, spot: Spot) -> dict[str, QRect]:
        line, row = self._line, self._row
        inner = self.rect(spot).adjusted(_PAD, _PAD, -_PAD, -_PAD)
        x, y, width = inner.x(), inner.y(), inner.width()
        if spot.row is None:
            parts = {"station": QRect(x + 2, y, width - 9 * line, inner.height())}
            if self.members[spot.station]:
                return parts | {"add": QRect(x + width - 9 * line, y, 9 * line, inner.height())}
            return parts | {"add": self.lane(spot.station).adjusted(GAP, self._header, -GAP, -GAP)}
        switch, first, second = 2 * line + 4, width * 25 // 100, width * 59 // 100
        _, main, _, *captioned = on_card(self._rows[spot.row])
        edges = (0, first, second, width) if len(captioned) == 3 else (0, width // 2, width)
        figures, wide = y + 3 * row + line, width * 64 // 100
        # The two links share their line by their lengths, with the first one's arrow.
        tenure, more = (len(words(self._rows[spot.row])) for words in (tenure_text, more_text))
        links = width * (tenure + 3) // (tenure + 3 + more)
        return {
            "name": QRect(x, y, width - switch, row),
            "enabled": QRect(x + width - switch, y, switch, row),
            "tenure": QRect(x, y + row, links, row),
            "more": QRect(x + links, y + row, width - links, row),
            main: QRect(x, y + 2 * row, wide, row),
            "speed": QRect(x + wide, y + 2 * row, width - wide, row),
            **{
                field: QRect(x + left, figures, right - left, row)
                for field, (left, right) in zip(captioned, pairwise(edges), strict=True)
            },
            "note": QRect(x, figures + row, width, row),
            "load": QRect(x, figures + 2 * row, width, row),
        }

    def between(self, top: int, bottom: int) -> Iterator[Spot]:
        """Each lane that shows in a band, followed by those of its cards that do."""
        pitch = self._card_height + GAP
        for place in range(max(0, bisect_right(self._tops, top) - 1), len(self.stations)):
            if self._tops[place] > bottom:
                break
            station, start = self.stations[place], self._tops[place] + self._header
            yield Spot(station)
            first, last = max(0, (top - start) // pitch), max(0, (bottom - start) // pitch + 1)
            for row in self.members[station][first * self.columns : last * self.columns]:
                yield Spot(station, row)

    def hit(self, point: QPoint) -> Hit | None:
        for spot in reversed(list(self.between(point.y(), point.y()))):
            area = self.lane(spot.station) if spot.row is None else self.rect(spot)
            if area.contains(point):
                # A click on a caption is a click on its figure.
                captioned = () if spot.row is None else on_card(self._rows[spot.row])[3:]
                under = (
                    part
                    for part, rect in self.parts(spot).items()
                    if rect.adjusted(0, -self._line * (part in captioned), 0, 0).contains(point)
                )
                return Hit(spot, next(under, ""))
        return None

    def along(self, spot: Spot, steps: int) -> Spot:
        """So many stops on in reading order, headings included."""
        order = [Spot(name, row) for name, rows in self.members.items() for row in (None, *rows)]
        return order[max(0, min(len(order) - 1, order.index(spot) + steps))]

    def across(self, spot: Spot, steps: int) -> Spot:
        """So many lines down, in the same column where there is one."""
        column = 0 if spot.row is None else self._slots[spot] % self.columns
        lines: list[tuple[str, list[int]]] = []
        here = 0
        for station, rows in self.members.items():
            if station == spot.station:
                here = len(lines)
                here += 0 if spot.row is None else 1 + self._slots[spot] // self.columns
            starts = range(0, len(rows), self.columns)
            lines += [(station, []), *((station, rows[at : at + self.columns]) for at in starts)]
        station, rows = lines[max(0, min(len(lines) - 1, here + steps))]
        return Spot(station, rows[min(column, len(rows) - 1)] if rows else None)
