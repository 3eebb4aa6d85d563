import pytest

from tests.support import SAMPLES, beam

MARKUP = '</script><img src=x onerror="window.hit=1"><!--'


def listed(page):
    return page.locator("#members tbody tr:visible td:first-child").all_inner_texts()


def test_the_table_is_searched_filtered_and_sorted(opened):
    page = opened(SAMPLES / "floor-with-mistakes.aci.json")
    page.get_by_role("button", name="Highest ratio").click()
    assert listed(page)[:4] == ["S2", "S1", "B1", "B2"]
    page.select_option("#verdict", "fail")
    page.fill("#search", "beam 21.2")
    assert listed(page) == ["B2"]


def test_a_failure_with_no_ratio_shows_as_the_worst(opened):
    page = opened([beam(id="weak", Mu=900), beam(id="bare", bottom="none"), beam(id="sound")])
    page.get_by_role("button", name="Strength ratio").click()
    assert listed(page) == ["bare", "weak", "sound"]
    assert page.locator("#members tbody tr").first.locator(".ratio").all_inner_texts() == ["∞", "∞"]


def test_a_big_job_opens_with_a_grid_of_storeys_and_marks(opened):
    # The beam carries 212 kip-ft, and with Vu = 1 kip its moment governs.
    moments = {"L1": 50, "L2": 200, "L3": 250}
    members = [beam(id=f"B{n}", level=level, Mu=Mu, Vu=1) for level, Mu in moments.items() for n in range(7)]
    members[1:3] = [members[1] | {"bottom": "none"}, beam(id="B2", level="L1", stirrups=None)]
    page = opened([*members, beam(id="B7", level="L3", h="deep")])
    cells = page.locator(".grid tbody tr").evaluate_all(
        "rows => rows.map(row => [...row.cells].map(cell => `${cell.className} ${cell.innerText}`.trim()))"
    )
    assert page.locator(".grid thead th").all_inner_texts() == ["", *(f"B{n}" for n in range(8))]
    assert [row[:4] + row[-1:] for row in cells] == [
        ["L1", "low 0.24", "fail ∞", "incomplete ?", ""],
        ["L2", "full 0.94", "full 0.94", "full 0.94", ""],
        ["L3", "fail 1.18", "fail 1.18", "fail 1.18", "error !"],
    ]
    page.locator(".grid td.fail a").first.click()
    assert page.locator("article:target h2").inner_text() == "B1 (L1)"


@pytest.mark.parametrize("others", [0, 300], ids=["small", "large"])
def test_markup_in_an_id_stays_text(opened, others):
    member = beam(id=MARKUP, level=MARKUP, Mu=None, sections=[{"name": MARKUP, "Mu": 900}])
    page = opened([member, *(beam(id=f"B{n}") for n in range(others))])
    page.locator("#members a").first.click()
    assert MARKUP in page.locator("#m0 h2").inner_text()
    assert page.locator("#m0 .maths").first.is_visible()
    assert (page.evaluate("window.hit"), page.locator("img").count()) == (None, 0)
    assert ("passing members have no sheet" in page.inner_text("#summary")) == bool(others)
    page.fill("#search", "B299")
    assert listed(page) == (["B299"] if others else [])
