"""Runs a solver as a process of its own, measures it, and checks its plan."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from .options import BenchmarkError

MACHSEL = (sys.executable, str(Path(__file__).parents[2] / "main.py"))
# A process that is this far past its limit is taken to hang.
GRACE_SECONDS = 60


@dataclass(frozen=True)
class Result:
    """`value` is set only for a checked plan. `fault` says why a run is `invalid` or `failed`."""

    status: str
    seconds: float
    megabytes: float = 0
    value: float | None = None
    bound: float | None = None
    fault: str = ""


def solve(
    command: Sequence[str], file: Path, limit: float, threads: int, seed: int, *flags: str
) -> Result:
    """Run `command solve FILE ... --json`."""
    arguments = [*command, "solve", str(file), "--time-limit", str(limit), "--json"]
    arguments += ["--threads", str(threads), "--seed", str(seed), *flags]
    with tempfile.TemporaryDirectory() as scratch:
        plan, log = Path(scratch, "plan.json"), Path(scratch, "log")
        code, seconds, megabytes = _measure(arguments, plan, log, limit + GRACE_SECONDS)
        failed = Result("failed", seconds, megabytes)
        if code in (0, 1):
            try:
                return _judge(file, plan, failed)
            except (ValueError, KeyError, TypeError):
                pass
        said = log.read_text(errors="replace").strip()[-300:]
        return replace(failed, fault=f"exit status {code} and no readable plan. {said}")


def _measure(arguments: list[str], plan: Path, log: Path, most: float) -> tuple[int, float, float]:
    """The exit status, the wall time and the peak resident memory in MB."""
    with plan.open("wb") as output, log.open("wb") as errors:
        began = time.monotonic()
        process = subprocess.Popen(arguments, stdout=output, stderr=errors)
        timer = threading.Timer(most, process.kill)
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        finally:
            timer.cancel()
            process.kill()
    size = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return process.returncode, time.monotonic() - began, size / 1e6


def objective(file: Path) -> str:
    """A job-shop text has no deadline, so it measures the scheduler alone."""
    return "makespan" if file.suffix == ".fjs" else "cost"


def _judge(file: Path, plan_file: Path, run: Result) -> Result:
    plan = json.loads(plan_file.read_bytes())
    if plan["status"] in ("unknown", "infeasible"):
        return replace(run, status=plan["status"])
    if plan.get("objective", "cost") != objective(file):
        return replace(run, status="invalid", fault="the plan is for another objective")
    # In a process of its own: a child's peak memory starts from its parent's, so we stay small.
    check = subprocess.run([*MACHSEL, "check", file, plan_file], capture_output=True, text=True)
    if check.returncode:
        return replace(run, status="invalid", fault=(check.stdout + check.stderr).strip()[:300])
    value = plan["cost"]["total"] if objective(file) == "cost" else plan["makespan"]
    return replace(run, status=plan["status"], value=float(value), bound=plan.get("lower_bound"))


def probe(file: Path, limit: float, threads: int, until: str) -> dict[str, float]:
    """What `solve --json` does not print, from a fresh process: see probe.py."""
    script = Path(__file__).with_name("probe.py")
    arguments = map(str, (file, objective(file), limit, threads, until, time.time()))
    done = subprocess.run(
        [sys.executable, "-P", script, *arguments], capture_output=True, text=True
    )
    if done.returncode:
        raise BenchmarkError(f"{file}: {done.stderr.strip()[-300:]}")
    return dict(json.loads(done.stdout))
