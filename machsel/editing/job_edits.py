"""Figures about a document's jobs, and changes to them. A faulty document never raises here."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from decimal import Decimal
from itertools import count
from typing import Any

from machsel.editing.catalog_edits import machine_rows, speed_key, stations_of, text_of, times_of
from machsel.editing.edits import REMOVE, list_in, value_at, with_value
from machsel.editing.typed import as_number, editable
from machsel.model.exact import EXACT, ONE, ZERO
from machsel.model.faults import KeyPath
from machsel.model.problem import HUNDRED, Job, Machine, Operation, Problem
from machsel.model.validation import Document
from machsel.text import tr


def job_name(job: object) -> str:
    name = job.get("name") if isinstance(job, dict) else None
    return name.strip() if isinstance(name, str) else editable(name)


def job_places(document: Document) -> dict[str, int]:
    """The index of the first job of each name."""
    jobs = list_in(document, "jobs")
    return {job_name(jobs[index]): index for index in reversed(range(len(jobs)))}


def free_job_names(document: Document) -> Iterator[str]:
    taken = job_places(document)
    names = (tr("Job {number}", number=each) for each in count(1))
    return (name for name in names if name not in taken)


def new_job(name: str) -> dict[str, Any]:
    return {"name": name, "operations": []}


def regroup(
    document: Document, names: Mapping[KeyPath, str]
) -> tuple[Document, dict[KeyPath, KeyPath]]:
    """Move operations to the named jobs, which are made if need be. Also says where each went.

    Steps keep the order that they have when all jobs are read from top to bottom.
    """
    jobs, places = list(list_in(document, "jobs")), job_places(document)
    targets = {}
    for path, name in names.items():
        if job_name(jobs[int(path[1])]) != name:
            targets[path] = places.setdefault(name, len(jobs))
            if targets[path] == len(jobs):
                jobs.append(new_job(name))
    if not targets:
        return document, {}
    touched = sorted({*targets.values(), *(int(path[1]) for path in targets)})
    routes: dict[int, list[Any]] = {index: [] for index in touched}
    went: dict[KeyPath, KeyPath] = {}
    for index in touched:
        for step, operation in enumerate(list_in(jobs[index], "operations")):
            path = ("jobs", index, "operations", step)
            target = targets.get(path, index)
            went[path] = ("jobs", target, "operations", len(routes[target]))
            routes[target].append(operation)
    for index, route in routes.items():
        jobs[index] = with_value(jobs[index], ("operations",), route)
    return {**document, "jobs": jobs}, went


def jobs_routed_otherwise(document: Document, index: int) -> list[int]:
    """The jobs of the same part as this one whose operations differ from its own."""
    jobs = list_in(document, "jobs")
    part, route = text_of(jobs[index], "part"), list_in(jobs[index], "operations")
    return [
        at
        for at, job in enumerate(jobs if part and route else ())
        if text_of(job, "part") == part and list_in(job, "operations") != route
    ]


def share_routing(document: Document, index: int) -> Document:
    """Every job of this one's part gets its operations."""
    jobs = list(list_in(document, "jobs"))
    for at in jobs_routed_otherwise(document, index):
        jobs[at] = {**jobs[at], "operations": list(map(copy, jobs[index]["operations"]))}
    return {**document, "jobs": jobs}


def labels_in(rows: Iterable[object], key: str) -> list[str]:
    return [label for label in dict.fromkeys(text_of(row, key) for row in rows) if label]


def with_machine_time(document: Document, path: KeyPath, value: object) -> Document:
    """`path` ends in "times" and a machine's name. None bars the machine; `REMOVE` resets it."""
    times = with_value(times_of(value_at(document, path[:-2])), path[-1:], value)
    return with_value(document, path[:-1], times or REMOVE)


def machines_for(document: Document, operation: object) -> dict[str, Any]:
    """The catalog's rows that serve an operation's station, by name."""
    station = text_of(operation, "station")
    rows = (row for row in machine_rows(document) if station in stations_of(row))
    return {text_of(row, "name"): row for row in rows if station and text_of(row, "name")}


def total_work(job: object) -> Decimal | None:
    """Set-up and run at speed 1. An operation with only typed times counts with the shortest."""
    quantity, total = _amount(job, "quantity", ONE), ZERO
    for operation in list_in(job, "operations"):
        setup, time = _amount(operation, "setup", ZERO), _amount(operation, "time", None)
        if time is None:
            typed = map(as_number, times_of(operation).values())
            time = min((each for each in typed if each is not None), default=None)
        if quantity is None or setup is None or time is None:
            return None
        total = EXACT.add(total, EXACT.fma(quantity, time, setup))
    return total


def speed_at(document: Document, path: KeyPath) -> Decimal | None:
    """The speed of the machine that a path into "times" names, if it is at the station."""
    operation = value_at(document, path[:-2])
    if (machine := machines_for(document, operation).get(str(path[-1]))) is None:
        return None
    *holder, key = speed_key(machine, text_of(operation, "station"))
    return _amount(value_at(machine, tuple(holder)), key, ONE) or None


def computed_time(document: Document, path: KeyPath) -> Decimal | None:
    """The time per piece that applies on a machine while none is typed for it."""
    time, speed = _amount(value_at(document, path[:-2]), "time", None), speed_at(document, path)
    return None if time is None or speed is None else EXACT.divide(time, speed)


def lot_duration(document: Document, path: KeyPath) -> Decimal | None:
    """What a plan would allow for the operation on this machine."""
    row, name = value_at(document, path[:-2]), str(path[-1])
    quantity = _amount(value_at(document, path[:2]), "quantity", ONE)
    setup, speed = _amount(row, "setup", ZERO), speed_at(document, path)
    step = _amount(document, "time_step", Problem((), ()).time_step)
    stated = machines_for(document, row).get(name)
    efficiency = _amount(stated, "efficiency", _amount(document, "efficiency", HUNDRED))
    lead_time = _amount(stated, "lead_time", ZERO)
    if (
        quantity is None
        or setup is None
        or lead_time is None
        or not (speed and step and efficiency)
    ):
        return None
    times = {name: _amount(times_of(row), name, None)} if name in times_of(row) else {}
    operation = Operation("", _amount(row, "time", None), setup, times)
    problem = Problem((), (), time_step=step)
    machine = Machine(name, "", ZERO, speed, efficiency=efficiency, lead_time=lead_time)
    return problem.duration(Job("", (), quantity), operation, machine)


def _amount(row: object, key: str, default: Decimal | None) -> Decimal | None:
    """None if the field is faulty."""
    value = row.get(key) if isinstance(row, dict) else None
    if value is None:
        return default
    amount = as_number(value)
    return amount if amount is not None and amount >= 0 else None
