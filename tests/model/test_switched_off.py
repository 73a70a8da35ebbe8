import pytest

from machsel.model.validation import validate


def shop(enabled, spare=None, **operation):
    machines = [{"name": "A", "station": "S", "cost": 1, "owned": 2, "enabled": enabled}]
    if spare is not None:
        machines.append({"name": "B", "station": "S", "cost": 1, "available": spare})
    jobs = [{"name": "J", "operations": [{"station": "S", **operation}]}]
    return validate({"machines": machines, "jobs": jobs})


@pytest.mark.parametrize(("enabled", "units"), [(False, 0), (True, 2), (None, 2)])
def test_a_machine_that_is_off_has_no_units(enabled, units):
    machine = shop(enabled, spare=1, time=1).problem.machines[0]
    assert (machine.available, machine.owned) == (units, units)


@pytest.mark.parametrize(
    ("spare", "operation"),
    [
        (None, {"time": 1}),
        (0, {"time": 1}),
        (1, {"times": {"A": 1}}),
        (1, {"time": 1, "times": {"B": None}}),
    ],
)
def test_the_fault_names_the_machine_to_switch_on(spare, operation):
    (fault,) = shop(False, spare, **operation).errors
    assert fault.cause == 'no machine can do it, as "A" is switched off'


def test_a_barred_machine_is_not_worth_switching_on():
    (fault,) = shop(False, time=1, times={"A": None}).errors
    assert "barred" in fault.cause


@pytest.mark.parametrize("value", ["false", 0])
def test_only_true_and_false_are_taken(value):
    assert [fault.path for fault in shop(value, time=1).errors] == [("machines", 0, "enabled")]
