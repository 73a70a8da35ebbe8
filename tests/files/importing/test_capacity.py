"""Efficiency, shifts, leases, deliveries and suppliers, from sheets as shops keep them."""

from decimal import Decimal as D

import pytest

from machsel.files.importing import merge
from machsel.files.load import load
from machsel.files.project import write_project
from machsel.model.validation import validate

WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
DAYS = {"days": WEEKDAYS, "from": "07:00", "to": "15:00"}
CALENDAR = {"shifts": (DAYS,), "start": "2027-03-01"}
SHOP = {
    "deadline": 80,
    "calendar": {
        "start": "2027-03-01",
        "shifts": [DAYS],
        "patterns": {"Long": [DAYS | {"to": "19:00"}]},
    },
    "machines": [
        {"name": "Lathe", "station": "Turn", "cost": 90, "shift_options": {"Long": 40}},
        {"name": "Zinc Ltd", "station": "Plate", "cost": 0, "outside": True, "running_cost": 7},
    ],
    "jobs": [{"name": "A", "operations": [{"station": "Turn", "time": 2}]}],
}
ROUTINGS = "Job;Station;Time [h];Outside|B;Turn;1;|B;Plate;4;yes|B;Harden;3;yes"


def machines(result):
    assert result.errors == ()
    return {each["name"]: each for each in result.document["machines"]}


def told(result):
    return " ".join(map(str, result.assumptions))


@pytest.fixture
def offer(read):
    return lambda header, cell, **options: read(
        f"Machine;Station;Price;{header}|M;Turn;50000;{cell}", **options
    )


@pytest.mark.parametrize(
    ("header", "cell", "key", "value"),
    [
        ("OEE", "0,8", "efficiency", 80),
        ("OEE [%]", "80", "efficiency", 80),
        ("Efektywność", "82,5 %", "efficiency", D("82.5")),
        ("Nutzungsgrad", "1.05", "efficiency", 105),
        ("Maintenance per year", "1200", "yearly_cost", 1200),
        ("Wartung", "100 EUR/Monat", "yearly_cost", 1200),
        ("Serwis roczny", "3%", "yearly_cost", 1500),
        ("Residual value", "9000", "resale", 9000),
        ("Restwert [%]", "20", "resale", 10000),
        ("Lead time (weeks)", "2", "delivery", "2027-03-15"),
        ("Lieferzeit", "3-4 Wochen", "delivery", "2027-03-29"),
        ("Czas dostawy", "10 dni roboczych", "delivery", "2027-03-15"),
        ("Termin dostawy", "10 dni", "delivery", "2027-03-11"),
        ("Delivery date", "25.03.2027", "delivery", "2027-03-25"),
        ("Delivery [h]", "12.5", "delivery", D("12.5")),
        ("Delivery", "in stock", "delivery", None),
        ("Also serves", "Mill, Drill", "also", {"Mill": 1, "Drill": 1}),
        ("Also serves", "Mill: 0,8", "also", {"Mill": D("0.8")}),
        ("Shifts", "1", "shifts", ""),
        ("Supplier", "Acme", "vendor", "Acme"),
        ("Supplier", "yes", "outside", True),
        ("Typ", "Kooperacja", "outside", True),
        ("Last maintenance", "2026", "yearly_cost", None),
        ("Maintenance [h/month]", "4", "yearly_cost", None),
    ],
)
def test_a_column_is_read(offer, header, cell, key, value):
    assert (
        machines(offer(header, cell, answers={"ordered": "start"}, **CALENDAR))["M"].get(key)
        == value
    )


