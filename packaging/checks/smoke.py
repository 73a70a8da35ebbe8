"""Tries the archive in dist/, or the one named, as a user would: no Python, an awkward folder."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path

from screen import PATIENCE_SECONDS, Command, try_window

ROOT = Path(__file__).resolve().parents[2]
MOST_MEGABYTES = 220
SHIPPED = (
    *("VERSION.txt", "machsel.svg", "examples/example.machsel", "manual/install.md"),
    *("manual/pictures/plan.png", "licences/LGPL-3.0.txt", "licences/python-packages/ortools-*"),
    "_internal/machsel/resources/fonts/DejaVuSans.ttf",
    "_internal/machsel/resources/translations/machsel_pl.qm",
    "_internal/PySide6/**/qtbase_pl.qm",
)
# Windows cannot start a program, or find it a scratch folder, without these.
VARIABLES = {name: os.environ[name] for name in ("SYSTEMROOT", "TEMP") if os.name == "nt"}


class Program:
    """The unpacked program. Where strace works, it notes each socket that the program opens."""

    def __init__(self, archive: Path, place: Path) -> None:
        shutil.unpack_archive(archive, place)
        self.place = place
        self.folder = place / "machsel"
        self.example = self.folder / "examples/example.machsel"
        self._runs = count()
        self._tracer = [shutil.which("strace"), "-fqq", "--seccomp-bpf", "-e", "trace=socket", "-o"]
        probe = [*self._tracer, os.devnull, "true"]
        self.traced = bool(probe[0]) and not subprocess.run(probe, capture_output=True).returncode

    def command(self, name: str) -> Command:
        tracer = [*self._tracer, self.place / f"{next(self._runs)}.trace"] if self.traced else []
        return [*tracer, self.folder / (f"{name}.exe" if os.name == "nt" else name)]

    def run(self, *arguments: str | Path) -> str:
        done = subprocess.run(
            [*self.command("machsel"), *arguments],
            env=VARIABLES,
            cwd=self.place,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE_SECONDS,
        )
        assert done.returncode == 0, f"{arguments} ended with {done.returncode}:\n{done.stderr}"
        return done.stdout


def contents(program: Program) -> str:
    for pattern in SHIPPED:
        assert any(program.folder.glob(pattern)), f"{pattern} is missing"
    version = (program.folder / "VERSION.txt").read_text(encoding="utf-8")
    assert program.run("--version") == f"machsel {version}"
    megabytes = sum(file.lstat().st_size for file in program.folder.rglob("*")) / 1e6
    assert megabytes < MOST_MEGABYTES, f"{megabytes:.0f} MB unpacked"
    return f"{megabytes:.0f} MB unpacked"


def methods(program: Program) -> str:
    costs = {}
    for method in ("auto", "climb", "hiker", "exact"):
        # Work, not time, ends the search, so that a busy machine gives the same result.
        limits = ("--iterations", "2000", "--threads", "1")
        plan = program.run("solve", "printshop", "--method", method, *limits, "--json")
        (program.place / "plan.json").write_text(plan, encoding="utf-8")
        program.run("check", "printshop", "plan.json")
        costs[method] = json.loads(plan)["cost"]["total"]
    return f"checked plans that cost {costs}"


def spreadsheets(program: Program) -> str:
    program.run("convert", "example", "-o", "zeszyt łódź.xlsx")
    read = json.loads(program.run("convert", "zeszyt łódź.xlsx", "-o", "-"))
    known = json.loads(program.example.read_bytes())
    assert [job["name"] for job in read["jobs"]] == [job["name"] for job in known["jobs"]]
    program.run("check", ROOT / "tests/fixtures/shop.xls")
    return "read .xlsx and .xls"


def report(program: Program) -> str:
    file = program.place / "raport żółty.pdf"
    problem = ("printshop", "--plan", "plan.json")
    program.run("report", *problem, "--sections", "all", "--time-limit", "2", "-o", file)
    pdf = file.read_bytes()
    pages = len(re.findall(rb"/Type /Page\b", pdf))
    assert pdf.startswith(b"%PDF") and b"DejaVuSans" in pdf and pages > 1
    return f"{pages} pages"


def window(program: Program) -> str:
    command = program.command("machsel-window" if os.name == "nt" else "machsel")
    return try_window(command, VARIABLES, program.example, program.place)


def network(program: Program) -> str:
    if not program.traced:
        return "NOT CHECKED, as strace does not work here"
    calls = "".join(file.read_text() for file in program.place.glob("*.trace"))
    families = set(re.findall(r"socket\((\w+)", calls))
    assert families <= {"AF_UNIX"}, f"the program opened sockets of {families}"
    return f"{calls.count('socket(')} sockets, all local"


def main() -> None:
    archives = [*map(Path, sys.argv[1:]), *ROOT.glob("dist/machsel-*-*-*.[tz][ai][rp]*")]
    if not archives:
        sys.exit("machsel: there is no archive in dist/. ./run package makes one.")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        program = Program(archives[0], Path(scratch, "Zakład Łódź – zażółć gęślą jaźń"))
        for check in (contents, methods, spreadsheets, report, window, network):
            print(f"{check.__name__}: {check(program)}", flush=True)


if __name__ == "__main__":
    main()
