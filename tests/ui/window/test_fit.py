"""No text is cut off on the smallest screen. The gallery shows what a failure looks like."""

import shutil
from importlib import import_module
from pathlib import Path

import pytest
from PySide6.QtWidgets import (
    QComboBox,
    QLabel,
    QPushButton,
    QTabBar,
    QTableWidget,
    QWidget,
)

from machsel.ui.language.languages import install_language
from machsel.ui.language.names import NAMES

ROOT = Path(__file__).parents[3]


@pytest.fixture
def tools(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return import_module("fit"), import_module("views")


@pytest.fixture(params=NAMES)
def language(request, program):
    install_language(program, request.param)
    yield
    install_language(program, "en")


def test_every_view_fits(language, tools, window, settle, tmp_path):
    fit, views = tools
    window.resize(fit.SMALLEST)
    settle()
    cut = {"start": list(fit.cut_off(window))}
    project = shutil.copy(ROOT / "tests/fixtures/project-v2-capacity.machsel", tmp_path)
    window.projects.open(Path(project))
    settle()
    views.analyse(window, seconds=1)
    cut |= {name: list(fit.cut_off(view)) for name, view in views.Walk(window)}
    assert {"jobs", "plan-1", "decide-5", "report-dialog", "import-dialog-3"} <= cut.keys()
    assert any(name.endswith("machine-table") for name in cut)
    assert {name: texts for name, texts in cut.items() if texts} == {}


def test_each_kind_of_cut_is_seen(tools, program, qtbot):
    text, holder = "A caption that is far too long", QWidget()
    qtbot.addWidget(holder)
    choice, tabs, table = QComboBox(holder), QTabBar(holder), QTableWidget(0, 1, holder)
    choice.addItem(text)
    tabs.addTab(text)
    table.setHorizontalHeaderLabels([text])
    wrapped = QLabel(text, holder, wordWrap=True)
    for widget in (QLabel(text, holder), wrapped, QPushButton(text, holder), choice, tabs):
        widget.setFixedSize(80, 20)
    holder.show()
    kinds = [each.split()[0] for each in tools[0].cut_off(holder)]
    assert kinds == ["label", "label", "button", "choice", "tabs", "heading"]
