"""What shows only in a process of its own: signals, pipes, terminals and encodings."""

import contextlib
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

MAIN = [sys.executable, str(Path(__file__).parents[3] / "main.py")]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
# A search with a plan at once and no early proof.
LONG_SEARCH = ["solve", "sheetmetal", "--objective", "makespan", "--json"]

posix_only = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and terminals")


@posix_only
def test_ctrl_c_prints_the_best_plan_so_far():
    with subprocess.Popen([*MAIN, *LONG_SEARCH, "--time-limit", "600"], **PIPES) as process:
        try:
            assert b"best so far" in process.stderr.readline()
            process.send_signal(signal.SIGINT)
            out, err = process.communicate(timeout=60)
        finally:
            process.kill()
    assert (process.returncode, b"Stopped early" in err) == (0, True)
    assert len(json.loads(out)["schedule"]) == 552


@posix_only
def test_a_terminal_gets_one_line_that_is_redrawn():
    ours, theirs = os.openpty()
    command = [*MAIN, *LONG_SEARCH, "--time-limit", "1.5"]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=True)
    os.close(theirs)
    shown = b""
    with contextlib.suppress(OSError), open(ours, "rb", buffering=0) as terminal:
        while chunk := terminal.read(4096):
            shown += chunk
    assert shown.startswith(b"\r")
    assert shown.endswith(b" \r")
    assert b"\n" not in shown


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    result = subprocess.run([*MAIN, "check", "example"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (result.returncode, result.stderr) == (141, b"")


def test_a_pipe_gets_polish_letters(shop):
    text = subprocess.run([*MAIN, "solve", shop(), "--iterations", "50"], check=True, **PIPES)
    assert "Piła" in text.stdout.decode()


# Ctrl+C, and a while later again, as the program itself gets it on any system.
CTRL_C_TWICE = """
import signal
from machsel.ui.cli import search

search.SECONDS_BEFORE_SECOND_INTERRUPT = -1
with search.stop_on_interrupt() as stop:
    signal.raise_signal(signal.SIGINT)
    print(stop.wait(60), flush=True)
    signal.raise_signal(signal.SIGINT)
"""


def test_ctrl_c_asks_to_stop_and_a_second_one_ends_the_program():
    result = subprocess.run([sys.executable, "-c", CTRL_C_TWICE], **PIPES)
    # A POSIX shell shows an end by this signal as 130.
    status = -signal.SIGINT if os.name == "posix" else 130
    assert (result.returncode, result.stdout.strip(), result.stderr) == (status, b"True", b"")


def test_a_narrow_encoding_loses_no_letters(shop):
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    text = subprocess.run([*MAIN, "solve", shop()], env=environment, check=True, **PIPES)
    assert rb"Pi\u0142a" in text.stdout
    plan = subprocess.run([*MAIN, "solve", shop(), "--json"], env=environment, check=True, **PIPES)
    assert "Piła" in {row["machine"] for row in json.loads(plan.stdout)["schedule"]}


# Like a compiled library, this turns whatever is raised while it loads into ImportError.
CTRL_C_AT_IMPORT = """
import runpy, signal, sys

class Presser:
    def find_spec(self, name, *_, wanted=sys.argv.pop(1)):
        if name == wanted:
            try:
                signal.raise_signal(signal.SIGINT)
            except BaseException as error:
                raise ImportError("initialization failed") from error

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Presser())
runpy.run_path(sys.argv.pop(1), run_name="__main__")
"""


@pytest.mark.parametrize(
    ("module", "arguments"),
    [
        ("decimal", ["--version"]),
        ("machsel.text", ["--version"]),
        ("machsel.files.load", ["check", "example"]),
        ("xlsxwriter", ["template", "-o", "shop.xlsx"]),
        ("PySide6", ["example"]),
    ],
)
def test_ctrl_c_during_an_import_ends_quietly(tmp_path, module, arguments):
    command = [sys.executable, "-c", CTRL_C_AT_IMPORT, module, MAIN[1], *arguments]
    result = subprocess.run(command, cwd=tmp_path, timeout=60, **PIPES)
    assert (result.returncode, result.stdout, result.stderr) == (130, b"", b"")
