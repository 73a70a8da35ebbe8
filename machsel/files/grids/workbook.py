"""Tells the kinds of workbook apart, and gives a clear error for one that cannot be read."""

from machsel.files.grids.ods import read_ods
from machsel.files.grids.package import Package
from machsel.files.grids.sheet import Sheet, refusal
from machsel.files.grids.xlsx import read_xlsx
from machsel.model.faults import InputError
from machsel.text import tr

_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        return _read_package(Package(data)) if data.startswith(b"PK") else _read_old(data)
    except InputError:
        raise
    # zipfile, zlib, expat and xlrd answer damage with a dozen unrelated exceptions.
    except Exception as error:
        if "encrypted" in str(error):
            raise _locked() from None
        cause = tr("the workbook is damaged or cut off; open it in a spreadsheet and save it again")
        raise refusal(cause) from error


def _read_old(data: bytes) -> list[Sheet]:
    from machsel.files.grids.xls import read_xls

    if _ENCRYPTED_XLSX in data:
        raise _locked()
    return read_xls(data)


def _read_package(package: Package) -> list[Sheet]:
    if "META-INF/manifest.xml" in package:
        if any(tag == "encryption-data" for tag, _ in package.elements("META-INF/manifest.xml")):
            raise _locked()
    elif "xl/workbook.bin" in package:
        raise refusal(tr("this is a binary workbook, .xlsb; save it as .xlsx"))
    if "content.xml" in package:
        sheets = read_ods(package)
    else:
        sheets = read_xlsx(package) if "_rels/.rels" in package else []
    if not sheets:
        raise refusal(tr("this is a zip archive or a document, but not a workbook with sheets"))
    return sheets


def _locked() -> InputError:
    return refusal(tr("the workbook is protected by a password; save a copy without one"))
