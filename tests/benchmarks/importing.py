"""Time `machsel convert` on generated routings, a tenfold size apart."""

import argparse
import random
import subprocess
import tempfile
import time
from pathlib import Path

from . import table
from .options import BenchmarkError, positive
from .process import MACHSEL


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rows", type=positive, default=15_000, help="of the smaller file")
    parser.add_argument("--repeats", type=positive, default=3, help="the quickest run counts")


def run(options: argparse.Namespace) -> int:
    table.head("Rows", "Seconds", "Microseconds a row")
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "routings.csv")
        for rows in (options.rows, 10 * options.rows):
            file.write_text(routings(rows), encoding="utf-8")
            seconds = min(_convert(file) for _ in range(options.repeats))
            table.row(f"{rows:,}", f"{seconds:.2f}", f"{1e6 * seconds / rows:.0f}")
    return 0


def routings(rows: int) -> str:
    chance = random.Random(1)
    lines = ["Job;Quantity;Step;Station;Setup [min];Time per piece [min]"]
    for row in range(rows):
        job, step = divmod(row, 20)
        piece = f"{chance.randrange(1, 90)},{chance.randrange(100):02}"
        station, setup = chance.randrange(40), chance.randrange(60)
        lines.append(f"{job:06};{1 + job % 50};{10 * step};S{station};{setup};{piece}")
    return "\n".join(lines)


def _convert(file: Path) -> float:
    began = time.monotonic()
    command = [*MACHSEL, "convert", str(file), "-o", str(file.with_suffix(".machsel"))]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        raise BenchmarkError(done.stderr.strip()[-300:])
    return time.monotonic() - began
