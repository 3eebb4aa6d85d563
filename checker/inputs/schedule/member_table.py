"""Reads the members of one table."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from checker.inputs.schedule.account import Account, Filled
from checker.inputs.schedule.captions import Caption, notes_beside
from checker.inputs.schedule.cell_operations import any_of, chained, only, per_row, where
from checker.inputs.schedule.context import Context
from checker.inputs.schedule.dittos import with_repeats
from checker.inputs.schedule.field_columns import enter_columns
from checker.inputs.schedule.ledger import Ledger
from checker.inputs.schedule.member_kinds import MemberKinds
from checker.inputs.schedule.member_rows import Sorting
from checker.inputs.schedule.other_members import other_members
from checker.inputs.schedule.row_faults import overlong_rows, refuse_spoilt_marks
from checker.inputs.schedule.row_groups import RowGroups
from checker.inputs.schedule.sections import sections_of
from checker.inputs.schedule.settings import Meaning
from checker.inputs.schedule.tables import Table
from checker.inputs.schedule.unused_columns import doubt_unknown
from checker.inputs.source import Cells, FieldPath, Rows, Source, cells_of, is_filled
from checker.model.fields import FACES
from checker.support.arrays import Array, Index, Mask
from checker.support.phrases import abridged, plural
from checker.support.problems import Position, Problem, quoted

_UNKNOWN = Meaning("unknown")
_DESCRIBING = ("field", "size", "name", "description", "material", "remark", "unknown", "row_label", "id", "level")


class MemberTable:
    def __init__(self, table: Table, sorting: Sorting, captions: list[Caption], context: Context) -> None:
        self.context = context
        self.all_rows, self._broken = with_repeats(replace(table, rows=table.rows[sorting.members]), context)
        self.groups = RowGroups(self.all_rows, context)
        everyone = np.arange(len(self.groups.starts))
        self.columns = self._columns(everyone)
        other = other_members(self.columns, context.headings, len(everyone))
        self.kept = everyone[~other]
        starts = self.groups.starts[self.kept]
        self.account = Account(replace(self.all_rows, rows=self.all_rows.rows[starts]))
        self._note_other_rows(sorting.skipped, other)
        self.columns = self._columns(self.kept) if other.any() else self.columns
        self.captions = [*captions, *notes_beside(self.columns, self.account)]
        self.headings, self.levels = (texts[sorting.members][starts] for texts in (sorting.groups, sorting.levels))

    def read(self) -> Source:
        account, table = self.account, self.account.table
        kinds = MemberKinds(self.columns, account, self.context).of_rows(cells_of(self.headings.tolist()))
        own, placed = self._fields(kinds)
        unread_bars = self._account_for_the_rest()
        for fields in (own, *placed.values()):
            fields |= {face: only(fields[face], ~account.more_bars) for face in FACES if face in fields}
        members = Rows(account.count, {**own, "id": self._ids(), "type": kinds})
        if levels := self._levels():
            members.cells["level"] = levels
        sections = sections_of(placed, account.count)
        if shared := [name for name in ("Mu", "Vu") if sections.count and name in own and name not in sections.cells]:
            hint = 'Columns such as "Mu left" and "Vu middle" give each section its own.'
            account.note(f"The one {' and '.join(shared)} of each member is checked at all of its sections.", hint)

        def locate(row: int, path: FieldPath) -> Position:
            if len(path) == 3 and sections.owners is not None and str(path[2]) in sections.cells:
                names = sections.cells["name"]
                name = names.values[names.codes[np.searchsorted(sections.owners, row) + int(path[1])]]
                return account.position(row, placed.get(name, {}).get(str(path[2])))
            return account.position(row, members.cells.get(str(path[-1])) if path else None)

        faces = [fields[face] for fields in (own, *placed.values()) for face in FACES if face in fields]
        return Source(
            table.grid.file,
            members,
            locate,
            {"sections": sections},
            faults=account.faults,
            notes=account.notes,
            doubts=dict(account.doubts),
            without_bars=~any_of(map(is_filled, faces), account.count) | unread_bars,
            lines=table.grid.lines[table.rows],
        )

    def _columns(self, kept: Index) -> list[Filled]:
        columns = (c for c in self.all_rows.columns if c not in self.groups.label_columns)
        described = (c if c.meaning else replace(c, meaning=_UNKNOWN) for c in columns)
        filled = (found for column in described for found in self.groups.columns(column, kept))
        return [column for column in filled if (column.cells.codes >= 0).any()]

    def _role(self, *roles: str) -> list[Cells]:
        found = (column for role in roles for column in self.columns if column.meaning.role == role)
        return [column.cells for column in sorted(found, key=lambda c: (roles.index(c.meaning.role), c.meaning.rank))]

    def _fields(self, kinds: Cells) -> tuple[dict[str, Cells], dict[str, dict[str, Cells]]]:
        """Those of the members, and those of each section."""
        found, unused = defaultdict[tuple[str | None, str], list[Cells]](list), list[str]()
        for name, kind in self.context.types.items():
            if (rows := where(kinds, name.__eq__)).any():
                ledger = Ledger(kind, rows, self.account, self.context)
                columns = (replace(c, cells=only(c.cells, rows)) for c in self.columns if c.meaning.role in _DESCRIBING)
                unused += enter_columns([c for c in columns if (c.cells.codes >= 0).any()], self.captions, ledger)
                for slot, cells in ledger.settled().items():
                    found[slot].append(cells)
        unused += (c.name for c in self.columns if c.meaning.role in ("unknown", "host", "row_label"))
        if unused:
            self.account.note(f"Columns that were not used: {', '.join(dict.fromkeys(unused))}.")
        placed = defaultdict[str, dict[str, Cells]](dict)
        for (section, field), columns_by_type in found.items():
            if section:
                placed[section][field] = chained(columns_by_type)
        for meaning in (column.meaning for column in self.all_rows.columns if column.meaning and placed):
            # A section whose columns are all blank is still a place to check.
            for section in {meaning.section, *meaning.tags} & {"left", "middle", "right"}:
                placed.setdefault(section or "", {})
        return {field: chained(cells) for (section, field), cells in found.items() if not section}, dict(placed)

    def _account_for_the_rest(self) -> Mask:
        """Returns the members that may have bars which were not read."""
        account, table = self.account, self.all_rows
        first = min(column.number for column in table.columns if column.meaning)
        unknown = [c for c in self.columns if c.meaning.role == "unknown"]
        # Rows are often numbered in a column without a heading.
        unknown = [column for column in unknown if column.heading or (column.cells.column or 0) > first]
        unread = any_of((doubt_unknown(column, account, self.context.headings) for column in unknown), account.count)
        for role, saying in (
            ("required", "Steel required is not steel provided"),
            ("ignore", "The configuration says so"),
        ):
            if listed := dict.fromkeys(column.name for column in self.columns if column.meaning.role == role):
                account.note(f"{saying}, so these were not used: {', '.join(listed)}.")
        for problem in table.grid.doubts:
            account.doubt(np.ones(account.count, bool), problem.message, problem.hint, problem.position)
        owners = self._owners()
        for number, label in self.groups.strange:
            if owners[number] >= 0:
                hint = 'Label it like "top 1" or "midspan". [cells] in acicheck.toml translates labels.'
                problem = Problem(f"The label {quoted(label)} of a row is not understood.", hint)
                account.doubt_row(int(owners[number]), problem, table.grid.position(int(table.rows[number])))
        for row, problem in (*self._broken.items(), *overlong_rows(table)):
            if (owner := int(owners[np.searchsorted(table.rows, row)])) >= 0:
                account.faults.append((owner, (), problem))
        for cells in self._role("id", "level"):
            refuse_spoilt_marks(cells, account)
        return unread

    def _owners(self) -> Index:
        """The member of each row, or -1 if it was left out."""
        numbers = np.full(len(self.groups.starts), -1)
        numbers[self.kept] = np.arange(len(self.kept))
        return numbers[np.searchsorted(self.groups.starts, np.arange(len(self.all_rows.rows)), side="right") - 1]

    def _note_other_rows(self, skipped: list[int], other: Mask) -> None:
        grid = self.all_rows.grid
        if skipped:
            shown = [f"row {grid.lines[row]} {quoted(next(filter(None, grid.texts(row))))}" for row in skipped[:200]]
            self.account.note(f"Read as headings or remarks, not as members: {abridged(shown, len(skipped))}.")
        if count := int(other.sum()):
            lines = grid.lines[self.all_rows.rows[self.groups.starts[other][:200]]].tolist()
            about = [
                per_row(cells)[other]
                for cells in [*self._role("id")[:1], *self._role("name", "kind")[:2], *self._role("material")[:1]]
            ]
            shown = [
                f"row {line} ({', '.join(filter(None, (texts[n] for texts in about)))})" for n, line in enumerate(lines)
            ]
            listed = abridged(shown, count, 200)
            self.account.note(f"{plural(count, 'row')} left out as not concrete members of a known type: {listed}.")

    def _ids(self) -> Cells:
        columns = self._role("id", "element_id")
        for cells in self._role("type_mark"):
            if len(np.unique(cells.codes[cells.codes >= 0])) == np.count_nonzero(cells.codes >= 0):
                columns.append(cells)
        if not columns or not is_filled(chained(columns)).all():
            table = self.account.table
            lines = table.grid.lines[table.rows].tolist()
            columns.append(Cells([f"row {line}" for line in lines], np.arange(len(lines))))
        return _flattened(columns)

    def _levels(self) -> Cells | None:
        columns = [*self._role("level"), cells_of(self.levels.tolist())]
        return _flattened(columns) if any(len(cells.values) for cells in columns) else None


def _flattened(columns: list[Cells]) -> Cells:
    """One column with each row's first value."""
    if (columns[0].codes >= 0).all():
        return columns[0]
    texts: Array = per_row(columns[-1])
    for cells in reversed(columns[:-1]):
        texts = np.where(cells.codes >= 0, per_row(cells), texts)
    return replace(cells_of(texts.tolist()), column=columns[0].column)
