"""Finds the columns that qualify a routing's times: units, batches, cavities and methods."""

import re
from collections.abc import Collection
from itertools import islice

from machsel.files.import_options import UNIT_ROLES
from machsel.files.importing.cells.time_units import is_tick
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import read_header
from machsel.files.importing.words.measures import measure_in, measure_of, method_of
from machsel.files.importing.words.names import looks_numeric, words

# SAP numbers an operation's times, and only the work centre knows what each of them is.
_STANDARD_VALUE = re.compile(
    r"(?:(?:standard|std) ?valu|vorgabewert|wartosc standardowa|vgw) ?0?([1-6])"
)
_UNIT_WORD = re.compile(
    r"\b(?:unit(?: of meas(?:ure)?)?(?: code)?|uom|u m|jednostka(?: miary)?|j ?m|vge(?=0))"
    r"(?![a-z])|einheit(?:encode)?"
)
_OF_AN_ORDER = re.compile(r"^est|expect|plan|actual|remain|^soll|^ist|rzeczywist|erwartet")
_BATCH = re.compile(r"batch|charge|wsad")


def find_time_columns(table: Table, found: dict[str, list[int]], chosen: dict[str, int]) -> None:
    """Corrects `found`, the columns of each role by their headers, before one of each is taken."""
    for role in ("unit", *UNIT_ROLES.values()):
        found.pop(role, None)
    for role in ("base", "batch", "cavities", "repeats"):
        found[role] = [n for n in found.get(role, []) if any(table.values(n))]
    methods = found.get("basis", [])
    found["base"] += [n for n in methods if _holds_powers_of_ten(table, n)]
    found["basis"] = [n for n in methods if _holds_methods(table, n)]
    if found["basis"]:
        # A method speaks of the standard, and not of an order's hours that follow from it.
        times = found.get("time", [])
        found["time"] = [n for n in times if not is_of_an_order(table, n)] or times
    quantities = found.get("quantity", [])
    batches = [n for n in quantities if names_batch(table, n)]
    if batches and ("quantity" in chosen or len(batches) < len(quantities)):
        found["quantity"] = [n for n in quantities if n not in batches]
        found["batch"] += batches
    if "time" not in chosen and not any(any(table.values(n)) for n in found.get("time", [])):
        _find_unnamed_times(table, found, chosen)


def is_of_an_order(table: Table, column: int) -> bool:
    """Whether a time is headed like one that is worked out or measured for a whole order."""
    header = table.header(column)
    return header.per_lot or bool(_OF_AN_ORDER.search(words(header.text)))


def names_batch(table: Table, column: int) -> bool:
    return bool(_BATCH.search(words(table.header(column).text)))


def standard_values(table: Table) -> dict[str, int]:
    """By their numbers, those that are neither left out nor all 0."""
    found = {}
    for column in range(table.headed):
        match = _STANDARD_VALUE.match(words(table.header(column).text))
        if match and column not in table.ignored:
            numbers = filter(looks_numeric, table.values(column))
            if any(text.strip("0.,") for text in numbers):
                found[match[1]] = column
    return found


def find_units(table: Table) -> None:
    """A column of units belongs to the time that it names, or else to the one before it.

    One alone that names no time serves them all.
    """
    columns, chosen = table.columns, table.options.columns
    for role in {"unit", *UNIT_ROLES.values()} - chosen.keys():
        columns.pop(role, None)
    taken = {*columns.values(), *table.ignored}
    roles = {"time": "unit", **UNIT_ROLES}
    owners = {columns[role]: own for role, own in roles.items() if role in columns}
    found: dict[str, int] = {}
    nameless = []
    free = [column for column in range(table.headed) if column not in taken]
    known = [column for column in free if _holds_units(table, column, column - 1 in owners)]
    for column in free:
        if column in known or _holds_unknown_units(table, column, owners, bool(known)):
            named = _time_named_by(table, column)
            if named is None:
                nameless.append(column)
            elif named in owners:
                found.setdefault(owners[named], column)
    if len(nameless) == 1 and not found and "unit" not in chosen:
        found["unit"] = nameless[0]
    for column in nameless:
        if column - 1 in owners and column not in found.values():
            found.setdefault(owners[column - 1], column)
    for column in nameless:
        if column not in found.values() and not _follows_number(table, column):
            found.setdefault("unit", column)
    columns.update({role: column for role, column in found.items() if role not in chosen})


