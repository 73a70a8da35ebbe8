"""Tips on shops small enough to work out by hand."""

import pytest

from machsel.analysis.answer import proof_sentence
from machsel.analysis.tips.search import find_tips
from machsel.model.check import check_plan
from machsel.model.validation import validate
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.solver.solve import solve

BRIEF = Settings(iterations=2000, threads=1)
SLOW = {"name": "Slow", "station": "Mill", "cost": 100}
FAST = {"name": "Fast", "station": "Mill", "cost": 350, "speed": 2}


class Shop:
    """Two jobs of 10 h each."""

    def __init__(self, *machines, deadline=12, **job):
        operations = [{"station": "Mill", "time": 10}]
        jobs = [{"name": name, "operations": operations, **job} for name in "AB"]
        self.document = {"format": "machsel", "version": 2, "machines": [*machines], "jobs": jobs}
        self.document |= {"deadline": deadline} if deadline else {}
        self.problem, self.shelf = validate(self.document).problem, Shelf()
        self.plan = solve(self.problem, BRIEF, shelf=self.shelf)
        self.tips = find_tips(self.problem, self.plan, BRIEF, shelf=self.shelf).tips
        self.sentences = [tip.sentence for tip in self.tips]

    def cost_after_first_tip(self):
        """Of the plan that waits on the shelf, with no search."""
        problem = validate(self.tips[0].easing.edited(self.document, self.problem)).problem
        plan = self.shelf.best(problem)
        assert not check_plan(problem, plan)
        return plan.value


def test_two_cheap_units_beat_the_dear_one():
    shop = Shop(SLOW, FAST)
    assert shop.sentences[0] == 'You allow only 1 unit of "Slow". With 2, a plan costs 150 less.'
    assert (shop.tips[0].easing.units, shop.cost_after_first_tip()) == ({"Slow": 2}, 200)
    assert shop.shelf.best(shop.problem).value == 350
    assert shop.shelf.start == shop.plan.schedule


@pytest.mark.parametrize("slow", [{"cost": 0, "owned": 1}, {"available": 0}, {"cost": 349}])
def test_no_unit_is_proposed_that_is_free_ruled_out_or_no_saving(slow):
    assert not any(tip.easing for tip in Shop(SLOW | slow, FAST).tips)


def test_a_late_delivery_is_named_with_the_way_out():
    shop = Shop(FAST | {"delivery": 40}, deadline=None, due=12)
    assert proof_sentence(shop.problem, shop.plan) == (
        'Station "Mill" has no machine until "Fast" is delivered (40 h), and 2 jobs that need it '
        "are due before then."
    )
    assert shop.sentences == [
        '"Fast" is delivered too late (40 h). With it here from the start, there is a plan, '
        "for 350."
    ]
    assert shop.cost_after_first_tip() == 350


def test_a_delivery_and_a_limit_may_both_be_in_the_way():
    shop = Shop(SLOW | {"delivery": 5}, deadline=None, due=12)
    assert (shop.tips[0].easing.on_hand, shop.tips[0].easing.units) == (("Slow",), {"Slow": 2})
    assert shop.cost_after_first_tip() == 200


def test_no_plan_is_promised_where_the_delivery_is_not_all():
    (sentence,) = Shop(SLOW | {"delivery": 40}, deadline=None, due=4).sentences
    assert sentence.endswith("That alone may not be enough.")


def test_a_deadline_that_can_be_met():
    shop = Shop(FAST, deadline=4)
    assert (shop.sentences, shop.cost_after_first_tip()) == (
        ["With enough machines, a deadline of 10 h can be met."],
        350,
    )


def test_the_deadline_that_is_named_is_enough():
    # The work takes 6 h 40 min 48 s.
    shop = Shop(FAST | {"speed": 3}, deadline=1)
    assert "6 h 41 min" in shop.sentences[0]


def test_slack_is_mentioned_only_where_there_is_little():
    (tip,) = Shop(FAST | {"available": 9}, deadline=10).tips
    # The sum of two times is as often below its plan as above.
    assert tip.topic == "risk" and 45 <= int(tip.sentence.split("met in ")[1][:2]) <= 55
    assert Shop(FAST | {"available": 9}, deadline=15).tips == ()


def test_what_buying_nothing_would_mean():
    owned = SLOW | {"owned": 1, "available": 9}
    assert (
        Shop(owned, deadline=None, due=15)
        .sentences[0]
        .startswith("Buying nothing, the best schedule found makes 1 order late")
    )
    # One order would be 5 h late.
    assert Shop(owned, deadline=None, due=15, late_penalty=50).sentences == [
        "The best plan found that buys nothing costs 150 more."
    ]
