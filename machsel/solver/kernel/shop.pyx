"""An instance as flat arrays. It never changes, so all threads share one."""

cimport cython

import numpy as np


@cython.final
cdef class Shop:
    def __init__(self, instance):
        size, models = instance.size, instance.models
        self.size, self.jobs = size, len(instance.release)
        self.stations, self.models = len(instance.stations), len(models)
        self.most_units = sum(model.units for model in models)

        working = np.flatnonzero(np.diff(instance.job_first))
        first, last = instance.job_first[working], instance.job_first[working + 1] - 1
        job_prev, job_next = np.arange(-1, size - 1), np.arange(1, size + 1)
        job_prev[first], job_next[last] = size + 1 + working, size
        self.job_prev, self.job_next, self.job_last = ints(job_prev), ints(job_next), ints(last)
        self.station_of = ints(instance.station_of)
        self.release = instance.release

        row, column, offset = np.zeros(size, np.int64), np.zeros(len(models)), 0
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
        self.speed = instance.speeds

        curves = [model.running.pieces for model in models]
        curves.append(instance.penalty.pieces if instance.penalty else ())
        self.curve_first = ints(np.cumsum([0, *map(len, curves)]))
        self.pieces = np.array([p for curve in curves for p in curve], float).reshape(-1, 3)


def ints(values):
    return np.array(values, np.intc)
