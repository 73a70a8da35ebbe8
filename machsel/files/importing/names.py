"""What shops call their columns and units, in English, Polish, German and ERP systems."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from machsel.model.problem import TimeUnit

# A name after the bar counts only if no name before it is there.
_NAMES = {
    "job": """job, job name, job id, job no, job number, jobs, order, order no, order number,
        order id, work order, production order, part, part no, part number, part name, part id,
        product, product name, product id, item, item no, item code, item number, article, routing,
        routing id, routing no, bom, bom id, bill of material, bill of materials, production item,
        wyrób, nazwa wyrobu, kod wyrobu, zlecenie, nr zlecenia, numer zlecenia, zadanie, detal,
        część, nazwa części, produkt, indeks, marszruta, auftrag, auftrag nr, auftragsnummer,
        auftragsnr, fertigungsauftrag, artikel, artikel nr, artikelnummer, teil, teile nr,
        teilenummer, bauteil, werkstück, arbeitsplan, stückliste, aufnr, matnr, plnnr
        | material, materiał, lot, batch, los, partia, sku, component, project""",
    "quantity": """quantity, qty, pieces, pcs, lot size, batch size, order quantity, order qty,
        product qty, ilość, ilość sztuk, liczba sztuk, sztuk, szt, wielkość partii, menge,
        auftragsmenge, stückzahl, losgröße, stück, stk, gamng, mgvrg
        | amount, count, demand, anzahl, liczba""",
    "release": """release, release time, release date, earliest start, ready time, available from,
        najwcześniejszy start, termin dostępności, gotowość, freigabe, frühester start""",
    "step": """step, step no, step number, seq, seq no, sequence, sequence id, op no, op nr,
        op number, op seq, op id, oper no, operation no, operation nr, operation number,
        operation id, operation seq, operation sequence, nr op, nr oper, nr operacji,
        numer operacji, krok, kolejność, schritt, folge, reihenfolge, sequenz, vorgang nr,
        vorgangsnummer, vorgangsnr, arbeitsgang nr, arbeitsfolge, ag nr, afo, avo, vornr
        | pos, position, stage, etap""",
    "operation": """operation, op, operation name, operation description, task, operacja,
        nazwa operacji, opis operacji, czynność, vorgang, arbeitsgang, arbeitsschritt, ag, ltxa1
        | name, description, process, activity, operations, nazwa, opis, vorgänge, bezeichnung,
        beschreibung, kurztext""",
    "station": """station, station name, work center, work centre, work center id, work center no,
        work center name, work ctr, wc, workstation, workplace, machine group, machine type,
        stanowisko, stanowisko robocze, gniazdo, gniazdo robocze, grupa maszyn, grupa stanowisk,
        arbeitsplatz, arbeitsplatzgruppe, arbeitsstation, maschinengruppe, arbpl
        | resource, resource group, department, zasób, wydział, ressource, kostenstelle""",
    "machine": """machine, machines, machine name, machine id, machine no, machine model, maszyna,
        nazwa maszyny, obrabiarka, maschine, maschinenname | model, modell, equipment, anlage""",
    "setup": """setup, setup time, changeover, changeover time, time start, tpz, czas tpz,
        przezbrojenie, czas przezbrojenia, czas przygotowawczo zakończeniowy, czas przygotowania,
        rüstzeit, rüsten, tr, rüstzeit tr""",
    "time": """time, times, run, run time, cycle, cycle time, processing time, process time,
        proc time, operation time, op time, machining time, machine time, unit time, piece time,
        standard time, std time, planned time, actual time, duration, default duration,
        manual duration, expected duration, duration expected, time cycle, time cycle manual,
        hours, minutes, seconds, tj, czas, czas tj, czas jednostkowy, czas operacji, czas obróbki,
        czas trwania, czas wykonania, czas cyklu, te, zeit, dauer, manuelle dauer, standarddauer,
        stückzeit, stückzeit te, einzelzeit, bearbeitungszeit, maschinenzeit, vorgabezeit,
        laufzeit, zykluszeit, taktzeit""",
    "unit": "time unit, jednostka czasu, zeiteinheit | unit, uom, jednostka, jm, einheit",
    "price": """price, cost, purchase price, purchase cost, unit price, net price, list price,
        lease, lease price, investment, capex, cena, cena netto, cena zakupu, koszt, koszt zakupu,
        preis, kaufpreis, nettopreis, listenpreis, kosten, anschaffungskosten""",
    "speed": """speed, speed factor, relative speed, szybkość, prędkość, wydajność,
        geschwindigkeit, leistungsfaktor, tempo""",
    "available": """available, units available, max, max units, dostępne, dostępnych, dostępna,
        dostępność, maks, verfügbar, max anzahl""",
    "owned": """owned, units owned, existing, installed, posiadane, posiadanych, własne,
        vorhanden, bestand, im besitz""",
    "running_cost": """running cost, running costs, operating cost, operating costs,
        koszt eksploatacji, koszt pracy, koszty eksploatacji, stawka, betriebskosten,
        laufende kosten | rate""",
    "currency": "currency, waluta, währung",
    "enabled": "enabled, active, włączona, aktywna, aktiv",
    # Known, so that a grid does not take them for stations.
    "unused": """due, due date, deadline, priority, weight, customer, note, notes, comment, average,
        termin, priorytet, waga, klient, uwagi, średnia, priorität, gewicht, kunde, bemerkung""",
}
_HOURLY = (
    "hourly rate, hourly cost, costs hour, stawka godzinowa, stundensatz, maschinenstundensatz"
)
_UNIT_WORDS: dict[TimeUnit, str] = {
    "s": "s, sec, secs, second, seconds, sek, sekund, sekundy, sekunde, sekunden",
    "min": "m, min, mins, minute, minutes, minut, minuty, minuta, minuten, mm ss, m ss",
    "h": """h, hr, hrs, hour, hours, godz, godzin, godziny, godzina, godzinę, std, stunde, stunden,
        rbh, h mm, hh mm, h mm ss, hh mm ss, gg mm""",
    "day": "d, day, days, dni, dzień, tag, tage",
}
_TOTALS = "total, totals, subtotal, sum, razem, suma, ogółem, łącznie, summe, gesamt, insgesamt"
_TOTALS += ", gesamtsumme, zwischensumme, gesamtergebnis"
_PER_PIECE = re.compile(
    r"\b(?:(?:per|je|pro|na) )?(?:piece|pieces|pc|pcs|szt|sztuke|stuck|stk|st)$"
    r"|\b(?:per|je|pro) (?:unit|part|item|einheit)$|\beach$"
)
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_SIGNS = {"€": "EUR", "$": "$", "£": "GBP", "zł": "PLN", "zl": "PLN", "euro": "EUR", "kč": "CZK"}
_CURRENCY = re.compile(
    r"[€$£]|(?<![^\W\d_])(?:k|t)?(euro?|usd|gbp|chf|pln|czk|sek|nok|dkk|huf|jpy|cny|inr|cad|aud"
    r"|zł|zl|kč)(?![^\W\d_])",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Header:
    """`remark` is what the header has in brackets, if that is not understood."""

    text: str = ""
    role: str = ""
    weak: bool = False
    unit: TimeUnit | None = None
    per_piece: bool = False
    remark: str = ""


def tidy(text: str) -> str:
    """With single plain spaces, and without the marks that cannot be seen."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", re.sub("[\u200b\u200e\u200f\ufeff\xad]", "", text))
    return " ".join(text.split())


