"""The totals by which a user can tell that a file was read rightly."""

from collections.abc import Iterator
from decimal import Decimal

from machsel.editing.catalog_edits import times_of
from machsel.editing.typed import as_number
from machsel.files.importing.join.documents import operations_of, rows_of, served_by, stations_of
from machsel.model.exact import EXACT, ONE, ZERO
from machsel.model.validation import Document
from machsel.text import number, time_span, tr


def durations(document: Document) -> Iterator[Decimal]:
    """Of each operation at speed 1, or else on its quickest machine."""
    for job, operation in operations_of(document):
        time = as_number(operation.get("time"))
        if time is None:
            times = map(as_number, times_of(operation).values())
            time = min((time for time in times if time is not None), default=ZERO)
        setup = as_number(operation.get("setup")) or ZERO
        yield EXACT.fma(as_number(job.get("quantity")) or ONE, time, setup)


def figures(document: Document, has_catalog: bool) -> dict[str, str]:
    """The totals as text, by their names in the sentences of `summary`."""
    found = {}
    if jobs := rows_of(document, "jobs"):
        lengths = list(durations(document))
        found["jobs"] = number(len(jobs))
        found["operations"] = number(len(lengths))
        found["stations"] = number(len(stations_of(document)))
        found["work"] = time_span(sum(lengths, ZERO), str(document.get("time_unit") or "h"))
    if has_catalog:
        machines = rows_of(document, "machines")
        found["models"] = number(len(machines))
        found["served"] = number(len(served_by(machines)))
        found["owned"] = number(sum((as_number(m.get("owned")) or ZERO for m in machines), ZERO))
    return found


def in_short(document: Document, has_catalog: bool) -> str:
    """The totals that tell two readings of one file apart."""
    found, parts = figures(document, has_catalog), []
    if "jobs" in found:
        parts.append(tr("jobs: {jobs}, operations: {operations}, work: {work}", **found))
    if has_catalog:
        prices = [as_number(each.get("cost")) or ZERO for each in rows_of(document, "machines")]
        total = f"{number(sum(prices, ZERO))} {document.get('currency', '')}".strip()
        parts.append(tr("models: {models}, their prices: {total}", **found, total=total))
    return ", ".join(parts)


def summary(document: Document, has_catalog: bool) -> tuple[str, ...]:
    found, lines = figures(document, has_catalog), []
    if "jobs" in found:
        lines.append(
            tr(
                "Jobs: {jobs}; operations: {operations}; stations: {stations}; total work: {work}.",
                **found,
            )
        )
    if "models" in found:
        lines.append(
            tr("Machine models: {models}; their stations: {served}; owned units: {owned}.", **found)
        )
    return tuple(lines)
