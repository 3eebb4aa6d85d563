"""Hands each column that holds words to what reads sizes, strengths and remarks."""

import re
from collections.abc import Container
from dataclasses import replace
from functools import partial

import numpy as np

from checker.inputs.schedule.account import Filled
from checker.inputs.schedule.captions import Caption
from checker.inputs.schedule.cell_operations import any_of, combined, only, where
from checker.inputs.schedule.heading_words import take_order
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.schedule.name_columns import read_sizes, read_strengths
from checker.inputs.schedule.remarks import read_remarks
from checker.inputs.source import Cells, is_filled, joined_text
from checker.inputs.words import fold, in_english, mentions
from checker.support.arrays import Mask

_WORDED_MARK = re.compile(r"\(|\d +[A-Za-z]{2}|\d ?x ?[\d.]")
_ONE_LENGTH = re.compile(r"""[\d.]+ ?(["']|[a-z]{1,2})?""")


def read_worded_columns(columns: list[Filled], captions: list[Caption], ledger: Ledger) -> None:
    columns = [found for column in columns if (found := _if_worded(column, ledger.context.sections))]
    shaped = columns if "diameter" in ledger.kind.fields else []
    is_round = any_of((where(c.cells, partial(mentions, "round")) for c in shaped), ledger.account.count)
    orders = ((take_order(in_english(c.text))[1], c) for c in captions if c.is_own or c.binds)
    order, caption = next((pair for pair in orders if pair[0]), ((), None))
    for column in sorted(columns, key=lambda column: column.meaning.role != "size"):
        role = column.meaning.role
        if role in ("size", "name", "description", "id"):
            sized = column
            if order and caption and not column.meaning.order and role != "id":
                ledger.account.note("As this says, the sides of a size are read in its order.", "", caption.position)
                sized = replace(column, meaning=replace(column.meaning, order=order))
            read_sizes(_as_round(sized, is_round) if is_round.any() else sized, ledger)
        if role in ("size", "name", "description", "material", "level"):
            read_strengths(column, ledger)
        read_remarks(column, ledger)
    message = "The column is said to be round, but has two sides."
    ledger.account.doubt(is_round & is_filled(ledger.cells("b")), message, "Give its diameter.")


def _if_worded(column: Filled, sections: Container[str]) -> Filled | None:
    """Marks and levels are many, and only one with words in it may say something of its member."""
    if column.meaning.role not in ("id", "level"):
        return column
    if not re.search("[ (]", joined_text(column.cells.values)):
        return None
    worded = where(column.cells, lambda text: _WORDED_MARK.search(text) and fold(text) not in sections)
    return replace(column, cells=only(column.cells, worded))


def _as_round(column: Filled, rows: Mask) -> Filled:
    """A family that is round makes the one length of its type a diameter."""
    flags = Cells([True], np.where(rows, 0, -1))
    said = combined(
        [column.cells, flags],
        lambda text, is_round: f"round {text}" if is_round and text and _ONE_LENGTH.fullmatch(str(text)) else text,
    )
    return replace(column, cells=replace(said, unit=column.cells.unit))
