"""Installs the wheel, the source archive and the last commit with pip, and tries each.

Run it after the build, whose environment it borrows for the dependencies.
"""

import json
import os
import subprocess
import tempfile
from pathlib import Path

from screen import own_desktop, try_window

ROOT = Path(__file__).resolve().parents[2]
SCRIPTS = ROOT / "build/package/venv" / ("Scripts" if os.name == "nt" else "bin")
LIST_FILES = "from importlib.metadata import files; print(*files('machsel'), sep='\\n')"


def try_install(source: str | Path, folder: Path) -> str:
    def run(program: str, *arguments: str | Path) -> str:
        command = [SCRIPTS / program, *arguments]
        return subprocess.check_output(command, cwd=folder, encoding="utf-8")

    run("python", "-m", "pip", "install", "--quiet", "--force-reinstall", "--no-deps", source)
    files = run("python", "-c", LIST_FILES).splitlines()
    tops = {file.partition("/")[0] for file in files}
    assert {top for top in tops if top != ".." and not top.endswith(".dist-info")} == {"machsel"}
    assert {"machsel/py.typed", "machsel/resources/manual/pictures/plan.png"} <= set(files)
    plan = json.loads(run("machsel", "solve", "example", "--json"))
    assert plan["status"] in ("optimal", "feasible")
    example = ROOT / "resources/examples/example.machsel"
    desktop = own_desktop(lambda *file: [SCRIPTS / "machsel", *file], dict(os.environ), folder)
    window = try_window(desktop, example)
    return f"{plan['status']} at {plan['cost']['total']}; the window {window}"


def main() -> None:
    [wheel] = ROOT.glob("dist/*.whl")
    [sources] = ROOT.glob(f"dist/machsel-{wheel.name.split('-')[1]}.tar.gz")
    for source in (wheel, sources, f"git+{ROOT.as_uri()}"):
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            print(f"{source}: {try_install(source, Path(folder))}", flush=True)


if __name__ == "__main__":
    main()
