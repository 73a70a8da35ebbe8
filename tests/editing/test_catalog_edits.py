from copy import deepcopy

import pytest

from machsel.editing import catalog_edits as edits
from machsel.model.validation import validate


@pytest.fixture
def shop():
    document = {
        "format": "machsel",
        "version": 1,
        "machines": [
            {"name": "A", "station": "Turn", "cost": 1, "owned": 1, "vendor": "X"},
            {"name": "B", "station": "Turn", "cost": 2},
            {"name": "C", "station": "Mill", "cost": 3},
        ],
        "jobs": [
            {
                "name": "J",
                "operations": [
                    {"station": "Turn", "time": 1, "times": {"A": 5, "B": None}, "note": "n"},
                    {"station": "Turn", "time": 1, "times": {"A": None}},
                    {"station": "Mill", "time": 1},
                ],
            }
        ],
    }
    untouched = deepcopy(document)
    yield document
    assert document == untouched


def times(document):
    return [operation.get("times") for operation in edits.operations(document)]


def names(document):
    return [row["name"] for row in document["machines"]]


def with_machine(document, **row):
    return {**document, "machines": [*document["machines"], row]}


def test_a_renamed_machine_keeps_its_times_and_bars(shop):
    after = edits.rename_machine(shop, 0, "Z")
    assert times(after) == [{"Z": 5, "B": None}, {"Z": None}, None]
    assert after["machines"][0]["vendor"] == "X"
    assert after["jobs"][0]["operations"][0]["note"] == "n"
    assert validate(after).errors == ()


@pytest.mark.parametrize("name", ["B", "C", " "])
def test_a_taken_or_blank_name_is_refused(shop, name):
    with pytest.raises(edits.RefusedEditError):
        edits.rename_machine(shop, 0, name)


def test_a_rename_never_overwrites_the_times_of_a_missing_machine(shop):
    without_b = {**shop, "machines": shop["machines"][::2]}
    with pytest.raises(edits.RefusedEditError, match="both"):
        edits.rename_machine(without_b, 0, "B")


def test_of_two_machines_with_one_name_the_other_keeps_the_times(shop):
    twins = with_machine(shop, name="A", station="Mill", cost=1)
    assert times(edits.rename_machine(twins, 3, "Z")) == times(shop)
    assert times(edits.delete_machines(twins, [3])) == times(shop)
    assert times(edits.rename_machine(twins, 0, "Z"))[1] == {"Z": None}


def test_a_renamed_station_takes_its_operations_and_merges_only_when_told(shop):
    after = edits.rename_station(shop, "Turn", "Lathe")
    assert [row["station"] for row in edits.operations(after)] == ["Lathe", "Lathe", "Mill"]
    assert edits.station_names(after) == ["Lathe", "Mill"]
    with pytest.raises(edits.RefusedEditError):
        edits.rename_station(shop, "Turn", "Mill")
    assert edits.station_names(edits.rename_station(shop, "Turn", "Mill", merge=True)) == ["Mill"]


def test_deleting_or_moving_drops_the_machines_times_and_says_so(shop):
    moved, index = edits.move_machine(shop, 0, "Mill")
    assert (names(moved), index) == (["B", "C", "A"], 2)
    for after in (moved, edits.delete_machines(shop, [0])):
        assert times(after) == [{"B": None}, None, None]
        assert edits.times_lost(shop, after).startswith("2 typed times")
    assert edits.move_machine(shop, 0, "Turn") == (shop, 0)


def test_a_copy_has_the_times_but_no_free_units(shop):
    after = edits.duplicate_machine(shop, 0)
    assert after["machines"][1] == {"name": "A copy", "station": "Turn", "cost": 1, "vendor": "X"}
    assert times(after)[:2] == [{"A": 5, "B": None, "A copy": 5}, {"A": None, "A copy": None}]
    assert names(edits.duplicate_machine(after, 0))[:3] == ["A", "A copy 2", "A copy"]


def test_a_new_machine_has_no_price(shop):
    after, index = edits.add_machine(shop, "Turn")
    assert after["machines"][index] == {"name": "New machine", "station": "Turn", "available": 999}
    assert [fault.path for fault in validate(after).errors] == [("machines", 2, "cost")]
