"""Chooses a reader by what a file holds, since its ending often lies."""

from machsel.files.disk import FilePath, blame, read_bytes
from machsel.files.grids import size
from machsel.files.grids.delimited import split_text
from machsel.files.grids.encoding import decode
from machsel.files.grids.sheet import Sheet, refusal
from machsel.model import limits
from machsel.text import tr

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")

_MARKUP = ("<?xml", "<html", "<!doctype", "<table", "<meta", "<head", "mime-version:", "%pdf")


def read_sheets(path: FilePath) -> list[Sheet]:
    """Every sheet of a file, empty and hidden ones too, or InputError."""
    with blame(path):
        data = read_bytes(path)
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            from machsel.files.grids.workbook import read_workbook

            return _unless_empty(read_workbook(data))
        return _from_text(*decode(data))


def sheets_from_text(text: str) -> list[Sheet]:
    """Pasted text as one sheet, or InputError."""
    if len(text) > limits.FILE_BYTES:
        raise size.too_large()
    return _from_text(text.lstrip("\ufeff").replace("\0", ""), ())


def _from_text(text: str, notes: tuple[str, ...]) -> list[Sheet]:
    if text[:200].lstrip().lower().startswith(_MARKUP):
        cause = tr("this is a web page, XML or PDF; open it in a spreadsheet and save it as .xlsx")
        raise refusal(cause)
    return _unless_empty([split_text(text, notes)])


def _unless_empty(sheets: list[Sheet]) -> list[Sheet]:
    if not any(sheet.rows for sheet in sheets):
        raise refusal(tr("there is nothing to read: every cell is empty"))
    return sheets
