"""Python for Windows, from conda-forge, and the Windows wheels that machsel needs."""

import json
import shutil
import sys
import tomllib
from functools import cache
from pathlib import Path

from cache import CONSTRAINTS, host_python, kept, pip_install, run
from make import ROOT

VERSION = "3.11"
TAG = VERSION.replace(".", "")
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
# pip judges a wheel's conditions by the system that it runs on, and would pass these over.
ONLY_ON_WINDOWS = ("colorama", "pefile", "pywin32-ctypes", "tzdata")
LINTERS = ("mypy", "ruff", "types-")


@cache
def home() -> Path:
    """The folder of python.exe, with the program's dependencies and PyInstaller."""
    wheels = (*PROJECT["dependencies"], "pyinstaller", *ONLY_ON_WINDOWS)

    def fill(folder: Path) -> None:
        if not shutil.which("micromamba"):
            sys.exit(
                "machsel: micromamba is needed, to fetch Python for Windows from conda-forge.\n"
                "Debian has no package of it. Install it as the Mamba project's manual says, so "
                "that it is on PATH, then start again."
            )
        source = ("--platform", "win-64", "--override-channels", "--channel", "conda-forge")
        run(
            "micromamba",
            "create",
            "-qy",
            "--always-copy",
            "-p",
            folder,
            *source,
            f"python={VERSION}",
        )
        # This is pip, laid out as for Linux. Wine would take the folder for Lib.
        shutil.rmtree(folder / "lib", ignore_errors=True)
        _keep_licences(folder)
        install(folder / "Lib/site-packages", *wheels)

    return kept("python", (VERSION, wheels, CONSTRAINTS.read_text()), fill)


def copy_licences(program: Path, folder: Path) -> None:
    """Those of the conda-forge packages that have given the program a library."""
    shipped = {file.name.lower() for file in program.rglob("*.dll")}
    for package in _packages(home()):
        licences = home() / "licences" / package["name"]
        if licences.exists() and shipped & {Path(file).name.lower() for file in package["files"]}:
            shutil.copytree(licences, folder / f"{package['name']}-{package['version']}")


def _keep_licences(folder: Path) -> None:
    """micromamba leaves them in its own cache, which may be gone by the next build."""
    for package in _packages(folder):
        if (licences := Path(package["extracted_package_dir"], "info/licenses")).exists():
            shutil.copytree(licences, folder / "licences" / package["name"])


def _packages(folder: Path) -> list[dict]:
    return [json.loads(file.read_bytes()) for file in folder.glob("conda-meta/*.json")]


def test_tools() -> Path:
    """A user's folder of packages. They lie apart so that PyInstaller cannot take them along."""
    wheels = [
        each for each in PROJECT["optional-dependencies"]["dev"] if not each.startswith(LINTERS)
    ]
    return kept(
        "test-tools",
        (VERSION, wheels, CONSTRAINTS.read_text()),
        lambda folder: install(folder / f"Python{TAG}/site-packages", *wheels),
    )


def install(folder: Path, *arguments: str | Path) -> None:
    system = ("--platform", "win_amd64", "--python-version", VERSION, "--only-binary", ":all:")
    pip_install(host_python(), "--no-compile", "--target", folder, *system, *arguments)
