"""Further tables, dates, answers and mappings on the command line and in `load`."""

import json
import shlex
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
import xlsxwriter
from pypdf import PdfReader

import machsel
from machsel.files.grids import read_sheets

QUICK = ("--iterations", 2000, "--threads", 1)
SHIFT = ("--calendar", "mon-fri 6-14")
FILES = {
    "routings.csv": "Part,Step,Station,Time per piece [h]\nGear,10,Mill,2\nBox,10,Bench,1\n",
    "orders.csv": "Order,Part,Quantity,Due date\nA1,Box,3,2027-03-19\n",
    "parts.csv": "Assembly,Component,Quantity\nBox,Gear,2\n",
    "offer.csv": "Malli,Paikka,Hinta\nMill M,Mill,900\nTable,Bench,50\n",
    "dated.csv": "Job,Station,Time per piece [h],Due date\nA,Mill,2,2027-03-19\n",
}
POINTED = ("--columns", "due=Due date")
OFFER = ("--catalog", "offer.csv", "--catalog-columns", "machine=1,station=2,price=3")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)


@pytest.fixture
def convert(cli):
    def run(*arguments):
        result = cli("convert", *arguments, "-o", "-")
        assert result.status == 0, result.err
        return json.loads(result.out)

    return run


def work(document):
    return sum(
        job.get("quantity", 1) * o["time"] for job in document["jobs"] for o in job["operations"]
    )


def workbook(name, **sheets):
    with xlsxwriter.Workbook(name) as book:
        for title, text in sheets.items():
            sheet = book.add_worksheet(title)
            for row, line in enumerate(text.splitlines()):
                sheet.write_row(row, 0, line.split(","))
    return name


def test_further_files_are_joined(convert):
    tables = ("--orders", "orders.csv", "--parts", "parts.csv")
    made = convert("routings.csv", *tables, *SHIFT, "--start", "1.3.2027", "--late-fee", "7.5")
    assert work(made) == 3 * 1 + 6 * 2
    assert made["calendar"]["start"] == "2027-03-01" and "assumptions" not in made
    (box,) = (job for job in made["jobs"] if "due" in job)
    assert (box["due"], box["late_penalty"]) == ("2027-03-19", 7.5)


def test_load_takes_the_same_choices():
    problem = machsel.load(
        "routings.csv",
        orders="orders.csv",
        parts="parts.csv",
        calendar="mon-fri 6-14",
        start=date(2027, 3, 15),
        late_fee=7.5,
        save_mapping="map.json",
        on_warning=lambda _: None,
    )
    (box,) = (job for job in problem.jobs if job.due)
    assert (box.due, box.late_penalty(Decimal(2))) == (40, 15)
    again = {"orders": "orders.csv", "parts": "parts.csv", "on_warning": lambda _: None}
    assert machsel.load("routings.csv", mapping="map.json", **again) == problem
    for bad in ({"calendar": "daily"}, {"start": "soon"}, {"late_fee": -1}, {"time_basis": "x"}):
        with pytest.raises(ValueError, match=str(*bad.values())):
            machsel.load("routings.csv", **bad)


def test_any_table_can_be_corrected_and_a_mapping_repeats_it(cli, convert):
    orders = "Viikko 9\nTilaus,Nimike,Kpl,Muu\nT1,Gear,4,9\n"
    book = workbook("a.xlsx", Vaiheet=FILES["routings.csv"], Lista=orders)
    columns = ("--columns", "Lista:job=1,Lista:part=Nimike,lista:quantity=3")
    chosen = ("--sheet-kind", "Lista=orders", "--header-row", "Lista:2", *columns)
    made = convert(book, *chosen, *OFFER, "--save-mapping", "map.json")
    assert work(made) == 8 and [m["cost"] for m in made["machines"]] == [900, 50]

    Path("next.csv").write_text("Muu,Kpl,Tilaus,Nimike\n9,5,T2,Gear\n")
    Path("prices.csv").write_text("Hinta,Malli,Paikka\n800,Mill M,Mill\n")
    later = ("routings.csv", "--orders", "next.csv", "--mapping", "map.json")
    made = convert(*later, "--catalog", "prices.csv")
    assert work(made) == 10 and [m["cost"] for m in made["machines"]] == [800]
    flagged = convert(*later, "--catalog", "prices.csv", "--columns", "next.csv:quantity=Muu")
    assert work(flagged) == 18

    refused = cli("check", *later)
    assert refused.status == 2 and 'lacks "Malli", "Paikka", "Hinta"' in refused.err
    assert 'no sheet "List"' in cli("check", book, "--sheet-kind", "List=orders").err


def test_a_question_that_blocks_names_each_flag(cli, convert):
    asked = cli("check", "dated.csv", *POINTED)
    assert (asked.status, asked.out) == (2, "")
    assert '--calendar "mon-fri 6-14"' in asked.err and "--answer dates=ignore" in asked.err
    with pytest.raises(machsel.InputError, match="working hours"):
        machsel.load("dated.csv", columns={"due": 4})
    made = convert("dated.csv", *POINTED, "--answer", "dates=two-shifts")
    assert len(made["calendar"]["shifts"]) == 2
    assert cli("check", "dated.csv", *POINTED, "--answer", "dates=never").status == 2
    assert "--answer date: this question" in cli("check", "routings.csv", "--answer", "date=x").err


def test_each_reading_comes_with_its_totals(cli):
    Path("twice.csv").write_text("Job,Step,Station,Time per piece [h]\nA,1,Mill,2\nA,1,Mill,2\n")
    asked = cli("check", "twice.csv")
    _, once, each = asked.err.splitlines()
    assert asked.status == 2 and "2 h" in once and "4 h" in each
    assert each.endswith("(--answer repeated-rows=each)")
    Path("lot.csv").write_text("Job,Station,Quantity,Expected Duration [min]\nA,Saw,20,30\n")
    passed = cli("check", "lot.csv")
    assert passed.status == 0 and "10 h" in passed.err and "30 min" in passed.err
    assert "Assumed: for one piece (--time-basis piece | --time-basis lot)" in passed.out


