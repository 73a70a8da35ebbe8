"""Takes sheets through the stages: `choose` makes them tables of a kind, `read_contents` reads
their cells, and `join` makes one document of that.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from machsel.files import export
from machsel.files.grids import Sheet
from machsel.files.import_options import ImportOptions, kind_name, role_name, shape_name
from machsel.files.importing.assumptions import stored
from machsel.files.importing.join.project import join
from machsel.files.importing.join.totals import in_short, summary
from machsel.files.importing.meanings.contents import read_contents
from machsel.files.importing.meanings.layout.column_questions import settle_columns
from machsel.files.importing.meanings.layout.kinds import choose
from machsel.files.importing.meanings.layout.main_table import Choice
from machsel.files.importing.report import Report, TooManyErrors
from machsel.files.importing.result import Import, Question, Reading, TableInfo
from machsel.files.importing.table import Table
from machsel.model.faults import Fault, InputError
from machsel.model.problem import Problem, TimeUnit
from machsel.text import tr


def interpret(
    sheets: Sequence[Sheet], options: ImportOptions | None = None, name: str = ""
) -> Import:
    """Read a shop's tables. `name` names the project. It never raises."""
    options = options or ImportOptions()
    if own := _own_workbook(sheets):
        if options == ImportOptions(kind=options.kind, decimal_mark=options.decimal_mark):
            return own
        cause = tr("machsel has written this workbook, so the options for reading are not used")
        return replace(own, notes=(Fault("", cause, warning=True),))
    report, choice, contents, document = Report(options.answers), None, None, None
    with suppress(TooManyErrors):
        choice = choose(sheets, options, report)
        for table in choice.tables if choice else ():
            report.errors += table.errors
            report.add(Fault(sheet.place(), note) for sheet in table.sheets for note in sheet.notes)
        if choice and not report.errors:
            settle_columns(choice.tables, report)
            contents = read_contents(choice, options, report)
        if contents and not report.errors:
            document = join(contents, options, report, name)
    result = replace(
        _guess(sheets, choice) if choice else Import(),
        time_unit=contents.stated if contents else None,
        errors=tuple(dict.fromkeys(report.errors)),
        notes=tuple(dict.fromkeys(report.notes())),
        skipped=tuple({fault.path: fault for fault in report.skipped}.values()),
        questions=tuple(report.questions.values()),
        assumptions=report.assumptions(),
    )
    if not choice or document is None or report.errors:
        return result
    lines = tuple(_layout_line(table) for table in choice.tables if table is not choice.machines)
    totals = summary(document, result.has_catalog)
    result = replace(result, document=document, layout=lines, summary=(*lines, *totals))
    return stored(result, options)


def with_totals(
    result: Import,
    sheets: Sequence[Sheet],
    options: ImportOptions,
    stop: Callable[[], bool] = lambda: False,
) -> Import:
    """`result` with the totals of each open question's readings, or as many as come before `stop`.

    Each takes an import of its own, which is why `interpret` leaves them out.
    """

    def filled(question: Question, reading: Reading) -> Reading:
        if reading == question.taken:
            return replace(reading, totals=_totals(result))
        if stop():
            return reading
        answers = {**options.answers, question.key: reading.key}
        return replace(
            reading, totals=_totals(interpret(sheets, replace(options, answers=answers)))
        )

    questions = [
        replace(question, readings=tuple(filled(question, each) for each in question.readings))
        if question.answer is None
        else question
        for question in result.questions
    ]
    return replace(result, questions=tuple(questions))


def _totals(result: Import) -> str:
    if result.document is None:
        return tr("the file cannot be read: {cause}", cause=result.errors[0])
    return in_short(result.document, result.has_catalog)


def _guess(sheets: Sequence[Sheet], choice: Choice) -> Import:
    main = _infos(choice.main)[0]
    read = {info.name: info for table in reversed(choice.tables) for info in _infos(table)}
    return Import(
        kind="project" if choice.catalog else "catalog" if main.kind == "machines" else "routings",
        shape=main.shape,
        sheet=main.name,
        header_row=main.header_row,
        columns=main.columns,
        grid_columns=main.grid_columns,
        has_catalog=bool(choice.catalog) or main.kind == "machines",
        tables=tuple(read.get(sheet.name, TableInfo(sheet.name)) for sheet in sheets),
    )


def _infos(table: Table) -> list[TableInfo]:
    """One for each of its sheets."""
    columns = {role: column + 1 for role, column in table.columns.items()}
    grid = tuple(column + 1 for column in table.grid)
    info = TableInfo("", table.kind, table.shape, 0, columns, grid, table.basis, table.keys)
    headers = [origin.header_row for origin in table.origins] or [table.header_row]
    return [
        replace(info, name=sheet.name, header_row=row + 1)
        for sheet, row in zip(table.sheets, headers, strict=True)
    ]


def _own_workbook(sheets: Sequence[Sheet]) -> Import | None:
    result = Import("project", sheet=sheets[0].name if sheets else "", has_catalog=True)
    try:
        document = export.read_project_workbook(sheets)
    except InputError as error:
        return replace(result, errors=error.faults)
    if document is None:
        return None
    units: tuple[TimeUnit, ...] = ("s", "min", "h", "day")
    unit = next((unit for unit in units if unit == document.get("time_unit")), Problem.time_unit)
    lines = (tr("This is a project that machsel has written."), *summary(document, True))
    return replace(result, document=document, time_unit=unit, summary=lines)


def _layout_line(table: Table) -> str:
    columns = ", ".join(
        f"{role_name(role, table.basis.get(role))} = {table.column_name(column)}"
        for role, column in sorted(table.columns.items(), key=lambda item: item[1])
    )
    shape = shape_name(table.shape) if table.kind == "routings" else kind_name(table.kind)
    if table.sheet.name:
        sheet = ", ".join(each.place() for each in table.sheets)
        return tr("Read {sheet} as {shape}: {columns}.", sheet=sheet, shape=shape, columns=columns)
    return tr("Read as {shape}: {columns}.", shape=shape, columns=columns)
