import json
from types import SimpleNamespace

import pytest

from machsel.ui.cli import main


@pytest.fixture
def shop(tmp_path):
    """Writes a project, with any top-level fields changed, and gives its path.

    Two lots each take 1 h on the owned saw and then 4 h on a slow lathe. By 6 h that needs two
    slow lathes (2,000) or the fast one (1,500), which ends at 5 h.
    """

    def write(**changes):
        steps = [{"station": "Sawing", "time": 1}, {"station": "Turning", "time": 4}]
        project = {
            "format": "machsel",
            "version": 1,
            "currency": "EUR",
            "deadline": 6,
            "machines": [
                {"name": "Piła", "station": "Sawing", "cost": 300, "owned": 1},
                {"name": "Slow lathe", "station": "Turning", "cost": 1000, "available": 2},
                {"name": "Fast lathe", "station": "Turning", "cost": 1500, "speed": 2},
                {"name": "Drill", "station": "Drilling", "cost": 200, "owned": 2},
            ],
            "jobs": [{"name": name, "operations": steps} for name in ("Shaft", "Pin")],
        } | changes
        path = tmp_path / "shop.machsel"
        path.write_text(json.dumps({k: v for k, v in project.items() if v is not None}))
        return str(path)

    return write


@pytest.fixture
def cli(capsys):
    """Runs a command. `lines` is its output with the padding of tables taken out."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        lines = [" ".join(line.split()) for line in out.splitlines()]
        return SimpleNamespace(status=status, out=out, err=err, lines=lines)

    return run
