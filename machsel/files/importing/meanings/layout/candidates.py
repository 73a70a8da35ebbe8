"""The columns that could have each role, by their headers and their cells."""

import re
from itertools import islice

from machsel.files.importing.meanings.layout.time_columns import find_time_columns
from machsel.files.importing.table import Table
from machsel.files.importing.words import capacity, clues
from machsel.files.importing.words.headers import unit_of
from machsel.files.importing.words.names import key_of, looks_numeric, words
from machsel.files.importing.words.senses import LAST_RESORT, Sense, special_senses, usual_senses

# By role, each column with its rank. The lower is the surer.
Candidates = dict[str, dict[int, float]]
_ROWS_SAMPLED = 200


def senses_of(table: Table) -> dict[int, Sense]:
    """What each header means in this kind of table, beside the others."""
    headers = [table.header(column) for column in range(table.headed)]
    special = special_senses(table.kind, {key_of(header.text) for header in headers})
    senses = {}
    for column, header in enumerate(headers):
        usual = usual_senses().get(header.name, Sense(header.role, 0))
        is_sum = header.per_lot or header.total
        sense = Sense(header.role, LAST_RESORT if is_sum else usual.rank)
        senses[column] = special.get(key_of(header.text)) or special.get(header.name, sense)
        if table.kind == "machines" and (role := _of_capacity(table, column)):
            senses[column] = Sense(role, 0)
    return senses


def _of_capacity(table: Table, column: int) -> str:
    """The cells must bear the header out: "Maintenance" may as well hold a name or a date."""
    header, texts = table.header(column), sample(table, column)
    if header.role == "vendor":
        return "outside" if texts and all(map(capacity.is_yes_or_no, texts)) else ""
    if key_of(header.text) in capacity.KIND_HEADERS:
        return "outside" if any(capacity.SUPPLIER.search(words(text)) for text in texts) else ""
    role, roles = capacity.capacity_role(header.text), _roles(table)
    # Polish has one word for a model's speed and a work centre's efficiency.
    if (
        header.name == "wydajnosc"
        and "price" not in roles
        and "%" in "".join([header.text, *texts])
    ):
        role = "efficiency"
    if role in ("lease", "yearly_cost", "resale"):
        is_time = header.unit or "h" in map(unit_of, words(header.text).split())
        is_money = not is_time and not any(map(clues.DATE.match, texts))
        # With no period, a lease that is the only price is the price of the order book.
        is_price = header.role == "price" and roles.count("price") == 1
        is_price = is_price and not any(map(capacity.period_in, [header.text, *texts]))
        return (
            role if is_money and not is_price and (has_figures(table, column) or not texts) else ""
        )
    if role == "efficiency" and set(map(key_of, texts)) <= {"1", "100", "10000"}:
        return "unused"
    return role


def _roles(table: Table) -> list[str]:
    return [table.header(column).role for column in range(table.headed)]


def sample(table: Table, column: int) -> list[str]:
    return list(islice(table.values(column), _ROWS_SAMPLED))


def candidates(table: Table, chosen: dict[str, int]) -> Candidates:
    """Among the columns that the user has neither `chosen` nor ignored."""
    found: Candidates = {}
    for column, (role, rank) in senses_of(table).items():
        if column not in chosen.values() and column not in table.ignored:
            found.setdefault(role, {})[column] = rank
    _drop_item_numbers(table, found)
    for role in ("due", "late_penalty", "wait", "move"):
        # "ASAP" is no date, and a wait of "yes" no time.
        found[role] = {n: rank for n, rank in found.get(role, {}).items() if has_figures(table, n)}
    if table.kind == "routings":
        _take_stage_for_station(table, found, chosen)
        _tell_steps_from_names(table, found, chosen)
        _qualify_times(table, found, chosen)
        _drop_far_fetched(table, found, chosen)
    if table.kind in ("routings", "orders"):
        _name_the_jobs(table, found, chosen)
    elif table.kind == "parts":
        _name_the_parts(found, chosen)
    elif table.kind == "machines":
        _name_the_machines(table, found, chosen)
    elif table.kind == "changeovers":
        found["time"] = found.get("setup") or found.get("time", {})
    # A colour or a tool is a family only if the changeovers speak of it.
    found["family"] = _surer(found.get("family", {}), LAST_RESORT)
    return {role: columns for role, columns in found.items() if columns}


def has_figures(table: Table, column: int) -> bool:
    return any(re.search("[1-9]", text) for text in table.values(column))


def _surer(columns: dict[int, float], than: float) -> dict[int, float]:
    return {column: rank for column, rank in columns.items() if rank < than}


def _drop_item_numbers(table: Table, found: Candidates) -> None:
    """Beside another column of parts, an "Item" of 10, 20, 30 numbers the lines."""
    parts = found.get("part", {})
    for column in list(parts):
        is_item = table.header(column).name == "item" and len(parts) > 1
        if is_item and all(text.isdigit() and int(text) < 1000 for text in sample(table, column)):
            rank = parts.pop(column)
            if table.kind == "orders":
                found.setdefault("line", {})[column] = rank


