"""Edits of the catalog that carry through to the operations. A document may hold anything."""

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import count
from typing import Any

from machsel.editing.edits import REMOVE, list_in, value_at, with_value
from machsel.editing.scenario_edits import with_machine_renamed
from machsel.editing.typed import as_number
from machsel.model import limits
from machsel.model.validation import Document
from machsel.text import tr, trn

Row = dict[Any, Any]


class RefusedEditError(ValueError):
    """An edit that would lose or mix up data. The message is for the user."""


def name_taken(name: str) -> RefusedEditError:
    return RefusedEditError(tr('Another machine is already called "{name}".', name=name))


def machine_rows(document: Document | None) -> list[Any]:
    return list_in(document, "machines")


def text_of(row: object, key: str) -> str:
    """A row's name or station; empty if it has none that is text."""
    value = row.get(key) if isinstance(row, dict) else None
    return value if isinstance(value, str) else ""


def operations(document: Document | None) -> Iterator[Row]:
    for job in list_in(document, "jobs"):
        yield from (each for each in list_in(job, "operations") if isinstance(each, dict))


def map_in(row: object, key: str) -> Row:
    value = row.get(key) if isinstance(row, dict) else None
    return value if isinstance(value, dict) else {}


def times_of(operation: object) -> Row:
    return map_in(operation, "times")


def stations_of(machine: object) -> list[str]:
    """Its own, even if that is blank, and then those that it also serves."""
    further = (name for name in map_in(machine, "also") if isinstance(name, str) and name)
    return list(dict.fromkeys([text_of(machine, "station"), *further]))


def speed_key(machine: object, station: str) -> tuple[str, ...]:
    """Where a machine's row has its speed at a station."""
    return ("also", station) if station in stations_of(machine)[1:] else ("speed",)


def names_with_times(document: Document) -> set[str]:
    return {name for operation in operations(document) for name in times_of(operation)}


def station_names(document: Document) -> list[str]:
    """The catalog's stations, then those that only operations name."""
    served = (name for row in machine_rows(document) for name in stations_of(row))
    needed = (text_of(row, "station") for row in operations(document))
    return [name for name in dict.fromkeys([*served, *needed]) if name]


def new_station_name(document: Document) -> str:
    return free_name(tr("New station"), set(station_names(document)))


def unlimited(document: Document, models: int = 1) -> int:
    """The `available` of so many new models: no limit, unless a project cannot hold as many."""
    jobs = list_in(document, "jobs")
    # More units than operations get no work, and do not count.
    useful = sum(len(list_in(job, "operations")) for job in jobs) or limits.NO_LIMIT
    counts = (as_number(value_at(row, ("available",))) or 1 for row in machine_rows(document))
    # Half is left for those that come later.
    room = (limits.USABLE_UNITS - sum(int(min(each, useful)) for each in counts)) // (2 * models)
    return limits.NO_LIMIT if room >= min(useful, limits.NO_LIMIT) else max(1, room)


def add_machine(document: Document, station: str) -> tuple[Document, int]:
    """A machine with no price yet, after its station's last. Returns its index too."""
    name = free_name(tr("New machine"), _names_in_use(document))
    row = {"name": name, "station": station, "available": unlimited(document)}
    rows = machine_rows(document)
    index = _end_of_station(rows, station)
    return {**document, "machines": [*rows[:index], row, *rows[index:]]}, index


def duplicate_machine(document: Document, index: int) -> Document:
    """The copy follows the original and has its typed times, but none of its owned units."""
    rows = machine_rows(document)
    old = text_of(rows[index], "name")
    new = free_name(tr("{name} copy", name=old).strip(), _names_in_use(document))
    row = with_value(with_value(rows[index], ("name",), new), ("owned",), REMOVE)
    if value_at(rows[index], ("owned",)) and row.get("cost") == 0 and not row.get("yearly_cost"):
        # An owned machine needed no price, but its copy would be there for nothing.
        row = row if row.get("outside") else with_value(row, ("cost",), REMOVE)
    document = _with_times(document, index, lambda times, _: {**times, new: times[old]})
    return {**document, "machines": [*rows[: index + 1], row, *rows[index + 1 :]]}


