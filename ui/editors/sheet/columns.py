"""What a column of a sheet holds, and how its values turn into text and back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from machsel.editing import typed
from machsel.editing.edits import REMOVE, value_at
from machsel.files.import_options import role_of
from machsel.model.calendar_text import typed_form
from machsel.model.description import time_unit
from machsel.model.exact import EXACT
from machsel.model.faults import KeyPath
from machsel.model.field import Field, Kind, Record
from machsel.model.validation import Document
from machsel.text import tr

from ..units import unit_of


@dataclass(frozen=True, slots=True, eq=False)
class Column:
    """`key` is the field in a row's dict, and `kind` decides parsing and the header's unit.

    Each hook gets the document and the path of the row, and must bear any faulty document.

    - `default`: a value or a hook; shown muted while the field is left out.
    - `read`: gives the value in place of `key`. Without `write`, the column is computed.
    - `write(document, row_path, value)`: returns the new document, say for a rename that
      carries through. The value is `REMOVE` when the cell is cleared.
    - `choices(document)`: texts to complete from.
    """

    key: str
    title: str
    kind: Kind = "text"
    default: Any = None
    read: Callable[[Document, KeyPath], Any] | None = None
    write: Callable[[Document, KeyPath, Any], Document] | None = None
    choices: Callable[[Document], Sequence[str]] | None = None
    tip: str = ""
    # In pixels. Text columns share the room that is left over.
    width: int = 0
    # The model's own `write` stores this column, so it is not computed though it has `read`.
    by_model: bool = False
    # What the import calls it, by which a pasted header finds it.
    role: str = ""
    # It shows only if the project uses it, or the user asks for it.
    rare: bool = False
    # It holds several of its choices, with semicolons between.
    several: bool = False
    # Gives the header's unit, where the kind does not say enough.
    unit: Callable[[Document], str] | None = None
    # A figure that reads as a word, and that word.
    worded: tuple[int, str] | None = None

    @property
    def computed(self) -> bool:
        return self.read is not None and self.write is None and not self.by_model

    @property
    def numeric(self) -> bool:
        return self.kind not in ("text", "flag")

    def header(self, document: Document, gap: str = " ") -> str:
        unit = self.unit(document) if self.unit else unit_of(self.kind, document)
        return f"{self.title}{gap}({unit})" if unit else self.title

    def least_width(self, document: Document) -> int:
        return 124 if self.kind == "moment" and document.get("calendar") else self.width

    def value(self, document: Document, row: KeyPath) -> Any:
        if self.holds_curve(document, row):
            return tr("Curve")
        return self.read(document, row) if self.read else value_at(document, (*row, self.key))

    def holds_curve(self, document: Document, row: KeyPath) -> bool:
        """A whole curve is more than a cell can take."""
        return self.kind == "curve" and isinstance(value_at(document, (*row, self.key)), dict)

    def fallback(self, document: Document, row: KeyPath) -> Any:
        return self.default(document, row) if callable(self.default) else self.default

    def effective(self, document: Document, row: KeyPath) -> Any:
        value = self.value(document, row)
        return self.fallback(document, row) if value is None else value

    def text(self, value: object, grouped: bool = False) -> str:
        if self.worded and value == self.worded[0]:
            return self.worded[1]
        if self.kind == "moment":
            value = typed_form(value)
        if self.kind == "flag" and isinstance(value, bool):
            return tr("yes") if value else tr("no")
        return typed.editable(value, grouped)

    def parse(self, text: str, document: Document) -> Any:
        """The value to store. Text that cannot be read is kept, for validation to mark."""
        if self.worded and text.strip().casefold() == self.worded[1].casefold():
            return self.worded[0]
        value = typed.entered(text, self.kind, time_unit(document))
        return REMOVE if value is None else value

    def refusal(self, value: object, document: Document) -> str:
        return typed.refusal(value, self.kind, time_unit(document))

    def remark(self, text: str, document: Document) -> str:
        return typed.remark(text, self.kind, time_unit(document))


def described(record: Record, **changes: dict[str, Any]) -> list[Column]:
    """A column for each field that one cell holds, or that `changes` makes fit in one.

    `changes` says, by key, what is special.
    """
    fields = (field for field in record if field.plain or field.key in changes)
    return [replace(_column(field), **changes.get(field.key, {})) for field in fields]


def _column(field: Field) -> Column:
    def default(document: Document, path: KeyPath) -> Any:
        row = value_at(document, path)
        return field.default_in(row if isinstance(row, dict) else {})

    return Column(
        field.key,
        field.label(),
        "whole" if field.counts else field.kind,
        default if field.default_from else None if field.default in ("", ()) else field.default,
        choices=(lambda _: field.choices) if field.choices else None,
        tip=field.help(),
        role=role_of(field),
        rare=field.rare,
    )


def rounded(value: Decimal | None, places: int) -> Decimal | None:
    """For a computed figure that is only to be read."""
    return value and value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, EXACT)
