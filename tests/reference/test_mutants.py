from tools.mutation.mutants import mutants_in

RULES = """\
# At most 3.
quantities:
  no_5: {title: "Bar #5", clause: 25.3.2, value: 'us_si(max(2, 0), 50) if type in ("beam 2",) else 0'}
checks:
  - id: gap
    require: >
      gap >= 1.5 * no_5
    message: It is < 2.
    examples:
      - {given: {value: 4}, expect: pass}
"""


def test_only_the_comparisons_and_constants_of_expressions_are_mutated():
    assert [(m.line, m.owner, m.old, m.new, m.system) for m in mutants_in("a.yaml", RULES)] == [
        (3, "no_5", "2", "2.2", "us"),
        (3, "no_5", "50", "55", "si"),
        (3, "no_5", "in", "not in", None),
        (7, "gap", ">=", "<", None),
        (7, "gap", "1.5", "1.65", None),
    ]


def test_a_mutant_changes_one_place():
    *_, flipped, _ = mutants_in("a.yaml", RULES)
    assert flipped.applied_to(RULES) == RULES.replace("gap >= 1.5", "gap < 1.5")
