"""Reports on a plan made by hand, read back from the PDF."""

from datetime import date
from decimal import Decimal

import pytest
from pypdf import PdfReader

from machsel.files.saved_plan import restore_plan
from machsel.model.validation import validate
from machsel.text import Language, use_language
from machsel.ui.reports.content import Content
from machsel.ui.reports.options import Options
from machsel.ui.reports.paper.flow import MARGIN
from machsel.ui.reports.paper.type import width
from machsel.ui.reports.report import lay_out, write_report

SAW, MILL = "Piła żółta ĄĆĘŃŚŹ", "<b>Fräse</b> & Größe"


@pytest.fixture(autouse=True)
def english(qapp):
    use_language(Language())


def content(jobs, mills=1, **fields):
    """Each job takes 1 h on the owned saw, and then 1 h on one of the mills in turn."""
    steps = [
        {"name": "Cięcie", "station": "Sawing", "time": 1},
        {"name": "finish", "station": "Milling", "time": 1},
    ]
    machines = [
        {"name": SAW, "station": "Sawing", "cost": 300, "owned": 1},
        {"name": MILL, "station": "Milling", "cost": 1500, "running_cost": 10, "available": mills},
    ]
    project = {"format": "machsel", "version": 1, "currency": "EUR", "deadline": len(jobs) + 3}
    project |= {"machines": machines, "jobs": [{"name": n, "operations": steps} for n in jobs]}
    problem = validate(project | fields).problem
    rows = [
        {"job": job, "step": step, "machine": machine, "unit": unit}
        | {"start": Decimal(i + step - 1), "end": Decimal(i + step)}
        for i, job in enumerate(jobs)
        for step, machine, unit in ((1, SAW, 1), (2, MILL, i % mills + 1))
    ]
    plan = restore_plan(problem, {"schedule": rows, "seed": 7}).plan
    return Content("Zakład & Söhne", problem, plan, made=date(2027, 3, 1))


def orders(count):
    return [f"Order-{n:03}" for n in range(count)]


@pytest.fixture
def read(tmp_path):
    def pages(report, *sections):
        options = Options(sections=frozenset(sections)) if sections else Options()
        write_report(tmp_path / "out.pdf", report, options)
        return [" ".join(p.extract_text().split()) for p in PdfReader(tmp_path / "out.pdf").pages]

    return pages


def test_the_costs_and_the_loads_are_overleaf(read):
    first, second = read(content(orders(4), mills=2), "summary")
    assert f"Buy 2 × {MILL} Milling 3,000" in first and "Load" not in first
    assert "This was not worked out" in first and "has not been worked out" in first
    for part in (
        "Running costs per order book 40 EUR",
        "Total cost 3,040 EUR",
        "Load by period",
        "Milling No machine today",
        f"{SAW} Sawing owned 4 4 h 80%",
        f"{MILL} #2 Milling to buy 2 2 h 40%",
    ):
        assert part in second


def test_the_loads_of_a_large_shop_are_all_given(read):
    page = " ".join(read(content(orders(70), mills=70), "summary")[1:])
    assert all(f"#{unit} 1%" in page for unit in range(1, 71))


def test_every_page_says_what_it_is(read):
    pages = read(content(orders(3)))
    assert len(pages) == 7
    for n, page in enumerate(pages, 1):
        for part in ("Zakład & Söhne", "Mon 1 Mar 2027", f"page {n} of 7", "method auto · seed 7"):
            assert part in page


def test_every_operation_is_in_every_list(read):
    jobs = orders(60)
    report = content(jobs)
    lists = read(report, "worklists")
    assert [SAW in page for page in lists] == [True, True, False, False]
    assert all("Job Step Operation Pieces Start End Time Done" in page for page in lists)
    cards, assigned = (" ".join(read(report, key)) for key in ("routes", "assignments"))
    for i, job in enumerate(jobs):
        first, second = f"{i} h {i + 1} h 1 h", f"{i + 1} h {i + 2} h 1 h"
        assert f"{job} 1 Cięcie 1 {first}" in " ".join(lists[:2])
        assert f"{job} 2 finish 1 {second}" in " ".join(lists[2:])
        card = cards.split(f"Route card: {job}")[1].split("Route card:")[0]
        assert f"1 Cięcie {SAW} {first}" in card and f"2 finish {MILL} {second}" in card
        assert f"{job} 1 Cięcie 1 h" in assigned and f"{job} 2 finish 1 h" in assigned


def test_the_gantt_is_split_by_machines_and_by_time(read):
    *chart, key = read(content(orders(60), mills=20), "gantt")
    assert len(chart) == 4
    assert "Period 1 of 2" in chart[1] and "to 21 of 21" in chart[1]
    assert "Period 2 of 2" in chart[2] and "Machines 1 to" in chart[2]
    assert "A Order-000" in key and "Order-059" in key


def test_a_short_bar_shows_the_orders_own_number(read):
    (page,) = read(content([f"{900 - n} Wheelhousing" for n in range(25)]), "gantt")
    assert "Key to" not in page
    assert all(page.split().count(str(900 - n)) == 2 for n in range(25))


def test_times_are_dates_under_a_calendar(read):
    shifts = [{"days": ["mon", "tue"], "from": "08:00", "to": "10:00"}]
    report = content(orders(3), calendar={"start": "2027-03-01", "shifts": shifts})
    pages = " ".join(read(report))
    assert "finish on Tue 2 Mar 2027 10:00" in pages
    assert "Order-002 1 Cięcie 1 Tue 2 Mar 08:00 Tue 2 Mar 09:00 1 h" in pages


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_long_names_wrap_within_the_margins(paper):
    jobs = ["W" * 150, "a very long name " * 9 + "END", *orders(30)]
    pages = lay_out(content(jobs, mills=20), Options(paper))
    for page in pages:
        for text in page.texts:
            assert text.style.size >= 7 and 30 < text.baseline < page.height - 30
            assert MARGIN - 1 <= text.x <= page.width - MARGIN + 1 - width(text.text, text.style)
    written = "".join(t.text for page in pages if page.section == "worklists" for t in page.texts)
    assert jobs[0] in written and "END" in written


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_the_paper_and_the_landscape_chart(tmp_path, paper, size):
    options = Options(paper, frozenset({"assignments", "gantt", "routes"}))
    write_report(tmp_path / "out.pdf", content(orders(2)), options)
    pages = PdfReader(tmp_path / "out.pdf").pages
    assert [(p.mediabox.width, p.mediabox.height) for p in pages] == [size, size[::-1], size]
    assert not any(page["/Resources"].get("/XObject") for page in pages)
