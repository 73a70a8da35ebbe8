"""Page one, read back from the PDF, for each kind of answer."""

import threading
from dataclasses import replace
from decimal import Decimal

import pytest
from pypdf import PdfReader

import machsel
from machsel.analysis.dossier import Dossier, complete, in_agreement
from machsel.files.saved_plan import restore_plan
from machsel.model.validation import validate
from machsel.solver.settings import Settings
from machsel.text import Language, use_language
from machsel.ui.reports.commission import in_language
from machsel.ui.reports.content import Content
from machsel.ui.reports.options import Options
from machsel.ui.reports.paper.flow import MARGIN
from machsel.ui.reports.paper.type import width
from machsel.ui.reports.report import lay_out, write_report

QUICK = {"iterations": 2000, "threads": 1}
OLD = {"name": "Old lathe", "station": "Turning", "cost": 0, "owned": 1}
NEW = {"name": "New lathe", "station": "Turning", "cost": 1500, "vendor": "Acme"}
FEE = {"late_penalty": 50, "investment": {"years": 5, "repeats": 6}}


@pytest.fixture(autouse=True)
def english(qapp):
    use_language(Language())


def shop(**changes):
    """Two jobs of 4 h, due in 5 h: on the old lathe alone, the second is 3 h late."""
    jobs = [{"name": n, "operations": [{"station": "Turning", "time": 4}]} for n in ("A", "B")]
    project = {"currency": "EUR", "deadline": 5, "machines": [OLD, NEW], "jobs": jobs}
    return validate(project | changes).problem


