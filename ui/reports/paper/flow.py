"""Fills pages from top to bottom."""

from .page import Page
from .type import BODY, HEADING, TITLE, Style, at_most, wrap

MARGIN = 42
# Above and below these lie the page's header and footer.
TOP, BOTTOM = 58, 54


class Flow:
    """`y` is where the next thing goes on `page`. `section` marks the pages begun from now on."""

    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self.pages: list[Page] = []
        self.section = ""
        self.left = MARGIN
        self.y: float = TOP

    @property
    def page(self) -> Page:
        return self.pages[-1]

    @property
    def width(self) -> float:
        return self.page.width - 2 * MARGIN

    @property
    def room(self) -> float:
        return self.page.height - BOTTOM - self.y

    def new_page(self, landscape: bool = False) -> None:
        short, long = self._size
        self.pages.append(Page(*((long, short) if landscape else (short, long)), self.section))
        self.y = TOP

    def need(self, height: float) -> bool:
        """Turn the page unless this much is left of it, and say whether it was turned."""
        turn = height > self.room and self.y > TOP
        if turn:
            self.new_page(self.page.landscape)
        return turn

    def title(self, text: str, landscape: bool = False) -> None:
        self.new_page(landscape)
        self.paragraph(text, TITLE, 6)

    def chapter(self, text: str) -> None:
        """A title that begins a new page only if most of this one is used."""
        if not self.pages or self.page.landscape or self.room < 0.4 * self.page.height:
            self.new_page()
        else:
            self.y += 18
        self.paragraph(text, TITLE, 6)

    def heading(self, text: str, keep: float = 60) -> None:
        """Never alone at a page's foot: `keep` is how much must fit below it."""
        self.need(keep + 28)
        if self.y > TOP:
            self.y += 8
        self.paragraph(text, HEADING, 3)

    def paragraph(self, text: str, style: Style = BODY, after: float = 4, most: int = 0) -> None:
        """With `most`, it is cut off after so many lines."""
        if not text:
            return
        lines = at_most(most, text, style, self.width) if most else wrap(text, style, self.width)
        self.need(min(len(lines), 4) * style.leading)
        for line in lines:
            self.need(style.leading)
            self.page.write(self.left, self.y, line, style)
            self.y += style.leading
        self.y += after
