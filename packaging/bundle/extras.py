"""What lies beside the executables, and what Windows shows of them."""

import shutil
import sys
from pathlib import Path

from machsel import resources
from machsel.version import VERSION

HERE = Path(__file__).parent
ICON = resources.path("icons/app.svg")


def add_to(folder: Path) -> None:
    for name in ("examples", "manual"):
        shutil.copytree(resources.path(name), folder / name)
    shutil.copy(ICON, folder / "machsel.svg")
    (folder / "VERSION.txt").write_text(f"{VERSION}\n", encoding="utf-8")
    if sys.platform == "linux":
        for name in ("machsel.desktop", "add-to-menu"):
            shutil.copy(HERE / name, folder)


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
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(256, 256))
    if not reader.read().save(str(file)):
        raise OSError(f"{file} could not be written")
    return file
