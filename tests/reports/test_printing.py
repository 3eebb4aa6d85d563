"""The calculation report on paper, as Chromium prints it."""

import base64
import io
import json
import math
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.support import SAMPLES, beam, save

PIXEL = base64.b64decode("R0lGODlhAQABAIABAP8AAP///yH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==")
BLOCK = {
    "project": "Mill <b>Lane</b>",
    "job_number": "J-2041",
    "firm": "Firm & Co",
    "engineer": "EOR",
    "revision": "C7",
}
WIDTHS = {"Letter": 612, "A4": 595}
# What prints too small, and what reaches past the page.
FAULTS = """() => [...document.body.querySelectorAll("*")].filter(element => {
  const box = element.getBoundingClientRect(), size = parseFloat(getComputedStyle(element).fontSize);
  const hasText = [...element.childNodes].some(node => node.nodeType === 3 && node.data.trim());
  const isCaption = element.closest("figcaption, .caption, .title-block small");
  return box.width && (box.right > innerWidth + 0.5 || box.left < -0.5 || (hasText && size < (isCaption ? 10.67 : 12)));
}).map(element => element.outerHTML.slice(0, 200))"""


def configure(code="ACI 318-19", **report):
    Path("logo.gif").write_bytes(PIXEL)
    lines = (f"{name} = {json.dumps(value)}" for name, value in report.items())
    Path("acicheck.toml").write_text("\n".join([f'code = "{code}"', "[report]", *lines]))


def faults_on_a4(page):
    page.set_viewport_size({"width": 702, "height": 1000})
    page.emulate_media(media="print")
    return page.evaluate(FAULTS)


def type_sizes(sheet):
    sizes = set()
    sheet.extract_text(
        visitor_text=lambda text, page, line, font, size: (
            text.strip() and sizes.add(size * math.hypot(*page[:2]) * math.hypot(*line[:2]))
        )
    )
    return sizes


@pytest.mark.parametrize("paper", WIDTHS)
def test_the_sample_building_prints_on_thirty_pages_under_its_title_block(opened, paper):
    configure(**BLOCK, logo="logo.gif", paper=paper)
    page = opened(save(Path("a.json"), json.loads((SAMPLES / "building.aci.json").read_text())))
    sheets = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert 11 <= len(sheets) <= 30
    for sheet in sheets:
        text = "".join(sheet.extract_text().split())
        assert all(value.replace(" ", "") in text for value in BLOCK.values())
        assert sheet.mediabox.width == pytest.approx(WIDTHS[paper], abs=1.5)
        assert "/Image" in str([image.get_object() for image in sheet["/Resources"]["/XObject"].values()])
        # Less would mean that the browser had shrunk the page to fit.
        assert min(type_sizes(sheet)) > 7.95
    assert faults_on_a4(page) == []


def test_long_names_and_wide_lists_stay_on_the_page(opened):
    long = "Transfer_girder_" * 9
    configure("ACI 318M-19", **dict.fromkeys(BLOCK, "W" * 60), logo="logo.gif")
    forces = dict.fromkeys(("Mu", "MD", "ML", "MLr", "MS", "MW", "ME", "Tu"), "123456.7 kN-m")
    sized = {"b": "12 in", "h": "24 in", "span": "20 ft", "cover": "1.5 in", "fc": "4 ksi", "fy": "60 ksi"}
    member = beam(**sized, stirrups="#3 @ 10 in", sections=[{"name": long, "Vu": "9 kN", "top": "2-#5"} | forces])
    page = opened([member | {"id": f"{long}{n}", "level": long} for n in range(21)])
    assert page.locator("article[data-status=fail]").count() == 21
    assert faults_on_a4(page) == []


@pytest.mark.parametrize(
    ("logo", "complaint"), [("lost.png", "cannot be opened"), ("acicheck.toml", "is not a picture")]
)
def test_a_bad_logo_stops_only_the_report_that_shows_it(acicheck, logo, complaint):
    configure(logo=logo)
    design = save(Path("a.json"), [beam()])
    result = acicheck("check", design, "--output", "r.html")
    assert (result.code, complaint in result.err, "acicheck.toml:3" in result.err) == (2, True, True)
    assert not Path("r.html").exists()
    assert acicheck("check", design).code == 0


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        (r'logo = "C:\Users\me\logo.png"', "/ in place of"),
        ("firm = “Firm”", "straight quotes"),
        ('job number = "7"', "job_number"),
        ("revision = 1.10", "Put it in quotes"),
        ("revision = 2026-12-24", "Put it in quotes"),
    ],
)
def test_a_slip_in_the_title_block_gets_its_own_hint(acicheck, line, hint):
    Path("acicheck.toml").write_text(f"format = 1\n[report]\n{line}\n", encoding="utf-8")
    result = acicheck("check", save(Path("a.json"), [beam()]))
    assert result.code == 2
    assert all(part in result.out + result.err for part in ("acicheck.toml:3", hint))


@pytest.mark.parametrize("failing", [2, 61])
def test_a_printout_has_the_sheets_that_fail_or_says_that_it_lacks_them(opened, failing):
    page = opened([beam(id=f"B{n}", Mu=900 if n < failing else 50) for n in range(70)])
    page.emulate_media(media="print")
    assert page.locator("article").count() == (2 if failing == 2 else 0)
    assert ("0 of 61 members' sheets" in page.inner_text("#summary")) == (failing == 61)
