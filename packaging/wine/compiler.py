"""Runs setup.py with MinGW, in a lasting copy of the source, so that only changes are compiled."""

import os
import shutil
import subprocess
from pathlib import Path

import interpreter
from cache import CONSTRAINTS, host_python, kept, run
from make import ROOT, clean_variables, copy_source

GCC = "x86_64-w64-mingw32-gcc"
SUFFIX = f".cp{interpreter.TAG}-win_amd64.pyd"
KERNEL = "machsel/solver/kernel"
# Python uses the Universal C Runtime, and Debian's MinGW an older one unless it is told.
DEFINES = "-D_UCRT -D__MSVCRT_VERSION__=0xE00 -DMS_WIN64 -DNDEBUG -fwrapv"


def build_kernel() -> list[Path]:
    """The kernel's modules, compiled for Windows."""
    source = _updated_source()
    _set_up(source, "setup.py", "--quiet", "build_ext", "--parallel", str(os.cpu_count()))
    return list(source.glob(f"build/lib*/{KERNEL}/*{SUFFIX}"))


def build_wheel(folder: Path) -> Path:
    source = _updated_source()
    _set_up(source, "setup.py", "--quiet", "build_ext", "--parallel", str(os.cpu_count()))
    _set_up(source, "-m", "build", "--quiet", "--wheel", "--no-isolation", "--outdir", folder)
    return next(folder.glob("*.whl"))


def _updated_source() -> Path:
    recipe = (SUFFIX, DEFINES, (ROOT / "setup.py").read_text(), CONSTRAINTS.read_text())
    folder = kept("kernel", recipe, Path.mkdir)
    source, earlier = folder / "source", folder / "earlier"
    if source.exists() and not earlier.exists():
        source.rename(earlier)
    shutil.rmtree(source, ignore_errors=True)
    copy_source(source)
    # Cython and setuptools go by dates, and a checkout's say nothing of what was compiled here.
    for file in (source / KERNEL).glob("*.*"):
        old = earlier / KERNEL / file.name
        if old.exists() and old.read_bytes() == file.read_bytes():
            shutil.copystat(old, file)
        else:
            file.touch()
    for module in (source / KERNEL).glob("*.pyx"):
        for pattern in (f"{KERNEL}/{module.stem}.c", f"build/lib*/{KERNEL}/{module.stem}{SUFFIX}"):
            for made in earlier.glob(pattern):
                (place := source / made.relative_to(earlier)).parent.mkdir(
                    parents=True, exist_ok=True
                )
                shutil.copy2(made, place)
    shutil.rmtree(earlier, ignore_errors=True)
    return source


def _set_up(source: Path, *arguments: str | Path) -> None:
    specs = subprocess.check_output([GCC, "-dumpspecs"], text=True)
    (source / "ucrt.specs").write_text(specs.replace("-lmsvcrt", "-lucrt"))
    # Relative, as setuptools splits these variables at spaces.
    python = os.path.relpath(interpreter.home(), source)
    gcc = f"{GCC} -specs=ucrt.specs"
    variables = clean_variables() | {
        "CC": gcc,
        "CFLAGS": f"-I{python}/include {DEFINES}",
        "LDSHARED": f"{gcc} -shared -s -static-libgcc {python}/python{interpreter.TAG}.dll",
        "SETUPTOOLS_EXT_SUFFIX": SUFFIX,
        "_PYTHON_HOST_PLATFORM": "win-amd64",
    }
    run(host_python(), *arguments, cwd=source, env=variables)
