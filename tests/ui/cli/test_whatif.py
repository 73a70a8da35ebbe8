import json


def totals(result):
    return {each["name"]: each["total"] for each in json.loads(result.out)["scenarios"]}


def test_a_required_machine_is_paid_for_though_idle(cli, shop):
    result = cli("whatif", shop(deadline=5.5), "--require", "Slow lathe=2", "--threads", 1)
    # The second lot leaves the saw at 2 h, too late for a slow lathe.
    assert "Total cost 1,500 EUR ▲ 3,500 EUR (+2,000)" in result.lines
    assert "paid for but get" in result.out


def test_stored_scenarios_are_solved_and_a_faulty_one_is_named(cli, shop):
    file = shop(scenarios=[{"name": "A", "forbid": ["Fast lathe"]}, {"name": "B", "demand": -1}])
    result = cli("whatif", file, "--json", "--threads", 1)
    assert totals(result) == {"Base": 1500, "A": 2000, "B": None}
    assert 'scenario "B", demand' in result.err
    assert cli("solve", file, "--threads", 1).status == 0


def test_bad_flags_are_refused(cli, shop):
    assert "no scenarios" in cli("whatif", shop()).err
    result = cli("whatif", shop(), "--shift", "mon-fri 6-22")
    assert (result.status, "needs a calendar" in result.err) == (2, True)


def test_compare_runs_each_method(cli, shop):
    result = cli("compare", shop(), "--json", "--iterations", 2000, "--threads", 1)
    found = json.loads(result.out)["scenarios"]
    assert [each["plan"]["method"] for each in found] == ["auto", "climb", "hiker", "exact"]
    assert (totals(result)["auto"], totals(result)["climb"]) == (1500, 2000)


def test_progress_names_the_scenario_at_hand(cli):
    result = cli("compare", "sheetmetal", "--deadline", 105, "--time-limit", 1, "--json")
    assert 'solving "auto"' in result.err
    assert list(totals(result)) == ["auto", "climb", "hiker", "exact"]
