"""A mapping reads next week's export as it read this week's, or refuses it."""

import json
import pickle
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from machsel.files.grids import sheets_from_text
from machsel.files.import_options import ImportOptions, TableOptions
from machsel.files.importing import interpret
from machsel.files.importing.mapping import fitted, mapping_of
from machsel.files.importing.mapping_file import read_mapping, write_mapping
from machsel.files.sources import read_together
from machsel.model.faults import InputError

FIXTURE = Path(__file__).parents[2] / "fixtures" / "mapping-v1.json"
FINNISH = "Tilaus,Kone,Kesto,Muu\nA,Sorvi,3,9\nB,Saha,4,9\n"
POINTED = ImportOptions(columns={"job": 1, "station": 2, "time": 3}, time_unit="min")


def sheet(text, name=""):
    return replace(sheets_from_text(text)[0], name=name)


def saved(options, *sheets):
    imported = interpret(sheets, options)
    assert not imported.errors
    return mapping_of(sheets, options, imported)


def steps(mapping, *sheets):
    jobs = interpret(sheets, fitted(mapping, sheets)).document["jobs"]
    return [(j["name"], o["station"], o["time"]) for j in jobs for o in j["operations"]]


@pytest.mark.parametrize(
    "later",
    [
        "Tilaus,Kone,Kesto,Muu\nC,Sorvi,5,9\n",
        "Muu,KESTO ,Uusi,Kone,Tilaus\n9,5,7,Sorvi,C\n",
        "Viikko 12,,,\n\nKone,Tilaus,Muu,Kesto\nSorvi,C,9,5\n",
    ],
)
def test_columns_and_the_header_row_are_followed(later):
    mapping = saved(replace(POINTED, header_row=1, sheet="Week 11"), sheet(FINNISH, "Week 11"))
    assert steps(mapping, sheet("Note\nhello\n", "Week 11"), sheet(later, "Week 12")) == [
        ("C", "Sorvi", 5)
    ]


def test_a_repeated_header_moves_with_the_column_before_it():
    options = ImportOptions(columns={"job": 1, "station": 2, "time": 4})
    mapping = saved(options, sheet("Tilaus,Kone,Vanha,Arvo,Uusi,Arvo\nA,Sorvi,x,3,y,9\n"))
    later = sheet("Tilaus,Kone,Uusi,Arvo,Vanha,Arvo\nA,Sorvi,y,9,x,5\n")
    assert steps(mapping, later) == [("A", "Sorvi", 5)]


def test_a_table_with_no_header_must_keep_its_width():
    mapping = saved(replace(POINTED, header_row=0), sheet("A,Sorvi,3\nB,Saha,4\n"))
    assert steps(mapping, sheet("C,Sorvi,5\n")) == [("C", "Sorvi", 5)]
    with pytest.raises(InputError, match="3 columns with no header"):
        fitted(mapping, [sheet("C,Sorvi,7,5\n")])


def test_a_mapping_that_does_not_fit_is_refused():
    mapping = saved(POINTED, sheet(FINNISH))
    with pytest.raises(InputError, match=r'reads as routings lacks "Kesto"$'):
        fitted(mapping, [sheet(FINNISH.replace("Kesto", "Hinta"))])
    with pytest.raises(InputError, match=r'several sheets .* "One", "Two"'):
        fitted(mapping, [sheet(FINNISH, "One"), sheet(FINNISH, "Two")])


def test_an_answer_that_names_a_position_is_asked_again_once_that_column_moves():
    answers, text = {"which": "E", "value": "3"}, "Tilaus,Kone,Kesto,Muu,Muu\nA,Sorvi,3,x,y\n"
    mapping = saved(replace(POINTED, answers=answers), sheet(text))
    assert fitted(mapping, [sheet(text)]).answers == answers
    later = sheet("Kesto,Muu,Muu,Tilaus,Kone\n3,x,y,A,Sorvi\n")
    assert fitted(mapping, [later]).answers == {"value": "3"}


