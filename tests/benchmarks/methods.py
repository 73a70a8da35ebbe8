"""Compare methods side by side on the same problems."""

import argparse
import shlex
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from statistics import fmean

from . import problems, process, table
from .options import positive, seconds
from .process import Result
from .shops import SUITE
from .table import figure

METHODS = ("auto", "hiker", "climb", "exact")
# Plans may round money to the cent.
TOLERANCE = 0.01


def add_arguments(parser: argparse.ArgumentParser) -> None:
    problems.add_arguments(parser)
    parser.add_argument("--methods", nargs="*", choices=METHODS, default=METHODS)
    parser.add_argument("--seeds", nargs="+", type=int, default=[1], metavar="SEED")
    parser.add_argument("--time-limit", type=seconds, default=10)
    parser.add_argument("--threads", type=positive, default=2)
    parser.add_argument(
        "--peer",
        type=shlex.split,
        metavar="COMMAND",
        help="also run COMMAND solve FILE, with the flags of machsel solve except --method",
    )


def run(options: argparse.Namespace) -> int:
    known = problems.best_known(options.folder)
    scored: dict[str, list[tuple[Result, float | None]]] = {}
    with problems.chosen(options, SUITE) as files:
        print(f"Limit {options.time_limit:g} s, threads {options.threads}, seeds {options.seeds}.")
        print("Figures are means over the runs with a plan; times are the longest run's.")
        print("Gap is over the best known, or else over the best here.")
        print("Proven gap is over the run's own lower bound.\n")
        table.head("Problem", "Method", "Cost", "Gap", "Proven gap", "Status", "Time (s)")
        for file in files:
            runs = _run_all(file, options)
            values = [r.value for results in runs.values() for r in results if r.value is not None]
            best = known.get(file.stem, min(values, default=None))
            cheapest = None if best is None else min([best, *values])
            for method, claimed in runs.items():
                results = [_refute(result, cheapest) for result in claimed]
                _show(file.stem, method, results, best)
                scored.setdefault(method, []).extend((result, best) for result in results)
    _summarise(scored)
    return int(any(result.fault for pairs in scored.values() for result, _ in pairs))


def _run_all(file: Path, options: argparse.Namespace) -> dict[str, list[Result]]:
    solvers = {method: (process.MACHSEL, ["--method", method]) for method in options.methods}
    if options.peer:
        solvers["peer"] = options.peer, []
    common = file, options.time_limit, options.threads
    objective = "--objective", process.objective(file)
    return {
        name: [process.solve(command, *common, seed, *objective, *flags) for seed in options.seeds]
        for name, (command, flags) in solvers.items()
    }


def _refute(result: Result, cheapest: float | None) -> Result:
    """A check of one plan cannot see a false proof, but a cheaper plan shows it."""
    if cheapest is None:
        return result
    if result.status == "infeasible" or (result.bound or 0) > cheapest + TOLERANCE:
        fault = f"its proof is false, for a plan of {cheapest:,.2f} exists"
        return Result("invalid", result.seconds, fault=fault)
    return result


def _excess(value: float | None, base: float | None) -> float | None:
    if value is None or base is None:
        return None
    if base == 0:
        return 0 if value == 0 else None
    return value / base - 1


def _mean(values: Iterable[float | None]) -> float | None:
    present = [value for value in values if value is not None]
    return fmean(present) if present else None


def _show(problem: str, method: str, results: list[Result], best: float | None) -> None:
    statuses = Counter(result.status for result in results)
    cost = _mean(result.value for result in results)
    table.row(
        problem,
        method,
        figure(cost),
        figure(_excess(cost, best), "+.2%"),
        figure(_mean(_excess(result.value, result.bound) for result in results), ".2%"),
        ", ".join(f"{n} {status}" if results[1:] else status for status, n in statuses.items()),
        figure(max(result.seconds for result in results), ".1f"),
    )
    for result in results:
        if result.fault:
            print(f"{problem}, {method}: {result.fault}", file=sys.stderr)


def _summarise(scored: dict[str, list[tuple[Result, float | None]]]) -> None:
    print()
    table.head("Method", "Solved", "Optimal", "Mean gap", "Worst gap", "Proven gap", "Time (s)")
    for method, pairs in scored.items():
        results = [result for result, _ in pairs]
        gaps = [gap for result, best in pairs if (gap := _excess(result.value, best)) is not None]
        table.row(
            method,
            f"{sum(result.value is not None for result in results)} of {len(results)}",
            sum(result.status == "optimal" for result in results),
            figure(_mean(gaps), "+.2%"),
            figure(max(gaps, default=None), "+.2%"),
            figure(_mean(_excess(result.value, result.bound) for result in results), ".2%"),
            figure(max(result.seconds for result in results), ".1f"),
        )
