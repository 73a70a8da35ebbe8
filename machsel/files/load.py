"""Opens any file that holds a problem."""

import os
import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal, InvalidOperation
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING

from machsel.editing.calendar_edits import calendar_of
from machsel.editing.given_terms import has_due_dates, with_calendar, with_late_fee
from machsel.files.benchmarks import parse_fjs, parse_job_shop
from machsel.files.disk import FilePath, blame, protect, read_bytes, read_text
from machsel.files.grids import SUFFIXES
from machsel.files.import_options import FurtherFiles, ImportOptions, TableKind
from machsel.files.project import parse_project
from machsel.model.assumptions import assumptions_in, carried_over, with_assumptions
from machsel.model.calendar_text import calendar_row
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem
from machsel.model.validation import Document, validate
from machsel.model.validation.places import show
from machsel.text import tr, trn

if TYPE_CHECKING:
    from machsel.files.importing.mapping import ImportMapping
    from machsel.files.spreadsheets import Imported

_MOST_REPEATS = 20
_NO_FILES = FurtherFiles()

Deadline = Decimal | int | float | str | date | None


@dataclass(frozen=True, slots=True)
class Reading:
    """A document that is not validated yet, and warnings about how it was read."""

    document: Document
    notes: tuple[Fault, ...] = ()
    # Only for a spreadsheet: what was read, in sentences.
    summary: tuple[str, ...] = ()
    # Only for one that machsel has not written.
    imported: "Imported | None" = None


def read_document(
    path: FilePath,
    catalog: FilePath | None = None,
    options: ImportOptions | None = None,
    catalog_options: ImportOptions | None = None,
    further: FurtherFiles = _NO_FILES,
) -> Reading:
    """Read a file, faults and all; InputError if it gives no document.

    `catalog` is another file, whose machines replace the document's.
    """
    options = options or ImportOptions()
    if further.save_mapping is not None:
        protect([path, catalog, *further.tables.values(), further.mapping], further.save_mapping)
    mapping, catalog_mapping = _mappings(further.mapping, catalog is not None)
    if catalog is None:
        whole = project = _read_project(path, further, options, mapping)
        offer = Reading({})
    else:
        project = _read_project(path, further, replace(options, kind="routings"), mapping)
        chosen = replace(catalog_options or ImportOptions(), kind="catalog")
        if calendar := calendar_of(project.document):
            row = calendar_row(calendar)
            chosen = replace(chosen, shifts=tuple(row["shifts"]), start=row["start"])
        offer = _read(catalog, {}, replace(chosen, answers=options.answers), catalog_mapping)
        whole = _with_offer(project, offer, catalog)
    if further.save_mapping is not None:
        from machsel.files.spreadsheets import save_mapping

        save_mapping(project.imported, offer.imported, further.save_mapping)
    return replace(whole, notes=(*whole.notes, *_needless(options, project, offer)))


def _mappings(
    file: FilePath | None, has_catalog: bool
) -> "tuple[ImportMapping | None, ImportMapping | None]":
    if file is None:
        return None, None
    from machsel.files.importing.mapping_file import read_mapping
    from machsel.files.spreadsheets import split_mapping

    mapping = read_mapping(file)
    return split_mapping(mapping) if has_catalog else (mapping, None)


def _needless(options: ImportOptions, project: Reading, offer: Reading) -> list[Fault]:
    """What was given, and has come to nothing."""
    imports = [each.imported.result for each in (project, offer) if each.imported]
    asked = {question.key for each in imports for question in each.questions}
    cause = tr("this question does not come up, so its answer is not used")
    unused = [(f"--answer {key}", cause) for key in options.answers if key not in asked]
    if options.start and "calendar" not in project.document:
        unused.append(("--start", tr("it is not used without --calendar")))
    if options.late_fee is not None and not has_due_dates(project.document):
        unused.append(("--late-fee", tr("no job has a due date to be late for")))
    return [Fault(flag, why, warning=True) for flag, why in unused]


def _read_project(
    path: FilePath, further: FurtherFiles, options: ImportOptions, mapping: "ImportMapping | None"
) -> Reading:
    """An import needs the calendar and the fee as it reads. A finished project gets them after."""
    reading = _read(path, further.tables, options, mapping)
    if reading.imported:
        return reading
    with blame(path):
        document = with_calendar(reading.document, options.shifts, options.start)
        if options.late_fee is not None:
            document = with_late_fee(document, options.late_fee)
    return replace(reading, document=document)


