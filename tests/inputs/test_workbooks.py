import io
import random
import re
import tracemalloc
from datetime import time
from struct import pack

import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from python_calamine import CalamineWorkbook

from checker.inputs.flaws import UNCALCULATED, date, flaw_of, struck
from checker.inputs.schedule.grid import column_letters
from checker.inputs.schedule.workbooks import archives, markup, read_workbook
from checker.support.problems import InputError
from tests.inputs.workbook_files import (
    ERRORS,
    Day,
    Formula,
    Page,
    Runs,
    Struck,
    ods_cell,
    ods_of_tables,
    record,
    replaced,
    rewritten,
    write,
)
from tests.support import report

SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
COMMON = {"type": "beam", "fc": 4000, "fy": 60000, "cover": 1.5, "exposure": "interior", "support": "simple"}
HEAD = ["Mark", "Width", "Depth", "Span", "Bottom Bars", "Stirrups", "Mu", "Vu"]
ROW = ["B1", 12, 24, 20, "3-#8", "#3 @ 10", 150.5, 35]


@pytest.fixture(params=[".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"])
def path(request, tmp_path):
    return tmp_path / f"book{request.param}"


@pytest.fixture
def xlsx(tmp_path):
    return tmp_path / "book.xlsx"


def filled(grid):
    places = ((row, column) for row in range(len(grid.lines)) for column in range(len(grid.columns)))
    return {grid.position(*place).cell: grid.value(*place) for place in places if grid.value(*place) is not None}


def read(path):
    """The filled cells of the only sheet that is read, and the notes."""
    (grid,) = read_workbook(path, (), notes := [])
    return filled(grid), [(note.position.cell or note.position.line, note.message) for note in notes]


def cells(path):
    return read(path)[0]


def with_sheet_data(path, xml):
    return replaced(write(path, A=[]), SHEET, "<sheetData/>", f"<sheetData>{xml}</sheetData>")


def ods(tmp_path, rows, columns="", calculated=False):
    rows = "".join(row if row.startswith("<table:table-row") else f"<table:table-row>{row}" for row in rows)
    rows = re.sub("(?<!^)<table:table-row", "</table:table-row><table:table-row", rows)
    table = f'<table:table table:name="A">{columns}{rows}</table:table-row></table:table>'
    return ods_of_tables(tmp_path / "book.ods", table, calculated)


def test_ordinary_values(path):
    write(path, A=[[" é & <b> ", -12, 0.1, 0], [], [None, True, "#8", 1e-7, "a_b"]])
    expected = {"A1": "é & <b>", "B1": -12, "C1": 0.1, "D1": 0, "B3": "True", "C3": "#8", "D3": 1e-7, "E3": "a_b"}
    assert read(path) == (expected, [])


def test_an_empty_sheet(path):
    assert cells(write(path, A=[])) == {}


def test_a_clean_schedule_passes_and_a_spoilt_cell_is_an_error_of_its_member(path):
    spoilt = [[f"B{n}", *ROW[1:6], mu, 35] for n, mu in enumerate([Formula(0), Struck(150), "#REF!", Day()], 2)]
    found = report(write(path, Beams=[HEAD, ROW, *spoilt]), defaults=COMMON)
    assert [member["status"] for member in found["members"]] == ["pass", "error", "error", "error", "error"]
    said = {"G3": "no saved result", "G4": "struck through", "G5": "#REF!", "G6": "2026-03-08"}
    assert [error["cell"] for error in found["errors"]] == list(said)
    assert all(said[error["cell"]] in error["message"] for error in found["errors"])


def test_merged_cells(path):
    write(path, A=Page([["a"], [None, "b"], [], ["c", None, None, "d"]], merged=[(1, 1, 2, 3)]))
    assert list(read_workbook(path, (), [])[0].merged) == [((1, 1), (2, 3))]


@pytest.mark.parametrize("calculated", [False, True])
def test_error_cells(path, calculated):
    write(path, A=[list(ERRORS), [Formula(code) for code in ERRORS]], calculated=calculated)
    assert list(cells(path).values()) == [*ERRORS, *ERRORS]


