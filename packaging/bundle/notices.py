"""Gathers the licences of what the standalone program carries."""

import re
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import distribution, packages_distributions
from pathlib import Path

from trimming import Entry

from machsel import resources

# An SPDX file is how Qt for Python's wheels state their terms.
NOTICE = re.compile(r"licen[cs]e|copying|notice|^METADATA$|\.spdx$", re.IGNORECASE)


def write(folder: Path, entries: list[Entry]) -> None:
    shutil.copytree(Path(__file__).parent / "licences", folder)
    shutil.copy(resources.path("fonts/LICENSE.txt"), folder / "DejaVu.txt")
    _copy_python(folder)
    owners = packages_distributions()
    tops = {re.split(r"[./\\]", place)[0] for place, _, _ in entries}
    # PyInstaller is there as the code that starts the executables, and protobuf within OR-Tools.
    names = {name for top in tops for name in owners.get(top, [])} | {"pyinstaller", "protobuf"}
    for name in names - {"machsel"}:
        _copy_package(name, folder / "python-packages")
    if sys.platform == "linux" and shutil.which("dpkg-query"):
        libraries = [Path(source) for _, source, kind in entries if kind == "BINARY"]
        _copy_system(libraries, folder / "system-libraries")


def _copy_python(folder: Path) -> None:
    stdlib, home = Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)
    for file in (stdlib / "LICENSE.txt", home / "LICENSE_PYTHON.txt", home / "LICENSE.txt"):
        if file.exists():
            shutil.copy(file, folder / "Python.txt")
            return
    raise SystemExit("machsel: this Python has no LICENSE.txt to pass on.")


def _copy_package(name: str, folder: Path) -> None:
    package = distribution(name)
    for file in package.files:
        if file.parts[0].endswith(".dist-info") and NOTICE.search("/".join(file.parts[1:])):
            target = folder.joinpath(f"{name}-{package.version}", *file.parts[1:])
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(file.locate(), target)


def _copy_system(libraries: list[Path], folder: Path) -> None:
    # By name alone, as the package may list a library under /lib or under /usr/lib.
    patterns = [f"*/{file.name}" for file in libraries if not file.is_relative_to(sys.prefix)]
    found = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True)
    # Debian's notices refer to these for the full texts.
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
    for package in {line.partition(":")[0] for line in found.stdout.splitlines()}:
        if (notice := Path("/usr/share/doc", package, "copyright")).exists():
            shutil.copy(notice, folder / f"{package}.txt")
