"""The rows of a routing: machine lists, waits, outside steps, ties, repeats and totals."""

from decimal import Decimal as D
from pathlib import Path

import pytest

import machsel
from machsel.files.grids import read_sheets
from machsel.files.importing import ImportOptions, interpret
from machsel.model.versions import needed_version

BOOKS = Path(__file__).parents[2] / "fixtures" / "order-books"
HEAD = "Job;Station;Time [h]|"
STEPS = "Job;Step;Station;Time [h]|"
NAMED = "Job;Step;Operation;Station;Time [h]|"


def book(name, **answers):
    return interpret(read_sheets(BOOKS / f"{name}.csv"), ImportOptions(answers=answers))


def operations(result):
    assert result.errors == ()
    return [operation for job in result.document["jobs"] for operation in job["operations"]]


def machines(result):
    return [list(operation.get("times", ())) for operation in operations(result)]


def asked(result):
    return {question.key: question.assumed for question in result.questions}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("name", "finish"), [("machine-lists", 20), ("wait-and-move", 28), ("outside-step", 44)]
)
def test_the_soonest_finish(name, finish):
    problem = machsel.load(BOOKS / f"{name}.csv")
    assert machsel.solve(problem, objective="makespan", iterations=2000).makespan == finish


def test_lists_give_three_machines_and_no_question():
    result = book("machine-lists")
    assert [machine["name"] for machine in result.document["machines"]] == ["1", "2", "3"]
    assert machines(result)[:3] == [["1", "2"], ["1", "2", "3"], ["1"]]
    assert asked(result) == {}


@pytest.mark.parametrize(
    ("header", "cell", "names"),
    [
        ("Machine", "M1, M2", ["M1", "M2"]),
        ("Machine", "M1/M2", ["M1", "M2"]),
        ("Machine", "['M1', 'M2']", ["M1", "M2"]),
        ("Machine", "Press 1 or Press 12", ["Press 1", "Press 12"]),
        ("Work center", "WC1,WC2", ["WC1", "WC2"]),
        ("Machines", "Haas, Mazak,", ["Haas", "Mazak"]),
        ("Machine", "M1 M2", ["M1", "M2"]),
        ("Machines", "VMC 1, 2, 5", ["VMC 1", "VMC 2", "VMC 5"]),
        ("Machines", "1,200", ["1", "200"]),
    ],
)
def test_lists_as_people_write_them(read, header, cell, names):
    result = read(f"Job;{header};Time [h]|A;{cell};1,5")
    assert operations(result)[0]["times"] == dict.fromkeys(names, D("1.5"))


@pytest.mark.parametrize("name", ["Lathe, small", "Turn/Mill"])
def test_a_name_with_a_comma_or_a_slash_stays_one(read, routes, name):
    assert routes(read(f"Job;Machine;Time [h]|A;{name};1")) == f"A: {name} 1"


def test_a_doubtful_list_is_asked_about(read):
    text = "Job;Station;Machine;Time [h]|A;Mill;Haas, Mazak;1"
    assert asked(read(text)) == {"machine-lists": "names"}
    assert machines(read(text)) == [["Haas, Mazak"]]
    assert machines(read(text, answers={"machine-lists": "lists"})) == [["Haas", "Mazak"]]


def test_a_list_that_a_spreadsheet_made_a_decimal_and_any_machine(read_book):
    rows = [["A", "1,2,3", 1], ["B", 2.3, 1], ["C", 1.1, 1], ["D", 3, 1], ["E", "any", 1]]
    result = read_book({"R": [["Job", "Machines", "Time [h]"], *rows]})
    assert machines(result)[1:] == [["2", "3"], ["1", "10"], ["3"], ["1", "2", "3", "10"]]


def test_a_column_of_alternatives(read, routes):
    text = "Job;Work center;Time [h];Alternate machines|A;VF2;6;vf4, VF6|A;Saw;1;-|B;VF4;2;"
    assert asked(read(text)) == {"alternatives": "unused"}
    assert routes(read(text)) == "A: VF2 6, Saw 1; B: VF4 2"
    used = read(text, answers={"alternatives": "used"})
    assert machines(used) == [["VF2", "vf4", "VF6"], [], ["vf4"]]
    assert len(used.document["machines"]) == 4


