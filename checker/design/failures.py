"""Where the members of a batch fail each rule, and what the rule reads."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

import numpy as np

from checker.design.stated import MEMBER, Holder
from checker.engine.batch import Batch
from checker.engine.outcomes import Outcome, Status
from checker.model.fields import FACES
from checker.model.vocabulary import FACE_PLACES
from checker.rulebook.nodes import Node, references
from checker.rulebook.program import Check, Program, lineage


class Spot(NamedTuple):
    """One row at which a rule fails."""

    holder: Holder | None  # its section or hook; None for a rule of the whole member
    face: str  # empty for a rule that is not of a face
    ratio: float  # infinite where there is none


class Failure:
    """Of one rule in one member. Its spots and holders are worst first."""

    def __init__(self, check: Check, spots: list[Spot]) -> None:
        self.check, self.spots, self.ratio = check, spots, spots[0].ratio
        self.holders = list(dict.fromkeys(spot.holder for spot in spots if spot.holder is not None))
        self.faces = {spot.face for spot in spots if spot.face}

    def split(self, key: Callable[[Spot], Hashable]) -> list["Failure"]:
        alike = defaultdict[Hashable, list[Spot]](list)
        for spot in self.spots:
            alike[key(spot)].append(spot)
        return [Failure(self.check, spots) for spots in alike.values()] if len(alike) > 1 else [self]


def failures_in(batch: Batch) -> defaultdict[int, list[Failure]]:
    """By the member's number in the batch."""
    found = defaultdict[int, list[Failure]](list)
    for outcome in batch.decided:
        if (outcome.status == Status.FAIL).any():
            for number, failure in _of_rule(batch, outcome):
                found[number].append(failure)
    return found


def _of_rule(batch: Batch, outcome: Outcome) -> Iterator[tuple[int, Failure]]:
    check, frame, rows = outcome.check, batch.frame, np.flatnonzero(outcome.status == Status.FAIL)
    known = outcome.ratios()
    ratios = np.full(len(outcome.status), np.inf) if known is None else np.where(np.isnan(known), np.inf, known)
    rows, places = rows[np.argsort(-ratios[rows], kind="stable")], lineage(batch.program.places, check.place)
    listed = next((spec for spec in batch.program.type.row_lists if spec.place in places), None)
    holders: list[Holder | None] = [None] * len(rows)
    if listed and (ranks := frame.table(listed.place).ranks) is not None:
        held = ranks[frame.holders(check.place, listed.place)[rows]].tolist()
        holders = [Holder(listed.name, rank) if rank >= 0 else MEMBER for rank in held]
    faces = [""] * len(rows)
    if "face" in places and batch.program.vocabulary.face_fields:
        faces = [FACES[row % 2] for row in frame.holders(check.place, "face")[rows].tolist()]
    spots, owners = defaultdict[int, list[Spot]](list), batch.members_of(check.place)[rows].tolist()
    for number, spot in zip(owners, map(Spot, holders, faces, ratios[rows].tolist()), strict=True):
        spots[number].append(spot)
    return ((number, Failure(check, own)) for number, own in spots.items())


class Readings:
    """Which figures of which fields a rule may read: bending reads the size of the stirrups, but not their spacing."""

    def __init__(self, program: Program) -> None:
        self._program, self._behind = program, dict[str, frozenset[tuple[str, str]]]()

    def parts(self, check: Check, field: str) -> set[str]:
        """Such as "db" and "spacing", or "" for a field that is one number."""
        if check.id not in self._behind:
            self._behind[check.id] = self._read_by(check.require) | self._read_by(check.when)
        return {part for name, part in self._behind[check.id] if name == field}

    def _read_by(self, node: Node) -> frozenset[tuple[str, str]]:
        found, vocabulary = set[tuple[str, str]](), self._program.vocabulary
        for reference in references(node):
            if reference.op == "input":
                read = vocabulary.inputs[reference.name]
                fields = vocabulary.face_fields.get(read.field) if read.place in FACE_PLACES else None
                part = "" if reference.name.endswith(read.field) else reference.name.rpartition(".")[2]
                found.update((field, part) for field in fields or (read.field,) if part != "given")
                continue
            if reference.name not in self._behind:
                self._behind[reference.name] = self._read_by(self._program.quantities[reference.name].node)
            found |= self._behind[reference.name]
        return frozenset(found)
