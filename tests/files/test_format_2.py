"""The fields of version 2 through versions, saved plans, exports, imports and a change of unit."""

import json
from dataclasses import replace
from decimal import Decimal as D
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.time_unit import convert
from machsel.files import export
from machsel.files.grids import read_sheets, sheets_from_text
from machsel.files.importing import ImportOptions, interpret, merge
from machsel.files.load import load, read_document
from machsel.files.packing import pack, unpack
from machsel.files.plan_file import plan_from_json, plan_to_json
from machsel.files.project import project_bytes, write_project
from machsel.files.saved_plan import restore_plan, store_plan
from machsel.files.workfile import open_file
from machsel.model.faults import InputError
from machsel.model.plan import Plan
from machsel.model.validation import validate

FILE = Path(__file__).parents[1] / "fixtures" / "project-v2-solved.machsel"
BOOK, PROBLEM = read_document(FILE).document, load(FILE)
PLAN = plan_from_json(BOOK["plan"])
MIXED_FILE = FILE.with_name("project-v2-capacity.machsel")
MIXED = read_document(MIXED_FILE).document
PLAIN = {
    "deadline": 9,
    "calendar": BOOK["calendar"],
    "machines": [{"name": "Saw", "station": "Cut", "cost": 5}],
    "jobs": [{"name": "A", "operations": [{"station": "Cut", "time": 2}]}],
}
STEP = ("jobs", 0, "operations", 0)
NEW = {
    ("changeovers",): [{"station": "Cut", "time": 1}],
    ("investment",): {"years": 2},
    ("machines", 0, "vendor"): "V",
    ("jobs", 0, "due"): 0,
    ("jobs", 0, "late_penalty"): {"fixed": 1, "rates": [[0, 2]]},
    ("jobs", 0, "part"): "P",
    (*STEP, "wait"): 1,
    ("efficiency",): 80,
    ("calendar", "patterns"): MIXED["calendar"]["patterns"],
    ("machines", 0, "also"): {"Mill": 1},
    ("machines", 0, "efficiency"): 100,
    ("machines", 0, "delivery"): "2027-03-02",
    ("machines", 0, "shifts"): "Two shifts",
    ("machines", 0, "shift_options"): {"Two shifts": 0},
    ("machines", 0, "outside"): True,
    ("machines", 0, "lead_time"): 1,
    ("machines", 0, "yearly_cost"): 1,
    ("machines", 0, "resale"): 1,
}


def saved(document):
    return json.loads(project_bytes(document))


def test_a_saved_project_of_version_2_opens_with_its_plan():
    restored = restore_plan(PROBLEM, BOOK["plan"])
    assert restored.plan.cost.total == D("1645.606") and restored.plan.lower_bound == 1000


@pytest.mark.parametrize("path", NEW)
def test_only_a_field_in_use_makes_version_2(path):
    assert saved(with_value(PLAIN, path, NEW[path]))["version"] == 2
    assert saved(with_value(PLAIN, path, None)) == saved(PLAIN)
    assert saved(PLAIN)["version"] == 1


@pytest.mark.parametrize("name", ["shop.machsel", "shop.xlsx"])
def test_version_1_keeps_such_keys_as_the_users_own(name, tmp_path):
    old, own = saved(PLAIN), NEW
    for path, value in own.items():
        old = with_value(old, path, value)
    write = export.write_project_workbook if name == "shop.xlsx" else write_project
    write(old, file := tmp_path / name)
    warnings = []
    assert load(file, on_warning=warnings.append) == validate(PLAIN).problem
    assert len(warnings) == len(own)
    assert 'job "A", due: this key is unknown and is ignored' in "".join(map(str, warnings))
    opened = read_document(file).document
    assert saved(opened) == old

    write(with_value(opened, ("jobs", 0, "due"), 7), file)
    moved = read_document(file).document
    assert load(file, on_warning=warnings.append).jobs[0].due == 7
    for (*row, key), value in own.items():
        assert value_at(moved, (*row, f"{key} (version 1)")) == value
    assert saved(with_value(moved, ("jobs", 0, "due"), REMOVE)) == old


def test_a_change_of_unit_takes_all_times_and_fees_along():
    problem = validate(convert(BOOK, "min").document).problem
    lid, _, kit = problem.jobs
    assert (lid.due, kit.due, lid.operations[0].wait) == (180, 720, 45)
    assert [row.time for row in problem.changeovers] == [60, 15, 120]
    assert round(lid.late_penalty(D(30)), 6) == 70 and problem.investment == PROBLEM.investment


