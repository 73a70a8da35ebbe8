"""The manual's pages, in the order in which to read them."""

import re
from dataclasses import dataclass
from pathlib import Path

_ORDER = (
    *("tutorial", "install", "window", "language", "import", "catalog", "editing", "calendar"),
    *(
        "results",
        "case",
        "curve",
        "why",
        "what-if",
        "risk",
        "reports",
        "export",
        "files",
        "commands",
    ),
    *("model", "methods", "bounds", "benchmarks", "architecture"),
)


@dataclass(frozen=True, slots=True)
class Topic:
    file: str
    title: str
    markdown: str


def read_topics(folder: Path) -> list[Topic]:
    """A page that has no place in the order comes last."""
    rank = {name: position for position, name in enumerate(_ORDER)}
    files = sorted(folder.glob("*.md"), key=lambda file: (rank.get(file.stem, len(rank)), file))
    texts = {file.name: file.read_text(encoding="utf-8") for file in files}
    return [Topic(name, text.partition("\n")[0].lstrip("# "), text) for name, text in texts.items()]


def anchor(heading: str) -> str:
    """What follows the # in a link to this heading, by GitHub's rule."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
