"""Reads the project workbook back, with whatever a user has changed in it."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from machsel.files.export import kinds, layout
from machsel.files.export.layout import Layout
from machsel.files.export.project_rows import Record, Rows
from machsel.files.grids.sheet import Sheet, cell_text, refusal
from machsel.model.description import PROJECT, time_unit
from machsel.model.faults import Fault, InputError, KeyPath
from machsel.model.validation import Document, validate
from machsel.model.validation.fields import Fields, check_format
from machsel.model.validation.places import quote
from machsel.model.versions import FORMAT, FORMAT_VERSION, lifted, stated_version
from machsel.text import tr

_MOST_SHOWN = 100


def is_project_workbook(sheets: Sequence[Sheet]) -> bool:
    return _project_sheet(sheets) is not None


def read_project_workbook(sheets: Sequence[Sheet]) -> Document | None:
    """None if this is some other workbook. InputError names the cells that are wrong.

    A workbook that says it is unfinished gives its document even if that does not validate.
    """
    sheet = _project_sheet(sheets)
    return None if sheet is None else lifted(_Reader(sheets, _version(sheet)).read(sheet))


def _project_sheet(sheets: Sequence[Sheet]) -> Sheet | None:
    # A CSV file saved from the first sheet has the mark as well, but no name.
    return next((s for s in sheets if s.name and kinds.is_word(s.cell(0, 0), layout.MARK)), None)


class _Reader:
    def __init__(self, sheets: Sequence[Sheet], version: float) -> None:
        self._rows, self._version = Rows(sheets, version), version
        # For a path in the document: its row, and its key there if the path does not tell.
        self._origins: dict[KeyPath, tuple[Record, str | None]] = {}

    def read(self, sheet: Sheet) -> Document:
        rows = self._rows
        rows.unit = time_unit(rows.settings(sheet, [layout.TIME_UNIT]).values)
        rows.stop_at_faults()
        settings = rows.settings(sheet, layout.SETTINGS.columns, has_other=True)
        extras = rows.settings(sheet, [layout.CALENDAR_START, layout.UNFINISHED])
        groups = {key: rows.settings(sheet, group) for key, group in layout.GROUPS.items()}
        lists = {form: list(rows.records(form)) for form in layout.LISTS}
        # A cell that could not be read would only cause more faults where sheets are joined.
        rows.stop_at_faults()
        tables = {key: lists[form] for key, form in layout.TABLES.items()}
        self._curves(settings, tables, lists[layout.CURVES])
        self._operations(tables["jobs"], lists[layout.OPERATIONS], lists[layout.TIMES])
        document = {"format": FORMAT, "version": int(self._version), **self._object((), settings)}
        self._calendar(document, extras, lists[layout.SHIFTS], lists[layout.DAYS_OFF])
        for key, group in groups.items():
            self._origins[(key,)] = group, None
            _fill_in(document, key, group.values)
        for key, records in tables.items():
            if records or PROJECT[key].required:
                self._list(document, (key,), records)
        rows.stop_at_faults()
        if not extras.values.get("unfinished") and (errors := validate(document).errors):
            raise InputError(map(self._located, errors[:_MOST_SHOWN]))
        return document

    def _object(self, path: KeyPath, record: Record) -> Document:
        """A filled cell outweighs the same key under Other."""
        self._origins[path] = record, None
        other = record.values.pop(layout.OTHER, {})
        return record.values | {key: x for key, x in other.items() if key not in record.values}

    def _list(self, owner: Document, path: KeyPath, records: Sequence[Record]) -> None:
        items = [self._object((*path, index), record) for index, record in enumerate(records)]
        if items or path[-1] not in owner:
            owner[str(path[-1])] = items

    def _has(self, record: Record, *keys: str) -> bool:
        missing = [key for key in keys if key not in record.values]
        for key in missing:
            self._rows.fault(record.place(key), tr("the cell must not be empty"))
        return not missing

    def _operations(
        self, jobs: list[Record], operations: list[Record], times: list[Record]
    ) -> None:
        fault = self._rows.fault
        steps: dict[Any, dict[Decimal, Record]] = {job.values.get("name"): {} for job in jobs}
        for record in operations:
            if not self._has(record, "job", "step"):
                continue
            job, step = record.values.pop("job"), record.values.pop("step")
            if job not in steps:
                fault(record.place("job"), tr("the sheet Jobs has no job {name}", name=quote(job)))
            elif steps[job].setdefault(step, record) is not record:
                fault(record.place("step"), tr("the job has this step already"))
        own_times = self._times(steps, times)
        for index, job in enumerate(jobs):
            path = ("jobs", index, "operations")
            records = [record for _, record in sorted(steps[job.values.get("name")].items())]
            if records or "operations" not in job.values.get(layout.OTHER, ()):
                self._list(job.values, path, records)
            for step, record in enumerate(records):
                for time in own_times.get(record.row, ()):
                    self._origins[(*path, step, "times", time.values["machine"])] = time, "machine"
            # Of two jobs with one name, which validation reports, the first has the operations.
            steps[job.values.get("name")] = {}

    def _times(
        self, steps: dict[Any, dict[Decimal, Record]], times: list[Record]
    ) -> dict[int | None, list[Record]]:
        """Gives the operations their times, and returns those rows by their operation's row."""
        by_operation: dict[int | None, list[Record]] = {}
        for record in times:
            if not self._has(record, "job", "step", "machine", "time"):
                continue
            row = record.values
            operation = steps.get(row["job"], {}).get(row["step"])
            if operation is None:
                cause = tr("the sheet Operations has no row with this job and step")
                self._rows.fault(record.place("step"), cause)
            elif row["machine"] in operation.values.setdefault("times", {}):
                cause = tr("this machine has a time for this step already")
                self._rows.fault(record.place("machine"), cause)
            else:
                operation.values["times"][row["machine"]] = row["time"]
                by_operation.setdefault(operation.row, []).append(record)
        return by_operation

    def _curves(
        self, settings: Record, tables: dict[str, list[Record]], rows: list[Record]
    ) -> None:
        # By the table and the name that the rows give, if any.
        groups: dict[tuple[tuple[str, str], ...], list[Record]] = {}
        for record in rows:
            names = tuple((key, name) for key, name in record.values.items() if key in tables)
            groups.setdefault(names, []).append(record)

        def take(owner: Record, form: Layout, path: KeyPath, *names: tuple[str, str]) -> None:
            if form.curve and owner.values.get(key := form.curve.key) == kinds.CURVE:
                if names not in groups:
                    self._rows.fault(owner.place(key), tr("the sheet Curves has no rows for it"))
                owner.values[key] = self._curve((*path, key), groups.pop(names, []))

        take(settings, layout.SETTINGS, ())
        for key, records in tables.items():
            for index, record in enumerate(records):
                take(record, layout.TABLES[key], (key, index), (key, record.values.get("name", "")))
        for names, (first, *_) in groups.items():
            cause = tr('no running cost or late fee says "curve" for this row')
            self._rows.fault(first.place(names[0][0] if names else "machines"), cause)

    def _curve(self, path: KeyPath, rows: list[Record]) -> Document:
        curve: Document = {}
        rates: list[list[Decimal]] = []
        for record in rows:
            row = record.values
            if "fixed" in row:
                self._origins[(*path, "fixed")] = record, "fixed"
                if curve.setdefault("fixed", row["fixed"]) != row["fixed"]:
                    cause = tr("the curve has another fixed charge already")
                    self._rows.fault(record.place("fixed"), cause)
            if ("from" in row or "rate" in row) and self._has(record, "from", "rate"):
                for index, key in enumerate(("from", "rate")):
                    self._origins[(*path, "rates", len(rates), index)] = record, key
                rates.append([row["from"], row["rate"]])
        return {**curve, "rates": rates}

    def _calendar(
        self, document: Document, extras: Record, shifts: list[Record], days: list[Record]
    ) -> None:
        self._origins[("calendar",)] = extras, "start"
        calendar = {key: value for key, value in extras.values.items() if key == "start"}
        by_pattern: dict[str | None, list[Record]] = {}
        for record in shifts:
            by_pattern.setdefault(record.values.pop("pattern", None), []).append(record)
        for name, rows in by_pattern.items():
            if name is None:
                self._list(calendar, ("calendar", "shifts"), rows)
            else:
                self._origins[path := ("calendar", "patterns", name)] = rows[0], "pattern"
                self._list(calendar.setdefault("patterns", {}), path, rows)
        for index, record in enumerate(days):
            self._origins[("calendar", "days_off", index)] = record, "day"
            calendar.setdefault("days_off", []).append(record.values["day"])
        _fill_in(document, "calendar", calendar)

    def _located(self, fault: Fault) -> Fault:
        path = fault.path
        known = next(n for n in range(len(path), -1, -1) if path[:n] in self._origins)
        record, key = self._origins[path[:known]]
        if key == "machine" and record.values["time"] is not None and record.values["time"] < 0:
            key = "time"
        place = record.place(key or next(iter(path[known:]), None))
        return replace(fault, place=f"{place} ({fault.place})" if fault.place else place, path=())


def _fill_in(document: Document, key: str, cells: Document) -> None:
    """Joins an object's cells to what stood under Other."""
    if cells:
        rest = document.get(key)
        document[key] = (rest if isinstance(rest, dict) else {}) | cells


def _version(sheet: Sheet) -> float:
    version = sheet.cell(0, 1)
    if cell_text(version) == str(layout.WITH_CAPACITY):
        return layout.WITH_CAPACITY
    stamp = {"version": version if isinstance(version, Decimal) else cell_text(version) or None}
    fields = Fields(stamp)
    if not check_format(fields, stamp, FORMAT, FORMAT_VERSION):
        raise refusal(fields.errors[0].cause, sheet.place(0, 1))
    return stated_version(stamp)
