"""Reads .xls. The records are those of Microsoft's specification [MS-XLS].

xlrd reads the container, the styles and the shared strings. Its reader of sheets does not tell a formula from its
result, and is several times slower.
"""

import io
from collections.abc import Iterator
from functools import partial
from struct import Struct, iter_unpack, unpack_from

import xlrd
from xlrd.biffh import unpack_string_update_pos, unpack_unicode_update_pos
from xlrd.compdoc import CompDoc

from checker.inputs.schedule.workbooks.contents import (
    Content,
    Style,
    Value,
    binary_error,
    formula_result,
    joined_from_offsets,
    packed_number,
    style_of,
    styled,
    truth,
)
from checker.inputs.schedule.workbooks.sheets import Sheet, Tab

_START, _END, _TAB, _CALCULATION_ENGINE, _UNCALCULATED_SHEET, _MERGED = 0x809, 0x0A, 0x85, 0x1C1, 0x5E, 0xE5
_SHARED_TEXT, _TEXT, _RICH_TEXT, _NUMBER, _PACKED_NUMBER, _TRUTH_OR_ERROR = 0xFD, 0x204, 0xD6, 0x203, 0x27E, 0x205
_PACKED_NUMBERS, _TEXT_RESULT, _CONDITIONAL_RULE, _NEWER_CONDITIONAL_RULE = 0xBD, 0x207, 0x1B1, 0x87A
_CONSTANTS = {_SHARED_TEXT, _TEXT, _RICH_TEXT, _NUMBER, _PACKED_NUMBER, _TRUTH_OR_ERROR}
_FORMULAS = {0x06, 0x206, 0x406}
_TWO_SHORTS = Struct("<HH").unpack_from
_CALCULATE_ON_LOAD = 0x02
_HAS_NUMBER_FORMAT, _HAS_FONT, _OWN_NUMBER_FORMAT, _STRIKE = 1 << 25, 1 << 26, 0x01, 0x80
_EXCEL_97 = 80


