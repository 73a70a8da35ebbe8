"""A plan with shifts, a delivery, a lease and a supplier, in the window and on paper."""

import random
from decimal import Decimal
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, Qt

from machsel.model.plan import Assignment
from machsel.ui.common.theme import colours
from machsel.ui.reports.content import Content
from machsel.ui.reports.options import Options
from machsel.ui.reports.paper.page import LIGHT, WHITE, Box
from machsel.ui.reports.report import lay_out
from machsel.ui.results.gantt.lanes import tracks
from machsel.ui.results.gantt.painting import closed_colour

LATHE, CENTRE, GRINDER, FIRST_OUT, SECOND_OUT = range(5)


@pytest.fixture
def shown(window, open_project, page, settle, mixed_shop):
    project, _, plan = mixed_shop
    open_project(project)
    window.session.plans.offer(window.session.problem, plan)
    plan_page = page("plan")
    plan_page.gantt.closed_time.setChecked(True)
    settle()
    plan_page.gantt.chart.show_time(0, 90 * 3600)
    return plan_page


def point(chart, lane, hour, down=0.3):
    frame = chart.frame()
    return QPointF(frame.x(hour * 3600.0), frame.y(lane + down)).toPoint()


def printed(mixed_shop, section):
    return lay_out(Content("Shop", *mixed_shop[1:]), Options(sections=frozenset([section])))


def words(page):
    return " ".join(text.text for text in page.texts)


def test_the_answer_lists_each_way_to_get_capacity(shown):
    def rows(name):
        return [
            (row.name, row.value.replace("\xa0", "")) for row in getattr(shown.answer, name).rows
        ]

    assert rows("purchases") == [("1 × Centre", "10000 EUR")]
    assert rows("leases") == [("1 × Grinder", "1200 EUR")]
    assert rows("shifts") == [("Lathe: Two shifts", "300 EUR")]
    assert rows("sent_out") == [("Hardener: 2 operations", "140 EUR")]
    assert rows("loads") == [("Lathe", "36%"), ("Centre (new)", "35%"), ("Grinder (new)", "10%")]


def test_each_lane_is_shaded_by_its_own_hours_behind_whole_bars(shown):
    chart = shown.gantt.chart
    tags = [(lane.name, lane.tag) for lane in chart.bars.lanes]
    assert tags[:3] == [("Lathe", "+shifts"), ("Centre", "buy"), ("Grinder", "lease")]
    assert tags[3:] == [("Hardener", "supplier")] * 2
    picture = chart.viewport().grab().toImage()

    def colour(*place):
        return picture.pixelColor(point(chart, *place)).name()

    closed, shaft = closed_colour(colours()).name(), colours().series[0]
    assert (colour(LATHE, 18), colour(GRINDER, 18)) == (shaft, closed)
    assert (colour(LATHE, 27, 0.1), colour(LATHE, 27, 0.25)) == (closed, shaft)
    # On Monday morning only the machine that is not yet delivered is shaded.
    assert colour(CENTRE, 10, 0.1) == closed != colour(GRINDER, 10, 0.1)
    assert (colour(SECOND_OUT, 57), colour(SECOND_OUT, 60, 0.25)) == (shaft, colours().surface)


def test_time_that_is_closed_for_all_folds_away(shown, settle):
    shown.gantt.closed_time.setChecked(False)
    settle()
    bars = shown.gantt.chart.bars
    # The lathe's two shifts make a day 16 h wide.
    assert (bars.start[:2] / 3600).tolist() == [0, 20]
    assert (bars.end[:2] / 3600).tolist() == [20, 34]
    assert (bars.closed["", 0][:2] / 3600).tolist() == [[8, 16], [24, 32]]
    assert not len(bars.closed["Two shifts", 0])
    ticks = [(place / 3600, caption) for place, caption in bars.ruler.ticks(0, 32 * 3600, 9)]
    assert ticks[:5] == [
        (0, "Mon 1 Mar"),
        (6, "12:00"),
        (10, "16:00"),
        (16, "Tue 2 Mar"),
        (22, "12:00"),
    ]


