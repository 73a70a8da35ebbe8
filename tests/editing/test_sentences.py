"""Faults as the window says them, and rates as a shop types them."""

from decimal import Decimal

import pytest

from machsel.editing.edits import REMOVE, with_value
from machsel.editing.sentences import sentence, short_sentence
from machsel.editing.typed import entered, hourly
from machsel.model.validation import validate

SHOP = {
    "version": 2,
    "machines": [{"name": "Lathe", "station": "Turning", "cost": 10}],
    "jobs": [{"name": "Shaft", "operations": [{"station": "Turning", "time": 1}]}],
}
STEP = ("jobs", 0, "operations", 0)


@pytest.mark.parametrize(
    ("path", "value", "said"),
    [
        (("machines", 0, "cost"), REMOVE, 'Machine "Lathe" has no price.'),
        (("machines", 0, "name"), " ", "Machine no. 1 has no name."),
        (("machines", 0, "speed"), 0, 'The speed of machine "Lathe" must be more than 0.'),
        ((*STEP, "station"), REMOVE, 'Step 1 of job "Shaft" has no station.'),
        (("late_penalty",), -2, "The late fee must not be negative, but is -2."),
        (("late_penalty",), {"rates": [[0, None]]}, "The late fee (rate 1) is missing."),
        (("investment", "years"), 0, "The number of years must be more than 0."),
        (
            ("jobs", 0, "after"),
            ["Gear"],
            'Check the list of needed jobs of job "Shaft": there is no job "Gear".',
        ),
        (
            (*STEP, "setup"),
            "long",
            'Check the set-up time of step 1 of job "Shaft": this is not a time. '
            "Type one such as 1.5, 1:30 or 90 min.",
        ),
    ],
)
def test_a_fault_is_a_sentence_that_names_its_thing(path, value, said):
    document = with_value(SHOP, path, value)
    assert [sentence(fault, document) for fault in validate(document).errors] == [said]


def test_a_cell_leaves_the_owner_out_and_a_command_keeps_the_key():
    document = with_value(SHOP, ("machines", 0, "cost"), REMOVE)
    (fault,) = validate(document).errors
    assert short_sentence(fault, document) == "The price is missing."
    assert str(fault) == 'machine "Lathe", cost: is missing'


@pytest.mark.parametrize(
    ("text", "unit", "stored"),
    [
        ("90/h", "min", Decimal("1.5")),
        ("50 EUR/h", "min", Decimal("0.8333333333")),
        ("36 zł/godz", "s", Decimal("0.01")),
        ("2/min", "h", 120),
        ("7/h", "h", 7),
        ("7/h", "day", "7/h"),
        ("7/pc", "h", "7/pc"),
        ("1,500/h", "min", "1,500/h"),
        ("1.5", "min", Decimal("1.5")),
    ],
)
def test_a_rate_may_name_its_own_unit(text, unit, stored):
    assert entered(text, "curve", unit) == stored


def test_only_short_units_are_told_by_the_hour():
    assert [hourly(Decimal(2), unit) for unit in ("s", "min", "h", "day")] == [
        7200,
        120,
        None,
        None,
    ]
