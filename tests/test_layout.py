"""The core stays free of Qt, and a start does not pay for what it does not use."""

import ast
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
WINDOW_ONLY = ("PySide6", "shiboken6", "pyqtgraph", "machsel.ui", "ui")


def imported_names(source):
    package = source.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            module = [*base, *filter(None, [node.module])]
            yield from (".".join([*module, alias.name]) for alias in node.names)


def test_the_core_imports_neither_qt_nor_the_interface():
    imports = [
        (source.name, name)
        for source in [*ROOT.glob("machsel/**/*.py"), *ROOT.glob("resources/*.py")]
        for name in imported_names(source)
    ]
    assert ("api.py", "machsel.model.plan.Plan") in imports
    banned = tuple(f"{name}." for name in WINDOW_ONLY)
    assert [pair for pair in imports if f"{pair[1]}.".startswith(banned)] == []


def modules_loaded_by(*arguments):
    script = (
        "import sys; from machsel.ui.cli import main; "
        "assert main(sys.argv[1:]) == 0; print(*sys.modules)"
    )
    command = [sys.executable, "-c", script, *arguments]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return set(output.splitlines()[-1].split())


def test_checking_a_file_loads_no_heavy_library():
    loaded = modules_loaded_by("check", "example")
    assert "machsel.files.load" in loaded
    assert not loaded & {"PySide6", "networkx", "numpy", "ortools"}


def test_solving_loads_no_qt():
    loaded = modules_loaded_by("solve", "example", "--deadline", "200", "--iterations", "99")
    assert "machsel.solver.solve" in loaded
    assert not loaded & {"PySide6", "pyqtgraph"}