def _take_stage_for_station(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    """Where nothing else says where the work is done, a stage that has a name does."""
    if any(found.get(role) or role in chosen for role in ("station", "machine")):
        return
    steps = found.get("step", {})
    for column in list(steps):
        is_stage = table.header(column).name in ("stage", "etap")
        if is_stage and not any(map(looks_numeric, sample(table, column))):
            found.setdefault("station", {})[column] = steps.pop(column)


def _tell_steps_from_names(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    """A column headed "Operation" may hold numbers, and one headed "Step" words."""
    if {"step", "operation"} & chosen.keys():
        return
    steps, names = found.setdefault("step", {}), found.setdefault("operation", {})
    for column in steps:
        # An operation's id gives way to its place in the sequence.
        if table.header(column).name in ("opid", "operationid") and len(steps) > 1:
            steps[column] = LAST_RESORT
    numbered = {}
    for column, rank in names.items():
        texts = sample(table, column)
        if sum(map(str.isdigit, texts)) > 0.6 * len(texts):
            numbered[column] = rank
    # SAP's "Sequence" is 0 throughout, and its "Activity" is the step.
    if numbered and not any(has_figures(table, column) for column in steps):
        first = min(numbered, key=numbered.__getitem__)
        found["step"] = {first: names.pop(first)}
    elif not names:
        for column in list(steps):
            if (texts := sample(table, column)) and not re.search("[0-9]", "".join(texts)):
                names[column] = steps.pop(column)


def _qualify_times(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    """A rate or a standard value has no header of a time, but comes before a last resort."""
    ranks = {column: rank for columns in found.values() for column, rank in columns.items()}
    times = found.get("time", {})
    listed = {role: list(columns) for role, columns in found.items()}
    listed["time"] = list(_surer(times, LAST_RESORT))
    find_time_columns(table, listed, chosen)
    found.clear()
    found |= {role: {n: ranks.get(n, 0) for n in columns} for role, columns in listed.items()}
    found["time"] = {n: max(rank, LAST_RESORT) for n, rank in times.items()} | found["time"]


def _drop_far_fetched(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    if found.get("machine") or chosen.get("machine", -1) >= 0:
        # Beside a machine, "No." counts the rows and "Resource ID" may be the operator.
        found["station"] = _surer(found.get("station", {}), 1.5)
    # A fee is a rate. A bare "Penalty" may as well be a weight.
    found["late_penalty"] = {
        column: rank
        for column, rank in found.get("late_penalty", {}).items()
        if not rank or table.header(column).unit
    }


def _name_the_jobs(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    """An order's number names the job, and where there is none the part does."""
    orders, parts = found.get("job", {}), found.get("part", {})
    filled = {column: rank for column, rank in orders.items() if sample(table, column)}
    if "job" not in chosen and parts and not _surer(filled, LAST_RESORT):
        found["job"] = found.pop("part") | filled
    elif table.kind == "routings":
        # Beside a job, "Material" is as often the steel. Whoever chooses the job's column has
        # said what tells jobs apart.
        found["part"] = {} if "job" in chosen else _surer(parts, 2)


def supplier_column(table: Table) -> int | None:
    """That of the names, if the table is a list of suppliers and not of machines."""
    headers = [table.header(column) for column in range(table.headed)]
    roles = set(_roles(table))
    if roles & {"machine", "job", "part", "owned", "count", "step", "quantity"}:
        return None
    is_titled = capacity.SUPPLIER.search(words(table.sheet.title))
    terms = roles.union(capacity.capacity_role(header.text) for header in headers)
    # One who sells machines is a supplier too, but has prices.
    has_rates = "price" not in roles and (is_titled or terms & {"running_cost", "lead_time"})
    for column, header in enumerate(headers):
        is_named = header.role == "outside" or (
            header.role == "vendor" and not header.weak and has_rates
        )
        is_named = is_named and not all(map(capacity.is_yes_or_no, sample(table, column)))
        if is_named and roles & {"station", "operation"}:
            return column
    return None


def _name_the_parts(found: Candidates, chosen: dict[str, int]) -> None:
    """A plain "Part" or "Item" is whichever of the two no other column is.

    An indented list has levels in place of assemblies.
    """
    missing = [r for r in ("assembly", "component") if r not in chosen and not found.get(r)]
    if len(missing) == 1 or (missing and "level" in found):
        found[missing[-1]] = found.get("part", {})


def _name_the_machines(table: Table, found: Candidates, chosen: dict[str, int]) -> None:
    if "machine" not in chosen and (column := supplier_column(table)) is not None:
        role = table.header(column).role
        if found.get(role, {}).pop(column, None) is not None:
            found["machine"] = {column: 0}
            found.setdefault("station", found.pop("operation", {}))
    if "machine" not in found:
        found["machine"] = found.get("operation") or found.get("part") or found.get("job", {})
    if "price" not in found and chosen.get("price", -1) < 0:
        found.setdefault("owned", found.get("count", {}))
