"""A document's currency and units, even when it has faults."""

from machsel.editing.catalog_edits import text_of
from machsel.editing.edits import value_at
from machsel.editing.typed import hourly
from machsel.model.description import time_unit
from machsel.model.exact import ZERO
from machsel.model.faults import KeyPath
from machsel.model.field import Kind
from machsel.model.validation.fields import valid_number
from machsel.text import number, tr, unit_name


def currency(document: object) -> str:
    return text_of(document, "currency")


def unit_of(kind: Kind, document: object) -> str:
    """What the figures of a kind are counted in; empty if in nothing."""
    money, time = currency(document), unit_name(time_unit(document))
    if kind == "moment" and value_at(document, ("calendar",)) is not None:
        return tr("date or {unit}", unit=time)
    if kind in ("rate", "curve"):
        return per(document, time_unit(document))
    return {"time": time, "moment": time, "money": money}.get(kind, "")


def per(document: object, unit: str) -> str:
    money, time = currency(document), unit_name(unit)
    return f"{money}/{time}" if money else tr("per {unit}", unit=time)


def rate_unit(document: object, path: KeyPath) -> str:
    """What stands after the field of a rate. Nobody thinks in costs per minute, so it converts."""
    rate, own = valid_number(value_at(document, path)), unit_of("rate", document)
    an_hour = hourly(rate or ZERO, time_unit(document))
    if an_hour is None:
        return own
    if rate is None:
        return tr("{unit}, or type 50/h", unit=own)
    return f"{own} = {number(an_hour, 2)} {per(document, 'h')}"