class Workbook:
    def __init__(self, data: bytes) -> None:
        warnings = io.StringIO()  # xlrd would print them among the results.
        container = CompDoc(data, logfile=warnings, ignore_workbook_corruption=True)
        self._stream: bytes = container.get_named_stream("Workbook") or container.get_named_stream("Book")
        if not self._stream:
            raise ValueError("it is encrypted, or another kind of document")
        book = xlrd.open_workbook(file_contents=self._stream, logfile=warnings, formatting_info=True, on_demand=True)
        self._code_page: str | None = book.encoding if book.biff_version < _EXCEL_97 else None
        self._shared_strings: list[str] = book._sharedstrings
        self._shared_runs: dict[int, list[tuple[int, int]]] = book._rich_text_runlist_map
        self._struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
        formats = {number: each.format_str for number, each in book.format_map.items() if each.format_str}
        self._styles = [
            style_of(each.font_index in self._struck_fonts, each.format_key, formats, bool(book.datemode))
            for each in book.xf_list
        ]
        records = list(_records(self._stream, 0))
        # Excel and LibreOffice record which engine calculated the results. Programs that have none do not.
        self._calculated = any(kind == _CALCULATION_ENGINE and any(body[4:8]) for kind, body in records)
        worksheets = [unpack_from("<IB", body) for kind, body in records if kind == _TAB and body[5] == 0]
        self._worksheets = list(zip(book.sheet_names(), worksheets, strict=True))

    def tabs(self) -> list[Tab]:
        return [Tab(name, bool(state & 3), partial(self._sheet, start)) for name, (start, state) in self._worksheets]

    def _sheet(self, start: int) -> Sheet:
        sheet, calculated = Sheet(), self._calculated
        codes = {kind: sheet.codes_by(partial(self._constant, kind)) for kind in _CONSTANTS}
        records = _records(self._stream, start)
        for kind, body in records:
            if kind in codes:
                row, column = _TWO_SHORTS(body)
                sheet.add(row, column, codes[kind][body[4:]])
            elif kind == _PACKED_NUMBERS:
                row, column = _TWO_SHORTS(body)
                for at in range(4, len(body) - 2, 6):
                    sheet.add(row, column + at // 6, codes[_PACKED_NUMBER][body[at : at + 6]])
            elif kind in _FORMULAS:
                row, column, style = unpack_from("<3H", body)
                result = self._result(body[6:14], records)
                result = formula_result(result, calculated and not body[14] & _CALCULATE_ON_LOAD)
                sheet.add(row, column, sheet.code_for(styled(result, self._styles[style])))
            elif kind == _UNCALCULATED_SHEET:
                calculated = False
            elif kind == _MERGED:
                areas = iter_unpack("<4H", body[2:])
                sheet.merged += [((top, left), (bottom, right)) for top, bottom, left, right in areas]
            elif kind == _CONDITIONAL_RULE:
                sheet.strikes_conditionally |= _strikes(body[6:])
            elif kind == _NEWER_CONDITIONAL_RULE:
                sheet.strikes_conditionally |= any(body[18:22]) and _strikes(body[22:])
        return sheet

    def _constant(self, kind: int, body: bytes) -> Content:
        style, saved = self._styles[int.from_bytes(body[:2], "little")], body[2:]
        if kind == _PACKED_NUMBER:
            return styled(packed_number(saved), style)
        if kind == _NUMBER:
            return styled(unpack_from("<d", saved)[0], style)
        if kind == _TRUTH_OR_ERROR:
            return styled(binary_error(saved[0]) if saved[1] else truth(bool(saved[0])), style)
        if kind == _SHARED_TEXT:
            (index,) = unpack_from("<I", saved)
            return self._rich_text(self._shared_strings[index], self._shared_runs.get(index, []), style)
        text, end = self._string(saved)
        if kind == _TEXT:
            return styled(text, style)
        runs = iter_unpack("BB", saved[end + 1 :]) if self._code_page else iter_unpack("<HH", saved[end + 2 :])
        return self._rich_text(text, list(runs), style)

    def _rich_text(self, text: str, runs: list[tuple[int, int]], style: Style) -> Content:
        if not runs:
            return styled(text, style)
        return joined_from_offsets(text, [(start, font in self._struck_fonts) for start, font in runs], style.struck)

    def _result(self, saved: bytes, following: Iterator[tuple[int, bytes]]) -> Value:
        if saved[6:] != b"\xff\xff":
            return float(unpack_from("<d", saved)[0])
        if saved[0] != 0:
            return {1: truth(bool(saved[2])), 2: binary_error(saved[2]), 3: ""}[saved[0]]
        kind, body = next(following)
        if kind != _TEXT_RESULT and kind not in _CONSTANTS | _FORMULAS | {_PACKED_NUMBERS}:
            kind, body = next(following)  # The definition of an array or of a shared formula comes between.
        if kind != _TEXT_RESULT:
            raise ValueError("the result of a formula is missing")
        return self._string(body)[0]

    def _string(self, saved: bytes) -> tuple[str, int]:
        """The text, and where it ends."""
        if self._code_page:
            text, end = unpack_string_update_pos(saved, 0, self._code_page, lenlen=2)
        else:
            text, end = unpack_unicode_update_pos(saved, 0, lenlen=2)
        return text, end


def _strikes(change: bytes) -> bool:
    parts, options = unpack_from("<IH", change)
    if not parts & _HAS_FONT:
        return False
    font = 6
    if parts & _HAS_NUMBER_FORMAT:
        font += unpack_from("<H", change, 6)[0] if options & _OWN_NUMBER_FORMAT else 2
    effects, effects_left_alone = change[font + 68], change[font + 88]
    return bool(effects & ~effects_left_alone & _STRIKE)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of the workbook or sheet that starts there, without those of the charts within it."""
    if _TWO_SHORTS(stream, at)[0] != _START:
        raise ValueError("it does not start where it should")
    depth = 0
    while True:
        kind, size = _TWO_SHORTS(stream, at)
        at += 4 + size
        if kind == _START:
            depth += 1
        elif kind == _END:
            if (depth := depth - 1) == 0:
                return
        elif depth == 1:
            yield kind, stream[at - size : at]