def test_the_load_names_its_figures_and_leads_to_the_chart(shown, turn_to, qtbot, settle):
    load = turn_to("load")
    assert load.summary.text().startswith("Load by day. At 4 stations the plan needs more")
    picture, monday = load.chart.viewport().grab().toImage(), load.chart.column((0, 0))
    # Turning needs 16 h of the 8 h that there are, on a scale of 24 h.
    heights = (monday.bottom() - hours / 24 * monday.height() for hours in (5, 13, 18))
    seen = [picture.pixelColor(round(monday.center().x()), round(y)).name() for y in heights]
    assert seen == [*colours().series[:2], colours().surface]
    qtbot.mouseClick(
        load.chart.viewport(), Qt.MouseButton.LeftButton, pos=monday.center().toPoint()
    )
    assert load.note.text().replace("\xa0", " ") == (
        "Turning · Mon 1 Mar 2027 · Work: 16 h · Capacity today: 8 h · With the plan: 16 h"
        " · Short today: 8 h"
    )
    qtbot.keyClick(load.chart, Qt.Key.Key_Right)
    qtbot.keyClick(load.chart, Qt.Key.Key_Return)
    frame = shown.gantt.chart.frame()
    assert shown.gantt.isVisible()
    assert (frame.start / 3600, frame.end / 3600) == pytest.approx((24, 48), abs=1.5)


def test_overlapping_work_at_a_supplier_can_each_be_clicked(window, shown, qtbot, read_tooltip):
    chart = shown.gantt.chart
    for lane, step in ((FIRST_OUT, ("Pin", 1)), (SECOND_OUT, ("Shaft", 3))):
        qtbot.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=point(chart, lane, 57))
        assert window.session.selection.current == step
    tip = read_tooltip(chart.viewport(), point(chart, SECOND_OUT, 57))
    assert tip[2].startswith("Sent out Wed 3 Mar 2027 08:00, back Thu 4 Mar 2027 10:00")
    assert tip[3:5] == ["Run: 2 h", "Lead time: 8 h"]


def test_the_table_has_real_dates_and_open_time(shown, turn_to):
    copied = turn_to("table").model.listing.as_text(range(6)).splitlines()
    assert "Lathe\t2027-03-01 06:00:00\t2027-03-02 10:00:00\t20\t" in copied[1]
    assert copied[1].endswith("Two shifts")
    assert "Centre\t2027-03-04 06:00:00\t2027-03-04 08:00:00\t2\t" in copied[5]


def test_tracks_keep_all_apart_and_are_no_more_than_overlap():
    draw = random.Random(1)
    spans = [(s := draw.randrange(60), s + draw.randrange(1, 15)) for _ in range(80)]
    found = tracks([Assignment("", 1, "", 1, *map(Decimal, span)) for span in spans])
    for (one, a), (other, b) in combinations(zip(spans, found, strict=True), 2):
        assert a != b or one[1] <= other[0] or other[1] <= one[0]
    assert max(found) + 1 == max(sum(s <= t < e for s, e in spans) for t in range(75))


def test_work_lists_name_the_shifts_and_say_what_to_send_when(program, mixed_shop):
    lathe, centre, _, supplier = (
        " ".join(words(p).split()) for p in printed(mixed_shop, "worklists")
    )
    assert "Shifts: Two shifts (Mon–Fri 06:00–22:00)." in lathe
    assert "Mon 1 Mar 06:00 Tue 2 Mar 10:00 20 h" in lathe
    assert (
        "Available from: Tue 2 Mar 2027" in centre
        and "Thu 4 Mar 06:00 Thu 4 Mar 08:00 2 h" in centre
    )
    assert "Work to send out: Hardener" in supplier and "with 6 h of work" in supplier
    assert "Pin 1 Hardening 1 Tue 2 Mar 06:00 ☐ Wed 3 Mar 10:00 ☐" in supplier


def test_the_printed_chart_folds_the_night_and_shades_each_lane(program, mixed_shop):
    (page,) = printed(mixed_shop, "gantt")
    boxes = [shape for shape in page.shapes if isinstance(shape, Box)]
    # The lathe's 20 h come first, in one piece: nothing is open while it is closed.
    hour = next(box for box in boxes if box.outline).width / 20

    def hours(fill):
        return [round(box.width / hour, 6) for box in boxes if box.fill == fill]

    # The centre is not there on Monday, and has no evenings.
    assert hours(LIGHT)[:3] == [16, 8, 8]
    assert hours(WHITE) == [4, 4, 4, 4]
