"""A sheet's column that takes working time or a date."""

from typing import Any

from machsel.model.calendar_text import as_date, iso, looks_like_date, read_date, typed_form
from machsel.model.validation import Document
from machsel.text import tr, unit_name

from ..sheet.columns import Column
from ..units import time_unit


class DatedColumn(Column):
    def header(self, document: Document, gap: str = " ") -> str:
        if document.get("calendar") is None:
            return super().header(document, gap)
        return f"{self.title}{gap}" + tr("(date or {unit})", unit=unit_name(time_unit(document)))

    def least_width(self, document: Document) -> int:
        return self.width if document.get("calendar") is None else 124

    def text(self, value: object, grouped: bool = False) -> str:
        return super().text(typed_form(value), grouped)

    def parse(self, text: str, document: Document) -> Any:
        when = as_date(text)
        return iso(when) if when else super().parse(text, document)

    def refusal(self, value: object, document: Document) -> str:
        if not looks_like_date(value):
            return super().refusal(value, document)
        why = read_date(str(value))
        return tr("This is not a date: {why}.", why=why) if isinstance(why, str) else ""
