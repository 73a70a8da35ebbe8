from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import QPointF

from machsel.model.plan import Cost
from machsel.solver.settings import Progress, Settings


@pytest.fixture
def search(window, show_line, turn_to):
    """A search whose first plan costs a thousand times its last."""
    show_line(2)
    session = window.session
    found = session.plans.best.plan
    session.plans.reset()
    session.work.set_solving(Settings())
    for seconds, total, bound in ((1, 100_000, 80), (2, 110, 80), (3, 110, 80), (4, 100, 90)):
        plan = replace(
            found, lower_bound=Decimal(bound), cost=Cost(*map(Decimal, (total, 0, 0, total)))
        )
        session.work.set_progress(Progress(seconds, 0, Decimal(bound), plan))
        session.plans.offer(session.problem, plan)
    session.work.set_solving(None)
    return turn_to("search")


def test_a_very_dear_first_plan_does_not_flatten_the_rest(search):
    low, high = search.plot.box.viewRange()[1]
    assert 70 < low < 80 < 110 < high < 140
    assert search.note.text() == "The first plan, at 100\xa0000, lies above the picture."
    search.whole.click()
    assert search.plot.box.viewRange()[1][1] > 100_000
    assert search.note.text() == ""


def test_each_value_holds_until_the_next(search, read_tooltip):
    plot = search.plot
    seconds, bounds = plot.bound.getData()
    assert (seconds.tolist(), bounds.tolist()) == ([1, 2, 2, 4, 4, 4], [80, 80, 80, 80, 90, 90])
    point = plot.mapFromScene(plot.box.mapViewToScene(QPointF(3, 100)))
    assert read_tooltip(plot.viewport(), point)[1:] == ["Best plan: 110", "Proven limit: 80"]


def test_another_project_has_no_search_yet(search, show_line):
    assert not search.placeholder.isVisible()
    show_line(3)
    assert search.placeholder.isVisible()
