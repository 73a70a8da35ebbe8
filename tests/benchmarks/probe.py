"""Solves through the API, and prints the iterations and the time from launch to the first plan."""

import json
import sys
import threading
import time

import machsel


def main(file: str, objective: str, limit: str, threads: str, until: str, launched: str) -> None:
    seen: dict[str, float | None] = {}
    stop = threading.Event()

    def notice(progress: machsel.Progress) -> None:
        if progress.plan is not None:
            seen.setdefault("first_plan", time.time() - float(launched))
            stop.set()

    problem = machsel.load(file)
    began = time.monotonic()
    plan = machsel.solve(
        problem,
        objective="makespan" if objective == "makespan" else "cost",
        time_limit=float(limit),
        threads=int(threads),
        on_progress=notice if until == "first-plan" else None,
        stop=stop,
    )
    if plan.found:
        seen.setdefault("first_plan", time.time() - float(launched))
    print(json.dumps(seen | {"iterations": plan.iterations, "seconds": time.monotonic() - began}))


if __name__ == "__main__":
    main(*sys.argv[1:])
