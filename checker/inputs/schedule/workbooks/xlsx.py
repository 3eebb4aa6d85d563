"""Reads .xlsx and .xlsm."""

import re
from collections.abc import Iterable
from functools import cache, cached_property, partial
from itertools import compress
from xml.etree.ElementTree import Element

from checker.inputs import flaws
from checker.inputs.schedule.workbooks.archives import Archive
from checker.inputs.schedule.workbooks.contents import (
    Content,
    Run,
    Style,
    Value,
    formula_result,
    joined,
    style_of,
    styled,
    truth,
)
from checker.inputs.schedule.workbooks.markup import batches, first_element, parsed, plain, start_tag, without_prefixes
from checker.inputs.schedule.workbooks.sheets import Area, Sheet, Tab

_NOT_WORKSHEETS = ("chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet")
# Gives what precedes the address in the tag, and the address. The rest of the cell is left between the matches.
_ROW_OR_CELL = re.compile(rb"""<(c|row)(?=[\s/>])(?:([^>]*?)\sr\s*=\s*["']([A-Za-z]*)(\d+)["'])?""")
_ADDRESSED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"')
_WITHOUT_ADDRESS = re.compile(rb'<(?:c(?! r="[A-Z]+\d+")|row(?! r="))[\s/>]').search
_ROW_TAG = re.compile(rb"<row [^>]*>")
_ORDINARY_CELL = re.compile(rb'(?: s="(\d+)")?(?: t="([sn])")?>(<f/>)?<v>([^<&]+)</v></c>').match
_ORDINARY_STRING = re.compile(rb"><t>([^<&_\r]*)</t></si>").match
# What a formula says does not matter, and would keep cells with the same result from being alike.
_FORMULA_TEXT = re.compile(rb'<f(?: (?!t="array")\w+="[^"]*")*(?:/>|>[^<]*</f>)')
_HAS_STYLE = re.compile(rb"[^>]*\ss\s*=").match
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


class Workbook:
    def __init__(self, archive: Archive, part: str) -> None:
        self._archive, self._part = archive, part
        self._root = root = parsed(without_prefixes(archive.read(part)))
        if root.tag != "workbook":
            raise ValueError("it is another kind of document")
        self._from_1904 = any(_is_on(each.get("date1904")) for each in root.iterfind("workbookPr"))
        self.calculated = self._was_calculated(root)

    def tabs(self) -> list[Tab]:
        tabs, links = [], self._archive.links(self._part)
        for sheet in self._root.iterfind("sheets/sheet"):
            link = links.get(next((value for key, value in sheet.items() if key.endswith(":id")), ""))
            if link is None or link.kind not in _NOT_WORKSHEETS:
                read = partial(self._sheet, link.part if link else "for this sheet")
                tabs.append(Tab(sheet.get("name", ""), sheet.get("state", "visible") != "visible", read))
        return tabs

    def style(self, number: str | bytes | None) -> Style:
        index = int(number or 0)
        return self._styles[index] if index or self._styles else Style()

    def shared_string(self, index: int, style: Style) -> Content:
        piece = self._shared_strings[index]
        if ordinary := _ORDINARY_STRING(piece):
            return styled(ordinary[1].decode(), style)
        return joined(_runs(first_element(b"<si" + piece, b"</si>"), style))

    def _was_calculated(self, root: Element) -> bool:
        """XlsxWriter and openpyxl name Excel as their application, so a wish for calculation outweighs the name."""
        settings = next((each.attrib for each in root.iterfind("calcPr")), None)
        wishes = settings or {}
        if _is_on(wishes.get("fullCalcOnLoad")) or not _is_on(wishes.get("calcCompleted", "1")):
            return False
        if self._archive.part_of_kind(self._part, "calcChain"):
            return True
        if not _is_on(wishes.get("calcOnSave", "1")):
            return False
        application = next((each.get("appName") for each in root.iterfind("fileVersion")), None)
        from_google_sheets = application is None and settings == {}
        return from_google_sheets or (application in ("xl", "Calc") and settings is not None)

    def _read(self, kind: str) -> bytes:
        part = self._archive.part_of_kind(self._part, kind)
        return self._archive.read(part) if part else b"<none/>"

    @cached_property
    def _stylesheet(self) -> Element:
        return parsed(without_prefixes(self._read("styles")))

    @cached_property
    def _styles(self) -> list[Style]:
        root = self._stylesheet
        struck = {number for number, font in enumerate(root.iterfind("fonts//font")) if _is_struck(font)}
        formats = {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in root.iterfind("numFmts/numFmt")}
        return [
            style_of(int(each.get("fontId", 0)) in struck, int(each.get("numFmtId", 0)), formats, self._from_1904)
            for each in root.iterfind("cellXfs/xf")
        ]

    @cached_property
    def _shared_strings(self) -> list[bytes]:
        return re.split(rb"<si(?=[\s/>])", _unprefixed(self._read("sharedStrings"), b"sst"))[1:]

    def _sheet(self, part: str) -> Sheet:
        xml = _unprefixed(self._archive.read(part), b"sheetData")
        opening, end = re.search(rb"<sheetData[^>]*>", xml), xml.rfind(b"</sheetData")
        start, end = (opening.end(), end) if opening and end > 0 else (0, 0)
        frame = parsed(without_prefixes(xml[:start] + xml[end:]))
        cells = _Cells(self, frame)
        cells.read(batches(xml, start, end, b"<row"))
        cells.sheet.merged = [_area(each.attrib["ref"]) for each in frame.iterfind("mergeCells/mergeCell")]
        cells.sheet.strikes_conditionally = any(map(self._strikes, frame.iter("cfRule")))
        return cells.sheet

    def _strikes(self, rule: Element) -> bool:
        index = int(rule.get("dxfId", -1))
        changes = self._stylesheet.findall("dxfs/dxf")[index : index + 1] if index >= 0 else rule.findall("dxf")
        return any(_is_struck(font) for change in changes for font in change.iterfind("font"))


