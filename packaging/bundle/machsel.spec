# PyInstaller's recipe. make.py runs it where the wheel is installed, and main.py has been copied.

import sys
from importlib.metadata import files
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs

sys.path.append(SPECPATH)
import extras
import notices
import trimming

# Named outright, because PyInstaller sees neither import_module nor Cython's cimport.
modules = [
    ".".join([*file.parent.parts, file.name.partition(".")[0]]).removesuffix(".__init__")
    for file in files("machsel")
    if file.parts[0] == "machsel" and file.suffix in (".py", ".so", ".pyd")
]

analysis = Analysis(
    [str(Path("main.py").resolve())],
    # OR-Tools' compiled code imports this one.
    hiddenimports=[*modules, "ortools.util.python.sorted_interval_list"],
    datas=collect_data_files("machsel.resources"),
    binaries=collect_dynamic_libs("ortools") if sys.platform == "win32" else [],
    excludes=trimming.UNUSED_MODULES,
    runtime_hooks=[str(Path(SPECPATH, "stand_ins.py"))],
)
binaries, datas = trimming.trim(analysis.binaries, analysis.datas)
archive = PYZ(analysis.pure)

# On Windows a console program brings up a console, and no other can print. Elsewhere one will do.
consoles = {"machsel": True} | ({"machsel-window": False} if sys.platform == "win32" else {})
programs = [
    EXE(
        archive,
        analysis.scripts,
        [("X utf8", None, "OPTION")],
        exclude_binaries=True,
        name=name,
        console=console,
        upx=False,
        **extras.windows_resources(name, Path(workpath)),
    )
    for name, console in consoles.items()
]
COLLECT(*programs, binaries, datas, name="machsel", upx=False)

folder = Path(DISTPATH, "machsel")
trimming.shrink(folder / "_internal")
extras.add_to(folder)
notices.write(folder / "licences", [*analysis.pure, *binaries])
if sys.platform == "win32":
    import imports

    imports.check(folder)
