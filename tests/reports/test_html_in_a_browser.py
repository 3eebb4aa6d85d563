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


def test_the_section_is_to_scale_and_what_fails_is_marked(opened):
    page = opened([beam(stirrups="#3 @ 14")])
    concrete, bar = (
        page.locator(f"svg .{name}").first.evaluate("e => ({w: e.getBBox().width, h: e.getBBox().height})")
        for name in ("concrete", "bar")
    )
    assert (concrete["w"] / concrete["h"], bar["w"] / concrete["w"]) == pytest.approx((12 / 24, 1 / 12), rel=0.01)
    assert [page.locator(f"svg {name}").count() for name in ("circle.bar", "circle.bar.bad", "rect.stirrup.bad")] == [
        3,
        0,
        1,
    ]


def test_mathematics_is_typeset_and_fits_the_printed_page(opened):
    page = opened(SAMPLES / "floor.aci.json")
    page.set_viewport_size({"width": 710, "height": 1000})
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("details:not([open])").count() == 0
    assert page.locator("mfrac").first.evaluate(
        "e => e.children[0].getBoundingClientRect().bottom <= e.children[1].getBoundingClientRect().top"
    )
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("others", [0, 300], ids=["small", "large"])
def test_markup_in_an_id_stays_text(opened, others):
    member = beam(id=MARKUP, level=MARKUP, Mu=None, sections=[{"name": MARKUP, "Mu": 900}])
    page = opened([member, *(beam(id=f"B{n}") for n in range(others))])
    page.locator("#members a").first.click()
    assert MARKUP in page.locator("#m0 h2").inner_text()
    assert page.locator("#m0 math").first.is_visible()
    assert (page.evaluate("window.hit"), page.locator("img").count()) == (None, 0)
    assert ("working is left out for passing members" in page.inner_text("#summary")) == bool(others)
    page.fill("#search", "B299")
    assert listed(page) == (["B299"] if others else [])
