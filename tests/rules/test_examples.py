import pytest

from checker.examples import run_examples
from checker.model.codes import CODES
from checker.rulebook.packs import rule_files
from checker.rulebook.rulebook import built_in_rulebook
from checker.rulebook.yaml_text import read_yaml
from checker.support.validation import validate
from tests.support import ROOT, report

RULEBOOK = built_in_rulebook()
each_code = pytest.mark.parametrize("code", CODES.values(), ids=CODES)


@each_code
def test_every_example_holds(code):
    assert [f"{e.position} {e.rule.name}: {e.fault}" for e in run_examples(RULEBOOK, code) if e.fault] == []


@each_code
def test_every_check_has_an_example_that_passes_and_one_that_does_not(code):
    shown = {(example.rule.name, example.expect) for example in run_examples(RULEBOOK, code)}
    # These object to tables and models, and an example is neither. tests/inputs and tests/etabs have their cases.
    shown |= {(name, "incomplete") for name in ("input.not-understood", "input.forces-in-doubt", "conflict.model")}
    for name in RULEBOOK.types:
        program = RULEBOOK.program(code, name)
        for check in (*program.checks, *program.refusals):
            assert {(check.id, "pass"), (check.id, check.otherwise)} <= shown


@each_code
def test_the_example_members_pass(code):
    members = [RULEBOOK.definitions(code, name).example_member | {"id": name, "type": name} for name in RULEBOOK.types]
    found = report({"code": "ACI 318-14", "members": members}, code=code.name)
    assert {m["id"]: m["status"] for m in found["members"]} == dict.fromkeys(RULEBOOK.types, "pass")


@each_code
def test_every_quantity_is_used(code):
    used = {name for kind in RULEBOOK.types for name in RULEBOOK.program(code, kind).reached}
    defined = [found for kind in RULEBOOK.types for found in RULEBOOK.definitions(code, kind).quantities.values()]
    assert {
        found.name for found in defined if code.folders[-1] in found.position.file or "-14" in code.name
    } - used == set()


@pytest.mark.parametrize(
    "path",
    [path for path in rule_files(ROOT / "rules") if not {"figures", "working", "public-names.yaml"} & set(path.parts)],
    ids=lambda path: f"{path.parent.name}/{path.name}",
)
def test_every_shipped_rule_file_follows_the_schema(path):
    # Checked here rather than at every start, which it would slow by a twentieth.
    content = read_yaml(path.read_text(encoding="utf-8"), path.name)
    assert validate(content, "rules", content.locate) is None
