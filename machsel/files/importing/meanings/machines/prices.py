"""Which column of a table of machines holds their prices."""

import re

from machsel.files.grids import Labelled, column_letters
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.names import currency_in, looks_numeric, words
from machsel.model.validation.places import quote
from machsel.text import tr

_PRICE = re.compile(r"price|\bcen[ay]|preis|offer|ofert|angebot|\bquot|\bgross\b|brutto|netto")
# Money, but not what a machine is bought for.
_NO_PRICE = re.compile(
    r"\b(?:year|yearly|annual|month|monthly|resale|residual|book|maintenance|upkeep|service|rok"
    r"|roczn\w*|serwis\w*|ksieg\w*|jahr\w*|monat\w*|wartung\w*|restwert|buchwert|no|nr|number)\b"
)
_NONE = "none"


def settle_price(table: Table, report: Report) -> None:
    """Asks if the price is hidden, or another column could be it, and changes `table.columns`."""
    if "price" in table.options.columns:
        return
    lease = table.columns.get("lease")
    if lease is not None and report.answers.get("price") == _key(table, lease, []):
        # A saved mapping may have chosen it as the price.
        del table.columns["lease"]
    price = table.columns.get("price")
    is_hidden = price in table.sheet.hidden_columns
    others = [column for column in _unread_amounts(table) if is_hidden or _is_price(table, column)]
    if not others and not is_hidden:
        return
    ways = {
        _key(table, column, others): column for column in (price, *others) if column is not None
    }
    readings = [
        Reading(key, tr("the prices are in column {column}", column=table.column_name(column)))
        for key, column in ways.items()
    ]
    if price is None or not others:
        readings.append(Reading(_NONE, tr("there are no prices: these are the owned machines")))
    if is_hidden:
        text = tr("the column of prices is hidden")
    elif price is None:
        text = tr("{name} could be a price", name=quote(table.header(others[0]).text))
    else:
        text = tr("more than one column could hold the prices")
    has_equal = any(is_hidden or table.header(column).role == "price" for column in others)
    assumed = None if price is None or has_equal else readings[0].key
    answer = report.ask(
        "price", table, text, readings, assumed, table.head, next(iter(ways.values()))
    )
    if answer == _NONE:
        table.columns.pop("price", None)
    else:
        table.columns["price"] = ways.get(answer, next(iter(ways.values())))


def _unread_amounts(table: Table) -> list[int]:
    return [n for n in table.free_columns() if any(map(looks_numeric, table.values(n)))]


def _is_price(table: Table, column: int) -> bool:
    header = table.header(column)
    if header.role == "price":
        return True
    if header.unit or _NO_PRICE.search(words(header.text)):
        return False
    cells = (table.cell(row, column) for row in table.body())
    labels = [cell.label for cell in cells if isinstance(cell, Labelled)]
    texts = (header.text, *labels, *table.values(column))
    return bool(_PRICE.search(words(header.text))) or any(map(currency_in, texts))


def _key(table: Table, column: int, others: list[int]) -> str:
    """The header where that tells it apart, as next week the column may have moved."""
    name = words(table.header(column).text)
    rivals = {*others, table.columns.get("price")} - {column}
    if name in ("", _NONE, *(words(table.header(rival).text) for rival in rivals)):
        return column_letters(column)
    return name.replace(" ", "-")
