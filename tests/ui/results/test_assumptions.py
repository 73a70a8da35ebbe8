"""What an import assumed stands beside the answer until it is dismissed."""

import machsel
from machsel.files.grids import sheets_from_text
from machsel.files.importing import Import, interpret, merge
from machsel.files.saved_plan import store_plan
from machsel.model.assumptions import assumptions_in
from machsel.ui.reports.dialog import ReportDialog

DROPPED = {"text": "sheet <b>Orders</b> is not read", "flag": "--sheet-kind", "about": "routings"}
GUESSED = {"text": "prices are in EUR", "flag": "", "about": "catalog"}
PRESS = {
    "deadline": 5,
    "machines": [{"name": "Press", "station": "Pressing", "cost": 16000}],
    "jobs": [{"name": "Lid", "operations": [{"station": "Pressing", "time": 2}]}],
}


def test_dismissing_is_an_edit_that_keeps_the_proof(window, open_project, page, settle, dialog_of):
    open_project(PRESS | {"assumptions": [DROPPED]})
    session, solved = window.session, window.session.problem
    plan = machsel.solve(solved, iterations=50, threads=1)
    session.plans.offer(solved, plan)
    assert page("decide").assumed.isVisible()
    panel = page("plan").answer
    settle()

    def reported():
        window.commands["print"].trigger()
        dialog = dialog_of(ReportDialog)
        settle()
        texts = " ".join(each.text for each in dialog.pages[0].texts)
        dialog.reject()
        return DROPPED["text"] in texts

    assert panel.assumptions.text.text() == "• sheet <b>Orders</b> is not read"
    assert panel.assumptions.isVisible() and reported()
    panel.assumptions.dismiss.click()
    settle()
    assert not panel.assumptions.isVisible() and not reported()
    assert panel.proof.text().startswith("Proven cheapest") and not panel.out_of_date
    assert store_plan(session.validation.problem, plan) == store_plan(solved, plan)
    session.undo_stack.undo()
    settle()
    assert panel.assumptions.isVisible() and reported()


def test_an_import_replaces_only_the_assumptions_about_what_it_replaces():
    project = PRESS | {"assumptions": [DROPPED, GUESSED]}
    routings = interpret(sheets_from_text("Job,Station,Time per piece [h]\nCap,Pressing,1\n"))
    for mode, left in (("replace", ["catalog"]), ("add", ["routings", "catalog"])):
        merged = merge(project, routings, mode).document
        assert [each.about for each in assumptions_in(merged)] == left
    doubtful = Import(document=routings.document | {"assumptions": [DROPPED]})
    merged = merge(PRESS | {"assumptions": "Prices of May"}, doubtful, "replace").document
    assert merged["assumptions"] == [DROPPED] and "Prices of May" in merged.values()
