"""A laid-out page: marks in shades of grey, placed in points from the top left corner."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .type import Style, width

BLACK, DARK, MID, LIGHT, PALE, WHITE = 0, 80, 160, 205, 236, 255
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0


class Text(NamedTuple):
    x: float
    baseline: float
    text: str
    style: Style
    shade: int


class Line(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    shade: int = BLACK
    weight: float = 0.4
    dashed: bool = False


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: int
    outline: float = 0


@dataclass(slots=True)
class Page:
    """Shapes are painted in their order, and the texts over them."""

    width: float
    height: float
    section: str
    shapes: list[Line | Box] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)

    @property
    def landscape(self) -> bool:
        return self.width > self.height

    def write(
        self, x: float, top: float, text: str, style: Style, align: float = LEFT, shade: int = BLACK
    ) -> None:
        """One line, of which `x` is the left end, the centre or the right end."""
        if text:
            x -= align and align * width(text, style)
            self.texts.append(Text(x, top + style.size, text, style, shade))
