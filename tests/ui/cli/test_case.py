import json

from pypdf import PdfReader

QUICK = ("--iterations", 3000, "--threads", 1)
# On the owned lathe the work ends at 9 h, 3 h late: 1,200 a year, against 1,500 for the fast one.
TERMS = {
    "version": 2,
    "late_penalty": 100,
    "investment": {"years": 5, "repeats": 4},
    "machines": [
        {"name": "Saw", "station": "Sawing", "cost": 300, "owned": 1},
        {"name": "Slow lathe", "station": "Turning", "cost": 1000, "owned": 1},
        {"name": "Fast lathe", "station": "Turning", "cost": 1500, "speed": 2},
    ],
}


def test_the_json_has_both_plans_and_the_four_figures(cli, shop, tmp_path):
    result = cli("case", shop(**TERMS), *QUICK, "--json")
    found = json.loads(result.out)
    figures = [found[key] for key in ("outlay", "yearly_saving", "payback_years", "npv")]
    assert (result.status, figures) == (0, [1500, 1200, 1.25, 4500])
    assert [found[key]["cost"]["total"] for key in ("plan", "baseline")] == [1500, 6000]
    for key in ("plan", "baseline"):
        (tmp_path / "plan.json").write_text(json.dumps(found[key]))
        assert cli("check", shop(**TERMS), tmp_path / "plan.json").status == 0


def test_the_words_end_with_the_answer(cli, shop):
    lines = cli("case", shop(**TERMS), *QUICK).lines
    assert {"Payback 15 months –", "Now -1,500 -1,500", "5 1,200 4,500"} <= set(lines)
    assert "An outlay of 1,500 EUR pays back in 15 months" in " ".join(lines[-2:])


def test_what_has_no_value_is_null(cli, shop):
    found = json.loads(cli("case", shop(), *QUICK, "--json").out)
    assert found["outlay"] == 1500
    assert {found[key] for key in ("baseline", "yearly_saving", "payback_years", "npv")} == {None}


def test_no_plan_and_no_dates_have_their_statuses(cli, shop):
    assert cli("case", shop(deadline=1), *QUICK).status == 1
    refused = cli("case", shop(deadline=None), *QUICK)
    assert (refused.status, "deadline" in refused.err) == (2, True)


def test_the_report_has_the_case_only_when_asked(cli, shop, tmp_path, program):
    def text(*sections):
        assert cli("report", shop(**TERMS), "-o", tmp_path / "r.pdf", *QUICK, *sections).status == 0
        pages = PdfReader(tmp_path / "r.pdf").pages
        return " ".join(word for page in pages for word in page.extract_text().split())

    case = text("--sections", "case")
    for words in ("pays back in 15 months", "Net present value 4 500", "20% more", "Tax"):
        assert words in case
    assert "The investment case" not in text("--sections", "allocation")
