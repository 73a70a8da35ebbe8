"""Keeps the patterns, options and suppliers of a project that takes another catalog."""

from machsel.editing.edits import value_at
from machsel.editing.typed import as_number
from machsel.files.export.layout import CAPACITY
from machsel.files.importing.join.documents import rows_of, served_by
from machsel.files.importing.join.hours import needing_calendar
from machsel.files.importing.report import as_notes, listed
from machsel.files.importing.words.names import name_key
from machsel.model.faults import Fault
from machsel.model.validation import Document
from machsel.text import tr

# The user decides these, and a vendor's blank does not undo them.
_OF_THE_SHOP = frozenset({"shifts", "shift_options", "efficiency", "also"})


def with_own_capacity(
    machines: list[Document], project: Document, replacing: bool
) -> tuple[list[Document], list[Fault]]:
    """The imported `machines`, with what the project says of them and the sheet does not."""
    ours = {name_key(str(each.get("name"))): each for each in rows_of(project, "machines")}
    # Where other offers have a delivery or an upkeep, a blank means none. A lease is no upkeep.
    said = {key for each in machines for key in each if each.get("cost") or key != "yearly_cost"}
    unsaid = sorted(CAPACITY - said | _OF_THE_SHOP)
    merged, completed = [], []
    for machine in machines:
        old = ours.pop(name_key(str(machine.get("name"))), {})
        if _is_free_supplier(machine) and old.get("outside"):
            merged.append(old)
            continue
        kept = {key: old[key] for key in unsaid if old.get(key) and key not in machine}
        if (as_number(kept.get("resale")) or 0) > (as_number(machine.get("cost")) or 0):
            del kept["resale"]
        if machine.get("cost") and not old.get("cost"):
            # That was a lease, and the price takes its place.
            kept.pop("yearly_cost", None)
        if kept.get("outside"):
            kept |= {"available": 1, "owned": 0}
            kept["running_cost"] = machine.get("running_cost") or old.get("running_cost")
        elif not machine.get("outside"):
            kept.pop("lead_time", None)
        merged.append(machine | kept)
        completed += [str(machine.get("name"))] * bool(kept)
    suppliers = [each for each in ours.values() if each.get("outside")]
    # A supplier that only stands in for an outside step gives way to the project's own.
    served = set(map(name_key, served_by(suppliers)))
    merged = [m for m in merged if not _is_free_supplier(m) or name_key(m["station"]) not in served]
    offered = set(map(name_key, served_by([each for each in merged if each.get("outside")])))
    suppliers = [
        m
        for m in suppliers
        if replacing and not (_is_free_supplier(m) and name_key(str(m.get("station"))) in offered)
    ]
    causes = []
    if completed:
        causes.append(
            tr(
                "these keep the shifts, efficiency and other terms that the project gives them: "
                "{names}",
                names=listed(completed),
            )
        )
    if suppliers:
        names = listed([str(each.get("name")) for each in suppliers])
        causes.append(tr("the project keeps these suppliers: {names}", names=names))
    return [*merged, *suppliers], as_notes(*causes)


def _is_free_supplier(machine: Document) -> bool:
    terms = ("cost", "running_cost", "yearly_cost", "lead_time")
    return bool(machine.get("outside")) and not any(map(machine.get, terms))


def take_patterns(project: Document, catalog: Document) -> list[Fault]:
    """Gives the project what the catalog's machines need of its calendar. Its own stand."""
    theirs = catalog.get("calendar")
    if not isinstance(theirs, dict) or not any(map(needing_calendar, rows_of(catalog, "machines"))):
        return []
    if not project.get("calendar"):
        project["calendar"] = theirs
        return as_notes(tr("the project takes the catalog's calendar"))
    ours, given = value_at(project, ("calendar", "patterns")) or {}, theirs.get("patterns") or {}
    if not given or not all(isinstance(each, dict) for each in (project["calendar"], ours, given)):
        return []
    project["calendar"] = project["calendar"] | {"patterns": ours | (given | ours)}
    differing = [name for name in given if ours.get(name, given[name]) != given[name]]
    cause = tr(
        "the project keeps its own hours for these patterns: {names}", names=listed(differing)
    )
    return as_notes(cause) if differing else []
