"""The generator's promises, and the runner's tables on cases worked out by hand."""

import json
import shlex
import sys

import pytest

import machsel
from tests.benchmarks.__main__ import main
from tests.benchmarks.generate import generate, write
from tests.benchmarks.reference import station_loads
from tests.benchmarks.shops import SUITE, shop_of_size

PLAN = {"format": "machsel-plan", "version": 1, "status": "feasible", "objective": "cost"}
needs_unix = pytest.mark.skipif(sys.platform == "win32", reason="the runner uses wait4")


def test_a_seed_repeats_and_another_differs():
    assert generate(SUITE[0], 3) == generate(SUITE[0], 3) != generate(SUITE[0], 4)


def test_sizes_differ_only_in_their_jobs():
    (small, _), (large, rows) = (generate(shop_of_size(size)) for size in (100, 300))
    assert (small["machines"], small["jobs"]) == (large["machines"], large["jobs"][:10])
    assert len(rows) == 300


@pytest.mark.parametrize("shop", SUITE, ids=lambda shop: shop.name)
def test_the_deadline_can_be_met_but_not_by_the_cheapest_machines(shop, tmp_path):
    project, schedule = generate(shop)
    plan = PLAN | {"schedule": schedule} | ({"axis": "clock"} if shop.shifts else {})
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    [file] = write(tmp_path, [shop])
    assert machsel.check(machsel.load(file), tmp_path / "plan.json") == []
    assert max(row["end"] for row in schedule) <= machsel.load(file).deadline

    def is_overloaded(station, load):
        models = [machine for machine in project["machines"] if machine["station"] == station]
        owned = sum(machine["speed"] * machine.get("owned", 0) for machine in models)
        cheapest = min(models, key=lambda machine: machine["cost"])
        return load > (owned or cheapest["speed"]) * project["deadline"]

    assert any(is_overloaded(*pair) for pair in station_loads(project["jobs"]).items())


@pytest.fixture
def folder(tmp_path):
    """Ten hours of work by hour five: Slow is too slow, so Fast at 150 is the cheapest."""
    models = [("Slow", 100, 1), ("Fast", 150, 2), ("Dear", 180, 2)]
    project = {
        "format": "machsel",
        "version": 1,
        "deadline": 5,
        "machines": [{"name": n, "station": "S", "cost": c, "speed": s} for n, c, s in models],
        "jobs": [{"name": "J", "operations": [{"station": "S", "time": 10}]}],
    }
    (tmp_path / "tiny.machsel").write_text(json.dumps(project))
    return tmp_path


def peer(machine="Dear", cost=180, **changes):
    row = {"job": "J", "step": 1, "machine": machine, "unit": 1, "start": 0, "end": 5}
    costs = {"machines": cost, "running": 0, "penalty": 0, "total": cost}
    plan = PLAN | {"cost": costs, "lower_bound": 100, "schedule": [row]} | changes
    return shlex.join([sys.executable, "-c", f"print({json.dumps(plan)!r})"])


def compare(capsys, folder, command, *methods):
    status = main(["methods", str(folder), "--peer", command, "--methods", *methods])
    lines = capsys.readouterr().out.splitlines()
    return status, [line[2:].rsplit(" | ", 1)[0] for line in lines if line.startswith("| ")]


@needs_unix
def test_the_tables(capsys, folder):
    assert compare(capsys, folder, peer(), "auto") == (
        0,
        [
            "Problem | Method | Cost | Gap | Proven gap | Status",
            "tiny | auto | 150 | +0.00% | 0.00% | optimal",
            "tiny | peer | 180 | +20.00% | 80.00% | feasible",
            "Method | Solved | Optimal | Mean gap | Worst gap | Proven gap",
            "auto | 1 of 1 | 1 | +0.00% | +0.00% | 0.00%",
            "peer | 1 of 1 | 0 | +20.00% | +20.00% | 80.00%",
        ],
    )


@needs_unix
@pytest.mark.parametrize(
    ("command", "status", "row"),
    [
        (peer("Fast", 150), 0, "150 | -6.25% | 50.00% | feasible"),
        (peer(status="unknown"), 0, "– | – | – | unknown"),
        (peer("Slow", 100), 1, "– | – | – | invalid"),
        (peer(status="optimal", lower_bound=180), 1, "– | – | – | invalid"),
        (peer(status="infeasible"), 1, "– | – | – | invalid"),
        (peer(objective="makespan"), 1, "– | – | – | invalid"),
        ("false", 1, "– | – | – | failed"),
    ],
    ids=["record", "no plan", "bad plan", "false bound", "false infeasible", "objective", "crash"],
)
def test_against_the_best_known(capsys, folder, command, status, row):
    (folder / "best-known.csv").write_text("instance,best_known\ntiny,160\n")
    code, rows = compare(capsys, folder, command)
    assert (code, rows[1]) == (status, f"tiny | peer | {row}")


def test_a_mistyped_name_is_an_error(capsys, folder):
    assert main(["methods", str(folder), "--only", "tyni"]) == 2
    assert "tyni" in capsys.readouterr().err


@pytest.mark.parametrize("value", ["nan", "inf", "-1", "many"])
def test_a_best_known_value_must_be_an_amount(capsys, folder, value):
    (folder / "best-known.csv").write_text(f"instance,best_known\ntiny,{value}\n")
    assert main(["methods", str(folder)]) == 2
    assert value in capsys.readouterr().err


def test_the_curve_is_compared_where_a_plan_exists(capsys, folder):
    assert main(["curve", str(folder)]) == 0
    assert "| tiny | 2 | – | – | +0.0% | +0.0% | +0.0% | +0.0% |" in capsys.readouterr().out
