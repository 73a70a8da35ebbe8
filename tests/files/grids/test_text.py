"""CSV, TSV and pasted text, in every encoding and with every delimiter."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from machsel.files.grids import read_sheets, sheets_from_text
from machsel.model.faults import InputError


@pytest.fixture
def read(tmp_path):
    def read(data):
        (tmp_path / "a.csv").write_bytes(data)
        return read_sheets(tmp_path / "a.csv")[0]

    return read


def rows(text):
    return sheets_from_text(text)[0].rows


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("name", ["Shaft", "Wałek", "一轴"])
def test_unicode_needs_no_note(read, mark, encoding, name):
    sheet = read(f"{mark}Job;Time\r\n{name};1,5\r\n".encode(encoding))
    assert (sheet.rows, sheet.notes) == ([["Job", "Time"], [name, "1,5"]], ())


@pytest.mark.parametrize(
    ("page", "name"),
    [("cp1250", name) for name in ("Wałek", "Ilość", "Cięcie", "Oś", "Łoże", "Trzpień", "5 zł")]
    + [("cp1250", name) for name in ("Hřídel", "Čep", "Gięcie", "PÓŁOŚ", "Pierścień")]
    + [("cp1252", name) for name in ("Fräsen", "Größe", "Pièce", "£300", "Diseño", "5 m³")]
    + [("cp1252", name) for name in ("Cœur", "Søm på", "Bolt Ø12", "Operação", "€ 30")],
)
def test_the_code_page_is_told_from_one_word_and_reported(read, page, name):
    sheet = read(f"Job;Time\n{name};1\n".encode(page))
    assert sheet.rows[1] == [name, "1"]
    assert page in sheet.notes[0]


@pytest.mark.parametrize("mark", [",", ";", "\t", "|"])
@pytest.mark.parametrize(
    "title", ["Routings", "Plant 1, hall 2, bay 3, north, 2027", "a; b", "a\tb"]
)
def test_a_title_does_not_choose_the_delimiter(mark, title):
    table = [["Job", "Station", "Time"], ["Shaft", "Saw", "2"], ["Gear", "Saw", "3"]]
    text = f"{title}\n\n" + "\n".join(map(mark.join, table))
    assert rows(text)[1:] == [[], *table]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a;1,5;2,5;3,5\nb;1,5;2,5;3,5", [[x, "1,5", "2,5", "3,5"] for x in "ab"]),
        ("1,5\t2,5\n3,5\t4,5", [["1,5", "2,5"], ["3,5", "4,5"]]),
        ("Job,Note\na,x;y\nb,x;y", [["Job", "Note"], ["a", "x;y"], ["b", "x;y"]]),
        ("A,B,C\nx;y,1,2\nx;y,3,4", [["A", "B", "C"], ["x;y", "1", "2"], ["x;y", "3", "4"]]),
        ('"x;y","1"\n"x;y","2"', [["x;y", "1"], ["x;y", "2"]]),
        ("sep=,\r\na;b,c;d\r\n", [["a;b", "c;d"]]),
        ('a,"b,""c""\nd",e\r1,2,3', [["a", 'b,"c"\nd', "e"], ["1", "2", "3"]]),
        ('a, "b, c",,\n3" pipe,"Big" saw', [["a", "b, c"], ['3" pipe', "Big saw"]]),
        (",007,=\"0042\",'=A1,'s\n\n", [[None, "007", "0042", "=A1", "'s"]]),
    ],
)
def test_cells(text, expected):
    assert rows(text) == expected


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b'a,b\nc,"d\ne,f\n', "row 2, column B: a quote is opened and never closed"),
        (b'a,b\n"c,d\ne,f\n"g",h\n', "row 2: a quote is opened and never closed"),
        (b'a,b\n"' + b"c,d\n" * 50_000, "row 2: a quote is opened"),
        ("Koło zębate,1\n".encode() + "Wałek,2".encode("cp1250"), "line 2: the text is not UTF-8"),
        ("a,b\nc,d".encode("utf-16")[:-1], "line 2: the text is not UTF-16"),
        (b"Job,Time\nShaft,1\0002\nGear,3", "line 2: there is a control character"),
        (b"<html><table><tr><td>1", "this is a web page"),
        (b",,\n\n", "every cell is empty"),
        (b"a\n" * 1_100_000, "more cells than the limit"),
        (b"a," * 20_000, "more cells than the limit"),
    ],
    ids=range(10),
)
def test_refusals(read, data, message):
    with pytest.raises(InputError, match=message):
        read(data)


@given(
    st.lists(st.lists(st.text('aż1,;\t"\n', min_size=1), min_size=3, max_size=3), min_size=1),
    st.sampled_from(",;\t"),
)
def test_what_the_csv_module_writes_is_read(table, mark):
    text = io.StringIO()
    csv.writer(text, delimiter=mark, quoting=csv.QUOTE_ALL).writerows(table)
    assert rows(f"sep={mark}\n{text.getvalue()}") == table
