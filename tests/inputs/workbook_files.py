"""Writes the same cells as a workbook in any format, with flaws that no one library can write in all of them."""

import zipfile
from dataclasses import dataclass, field
from itertools import accumulate
from struct import pack
from types import SimpleNamespace
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

ERRORS = {"#NULL!": 0, "#DIV/0!": 7, "#VALUE!": 15, "#REF!": 23, "#NAME?": 29, "#NUM!": 36, "#N/A": 42}


@dataclass
class Struck:
    value: object


@dataclass
class Formula:
    result: object


@dataclass
class Runs:
    """Text in several fonts."""

    parts: list

    @property
    def pairs(self):
        return [unwrapped(part) for part in self.parts]


@dataclass
class Day:
    """8 March 2026, which is what Excel made of "3-8" in that year."""

    serial: int = 46089


@dataclass
class Page:
    rows: list = field(default_factory=list)
    strays: dict = field(default_factory=dict)
    merged: list = field(default_factory=list)  # top, left, bottom, right
    hidden: bool = False
    conditional: str | None = None  # "strike" or "bold"

    @property
    def cells(self):
        cells = {(r, c): value for r, row in enumerate(self.rows) for c, value in enumerate(row) if value is not None}
        return sorted((cells | self.strays).items())


def unwrapped(value):
    return (value.value, True) if isinstance(value, Struck) else (value, False)


def is_error(value):
    return isinstance(value, str) and value in ERRORS


def write(path, *, calculated=False, **pages):
    """`calculated` gives the file the marks of one that a spreadsheet program saved."""
    writer = {".xlsx": _xlsx, ".xlsm": _xlsx, ".xls": _xls, ".xlsb": _xlsb, ".ods": _ods}[path.suffix]
    writer(path, {name: page if isinstance(page, Page) else Page(page) for name, page in pages.items()}, calculated)
    return path


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def rewritten(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts.get(part, b""))
    assert changed != parts.get(part)
    return zipped(path, parts | {part: changed})


def replaced(path, part, old, new):
    return rewritten(path, part, lambda content: content.replace(old.encode(), new.encode()))


def _xlsx(path, pages, calculated):
    with xlsxwriter.Workbook(path) as book:
        book.calc_on_load = not calculated
        strike, bold = book.add_format({"font_strikeout": True}), book.add_format({"bold": True})
        for name, page in pages.items():
            sheet = book.add_worksheet(name)
            for area in page.merged:
                sheet.merge_range(*area, "")
            for place, cell in page.cells:
                value, is_struck = unwrapped(cell)
                style = strike if is_struck else None
                if isinstance(value, Runs):
                    parts = [each for text, struck in value.pairs for each in (strike if struck else bold, text)]
                    sheet.write_rich_string(*place, *parts, *filter(None, [style]))
                elif isinstance(value, Day):
                    sheet.write(*place, value.serial, book.add_format({"num_format": "d-mmm"}))
                elif isinstance(value, Formula) or is_error(value):
                    sheet.write_formula(*place, "=1", style, getattr(value, "result", value))
                else:
                    sheet.write(*place, value, style)
            if page.conditional:
                style = strike if page.conditional == "strike" else bold
                sheet.conditional_format("A1:A9", {"type": "cell", "criteria": ">", "value": 0, "format": style})
            if page.hidden:
                sheet.hide()
    for number, page in enumerate(pages.values(), 1):
        if any(cell == Formula("") for _, cell in page.cells):
            replaced(path, f"xl/worksheets/sheet{number}.xml", "><f>1</f><v></v>", ' t="str"><f>1</f><v></v>')


def _biff(kind, body):
    return pack("<HH", kind, len(body)) + body


