"""Keeps a long price list with no limits within the units that a project may hold."""

from decimal import Decimal

from machsel.editing.typed import as_number
from machsel.model import limits
from machsel.model.exact import ONE, ZERO
from machsel.model.limits import NO_LIMIT
from machsel.model.validation import Document
from machsel.text import number, tr

# The other half is left for machines that are added later.
_ROOM = limits.USABLE_UNITS // 2
# A large shop might really want up to so many units of one model.
_AMPLE = 100


def within_limit(machines: list[Document]) -> tuple[list[Document], str]:
    """Lowers `available` where it stands for no limit, if a project could not hold so many units.

    The text is a warning if a plan might want more than some model is left with.
    """
    unlimited = [m for m in machines if m.get("available") == NO_LIMIT]
    counts = (as_number(m.get("available", m.get("owned"))) or ONE for m in machines)
    room = _ROOM - int(sum(counts)) + NO_LIMIT * len(unlimited)
    if NO_LIMIT * len(unlimited) <= room or not unlimited:
        return machines, ""
    # Stated limits may have taken all the room, though only units that can get work count.
    room = max(room, _ROOM // 2)
    best = _best_buys(unlimited)
    for_best = min(NO_LIMIT, (room // 2 if len(best) < len(unlimited) else room) // len(best))
    for_rest = min(NO_LIMIT, (room - for_best * len(best)) // max(len(unlimited) - len(best), 1))
    shares = {id(m): max(1, for_best if id(m) in best else for_rest) for m in unlimited}
    fitted = [
        {**m, "available": max(shares[id(m)], int(_figure(m, "owned")))} if id(m) in shares else m
        for m in machines
    ]
    cause = tr(
        "so long a price list allows only {count} units of some models; "
        "give a limit for those of which more may be needed",
        count=number(min(shares.values())),
    )
    return fitted, cause if min(shares.values()) < _AMPLE else ""


def _best_buys(machines: list[Document]) -> set[int]:
    """The ids of the models that are faster than every cheaper one of their station."""
    fastest: dict[str, Decimal] = {}
    best = set()
    for machine in sorted(machines, key=lambda m: (_figure(m, "cost"), -_figure(m, "speed", ONE))):
        station, speed = str(machine.get("station")), _figure(machine, "speed", ONE)
        if station not in fastest or speed > fastest[station]:
            fastest[station] = speed
            best.add(id(machine))
    return best


def _figure(machine: Document, key: str, default: Decimal = ZERO) -> Decimal:
    return as_number(machine.get(key)) or default
