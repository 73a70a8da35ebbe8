"""Finds the problems to run, and the best values known for them."""

import argparse
import csv
import math
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .generate import write
from .options import BenchmarkError
from .shops import Shop


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, help="of .machsel or .fjs files (default: generated ones)"
    )
    parser.add_argument("--only", nargs="+", metavar="NAME", help="just these problems")


@contextmanager
def chosen(options: argparse.Namespace, default: Iterable[Shop]) -> Iterator[list[Path]]:
    with tempfile.TemporaryDirectory() as scratch:
        if options.folder:
            files = sorted(f for f in options.folder.iterdir() if f.suffix in (".machsel", ".fjs"))
        else:
            shops = [shop for shop in default if shop.name in (options.only or [shop.name])]
            files = write(Path(scratch), shops)
        if missing := set(options.only or ()) - {file.stem for file in files}:
            raise BenchmarkError(f"there is no problem named {', '.join(sorted(missing))}")
        if not files:
            raise BenchmarkError(f"{options.folder} holds no .machsel or .fjs file")
        yield [file for file in files if file.stem in (options.only or [file.stem])]


def best_known(folder: Path | None) -> dict[str, float]:
    """The folder's best-known.csv, if it has one. A blank value means that none is known."""
    if folder is None or not (file := folder / "best-known.csv").exists():
        return {}
    with file.open(encoding="utf-8-sig", newline="") as text:
        try:
            rows = [row for row in csv.DictReader(text) if row["best_known"]]
            known = {row["instance"].strip(): float(row["best_known"]) for row in rows}
        except (KeyError, ValueError) as error:
            cause = "needs UTF-8, commas, and the columns instance and best_known (numbers)"
            raise BenchmarkError(f"{file}: {cause} ({error})") from None
    for name, value in known.items():
        if not 0 <= value < math.inf:
            raise BenchmarkError(f"{file}: {value} cannot be the best known value of {name}")
    return known
