"""./run package --windows: the Windows program's zip and installer, built under Wine."""

import shutil
import sys
from pathlib import Path

import compiler
import gaps
import interpreter
import make
import prefix
from cache import locked

WORK = make.ROOT / "build/package-windows"
FOLDER = WORK / "machsel"
# Each library of Wine's says what it is, just after its DOS header.
WINE_MARKS = (b"Wine builtin DLL", b"Wine placeholder DLL")


def freeze(wheel: Path) -> None:
    interpreter.install(WORK / "site", "--no-deps", wheel)
    arguments = make.prepare_freezing(WORK, WORK, prefix.windows_path)
    if prefix.run_python(*arguments, cwd=WORK, PYTHONPATH=prefix.windows_path(WORK / "site")):
        sys.exit("machsel: the build failed, for the reason above.")


def refuse_wine(folder: Path, system32: Path) -> None:
    """PyInstaller takes along what it finds, and here it can find Wine."""
    theirs = {file.name.lower(): file for file in system32.iterdir() if file.is_file()}
    for file in filter(Path.is_file, folder.rglob("*")):
        name, data = file.name.lower(), file.read_bytes()
        same = name in theirs and theirs[name].read_bytes() == data
        if same or name in gaps.NAMES or data.startswith(WINE_MARKS, 0x40):
            sys.exit(
                f"machsel: {file} belongs to Wine or stands in for Windows, and must not ship."
            )


def main() -> None:
    shutil.rmtree(WORK, ignore_errors=True)
    make.remove_earlier(for_windows=True)
    with locked():
        system32 = prefix.ready() / "drive_c/windows/system32"
        make.say("building the wheel")
        wheel = compiler.build_wheel(WORK / "wheel")
    make.say("freezing the program, under Wine")
    freeze(wheel)
    interpreter.copy_licences(FOLDER, FOLDER / "licences/system-libraries")
    refuse_wine(FOLDER, system32)
    make.say("packing")
    make.announce(FOLDER, make.pack_for_windows(FOLDER))


if __name__ == "__main__":
    main()
