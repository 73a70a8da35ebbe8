"""A fault as the window says it: a whole sentence that names its thing as the pages do.

Polish inflects, so the parts are kept to one case each. What a field is called is in the
nominative and is the sentence's subject, its owner is in the genitive, and no translation of a
`Predicate` may depend on the subject's gender.
"""

from machsel.editing.edits import field_at, value_at
from machsel.editing.typed import refusal
from machsel.model.calendar_text import looks_like_date
from machsel.model.description import time_unit
from machsel.model.faults import Fault, KeyPath, Missing, Predicate
from machsel.model.validation.places import quote, unquoted
from machsel.text import tr


def sentence(fault: Fault, document: object) -> str:
    """'Machine "Lathe" has no price.' A fault that lies in no document keeps its own place."""
    if not fault.path:
        return placed(fault)
    owner, rest = _owner(document, fault.path)
    return _said(_cause(fault, document), _noun(fault.path, rest), owner)


def short_sentence(fault: Fault, document: object) -> str:
    """For a note at the very field or card: it leaves out whose fault it is."""
    cause = _cause(fault, document)
    if not isinstance(cause, Predicate):
        return as_sentence(cause)
    return _said(cause, _noun(fault.path, _owner(document, fault.path)[1]), "")


def placed(fault: Fault) -> str:
    """For a fault in a file's own text or cells, which only its place leads to."""
    return as_sentence(f"{fault.place}: {fault.cause}" if fault.place else fault.cause)


def as_sentence(clause: str) -> str:
    return capitalised(clause) + ("" if clause.endswith((".", "?")) else ".")


def capitalised(text: str) -> str:
    """The program's name is never written with a capital."""
    return text if text.startswith("machsel") else text[:1].upper() + text[1:]


def _said(cause: str, noun: str, owner: str) -> str:
    if isinstance(cause, Missing) and owner:
        return as_sentence(tr("{owner} has no {noun}", owner=owner, noun=noun))
    subject = (
        tr("the {noun} of {owner}", noun=noun, owner=owner)
        if owner
        else tr("the {noun}", noun=noun)
    )
    if isinstance(cause, Predicate):
        return as_sentence(f"{subject} {cause}")
    cause = cause[:1].lower() + cause[1:]
    return as_sentence(tr("check {subject}: {cause}", subject=subject, cause=cause))


def _cause(fault: Fault, document: object) -> str:
    """A figure that was kept as text gets the advice on what to type."""
    path, field = fault.path, field_at(fault.path)
    value = value_at(document, path)
    is_dated = looks_like_date(value) or value_at(document, ("calendar",))
    if field is None or value is None or (field.kind == "moment" and is_dated):
        return fault.cause
    if value == "" and field.kind != "text":
        return Missing(tr("is missing"))
    is_start = path[-3:-2] == ("rates",) and path[-1] == 0
    return refusal(value, "time" if is_start else field.kind, time_unit(document)) or fault.cause


def _owner(document: object, path: KeyPath) -> tuple[str, KeyPath]:
    """The row that a path leads into, and the rest of the path."""
    name = value_at(document, (*path[:2], "name"))
    name = unquoted(name) if isinstance(name, str) and name.strip() else ""
    match path:
        case ("jobs", int(), "operations", int(at), *rest):
            job = _owner(document, path[:2])[0]
            owner = tr("step {position} of {job}", position=at + 1, job=job)
        case ("jobs", int(at), *rest):
            owner = tr('job "{name}"', name=name) if name else tr("job no. {n}", n=at + 1)
        case ("machines", int(at), *rest):
            owner = tr('machine "{name}"', name=name) if name else tr("machine no. {n}", n=at + 1)
        case ("scenarios", int(at), *rest):
            owner = tr('scenario "{name}"', name=name) if name else tr("scenario no. {n}", n=at + 1)
        case ("changeovers", int(at), *rest):
            owner = tr("changeover no. {n}", n=at + 1)
        case ("calendar", "shifts", int(at), *rest):
            owner = tr("shift no. {n}", n=at + 1)
        case ("calendar", "patterns", str(pattern), int(at), *rest):
            owner = tr("shift no. {n} in {pattern}", n=at + 1, pattern=quote(pattern))
        case _:
            return "", path
    return owner, tuple(rest)


def _noun(path: KeyPath, rest: KeyPath) -> str:
    """What the field is called: its label, unless that cannot be a sentence's subject."""
    match rest:
        case (str(curve), "rates", int(at), int(half)):
            part = tr("rate {n}", n=at + 1) if half else tr("start of rate {n}", n=at + 1)
            return f"{_noun(path[:-3], (curve,))} ({part})"
        case ("running_cost" | "late_penalty", "fixed"):
            return f"{_noun(path[:-1], rest[:1])} ({tr('Fixed sum').lower()})"
        case ("calendar", "days_off", int()):
            return tr("day off")
        case ("times", str(name)):
            return tr("time on {machine}", machine=quote(name))
        case ("also", str(name)):
            return tr("speed at {station}", station=quote(name))
        case ("shift_options", str(name)):
            return tr("cost of the shift option {pattern}", pattern=quote(name))
        case ("calendar", "patterns", str(name)):
            return tr("shift pattern {name}", name=quote(name))
        case ("calendar" | "investment", str(key), *_) | (str(key), *_):
            field = field_at(path)
            label = field.label().lower() if field and field.key == key else ""
            nouns = _nouns()
            found = nouns.get(f"{path[0]}.{key}") or nouns.get(key) or label
            return found or tr("entry {key}", key=quote(key))
    return tr("entry")


def _nouns() -> dict[str, str]:
    """By a field's key, with its table before it where keys are alike."""
    return {
        "name": tr("name"),
        "available": tr("number of available units"),
        "owned": tr("number of owned units"),
        "running_cost": tr("running cost"),
        "enabled": tr('setting "Offered"'),
        "outside": tr('setting "Supplier"'),
        "resale": tr("resale value"),
        "also": tr("list of further stations"),
        "shift_options": tr("list of shift options"),
        "machines.shifts": tr("shift pattern"),
        "quantity": tr("number of pieces"),
        "release": tr("earliest start"),
        "due": tr("due date"),
        "late_penalty": tr("late fee"),
        "after": tr("list of needed jobs"),
        "operations": tr("routing"),
        "setup": tr("set-up time"),
        "time": tr("time per piece"),
        "times": tr("choice of machines"),
        "changeovers.time": tr("time"),
        "changeovers.from": tr("first family"),
        "changeovers.to": tr("second family"),
        "changeovers": tr("list of changeovers"),
        "machines": tr("list of machines"),
        "jobs": tr("list of jobs"),
        "years": tr("number of years"),
        "repeats": tr("number of order books a year"),
        "calendar": tr("calendar"),
        "start": tr("calendar's start"),
        "shifts": tr("list of shifts"),
        "patterns": tr("list of shift patterns"),
        "days_off": tr("list of days off"),
        "days": tr("choice of days"),
        "from": tr("starting time"),
        "to": tr("finishing time"),
        "demand": tr("demand"),
        **dict.fromkeys(("require", "require_shifts"), tr("list of what is required")),
        **dict.fromkeys(("forbid", "forbid_shifts"), tr("list of what is forbidden")),
    }
