"""Whatever is typed, the answer is a report or an input error. Set FUZZ_EXAMPLES for a longer run."""

import contextlib
import json
import math
import os

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checker.inputs.callouts.groups import read_cage, read_layers, read_stirrups
from checker.inputs.quantities import Notation, read_quantity
from checker.model.fields import built_in_types
from checker.support.problems import InputError
from tests.support import BEAM, SAMPLES, report

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "40"))
BUILDING = json.loads((SAMPLES / "building.aci.json").read_text(encoding="utf-8"))
MEMBERS = [BUILDING["defaults"] | member for member in BUILDING["members"]]


def seeded(times=1):
    checks = list(HealthCheck)
    return settings(
        derandomize=True, database=None, deadline=None, max_examples=int(times * EXAMPLES), suppress_health_check=checks
    )


def made_of(pieces, most=8):
    piece = st.sampled_from(pieces.split("|")) | st.text(max_size=2)
    return st.lists(piece, max_size=most).map("".join)


NUMBERS = "0|1|3|8|12|25|.|,|-|/| |e|1e999|9999999999999999999999|½|²|٣|nan|inf|−"
QUANTITIES = made_of(f"{NUMBERS}|'|\"|in|ft|mm|m|kN|kip|psi|MPa|kg/cm2|(|)|^|·")
CALLOUTS = made_of(f"{NUMBERS}|#|#8|Ø|T|M|@|+|;|x|L|legs|R|:|(|)|No.|c/c|none|in|mm")
HEADINGS = made_of('Mu|b|h|Top|Bottom|Size|fc|Level|Mark|Left|Stirrups| |(|)|[|]|kN|mm|in|_|/|,|"|\n|C1|M3', 5)
EXPRESSIONS = made_of(
    "h|b|bars.area|Mu|min(|total(|given(|opposite(|us_si(|(|)|,|+|-|*|**|/| if | else |<| and |not |1|0|9e99|'a'|.|[|]"
)
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | QUANTITIES | CALLOUTS
VALUES = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["name", "Mu", "use", "x"]), inner),
    max_leaves=4,
)


def sound(source, **options):
    found = report(source, **options)
    json.dumps(found, allow_nan=False)
    assert (found["status"] == "error") == bool(found["errors"])
    return found


@seeded(5)
@given(QUANTITIES, st.sampled_from(["h", "span", "fc", "Mu"]), st.sampled_from(["us", "si"]))
def test_a_quantity_is_refused_or_finite(text, name, system):
    with contextlib.suppress(InputError):
        _, size = read_quantity(text, built_in_types()["beam"].fields[name], Notation(system, system, False))
        assert math.isfinite(size)
        assert any(character.isnumeric() for character in text)


@seeded(5)
@given(CALLOUTS, st.sampled_from(["us", "si"]), st.booleans())
def test_a_callout_is_refused_or_gives_real_bars(text, system, strip):
    notation, groups = Notation(system, system, strip), []
    with contextlib.suppress(InputError):
        groups += [group for layer in read_layers(text, notation) for group in layer]
    with contextlib.suppress(InputError):
        groups += read_cage(text, notation)
    with contextlib.suppress(InputError):
        groups.append(read_stirrups(text, notation))
    assert all(0 < (group.count or group.spacing) < 2000 for group in groups)


@seeded(2)
@given(st.data())
def test_any_value_in_any_field(data):
    member = data.draw(st.sampled_from(MEMBERS))
    names = st.sampled_from(sorted(built_in_types()[member["type"]].fields))
    assert sound({"members": [member | data.draw(st.dictionaries(names, VALUES, min_size=1, max_size=2))]})["members"]


# One call costs much the same for forty members as for ten.
@seeded(0.25)
@given(st.data())
def test_plausible_values_that_do_not_go_together(data):
    members = []
    for number, member in enumerate(4 * MEMBERS):
        names = st.sampled_from(sorted(name for name, value in member.items() if type(value) in (int, float)))
        factors = data.draw(st.dictionaries(names, st.sampled_from([0, -1, 0.25, 0.5, 2, 4, 8]), max_size=3))
        members.append(member | {name: member[name] * factor for name, factor in factors.items()} | {"id": number})
    assert len(sound(members)["members"]) == len(members)


@seeded()
@given(st.sampled_from(["fc", "b", "Mu", "Vu", "bottom", "stirrups", "cover"]), st.text("qwzjk?!*<>=", min_size=1))
def test_garbage_never_passes(name, garbage):
    assert sound(BEAM | {name: garbage})["status"] == "error"


@seeded()
@given(st.lists(HEADINGS, min_size=1, max_size=5), st.lists(st.lists(CALLOUTS, max_size=6), max_size=3))
def test_any_table(tmp_path, headings, rows):
    path = tmp_path / "fuzz.csv"
    path.write_text("\n".join(",".join(row) for row in [["id", *headings], *rows]), encoding="utf-8", errors="replace")
    assert sound(path, defaults={"type": "beam"})["status"] != "pass"


@seeded()
@given(st.sampled_from(["floor.aci.json", "schedules/beams.csv", "schedules/drawing-schedule.xlsx"]), st.data())
def test_a_damaged_file(tmp_path, name, data):
    content = (SAMPLES / name).read_bytes()
    start = data.draw(st.integers(0, len(content)))
    path = tmp_path / f"damaged{(SAMPLES / name).suffix}"
    path.write_bytes(
        content[:start] + data.draw(st.binary(max_size=4)) + content[start + data.draw(st.integers(0, 40)) :]
    )
    found = sound(path)
    assert found["members"] or found["errors"]


@seeded()
@given(EXPRESSIONS)
def test_any_expression_in_an_office_rule(tmp_path, expression):
    (tmp_path / "office").mkdir(exist_ok=True)
    rule = {"id": "office.fuzz", "title": "Fuzz", "require": f"h > {expression}"}
    (tmp_path / "office" / "fuzz.yaml").write_text(json.dumps({"applies": "beam", "checks": [rule]}))
    found = sound(BEAM, rules=[tmp_path / "office"])
    assert found["errors"] or any(check["rule"] == "office.fuzz" for check in found["members"][0]["checks"])