@pytest.mark.parametrize(
    ("header", "cell", "days", "hours"),
    [
        ("Shifts per day", "2", WEEKDAYS, ("07:00", "23:00")),
        ("Schichtmodell", "3-Schicht", WEEKDAYS, ("07:00", "07:00")),
        ("System zmian", "dwuzmianowy", WEEKDAYS, ("07:00", "23:00")),
        ("Hours per day", "10,5", WEEKDAYS, ("07:00", "17:30")),
        ("Stunden/Tag", "12", WEEKDAYS, ("07:00", "19:00")),
        ("Shift pattern", "sat-sun 6-18", ["sat", "sun"], ("06:00", "18:00")),
    ],
)
def test_a_work_centre_has_its_own_hours(read, header, cell, days, hours):
    text = f"Work centre;Number of machines;{header}|Turn;2;{cell}"
    result = read(text, **CALENDAR)
    problem = validate(result.document).problem
    (shift,) = problem.calendar.patterns[problem.machines[0].shifts]
    row = {"days": days, "from": hours[0], "to": hours[1]}
    expected = validate(SHOP | {"calendar": SHOP["calendar"] | {"shifts": [row]}}).problem
    assert (shift,) == expected.calendar.shifts
    without = read(text)
    assert "shifts" not in machines(without)["Turn"] and "--calendar" in told(without)


@pytest.mark.parametrize(
    ("header", "cell", "key"),
    [
        ("Lead time", "on request", "delivery"),
        ("Lead time", "6", "delivery"),
        ("Delivery", "KW 12", "delivery"),
        ("Shifts", "4", "shifts"),
        ("Shifts", "A/B", "shifts"),
        ("OEE", "0", "efficiency"),
        ("Upkeep", "500", "yearly_cost"),
    ],
)
def test_what_is_not_clear_is_left_out_and_named(offer, header, cell, key):
    result = offer(header, cell, **CALENDAR)
    assert key not in machines(result)["M"] and f'column D ("{header}")' in told(result)


def test_a_resale_above_the_price_is_refused_at_its_cell(offer):
    (fault,) = offer("Resale", "60000").errors
    assert fault.path[1:] == (2, 4)


def test_with_no_calendar_a_week_of_delivery_is_forty_hours(offer):
    result = offer("Lead time (weeks)", "3", answers={"ordered": "start"})
    assert machines(result)["M"]["delivery"] == 120 and "40" in told(result)
    ahead = offer("Lead time (weeks)", "3")
    assert "delivery" not in machines(ahead)["M"] and "ordered=start" in told(ahead)


def test_a_model_with_a_price_and_a_lease_is_two_offers(read, read_book):
    book = {
        "Routings": [["Job", "Station", "Machine", "Time [h]"], ["A", "Turn", "M", 2]],
        "Offers": [
            ["Machine", "Station", "Price", "Lease per month", "Owned"],
            ["M", "Turn", 50000, 1000, 1],
            ["N", "Turn", None, 700, 0],
        ],
    }
    result = read_book(book)
    found = [
        (name, each["cost"], each.get("yearly_cost"), each.get("owned", 0), each["available"])
        for name, each in machines(result).items()
    ]
    assert found == [
        ("M", 50000, None, 1, 999),
        ("M (lease)", 0, 12000, 0, 999),
        ("N", 0, 8400, 0, 999),
    ]
    assert result.document["jobs"][0]["operations"][0]["times"] == {"M": 2, "M (lease)": 2}
    both = machines(read_book(book, answers={"lease": "both"}))["M"]
    assert (both["cost"], both["yearly_cost"]) == (50000, 12000)
    (question,) = read("Maszyna;Stanowisko;Rata leasingu|M;Turn;900").questions
    assert (question.key, question.assumed) == ("period:lease", None)


def test_a_machine_lists_stations_unless_that_is_one_stations_name(read_book):
    steps = [["A", station, 1] for station in ("Turn", "Mill", "Drill/Tap", "Drill")]
    offers = [["TM", "turn + MILL", 9, 2], ["DT", "Drill/Tap", 5, 1], ["D", "Drill", 1, 1]]
    found = machines(
        read_book(
            {
                "Routings": [["Job", "Station", "Time [h]"], *steps],
                "Offers": [["Machine", "Station", "Price", "Speed"], *offers],
            }
        )
    )
    assert (found["TM"]["station"], found["TM"]["also"]) == ("Turn", {"Mill": 2})
    assert found["DT"]["station"] == "Drill/Tap"


