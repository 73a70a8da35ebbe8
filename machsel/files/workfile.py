"""A project as an editor opens and saves it: faults and all, with its saved work."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from machsel import resources
from machsel.files import saved_plan, saved_work
from machsel.files.disk import open_to_read, read_bytes, write_atomically
from machsel.files.load import Reading, read_document
from machsel.files.project import project_bytes
from machsel.files.saved_work import SavedWork
from machsel.model import limits
from machsel.model.faults import Fault
from machsel.model.validation import Document, Validation, validate

SUFFIX = ".machsel"
# As the digest that a file is expected to have: whatever it holds may be replaced.
ANY_CONTENT = "any"


class ChangedOnDiskError(Exception):
    """The file is not the one that was last read or written, and was left alone."""


@dataclass(frozen=True, slots=True)
class Origin:
    """`source` is the file that was read. `path` is where to save, and `digest` what it held."""

    source: Path | None = None
    path: Path | None = None
    digest: str = ""


@dataclass(frozen=True, slots=True)
class Opened:
    """`document` is without the saved work. `stored_plan` is the file's plan, right or wrong."""

    document: Document
    validation: Validation
    origin: Origin
    stored_plan: object
    restored: SavedWork
    notes: tuple[Fault, ...]


def open_file(path: Path) -> Opened:
    """InputError if the file gives no document."""
    source = Path(os.path.abspath(path))
    origin = Origin(source)
    if source.suffix.lower() == SUFFIX and not is_example(source) and os.path.isfile(source):
        # Taken first: a change while we read then counts as a change after it.
        origin = Origin(source, source, _digest(read_bytes(path)))
    return prepare(read_document(path), origin)


def prepare(reading: Reading, origin: Origin) -> Opened:
    document = dict(reading.document)
    stored = document.pop(saved_plan.KEY, None)
    document.pop(saved_work.KEY, None)
    validation = validate(document)
    restored = saved_work.restore_work(validation.problem, reading.document)
    return Opened(document, validation, origin, stored, restored, reading.notes + restored.notes)


def save_file(document: Document, path: Path, expected_digest: str) -> Origin:
    """On OSError or ChangedOnDiskError the old file is whole."""
    data = work_bytes(document)
    if expected_digest != ANY_CONTENT and os.path.isfile(path):
        with open_to_read(path) as file:
            if _digest(file.read(limits.FILE_BYTES + 1)) != expected_digest:
                raise ChangedOnDiskError(path)
    write_atomically(path, data)
    return Origin(path, path, _digest(data))


def work_bytes(document: Document) -> bytes:
    """The results, and then the plan, are left out if the file would be too large to open."""
    data = project_bytes(document)
    for key in (saved_work.KEY, saved_plan.KEY):
        if len(data) > limits.FILE_BYTES:
            document = {name: value for name, value in document.items() if name != key}
            data = project_bytes(document)
    return data


def is_example(path: Path) -> bool:
    """The manual's sample workbooks count too."""
    shipped = [*(each.path for each in resources.examples()), *resources.manual().glob("samples/*")]
    examples = set(map(os.path.realpath, shipped))
    return os.path.exists(path) and os.path.realpath(path) in examples


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
