"""Reads single values out of a document, and keeps a list of those that are wrong."""

from collections.abc import Collection, Sequence
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from machsel.model import limits
from machsel.model.exact import EXACT, plain
from machsel.model.faults import Fault, KeyPath, Missing, Predicate
from machsel.model.validation.places import describe, quote, show
from machsel.model.versions import set_aside
from machsel.text import number, tr

Row = dict[Any, Any]

_NUMBER_TYPES = frozenset({int, Decimal, float})
# Comparing names is slow, and a file that is wrong in this many ways is not mended by hints.
_MOST_HINTS = 40


class Fields:
    """Each method takes a row, the row's path and a key. A wrong value gives None and a fault.

    An optional field that is null counts as left out.
    """

    largest = limits.LARGEST_NUMBER
    decimal_places = limits.DECIMAL_PLACES
    signed = False

    def __init__(self, document: object) -> None:
        self._document = document
        self._numbers: dict[object, Decimal] = {}
        self._hints: dict[tuple[str, str], str] = {}
        self._finest = Decimal(1).scaleb(-self.decimal_places, EXACT)
        self.errors: list[Fault] = []
        self.warnings: list[Fault] = []

    def error(self, path: KeyPath, cause: str) -> None:
        self.errors.append(Fault(describe(self._document, path), cause, path))

    def warn(self, path: KeyPath, cause: str) -> None:
        self.warnings.append(Fault(describe(self._document, path), cause, path, warning=True))

    def within(self, path: KeyPath, count: int, limit: int, what: str) -> bool:
        """`what` states the count in words."""
        if count > limit:
            self.error(path, tr("{what}; the limit is {limit}", what=what, limit=number(limit)))
        return count <= limit

    def with_hint(self, cause: str, word: str, known: Collection[str]) -> str:
        """The cause, and the known word that was probably meant."""
        if (cause, word) not in self._hints and len(self._hints) < _MOST_HINTS:
            by_fold = {name[:100].casefold(): name for name in sorted(known)}
            nearest = get_close_matches(word[:100].casefold(), by_fold, n=1)
            self._hints[cause, word] = (
                tr("{cause}; did you mean {word}?", cause=cause, word=quote(by_fold[nearest[0]]))
                if nearest
                else cause
            )
        return self._hints.get((cause, word), cause)

    def row(self, value: object, path: KeyPath, keys: frozenset[str] | None = None) -> Row | None:
        """An object. Keys outside `keys` get a warning."""
        if not isinstance(value, dict):
            self.error(
                path, Predicate(tr("must be an object in braces, not {value}", value=show(value)))
            )
            return None
        if keys is not None and not keys.issuperset(value):
            for key in value:
                if key not in keys:
                    self._unknown(path, key if isinstance(key, str) else show(key), keys)
        return value

    def _unknown(self, path: KeyPath, key: str, known: frozenset[str]) -> None:
        if origin := set_aside(key):
            cause = tr(
                "this key is unknown and is ignored, as it was written in format version {version}",
                version=origin[1],
            )
            place = describe(self._document, (*path, origin[0]))
            self.warnings.append(Fault(place, cause, (*path, key), warning=True))
        else:
            cause = self.with_hint(tr("this key is unknown and is ignored"), key, known)
            self.warn((*path, key), cause)

    def items(self, row: Row, path: KeyPath, key: str, required: bool = False) -> Sequence[Any]:
        value = row.get(key)
        if isinstance(value, list | tuple):
            return value
        if value is not None:
            cause = Predicate(
                tr("must be a list in square brackets, not {value}", value=show(value))
            )
            self.error((*path, key), cause)
        elif required:
            self.error((*path, key), Missing(tr("is missing")))
        return ()

    def text(self, row: Row, path: KeyPath, key: str, required: bool = False) -> str:
        """A wrong or missing text gives the empty one."""
        value = row.get(key)
        if isinstance(value, str):
            if not value.isascii() and value.encode("utf-8", "replace").decode() != value:
                cause = Predicate(tr("holds half of a Unicode character; type it again"))
            elif required and not value.strip():
                cause = Missing(tr("must not be empty"))
            else:
                return value
        elif value is not None:
            cause = Predicate(tr("must be text in quotes, not {value}", value=show(value)))
        elif required:
            cause = Missing(tr("is missing"))
        else:
            return ""
        self.error((*path, key), cause)
        return ""

    def choice(self, row: Row, path: KeyPath, key: str, choices: Sequence[str]) -> Any:
        value = row.get(key)
        if value is None or (isinstance(value, str) and value in choices):
            return value
        listed = ", ".join(map(quote, choices))
        cause = Predicate(
            tr("must be one of {choices}, not {value}", choices=listed, value=show(value))
        )
        self.error((*path, key), cause)
        return None

    def flag(self, row: Row, path: KeyPath, key: str) -> bool | None:
        value = row.get(key)
        if value is None or isinstance(value, bool):
            return value
        self.error(
            (*path, key), Predicate(tr("must be true or false, not {value}", value=show(value)))
        )
        return None

    def number(
        self, row: Row, path: KeyPath, key: str | int, required: bool = False
    ) -> Decimal | None:
        value = row.get(key)
        if value is None:
            if required:
                self.error((*path, key), Missing(tr("is missing")))
            return None
        if type(value) in _NUMBER_TYPES:
            try:
                return self._numbers[value]
            except (KeyError, TypeError):  # A signalling NaN cannot be hashed.
                pass
        exact = self._exact(value)
        if isinstance(exact, str):
            self.error((*path, key), exact)
            return None
        # A float stands for its shortest digits, which an equal decimal does not.
        if not isinstance(value, float):
            self._numbers[value] = exact
        return exact

    def positive(
        self, row: Row, path: KeyPath, key: str, required: bool = False, whole: bool = False
    ) -> Any:
        value = (self.whole if whole else self.number)(row, path, key, required)
        if value == 0:
            self.error((*path, key), Predicate(tr("must be more than 0")))
            return None
        return value

    def whole(self, row: Row, path: KeyPath, key: str | int, required: bool = False) -> int | None:
        value = self.number(row, path, key, required)
        if value is not None and value != int(value):
            self.error(
                (*path, key),
                Predicate(tr("must be a whole number, not {value}", value=show(value))),
            )
            return None
        return None if value is None else int(value)

    def _exact(self, value: Any) -> Decimal | str:
        """The number, or why it is refused. Its size is tested first: 1e999999 is slow to use."""
        if isinstance(value, float):
            value = Decimal(repr(float(value)))
        is_decimal = isinstance(value, Decimal) and not value.is_nan()
        if not is_decimal and type(value) is not int:
            return Predicate(tr("must be a number, not {value}", value=show(value)))
        if value < 0 and not self.signed:
            return Predicate(tr("must not be negative, but is {value}", value=show(value)))
        if not -self.largest <= value <= self.largest:
            return tr(
                "{value} is too large; the limit is {limit}",
                value=show(value),
                limit=number(self.largest),
            )
        exact = Decimal(value).quantize(self._finest, context=EXACT)
        if exact != value:
            return tr(
                "{value} has more than {limit} decimal places",
                value=show(value),
                limit=self.decimal_places,
            )
        return plain(exact)


def valid_number(value: object) -> Decimal | None:
    return Fields(None).number({0: value}, (), 0)


def check_format(fields: Fields, root: Row, name: str, version: int) -> bool:
    """Whether the file is of this kind, in a version we know. If not, the rest means nothing."""
    before = len(fields.errors)
    fields.choice(root, (), "format", [name])
    found = fields.whole(root, (), "version")
    if found is not None and found > version:
        cause = tr(
            "the file has format version {found}, but this machsel reads only up to {known}; "
            "install a newer machsel",
            found=found,
            known=version,
        )
        fields.error(("version",), cause)
    elif found is not None and found < 1:
        fields.error(("version",), Predicate(tr("must be 1 or more")))
    return len(fields.errors) == before