def test_an_answer_about_sheets_outlives_their_names():
    text = "Job,Step,Station,Time per piece [h]\nA,10,Lathe,3\n"
    other = "Job,Step,Work center,Run time [h]\nA,10,Saw,9\n"
    options = ImportOptions(answers={"sheets:routings": "only-two"})
    mapping = saved(options, sheet(other, "One"), sheet(text, "Two"))
    assert steps(mapping, sheet(text, "One"), sheet(other, "Three")) == [("A", "Lathe", 3)]


def test_the_start_is_an_assumption_only_for_other_data():
    shifts = ({"days": ["mon"], "from": "6", "to": "14"},)
    mapping = saved(replace(POINTED, start="2027-03-01", shifts=shifts), sheet(FINNISH))

    def assumed(text, **changes):
        options = replace(fitted(mapping, [sheet(text)]), **changes)
        return [str(f) for f in interpret([sheet(text)], options).assumptions if "2027" in f.cause]

    later = FINNISH.replace("A,", "C,")
    assert assumed(later) == [
        "the calendar starts on 2027-03-01, which the mapping keeps from an earlier export "
        "(--start DATE)"
    ]
    assert assumed(FINNISH) == assumed(later, start="2027-03-08") == []


def test_a_released_mapping_keeps_its_meaning(tmp_path):
    mapping = read_mapping(FIXTURE)
    routings = sheet("Muu,Kesto,Kone,Osa\n9,5,Sorvi,Akseli\n", "R")
    orders = sheet("Kpl,Tilaus,Nimike\n2,T1,Akseli\n", "O")
    assert replace(fitted(mapping, [routings, orders]), remembered={}) == ImportOptions(
        sheet="R",
        header_row=1,
        columns={"job": 4, "station": "Kone", "time": 2},
        ignored=frozenset({1}),
        time_unit="min",
        decimal_mark=",",
        tables={
            "R": TableOptions(basis={"time": "lot"}),
            "O": TableOptions("orders", columns={"job": 2, "part": 3, "quantity": 1, "due": 0}),
        },
        answers={"dates": "ignore"},
        time_basis="piece",
        late_fee=Decimal("12.5"),
        shifts=({"days": ["mon", "tue"], "from": "06:00", "to": "14:00"},),
        start="2027-03-01",
    )
    write_mapping(mapping, tmp_path / "again.json")
    assert read_mapping(tmp_path / "again.json") == pickle.loads(pickle.dumps(mapping))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": "machsel"}, "this is not a mapping"),
        ({"version": 2}, "install a newer machsel"),
        ({"time_bassis": "lot"}, 'did you mean "time_basis"'),
        ({"late_fee": "much"}, "late_fee: must be a number"),
        ({"answers": {"dates": 3}}, "must be text"),
        ({"tables": None}, "tables: is missing"),
        ({"tables": [7]}, "must be an object"),
        ({"tables": [{"headers": ["A"], "columns": {"time": 2}}]}, 'no column "2"'),
        ({"tables": [{"headers": ["A"], "columns": {"tim": 1}}]}, '"tim" is none of'),
        ({"tables": [{"headers": ["A"], "basis": {"time": "day"}}]}, "must be one of"),
    ],
)
def test_a_damaged_mapping_names_its_fault(tmp_path, change, message):
    file = tmp_path / "mapping.json"
    file.write_text(json.dumps(json.loads(FIXTURE.read_text("utf-8")) | change))
    with pytest.raises(InputError, match=f"mapping.json: .*{message}"):
        read_mapping(file)


def test_several_files_give_sheets_of_distinct_names(tmp_path):
    files = [tmp_path / "a" / "shop.csv", tmp_path / "b" / "shop.csv"]
    for file in files:
        file.parent.mkdir()
        file.write_text(FINNISH)
    names = [each.name for each in read_together([*files, FIXTURE.with_name("project-v1.xlsx")])]
    assert names[:3] == ["shop.csv", "shop.csv (2)", "project-v1.xlsx: Project"]
    assert [each.name for each in read_together([files[0], files[0]])] == [""]