def test_eligible_machines_beside_the_planned_one_are_not_dropped_in_silence(read):
    text = "job;machine_id;hours;eligible_machines|A;M1;1;M1,M2|B;M2;1;M2"
    assert asked(read(text)) == {"alternatives": "unused"}
    assert machines(read(text, answers={"alternatives": "used"})) == [["M1", "M2"], ["M2"]]


def test_bars_between_machines_do_not_part_the_cells(tmp_path):
    path = tmp_path / "steps.csv"
    path.write_text("job,eligible_machines,hours\nA,M1|M2|M3|M4,1\nB,M2|M3|M4|M5,2\n")
    assert len(interpret(read_sheets(path)).document["machines"]) == 5


def test_a_range_of_machines_that_other_cells_list(read):
    result = read("Job;Machines;Time [h]|A;M1-M3, M7;1|B;M1, M3;1|C;M1, X-2-5;1")
    assert machines(result) == [["M1", "M2", "M3", "M7"], ["M1", "M3"], ["M1", "X-2-5"]]


def test_a_time_for_each_listed_machine_does_not_pass_silently_for_a_decimal(read):
    text = "Job;Machines;Time [h]|A;M1,M2;5,7|B;M1;4"
    assert "a time for each machine" in "".join(map(str, read(text).assumptions))
    assert read(text + ",5").assumptions == ()


def test_a_time_of_0_may_bar_a_machine(read):
    text = "Job;Step;Machine;Time [h]|A;1;M1;0|A;1;M2;5|A;2;M1;0"
    assert asked(read(text)) == {"zero-times": "instant"}
    barred = operations(read(text, answers={"zero-times": "bars"}))
    assert [each["times"] for each in barred] == [{"M1": None, "M2": 5}, {"M1": 0}]


def test_steps_coded_with_their_job_sort_by_number(read, routes):
    assert routes(read(STEPS + "A;J1-O10;Mill;2|A;J1-O9;Saw;1")) == "A: Saw 1, Mill 2"


def test_a_wait_and_a_move_are_added_up_and_are_not_per_piece(read):
    result = read(
        "Job;Qty;Station;Time per piece [h];Wait time [h];Move time [min];Family"
        "|A;10;Booth;1;2;30;Red|A;10;Bench;1;;15;|A;10;Pack;1;0;-;"
    )
    assert [each.get("wait") for each in operations(result)] == [D("2.5"), D("0.25"), None]
    assert [each.get("family") for each in operations(result)] == ["Red", None, None]


def test_outside_steps_go_to_suppliers_that_take_no_work_of_the_shops_own(read):
    result = read(
        "Job;Qty;Station;Setup [h];Time per piece [h];Wait time [h];Outside"
        "|A;4;Laser;1;2;;yes|A;4;Mill;0;1;1;no|A;4;Mill;0;3;2;x|A;4;;;;20;Zinc Ltd"
    )
    steps = [(each["station"], each["time"], each.get("wait")) for each in operations(result)]
    assert steps == [
        ("Laser", 2, None),
        ("Mill", 1, 1),
        ("Mill (outside)", 3, 2),
        ("Zinc Ltd", 0, 20),
    ]
    outside = {each["name"]: each.get("outside", False) for each in result.document["machines"]}
    assert outside == {"Laser": True, "Mill (outside)": True, "Zinc Ltd": True, "Mill": False}
    assert '"Laser", "Mill (outside)", "Zinc Ltd"' in "".join(map(str, result.assumptions))


def test_step_numbers_are_kept_where_the_project_is_of_version_2_anyway(read):
    plain = read(STEPS + "A;0020;Mill;2|A;0010;Saw;1")
    assert needed_version(plain.document) == 1
    newer = read("Job;Step;Station;Time [h];Wait time [h]|A;0020;Mill;2;|A;0010;Saw;1;4")
    assert [each["number"] for each in operations(newer)] == ["0010", "0020"]
    chosen = read(STEPS + "A;0020;Mill;2", columns={"number": 2})
    assert operations(chosen)[0]["number"] == "0020"


def test_steps_that_share_a_number_keep_the_order_of_their_rows(routes):
    result = book("tied-steps")
    assert routes(result) == "WO-1: Saw 10, Booth 30, Welder 30, Bench 10"
    assert "share a number" in "".join(map(str, result.notes))
    assert asked(result) == {}


