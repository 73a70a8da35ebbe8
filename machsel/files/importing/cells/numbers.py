"""Reads cells as numbers, with the decimal mark that the file itself proves."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import ROUND_DOWN, Context, Decimal
from fractions import Fraction

from machsel.editing import typed
from machsel.files.grids import BadCell, cell_text
from machsel.files.import_options import FIELDS
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.model import limits
from machsel.model.exact import plain, to_decimal
from machsel.model.validation.places import quote
from machsel.text import number, tr

NUMBER_ROLES = {
    role for role, field in FIELDS.items() if field.kind not in ("text", "flag", "whole")
} | {"lease", "hours"}
_TOKEN = re.compile(r"[0-9.,](?:[0-9.,]|[ '’](?=[0-9]{3}))*")
_FRACTION = re.compile(r"([.,])[0-9]+$")
_NOISE = Context(prec=13)


def from_fraction(value: Fraction, digits: int = typed.ENDLESS.prec) -> Decimal:
    if 10**limits.DECIMAL_PLACES % value.denominator == 0:
        return plain(to_decimal(value))
    return plain(Context(digits, ROUND_DOWN).divide(value.numerator, value.denominator))


def without_noise(value: Decimal) -> Decimal:
    """A spreadsheet's 0.30000000000000004 is 0.3, and its 0.666666666666667 is not over 2/3."""
    if len(value.as_tuple().digits) < 15 or value == value.to_integral_value():
        return plain(value)
    near = plain(_NOISE.plus(value))
    return near if len(near.as_tuple().digits) < 12 else plain(typed.ENDLESS.plus(value))


class Numbers:
    """A cell that cannot be read is reported as an error, and gives None."""

    def __init__(self, tables: Iterable[Table], mark: str | None, report: Report) -> None:
        self.report = report
        self._marks = {mark} if mark else _marks_in(tables)
        self._given = mark is not None
        self._known: dict[str, Decimal] = {}

    def read(self, table: Table, row: int, column: int, text: str | None = None) -> Decimal | None:
        """`text` is the part of the cell that holds the number, if not all of it does."""
        cell = table.cell(row, column) if text is None else text
        if isinstance(cell, str):
            if cell not in self._known:
                text = table.text(row, column) if text is None else text
                if (settled := self.settled(table, row, column, text)) is None:
                    return None
                if (value := typed.parse_number(settled)) is None:
                    return self.refuse(
                        table, row, column, tr("{text} is not a number", text=quote(text))
                    )
                if (value := self.checked(table, row, column, value)) is None:
                    return None
                self._known[cell] = value
            return self._known[cell]
        if isinstance(cell, Decimal):
            return self.checked(table, row, column, cell)
        if isinstance(cell, BadCell):
            cause = cell.cause
        elif isinstance(cell, datetime | timedelta):
            cause = tr("{text} is a date or a time of day, not a number", text=cell_text(cell))
        else:
            cause = tr("the cell is blank")
        return self.refuse(table, row, column, cause)

    def positive(
        self, table: Table, row: int, column: int, text: str | None = None
    ) -> Decimal | None:
        value = self.read(table, row, column, text)
        if value == 0:
            return self.refuse(table, row, column, tr("the number must be more than 0"))
        return value

    def checked(self, table: Table, row: int, column: int, value: Decimal) -> Decimal | None:
        if not value.is_finite() or value > limits.LARGEST_NUMBER:
            cause = tr(
                "the number is over the limit of {limit}", limit=number(limits.LARGEST_NUMBER)
            )
        elif value < 0:
            cause = tr("the number must not be negative")
        else:
            clean = without_noise(value)
            if clean != value:
                cause = tr("a number with 15 or more digits was rounded")
                self.report.note(table, cause, row, column)
            return clean
        return self.refuse(table, row, column, cause)

    def refuse(self, table: Table, row: int, column: int, cause: str) -> Decimal | None:
        self.report.error(table.fault(cause, row, column))
        return None

    def settled(self, table: Table, row: int, column: int, text: str) -> str | None:
        """The text, with a number such as `1,500` rewritten so that it reads one way only."""
        # A price list writes 30.000,- for a whole amount.
        text = re.sub(r"(?<=[0-9]),[-–]{1,2}", ",00", text)
        for token in _TOKEN.findall(text):
            if not typed.TWO_WAYS.fullmatch(token):
                continue
            whole, fraction = token[:-4] + token[-3:], f"{token}0"
            if len(self._marks) != 1:
                cause = tr(
                    "{text} could be {whole} or {fraction}, and the file does not settle it; "
                    "choose the decimal mark",
                    text=quote(token),
                    whole=whole,
                    fraction=token.replace(",", ".").rstrip("0").rstrip("."),
                )
                self.report.error(table.fault(cause, row, column, "--decimal-mark"))
                return None
            text = text.replace(token, fraction if token[-4] in self._marks else whole, 1)
            if not self._given:
                cause = tr(
                    'the decimal mark is taken to be "{mark}", as in other numbers of the file',
                    mark=min(self._marks),
                )
                self.report.note(table, cause, row, column)
        return text


def _marks_in(tables: Iterable[Table]) -> set[str]:
    """The decimal marks proven by numbers that read one way only."""
    texts = set()
    for table in tables:
        columns = [table.columns[role] for role in NUMBER_ROLES if role in table.columns]
        columns = [n for n in columns if n != table.columns.get("delivery")]
        for row in table.sheet.rows[table.header_row + 1 : table.end]:
            # A lone cell is a remark, and may hold a date or a version.
            if len(row) > 1:
                texts.update([row[c] for c in (*columns, *table.grid) if c < len(row)])
    marks = set()
    for text in texts:
        if not isinstance(text, str) or len(text) > 40:
            continue
        for token in _TOKEN.findall(" ".join(text.split())):
            last = _FRACTION.search(token)
            if (
                last
                and not typed.TWO_WAYS.fullmatch(token)
                and typed.parse_number(token) is not None
            ):
                groups = token.count(last[1]) > 1
                marks.add(".,".replace(last[1], "") if groups else last[1])
    return marks
