"""Reads .ods."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple
from xml.etree.ElementTree import Element

from checker.inputs import flaws
from checker.inputs.schedule.grid import MOST_COLUMNS
from checker.inputs.schedule.workbooks.archives import Archive
from checker.inputs.schedule.workbooks.contents import (
    Content,
    Run,
    Style,
    Value,
    formula_result,
    joined,
    shown_around,
    styled,
    truth,
)
from checker.inputs.schedule.workbooks.markup import batches, first_element, parsed, plain, start_tag
from checker.inputs.schedule.workbooks.ods_styles import Styles
from checker.inputs.schedule.workbooks.sheets import Sheet, Tab, too_large

# A few bytes can repeat a filled cell over the whole sheet.
MOST_REPEATED_CELLS = 1_000_000
_ORDINARY_REPEATS = 50  # Equal neighbours in a row are saved as a repeat too, and do not count.
_CALCULATING_PROGRAM = re.compile(rb"<meta:generator[^>]*>[^<]*(?:Office|Gnumeric|Calligra)", re.IGNORECASE)
_TABLE_TAG = re.compile(rb"table:table[\s/>]")
_PIECE = re.compile(rb"<table:(?=(?:table-cell|covered-table-cell|table-row|table-column)[\s/>])")
_ORDINARY_CELL = re.compile(
    rb'table-cell(?: table:style-name="([\w-]+)")? office:value-type="(?:float" office:value="([-\d.]+)|string)"'
    rb'(?: calcext:value-type="(?:float|string)")?><text:p>([^<&]*)</text:p></table:table-cell>'
).match
_CONDITIONAL_STYLE = re.compile(rb'calcext:apply-style-name="[^"]*"')
_SHOWN_ERROR = re.compile(r"#[^\s\d#]\S*[!?]|#N/A|Err:\d+").fullmatch
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}


class _Cell(NamedTuple):
    code: int
    repeats: int = 1
    spans: tuple[int, int] | None = None  # rows and columns


class Workbook:
    def __init__(self, archive: Archive) -> None:
        self._xml = archive.read("content.xml")
        self._body = body = self._xml.find(b"<office:spreadsheet")
        if body < 0:
            raise ValueError("it is encrypted, or another kind of document")
        self._styles = Styles([archive.read("styles.xml") if "styles.xml" in archive else b"", self._xml[:body]])
        self._calculated = "meta.xml" in archive and bool(_CALCULATING_PROGRAM.search(archive.read("meta.xml")))

    def tabs(self) -> list[Tab]:
        return [
            Tab(name, self._styles.hides(table.get("table:style-name")), partial(self._sheet, start, end))
            for table, start, end in _tables(self._xml, self._body)
            if (name := table.get("table:name")) is not None
        ]

    def _sheet(self, start: int, end: int) -> Sheet:
        xml = self._xml
        if xml.find(b"</table:table>", start, end - 1) >= 0:
            raise ValueError("it has a table within a cell")
        if xml.find(b"!", start, end) >= 0:
            xml = plain(xml[start:end])
            start, end = 0, len(xml)
        cells = _Cells(self._styles, self._calculated)
        for batch in batches(xml, start, end, b"<table:table-row "):
            cells.read(batch)
        cells.finish_row()
        conditions = (parsed(b"<rule %b/>" % found) for found in _CONDITIONAL_STYLE.findall(xml, start, end))
        cells.sheet.strikes_conditionally |= any(
            self._styles.strikes_cell(rule.attrib["calcext:apply-style-name"]) for rule in conditions
        )
        return cells.sheet


class _Cells:
    def __init__(self, styles: Styles, calculated: bool) -> None:
        self.sheet = Sheet()
        self._styles, self._calculated = styles, calculated
        self._known: dict[str | None, dict[bytes, _Cell]] = {}  # by the style that a cell inherits
        self._row_tags: dict[bytes, Element] = {}
        # Runs of columns: where each ends, and its style if that can strike text through.
        self._column_limits: list[int] = []
        self._column_styles: list[str | None] = []
        self._columns_differ = False
        self._row = self._row_repeats = self._repeated = 0
        self._row_style: str | None = None
        self._columns: list[int] = []
        self._codes: list[int] = []

    def read(self, batch: bytes) -> None:
        column, uninherited = 0, self._known.setdefault(None, {})
        for piece in _PIECE.split(batch)[1:]:
            if self._row_style or self._columns_differ or (cell := uninherited.get(piece)) is None:
                if piece.startswith(b"table-row"):
                    self._start_row(piece)
                    column = 0
                elif piece.startswith(b"table-column"):
                    self._add_columns(start_tag(b"<" + piece))
                else:
                    column = self._add_cells(piece, column)
            elif cell.repeats == 1 and cell.code and not cell.spans:
                self._columns.append(column)
                self._codes.append(cell.code)
                column += 1
            else:
                column = self._add_cells(piece, column)

    def finish_row(self) -> None:
        if self._columns:
            self._repeated += len(self._columns) * (self._row_repeats - 1)
            if self._repeated > MOST_REPEATED_CELLS or len(self._columns) > MOST_COLUMNS:
                raise too_large(self._row + self._row_repeats - 1, self._columns[-1])
            for row in range(self._row, self._row + self._row_repeats):
                self.sheet.add_row(row, self._columns, self._codes)
        self._row += self._row_repeats
        self._columns, self._codes = [], []

    def _start_row(self, piece: bytes) -> None:
        self.finish_row()
        if piece not in self._row_tags:
            self._row_tags[piece] = start_tag(b"<" + piece)
        self._row_repeats = _count(self._row_tags[piece], "rows-repeated")
        self._row_style = self._row_tags[piece].get("table:default-cell-style-name")

    def _add_columns(self, columns: Element) -> None:
        style = columns.get("table:default-cell-style-name")
        matters = self._styles.strikes_cell(style) or self._styles.strikes_conditionally(style)
        self._column_limits.append(sum(self._column_limits[-1:]) + _count(columns, "columns-repeated"))
        self._column_styles.append(style if matters else None)
        self._columns_differ |= matters

    def _add_cells(self, piece: bytes, start: int) -> int:
        """Gives the column after them. Each cell of a repeat takes the style of its own column."""
        cell = self._cell(piece, start)
        end = start + cell.repeats
        if cell.spans:
            self.sheet.merged.append(((self._row, start), (self._row + cell.spans[0] - 1, start + cell.spans[1] - 1)))
        if cell.code:
            if len(self._columns) + cell.repeats > MOST_COLUMNS:
                raise too_large(self._row + self._row_repeats - 1, end - 1)
            self._repeated += max(cell.repeats - _ORDINARY_REPEATS, 0)
            self._columns += range(start, end)
            self._codes.append(cell.code)
            for column in range(start + 1, end):
                self._codes.append(self._cell(piece, column).code)
        return end

    def _cell(self, piece: bytes, column: int) -> _Cell:
        inherited = self._row_style
        if self._columns_differ and not inherited and column < self._column_limits[-1]:
            inherited = self._column_styles[bisect_right(self._column_limits, column)]
        known = self._known.setdefault(inherited, {})
        if piece not in known:
            known[piece] = self._parsed_cell(piece, inherited)
        return known[piece]

    def _parsed_cell(self, piece: bytes, inherited: str | None) -> _Cell:
        ordinary = _ORDINARY_CELL(piece)
        # A number that is shown with more than its digits may have a unit.
        if ordinary and not (ordinary[2] and ordinary[3].strip(b"-0123456789.,")):
            style = self._style(ordinary[1].decode() if ordinary[1] else inherited)
            return _Cell(
                self.sheet.code_for(styled(float(ordinary[2]) if ordinary[2] else ordinary[3].decode(), style))
            )
        closing = b"</table:covered-table-cell>" if piece.startswith(b"covered") else b"</table:table-cell>"
        cell = first_element(b"<table:" + piece, closing)
        content = self._content(cell, self._style(cell.get("table:style-name", inherited)))
        spans = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        return _Cell(self.sheet.code_for(content), _count(cell, "columns-repeated"), spans if max(spans) > 1 else None)

    def _style(self, name: str | None) -> Style:
        self.sheet.strikes_conditionally |= self._styles.strikes_conditionally(name)
        return Style(self._styles.strikes_cell(name))

    def _content(self, cell: Element, style: Style) -> Content:
        runs: list[Run] = []
        for paragraph in cell:
            if paragraph.tag in ("text:p", "text:h"):
                runs += [*self._runs(paragraph, style.struck), ("\n", False)]
        shown, has_formula = "".join(text for text, _ in runs).strip(), "table:formula" in cell.attrib
        kind = cell.get("office:value-type")
        if kind == "float" and shown.upper() in ("TRUE", "FALSE"):
            return styled(truth(shown.upper() == "TRUE"), style)
        style = style._replace(around=shown_around(shown)) if kind == "float" else style
        # OpenOffice saves an error as the number 0, and only the text shows it.
        if "error" in (kind, cell.get("calcext:value-type")) or (has_formula and _SHOWN_ERROR(shown)):
            return styled(flaws.error(shown or cell.get("office:string-value", "")), style)
        value = _value(cell, kind)
        if has_formula:
            # Empty text as a result still has a paragraph, or says that it is text.
            is_missing = value is None and not runs and kind != "string"
            value = formula_result(shown if value is None else value, self._calculated and not is_missing)
        return joined(runs) if value is None or (shown and value == shown) else styled(value, style)

    def _runs(self, element: Element, struck: bool) -> Iterator[Run]:
        struck = self._styles.strikes_text(element, struck)
        yield element.text or "", struck
        for child in element:
            if child.tag in _SPACES:
                yield _SPACES[child.tag] * min(int(child.get("text:c", 1)), 100), struck
            elif child.tag.startswith("text:"):
                yield from self._runs(child, struck)
            yield child.tail or "", struck


def _value(cell: Element, kind: str | None) -> Value | None:
    """None where the cell's text is its value."""
    if kind in ("float", "percentage", "currency") and cell.get("office:value"):
        return float(cell.attrib["office:value"])
    if kind == "boolean":
        return truth(cell.get("office:boolean-value", "").lower() in ("true", "1"))
    if kind == "date":
        return flaws.date(cell.get("office:date-value", "").removesuffix("T00:00:00").replace("T", " "))
    if kind == "time":
        return flaws.date(":".join(re.findall(r"[\d.]+", cell.get("office:time-value", ""))))
    return cell.get("office:string-value") or None


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"table:number-{what}", 1)), 1)


def _tables(xml: bytes, body: int) -> Iterator[tuple[Element, int, int]]:
    """The start tag and the extent of each, found without parsing what it holds."""
    open_tables = []
    for found in _TABLE_TAG.finditer(xml, body):
        if xml[found.start() - 1 : found.start()] == b"<":
            start = found.start() - 1
            tag = xml[start : xml.index(b"<", start + 1)]
            if not tag.rstrip().endswith(b"/>"):
                open_tables.append((tag, start))
        elif xml[found.start() - 2 : found.start()] == b"</":
            tag, start = open_tables.pop()
            if not open_tables:
                yield start_tag(tag), start, found.end()
    if open_tables:
        raise ValueError("it ends too early")
