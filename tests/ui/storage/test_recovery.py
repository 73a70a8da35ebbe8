import json
import subprocess
import sys

import pytest
from PySide6.QtWidgets import QMessageBox

from machsel.ui.storage import autosave
from machsel.ui.storage.recovery import Copy, recovery_folder
from machsel.ui.storage.snapshot import Snapshot

# The real window, in which the deadline changes without a pause.
EDITING_FOR_EVER = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from machsel.ui.app import set_up
from machsel.ui.window.main_window import MainWindow

app = QApplication([])
set_up(app)
window = MainWindow()
window.show()
window.projects.open(Path(sys.argv[1]))

def edit():
    if document := window.session.document:
        window.session.edit("Edit", {**document, "deadline": document["deadline"] + 1})

timer = QTimer(interval=50, timeout=edit)
timer.start()
app.exec()
"""


def copies():
    return list(recovery_folder().glob("*/project.machsel"))


@pytest.fixture
def offer(window, settle):
    return lambda: (window.projects.offer_recovery(), settle())


@pytest.fixture
def abandon(window, session, edit, settle):
    """Leave a copy behind with this project name, as a crash does."""

    def leave(folder, name):
        edit(("name",), name)
        copy = Copy(recovery_folder() / folder)
        copy.write(Snapshot.of(session))
        copy.release()
        session.undo_stack.undo()
        settle()
        return copy.folder / "project.machsel"

    return leave


def test_a_killed_process_is_recovered(window, project_file, wait, settle, offer, answer):
    session, before = window.session, project_file.read_bytes()
    with subprocess.Popen([sys.executable, "-c", EDITING_FOR_EVER, project_file]) as other:
        try:
            wait(lambda: copies() or other.poll() is not None)
            # While it runs its copy is its own, and nothing is asked.
            offer()
            assert (len(copies()), window.findChildren(QMessageBox)) == (1, [])
        finally:
            other.kill()
    offer()
    assert "Shafts" in answer("Recover")
    assert (session.plans.shown.plan.status, session.plans.out_of_date) == ("feasible", False)
    deadline = session.document["deadline"]
    assert deadline > 6 and project_file.read_bytes() == before
    assert (session.path, session.modified, len(copies())) == (project_file, True, 1)
    window.projects.save()
    settle()
    saved, expected = json.loads(project_file.read_bytes()), json.loads(before)
    assert saved.pop("plan")["schedule"] == expected.pop("plan")["schedule"]
    assert saved == {**expected, "deadline": deadline}
    assert list(recovery_folder().iterdir()) == []


@pytest.mark.parametrize("ending", ["undo", "close"])
def test_the_copy_goes_with_the_work(
    window, session, edit, wait, settle, answer, monkeypatch, ending
):
    monkeypatch.setattr(autosave, "AFTER_EDIT_MS", 0)
    edit(("deadline",), 9)
    wait(copies)
    if ending == "undo":
        session.undo_stack.undo()
    else:
        window.close()
        answer("Don't save")
    settle()
    assert list(recovery_folder().iterdir()) == []


def test_copies_are_offered_in_turn_and_damaged_ones_passed_over(session, abandon, offer, answer):
    oldest, _, damaged = abandon("1", "Oldest"), abandon("2", "Newer"), abandon("3", "Damaged")
    damaged.write_bytes(damaged.read_bytes()[:200])
    offer()
    assert "Newer" in answer("Discard")
    assert "Oldest" in answer("Later")
    assert (sorted(copies()), session.title) == ([oldest, damaged], "Shafts")


def test_recovered_work_does_not_overwrite_a_newer_file(window, session, abandon, offer, answer):
    abandon("1", "Recovered")
    session.path.write_text("{}")
    offer()
    answer("Recover")
    window.projects.save()
    assert "has changed on the disk" in answer("Cancel")
    assert (session.title, session.path.read_text()) == ("Recovered", "{}")


def test_a_failing_autosave_is_told(session, edit, read_message, monkeypatch):
    monkeypatch.setattr(autosave, "AFTER_EDIT_MS", 0)
    recovery_folder().parent.mkdir(parents=True, exist_ok=True)
    recovery_folder().write_text("a file in the folder's place")
    edit(("deadline",), 9)
    assert "Autosave has failed" in read_message()


def test_a_copy_keeps_a_due_date_apart_from_the_users_own_key(
    window, session, project_file, edit, settle
):
    old = json.loads(project_file.read_bytes()) | {"version": 1}
    old["jobs"][0]["due"] = "soon"
    (file := project_file.with_name("old.machsel")).write_text(json.dumps(old))
    window.projects.open(file)
    settle()
    edit(("jobs", 0, "due"), 5)
    copy = Copy()
    copy.write(Snapshot.of(session))
    opened = copy.read().opened
    copy.remove()
    assert opened.validation.problem.jobs[0].due == 5
    assert opened.document["jobs"][0]["due (version 1)"] == "soon"
