"""What the standalone program leaves out, and the Linux libraries that it takes along."""

import re
import subprocess
import sys
from pathlib import Path

import icu
from PyInstaller.depend.bindepend import get_imports

# PyInstaller's record of a file: its place in the bundle, its source and its kind.
Entry = tuple[str, str, str]

UNUSED_MODULES = [
    *("pandas", "Cython", "setuptools", "pkg_resources", "_distutils_hack", "tkinter", "sqlite3"),
    *("ssl", "_ssl", "_hashlib", "readline", "curses", "numpy.f2py", "numpy.testing"),
    *("PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtUiTools", "PySide6.QtDBus"),
    *("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"),
    *("pyqtgraph.examples", "pyqtgraph.jupyter", "pyqtgraph.opengl"),
]
USED_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|offscreen|windows|cocoa)\.|styles/|printsupport/|iconengines/"
    r"|imageformats/(lib)?q(svg|ico)\.|platformthemes/libqxdg"
    r"|platforminputcontexts/lib(compose|ibus)"
)
C_LIBRARY = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|util|resolv))\.so")
# Windows 10 has this C library, and passes over a program's own copy.
WINDOWS_C_LIBRARY = re.compile(r"ucrtbase\.dll|api-ms-win-.*", re.IGNORECASE)


def trim(binaries: list[Entry], datas: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    kept = [entry for entry in binaries if _is_used(entry[0])]
    if sys.platform == "linux":
        kept = _with_just_the_needed_libraries(kept)
    files = [entry for entry in datas if _is_used(entry[0])]
    dropped = {entry[0] for entry in binaries} - {entry[0] for entry in kept}
    # A link's source is its target.
    return (
        [entry for entry in kept if entry[1] not in dropped],
        [entry for entry in files if entry[1] not in dropped],
    )


def _is_used(place: str) -> bool:
    path = Path(place).as_posix()
    if not path.startswith("PySide6/"):
        return not WINDOWS_C_LIBRARY.fullmatch(Path(place).name)
    if "/plugins/" in path:
        return bool(USED_PLUGINS.match(path.partition("/plugins/")[2]))
    if "/translations/" in path:
        return path.endswith(("_en.qm", "_pl.qm"))
    # Only plug-ins that are left out ask for the second.
    return not path.endswith(("opengl32sw.dll", "Qt6Network.dll"))


def _with_just_the_needed_libraries(binaries: list[Entry]) -> list[Entry]:
    """Everything but the C library, so that even a system with no desktop can write a report.

    That takes in libGL and libEGL, which Qt links to. No plug-in that would draw with them is kept.
    """
    roots = [
        (place, source, kind)
        for place, source, kind in binaries
        if kind == "EXTENSION" or "/plugins/" in place or place.startswith("libpython")
    ]
    needed: dict[str, str | None] = {}
    for place, source, _ in roots:
        # A printer is reached through the system's own CUPS.
        if "/printsupport/" not in place:
            needed |= {name: path or needed.get(name) for name, path in get_imports(source)}
    kept = [entry for entry in binaries if entry in roots or Path(entry[0]).name in needed]
    present = {Path(place).name for place, _, _ in kept}
    for name, path in sorted(needed.items()):
        if name not in present and not C_LIBRARY.match(Path(name).name):
            if path is None:
                raise SystemExit(f"machsel: the library {name} is needed, and is not installed.")
            kept.append((name, path, "BINARY"))
    return kept


def shrink(folder: Path) -> None:
    if sys.platform != "linux":
        return
    # Not every library: strip damages those that were patched for a wheel, such as numpy's.
    patterns = ("libpython*", "python3*/**/*.so", "machsel/**/*.so", "ortools/.libs/*")
    files = [file for pattern in patterns for file in folder.glob(pattern)]
    subprocess.run(["strip", "--strip-unneeded", *files], check=True)
    for library in folder.glob("PySide6/Qt/lib/libicudata.so.*"):
        icu.shrink(library)
