"""Joins changeover times to the stations and families of the jobs."""

from machsel.files.importing.join.documents import operations_of, rows_of, served_by, stations_of
from machsel.files.importing.meanings.changeovers import Change, headings
from machsel.files.importing.meanings.keys import Names
from machsel.files.importing.report import Report, listed
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.names import name_key, words
from machsel.model.validation import Document
from machsel.text import tr


def changeovers(
    document: Document, tables: list[tuple[Table, list[Change]]], report: Report
) -> list[Document]:
    by_part = not any("family" in operation for _, operation in operations_of(document))
    rows = [row for each in tables for row in _of_table(document, *each, by_part, report)]
    # Outside work has none.
    machines = rows_of(document, "machines")
    outside = served_by(machines) - served_by([m for m in machines if not m.get("outside")])
    return [row for row in rows if row["station"] not in outside]


def _of_table(
    document: Document, table: Table, changes: list[Change], by_part: bool, report: Report
) -> list[Document]:
    """The project's rows. Where the table names parts and not families, the steps get those."""
    named = Names(name for change in changes for name in (change.before, change.after))
    used: dict[str, dict[str, None]] = {station: {} for station in stations_of(document)}
    for job, operation in operations_of(document):
        if family := _part(job) if by_part else operation.get("family"):
            used[operation["station"]][family] = None
    # A row for any family speaks of the steps' own, and never makes a family of each part.
    general = not by_part and any(not c.before and not c.after for c in changes)
    fitting = [s for s in used if any(general or named.find(family) for family in used[s])]
    if not fitting:
        cause = tr("no step has a family of this table, so its changeovers are left out")
        report.assume(table, cause)
        return []
    rows = _rows(document, table, changes, used, fitting, report)
    stations = {row["station"] for row in rows}
    for job, operation in operations_of(document) if by_part else ():
        if operation["station"] in stations:
            operation["family"] = _part(job)
    if by_part:
        report.note(table, tr("the steps have no families, so each part is taken for one"))
    unknown = {f: None for s in used if s in stations for f in used[s] if not named.find(f)}
    if unknown and all(change.before and change.after for change in changes):
        cause = tr(
            "these families are not in the table, and take no changeover: {names}",
            names=listed([*unknown]),
        )
        report.assume(table, cause)
    return rows


def _part(job: Document) -> str:
    return str(job.get("part") or job["name"])


def _rows(
    document: Document,
    table: Table,
    changes: list[Change],
    used: dict[str, dict[str, None]],
    fitting: list[str],
    report: Report,
) -> list[Document]:
    families = Names(family for each in used.values() for family in each)
    homes = {m["name"]: m["station"] for m in rows_of(document, "machines")}
    homes |= {station: station for station in used}
    places = Names([*used, *homes])
    unstated = [] if all(c.station for c in changes) else _stations(table, used, fitting, report)
    firsts: dict[tuple[str, str, str], Change] = {}
    lost: dict[str, None] = {}
    # A row that names its station comes before one that is for any.
    for change in sorted(changes, key=lambda change: not change.station):
        home = homes.get(places.spelt(change.station))
        if change.station and home not in used:
            lost[change.station] = None
            continue
        for station in [home] if home else unstated:
            key = (station, families.spelt(change.before), families.spelt(change.after))
            first = firsts.setdefault(key, change)
            if first.time != change.time and bool(first.station) == bool(change.station):
                cause = tr(
                    "row {row} has another time for this changeover", row=table.row_name(first.row)
                )
                report.error(table.fault(cause, change.row))
    if lost:
        cause = tr(
            "no job visits these stations, so their changeovers are left out: {names}",
            names=listed([*lost]),
        )
        report.assume(table, cause)
    return [
        {"station": station}
        | {key: name for key, name in (("from", before), ("to", after)) if name}
        | {"time": change.time}
        for (station, before, after), change in firsts.items()
    ]


def _stations(
    table: Table, used: dict[str, dict[str, None]], fitting: list[str], report: Report
) -> list[str]:
    """Of the rows that name none: the one that has such families, or that a title names."""
    titles = f" {words(' | '.join(headings(table)))} "
    titled = [station for station in used if len(station) > 2 and f" {words(station)} " in titles]
    if len(found := titled or fitting) == 1:
        report.note(table, tr("these changeovers are taken to be at {name}", name=found[0]))
        return found
    by_key = {f"at-{name_key(station)}": [station] for station in fitting}
    readings = [Reading(key, tr("At {name} only", name=name)) for key, (name,) in by_key.items()]
    readings.insert(0, Reading("all", tr("At each of {names}", names=listed(fitting))))
    text = tr("the changeovers name no station")
    return by_key.get(report.ask("changeover-station", table, text, readings), fitting)
