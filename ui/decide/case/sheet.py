"""A case laid out: its picture, and the figures and words that go below."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QVBoxLayout, QWidget

from machsel.analysis.case import words
from machsel.analysis.case.picture import picture
from machsel.analysis.case.result import Case
from machsel.model.problem import Problem

from ...common.plain import Role, label
from ...common.theme import GAP, MARGIN
from ..frame import PICTURE_HEIGHT
from .chart import Chart


def opening(problem: Problem, case: Case) -> list[QWidget]:
    widgets: list[QWidget] = [label(words.choice(case), wrap=True)]
    if shown := picture(problem, case):
        chart = Chart(shown)
        chart.setFixedHeight(PICTURE_HEIGHT)
        widgets += [chart, label(f"{shown.title}. {shown.legend}", "muted", wrap=True)]
    return widgets


class Sheet(QWidget):
    def __init__(self, problem: Problem, case: Case) -> None:
        super().__init__()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(_figures(words.table(problem, case)))
        column.addWidget(label(words.terms(problem), "muted", wrap=True))
        for heading, paragraphs in words.parts(problem, case):
            column.addSpacing(GAP)
            column.addWidget(label(heading, "heading"))
            for paragraph in paragraphs:
                column.addWidget(label(paragraph, wrap=True))


def _figures(rows: list[list[str]]) -> QGridLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(2 * MARGIN)
    grid.setVerticalSpacing(GAP // 2)
    for y, row in enumerate(rows):
        role: Role = "heading" if not y else "muted" if row[0].startswith(words.PART) else ""
        for x, text in enumerate(row):
            side = Qt.AlignmentFlag.AlignRight if x else Qt.AlignmentFlag.AlignLeft
            grid.addWidget(label(text, role), y, x, side)
    grid.setColumnStretch(grid.columnCount(), 1)
    return grid
