"""Validates the machines on offer."""

from collections.abc import Iterable
from dataclasses import replace

from machsel.model.faults import KeyPath, Predicate
from machsel.model.problem import Machine
from machsel.model.validation.capacity import check_machine
from machsel.model.validation.fields import Fields, Row, valid_number
from machsel.model.validation.places import quote
from machsel.text import number, tr


def folded(name: str) -> str:
    """The same for names that differ only in case and spacing."""
    return "".join(name.casefold().split())


def read_machines(
    fields: Fields, rows: Iterable[tuple[KeyPath, Row, Machine]], patterns: list[str] | None
) -> tuple[tuple[Machine, ...], list[Machine]]:
    """All machines, and those of them that have no units only because they are switched off."""
    machines, switched_off = [], []
    spellings: dict[str, str] = {}
    for path, row, machine in rows:
        # Such a slip would leave the machine at a station of its own, never to be chosen.
        for station in machine.speeds:
            if (usual := spellings.setdefault(folded(station), station)) != station:
                cause = tr(
                    "{name} and {other} count as two stations, though they look like one",
                    name=quote(station),
                    other=quote(usual),
                )
                fields.warn((*path, "station" if station == machine.station else "also"), cause)
        check_machine(fields, path, machine, patterns)
        is_stated = valid_number(row.get("available")) == machine.available
        if is_stated and machine.available < machine.owned:
            cause = Predicate(
                tr(
                    "is {owned}, but the number available is only {available} and includes the "
                    "owned units",
                    owned=number(machine.owned),
                    available=number(machine.available),
                )
            )
            fields.error((*path, "owned"), cause)
        # Left out, `available` is as many as are owned.
        if machine.available < machine.owned:
            machine = replace(machine, available=machine.owned)
        if row.get("enabled") is False and machine.available:
            machine = replace(machine, available=0, owned=0)
            switched_off.append(machine)
        machines.append(machine)
    return tuple(machines), switched_off
