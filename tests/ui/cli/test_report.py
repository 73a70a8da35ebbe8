import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from machsel import resources
from machsel.ui.reports.paper.type import load_fonts

pytestmark = pytest.mark.usefixtures("qapp")
QUICK = ("--iterations", 2000, "--threads", 1)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.pdf"


def words(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_it_needs_no_screen(shop, out):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    env = {key: value for key, value in os.environ.items() if key not in hidden}
    code = "import sys; from machsel.ui.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", code, "report", shop(), "-o", out, *map(str, QUICK)]
    env["QT_FORCE_STDERR_LOGGING"] = "1"
    run = subprocess.run(command, env=env, check=True, timeout=120, capture_output=True)
    assert b"font" not in run.stderr
    assert "Buy 1 machine for 1,500 EUR and finish in 5 h." in words(out)
    assert "Deadline risk" in words(out) and "Work list" not in words(out)


def test_the_shop_floor_gets_lists_and_cards_only(cli, shop, out):
    assert cli("report", shop(), "-o", out, "--for", "floor", *QUICK).status == 0
    assert words(out).startswith("Work list: Piła") and "Route card: Pin" in words(out)
    assert "EUR" not in words(out)
    assert cli("report", shop(), "-o", out, "--for", "floor", "--sections", "all").status == 2


def test_the_analyses_are_computed_when_asked_for(cli, shop, out):
    chosen = ("--sections", "why,curve,risk", "--variation", 0)
    assert cli("report", shop(), "-o", out, *chosen, *QUICK).status == 0
    text = words(out)
    assert "Fast lathe It costs 1,500 EUR" in text
    assert "9 h 1,000 EUR" in text and "Buys Slow lathe in place of Fast lathe." in text
    assert "in 100% of" in text and "Work list" not in text


def test_a_given_plan_is_checked_and_its_proof_not_believed(cli, shop, out, tmp_path):
    plan = tmp_path / "plan.json"
    solved = json.loads(cli("solve", shop(), "--json", *QUICK).out)
    plan.write_text(json.dumps(solved | {"status": "optimal", "lower_bound": 1500}))
    late = cli("report", shop(deadline=4), "--plan", plan, "-o", out)
    assert late.status == 1 and "deadline" in late.err and not out.exists()
    # With this much time the slow lathe would do.
    assert cli("report", shop(deadline=20), "--plan", plan, "-o", out).status == 0
    assert "Buy 1 × Fast lathe" in words(out) and "Not proven cheapest" in words(out)
    assert "a checked plan is known that costs 500 EUR less" in words(out)


def test_with_no_plan_the_old_file_stays(cli, shop, out):
    out.write_text("old")
    assert cli("report", shop(deadline=1), "-o", out, *QUICK).status == 1
    assert out.read_text() == "old"
    out.unlink()
    assert cli("report", shop(deadline=1), "-o", out, *QUICK).status == 1
    assert "The deadline cannot be met." in words(out)


@pytest.mark.parametrize(
    ("name", "cause"), [("gone/out.pdf", "there is no folder"), ("box.pdf", "this is a folder")]
)
def test_an_unwritable_path_is_found_before_the_solve(cli, shop, tmp_path, name, cause):
    (tmp_path / "box.pdf").mkdir()
    # Solving would fail for want of a deadline.
    result = cli("report", shop(deadline=None), "-o", tmp_path / name)
    assert result.status == 2
    assert f"{tmp_path / name}: the file cannot be written: {cause}" in result.err


@pytest.fixture
def fonts(qapp, tmp_path, monkeypatch):
    """The program's fonts, as if it were installed in a folder with letters of many code pages."""
    folder = shutil.copytree(resources.path("fonts"), tmp_path / "Zakład 工場" / "fonts")
    monkeypatch.setattr(resources, "path", folder.parent.joinpath)
    load_fonts.cache_clear()
    return folder


def test_the_fonts_load_from_any_folder(cli, shop, fonts):
    out = fonts.with_name("Żółć.pdf")
    assert cli("report", shop(), "-o", out, "--for", "floor", *QUICK).status == 0
    assert words(out).startswith("Work list: Piła")


@pytest.mark.parametrize("damage", [Path.unlink, lambda file: file.write_bytes(b"no font")])
def test_a_font_that_fails_to_load_is_an_error(cli, shop, out, fonts, damage):
    damage(fonts / "DejaVuSans-Bold.ttf")
    result = cli("report", shop(), "-o", out, "--for", "floor", *QUICK)
    assert result.status == 2 and not out.exists()
    assert f"The font {fonts / 'DejaVuSans-Bold.ttf'} cannot be loaded." in result.err


def test_an_unknown_section_is_named(cli, shop, out):
    result = cli("report", shop(), "-o", out, "--sections", "gant")
    assert result.status == 2 and '"gant" is not a section' in result.err


def test_a_project_with_no_work_still_gets_a_page(cli, shop, out):
    assert cli("report", shop(jobs=[]), "-o", out, "--sections", "worklists", *QUICK).status == 0
    assert "No machine has any work." in words(out)
