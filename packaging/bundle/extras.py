"""What lies beside the executables, and what Windows shows of them."""

import shutil
import struct
import sys
from pathlib import Path

from machsel import resources
from machsel.version import VERSION

HERE = Path(__file__).parent
ICON = resources.path("icons/app.svg")
ICON_SIZES = (16, 24, 32, 48, 64, 256)


def add_to(folder: Path) -> None:
    for name in ("examples", "manual"):
        shutil.copytree(resources.path(name), folder / name)
    shutil.copy(ICON, folder / "machsel.svg")
    (folder / "VERSION.txt").write_text(f"{VERSION}\n", encoding="utf-8")
    if sys.platform == "linux":
        for name in ("machsel.desktop", "add-to-menu"):
            shutil.copy(HERE / name, folder)
    elif sys.platform == "win32":
        draw_icon(folder / "machsel.ico")


def windows_resources(name: str, scratch: Path) -> dict[str, object]:
    if sys.platform != "win32":
        return {}
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")), 0)
    texts = {
        "ProductName": "machsel",
        "FileDescription": "machsel",
        "ProductVersion": VERSION,
        "FileVersion": VERSION,
        "OriginalFilename": f"{name}.exe",
    }
    # 0409 and 04B0, or 1033 and 1200, stand for English and Unicode.
    table = info.StringTable("040904B0", [info.StringStruct(*pair) for pair in texts.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [1033, 1200])])
    version = info.VSVersionInfo(
        info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([table]), language]
    )
    return {"icon": str(draw_icon(scratch / "machsel.ico")), "version": version}


def draw_icon(file: Path) -> Path:
    """Each size is drawn on its own, as Windows scales poorly. Qt writes only one to a file."""
    pictures = [_png(size) for size in ICON_SIZES]
    table, offset = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in zip(ICON_SIZES, pictures, strict=True):
        table += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    file.write_bytes(table + b"".join(pictures))
    return file


def _png(size: int) -> bytes:
    from PySide6.QtCore import QBuffer, QSize
    from PySide6.QtGui import QImageReader

    reader, buffer = QImageReader(str(ICON)), QBuffer()
    reader.setScaledSize(QSize(size, size))
    if not reader.read().save(buffer, "PNG"):
        raise OSError(f"{ICON} could not be drawn")
    return buffer.data().data()