def _xls_formula(row, column, style, result):
    after = b""
    if is_error(result):
        saved = pack("<BxB3xH", 2, ERRORS[result], 0xFFFF)
    elif isinstance(result, str):
        saved = pack("<B5xH", 0 if result else 3, 0xFFFF)
        after = _biff(0x207, pack("<HB", len(result), 1) + result.encode("utf-16-le")) if result else b""
    else:
        saved = pack("<d", result)
    records = _biff(6, pack("<3H8s6xHBH", row, column, style, saved, 3, 0x1E, 1)) + after
    return SimpleNamespace(get_biff_data=lambda: records)


def _xls_rule(strikes):
    font = pack("<64xiIH6xi4xI26x", -1, 0x80 if strikes else 0, 700, -1, 0x1A if strikes else 0x98)
    areas = _biff(0x1B0, pack("<HH4HH4H", 1, 1, 0, 8, 0, 0, 1, 0, 8, 0, 0))
    return areas + _biff(0x1B1, pack("<BBHHIH", 1, 5, 3, 0, 0x043FFFFF, 0) + font + pack("<BH", 0x1E, 0))


def _xls(path, pages, calculated):
    book, strike = xlwt.Workbook(), xlwt.easyxf("font: struck_out on")
    if calculated:
        book._Workbook__useselfs_rec = lambda: _biff(0x1C1, pack("<HxxI", 0x1C1, 191029))
    for name, page in pages.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        sheet.visibility = int(page.hidden)
        for top, left, bottom, right in page.merged:
            sheet.merge(top, bottom, left, right)
        for (row, column), cell in page.cells:
            value, is_struck = unwrapped(cell)
            style = strike if is_struck else xlwt.Style.default_style
            if isinstance(value, Runs):
                parts = [(text, strike.font if struck else xlwt.easyfont("bold on")) for text, struck in value.pairs]
                sheet.write_rich_text(row, column, parts, style)
            elif isinstance(value, Day):
                sheet.write(row, column, value.serial, xlwt.easyxf(num_format_str="D-MMM"))
            elif isinstance(value, Formula):
                sheet.row(row).insert_cell(column, _xls_formula(row, column, book.add_style(style), value.result))
            elif is_error(value):
                sheet.row(row).set_cell_error(column, ERRORS[value], style)
            else:
                sheet.write(row, column, value, style)
        if page.conditional:
            sheet._Worksheet__eof_rec = lambda page=page: _xls_rule(page.conditional == "strike") + _biff(0x0A, b"")
    book.save(path)


