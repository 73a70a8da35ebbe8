"""Validates a whole project."""

from dataclasses import dataclass, replace

from machsel.model import assumptions
from machsel.model.description import MACHINE, PROJECT, time_unit
from machsel.model.faults import Fault
from machsel.model.problem import Problem
from machsel.model.validation.calendar import Dates
from machsel.model.validation.capacity import check_suppliers
from machsel.model.validation.catalog import read_machines
from machsel.model.validation.fields import Fields, Row, check_format
from machsel.model.validation.jobs import JobReader
from machsel.model.validation.order_book import check_order_book, lists_fit
from machsel.model.validation.records import RecordReader
from machsel.model.validation.scenarios import scenario_warnings
from machsel.model.validation.size import models_fit, within_horizon, work_fits
from machsel.model.versions import FORMAT, FORMAT_VERSION, stated_version
from machsel.text import tr

# What a project file holds beside the problem.
_OTHER_KEYS = frozenset({"format", "version", "plan", "scenarios", "saved_results"})


@dataclass(frozen=True, slots=True)
class Validation:
    """There is a `problem` exactly when there are no `errors`."""

    problem: Problem | None
    errors: tuple[Fault, ...]
    warnings: tuple[Fault, ...]


def validate(document: object) -> Validation:
    """Find every fault at once. It never raises, and never changes the document."""
    fields = Fields(document)
    root = project_root(fields, document)
    problem = None if root is None else _read(fields, root)
    errors = tuple(fields.errors)
    if root and problem and not errors:
        fields.warnings += scenario_warnings(problem, root)
    return Validation(None if errors else problem, errors, tuple(fields.warnings))


def project_root(fields: Fields, document: object) -> Row | None:
    """The document, if it is a project in a format that we know."""
    if not isinstance(document, dict):
        fields.error((), tr("this is not a project: it must be one JSON object, in braces"))
        return None
    return document if check_format(fields, document, FORMAT, FORMAT_VERSION) else None


def _read(fields: Fields, root: Row) -> Problem | None:
    version = stated_version(root)
    dates = Dates(fields, root, time_unit(root))
    if version > 1 and not lists_fit(fields, root):
        return None
    # The large tables come later, once they have been counted.
    terms = RecordReader(
        PROJECT,
        fields,
        dates,
        version,
        calendar=lambda *_: dates.calendar,
        machines=lambda *_: (),
        jobs=lambda *_: (),
    )
    assumed = tuple(map(str, assumptions.assumptions_in(root)))
    fields.row(root, (), terms.keys | _OTHER_KEYS | ({assumptions.KEY} if assumed else set()))
    problem: Problem = terms.make(root, ())
    machine_rows = fields.items(root, (), "machines", required=True)
    if not models_fit(fields, machine_rows):
        return None
    catalog = RecordReader(MACHINE, fields, dates, version).rows(machine_rows, ("machines",))
    machines, switched_off = read_machines(fields, catalog, dates.pattern_names)
    job_rows = fields.items(root, (), "jobs", required=True)
    if root.get("jobs") == []:
        fields.warn(("jobs",), tr("the project has no jobs"))
    if not work_fits(fields, job_rows, machines):
        return None
    jobs = JobReader(fields, machines, switched_off).read(job_rows, dates, version)
    problem = replace(problem, machines=machines, assumptions=assumed)
    problem = replace(problem, jobs=within_horizon(fields, problem, jobs))
    changeovers = len(fields.items(root, (), "changeovers")) if problem.changeovers else 0
    if (len(problem.jobs), len(problem.changeovers)) == (len(job_rows), changeovers):
        check_order_book(fields, problem)
        check_suppliers(fields, problem)
    return problem