def name_key(name: str) -> str:
    """The same for names that differ only in case, spacing or a full stop at the end."""
    return unicodedata.normalize("NFKC", tidy(name)).casefold().replace(" ", "").rstrip(".")


@lru_cache(maxsize=4096)
def words(text: str) -> str:
    """Lower case, with no accents or punctuation, so that `Rüstzeit` is `ruestzeit`."""
    letters = unicodedata.normalize("NFKD", tidy(text).casefold().replace("ł", "l"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", re.sub("([aou])e", r"\1", bare)))


def _keys(names: str) -> list[str]:
    return [words(name).replace(" ", "") for name in names.split(",") if name.strip()]


@cache
def _roles() -> dict[str, tuple[str, bool]]:
    roles: dict[str, tuple[str, bool]] = {}
    for role, names in _NAMES.items():
        strong, _, weak = names.partition("|")
        roles |= dict.fromkeys(_keys(weak), (role, True))
        roles |= dict.fromkeys(_keys(strong), (role, False))
    return roles


@cache
def _units() -> dict[str, TimeUnit]:
    return {key: unit for unit, names in _UNIT_WORDS.items() for key in _keys(names)}


def unit_of(text: str) -> TimeUnit | None:
    """From `min`, `in Minuten`, `h/szt.` and the like."""
    bare = re.sub("^(?:in|w|per|pro|je|na|za) ", "", _PER_PIECE.sub("", words(text)))
    return _units().get(bare.replace(" ", ""))


def unit_in_title(text: str) -> TimeUnit | None:
    parts = [*_BRACKETS.findall(text), *re.findall(r"\b(?:in|w) (\w{3,})", text.lower())]
    spelt_out = {"minutach": "min", "godzinach": "h", "sekundach": "s"}
    return next(filter(None, (unit_of(spelt_out.get(part, part)) for part in parts)), None)


def currency_in(text: str) -> str:
    if not (match := _CURRENCY.search(text)):
        return ""
    found = (match[1] or match[0]).lower()
    return _SIGNS.get(found, found.upper())


def is_total(text: str) -> bool:
    return not _total_words().isdisjoint(words(text).split())


@cache
def _total_words() -> frozenset[str]:
    return frozenset(_keys(_TOTALS))


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    text = tidy(text)
    if len(text) > 120:
        return Header(text)
    unit, remark, per_piece = None, "", False
    for inside in _BRACKETS.findall(text):
        per_piece |= bool(_PER_PIECE.search(words(inside)))
        bare = _CURRENCY.sub(" ", inside) if not unit_of(inside) else inside
        unit = unit or unit_of(bare)
        if not unit_of(bare) and (_PER_PIECE.sub("", words(bare)) or "%" in bare):
            remark = inside
    outside = _BRACKETS.sub(" ", text.replace("#", " no "))
    # An ERP export names a field by its path: "Operations/Work Center/Name".
    path = [part for part in outside.split("/") if words(part)]
    if len(path) > 1 and words(path[-1]) in ("name", "id", "display name"):
        path = [*path, path[-2]] if _lookup(path[-2])[0] in ("station", "job") else path
        path = path[:-2] + path[-1:]
    for name in (outside, *path[-1:]):
        role, weak, named_unit, each = _lookup(name)
        if role:
            unit = unit or named_unit
            if role == "price" and unit and unit != "day" and "lease" not in words(name):
                role = "running_cost"
            each |= words(name).split()[-1] in ("tj", "te") or "jednostkowy" in words(name)
            return Header(text, role, weak, unit, per_piece or each, remark)
    return Header(text, unit=unit or unit_of(words(outside).rpartition(" ")[2] * (" " in outside)))


def _lookup(name: str) -> tuple[str, bool, TimeUnit | None, bool]:
    """The role, whether the name is weak, a unit at its end, and whether it says "per piece"."""
    rest, unit, each = words(name), None, False
    if rest.replace(" ", "") in _keys(_HOURLY):
        return "running_cost", False, "h", False
    for _ in range(4):
        if found := _roles().get(rest.replace(" ", "")):
            if unit and found[0] not in ("time", "setup", "release", "price", "running_cost"):
                break
            return *found, unit or unit_of(rest), each
        head, _, last = rest.rpartition(" ")
        if _PER_PIECE.search(rest):
            rest, each = _PER_PIECE.sub("", rest).strip(), True
        elif unit is None and (unit := unit_of(last)):
            rest = re.sub(" (?:in|w|per|pro|je|na|za)$", "", head)
        elif currency_in(last):
            rest = re.sub(" (?:in|w)$", "", head)
        else:
            break
    return "", False, None, False