def test_a_sheet_of_suppliers_serves_the_outside_steps(read_book):
    result = read_book(
        {
            "Routings": [row.split(";") for row in ROUTINGS.split("|")],
            "Offers": [["Supplier", "Model", "Station", "Price"], ["Acme", "Lathe", "Turn", 90]],
            "Kooperanci": [
                ["Kooperant", "Operacja", "Czas realizacji [dni]", "Stawka [PLN/h]"],
                ["Cynk", "Plate", 3, 120],
            ],
        }
    )
    found = machines(result)
    assert [*found] == ["Lathe", "Cynk", "Harden"] and found["Lathe"]["vendor"] == "Acme"
    terms = {"station": "Plate", "outside": True, "lead_time": 24, "running_cost": 120}
    assert found["Cynk"].items() >= terms.items()


@pytest.mark.parametrize("mode", ["replace", "add"])
def test_a_new_price_list_keeps_what_the_user_added(read, mode):
    prices = read("Machine;Station;Price;Shifts|Lathe;Turn;95;1|Big;Turn;200;3", **CALENDAR)
    problem = validate(merge(SHOP, prices, mode).document).problem
    lathe, big, zinc = map(problem.machine_by_name.get, ("Lathe", "Big", "Zinc Ltd"))
    assert (lathe.cost, lathe.shift_options) == (95, {"Long": 40})
    assert [*problem.calendar.patterns] == ["Long", big.shifts] and zinc.running_cost(D(1)) == 7


@pytest.mark.parametrize("with_catalog", [False, True])
def test_next_weeks_routings_keep_the_projects_supplier(read_book, with_catalog):
    book = {"Routings": [row.split(";") for row in ROUTINGS.split("|")]}
    if with_catalog:
        book["Offers"] = [["Machine", "Station", "Price"], ["Lathe", "Turn", 95]]
    problem = validate(merge(SHOP, read_book(book), "replace").document).problem
    served = {at: [(m.name, m.outside) for m in each] for at, each in problem.stations.items()}
    assert served == {
        "Turn": [("Lathe", False)],
        "Plate": [("Zinc Ltd", True)],
        "Harden": [("Harden", True)],
    }
    assert problem.machine_by_name["Lathe"].shift_options == {"Long": 40}


def test_a_catalog_file_brings_its_patterns_and_charges(tmp_path):
    (routings := tmp_path / "routings.csv").write_text(ROUTINGS.replace("|", "\n"))
    write_project(SHOP, catalog := tmp_path / "shop.machsel")
    problem = load(routings, catalog=catalog, on_warning=print)
    assert [each.name for each in problem.machines] == ["Lathe", "Zinc Ltd", "Harden"]
    assert [*problem.calendar.patterns] == ["Long"]


def test_the_shops_own_machines_have_no_lease_or_delivery_to_weigh(read):
    result = read("Machine;Station;Number of machines;Monthly lease;Lead time|M;Turn;2;900;3")
    assert machines(result) == {"M": {"name": "M", "station": "Turn", "cost": 0, "owned": 2}}


def test_a_lease_that_a_mapping_chose_as_the_price_stays_the_price(offer):
    (machine,) = machines(offer("Lease", "900", answers={"price": "lease"})).values()
    assert machine["cost"] == 900 and "yearly_cost" not in machine


def test_a_supplier_charges_by_the_hour_and_never_by_the_piece(read):
    found = machines(read("Supplier;Process;Lead time (days);Charge [EUR/h]|Zinc;Plate;5;30"))
    assert found["Zinc"].items() >= {"outside": True, "lead_time": 40, "running_cost": 30}.items()
    (fault,) = read("Subcontractor;Station;Price per piece|Zinc;Plate;3").errors
    assert fault.path[1:] == (2, 3)
