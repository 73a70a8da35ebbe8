"""Validates the jobs against the catalog."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import takewhile

from machsel.model.description import JOB, OPERATION
from machsel.model.faults import KeyPath
from machsel.model.problem import Job, Machine, Operation
from machsel.model.validation.calendar import Dates
from machsel.model.validation.fields import Fields, Row
from machsel.model.validation.places import quote
from machsel.model.validation.records import RecordReader
from machsel.text import tr

Times = Mapping[str, Decimal | None]


class JobReader:
    def __init__(
        self, fields: Fields, machines: Sequence[Machine], switched_off: Sequence[Machine]
    ) -> None:
        self._fields = fields
        self._switched_off: dict[str, list[str]] = {}
        for machine in switched_off:
            for station in machine.speeds:
                self._switched_off.setdefault(station, []).append(machine.name)
        self._named = {machine.name: machine for machine in reversed(machines)}
        # Each station's machines of which a unit can be had.
        self._usable: dict[str, set[str]] = {}
        for machine in machines:
            for station in machine.speeds:
                self._usable.setdefault(station, set()).update(
                    [machine.name] if machine.available else []
                )

    def read(self, rows: Sequence[object], dates: Dates, version: int) -> Iterator[Job]:
        fields = self._fields
        steps = RecordReader(OPERATION, fields, dates, version)

        def operations(job: Row, path: KeyPath, key: str, required: bool) -> object:
            if job.get(key) == []:
                fields.warn((*path, key), tr("the job has no operations"))
            found = steps.rows(fields.items(job, path, key, required), (*path, key))
            return tuple([self._checked(at, operation) for at, _, operation in found])

        jobs = RecordReader(JOB, fields, dates, version, operations=operations)
        return (job for _, _, job in jobs.rows(rows, ("jobs",)))

    def _checked(self, path: KeyPath, operation: Operation) -> Operation:
        fields, station = self._fields, operation.station
        time, times = operation.time, operation.times
        if station and station not in self._usable:
            cause = tr("the catalog has no machine at station {name}", name=quote(station))
            fields.error((*path, "station"), fields.with_hint(cause, station, self._usable))
            station = ""
        for name in times:
            machine = self._named.get(name)
            if machine is None:
                cause = tr("the catalog has no machine {name}", name=quote(name))
                fields.error((*path, "times", name), fields.with_hint(cause, name, self._named))
            elif machine.station and station and machine.speed_at(station) is None:
                cause = tr(
                    "this machine is at station {home}, but the operation is at {station}",
                    home=quote(machine.station),
                    station=quote(station),
                )
                fields.error((*path, "times", name), cause)
        if station and (times or time is None or not self._usable[station]):
            self._require_machine(path, station, time, times)
        return operation

    def _require_machine(
        self, path: KeyPath, station: str, time: Decimal | None, times: Times
    ) -> None:
        usable = self._usable[station]
        if time is not None and not times.keys() >= usable:
            return
        if any(typed is not None and name in usable for name, typed in times.items()):
            return
        # After a fault in its times, "no machine can do it" would be only an echo.
        own = takewhile(
            lambda fault: fault.path[: len(path)] == path, reversed(self._fields.errors)
        )
        if any(fault.path[len(path)] in ("time", "times") for fault in own):
            return
        off = self._switched_off.get(station, ())
        able = next((name for name in off if times.get(name, time) is not None), None)
        if able is not None:
            key = "station"
            cause = tr("no machine can do it, as {name} is switched off", name=quote(able))
        elif not usable and not off:
            key = "station"
            cause = tr(
                "no machine can do it, as none at station {name} has a unit available",
                name=quote(station),
            )
        elif time is None and not times:
            key, cause = "time", tr("no machine can do it until it has a time")
        else:
            key = "times"
            cause = tr(
                "no machine can do it, as each one at station {name} is barred, has no time "
                "or is not available",
                name=quote(station),
            )
        self._fields.error((*path, key), cause)
