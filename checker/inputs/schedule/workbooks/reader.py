"""Tells a workbook's format, and chooses the sheets to read."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.inputs.schedule.grid import Grid
from checker.inputs.schedule.workbooks import ods, xlsb, xlsx
from checker.inputs.schedule.workbooks.archives import Archive
from checker.inputs.schedule.workbooks.layout import laid_out
from checker.inputs.schedule.workbooks.sheets import Tab
from checker.support.problems import InputError, Position, Problem, quoted
from checker.support.text_files import read_bytes


def read_workbook(
    path: Path, wanted: tuple[str, ...], notes: list[Problem], problems: list[Problem] | None = None
) -> list[Grid]:
    """A sheet that cannot be read is added to `problems` and the others are read. Without that list it is raised."""
    file, data = str(path), read_bytes(path)
    with _refusing("workbook", Position(file)):
        tabs = _tabs(data)
    grids = []
    for tab in tabs:
        if tab.name not in wanted and (wanted or tab.hidden):
            reason = "is not among the sheets in the configuration" if wanted else "is hidden"
            notes.append(Problem(f"The sheet {quoted(tab.name)} {reason} and was left out.", "", Position(file)))
            continue
        try:
            with _refusing("sheet", Position(file, sheet=tab.name)):
                grids.append(laid_out(tab.read(), file, tab.name, notes))
        except InputError as error:
            if problems is None:
                raise
            problems.append(error.problem)
    return grids


def _tabs(data: bytes) -> list[Tab]:
    if not data.startswith(b"PK"):
        from checker.inputs.schedule.workbooks import xls

        return xls.Workbook(data).tabs()
    archive = Archive(data)
    if "content.xml" in archive:
        return ods.Workbook(archive).tabs()
    part = archive.part_of_kind("", "officeDocument") or "xl/workbook.xml"
    return (xlsb.Workbook(archive, part) if part.endswith(".bin") else xlsx.Workbook(archive, part)).tabs()


@contextmanager
def _refusing(what: str, position: Position) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(error.problem.message, error.problem.hint, position) from None
    except MemoryError:
        raise
    except Exception as error:  # Damage can show as nearly any exception, from zlib, expat, struct or xlrd.
        hint = "It may be damaged or have a password. Open it in Excel and save it again as .xlsx."
        raise InputError(f"The {what} cannot be read: {str(error)[:100].rstrip('.')}.", hint, position) from None
