"""What a header or a unit means, however it is spelt."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from machsel.files.import_options import FIELDS
from machsel.files.importing.words.names import (
    CURRENCY,
    currency_in,
    key_of,
    keys_in,
    spaced,
    tidy,
    words,
)
from machsel.files.importing.words.senses import usual_senses
from machsel.files.importing.words.vocabulary import (
    FOR_THE_LOT,
    HOURLY,
    IN_MINUTES,
    NAMING_ROLES,
    SOURCE_TABLES,
    UNIT_WORDS,
)
from machsel.model.problem import TimeUnit

_PER_PIECE = re.compile(
    r"\b(?:(?:per|je|pro|na) )?(?:piece|pieces|pc|pcs|szt|sztuke|stuck|stk|st)$"
    r"|\b(?:per|je|pro) (?:unit|part|item|einheit)$|\beach$"
)
_PIECES = re.compile(
    r"(?:\b(?:per|je|pro|na|za|for|für) |/ ?)(1[ .,]?000|[1-9][0-9]{0,3})"
    r"(?: ?(pcs?|pieces|parts|units|st(?:ü|ue)ck|stk|st|szt|sztuk)\b\.?|(?= ?(?:[\[\]()]|$)))",
    re.IGNORECASE,
)
_PER_LOT = re.compile(
    r"(?:\b(?:per|je|pro|na) |/ ?)(?:lot|batch|order|job|los|auftrag|parti[eę]|zlecenie)\b"
    r"|(?P<total>\b(?:total|gesamt|[lł][aą]czn(?:y|ie)|ca[lł]kowity|razem)\b|\bgesamt(?=zeit))",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")


@dataclass(frozen=True, slots=True)
class Header:
    """`remark` is what the header has in brackets, if that is not understood.

    A time is for so many `pieces`, or `per_lot`. A `total` may hold the set-up too.
    """

    text: str = ""
    role: str = ""
    weak: bool = False
    unit: TimeUnit | None = None
    per_piece: bool = False
    remark: str = ""
    pieces: int = 1
    per_lot: bool = False
    total: bool = False
    # The key of the name, without its unit or path.
    name: str = ""


@cache
def _units() -> dict[str, TimeUnit]:
    return {key: unit for unit, names in UNIT_WORDS.items() for key in keys_in(names)}


def unit_of(text: str) -> TimeUnit | None:
    """From `min`, `in Minuten`, `h/szt.` and the like."""
    bare = re.sub("^(?:in|w|per|pro|je|na|za) ", "", _PER_PIECE.sub("", words(text)))
    return _units().get(bare.replace(" ", ""))


def unit_in_title(text: str) -> TimeUnit | None:
    parts = [*_BRACKETS.findall(text), *re.findall(r"\b(?:in|w) (\w{3,})", text.lower())]
    spelt_out = {"minutach": "min", "godzinach": "h", "sekundach": "s"}
    return next(filter(None, (unit_of(spelt_out.get(part, part)) for part in parts)), None)


def has_unit(role: str) -> bool:
    """Whether a column of this role holds times or money."""
    kinds = ("time", "moment", "money", "rate", "curve")
    return role in ("move", "queue") or (role in FIELDS and FIELDS[role].kind in kinds)


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    text = tidy(text).translate(_WIDE_BRACKETS)
    if len(text) > 120:
        return Header(text)
    apart = text.replace("_", " ")
    pieces, lot = _PIECES.search(apart), _PER_LOT.search(apart)
    if pieces and pieces[0].startswith("/") and not pieces[2]:
        # `min/100` is as often hundredths of a minute.
        pieces = lot = None
    if pieces or lot:
        bare = _plain_header(tidy(_PER_LOT.sub(" ", _PIECES.sub(" ", apart))))
        if bare.role == "setup" and not pieces and lot and not lot["total"]:
            return replace(bare, text=text)
        if bare.role == "time" or (not bare.role and words(bare.text) in _units()):
            total = bool(lot and lot["total"])
            per_lot = not pieces and not bare.per_piece
            return replace(
                bare,
                text=text,
                role="time",
                unit=bare.unit or unit_of(bare.text),
                weak=bare.weak or per_lot or total,
                per_piece=not per_lot,
                pieces=_count(pieces),
                per_lot=per_lot,
                total=total,
            )
    header = _plain_header(text)
    if not header.role and _PER_PIECE.search(words(text)) and (unit := unit_of(text)):
        return Header(text, "time", unit=unit, per_piece=True)
    return header


def pieces_in(title: str) -> int:
    """100 for `Times per 100 pcs`, and 1 if the title says no such thing."""
    match = _PIECES.search(title)
    return _count(match if match and match[2] else None)


def _count(pieces: re.Match[str] | None) -> int:
    return int(re.sub("[ .,]", "", pieces[1])) if pieces else 1


def _plain_header(text: str) -> Header:
    unit, remark, per_piece = None, "", False
    for inside in _BRACKETS.findall(text):
        per_piece |= bool(_PER_PIECE.search(words(inside)))
        bare = CURRENCY.sub(" ", inside) if not unit_of(inside) else inside
        unit = unit or unit_of(bare)
        if not unit_of(bare) and (_PER_PIECE.sub("", words(bare)) or "%" in bare):
            remark = remark if key_of(inside) in _keys(SOURCE_TABLES) else inside
    if key_of(text) in _keys(IN_MINUTES):
        unit = "min"
    outside = _BRACKETS.sub(" ", text.replace("#", " no "))
    for name in (outside, _field_name(outside)):
        header = _lookup(name)
        if header.role:
            unit = unit or header.unit
            is_rate = header.role == "price" and unit not in (None, "day")
            role = "running_cost" if is_rate and "lease" not in words(name) else header.role
            each = words(name).split()[-1] in ("tj", "te") or "jednostkowy" in words(name)
            each |= per_piece or header.per_piece
            return replace(header, text=text, role=role, unit=unit, per_piece=each, remark=remark)
    unit = unit or unit_of(words(outside).rpartition(" ")[2] * (" " in outside))
    return Header(text, unit=unit, name=key_of(outside))


def _field_name(text: str) -> str:
    """Out of a path, as in `Operations/Work Center/Name` or `JobOper_OprSeq`."""
    path = [part for part in text.split("/") if words(part)] or [""]
    if len(path) > 1 and words(path[-1]) in ("name", "id", "display name"):
        owner = _lookup(path[-2]).role
        return path[-2] if owner in NAMING_ROLES.split() else path[-1]
    table, *field = re.split("[_.~-]", path[-1], maxsplit=1)
    return field[0] if field and key_of(table) in _keys(SOURCE_TABLES) else path[-1]


def _lookup(name: str) -> Header:
    """A name without brackets, which may end in a unit, a currency or "per piece"."""
    rest, unit, each = spaced(name), None, False
    if key_of(name) in _keys(HOURLY):
        return Header(role="running_cost", unit="h", name=key_of(name))
    for _ in range(4):
        key, (head, _, last) = rest.replace(" ", ""), rest.rpartition(" ")
        if sense := usual_senses().get(key):
            if unit and not has_unit(sense.role):
                break
            if has_unit(sense.role):
                unit = unit or unit_of(last) or ("h" if "hours" in key else None)
            per_lot = key in _keys(FOR_THE_LOT)
            return Header("", sense.role, sense.rank > 0, unit, each, per_lot=per_lot, name=key)
        if _PER_PIECE.search(rest):
            rest, each = _PER_PIECE.sub("", rest).strip(), True
        elif unit is None and (unit := unit_of(last)):
            rest = re.sub(" (?:in|w|per|pro|je|na|za)$", "", head)
        elif currency_in(last):
            rest = re.sub(" (?:in|w)$", "", head)
        else:
            break
    return Header()


@cache
def _keys(names: str) -> frozenset[str]:
    return frozenset(keys_in(names))
