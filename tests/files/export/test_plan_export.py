"""A plan's tables, as another program reads them."""

import csv
import zipfile
from datetime import datetime
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from machsel.files.export import write_plan
from machsel.files.grids import read_sheets
from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.validation import validate

CALENDAR = {
    "start": "2027-03-01",
    "shifts": [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}],
}


def solved(job="Shaft", **more):
    machine = {"name": "Saw", "station": "Cut", "cost": 30_000, "owned": 1, "available": 2}
    steps = [{"station": "Cut", "time": 8}, {"name": "Trim", "station": "Cut", "time": 2.5}]
    jobs = [{"name": job, "operations": steps}]
    problem = validate({"machines": [machine], "jobs": jobs, "currency": "EUR", **more}).problem
    zero, eight, end, price = map(Decimal, ("0", "8", "10.5", "30000"))
    schedule = Assignment(job, 2, "Saw", 2, eight, end), Assignment(job, 1, "Saw", 1, zero, eight)
    cost = Cost(price, zero, zero, price)
    return problem, Plan("feasible", cost=cost, makespan=end, schedule=schedule)


def tables(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def lines(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_a_workbook_has_real_numbers_and_dates(tmp_path):
    write_plan(*solved(calendar=CALENDAR), tmp_path / "plan.xlsx")
    book = tables(tmp_path / "plan.xlsx")
    assert ["Total cost [EUR]", 30_000] in book["Summary"]
    assert book["Purchases"][1:] == [["Saw", "Cut", 1, 30_000, 30_000]]
    assert [row[:9] for row in book["Schedule"][1:]] == [
        ["Shaft", 1, "", "Cut", "Saw", 1, 0, 8, 8],
        ["Shaft", 2, "Trim", "Cut", "Saw", 2, 8, 10.5, 2.5],
    ]
    assert [row[9:] for row in book["Schedule"][1:]] == [
        [datetime(2027, 3, 1, 6), datetime(2027, 3, 1, 14)],
        [datetime(2027, 3, 2, 6), datetime(2027, 3, 2, 8, 30)],
    ]
    assert book["Load"][1:] == [
        ["Saw", 1, "Cut", "owned", 1, 8, 76.2, 0, 0],
        ["Saw", 2, "Cut", "to buy", 1, 2.5, 23.8, 30_000, 0],
    ]


def test_a_csv_file_holds_one_table(tmp_path):
    path = tmp_path / "plan.CSV"
    write_plan(*solved(), path)
    assert lines(path)[2] == ["Shaft", "2", "Trim", "Cut", "Saw", "2", "8", "10.5", "2.5"]
    write_plan(*solved(calendar=CALENDAR), path)
    assert lines(path)[2][9:] == ["2027-03-02 06:00", "2027-03-02 08:30"]
    write_plan(*solved(), path, "purchases")
    assert lines(path)[1:] == [["Saw", "Cut", "1", "30000", "30000"]]


def test_no_plan_gives_its_reason(tmp_path):
    write_plan(solved()[0], Plan("infeasible", reason="Too slow."), tmp_path / "plan.xlsx")
    assert ["How sure", "Too slow."] in tables(tmp_path / "plan.xlsx")["Summary"]


@pytest.mark.parametrize(
    "name", ["=1+1", "+A", "-20", "@x", "'=1", " =1", "{=1}", '="007"', "a;=1", "<r>a</r>", "007"]
)
def test_names_stay_text_and_come_back(tmp_path, name):
    for file in ("plan.xlsx", "plan.csv"):
        write_plan(*solved(name), tmp_path / file)
    assert tables(tmp_path / "plan.xlsx")["Schedule"][1][0] == name
    assert b"<f" not in zipfile.ZipFile(tmp_path / "plan.xlsx").read("xl/worksheets/sheet3.xml")
    assert lines(tmp_path / "plan.csv")[1][0].lstrip()[0] not in "=+-@"
    assert read_sheets(tmp_path / "plan.csv")[0].cell(1, 0) == name
