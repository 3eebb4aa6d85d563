"""Reads CSV, TSV and Revit's .txt.

The standard library's reader is used rather than pandas': it keeps ragged rows and line numbers, and for
100,000 rows it has finished before pandas has been imported.
"""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, repeat
from pathlib import Path

import numpy as np

from checker.inputs.schedule.grid import MOST_COLUMNS, ColumnCollector, Grid
from checker.support.problems import InputError, Position
from checker.support.text_files import decode, read_bytes

_SEPARATORS = "\t;,|"
_BATCH = 2000
_BLOCK = 60_000


def read_delimited(path: Path, encoding: str | None = None) -> Grid:
    file, data = str(path), read_bytes(path)
    text = decode(data, file, encoding)
    guessed = not encoding and not text.isascii() and len(text) >= len(data) - data.count(b"\r\n")
    del data
    if not text or text.isspace():
        raise InputError("The file is empty.", "Export the schedule again.", Position(file, 1))
    text, separator = _with_separator(text)
    # An inch mark that was not doubled can pass for a valid, and much longer, cell.
    undoubled = '""' in text and not re.search(r'\d"""', text) and re.search(rf'\d""(?:\{separator}"|\n)', text)
    grid: Grid | None
    try:
        if '"' not in text:
            grid = _read_unquoted(text, separator, file)
        else:
            grid = None if undoubled else _collect(_strict_rows(text, separator), file)
    except csv.Error:
        grid = None
    grid = grid or _collect(_lenient_rows(text, separator), file)
    grid.separator = separator
    if guessed:
        grid.remarks.append("The file is not UTF-8; it was read as Western Windows text. --encoding names another.")
    return grid


def _lines(text: str) -> Iterator[str]:
    return (found[0] for found in re.finditer(r".*\n|.+", text))


def _with_separator(text: str) -> tuple[str, str]:
    if stated := re.match(r'"?sep=([\t;,|])"?\n', text, re.IGNORECASE):
        return text[stated.end() - 1 :], stated[1]
    sample = [line[:20000].rstrip("\n") for line in islice(filter(str.strip, _lines(text)), 60)]
    if not sample:
        return text, ","
    if _best_separator(sample)[0] == 0 and sum(line.startswith('"') for line in sample) > len(sample) / 2:
        # Each whole line is one quoted cell: a script's doing, or Excel's after opening it with the wrong separator.
        text = "\n".join(map(_unwrap, text.split("\n")))
        sample = [_unwrap(line) for line in sample]
    return text, _best_separator(sample)[1]


def _unwrap(line: str) -> str:
    if not re.fullmatch(r'".*"', line):
        return line
    inner = line[1:-1].replace('""', '"')
    return f'"{inner}"' if re.match(r'[^",;\t]*"[,;\t]"', inner) else inner


def _best_separator(sample: list[str]) -> tuple[int, str]:
    def score(separator: str) -> int:
        widths = Counter(len(next(csv.reader([line], delimiter=separator))) for line in sample)
        return max((width - 1) * lines**2 for width, lines in widths.items())

    if len(sample) > 1 and len(tabs := {line.count("\t") for line in sample}) == 1 and tabs != {0}:
        # Callouts may hold more commas than a narrow table has columns, but never a tab on every line.
        return score("\t"), "\t"
    return max(((score(separator), separator) for separator in _SEPARATORS), key=lambda scored: scored[0])


def _read_unquoted(text: str, separator: str, file: str) -> Grid:
    """With no quotes to mind, a block of equal rows can be split in one step and sliced into columns."""
    collector, widths, start = ColumnCollector(Position(file)), [], 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        counts = np.fromiter(map(str.count, lines, repeat(separator)), np.intp, len(lines)) + 1
        if (width := int(counts.max())) == counts.min():
            cells = separator.join(lines).split(separator)
            collector.add_columns([cells[column::width] for column in range(min(width, MOST_COLUMNS + 1))], len(lines))
        else:
            collector.add([line.split(separator) for line in lines])
        widths.append(counts)
        start = end
    counts = np.concatenate(widths)
    return Grid(file, collector.columns(), np.arange(1, len(counts) + 1), widths=counts)


def _strict_rows(text: str, separator: str) -> Iterator[tuple[list[list[str]], list[int]]]:
    reader = csv.reader(_lines(text), delimiter=separator, strict=True, skipinitialspace=separator != "\t")
    line = 1
    while rows := list(islice(reader, _BATCH)):
        lines = list(range(line, line + len(rows)))
        if reader.line_num != lines[-1]:
            spans = [1 + sum(cell.count("\n") for cell in row) for row in rows]
            lines = (line + np.cumsum(spans) - spans).tolist()
        yield rows, lines
        line = reader.line_num + 1


def _lenient_rows(text: str, separator: str) -> Iterator[tuple[list[list[str]], list[int]]]:
    """A line is a row, and a quoted cell ends at the first quote before a separator."""
    mark = re.escape(separator)
    cell = re.compile(rf' *"(.{{0,2000}}?)" *{mark}|([^{mark}]*){mark}')
    lines = enumerate((line.rstrip("\n") for line in _lines(text)), 1)
    all_quoted = not re.search(rf'^[^"\n]|[^"\n]$|[^"\n]{mark}"(?!")|^"[^"\n]*"{mark}[^"]', text, re.MULTILINE)

    def split(line: str) -> list[str]:
        if all_quoted:
            return [part.replace('""', '"') for part in line[1:-1].split(f'"{separator}"')]
        try:
            return next(csv.reader([line], delimiter=separator, strict=True))
        except csv.Error:
            return [(quoted or bare).replace('""', '"') for quoted, bare in cell.findall(line + separator)]

    while batch := list(islice(lines, _BATCH)):
        yield [split(line) for _, line in batch], [number for number, _ in batch]


def _collect(batches: Iterator[tuple[list[list[str]], list[int]]], file: str) -> Grid:
    collector = ColumnCollector(Position(file))
    lines, widths = [], []
    for rows, numbers in batches:
        collector.add(rows)
        lines.append(np.array(numbers, np.intp))
        widths.append(np.fromiter(map(len, rows), np.intp, len(rows)))
    return Grid(file, collector.columns(), np.concatenate(lines), widths=np.concatenate(widths))
