import json

import pytest

QUICK = ("--iterations", 200, "--threads", 1)


def test_no_variation_is_always_on_time(cli, shop):
    result = cli("risk", shop(), "--vary", 0, *QUICK)
    assert result.status == 0
    assert "The plan meets the deadline of 6 h in 100% of 10,000 replays." in result.lines


def test_the_offer_is_a_plan_that_can_be_replayed(cli, shop, tmp_path):
    options = ("--vary", 10, "--vary", "Turning=20%", "--json", *QUICK)
    result = json.loads(cli("risk", shop(), *options, "--confidence", 90).out)
    assert result["variation"] == {"shop": 10, "stations": {"Turning": 20}}
    offer = result["offer"]
    assert (offer["met"], offer["plan"]["cost"]["total"]) == (True, 1500)
    assert offer["histogram"] != result["histogram"]
    plan = tmp_path / "plan.json"
    plan.write_text(json.dumps(offer["plan"]))
    again = json.loads(cli("risk", shop(), "--plan", plan, *options).out)
    assert again["chance"] == pytest.approx(offer["chance"], abs=0.02)
    refused = cli("risk", shop(deadline=4), "--plan", plan, *options)
    assert (refused.status, "plan.json" in refused.err) == (2, True)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--vary", "Turnin=5"), 'did you mean "Turning"?'),
        (("--vary", "150"), "150 is not a percentage from 0 to 100"),
        (("--vary", "nan"), "not a percentage"),
        (("--vary", "5", "--confidence", "0.95"), "confidence: must be from 50 to 99.9"),
        (("--vary", "5", "--replays", "0"), "replays: must be from 100"),
    ],
)
def test_a_bad_question_is_named(cli, shop, options, cause):
    result = cli("risk", shop(), *options)
    assert (result.status, cause in result.err) == (2, True)


def test_no_plan_has_no_risk(cli, shop):
    result = cli("risk", shop(deadline=1), "--vary", 5, *QUICK)
    assert (result.status, "The deadline cannot be met." in result.lines) == (1, True)
