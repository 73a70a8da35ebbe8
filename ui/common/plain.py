"""Labels, tooltips, menus and messages that show a text exactly as it is.

Left alone, Qt guesses that `<b>Mill</b>` is markup and that `&` marks a shortcut key.
"""

import html
import re
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from machsel.text import tr, unit_name

from .icons import icon

_TextRole = Literal["banner", "title", "heading", "muted", "good", "warning", "bad"]
_BadgeRole = Literal["errors", "warnings"]
_FrameRole = Literal["card", "side", "hint", "notice"]
Role = Literal["", "primary", "page", "link"] | _TextRole | _BadgeRole | _FrameRole


class _Paragraph(QLabel):
    """No line ends between a number and its unit of time. `text` has plain spaces there."""

    def setText(self, text: str) -> None:
        super().setText(_before_units(text, " ", "\N{NO-BREAK SPACE}"))

    def text(self) -> str:
        return _before_units(super().text(), "\N{NO-BREAK SPACE}", " ")


def _before_units(text: str, old: str, new: str) -> str:
    units = "|".join(re.escape(unit_name(unit)) for unit in ("h", "min", "s"))
    return re.sub(rf"(?<=\d){old}(?=(?:{units})(?!\w))", new, text)


def label(text: str = "", role: Role = "", *, wrap: bool = False) -> QLabel:
    result = _Paragraph() if wrap else QLabel()
    result.setTextFormat(Qt.TextFormat.PlainText)
    result.setText(text)
    result.setWordWrap(wrap)
    set_role(result, role)
    return result


def set_role(widget: QWidget, role: Role) -> None:
    """Give a widget one of the theme's looks."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def tooltip(*lines: str) -> str:
    """A tooltip cannot be told that its text is plain, so the text is escaped."""
    body = "<br>".join(html.escape(line) for line in lines)
    return f'<p style="white-space: pre-wrap">{body}</p>'


def menu_text(text: str) -> str:
    """A user's text for a menu, a button or a tab."""
    return text.replace("&", "&&")


def show_message(
    parent: QWidget,
    text: str,
    details: str = "",
    kind: Literal["info", "warning", "error"] = "error",
) -> QMessageBox:
    """Open a message over a window and return at once. Long details go behind a button."""
    lines = details.splitlines()
    shown = [line if len(line) <= 300 else f"{line[:300]}…" for line in lines[:10]]
    cut = shown != lines
    if cut:
        shown.append(tr("The details have the whole list."))
    whole = "\n\n".join(filter(None, [text, "\n".join(shown)]))
    # An error that recurs, say at every repaint, must not bury the window in messages.
    for box in parent.findChildren(QMessageBox):
        if box.isVisible() and box.text() == whole:
            return box
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle("machsel")
    box.setTextFormat(Qt.TextFormat.PlainText)
    colour = {"info": "accent", "warning": "warning", "error": "bad"}[kind]
    box.setIconPixmap(icon(kind, colour).pixmap(36))
    box.setText(whole)
    if cut:
        box.setDetailedText(details)
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    box.open()
    return box
