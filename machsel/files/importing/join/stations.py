"""Joins the jobs' stations to machines, and stands in for those that are missing."""

import re
from collections.abc import Mapping

from machsel.editing.catalog_edits import times_of
from machsel.editing.edits import list_in
from machsel.files.importing.join.documents import operations_of, rows_of, served_by, stations_of
from machsel.files.importing.meanings.machines.reader import leased_name
from machsel.files.importing.report import as_notes, listed
from machsel.files.importing.words.names import name_key
from machsel.model.faults import Fault
from machsel.model.validation import Document
from machsel.text import tr

# The path of the note on stand-in machines, which a catalog makes void.
STAND_INS = ("machines",)
_BETWEEN = re.compile(r"[,;|+&/]| (?:and|und|i|oraz) ")


def stand_ins(document: Document, machines: list[Document]) -> list[Document]:
    """An owned machine for each that the jobs name or need, and `machines` lacks."""
    taken = {str(machine.get("name")) for machine in machines}
    served, added = served_by(machines), []

    def add(name: str, station: str) -> None:
        taken.add(name)
        served.add(station)
        added.append({"name": name, "station": station, "cost": 0, "owned": 1})

    for _, operation in operations_of(document):
        for name in times_of(operation):
            if name not in taken and isinstance(operation.get("station"), str):
                add(name, operation["station"])
    named: dict[str, list[str]] = {}
    for machine in added:
        named.setdefault(str(machine["station"]), []).append(str(machine["name"]))
    # A station that is known only by the machines barred from its work needs one more.
    for _, operation in operations_of(document):
        times, names = times_of(operation), named.get(str(operation.get("station")))
        if names and all(times.get(name, operation.get("time")) is None for name in names):
            served.discard(operation["station"])
    for station in stations_of(document):
        if station not in served:
            add(free_name(station, taken), station)
    return added


def is_partial_list(document: Document) -> bool:
    """Whether its machines are owned ones, of only some of the stations that the jobs visit.

    With a station that nobody visits, the missing one may only be named differently.
    """
    machines = rows_of(document, "machines")
    own = [machine for machine in machines if not machine.get("outside")]
    visited = set(stations_of(document))
    all_owned = all(machine.get("owned") and not machine.get("cost") for machine in own)
    return all_owned and served_by(own) <= visited and not visited <= served_by(machines)


def lacking_suppliers(document: Document, wanted: Mapping[str, str]) -> list[Document]:
    """For the `wanted` stations and their suppliers' names, those that the document lacks."""
    machines = rows_of(document, "machines")
    served = set(map(name_key, served_by([each for each in machines if each.get("outside")])))
    taken = {str(machine.get("name")) for machine in machines}
    spelt = {name_key(station): station for station in stations_of(document)}
    named: dict[str, dict[str, None]] = {}
    for _, operation in operations_of(document) if wanted else ():
        names = named.setdefault(str(operation.get("station")), {})
        names |= dict.fromkeys(name for name in times_of(operation) if name not in taken)
    added = []
    for station, supplier in wanted.items():
        if at := spelt.get(name_key(station)):
            for name in named[at] or [supplier] * (name_key(at) not in served):
                taken.add(name := free_name(name, taken))
                added.append({"name": name, "station": at, "cost": 0, "outside": True})
    return added


def with_listed_stations(
    machines: list[Document], visited: list[str]
) -> tuple[list[Document], list[Fault]]:
    """`Turning, Milling` is two stations, if nobody visits it and one of them is known."""
    spelt = {name_key(station): station for station in (*sorted(served_by(machines)), *visited)}
    whole, changed, names = set(map(name_key, visited)), [], []
    for machine in machines:
        station = str(machine.get("station"))
        parts = [part for part in map(str.strip, _BETWEEN.split(station)) if part]
        if name_key(station) not in whole and parts[1:] and spelt.keys() & map(name_key, parts):
            first, *rest = (spelt.get(name_key(part), part) for part in parts)
            also = dict.fromkeys(rest, machine.get("speed", 1)) | machine.get("also", {})
            machine = machine | {"station": first, "also": also}
            names.append(str(machine.get("name")))
        elif isinstance(also := machine.get("also"), dict):
            usual = {name_key(each): each for each in visited}
            machine = machine | {"also": {usual.get(name_key(s), s): n for s, n in also.items()}}
        changed.append(machine)
    cause = tr(
        "these serve each station that they list, at one speed: {names}", names=listed(names)
    )
    return changed, as_notes(cause) if names else []