def test_errors_of_other_shapes_are_errors_too(tmp_path, xlsx):
    as_open_office_saves = ods_cell(Formula(0)).replace("<text:p>0", "<text:p>Err:502")
    found = cells(ods(tmp_path, [as_open_office_saves + ods_cell(Formula("#8"))], calculated=True))
    assert found == {"A1": "<error Err:502>", "B1": "#8"}
    assert flaw_of(found["A1"]).problem.message == 'The cell holds the error "Err:502".'
    assert cells(with_sheet_data(xlsx, '<row><c t="e"><v>#GETTING_DATA</v></c></row>')) == {
        "A1": "<error #GETTING_DATA>"
    }


def test_dates_and_times(path):
    assert cells(write(path, A=[[Day()]])) == {"A1": date("2026-03-08")}


@pytest.mark.parametrize(
    ("number_format", "expected"),
    [
        ("m/d/yy", date("2026-03-08")),
        ("[$-409]mmmm\\ d", date("2026-03-08")),
        ("[h]", date("2026-03-08")),
        ('0 "mm"', "46089 mm"),
        ("0\\ \\m\\m", "46089 mm"),
        ("[Red]0.0E+00", 46089),
        ("# ?/?", 46089),
        ("General", 46089),
    ],
)
def test_only_a_date_format_makes_a_date(xlsx, number_format, expected):
    with xlsxwriter.Workbook(xlsx) as book:
        book.add_worksheet().write("A1", 46089, book.add_format({"num_format": number_format}))
    assert cells(xlsx) == {"A1": expected}


def test_a_time_and_the_1904_calendar(xlsx):
    with xlsxwriter.Workbook(xlsx, {"date_1904": True}) as book:
        book.add_worksheet().write_row("A1", [time(3, 4), 1], book.add_format({"num_format": 22}))
    assert cells(xlsx) == {"A1": date("03:04:00"), "B1": date("1904-01-02")}


FORMULAS = [[Formula(0), Formula(""), Formula(120), Formula("3-#8"), 0]]


def test_a_placeholder_from_a_script_is_not_a_result(path):
    assert cells(write(path, A=FORMULAS)) == {"A1": UNCALCULATED, "B1": UNCALCULATED, "C1": 120, "D1": "3-#8", "E1": 0}


def test_a_calculated_zero_or_blank_is_a_result(path):
    assert cells(write(path, A=FORMULAS, calculated=True)) == {"A1": 0, "C1": 120, "D1": "3-#8", "E1": 0}


@pytest.mark.parametrize(
    ("application", "settings", "has_chain", "expected"),
    [
        ("xl", '<calcPr calcId="191029"/>', True, 0),
        ("xl", '<calcPr calcId="191029" calcMode="manual" calcOnSave="0"/>', True, 0),
        ("Calc", '<calcPr iterateCount="100"/>', False, 0),
        (None, "<calcPr/>", False, 0),
        ("xl", '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>', False, UNCALCULATED),
        ("xl", '<calcPr calcId="191029" fullCalcOnLoad="true"/>', True, UNCALCULATED),
        ("xl", '<calcPr calcId="191029" calcCompleted="0"/>', True, UNCALCULATED),
        (None, "", False, UNCALCULATED),
    ],
    ids=["Excel", "manual", "LibreOffice", "Google", "XlsxWriter manual", "edited", "interrupted", "unknown"],
)
def test_whose_zero_is_believed(xlsx, application, settings, has_chain, expected):
    version = f'<fileVersion appName="{application}"/>' if application else ""
    write(xlsx, A=[[Formula(0)]])
    rewritten(
        xlsx, BOOK, lambda xml: re.sub("<fileVersion.*?>", version, re.sub("<calcPr.*?>", settings, xml.decode()))
    )
    if has_chain:
        rewritten(xlsx, "xl/calcChain.xml", lambda _: '<calcChain><c r="A1" i="1"/></calcChain>')
    assert cells(xlsx) == {"A1": expected}