def _find_unnamed_times(table: Table, found: dict[str, list[int]], chosen: dict[str, int]) -> None:
    """Standard values, or columns that only their measure shows to be times: `Output [pcs/h]`."""
    if values := [n for n in standard_values(table).values() if n not in chosen.values()]:
        has_setup = "setup" in chosen or bool(found.get("setup")) or len(values) == 1
        found["time"] = [values[0 if has_setup else 1]]
        found["setup"] = found.get("setup", []) if has_setup else values[:1]
        return
    others = [n for role in ("", "speed", "running_cost") for n in found.get(role, [])]
    measures = {n: measure_in(table.header(n).text) for n in others}
    times = [n for n, measure in measures.items() if measure.unit and measure.basis]
    times += [n for n, measure in measures.items() if measure.clock and n not in times]
    times = times or [n for n in others if is_bare_rate(table, n)]
    found["time"] = sorted(times) or found.get("time", [])


def is_bare_rate(table: Table, column: int) -> bool:
    """A "run rate" is pieces an hour in one shop, and hours a piece in the next."""
    text = words(table.header(column).text)
    return bool(re.match(r"(?:run|prod|production) ?rate|wydajnosc|ausbringung", text))


def _sample(table: Table, column: int) -> list[str]:
    return list(islice(table.values(column), 200))


def _holds_methods(table: Table, column: int) -> bool:
    texts = _sample(table, column)
    if re.search(r"fix|stal|fest", words(table.header(column).text)):
        return bool(texts) and all(map(is_tick, texts))
    # A column of processes may hold "Batch" among other words.
    methods = [method for method in map(method_of, texts) if method and method.basis]
    return bool(methods) and (len(methods) == len(texts) or any(each.unit for each in methods))


def _holds_powers_of_ten(table: Table, column: int) -> bool:
    """As a column "Per" does."""
    texts = set(_sample(table, column))
    return texts <= {"1", "10", "100", "1000"} and bool(texts - {"1"})


def _holds_units(table: Table, column: int, follows_time: bool) -> bool:
    header = table.header(column)
    if header.role.endswith("unit") or _UNIT_WORD.search(words(header.text)):
        # "Unit" is as often the unit of the quantity, which may be metres.
        is_vague = not follows_time and _UNIT_WORD.fullmatch(words(header.text))
        texts = [text for text in _sample(table, column) if not (is_vague and text in ("m", "M"))]
        measures = map(measure_of, texts)
        return any(measure and measure.unit for measure in measures)
    # Under any other header, "M" or "S" could be a size.
    texts = _sample(table, column) if follows_time and not header.role else []
    units = all((measure := measure_of(text)) and measure.unit for text in texts)
    return units and any(len(text) > 1 or text == "h" for text in texts)


def _holds_unknown_units(
    table: Table, column: int, times: Collection[int], beside_known: bool
) -> bool:
    """Left unread, such a column would let its time take another's unit."""
    header, texts = table.header(column), _sample(table, column)
    text = words(header.text)
    if not (header.role.endswith("unit") or _UNIT_WORD.search(text)) or not texts:
        return False
    if not header.role.endswith("unit") and all(map(looks_numeric, texts)):
        return False
    time = _time_named_by(table, column)
    if time is None and _UNIT_WORD.fullmatch(text):
        # The only bare "Unit" may well be the quantity's.
        time = column - 1 if beside_known and not any(map(measure_of, texts)) else None
    elif time is None and header.role == "unit":
        time = column - 1 if column - 1 in times else table.columns.get("time")
    return time in times and table.header(time).unit is None


def _time_named_by(table: Table, column: int) -> int | None:
    """The column that a header such as "Wait time unit" speaks of, or -1 if there is none."""
    rest = " ".join(_UNIT_WORD.sub(" ", words(table.header(column).text)).split())
    if numbered := _STANDARD_VALUE.fullmatch(rest) or re.fullmatch(r"0([1-6])", rest):
        return standard_values(table).get(numbered[1], -1)
    role = read_header(rest).role
    if role in UNIT_ROLES or (role == "time" and rest not in ("time", "zeit", "czas")):
        return table.columns.get(role, -1)
    others = (n for n in range(table.headed) if n != column)
    named = (n for n in others if rest and words(table.header(n).text) == rest)
    return None if role == "time" else next(named, None)


def _follows_number(table: Table, column: int) -> bool:
    texts = _sample(table, column - 1) if column else []
    return bool(texts) and all(map(looks_numeric, texts))
