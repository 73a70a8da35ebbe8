"""The program as Windows starts it from its icon: with no standard streams."""

import sys

import pytest

from machsel.ui.cli import main, window, windowed


@pytest.fixture
def start(monkeypatch):
    """Gives the exit status and the texts of the boxes."""

    def run(*arguments):
        boxes = []
        with monkeypatch.context() as patch:
            patch.setattr(windowed, "show_box", boxes.append)
            patch.setattr(sys, "stdout", None)
            patch.setattr(sys, "stderr", None)
            if sys.platform != "win32":
                patch.setattr(windowed, "lacks_console", lambda: True)
            status = main(arguments)
            sys.stdout.close()
        return status, boxes

    return run


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["Zakład.machsel"], "Zakład.machsel: no such file"),
        (["example", "pumps"], "the window takes one file"),
        (["example"], "a library is missing"),
    ],
)
def test_a_failure_to_start_is_shown(start, monkeypatch, arguments, words):
    monkeypatch.setitem(sys.modules, "machsel.ui.app", None)
    status, (box,) = start(*arguments)
    assert status == 2 and words in box


def test_an_unexpected_error_is_shown(start, monkeypatch):
    monkeypatch.setattr(window, "run", lambda _: 1 / 0)
    status, (box,) = start()
    assert status == 2 and box.endswith("ZeroDivisionError: division by zero")


def test_a_good_end_shows_nothing(start, tmp_path):
    assert start("template", "-o", str(tmp_path / "shop.csv")) == (0, [])
