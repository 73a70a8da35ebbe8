"""The sums here are worked out on paper. Over two years at 10%, A is 1.7355 and D is 0.8264."""

import threading
from dataclasses import replace
from decimal import Decimal as D

import pytest

import machsel
from machsel.analysis.case import words
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.picture import picture
from machsel.analysis.case.result import Item, Late, Money
from machsel.analysis.case.ways import plans_of
from machsel.analysis.case.weigh import weigh
from machsel.model.validation import validate
from machsel.solver.settings import Settings

QUICK = {"iterations": 3000, "threads": 1}
OLD = {"name": "Old", "station": "Turning", "cost": 900, "owned": 1, "running_cost": 2}
NEW = {"name": "New", "station": "Turning", "cost": 3000, "speed": 2, "running_cost": 1}
NEW |= {"yearly_cost": 100, "resale": 500}
LEASED = {"name": "Leased", "station": "Turning", "cost": 0, "speed": 2, "running_cost": 1}
LEASED |= {"yearly_cost": 1800}
OUT = {"name": "Out", "station": "Turning", "outside": True, "cost": 250, "running_cost": 30}


def shop(*machines, fee=None, terms=True, **more):
    """One order that takes 10 h at speed 1, and is due after 10 h unless `more` says otherwise."""
    job = {"name": "A", "quantity": 10, "due": more.pop("due", 10)}
    job |= {"operations": [{"station": "Turning", "time": 1}]}
    document = {"format": "machsel", "machines": list(machines), "time_step": 1, **more}
    document["jobs"] = [job | ({"late_penalty": fee} if fee else {})]
    if terms:
        document["investment"] = {"years": 2, "interest": 10, "repeats": 10}
    checked = validate(document)
    assert checked.problem, checked.errors
    return checked.problem


def said(problem, case):
    return " ".join(text for _, texts in words.parts(problem, case) for text in texts)


def test_a_purchase_with_resale_against_fees_and_a_lease():
    problem = shop(OLD, NEW, LEASED, fee=50, due=5)
    case = machsel.case(problem, **QUICK)
    recommended, nothing, buy, lease = case.options
    # 3000 + 1.7355 × (100 + 10 × 5) - 0.8264 × 500
    assert recommended.money == Money(3000, 100, 50, 0, 0, 0, 500, D("2847.125")) == buy.money
    # 1.7355 × 10 × (20 + 5 × 50)
    assert nothing.money == Money(0, 0, 200, 0, 0, 2500, 0, D("4685.85"))
    # 1.7355 × (1800 + 50)
    assert lease.money == Money(0, 1800, 50, 0, 0, 0, 0, D("3210.675"))
    assert (case.outlay, case.yearly_saving, case.npv) == (3000, 2550, D("1838.725"))
    assert round(case.payback_years, 4) == D("1.1765")
    assert (recommended.on_time, nothing.on_time, nothing.late) == (1, 0, (Late("A", 5, False),))
    assert (lease.items, case.gain(lease).cash) == ((Item("lease", "Leased", 1),), (0, 850, 850))
    cash = picture(problem, case)
    assert (cash.bars, cash.line) == ([-3000, 2550, 3050], [-3000, -450, 2600])
    assert words.headline(problem, case) == (
        "An outlay of 3,000 pays back in 15 months, and beats buying nothing by 1,839 in "
        "present value."
    )
    assert ["Payback", "15 months", "–", "15 months", "at once"] in words.table(problem, case)
    assert [machsel.check(*each) for each in plans_of(problem, case)] == [[]] * 4


def test_a_supplier_is_paid_once_and_then_for_each_order_book():
    problem = shop(NEW, OUT)
    case = machsel.case(problem, **QUICK)
    # 250 + 1.7355 × 10 × 300
    assert case.nothing.money == Money(250, 0, 0, 3000, 0, 0, 0, D("5456.5"))
    assert (case.yearly_saving, case.npv) == (2850, D("2609.375"))
    assert case.gain(case.recommended).cash == (-2750, 2850, 3350)


def test_a_shift_can_beat_every_purchase():
    def day(end):
        return [{"days": ["mon"], "from": "06:00", "to": end}]

    calendar = {"start": "2027-03-01", "shifts": day("14:00"), "patterns": {"Long": day("16:00")}}
    problem = shop(OLD | {"shift_options": {"Long": 70}}, NEW, due="2027-03-01", calendar=calendar)
    case = machsel.case(problem, **QUICK)
    # 1.7355 × 10 × (20 + 70)
    assert case.recommended.money == Money(0, 0, 200, 0, 700, 0, 0, D("1561.95"))
    assert case.baseline.schedule == case.plan.schedule
    assert (case.outlay, case.yearly_saving, case.payback_years, case.npv) == (0, 0, None, 0)
    assert case.gain(case.options[2]).npv == D("1561.95") - D("2847.125")
    assert words.headline(problem, case) == "Buy nothing: no purchase or lease pays for itself."
    assert [trial.verdict for trial in case.trials] == ["best", "impossible"]
    assert case.trials[1].instead == (Item("buy", "New", 1),)


