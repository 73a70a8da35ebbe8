"""The project file, `*.machsel`."""

from datetime import date
from decimal import Decimal
from typing import Any

from machsel.files import exact_json
from machsel.files.disk import FilePath, write_atomically
from machsel.model import limits
from machsel.model.calendar_text import calendar_row, iso
from machsel.model.curve import CostCurve
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.model.validation import Document, validate
from machsel.model.validation.fields import Fields
from machsel.model.validation.project import FORMAT, FORMAT_VERSION, project_root
from machsel.text import number, tr


def parse_project(text: str) -> Document:
    """The document, faults and all. Only what could not be saved back whole is refused here."""
    # Parsing millions of operations only to refuse them would take many seconds. Each
    # operation and machine has this key once; the margin is for keys that we do not know.
    if text.count('"station":') > 1.25 * (limits.OPERATIONS + limits.MACHINE_MODELS):
        cause = tr(
            "there are far more operations than the limit of {limit}",
            limit=number(limits.OPERATIONS),
        )
        raise InputError([Fault("jobs", cause, ("jobs",))])
    document, repeats = exact_json.parse(text)
    root = project_root(Fields(document), document)
    if root is None or repeats:
        raise InputError([*repeats, *validate(document).errors])
    return root


def write_project(document: Document, path: FilePath) -> None:
    """Save any document, unfinished ones too. On OSError the old file is left whole."""
    write_atomically(path, project_bytes(document))


def project_bytes(document: Document) -> bytes:
    stamped = {"format": FORMAT, "version": FORMAT_VERSION, **document}
    return f"{exact_json.dumps(stamped)}\n".encode()


def to_document(problem: Problem) -> Document:
    """A document that validates to this problem. Optional fields at their default are left out."""
    return _row(
        format=FORMAT,
        version=FORMAT_VERSION,
        name=problem.name or None,
        time_unit=problem.time_unit,
        currency=problem.currency or None,
        time_step=problem.time_step,
        calendar=calendar_row(problem.calendar) if problem.calendar else None,
        deadline=iso(due) if (due := problem.dated_deadline) else problem.deadline,
        late_penalty=_curve(problem.late_penalty),
        machines=[_machine(machine) for machine in problem.machines],
        jobs=[_job(job, problem.dated_release(job)) for job in problem.jobs],
    )


def _row(**values: object) -> Document:
    return {key: value for key, value in values.items() if value is not None}


def _unless(value: Decimal | int, default: int) -> Decimal | int | None:
    return None if value == default else value


def _machine(machine: Machine) -> Document:
    return _row(
        name=machine.name,
        station=machine.station,
        cost=machine.cost,
        speed=_unless(machine.speed, 1),
        available=_unless(machine.available, max(1, machine.owned)),
        owned=_unless(machine.owned, 0),
        running_cost=_curve(machine.running_cost),
    )


def _job(job: Job, released: date | None) -> Document:
    return _row(
        name=job.name,
        quantity=_unless(job.quantity, 1),
        release=iso(released) if released else _unless(job.release, 0),
        operations=[_operation(operation) for operation in job.operations],
    )


def _operation(operation: Operation) -> Document:
    return _row(
        name=operation.name or None,
        station=operation.station,
        setup=_unless(operation.setup, 0),
        time=operation.time,
        times=dict(operation.times) or None,
    )


def _curve(curve: CostCurve | None) -> Any:
    if curve is None:
        return None
    if not curve.fixed and len(curve.rates) == 1 and not curve.rates[0][0]:
        return curve.rates[0][1]
    return {"fixed": curve.fixed, "rates": [list(pair) for pair in curve.rates]}
