"""The table of jobs."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from machsel.editing import needs
from machsel.editing.edits import REMOVE, list_in, value_at
from machsel.editing.job_edits import (
    free_job_names,
    job_name,
    job_places,
    labels_in,
    new_job,
    total_work,
)
from machsel.model.description import JOB
from machsel.model.faults import KeyPath
from machsel.model.validation import Document
from machsel.text import tr, trn

from ...session import Session
from ..sheet.columns import Column, described, rounded
from ..sheet.draft import Draft
from ..sheet.model import Change, SheetModel


class JobsModel(SheetModel):
    def __init__(self, session: Session) -> None:
        columns = [
            *described(JOB, **_special()),
            Column(
                "operations",
                tr("Steps"),
                "number",
                read=lambda document, row: len(list_in(value_at(document, row), "operations")),
                tip=tr("The number of operations."),
                width=52,
            ),
            Column(
                "",
                tr("Work"),
                "time",
                read=self._work,
                tip=tr("Set-up and run time of the whole lot, on machines of speed 1."),
                width=80,
            ),
        ]
        super().__init__(session, columns, ("jobs",), _named_job, "name", needs.delete_jobs)
        # By row: a job and its work, since a long job is too slow to add up at every repaint.
        self._sums: dict[KeyPath, tuple[object, Decimal | None]] = {}
        session.opened.connect(self._sums.clear)

    def append(self, draft: Draft, home: KeyPath) -> KeyPath:
        jobs = draft.items(home)
        jobs.append(new_job(""))
        return (*home, len(jobs) - 1)

    def write(self, draft: Draft, changes: Sequence[Change]) -> list[KeyPath]:
        """Nameless new jobs get names, and needs are read, once all the typed names are known."""
        before = draft.document
        column = next(column for column in self.all_columns if column.key == "after")
        typed = [values.pop(column, None) for _, values in changes]
        paths = super().write(draft, changes)
        added = [path for path, (known, _) in zip(paths, changes, strict=True) if known is None]
        if nameless := [path for path in added if not job_name(value_at(draft.document, path))]:
            for path, name in zip(nameless, free_job_names(draft.document), strict=False):
                draft.set((*path, "name"), name)
        if any(column.key == "name" for _, values in changes for column in values):
            draft.document = needs.follow_renames(before, draft.document)
        if any(typed):
            names = needs.JobNames(draft.document)
            for path, text in zip(paths, typed, strict=True):
                if text is not None:
                    draft.set(
                        (*path, "after"), REMOVE if text is REMOVE else names.read(text) or REMOVE
                    )
        return paths

    def copies(self, items: list[Any], indexes: list[int]) -> list[Any]:
        """An assembly that is copied with its parts needs their copies."""
        copies = super().copies(items, indexes)
        names = {
            needs.name_of(items[at]): needs.name_of(job)
            for at, job in zip(indexes, copies, strict=True)
        }
        return [needs.with_needs_renamed(job, names) for job in copies]

    def remove_rows(self, rows: Sequence[int]) -> None:
        known = set(map(id, before := list_in(self.document, "jobs")))
        super().remove_rows(rows)
        after = list_in(self.document, "jobs")
        if after is not before and (freed := sum(id(job) not in known for job in after)):
            self.noticed.emit(
                trn(
                    "{n} job needed what was removed, and no longer waits for it.",
                    "{n} jobs needed what was removed, and no longer wait for it.",
                    freed,
                )
            )

    def _work(self, document: Document, row: KeyPath) -> Decimal | None:
        job = value_at(document, row)
        if row not in self._sums or self._sums[row][0] is not job:
            self._sums[row] = job, rounded(total_work(job), 2)
        return self._sums[row][1]


def _special() -> dict[str, dict[str, Any]]:
    due = tr("Type working time or, with a calendar, a date.")
    fee = tr("Type a rate, such as 50/h. Right-click for a fixed sum or rates that change.")
    several = tr("Put a semicolon between names.")
    return {
        "name": {"width": 128},
        "due": {"tip": f"{JOB['due'].help()} {due}"},
        "late_penalty": {"tip": f"{JOB['late_penalty'].help()} {fee}"},
        "after": {
            "read": lambda document, row: needs.needs_text(value_at(document, row)),
            "choices": lambda document: sorted(job_places(document)),
            "tip": f"{JOB['after'].help()} {several}",
            "by_model": True,
            "several": True,
            "width": 128,
        },
        "customer": {"choices": lambda document: labels_in(list_in(document, "jobs"), "customer")},
    }


def _named_job(document: Document) -> object:
    return new_job(next(free_job_names(document)))
