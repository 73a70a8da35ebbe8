"""Shift patterns on the clock, against a count of their minutes one by one."""

import pickle
import random
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest

from machsel.model.calendar_text import WEEKDAYS
from machsel.model.validation import validate
from machsel.solver.convert import Converter

MONDAY, DAYS = datetime(2027, 3, 1), 42


def drawn(seed):
    """A problem in minutes, and for each minute from its start whether its pattern is open."""
    draw = random.Random(seed)
    start, step = draw.choice((0, draw.randrange(7 * 1440))), draw.choice((1, 15, 25, 60))
    off = {draw.randrange(-1, 14) for _ in range(draw.choice((0, 3)))}
    shifts, minutes = [], set()
    for _ in range(draw.randint(1, 3)):
        begins = draw.choice((0, 360, 1320, draw.randrange(1440)))
        length = draw.choice((480, 1440, draw.randint(130, 1440)))
        days = draw.sample(range(7), draw.randint(1, 7))
        if seed % 5 == 0:
            length, days = 1440, range(7)
        edges = (f"{edge // 60 % 24:02}:{edge % 60:02}" for edge in (begins, begins + length))
        shifts.append(
            dict(zip(("from", "to"), edges, strict=True), days=[WEEKDAYS[day] for day in days])
        )
        for day in range(-1, DAYS + 9):
            if day % 7 in days and day not in off:
                first = day * 1440 + begins - start
                minutes.update(range(first, first + length))
    # A time step is open only if all its minutes are.
    is_open = []
    for first in range(0, DAYS * 1440, step):
        is_open += [minutes.issuperset(range(first, first + step))] * step
    calendar = {
        "start": (MONDAY + timedelta(minutes=start)).isoformat(),
        "shifts": [{"days": ["mon"], "from": "06:00", "to": "14:00"}],
        "days_off": [(MONDAY + timedelta(day)).date().isoformat() for day in off],
        "patterns": {"P": shifts},
    }
    found = validate(
        {
            "time_unit": "min",
            "time_step": step,
            "calendar": calendar,
            "machines": [{"name": "M", "station": "S", "cost": 1, "shifts": "P"}],
            "jobs": [{"name": "J", "operations": [{"station": "S", "time": 3000}]}],
        }
    )
    assert not found.errors
    return found.problem, is_open, draw


@pytest.mark.parametrize("seed", range(25))
def test_hours_agree_with_counting_minutes(seed):
    problem, is_open, draw = drawn(seed)
    hours, worked = pickle.loads(pickle.dumps(problem.hours("P"))), [0, *accumulate(is_open)]
    edges = [m for m in range(1, 21 * 1440) if is_open[m] != is_open[m - 1]]
    for minute in [0, *edges[:12], *(draw.randrange(21 * 1440) for _ in range(12))]:
        work = draw.choice((1, 120, draw.randint(1, 120)))
        assert hours.worked(Decimal(minute)) == worked[minute]
        assert hours.worked(minute + Decimal("0.25")) == worked[minute] + is_open[minute] / 4
        assert hours.after(Decimal(minute), Decimal(work)) == worked.index(worked[minute] + work)
        assert hours.last_moment(Decimal(worked[minute])) == is_open.index(True, minute)
    spans = hours.open_spans(Decimal(9000))
    listed = [minute for opens, closes in spans for minute in range(int(opens), int(closes))]
    assert listed == [minute for minute in range(9000) if is_open[minute]]


@pytest.mark.parametrize("seed", range(10))
def test_the_solvers_ticks_agree_with_counting_minutes(seed):
    problem, is_open, draw = drawn(seed)
    step, instance = int(problem.time_step), Converter(problem, "makespan").instance
    hours, worked = instance.hours[instance.models[0].hours], [0, *accumulate(is_open[::step])]
    for _ in range(20):
        tick, work = draw.randrange(7 * 1440 // step), draw.randint(1, 120 // step)
        end = worked.index(worked[tick] + work)
        if end <= hours.last:
            assert (hours.worked(tick), hours.after(tick, work)) == (worked[tick], end)
            assert hours.latest_start(end, work) == worked.index(worked[tick] + 1) - 1
    assert hours.after(0, 3000 // step) <= hours.last
