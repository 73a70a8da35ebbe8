"""Settles what kind of table each sheet holds, and says which sheets are left out."""

from collections.abc import Sequence

from machsel.files.grids import Sheet
from machsel.files.import_options import ImportOptions, TableKind, TableOptions, kind_name
from machsel.files.importing.meanings.changeovers import headings
from machsel.files.importing.meanings.layout.columns import find_table
from machsel.files.importing.meanings.layout.main_table import Choice, main_tables
from machsel.files.importing.meanings.layout.side_tables import (
    Guess,
    Known,
    guess_kind,
    matters,
    names_in,
)
from machsel.files.importing.report import Report, listed
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.tables.stacking import agree, stacked
from machsel.files.importing.words import clues
from machsel.files.importing.words.names import name_key, words
from machsel.model.faults import Fault
from machsel.model.validation.places import quote
from machsel.text import tr


def choose(sheets: Sequence[Sheet], options: ImportOptions, report: Report) -> Choice | None:
    wanted = _wanted(sheets, options.sheet)
    if options.sheet and wanted is None:
        cause = tr(
            "there is no sheet {name}; the sheets are {names}",
            name=quote(options.sheet),
            names=listed([sheet.name for sheet in sheets]),
        )
        report.error(Fault("", cause))
        return None
    filled = [sheet for sheet in sheets if next(Table(sheet).body(), None) is not None]
    if not filled or (wanted and not any(sheet is wanted for sheet in filled)):
        report.error(Fault(wanted.place() if wanted else "", tr("there is nothing to read")))
        return None
    given = {sheet.name: options.for_table(sheet.name).kind for sheet in filled}
    free = [s for s in filled if s is wanted or given[s.name] in (None, "routings", "machines")]
    shown = [s for s in free if not s.hidden or s is wanted or given[s.name]] or free
    if not shown:
        report.error(Fault("", tr("none of the tables is routings or a catalog")))
        return None
    found = main_tables(shown, wanted, options)
    if found[0].main.kind == "machines":
        catalog, work_centres, suppliers = _machines([e.main for e in found], options, report)
        choice = Choice(catalog, work_centres=work_centres, suppliers=suppliers)
    else:
        choice = _one_of(found, options, report)
    # What the user has decided against needs no more than a note.
    settled = [sheet for sheet in filled if any(each.reads(sheet) for each in found)]
    settled += [sheet for sheet in filled if given[sheet.name] == "unused"]
    others = [s for s in filled if not any(s is sheet for sheet in settled)]
    unread = []
    if others and choice.main.kind == "routings":
        unread = _add_side_tables(choice, others, options, report)
    elif not wanted and options.kind != "catalog":
        unread = [sheet for sheet in others if matters(sheet, Known())]
    for sheet in filled:
        if not choice.reads(sheet):
            _leave_out(sheet, any(sheet is each for each in unread), report)
    return choice


def _wanted(sheets: Sequence[Sheet], name: str | None) -> Sheet | None:
    if not name:
        return None
    named = [sheet for sheet in sheets if sheet.name == name]
    named += [sheet for sheet in sheets if name_key(sheet.name) == name_key(name)]
    named += [sheet for position, sheet in enumerate(sheets, 1) if str(position) == name]
    return next(iter(named), None)


def _add_side_tables(
    choice: Choice, sheets: list[Sheet], options: ImportOptions, report: Report
) -> list[Sheet]:
    """Returns the sheets that are left out though nobody has said so."""
    names, unread = Known.of(choice.main), []
    guesses: dict[TableKind, list[Guess]] = {}
    for sheet in sheets:
        own = options.for_table(sheet.name)
        if options.sheet and _is_routings(sheet, own):
            continue
        if own.kind != "routings" and (guess := guess_kind(sheet, own, names)):
            hidden = sheet.hidden and not own.kind
            guess = Guess(guess.table, False, False) if hidden else guess
            guesses.setdefault(guess.table.kind, []).append(guess)
        elif not choice.main.errors and matters(sheet, names):
            unread.append(sheet)
    if options.kind == "routings":
        # The catalog is another file.
        guesses.pop("machines", None)
    tables: dict[TableKind, Table] = {}
    for kind, alike in guesses.items():
        if kind == "orders" and any(guess.sure for guess in alike):
            # Beside an order book, a list of parts and quantities is some other list.
            unread += [guess.table.sheet for guess in alike if not guess.sure]
            alike = [guess for guess in alike if guess.sure]
        needed = kind == "orders" and "quantity" not in choice.main.columns
        taken = [g.table for g in alike if g.sure or _is_confirmed(g, needed, report)]
        if taken and kind == "machines":
            choice.catalog, choice.work_centres, choice.suppliers = _machines(
                taken, options, report
            )
        elif kind == "changeovers" and _are_of_own_stations(taken, names):
            choice.changeovers = taken
        elif kind == "changeovers":
            choice.changeovers = [_one_of(list(map(Choice, taken)), options, report).main]
        elif taken:
            tables[kind] = _one_of(list(map(Choice, taken)), options, report).main
    choice.orders, choice.parts = tables.get("orders"), tables.get("parts")
    return unread


