"""Routings with a row per operation, or a row per operation and machine."""

from machsel.files.import_options import JOB_FIELDS
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.times import Times
from machsel.files.importing.cells.values import Values
from machsel.files.importing.meanings.routings.jobs import JobRows, Jobs
from machsel.files.importing.meanings.routings.outside import send_out
from machsel.files.importing.meanings.routings.sequence import Sequencer
from machsel.files.importing.meanings.routings.step_rows import ANY_MACHINE, StepRows
from machsel.files.importing.meanings.routings.steps import Step
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import data_rows
from machsel.files.importing.tables.sums import is_sum
from machsel.text import tr


class OperationReader:
    def __init__(self, table: Table, numbers: Numbers, times: Times, values: Values) -> None:
        self._table, self._report = table, numbers.report
        self._jobs = Jobs(table, numbers, values)
        self._rows = StepRows(table, numbers, times, values)
        self._sequencer = Sequencer(table, self._report)
        self._details = [n for role, n in table.columns.items() if role not in JOB_FIELDS]
        # By station, once the rows are read.
        self.suppliers: dict[str, str] = {}

    def read(self) -> list[JobRows]:
        table, columns, report = self._table, self._table.columns, self._report
        rows = data_rows(table, columns.get("station", columns.get("machine", 0)), report)
        if rows and is_sum(table, rows[-1], rows[:-1]):
            report.skip(table, rows.pop(), tr("a totals row"))
        routings = [(job, self._steps(job)) for job in self._jobs.group(rows)]
        if "step" not in columns:
            report.note(table, tr("there are no step numbers, so the rows' order is the steps'"))
        every = [step for _, steps in routings for step in steps]
        inside = [step for step in every if not step.first.outside]
        self._sequencer.give_stations(inside)
        _tell_of_limits(table, inside, report)
        self.suppliers = send_out(table, every)
        for job, steps in routings:
            job.operations = [step.operation for step in steps]
        return self._jobs.routings()

    def _steps(self, job: JobRows) -> list[Step]:
        table, rows = self._table, []
        for row in job.rows:
            if any(table.cell(row, column) is not None for column in self._details):
                rows.append(self._rows.read(row))
            elif job.row != row:
                self._jobs.skip_bare_name(row)
        return self._sequencer.steps(rows)


def _tell_of_limits(table: Table, steps: list[Step], report: Report) -> None:
    cause = tr("only the machines listed for an operation can do it")
    for step in steps:
        if ANY_MACHINE not in step.runs:
            report.note(table, cause, step.first.row, table.columns.get("machine"))