def test_formulas_as_openpyxl_and_xlwt_write_them(tmp_path, xlsx):
    book = openpyxl.Workbook()
    book.active["A1"] = "=60*2"
    book.save(xlsx)
    old = xlwt.Workbook()
    old.add_sheet("A").write(0, 0, xlwt.Formula("60*2"))
    old.save(tmp_path / "old.xls")
    assert cells(xlsx) == cells(tmp_path / "old.xls") == {"A1": UNCALCULATED}


def test_a_formula_without_any_result_in_a_calculated_workbook(tmp_path, xlsx):
    replaced(write(xlsx, A=[[Formula(0)]], calculated=True), SHEET, "<v>0</v>", "")
    bare = ods(tmp_path, ['<table:table-cell table:formula="of:=60*2"/>'], calculated=True)
    assert cells(xlsx) == cells(bare) == {"A1": UNCALCULATED}


def test_every_cell_of_an_uncalculated_array(xlsx):
    with xlsxwriter.Workbook(xlsx) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", [1, 2, 0])
        sheet.write_array_formula("B1:B2", "{=A1:A2*2}")
    assert cells(xlsx) == {"A1": 1, "A2": 2, "A3": 0, "B1": UNCALCULATED, "B2": UNCALCULATED}


def test_struck_cells(path):
    row = ["3-#8", Struck("3-#8"), Struck(150.5), Struck(Formula(7)), Runs([Struck("2-#5"), " ", Struck("T")])]
    expected = ["3-#8", struck("3-#8"), struck("150.5"), struck("7"), struck("2-#5T")]
    found, notes = read(write(path, A=[[*row, Struck(" ")]]))
    assert (list(found.values()), notes) == (expected, [])


def test_a_partly_struck_cell_is_read_without_the_struck_text(path):
    changed = Runs([Struck("4-#8"), " 3-#8"])
    assert read(write(path, A=[[changed, Runs(["#3 @", Struck(" "), "10"])], [None, Struck(changed)]])) == (
        {"A1": "3-#8", "B1": "#3 @10", "B2": "3-#8"},
        [(cell, '"4-#8" is struck through, so the cell was read as "3-#8".') for cell in ("A1", "B2")],
    )


def test_runs_are_counted_as_excel_counts_them(tmp_path):
    assert cells(write(tmp_path / "a.xlsb", A=[[Runs([Struck("🚧4"), "3-#8"])]])) == {"A1": "3-#8"}


def test_many_partly_struck_cells_share_a_note(xlsx):
    _, notes = read(write(xlsx, A=[[Runs([Struck("4"), "3"])]] * 52))
    assert notes[50:] == [(None, "Struck-through text was also left out of A51, A52.")]


def test_struck_rows_are_left_out(path):
    gone = [Struck("B2"), None, Struck(12)]
    assert read(write(path, A=[["B1", 1], gone, gone, ["B3", Struck(2)], gone])) == (
        {"A1": "B1", "B1": 1, "A4": "B3", "B4": struck("2")},
        [(2, "Rows 2, 3, 5 are struck through and were left out.")],
    )


@pytest.mark.parametrize(
    "page",
    [
        Page([["B1", "top", "2-#5"], [Struck("B2"), Struck("top"), Struck("2-#6")], [None, "bottom", "4-#9"]]),
        Page([["B1", "2-#5"], [Struck("B2"), Struck("2-#6")], [None, "4-#9"]], merged=[(1, 0, 2, 0)]),
    ],
    ids=["blank mark", "merged mark"],
)
def test_the_rows_under_a_struck_mark_do_not_join_the_member_above(path, page):
    found, notes = read(write(path, A=page))
    assert (found["A2"], notes) == (struck("B2"), [])


@pytest.mark.parametrize(("flag", "expected"), [("0", "x"), ("false", "x"), ("1", struck("x")), ("true", struck("x"))])
def test_a_strike_that_is_switched_off(xlsx, flag, expected):
    replaced(write(xlsx, A=[["a", Struck("x")]]), "xl/styles.xml", "<strike/>", f'<strike val="{flag}"/>')
    assert cells(xlsx)["B1"] == expected


