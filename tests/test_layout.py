"""The layers stay in order, the core stays free of Qt, and a start stays light."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parent.parent
WINDOW_ONLY = ("PySide6", "shiboken6", "pyqtgraph", "machsel.ui", "ui")
# Lowest first. A module belongs to the longest name that fits, and imports only its own name or a
# lower line: names that share a line know nothing of each other.
LAYERS = [
    "model.exact turns version",
    "text",
    "model resources",
    "editing shelf",
    "analysis",
    "solver files",
    "files.saved_plan",
    "analysis.why analysis.risk analysis.scenarios analysis.case",
    "files.saved_results analysis.dossier",
    "analysis.tips",
    "files.saved_work",
    "files.workfile",
    "api",
    "machsel",
    "ui.common",
    "ui.worker ui.language",
    "ui.session ui.help",
    "ui.shifts",
    "ui.results ui.solving ui.storage",
    "ui.editors ui.decide",
    "ui.importing",
    "ui.exporting",
    "ui.reports ui.start",
    "ui.window",
    "ui.app",
    "ui.cli",
]
# Pages are drawn with Qt, so `machsel.report` reaches up for them once it is called.
FOR_REPORTS = ("ui.reports.commission", "ui.reports.options")
LEVELS = {name: level for level, line in enumerate(LAYERS) for name in line.split()}


def imported_names(source):
    package = source.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            module = [*base, *filter(None, [node.module])]
            yield from (".".join([*module, alias.name]) for alias in node.names)


def longest_start(name, names):
    while name and name not in names:
        name = name.rpartition(".")[0]
    return name


def import_graph():
    """Late imports and those for typing count too. Names are without "machsel."."""
    sources = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts)
        .removesuffix(".__init__")
        .removeprefix("machsel."): path
        for folder in ("machsel", "ui", "resources")
        for path in (ROOT / folder).rglob("*.py")
    }
    return {
        module: {
            longest_start(name.removeprefix("machsel."), sources) for name in imported_names(path)
        }
        - {"", module}
        for module, path in sources.items()
    }


def test_no_modules_import_each_other_in_a_circle():
    graph = import_graph()
    assert "ui.session.undo" in graph["ui.session.project"]
    TopologicalSorter(graph).prepare()


def test_no_layer_imports_a_higher_one():
    graph = import_graph()
    layer = {module: longest_start(module, LEVELS) for module in graph}
    assert {module for module in graph if not layer[module]} == {"ui"}
    upwards = [
        (module, used)
        for module in graph
        for used in graph[module]
        if layer[used] != layer[module] and LEVELS[layer[used]] >= LEVELS[layer[module]]
    ]
    assert sorted(upwards) == [("api", module) for module in FOR_REPORTS]


def test_a_stage_of_the_import_knows_only_earlier_ones():
    stages = [
        "words",
        "result",
        "table",
        "report",
        "cells",
        "tables",
        "meanings",
        "join",
        "merging",
        "assumptions",
        "reader",
        "mapping",
        "mapping_file",
    ]
    graph = {
        module: {used.split(".")[2] for used in uses if used.startswith("files.importing.")}
        for module, uses in import_graph().items()
        if module.startswith("files.importing.")
    }
    assert "meanings" in graph["files.importing.join.project"]
    for module, uses in graph.items():
        assert uses <= set(stages[: stages.index(module.split(".")[2]) + 1]), module


def test_the_core_imports_neither_qt_nor_the_interface():
    imports = [
        (source.name, name)
        for source in [*ROOT.glob("machsel/**/*.py"), *ROOT.glob("resources/*.py")]
        for name in imported_names(source)
    ]
    assert ("api.py", "machsel.model.plan.Plan") in imports
    banned = tuple(f"{name}." for name in WINDOW_ONLY)
    allowed = {("api.py", f"machsel.{module}") for module in FOR_REPORTS}
    used = {
        (file, name.rpartition(".")[0]) for file, name in imports if f"{name}.".startswith(banned)
    }
    assert used == allowed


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