def test_hard_dates_that_need_a_purchase_give_no_saving():
    problem = shop(OLD, NEW, due=6)
    case = machsel.case(problem, **QUICK)
    assert (case.outlay, case.baseline, case.npv) == (3000, None, None)
    assert (case.yearly_saving, case.payback_years) == (None, None)
    assert case.nothing.late == (Late("A", 4, True),)
    assert "it is proven that the hard dates cannot be kept" in said(problem, case)
    assert "A (4 h late)" in said(problem, case)
    assert "Payback" not in [row[0] for row in words.table(problem, case)]
    assert picture(problem, case).bars == [3000, 150, -350]
    unsure = replace(case.nothing, plan=replace(case.nothing.plan, status="unknown"))
    case = replace(case, options=(case.recommended, unsure))
    assert "though one may exist" in said(problem, case)
    assert "no way to keep the dates was found" in words.headline(problem, case)


def test_a_station_with_no_machine_of_our_own_is_named():
    problem = shop(NEW)
    case = machsel.case(problem, **QUICK)
    assert (case.nothing.stranded, case.nothing.on_time, case.npv) == (("Turning",), None, None)
    assert "the work cannot be done, as there is no machine for Turning" in said(problem, case)


def test_dates_that_nothing_keeps_leave_no_case():
    problem = shop(OLD, NEW, due=4)
    case = machsel.case(problem, **QUICK)
    assert [option.plan.status for option in case.options] == ["infeasible"] * 2
    assert (case.outlay, case.trials, picture(problem, case)) == (None, (), None)


def test_less_demand_still_pays_for_the_machine_and_more_may_need_another():
    faster = NEW | {"name": "Faster", "cost": 3500, "speed": 3}
    less, more = machsel.case(shop(OLD, NEW, faster, fee=35, due=5), **QUICK).trials
    # 8 pieces: 2586.8 + 1.7355 × (100 + 40), against 17.355 × (16 + 3 × 35)
    assert (less.verdict, less.total, less.baseline) == ("loses", D("2829.77"), D("2099.955"))
    # 12 pieces: 2586.8 + 1.7355 × (100 + 60 + 350), against 3086.8 + 1.7355 × (100 + 40)
    assert (more.verdict, more.total, more.cheapest) == ("beaten", D("3471.905"), D("3329.77"))
    assert (more.on_time, more.instead) == (0, (Item("buy", "Faster", 1),))


def test_without_terms_there_is_one_order_book_and_no_payback_in_words():
    problem = shop(OLD, NEW, fee=1000, due=5, terms=False)
    case = machsel.case(problem, **QUICK)
    # 20 + 5000, less 3000 - 500 + 100 + 5
    assert words.headline(problem, case) == (
        "On this one order book, the plan costs 2,415 less than buying nothing."
    )
    assert not any("year" in row[0] or "Payback" in row[0] for row in words.table(problem, case))
    assert "No investment terms were given" in words.terms(problem)
    assert picture(problem, case).bars == [2605, 5020]


def test_an_unproven_baseline_says_how_much_of_the_saving_is_sure():
    problem = shop(OLD, NEW, fee=50, due=5)
    case = machsel.case(problem, **QUICK)
    assert "may exist" not in said(problem, case)
    for bound, sure in [(4000, "at least 1,152 in all"), (2000, "not proven that any")]:
        plan = replace(case.baseline, status="feasible", lower_bound=D(bound))
        doubted = replace(case, options=(case.recommended, replace(case.nothing, plan=plan)))
        assert sure in said(problem, doubted)


@pytest.fixture(scope="module")
def example():
    problem = machsel.load("hydraulics")
    return problem, machsel.solve(problem, method="exact", time_limit=120, threads=2)


@pytest.fixture(scope="module")
def hasty(example):
    return weigh(example[0], Settings(iterations=1, threads=1), plan=example[1])


def test_the_example_is_best_served_by_a_purchase_a_shift_and_a_supplier(example):
    kinds = [item.kind for item in option_of("recommended", *example).items]
    assert (example[1].status, kinds) == ("optimal", ["buy", "shift", "supplier"])


def test_a_hardly_searched_baseline_flatters_no_purchase(example, hasty):
    assert words.headline(example[0], hasty).startswith("The case needs a longer time limit")
    assert "Net present value" not in [row[0] for row in words.table(example[0], hasty)]


def test_less_demand_costs_less_however_short_the_search(example, hasty):
    assert hasty.trials[0].total < example[1].cost.total


def test_a_given_plan_gives_way_to_a_cheaper_option():
    problem = shop(OLD, NEW, LEASED, fee=50, due=5)
    dear = replace(machsel.case(problem, **QUICK).baseline, status="feasible", lower_bound=None)
    case = weigh(problem, Settings(**QUICK), plan=dear)
    assert case.plan.cost.total == D("2847.125")


def test_stop_leaves_the_rest_untried():
    problem, stop = shop(OLD, NEW, fee=50, due=5), threading.Event()
    plan = machsel.solve(problem, **QUICK)
    stop.set()
    case = weigh(problem, Settings(time_limit=3600), stop=stop, plan=plan)
    assert (case.plan.schedule, case.nothing.plan, case.npv) == (plan.schedule, None, None)
    assert [trial.verdict for trial in case.trials] == ["untried"] * 2
    assert "buying nothing was not tried" in words.headline(problem, case)
