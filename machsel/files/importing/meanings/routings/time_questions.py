"""Settles what a routing's time column is for, and asks where the sheet leaves a real doubt."""

import re
from decimal import Decimal

from machsel.editing.typed import parse_number
from machsel.files.import_options import TimeBasis
from machsel.files.importing.meanings.layout.time_columns import (
    find_units,
    is_bare_rate,
    is_of_an_order,
    names_batch,
    standard_values,
)
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import pieces_in
from machsel.files.importing.words.measures import measure_in
from machsel.files.importing.words.names import words
from machsel.model.calendar import SECONDS
from machsel.text import tr

# These match a header as `words` leaves it, without spaces.
_OF_A_PIECE = re.compile(
    r"run|cycle|cykl|zyklus|takt|unit|piece|stuck|einzel|standard|^std|norma|vorgabe|vgw|manu|default"
)
_A_LENGTH = re.compile(r"duration|dauer|trwania")
_SHORTEST_LOT_SECONDS = Decimal(300)
_ONE = re.compile(r"1(?:[.,]0*)?|")


def settle_times(table: Table, orders: Table | None, report: Report) -> None:
    """Sets `table.basis`, and drops the columns that it makes idle."""
    columns, chosen = table.columns, table.options.columns
    if not table.grid:
        _ask_about_standard_values(table, report)
        find_units(table)
    for role, wanted in table.options.basis.items():
        if role != "time" and wanted != "lot":
            cause = tr("only a run time can be per piece or a rate")
            report.error(table.fault(cause, None, columns.get(role)))
    header = table.header(columns.get("time"))
    if "basis" in columns and "basis" not in chosen and _is_of_another_time(table):
        del columns["basis"]
    # With a table of orders, the quantities are there.
    spare = None if "quantity" in chosen or table.grid or not orders else columns.get("quantity")
    if spare is not None and names_batch(table, spare):
        columns.setdefault("batch", columns.pop("quantity"))
    if "batch" in columns and "batch" not in chosen and not _is_batched(table, report):
        del columns["batch"]
    basis = table.basis["time"] = table.options.basis.get("time") or _basis(table, orders, report)
    if basis == "lot" or header.per_piece:
        for role in {"batch", "cavities"} - chosen.keys():
            columns.pop(role, None)
    if basis == "lot":
        report.note(table, tr("times are for the whole lot, and are divided by the quantity"))
    elif basis == "rate":
        report.note(table, tr("the run time is a rate: pieces in a unit of time"))
    elif not _says(table) and _has_lots(table, orders) and "time-basis" not in report.questions:
        cause = tr("times are taken to be per piece, and are multiplied by the quantity")
        report.note(table, cause, flag="--time-basis")


def _is_of_another_time(table: Table) -> bool:
    """Whether the methods are those of a standard, while an order's own hours are read."""
    time = table.columns["time"]
    return is_of_an_order(table, time) and (
        table.header(time).per_lot or table.columns["basis"] != time + 1
    )


def _basis(table: Table, orders: Table | None, report: Report) -> TimeBasis:
    column = table.columns.get("time")
    if column is None:
        return "piece"
    header, measure = table.header(column), measure_in(table.header(column).text)
    if measure.basis == "rate":
        return "rate"
    if header.per_lot or measure.basis == "lot":
        return "piece" if "batch" in table.columns and names_batch(table, column) else "lot"
    if is_bare_rate(table, column) and not _says(table):
        text = tr("is this a rate, such as pieces an hour, or a time per piece?")
        return _ask(table, report, text, ("rate", "piece"), None)
    if _may_be_for_the_lot(table, orders):
        text = tr("the header does not say whether a time is for one piece or for the whole lot")
        assumed = "lot" if _is_beside_a_pieces_time(table) else "piece"
        return _ask(table, report, text, ("piece", "lot"), assumed)
    return "piece"


def _ask(
    table: Table, report: Report, text: str, ways: tuple[TimeBasis, ...], assumed: str | None
) -> TimeBasis:
    at_once = bool({"batch", "cavities"} & table.columns.keys())
    labels = {
        "piece": tr("for a batch or a cycle") if at_once else tr("for one piece"),
        "lot": tr("for the whole lot"),
        "rate": tr("a rate"),
    }
    readings = [Reading(way, labels[way], f"--time-basis {way}") for way in ways]
    answer = report.ask(
        "time-basis", table, text, readings, assumed, table.header_row, table.columns["time"]
    )
    return next(way for way in ways if way == answer)


