"""The program in Polish."""

from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialogButtonBox

from machsel import text
from machsel.editing import typed
from machsel.editing.sentences import sentence
from machsel.model.validation import validate
from machsel.ui.app import switch_language
from machsel.ui.cli import main
from machsel.ui.language.languages import install_language, resolve
from machsel.ui.language.menu import remembered_language
from machsel.ui.session import Finding

SPACE = "\N{NO-BREAK SPACE}"


@pytest.fixture
def polish(program):
    install_language(program, "pl")
    yield
    install_language(program, "en")


@pytest.mark.parametrize(
    ("count", "word"),
    [
        (1, "strona"),
        (2, "strony"),
        (5, "stron"),
        (12, "stron"),
        (22, "strony"),
        (10**12 + 1, "stron"),
    ],
)
def test_plurals(polish, count, word):
    said = text.trn("Wrote {file}, {n} page.", "Wrote {file}, {n} pages.", count, file="a.pdf")
    assert said.endswith(f"{text.number(count)} {word}.")


def test_numbers_money_and_dates(polish):
    assert text.number(72000.5) == f"72{SPACE}000,5"
    assert text.money(72000.5, "zł") == f"72{SPACE}000,50 zł"
    assert text.date_time(datetime(2027, 10, 22, 14, 5)) == "pt. 22 paź 2027 14:05"


@pytest.mark.parametrize("value", ["0.5", "1.125", "1500", "1234567.125"])
def test_what_an_editor_shows_is_typed_back(polish, value):
    shown = typed.editable(Decimal(value), grouped=True)
    assert "." not in shown
    assert typed.parse_number(shown) == Decimal(value)


@pytest.mark.parametrize("unit", ["s", "min", "h", "day"])
def test_a_time_is_typed_back(polish, unit):
    assert typed.parse_time(text.exact_time(1500.5, unit), unit) == Decimal("1500.5")
    said = Decimal("1500.5" if unit in ("h", "day") else 1501)
    assert typed.parse_time(text.time_span(said, unit), unit) == said


def test_a_fault_names_its_owner_in_the_genitive(polish):
    document = {
        "machines": [{"name": "Tokarka", "station": "T"}],
        "jobs": [{"name": "Wał", "operations": [{"station": "T", "time": -1.5}]}],
    }
    assert [sentence(fault, document) for fault in validate(document).errors] == [
        "Cena maszyny „Tokarka” wymaga uzupełnienia.",
        "Czas na sztukę w kroku 1 zlecenia „Wał” nie może być liczbą ujemną, a wynosi -1,5.",
    ]


def test_the_window_and_qts_own_buttons(polish, window):
    assert window.menuBar().actions()[0].text().replace("&", "") == "Plik"
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, window)
    assert box.buttons()[0].text().replace("&", "") == "Anuluj"


@pytest.mark.parametrize(
    ("choice", "system", "code"),
    [
        ("", ["pl-PL", "en"], "pl"),
        ("system", ["de-DE", "pl-Latn-PL"], "pl"),
        ("en", ["pl-PL"], "en"),
        ("damaged", ["de-DE"], "en"),
    ],
)
def test_the_system_decides_unless_the_user_has(choice, system, code):
    assert resolve(choice, system) == code


def test_the_menu_remembers_and_announces_a_choice(window, qtbot):
    with qtbot.waitSignal(window.language_chosen) as chosen:
        window.findChild(QAction, "language_pl").trigger()
    assert chosen.args == [remembered_language()] == ["pl"]


def test_a_switch_keeps_the_work(polish, program, window, settle, wait):
    window.projects.open(Path(__file__).parents[2] / "fixtures/project-v1-solved.machsel")
    settle()
    old = window.session
    saved, plan, path = old.document, old.plans.shown.plan, old.path
    old.edit("One", {**saved, "name": "One"})
    old.edit("Two", {**saved, "name": "Two"})
    old.undo_stack.undo()
    window.workbench.enter_page("jobs")
    settle()
    # The fixture still has to close the old window.
    window.deleteLater = lambda: None
    new = switch_language(program, window, "en")
    del window.deleteLater
    try:
        session = new.session
        assert (new.menuBar().actions()[0].text(), new.workbench.current) == ("&File", "jobs")
        assert (session.title, session.path, session.plans.shown.plan) == ("One", path, plan)
        assert new.isWindowModified()
        new.commands["redo"].trigger()
        assert (session.title, session.plans.shown.plan) == ("Two", plan)
        session.undo_stack.setIndex(0)
        wait(lambda: session.validated)
        assert session.document is saved
        assert (session.modified, session.plans.out_of_date) == (False, False)
    finally:
        new.close_without_asking()
        new.deleteLater()


def test_a_switch_waits_rather_than_drop_results(program, window, settle, read_message):
    settle()
    window.session.plans.findings = {"curve": Finding(None, None, None)}
    assert switch_language(program, window, "pl") is None
    assert "when you next start" in read_message()
    assert text.tr("Station") == "Station"


@pytest.mark.parametrize("name", ["shop.machsel", "shop.csv"])
def test_files_that_are_read_back_are_the_same(polish, program, tmp_path, name):
    written = []
    for code in ("pl", "en"):
        install_language(program, code)
        (tmp_path / code).mkdir()
        assert main(["convert", "joinery", "-o", str(tmp_path / code / name)]) == 0
        written.append({file.name: file.read_bytes() for file in (tmp_path / code).iterdir()})
    assert written[0] == written[1] != {}


def test_a_polish_report(program, tmp_path):
    pdf = tmp_path / "raport.pdf"
    assert (
        main(["report", "example", "-o", str(pdf), "--language", "pl", "--iterations", "50"]) == 0
    )
    words = " ".join(page.extract_text() for page in PdfReader(pdf).pages).lower()
    assert "stanowisko" in words
    assert "obciążenie" in words
    assert "station" not in words
    assert text.tr("Station") == "Station"
