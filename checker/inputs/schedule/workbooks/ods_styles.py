"""The styles of an .ods workbook, as far as they strike text through or hide a sheet."""

import re
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element

from checker.inputs.schedule.workbooks.markup import parsed

_LISTS = re.compile(rb"<(office:(?:automatic-)?styles)(?:\s[^>]*)?(?<!/)>.*?</\1>", re.DOTALL)
_LINE_THROUGH = ("style:text-line-through-style", "style:text-line-through-type")


class Styles:
    def __init__(self, parts: list[bytes]) -> None:
        """A later part's style replaces an earlier one's of the same name."""
        self._styles = {
            (style.get("style:family"), style.get(naming)): style
            for naming in ("style:display-name", "style:name")
            for part in parts
            for found in _LISTS.finditer(part)
            for style in parsed(found[0]).iter("style:style")
            if naming in style.attrib
        }
        self.strikes_cell = cache(self._strikes_cell)
        self.strikes_conditionally = cache(self._strikes_conditionally)

    def hides(self, name: str | None) -> bool:
        properties = self._inherited("table", name, "style:table-properties")
        return next(filter(None, (each.get("table:display") for each in properties)), None) == "false"

    def strikes_text(self, element: Element, around: bool) -> bool:
        family = "text" if element.tag == "text:span" else "paragraph"
        return self._strikes(family, element.get("text:style-name"), around)

    def _strikes_cell(self, name: str | None) -> bool:
        return self._strikes("table-cell", name or "Default", False)

    def _strikes_conditionally(self, name: str | None) -> bool:
        rules = self._inherited("table-cell", name, "style:map")
        return any(self.strikes_cell(rule.get("style:apply-style-name")) for rule in rules)

    def _strikes(self, family: str, name: str | None, around: bool) -> bool:
        for properties in self._inherited(family, name, "style:text-properties"):
            # LibreOffice writes only the one that differs from the text around.
            if lines := [properties.attrib[key] for key in _LINE_THROUGH if key in properties.attrib]:
                return "none" not in lines
        return around

    def _inherited(self, family: str, name: str | None, tag: str) -> Iterator[Element]:
        """The style's own first, then its parent's."""
        seen = set()
        while name not in seen and (style := self._styles.get((family, name))) is not None:
            seen.add(name)
            yield from style.iter(tag)
            name = style.get("style:parent-style-name")
