"""The bundled typeface: its sizes, how wide a text is, and where it breaks."""

import re
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

from machsel import resources
from machsel.model.faults import Fault, InputError
from machsel.text import tr

# Fonts are sized in whole pixels, so pages are drawn in tenths of a point.
DOTS = 10
_MEASURING_SIZE = 100
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


class Style(NamedTuple):
    size: float
    bold: bool = False

    @property
    def leading(self) -> float:
        return self.size * 1.3


# Still above 7 pt when a printer shrinks A4 to Letter.
SMALL = Style(7.5)
CELL = Style(8)
STRONG = Style(8, True)
BODY = Style(9.5)
HEADING = Style(11, True)
TITLE = Style(17, True)


@cache
def load_fonts() -> None:
    """InputError if one is missing or damaged: a page would be black bars."""
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        file, families = resources.path(f"fonts/{name}"), []
        with suppress(OSError):
            # Given a path, Qt on Windows misses it if it has letters outside the code page.
            number = QFontDatabase.addApplicationFontFromData(file.read_bytes())
            families = QFontDatabase.applicationFontFamilies(number)
        if not families:
            cause = tr("The font {file} cannot be loaded. Install machsel again.", file=file)
            raise InputError([Fault("", cause)])


def font(style: Style) -> QFont:
    """A new one each time, since threads must not share a font."""
    load_fonts()
    result = QFont("DejaVu Sans")
    result.setPixelSize(round(style.size * DOTS))
    result.setBold(style.bold)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Widths then add up letter by letter, and a search for "finish" meets no ligature.
    result.setKerning(False)
    result.setFeature(QFont.Tag.fromString("liga"), 0)
    return result


@cache
def _advance(letter: str, bold: bool) -> float:
    metrics = QFontMetricsF(font(Style(_MEASURING_SIZE, bold)))
    return metrics.horizontalAdvance(letter) / (_MEASURING_SIZE * DOTS)


def width(text: str, style: Style) -> float:
    return style.size * sum(_advance(letter, style.bold) for letter in text)


def wrap(text: str, style: Style, room: float) -> list[str]:
    """Breaks at spaces, and within a word only if it is longer than a line."""
    text = _CONTROLS.sub(" ", text)
    if width(text, style) <= room:
        return [text]
    lines, line = [], ""
    for word in text.split(" "):
        longer = f"{line} {word}" if line else word
        if width(longer, style) <= room:
            line = longer
            continue
        if line:
            lines.append(line)
        line = ""
        for letter in word:
            if line and width(line + letter, style) > room:
                lines.append(line)
                line = ""
            line += letter
    return [*lines, line]


def shortened(text: str, style: Style, room: float) -> str:
    first, *rest = wrap(text, style, room - width("…", style))
    return f"{first}…" if rest else first


def at_most(count: int, text: str, style: Style, room: float) -> list[str]:
    """Wrapped, with as many letters as fit on the last line."""
    lines = wrap(text, style, room)
    if len(lines) <= count:
        return lines
    last = " ".join(lines[count - 1 : count + 1])
    while last and width(f"{last}…", style) > room:
        last = last[:-1]
    return [*lines[: count - 1], f"{last.rstrip()}…"]