class _Cells:
    def __init__(self, book: Workbook, frame: Element) -> None:
        self.sheet = Sheet()
        self._book = book
        self._row = -1
        # Excel shows a cell that names no style in the default style, and LibreOffice in that of its row or column.
        # Where a script wrote the file, its author meant the second.
        self._inherits = not book.calculated
        self._struck_columns = {
            column: each.attrib["style"]
            for each in frame.iterfind("cols/col")
            if self._inherits and "style" in each.attrib and book.style(each.get("style")).struck
            for column in range(int(each.attrib["min"]) - 1, min(int(each.attrib["max"]), 2**14))
        }

    def read(self, rows_in_batches: Iterable[bytes]) -> None:
        codes = self.sheet.codes_by(self._content)
        for batch in rows_in_batches:
            batch = _FORMULA_TEXT.sub(b"<f/>", batch)
            if not self._read_addressed(batch, codes):
                self._read_in_order(batch, codes)

    def _read_addressed(self, batch: bytes, known: dict[bytes, int]) -> bool:
        """The quick way, where each row and cell starts with its address and no style is inherited."""
        if self._struck_columns or (self._inherits and b"customFormat" in batch):
            return False
        if b"<row" not in batch or _WITHOUT_ADDRESS(batch):
            return False
        pieces = _ADDRESSED_CELL.split(_ROW_TAG.sub(b"", batch))
        codes = list(map(known.__getitem__, pieces[3::3]))
        self.sheet.rows += [int(digits) - 1 for digits in compress(pieces[2::3], codes)]
        self.sheet.columns += map(_column_number, compress(pieces[1::3], codes))
        self.sheet.codes += filter(None, codes)
        self._row = int(start_tag(batch[batch.rindex(b"<row") :]).attrib["r"]) - 1
        return True

    def _read_in_order(self, batch: bytes, codes: dict[bytes, int]) -> None:
        pieces = iter(_ROW_OR_CELL.split(batch)[1:])
        add, struck_columns = self.sheet.add, self._struck_columns
        row, column, row_style = self._row, -1, None
        for tag, before, letters, digits, rest in zip(pieces, pieces, pieces, pieces, pieces, strict=True):
            row = int(digits) - 1 if digits else row + (tag == b"row")
            if before:
                rest = before + rest
            if tag == b"row":
                column, row_style = -1, self._struck_style_of_row(rest)
                continue
            column = _column_number(letters) if letters else column + 1
            if (row_style or column in struck_columns) and not _HAS_STYLE(rest):
                rest = f' s="{row_style or struck_columns[column]}"'.encode() + rest
            add(row, column, codes[rest])
        self._row = row

    def _struck_style_of_row(self, rest: bytes) -> str | None:
        if not (self._inherits and b"customFormat" in rest):
            return None
        row = start_tag(b"<row" + rest)
        return row.get("s") if _is_on(row.get("customFormat")) and self._book.style(row.get("s")).struck else None

    def _content(self, rest: bytes) -> Content:
        if ordinary := _ORDINARY_CELL(rest):
            style, text = self._book.style(ordinary[1]), ordinary[4]
            if ordinary[2] != b"s":
                number = _number(text)
                return styled(formula_result(number, self._book.calculated) if ordinary[3] else number, style)
            if not ordinary[3]:
                return self._book.shared_string(int(text), style)
        cell = first_element(b"<c" + rest, b"</c>")
        if "r" in cell.attrib:
            raise ValueError(f"a cell has the address {cell.get('r')}")
        style, kind, saved = self._book.style(cell.get("s")), cell.get("t", "n"), cell.findtext("v", "")
        content: Content = ""
        if (inline := cell.find("is")) is not None:
            content = joined(_runs(inline, style))
        elif kind == "s" and saved:
            content = self._book.shared_string(int(saved), style)
        if content:
            return content
        value = "" if kind == "s" else _value(kind, saved.strip())
        if (formula := cell.find("f")) is not None:
            is_missing = value == "" and kind not in ("s", "str", "inlineStr")
            value = formula_result(value, self._book.calculated and not is_missing)
            # Only the first cell of an array shows that it comes from a formula.
            if formula.get("t") == "array" and "ref" in formula.attrib and (is_missing or not self._book.calculated):
                self.sheet.uncalculated_arrays.append(_area(formula.attrib["ref"]))
        return styled(value, style)


