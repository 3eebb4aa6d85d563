"""Compiles the checks that apply to one member type."""

from checker.model.codes import Code
from checker.model.fields import MemberType
from checker.model.units import KINDS
from checker.rulebook.definitions import Definition, Definitions
from checker.rulebook.nodes import NO, Node, all_of, compares_numbers, references, walk
from checker.rulebook.program import Check, Note, Program, clause_order, lineage, nodes_in
from checker.rulebook.scope import Scope, located

PROVIDED, LIMIT = Node("side", "number", name="provided"), Node("side", "number", name="limit")
_OTHERWISE = {"checks": "fail", "obligations": "incomplete", "conflicts": "incomplete", "refusals": "error"}


def compile_program(definitions: Definitions, code: Code, member_type: MemberType, also: str | None = None) -> Program:
    """Only what a check or a report needs is compiled, and `also` a quantity that nothing does."""
    scope = Scope(definitions, code, member_type)
    checks, removed = list[Check](), list[tuple[str, str | None]]()
    for definition in definitions.checks.values():
        scope.take_overrides()
        with located(definition.position):
            if (when := scope.condition(definition.body, "when")) != NO:
                checks.append(_check(scope, definition, when))
            elif not definition.pack and definition.body.where("when").file in definitions.pack_files:
                removed.append((definition.name, scope.clause(definition)))
    for name, definition in scope.defined.items():
        with located(definition.position):
            if "of" in definition.body and name == also:
                scope.expand(name, [Node("constant", "number")] * len(definition.body["of"]))
            elif "report" in definition.body or name == also:
                scope.read(name)
    checks.sort(key=lambda check: clause_order(check.clause))
    decided = tuple(check for check in checks if check.otherwise != "error")
    program = Program(
        code,
        member_type,
        scope.vocabulary,
        scope.places,
        scope.quantities,
        checks=decided,
        refusals=tuple(check for check in checks if check.otherwise == "error"),
        not_covered=tuple(definitions.not_covered),
        reached=frozenset(scope.reached),
        every_check=decided,
        harmless={name: scope.condition(body, "when") for name, body in definitions.harmless.items()},
        fields_behind={},
        on_load_cases=set(),
        idle_overrides=tuple(
            name for name in sorted(definitions.retired - scope.reached) if definitions.quantities[name].overridden_by
        ),
        overrides={
            found.name: found.overridden_by
            for found in (*definitions.checks.values(), *definitions.quantities.values())
            if found.overridden_by and not found.pack
        },
        removed=tuple(removed),
    )
    _index(program)
    return program


def _index(program: Program) -> None:
    """Notes what lies behind each name, so that the engine follows only the names that can matter."""
    for name, quantity in program.quantities.items():
        if any(map(program.leads_to_cases, walk(quantity.node))):
            program.on_load_cases.add(name)
    readers = {name: [quantity.node] for name, quantity in program.quantities.items()}
    for name, nodes in (*readers.items(), *((check.id, [check.when, check.require]) for check in program.checks)):
        read = (program.fields_read_by(reference) for node in nodes for reference in references(node))
        program.fields_behind[name] = program.fields_behind.get(name, frozenset()).union(*read)


def _check(scope: Scope, definition: Definition, when: Node) -> Check:
    body = definition.body
    require = scope.condition(body, "require")
    info_when = scope.condition(body, "info_when", NO)
    compares = compares_numbers(require)
    sides = {"provided": PROVIDED, "limit": LIMIT} if compares else {}
    with scope.reading(body, "message"):
        message = scope.template(body.get("message", _plain_message(body["title"], require, compares)), sides)
    notes = scope.notes(definition, "notes", sides)
    shown = nodes_in([Note(when, message), *notes])
    with located(body.where("at" if "at" in body else "require")):
        place = scope.place_of([when, require, info_when, *shown], body.get("at"))
    # A row is kept in a picked place when it is not known to be outside it, so the doubt joins the check's own.
    within = [scope.places[name].condition for name in lineage(scope.places, place)]
    return Check(
        id=definition.name,
        title=body["title"],
        clause=scope.clause(definition),
        place=place,
        when=all_of(*filter(None, within), when),
        require=require,
        info_when=info_when,
        unit=body.get("unit") or _unit(scope, require),
        otherwise=body.get("otherwise", _OTHERWISE[definition.part]),
        strength=body.get("strength", False),
        message=message,
        advice=" ".join(body.get("advice", "").split()),
        notes=notes,
        shown_at=body.get("shown_at", place),
        definition=definition,
        overrides=(*([definition] if definition.overridden_by else []), *scope.take_overrides()),
    )


def _plain_message(title: str, require: Node, compares: bool) -> str:
    words = {"<": "under", "<=": "at most", ">": "over", ">=": "at least", "==": "exactly", "!=": "other than"}
    return f"{title}: {{provided}}, and it must be {words[require.op]} {{limit}}." if compares else f"{title}."


def _unit(scope: Scope, require: Node) -> str:
    """That of whichever side is a plain name."""
    for side in require.args:
        if references(side) == [side]:
            unit = (
                scope.quantities[side.name].unit if side.op == "quantity" else scope.vocabulary.inputs[side.name].kind
            )
            return unit if unit in KINDS else "number"
    return "number"
