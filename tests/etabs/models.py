"""Small models and tables, written as ETABS writes them."""

from pathlib import Path
from types import SimpleNamespace

import openpyxl

from checker.checking import run_checks
from checker.project import Options
from checker.reports.design_file import records
from tests.support import report

GIVEN = {"exposure": "interior", "k": 1, "cover": "40 mm", "fy": "420 MPa"}
CAGE = (
    'PATTERN "R-5-3" TRANSREINF "TIES" DESIGNCHECK "CHECK" COVER 0.04 LONGBARAREA 0.000491 CONFINEBARAREA 7.85E-05 '
    "CONFINEBARSPACING 0.2 NUMCONFINEBARS3 5 NUMCONFINEBARS2 3"
)
HEAD = f"""$ File saved somewhere
UNITS "KN" "M" "C"
STORY "L2" HEIGHT 3
STORY "L1" HEIGHT 3.5
STORY "Base" ELEV 0
MATERIAL "C28" TYPE "Concrete"
MATERIAL "C28" FC 28000
MATERIAL "G420" TYPE "Rebar"
MATERIAL "G420" FY 420000
MATERIAL "S355" TYPE "Steel"
FRAMESECTION "COL" MATERIAL "C28" SHAPE "Concrete Rectangular" D 0.6 B 0.4
FRAMESECTION "V30X60" MATERIAL "C28" SHAPE "Concrete Rectangular" D 0.6 B 0.3
FRAMESECTION "UNUSED" MATERIAL "C28" SHAPE "Concrete Rectangular" D 0.185 B 0.041
FRAMESECTION "IPE300" MATERIAL "S355" SHAPE "IPE300"
CONCRETESECTION "COL" LONGBARMATERIAL "G420" CONFINEBARMATERIAL "G420" TYPE "Column" {CAGE}
SHELLPROP "W25" PROPTYPE "Wall" MATERIAL "C28" WALLTHICKNESS 0.25
"""
FORCES = "Story,{},Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m"


def point(x, y=0, below=0):
    name = f'"{x}/{y}/{below}"'
    return name, f"POINT {name} {x} {y} {below}\n"


def column(label, x, y=0, storey="L1", section="COL"):
    name, record = point(x, y)
    return f'{record}LINE "{label}" COLUMN {name} {name} 1\nLINEASSIGN "{label}" "{storey}" SECTION "{section}"\n'


def beam(label, start, end, section="V30X60", more="", storey="L1"):
    (i, first), (j, second) = point(*start), point(*end)
    return f'{first}{second}LINE "{label}" BEAM {i} {j} 0\nLINEASSIGN "{label}" "{storey}" SECTION "{section}"{more}\n'


def panel(label, start, end, keys, storey="L1"):
    (i, first), (j, second) = point(*start), point(*end)
    area = f'AREA "{label}" PANEL 4 {i} {j} {j} {i} 1 1 0 0\n'
    return f'{first}{second}{area}AREAASSIGN "{label}" "{storey}" SECTION "W25" {keys}\n'


def floor(label, low, high, keys='SECTION "SLAB"'):
    corners = [point(x, y) for x, y in (low, (high[0], low[1]), high, (low[0], high[1]))]
    area = f'AREA "{label}" FLOOR 4 {" ".join(name for name, _ in corners)} 0 0 0 0\n'
    return "".join(record for _, record in corners) + f'{area}AREAASSIGN "{label}" "L1" {keys}\n'


PORTAL = column("C1", 0) + column("C2", 6) + beam("B1", (0, 0), (6, 0))


def write(name, *lines, encoding="utf-8"):
    Path(name).write_text("\n".join(lines) + "\n", encoding=encoding)
    return Path(name)


def e2k(*parts, head=HEAD, name="model.e2k"):
    return write(name, head, *parts, "END")


def forces(*rows, of="Beam"):
    return write("forces.csv", FORCES.format(of), *rows)


def span(label, moments, length=6, case="U1", storey="L1", shear=30):
    """Rows at equal steps, with a shear that is slight unless given."""
    step = length / (len(moments) - 1)
    return [f"{storey},{label},{case},Combination,,{n * step:g},0,{shear},0,0,0,{m}" for n, m in enumerate(moments)]


def workbook(tables, name="tables.xlsx"):
    book = openpyxl.Workbook()
    for number, (title, rows) in enumerate(tables.items()):
        sheet = book.create_sheet() if number else book.active
        for row in [[f"TABLE:  {title}"]] * (not title.startswith("pasted")) + [row.split("|") for row in rows]:
            sheet.append([cell or None for cell in row])
    book.save(name)
    return Path(name)


def understood(source, defaults=None, **options):
    """Every frame, by its id."""
    findings = run_checks(source, Options(defaults=defaults or {}, every_frame=True, **options))
    members = list(records(findings))
    notes = " ".join(map(str, [*findings.cautions, *findings.notes]))
    return SimpleNamespace(
        all=members, of={m["id"]: m for m in members}, notes=notes, errors=" ".join(map(str, findings.errors))
    )


def checked(source, defaults=GIVEN, **options):
    found = report(source, defaults=defaults, **options)
    assert not found["errors"], found["errors"]
    return {member["id"]: member for member in found["members"]}
