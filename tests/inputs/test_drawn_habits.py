"""The habits of drawing offices: notes that hold for some members, grouped headings, and cells that point elsewhere."""

import pytest

from tests.inputs.drawn import SOIL, drawn, has

BEAM = ("Beam|Size|Bottom|Stirrups|Mu|Vu", "B1|14x24|3-#8|#3@10|150|20")
COLUMN = ("Column|Size|Vertical|Ties|Pu|Mu", "C1|16x16|8-#8|#3@12|400|20")
WALL = "Wall|Thickness|Height|Length|Vertical|Horizontal"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (["BEAM SCHEDULE (LOADS IN KLF)", *BEAM], 'unit of "Mu" in doubt'),
        (["WALL SCHEDULE (ALL DIMENSIONS IN INCHES)", WALL, "W1|8|24|240|#5@12|#5@12"], '"Height" could be in ft'),
        (["Mark|Category|Type|Width|Vert.", 'W1|Walls|Brick on 8" Concrete|13.625|#5@12'], "not understood in full"),
        (["Beam|Size|Bottom|Mu (SERVICE)", "B1|14x24|3-#8|90 kip-ft"], "which is not a unit"),
        (["Footing|L|B|T|Reinf", "F1|6|6|18|7-#6 E-W"], "only one direction"),
        (["Beam|Size|Bottom", 'B1|14x24|3-#8 2" CLR'], "outermost bars"),
    ],
)
def test_what_has_two_readings(rows, said):
    found = drawn(*rows)
    assert (said in found.notes, "pass" in found.verdicts) == (True, False)


@pytest.mark.parametrize(
    "note",
    ["BELOW LEVEL 3, f'c = 6000 psi", "GROUT (f'c = 6000 psi)", "AT C2, f'c = 6000 psi", "f'c = 6000 psi, AT C2"],
)
def test_a_strength_for_something_else_is_not_taken(note):
    assert has(drawn(*COLUMN, f"NOTE: {note}", fc=3000).first, fc="3000 psi")


def test_notes_that_are_for_every_member():
    notes = "NOTE: DESIGNED FOR AN ALLOWABLE SOIL BEARING PRESSURE OF 5000 PSF", "NOTE: GRADE 60, fy = 60,000 PSI"
    rows = "Footing|L|B|T|Reinf|Remarks|Top of footing", """F1|6|6|18|7-#6 E.W. 4" CLR|T/FTG = -4'-0"|98.5"""
    found = drawn(*rows, *notes, **SOIL)
    assert has(found.first, q_allow="5000 psf", cover="4 in", unreadable=None)


def test_the_order_of_a_size_ends_with_its_table():
    found = drawn("Beam|Size (D x W)", "B1|24x14", "", "Beam|Size", "B2|24x14")
    assert [member["h"] for member in found.members] == ["24 in", "14 in"]


@pytest.mark.parametrize(
    ("rows", "fields"),
    [
        (["FOUNDATION WALL SCHEDULE", WALL, "W1|6|8|20|#5@12|#4@12"], {"basement": True}),
        ([f"{WALL}|Location", "W1|12|8|20|#5@12|#4@12|EACH FACE"], {"curtains": 2}),
        ([f"{WALL}|Remarks", "W1|8|8|20|#5@12|#4@12|SINGLE MAT"], {"curtains": 1}),
        (["Beam|Size|FACTORED LOADS|", "||Mu|Vu", "B1|14x24|150|20"], {"Mu": "150 kip-ft", "Vu": "20 kip"}),
        (["Footing|L|SERVICE LOADS (KIPS)|", "||D|L", "F1|6|70|50"], {"PD": "70 kip", "PL": "50 kip", "h": None}),
        (["Beam|Size|Mu|", "||TOP|BOTTOM", "B1|14x24|90|60"], {"Mu": "60 kip-ft", "Mu_min": "-90 kip-ft"}),
        (["BEAM SCHEDULE", "Type|Size", "B1|14x24"], {"id": "B1"}),
        (['Beam|D" x W"', "B1|24x14"], {"b": "14 in", "h": "24 in"}),
        (["Viga|Sección|As SUP.|As INF.", "V1|14x24|2#5|3#6"], {"top": "2-#5", "bottom": "3-#6"}),
        (["BEAMS (LOADS IN KIPS PER FOOT)", "Beam|b|DL", "B1|14|1"], {"b": "14 in", "dead": "1000 plf"}),
        (["Beam|Bottom|Top", "B1|3-#8 W/ STD. 90° HOOKS|2-#5 x 21'-0\" LG."], {"bottom": "3-#8", "top": "2-#5"}),
        (["Beam|Bottom|Top", "B1|3-#8|SAME AS BOT."], {"top": "3-#8"}),
        (["Beam|Stirrups", "B1|6-#3 @ 4 EA. END, BAL. @ 10"], {"stirrups": "#3: 6 @ 4 in, R @ 10 in"}),
        (["Beam|Support|Material", "B1|FIXED-FIXED|CONCRETE f'c=3000"], {"fc": "3000 psi"}),
        (["Column|Vertical|Dowels", "C1|8-#8|MATCH VERT."], {"bars": "8-#8"}),
        (["ONE-WAY SLABS", "Mark|Bottom|Transverse", "S1|#5@10|#4@12"], {"shrinkage": "#4 @ 12 in"}),
        (["ONE-WAY SLABS", "Mark|Short span|Long span", "S1|#5@10|#4@12"], {"bottom": "#5 @ 10 in"}),
        (["COLUMNS", "MARK|C1|C2", "SIZE|16x16|DO", "TIES|#3@12|#3@10"], {"h": "16 in"}),
    ],
)
def test_what_is_read(rows, fields):
    assert has(drawn(*rows).members[-1], **fields, unreadable=None)


@pytest.mark.parametrize(
    "rows",
    [
        ["Beam|Size|Stirrup Size|End Spacing|Mid Spacing", "B1|14x24|#3|5|10"],
        ["Beam|Size||BOTTOM|||STIRRUPS|", "||LEFT|MID|RIGHT|DIA.|SPACING|", "B1|14x24|2-#8|3-#8|2-#8|#3|10|"],
    ],
)
def test_a_spacing_finds_its_stirrups(rows):
    found = drawn(*rows).first
    assert (found.get("stirrups") or found["sections"][1]["stirrups"]) == "#3 @ 10 in"


def test_one_beam_with_sections_gives_none_to_the_others():
    rows = "B1|14x24|2-#8 + 1-#8 ADD'L|2-#5|#3@10|150|20", "B2|14x24|3-#8|2-#5 @ SUPPORTS|#3@10|150|20"
    assert drawn("Beam|Size|Bottom|Top|Stirrups|Mu|Vu", *rows).verdicts == ["pass", "pass"]


def test_a_row_of_words_is_not_taken_for_headings():
    found = drawn(
        "Mark|Member type|Stirrups", "A|beam|NOT REQ'D", "B|beam|Ø8 @ 200", "C3|beam|SAME\xa0AS\xa0B", metric=True
    )
    assert [member["stirrups"] for member in found.members] == ["none", "Ø8 @ 200 mm", "Ø8 @ 200 mm"]
