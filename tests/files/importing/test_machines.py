import pickle
from decimal import Decimal as D
from pathlib import Path

import pytest

import machsel
from machsel.files.grids import read_sheets
from machsel.files.importing import ImportOptions, interpret
from machsel.model import limits
from machsel.model.validation import validate

BOOKS = Path(__file__).parents[2] / "fixtures" / "order-books"
HEAD = "Machine;Station;Price"
ROUTINGS = [["Job", "Station", "Time [h]"], ["A", "Saw", 5], ["A", "Mill", 5]]


def fleet(result):
    """Each model's price, owned units and available units."""
    assert result.errors == ()
    problem = validate({**result.document, "jobs": []}).problem
    return {m.name: (m.cost, m.owned, m.available) for m in problem.machines}


def book(name, **answers):
    return interpret(read_sheets(BOOKS / name), ImportOptions(answers=answers))


def readings(result):
    (question,) = result.open_questions
    return [reading.key for reading in question.readings], question.assumed


def cheapest(path, catalog, **terms):
    problem = machsel.load(path, catalog=catalog, on_warning=lambda _: None, **terms)
    return machsel.solve(problem, time_limit=5).cost.total


def test_a_table_with_no_prices_is_the_owned_machines():
    result = book("work-centres.csv")
    assert fleet(result) == {"Lathe": (0, 3, 3)}
    assert result.document["machines"][0]["efficiency"] == 80 and not result.assumptions


def test_due_dates_need_one_more_lathe():
    assert cheapest(BOOKS / "due-dates.csv", BOOKS / "lathes.csv") == 30_000
    # At 80%, eight hours of work take ten, on however many lathes.
    problem = machsel.load(
        BOOKS / "due-dates.csv", catalog=BOOKS / "work-centres.csv", on_warning=print
    )
    assert machsel.solve(problem, time_limit=5).status == "infeasible"


def test_a_price_list_with_machines_in_house():
    options = ImportOptions(kind="catalog", sheet="3", answers={"ordered": "start"})
    result = interpret(read_sheets(BOOKS / "pump-orders.xlsx"), options)
    owned = [name for name, (_, count, _) in fleet(result).items() if count]
    assert owned == ["Band saw", "Centre lathe", "Knee mill", "Pillar drill"]
    assert result.document["machines"][0]["vendor"] == "Vendor A"
    assert result.document["machines"][0]["delivery"] == 2 * 40


def test_with_no_limit_two_cheap_machines_beat_a_dear_one(tmp_path):
    (tmp_path / "saws.csv").write_text("Machine,Station,Price\nCheap,Saw,100\nDear,Saw,900\n")
    assert cheapest(BOOKS / "one-step.csv", tmp_path / "saws.csv", deadline=5) == 200


@pytest.mark.parametrize(
    ("cells", "model"),
    [
        *((f"5;{text};1", (5, 1, 999)) for text in ("", "-", "yes", "unbegrenzt", "bez limitu")),
        ("5;2;1", (5, 1, 2)),
        ("5;no;", (5, 0, 0)),
        *((f"{price};;2", (0, 2, 2)) for price in ("", "-", "0")),
        ("0;;", (0, 0, 1)),
    ],
)
def test_only_what_has_a_price_has_no_limit(read, cells, model):
    assert fleet(read(f"{HEAD};Available;Owned|M;Saw;{cells}")) == {"M": model}


def test_a_work_centre_with_no_machines_gets_none_for_nothing(read):
    assert fleet(read("Station;Owned|Saw;0|Mill;2")) == {"Saw": (0, 0, 0), "Mill": (0, 2, 2)}


def test_a_long_price_list_stays_within_the_limit_and_favours_its_best_buys(read):
    rows = [f"M{n};Saw;{100 + n};{2 if n == 900 else 1}" for n in range(3000)]
    result = read("|".join([f"{HEAD};Speed", *rows]))
    units = {name: available for name, (_, _, available) in fleet(result).items()}
    assert sum(units.values()) <= limits.USABLE_UNITS
    assert (units["M0"], units["M900"], units["M1"]) == (999, 999, 7)
    assert "only 7 units" in result.assumptions[0].cause


def test_two_vendors_may_offer_one_model(read):
    result = read(f"{HEAD};Vendor|S1;Saw;5;A|S1;Saw;6;B|S2;Saw;7;B")
    assert list(fleet(result)) == ["S1 (A)", "S1 (B)", "S2"]


