"""Reads .xlsb. The records are those of Microsoft's specification [MS-XLSB]."""

from collections.abc import Iterator
from functools import cached_property, partial
from struct import iter_unpack, unpack_from

from checker.inputs.schedule.workbooks.archives import Archive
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

_ROW, _BLANK, _PACKED_NUMBER, _ERROR, _TRUTH, _NUMBER, _TEXT, _SHARED_TEXT = range(8)
_FORMULAS = {8: _TEXT, 9: _NUMBER, 10: _TRUTH, 11: _ERROR}
_IN_NEXT_COLUMN = dict(zip(range(12, 19), range(_BLANK, _SHARED_TEXT + 1), strict=True))
_STRING_ITEM, _FONT, _NUMBER_FORMAT, _STYLE, _RICH_TEXT = 19, 43, 44, 47, 62
_FILE_VERSION, _END_OF_SHEET, _PROPERTIES, _TAB, _CALCULATION = 128, 130, 153, 156, 157
_MERGED, _CONDITIONAL_RULE, _STYLE_CHANGE, _START_OF_CELL_STYLES = 176, 463, 507, 617
_CELLS = {*range(_BLANK, _SHARED_TEXT + 1), *_FORMULAS, _RICH_TEXT}
_STRUCK_FONT, _STRIKE_PROPERTY = 0x08, 29
_CALCULATE_ON_LOAD, _SOME_UNCALCULATED = 0x01, 0x10


class Workbook:
    def __init__(self, archive: Archive, part: str) -> None:
        self._archive, self._part = archive, part
        self._records = list(_records(archive.read(part)))
        single = dict(self._records)
        self._from_1904 = bool(single.get(_PROPERTIES, b"\0")[0] & 1)
        self._calculated = (
            _FILE_VERSION in single
            and _string(single[_FILE_VERSION], 16)[0] == "xl"
            and _CALCULATION in single
            and not single[_CALCULATION][24] & (_CALCULATE_ON_LOAD | _SOME_UNCALCULATED)
        )

    def tabs(self) -> list[Tab]:
        tabs, links = [], self._archive.links(self._part)
        for body in (body for kind, body in self._records if kind == _TAB):
            link, end = _string(body, 8)
            if link and links[link].kind == "worksheet":
                tabs.append(Tab(_string(body, end)[0], body[0] != 0, partial(self._sheet, links[link].part)))
        return tabs

    def _read(self, kind: str) -> list[tuple[int, bytes]]:
        part = self._archive.part_of_kind(self._part, kind)
        return list(_records(self._archive.read(part))) if part else []

    @cached_property
    def _stylesheet(self) -> list[tuple[int, bytes]]:
        return self._read("styles")

    @cached_property
    def _struck_fonts(self) -> set[int]:
        fonts = (body for kind, body in self._stylesheet if kind == _FONT)
        return {number for number, font in enumerate(fonts) if font[2] & _STRUCK_FONT}

    @cached_property
    def _styles(self) -> list[Style]:
        formats, styles = {}, list[Style]()
        for kind, body in self._stylesheet:
            if kind == _NUMBER_FORMAT:
                formats[unpack_from("<H", body)[0]] = _string(body, 2)[0]
            elif kind == _START_OF_CELL_STYLES:
                styles.clear()  # Those so far were the named styles, which cells do not refer to.
            elif kind == _STYLE:
                number_format, font = unpack_from("<HH", body, 2)
                styles.append(style_of(font in self._struck_fonts, number_format, formats, self._from_1904))
        return styles or [Style()]

    @cached_property
    def _shared_strings(self) -> list[bytes]:
        return [body for kind, body in self._read("sharedStrings") if kind == _STRING_ITEM]

    def _sheet(self, part: str) -> Sheet:
        sheet, row, column = Sheet(), 0, -1
        codes = {kind: sheet.codes_by(partial(self._content, kind)) for kind in _CELLS}
        for kind, body in _records(self._archive.read(part)):
            if kind in codes:
                column = int.from_bytes(body[:4], "little")
                sheet.add(row, column, codes[kind][body[4:]])
            elif kind in _IN_NEXT_COLUMN:
                column += 1
                sheet.add(row, column, codes[_IN_NEXT_COLUMN[kind]][body])
            elif kind == _ROW:
                row, column = int.from_bytes(body[:4], "little"), -1
            elif kind == _MERGED:
                top, bottom, left, right = unpack_from("<4I", body)
                sheet.merged.append(((top, left), (bottom, right)))
            elif kind == _CONDITIONAL_RULE:
                sheet.strikes_conditionally |= self._strikes(unpack_from("<i", body, 8)[0])
            elif kind == _END_OF_SHEET:
                return sheet
        raise ValueError("it ends too early")

    def _content(self, kind: int, body: bytes) -> Content:
        if kind == _BLANK:
            return ""
        style, saved = self._styles[int.from_bytes(body[:3], "little")], body[4:]
        if kind == _SHARED_TEXT:
            return self._rich_text(self._shared_strings[unpack_from("<I", saved)[0]], style)
        if kind == _RICH_TEXT:
            return self._rich_text(saved, style)
        if kind in _FORMULAS:
            return styled(formula_result(_value(_FORMULAS[kind], saved), self._calculated), style)
        return styled(_value(kind, saved), style)

    def _rich_text(self, saved: bytes, style: Style) -> Content:
        text, end = _string(saved, 1)
        if not saved[0] & 1:
            return styled(text, style)
        runs = iter_unpack("<HH", saved[end + 4 :][: 4 * unpack_from("<I", saved, end)[0]])
        return joined_from_offsets(text, [(start, font in self._struck_fonts) for start, font in runs], style.struck)

    def _strikes(self, index: int) -> bool:
        changes = [body for kind, body in self._stylesheet if kind == _STYLE_CHANGE]
        change, at = changes[index] if 0 <= index < len(changes) else b"", 6
        while at + 4 < len(change):
            kind, size = unpack_from("<HH", change, at)
            if kind == _STRIKE_PROPERTY:
                return bool(change[at + 4])
            at += max(size, 4)
        return False


def _value(kind: int, saved: bytes) -> Value:
    if kind == _PACKED_NUMBER:
        return packed_number(saved)
    if kind == _NUMBER:
        return float(unpack_from("<d", saved)[0])
    if kind == _TEXT:
        return _string(saved, 0)[0]
    return binary_error(saved[0]) if kind == _ERROR else truth(bool(saved[0]))


def _string(body: bytes, start: int) -> tuple[str, int]:
    """The text, and where it ends. A length of -1 stands for none."""
    end = start + 4 + 2 * max(unpack_from("<i", body, start)[0], 0)
    return body[start + 4 : end].decode("utf-16-le", "replace"), end


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at, end = 0, len(data)
    while at < end:
        kind, size = data[at], data[at + 1]
        if (kind | size) < 0x80:
            at += 2
        else:
            kind, at = _seven_bits_a_byte(data, at)
            size, at = _seven_bits_a_byte(data, at)
        yield kind, data[at : at + size]
        at += size


def _seven_bits_a_byte(data: bytes, start: int) -> tuple[int, int]:
    number = 0
    for place, byte in enumerate(data[start : start + 4]):
        number |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            return number, start + place + 1
    raise ValueError("a record has no length")