def test_a_catalogs_assumption_names_the_flag_that_settles_it(convert):
    rows = "Model,Station,Price,Discount\nM,Mill,9,4\nB,Bench,1,2\n"
    Path("slow.csv").write_text(rows)
    line = ("routings.csv", "--catalog", "slow.csv")
    (assumed,) = convert(*line)["assumptions"]
    assert assumed["text"].startswith("catalog slow.csv") and assumed["about"] == "catalog"
    assert "assumptions" not in convert(*line, *shlex.split(assumed["flag"]))


def test_an_answer_about_this_weeks_rows_is_not_reused_in_silence(convert):
    rows = "Job,Step,Station,Time per piece [h]\nA,10,Mill,2\nA,10,Mill,2\nA,20,Saw,1\n"
    Path("twice.csv").write_text(rows)
    first = convert("twice.csv", "--answer", "repeated-rows=each", "--save-mapping", "map.json")
    assert convert("twice.csv", "--mapping", "map.json") == first
    Path("twice.csv").write_text(rows.replace("A,", "B,"))
    made = convert("twice.csv", "--mapping", "map.json")
    assert work(made) == 5
    assert "earlier export's answer" in made["assumptions"][-1]["text"]


@pytest.mark.parametrize(
    "command",
    ["solve", "curve", "budget 99", "why", "compare", "whatif --demand 2", "risk --vary 5"],
)
def test_every_answer_repeats_what_was_left_out(cli, command):
    name, *rest = command.split()
    line = (name, "dated.csv", *rest, *POINTED, "--answer", "dates=ignore", "--deadline", 9, *QUICK)
    assert "the dates are left out (--calendar)" in cli(*line).out
    assert "the dates are left out" in json.loads(cli(*line, "--json").out)["assumptions"][0]


def test_assumptions_stay_with_the_project(cli, qapp):
    flags = (*POINTED, "--answer", "dates=ignore", "--deadline", 9)
    cli("convert", "dated.csv", *flags, "-o", "shop.xlsx")
    cli("convert", "shop.xlsx", "-o", "shop.machsel")
    assert json.loads(Path("shop.machsel").read_text())["version"] == 1
    (assumed,) = machsel.load("shop.machsel").assumptions
    assert assumed in cli("check", "shop.machsel").out
    Path("plan.json").write_text(cli("solve", "shop.machsel", "--json", "-o", "p.xlsx", *QUICK).out)
    assert cli("check", "shop.machsel", "plan.json").status == 0
    assert ("Assumed", assumed) in map(tuple, read_sheets("p.xlsx")[0].rows)
    for sections in ("allocation", "why"):
        cli("report", "shop.machsel", "-o", "r.pdf", "--sections", sections, *QUICK)
        assert assumed in " ".join(PdfReader("r.pdf").pages[0].extract_text().split())


def test_a_users_own_assumptions_are_not_ours(cli, convert, shop):
    file = shop(assumptions=["Prices of May"])
    assert "Prices of May" not in cli("check", file).out
    assert convert(file)["assumptions"] == ["Prices of May"]


@pytest.mark.parametrize("ending", [".machsel", ".xlsx"])
def test_a_project_takes_a_calendar_and_a_fee(cli, convert, shop, ending):
    step = [{"station": "Sawing", "time": 1}]
    jobs = [{"due": 3}, {"due": 3, "late_penalty": 2}, {}]
    jobs = [{"name": str(n), "operations": step, **job} for n, job in enumerate(jobs)]
    calendar = {"start": "2027-03-01", "days_off": ["2027-03-09"]}
    calendar["shifts"] = [{"days": ["mon"], "from": "06:00", "to": "14:00"}]
    cli("convert", shop(version=2, jobs=jobs, calendar=calendar), "-o", f"book{ending}")
    made = convert(f"book{ending}", "--late-fee", 9, "--calendar", "sat 8-12")
    assert [job.get("late_penalty") for job in made["jobs"]] == [9, 2, None]
    saturday = [{"days": ["sat"], "from": "08:00", "to": "12:00"}]
    assert made["calendar"] == calendar | {"shifts": saturday}
    moved = convert(f"book{ending}", "--start", "2027-03-08")
    assert moved["calendar"] == calendar | {"start": "2027-03-08"}
    assert "no further tables" in cli("check", f"book{ending}", "--orders", "orders.csv").err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (SHIFT, "give its first day too, with --start"),
        (("--start", "2027-03-01"), "give its shifts too, with --calendar"),
        (("--late-fee", 5), "no job has a due date"),
        (("--time-basis", "lot"), "this is not a spreadsheet"),
        (("--save-mapping", "map.json"), "no mapping to save"),
        (("--calendar", "mon-fri"), "is not a shift"),
        (("--sheet-kind", "A=bom"), "the kinds are"),
    ],
)
def test_a_flag_that_cannot_apply_is_refused(cli, shop, flags, message):
    result = cli("check", shop(), *flags)
    assert result.status == 2 and message in result.err


@pytest.mark.parametrize(
    "flags", [("-o", "orders.csv"), *(("-o", "-", "--save-mapping", name) for name in FILES)]
)
def test_no_spreadsheet_is_written_over(cli, flags):
    assert cli("convert", "routings.csv", "--orders", "orders.csv", *flags).status == 2
    assert {name: Path(name).read_text() for name in FILES} == FILES