@pytest.mark.parametrize(
    "text",
    [
        NAMED + "A;10;Turn;Old;3|A;10;Turn;New;2|B;10;Face;New;1|B;20;Cut;Saw;1",
        STEPS + "A;10;L1;3|A;10;L2;2|B;10;L2;1|B;20;Saw;1",
    ],
)
def test_one_step_at_two_stations_may_be_done_at_either(read, text):
    assert asked(read(text)) == {"tied-stations": None}
    assert len(operations(read(text, answers={"tied-stations": "both"}))) == 4
    turn, face, cut = operations(read(text, answers={"tied-stations": "either"}))
    assert list(turn["times"].values()) == [3, 2]
    assert (face["station"], list(face["times"])) == (turn["station"], list(turn["times"])[1:])
    assert (cut["station"], cut["time"]) == ("Saw", 1)


def test_two_operations_of_one_number_are_not_silently_alternatives(read):
    text = "Job;Step;Operation;Machine;Time [h]|A;1;Paint;Booth;3|A;1;Weld;Robot;2"
    assert asked(read(text)) == {"named-machines": "either"}
    assert machines(read(text, answers={"named-machines": "both"})) == [["Booth"], ["Robot"]]


def test_an_operation_listed_for_each_component(routes):
    assert asked(book("row-per-component")) == {"row-per-entry": None}
    once = book("row-per-component", **{"row-per-entry": "once"})
    assert routes(once) == "901: Cutter 6; 902: Packer 2"
    assert [fault.path[1] for fault in once.skipped] == [3, 4]
    assert len(operations(book("row-per-component", **{"row-per-entry": "each"}))) == 4


@pytest.mark.parametrize(
    ("text", "key", "assumed", "once"),
    [
        (HEAD + "A;Saw;1|A;Saw;1|A;Mill;2", "repeated-rows", "each", "A: Saw 1, Mill 2"),
        (HEAD + "A;Saw;1|A;Mill;2|A;Saw;1|A;Mill;2", "repeated-rows", "each", "A: Saw 1, Mill 2"),
        (STEPS + "A;1;Saw;1|A;2;Mill;2|A;1;Saw;1", "repeated-rows", None, "A: Saw 1, Mill 2"),
        (STEPS + "A;1;Saw;1|A;1;Saw;3", "same-step", None, "A: Saw 1"),
        (STEPS + "A;1;Saw;1|A;2;Mill;2|A;1;Laser;3", "same-step", None, "A: Saw 1, Mill 2"),
    ],
)
def test_a_step_given_again_is_asked_about(read, routes, text, key, assumed, once):
    assert asked(read(text)) == {key: assumed}
    assert routes(read(text, answers={key: "once"})) == once
    assert len(operations(read(text, answers={key: "each"}))) == text.count("|")


def test_a_job_that_comes_back_to_a_station_is_no_doubt(read):
    assert asked(read(HEAD + "A;Wash;1|A;Mill;2|A;Wash;1|B;Wash;1")) == {}


def test_a_total_with_sums_in_every_column():
    result = book("total-row")
    assert result.summary[-1] == "Jobs: 1; operations: 2; stations: 2; total work: 13 h 15 min."
    assert [fault.path[1] for fault in result.skipped] == [4]


@pytest.mark.parametrize(
    ("rows", "jobs"),
    [
        ("A;10;1;2|A;20;4;3|Total;30;5;5", "A: 1 2, 4 3"),
        ("A;10;Saw;2|A;20;Mill;3|;30;;5", "A: Saw 2, Mill 3"),
        ("A;10;Saw;2|Subtotal;10;;2|B;10;Saw;3|Subtotal;10;;3", "A: Saw 2; B: Saw 3"),
        ("A;1;1;1|;2;2;2|;3;3;3", "A: 1 1, 2 2, 3 3"),
        ("A;10;Saw;2|A;20;Mill;3|Total;30;Saw;5", "A: Saw 2, Mill 3; Total: Saw 5"),
    ],
)
def test_sums_are_told_from_steps(read, routes, rows, jobs):
    assert routes(read(STEPS + rows)) == jobs
