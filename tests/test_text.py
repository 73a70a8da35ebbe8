"""Times as people say them."""

import random
import re
from datetime import datetime
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import pytest

from machsel.model.calendar import SECONDS, Shift, ShopCalendar
from machsel.text import time_span, time_spans
from machsel.ui.results.time_axis import span_ticks

HOUR = 3600


@pytest.mark.parametrize(
    ("amount", "unit", "said"),
    [
        ("4105.47", "min", "68 h 25 min"),
        ("134.500001", "h", "134 h 30 min"),
        ("59.7", "min", "1 h"),
        ("2.5", "min", "2 min 30 s"),
        ("1501", "s", "25 min 1 s"),
        ("0.000001", "h", "0.004 s"),
        ("0", "min", "0 min"),
        ("-1.25", "h", "-1 h 15 min"),
        ("1", "day", "1 day"),
        ("3.256", "day", "3.26 days"),
        ("0.0004", "day", "0.0004 days"),
    ],
)
def test_a_length(amount, unit, said):
    assert time_span(Decimal(amount), unit) == said


def test_days_are_the_shops_own_and_only_if_they_are_alike():
    def day(*shifts):
        return ShopCalendar(datetime(2027, 3, 1), shifts).working_day

    early, night = Shift((0, 1, 2, 3, 4), 6 * HOUR, 14 * HOUR), (22 * HOUR, 30 * HOUR)
    assert time_span(28, "h", day=day(early)) == "3 working days 4 h"
    assert time_span(12, "h", day=day(early)) == "12 h"
    assert time_span(32, "h", day=day(early, Shift(early.days, *night))) == "2 working days"
    assert time_span(28, "h", day=day(early, Shift((5,), 6 * HOUR, 10 * HOUR))) == "28 h"


def test_values_that_are_compared_stay_apart():
    assert time_spans(Decimal("10.001"), Decimal(10), "h") == ("10.001 h", "10 h")
    assert time_spans(Decimal("10.5"), Decimal(10), "h") == ("10 h 30 min", "10 h")


def test_a_bound_stays_true_and_never_reads_as_nothing():
    def seconds(said):
        parts = re.findall(r"([\d.]+) (\w+)", said.replace(",", ""))
        return sum(Decimal(count) * SECONDS[unit] for count, unit in parts)

    draw = random.Random(1)
    for _ in range(500):
        amount = Decimal(draw.randint(1, 99_999)).scaleb(-draw.randint(0, 4))
        unit = draw.choice(list(SECONDS))
        low, high = (time_span(amount, unit, rounding=r) for r in (ROUND_FLOOR, ROUND_CEILING))
        assert 0 < seconds(low) <= amount * SECONDS[unit] <= seconds(high) <= seconds(low) + 60
    assert time_span(Decimal("0.333333334"), "h", rounding=ROUND_CEILING) == "20 min"


def test_an_axis_in_minutes_is_marked_in_round_hours():
    assert span_ticks("min", 0, 40_317, 4) == [
        (0, "0"),
        (12_000, "200 h"),
        (24_000, "400 h"),
        (36_000, "600 h"),
    ]
