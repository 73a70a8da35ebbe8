"""A case laid out: the picture beside the figures, and the words below."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from machsel.analysis.case import words
from machsel.analysis.case.picture import picture
from machsel.analysis.case.result import Case
from machsel.model.problem import Problem

from ...common.plain import Role, label
from ...common.theme import GAP, MARGIN
from ..method import Method
from .chart import Chart


class Sheet(QWidget):
    def __init__(self, problem: Problem, case: Case) -> None:
        super().__init__()
        column, top = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, GAP, 0)
        top.setSpacing(2 * MARGIN)
        if shown := picture(problem, case):
            left = QVBoxLayout()
            left.addWidget(label(shown.title, "heading", wrap=True))
            left.addWidget(Chart(shown), 1)
            left.addWidget(label(shown.legend, "muted", wrap=True))
            top.addLayout(left, 1)
        top.addLayout(_figures(words.table(problem, case)))
        top.addStretch(0 if shown else 1)
        column.addWidget(label(words.terms(problem), "muted", wrap=True))
        column.addLayout(top)
        for heading, paragraphs in words.parts(problem, case):
            column.addSpacing(GAP)
            column.addWidget(label(heading, "heading"))
            for paragraph in paragraphs:
                column.addWidget(label(paragraph, wrap=True))
        self.method = Method()
        self.method.set_paragraphs(words.method(problem))
        column.addWidget(self.method)
        column.addStretch()


def _figures(rows: list[list[str]]) -> QGridLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(MARGIN)
    grid.setVerticalSpacing(GAP // 2)
    for y, row in enumerate(rows):
        role: Role = "heading" if not y else "muted" if row[0].startswith(words.PART) else ""
        for x, text in enumerate(row):
            side = Qt.AlignmentFlag.AlignRight if x else Qt.AlignmentFlag.AlignLeft
            grid.addWidget(label(text, role), y, x, side)
    grid.setRowStretch(len(rows), 1)
    return grid