def test_work_centres_beside_a_price_list(read_book):
    centres = [["Work centre", "Number of machines"], ["SAW", 3], ["Mill", 2]]
    prices = [[*HEAD.split(";"), "In house"], ["Band saw", "Saw", 9, 0], ["Mill", "Mill", 7, 0]]
    sheets = {"Routings": ROUTINGS, "Centres": centres, "Prices": prices}
    result = read_book(sheets)
    assert fleet(result) == {"SAW": (0, 3, 3), "Band saw": (9, 0, 999), "Mill": (7, 2, 999)}
    assert result.questions == ()
    prices[1][3] = 1
    assert readings(read_book(sheets)) == (["same", "more"], None)
    for answer, count in (("same", 2), ("more", 3)):
        assert fleet(read_book(sheets, answers={"owned-twice": answer}))["SAW"][1] == count


def test_a_station_that_the_work_centres_lack(read_book):
    centres = [["Work centre", "Number of machines"], ["Saw", 3]]
    sheets = {"Routings": ROUTINGS, "Centres": centres}
    assert fleet(read_book(sheets)) == {"Saw": (0, 3, 3), "Mill": (0, 1, 1)}
    centres.append(["Milling", 2])
    assert "Mill" in str(read_book(sheets).errors[0])


def test_two_currencies_in_number_formats_are_a_question():
    name = "two-currencies.xlsx"
    assert readings(book(name)) == (["only-pln", "only-eur", "all-pln", "all-eur"], None)
    only = book(name, currency="only-eur")
    assert (list(fleet(only)), only.document["currency"]) == (["German saw"], "EUR")
    assert "left out" in only.assumptions[0].cause
    assert [price for price, _, _ in fleet(book(name, currency="all-pln")).values()] == [1e5, 6e4]


def test_a_formats_currency_reaches_another_process():
    (sheet,) = pickle.loads(pickle.dumps(read_sheets(BOOKS / "two-currencies.xlsx")))
    assert [(row[2], row[2].label) for row in sheet.rows[1:]] == [(1e5, "zł"), (6e4, "€")]


@pytest.mark.parametrize(
    "text",
    [
        HEAD + ";Owned|A;Saw;5 €;0|B;Saw;6 zł;2",
        HEAD + " [EUR];Owned|A;Saw;5;0|B;Saw;6 zł;2",
        HEAD + ";Owned;Currency|A;Saw;5;0;EUR|B;Saw;6;2;PLN",
    ],
)
def test_an_offer_that_is_left_out_keeps_its_owned_units(read, text):
    assert readings(read(text))[1] is None
    assert fleet(read(text, answers={"currency": "only-eur"})) == {"A": (5, 0, 999), "B": (0, 2, 2)}


def test_a_running_cost_in_another_currency_is_a_question(read):
    result = read(HEAD + " [EUR];Running cost [zł/h]|A;Saw;5;1")
    assert readings(result) == (["all-eur", "all-pln"], None)


def test_a_format_may_give_a_rates_unit(read_book):
    def finish(book):
        book.worksheets()[0].write(1, 3, 1.5, book.add_format({"num_format": '0.00 "€/min"'}))

    rows = [[*HEAD.split(";"), "Running cost"], ["A", "Saw", 5]]
    document = read_book({"S": rows}, finish, time_unit="h").document
    assert (document["currency"], document["machines"][0]["running_cost"]) == ("EUR", D(90))


def test_a_hidden_price_is_a_question():
    assert readings(book("hidden-price.xlsx")) == (["price", "offer-2027"], None)
    for answer, prices in (("price", [100, 200]), ("offer-2027", [900, 300])):
        assert [m[0] for m in fleet(book("hidden-price.xlsx", price=answer)).values()] == prices


@pytest.mark.parametrize(
    ("head", "asked"),
    [
        ("List price;Net price", (["list-price", "net-price"], None)),
        ("Price;Angebot 2027", (["price", "angebot-2027"], "price")),
        ("Owned;Angebot 2027", (["angebot-2027", "none"], None)),
    ],
)
def test_a_second_price_is_a_question(read, head, asked):
    text = f"Machine;Station;{head}|A;Saw;5;6"
    assert readings(read(text)) == asked
    chosen = read(text, columns={"price": 4})
    assert (chosen.questions, fleet(chosen)["A"][0]) == ((), 6)


def test_other_numbers_are_no_second_price(read):
    assert read(HEAD + ";Weight;Service EUR/year|A;Saw;5;6;7").questions == ()


def test_work_centres_may_share_a_description(read):
    result = read("Arbeitsplatz;Bezeichnung;Anzahl Maschinen|D1;Drehen;3|D2;Drehen;2")
    assert fleet(result) == {"Drehen (D1)": (0, 3, 3), "Drehen (D2)": (0, 2, 2)}
    assert read("Station;Machine;Owned|Turn;M1;1|Mill;M1;1").errors
