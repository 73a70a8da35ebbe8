import random
from pathlib import Path

import pytest

from machsel import InputError
from machsel.files.grids import read_sheets
from machsel.files.importing import ROLES, ImportOptions, interpret, merge
from machsel.model.validation import validate

FOLDER = Path(__file__).parents[2] / "fixtures/spreadsheets"
SAMPLES = [path.read_bytes() for path in sorted(FOLDER.glob("gearbox-*.csv"))] + [
    b"Job;Saw;Mill;Qty\nA;1;2;3\nB;3;;1\n",
    b"Job;M1;M2;T1;T2\nA;1;2;3;4\nB;2;1;5;6\n",
    b"Machines;O1;O2\nA;1;2\nB;2;1\n\nTimes;O1;O2\nA;1;2\nB;3;4\n",
    b"Job;Step;Machine;Setup;Time;Unit\nA;1;L;1;2;h\nA;1;K;3;1;min\nA;2;M;0;4;h\n",
    b"Machine;Station;Price;Running cost [EUR/h];Owned\nL;Saw;5;2;1\nM;Saw;6;3;0\n",
]
JUNK = [b"", b"\n", b",", b";", b'"', b"\0", b"-", b"0", b"1e99", b"1e-99", b"#N/A", b"1:99"]
JUNK += [b"Total", b"9" * 40, b"\xff", b"1,500", b"{", b" days", b"Time", b"[", "²".encode()]
OPEN = {"time_unit": "s", "machines": [3, {"name": []}], "jobs": [None, {"operations": [{}, 1]}]}


def random_options(chance):
    return ImportOptions(
        kind=chance.choice([None, "catalog", "routings"]),
        shape=chance.choice([None, "operations", "machine_times", "station_grid", "two_grids"]),
        header_row=chance.choice([None, None, 0, 1, 2, 99]),
        columns={chance.choice(ROLES): chance.randrange(8) for _ in range(chance.randrange(3))},
        time_unit=chance.choice([None, "min", "day"]),
    )


@pytest.mark.parametrize("seed", range(len(SAMPLES)))
def test_a_damaged_file_gives_an_error_or_a_valid_project(tmp_path, seed):
    chance, path, outcomes = random.Random(seed), tmp_path / "damaged.csv", set()
    for _ in range(60):
        data = bytearray(SAMPLES[seed])
        for _ in range(chance.randrange(4)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.choice([0, 1, 2, 12])] = chance.choice(JUNK)
        path.write_bytes(data)
        try:
            sheets = read_sheets(path)
        except InputError:
            continue
        for options in (ImportOptions(), random_options(chance)):
            result = interpret(sheets, options)
            outcomes.add(result.document is None)
            assert (result.document is None) == bool(result.errors), data
            if result.document is not None:
                assert validate(result.document).errors == (), data
                if result.document.get("time_unit") != "day":
                    assert len(merge(OPEN, result, "add").document["jobs"]) >= 2
    assert True in outcomes
