"""The Excel report: a summary, a row per member, and a row per finding."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO

import xlsxwriter

from checker.engine.findings import VERDICTS, Findings
from checker.engine.outcomes import Status
from checker.reports.by_rule import tallies
from checker.reports.member_rows import COLUMNS, member_rows
from checker.reports.rule_changes import rule_changes
from checker.reports.terminal import printable
from checker.reports.wording import RESPONSIBILITY
from checker.version import __version__

ROWS_PER_SHEET = 1_048_575
_COLOURS = {"pass": "#D9EAD3", "fail": "#F4C7C3", "incomplete": "#FCE8B2", "error": "#E1CCEC", "waived": "#D0E0F3"}
_FINDINGS = (
    "id", "level", "status", "clause", "check", "location", "provided", "operator", "limit", "unit", "ratio",
    "missing_inputs", "message", "advice", "rule", "source",
)  # fmt: skip
_WIDTHS = {
    "message": 70,
    "advice": 50,
    "remarks": 50,
    "check": 32,
    "governing_rule": 27,
    "rule": 27,
    "failed_clauses": 30,
    "file": 30,
    "source": 30,
}
_MOST_IN_MEMORY = 2000
_FIGURES = ("provided", "limit", "ratio", "strength_ratio")


def write(findings: Findings, stream: BinaryIO, verbose: bool = False) -> None:
    # Built apart from the stream, so that a full disk is an ordinary write error and not a half-closed archive.
    content = io.BytesIO()
    try:
        _build(findings, content, verbose)
    except xlsxwriter.exceptions.FileCreateError as error:
        raise OSError(str(error)) from None
    stream.write(content.getbuffer())


def _build(findings: Findings, content: BinaryIO, verbose: bool) -> None:
    mode = "constant_memory" if findings.counts()["members"] > _MOST_IN_MEMORY else "in_memory"
    with xlsxwriter.Workbook(content, {mode: True}) as book:
        writer = _Writer(book)
        writer.summary(findings)
        writer.table("Members", COLUMNS, member_rows(findings))
        writer.table("Findings", _FINDINGS, _finding_rows(findings, verbose))


def _finding_rows(findings: Findings, verbose: bool) -> Iterator[Sequence[Any]]:
    for error in findings.errors:
        said = {
            "id": error.member,
            "status": "error",
            "check": error.field,
            "message": error.message,
            "advice": error.hint,
        }
        yield [(said | {"source": str(error.position)}).get(name) for name in _FINDINGS]
    for m in findings.members(least=Status.PASS if verbose else Status.WAIVED):
        for c in m.checks:
            figures = (c.provided, c.operator, c.limit, c.unit, c.ratio)
            words = (", ".join(c.wanted), c.message, c.waiver or c.advice, c.check.id, str(m.position))
            yield (m.id, m.level, c.status.word, c.check.citation, c.check.title, c.location, *figures, *words)


class _Writer:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        self.figure = book.add_format({"num_format": "0.000##"})
        self.colours = {word: book.add_format({"bg_color": colour}) for word, colour in _COLOURS.items()}

    def summary(self, findings: Findings) -> None:
        sheet, counts = self.book.add_worksheet("Summary"), findings.counts()
        sheet.set_column(0, 0, 16)
        sheet.set_column(1, 3, 12)
        sheet.set_column(4, 4, 50)
        blocks: list[tuple[Sequence[str], list[Sequence[Any]]]] = [
            (
                (f"acicheck {__version__}", ""),
                [("Code", ", ".join(findings.codes)), *(("Input", file) for file in findings.files)],
            ),
            (("Verdict", "Members"), [*((v.word, counts[v.word]) for v in VERDICTS), ("all", counts["members"])]),
            (
                ("Clause", "Fail", "Incomplete", "Waived", "Check"),
                [(t.clauses, t.failed, t.undecided, t.waived, t.check.title) for t in tallies(findings)],
            ),
            (("Input errors",), [(str(error),) for error in findings.errors[:200]]),
            (("Notes",), [(str(note),) for note in (*rule_changes(findings), *findings.notes)]),
            (
                ("Not covered",),
                [(f"{title}: {'; '.join(topics)}.",) for title, topics in findings.not_covered().items()],
            ),
        ]
        row = 0
        for heading, rows in filter(lambda block: block[1], blocks):
            self._row(sheet, row, heading, [self.heading] * len(heading))
            for number, cells in enumerate(rows, row + 1):
                self._row(sheet, number, cells, [self.colours.get(cells[0]), *[None] * 4])
            row += len(rows) + 2
        sheet.write_string(row, 0, RESPONSIBILITY)

    def table(self, name: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        status = columns.index("verdict" if "verdict" in columns else "status")
        formats = [self.figure if column in _FIGURES else None for column in columns]
        sheet, sheets, row = self._sheet(name, columns), 1, 0
        for cells in rows:
            if row == ROWS_PER_SHEET:
                sheet.autofilter(0, 0, row, len(columns) - 1)
                sheet, sheets, row = self._sheet(f"{name} {sheets + 1}", columns), sheets + 1, 0
            row, formats[status] = row + 1, self.colours.get(cells[status])
            self._row(sheet, row, cells, formats)
        sheet.autofilter(0, 0, row, len(columns) - 1)

    def _sheet(self, name: str, columns: Sequence[str]) -> Any:
        sheet = self.book.add_worksheet(name)
        for number, column in enumerate(columns):
            sheet.set_column(number, number, _WIDTHS.get(column, max(12, len(column) + 4)))
        sheet.freeze_panes(1, 1)
        self._row(sheet, 0, columns, [self.heading] * len(columns))
        return sheet

    @staticmethod
    def _row(sheet: Any, row: int, cells: Sequence[Any], formats: Sequence[Any]) -> None:
        for column, cell in enumerate(cells):
            if isinstance(cell, str) and cell:
                # xlsxwriter takes text between <r> and </r> for ready-made XML.
                text = printable(cell[:32000])
                sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, formats[column])
            elif cell or cell == 0:
                sheet.write_number(row, column, cell, formats[column])
