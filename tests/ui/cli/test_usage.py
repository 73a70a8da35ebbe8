import sys

import pytest

import machsel
from machsel.ui.cli.window import SCREEN_VARIABLES


def test_version(cli):
    result = cli("--version")
    assert (result.status, result.out) == (0, f"machsel {machsel.__version__}\n")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("solve", "FILE"),
        ("solv example", 'did you mean "solve"'),
        ("missing.machsel", "missing.machsel: no such file"),
        ("example --json", "one file and no options"),
        ("solve missing.machsel", "missing.machsel"),
        ("solve example --catalog missing.machsel", "missing.machsel"),
        ("solve example --method guess", "hiker"),
        ("solve example --time-limit 0", "time limit"),
        ("solve example --time-limit nan", "time limit"),
        ("solve example --iterations 0", "iterations"),
        ("solve example --threads 100000", "threads"),
        ("solve example --deadline soon", '"soon" is not a time'),
        ("solve example --deadline NaN", '"NaN" is not a time'),
        ("solve example --deadline -1", '"-1" is not a time'),
        ("solve example --deadline 1e999999999", "deadline"),
        ("solve example --js", "--js"),
    ],
)
def test_bad_usage_exits_2_and_says_why(cli, arguments, words):
    result = cli(*arguments.split())
    assert (result.status, result.out) == (2, "")
    assert words in result.err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a screen")
def test_the_window_without_a_screen_points_to_solve(cli, monkeypatch):
    for name in SCREEN_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    result = cli("joinery")
    assert (result.status, '"solve joinery"' in result.err) == (2, True)
