import json


def test_why_solves_and_explains(cli, shop):
    result = cli("why", shop(), "--iterations", 3000, "--threads", 1)
    text = " ".join(result.lines)
    assert result.status == 0
    assert "With the cheaper Slow lathe in its place, the best finish found is 9 h, 3 h" in text
    assert "That would save 500 EUR, but miss the deadline." in text


def test_a_saved_plan_is_beaten_under_a_later_deadline(cli, shop, tmp_path):
    plan = tmp_path / "plan.json"
    plan.write_text(cli("solve", shop(), "--iterations", 3000, "--json").out, encoding="utf-8")
    arguments = ("why", shop(deadline=9), "--plan", plan, "--iterations", 3000)
    found = json.loads(cli(*arguments, "--json").out)
    assert found["purchases"][0]["cheaper"]["saving"] == 500
    assert found["better"]["cost"]["total"] == 1000
    assert "Proven cheapest" not in cli(*arguments).out

    refused = cli("why", shop(deadline=4), "--plan", plan)
    assert refused.status == 2
    assert "plan.json" in refused.err


def test_without_a_plan_there_is_nothing_to_explain(cli, shop):
    assert cli("why", shop(deadline=1)).status == 1
