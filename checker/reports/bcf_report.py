"""BCF 2.1, which BIM viewers open: a topic for each member with a finding, with its element selected."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO, NamedTuple
from uuid import NAMESPACE_OID, uuid5

import numpy as np

from checker.engine.findings import Findings
from checker.engine.outcomes import Status
from checker.inputs.ifc.model import INSTALL
from checker.reports.rule_changes import rule_changes
from checker.reports.severity import open_members
from checker.reports.terminal import printable
from checker.reports.wording import finding_text
from checker.support.arrays import Array
from checker.support.problems import InputError

_TOPIC_TYPES = {Status.FAIL: "Error", Status.ERROR: "Error", Status.INCOMPLETE: "Warning", Status.PASS: "Info"}
# BCF 2.1 asks that one viewpoint of a topic have this name.
_VIEWPOINT = "viewpoint.bcfv"


class _Topic(NamedTuple):
    subject: tuple[str | None, ...]  # what its id is made from: nothing that a new check of the same member changes
    title: str
    lines: list[str]
    kind: str
    element: str | None = None


def write(findings: Findings, stream: BinaryIO, verbose: bool = False) -> None:
    try:
        from bcf.v2.bcfxml import BcfXml
    except ImportError:
        raise InputError("The BCF report needs the bcf-client library.", INSTALL) from None
    files = sorted(Path(file).name for file in findings.files)
    report = BcfXml.create_new("acicheck")
    report.project.project_id = _guid("project", *files)
    centres = {name: centre for run in findings.runs for name, centre in run.members.source.centres.items()}
    middle = np.mean(list(centres.values()), axis=0) if centres else np.zeros(3)
    seen = Counter[tuple[str | None, ...]]()
    for topic in _topics(findings, files):
        # Two revisions of one model may be checked together.
        seen[topic.subject] += 1
        guid = _guid(*topic.subject, seen[topic.subject])
        report.topics[guid] = _handler(topic, guid, centres.get(topic.element or "", middle))
    # The library writes only to a path.
    with TemporaryDirectory() as folder:
        report.save(path := Path(folder, "report.bcf"))
        stream.write(path.read_bytes())


def _topics(findings: Findings, files: list[str]) -> Iterator[_Topic]:
    for member in open_members(findings):
        worst_first = sorted(member.checks, key=lambda result: -result.status)
        lines = [*map(str, member.errors), *(finding_text(member, result) for result in worst_first)]
        here = member.position
        subject = (here.global_id,) if here.global_id else (Path(here.file or "").name, here.sheet, member.name)
        title = f"{member.name}: {'waived' if member.status == Status.PASS else member.status.word} to {member.code}"
        yield _Topic(("member", *subject), title, lines, _TOPIC_TYPES[member.status], here.global_id)
    if errors := [str(error) for error in findings.errors if not error.member]:
        yield _Topic(("errors", *files), "The input could not be read", errors, "Error")
    if notes := [*rule_changes(findings), *map(str, findings.notes)]:
        yield _Topic(("notes", *files), "Notes on this check", notes, "Info")


def _handler(topic: _Topic, guid: str, target: Array) -> Any:
    """Put together here, since the library's shortcuts draw random ids and name the viewpoint's file by one."""
    from bcf.v2 import model
    from bcf.v2.topic import TopicHandler
    from bcf.v2.visinfo import VisualizationInfoHandler, build_viewpoint_from_position_and_guids

    view = build_viewpoint_from_position_and_guids(target, *filter(None, [topic.element]))
    # A viewer keeps a viewpoint that it has seen, so one that has moved needs a new id.
    view.guid = _guid("viewpoint", guid, *(round(metres * 1000) for metres in np.nan_to_num(target).tolist()))
    if not topic.element:
        # The schema allows no empty selection.
        view.components.selection = None
    description = "\n".join(map(printable, topic.lines))
    made = TopicHandler.create_new(printable(topic.title), description, "acicheck", topic.kind, "Open")
    made.topic.guid = guid
    # A handler's folder is fixed when it is made.
    handler = TopicHandler(topic_dir=Path(guid))
    handler.markup = made.markup
    handler.viewpoints[_VIEWPOINT] = VisualizationInfoHandler(view)
    handler.markup.viewpoints.append(model.ViewPoint(viewpoint=_VIEWPOINT, guid=view.guid))
    return handler


def _guid(*parts: object) -> str:
    return str(uuid5(NAMESPACE_OID, json.dumps(["acicheck", *parts])))
