"""An instance as flat arrays. It never changes, so all threads share one."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Malloc

from machsel.solver.kernel.hours cimport Hours, Ramp, Stretch

import numpy as np

from machsel.solver.instance import NO_DATE
from machsel.solver.kernel.network import network_of
from machsel.solver.kernel.ramps import tables_of
from machsel.solver.open_time import ALWAYS

# Calendars are quick to look up as far as so many times the deadline.
REACH = 3


@cython.final
cdef class Shop:
    def __init__(self, instance):
        operations, models, network = instance.size, instance.models, network_of(instance)
        self.operations, self.size, self.jobs = operations, len(network.order), len(network.fees)
        self.stations, self.models = len(instance.stations), len(models)
        self.most_units = sum(model.units for model in models)
        self._lay_out(network)
        self._read_hours(instance)
        self._read_dates(instance, network)
        self._read_changeovers(instance)
        self.station_of = ints(instance.station_of)

        row, column, offset = np.zeros(operations, np.int64), np.zeros(len(models)), 0
        for station in instance.stations:
            width = len(station.models)
            row[station.operations] = offset + width * np.arange(len(station.operations))
            column[list(station.models)] = np.arange(width)
            offset += station.durations.size
        self.row, self.column = row, ints(column)
        self.table = np.concatenate([station.durations.ravel() for station in instance.stations])

        self.models_by_station = ints([m for station in instance.stations for m in station.models])
        self.model_station = ints([model.station for model in models])
        self.owned = ints([model.owned for model in models])
        self.price = np.array([model.price for model in models], float)
        self.outside = ints([model.outside for model in models])
        self.lead_time = np.array([model.lead_time for model in models], np.int64)
        self.pool = ints([model.pool for model in models])
        self.pool_units = ints([model.units for model in models])
        # What a tick of work uses up of its station, in clock ticks. A supplier never runs out.
        self.speed = instance.speeds * np.equal(self.outside, 0) / np.mean(instance.open_shares)

        curves = [model.running.pieces for model in models]
        curves.append(instance.penalty.pieces if instance.penalty else ())
        curves += [fee.pieces for fee in network.fees]
        self.curve_first = ints(np.cumsum([0, *map(len, curves)]))
        self.pieces = np.array([p for curve in curves for p in curve], float).reshape(-1, 3)

    def __dealloc__(self):
        PyMem_Free(self.hours)

    def _read_hours(self, instance):
        calendars, models = instance.hours or (ALWAYS,), instance.models
        self.timed = bool(instance.hours) or any(model.ready for model in models)
        self.calendar = ints([model.hours for model in models])
        self.ready = np.array([model.ready for model in models], np.int64)
        self.calendars, self.deadline = len(calendars), instance.deadline
        self.hours = <Hours*>PyMem_Malloc(self.calendars * sizeof(Hours))
        if not self.hours:
            raise MemoryError
        self.tables = [tables_of(hours, REACH * instance.deadline) for hours in calendars]
        for index, (to_open, to_clock) in enumerate(self.tables):
            dilation = 1 / instance.open_shares[index]
            self.hours[index] = Hours(ramp_of(to_open), ramp_of(to_clock), dilation)

    def _lay_out(self, network):
        size, order = self.size, network.order
        chain = network.chain[order]
        first = np.flatnonzero(np.diff(chain, prepend=-1))
        last = np.flatnonzero(np.diff(chain, append=-1))
        job_prev, job_next, link_prev, link_next = np.full((4, size), size, np.intc)
        job_prev[order], job_next[order] = np.roll(order, 1), np.roll(order, -1)
        job_prev[order[first]] = size + 1 + chain[first]
        job_next[order[last]] = size + 1 + self.jobs + chain[last]
        link_prev[network.joins], link_next[network.forks] = network.forks, network.joins
        self.job_prev, self.job_next, self.order = job_prev, job_next, ints(order)
        self.link_prev, self.link_next = link_prev, link_next
        self.has_links = size > self.operations
        self.job_last = ints(order[last][np.argsort(chain[last])])
        self.release, self.lead, self.fixed_length = network.release, network.lead, network.length

    def _read_dates(self, instance, network):
        free = [min(fee.pieces[0].first - 1, NO_DATE) if fee else NO_DATE for fee in network.fees]
        free = np.array(free, np.int64)
        if instance.hours:
            free = np.minimum(instance.hours[0].resumes(free), NO_DATE)
        due = np.minimum(network.limit, free)
        self.due, self.limit, self.has_dates = due, network.limit, instance.limit is not None
        window = np.minimum(due, instance.span) - network.release
        self.window = np.maximum(window, instance.span // 20)

    def _read_changeovers(self, instance):
        """The table is by the next operation's kind first. It begins with a row of no time."""
        changing = [station for station in instance.stations if station.changeovers]
        family, kind, within, row = np.zeros((4, self.size + 1), np.int64)
        tables = [np.zeros(max((len(s.changeovers.within) for s in changing), default=1), np.int64)]
        offset = tables[0].size
        for station in changing:
            own, times = station.operations, station.changeovers
            family[own], kind[own] = times.family[: len(own)], times.kind[: len(own)]
            within[own], row[own] = times.within[kind[own]], offset + kind[own] * len(times.within)
            tables.append(times.between.T.ravel())
            offset += times.between.size
        self.has_changeovers, self.family, self.kind = bool(changing), ints(family), ints(kind)
        self.within, self.changeover_row, self.changeovers = within, row, np.concatenate(tables)


cdef Ramp ramp_of(table):
    """It points into the table, which must outlive it."""
    cdef const tick[:, ::1] stretches = table.stretches
    cdef const int[::1] buckets = table.buckets
    cdef const Stretch* first = <const Stretch*>&stretches[0, 0]
    return Ramp(first, &buckets[0], table.reach, table.shift, stretches.shape[0] - 1)


def ints(values):
    return np.array(values, np.intc)
