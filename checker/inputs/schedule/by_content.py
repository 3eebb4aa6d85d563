"""Corrects the meaning of a column whose heading is vague and whose cells are not."""

import re
from dataclasses import replace

from checker.inputs.callouts.grammar import tags_of
from checker.inputs.callouts.terms import PLACES
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.heading_words import subject_of, take_modifiers
from checker.inputs.schedule.sentences import CALLOUT
from checker.inputs.schedule.settings import Meaning
from checker.inputs.schedule.tables import Column, Table
from checker.inputs.words import english_words

_SAMPLE = 50
_COUNT = re.compile(r"\d\d?(\.0| ?- ?\d\d?)?")
_SIZE = re.compile(r"""[\d.,]+\W* ?(?:cm|mm|m)? ?(?:[x×] ?[\d.]|sq|dia)""", re.IGNORECASE)


def with_meanings_by_content(table: Table, context: Context) -> Table:
    return replace(
        table, columns=[replace(column, meaning=_meaning(column, table, context)) for column in table.columns]
    )


def _meaning(column: Column, table: Table, context: Context) -> Meaning | None:
    meaning, parts = column.meaning, english_words(column.heading)
    sample = replace(table, rows=table.rows[:_SAMPLE])
    texts = [str(value) for value in context.cells(sample, column).values if value is not None]
    if meaning is None:
        # LEFT or LONG. alone heads bars if it has callouts under it, or counts beside a column for their face.
        rest, marks = take_modifiers(parts, ("section",))
        tags = tags_of(" ".join(rest))
        has_counts = marks and not rest and table.with_role("row_label") and any(map(_COUNT.fullmatch, texts))
        if tags is not None and (tags - PLACES or marks) and (any(map(CALLOUT.search, texts)) or has_counts):
            return Meaning("field", ("bars",), section=marks.get("section"), tags=tags, rank=99)
    elif meaning.role == "id" and len(table.with_role("id")) > 1 and any(map(_SIZE.match, texts)):
        return Meaning("size", unit=meaning.unit, subject=subject_of(parts))
    elif meaning.fields == ("concrete",) and meaning.rank >= 0 and any(re.search(r"\d", text) for text in texts):
        return Meaning("material")
    return meaning