def delete_machines(document: Document, indexes: Collection[int]) -> Document:
    """Their typed times go with them, unless a machine that stays has the same name."""
    rows, going = machine_rows(document), set(indexes)
    kept = [row for index, row in enumerate(rows) if index not in going]
    names = {text_of(rows[index], "name") for index in going}
    names -= {text_of(row, "name") for row in kept}

    def forget(operation: Row) -> Row:
        times = times_of(operation)
        if names.isdisjoint(times):
            return operation
        return _holding(operation, {key: time for key, time in times.items() if key not in names})

    return {**_with_operations(document, forget), "machines": kept}


def withdraw(document: Document, indexes: Collection[int], station: str) -> Document:
    """These machines no longer serve a station. Those that serve no other are deleted."""
    rows = machine_rows(document)
    going = {index for index in indexes if stations_of(rows[index]) == [station]}
    for index in set(indexes) - going:
        speeds = {name: speed for name, speed in _speeds(rows[index]).items() if name != station}
        document = _serving(document, index, speeds)
    return delete_machines(document, going)


def set_station(document: Document, index: int, station: str, old: str | None = None) -> Document:
    """Put a machine at another station, in place of `old` or else of its own.

    Its times for operations at stations that it no longer serves are dropped.
    """
    row = machine_rows(document)[index]
    old = text_of(row, "station") if old is None else old
    if old == station:
        return document
    # A blank station is an unfinished edit, and no reason to lose anything.
    if not station.strip():
        return with_value(document, ("machines", index, "station"), station)
    return _serving(document, index, _moved(_speeds(row), old, station))


def move_machine(
    document: Document, index: int, station: str, old: str | None = None
) -> tuple[Document, int]:
    """Like `set_station`, and the row goes after that station's last. Returns its new index."""
    moved = set_station(document, index, station, old)
    rows = list(machine_rows(moved))
    if moved is document or text_of(rows[index], "station") != station:
        return moved, index
    row = rows.pop(index)
    index = _end_of_station(rows, station)
    rows.insert(index, row)
    return {**moved, "machines": rows}, index


def _speeds(machine: object) -> Row:
    """By station, its own first. A speed that is left out is REMOVE."""
    return {
        name: value_at(machine, speed_key(machine, name), REMOVE) for name in stations_of(machine)
    }


def _moved(speeds: Row, old: str, new: str) -> Row:
    """Where it serves `new` already, its speed there holds."""
    return {
        (new if name == old else name): speeds.get(new, speed) if name == old else speed
        for name, speed in speeds.items()
    }


def _with_speeds(machine: Any, speeds: Row) -> Any:
    (station, speed), *further = speeds.items()
    machine = with_value(with_value(machine, ("station",), station), ("speed",), speed)
    if further or map_in(machine, "also"):
        machine = with_value(machine, ("also",), dict(further) or REMOVE)
    return machine


def _serving(document: Document, index: int, speeds: Row) -> Document:
    row = machine_rows(document)[index]
    name = text_of(row, "name")

    def forget(times: Row, at: str) -> Row:
        return times if at in speeds else {key: times[key] for key in times if key != name}

    document = _with_times(document, index, forget)
    return with_value(document, ("machines", index), _with_speeds(row, speeds))


def rename_machine(document: Document, index: int, new: str) -> Document:
    rows = machine_rows(document)
    old = text_of(rows[index], "name")
    if not new.strip():
        raise RefusedEditError(tr("A machine needs a name."))
    if new == old:
        return document
    if any(text_of(row, "name") == new for row in rows):
        raise name_taken(new)

    def rekey(times: Row, _: str) -> Row:
        if new in times:
            cause = tr('An operation has times for both "{old}" and "{new}".', old=old, new=new)
            raise RefusedEditError(cause)
        return {new if key == old else key: time for key, time in times.items()}

    document = with_machine_renamed(_with_times(document, index, rekey), old, new)
    return with_value(document, ("machines", index, "name"), new)


