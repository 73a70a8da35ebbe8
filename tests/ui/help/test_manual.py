import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QTextDocument

from machsel.ui.common.theme import DARK, MARGIN, set_theme


@pytest.fixture
def viewer(window, qtbot):
    qtbot.keyClick(window, Qt.Key.Key_F1)
    assert window.manual.viewer.isVisible()
    return window.manual.viewer


def title(viewer):
    shown = viewer.page.document().firstBlock().text()
    assert viewer.contents.currentItem().text() == shown
    return shown


def test_a_link_leads_to_its_heading_and_back_returns_to_the_same_place(viewer):
    bar = viewer.page.verticalScrollBar()
    assert title(viewer) == "Tutorial"
    assert not viewer.commands["back"].isEnabled()
    viewer.page.scroll_to(900)
    viewer.page.anchorClicked.emit(QUrl("files.md#versions"))
    assert title(viewer) == "Files"
    assert viewer.page.textCursor().block().text() == "Versions"
    assert 0 <= viewer.page.cursorRect().top() < 40
    viewer.commands["back"].trigger()
    assert (title(viewer), bar.value()) == ("Tutorial", 900)


def test_every_page_is_whole_and_fits_the_width(viewer, program):
    rows = map(viewer.contents.item, range(viewer.contents.count()))
    for row in (each for each in rows if each.flags()):
        viewer.contents.setCurrentItem(row)
        program.processEvents()
        assert "|---" not in viewer.page.toPlainText(), title(viewer)
        # Rounding can push a table a pixel into the margin, which hides nothing.
        assert viewer.page.horizontalScrollBar().maximum() < MARGIN, title(viewer)


def test_pictures_come_from_the_manual_alone(viewer):
    def picture(name):
        return viewer.page.loadResource(QTextDocument.ResourceType.ImageResource, QUrl(name))

    assert 300 < picture("pictures/plan.png").width() < viewer.page.width()
    assert picture("../../resources/icons/app.svg").isNull()


def test_find_goes_on_to_other_pages(viewer, qtbot):
    viewer.search.setText("wilson's")
    qtbot.keyClick(viewer.search, Qt.Key.Key_Return)
    assert (title(viewer), viewer.page.textCursor().selectedText()) == ("The analyses", "Wilson's")
    viewer.search.setText("no such words")
    qtbot.keyClick(viewer.search, Qt.Key.Key_Return)
    assert (title(viewer), viewer.note.text()) == ("The analyses", "Nothing was found.")


def test_a_link_out_of_the_manual_is_only_named(viewer):
    viewer.page.anchorClicked.emit(QUrl("https://example.invalid/files.md"))
    assert title(viewer) == "Tutorial"
    assert viewer.note.text().endswith("https://example.invalid/files.md")


def test_the_arrow_keys_pass_over_the_names_of_groups(viewer, qtbot):
    assert viewer.contents.item(2).text() == "TASKS"
    qtbot.keyClick(viewer.contents, Qt.Key.Key_Down)
    assert (title(viewer), viewer.note.text()) == ("Installing", "")


def test_the_page_follows_the_theme(viewer, program):
    viewer.page.anchorClicked.emit(QUrl("commands.md"))
    set_theme("dark")
    try:
        program.processEvents()
        document = viewer.page.document()
        assert document.find("machsel solve").blockFormat().background().color() == DARK.window
        assert document.find("on Decide").charFormat().foreground().color() == DARK.accent
    finally:
        set_theme("system")
