"""Colours and spacing, light or dark. Whatever paints itself reads `colours()` as it paints."""

from dataclasses import asdict, dataclass
from string import Template
from typing import Any, Literal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

Mode = Literal["system", "light", "dark"]

GAP = 8
MARGIN = 16


@dataclass(frozen=True, slots=True)
class Colours:
    window: str
    surface: str
    stripe: str
    border: str
    text: str
    muted: str
    disabled: str
    accent: str
    accent_hover: str
    accent_soft: str
    on_accent: str
    good: str
    warning: str
    bad: str
    # Okabe and Ito's hues, which stay apart under the common kinds of colour blindness.
    series: tuple[str, ...] = (
        *("#56b4e9", "#e69f00", "#009e73", "#cc79a7"),
        *("#0072b2", "#e3d53c", "#d55e00", "#98a2ad"),
    )


_LIGHT_AND_DARK: dict[str, tuple[Any, Any]] = {
    "window": ("#f3f4f6", "#191c21"),
    "surface": ("#ffffff", "#23272e"),
    "stripe": ("#f7f8fa", "#282d35"),
    "border": ("#d9dde3", "#3a414c"),
    "text": ("#1b2230", "#e8ebf0"),
    "muted": ("#5a6475", "#a2abb9"),
    "disabled": ("#a0a7b3", "#687180"),
    "accent": ("#1763c6", "#6aaaf8"),
    "accent_hover": ("#1253a8", "#8bbdfa"),
    "accent_soft": ("#dce9fa", "#2b405c"),
    "on_accent": ("#ffffff", "#0d1726"),
    "good": ("#17703f", "#62cc92"),
    "warning": ("#935a00", "#eebb55"),
    "bad": ("#c0271d", "#ff8579"),
}
LIGHT = Colours(**{name: light for name, (light, _) in _LIGHT_AND_DARK.items()})
DARK = Colours(**{name: dark for name, (_, dark) in _LIGHT_AND_DARK.items()})

# A widget takes a look through its "role" property; see `set_role`.
_STYLE = Template("""
QToolBar { background: $surface; border: 0; border-bottom: 1px solid $border;
    padding: 6px 10px; spacing: 6px; }
QMenuBar { background: $surface; padding: 3px 6px 0; }
QToolTip { background: $surface; color: $text; border: 1px solid $border; padding: 6px; }
QFrame[role="card"] { background: $surface; border: 1px solid $border; border-radius: 8px; }
QFrame[role="side"] { background: $surface; border: 0; border-right: 1px solid $border; }
QFrame[role="hint"] { background: $window; border: 0; border-radius: 8px; }
QFrame[role="notice"], QToolButton[role="notice"] { background: $surface;
    border: 1px solid $warning; border-radius: 8px; }
QLabel[role="errors"], QLabel[role="warnings"] { border-radius: 7px; padding: 0 5px;
    font-weight: 600; }
QLabel[role="errors"] { background: $bad; color: $surface; }
QLabel[role="warnings"] { border: 1px solid $warning; color: $warning; }
QLabel[role="banner"] { font-size: ${banner}pt; font-weight: 600; }
QLabel[role="title"] { font-size: ${title}pt; font-weight: 600; }
QLabel[role="heading"] { font-weight: 600; }
QLabel[role="muted"] { color: $muted; }
QLabel[role="good"] { color: $good; }
QLabel[role="warning"] { color: $warning; }
QLabel[role="bad"] { color: $bad; }
QPushButton { background: $surface; border: 1px solid $border; border-radius: 6px;
    padding: 6px 16px; }
QToolButton { border: 1px solid transparent; border-radius: 6px; padding: 5px; }
QToolButton::menu-indicator { image: none; }
QPushButton:hover, QToolButton:hover, QToolButton:checked { background: $accent_soft; }
QPushButton:focus, QToolButton:focus { border-color: $accent; }
QPushButton[role="primary"], QToolButton[role="primary"] {
    background: $accent; color: $on_accent; font-weight: 600; padding: 5px 20px; }
QPushButton[role="primary"]:hover, QToolButton[role="primary"]:hover { background: $accent_hover; }
QPushButton[role="primary"]:focus, QToolButton[role="primary"]:focus { border-color: $text; }
QPushButton[role="primary"]:disabled, QToolButton[role="primary"]:disabled {
    background: $border; color: $disabled; }
QPushButton[role="page"] { background: transparent; border-color: transparent; text-align: left;
    padding: 9px 10px; }
QPushButton[role="page"]:hover { background: $window; }
QPushButton[role="page"]:checked { background: $accent_soft; }
QPushButton[role="page"]:focus { border-color: $accent; }
QPushButton[role="link"] { background: transparent; border-color: transparent; color: $accent;
    font-weight: 600; padding: 2px 0; }
QPushButton[role="link"]:hover { color: $accent_hover; }
QPushButton[role="link"]:focus { border-color: $accent; }
QCheckBox::indicator:unchecked, QListView::indicator:unchecked { border: 1px solid $muted;
    border-radius: 2px; }
QRadioButton::indicator { border-radius: 7px; background: $surface; }
QRadioButton::indicator:unchecked { width: 12px; height: 12px; border: 1px solid $muted; }
QRadioButton::indicator:checked { width: 6px; height: 6px; border: 4px solid $accent; }
QRadioButton::indicator:focus { background: $accent_soft; border-color: $text; }
QRadioButton::indicator:disabled { border-color: $disabled; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QComboBox, QAbstractSpinBox { min-height: 24px; }
QProgressBar { background: $border; border: 0; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: $accent; border-radius: 3px; }
QHeaderView::section { background: $surface; color: $muted; border: 0;
    border-bottom: 1px solid $border; padding: 4px 6px; }
SheetTable { gridline-color: $border; }
SheetTable QHeaderView { background: $surface; }
SheetTable QTableCornerButton::section { background: $surface; border: 0; }
QSplitter::handle { background: transparent; }
QScrollBar { background: transparent; }
QAbstractScrollArea::corner { background: $surface; border: 0; }
QScrollBar:vertical { width: 12px; }
QScrollBar:horizontal { height: 12px; }
QScrollBar::handle { background: $disabled; border-radius: 3px; margin: 3px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: $muted; }
QScrollBar::handle:disabled { background: transparent; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
""")

