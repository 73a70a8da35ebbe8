import pytest

from machsel.ui.storage.asking import file_name


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ('Wały 3/4": A|B?', "Wały 3 4  A B.pdf"),
        (" ... ", "New project.pdf"),
        ("Aux", "Aux_.pdf"),
        ("con. line 2", "con_. line 2.pdf"),
        ("COM1 ", "COM1_.pdf"),
        ("Conveyor", "Conveyor.pdf"),
        ("Aux line", "Aux line.pdf"),
    ],
)
def test_a_suggested_name_is_one_that_windows_allows(title, name):
    assert file_name(title, ".pdf") == name
