"""Names, numbers and currencies in a text, however they are spelt."""

import re
import unicodedata
from functools import cache, lru_cache

from machsel.files.importing.words.vocabulary import TOTALS

_NUMERIC = re.compile(r"[-+€$£]? ?[0-9.,][0-9.,:' ]*(?:[eE][-+]?[0-9]+| ?[^\W\d]{1,7}\.?)?")
_THOUSANDS = re.compile(r"\b(?:k|t|[kt](?:eur|usd|pln|chf)|tys|tsd|thousands?|tausend|1? ?000s?)\b")
_MILLIONS = re.compile(r"\b(?:mln|mio|millions?)\b")
_SIGNS = {"€": "EUR", "$": "$", "£": "GBP", "zł": "PLN", "zl": "PLN", "euro": "EUR", "kč": "CZK"}
# As `words` leaves them.
_TICKS = dict.fromkeys(("yes", "tru", "tak", "prawda", "ja", "wahr", "x"), True)
_TICKS |= dict.fromkeys(("no", "false", "nie", "falsz", "nein", "falsch"), False)
CURRENCY = re.compile(
    r"[€$£]|(?<![^\W\d_])(?:k|t)?(euro?|usd|gbp|chf|pln|czk|sek|nok|dkk|huf|jpy|cny|inr|cad|aud"
    r"|zł|zl|kč)(?![^\W\d_])",
    re.IGNORECASE,
)


def tidy(text: str) -> str:
    """With single plain spaces, and without the marks that cannot be seen."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", re.sub("[\u200b\u200e\u200f\ufeff\xad]", "", text))
    return " ".join(text.split())


def looks_numeric(text: str) -> bool:
    return bool(_NUMERIC.fullmatch(text))


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """The same for names that differ only in case, spacing or a full stop at the end."""
    return unicodedata.normalize("NFKC", tidy(name)).casefold().replace(" ", "").rstrip(".")


@lru_cache(maxsize=4096)
def words(text: str) -> str:
    """Lower case, with no accents or punctuation, so that `Rüstzeit` is `ruestzeit`."""
    letters = unicodedata.normalize("NFKD", tidy(text).casefold().replace("ł", "l"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", re.sub("([aou])e", r"\1", bare)))


def spaced(text: str) -> str:
    """The words of a name that may be run together, as in `RunTimeMins` or `setuphours`."""
    apart = words(re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", text))
    return re.sub("(?<=[a-z]{3})(hours|hrs|minutes|mins|seconds|secs)$", r" \1", apart)


def key_of(name: str) -> str:
    """The same for `Work Center`, `WorkCenter` and `work_center`."""
    return words(name).replace(" ", "")


def keys_in(names: str) -> list[str]:
    return [key_of(name) for name in names.split(",") if name.strip()]


def tick(text: str) -> bool | None:
    """A yes or a no, or None if it is neither."""
    return _TICKS.get(words(text))


def currency_in(text: str) -> str:
    if not (match := CURRENCY.search(text)):
        return ""
    found = (match[1] or match[0]).lower()
    return _SIGNS.get(found, found.upper())


def money_factor(header: str) -> int:
    """1000 for `Price [kEUR]`."""
    text = words(header)
    return 10**6 if _MILLIONS.search(text) else 1000 if _THOUSANDS.search(text) else 1


@lru_cache(maxsize=4096)
def is_total(text: str) -> bool:
    return not _total_words().isdisjoint(words(text).split())


@cache
def _total_words() -> frozenset[str]:
    return frozenset(keys_in(TOTALS))
