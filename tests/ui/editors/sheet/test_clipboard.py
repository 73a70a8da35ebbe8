from hypothesis import given, settings
from hypothesis import strategies as st

from machsel.ui.editors.sheet.clipboard import from_text, to_html, to_text


def test_a_block_from_excel():
    text = '"two\nlines"\t"say ""hi"""\r\n3" pipe\t\r\n"open\r\n'
    assert from_text(text) == [["two\nlines", 'say "hi"'], ['3" pipe', ""], ['"open', ""]]


def test_names_never_leave_as_formulas():
    block, numeric = [["=A1", "-5", "-5", "<b>"]], [False, False, True, False]
    assert to_text(block, numeric) == "'=A1\t'-5\t-5\t<b>\n"
    html = to_html(block, numeric)
    assert html.count("mso-number-format") == 3
    assert "&lt;b&gt;" in html


CELLS = st.text("a1'\"=-@ \t\n", max_size=5)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.lists(CELLS, min_size=2, max_size=2), min_size=1, max_size=3))
def test_a_copied_block_pastes_the_same(block):
    assert from_text(to_text(block, [False, False])) == block
