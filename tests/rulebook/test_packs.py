import textwrap

import pytest

from tests.support import SAMPLES, beam, checks, error, failed, missing, report, result, status, value

OFFICE = SAMPLES / "office-rules"
CHECK = "applies: beam\nchecks:\n  - id: office.x\n    title: X\n    clause: 1.10\n    advice: Y\n    require: {}\n"


@pytest.fixture
def pack(tmp_path):
    def write(text):
        (tmp_path / "office").mkdir(exist_ok=True)
        (tmp_path / "office" / "a.yaml").write_text(textwrap.dedent(text), encoding="utf-8")
        return "office"

    return write


def test_the_sample_pack(acicheck):
    found = report(beam(fire_rating=3, fc=3000), rules=OFFICE)
    member = found["members"][0]
    assert failed(member) == {"office.fire-cover", "material.concrete-strength"}
    assert checks(member, "office.fire-cover")[0]["source"] == "office-rules"
    assert checks(member, "material.concrete-strength")[0]["overridden_by"] == ["office-rules"]
    assert found["overrides"] == [{"name": "material.concrete-strength", "source": "office-rules"}]
    assert acicheck("rules", "test", OFFICE).out == "7 examples, 0 wrong.\n"


def test_a_pack_leaves_no_trace_on_the_next_call():
    report(beam(), rules=OFFICE)
    assert result(beam(fc=3000))["status"] == "pass"
    assert error(beam(fire_rating=2))["field"] == "fire_rating"


def test_the_configuration_names_packs_and_schedules_take_their_fields(tmp_path):
    (tmp_path / "acicheck.toml").write_text(f"rules = ['{OFFICE}']", encoding="utf-8")
    (tmp_path / "a.csv").write_text("Mark,Width,Fire Rating\nB1,12,4\n", encoding="utf-8")
    assert failed(result("a.csv", defaults={"type": "beam", "cover": 1.5})) == {"office.fire-cover"}


def test_a_changed_quantity_shows_on_every_check_behind_which_it_lies(pack):
    member = result(beam(), rules=pack("overrides:\n  phi_shear: {value: 0.5}\n  least_cover: {value: 1}\n"))
    changed = {check["rule"] for check in member["checks"] if check["overridden_by"]}
    assert failed(member) == {"shear.strength"}
    assert {"shear.strength", "shear.section-size", "cover.stirrups", "cover.main-bars"} <= changed
    assert "spacing.clear-gap" not in changed


def test_a_packs_names_are_its_own(acicheck, pack):
    folder = pack(CHECK.format("Vc == 7") + "quantities:\n  Vc: {title: Mine, value: 7}\n")
    member = result(beam(), rules=folder)
    assert (member["status"], value(member, "Vc")) == ("pass", pytest.approx(32.824, rel=1e-4))
    assert "use overrides" in acicheck("rules", "test", folder, "--code", "318-14").out


def test_a_wrong_example_fails_the_test_command(acicheck, pack):
    done = acicheck(
        "rules", "test", pack(CHECK.format("b >= 14") + "    examples:\n      - {given: {b: 10}, expect: pass}\n")
    )
    assert done.code == 1
    assert "a.yaml:9" in done.out
    assert "no example that expects fail" in done.out


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("min(b, hf) > 0", "incomplete"), ("(1 if hf > 2 else 1) > 0", "incomplete"), ("hf ** 0 >= 1", "incomplete"),
        ("sqrt(-b) < 1", "incomplete"), ("b / 0 > 1", "incomplete"), ("b < 9 ** 9 ** 9 ** 9", "incomplete"),
        ("b > 1 or hf > 1", "pass"), ("b < 1 and hf > 1", "fail"), ("not hf > 1", "incomplete"), ("1 < b < 12", "fail"),
    ],
)  # fmt: skip
def test_what_is_not_known_never_passes(pack, require, expected):
    member = result(beam(), rules=pack(CHECK.format(require)))
    assert (status(member, "office.x"), checks(member, "office.x")[0]["clause"]) == (expected, "1.10")
    assert missing(member) == ({"hf"} if "hf" in require and expected == "incomplete" else set())


@pytest.mark.parametrize(
    ("require", "said"),
    [
        ("covr >= 2", '"cover"'),
        ("stirrups >= 2", "stirrups.spacing"),
        ('support == "simpel"', '"simple"'),
        ("b ^ 2 > 1", "**"),
        ("b = 2", "=="),
        ("b", "condition"),
        ("sqr(b) > 1", '"sqrt"'),
        ("min(b) > 1", "two or more"),
        ("d > hook.angle", "cannot be read at"),
        ("largest(b) > 1", "varies"),
        ("b.__class__ > 1", "no field"),
        ("__import__('os').getcwd()", "cannot use"),
        ("open('x') > 1", "no function"),
        ("(lambda: 1)() > 1", "not valid"),
        ("b > [x for x in b]", "cannot use"),
        ("-" * 900 + "b > 1", "deeply"),
        ("b + " * 400 + "b > 1", "too long"),
    ],
)
def test_an_expression_that_cannot_be_used(pack, require, said):
    found = error(beam(), rules=pack(CHECK.format(f'"{require}"' if require[0] == "-" else require)))
    assert (found["file"].replace("\\", "/"), found["line"]) == ("office/a.yaml", 7)
    assert said in found["message"]


DOUBLING = "".join(f"  f{n}: {{title: F, of: [x], value: f{n - 1}(x) + f{n - 1}(x)}}\n" for n in range(1, 50))
CHAIN = "".join(f"  q{n}: {{title: Q, value: '{'-' * 30}q{n + 1}'}}\n" for n in range(200))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("quantities:\n  x: {title: X, value: y}\n  y: {title: Y, value: x}\n", "x -> y -> x"),
        ("quantities:\n  x: {title: X, value: nonsense}\n", "nonsense"),
        (CHECK.format("b > 1").replace("office.x", "shear.strength"), "overrides"),
        ("quantities:\n  fc: {title: F, value: 9000}\n", "is a field"),
        ("quantities:\n  x: {title: X, valeu: 1}\n", "value"),
        ("quantities:\n  x: {title: X, value: 1, unit: inches}\n", "inches"),
        ("overrides:\n  flexure.strenght: {advice: x}\n", '"flexure.strength"'),
        ("applies: girder\n", "not a member type"),
        ("format: 1\nformat: 1\n", "more than once"),
        ("fields:\n  fc: {description: x, unit: length}\n", "already has"),
        ("a: &a [1, 1]\nb: [*a, *a]\n", "aliases"),
        ("checks: !!python/object/apply:os.getcwd []\n", "tags"),
        pytest.param("checks: " + "[" * 5000, "nest", id="deep"),
        pytest.param(
            "quantities:\n  f0: {title: F, of: [x], value: x}\n" + DOUBLING + "  y: {title: Y, value: f49(1)}\n",
            "formulas within",
            id="doubling",
        ),
        pytest.param("quantities:\n" + CHAIN, "chain", id="chain"),
        ("", "not a rule file"),
    ],
)
def test_a_rule_file_that_cannot_be_used(pack, text, said):
    found = error(beam(), rules=pack(text))
    assert found["line"]
    assert said in found["message"]
