"""The translations are complete, current, and compiled."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from machsel.ui.language.languages import Translated
from machsel.ui.language.names import NAMES

tool = SimpleNamespace(
    **runpy.run_path(str(Path(__file__).parents[3] / "packaging/translations.py"))
)
each_language = pytest.mark.parametrize("code", sorted(NAMES.keys() - {"en"}))


@each_language
def test_every_text_is_translated_with_its_fields(code):
    faults = tool.faults(code, tool.collect(), tool.read(tool.ts_file(code)))
    assert faults == [], "run packaging/translations.py"


@each_language
def test_the_compiled_file_is_up_to_date(code, tmp_path):
    ts = tool.ts_file(code)
    tool.release(ts, tmp_path / "new.qm")
    assert (tmp_path / "new.qm").read_bytes() == ts.with_suffix(".qm").read_bytes()


def test_qt_finds_every_translation():
    polish = Translated("pl")
    for (source, one), forms in tool.read(tool.ts_file("pl")).items():
        if one:
            assert [polish.translate_plural(one, source, n) for n in (1, 2, 5)] == forms
        else:
            assert [polish.translate(source)] == forms


def test_each_kind_of_fault_is_found():
    texts = tool.texts_in('tr("New"); tr("To {a}"); trn("A job", "{n} jobs", 2)', "x.py")
    known = {tool.Text("Old"): ["Stary"], texts[1]: ["Do {b}"], texts[2]: ["Zlecenie", "{n} z."]}
    assert tool.faults("pl", texts, known) == [
        "no longer used: 'Old'",
        "untranslated: 'New'",
        "other fields: 'To {a}'",
        "untranslated: '{n} jobs'",
    ]


@pytest.mark.parametrize("code", ["tr(a)", 'tr(f"{a}")', 'trn("a", b, 2)', "map(tr, a)", "x.tr(a)"])
def test_a_text_must_be_a_literal(code):
    with pytest.raises(ValueError, match=r"x\.py:1: trn? needs a literal"):
        tool.texts_in(code, "x.py")


def test_an_update_keeps_what_is_translated(tmp_path):
    kept, new, file = tool.Text("<b> & {n}\n", "one"), tool.Text("New"), tmp_path / "x.ts"
    tool.write(file, "pl", [kept, new], {kept: ["ą", "<ę>", "&\n"], tool.Text("Old"): ["Stary"]})
    assert tool.read(file) == {kept: ["ą", "<ę>", "&\n"], new: [""]}
