"""Write seeded machine-selection problems to a folder."""

import argparse
import json
import math
import random
from collections.abc import Iterable
from pathlib import Path

from .capacity import add_offers, add_shifts
from .options import positive
from .reference import Record, dispatch, draw_fleet, station_loads
from .shops import SUITE, Shop, shop_of_size


def generate(shop: Shop, seed: int = 1) -> tuple[Record, list[Record]]:
    """A project file's content, and a schedule that meets its deadline."""
    rng = random.Random(f"{shop.family or shop.name} {seed}")
    catalog = {f"S{n + 1}": _models(shop, f"S{n + 1}", rng) for n in range(shop.stations)}
    weights = {station: rng.uniform(0.5, 1.5) for station in catalog}
    jobs = [_job(shop, f"J{n + 1}", catalog, weights, rng) for n in range(shop.jobs)]
    if shop.releases:
        horizon = max(station_loads(jobs).values()) / shop.pace
        for job in jobs:
            job["release"] = round(rng.uniform(0, 0.7) * horizon)
    project: Record = {"format": "machsel", "version": 1, "name": shop.name}
    project |= {"time_unit": "min", "time_step": 1, "currency": "EUR"}
    project |= {"machines": [m for models in catalog.values() for m in models], "jobs": jobs}
    fleet = draw_fleet(project, shop.pace, rng)
    schedule = dispatch(jobs, fleet)
    project["deadline"] = math.ceil(shop.slack * max(row["end"] for row in schedule))
    if shop.running:
        for machine in project["machines"]:
            machine["running_cost"] = _running_cost(shop, machine, project["deadline"], rng)
    if shop.penalty:
        outlay = sum(machine["cost"] for machine, _ in fleet)
        project["late_penalty"] = _penalty(shop, outlay, project["deadline"])
    if shop.shifts:
        add_shifts(project, schedule, rng)
    if shop.offers:
        add_offers(project, rng)
    if shop.order_book:
        _add_order_book(project, schedule, sum(machine["cost"] for machine, _ in fleet), rng)
    return project, schedule


def _add_order_book(
    project: Record, schedule: list[Record], outlay: int, rng: random.Random
) -> None:
    """Priced due dates near the schedule's ends, and changeovers that the schedule leaves out."""
    ends = {row["job"]: row["end"] for row in sorted(schedule, key=lambda row: row["end"])}
    span = project.pop("deadline")
    for job in project["jobs"]:
        job["due"] = round(ends[job["name"]] + rng.uniform(0, 0.15) * span)
        job["release"] = max(0, round(ends[job["name"]] - rng.uniform(0.1, 0.4) * span))
        job["late_penalty"] = round(rng.uniform(2, 8) * outlay / span / len(ends), 2)
        family = f"F{rng.randrange(8)}"
        for operation in job["operations"]:
            operation["family"] = family
    stations = sorted({machine["station"] for machine in project["machines"]})
    rows = [{"station": station, "time": rng.randint(2, 10)} for station in stations[::2]]
    project |= {"version": 2, "changeovers": rows}


def _models(shop: Shop, station: str, rng: random.Random) -> list[Record]:
    """Price grows about as speed does, with enough noise that no size is always the best buy."""
    base, growth = rng.uniform(15_000, 90_000), rng.uniform(0.75, 1.2)
    tenths = [10, *sorted(rng.sample(range(11, 33), shop.models - 1))]
    models: list[Record] = [
        {
            "name": f"{station}-M{n + 1}",
            "station": station,
            "cost": 100 * round(base * (tenth / 10) ** growth * rng.uniform(0.9, 1.1) / 100),
            "speed": tenth / 10,
            "available": shop.available,
        }
        for n, tenth in enumerate(tenths)
    ]
    if shop.owned and rng.random() < 0.7:
        rng.choice(models[:2])["owned"] = rng.choice((1, 1, 2))
    return models


def _route(shop: Shop, stations: list[str], rng: random.Random) -> list[str]:
    if shop.routes == "flow":
        return stations[: shop.steps]
    if shop.routes == "mixed":
        return rng.sample(stations, shop.steps)
    route: list[str] = []
    while len(route) < shop.steps:
        route.append(rng.choice([station for station in stations if station not in route[-1:]]))
    return route


def _job(
    shop: Shop,
    name: str,
    catalog: dict[str, list[Record]],
    weights: dict[str, float],
    rng: random.Random,
) -> Record:
    job: Record = {"name": name, "operations": []}
    if shop.lots:
        job["quantity"] = min(200, int(4 * rng.paretovariate(1.2)))
    for station in _route(shop, list(catalog), rng):
        time = math.ceil(
            weights[station] * (rng.uniform(2, 14) if shop.lots else rng.uniform(5, 99))
        )
        operation: Record = {"station": station, "time": time}
        models = catalog[station]
        if shop.lots:
            operation["setup"] = rng.randint(5, 45)
        if shop.unrelated:
            operation["times"] = {
                m["name"]: math.ceil(time / m["speed"] * rng.uniform(0.4, 1.8)) for m in models
            }
        if shop.barred and rng.random() < 0.4:
            barred = rng.sample(models, rng.randint(1, len(models) - 2))
            operation.setdefault("times", {}).update({m["name"]: None for m in barred})
        job["operations"].append(operation)
    return job


def _running_cost(shop: Shop, machine: Record, deadline: int, rng: random.Random) -> float | Record:
    """A machine that is busy throughout costs about half its price again."""
    rate: float = round(machine["cost"] * rng.uniform(0.2, 0.8) / deadline, 2)
    if shop.running == "linear":
        return rate
    # Overtime makes most curves steeper; a bulk tariff makes some flatter.
    later = round(rate * rng.choice((0.5, 2, 3)), 2)
    rates = [[0, rate], [round(0.6 * deadline), later]]
    return {"fixed": machine["cost"] // 50, "rates": rates}


def _penalty(shop: Shop, outlay: int, deadline: int) -> float | Record:
    """Sized against the fleet's price, so that neither early nor late is the plain choice."""
    if shop.penalty == "fixed":
        return {"fixed": round(0.45 * outlay), "rates": []}
    return round(0.5 * outlay / deadline, 2)


def write(folder: Path, shops: Iterable[Shop], seed: int = 1) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    files = []
    for shop in shops:
        files.append(folder / f"{shop.name}.machsel")
        files[-1].write_text(json.dumps(generate(shop, seed)[0]) + "\n", encoding="utf-8")
    return files


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--operations", type=positive, nargs="+", help="shops of these sizes, in place of the suite"
    )


def run(options: argparse.Namespace) -> int:
    shops = map(shop_of_size, options.operations) if options.operations else SUITE
    print(*write(options.folder, shops, options.seed), sep="\n")
    return 0
