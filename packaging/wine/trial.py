"""./run smoke --windows: installs, upgrades, uses and removes the Windows program, under Wine."""

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path

import installer
import prefix
import smoke
from cache import locked
from make import DIST, VERSION
from screen import PATIENCE_SECONDS, Command, Desktop, Variables, running, virtual_screen, wait_for

ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\machsel"
CLASSES = r"HKCU\Software\Classes"
# The user's own, in the program's folder. The last is an example that they have saved over.
PROJECTS = ("oferta żółta.machsel", "_internal/old/mine.machsel", "examples/joinery.machsel")
THEIR_WORK = b'{"format": "machsel", "version": 1, "name": "Mine"}\n'
NOWHERE = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)


class Installed(smoke.Program):
    def __init__(self, setup: Path, windows: Path, screen: Variables) -> None:
        self.setup = setup
        self.drive = windows / "drive_c"
        place = self.drive / smoke.AWKWARD_NAME
        place.mkdir()
        variables = prefix.variables(windows) | screen | {"HOME": str(place)}
        super().__init__(place / "program machsel", place, variables)
        self._screen = screen
        self.wine("wineserver", "--persistent", program=())
        self.wine("wineboot")

    def command(self, name: str) -> Command:
        return ["wine", self.spell(self.folder / f"{name}.exe")]

    def desktop(self) -> Desktop:
        def start(*file: str) -> Command:
            """`start` does what a double click does, and keeps our terminal from the program."""
            window = self.spell(self.folder / "machsel-window.exe")
            return ["wine", "start", "/wait", *(file or [window])]

        data = self.drive / "users"
        return Desktop(start, self.variables, self.place, data, lambda: nullcontext(self._screen))

    def wine(self, *arguments: str | Path, program: Command = ("wine",)) -> int:
        """With no pipe, which the services that Wine starts would hold open."""
        command = [*program, *arguments]
        return subprocess.call(command, env=self.variables, timeout=PATIENCE_SECONDS, **NOWHERE)

    def spell(self, path: Path) -> str:
        return "\\".join(("C:", *path.relative_to(self.drive).parts))

    def shortcuts(self) -> list[Path]:
        return list(self.drive.glob("users/*/AppData/Roaming/**/Start Menu/Programs/machsel.lnk"))

    def key(self, name: str) -> bytes:
        """What the registry has under that name, or nothing."""
        command = ["wine", "reg", "query", name]
        done = subprocess.run(command, env=self.variables, capture_output=True)
        return b"" if done.returncode else done.stdout

    def files(self) -> set[str]:
        files = filter(Path.is_file, self.folder.rglob("*"))
        return {file.relative_to(self.folder).as_posix() for file in files}

    def uninstall(self) -> None:
        assert not self.wine(self.spell(self.folder / "uninstall.exe"), "/S")
        # The uninstaller hands over to a copy of itself, whose last deed this is.
        wait_for("the uninstaller", lambda: not self.key(ENTRY))

    def assert_projects_are_kept(self) -> None:
        for name in PROJECTS:
            assert (self.folder / name).read_bytes() == THEIR_WORK, f"{name} was overwritten"


def earlier_version(program: Installed) -> str:
    """Made by the same script, of a few files. The user then saves projects among them."""
    folder = program.place.parent / "earlier"
    example = "examples/joinery.machsel"
    for name in (
        "machsel.exe",
        "_internal/old/old.dll",
        example,
        f"_internal/machsel/resources/{example}",
    ):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text("earlier")
    with zipfile.ZipFile(archive_of(program)) as archive:
        (folder / "machsel.ico").write_bytes(archive.read("machsel/machsel.ico"))
    setup = installer.build(folder, "0.0.1", program.drive / "earlier.exe")
    # NSIS takes the rest of the line for the folder, and no quotes, which Wine would add.
    assert not program.wine(setup, "/S", *f"/D={program.spell(program.folder)}".split(" "))
    assert "_internal/old/old.dll" in program.files()
    for name in PROJECTS:
        (program.folder / name).write_bytes(THEIR_WORK)
    return f"installed into {program.spell(program.folder)}"


