"""Heads and tails on the real calendars: each job alone, with the machines to itself."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from machsel.solver.instance import BARRED, NO_DATE, Fleet, Instance, Ints, Model
from machsel.solver.open_time import OpenTime

ALWAYS = OpenTime(np.array([0]), np.array([NO_DATE]))


def hours_of(instance: Instance, model: Model | None = None) -> OpenTime:
    """When a model is open, or by default the shop."""
    return instance.hours[model.hours if model else 0] if instance.hours else ALWAYS


class _Lane(NamedTuple):
    """The best that the models of one calendar offer to each operation. `ticks` may be BARRED."""

    hours: OpenTime
    ticks: Ints
    ready: Ints


class _Level(NamedTuple):
    """Operations that do not depend on each other, and the arcs that leave them."""

    operations: Ints
    before: Ints
    after: Ints


class Chains:
    """`covered` is whether each operation has a machine in the fleet. If not, ask nothing else."""

    def __init__(self, instance: Instance, fleet: Fleet | None = None) -> None:
        self._instance, self._fleet = instance, fleet or instance.whole_catalog
        self._even = not instance.hours and not any(model.ready for model in instance.models)
        self._shortest = self._least([bool(count) for count in self._fleet])
        self.covered = bool((self._shortest != BARRED).all())
        self._last_tails: tuple[Ints, Ints] | None = None

    @property
    def heads(self) -> Ints:
        return self._forward[0]

    @property
    def ends(self) -> Ints:
        """Each operation's earliest end."""
        return self._forward[1]

    @cached_property
    def soonest(self) -> Ints:
        """Each job's earliest completion."""
        return self._instance.completions(self.ends)

    @property
    def longest(self) -> int:
        """The makespan that the jobs alone need."""
        instance = self._instance
        return int((self.soonest + instance.lead)[instance.working].max(initial=0))

    def tails(self, deadline: int, lead: Ints | None = None) -> Ints:
        """How long before the deadline each operation must end. `lead` replaces the instance's."""
        instance = self._instance
        lead = instance.lead if lead is None else lead
        dates = lead if self._even else deadline - lead
        if self._last_tails is None or not np.array_equal(self._last_tails[0], dates):
            if self._even:
                found = replace(instance, lead=lead).heads_and_tails(self._shortest)[1]
            else:
                found = self._backward(dates)
            self._last_tails = dates, found
        return self._last_tails[1] if self._even else deadline - self._last_tails[1]

    @cached_property
    def _forward(self) -> tuple[Ints, Ints]:
        instance = self._instance
        if self._even:
            heads = instance.heads_and_tails(self._shortest)[0]
            return heads, heads + self._shortest
        heads, ends = instance.release[instance.job_of], np.full(instance.size, NO_DATE)
        shop = hours_of(instance)
        for own, before, after in self._levels:
            for hours, ticks, ready in self._lanes:
                able = own[ticks[own] != BARRED]
                end = hours.after(np.maximum(heads[able], ready[able]), ticks[able])
                ends[able] = np.minimum(ends[able], end)
            np.maximum.at(heads, after, shop.after(ends[before], instance.wait[before]))
        return heads, ends

    def _backward(self, dates: Ints) -> Ints:
        """The last tick at which each operation may end."""
        instance, shop = self._instance, hours_of(self._instance)
        ends, starts = dates[instance.job_of], np.full(instance.size, -1)
        for own, before, after in reversed(self._levels):
            np.minimum.at(ends, before, starts[after])
            ends[own] = shop.latest_start(ends[own], instance.wait[own])
            for hours, ticks, ready in self._lanes:
                able = own[ticks[own] != BARRED]
                start = hours.latest_start(ends[able], ticks[able])
                starts[able] = np.maximum(starts[able], np.where(start < ready[able], -1, start))
        return ends

    def _least(self, wanted: list[bool]) -> Ints:
        """Each operation's shortest duration on those models, or BARRED."""
        least = np.full(self._instance.size, NO_DATE)
        for station in self._instance.stations:
            table = station.durations[:, [k for k, m in enumerate(station.models) if wanted[m]]]
            least[station.operations] = table.min(1, where=table != BARRED, initial=NO_DATE)
        return np.where(least == NO_DATE, BARRED, least)

    @cached_property
    def _lanes(self) -> list[_Lane]:
        """Each calendar has one for the units that are there at once, and one for the rest."""
        instance, lanes = self._instance, []
        keys = [
            (model.hours, model.ready > 0) if count else None
            for model, count in zip(instance.models, self._fleet, strict=True)
        ]
        for key in filter(None, dict.fromkeys(keys)):
            models = [m for m, own in zip(instance.models, keys, strict=True) if own == key]
            ready = np.full(len(instance.stations), NO_DATE)
            np.minimum.at(ready, [m.station for m in models], [m.ready for m in models])
            ticks = self._least([own == key for own in keys])
            lanes.append(_Lane(hours_of(instance, models[0]), ticks, ready[instance.station_of]))
        return lanes

    @cached_property
    def _levels(self) -> list[_Level]:
        instance = self._instance
        first, lengths = instance.job_first, np.diff(instance.job_first)
        links = [(part, job) for part, job in instance.links if lengths[part] and lengths[job]]
        begins = np.zeros(len(lengths), np.int64)
        for part, job in links:
            begins[job] = max(begins[job], begins[part] + lengths[part])
        depth = np.arange(instance.size) + (begins - first[:-1])[instance.job_of]
        inner = np.flatnonzero(np.diff(instance.job_of) == 0)
        parts, jobs = np.array(links, np.int64).reshape(-1, 2).T
        before, after = np.append(inner, first[parts + 1] - 1), np.append(inner + 1, first[jobs])
        count = int(depth.max(initial=0)) + 1
        return [
            _Level(own, before[arcs], after[arcs])
            for own, arcs in zip(_groups(depth, count), _groups(depth[before], count), strict=True)
        ]


def _groups(keys: Ints, count: int) -> list[Ints]:
    """The places of each key."""
    order = keys.argsort(kind="stable")
    return np.split(order, keys[order].searchsorted(np.arange(1, count)))