def test_inline_runs(xlsx):
    book = openpyxl.Workbook()
    book.active["A1"] = CellRichText(TextBlock(InlineFont(strike=True), "4-#8"), " 3-#8")
    book.active["B1"] = CellRichText("4-#8", TextBlock(InlineFont(strike=False), " 2-#8"))
    book.active["B1"].font = Font(strike=True)
    book.save(xlsx)
    assert cells(xlsx) == {"A1": "3-#8", "B1": "2-#8"}


def test_the_style_of_a_row_or_column_holds_where_a_script_gave_the_cell_none(xlsx):
    book = openpyxl.Workbook()
    for row in ("ab", "cd", "ef"):
        book.active.append(list(row))
    book.active.row_dimensions[2].font = book.active.column_dimensions["B"].font = Font(strike=True)
    book.active["B3"].font = Font(bold=True)
    book.save(xlsx)
    assert cells(xlsx) == {"A1": "a", "B1": struck("b"), "A3": "e", "B3": "f"}
    # Excel leaves out the style of a cell from which the strike was taken off again.
    rewritten(xlsx, BOOK, lambda xml: xml.replace(b' fullCalcOnLoad="1"', b""))
    rewritten(xlsx, "xl/calcChain.xml", lambda _: "<calcChain/>")
    assert list(cells(xlsx).values()) == list("abcdef")


def test_the_style_of_a_row_or_column_in_ods(tmp_path):
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="strike"/>'
    three, live = ods_cell("x", ' table:number-columns-repeated="3"'), ods_cell("y", ' table:style-name="bold"')
    rows = [three, f'<table:table-row table:default-cell-style-name="strike">{ods_cell("x")}{live}']
    expected = {"A1": "x", "B1": struck("x"), "C1": "x", "A2": struck("x"), "B2": "y"}
    assert cells(ods(tmp_path, rows, columns)) == expected


def test_a_conditional_format_that_strikes_is_a_doubt(path):
    write(path, A=Page([[1]], conditional="strike"), B=Page([[1]], conditional="bold"), C=[[1]])
    doubts = [doubt for grid in read_workbook(path, (), []) for doubt in grid.doubts]
    assert [(doubt.position.sheet, "conditional format" in doubt.message) for doubt in doubts] == [("A", True)]


def test_a_conditional_style_in_ods(tmp_path):
    (grid,) = read_workbook(ods(tmp_path, [ods_cell(1, ' table:style-name="mapped"')]), (), [])
    assert len(grid.doubts) == 1


def test_cells_far_apart_take_no_memory_and_keep_their_addresses(path):
    corner, address = ((65535, 255), "IV65536") if path.suffix == ".xls" else ((1048575, 16383), "XFD1048576")
    write(path, A=Page([["id"]], {corner: "x"}))
    assert cells(path) == {"A1": "id", address: "x"}
    tracemalloc.start()
    try:
        read_workbook(path, (), [])
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()


def test_a_schedule_with_a_stray_note_is_checked(path):
    found = report(write(path, Beams=Page([HEAD, ROW], {(59999, 250): "see sketch"})), defaults=COMMON)
    assert [(member["id"], member["status"]) for member in found["members"]] == [("B1", "pass")]


def test_a_table_beyond_a_long_gap_keeps_its_merged_cells(xlsx):
    write(xlsx, A=Page([["title"]], {(500, 100): "a", (501, 101): "b"}, merged=[(500, 100, 500, 101)]))
    (grid,) = read_workbook(xlsx, (), [])
    assert [[grid.position(*corner).cell for corner in area] for area in grid.merged] == [["CW501", "CX501"]]


TOO_WIDE = {(number, 9 * number): 1 for number in range(200)}


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsb", ".ods"])
def test_a_sheet_that_is_too_large_is_named_and_the_others_are_read(tmp_path, suffix):
    path = write(tmp_path / f"a{suffix}", Wide=Page(strays=TOO_WIDE), Beams=[["a"]])
    problems = []
    assert [filled(grid) for grid in read_workbook(path, (), [], problems)] == [{"A1": "a"}]
    assert [(problem.position.sheet, problem.message) for problem in problems] == [
        ("Wide", "The sheet is too large: its filled cells reach BPX200.")
    ]
    with pytest.raises(InputError, match=r"\[Wide\].*BPX200"):
        read_workbook(path, (), [])


