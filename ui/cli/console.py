"""Writing to a terminal or a pipe, whatever its encoding and whatever the names hold."""

import contextlib
import io
import os
import sys
import textwrap
import unicodedata
from collections.abc import Container, Iterable, Sequence

from machsel.files.exact_json import dumps

WIDTH = 96


def prepare() -> None:
    """Make both streams take any text, even if one is closed or its encoding is narrow."""
    # Windows would give a pipe or a file its code page, which may have no Polish letters.
    wide = sys.platform == "win32" and "PYTHONIOENCODING" not in os.environ
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8" if wide else None, errors="backslashreplace")


def show(lines: Iterable[str]) -> None:
    """Write a result for people."""
    sys.stdout.write("".join(f"{printable(line)}\n" for line in lines))


def show_json(value: object) -> None:
    show_json_text(dumps(value))


def show_json_text(text: str) -> None:
    """Write a result for programs, which expect JSON in UTF-8 whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    print(text.rstrip("\n"))


def note(line: str) -> None:
    """Write a warning, an error or news of progress."""
    write_aside(f"{printable(line)}\n")


def write_aside(text: str) -> None:
    # Losing standard error must not lose the result.
    with contextlib.suppress(OSError):
        sys.stderr.write(text)
        sys.stderr.flush()


def printable(text: str) -> str:
    """Spell out control characters, so that a name cannot break a line or drive the terminal."""
    if text.isprintable():
        return text
    return "".join(repr(c)[1:-1] if unicodedata.category(c) == "Cc" else c for c in text)


def wrapped(sentences: Iterable[str], indent: str = "  ") -> list[str]:
    text = printable(" ".join(sentences))
    return textwrap.wrap(text, WIDTH, initial_indent=indent, subsequent_indent=2 * indent)


def table(rows: Iterable[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Indented lines in columns. Columns whose index is in `right` are set flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]

    def padded(index: int, cell: str) -> str:
        space = " " * (widths[index] - _width(cell))
        return space + cell if index in right else cell + space

    return ["  " + "  ".join(padded(*cell) for cell in enumerate(row)).rstrip() for row in cells]


def _width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )
