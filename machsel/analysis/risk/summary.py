"""Turns a sample into the figures of a `Risk`."""

import math
from dataclasses import replace
from decimal import Decimal

import numpy as np

from machsel.analysis.risk import words
from machsel.analysis.risk.result import (
    Bar,
    CriticalStation,
    LateOrder,
    Risk,
    late_after,
    planned_finish,
)
from machsel.analysis.risk.sampling import Sample, Sampler
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.plan import Plan

PERCENTS = (50, 80, 95)
MOST_BARS = 48


def summarise(sampler: Sampler, plan: Plan, sample: Sample) -> Risk:
    converter, count = sampler.converter, len(sample.finishes)
    counts = zip(sampler.stations, sample.leading.tolist(), sample.on_path.tolist(), strict=True)
    critical = [CriticalStation(name, lead / count, on / count) for name, lead, on in counts if on]
    risk = Risk(
        variation=sampler.variation,
        replays=count,
        seed=sampler.settings.seed,
        chance=sample.chance,
        interval=sample.interval,
        planned=planned_finish(converter.problem, plan),
        quantiles={percent: sampler.moment(sample.quantile(percent)) for percent in PERCENTS},
        histogram=_histogram(sampler, sample),
        critical=tuple(sorted(critical, key=lambda each: (-each.leading, -each.on_path))),
    )
    if converter.has_due_dates:
        lates = zip(sampler.orders, sample.late.tolist(), strict=True)
        late = [LateOrder(name, times / count) for name, times in lates if times]
        risk = replace(
            risk,
            on_time_share=1 - int(sample.late.sum()) / (count * len(sampler.orders)),
            often_late=tuple(sorted(late, key=lambda each: -each.late)),
        )
    return replace(
        risk,
        sentences=words.findings(converter.problem, risk),
        assumptions=words.assumptions(converter.problem, risk),
    )


def _histogram(sampler: Sampler, sample: Sample) -> tuple[Bar, ...]:
    """Bars of a round width, counted outwards from the deadline."""
    problem, finishes = sampler.converter.problem, sample.finishes
    clock, deadline = sampler.converter.clock, late_after(problem)
    ticks = max(float(finishes[-1] - finishes[0]) / MOST_BARS, clock.per_step)
    width = _round_up(ticks * float(clock.mean_tick))
    places = np.ceil((finishes - sampler.deadline) / float(width / clock.mean_tick))
    first = int(places[0])

    def edge(place: int) -> Decimal:
        time = plain(EXACT.fma(width, place, deadline))
        return time if problem.has_due_dates else max(ZERO, time)

    counts = np.bincount((places - places[0]).astype(np.int64)).tolist()
    return tuple(Bar(edge(i - 1), edge(i), n) for i, n in enumerate(counts, first))


def _round_up(amount: float) -> Decimal:
    power = math.floor(math.log10(amount))
    widths = (Decimal(digit).scaleb(power) for digit in (1, 2, 5, 10))
    return next(width for width in widths if width >= Decimal(str(amount)))
