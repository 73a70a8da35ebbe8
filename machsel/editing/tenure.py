"""How a machine's capacity is had. The file has no field for it: it follows from the others."""

from typing import Any, Literal

from machsel.editing.catalog_edits import machine_rows, unlimited
from machsel.editing.edits import value_at, with_value
from machsel.editing.typed import as_number
from machsel.model.limits import NO_LIMIT
from machsel.model.validation import Document

Tenure = Literal["owned", "buy", "lease", "supplier"]

# The fields that each has no use for.
_NEEDLESS: dict[Tenure, tuple[str, ...]] = {
    "owned": ("outside", "lead_time", "available", "yearly_cost", "resale", "delivery"),
    "buy": ("outside", "lead_time"),
    "lease": ("outside", "lead_time", "resale"),
    "supplier": ("owned", "available", "yearly_cost", "resale", "delivery", "shift_options"),
}


def tenure_of(row: object) -> Tenure:
    """It is "owned" only if no more can be had. A lease costs no less a year than at its start."""
    if value_at(row, ("outside",)) is True:
        return "supplier"
    owned, available = (as_number(value_at(row, (key,))) or 0 for key in ("owned", "available"))
    if owned > 0 and available <= owned:
        return "owned"
    cost, yearly = (value_at(row, (key,)) for key in ("cost", "yearly_cost"))
    price, rent = as_number(cost), as_number(yearly)
    if price is None or yearly is None or rent == 0:
        return "buy"
    # A lease that is still to be typed, or was mistyped, stays one.
    return "lease" if (rent >= price if rent else price == 0) else "buy"


def with_tenure(document: Document, index: int, tenure: Tenure) -> Document:
    """No sum is made up: a price or a lease that is not known is a fault until it is typed."""
    old = machine_rows(document)[index]
    was = tenure_of(old)
    if tenure == was:
        return document
    row: dict[str, Any] = dict(old) if isinstance(old, dict) else {}
    needless = [*_NEEDLESS[tenure]]
    needless += ["yearly_cost"] if was == "lease" else ["owned"] if was == "owned" else []
    if was in ("lease", "supplier") or not row.get("cost"):
        needless.append("cost")
    row = {key: value for key, value in row.items() if key not in needless}
    if tenure == "owned":
        row |= {"cost": row.get("cost", 0), "owned": row.get("owned") or 1}
    elif tenure == "supplier":
        row |= {"cost": 0, "outside": True}
    elif was in ("owned", "supplier"):
        row["available"] = unlimited(document)
    if tenure == "lease":
        row |= {"cost": 0, "yearly_cost": ""}
    return with_value(document, ("machines", index), row)


def is_owned_without_limit(row: object) -> bool:
    """Owned units and a price of 0 mean "we own it", and not that any number more are free."""
    is_owned = value_at(row, ("owned",)) and value_at(row, ("cost",)) == 0
    return bool(is_owned) and is_free(row) and value_at(row, ("available",)) == NO_LIMIT


def is_free(row: object) -> bool:
    """Whether a plan could take more of it for nothing, which is seldom meant."""
    tenure = tenure_of(row)
    paid = ("cost", "running_cost" if tenure == "supplier" else "yearly_cost")
    return tenure != "owned" and not any(value_at(row, (key,)) for key in paid)