def upgrade(program: Installed) -> str:
    assert not program.wine(program.setup, "/S"), "the installer failed"
    with zipfile.ZipFile(archive_of(program)) as archive:
        shipped = {name.partition("/")[2] for name in archive.namelist() if name[-1] != "/"}
    difference = program.files() ^ {*shipped, *PROJECTS, "uninstall.exe"}
    assert not difference, f"missing or left over: {sorted(difference)}"
    program.assert_projects_are_kept()
    assert VERSION.encode() in program.key(ENTRY), "Windows' list has another version"
    # Wine follows a shortcut only to a path within its code page, so this one is just read.
    (shortcut,) = program.shortcuts()
    for name in (program.spell(program.folder), "machsel-window.exe"):
        assert name.encode("utf-16-le") in shortcut.read_bytes(), f"the shortcut lacks {name}"
    # Windows lays the user's file types over the machine's. Wine 8 reads only the machine's.
    assert not program.wine("reg", "copy", CLASSES, r"HKLM\Software\Classes", "/s", "/f")
    return f"the folder holds the zip's {len(shipped)} files, the user's projects and nothing older"


def removal(program: Installed) -> str:
    assert program.key(rf"{CLASSES}\.machsel")
    program.uninstall()
    assert program.files() == set(PROJECTS), f"left behind: {program.files() - set(PROJECTS)}"
    program.assert_projects_are_kept()
    assert not program.shortcuts(), "the Start menu entry is left"
    for key in (".machsel", "machsel.project"):
        assert not program.key(rf"{CLASSES}\{key}"), f"{key} is left in the registry"
    return "only the user's projects are left"


def usual_folder(program: Installed) -> str:
    assert not program.wine(program.setup, "/S"), "the installer failed"
    (program.folder,) = program.drive.glob("users/*/AppData/Local/Programs/machsel")
    before = program.files()
    menu = ["wine", "start", "/wait", *map(program.spell, program.shortcuts())]
    with running(replace(program.desktop(), start=lambda: menu), {}) as window:
        main = wait_for("the window", lambda: window.search("^machsel$"))[0]
        process = Path(f"/proc/{int(window.xdotool('getwindowpid', main))}")
        assert program.wine(program.setup, "/S"), "the installer went ahead while the program ran"
        assert program.files() == before
        wait_for("the end", lambda: window.press(main, "ctrl+q") or not process.exists())
        wait_for("the worker to follow the window", lambda: not window.workers())
    program.uninstall()
    assert not program.folder.exists(), f"left behind: {program.files()}"
    return "opened from the Start menu, refused an upgrade while open, and left nothing"


def archive_of(program: Installed) -> Path:
    return program.setup.with_name(program.setup.name.replace("-setup.exe", ".zip"))


@contextmanager
def fresh_windows() -> Iterator[Path]:
    """A prefix to throw away. It borrows the system's folder, which is large and stays as it is."""
    with locked():
        original = prefix.ready()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        copy = Path(scratch, "prefix")
        leave_out = shutil.ignore_patterns("windows", "machsel", "Temp")
        shutil.copytree(original, copy, symlinks=True, ignore=leave_out)
        (copy / "drive_c/windows").symlink_to(original / "drive_c/windows")
        for user in copy.glob("drive_c/users/*"):
            (user / "Temp").mkdir()
        with prefix.serving(copy):
            yield copy


@contextmanager
def managed_screen() -> Iterator[Variables]:
    """Wine gives a window the keyboard only if a window manager tells it to."""
    with virtual_screen() as screen:
        manager = subprocess.Popen("openbox", env=os.environ | screen, **NOWHERE)
        try:
            yield screen
        finally:
            manager.terminate()


def main() -> None:
    setups = [*map(Path, sys.argv[1:]), *DIST.glob("machsel-*-setup.exe")]
    if not setups:
        sys.exit("machsel: there is no installer in dist/. ./run package --windows makes one.")
    with managed_screen() as screen, fresh_windows() as windows:
        program = Installed(setups[0].resolve(), windows, screen)
        smoke.run_checks(
            program, earlier_version, upgrade, *smoke.ON_EVERY_SYSTEM, removal, usual_folder
        )


if __name__ == "__main__":
    main()
