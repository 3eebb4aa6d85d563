"""Reads .xls with xlrd, and looks in the records of [MS-XLS] for what xlrd does not tell."""

import io
from collections.abc import Container, Iterator
from functools import partial
from struct import Struct, unpack_from
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from checker.inputs.flaws import UNCALCULATED
from checker.inputs.schedule.workbooks.contents import (
    Content,
    binary_error,
    joined_from_offsets,
    style_of,
    styled,
    truth,
)
from checker.inputs.schedule.workbooks.sheets import Sheet, Tab

_FORMULA, _END, _UNCALCULATED_SHEET, _TAB, _CONDITIONAL_RULE = 0x06, 0x0A, 0x5E, 0x85, 0x1B1
_CALCULATION_ENGINE, _START, _NEWER_CONDITIONAL_RULE = 0x1C1, 0x809, 0x87A
_HEADER = Struct("<HH").unpack_from
_CALCULATE_ON_LOAD = 0x02
_HAS_NUMBER_FORMAT, _HAS_FONT, _OWN_NUMBER_FORMAT, _STRIKE = 1 << 25, 1 << 26, 0x01, 0x80
_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


class Workbook:
    def __init__(self, data: bytes) -> None:
        warnings = io.StringIO()  # xlrd would print them among the results.
        container = CompDoc(data, logfile=warnings, ignore_workbook_corruption=True)
        self._stream: bytes = container.get_named_stream("Workbook") or container.get_named_stream("Book")
        if not self._stream:
            raise ValueError("it is encrypted, or another kind of document")
        self._book = book = xlrd.open_workbook(
            file_contents=self._stream, logfile=warnings, formatting_info=True, on_demand=True, ragged_rows=True
        )
        self._struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
        formats = {number: each.format_str for number, each in book.format_map.items() if each.format_str}
        self._styles = [
            style_of(each.font_index in self._struck_fonts, each.format_key, formats, bool(book.datemode))
            for each in book.xf_list
        ]
        records = list(_records(self._stream, 0, {_TAB, _CALCULATION_ENGINE}))
        # Excel and LibreOffice record which engine calculated the results. Programs that have none do not.
        self._calculated = any(kind == _CALCULATION_ENGINE and any(body[4:8]) for kind, body in records)
        worksheets = [unpack_from("<IB", body) for kind, body in records if kind == _TAB and body[5] == 0]
        self.tabs = [
            Tab(name, bool(state & 3), partial(self._sheet, number, start))
            for number, (name, (start, state)) in enumerate(zip(book.sheet_names(), worksheets, strict=True))
        ]

    def _sheet(self, number: int, start: int) -> Sheet:
        source, sheet = self._book.sheet_by_index(number), Sheet()
        special = self._scan(source, start, sheet)
        for (row, column), runs in source.rich_text_runlist_map.items():
            changes = [(offset, font in self._struck_fonts) for offset, font in runs]
            style = self._styles[source.cell_xf_index(row, column)]
            special[row, column] = joined_from_offsets(source.cell_value(row, column), changes, style.struck)
        codes: dict[tuple[int, Any, int], int] = {}
        for row in range(source.nrows):
            values = source.row_values(row)
            for column, kind in enumerate(source.row_types(row)):
                if kind in _EMPTY:
                    continue
                cell = kind, values[column], source.cell_xf_index(row, column)
                if special and (row, column) in special:
                    code = sheet.code_for(special[row, column])
                elif cell in codes:
                    code = codes[cell]
                else:
                    code = codes[cell] = sheet.code_for(self._content(*cell))
                if code:
                    sheet.add(row, column, code)
        sheet.merged = [((top, left), (below - 1, beyond - 1)) for top, below, left, beyond in source.merged_cells]
        self._book.unload_sheet(number)
        return sheet

    def _scan(self, source: Any, start: int, sheet: Sheet) -> dict[tuple[int, int], Content]:
        """Marks a sheet that strikes conditionally, and gives the cells whose formula was not calculated."""
        calculated, uncalculated = self._calculated, {}
        kinds = {_FORMULA, _UNCALCULATED_SHEET, _CONDITIONAL_RULE, _NEWER_CONDITIONAL_RULE}
        for kind, body in _records(self._stream, start, kinds):
            if kind == _UNCALCULATED_SHEET:
                calculated = False
            elif kind == _CONDITIONAL_RULE:
                sheet.strikes_conditionally |= _strikes(body[6:])
            elif kind == _NEWER_CONDITIONAL_RULE:
                sheet.strikes_conditionally |= any(body[18:22]) and _strikes(body[22:])
            elif not calculated or body[14] & _CALCULATE_ON_LOAD:
                row, column, style = unpack_from("<3H", body)
                is_flag_or_error = source.cell_type(row, column) in (xlrd.XL_CELL_BOOLEAN, xlrd.XL_CELL_ERROR)
                if source.cell_value(row, column) in (0, "") and not is_flag_or_error:
                    uncalculated[row, column] = styled(UNCALCULATED, self._styles[style])
        return uncalculated

    def _content(self, kind: int, value: Any, style: int) -> Content:
        if kind == xlrd.XL_CELL_ERROR:
            value = binary_error(value)
        elif kind == xlrd.XL_CELL_BOOLEAN:
            value = truth(bool(value))
        return styled(value, self._styles[style])


def _strikes(change: bytes) -> bool:
    parts, options = unpack_from("<IH", change)
    if not parts & _HAS_FONT:
        return False
    font = 6
    if parts & _HAS_NUMBER_FORMAT:
        font += unpack_from("<H", change, 6)[0] if options & _OWN_NUMBER_FORMAT else 2
    effects, effects_left_alone = change[font + 68], change[font + 88]
    return bool(effects & ~effects_left_alone & _STRIKE)


def _records(stream: bytes, at: int, kinds: Container[int]) -> Iterator[tuple[int, bytes]]:
    """Of the workbook or sheet that starts there, without those of the charts within it."""
    depth = 0
    while True:
        kind, size = _HEADER(stream, at)
        at += 4 + size
        if kind in kinds and depth == 1:
            yield kind, stream[at - size : at]
        elif kind == _START:
            depth += 1
        elif kind == _END and (depth := depth - 1) <= 0:
            return
