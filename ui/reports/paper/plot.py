"""The frame, the grid and the scales of a plot."""

from collections.abc import Sequence
from typing import NamedTuple

from .flow import Flow
from .page import CENTRE, LIGHT, RIGHT, Line
from .type import SMALL, STRONG, width

_HEIGHT = 160


class Axis(NamedTuple):
    title: str
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class Plot:
    """Takes its room from the flow. `x` and `y` then give a value's place on `page`."""

    def __init__(self, flow: Flow, across: Axis, up: Axis) -> None:
        flow.need(_HEIGHT + 60)
        flow.y += 6
        flow.paragraph(up.title, STRONG, 15)
        self.page = page = flow.page
        self._across, self._up = across, up
        self.left = flow.left + max((width(text, SMALL) for _, text in up.ticks), default=0) + 6
        self.right = flow.left + flow.width - 20
        self.top, self.bottom = flow.y, flow.y + _HEIGHT
        for value, caption in up.ticks:
            y = self.y(value)
            page.shapes.append(Line(self.left, y, self.right, y, LIGHT))
            page.write(self.left - 4, y - 5, caption, SMALL, RIGHT)
        for value, caption in across.ticks:
            x = self.x(value)
            page.shapes.append(Line(x, self.bottom, x, self.bottom + 3))
            page.write(x, self.bottom + 4, caption, SMALL, CENTRE)
        page.shapes.append(Line(self.left, self.bottom, self.right, self.bottom))
        page.write((self.left + self.right) / 2, self.bottom + 16, across.title, STRONG, CENTRE)
        flow.y = self.bottom + 36

    def x(self, value: float) -> float:
        return self.left + self._across.share(value) * (self.right - self.left)

    def y(self, value: float) -> float:
        return self.bottom - self._up.share(value) * _HEIGHT

    def mark(self, value: float, caption: str) -> None:
        """A dashed upright line, if the value is within the plot."""
        if 0 <= self._across.share(value) <= 1:
            x = self.x(value)
            self.page.shapes.append(Line(x, self.top, x, self.bottom, weight=1, dashed=True))
            self.page.write(x, self.top - 11, caption, SMALL, CENTRE)
