"""Makes the Windows installer from the program's folder, with NSIS on Windows or on Linux."""

import os
import shutil
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SCRIPT = Path(__file__).with_name("installer.nsi")
ICON_BLUE = 0x1763C6


def build(folder: Path, version: str, output: Path) -> Path:
    # NSIS' own installer does not put it on PATH.
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    compiler = shutil.which("makensis") or shutil.which("makensis", path=usual)
    if not compiler:
        sys.exit("machsel: the installer needs NSIS 3. Install it, then start again.")
    with tempfile.TemporaryDirectory() as scratch:
        for name, lines in (("add", _adding(folder)), ("remove", _removing(folder))):
            Path(scratch, f"{name}.nsh").write_text("\n".join(lines), encoding="utf-8")
        Path(scratch, "side.bmp").write_bytes(_one_pixel(ICON_BLUE))
        values = {"VERSION": version, "FOLDER": folder, "SCRATCH": scratch, "OUTPUT": output}
        defines = [f"-D{name}={value}" for name, value in values.items()]
        if subprocess.run(
            [compiler, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, SCRIPT]
        ).returncode:
            sys.exit("machsel: the installer could not be made, for the reason above.")
    return output


def _one_pixel(colour: int) -> bytes:
    """A bitmap, which the last page stretches down its side in place of NSIS' own picture."""
    return struct.pack("<2sI4xI3I2H24xI", b"BM", 58, 54, 40, 1, 1, 1, 24, colour)


def _adding(folder: Path) -> Iterator[str]:
    for place in sorted({file.parent for file in _files(folder)}):
        # An example that is still there after the earlier version has gone is the user's.
        yield f"SetOverwrite {'off' if place == folder / 'examples' else 'on'}"
        yield f'SetOutPath "$INSTDIR\\{_name(place, folder)}"'
        for file in sorted(filter(Path.is_file, place.iterdir())):
            yield f'File "${{FOLDER}}\\{_name(file, folder)}"'


def _removing(folder: Path) -> Iterator[str]:
    examples = sorted(folder.glob("examples/*"))
    for file in examples:
        yield f'!insertmacro DeleteIfUnchanged "{_name(file, folder)}"'
    for file in _files(folder):
        if file not in examples:
            yield f'Delete "$INSTDIR\\{_name(file, folder)}"'
    for place in sorted(filter(Path.is_dir, folder.rglob("*")), reverse=True):
        yield f'RMDir "$INSTDIR\\{_name(place, folder)}"'


def _files(folder: Path) -> list[Path]:
    return sorted(filter(Path.is_file, folder.rglob("*")))


def _name(path: Path, folder: Path) -> str:
    return "\\".join(path.relative_to(folder).parts)