def test_repeats_in_ods(tmp_path):
    def repeated(rows, cell):
        return f'<table:table-row table:number-rows-repeated="{rows}">{cell}'

    blanks = '<table:table-cell table:style-name="child" table:number-columns-repeated="16000"/>'
    rows = [repeated(2, ods_cell(7, ' table:number-columns-repeated="2"') + blanks), repeated(1048574, blanks)]
    assert cells(ods(tmp_path, rows)) == {"A1": 7, "B1": 7, "A2": 7, "B2": 7}
    for columns, corner in ((16384, "XFD1048576"), (26, "Z1048576")):
        with pytest.raises(InputError, match=f"too large.*{corner}"):
            read(ods(tmp_path, [repeated(1048576, ods_cell(7, f' table:number-columns-repeated="{columns}"'))]))


def test_text_in_ods_without_its_comments_and_drawings(tmp_path):
    comment = "<office:annotation><text:p>was 4</text:p></office:annotation>"
    text = '<text:p>3<text:s text:c="2"/>#8<draw:frame><text:p>9</text:p></draw:frame></text:p><text:p>B</text:p>'
    row = f"<table:covered-table-cell/><!-- {ods_cell(1)} --><table:table-cell>{comment}{text}</table:table-cell>"
    assert cells(ods(tmp_path, [row])) == {"B1": "3  #8\nB"}


@pytest.mark.parametrize("batch_bytes", [1, 2**21])
def test_cells_and_rows_without_addresses(xlsx, monkeypatch, batch_bytes):
    monkeypatch.setattr(markup, "_BATCH_BYTES", batch_bytes)
    one = "<c><v>1</v></c>"
    rows = f'<row>{one}<c/>{one}</row><row r="5"><c r="B5"><v>2</v></c></row><row/><row><c r="C7"/>{one}</row>'
    far = f'<row r="1048576">{"<c/>" * 16383}{one}</row>'
    assert cells(with_sheet_data(xlsx, rows + far)) == {"A1": 1, "C1": 1, "B5": 2, "D7": 1, "XFD1048576": 1}


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: re.sub(r'<c (r="\w+")([^>]*)>', r"<c\2 \1>", xml),
        lambda xml: xml.replace('"', "'"),
        lambda xml: xml.replace("><", ">\n  <"),
        lambda xml: xml.replace("</row>", '<!-- <c r="C1"><v>9</v></c> --></row>'),
        lambda xml: xml.replace("<v>5</v>", "<v><![CDATA[5]]></v>"),
        lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
    ],
    ids=["prefixes", "address last", "single quotes", "indented", "comments", "CDATA", "UTF-16"],
)
def test_other_spellings_of_the_same_xml(xlsx, change):
    write(xlsx, A=[["a\rb", Struck("x")], [], [None, 5, Formula(0)]])
    rewritten(xlsx, SHEET, lambda xml: change(xml.decode()))
    assert cells(xlsx) == {"A1": "a\rb", "B1": struck("x"), "B3": 5, "C3": UNCALCULATED}


def test_xlsb_cells_that_leave_out_their_column(tmp_path):
    hundredths = record(13, pack("<Ii", 0, 15050 << 2 | 3))
    path = write(tmp_path / "a.xlsb", A=[[None, "a"]])
    rewritten(path, "xl/worksheets/sheet1.bin", lambda data: data.replace(record(146), hundredths + record(146)))
    assert cells(path) == {"B1": "a", "C1": 150.5}


@pytest.mark.parametrize(
    ("hidden", "wanted", "reason"),
    [(True, (), "is hidden"), (False, ("Beams",), "is not among the sheets in the configuration")],
)
def test_a_sheet_that_is_left_out_is_not_looked_at(path, hidden, wanted, reason):
    strays = {(65535, 255): 1} if path.suffix == ".xls" else TOO_WIDE
    write(path, Beams=[["a"]], Old=Page([[Runs([Struck("4"), "3"])]], strays, hidden=hidden, conditional="strike"))
    (grid,) = read_workbook(path, wanted, notes := [])
    assert (filled(grid), grid.doubts) == ({"A1": "a"}, [])
    assert [note.message for note in notes] == [f'The sheet "Old" {reason} and was left out.']