def _with_offer(project: Reading, offer: Reading, catalog: FilePath) -> Reading:
    # Of a project that serves as the catalog, only the machines are taken.
    assumed = [
        each._replace(text=str(_in_catalog(Fault("", each.text), catalog)), about="catalog")
        for each in assumptions_in(offer.document)
        if each.about != "routings"
    ]
    offer = replace(offer, document=with_assumptions(offer.document, assumed))
    with blame(catalog):
        machines = offer.document.get("machines")
        if not isinstance(machines, list) or not machines:
            raise InputError([Fault("machines", tr("the catalog has no machines"), ("machines",))])
        if offer.document.get("changeovers") not in (None, [], project.document.get("changeovers")):
            cause = tr("only its machines are taken, not its changeovers")
            note = _in_catalog(Fault("", cause, warning=True), catalog)
            project = replace(project, notes=(*project.notes, note))
        if project.summary or offer.summary:
            return _with_imported_catalog(project, offer, catalog)
        return _with_catalog(project, offer)


def load(
    path: FilePath,
    *,
    catalog: FilePath | None = None,
    deadline: Deadline = None,
    options: ImportOptions | None = None,
    further: FurtherFiles = _NO_FILES,
    on_warning: Callable[[Fault], object] | None = None,
) -> Problem:
    """Read and validate a problem, or raise InputError with its faults.

    `catalog` and `deadline` replace the file's own. Warnings go to `on_warning`, or else to
    `warnings.warn`.
    """
    for_catalog = ImportOptions(decimal_mark=options.decimal_mark if options else None)
    reading = read_document(path, catalog, options, for_catalog, further)
    return validated(reading, path, catalog, deadline, on_warning)[1]


def validated(
    reading: Reading,
    path: FilePath,
    catalog: FilePath | None,
    deadline: Deadline,
    on_warning: Callable[[Fault], object] | None,
) -> tuple[Document, Problem]:
    """The second half of `load`, for a caller that needs the document too."""
    document = reading.document
    if deadline is not None:
        document = {**document, "deadline": _typed_deadline(deadline)}
    result = validate(document)
    # Warnings come even with errors: a misspelt key is often why another is missing.
    for fault in [*reading.notes, *_for_reading(result.warnings, catalog)]:
        if on_warning is None:
            warnings.warn(f"{os.fspath(path)}: {fault}", stacklevel=3)
        else:
            on_warning(fault)
    if result.problem is None:
        raise InputError(_for_reading(result.errors, catalog), os.fspath(path))
    saved = {key: value for key, value in document.items() if key not in ("jobs", "machines")}
    return document, replace(result.problem, saved=saved)


def _read(
    path: FilePath,
    tables: Mapping[TableKind, FilePath],
    options: ImportOptions,
    mapping: "ImportMapping | None",
) -> Reading:
    """The one place that chooses a reader."""
    file = Path(path)
    suffix, name = file.suffix.lower(), file.stem.encode(errors="replace").decode()
    harmless = ("kind", "decimal_mark", "answers", "late_fee", "shifts", "start")
    has_options = options != ImportOptions(**{key: getattr(options, key) for key in harmless})
    has_tables = bool(tables or mapping)
    with blame(path):
        if suffix in SUFFIXES or (
            suffix == ".txt" and (has_options or has_tables or _has_header(path))
        ):
            from machsel.files.spreadsheets import import_files

            return _as_reading(path, import_files(path, tables, options, mapping))
        text = read_text(path)
        if has_options:
            cause = tr("this is not a spreadsheet, so it has no sheets, columns or unit to choose")
            raise InputError([Fault("", cause)])
        if has_tables:
            cause = tr("this is not a spreadsheet, so it takes no further tables and no mapping")
            raise InputError([Fault("", cause)])
        # An editor or a mail program may have given a project another ending.
        if suffix in (".machsel", ".json") or text.lstrip().startswith("{"):
            return Reading(parse_project(text))
        if suffix in (".fjs", ".txt"):
            document = parse_fjs(text) if suffix == ".fjs" else parse_job_shop(text)
            return Reading({"name": name, **document})
        endings = ", ".join((".machsel", *SUFFIXES, ".fjs", ".txt"))
        cause = tr("this type of file is not known; use one of {endings}", endings=endings)
        raise InputError([Fault("", cause)])


