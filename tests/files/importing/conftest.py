import pytest
import xlsxwriter

from machsel.files.grids import read_sheets, sheets_from_text
from machsel.files.importing import ImportOptions, interpret


@pytest.fixture
def read():
    """Reads text, in which `|` ends a row."""
    return lambda text, **options: interpret(
        sheets_from_text(text.replace("|", "\n")), ImportOptions(**options)
    )


@pytest.fixture
def read_book(tmp_path):
    """Reads a workbook of {sheet: rows}. `finish(book)` may add what plain rows cannot hold."""

    def read(sheets, finish=None, **options):
        path = tmp_path / "book.xlsx"
        with xlsxwriter.Workbook(path, {"default_date_format": "[h]:mm"}) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for index, row in enumerate(rows):
                    sheet.write_row(index, 0, row)
            if finish:
                finish(book)
        return interpret(read_sheets(path), ImportOptions(**options))

    return read


@pytest.fixture
def routes():
    """An import's jobs in short, as in `A: Saw 1.5, Mill 2`."""

    def routes(result):
        assert result.errors == ()
        return "; ".join(
            f"{job['name']}: " + ", ".join(f"{o['station']} {o['time']}" for o in job["operations"])
            for job in result.document["jobs"]
        )

    return routes