def free_name(name: str, taken: set[str]) -> str:
    free, count = name, 1
    while free in taken:
        count += 1
        free = f"{name} ({count})"
    return free


def stand_in_note(machines: list[Document]) -> Fault:
    cause = tr(
        "these stations are in no catalog, so each gets one owned machine, with nothing to "
        "buy: {names}",
        names=listed([machine["name"] for machine in machines]),
    )
    return Fault("", cause, STAND_INS, warning=True)


def match_names(document: Document, machines: list[Document]) -> tuple[list[object], list[Fault]]:
    """The document's jobs, with stations and machines spelt as in `machines`."""
    own_stations = served_by(machines)
    exact = own_stations.union(str(machine.get("name")) for machine in machines)
    stations = {name_key(station): station for station in sorted(own_stations)}
    models = {name_key(str(machine.get("name"))): machine for machine in machines}
    leased = {name: leased_name(name) for name in exact if leased_name(name) in exact}
    changes: dict[str, str] = {}

    def matched(operation: object) -> object:
        if not isinstance(operation, dict) or not isinstance(operation.get("station"), str):
            return operation
        station, times, homes = operation["station"], {}, set()
        for name, time in times_of(operation).items():
            model = models.get(name_key(name), {"name": name})
            spelt = name if name in exact else str(model.get("name"))
            times[spelt] = time
            if spelt in leased:
                times.setdefault(leased[spelt], time)
            homes.add(model.get("station") if isinstance(model.get("station"), str) else None)
            if spelt != name:
                changes[name] = spelt
        if station not in own_stations:
            home = homes.pop() if len(homes) == 1 else None
            station = stations.get(name_key(station)) or home or station
            if station != operation["station"]:
                changes[operation["station"]] = station
        return {**operation, "station": station, **({"times": times} if times else {})}

    jobs = [
        {**job, "operations": list(map(matched, job["operations"]))}
        if isinstance(job, dict) and isinstance(job.get("operations"), list)
        else job
        for job in list_in(document, "jobs")
    ]
    causes = []
    if changes:
        causes.append(tr("names are changed to the catalog's: {names}", names=listed([*changes])))
    # A slip in a station's name would keep its machine from ever being chosen.
    if jobs and (idle := sorted(own_stations.difference(stations_of({"jobs": jobs})))):
        causes.append(
            tr("no job visits these stations of the catalog: {names}", names=listed(idle))
        )
    return jobs, as_notes(*causes)


def fit_changeovers(document: Document, before: Document) -> list[Fault]:
    """Moves the changeovers of `document` with the stations that its jobs had `before`.

    Those of a station that has left the catalog since, and that no job visits, are left out.
    """
    if not list_in(document, "changeovers"):
        return []
    stations = served_by(rows_of(document, "machines")).union(stations_of(document))
    moved: dict[str, dict[str, None]] = {}
    for (_, old), (_, new) in zip(operations_of(before), operations_of(document), strict=True):
        moved.setdefault(str(old.get("station")), {})[str(new.get("station"))] = None
    spelt = {name_key(station): station for station in sorted(stations)}
    lost = served_by(rows_of(before, "machines"))
    rows, gone = [], dict[str, None]()
    for row in document["changeovers"]:
        station = row.get("station") if isinstance(row, dict) else None
        if not isinstance(station, str) or station in stations:
            rows.append(row)
        elif station in moved:
            rows += [{**row, "station": new} for new in moved[station]]
        elif name_key(station) in spelt:
            rows.append({**row, "station": spelt[name_key(station)]})
        elif station in lost:
            gone[station] = None
        else:
            rows.append(row)
    document["changeovers"] = rows
    cause = tr(
        "the changeovers of these stations are left out, as they have no machine and no work: "
        "{names}",
        names=listed([*gone]),
    )
    return as_notes(cause) if gone else []
