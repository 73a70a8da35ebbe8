"""Validates the jobs against the catalog."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from machsel.model.exact import ONE, ZERO
from machsel.model.faults import KeyPath
from machsel.model.problem import Job, Machine, Operation
from machsel.model.validation.calendar import Dates
from machsel.model.validation.fields import Fields, Row
from machsel.model.validation.places import quote, show
from machsel.text import tr

JOB_KEYS = frozenset({"name", "quantity", "release", "operations"})
OPERATION_KEYS = frozenset({"name", "station", "setup", "time", "times"})

Times = Mapping[str, Decimal | None]


class JobReader:
    def __init__(
        self, fields: Fields, machines: Sequence[Machine], switched_off: Sequence[Machine]
    ) -> None:
        self._fields = fields
        self._switched_off: dict[str, list[str]] = {}
        for machine in switched_off:
            self._switched_off.setdefault(machine.station, []).append(machine.name)
        self._station_of = {machine.name: machine.station for machine in reversed(machines)}
        # Each station's machines of which a unit can be had.
        self._usable: dict[str, set[str]] = {machine.station: set() for machine in machines}
        for machine in machines:
            if machine.available:
                self._usable[machine.station].add(machine.name)

    def read(self, rows: Sequence[object], dates: Dates) -> Iterator[Job]:
        fields = self._fields
        for path, row, name in fields.named_rows("jobs", rows, JOB_KEYS):
            quantity = fields.positive(row, path, "quantity") or ONE
            release, release_date = dates.release(row, path)
            if row.get("operations") == []:
                fields.warn((*path, "operations"), tr("the job has no operations"))
            operations = [
                self._operation(operation, (*path, "operations", step))
                for step, operation in enumerate(fields.items(row, path, "operations", True))
            ]
            yield Job(
                name, tuple(filter(None, operations)), quantity, release or ZERO, release_date
            )

    def _operation(self, value: object, path: KeyPath) -> Operation | None:
        fields = self._fields
        row = fields.row(value, path, OPERATION_KEYS)
        if row is None:
            return None
        name = fields.text(row, path, "name")
        setup = fields.number(row, path, "setup") or ZERO
        faults = len(fields.errors)
        station = fields.text(row, path, "station", required=True)
        if station and station not in self._usable:
            cause = tr("the catalog has no machine at station {name}", name=quote(station))
            fields.error((*path, "station"), fields.with_hint(cause, station, self._usable))
            station = ""
        time = fields.number(row, path, "time")
        times = {} if row.get("times") is None else self._times(row, path, station)
        # After a fault in its station or times, "no machine can do it" would be only an echo.
        if len(fields.errors) == faults and (times or time is None or not self._usable[station]):
            self._require_machine(path, station, time, times)
        return Operation(station, time, setup, times, name)

    def _times(self, row: Row, path: KeyPath, station: str) -> Times:
        fields, path = self._fields, (*path, "times")
        typed = fields.row(row["times"], path) or {}
        times = {}
        for name in typed:
            if not isinstance(name, str):
                fields.error(path, tr("{value} is not a machine's name", value=show(name)))
                continue
            home = self._station_of.get(name)
            if home is None:
                cause = tr("the catalog has no machine {name}", name=quote(name))
                fields.error((*path, name), fields.with_hint(cause, name, self._station_of))
            elif home != station and home and station:
                cause = tr(
                    "this machine is at station {home}, but the operation is at {station}",
                    home=quote(home),
                    station=quote(station),
                )
                fields.error((*path, name), cause)
            times[name] = fields.number(typed, path, name)
        return times

    def _require_machine(
        self, path: KeyPath, station: str, time: Decimal | None, times: Times
    ) -> None:
        usable = self._usable[station]
        if time is not None and not times.keys() >= usable:
            return
        if any(typed is not None and name in usable for name, typed in times.items()):
            return
        off = self._switched_off.get(station, ())
        able = next((name for name in off if times.get(name, time) is not None), None)
        if able is not None:
            key = "station"
            cause = tr("no machine can do it: {name} is switched off", name=quote(able))
        elif not usable and not off:
            key = "station"
            cause = tr(
                "no machine can do it: available is 0 for every machine at station {name}",
                name=quote(station),
            )
        elif time is None and not times:
            key, cause = "time", tr("no machine can do it: it has neither time nor times")
        else:
            key = "times"
            cause = tr(
                "no machine can do it: each one at station {name} is barred, "
                "has no time or is not available",
                name=quote(station),
            )
        self._fields.error((*path, key), cause)
