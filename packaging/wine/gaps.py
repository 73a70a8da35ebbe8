"""What Windows 10 has and Wine 8 lacks. It goes into Wine's own folder, and is never shipped."""

import re
import shutil
import subprocess
from pathlib import Path

import interpreter
from cache import run
from compiler import GCC

# Without Windows' ICU, Qt converts only the encodings that it knows itself. 4 is "no such file".
ICU_OPEN = "void *ucnv_open(const char *name, int *error) { *error = 4; return 0; }"
RANDOM = """
unsigned char SystemFunction036(void *buffer, unsigned long size);
int ProcessPrng(void *buffer, unsigned long long size) { return SystemFunction036(buffer, size); }
"""
NAMES = ("ucrtbase.dll", "icuuc.dll", "mscms.dll", "bcryptprimitives.dll")


def fill(system32: Path) -> None:
    python = interpreter.home()
    qt = python / "Lib/site-packages/PySide6"
    # numpy calls crealf, which Wine's C library lacks.
    shutil.copy(python / "ucrtbase.dll", system32)
    converters = _imports(qt / "Qt6Core.dll", "icuuc.dll") - {"ucnv_open"}
    _compile(system32 / "icuuc.dll", ICU_OPEN + _doing_nothing(converters))
    # Wine's colour management aborts, and Qt then has no screen.
    colours = _imports(qt / "plugins/platforms/qwindows.dll", "mscms.dll")
    _compile(system32 / "mscms.dll", _doing_nothing(colours))
    # The tests' python-calamine takes its random numbers from here.
    _compile(system32 / "bcryptprimitives.dll", RANDOM)


def _imports(binary: Path, library: str) -> set[str]:
    tables = subprocess.check_output([GCC.replace("gcc", "objdump"), "-p", binary], text=True)
    table = re.search(rf"DLL Name: {library}\n(.*?)\n\n", tables, re.DOTALL | re.IGNORECASE)
    return {line.split()[-1] for line in table[1].splitlines()[1:]}


def _doing_nothing(functions: set[str]) -> str:
    return "".join(f"\nvoid *{name}(void) {{ return 0; }}" for name in sorted(functions))


def _compile(library: Path, code: str) -> None:
    source = library.with_suffix(".c")
    source.write_text(code)
    run(GCC, "-shared", "-s", source, "-o", library, "-ladvapi32")
    source.unlink()
