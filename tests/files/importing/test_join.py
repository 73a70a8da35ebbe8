"""Orders, routings, parts lists and changeovers, joined into jobs."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

import pytest

import machsel
from machsel.files.grids import read_sheets, sheets_from_text
from machsel.files.import_options import TableOptions
from machsel.files.importing import ImportOptions, interpret
from machsel.files.importing.join.documents import stations_of
from machsel.files.importing.join.totals import durations

BOOKS = Path(__file__).parents[2] / "fixtures" / "order-books"
ROUTINGS = "Part,Step,Station,Time per piece [h]|Shaft,10,Lathe,1|Shaft,20,Mill,2|Hub,10,Lathe,4"
PAINT = "Job,Station,Time [h],Family|A,Booth,1,White|B,Booth,1,Black"


def tables(options=None, **texts):
    """Reads a sheet for each keyword, in which `|` ends a row."""
    sheets = [
        replace(sheets_from_text(text.replace("|", "\n"))[0], name=name)
        for name, text in texts.items()
    ]
    return interpret(sheets, ImportOptions(**options or {}))


def sample(name, **options):
    return interpret(read_sheets(BOOKS / name), ImportOptions(**options))


def jobs(result, key="quantity"):
    assert result.errors == ()
    return {job["name"]: job.get(key) for job in result.document["jobs"]}


def work(result):
    assert result.errors == ()
    return [round(length, 4) for length in durations(result.document)]


def asked(result):
    return {question.key: question.assumed for question in result.open_questions}


def said(faults, text):
    return any(text in fault.cause for fault in faults)


def error(result):
    (fault,) = result.errors
    return fault.path, fault.cause


@pytest.mark.parametrize(
    ("name", "counts", "total", "unit"),
    [
        ("pump-orders.xlsx", (14, 45, 5), 41040, "min"),
        ("parts-list.xlsx", (4, 6, 3), 29.75, "h"),
        ("paint-changeovers.xlsx", (4, 4, 1), 240, "min"),
        ("one-part-twice.csv", (3, 3, 2), 1400, "min"),
        ("order-and-part.csv", (3, 6, 3), 26, "min"),
    ],
)
def test_a_sample_has_its_totals(name, counts, total, unit):
    result = sample(name)
    lengths, document = work(result), result.document
    assert (len(document["jobs"]), len(lengths), len(stations_of(document))) == counts
    assert (sum(lengths), document["time_unit"]) == (total, unit)
    assert asked(result).keys() <= {"dates", "time-basis", "ordered"}


def test_an_order_brings_its_customer_part_date_and_the_fee():
    result = sample("pump-orders.xlsx", answers={"dates": "two-shifts"}, late_fee=Decimal(3))
    first = result.document["jobs"][0]
    assert {key: value for key, value in first.items() if key != "operations"} == {
        "name": "SO-2701",
        "quantity": 60,
        "due": "2027-01-15",
        "customer": "Customer A",
        "part": "P-1001",
        "late_penalty": 3,
    }
    calendar = result.document["calendar"]
    assert (calendar["start"], len(calendar["shifts"])) == ("2027-01-04", 2)
    assert said(result.assumptions, "start on 2027-01-04")
    assert sum(machine.get("owned", 0) for machine in result.document["machines"]) == 4
    assert [table.keys for table in result.tables] == [("part",), ("job",), ()]


def test_two_rush_orders_need_a_second_lathe():
    problem = machsel.load(
        BOOKS / "due-dates.csv", catalog=BOOKS / "lathes.csv", on_warning=lambda fault: None
    )
    assert machsel.solve(problem, time_limit=2).cost.total == 30000


def test_white_grey_black_is_the_soonest_order_of_painting():
    problem = machsel.load(BOOKS / "paint-changeovers.xlsx", on_warning=lambda fault: None)
    assert machsel.solve(problem, objective="makespan", time_limit=1).makespan == 260


def test_dates_are_never_dropped_in_silence():
    plain = sample("pump-orders.xlsx")
    assert asked(plain) == {"dates": "ignore", "ordered": "ahead"}
    assert said(plain.assumptions, "working hours")
    assert asked(sample("pump-orders.xlsx", late_fee=Decimal(1))) == {
        "dates": None,
        "ordered": "ahead",
    }
    dropped = sample("one-part-twice.csv", answers={"dates": "ignore"})
    assert set(jobs(dropped, "due").values()) == {None}
    assert said(dropped.assumptions, "dates are left out")


def test_the_users_calendar_settles_the_dates():
    shifts = ({"days": ["mon"], "from": "07:00", "to": "15:00"},)
    result = sample("one-part-twice.csv", shifts=shifts, start="2027-03-01", time_basis="piece")
    assert result.document["calendar"] == {"start": "2027-03-01", "shifts": list(shifts)}
    assert jobs(result, "due") == {
        "Knob": "2027-03-05",
        "Knob (2)": "2027-03-26",
        "Clip": "2027-03-05",
    }
    assert (result.questions, result.assumptions) == ((), ())


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        # The routing begins anew, however the rows are sorted.
        ("A,10,Saw,1,8|A,20,Mill,1,8|A,10,Saw,1,9|A,20,Mill,1,9", {"A": 8, "A (2)": 9}),
        ("A,10,Saw,1,8|A,10,Saw,1,9|A,20,Mill,1,8|A,20,Mill,1,9", {"A": 8, "A (2)": 9}),
        # Each step has a date of its own.
        ("A,10,Saw,1,4|A,20,Mill,1,8", {"A": 8}),
        ("A,10,Saw,1,4|A,20,Mill,1,8|A,10,Saw,1,5|A,20,Mill,1,9", {"A": 8, "A (2)": 9}),
    ],
)
def test_a_part_is_ordered_again_only_where_its_steps_recur(read, rows, expected):
    assert jobs(read(f"Part,Step,Station,Time [h],Due [h]|{rows}"), "due") == expected


def test_in_a_list_of_single_steps_a_repeated_row_is_an_order(read):
    result = read("Part,Qty,Machine,Time [h],Due [h]|A,5,P1,1,8|A,5,P1,1,9|B,2,P2,1,9|B,2,P2,1,9")
    assert work(result) == [5, 5, 2, 2]
    assert len(jobs(result)) == 4


@pytest.mark.parametrize(
    "orders",
    [
        "Order,Part,Qty|SO-1, SHAFT,3|SO-2,hub,5",
        # The key's header is not known, and another column has names too.
        "Order,Ref,Widget,Qty|SO-1,x,Shaft,3|SO-2,Hub,Hub,5",
    ],
)
def test_the_key_is_found_by_its_values(orders):
    result = tables(Orders=orders, Routings=ROUTINGS)
    assert (jobs(result), work(result)) == ({"SO-1": 3, "SO-2": 5}, [3, 6, 20])


def test_order_numbers_are_not_taken_for_parts_that_are_numbered_alike():
    result = tables(
        Orders="Order,Part,Qty|1,2,1|2,1,10", Routings="Part,Station,Time [h]|1,Saw,1|2,Saw,7"
    )
    assert work(result) == [7, 10]


def test_order_numbers_are_not_taken_for_routing_numbers():
    routings = "Routing no,Part,Step,Station,Time per piece [h]|1,Gear,10,Saw,1|2,Hub,10,Saw,5"
    for header in ("Part", "Item"):
        assert work(tables(Orders=f"Order,{header},Qty|1,Hub,2", Routings=routings)) == [10]


def test_an_order_may_have_a_routing_for_each_of_its_parts():
    result = tables(
        Orders="Order,Qty|W1,2",
        Routings="Order,Part,Step,Station,Time per piece [h]|W1,Hub,10,Saw,1|W1,Pin,10,Saw,5",
    )
    assert (asked(result), work(result)) == ({"routings-of-an-order": None}, [2, 10])


def test_a_due_number_with_no_unit_is_an_assumption():
    result = tables(Orders="Order,Part,Qty,Due|1,Hub,2,12", Routings=ROUTINGS)
    assert said(result.assumptions, "taken for working time")


def test_lost_zeros_are_forgiven_unless_that_is_ambiguous():
    orders, routings = "Order,Part,Qty|A,42,2", "Part,Station,Time [h]|0042,Saw,1"
    assert work(tables(Orders=orders, Routings=routings)) == [2]
    assert work(tables(Orders=orders, Routings=f"{routings}|42,Saw,3")) == [6]
    assert error(tables(Orders=orders, Routings=f"{routings}|042,Saw,3")) == (
        ("Orders", 2, 2),
        '"42" could be any of "0042", "042"',
    )


def test_routings_may_go_by_order_and_line():
    result = tables(
        Orders="Order,Line,Part,Qty|SO-1,1,Shaft,2|SO-1,2,Shaft,3|SO-2,1,Hub,1",
        Routings="Order,Line,Step,Station,Time [h]|SO-1,1,10,Saw,1|SO-1,2,10,Saw,5|SO-2,1,10,Saw,7",
    )
    assert (list(jobs(result)), work(result)) == (["SO-1 / 1", "SO-1 / 2", "SO-2"], [2, 15, 7])


def test_a_revision_chooses_the_routing():
    routings = "Part,Revision,Step,Station,Time [h]|Hub,A,10,Saw,1|Hub,B,10,Saw,5"
    head = "Order,Part,Revision,Qty"
    assert work(tables(Orders=f"{head}|1,Hub,B,1|2,Hub,a,1", Routings=routings)) == [5, 1]
    assert error(tables(Orders=f"{head}|1,Hub,C,1", Routings=routings))[1] == (
        '"Hub / C" has no routing'
    )
    unsaid = tables(Orders="Order,Part,Qty|1,Hub,1", Routings=routings)
    assert asked(unsaid) == {"several-routings": None}


def test_an_order_with_no_routing_is_an_error_and_a_routing_with_no_order_a_note():
    result = tables(Orders="Order,Part,Qty|1,Hub,1|2,Gear,1", Routings=ROUTINGS)
    assert error(result) == (("Orders", 3, 2), '"Gear" has no routing')
    result = tables(Orders="Order,Part,Qty|1,Hub,1|2,Gear,0", Routings=ROUTINGS)
    assert said(result.notes, '1 routing is in no order, and is left out: "Shaft"')
    assert said(result.skipped, "no pieces")


def test_a_line_with_no_number_belongs_to_the_order_above():
    result = tables(Orders="Order,Due [min],Part,Qty|SO-1,600,Hub,1|,,Shaft,2", Routings=ROUTINGS)
    assert jobs(result, "due") == {"SO-1 / Hub": 10, "SO-1 / Shaft": 10}


@pytest.mark.parametrize(
    ("orders", "key", "answer"),
    [
        ("Order,Part,Qty|1,Hub,1|1,Hub,1", "repeated-orders", "once"),
        ("Order,Part,Qty,Status|1,Hub,1,Open|2,Hub,1,Cancelled", "closed-orders", "skip"),
    ],
)
def test_orders_that_may_not_count_are_asked_about(orders, key, answer):
    assert asked(tables(Orders=orders, Routings=ROUTINGS)) == {key: None}
    assert work(tables({"answers": {key: answer}}, Orders=orders, Routings=ROUTINGS)) == [4]


@pytest.mark.parametrize(
    ("routings", "expected"),
    [
        ("Part,Station,Time per lot [h]|Hub,Oven,2", [2, 2]),
        ("Part,Station,Time [h],Batch size|Hub,Oven,2,5", [2, 6]),
        ("Part,Station,Cycle time [h],Cavities|Hub,Press,2,4", [2, 6]),
        ("Part,Station,Time [h],Base quantity|Hub,Saw,20,10", [6, 22]),
    ],
)
def test_times_come_out_right_for_each_orders_quantity(routings, expected):
    assert work(tables(Orders="Order,Part,Qty|1,Hub,3|2,Hub,11", Routings=routings)) == expected


def test_a_time_for_a_lot_of_another_size_is_asked_about():
    texts = {
        "Orders": "Order,Part,Qty|1,Hub,30",
        "Routings": "Part,Quantity,Station,Time per lot [h]|Hub,10,Oven,2",
    }
    assert asked(tables(**texts)) == {"lot-size": None}
    assert work(tables({"answers": {"lot-size": "scaled"}}, **texts)) == [6]
    assert work(tables({"answers": {"lot-size": "fixed"}}, **texts)) == [2]


def test_gearboxes_come_after_their_own_parts():
    result = sample("parts-list.xlsx")
    assert jobs(result) == {"SO-1": 10, "SO-2": 5, "SO-1 / Housing": 10, "SO-1 / Shaft": 20}
    assert jobs(result, "after")["SO-1"] == ["SO-1 / Housing", "SO-1 / Shaft"]
    assert said(result.notes, '1 part has no routing, and is taken to be bought: "Bearing 6204"')


def exploded(parts, made=("Top", "Sub", "Pin"), **options):
    routings = "|".join(["Part,Station,Time per piece [h]", *(f"{part},Saw,1" for part in made)])
    return tables(options, Orders="Order,Part,Qty|A,Top,2", Routings=routings, BOM=parts)


@pytest.mark.parametrize(
    "parts",
    [
        "Parent,Component,Qty|Top,Kit,3|Kit,SUB,2|Sub,Pin,5|Sub,Glue,as needed",
        "Parent,Component,Qty|Top,Sub,6|,Nut,1|Sub,Pin,5",
        "Level,Component,Qty|0,Top,1|1,Kit,3|2,Sub,2|3,Pin,5|1,Nut,8",
        "Level,Component,Qty|1,Top,1|1.1,Sub,6|1.1.1,Pin,5",
    ],
)
def test_quantities_multiply_through_every_level(parts):
    result = exploded(parts)
    assert jobs(result) == {"A": 2, "A / Sub": 12, "A / Pin": 60}
    assert jobs(result, "after") == {"A": ["A / Sub"], "A / Sub": ["A / Pin"], "A / Pin": None}


def test_an_assembly_that_an_indented_list_spells_out_twice_counts_once():
    result = exploded("Level,Component,Qty|0,Top,1|1,Sub,1|2,Pin,5|1,Kit,1|2,Sub,1|3,Pin,5")
    assert (jobs(result), asked(result)) == ({"A": 2, "A / Sub": 4, "A / Pin": 20}, {})


def test_a_component_that_is_listed_twice_is_asked_about():
    parts = "Parent,Component,Qty|Top,Pin,1|Top,Pin,3"
    assert asked(exploded(parts)) == {"repeated-components": None}
    for answer, quantity in {"add": 8, "first": 2, "last": 6}.items():
        result = exploded(parts, answers={"repeated-components": answer})
        assert jobs(result)["A / Pin"] == quantity


def test_a_circle_is_an_error_at_the_row_that_closes_it():
    path, cause = error(exploded("Parent,Component,Qty|Top,Sub,1|Sub,Pin,1|Pin,Sub,1"))
    assert (path, cause) == (("BOM", 4), 'the parts list runs in a circle: "Sub" → "Pin" → "Sub"')


def test_a_list_may_be_deeper_than_a_call_stack():
    names = ["Top", *(f"P{n}" for n in range(1500))]
    rows = (f"{above},{below},1" for above, below in pairwise(names))
    assert len(jobs(exploded("|".join(["Parent,Component,Qty", *rows]), names))) == 1501


def test_an_explosion_past_the_limit_is_refused_unbuilt():
    rows = [f"{a}{n},{b}{n + 1},1" for n in range(60) for a in "LR" for b in "LR"]
    made = ["Top", *(f"{side}{n}" for n in range(61) for side in "LR")]
    path, cause = error(exploded("|".join(["Parent,Component,Qty|Top,L0,1", *rows]), made))
    assert (path, "pass the limit" in cause) == (("Orders", 2), True)


def test_a_components_own_work_order_may_supply_its_assembly():
    texts = {
        "Orders": "Order,Part,Qty|W1,Hub,2|W2,Pin,4",
        "Routings": "Order,Part,Step,Station,Time per piece [h]|W1,Hub,10,Saw,1|W2,Pin,10,Saw,5",
        "BOM": "Parent,Component,Qty|Hub,Pin,3",
    }
    result = tables(**texts)
    assert asked(result) == {"component-orders": None}
    assert jobs(result, "after") == {"W1": ["W2"], "W2": None}
    extra = tables({"answers": {"component-orders": "extra"}}, **texts)
    assert jobs(extra) == {"W1": 2, "W2": 4, "W1 / Pin": 6}


def test_with_no_orders_the_top_assemblies_are_made():
    result = tables(Routings=ROUTINGS, BOM="Parent,Component,Qty|Hub,Shaft,3")
    assert jobs(result) == {"Hub": None, "Hub / Shaft": 3}


def changes(result):
    assert result.errors == ()
    return {
        (row["station"], row.get("from"), row.get("to")): row["time"]
        for row in result.document.get("changeovers", ())
    }


@pytest.mark.parametrize(
    "table",
    [
        "Station,From,To,Time [min]|booth,white,Black,30|Booth,Black,White,90",
        "From,To,Time|White,Black,30 min|Black,White,1.5 h",
        "Changeover [min],White,Black|White,-,30|Black,90,-",
        "Times in minutes|To \\ from,White,Black|White,,90|Black,30,",
    ],
)
def test_changeovers_read_alike_in_every_layout(table):
    result = tables(Jobs=PAINT, Changeovers=table)
    assert changes(result) == {("Booth", "White", "Black"): 0.5, ("Booth", "Black", "White"): 1.5}
    assert (result.questions, result.assumptions) == ((), ())


def test_a_familys_name_gives_no_unit():
    result = tables(
        Jobs="Job,Station,Time [h],Family|A,Press,1,Size M|B,Press,1,Size S",
        Changeovers="From / to,Size M,Size S|Size M,,2|Size S,3,",
    )
    assert list(changes(result).values()) == [2, 3]
    assert said(result.assumptions, "no time unit is stated")


def test_a_matrix_that_fits_two_stations_is_asked_about():
    texts = {
        "Jobs": f"{PAINT}|B,Oven,1,Black",
        "Changeovers": "[h],White,Black|White,0,1|Black,2,0",
    }
    assert asked(tables(**texts)) == {"changeover-station": None}
    chosen = tables({"answers": {"changeover-station": "at-oven"}}, **texts)
    assert {station for station, _, _ in changes(chosen)} == {"Oven"}
    titled = tables(Jobs=texts["Jobs"], Changeovers=f"At the booth|{texts['Changeovers']}")
    assert ({station for station, _, _ in changes(titled)}, asked(titled)) == ({"Booth"}, {})


def test_half_a_matrix_may_stand_for_both_ways():
    texts = {"Jobs": PAINT, "Changeovers": "[h],White,Black|White,0,1|Black,,0"}
    assert asked(tables(**texts)) == {"half-matrix": None}
    both = tables({"answers": {"half-matrix": "both"}}, **texts)
    assert changes(both)["Booth", "Black", "White"] == 1


def test_families_may_be_the_orders_or_the_parts_themselves():
    head = "Station,From,To,Time [h]"
    orders = "Order,Part,Qty,Family|1,Hub,1,Red|2,Shaft,1,Blue"
    result = tables(Orders=orders, Routings=ROUTINGS, Changeovers=f"{head}|Lathe,Red,Blue,1")
    assert [ops[0]["family"] for ops in jobs(result, "operations").values()] == ["Red", "Blue"]
    result = tables(Routings=ROUTINGS, Changeovers=f"{head}|Lathe,Hub,Shaft,1")
    assert [ops[0]["family"] for ops in jobs(result, "operations").values()] == ["Shaft", "Hub"]


def test_changeovers_that_fit_nothing_are_an_assumption():
    kinds = {"tables": {"Other": TableOptions("changeovers")}}
    result = tables(kinds, Jobs=PAINT, Other="Station,From,To,Time [h]|Booth,Red,Blue,1")
    assert (changes(result), said(result.assumptions, "left out")) == ({}, True)
