"""The mappings of earlier imports, a file each in the user's settings. They wait for the disk."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from machsel.files.grids import Sheet
from machsel.files.held import once_free
from machsel.files.importing import Import, ImportOptions
from machsel.files.importing.mapping import fitted, mapping_of
from machsel.files.importing.mapping_file import SUFFIX, read_mapping, write_mapping
from machsel.model.faults import InputError

from ..common.folders import config_folder

_MOST = 50


@dataclass(frozen=True, slots=True)
class Recalled:
    """`tables` is how many the mapping speaks of."""

    options: ImportOptions
    file: Path
    tables: int


def recall(sheets: Sequence[Sheet]) -> Recalled | None:
    """Of the mappings that fit, that of the most tables, and then the newest."""
    fits = []
    for file in _newest_first():
        # A damaged file is as good as one that doesn't fit.
        with suppress(InputError):
            mapping = read_mapping(file)
            fits.append(Recalled(fitted(mapping, sheets), file, len(mapping.tables)))
    return max(fits, key=lambda fit: fit.tables, default=None)


def remember(
    sheets: Sequence[Sheet], options: ImportOptions, imported: Import, recalled: Recalled | None
) -> None:
    """The start is not kept: next week's follows from next week's dates."""
    options = replace(options, start=None)
    if options == ImportOptions():
        if recalled:
            _forget(recalled.file)
        return
    mapping = mapping_of(sheets, options, imported)
    _folder().mkdir(parents=True, exist_ok=True)
    write_mapping(mapping, _folder() / f"{mapping.layout}{SUFFIX}")
    for file in _newest_first()[_MOST:]:
        _forget(file)


def _forget(file: Path) -> None:
    once_free(lambda: file.unlink(missing_ok=True))


def _folder() -> Path:
    return config_folder() / "mappings"


def _newest_first() -> list[Path]:
    with suppress(OSError):
        return sorted(_folder().glob(f"*{SUFFIX}"), key=lambda file: -file.stat().st_mtime_ns)
    return []
