"""The catalog by station, with what is known of each model: its work, faults, rivals and load."""

from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal, NamedTuple

from PySide6.QtCore import QObject, Signal

from machsel.analysis.dominance import Beaten, beaten_models
from machsel.editing.catalog_edits import machine_rows, operations, stations_of, text_of, times_of
from machsel.editing.edits import value_at
from machsel.editing.sentences import short_sentence
from machsel.editing.tenure import is_free, tenure_of
from machsel.model.faults import Fault
from machsel.model.validation import Document
from machsel.text import number, tr, trn

from ...common.tasks import Latest
from ...session import Session, Shown
from .fields import extras, is_enabled
from .loads import Load, model_loads


class Spot(NamedTuple):
    """A card by its place in the document's machines or, with no `row`, the lane itself."""

    station: str
    row: int | None = None


class Note(NamedTuple):
    """`colour` names one of the theme's."""

    text: str
    icon: str = ""
    colour: Literal["muted", "good", "warning", "bad"] = "muted"


@dataclass(slots=True)
class Work:
    """A station's operations. `extra` is how many more than `timed` a named machine can do."""

    operations: int = 0
    timed: int = 0
    extra: Counter[str] = field(default_factory=Counter)


class Lanes(QObject):
    """Follows the session while `watching`. `members` holds each station's rows, in lane order."""

    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self.session = session
        self.rows: list[Any] = []
        self.members: dict[str, list[int]] = {}
        self.work: dict[str, Work] = {}
        self.faults: dict[int, dict[str, Fault]] = {}
        self.beaten: dict[str, Beaten] = {}
        self.loads: dict[str, Load] = {}
        self._watching = False
        self._jobs: object = None
        self._loaded: Shown | None = None
        # Lanes keep their places while machines come, go and move.
        self._ranks: dict[str, tuple[bool, int]] = {}
        self._judge = Latest(session.tasks, self._take_beaten)
        self._loader = Latest(session.tasks, self._take_loads)
        session.opened.connect(self._forget)
        session.document_changed.connect(self._read_document)
        session.problem_changed.connect(self._read_validation)
        session.plans.changed.connect(self._read_plan)

    def watch(self, watching: bool) -> None:
        self._watching = watching
        self._read_document()
        self._read_validation()
        self._read_plan()

    def keep_place(self, old: str, new: str) -> None:
        """Call before a station is renamed."""
        if new not in self.members:
            self._ranks[new] = self._ranks[old]

    def name(self, row: int) -> str:
        return text_of(self.rows[row], "name")

    def spot(self, row: int, station: str | None = None) -> Spot:
        """Its card in that lane if it has one there, and otherwise in its own station's."""
        served = stations_of(self.rows[row])
        return Spot(station if station in served else served[0], row)

    def summary(self, station: str) -> str:
        work = self.work.get(station, Work())
        models = trn("{n} model", "{n} models", len(self.members[station]))
        return f"{models} · {trn('{n} operation', '{n} operations', work.operations)}"

    def note(self, row: int, station: str | None = None) -> Note:
        """What most needs saying of a model."""
        machine, name = self.rows[row], self.name(row)
        faults = sorted(self.faults.get(row, {}).values(), key=lambda fault: fault.warning)
        if isinstance(machine, dict) and machine.get("cost") is None:
            return Note(tr("Type its price"), "error", "bad")
        if value_at(machine, ("yearly_cost",)) == "":
            return Note(tr("Type its lease for a year"), "error", "bad")
        if faults and not faults[0].warning:
            return Note(self._said(faults[0]), "error", "bad")
        if not is_enabled(machine):
            return Note(tr("Left out of the next plan"))
        if is_free(machine):
            is_supplier = tenure_of(machine) == "supplier"
            free = tr("It charges nothing") if is_supplier else tr("More units would be free")
            return Note(free, "warning", "warning")
        if (load := self.loads.get(name)) and load.options and not self.session.plans.out_of_date:
            return Note(load.options, "calendar", "good")
        if name in self.beaten:
            return Note(tr("Beaten by {name}", name=self.beaten[name].by.name), "down", "warning")
        if faults:
            return Note(self._said(faults[0]), "warning", "warning")
        if self._lacks_years(row):
            return Note(tr("Only one year is counted"), "warning", "warning")
        work = self.work.get(self.spot(row, station).station)
        if work is None:
            return Note(tr("No operation is done here yet"))
        able = number(work.timed + work.extra[name])
        return Note(
            trn(
                "Can do {able} of {n} operation",
                "Can do {able} of {n} operations",
                work.operations,
                able=able,
            )
        )

    def details(self, row: int) -> list[str]:
        name = self.name(row)
        lines = [name, *map(self._said, self.faults.get(row, {}).values())]
        lines.append(" · ".join(extras(self.rows[row])))
        if self._lacks_years(row):
            lines.append(tr("Say for how many years you plan, on the page Deadline and costs."))
        if name in self.beaten:
            lines += self.beaten[name].sentences()
        if name in self.loads:
            lines += self.loads[name].details(self.session.plans.out_of_date)
        return list(filter(None, lines))

    def _lacks_years(self, row: int) -> bool:
        """One year's lease would beat almost any price."""
        years = value_at(self.session.document, ("investment", "years"))
        return years is None and bool(value_at(self.rows[row], ("yearly_cost",)))

    def _said(self, fault: Fault) -> str:
        return short_sentence(fault, self.session.document)

    def _forget(self) -> None:
        self._judge.cancel()
        self._ranks, self.faults, self.beaten = {}, {}, {}

    def _read_document(self) -> None:
        if not self._watching:
            return
        document = self.session.document
        jobs = value_at(document, ("jobs",))
        if jobs is not self._jobs:
            self._jobs, self.work = jobs, _count_work(document)
        rows = machine_rows(document)
        if len(rows) != len(self.rows):
            self.faults = {}
        self.rows = rows
        members: dict[str, list[int]] = {}
        for index, row in enumerate(rows):
            for station in stations_of(row):
                members.setdefault(station, []).append(index)
        stations = [*(name for name in self.work if name and name not in members), *members]
        for station in stations:
            # A station that needs a machine comes first, where it is seen.
            rank = len(self._ranks)
            self._ranks.setdefault(station, (station in members, rank))
        stations.sort(key=self._ranks.__getitem__)
        self.members = {station: members.get(station, []) for station in stations}
        self.changed.emit()

    def _read_validation(self) -> None:
        session = self.session
        if not (self._watching and session.validated):
            return
        self.faults = {}
        if session.validation:
            for fault in (*session.validation.warnings, *session.validation.errors):
                match fault.path:
                    case ("machines", int(row), *rest):
                        self.faults.setdefault(row, {})[str(rest[0]) if rest else ""] = fault
        if session.problem:
            self._judge.request(partial(beaten_models, session.problem))
        else:
            self._judge.cancel()
            self.beaten = {}
        self.changed.emit()

    def _read_plan(self) -> None:
        shown = self.session.plans.shown
        if not self._watching or shown is self._loaded:
            return
        self._loaded = shown
        if shown:
            self._loader.request(partial(model_loads, shown.problem, shown.plan))
        else:
            self._loader.cancel()
            self._take_loads({})

    def _take_beaten(self, beaten: dict[str, Beaten]) -> None:
        self.beaten = beaten
        self.changed.emit()

    def _take_loads(self, loads: dict[str, Load]) -> None:
        self.loads = loads
        self.changed.emit()


def _count_work(document: Document | None) -> dict[str, Work]:
    stations: dict[str, Work] = {}
    for operation in operations(document):
        station = text_of(operation, "station")
        work = stations.get(station) or stations.setdefault(station, Work())
        timed = operation.get("time") is not None
        work.operations += 1
        work.timed += timed
        for name, time in times_of(operation).items():
            if (time is not None) != timed:
                work.extra[name] += -1 if timed else 1
    return stations