def _machines(
    tables: list[Table], options: ImportOptions, report: Report
) -> tuple[Table, Table | None, Table | None]:
    """The catalog, and beside it the work centres, which have no prices, and the suppliers."""
    groups: dict[str, list[Choice]] = {"machines": [], "work-centres": [], "suppliers": []}
    for table in tables:
        key = "machines" if table.has_offers else "work-centres"
        groups["suppliers" if table.lists_suppliers else key].append(Choice(table))
    first = next(key for key in groups if groups[key])
    catalog = _one_of(groups.pop(first), options, report).main
    further = {key: _one_of(g, options, report, key).main for key, g in groups.items() if g}
    return catalog, further.get("work-centres"), further.get("suppliers")


def _is_routings(sheet: Sheet, options: TableOptions) -> bool:
    table = find_table(sheet, options)
    return table.kind == "routings" and not table.errors


def _are_of_own_stations(tables: list[Table], names: Known) -> bool:
    """Whether each table of changeovers names its stations, and no two name the same."""
    named = [
        names_in(table, "station")
        or {s for s in names.stations if any(s in name_key(text) for text in headings(table))}
        for table in tables
    ]
    return all(named) and len(set().union(*named)) == sum(map(len, named))


def _is_confirmed(guess: Guess, needed: bool, report: Report) -> bool:
    table, kind = guess.table, kind_name(guess.table.kind)
    if table.sheet.hidden:
        text = tr("this hidden sheet looks like {kind}; is it to be read?", kind=kind)
    elif table.kind == "orders" and not guess.joins:
        text = tr("this sheet looks like orders, but names no part of the routings")
    else:
        text = tr("this sheet may be {kind}; is it to be read?", kind=kind)
    readings = [
        Reading("read", tr("Read it as {kind}", kind=kind)),
        Reading("unused", tr("Leave it out")),
    ]
    assumed = None if needed and guess.joins else "unused"
    return report.ask(f"sheet:{_key(table.sheet)}", table, text, readings, assumed) == "read"


def _one_of(found: list[Choice], options: ImportOptions, report: Report, key: str = "") -> Choice:
    """Tables of one kind are read together if that is surely meant, and else asked about."""
    if len(found) == 1:
        return found[0]
    tables = [choice.main for choice in found]
    first = tables[0]
    together = not any(choice.machines for choice in found) and agree(tables)
    given = [choice for choice in found if options.for_table(choice.main.sheet.name).kind]
    current = not any(clues.NOT_CURRENT(table.sheet.title) for table in tables)
    if together and (len(given) == len(found) or (current and _are_disjoint(tables))):
        return Choice(stacked(tables, report))
    by_key = {_key(choice.main.sheet): choice for choice in found}
    if len(by_key) < len(found):
        by_key = {str(position): choice for position, choice in enumerate(found, 1)}
    readings = [
        Reading(f"only-{key}", tr("Read only {name}", name=quote(choice.main.sheet.name)))
        for key, choice in by_key.items()
    ]
    if together:
        readings.append(Reading("all", tr("Read them all")))
    text = tr(
        "several sheets could be {kind}: {names}",
        kind=kind_name(first.kind),
        names=listed([table.sheet.name for table in tables]),
    )
    answer = report.ask(f"sheets:{key or first.kind}", first, text, readings)
    if answer == "all":
        return Choice(stacked(tables, report))
    return by_key[answer.removeprefix("only-")]


def _are_disjoint(tables: list[Table]) -> bool:
    """Whether no row is on two sheets, as it would be in two versions of one table."""
    first = tables[0]
    roles = {
        # Without step numbers, nothing says in which order a job goes through the sheets.
        "routings": ("job", "part", "step"),
        "orders": ("job", "part", "line", *(() if "part" in first.columns else ("due",))),
        "machines": ("machine",) if "machine" in first.columns else ("station",),
    }.get(first.kind, ("assembly", "component", "station", "from", "to"))
    columns = [first.columns[role] for role in roles if role in first.columns]
    seen: set[tuple[str, ...]] = set()
    for table in tables:
        rows = (row for row in table.body() if not table.is_totals(row, None))
        own = {tuple(name_key(table.text(row, n)) for n in columns) for row in rows}
        if any(key[:1] != ("",) for key in own & seen):
            return False
        seen |= own
    return True


def _leave_out(sheet: Sheet, unasked: bool, report: Report) -> None:
    if unasked:
        cause = tr("this sheet holds data, but is not read")
        report.assume(Table(sheet), cause, flag=f"--sheet-kind {quote(sheet.name)}=...")
    else:
        report.add([Fault(sheet.place(), tr("this sheet is not read"))])


def _key(sheet: Sheet) -> str:
    return words(sheet.title).replace(" ", "-")
