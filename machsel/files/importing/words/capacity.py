"""How a list of machines speaks of shifts, efficiency, leases, deliveries and suppliers.

Such headers carry their units in too many ways for a list of names. The patterns are written for
the output of `words`, in which "ue" is "u", "ae" is "a" and "oe" is "o".
"""

import re
from collections.abc import Mapping

from machsel.files.importing.words.names import key_of, keys_in, spaced, tick, words

_A_DAY = r"(?:(?:per|a|pro|je|am|na|w) )?(?:day|tag|dzien|dobe|dobie|dziennie|d)"
_HOURS = r"(?:h|hrs?|hours?|std|\w*stunden|godz\w*)"
# The first that fits names the role, and "" is none.
_HEADERS = {
    "": r"target|ziel|\bcel\b|interval|\blast\b|\bnext\b|letzte|nachste|ostatni|laufzeit|okres"
    r"|\b(?:term|period|end|ends|until|since|code|no|nr)\b",
    "efficiency": r"efficien|\boe\b|effizienz|(?:nutzungs|wirkungs|leistungs|zeit)grad|efektywn"
    r"|sprawnosc",
    "shift_options": r"^(?:shift options?|wariant\w* zmian|schichtoptionen)\b",
    "hours": rf"\b{_HOURS} {_A_DAY}\b|\bdaily (?:\w+ )?hours|tagesstunden",
    "shifts": r"^(?:(?:number of|liczba|ilosc|anzahl|anzahl der|system) )?(?:shifts|shift count"
    r"|shift pattern|shift model|zmiany?|zmianowosc|schichten|schicht(?:modell|betrieb|anzahl))"
    rf"(?: {_A_DAY})?$",
    "resale": r"resale|residual|salvage|restwert|wiederverkauf|odsprzeda|rezydualn"
    r"|wartosc koncowa",
    "lease": r"\bleas(?:e|ing)|\brent(?:al)?\b|miete\b|mietpreis|pacht|najem|najmu|dzierzaw|czynsz",
    "yearly_cost": r"upkeep|maintenance|wartung|instandhaltung|serwis|utrzymani|service (?:cost|fee"
    r"|contract)|^(?:(?:yearly|annual|monthly) costs?|koszty? (?:roczn|miesieczn)|jahreskosten"
    r"|(?:jahrliche|monatliche) kosten|(?:costs?|kosten) (?:per|pro) (?:year|month|jahr|monat))",
    "lead_time": r"lead ?time|turnaround|delivery time|lieferzeit|lieferfrist|durchlaufzeit"
    r"|czas (?:dostawy|realizacji)",
    "delivery": r"^delivery\b(?! (?:cost|charge|fee|price|terms|address))|^(?:available|ready) from"
    r"|liefer(?:termin|datum)|^lieferung|(?:liefer|verfug)bar ab|^dostawa|dostepn\w* od"
    r"|(?:termin|data) (?:dostawy|realizacji)",
    "also": r"^also\b|^(?:other|further|additional) (?:stations|work cent)|^(?:inne|dodatkowe) "
    r"(?:stanowiska|gniazda)|^weitere (?:arbeitsplatze|stationen)",
    "running_cost": rf"^(?:charge|fee|oplata|gebuhr) .*\b{_HOURS}$|^hourly (?:charge|fee)",
}
_PERIODS = {
    "year": r"year|annu|\byr\b|\bp ?a\b|jahr|rocz|\brok|\blata?\b",
    "quarter": r"quarter|quartal|kwarta",
    "month": r"month|\bmos?\b|\bmtl|monat|mies|\bm ?c[ey]?\b|\bp m\b",
    "week": r"week|\bwks?\b|woche|\bwo\b|\btyg|tydz",
    "workday": r"(?:work|working|business) ?day|(?:arbeits|werk)tag|\b(?:dni|dzien) rob",
    "day": r"\b(?:calendar ?|kalender)?(?:days?|d|dni|dniach|dzien|tage?n?)\b",
}
_SHIFT_COUNTS = {
    "1": r"(?:1|one|single|ein|eine|jedna|jedno) ?(?:shift|schicht|zmian)\w*",
    "2": r"(?:2|two|double|zwei|dwie|dwu) ?(?:shift|schicht|zmian)\w*",
    "3": r"(?:3|three|drei|trzy|troj) ?(?:shift|schicht|zmian)\w*",
}
_IN_HOUSE = keys_in(
    "n, no, false, f, 0, none, n/a, in house, inside, internal, own, nie, fałsz, brak, własna,"
    "wewnętrzna, nein, falsch, intern, eigen, eigenfertigung"
)
KIND_HEADERS = keys_in("type, kind, category, typ, rodzaj, art, kategorie")
AT_ONCE = re.compile(r"in stock|ex stock|immediate|\bnow\b|od reki|natychmiast|sofort|ab lager")
SUPPLIER = re.compile(
    r"supplier|subcontract|outsourc|outside|extern|kooper|podwykonaw|zewnetrzn|fremd|lohnfertig"
)


def capacity_role(header: str) -> str:
    return _first(_HEADERS, spaced(header))


def period_in(text: str) -> str:
    return _first(_PERIODS, re.sub("(?<=[0-9])(?=[a-z])", " ", spaced(text)))


def shift_count(text: str) -> str:
    """The 2 of "two shifts", or nothing."""
    return _first({count: f"^{form}$" for count, form in _SHIFT_COUNTS.items()}, words(text))


def is_outside(text: str) -> bool:
    """In a column that marks outside work by a yes, or by the supplier's name."""
    return key_of(text) not in _IN_HOUSE


def is_yes_or_no(text: str) -> bool:
    return bool(tick(text)) or key_of(text) in ("y", "t", "j", "1") or not is_outside(text)


def _first(patterns: Mapping[str, str], text: str) -> str:
    return next((name for name, pattern in patterns.items() if re.search(pattern, text)), "")
