"""Runs Python for Windows on the checkout, under Wine. ./run test --windows gives it pytest."""

import filecmp
import shutil
import sys
from pathlib import Path

import compiler
import interpreter
import prefix
from cache import locked
from make import ROOT


def main() -> int:
    with locked():
        for module in compiler.build_kernel():
            place = ROOT / compiler.KERNEL / module.name
            if not (place.exists() and filecmp.cmp(module, place)):
                place.unlink(missing_ok=True)
                shutil.copy2(module, place)
        tools = interpreter.test_tools()
        shutil.copy(
            Path(__file__).with_name("usercustomize.py"), next(tools.glob("*/site-packages"))
        )
        prefix.ready()
    return prefix.run_python(*sys.argv[1:], cwd=ROOT, PYTHONUSERBASE=prefix.windows_path(tools))


if __name__ == "__main__":
    sys.exit(main())
