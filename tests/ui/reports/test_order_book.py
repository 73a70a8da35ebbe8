"""The report on an order book whose plan is made by hand."""

import json
from decimal import Decimal

import pytest
from pypdf import PdfReader

from machsel.analysis.risk.assessment import assess
from machsel.analysis.risk.variation import Variation
from machsel.files.saved_plan import restore_plan
from machsel.model.validation import validate
from machsel.solver.settings import Settings
from machsel.text import Language, use_language
from machsel.ui.cli import main
from machsel.ui.reports.content import Content
from machsel.ui.reports.options import Options
from machsel.ui.reports.paper.page import BLACK, MID, Box, Line
from machsel.ui.reports.report import lay_out


def paint(family, **fields):
    return [{"name": "Paint", "station": "Painting", "time": 2, "family": family, **fields}]


# Four hours a day, from Monday 1 March. Two years of ten order books weigh 20.
PROJECT = {
    "currency": "EUR",
    "calendar": {
        "start": "2027-03-01",
        "shifts": [{"days": ["mon", "tue", "wed", "thu"], "from": "08:00", "to": "12:00"}],
    },
    "investment": {"years": 2, "repeats": 10},
    "changeovers": [{"station": "Painting", "from": "Red", "to": "White", "time": 1.5}],
    "machines": [{"name": "Booth", "station": "Painting", "cost": 900}],
    "jobs": [
        {"name": "Lid", "due": "2027-03-03", "operations": paint("Red")},
        {"name": "Body", "operations": paint("Red", wait=1)},
        {"name": "Pump", "customer": "Mill & Co.", "part": "P-7", "after": ["Lid", "Body"]}
        | {"due": "2027-03-02T10:00", "late_penalty": 12.5}
        | {"operations": paint("White", number="0020", wait=0.75)},
    ],
}
ROWS = [
    {"job": job, "step": 1, "machine": "Booth", "unit": 1, "start": start, "end": start + 2}
    for job, start in (("Lid", Decimal(0)), ("Body", Decimal(2)), ("Pump", Decimal("5.5")))
]


@pytest.fixture(autouse=True)
def english(qapp):
    use_language(Language())


def pages(section, project=PROJECT, **plan):
    problem = validate(project).problem
    content = Content("Shop", problem, restore_plan(problem, {"schedule": ROWS} | plan).plan)
    return lay_out(content, Options(sections=frozenset([section])))


def words(section, project=PROJECT, **plan):
    texts = (text.text for page in pages(section, project, **plan) for text in page.texts)
    return " ".join(texts).replace("\xa0", " ")


def test_page_one_has_the_orders_and_names_present_values():
    page = words("summary")
    # The pump is complete at 8.25 h against 6 h: 2.25 h × 12.5 × 20.
    assert "1 of 2 Orders on time" in page and "worst lateness is 2 h 15 min" in page
    assert "per order book 28.13 EUR 562.50 EUR Total present value 1,462.50 EUR" in page
    assert "are present values" in page and "Changeovers take another 1 h 30 min." in page


def test_the_orders_come_latest_first_with_the_fee_of_one_book():
    assert (
        "Pump Mill & Co. P-7 Tue 2 Mar 10:00 Wed 3 Mar 08:15 2 h 15 min late 28.13 EUR "
        "Lid Wed 3 Mar Mon 1 Mar 10:00 2 working days 2 h spare"
    ) in words("orders")
    assert "Body" not in words("orders")


def test_the_soonest_finish_pays_no_fee():
    assert "EUR" not in words("orders", objective="makespan")


def test_a_date_of_another_year_shows_its_year():
    overdue = PROJECT["jobs"][0] | {"due": "2026-03-03", "late_penalty": 1}
    assert "Lid Tue 3 Mar 2026" in words(
        "orders", PROJECT | {"jobs": [overdue, *PROJECT["jobs"][1:]]}
    )


def test_a_work_list_has_the_changeover_before_its_operation():
    page = words("worklists")
    assert page.count("Changeover to") == 1
    assert (
        "Changeover to White Tue 2 Mar 08:00 Tue 2 Mar 09:30 1 h 30 min ☐ Pump 0020 Paint (White)"
        in page
    )


def test_a_route_card_names_its_order_its_parts_and_its_wait():
    _, _, body, pump = words("routes").split("Route card:")
    assert "Goes into: Pump." in body and "Due:" not in body
    assert "Customer: Mill & Co. Part: P-7. Needs: Lid; Body." in pump
    assert "Due: Tue 2 Mar 2027 10:00. Finished: Wed 3 Mar 2027 08:15. Late by 2 h 15 min." in pump
    assert "0020 Paint (White) Booth" in pump
    assert "Wait Tue 2 Mar 11:30 Wed 3 Mar 08:15 45 min" in pump


def test_the_gantt_marks_the_date_the_late_work_and_the_changeover():
    (page,) = pages("gantt")
    boxes = [shape for shape in page.shapes if isinstance(shape, Box)]
    zero, hour = boxes[0].x, boxes[0].width / 2
    spans = {b.fill: ((b.x - zero) / hour, (b.x + b.width - zero) / hour) for b in boxes}
    assert spans[MID] == pytest.approx((4, 5.5)) and spans[BLACK] == pytest.approx((6, 7.5))
    waits = [s for s in page.shapes if isinstance(s, Line) and s.dashed and s.y1 == s.y2]
    assert [(x - zero) / hour for s in waits for x in (s.x1, s.x2)] == pytest.approx(
        [4, 5, 7.5, 8.25]
    )
    (mark,) = (text for text in page.texts if text.text == "▼")
    assert (mark.x - zero) / hour == pytest.approx(6, abs=0.1)


def test_the_command_prints_orders_only_where_there_are_due_dates(tmp_path, capsys):
    project, out = tmp_path / "shop.machsel", tmp_path / "out.pdf"
    project.write_text(json.dumps(PROJECT))
    options = ["-o", str(out), "--sections", "orders", "--iterations", "2000", "--threads", "1"]
    assert main(["report", "example", *options]) == 2
    assert "no job has a due date" in capsys.readouterr().err and not out.exists()
    assert main(["report", str(project), *options, "--language", "pl"]) == 0
    assert "Klient" in PdfReader(out).pages[0].extract_text()


def test_the_risk_names_the_orders_that_are_late():
    problem = validate(PROJECT).problem
    plan = restore_plan(problem, {"schedule": ROWS}).plan
    content = Content(
        "Shop", problem, plan, {"risk": assess(problem, plan, Variation(1), Settings())}
    )
    (page,) = lay_out(content, Options(sections=frozenset(["risk"])))
    written = " ".join(text.text for text in page.texts)
    assert "Order How often late Pump 100% Stations" in written
    assert "Replays by their worst lateness" in written and "Due dates" in written
