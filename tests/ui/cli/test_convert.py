import json
import re
from pathlib import Path

import pytest

import machsel

ROOT = Path(__file__).parents[3]
OURS, PUBLIC = ROOT / "tests/fixtures/spreadsheets", ROOT.parent / "shared/spreadsheets"
ROUTING, CATALOG = OURS / "gearbox-routing.csv", OURS / "gearbox-catalog.csv"


def figures(result):
    assert result.status == 0, result.err
    return " ".join(
        re.search(r"Jobs: (.+); op.*: (.+); st.*: (.+); t.*: (.+)\.", result.err).groups()
    )


@pytest.mark.parametrize(
    ("name", "work"), [("routing", "102 h"), ("polish", "102 h"), ("clock-times", "102 h")]
)
def test_the_gearbox_however_it_is_kept(cli, name, work):
    result = cli("convert", OURS / f"gearbox-{name}.csv", "-o", "-")
    assert figures(result) == f"3 10 3 {work}"
    assert [job["quantity"] for job in json.loads(result.out)["jobs"]] == [40, 60, 12]


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="needs the public spreadsheets")
@pytest.mark.parametrize(
    ("arguments", "reading"),
    [
        ("ft10-long.csv", "10 100 10 5,109 h"),
        # The published ft10 has this sum. One of the sheet's times is text.
        ("ft10-two-grids.xlsx", "10 100 10 5,109 h"),
        ("flow-line-grid.xlsx", "20 100 5 5,153 h"),
        ("odoo-german.csv --time-unit min", "2 7 2 50 min"),
        ("odoo-technical.csv", "7 21 5 240 h"),
        (
            "anodising-no-header.csv --columns job=1,step=2,station=3,time=4",
            "742 15,040 38 3,920,273 h",
        ),
    ],
)
def test_public_files(cli, arguments, reading):
    name, *flags = arguments.split()
    assert figures(cli("convert", PUBLIC / name, *flags, "-o", "-")) == reading


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", [".csv", ".txt"])
def test_encodings(cli, tmp_path, encoding, ending):
    path = tmp_path / f"a{ending}"
    path.write_text("Teil\tArbeitsplatz\tRüstzeit\tDauer\nGehäuse\tFräsen\t1\t2\n", encoding)
    job = json.loads(cli("convert", path, "-o", "-").out)["jobs"][0]
    assert job == {"name": "Gehäuse", "operations": [{"station": "Fräsen", "setup": 1, "time": 2}]}


def test_a_failed_import_writes_nothing(cli, tmp_path):
    result = cli("convert", OURS / "gearbox-blank-time.csv", "-o", tmp_path / "a.machsel")
    assert (result.status, list(tmp_path.iterdir())) == (2, [])
    assert 'row 7, column G ("Time per piece [h]"): the cell is blank' in result.err


def test_solving_in_one_command(cli, tmp_path):
    out = tmp_path / "plan.csv"
    result = cli("solve", ROUTING, "--catalog", CATALOG, "--deadline", 40, "--json", "-o", out)
    assert json.loads(result.out)["cost"]["total"] == 164_500
    assert "owned machine" not in result.err
    assert len(out.read_text("utf-8").splitlines()) == 11


@pytest.mark.parametrize("key", ["example", "joinery", "printshop", "sheetmetal"])
def test_a_project_comes_back_from_a_workbook_and_from_csv(cli, tmp_path, key):
    book, routings, catalog = (tmp_path / name for name in ("a.xlsx", "r.csv", "c.csv"))
    for flags in (("-o", book), ("-o", routings), ("-o", catalog, "--table", "catalog")):
        assert cli("convert", key, *flags).status == 0
    problem = machsel.load(key)
    assert machsel.load(book) == problem
    back = machsel.load(routings, catalog=catalog, on_warning=lambda fault: None)
    assert (back.machines, back.currency) == (problem.machines, problem.currency)
    for job, old in zip(back.jobs, problem.jobs, strict=True):
        for field in ("name", "quantity", "release", "operations"):
            assert getattr(job, field) == getattr(old, field)


def test_the_template_reads(cli, tmp_path):
    assert cli("template", "-o", tmp_path / "t.xlsx").status == 0
    result = cli("check", tmp_path / "t.xlsx")
    assert (figures(result), "owned machine" in result.err) == ("1 1 1 8 h 30 min", False)


def test_the_input_is_never_written_over(cli, tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes(ROUTING.read_bytes())
    assert cli("convert", path, "-o", path).status == 2
    assert path.read_bytes() == ROUTING.read_bytes()


def test_a_date_as_the_deadline_needs_a_calendar(cli, shop):
    flags = ("--deadline", "5.1.2027", "-o", "-")
    assert "calendar" in cli("convert", shop(), *flags).err
    shifts = [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}]
    result = cli("convert", shop(calendar={"start": "2027-01-04", "shifts": shifts}), *flags)
    assert result.status == 0, result.err
    assert json.loads(result.out)["deadline"] == "2027-01-05"


def test_a_unit_for_a_file_that_has_its_own_is_refused(cli):
    result = cli("check", "example", "--time-unit", "min")
    assert (result.status, "not a spreadsheet" in result.err) == (2, True)
