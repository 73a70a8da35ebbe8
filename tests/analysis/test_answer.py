"""What is said and exported of a plan that buys, leases, adds a shift and sends work out."""

from collections import Counter
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from machsel.analysis.answer import finish_sentence, headline
from machsel.analysis.costs import cost_parts
from machsel.analysis.differences import bought, change_sentence, machines_text, taken
from machsel.analysis.price_of_time import point_proof
from machsel.files.export import write_plan
from machsel.files.plan_file import plan_to_json
from machsel.model.investment import Investment
from machsel.model.pricing import priced, unit_loads
from machsel.ui.cli.result import describe


def only(problem, plan, machine):
    rows = tuple(row for row in plan.schedule if row.machine == machine)
    return priced(problem, replace(plan, schedule=rows))


def test_the_answer_names_every_way_and_buys_no_supplier(mixed_shop):
    _, problem, plan = mixed_shop
    assert headline(problem, plan) == (
        "Buy 1 machine for 10,000 EUR, lease 1 machine for 1,200 EUR each year, run 1 machine on "
        "extra shifts, send 2 operations out and finish on Thu 4 Mar 2027 13:00. "
        "The total cost is 13,707.83 EUR in present value."
    )
    assert "9 h of working time before the deadline" in finish_sentence(problem, plan)
    shifts, sent = only(problem, plan, "Lathe"), only(problem, plan, "Hardener")
    assert headline(problem, shifts).startswith("Buy nothing: run 1 machine on extra shifts and")
    assert headline(problem, sent).startswith("Buy nothing: send 2 operations out and")
    assert bought(problem, plan) == {"Centre": 1, "Grinder": 1}
    assert machines_text(taken(problem, plan)) == (
        "Centre; Grinder (leased); Two shifts on Lathe; work sent to Hardener"
    )
    assert change_sentence(taken(problem, sent), taken(problem, shifts)) == (
        "Takes Two shifts on Lathe in place of work sent to Hardener."
    )


def test_each_sum_says_when_it_is_paid_and_loads_count_a_units_own_time(mixed_shop):
    text = " ".join(" ".join(describe(*mixed_shop[1:])).split())
    assert (
        "Machines once 10,000 EUR 10,000 EUR Upkeep each year 100 EUR 173.55 EUR "
        "Leases each year 1,200 EUR 2,082.60 EUR Resale at the end -2,000 EUR -1,652.80 EUR "
        "Extra shifts per order book 300 EUR 2,082.60 EUR Taking on suppliers once 50 EUR 50 EUR "
        "Work sent out per order book 140 EUR 971.88 EUR Total present value 13,707.83 EUR"
    ) in text
    # Open for 55 h on two shifts, and for 23 h from the delivery.
    assert "Lathe Turning owned Two shifts 1 20 h 36%" in text
    assert "Centre Milling, Turning to buy the shop's own 2 8 h 35%" in text


@pytest.mark.parametrize("interest", ["0", "3.3", "7.77", "12.5", "19"])
def test_the_rounded_parts_add_up_to_the_rounded_total(mixed_shop, interest):
    _, problem, plan = mixed_shop
    odd = [replace(m, yearly_cost=m.yearly_cost + Decimal("3.37")) for m in problem.machines]
    terms = Investment(7, Decimal(interest), Decimal("3.7"))
    problem = replace(problem, machines=tuple(odd), investment=terms)
    plan = priced(problem, plan)
    values = [part.value for part in cost_parts(problem, plan, unit_loads(problem, plan))]
    assert all(value == round(value, 2) for value in values)
    assert abs(sum(values) - plan.cost.total) <= Decimal("0.005")


def test_exports_date_an_operation_by_when_its_unit_works(mixed_shop, tmp_path):
    _, problem, plan = mixed_shop
    last = plan_to_json(plan, problem)["schedule"][-1]
    assert (last["start"], last["start_date"]) == (62, "2027-03-04T06:00:00")
    write_plan(problem, plan, tmp_path / "plan.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "plan.xlsx")

    def column(sheet, title):
        header, *rows = book.get_sheet_by_name(sheet).to_python()
        return tuple(row[header.index(title)] for row in rows)

    assert column("Schedule", "Start date")[0] == datetime(2027, 3, 1, 6)
    assert column("Schedule", "Duration [h]") == (20, 12, 6, 10, 2, 3)
    assert column("Schedule", "End [h]") == (12, 20, 18, 28, 26, 31)
    assert column("Purchases", "Machine") == ("Centre", "Grinder")
    assert column("Load", "Source") == ("owned", "to buy", "to lease", "supplier")
    assert column("Load", "Load [%]") == (36.4, 34.8, 9.7, "")
    assert sum(column("Costs", "Present value [EUR]")) == pytest.approx(13707.83)


def test_a_long_list_of_machines_can_be_cut_short():
    assert machines_text(Counter("AABCD"), most=2) == "2 × A; B; and 2 more"
    assert machines_text(Counter("ABC"), most=2) == "A; B; C"


def test_a_points_gap_is_not_taken_for_that_of_being_on_time(mixed_shop):
    _, problem, plan = mixed_shop
    point = replace(plan, status="feasible", lower_bound=plan.value - 5)
    assert point_proof(problem, point).endswith(
        "at most 5 EUR. That holds only for plans that are at least as early as this one."
    )
