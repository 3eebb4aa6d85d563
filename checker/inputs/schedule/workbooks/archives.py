"""The zipped parts of a workbook. A part that is not asked for is never unpacked."""

import io
import posixpath
import zipfile
from typing import NamedTuple

from checker.inputs.schedule.workbooks.markup import parsed, without_prefixes
from checker.support.problems import InputError

LARGEST_UNPACKED = 1024**3


class Link(NamedTuple):
    kind: str
    part: str


class Archive:
    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}
        self._unpacked = 0

    def __contains__(self, name: str) -> bool:
        return _key(name) in self._parts

    def read(self, name: str) -> bytes:
        if name not in self:
            raise ValueError(f"it has no part {name}")
        part = self._parts[_key(name)]
        if self._unpacked + part.file_size > LARGEST_UNPACKED:
            hint = f"The limit is {LARGEST_UNPACKED // 1024**2} MB. Save the schedule as CSV."
            raise InputError("The workbook is too large when unpacked.", hint)
        self._unpacked += part.file_size
        with self._zip.open(part) as stream:
            return stream.read(part.file_size)

    def links(self, source: str) -> dict[str, Link]:
        folder, name = posixpath.split(source)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.get("Id", ""): Link(
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))),
            )
            for link in (parsed(without_prefixes(self.read(listing))) if listing in self else ())
        }

    def part_of_kind(self, source: str, kind: str) -> str | None:
        # Some programs write a part at its usual place without linking to it, or link to one that they leave out.
        usual = posixpath.join(posixpath.dirname(source), kind + posixpath.splitext(source)[1])
        linked = [link.part for link in self.links(source).values() if link.kind == kind]
        return next((part for part in (*linked, usual) if part in self), None)


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()
