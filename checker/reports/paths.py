"""File names as build services want them."""

from pathlib import Path

from checker.inputs.endings import WORKBOOKS


def from_working_folder(file: str) -> Path:
    path = Path(file)
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def text_line(file: str | None, line: int | None) -> int | None:
    """A workbook's rows are not lines of the file."""
    return line if file and not file.lower().endswith(WORKBOOKS) else None