def test_a_hidden_sheet_is_read_when_it_is_named(path):
    write(path, A=[["a"]], Old=Page([["b"]], hidden=True))
    assert [filled(grid) for grid in read_workbook(path, ("Old",), [])] == [{"A1": "b"}]


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsb"])
@pytest.mark.parametrize(
    ("content", "said"), [(b"<", "sheet cannot be read"), (b" " * 200_000, "when unpacked")], ids=["damaged", "huge"]
)
def test_a_damaged_or_huge_sheet_matters_only_when_it_is_read(tmp_path, monkeypatch, suffix, content, said):
    monkeypatch.setattr(archives, "LARGEST_UNPACKED", 100_000)
    path = write(tmp_path / f"a{suffix}", A=[["a"]], Old=Page(hidden=True))
    rewritten(path, f"xl/worksheets/sheet2.{'bin' if suffix == '.xlsb' else 'xml'}", lambda _: content)
    assert cells(path) == {"A1": "a"}
    with pytest.raises(InputError, match=rf"\[Old\].*{said}"):
        read_workbook(path, ("Old",), [])


@pytest.mark.parametrize(
    ("suffix", "part"), [(".xlsx", SHEET), (".xlsb", "xl/worksheets/sheet1.bin"), (".ods", "content.xml")]
)
def test_a_sheet_that_is_cut_short_is_refused(tmp_path, suffix, part):
    path = write(tmp_path / f"a{suffix}", A=[ROW] * 50)
    with pytest.raises(InputError, match="cannot be read"):
        read(rewritten(path, part, lambda content: content[: len(content) // 2]))


def test_hidden_rows_and_columns_are_read(xlsx):
    with xlsxwriter.Workbook(xlsx) as book:
        sheet = book.add_worksheet()
        sheet.set_row(0, options={"hidden": True})
        sheet.set_column("A:A", options={"hidden": True})
        sheet.write("A1", "a")
    assert cells(xlsx) == {"A1": "a"}


def test_values_agree_with_another_reader(path):
    rng = random.Random(1)
    texts = ["3-#8", "Ø12 @ 20", '12" <x> & 24"', "a\nb", "梁", "two  spaces", "007", "1e3"]
    choices = [None, lambda: rng.choice(texts), lambda: rng.randint(-9, 10**8), lambda: rng.uniform(-1e4, 1e4)]
    write(path, A=[[(make := rng.choice(choices)) and make() for _ in range(30)] for _ in range(60)])
    rows = CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes())).get_sheet_by_index(0).to_python(False)
    theirs = {f"{column_letters(c)}{r + 1}": v for r, row in enumerate(rows) for c, v in enumerate(row) if v != ""}
    assert len(theirs) > 1000
    assert cells(path) == theirs


def test_a_unit_in_the_number_format_is_read(xlsx, tmp_path):
    with xlsxwriter.Workbook(xlsx) as book:
        sheet = book.add_worksheet()
        for column, shown in enumerate(['0.00 "t-m"', '"#"0', '0 "pcs"', "#,##0.0\\ \\k\\N;-0"]):
            sheet.write(0, column, 6, book.add_format({"num_format": shown}))
    assert list(cells(xlsx).values()) == ["6 t-m", "#6", 6, "6 kN"]
    assert cells(ods(tmp_path, [ods_cell(6).replace("<text:p>6", "<text:p>6,00 t-m")])) == {"A1": "6 t-m"}


@pytest.mark.parametrize(
    "rows",
    [
        [HEAD, ROW, [Formula(0)] * 8],
        [[Formula(0)], HEAD, ROW],
        [[*HEAD, Formula(0)], [*ROW, 90]],
        [[*HEAD, "Remarks"], [*ROW, "#REF!"]],
    ],
    ids=["row", "title", "heading", "remark"],
)
def test_a_spoilt_cell_blocks_wherever_it_is(xlsx, rows):
    assert report(write(xlsx, A=rows), defaults=COMMON)["status"] in ("error", "incomplete")