def week(until):
    return [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": until}]


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def read(tmp_path):
    def pages(problem, **options):
        machsel.report(problem, tmp_path / "out.pdf", **QUICK | options)
        return pages_of(tmp_path / "out.pdf")

    return pages


@pytest.fixture
def printed(tmp_path):
    def first_page(problem, dossier):
        content = Content("Shop", problem, dossier.plan, dossier.findings)
        write_report(tmp_path / "out.pdf", content, Options(sections=frozenset(["summary"])))
        return pages_of(tmp_path / "out.pdf")[0]

    return first_page


def assert_has(page, *parts):
    assert [part for part in parts if part not in page] == [], page


def test_a_purchase_that_pays(read):
    # Buying nothing costs 3 h × 50 × 6 = 900 a year, and 4,500 in five years.
    first, *rest = read(shop(**FEE), vary=0)
    assert_has(
        first,
        "Capital request",
        "Buy 1 × New lathe Turning Acme 1,500 "
        "Without it and with nothing else changed, the work is proven to be late.",
        "1,500 EUR Outlay, paid once 20 months Payback 3,000 EUR Net present value",
        "It would cost 4,500 EUR (present value), which is 3,000 EUR more than this plan.",
        "saves 900 EUR each year",
        "varies by about 0% and nothing is replanned, every date is kept in 100% of",
        "Proven cheapest",
        "Efficiency: 100%. Data: 2 jobs, 2 operations, 1 machine owned.",
        "Judged over 5 years",
        "Approved by Full name Signature Date",
    )
    assert "►" not in first and len(rest) <= 4
    assert_has(" ".join(rest), "Payback 20 months", "Net present value 3,000", "in 100% of")


def test_a_purchase_that_firm_dates_force_claims_no_saving_and_owns_its_risk(read):
    first, *rest = read(shop(deadline=4))
    assert_has(first, "proven that the dates cannot be kept", "no saving or payback is claimed")
    # Each of two jobs fits about half of the time.
    chance = first.split("every date is kept in ")[1].split("%")[0]
    assert 24 < float(chance) < 29 and f"in {chance}% of" in " ".join(rest)
    assert "At +20%, no way was found" in first
    assert "little margin" in first and "Payback" not in first


def test_a_plan_that_pays_fees_is_judged_by_the_orders_that_it_means_to_keep(read):
    def job(name, due):
        step = {"station": "Turning", "time": 4}
        return {"name": name, "due": due, "late_penalty": 1, "operations": [step]}

    def first_page(due):
        return read(shop(jobs=[job("A", due), job("B", 1)], deadline=50, machines=[OLD]))[0]

    assert_has(first_page(8), "1 of 2 Orders on time", "kept in 0%", "little margin")
    assert "little margin" not in first_page(20)


def test_buying_nothing(read):
    first, *_ = read(shop(deadline=20))
    assert_has(first, "No purchase is requested", "0 EUR Outlay", "Proven cheapest", "100% Chance")
    assert "If we buy nothing" not in first and "What is asked for" not in first


def test_shifts_only(read):
    calendar = {"start": "2027-03-01", "shifts": week("10:00"), "patterns": {"Long": week("16:00")}}
    machines = [OLD | {"shift_options": {"Long": 120}, "efficiency": 90}, NEW]
    first, *_ = read(shop(calendar=calendar, deadline="2027-03-01", machines=machines))
    assert_has(
        first,
        "Request for capacity, with no purchase",
        'Per order book Staff "Long" on 1 × Old lathe Turning 120 Without these shifts',
        'the shop works Mon–Fri 06:00–10:00. "Long" is Mon–Fri 06:00–16:00.',
        "Efficiency: 90%.",
    )


def test_the_impossible_has_nothing_to_sign(read):
    (page,) = read(shop(deadline=3))
    assert_has(page, "No request can be made yet", "The deadline cannot be met.", "Later dates")
    assert "Approved by" not in page and "EUR" not in page


def test_missed_orders_are_listed_overleaf(read):
    job = {"name": "Rush", "due": 3, "operations": [{"station": "Turning", "time": 4}]}
    first, second = read(shop(jobs=[job]))
    assert "The dates cannot all be kept." in first and "Rush 3 h 4 h 1 h late" in second


def test_an_unproven_plan_says_how_far_off_it_may_be(printed):
    problem = shop(**FEE)
    plan = replace(machsel.solve(problem, **QUICK), status="feasible", lower_bound=Decimal(1200))
    assert_has(printed(problem, Dossier(plan)), "Not proven cheapest", "at most 300 EUR")


def test_a_rough_case_gives_no_saving(printed):
    problem = shop(**FEE)
    case = machsel.case(problem, **QUICK)
    rough = replace(case, options=(case.recommended, replace(case.nothing, rough=True)))
    page = printed(problem, Dossier(case.plan, {"case": rough}))
    assert "too short to say" in page
    assert not any(part in page for part in ("Payback", "3,000", "4,500", "900"))


def test_a_saving_that_why_refutes_is_not_printed(printed):
    jobs = [
        {"name": n, "due": 5, "late_penalty": 50, "operations": [{"station": "Turning", "time": 4}]}
        for n in ("A", "B")
    ]
    problem = shop(jobs=jobs, deadline=50, investment=FEE["investment"])
    case = machsel.case(problem, **QUICK)
    why = machsel.why(problem, case.plan, **QUICK)

    def page(total):
        nothing = replace(case.nothing, money=replace(case.nothing.money, total=Decimal(total)))
        findings = {"case": replace(case, options=(case.recommended, nothing)), "why": why}
        return printed(problem, in_agreement(Dossier(case.plan, findings)))

    assert_has(page(4500), "3,000 EUR Net present value", "best plan found costs 3,000 EUR")
    assert "7,500" not in page(9000) and "no saving is claimed" in page(9000)


def test_the_dossier_turns_to_a_cheaper_plan_and_drops_what_was_known_of_the_dearer():
    problem = shop(deadline=20)
    dear = machsel.solve(shop(), **QUICK)
    dear = replace(dear, status="feasible", lower_bound=None)
    known = Dossier(dear, {"risk": machsel.assess_risk(problem, dear, vary=10)})
    done = complete(problem, known, ["case", "risk"], Settings(**QUICK))
    assert (done.plan.value, done.plan.status, done.findings["risk"].planned) == (0, "optimal", 8)
    kept = complete(problem, known, ["case", "risk"], Settings(**QUICK), keep_plan=True)
    assert kept.plan.value == 1500 and kept.findings["risk"] is known.findings["risk"]


def test_stop_still_gives_a_page_that_claims_nothing(read):
    problem, stop = shop(**FEE), threading.Event()
    stop.set()
    first, _ = read(problem, plan=machsel.solve(problem, **QUICK), stop=stop)
    assert "This was not worked out" in first and "Payback" not in first


def test_the_api_refuses_a_plan_for_another_shop_and_an_unknown_reader(tmp_path):
    out, plan = tmp_path / "out.pdf", machsel.solve(shop(deadline=20), **QUICK)
    with pytest.raises(machsel.InputError, match="deadline"):
        machsel.report(shop(), out, plan=plan)
    with pytest.raises(ValueError, match="manager, floor"):
        machsel.report(shop(), out, reader="boss")
    assert not out.exists()


def large_shop(count, name):
    """Each job needs a machine of its own. The last is the dearest."""
    names = [f"{n:02} {name}" for n in range(count)]
    machines = [
        {"name": each, "station": each, "vendor": name, "cost": 1_000_000 + n, "yearly_cost": 1000}
        | {"shift_options": {name: 10}}
        for n, each in enumerate(names)
    ]
    jobs = [
        {"name": each, "due": 1, "late_penalty": 7, "operations": [{"station": each, "time": 2}]}
        for each in names
    ]
    calendar = {"start": "2027-03-01", "shifts": week("14:00"), "patterns": {name: week("22:00")}}
    problem = shop(machines=machines, jobs=jobs, calendar=calendar, **FEE)
    rows = [{"job": n, "step": 1, "machine": n, "unit": 1, "start": 6, "end": 8} for n in names]
    options = [{"machine": names[0], "unit": 1, "pattern": name}]
    stored = {"schedule": rows, "shift_options": options}
    return replace(problem, assumptions=(name,) * 4), restore_plan(problem, stored).plan


@pytest.mark.parametrize("language", ["en", "pl"])
@pytest.mark.parametrize(("count", "words"), [(24, 1), (36, 9)])
def test_page_one_stays_one_page(language, count, words):
    problem, plan = large_shop(count, " ".join(["Wielozadaniowe WMW"] * words))
    with in_language(language):
        done = complete(problem, Dossier(plan), ["risk", "why"], Settings(iterations=1, threads=1))
        content = Content("W" * 200, problem, plan, done.findings)
        reports = [lay_out(content, Options(p, frozenset(["summary"]))) for p in ("a4", "letter")]
    for first, second, *rest in reports:
        assert second.texts[0].text in ("The details", "Szczegóły")
        boxes = [
            (t.x, t.x + width(t.text, t.style), t.baseline - t.style.size, t.baseline)
            for t in first.texts
        ]
        for index, (left, right, top, bottom) in enumerate(boxes):
            assert left > MARGIN - 1 and right < first.width - MARGIN + 1
            assert bottom < first.height - 30
            for other in boxes[:index]:
                assert (
                    right <= other[0] or other[1] <= left or bottom <= other[2] or other[3] <= top
                )
        one, later = (
            " ".join(t.text for page in pages for t in page.texts)
            for pages in ([first], [second, *rest])
        )
        total = count * 1_000_000 + count * (count - 1) // 2
        assert one.replace(",", "").replace("\xa0", "").count(str(total)) == 3
        named = [n for n in range(count) if f"× {n:02} " in one]
        assert named == list(range(count))[-len(named) :] and len(named) >= 12
        assert all(f"× {n:02} " in later for n in range(count))


def test_the_signer_is_told_when_no_delivery_time_is_counted(read):
    assert "New machines must be here when work starts" in read(shop())[0]
    awaited = shop(version=2, machines=[OLD, NEW | {"delivery": 1}])
    assert "must be here" not in read(awaited)[0]
