"""Validates how a machine's capacity is had: its shifts, its resale, and suppliers."""

from machsel.model.faults import KeyPath, Predicate
from machsel.model.problem import Machine, Problem
from machsel.model.validation.fields import Fields
from machsel.model.validation.places import quote
from machsel.text import number, tr


def check_machine(
    fields: Fields, path: KeyPath, machine: Machine, patterns: list[str] | None
) -> None:
    """`patterns` is None where the calendar has faults of its own."""
    named: list[tuple[KeyPath, str]] = [(("shift_options", n), n) for n in machine.shift_options]
    named += [(("shifts",), machine.shifts)] if machine.shifts else []
    for place, name in named:
        if patterns is not None and name not in patterns:
            cause = tr("the calendar has no shift pattern {name}", name=quote(name))
            fields.error((*path, *place), fields.with_hint(cause, name, patterns))
    if machine.resale > machine.cost:
        cause = Predicate(
            tr(
                "is {resale}, which is more than the price of {price}",
                resale=number(machine.resale),
                price=number(machine.cost),
            )
        )
        fields.error((*path, "resale"), cause)
    if machine.station in machine.also:
        cause = tr("this is the machine's own station, where its speed counts instead")
        fields.warn((*path, "also", machine.station), cause)
    if machine.outside and (units := max(machine.available, machine.owned)) > 1:
        cause = Predicate(
            tr(
                "is {count}, but a supplier is one unit that takes any amount of work at once",
                count=number(units),
            )
        )
        fields.error((*path, "owned" if machine.owned > 1 else "available"), cause)
    if machine.lead_time and not machine.outside:
        cause = tr(
            "only a supplier has a lead time; for a machine that comes later, give its delivery"
        )
        fields.error((*path, "lead_time"), cause)


def check_suppliers(fields: Fields, problem: Problem) -> None:
    for index, row in enumerate(problem.changeovers):
        machines = problem.stations.get(row.station)
        if machines and all(machine.outside for machine in machines):
            cause = tr(
                "only suppliers serve station {name}, and outside work has no changeovers",
                name=quote(row.station),
            )
            fields.error(("changeovers", index, "station"), cause)
