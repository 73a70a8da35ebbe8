"""Which column of a pasted block goes to which column of the table."""

import re
from collections.abc import Sequence

from machsel.editing.catalog_edits import RefusedEditError
from machsel.files.importing.words.headers import read_header
from machsel.files.importing.words.names import looks_numeric, money_factor, words
from machsel.model.description import time_unit
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

from .columns import Column


def headed(
    texts: Sequence[str],
    columns: Sequence[Column],
    under: Sequence[Column | None],
    document: Document,
) -> list[Column | None] | None:
    """The column that each text of a first row names, or None if that row is data.

    `under` are the columns that the texts would land in by position. A header that states another
    unit or basis than the column's is refused.
    """
    if any(looks_numeric(text.strip()) for text in texts):
        return None
    named: list[Column | None] = [None] * len(texts)
    # A column's own title is its own, though the import may take that word for another's.
    for column in sorted(columns, key=lambda each: all(_fit(text, each) < 3 for text in texts)):
        fits = [(_fit(text, column), -at) for at, text in enumerate(texts) if not named[at]]
        fit, at = max(fits, default=(0, 0))
        if fit:
            named[-at] = column
    _name_jobs_by_part(texts, named, columns, under)
    # One known word out of its place may be data, such as an operation called "Setup".
    in_place = any(ours and ours is theirs for ours, theirs in zip(under, named, strict=False))
    if not in_place and sum(map(bool, named)) < 2:
        return None
    for text, found in zip(texts, named, strict=True):
        if found and found.numeric and not found.computed and _differs(text, found, document):
            cause = tr(
                "{header} is not in this column's unit. Import the sheet to have it converted.",
                header=quote(text),
            )
            raise RefusedEditError(cause)
    return named


def _name_jobs_by_part(
    texts: Sequence[str],
    named: list[Column | None],
    columns: Sequence[Column],
    under: Sequence[Column | None],
) -> None:
    """Where nothing else names the jobs, their parts do, unless pasted on the column of parts."""
    job = next((column for column in columns if column.role == "job"), None)
    if job is None or job in named:
        return
    for at, (text, column) in enumerate(zip(texts, named, strict=True)):
        is_part = (column.key if column else read_header(text).role) == "part"
        if is_part and not (column and column in under[at : at + 1]):
            named[at] = job
            return


def _fit(text: str, column: Column) -> int:
    """Best is the column's own title, then a header that the import knows."""
    if words(re.split(r"[\[(]", text)[0]) == words(column.title):
        return 3
    header = read_header(text)
    if column.role and header.role == column.role:
        return 2 - header.weak
    return int(bool(text) and words(text) == column.key)


def _differs(text: str, column: Column, document: Document) -> bool:
    own = column.header(document)
    if words(text) == words(own) and ("%" in own or "%" not in text):
        return False
    header = read_header(text)
    # Of a header that it does not know, the import reports no remark.
    unknown = not header.role and not header.unit and bool(re.search(r"[\[(]", text))
    scaled = header.pieces != 1 or header.per_lot or money_factor(text) != 1 or "%" in text
    return (
        unknown or scaled or bool(header.remark) or header.unit not in (None, time_unit(document))
    )
