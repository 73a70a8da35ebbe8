"""The tutorial, walked through the real window in each language by the labels that it prints."""

import re

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt, QUrl
from PySide6.QtWidgets import QAbstractButton

from machsel import resources
from machsel.resources import manual
from machsel.ui.help.contents import read_topics
from machsel.ui.language.languages import install_language
from machsel.ui.reports.dialog import ReportDialog
from machsel.ui.storage.recent import usual_folder

# On the CNC lathe, 345 min of set-up and 24,820 min / 1.6 of turning cost 36 EUR an hour.
YEARLY_COST, ANNUITY = 13 * (345 + 24_820 / 1.6) / 60 * 36, 3.9927
FIGURES = {
    "en": ("148 000 EUR", "21 months", "Signature"),
    "pl": ("148 000 EUR", "21 miesięcy", "Podpis"),
}


@pytest.fixture(params=FIGURES)
def language(request, program):
    install_language(program, request.param)
    yield request.param
    install_language(program, "en")


@pytest.fixture
def viewer(language, window, qtbot):
    qtbot.keyClick(window, Qt.Key.Key_F1)
    return window.manual.viewer


def caption(thing):
    return thing.text().replace("&", "").strip(" …")


def plain(text):
    return " ".join(text.split())


def test_from_the_workbook_to_the_page_to_sign(
    language, viewer, window, qtbot, wait, settle, dialog_of, name_file, tmp_path
):
    markdown = read_topics(manual(), language)[0].markdown
    told = plain(viewer.page.toPlainText())
    # The first two belong to the other way in, by the menu and with a project open.
    labels = iter(re.findall(r"\*\*(.+?)\*\*", plain(markdown))[2:])

    def press(parent):
        label = next(labels)
        buttons = parent.findChildren(QAbstractButton)
        button = {caption(each): each for each in buttons if each.isVisible()}[label]
        wait(button.isEnabled)
        button.click()
        settle()

    viewer.page.anchorClicked.emit(QUrl(re.search(r"samples/[\w-]+\.xlsx", markdown)[0]))
    wait(lambda: window.importer.dialog and window.importer.dialog.findings.questions.cards)
    preview, shifts = window.importer.dialog, next(labels)
    (answer,) = (b for b in preview.findings.questions.buttons if shifts in b.accessibleName())
    answer.click()
    settle()
    press(preview)
    problem = window.session.problem
    assert (len(problem.jobs), problem.operation_count) == (8, 21)

    press(window)
    press(window)
    terms = window.workbench.show_page("terms").project.investment
    for key, typed in (("years", "5"), ("interest", "8")):
        terms.fields[key].setFocus()
        qtbot.keyClicks(terms.fields[key], typed)
        qtbot.keyClick(terms.fields[key], Qt.Key.Key_Return)
        settle()
    press(terms)

    # The proof ends the search long before, unless the machine is very busy.
    window.options.seconds.setValue(50)
    press(window)
    page = window.workbench.show_page("plan")
    wait(page.answer.proof.text)
    assert page.answer.proof.text().startswith(next(labels))
    total = window.session.plans.shown.plan.cost.total
    assert float(total) == pytest.approx(148_000 + ANNUITY * YEARLY_COST, abs=0.01)

    press(window)
    decide = window.workbench.show_page("decide")
    titles = [decide.tabs.tabText(index) for index in range(decide.tabs.count())]
    decide.tabs.setCurrentIndex(titles.index(next(labels)))
    press(decide)

    assert not usual_folder().is_relative_to(resources.manual())
    press(window)
    assert caption(page.report) == next(labels)
    {caption(each): each for each in page.report.menu().actions()}[next(labels)].trigger()
    press(dialog_of(ReportDialog))
    name_file(tmp_path / "request.pdf")
    assert list(labels) == []
    first_page = plain(PdfReader(tmp_path / "request.pdf").pages[0].extract_text())
    outlay, payback, signature = FIGURES[language]
    assert all(each in first_page for each in (outlay, payback, signature)), first_page
    assert outlay in told and payback in told


@pytest.mark.parametrize("language", ["pl"], indirect=True)
def test_a_page_with_no_translation_says_so(viewer):
    assert (viewer.contents.currentItem().text(), viewer.note.text()) == ("Samouczek", "")
    viewer.page.anchorClicked.emit(QUrl("model.md"))
    assert viewer.contents.currentItem().text() == "The model"
    assert viewer.note.text() == "Ta strona jest dostępna tylko po angielsku."
    viewer.commands["back"].trigger()
    assert viewer.note.text() == ""
