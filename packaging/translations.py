"""Brings the translations in line with the source, and lists what is left to translate.

Qt's lupdate cannot see the core's `tr` and `trn`, so the texts are collected here. The .ts files
are Qt Linguist's, and Qt's lrelease compiles them.
"""

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from string import Formatter
from typing import NamedTuple
from xml.etree import ElementTree

import PySide6

from machsel.ui.language.languages import CONTEXT

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"
PLURAL_FORMS = {"pl": 3}
_LITERALS = {"tr": 1, "trn": 2}


class Text(NamedTuple):
    """A text that depends on a count has its plural as `source`, and its singular as `one`."""

    source: str
    one: str = ""


Translations = dict[Text, list[str]]


def texts_in(code: str, file: str) -> list[Text]:
    """Raises ValueError where a text is no literal, as it could never be translated."""
    nodes = list(ast.walk(ast.parse(code)))
    calls = {node.func: node for node in nodes if isinstance(node, ast.Call)}
    found = []
    for node in nodes:
        name = getattr(node, "id", None) or getattr(node, "attr", None)
        if isinstance(node, ast.expr) and name in _LITERALS:
            given = calls[node].args[: _LITERALS[name]] if node in calls else []
            words = [each.value for each in given if isinstance(each, ast.Constant)]
            literals = [each for each in words if isinstance(each, str)]
            if len(literals) != _LITERALS[name]:
                raise ValueError(f"{file}:{node.lineno}: {name} needs a literal text")
            found.append((node.lineno, node.col_offset, Text(*reversed(literals))))
    return [text for *_, text in sorted(found)]


def collect() -> list[Text]:
    """Every text once, in the order of the source, so that a translator sees its neighbours."""
    folders = (ROOT / name for name in ("machsel", "resources", "ui"))
    files = sorted(file.as_posix() for folder in folders for file in folder.rglob("*.py"))
    texts = (text for file in files for text in texts_in(Path(file).read_text("utf-8"), file))
    return list(dict.fromkeys(texts))


def ts_file(code: str) -> Path:
    return FOLDER / f"machsel_{code}.ts"


def read(file: Path) -> Translations:
    found = {}
    for message in ElementTree.parse(file).iter("message"):
        text = Text(message.findtext("source", ""), message.findtext("comment", ""))
        forms = message.findall("translation/numerusform" if text.one else "translation")
        found[text] = [form.text or "" for form in forms]
    return found


def write(file: Path, code: str, texts: Iterable[Text], known: Translations) -> None:
    add = ElementTree.SubElement
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = add(root, "context")
    add(context, "name").text = CONTEXT
    for text in texts:
        message = add(context, "message", {"numerus": "yes"} if text.one else {})
        add(message, "source").text = text.source
        if text.one:
            add(message, "comment").text = text.one
        forms = known.get(text) or [""] * (PLURAL_FORMS[code] if text.one else 1)
        translation = add(message, "translation", {} if all(forms) else {"type": "unfinished"})
        for form in forms:
            (add(translation, "numerusform") if text.one else translation).text = form
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    file.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", "utf-8", newline="\n")


def release(ts: Path, qm: Path) -> None:
    tool = shutil.which("lrelease", path=Path(PySide6.__file__).parent) or "pyside6-lrelease"
    subprocess.run([tool, "-silent", str(ts), "-qm", str(qm)], check=True)


def faults(code: str, texts: list[Text], known: Translations) -> list[str]:
    found = [f"no longer used: {text.source!r}" for text in known.keys() - set(texts)]
    for text in texts:
        forms = known.get(text, [])
        if len(forms) != (PLURAL_FORMS[code] if text.one else 1) or not all(forms):
            found.append(f"untranslated: {text.source!r}")
            continue
        # A singular may say "one" in words, or follow the English singular.
        plural = _fields(text.source)
        singular = (plural, plural - {"{n}"}, _fields(text.one)) if text.one else (plural,)
        if _fields(forms[0]) not in singular or any(_fields(f) != plural for f in forms[1:]):
            found.append(f"other fields: {text.source!r}")
    return found


def _fields(text: str) -> set[str]:
    parts = Formatter().parse(text)
    return {f"{{{name}}}{spec}" for _, name, spec, _ in parts if name is not None}


def main() -> int:
    texts, left = collect(), []
    for code in PLURAL_FORMS:
        ts = ts_file(code)
        write(ts, code, texts, read(ts) if ts.exists() else {})
        release(ts, ts.with_suffix(".qm"))
        left += [f"{ts.name}: {fault}" for fault in faults(code, texts, read(ts))]
    print("\n".join(left) or f"All {len(texts)} texts are translated.")
    return 1 if left else 0


if __name__ == "__main__":
    sys.exit(main())
