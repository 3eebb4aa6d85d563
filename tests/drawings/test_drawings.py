"""Known members, written as drawings write them, come back as themselves or do not pass.

DRAWING_TABLES is the number of tables, and DRAWING_SEED the seed of the first. A table's file is named after its seed,
so `DRAWING_SEED=57 DRAWING_TABLES=1` repeats 57.csv alone. `pytest -s` prints the counts.
"""

import copy
import os
import random
import re
from collections import Counter

import pytest

from checker.checking import run_checks
from checker.project import Options
from checker.reports.design_file import records
from tests.drawings.meaning import differences
from tests.drawings.readings import ANOTHER, CODES, NO_PASS, SAME, read, shown
from tests.drawings.tables import random_table
from tests.drawings.words import UNKNOWN

PLACES = ("cell", "heading")  # each table gets its unknown words in one or the other
FIRST = int(os.environ.get("DRAWING_SEED", "0"))
SEEDS = range(FIRST, FIRST + int(os.environ.get("DRAWING_TABLES", "84")))


@pytest.fixture(scope="module")
def tables():
    return [random_table(seed) for seed in SEEDS]


@pytest.fixture(scope="module")
def readings(tables, tmp_path_factory):
    return read(tables, tmp_path_factory.mktemp("drawings"))


def having(readings, *outcomes):
    return [reading for reading in readings if reading.outcome in outcomes]


def require(condition, readings, what):
    if not condition:
        pytest.fail(f"{what}: {shown(readings)}", pytrace=False)


def with_word(rng, text):
    word = rng.choice(UNKNOWN)
    gaps = [found.end() for found in re.finditer(r"[ @×+,]|(?<=[\d\"])[xX-]", text)]
    at = rng.choice([0, len(text), rng.choice(gaps or [len(text)])])
    return " ".join(filter(None, (text[:at].strip(), rng.choice((word, word, f"({word})")), text[at:].strip())))


def spoilt(table, where):
    """A copy with an unknown word in one heading, or in a cell of every other member, and the marks that it affects."""
    rng, table = random.Random(f"{table.name} {where}"), copy.deepcopy(table)
    table.name = f"{where}-{table.name}"
    if where == "heading":
        places = [rng.choice(list(table.headings))]
    else:  # the second of each pair, as no row repeats that one
        marks = [member["id"] for member in table.members[1::2]]
        rows = [[place for place in table.cells if table.cells[place] == [mark]] for mark in marks]
        places = [rng.choice(row[:1] * 2 + row) for row in rows]  # the size comes first, and has the loosest forms
    for row, column in places:
        table.rows[row][column] = with_word(rng, table.rows[row][column])
    return table, {mark for place in places for mark in (table.headings | table.cells)[place]}


@pytest.mark.parametrize("metric", [False, True])
def test_known_members_are_sound(tables, metric):
    known = [member for table in tables if table.metric == metric for member in table.members]
    design = [{k: v for k, v in m.items() if k != "closed_stirrups"} | {"id": f"M{n}"} for n, m in enumerate(known)]
    if not design:
        pytest.skip("no table is in these units")
    findings = run_checks({"code": CODES[metric], "members": design}, Options(config=False))
    assert findings.counts()["pass"] == len(design), findings.errors or findings.counts()
    for member, record in zip(design, records(findings), strict=True):
        assert not differences(member, record, metric)


def test_the_plainest_writings_all_come_back(tmp_path):
    lost = having(read([random_table(seed, plain=True) for seed in SEEDS[::4]], tmp_path), NO_PASS, ANOTHER)
    require(not lost, lost, "Not the same member")


def test_a_member_is_never_read_as_another_that_passes(readings):
    for trick in dict.fromkeys(reading.table.trick for reading in readings):
        print(trick or "ordinary", dict(Counter(r.outcome for r in readings if r.table.trick == trick)))
    wrong = having(readings, ANOTHER)
    require(not wrong, wrong, "Misread, and passed")


def test_ordinary_writings_come_back_as_the_same_member(readings):
    ordinary = [reading for reading in readings if not reading.table.trick]
    lost = having(ordinary, NO_PASS, ANOTHER)
    require(len(lost) <= 0.1 * len(ordinary), lost, f"Over 10 % of {len(ordinary)} did not come back")


@pytest.mark.parametrize("where", PLACES)
def test_an_unknown_word_never_gets_a_pass(tables, readings, where, tmp_path):
    passed = {(reading.table.name, reading.mark) for reading in having(readings, SAME)}
    copies, touched, untouched = [], set(), set()
    for table in (table for table in tables if random.Random(table.name).choice(PLACES) == where):
        changed, marks = spoilt(table, where)
        sound = {member["id"] for member in table.members if (table.name, member["id"]) in passed}
        copies += [changed] * bool(marks & sound)
        touched |= {(changed.name, mark) for mark in marks & sound}
        untouched |= {(changed.name, mark) for mark in sound - marks if marks & sound and where == "cell"}

    after = read(copies, tmp_path)
    wrong = [r for r in having(after, SAME, ANOTHER) if (r.table.name, r.mark) in touched]
    lost = [r for r in having(after, NO_PASS) if (r.table.name, r.mark) in untouched]
    print(f"{len(wrong)} of {len(touched)} spoilt members passed; {len(lost)} of {len(untouched)} others did not")
    require(not wrong, wrong, "Passed with an unknown word")
    # So that the test cannot hold by refusing everything.
    require(len(lost) <= 0.1 * len(untouched), lost, "Refused for a word in another member's row")
    ordinary = [reading for reading in readings if not reading.table.trick]
    refused = having(ordinary, NO_PASS)
    require(len(refused) <= len(ordinary) / 2, refused, "Too few passed before a word was added")
