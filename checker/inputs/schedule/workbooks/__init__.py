"""Reads the sheets of an Excel or OpenDocument workbook."""

from checker.inputs.schedule.workbooks.reader import read_workbook

__all__ = ["read_workbook"]