def rename_station(document: Document, old: str, new: str, *, merge: bool = False) -> Document:
    """The empty `old` stands for the machines that have no station; operations are then left."""
    if not new.strip():
        raise RefusedEditError(tr("A station needs a name."))
    if new != old and not merge and new in station_names(document):
        raise RefusedEditError(tr('Another station is already called "{name}".', name=new))

    def rename(row: Any) -> Any:
        here = isinstance(row, dict) and text_of(row, "station") == old
        return {**row, "station": new} if here else row

    def machine(row: Any) -> Any:
        if not isinstance(row, dict) or old not in stations_of(row):
            return row
        return _with_speeds(row, _moved(_speeds(row), old, new))

    if old:
        document = _with_operations(document, rename)
        if rows := list_in(document, "changeovers"):
            document = {**document, "changeovers": _once(map(rename, rows))}
    rows = machine_rows(document)
    return {**document, "machines": list(map(machine, rows))} if rows else document


def _once(rows: Iterable[Any]) -> list[Any]:
    """Where merged stations disagree on a changeover, both rows stay, and make a fault."""
    return list({repr(row): row for row in rows}.values())


def set_enabled(document: Document, index: int, enabled: bool) -> Document:
    return with_value(document, ("machines", index, "enabled"), REMOVE if enabled else False)


def times_lost(before: Document, after: Document) -> str:
    """A sentence on the typed times and bars that an edit dropped; empty if it dropped none."""
    had = has = 0
    for old, new in zip(list_in(before, "jobs"), list_in(after, "jobs"), strict=True):
        if old is not new:
            had, has = had + _count_times(old), has + _count_times(new)
    if has >= had:
        return ""
    return trn(
        "{n} typed time went with it. Undo brings it back.",
        "{n} typed times went with it. Undo brings them back.",
        had - has,
    )


def _count_times(job: object) -> int:
    return sum(len(times_of(each)) for each in operations({"jobs": [job]}))


def _names_in_use(document: Document) -> set[str]:
    """With the names in typed times, which a new machine must not inherit by chance."""
    return names_with_times(document) | {text_of(row, "name") for row in machine_rows(document)}


def free_name(stem: str, taken: Collection[str]) -> str:
    names = (stem if n == 1 else f"{stem} {n}" for n in count(1))
    return next(name for name in names if name not in taken)


def _end_of_station(rows: list[Any], station: str) -> int:
    places = (at + 1 for at, row in enumerate(rows) if text_of(row, "station") == station)
    return max(places, default=len(rows))


def _holding(operation: Row, times: Row) -> Row:
    return with_value(operation, ("times",), times or REMOVE)


def _with_times(document: Document, index: int, change: Callable[[Row, str], Row]) -> Document:
    """Apply `change(times, station)` to each operation that has a typed time for a machine."""
    rows = machine_rows(document)
    name = text_of(rows[index], "name")
    # Where two machines share a name, the times at the other's station are the other's.
    others = {
        station
        for at, row in enumerate(rows)
        if at != index and text_of(row, "name") == name
        for station in stations_of(row)
    }

    def apply(operation: Row) -> Row:
        times = times_of(operation)
        if name not in times or (station := text_of(operation, "station")) in others:
            return operation
        return _holding(operation, change(times, station))

    return _with_operations(document, apply)


def _with_operations(document: Document, change: Callable[[Row], Row]) -> Document:
    """`change` returns the very operation that it leaves alone, so untouched jobs are shared."""
    jobs, touched = list(list_in(document, "jobs")), False
    for index, job in enumerate(jobs):
        before = list_in(job, "operations")
        after = [change(each) if isinstance(each, dict) else each for each in before]
        if any(new is not old for new, old in zip(after, before, strict=True)):
            jobs[index], touched = {**job, "operations": after}, True
    return {**document, "jobs": jobs} if touched else document
