"""Makes a job's rows its steps: a row is a new step, another machine for one, or a repeat."""

from typing import Literal

from machsel.files.importing.meanings.routings.machine_lists import are_alike, pooled
from machsel.files.importing.meanings.routings.repeats import Repeats
from machsel.files.importing.meanings.routings.step_rows import ANY_MACHINE, Rank, StepRow
from machsel.files.importing.meanings.routings.steps import Step
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.text import tr

_EITHER, _BOTH = "either", "both"
_Tie = Literal["alternative", "repeat", "step"]


class Sequencer:
    def __init__(self, table: Table, report: Report) -> None:
        self._table, self._columns, self._report = table, table.columns, report
        self._repeats = Repeats(table, report)
        # Stations that stand in for one another, and so are machines of one.
        self._rivals: set[str] = set()

    def steps(self, rows: list[StepRow]) -> list[Step]:
        """Of one job, in order."""
        steps: list[Step] = []
        by_rank: dict[Rank, list[Step]] = {}
        for row in rows if "step" in self._columns else self._repeats.without(rows):
            if row.rank in by_rank:
                step, tie = self._tie(row, by_rank[row.rank], steps[-1])
                if tie == "repeat" and not self._repeats.counts(row, step.first):
                    continue
                if tie == "alternative":
                    self._add(step, row)
                    continue
                cause = tr("steps that share a number are done in the order of their rows")
                self._report.note(self._table, cause, row.row, self._columns["step"])
            elif not row.rank and steps and self._continues(row, steps[-1]):
                cause = tr("a row with no step of its own adds a machine to the operation above")
                self._report.note(self._table, cause, row.row, self._columns["machine"])
                self._add(steps[-1], row)
                continue
            steps.append(self._new(row))
            if row.rank:
                by_rank.setdefault(row.rank, []).append(steps[-1])
        for step in steps:
            if len(step.runs) > 1:
                self._settle_zeros(step)
        ordered = sorted(steps, key=lambda step: step.first.rank or ((), ""))
        if any(a is not b for a, b in zip(ordered, steps, strict=True)):
            cause = tr("the job's steps are put in the order of their numbers")
            self._report.note(self._table, cause, rows[0].row)
        return ordered

    def give_stations(self, steps: list[Step]) -> None:
        """To those steps of all jobs that name only machines."""
        for step in steps:
            if step.station in self._rivals:
                step.runs = {name or step.station: run for name, run in step.runs.items()}
                step.setups = {name or step.station: time for name, time in step.setups.items()}
                step.station = ""
        if homeless := [step for step in steps if not step.station]:
            cause = tr("there are no stations, so machines that share an operation form one")
            self._report.note(self._table, cause)
            stations = pooled(step.runs for step in homeless)
            for step in homeless:
                step.station = stations[next(iter(step.runs))]

    def _settle_zeros(self, step: Step) -> None:
        """Many tables write 0 for a machine that cannot do the step. Every plan would choose it."""
        timed = {machine: bool(run.time) for machine, run in step.runs.items() if run}
        if all(timed.values()) or not any(timed.values()):
            return
        text = tr("a machine's time for this step is 0, and another's is not")
        readings = [
            Reading("bars", tr("A machine with 0 cannot do the step")),
            Reading("instant", tr("It does the step in no time")),
        ]
        answer = self._report.ask(
            "zero-times", self._table, text, readings, "instant", step.first.row
        )
        for machine, has_time in timed.items():
            if answer == "bars" and not has_time:
                step.runs[machine] = None
                step.setups.pop(machine, None)

    def _continues(self, row: StepRow, last: Step) -> bool:
        if ANY_MACHINE in row.machines or row.outside != last.first.outside:
            return False
        labelled = "step" in self._columns or bool(last.first.name)
        unlabelled = labelled and not row.name and not row.station
        same = bool(row.name) and row.name == last.first.name and row.station in ("", last.station)
        return (unlabelled or same) and last.runs.keys().isdisjoint(row.machines)

    def _tie(self, row: StepRow, twins: list[Step], last: Step) -> tuple[Step, _Tie]:
        """What a row is to the steps that have its number."""
        here = [step for step in twins if row.station in ("", step.station)]
        step = next((s for s in here if s.first.name == row.name), (here or twins)[-1])
        first = step.first
        same_name = row.name == first.name or not (row.name and first.name)
        taken = not step.runs.keys().isdisjoint(self._machines(row, step))
        if taken or row.outside or first.outside:
            if same_name and (taken or row.name):
                return step, "repeat"
        elif here:
            if same_name or self._is_either(row, step, "named-machines", _EITHER):
                return step, "alternative"
        elif same_name and (row.name or are_alike([row.station, step.station])):
            if self._is_either(row, step, "tied-stations", None):
                self._rivals |= {row.station, step.station}
                return step, "alternative"
            return step, "step"
        # Numbers that start again are more likely a second version of the routing.
        return step, "step" if last.first.rank == row.rank else "repeat"

    def _is_either(self, row: StepRow, step: Step, key: str, assumed: str | None) -> bool:
        text = tr(
            "row {row} has the same step number; is the work done at one of the two, or at both?",
            row=self._table.row_name(step.first.row),
        )
        readings = [
            Reading(_EITHER, tr("At one: the rows are alternatives")),
            Reading(_BOTH, tr("At both, in the order of the rows")),
        ]
        column = self._columns["step"]
        answer = self._report.ask(key, self._table, text, readings, assumed, row.row, column)
        return answer == _EITHER

    @staticmethod
    def _machines(row: StepRow, step: Step) -> tuple[str, ...]:
        if row.station in ("", step.station):
            return row.machines
        return tuple(machine or row.station for machine in row.machines)

    def _new(self, row: StepRow) -> Step:
        table, columns, report = self._table, self._columns, self._report
        blank = ["step"] if "step" in columns and not row.rank else []
        if not row.outside and not row.station:
            if "station" in columns:
                blank.append("station")
            elif ANY_MACHINE in row.machines:
                blank.append("machine")
        for role in blank:
            report.blank(table, row.row, columns[role])
        if row.setup is None and "setup" in columns and row.run is not None:
            report.note(table, tr("a blank set-up is read as 0"), row.row, columns["setup"])
        if len(row.machines) > 1 and "machine" not in columns:
            self._rivals.update(machine or row.station for machine in row.machines)
        step = Step(row, row.station)
        self._add(step, row)
        return step

    def _add(self, step: Step, row: StepRow) -> None:
        table, columns, report = self._table, self._columns, self._report
        for key, value in row.others.items():
            if step.others.setdefault(key, value) != value:
                cause = tr(
                    "the cell differs from row {row} of the same step",
                    row=table.row_name(step.first.row),
                )
                report.error(table.fault(cause, row.row, columns.get(key)))
        machines = self._machines(row, step)
        step.runs |= dict.fromkeys(machines, row.run)
        if row.run is None:
            return
        if row.setup is not None:
            if any(setup != row.setup for setup in step.setups.values()):
                cause = tr(
                    "an operation has one set-up, so a machine's longer one is spread over "
                    "its time per piece"
                )
                report.note(table, cause, step.first.row, columns["setup"])
            step.setups |= dict.fromkeys(machines, row.setup)
        elif step.setups:
            cause = tr("a blank set-up is read as that of the operation's first row")
            report.note(table, cause, row.row, columns["setup"])
