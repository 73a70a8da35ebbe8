"""A plain schedule that shows a generated deadline can be met. It shares nothing with the solver.

It reads project files as the generator writes them: whole times, with a time step of 1.
"""

import heapq
import random
from collections import Counter
from typing import Any

Record = dict[str, Any]
Unit = tuple[str, int]


def duration(job: Record, operation: Record, machine: Record) -> int | None:
    """None where the machine cannot do the operation."""
    if machine["station"] != operation["station"]:
        return None
    setup, quantity = int(operation.get("setup", 0)), int(job.get("quantity", 1))
    if machine["name"] in operation.get("times", {}):
        time = operation["times"][machine["name"]]
        return None if time is None else setup + quantity * int(time)
    # Speeds are whole tenths, so this rounds up exactly.
    tenths: int = round(10 * machine["speed"])
    return setup - (-10 * quantity * int(operation["time"]) // tenths)


def station_loads(jobs: list[Record]) -> Counter[str]:
    """The work at each station at speed 1."""
    loads: Counter[str] = Counter()
    for job in jobs:
        for operation in job["operations"]:
            work = operation.get("setup", 0) + job.get("quantity", 1) * operation["time"]
            loads[operation["station"]] += work
    return loads


def draw_fleet(project: Record, pace: float, rng: random.Random) -> list[tuple[Record, int]]:
    """The owned units, then random ones until each station's speed matches its share of work."""
    loads = station_loads(project["jobs"])
    fleet = []
    for station, load in loads.items():
        models = [machine for machine in project["machines"] if machine["station"] == station]
        chosen = [(m, unit + 1) for m in models for unit in range(m.get("owned", 0))]
        spare = [m for m in models for _ in range(m["available"] - m.get("owned", 0))]
        rng.shuffle(spare)
        while spare and sum(m["speed"] for m, _ in chosen) < pace * load / max(loads.values()):
            model = spare.pop()
            chosen.append((model, 1 + sum(m is model for m, _ in chosen)))
        fleet += chosen
    for job in project["jobs"]:
        for operation in job["operations"]:
            if not any(duration(job, operation, machine) for machine, _ in fleet):
                able = (m for m in project["machines"] if duration(job, operation, m))
                fleet.append((next(able), 1))
    return fleet


def dispatch(jobs: list[Record], fleet: list[tuple[Record, int]]) -> list[Record]:
    """First come, first served, longest job first, each operation where it ends soonest."""
    free: Counter[Unit] = Counter()
    waiting = [
        (job.get("release", 0), -station_loads([job]).total(), index, 0)
        for index, job in enumerate(jobs)
    ]
    heapq.heapify(waiting)
    rows = []
    while waiting:
        ready, rank, index, step = heapq.heappop(waiting)
        job = jobs[index]
        end, time, name, unit = min(
            (max(ready, free[machine["name"], unit]) + time, time, machine["name"], unit)
            for machine, unit in fleet
            if (time := duration(job, job["operations"][step], machine))
        )
        free[name, unit] = end
        place = {"job": job["name"], "step": step + 1, "machine": name, "unit": unit}
        rows.append(place | {"start": end - time, "end": end})
        if step + 1 < len(job["operations"]):
            heapq.heappush(waiting, (end, rank, index, step + 1))
    return rows
