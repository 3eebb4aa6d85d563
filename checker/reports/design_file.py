"""Writes members as a design file."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TextIO

from checker.engine.findings import Findings
from checker.inputs.design_file import FORMAT
from checker.inputs.written_forms import member_record
from checker.reports.terminal import printable

_WIDTH = 110


def write_design(code: str, members: Iterable[Mapping[str, Any]], stream: TextIO, in_ascii: bool = False) -> None:
    """`in_ascii` is for standard output, which PowerShell 5 reads in the console's code page before it saves it."""
    stream.write(f'{{\n  "format": {FORMAT},\n  "code": {_json(code)},\n  "members": [')
    for number, member in enumerate(members):
        text = f"{',' * bool(number)}\n{_member(member)}"
        stream.write(re.sub("[^\0-~]+", lambda found: json.dumps(found[0])[1:-1], text) if in_ascii else text)
    stream.write("\n  ]\n}\n")


def records(findings: Findings) -> Iterator[dict[str, Any]]:
    """Every member as it was understood. One that could not be read says so in a field that `check` refuses."""
    keys = Counter(key for run in findings.runs for key in set(zip(run.members.levels, run.members.ids, strict=True)))
    for members in (run.members for run in findings.runs):
        source = members.source
        for row in range(len(members.ids)):
            record = member_record(members, row)
            if keys[members.levels[row], members.ids[row]] > 1:
                # Separate files and sheets may share marks; one design file needs a level to tell them apart.
                here = members.source.locate(row, ())
                record["level"] = " ".join(filter(None, (here.sheet or here.file, record.get("level"))))
            if row in members.errors:
                record["unreadable"] = " ".join(map(str, members.errors[row])) or "A default cannot be read."
            elif left := [s for said in (*source.objections.values(), source.unread) for s in said.get(row, ())]:
                record["unreadable"] = " ".join(left)
            yield record


def _member(member: Mapping[str, Any]) -> str:
    lines = ["    {"]
    for name, value in member.items():
        listed = isinstance(value, list) and value and isinstance(value[0], dict)
        text = "[" + ",".join(f"\n       {_json(item)}" for item in value) + "]" if listed else _json(value)
        item = f"{_json(name)}: {text}, "
        if len(lines[-1]) + len(item) > _WIDTH or listed:
            lines.append("     ")
        lines[-1] += item
    return "\n".join(line.rstrip() for line in lines).rstrip(",") + "}"


def _json(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if printable(text) == text else json.dumps(value)