_mode: Mode = "system"
_colours = LIGHT


def colours() -> Colours:
    return _colours


def install_theme(app: QApplication, mode: Mode) -> None:
    app.setStyle("Fusion")
    app.styleHints().colorSchemeChanged.connect(lambda: set_theme(_mode))
    set_theme(mode)


def set_theme(mode: Mode) -> None:
    """Restyle every window. Widgets hear of it as a palette change, and are painted again."""
    global _mode, _colours
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _mode = mode
    _colours = DARK if mode == "dark" or (mode == "system" and system_is_dark) else LIGHT
    app.setPalette(_palette(_colours))
    # Fusion outlines a field in a darker shade of the window, which on a dark one is lost.
    fields = _palette(_colours)
    if _colours is DARK:
        fields.setColor(QPalette.ColorRole.Window, QColor(DARK.disabled).lighter(140))
    for kind in ("QLineEdit", "QComboBox", "QAbstractSpinBox"):
        app.setPalette(fields, kind)  # type: ignore[arg-type]
    points = app.font().pointSizeF()
    title, banner = round(points * 1.45), round(points * 2.2)
    app.setStyleSheet(_STYLE.substitute(asdict(_colours), title=title, banner=banner))


def blend(colour: str | QColor, ground: str | QColor, share: float) -> QColor:
    """`share` of a colour over a ground, as a solid colour."""
    top, bottom = QColor(colour), QColor(ground)
    return QColor.fromRgbF(
        bottom.redF() + share * (top.redF() - bottom.redF()),
        bottom.greenF() + share * (top.greenF() - bottom.greenF()),
        bottom.blueF() + share * (top.blueF() - bottom.blueF()),
    )


def _palette(c: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.surface), QColor(c.window))
    for colour, roles in (
        (c.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (c.text, (role.HighlightedText,)),
        (c.surface, (role.Base, role.Button, role.ToolTipBase)),
        (c.stripe, (role.AlternateBase,)),
        (c.muted, (role.PlaceholderText,)),
        (c.accent_soft, (role.Highlight,)),
        (c.accent, (role.Accent, role.Link)),
        (c.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(c.disabled))
    return palette
