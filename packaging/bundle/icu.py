"""Cuts the 32 MB of ICU data that comes with Qt on Linux down to the languages that machsel speaks.

Qt formats numbers and dates from tables of its own, and asks ICU mainly how to sort.
"""

import re
import struct
import subprocess
import tempfile
from pathlib import Path

# Other languages, and what Qt never asks for: old code pages, word breaks and transliteration.
UNUSED = re.compile(rb"/(?!(en|pl)[._]|res_)[a-z]{2,3}(_\w*)?\.res$|\.cnv$|/(brkitr|translit)/")
HEADER = re.compile(rb"..\xda\x27.{8}CmnD", re.DOTALL)
ALIGNMENT = 16


def shrink(library: Path) -> None:
    """Replace the library, which holds one archive and no code, with one of a smaller archive."""
    header, items = _read(library.read_bytes())
    kept = {name: data for name, data in items.items() if not UNUSED.search(name)}
    symbol = f"icudt{library.suffix[1:]}_dat"
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "data").write_bytes(header + _table_and_items(kept))
        Path(scratch, "data.s").write_text(
            f".section .rodata\n.globl {symbol}\n.type {symbol}, %object\n.balign {ALIGNMENT}\n"
            f'{symbol}: .incbin "data"\n.size {symbol}, . - {symbol}\n'
        )
        options = ["-shared", "-nostdlib", f"-Wl,-z,noexecstack,-soname,{library.name}"]
        subprocess.run(["cc", *options, "data.s", "-o", library], cwd=scratch, check=True)


def _read(binary: bytes) -> tuple[bytes, dict[bytes, bytes]]:
    """After the header come a count, then each item's two offsets: of its name and of its data."""
    start = HEADER.search(binary).start()
    table = start + struct.unpack_from("=H", binary, start)[0]
    body = binary[table:]
    [count] = struct.unpack_from("=I", body)
    offsets = struct.unpack_from(f"={2 * count}I", body, 4)
    names = [body[at : body.index(0, at)] for at in offsets[::2]]
    starts = offsets[1::2]
    # The last item's length is not recorded, so it takes the library's short tail along.
    spans = zip(names, starts, [*starts[1:], len(body)], strict=True)
    return binary[start:table], {name: body[first:end] for name, first, end in spans}


def _table_and_items(items: dict[bytes, bytes]) -> bytes:
    body = bytearray(4 + 8 * len(items))
    struct.pack_into("=I", body, 0, len(items))
    for index, name in enumerate(items):
        struct.pack_into("=I", body, 4 + 8 * index, len(body))
        body += name + b"\0"
    for index, data in enumerate(items.values()):
        body += bytes(-len(body) % ALIGNMENT)
        struct.pack_into("=I", body, 8 + 8 * index, len(body))
        body += data
    return bytes(body)