def _says(table: Table) -> bool:
    """Whether the header, a title or another column says what a time is for."""
    header = table.header(table.columns.get("time"))
    if (
        header.per_piece
        or measure_in(header.text).basis
        or {"base", "basis"} & table.columns.keys()
    ):
        return True
    units = table.values(table.columns["unit"]) if "unit" in table.columns else iter(())
    titles = (text for row in range(table.header_row) for text in table.texts(row))
    return bool(measure_in(f"[{next(units, '')}]").basis) or any(pieces_in(t) > 1 for t in titles)


def _may_be_for_the_lot(table: Table, orders: Table | None) -> bool:
    if table.header_row < 0 or _says(table) or not _has_lots(table, orders):
        return False
    name = words(table.header(table.columns["time"]).text).replace(" ", "")
    if is_of_an_order(table, table.columns["time"]):
        return True
    if _OF_A_PIECE.search(name) or _too_short_for_lots(table):
        return False
    # A part's routing serves lots of any size, and a batch's size says what its time is for.
    by_part = orders and table.header(table.columns.get("job")).role == "part"
    at_once = {"batch", "cavities"} & table.columns.keys()
    return not by_part and (not at_once or bool(_A_LENGTH.search(name)))


def _too_short_for_lots(table: Table) -> bool:
    """Whether every lot would be done in a few minutes, at under a second a piece."""
    time, quantity = table.columns["time"], table.columns.get("quantity")
    unit = SECONDS.get(table.header(time).unit or "")
    for row in table.body():
        value, pieces = (parse_number(table.text(row, n)) for n in (time, quantity))
        if not unit or value is None or pieces is None:
            return False
        if value * unit >= min(pieces, _SHORTEST_LOT_SECONDS):
            return False
    return True


def _is_beside_a_pieces_time(table: Table) -> bool:
    """As a duration is beside the cycle that it was worked out from."""
    time = table.columns["time"]
    if not is_of_an_order(table, time) and not _A_LENGTH.search(words(table.header(time).text)):
        return False
    others = (n for n in range(table.headed) if n != time and not is_of_an_order(table, n))
    headers = (header for header in map(table.header, others) if header.role == "time")
    return any(header.per_piece or "cycle" in words(header.text) for header in headers)


def _has_lots(table: Table, orders: Table | None) -> bool:
    """Whether some quantity is not 1."""
    return any(
        not _ONE.fullmatch(each.text(row, each.columns["quantity"]))
        and not each.is_totals(row, None)
        for each in (orders, table)
        if each and "quantity" in each.columns
        for row in each.body()
    )


def _is_batched(table: Table, report: Report) -> bool:
    """A size that is the same at each step may only be the usual lot, or a container's load."""
    column, time = table.columns["batch"], table.columns["time"]
    header = table.header(time)
    if names_batch(table, time):
        return True
    if header.per_piece or header.per_lot or table.options.basis.get("time") == "lot":
        return False
    sizes: dict[str, str] = {}
    job = ""
    for row in table.body():
        job, size = table.text(row, table.columns["job"]) or job, table.text(row, column)
        if size and sizes.setdefault(job, size) != size:
            return True
    if all(map(_ONE.fullmatch, sizes.values())):
        return False
    answer = report.ask(
        "batch",
        table,
        tr("is a time for a batch of this size, or for one piece?"),
        [Reading("batch", tr("for a batch")), Reading("piece", tr("for one piece"))],
        row=table.header_row,
        column=column,
    )
    return answer == "batch"


def _ask_about_standard_values(table: Table, report: Report) -> None:
    values, columns = standard_values(table), table.columns
    if columns.get("time") not in values.values():
        return
    texts = {
        "setup": tr("which standard value is the set-up?"),
        "time": tr("which standard value is the run time on the machine?"),
    }
    named = {role for role in texts if role in columns and columns[role] not in values.values()}
    open_roles = [role for role in texts if role not in {*table.options.columns, *named}]
    for role in open_roles:
        columns.pop(role, None)
    for role in open_roles:
        free = {key: n for key, n in values.items() if n not in columns.values()}
        readings = [Reading(key, table.column_name(n)) for key, n in free.items()]
        if role == "setup":
            # One is needed for the run time.
            readings = readings if len(free) > ("time" in open_roles) else []
            readings.append(Reading("none", tr("none of them")))
        answer = readings[0].key
        if len(readings) > 1:
            answer = report.ask(f"value:{role}", table, texts[role], readings, row=table.header_row)
        if answer in free:
            columns[role] = free[answer]
