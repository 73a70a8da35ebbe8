"""Checks that the Windows program asks only for libraries that it carries or Windows 10 has.

Its builder, be that Wine or a programmer's Windows, has more, so a trial there would not tell.
"""

from pathlib import Path

import pefile

PART_OF_WINDOWS = {
    *("advapi32", "authz", "bcrypt", "comctl32", "comdlg32", "crypt32", "d2d1", "d3d9", "d3d11"),
    *("d3d12", "dbghelp", "dwmapi", "dwrite", "dxgi", "gdi32", "icuuc", "imm32", "iphlpapi"),
    *("kernel32", "mpr", "mscms", "netapi32", "ntdll", "ole32", "oleaut32", "rpcrt4", "setupapi"),
    *("shell32", "shlwapi", "uiautomationcore", "user32", "userenv", "uxtheme", "version"),
    *("winmm", "winspool", "ws2_32", "wtsapi32"),
}


def check(folder: Path) -> None:
    binaries = [
        file for file in folder.rglob("*") if file.suffix.lower() in (".dll", ".exe", ".pyd")
    ]
    known = PART_OF_WINDOWS | {file.stem.lower() for file in binaries}
    lacking = [
        f"{file.name} needs {name}"
        for file in binaries
        for name in _imported_by(file)
        if Path(name).stem not in known and not name.startswith("api-ms-win-")
    ]
    if lacking:
        raise SystemExit(f"machsel: a user's Windows may lack a library: {'; '.join(lacking)}.")


def _imported_by(file: Path) -> list[str]:
    with pefile.PE(file, fast_load=True) as binary:
        table = pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]
        binary.parse_data_directories([table], import_dllnames_only=True)
        return [each.dll.decode().lower() for each in getattr(binary, "DIRECTORY_ENTRY_IMPORT", [])]