def record(kind, body=b""):
    def seven_bits_a_byte(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + seven_bits_a_byte(number >> 7)

    return seven_bits_a_byte(kind) + seven_bits_a_byte(len(body)) + body


def _wide(text):
    units = text.encode("utf-16-le")
    return pack("<I", len(units) // 2) + units


def _list(kind, items):
    return record(kind, pack("<I", len(items))) + b"".join(items) + record(kind + 1)


def _links(*links):
    home = "http://schemas.openxmlformats.org"
    listed = "".join(
        f'<Relationship Id="r{number}" Type="{home}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(links)
    )
    return f'<Relationships xmlns="{home}/package/2006/relationships">{listed}</Relationships>'


def _xlsb_cell(column, cell, strings):
    value, is_struck = unwrapped(cell)
    head = pack("<II", column, 2 if isinstance(value, Day) else is_struck)
    if isinstance(value, Formula):
        result, formula = value.result, pack("<HIBHI", 0, 3, 0x1E, 1, 0)
        if is_error(result):
            return record(11, head + bytes([ERRORS[result]]) + formula)
        kind, saved = (8, _wide(result)) if isinstance(result, str) else (9, pack("<d", result))
        return record(kind, head + saved + formula)
    if is_error(value):
        return record(3, head + bytes([ERRORS[value]]))
    if isinstance(value, bool):
        return record(4, head + bytes([value]))
    if isinstance(value, float):
        return record(5, head + pack("<d", value))
    if isinstance(value, int | Day):
        return record(2, head + pack("<i", getattr(value, "serial", value) << 2 | 2))
    if isinstance(value, Runs):
        texts, fonts = zip(*value.pairs, strict=True)
        starts = accumulate((len(text.encode("utf-16-le")) // 2 for text in texts[:-1]), initial=0)
        runs = b"".join(pack("<HH", *run) for run in zip(starts, fonts, strict=True))
        strings.append(record(19, b"\1" + _wide("".join(texts)) + pack("<I", len(texts)) + runs))
    else:
        strings.append(record(19, b"\0" + _wide(value)))
    return record(7, head + pack("<I", len(strings) - 1))


def _xlsb_sheet(page, strings):
    records, last = [record(129), record(148, bytes(16)), record(145)], None
    for (row, column), cell in page.cells:
        if row != last:
            records.append(record(0, pack("<IIH7x", last := row, 0, 300)))
        records.append(_xlsb_cell(column, cell, strings))
    records.append(record(146))
    records.append(_list(177, [record(176, pack("<4I", t, b, left, r)) for t, left, b, r in page.merged]))
    if page.conditional:
        rule = pack("<5i10x3Ii", 1, 0, page.conditional == "strike", 1, 5, 3, 0, 0, -1) + pack("<IBHI", 3, 0x1E, 0, 0)
        records += [record(461, pack("<7I", 1, 0, 1, 0, 8, 0, 0)), record(463, rule), record(464), record(462)]
    return b"".join([*records, record(130)])


def _xlsb(path, pages, calculated):
    strings = []
    sheets = {f"worksheets/sheet{n}.bin": _xlsb_sheet(page, strings) for n, page in enumerate(pages.values(), 1)}
    tabs = [
        record(156, pack("<II", page.hidden, number + 1) + _wide(f"r{number}") + _wide(name))
        for number, (name, page) in enumerate(pages.items())
    ]
    version = record(128, bytes(16) + b"".join(map(_wide, ["xl", "6", "6", "14420"])))
    calculation = record(157, pack("<IIIdIH", 191029, 1, 100, 0.001, 1, 0x6A if calculated else 0x6B))
    fonts = [record(43, pack("<3H15x", 220, effects, 400) + _wide("Arial")) for effects in (0, 8)]
    styles = [record(47, pack("<3H6xHH", 0, *style, 0x1010, 3)) for style in ((0, 0), (0, 1), (16, 0))]
    bold = pack("<3H", 25, 6, 700)
    changes = [record(507, pack("<4xH", 2) + bold + pack("<HHB", 29, 5, strikes)) for strikes in (0, 1)]
    named = _list(626, [record(47, pack("<H10xHH", 0xFFFF, 0x1010, 0))])
    others = {
        "styles": record(278) + _list(611, fonts) + named + _list(617, styles) + _list(505, changes) + record(279),
        "sharedStrings": record(159, pack("<II", len(strings), len(strings))) + b"".join(strings) + record(160),
    }
    links = [("worksheet", part) for part in sheets] + [(kind, f"{kind}.bin") for kind in others]
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
        "_rels/.rels": _links(("officeDocument", "xl/workbook.bin")),
        "xl/_rels/workbook.bin.rels": _links(*links),
        "xl/workbook.bin": b"".join([record(131), version, record(143), *tabs, record(144), calculation, record(132)]),
    }
    parts |= {f"xl/{kind}.bin": content for kind, content in others.items()}
    zipped(path, parts | {f"xl/{part}": content for part, content in sheets.items()})


_ODS_NAMESPACES = (
    " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
        for prefix in ("office", "table", "text", "style", "meta", "manifest")
    )
    + ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0" office:version="1.2"'
)
_ODS_NAMED_STYLES = """<office:styles>
<style:style style:name="strike" style:family="table-cell">
<style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="bold" style:family="table-cell">
<style:text-properties style:text-line-through-style="none"/></style:style></office:styles>"""
_ODS_OWN_STYLES = """<office:automatic-styles>
<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>
<style:style style:name="child" style:family="table-cell" style:parent-style-name="strike"/>
<style:style style:name="mapped" style:family="table-cell">
<style:map style:condition="cell-content()&gt;0" style:apply-style-name="strike"/></style:style>
<style:style style:name="T0" style:family="text"><style:text-properties style:text-line-through-type="none"/>
</style:style>
<style:style style:name="T1" style:family="text"><style:text-properties style:text-line-through-type="single"/>
</style:style></office:automatic-styles>"""


def ods_of_tables(path, tables, calculated=False):
    def document(kind, content):
        return f"<office:document-{kind} {_ODS_NAMESPACES}>{content}</office:document-{kind}>"

    media = "application/vnd.oasis.opendocument.spreadsheet"
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    generator = "LibreOffice/7.4.7.2" if calculated else "ODFPY/1.4.1"
    parts = {
        "content.xml": document("content", _ODS_OWN_STYLES + body),
        "styles.xml": document("styles", _ODS_NAMED_STYLES),
        "meta.xml": document("meta", f"<office:meta><meta:generator>{generator}</meta:generator></office:meta>"),
    }
    listed = "".join(
        f'<manifest:file-entry manifest:full-path="{name}" manifest:media-type="{kind}"/>'
        for name, kind in ({"/": media} | dict.fromkeys(parts, "text/xml")).items()
    )
    manifest = f"<manifest:manifest {_ODS_NAMESPACES}>{listed}</manifest:manifest>"
    return zipped(path, {"mimetype": media, **parts, "META-INF/manifest.xml": manifest})


def ods_cell(cell, attributes=""):
    value, is_struck = unwrapped(cell)
    attributes += ' table:style-name="child"' * is_struck
    if isinstance(value, Formula) or is_error(value):
        attributes, value = attributes + ' table:formula="of:=1"', getattr(value, "result", value)
    kind, text = 'string"', escape(str(value))
    if isinstance(value, Runs):
        text = "".join(f'<text:span text:style-name="T{struck:d}">{part}</text:span>' for part, struck in value.pairs)
    elif isinstance(value, Day):
        kind, text = 'date" office:date-value="2026-03-08"', "8-Mar"
    elif is_error(value):
        kind = 'string" office:string-value="" calcext:value-type="error"'
    elif isinstance(value, bool):
        kind = f'boolean" office:boolean-value="{str(value).lower()}"'
    elif not isinstance(value, str):
        kind = f'float" office:value="{value}"'
    return f'<table:table-cell{attributes} office:value-type="{kind}><text:p>{text}</text:p></table:table-cell>'


def _ods_table(name, page):
    spans = {
        (top, left): f' table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{end - left + 1}"'
        for top, left, bottom, end in page.merged
    }
    rows, next_column, next_row = [], 0, 0
    for (row, column), cell in page.cells:
        if row > next_row:
            blank = "<table:table-cell/>"
            rows.append(f'<table:table-row table:number-rows-repeated="{row - next_row}">{blank}')
        if row >= next_row:
            rows.append("<table:table-row>")
            next_row, next_column = row + 1, 0
        if column > next_column:
            rows[-1] += f'<table:table-cell table:number-columns-repeated="{column - next_column}"/>'
        rows[-1] += ods_cell(cell, spans.get((row, column), ""))
        next_column = column + 1
    content = "".join(f"{row}</table:table-row>" for row in rows)
    if page.conditional:
        content += (
            f'<calcext:conditional-formats><calcext:conditional-format calcext:target-range-address="{name}.A1">'
            f'<calcext:condition calcext:apply-style-name="{page.conditional}" calcext:value="&gt;0"/>'
            "</calcext:conditional-format></calcext:conditional-formats>"
        )
    style = ' table:style-name="hidden"' * page.hidden
    return f'<table:table table:name="{name}"{style}>{content}</table:table>'


def _ods(path, pages, calculated):
    ods_of_tables(path, "".join(_ods_table(name, page) for name, page in pages.items()), calculated)
