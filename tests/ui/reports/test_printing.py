"""The preview, the PDF and the printer, through the real window."""

import pytest
from pypdf import PdfReader
from PySide6.QtPrintSupport import QPrintDialog, QPrinterInfo
from PySide6.QtWidgets import QDialog

import machsel
from machsel.solver.curve.trace import Curve
from machsel.ui.reports import printing
from machsel.ui.reports.dialog import ReportDialog
from machsel.ui.session import Finding

PRESS = {
    "name": "Stamping",
    "deadline": 5,
    "machines": [{"name": "Press", "station": "Pressing", "cost": 16000}],
    "jobs": [{"name": "Lid", "operations": [{"station": "Pressing", "time": 2}]}],
}


@pytest.fixture
def session(window, open_project):
    open_project(PRESS)
    session = window.session
    session.plans.offer(session.problem, machsel.solve(session.problem, iterations=50, threads=1))
    return session


@pytest.fixture
def preview(window, session, dialog_of, settle):
    def open_(command="print"):
        window.commands[command].trigger()
        dialog = dialog_of(ReportDialog)
        settle()
        return dialog

    return open_


def first_page(dialog):
    return " ".join(" ".join(text.text for text in dialog.pages[0].texts).split())


def test_the_button_works_out_the_request_once(page, session, dialog_of, settle, monkeypatch):
    manager, floor = page("plan").report.menu().actions()
    floor.trigger()
    dialog = dialog_of(ReportDialog)
    settle()
    assert [each.section for each in dialog.pages] == ["worklists", "routes"]
    assert not session.plans.findings
    dialog.readers["manager"].click()
    assert dialog.preparation.running and not dialog.pdf_button.isEnabled()
    settle()
    assert "no machine for Pressing" in first_page(dialog) and "100% Chance" in first_page(dialog)
    assert all(map(session.plans.current_finding, ("case", "why", "risk")))
    dialog.reject()
    manager.trigger()
    again = dialog_of(ReportDialog)
    assert not again.preparation.running
    settle()
    assert "no machine for Pressing" in first_page(again)
    again.reject()


def test_the_users_own_risk_is_the_one_printed(session, preview):
    shown = session.plans.shown
    risk = machsel.assess_risk(shown.problem, shown.plan, vary=35, replays=200)
    session.plans.set_finding("risk", Finding(shown.problem, shown.plan, risk))
    dialog = preview()
    assert "by about 35%" in first_page(dialog) and "of 200 simulated" in first_page(dialog)
    dialog.reject()


def test_closing_ends_the_work(window, session, dialog_of, settle):
    window.commands["print"].trigger()
    dialog_of(ReportDialog).reject()
    assert not session.work.analyses
    settle()


def test_with_no_plan_the_page_says_why(window, open_project, dialog_of, settle):
    open_project(PRESS | {"deadline": 1})
    problem = window.session.problem
    window.session.plans.offer(problem, machsel.solve(problem, iterations=50, threads=1))
    window.commands["print"].trigger()
    dialog = dialog_of(ReportDialog)
    settle()
    assert "cannot be met" in first_page(dialog) and not dialog.readers["floor"].isEnabled()
    dialog.reject()


def test_the_pdf_has_the_ticked_sections(preview, settle, name_file, tmp_path):
    dialog = preview("export_report")
    dialog.readers["own"].click()
    for key in ("gantt", "worklists"):
        dialog.boxes[key].click()
    dialog.paper.setCurrentText("Letter")
    assert not dialog.pdf_button.isEnabled()
    settle()
    dialog.number.setValue(3)
    assert dialog.preview.page.section == "worklists" and dialog.count.text() == "of 3"
    dialog.pdf_button.click()
    name_file(tmp_path / "out.pdf")
    first, _, last = PdfReader(tmp_path / "out.pdf").pages
    assert first.mediabox.width == 612
    assert "Buy 1 machine for 16 000" in " ".join(first.extract_text().split())
    assert "Lid" in last.extract_text()
    again = preview()
    assert [key for key, box in again.boxes.items() if box.isChecked()] == ["summary", "worklists"]
    again.reject()


def test_with_no_printer_print_says_so(preview, read_message, monkeypatch):
    if QPrinterInfo.availablePrinterNames():
        pytest.skip("this computer has a printer")
    monkeypatch.setattr(printing, "NEEDS_PRINTER", True)
    preview().print_button.click()
    assert "no printer" in read_message()


@pytest.mark.skipif(printing.NEEDS_PRINTER, reason="no test can work the system's own dialog")
def test_the_chosen_pages_reach_the_printer(window, preview, dialog_of, settle, tmp_path):
    report = preview()
    report.readers["floor"].click()
    settle()
    report.print_button.click()
    dialog = dialog_of(QPrintDialog)
    dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
    dialog.printer().setFromTo(2, 2)
    dialog.done(QDialog.DialogCode.Accepted)
    settle()
    (card,) = (
        " ".join(p.extract_text().split()) for p in PdfReader(tmp_path / "printed.pdf").pages
    )
    assert "Route card" in card and "page 2 of 2" in card
    assert window.status.currentMessage() == "Sent 1 page to the printer."


def test_the_curve_is_offered_once_it_is_known(session, preview, settle):
    dialog = preview()
    assert "curve" not in dialog.boxes
    dialog.reject()
    session.plans.set_finding(
        "curve", Finding(session.problem, None, Curve((session.plans.shown.plan,)))
    )
    dialog = preview()
    dialog.readers["own"].click()
    dialog.boxes["curve"].click()
    settle()
    assert "curve" in [page.section for page in dialog.pages]
    dialog.reject()


def test_an_out_of_date_plan_is_refused(window, session, read_message):
    session.edit("Deadline", session.document | {"deadline": 1})
    window.commands["print"].trigger()
    assert "out of date" in read_message()
