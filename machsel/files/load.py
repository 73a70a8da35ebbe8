"""Opens any file that holds a problem."""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from numbers import Integral
from pathlib import Path

from machsel.files.benchmarks import parse_fjs, parse_job_shop
from machsel.files.disk import FilePath, blame, read_text
from machsel.files.project import parse_project
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem
from machsel.model.validation import Document, validate
from machsel.model.validation.places import show
from machsel.text import tr, trn

_MOST_REPEATS = 20


@dataclass(frozen=True, slots=True)
class Reading:
    """A document that is not validated yet, and warnings about how it was read."""

    document: Document
    notes: tuple[Fault, ...] = ()


def read_document(path: FilePath, catalog: FilePath | None = None) -> Reading:
    """Read a file, faults and all; InputError if it gives no document.

    `catalog` is another file, whose machines replace the document's.
    """
    reading = _read(path)
    if catalog is None:
        return reading
    with blame(catalog):
        return _with_catalog(reading, _read(catalog))


def load(
    path: FilePath,
    *,
    catalog: FilePath | None = None,
    deadline: Decimal | int | float | str | None = None,
    on_warning: Callable[[Fault], object] | None = None,
) -> Problem:
    """Read and validate a problem, or raise InputError with its faults.

    `catalog` and `deadline` replace the file's own. Warnings go to `on_warning`, or else to
    `warnings.warn`.
    """
    reading = read_document(path, catalog)
    document = reading.document
    if deadline is not None:
        document = {**document, "deadline": _typed_number(deadline)}
    result = validate(document)
    # Warnings come even with errors: a misspelt key is often why another is missing.
    for fault in _for_reading([*reading.notes, *result.warnings], catalog):
        if on_warning is None:
            warnings.warn(f"{os.fspath(path)}: {fault}", stacklevel=2)
        else:
            on_warning(fault)
    if result.problem is None:
        raise InputError(_for_reading(result.errors, catalog), os.fspath(path))
    return result.problem


def _read(path: FilePath) -> Reading:
    """The one place that chooses a reader."""
    file = Path(path)
    suffix = file.suffix.lower()
    with blame(path):
        text = read_text(path)
        # An editor or a mail program may have given a project another ending.
        if suffix in (".machsel", ".json") or text.lstrip().startswith("{"):
            return Reading(parse_project(text))
        if suffix in (".fjs", ".txt"):
            document = parse_fjs(text) if suffix == ".fjs" else parse_job_shop(text)
            return Reading({"name": file.stem.encode(errors="replace").decode(), **document})
        cause = tr("this type of file is not known; use .machsel, .fjs or .txt")
        raise InputError([Fault("", cause)])


def _with_catalog(project: Reading, catalog: Reading) -> Reading:
    ours, theirs = project.document, catalog.document
    machines = theirs.get("machines")
    if not isinstance(machines, list) or not machines:
        raise InputError([Fault("machines", tr("the catalog has no machines"), ("machines",))])
    unit = ours.get("time_unit") or Problem.time_unit
    has_rates = any(isinstance(row, dict) and "running_cost" in row for row in machines)
    if has_rates and show(theirs.get("time_unit") or unit) != show(unit):
        cause = tr("differs from the project's, so the catalog's running costs would be misread")
        raise InputError([Fault("time_unit", cause, ("time_unit",))])
    document = {**ours, "machines": machines}
    notes = [*project.notes, *catalog.notes]
    if currency := theirs.get("currency"):
        document["currency"] = ours.get("currency") or currency
        if document["currency"] != currency:
            cause = tr("the catalog has another currency; its prices are not converted")
            notes.append(Fault("currency", cause, ("currency",), warning=True))
    return Reading(document, tuple(notes))


def _typed_number(value: object) -> object:
    """Text that is no number is left for validation to name."""
    if isinstance(value, str):
        with suppress(InvalidOperation):
            return Decimal(value)
    # Whole numbers from NumPy are not of type int.
    return int(value) if isinstance(value, Integral) and not isinstance(value, bool) else value


def _for_reading(faults: Iterable[Fault], catalog: FilePath | None) -> list[Fault]:
    """Say which faults are the catalog's, and keep one that recurs from burying the others."""
    shown = []
    seen: Counter[str] = Counter()
    last: dict[str, Fault] = {}
    for fault in faults:
        if catalog is not None and fault.path[:1] == ("machines",):
            place = tr("catalog {file}, {place}", file=os.fspath(catalog), place=fault.place)
            fault = replace(fault, place=place)
        seen[fault.cause] += 1
        last[fault.cause] = fault
        if seen[fault.cause] <= _MOST_REPEATS:
            shown.append(fault)
    for cause, count in seen.items():
        if count > _MOST_REPEATS:
            place = trn("in {n} more place", "in {n} more places", count - _MOST_REPEATS)
            shown.append(replace(last[cause], place=place))
    return shown