def test_the_plans_workbook_adds_up_to_its_present_values(tmp_path):
    export.write_plan(PROBLEM, PLAN, tmp_path / "plan.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "plan.xlsx")

    def column(sheet, title):
        header, *rows = book.get_sheet_by_name(sheet).to_python()
        return [row[header.index(title)] for row in rows]

    summary = dict(book.get_sheet_by_name("Summary").to_python())
    assert column("Orders", "Lateness [h]") == [0.5, 0.5, -2.5]
    assert column("Orders", "Late fee [EUR]") == [70, 0, 0]
    fees = sum(column("Orders", "Late fee, present value [EUR]"))
    share = summary["The late fee for the deadline [EUR]"]
    assert fees + share == pytest.approx(385.281) == summary["Late fee [EUR]"]
    assert column("Load", "Running cost, present value [EUR]") == [260.325, 0]
    assert column("Load", "Changeovers [h]") == [2.5, 0]
    assert column("Schedule", "Changeover before [h]") == [0.5, 2, 0]
    assert column("Schedule", "Step no.") == ["0010", "", ""]
    assert column("Schedule", "Customer") == ["", "", "Acme"]


def test_the_plan_file_lists_the_orders():
    data = plan_to_json(PLAN, PROBLEM)
    assert data["version"] == 1 and plan_from_json(data) == PLAN
    times = {"due": 3, "completion": 3.5, "completion_date": "2027-03-01T09:30:00"}
    assert data["orders"][0] == {"job": "Lid", **times, "lateness": 0.5, "fee": 70}
    assert data["schedule"][0].items() >= {"number": "0010", "changeover": 0.5, "wait": 1}.items()


def test_with_no_plan_it_has_the_least_late_schedule_which_is_checked_on_opening():
    problem = validate(with_value(BOOK, ("jobs", 2, "due"), 9)).problem
    plan = Plan("unknown", least_late=PLAN.schedule)
    (late,) = plan_to_json(plan, problem)["late_orders"]
    assert (late["job"], late["due"], late["lateness"]) == ("Kit", 9, 1.5)
    stored = store_plan(problem, plan)
    assert restore_plan(problem, stored).plan.least_late == PLAN.schedule
    forged = with_value(stored, ("least_late", 0, "job"), "Nobody")
    assert restore_plan(problem, forged).plan.least_late == ()


@pytest.mark.parametrize("spelt", [str, str.upper])
def test_our_routings_and_catalog_come_back(spelt, tmp_path):
    # With a fee of 0 the due date may be missed, and without one it may not.
    document = with_value(BOOK, ("jobs", 2, "late_penalty"), 0)
    export.write_routings_csv(document, tmp_path / "routings.csv")
    header, rows = (tmp_path / "routings.csv").read_text("utf-8").split("\n", 1)
    (tmp_path / "routings.csv").write_text(f"{spelt(header)}\n{rows}", "utf-8")
    export.write_catalog_csv(document, tmp_path / "catalog.csv")
    back = load(tmp_path / "routings.csv", catalog=tmp_path / "catalog.csv", on_warning=print)
    problem = validate(document).problem
    assert back.jobs == tuple(replace(job, due_date=None) for job in problem.jobs)
    assert back.machines == problem.machines


@pytest.mark.parametrize(
    ("text", "of_job", "of_step", "unread"),
    [
        (
            "Part,Due,Customer,Needs,Wait,Family,Station,Time\nA,soon,X,oil,yes,F,Cut,2",
            {"customer": "X"},
            {"family": "F"},
            "Due",
        ),
        (
            "Part,Step number,Due [h],Late fee,Station,Time\nA,10,4,high,Cut,2",
            {"due": 4},
            {"number": "10"},
            "Late fee",
        ),
        (
            "Job,Quantity,Step,Operation,Station,Setup [h],Time per piece [h],Due\n"
            "A,1,1,,Cut,0,2,May",
            {},
            {},
            "Due",
        ),
    ],
)
def test_a_column_of_these_names_is_read_only_if_it_holds_such_values(
    text, of_job, of_step, unread
):
    result = interpret(sheets_from_text(text))
    (plain,) = validate(PLAIN).problem.jobs
    expected = replace(plain, operations=(replace(plain.operations[0], **of_step),), **of_job)
    assert validate(result.document).problem.jobs == (expected,)
    assert any(f'"{unread}"' in fault.place for fault in (*result.assumptions, *result.notes))


def test_they_are_read_when_they_are_named():
    sheets = sheets_from_text("Job,By,Parts,Station,Time\nA,,,Cut,2\nB,8,a,Cut,1")
    result = interpret(sheets, ImportOptions(columns={"due": "By", "after": "Parts"}))
    assert result.document["jobs"][1].items() >= {"due": 8, "after": ["A"]}.items()


def test_an_added_assembly_needs_its_own_parts_and_brings_its_changeovers():
    ours = convert(with_value(BOOK, ("changeovers", 2, "to"), "Blue"), "min").document
    merged = merge(ours, interpret(read_sheets(FILE.with_name("project-v2.xlsx"))), "add")
    problem = validate(merged.document).problem
    assert problem.jobs[2].after == ("Lid", "Box, large")
    assert problem.jobs[5].after == ("Lid (2)", "Box, large (2)")
    rows = [(row.to, row.time) for row in problem.changeovers]
    assert rows == [("Blue", 120), (None, 60), ("Red", 15), ("White", 120)]


def test_changeovers_follow_a_catalogs_stations(tmp_path):
    document = with_value(BOOK, ("jobs",), BOOK["jobs"][:2])
    document["changeovers"] = [*BOOK["changeovers"], {"station": "Fit", "time": 1}]
    write_project(document, file := tmp_path / "shop.machsel")
    (catalog := tmp_path / "catalog.csv").write_text("Machine,Station,Price\nGun,PAINT,9")
    warnings = []
    problem = load(file, catalog=catalog, on_warning=warnings.append)
    assert [row.station for row in problem.changeovers] == ["PAINT"] * 3
    assert any('no machine and no work: "Fit"' in fault.cause for fault in warnings)
    # A slip is not taken for a station that has gone.
    write_project(with_value(document, ("changeovers", 0, "station"), "Pant"), file)
    with pytest.raises(InputError, match="Pant"):
        load(file, catalog=catalog, on_warning=print)


@pytest.mark.parametrize("suffix", [".machsel", ".xlsx"])
def test_a_saved_plan_keeps_its_shifts_and_its_proof(suffix):
    opened = open_file(MIXED_FILE.with_suffix(suffix))
    plan = opened.restored.plan
    assert saved(opened.document) | {"plan": saved(MIXED)["plan"]} == saved(MIXED)
    assert (plan.status, plan.patterns) == ("optimal", {("Lathe", 1): "Two shifts"})
    # Three years at 10% have an annuity of 2.4869, and a discount of 0.7513.
    assert plan.cost.shifts == D("2.4869") * 12 * 450
    assert plan.cost.machines == 30_100 - D("0.7513") * 6000 + D("2.4869") * 3400
    assert unpack(Plan, pack(plan)) == plan


def test_a_least_late_schedule_keeps_its_shifts():
    problem, found = validate(MIXED | {"deadline": 9}).problem, plan_from_json(MIXED["plan"])
    plan = Plan("unknown", least_late=found.schedule, shift_options=found.shift_options)
    back = restore_plan(problem, store_plan(problem, plan)).plan
    assert (back.least_late, back.shift_options) == (found.schedule, found.shift_options)


def test_capacity_has_cells_of_its_own_in_the_workbook(tmp_path):
    document = with_value(MIXED, ("plan",), REMOVE)
    export.write_project_workbook(document, file := tmp_path / "shop.xlsx")
    assert read_document(file).document == document
    sheets = {sheet.name: sheet.rows for sheet in read_sheets(file)}
    assert not any("{" in str(cell) for rows in sheets.values() for row in rows for cell in row)
    assert 'Two shifts: 450; "Nights; weekends": 700.5' in sheets["Machines"][1]
    assert list(sheets["Shifts"][4]) == ["Nights; weekends", "sat, sun", "08:00", "16:00"]


@pytest.mark.parametrize("name", ["project-v1.xlsx", "project-v2.xlsx"])
def test_a_users_own_columns_in_an_earlier_workbook_stay_unread(name):
    sheets = read_sheets(FILE.with_name(name))
    own = {"Machines": ("Supplier", "Resale", "Lead time"), "Shifts": ("Pattern",)}

    def widened(sheet):
        titles = own.get(sheet.name, ())
        header, *rows = sheet.rows
        return replace(sheet, rows=[[*titles, *header], *([*"1" * len(titles), *r] for r in rows)])

    assert export.read_project_workbook(list(map(widened, sheets))) == (
        export.read_project_workbook(sheets)
    )


def test_our_catalog_brings_back_its_machines_and_their_patterns(tmp_path):
    export.write_catalog_csv(MIXED, tmp_path / "catalog.csv")
    bare = with_value(MIXED, ("calendar", "patterns"), REMOVE) | {"machines": []}
    write_project(bare, tmp_path / "jobs.machsel")
    back = load(tmp_path / "jobs.machsel", catalog=tmp_path / "catalog.csv", on_warning=print)
    problem = load(MIXED_FILE)
    assert back.calendar.patterns == problem.calendar.patterns
    assert back.machines == tuple(
        replace(each, efficiency=problem.efficiency_of(each)) for each in problem.machines
    )


def test_our_routings_count_working_time_beside_patterns(tmp_path):
    export.write_routings_csv(MIXED, tmp_path / "routings.csv")
    # Four days of eight hours, as Wednesday is off.
    assert load(tmp_path / "routings.csv", on_warning=print).jobs[1].due == 32
