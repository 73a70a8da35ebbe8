"""Words within an unknown header that hint at what its column holds.

The patterns are written for the output of `words`, in which "ue" is "u" and "oe" is "o".
"""

import re
from collections.abc import Collection

from machsel.files.import_options import TableKind
from machsel.files.importing.words.names import spaced

# A cell that says nothing, or no.
IDLE = re.compile("0*|no|n|false|nie|nein|falsch|falsz|none")
_ROLES = {
    "quantity": re.compile(r"\b(?:qty|quantity|demand|ilosc|stuckzahl)\b|menge\b"),
    "setup": re.compile(r"\b(?:set ?up|tpz|rustzeit|przezbrojeni)"),
}
_NO_ROLE = re.compile(
    r"scrap|ausschuss|brak|send ahead|complet|finished|confirmed|produced|crew|cost|group"
)
# These change nothing where they are 1, or 100%.
_FACTORS = re.compile(
    r"efficien|\boe\b|\boee\b|utili[sz]ation|effizienz|nutzungsgrad|wirkungsgrad|efektywn|sprawnosc"
    r"|concurrent|gleichzeitig"
)
_PROGRESS = re.compile(r"status|\bstate\b|\bstan\b")
_OVER = re.compile(
    "complete|finished|done|closed|cancel|teco|erledigt|beendet|abgeschlossen|storn|zakonczon"
    "|zamkniet|zrealizowan|anulowan"
)
_OF_WORK = re.compile(
    r"scrap|yield|ausschuss|\bbrak|teardown|tear down|clean ?up|time stop|abrust|overlap|uberlapp"
    r"|send ahead|lead time|days out|\bdu\b|deadline|\btermin\b|penalty"
    r"|start date|starting date|date start|starttermin|rozpoczeci|predecessor|vorganger|poprzedni"
    r"|complete|(?:finished|confirmed|produced) (?:qty|quantity)|(?:qty|quantity) produced"
    r"|alternat\w* (?:machine|work|resource)|ausweich|\bshifts?\b|schicht|subcontract"
    r"|time (?:unit|uom)|zeiteinheit|jednostka czasu"
)
_OF_MACHINES = re.compile(
    r"lead time|deliver|liefer(?:zeit|termin|datum)|dostawy|\bshifts?\b|schicht|\bzmian|capacity"
    r"|kapazitat|resale|residual|restwert|maintenance|wartung|serwis|yearly|annual|discount|rabat"
    r"|subcontract|outside|kooperac|setup|cleanup|time st(?:art|op)"
    r"|days (?:per |a )?week|tage pro woche|dni w tygodniu|\bleas|\brent|charge"
)


def looks_like(header: str) -> list[str]:
    """The roles that must not be missed, and that this header may name."""
    text = spaced(header)
    return [r for r, sign in _ROLES.items() if sign.search(text) and not _NO_ROLE.search(text)]


def matters(header: str, cells: Collection[str], kind: TableKind) -> bool:
    """Whether a plan could depend on such a column. It takes the header's words and cells' keys."""
    if _FACTORS.search(header):
        return not set(cells) <= {"1", "100", "10000"}
    if _PROGRESS.search(header):
        return any(map(_OVER.search, cells))
    return bool((_OF_MACHINES if kind == "machines" else _OF_WORK).search(header))
