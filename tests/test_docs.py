"""The manual is true: its commands and its Python run, and its links lead somewhere.

A block whose fence says `not-run` is left out. Searches are cut to a fixed amount of work.
"""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

import machsel
from machsel.ui.cli import main
from machsel.ui.help.contents import anchor, groups

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
FENCE = re.compile(r"^```(.*?)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SEARCHES = {"solve", "case", "curve", "budget", "why", "whatif", "compare", "risk", "report"}
SHORT = {"iterations": 5_000, "threads": 1}


def read(page):
    return page.read_text(encoding="utf-8")


def prose(page):
    return FENCE.sub("", read(page))


def links(page):
    return re.findall(r"\]\(([^)\s]+)\)", prose(page))


def blocks(kind):
    return [
        pytest.param(code, id=page.stem)
        for page in PAGES
        for fence, code in FENCE.findall(read(page))
        if fence == kind
    ]


@pytest.fixture
def samples(tmp_path, monkeypatch):
    """Work in a copy of the sample sheets."""
    monkeypatch.chdir(shutil.copytree(DOCS / "samples", tmp_path / "samples"))


@pytest.mark.parametrize("code", blocks("sh"))
def test_the_commands_run(code, samples, capsys, qapp):
    for line in code.splitlines():
        command, _, redirected = line.partition(" > ")
        program, *arguments = shlex.split(command, comments=True)
        assert program in ("machsel", "./run")
        if arguments[0] in SEARCHES:
            arguments += [f"--{name}={value}" for name, value in SHORT.items()]
        status = main(arguments)
        out, err = capsys.readouterr()
        assert status == 0, f"{line}\n{out}{err}"
        if redirected:
            Path(redirected).write_text(out, encoding="utf-8")
        if "-o" in arguments:
            assert Path(arguments[arguments.index("-o") + 1]).stat().st_size
        else:
            assert out, line


@pytest.mark.parametrize("code", blocks("python"))
def test_the_python_runs(code, samples, monkeypatch, capfd):
    def shortened(search):
        return lambda *arguments, **options: search(*arguments, **options | SHORT)

    for name in ("solve", "assess_risk", "report"):
        monkeypatch.setattr(machsel, name, shortened(getattr(machsel, name)))
    exec(code, {})
    assert capfd.readouterr().out or list(Path().glob("*.pdf"))


@pytest.mark.parametrize("code", blocks("json"))
def test_the_json_is_a_project_or_a_part_of_the_one_shown(code, tmp_path):
    whole = json.loads(FENCE.findall(read(DOCS / "files.md"))[0][1])
    part = json.loads(code if code.startswith("{") else f"{{{code}}}")
    path = tmp_path / "shown.machsel"
    path.write_text(json.dumps(whole | part), encoding="utf-8")
    warnings = []
    assert machsel.load(path, on_warning=warnings.append).jobs
    assert warnings == []


def test_few_blocks_are_not_run():
    fences = {(page.stem, fence) for page in PAGES for fence, _ in FENCE.findall(read(page))}
    left_out = {page for page, fence in fences if fence not in ("sh", "python", "json", "text")}
    assert left_out <= {"README", "methods", "benchmarks"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_and_pictures_lead_somewhere_in_the_manual(page):
    for link in links(page):
        if link.startswith("https://"):
            continue
        name, _, heading = link.partition("#")
        target = (page.parent / name).resolve() if name else page
        assert target.is_file(), link
        assert target.is_relative_to(DOCS) or page.parent == ROOT, f"{link} does not ship"
        if heading:
            headings = re.findall(r"^#+ (.+)", prose(target), re.MULTILINE)
            assert heading in map(anchor, headings), link


def test_the_readme_and_the_viewer_list_every_page_in_one_order():
    listed = re.findall(r"^\|.*\]\(docs/([\w-]+)\.md\)", read(ROOT / "README.md"), re.MULTILINE)
    assert listed == [name for names in groups().values() for name in names]
    assert set(listed) == {page.name.partition(".")[0] for page in PAGES[1:]}


def test_every_picture_and_sample_is_used():
    used = {page.parent / link for page in PAGES for link in links(page)}
    assert set(DOCS.glob("*/*")) <= used


def test_the_source_files_that_are_named_exist():
    pattern = r"`((?:machsel|ui|resources|packaging|tests)/[\w./-]*)`"
    named = {
        name
        for page in PAGES
        if page.stem != "install"
        for name in re.findall(pattern, prose(page))
    }
    assert "machsel/files/importing/words/vocabulary.py" in named
    assert [name for name in named if not (ROOT / name).exists()] == []


@pytest.mark.parametrize("page", ["architecture.md", "commands.md"])
def test_the_whole_public_api_is_named(page):
    assert set(machsel.__all__) <= set(re.findall(r"`(\w+)[`(]", prose(DOCS / page)))
