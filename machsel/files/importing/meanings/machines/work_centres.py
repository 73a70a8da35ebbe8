"""A list of the owned machines beside a price list."""

from machsel.editing.typed import as_number
from machsel.files.importing.report import Report, listed
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.names import name_key
from machsel.model.exact import ONE, ZERO
from machsel.model.validation import Document
from machsel.text import tr


def with_work_centres(
    offers: list[Document], owned: list[Document], table: Table, report: Report
) -> list[Document]:
    """A price list together with the `owned` machines, which `table` lists."""
    spelt = {name_key(offer["station"]): offer["station"] for offer in offers}
    owned = [{**m, "station": spelt.get(name_key(m["station"]), m["station"])} for m in owned]
    machines = {name_key(offer["name"]): offer for offer in offers}
    further = []
    for machine in owned:
        offer = machines.get(name_key(machine["name"]))
        if offer and offer["station"] == machine["station"] and not offer.get("owned"):
            machines[name_key(offer["name"])] = owned_and_offered(machine, offer)
        elif (
            machine.get("owned")
            or machine.get("outside")
            or machine["station"] not in spelt.values()
        ):
            further.append(machine)
    stocked = {offer["station"] for offer in offers if offer.get("owned")}
    counted = dict.fromkeys(m["station"] for m in further if not m.get("outside"))
    if twice := [station for station in counted if station in stocked]:
        further = _without_doubles(further, offers, twice, table, report)
    for machine in further:
        if name_key(machine["name"]) in machines:
            machine["name"] = tr("{name} (owned)", name=machine["name"])
    return [*further, *machines.values()]


def owned_and_offered(owned: Document, offer: Document) -> Document:
    """One model from its row among the owned machines and its row in a price list."""
    both = {**owned, **offer, "owned": owned.get("owned", 0)}
    count, available = as_number(both["owned"]) or ZERO, as_number(offer.get("available")) or ONE
    return both | {"available": int(max(count, available))}


def _without_doubles(
    owned: list[Document], offers: list[Document], stations: list[str], table: Table, report: Report
) -> list[Document]:
    text = tr("the price list has owned machines at {names} too", names=listed(stations))
    readings = [
        Reading("same", tr("they are among the machines counted here")),
        Reading("more", tr("they come on top of the machines counted here")),
    ]
    if report.ask("owned-twice", table, text, readings) == "more":
        return owned
    left = dict.fromkeys(stations, 0)
    for offer in offers:
        if offer["station"] in left:
            left[offer["station"]] += offer.get("owned", 0)
    rest = []
    for machine in owned:
        count, station = machine.get("owned", 0), machine["station"]
        if station in left:
            count, left[station] = count - left[station], max(left[station] - count, 0)
        if machine.get("outside"):
            rest.append(machine)
        elif count > 0 or station not in left:
            rest.append({**machine, "owned": count})
    return rest
