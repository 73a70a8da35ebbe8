"""Writes projects and plans for spreadsheets, and reads the project workbook back.

Every write is atomic: on OSError, which names the path, the old file is whole. What does not fit
into a sheet raises InputError.
"""

from machsel.files.export.lists import write_catalog_csv, write_routings_csv, write_template
from machsel.files.export.plan import PLAN_TABLES, PlanTable, write_plan
from machsel.files.export.project_reader import is_project_workbook, read_project_workbook
from machsel.files.export.project_writer import write_project_workbook

__all__ = [
    "PLAN_TABLES",
    "PlanTable",
    "is_project_workbook",
    "read_project_workbook",
    "write_catalog_csv",
    "write_plan",
    "write_project_workbook",
    "write_routings_csv",
    "write_template",
]
