"""Joins what the tables hold into one project."""

from dataclasses import replace

from machsel.editing.edits import new_document
from machsel.files.import_options import ImportOptions
from machsel.files.importing.join.calendar import add_late_fee, calendar_for, tell_of_bare_dues
from machsel.files.importing.join.changeovers import changeovers
from machsel.files.importing.join.documents import stations_of
from machsel.files.importing.join.hours import settle_hours
from machsel.files.importing.join.jobs import make_jobs
from machsel.files.importing.join.stations import (
    is_partial_list,
    lacking_suppliers,
    match_names,
    stand_in_note,
    stand_ins,
    with_listed_stations,
)
from machsel.files.importing.join.step_numbers import drop_lone_numbers
from machsel.files.importing.join.time_step import time_step
from machsel.files.importing.meanings.contents import Contents
from machsel.files.importing.report import Report, listed
from machsel.files.importing.table import Table
from machsel.model.faults import Fault
from machsel.model.problem import Problem
from machsel.model.validation import Document, validate
from machsel.text import exact_time, tr


def join(contents: Contents, options: ImportOptions, report: Report, name: str) -> Document:
    """The document counts only if the report has no errors."""
    jobs = make_jobs(contents, report)
    if report.errors:
        return {}
    labels = {"name": name, "time_unit": contents.unit, "currency": contents.currency}
    document = new_document()
    del document["machines"], document["jobs"]
    document |= {key: value for key, value in labels.items() if value}
    dated = [
        table for table in (contents.orders and contents.orders.table, contents.table) if table
    ]
    if contents.table:
        document["time_step"] = Problem.time_step
    lists = {"machines": contents.machines, "jobs": jobs}
    if calendar := calendar_for(lists, [*dated, *contents.machine_tables], options, report):
        document["calendar"] = calendar
    if dated and not options.time_unit:
        tell_of_bare_dues(dated, document["time_unit"], report)
    add_late_fee(jobs, options)
    document |= lists
    settle_hours(document, contents.machine_tables, report)
    document["machines"], notes = with_listed_stations(contents.machines, stations_of(document))
    report.add(notes)
    if contents.table and jobs:
        _complete(document, contents.table, contents.suppliers, report)
    if rows := changeovers(document, contents.changeovers, report):
        document["changeovers"] = rows
    if not contents.has_numbers:
        drop_lone_numbers(document)
    for fault in validate(document).errors:
        report.error(replace(fault, path=()))
    return document


def _complete(document: Document, table: Table, suppliers: dict[str, str], report: Report) -> None:
    if document["machines"]:
        document["jobs"], notes = match_names(document, document["machines"])
        report.add(notes)
    if added := lacking_suppliers(document, suppliers):
        document["machines"] = [*document["machines"], *added]
        cause = tr(
            "work done outside goes to suppliers that charge nothing, unless the catalog has "
            "their charges: {names}",
            names=listed([machine["name"] for machine in added]),
        )
        report.assume(table, cause, None, table.columns["outside"], "--columns outside=0")
    if is_partial_list(document):
        added = stand_ins(document, document["machines"])
        document["machines"] = [*document["machines"], *added]
        report.add([stand_in_note(added)])
    step = document["time_step"] = time_step(document)
    if step != Problem.time_step:
        span = exact_time(step, document["time_unit"])
        report.add([Fault("", tr("the time step is set to {step}, to suit the times", step=span))])