def _value(kind: str, saved: str) -> Value:
    if kind == "e":
        return flaws.error(saved)
    if not saved or kind in ("str", "inlineStr"):
        return _unescaped(saved)
    if kind == "b":
        return truth(_is_on(saved))
    return flaws.date(saved.removesuffix("T00:00:00")) if kind == "d" else _number(saved.encode())


def _number(saved: bytes) -> Value:
    try:
        return float(saved)
    except ValueError:
        return saved.decode()


def _runs(string: Element, style: Style) -> list[Run]:
    runs = []
    for part in string:
        if part.tag == "t":
            runs.append((_unescaped(part.text or ""), style.struck))
        elif part.tag == "r":
            font = part.find("rPr")
            runs.append((_unescaped(part.findtext("t", "")), style.struck if font is None else _is_struck(font)))
    return runs


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


def _unprefixed(xml: bytes, tag: bytes) -> bytes:
    """Spares a long part the search for prefixes when its main tag has none."""
    xml = plain(xml)
    return xml if b"<" + tag in xml else without_prefixes(xml)


def _is_struck(font: Element) -> bool:
    return any(_is_on(strike.get("val", "1")) for strike in font.iterfind("strike"))


def _is_on(flag: str | None) -> bool:
    return flag is not None and flag.strip().lower() in ("1", "true", "on")


def _area(reference: str) -> Area:
    corners = re.findall(rb"([A-Za-z]+)\$?(\d+)", reference.encode())
    first, last = ((int(digits) - 1, _column_number(letters)) for letters, digits in (corners[0], corners[-1]))
    return first, last


@cache
def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()))) - 1
