"""How the window writes numbers."""

from machsel.text import Language


class WindowLanguage(Language):
    """Thousands are set apart by a space: a time of `1,500` could not be typed back."""

    group_separator = "\N{NO-BREAK SPACE}"
