"""Says what became of each waiver, where that is not simply that it applied."""

import json
import math
import os
from collections import defaultdict
from collections.abc import Iterator

from checker.engine.outcomes import Status
from checker.engine.policy import Policy
from checker.engine.waivers import Match, Waiver
from checker.model.units import format_number
from checker.rulebook.selection import names_rule
from checker.support.phrases import abridged, listing, plural
from checker.support.problems import Problem, quoted


def waiver_notes(policy: Policy) -> Iterator[Problem]:
    checked, idle = set(map(os.path.realpath, policy.files if policy.waivers else ())), list[Waiver]()
    for waiver in policy.waivers:
        if waiver.matches:
            yield from _of_matches(waiver)
        elif waiver.elsewhere:
            places = abridged([quoted(place) for place in waiver.elsewhere], len(waiver.elsewhere))
            message = f"{_subject(waiver)} is for {quoted(waiver.location)}, but the failure is at {places}."
            yield Problem(message, "", waiver.position)
        elif _is_surely_unused(waiver, policy, checked):
            message = f"{_subject(waiver)} is unused: no such failure was found."
            yield Problem(message, "Remove it if it is fixed.", waiver.position)
        else:
            idle.append(waiver)
    if idle:
        names = abridged([f"{waiver.rule} for {waiver.member}" for waiver in idle[:5]], len(idle))
        message = f"{plural(len(idle), 'waiver')} matched no failure in what was checked: {names}."
        yield Problem(message, "Other files or rules may need them.", idle[0].position)


def _subject(waiver: Waiver) -> str:
    return f"The waiver of {waiver.rule} for {waiver.member}"


def _is_surely_unused(waiver: Waiver, policy: Policy, checked: set[str]) -> bool:
    """A B1 that passes here says nothing of the B1 in a file that was left out."""
    is_reached = waiver.path in checked if waiver.path else policy.is_whole and bool(waiver.verdicts)
    is_off = any(names_rule(waiver.rule, *rule) for rule in policy.switched_off)
    return is_reached and policy.is_all_read and not is_off and not waiver.verdicts & {Status.ERROR, Status.INCOMPLETE}


def _of_matches(waiver: Waiver) -> Iterator[Problem]:
    covered, worst = waiver.covered, max(match.ratio or 0 for match in waiver.matches)
    if waiver.is_ambiguous:
        message = f"{_subject(waiver)} waives nothing: that clause fails under {listing(sorted(waiver.rules))}."
        hint = "Replace it with a waiver for each of those rules that is accepted."
        yield Problem(message, hint, waiver.position, lines=tuple(_replacements(waiver)))
    elif waiver.state == "exceeded":
        worse = f"the ratio is now {format_number(worst, 3)}, worse than the {waiver.ratio:g} recorded"
        yield Problem(f"{_subject(waiver)} no longer applies: {worse}.", "", waiver.position)
    elif waiver.ratio is None and 0 < worst < math.inf:
        hint = f"Add ratio = {worst:.2f} so that it lapses if the member gets worse."
        yield Problem(f"{_subject(waiver)} records no ratio.", hint, waiver.position)
    if covered[1:]:
        places = "; ".join(_place(match, len({m.subject.file for m in covered}) > 1) for match in covered)
        yield Problem(f"{_subject(waiver)} covers {len(covered)} findings: {places}.", "", waiver.position)


def _place(match: Match, with_file: bool) -> str:
    file, sheet, level, element = match.subject
    ratio = f"ratio {match.ratio:.2f}" if match.ratio and math.isfinite(match.ratio) else ""
    return ", ".join(
        filter(None, (file if with_file else "", sheet, element or level, match.rule, match.location, ratio))
    )


def _replacements(waiver: Waiver) -> Iterator[str]:
    ratios = defaultdict[tuple[str, str | None], list[float]](list)
    for match in waiver.matches:
        ratios[match.rule, match.subject.level].append(match.ratio or math.inf)
    for (rule, level), own in ratios.items():
        keys = {"rule": rule, "member": waiver.member, "level": level, "location": waiver.location, "file": waiver.file}
        yield "[[waivers]]"
        yield from (f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in keys.items() if value)
        yield from [f"ratio = {max(own):.2f}"] * math.isfinite(max(own))
        yield f"reason = {json.dumps(waiver.reason, ensure_ascii=False)}"
