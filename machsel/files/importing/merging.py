"""Puts imported routings or a catalog into an open project."""

from fractions import Fraction
from typing import Any, get_args

from machsel.editing.calendar_edits import calendar_of
from machsel.editing.edits import list_in
from machsel.editing.time_unit import scaled
from machsel.editing.typed import as_number
from machsel.files.import_options import Kind, Mode
from machsel.files.importing.cells.values import same_currency
from machsel.files.importing.join.documents import has_prices, rows_of, served_by, stations_of
from machsel.files.importing.join.own_capacity import take_patterns, with_own_capacity
from machsel.files.importing.join.stations import (
    fit_changeovers,
    free_name,
    is_partial_list,
    lacking_suppliers,
    match_names,
    stand_in_note,
    stand_ins,
    with_listed_stations,
)
from machsel.files.importing.join.time_step import time_step
from machsel.files.importing.meanings.machines.units import within_limit
from machsel.files.importing.meanings.machines.work_centres import owned_and_offered
from machsel.files.importing.report import listed
from machsel.files.importing.result import Import, Merged
from machsel.files.importing.words.names import name_key
from machsel.model.assumptions import carried_over
from machsel.model.calendar import SECONDS
from machsel.model.calendar_text import as_date, iso
from machsel.model.description import CHANGEOVER, JOB, MACHINE
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem
from machsel.model.validation import Document
from machsel.text import exact_time, tr, unit_name


def merge(open_document: Document, imported: Import, mode: Mode) -> Merged:
    """Replace or add to the jobs, the machines or both, whichever the import holds.

    The project keeps its time unit, unless nothing in it depends on one yet. Neither argument is
    changed. Raises InputError if units or currencies cannot be reconciled.
    """
    if imported.document is None:
        raise InputError(imported.errors)
    merger = _Merger(open_document, imported.document, mode)
    has_jobs = imported.kind != "catalog"
    if has_jobs and imported.time_unit and not _has_times(open_document):
        merger.document["time_unit"] = imported.time_unit
    merger.take_currency(imported.has_catalog, has_jobs)
    if imported.has_catalog:
        # A project that we have written leaves out only what it does not have.
        merger.take_machines(is_whole=imported.kind == "project" and not imported.tables)
    if has_jobs:
        merger.take_jobs(imported.time_unit is not None)
        merger.take_calendar()
    if imported.has_catalog:
        merger.notes += take_patterns(merger.document, imported.document)
    merger.connect(has_jobs and not imported.has_catalog)
    replaced = get_args(Kind) if imported.kind == "project" else (imported.kind,)
    document = carried_over(merger.document, imported.document, () if mode == "add" else replaced)
    return Merged(document, tuple(merger.notes))


def _has_times(document: Document) -> bool:
    keys = "jobs changeovers deadline late_penalty calendar time_step time_unit"
    return any(map(document.get, keys.split())) or _has_timed_machine(document)


def _has_timed_machine(document: Document) -> bool:
    keys = [field.key for field in MACHINE if field.kind in ("time", "moment", "rate", "curve")]
    return any(machine.get(key) for machine in rows_of(document, "machines") for key in keys)


def _one_model(ours: Document, theirs: Document) -> Document | None:
    """If one row only counts a model's owned units, and the other only offers it."""
    for owned, offer in ((ours, theirs), (theirs, ours)):
        only_owned = owned.get("owned") and not owned.get("cost")
        only_offered = (offer.get("cost") or offer.get("yearly_cost")) and not offer.get("owned")
        if only_owned and only_offered and owned.get("station") == offer.get("station"):
            return owned_and_offered(owned, offer)
    return None