def _has_header(path: FilePath) -> bool:
    """Excel saves tab-separated text as .txt, which is also the job-shop benchmarks' ending."""
    if not os.path.isfile(path):
        return False
    lines = read_bytes(path)[:4000].replace(b"\0", b"").splitlines()
    header = re.compile(rb"[^#{]*[A-Za-z][^#{]*[\t;,][^#]*[A-Za-z]")
    return b"{" not in b"".join(lines)[:10] and any(map(header.match, lines[:20]))


def _as_reading(path: FilePath, imported: "Imported") -> Reading:
    result = imported.result
    if result.document is None or result.errors:
        raise InputError(_for_reading(result.errors, None))
    skipped = [
        replace(row, cause=tr("skipped, {cause}", cause=row.cause), warning=True)
        for row in result.skipped
    ]
    summary = tuple(f"{os.fspath(path)}: {line}" for line in result.summary)
    notes = (*result.assumptions, *result.notes, *skipped)
    return Reading(result.document, notes, summary, None if imported.own else imported)


def _with_imported_catalog(project: Reading, catalog: Reading, file: FilePath) -> Reading:
    from machsel.files.importing import Import, merge
    from machsel.files.importing.join.stations import STAND_INS

    offer = Import("catalog", document=catalog.document, has_catalog=True)
    merged = merge(project.document, offer, "replace")
    notes = [note for note in project.notes if note.path != STAND_INS]
    notes += [_in_catalog(note, file) for note in (*catalog.notes, *merged.notes)]
    return Reading(merged.document, tuple(notes), (*project.summary, *catalog.summary))


def _with_catalog(project: Reading, catalog: Reading) -> Reading:
    ours, theirs = project.document, catalog.document
    machines = theirs["machines"]
    unit = ours.get("time_unit") or Problem.time_unit
    timed = {"running_cost", "lead_time", "delivery"}
    has_rates = any(isinstance(row, dict) and timed.intersection(row) for row in machines)
    if has_rates and show(theirs.get("time_unit") or unit) != show(unit):
        cause = tr(
            "differs from the project's, so the catalog's running costs and times would be misread"
        )
        raise InputError([Fault("time_unit", cause, ("time_unit",))])
    document = carried_over({**ours, "machines": machines}, theirs, ["catalog"])
    notes = [*project.notes, *catalog.notes]
    if ours.get("changeovers"):
        from machsel.files.importing.join.stations import fit_changeovers

        notes += fit_changeovers(document, ours)
    if theirs.get("calendar"):
        from machsel.files.importing.join.own_capacity import take_patterns

        notes += take_patterns(document, theirs)
    if currency := theirs.get("currency"):
        document["currency"] = ours.get("currency") or currency
        if document["currency"] != currency:
            cause = tr("the catalog has another currency; its prices are not converted")
            notes.append(Fault("currency", cause, ("currency",), warning=True))
    return Reading(document, tuple(notes))


def _typed_deadline(value: object) -> object:
    """Text that is no number is left for validation, to read as a date or to name."""
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, str):
        with suppress(InvalidOperation):
            return Decimal(value)
    # Whole numbers from NumPy are not of type int.
    return int(value) if isinstance(value, Integral) and not isinstance(value, bool) else value


def _in_catalog(fault: Fault, catalog: FilePath) -> Fault:
    places = (tr("catalog {file}", file=os.fspath(catalog)), fault.place)
    return replace(fault, place=", ".join(filter(None, places)))


def _for_reading(faults: Iterable[Fault], catalog: FilePath | None) -> list[Fault]:
    """Say which faults are the catalog's, and keep one that recurs from burying the others."""
    shown = []
    seen: Counter[str] = Counter()
    last: dict[str, Fault] = {}
    for fault in faults:
        if catalog is not None and fault.path[:1] == ("machines",):
            fault = _in_catalog(fault, catalog)
        seen[fault.cause] += 1
        last[fault.cause] = fault
        if seen[fault.cause] <= _MOST_REPEATS:
            shown.append(fault)
    for cause, count in seen.items():
        if count > _MOST_REPEATS:
            place = trn("in {n} more place", "in {n} more places", count - _MOST_REPEATS)
            shown.append(replace(last[cause], place=place))
    return shown
