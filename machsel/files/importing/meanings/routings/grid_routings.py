"""Routings in grids, which have a row per job."""

import re
from decimal import Decimal
from functools import partial

from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.run_time import RunTime
from machsel.files.importing.cells.times import Times
from machsel.files.importing.meanings.routings.basis import Basis
from machsel.files.importing.meanings.routings.jobs import JobRows, Jobs
from machsel.files.importing.report import Report
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import Spellings, data_rows
from machsel.files.importing.words.measures import Measure, measure_of
from machsel.files.importing.words.names import name_key
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr


def read_station_grid(table: Table, jobs: Jobs, numbers: Numbers, times: Times) -> list[JobRows]:
    report, basis = numbers.report, Basis(table, numbers, times)
    spellings = Spellings(report)
    stations = {
        column: spellings.of(_station(table, column, report), table, table.header_row, column)
        for column in table.grid
    }
    names = ", ".join(map(quote, stations.values()))
    report.note(table, tr("jobs visit these stations in this order: {names}", names=names))
    for row, name in _job_rows(table, report).values():
        job = jobs.take(name, row)
        for column, station in stations.items():
            if not table.filled(row, column):
                report.note(table, tr("with no time, the job skips this station"), row, column)
            elif not (run := basis.run(row, column)).time:
                report.note(table, tr("with a time of 0, the job skips this station"), row, column)
            else:
                job.operations.append(partial(_operation, station, run))
    return jobs.routings()


def read_two_grids(
    machines: Table,
    table: Table,
    jobs: Jobs,
    numbers: Numbers,
    times: Times,
) -> list[JobRows]:
    """`table` is the grid of times."""
    report, basis = numbers.report, Basis(table, numbers, times)
    if len(machines.grid) != len(table.grid):
        report.error(table.fault(tr("the two grids differ in their number of columns")))
        return []
    for grid, cause in (
        (machines, tr("this grid is read as each step's station")),
        (table, tr("this grid is read as each step's time")),
    ):
        report.note(grid, cause, grid.header_row, grid.grid[0])
    routes, timed = _job_rows(machines, report), _job_rows(table, report)
    for grid, own, other in ((machines, routes, timed), (table, timed, routes)):
        for row, _ in (own[key] for key in own if key not in other):
            cause = tr("the other grid lacks this job")
            report.error(grid.fault(cause, row, grid.columns["job"]))
    spellings = Spellings(report)
    for key, (row, name) in timed.items():
        if key in routes:
            job = jobs.take(name, row)
            for at, column in zip(machines.grid, table.grid, strict=True):
                route = routes[key][0]
                if machines.filled(route, at):
                    station = spellings.of(report.name(machines, route, at), machines, route, at)
                    job.operations.append(partial(_operation, station, basis.run(row, column)))
                elif table.filled(row, column) and basis.run(row, column).time:
                    cause = tr("the cell is blank, though the step has a time")
                    report.error(machines.fault(cause, route, at))
    return jobs.routings()


def _operation(station: str, run: RunTime, quantity: Decimal) -> Document:
    return {"station": station, "time": run.per_piece(quantity)}


def _station(table: Table, column: int, report: Report) -> str:
    """The header without its unit."""
    name = report.name(table, table.header_row, column)
    match = re.fullmatch(r"(.+?) ?[\[(]([^\[(]*)[\])]", name)
    return match[1] if match and (measure_of(match[2]) or Measure()).unit else name


def _job_rows(table: Table, report: Report) -> dict[str, tuple[int, str]]:
    if "job" not in table.columns:
        report.note(table, tr("no column names the jobs, so they are numbered"))
        numbered = enumerate(data_rows(table, table.grid[0], report), 1)
        return {str(number): (row, str(number)) for number, row in numbered}
    rows: dict[str, tuple[int, str]] = {}
    column = table.columns["job"]
    for row in data_rows(table, column, report):
        name = report.name(table, row, column)
        if not name:
            report.blank(table, row, column)
        elif (first := rows.setdefault(name_key(name), (row, name))[0]) != row:
            cause = tr(
                "row {row} has the job {name} already", row=table.row_name(first), name=quote(name)
            )
            report.error(table.fault(cause, row, column))
    return rows