class _Merger:
    def __init__(self, ours: Document, theirs: Document, mode: Mode) -> None:
        self.document, self._theirs, self._adds = dict(ours), theirs, mode == "add"
        self._old_machines = ours.get("machines")
        self.notes: list[Fault] = []

    @property
    def _unit(self) -> str:
        return str(self.document.get("time_unit") or Problem.time_unit)

    def _note(self, cause: str) -> None:
        self.notes.append(Fault("", cause, warning=True))

    def _kept(self, key: str) -> list[Any]:
        return list(list_in(self.document, key)) if self._adds else []

    def _factor(self) -> Fraction:
        """How many of our units make one of theirs."""
        unit = str(self._theirs.get("time_unit") or Problem.time_unit)
        if unit == self._unit:
            return Fraction(1)
        names = {"theirs": unit_name(unit), "ours": unit_name(self._unit)}
        if unit not in SECONDS or self._unit not in SECONDS:
            cause = tr(
                "the file counts in {theirs} and the project in {ours}, "
                "and a working day has no fixed length",
                **names,
            )
            raise InputError([Fault("", cause)])
        self._note(tr("the file's unit, {theirs}, is converted to the project's, {ours}", **names))
        return Fraction(SECONDS[unit], SECONDS[self._unit])

    def take_machines(self, is_whole: bool) -> None:
        machines, kept = rows_of(self._theirs, "machines"), self._kept("machines")
        if _has_timed_machine(self._theirs):
            factor = self._factor()
            machines = [scaled(MACHINE, machine, factor) for machine in machines]
        if not is_whole:
            visited = stations_of(self._theirs) or stations_of(self.document)
            machines, notes = with_listed_stations(machines, visited)
            machines, more = with_own_capacity(machines, self.document, not self._adds)
            self.notes += [*notes, *more]
        old = [machine for machine in kept if isinstance(machine, dict)]
        stations = [*stations_of(self.document), *(str(m.get("station")) for m in old)]
        spellings = {name_key(station): station for station in stations if self._adds}
        places = {
            name_key(str(m.get("name"))): n for n, m in enumerate(kept) if isinstance(m, dict)
        }
        updated, completed = [], []
        for machine in machines:
            if station := spellings.get(name_key(str(machine.get("station")))):
                machine = {**machine, "station": station}
            if (place := places.get(name_key(str(machine.get("name"))))) is None:
                kept.append(machine)
            elif both := _one_model(kept[place], machine):
                kept[place] = both
                completed.append(str(machine.get("name")))
            else:
                kept[place] = machine
                updated.append(str(machine.get("name")))
        if updated:
            self._note(
                tr("these machines replace those of the same names: {names}", names=listed(updated))
            )
        if completed:
            names = listed(completed)
            self._note(tr("these now have both a price and owned units: {names}", names=names))
        free = [
            str(m.get("name")) for m in old if m.get("name") == m.get("station") and m.get("owned")
        ]
        if free:
            self._note(tr("the project keeps these owned machines: {names}", names=listed(free)))
        self.document["machines"] = kept
        if old and all(isinstance(machine, dict) for machine in kept):
            self.document["machines"], shortage = within_limit(kept)
            if shortage:
                self._note(shortage)

    def take_currency(self, has_catalog: bool, has_jobs: bool) -> None:
        """Refuses the file's if the project would keep any amount in another."""
        document = self.document
        ours, theirs = document.get("currency"), self._theirs.get("currency")
        if ours and theirs and not same_currency(str(ours), str(theirs)):
            cause = tr(
                "the file is in {theirs} and the project in {ours}; money is not converted",
                theirs=theirs,
                ours=ours,
            )
            keeps_prices = (self._adds or not has_catalog) and has_prices(document)
            jobs = rows_of(document, "jobs") if self._adds or not has_jobs else []
            if keeps_prices or any(row.get("late_penalty") for row in (document, *jobs)):
                raise InputError([Fault("", cause)])
            self._note(cause)
        if theirs:
            document["currency"] = theirs

    def take_jobs(self, has_unit: bool) -> None:
        factor = self._factor() if has_unit else Fraction(1)
        jobs = self._kept("jobs")
        taken = {str(job.get("name")) for job in jobs if isinstance(job, dict)}
        kept, renamed = len(jobs), {}
        for job in rows_of(self._theirs, "jobs"):
            name = free_name(str(job.get("name")), taken)
            taken.add(name)
            if name != job.get("name"):
                renamed[str(job.get("name"))] = name
            jobs.append({**(job if factor == 1 else scaled(JOB, job, factor)), "name": name})
        if renamed:
            names = listed([*renamed.values()])
            self._note(tr("jobs whose names were taken are now {names}", names=names))
            # An assembly needs the parts that came with it, not our jobs of their old names.
            for job in jobs[kept:]:
                if parts := list_in(job, "after"):
                    job["after"] = [renamed.get(str(part), part) for part in parts]
        self.document["jobs"] = jobs
        self._take_changeovers(factor)
        step = as_number(self.document.get("time_step")) or Problem.time_step
        if (finer := time_step({"jobs": jobs[kept:]}, step)) != step:
            self.document["time_step"] = finer
            span = exact_time(finer, self._unit)
            self._note(tr("the time step is set to {step}, to suit the times", step=span))

    def take_calendar(self) -> None:
        """The project's own stands, as it knows the days off, and its other dates rest on it."""
        document, theirs = self.document, self._theirs.get("calendar")
        if theirs and not document.get("calendar"):
            document["calendar"] = theirs
        ours, given = calendar_of(document), calendar_of(self._theirs)
        dues = [job["due"] for job in rows_of(self._theirs, "jobs") if job.get("due") is not None]
        if ours and given:
            start = iso(ours.start.date())
            if (ours.start, ours.shifts) != (given.start, given.shifts):
                self._note(
                    tr("the project keeps its own calendar, which starts on {date}", date=start)
                )
            elif any(map(as_date, dues)) and document["calendar"] is not theirs:
                self._note(tr("work starts on {date}, as in the project's calendar", date=start))
            if any(iso(day) < start for day in filter(None, map(as_date, dues))):
                self._note(tr("some due dates are before the start of the project's calendar"))
        if dues and document.get("deadline") is not None:
            self._note(tr("the project's deadline applies as well as the due dates"))

    def _take_changeovers(self, factor: Fraction) -> None:
        """Routings that come with none leave ours as they are."""

        def pair(row: Document) -> str:
            return repr([name_key(str(row.get("station"))), row.get("from"), row.get("to")])

        if theirs := rows_of(self._theirs, "changeovers"):
            given = set(map(pair, theirs))
            had, ours = len(list_in(self.document, "changeovers")), self._kept("changeovers")
            kept = [row for row in ours if not isinstance(row, dict) or pair(row) not in given]
            self.document["changeovers"] = kept + [scaled(CHANGEOVER, r, factor) for r in theirs]
            if len(kept) < had:
                self._note(tr("changeovers of the project are replaced by the file's"))

    def connect(self, stand_in: bool) -> None:
        """Match the jobs' names to the catalog, and tell of stations that it lacks."""
        document = self.document
        machines = rows_of(document, "machines")
        before = {**document, "machines": self._old_machines}
        document["jobs"], notes = match_names(document, machines)
        self.notes += notes
        theirs = rows_of(self._theirs, "machines") if stand_in else []
        wanted = {m["station"]: m["name"] for m in theirs if m.get("outside")}
        if suppliers := lacking_suppliers(document, wanted):
            document["machines"] = [*list_in(document, "machines"), *suppliers]
            machines += suppliers
        served = served_by(machines)
        if (stand_in or is_partial_list(document)) and (added := stand_ins(document, machines)):
            document["machines"] = [*list_in(document, "machines"), *added]
            self.notes.append(stand_in_note(added))
        elif lacking := [name for name in stations_of(document) if name not in served]:
            self._note(tr("the catalog has no machine at {names}", names=listed(lacking)))
        self.notes += fit_changeovers(document, before)
