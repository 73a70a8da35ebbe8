import json

import pytest


@pytest.fixture
def plan_file(cli, shop, tmp_path):
    path = tmp_path / "plan.json"
    path.write_text(cli("solve", shop(), "--json").out, encoding="utf-8")
    return path


def test_a_sound_project(cli, shop):
    result = cli("check", shop())
    assert result.status == 0
    assert "no faults. Jobs: 2; operations: 4; stations: 3; machine models: 4." in result.out


def test_a_draft_is_sound_but_told_what_it_lacks(cli, shop):
    result = cli("check", shop(deadline=None))
    assert (result.status, "no deadline" in result.out) == (0, True)


@pytest.mark.parametrize("command", ["check", "solve"])
def test_every_fault_is_listed_with_its_file(cli, shop, command):
    path = shop(deadline=-1, time_unit="weeks")
    result = cli(command, path)
    assert (result.status, result.out) == (2, "")
    assert [line.startswith(path) for line in result.err.splitlines()] == [True, True]


def test_the_solvers_plan_passes(cli, shop, plan_file):
    result = cli("check", shop(), plan_file)
    assert (result.status, result.lines) == (0, [f"{plan_file}: the plan is valid."])


def test_a_plan_that_misses_the_deadline_exits_1(cli, shop, plan_file):
    result = cli("check", shop(), "--deadline", 4, plan_file)
    assert (result.status, "deadline" in result.out) == (1, True)


def test_a_makespan_plan_is_not_taken_for_one_on_time(cli, shop, plan_file):
    solved = cli("solve", shop(), "--objective", "makespan", "--json")
    plan_file.write_text(solved.out, encoding="utf-8")
    result = cli("check", shop(deadline=1), plan_file)
    assert (result.status, "deadline was not checked" in result.out) == (0, True)


def test_an_answer_without_a_schedule_is_not_a_valid_plan(cli, shop, plan_file):
    plan_file.write_text(cli("solve", shop(deadline=1), "--json").out, encoding="utf-8")
    result = cli("check", shop(), plan_file)
    assert (result.status, "is valid" in result.out) == (1, False)


@pytest.mark.parametrize("text", ["", "{", json.dumps([1])])
def test_a_file_that_is_no_plan_exits_2(cli, shop, plan_file, text):
    plan_file.write_text(text)
    result = cli("check", shop(), plan_file)
    assert (result.status, result.err.startswith(str(plan_file))) == (2, True)
