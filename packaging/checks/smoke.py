"""Tries the archive in dist/, or the one named, as a user would: no Python, an awkward folder."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from itertools import count
from pathlib import Path

from screen import PATIENCE_SECONDS, Command, Desktop, Variables, own_desktop, try_window

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "tests/fixtures"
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
AWKWARD_NAME = "Zakład Łódź – zażółć gęślą jaźń"


class Program:
    """The program in `folder`, as any system runs it. The user's files go into `place`."""

    def __init__(self, folder: Path, place: Path, variables: Variables) -> None:
        self.folder = folder
        self.place = place
        self.variables = variables
        self.example = folder / "examples/example.machsel"

    def command(self, name: str) -> Command:
        raise NotImplementedError

    def desktop(self) -> Desktop:
        raise NotImplementedError

    def run(self, *arguments: str | Path) -> str:
        done = subprocess.run(
            [*self.command("machsel"), *arguments],
            env=self.variables,
            stdin=subprocess.DEVNULL,
            cwd=self.place,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE_SECONDS,
        )
        assert done.returncode == 0, f"{arguments} ended with {done.returncode}:\n{done.stderr}"
        return done.stdout


class Unpacked(Program):
    """This system's own archive. Where strace works, it notes each socket that is opened."""

    def __init__(self, archive: Path, place: Path) -> None:
        shutil.unpack_archive(archive, place)
        super().__init__(place / "machsel", place, VARIABLES)
        self._runs = count()
        self._tracer = [shutil.which("strace"), "-fqq", "--seccomp-bpf", "-e", "trace=socket", "-o"]
        probe = [*self._tracer, os.devnull, "true"]
        self.traced = bool(probe[0]) and not subprocess.run(probe, capture_output=True).returncode

    def command(self, name: str) -> Command:
        tracer = [*self._tracer, self.place / f"{next(self._runs)}.trace"] if self.traced else []
        return [*tracer, self.folder / (f"{name}.exe" if os.name == "nt" else name)]

    def desktop(self) -> Desktop:
        name = "machsel-window" if os.name == "nt" else "machsel"
        return own_desktop(lambda *file: [*self.command(name), *file], self.variables, self.place)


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
    shutil.copy(FIXTURES / "shop.xls", program.place)
    program.run("check", "shop.xls")
    return "read .xlsx and .xls"


def joined_import(program: Program) -> str:
    """The workbook has orders, routings and machines, each on a sheet."""
    shutil.copy(FIXTURES / "order-books/pump-orders.xlsx", program.place / "zamówienia łódź.xlsx")
    answers = ("--answer", "dates=two-shifts", "--answer", "ordered=start")
    jobs = json.loads(program.run("convert", "zamówienia łódź.xlsx", *answers, "-o", "-"))["jobs"]
    counts = len(jobs), sum(len(job["operations"]) for job in jobs)
    assert counts == (14, 45), counts
    return "{} orders with {} operations".format(*counts)


def reports(program: Program) -> str:
    """The manager's, which first works out its figures, and then every section, in Polish."""
    everything = ("--sections", "all", "--language", "pl", "--time-limit", "2")
    short = report(program, "Gearbox line", "example", "--iterations", "2000")
    long = report(program, "Wykres Gantta", "printshop", "--plan", "plan.json", *everything)
    return f"{short}; {long}"


def report(program: Program, words: str, *arguments: str) -> str:
    file = program.place / "raport żółty.pdf"
    file.unlink(missing_ok=True)
    program.run("report", *arguments, "-o", file.name)
    pdf = file.read_bytes()
    pages = len(re.findall(rb"/Type /Page\b", pdf))
    assert pdf.startswith(b"%PDF") and pages > 1
    assert b"DejaVuSans" in pdf, "the report is not in its own typeface"
    if not shutil.which("pdftotext"):
        return f"{pages} pages, NOT READ, as there is no pdftotext"
    text = subprocess.check_output(["pdftotext", "-enc", "UTF-8", "-", "-"], input=pdf).decode()
    assert words in " ".join(text.split()), f"the report does not say {words}:\n{text[:2000]}"
    return f'{pages} pages that say "{words}"'


def window(program: Program) -> str:
    return try_window(program.desktop(), program.example)


def network(program: Unpacked) -> str:
    if not program.traced:
        return "NOT CHECKED, as strace does not work here"
    calls = "".join(file.read_text() for file in program.place.glob("*.trace"))
    families = set(re.findall(r"socket\((\w+)", calls))
    assert families <= {"AF_UNIX"}, f"the program opened sockets of {families}"
    return f"{calls.count('socket(')} sockets, all local"


ON_EVERY_SYSTEM = (contents, methods, spreadsheets, joined_import, reports, window)


def run_checks(program: Program, *checks: Callable[..., str]) -> None:
    for check in checks:
        print(f"{check.__name__.replace('_', ' ')}: {check(program)}", flush=True)


def main() -> None:
    pattern = "dist/machsel-*-*-*.zip" if os.name == "nt" else "dist/machsel-*-*-*.tar.gz"
    archives = [*map(Path, sys.argv[1:]), *ROOT.glob(pattern)]
    if not archives:
        sys.exit("machsel: there is no archive in dist/. ./run package makes one.")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        run_checks(Unpacked(archives[0], Path(scratch, AWKWARD_NAME)), *ON_EVERY_SYSTEM, network)


if __name__ == "__main__":
    main()
