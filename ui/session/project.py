"""The document that the user edits, with its undo steps and its validation."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtGui import QUndoStack

from machsel.files.workfile import Origin
from machsel.model.assumptions import assumptions_in
from machsel.model.problem import Problem
from machsel.model.validation import Document, Validation, validate

from ..common.tasks import Latest, TaskRunner
from .undo import Edit


class Project(QObject):
    """`document` is what the user edits, faults and all, and is never changed in place.

    It is validated in the background: until then `validation` is that of an earlier document,
    and `problem` is None.
    """

    document_changed = Signal()
    problem_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tasks = TaskRunner(self)
        self.origin = Origin()
        self.undo_stack = QUndoStack(self)
        self.document: Document | None = None
        self.validation: Validation | None = None
        self.validated = True
        self.problem: Problem | None = None
        # An edit that leads back to one of these gives that very object, so `is` compares them.
        self.answered: list[Problem] = []
        self._validator = Latest(self.tasks, self._take_validation)
        self._waiting: list[Callable[[], object]] = []

    @property
    def path(self) -> Path | None:
        """Where Save writes; None for an untitled project."""
        return self.origin.path

    @property
    def title(self) -> str:
        name = self.document.get("name") if self.document else None
        source = self.origin.source
        return (name if isinstance(name, str) else "") or (source.stem if source else "")

    def edit(self, what: str, document: Document) -> None:
        """Replace the document as one undo step, named `what` in the menu."""
        if self.document is not None and document != self.document:
            self.undo_stack.push(Edit(what, self.document, document, self._set_document))

    def as_assumed(self, problem: Problem) -> Problem:
        """With the document's assumptions. A plan's problem keeps those that it was solved with."""
        return replace(
            problem, assumptions=tuple(each.text for each in assumptions_in(self.document))
        )

    def when_validated(self, callback: Callable[[], object]) -> None:
        if self.validated:
            callback()
        else:
            self._waiting.append(callback)

    def _begin(
        self, document: Document | None, validation: Validation | None, origin: Origin
    ) -> None:
        self._validator.cancel()
        self._waiting.clear()
        self.document, self.validation, self.validated = document, validation, True
        self.origin, self.problem = origin, validation.problem if validation else None
        self.undo_stack.clear()

    def _repeat_steps(self, steps: QUndoStack) -> None:
        with QSignalBlocker(self):
            for index in range(steps.count()):
                step = cast(Edit, steps.command(index))
                self.undo_stack.push(Edit(step.text(), step.before, step.after, self._set_document))
            self.undo_stack.setIndex(steps.index())

    def _set_document(self, document: Document) -> None:
        self.document, self.problem, self.validated = document, None, False
        self._validator.request(partial(_validate, document, self.answered))
        self.document_changed.emit()
        self.problem_changed.emit()

    def _take_validation(self, result: tuple[Document, Validation]) -> None:
        document, validation = result
        if document is self.document:
            self.validation, self.problem, self.validated = validation, validation.problem, True
            self.problem_changed.emit()
            while self._waiting and self.validated:
                self._waiting.pop(0)()


def _validate(document: Document, answered: list[Problem]) -> tuple[Document, Validation]:
    validation = validate(document)
    problem = next((each for each in answered if each == validation.problem), validation.problem)
    return document, replace(validation, problem=problem)
