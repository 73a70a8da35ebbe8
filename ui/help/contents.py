"""The manual's pages, in groups and in the order in which to read them."""

import re
from dataclasses import dataclass
from pathlib import Path

from machsel.text import tr

ORIGINAL_LANGUAGE = "en"


@dataclass(frozen=True, slots=True)
class Topic:
    """`file` is the name that links give it, in whichever `language` it is shown."""

    group: str
    file: str
    language: str
    markdown: str

    @property
    def title(self) -> str:
        return self.markdown.partition("\n")[0].lstrip("# ")


def groups() -> dict[str, tuple[str, ...]]:
    return {
        tr("Tutorial"): ("tutorial",),
        tr("Tasks"): ("install", "import", "shop", "plan", "decide", "reports", "upgrade"),
        tr("Reference"): ("model", "spreadsheets", "files", "commands", "language"),
        tr("Internals"): ("methods", "bounds", "analyses", "benchmarks", "architecture"),
    }


def read_topics(folder: Path, language: str) -> list[Topic]:
    """A translation, such as tutorial.pl.md, takes the place of its original."""
    topics = []
    for group, names in groups().items():
        for name in names:
            file, translation = folder / f"{name}.md", folder / f"{name}.{language}.md"
            for each, code in ((translation, language), (file, ORIGINAL_LANGUAGE)):
                if each.is_file():
                    topics.append(Topic(group, file.name, code, each.read_text(encoding="utf-8")))
                    break
    return topics


def anchor(heading: str) -> str:
    """What follows the # in a link to this heading, by GitHub's rule."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
