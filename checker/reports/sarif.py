"""SARIF 2.1.0, for code scanning."""

import hashlib
import json
from typing import Any, TextIO
from urllib.parse import quote

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.engine.results import CheckResult, MemberResult
from checker.reports.paths import from_working_folder, text_line
from checker.reports.rule_changes import rule_changes
from checker.reports.severity import worst_first
from checker.reports.terminal import printable
from checker.reports.wording import finding_text
from checker.support.problems import Position, Problem
from checker.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_INPUT_RULE, _CUT_RULE = "input.error", "report.cut-short"
MOST_RESULTS = 25_000
# GitHub ignores `suppressions`, so a waived failure must not be an error there.
_LEVELS = {Status.FAIL: "error", Status.INCOMPLETE: "warning", Status.WAIVED: "note"}


def write(findings: Findings, stream: TextIO, verbose: bool = False) -> None:
    rules = {_INPUT_RULE: _rule(_INPUT_RULE, "Input that cannot be used", "Correct the input as the message says.")}
    # A result with no location makes GitHub refuse the whole file.
    members = list(findings.members(least=Status.WAIVED))
    anywhere = Position(
        next((file for policy in findings.policies for file in policy.files), next(iter(findings.files), "."))
    )
    ranked, said = worst_first(members), [*rule_changes(findings), *map(str, findings.notes)]
    total = len(findings.errors) + len(ranked)
    room = total if verbose or total <= MOST_RESULTS else MOST_RESULTS - 1
    errors = findings.errors[: max(room // 2, room - len(ranked))]
    results = [_input_error(e, e.position if _is_in_a_file(e.position) else anywhere) for e in errors]
    for member, result in ranked[: room - len(errors)]:
        rules.setdefault(result.check.id, _rule(result.check.id, result.check.title, result.check.advice))
        results.append(_result(member, result))
    if room < total:
        said.append(
            f"{total - room:,} lesser findings were left out: GitHub takes {MOST_RESULTS:,}. --verbose keeps them."
        )
        rules[_CUT_RULE] = _rule(_CUT_RULE, "Findings that were left out", "Read another format of the report.")
        results.insert(0, _input_error(Problem(said[-1]), anywhere) | {"ruleId": _CUT_RULE})
    verdicts = [{"id": member.id, "level": member.level, "status": member.status.word} for member in members]
    notes = [{"level": "note", "message": _message(text)} for text in said]
    run = {
        "tool": {"driver": {"name": "acicheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": not findings.errors, "toolExecutionNotifications": notes}],
        "results": results,
        "properties": {"summary": findings.counts(), "members": verdicts},
    }
    stream.write(json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1) + "\n")


def _rule(name: str, title: str, advice: str) -> dict[str, Any]:
    return {
        "id": name,
        "shortDescription": _message(title),
        "fullDescription": _message(title),
        "help": _message(advice or title),
    }


def _result(member: MemberResult, result: CheckResult) -> dict[str, Any]:
    identity = json.dumps([member.level, member.id, result.check.id, result.location])
    element = member.position.global_id
    logical = {"name": member.name} | ({"fullyQualifiedName": element} if element else {})
    return {
        "ruleId": result.check.id,
        "level": _LEVELS[result.status],
        "message": _message(finding_text(member, result)),
        "locations": [_physical(member.position) | {"logicalLocations": [logical]}],
        "partialFingerprints": {"finding/v1": hashlib.sha256(identity.encode()).hexdigest()},
        "suppressions": [{"kind": "external", "justification": result.waiver}] if result.waiver else [],
        "properties": {
            "member": member.id,
            "clause": result.check.clause,
            "status": result.status.word,
            "ratio": result.ratio,
        },
    }


def _is_in_a_file(position: Position) -> bool:
    """An error may also be in an option, such as --set."""
    return bool(position.file and not position.file.startswith("--"))


def _input_error(error: Problem, position: Position) -> dict[str, Any]:
    return {
        "ruleId": _INPUT_RULE,
        "level": "error",
        "message": _message(str(error)),
        "locations": [_physical(position)],
        "suppressions": [],
        "properties": {"member": error.member, "status": "error"},
    }


def _physical(position: Position) -> dict[str, Any]:
    if not position.file:
        return {}
    path = from_working_folder(position.file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    region = {"startLine": text_line(position.file, position.line) or 1}
    return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}


def _message(text: str) -> dict[str, str]:
    """In SARIF, braces mark placeholders and square brackets mark links."""
    escapes = {"{": "{{", "}": "}}", "[": "\\[", "]": "\\]", "\\": "\\\\"}
    return {"text": printable(text).translate(str.maketrans(escapes))}
