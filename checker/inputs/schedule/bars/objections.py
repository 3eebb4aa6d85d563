"""The callouts that contradict their column, or whose place in the member would be a guess."""

from dataclasses import dataclass

from checker.inputs.callouts.terms import BESIDE, DIRECTIONS, FACES, PLACES, USES, Term
from checker.inputs.schedule.account import IGNORE, Doubt, Filled, paste
from checker.inputs.schedule.bars.destinations import HARMLESS, Tags, destinations
from checker.model.fields import MemberType
from checker.support.problems import InputError, quoted

_PLACING = FACES | USES | DIRECTIONS | {"main", "each_face", "open", "closed"}


@dataclass(frozen=True, slots=True)
class Objections:
    column: Filled
    kind: MemberType
    tags: Tags  # of the heading
    section: str | None
    is_only_face: bool  # the table has no column for top bars

    def to_term(self, term: Term, fields: list[str], text: str) -> None:
        bars = f"The bars {quoted(text)} of {self.column.name}"
        if not fields:
            line = paste("columns", self.column.heading, IGNORE)
            hint = f"Say where they lie, as in VERT. or BOT., or check them by other means and {line}."
            raise Doubt(f"{bars} have no known place in a {self.kind.title.lower()}.", hint)
        is_twice = fields == ["end_bars"] or (self.kind.name == "footing" and not term.tags & DIRECTIONS)
        if "total" in term.tags and (len(fields) > 1 or term.tags & {"each_way", "each_face"} or is_twice):
            raise Doubt(f"{bars} do not say how the total is shared.", "Give the bars of each face or way.")
        # In a slab, MID may be the middle of its depth.
        is_vague = "added" in self.tags or (self.kind.strip and "middle" in term.tags - self.tags)
        if is_vague and fields[0] == "bottom" and "bottom" not in term.tags and "top" in self.kind.fields:
            raise Doubt(f"{bars} name no face.", "Add TOP or BOT. to them.")

    def to_cell(self, terms: list[Term], fields: set[str], text: str) -> None:
        if self._belies_its_field(terms, fields) or self._belies_its_section(terms):
            message = f"{quoted(text)} says that the bars lie elsewhere than its column, {self.column.name}, does."
            raise InputError(message, "Move them to their own column, or correct the cell.")
        if {"top", "bottom"} <= self.tags & terms[0].tags and len(terms) > 1:
            raise Doubt(f"{quoted(text)} does not say which bars are at the top.", 'Write "2-#6 TOP, 3-#8 BOT."')
        if self.kind.name == "beam" and self.is_only_face and _could_be_at_both_faces(terms):
            line = paste("columns", self.column.heading, '"bottom"')
            message = f"The bars {quoted(text)} could be at the bottom or be shared with the top."
            raise Doubt(message, f"Add BOT. or T&B to them, or {line}.")

    def _belies_its_field(self, terms: list[Term], fields: set[str]) -> bool:
        if not self.tags & (FACES | DIRECTIONS | USES) or fields == {"spiral"}:
            return False
        headed = set(destinations(self.tags, terms[0].count is None, self.kind)) - {HARMLESS}
        if "bottom" in self.tags and self.tags.isdisjoint(DIRECTIONS):
            # The bottom bars of a footing run both ways.
            headed |= {"bottom_across", "longitudinal"} & self.kind.fields.keys()
        return bool(headed) and headed.isdisjoint(fields)

    def _belies_its_section(self, terms: list[Term]) -> bool:
        # Zones are counted from each end wherever they are written.
        places = [term.tags & PLACES - ({"each_end"} if term.zones else set()) for term in terms]
        said = {"support" if place == "each_end" else place for own in places for place in own}
        return any(len(own) > 1 for own in places) or bool(self.section and said - {self.section})


def _could_be_at_both_faces(terms: list[Term]) -> bool:
    if all(term.tags & _PLACING for term in terms):
        return False
    count = terms[0].count or 0
    return any(term.joint != BESIDE for term in terms[1:]) or (len(terms) == 1 and count >= 4 and count % 2 == 0)
