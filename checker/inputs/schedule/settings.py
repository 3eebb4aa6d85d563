"""What a user can tell the schedule reader."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.inputs.numerals import DecimalMark


@dataclass(frozen=True, slots=True)
class Meaning:
    """What a column holds."""

    role: str = "field"  # or a key of [roles] or [forces] in words.toml, or ignore, or required
    fields: tuple[str, ...] = ()  # a member takes the first that its type has
    unit: str | None = None
    section: str | None = None
    layer: int | None = None
    sign: str | None = None
    part: str | None = None  # count, size or spacing, where a callout is spread over columns
    count: str | None = None  # what the 2 of "2#4@15" counts: legs or hoops
    rank: int = 0  # the lowest wins where two columns give one field


@dataclass(frozen=True, slots=True)
class Settings:
    columns: Mapping[str, Meaning] = field(default_factory=dict)
    cells: Mapping[str, str] = field(default_factory=dict)  # text to read in place of a cell's own
    sheets: tuple[str, ...] = ()
    encoding: str | None = None
    decimal: DecimalMark | None = None
