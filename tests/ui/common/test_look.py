import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel, QRadioButton

from machsel import resources
from machsel.ui.common.icons import icon
from machsel.ui.common.plain import label
from machsel.ui.common.theme import DARK, LIGHT, colours, set_theme


def solid_colours(picture):
    image = picture.pixmap(48).toImage()
    pixels = (image.pixelColor(x, y) for x in range(48) for y in range(0, 48, 2))
    return {pixel.name() for pixel in pixels if pixel.alpha() == 255}


def test_every_icon_draws_in_the_colour_of_text(dark_theme):
    names = {file.stem for file in resources.path("icons").glob("*.svg")} - {"app"}
    assert "open" in names
    assert [name for name in names if solid_colours(icon(name)) != {DARK.text}] == []


def test_an_icon_in_use_follows_the_theme(dark_theme):
    picture = icon("stop")
    assert solid_colours(picture) == {DARK.text}
    set_theme("light")
    assert solid_colours(picture) == {LIGHT.text}


def luminance(colour):
    parts = [
        part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4
        for part in QColor(colour).getRgbF()[:3]
    ]
    return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2]


@pytest.mark.parametrize("theme", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_the_contrast_that_wcag_asks_for(theme):
    inks = (theme.text, theme.muted, theme.accent, theme.good, theme.warning, theme.bad)
    pairs = [(ink, ground) for ink in inks for ground in (theme.window, theme.surface)]
    for pair in [*pairs, (theme.on_accent, theme.accent)]:
        darker, lighter = sorted(map(luminance, pair))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5, pair


def test_the_theme_follows_the_system_unless_one_is_chosen(program, monkeypatch):
    hints = program.styleHints()

    def system_turns(scheme):
        monkeypatch.setattr(type(hints), "colorScheme", lambda _: scheme)
        hints.colorSchemeChanged.emit(scheme)
        return colours()

    set_theme("light")
    assert system_turns(Qt.ColorScheme.Dark) is LIGHT
    set_theme("system")
    assert colours() is DARK
    assert system_turns(Qt.ColorScheme.Light) is LIGHT


def test_no_line_ends_between_a_time_and_its_unit(program):
    said = "Slack: 5 h 15 min, for 3 shafts."
    paragraph = label(said, wrap=True)
    assert QLabel.text(paragraph).replace("\N{NO-BREAK SPACE}", "_") == (
        "Slack: 5_h 15_min, for 3 shafts."
    )
    assert paragraph.text() == said


def test_an_empty_radio_button_shows_in_the_dark(dark_theme):
    image = QRadioButton().grab().toImage()
    pixels = (image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height()))
    assert max(pixel.lightness() for pixel in pixels) > QColor(DARK.disabled).lightness()
