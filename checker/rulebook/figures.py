"""Compiles the drawings in `rules/figures`, whose coordinates are expressions like any rule's."""

import ast
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.rulebook.blocks import Block
from checker.rulebook.definitions import Definitions, applies_to
from checker.rulebook.expressions import compile_expression
from checker.rulebook.nodes import NO, Node
from checker.rulebook.program import Program, Template
from checker.rulebook.scope import Scope, located

SHAPES = ("polygon", "line", "box", "circle", "bars", "ring", "dimension", "label")
_ONE = Node("constant", "number", value=1.0)


class Shape(NamedTuple):
    kind: str
    place: str
    when: Node
    points: tuple[tuple[Node, Node], ...]
    sizes: dict[str, Node]  # count, size and radius
    text: Template
    body: Block  # for the keys that are not expressions: style, marks, offset, anchor, callout, within, joined, curved


class Figure(NamedTuple):
    title: str
    place: str
    when: Node
    shapes: list[Shape]
    body: Block


def compile_figures(contents: Sequence[Block], rules: Definitions, program: Program) -> tuple[Program, list[Figure]]:
    definitions = replace(rules, quantities=dict(rules.quantities), places=dict(rules.places), not_covered=[])
    contents = [content for content in contents if rules.type in applies_to(content, (), rules.all_types)]
    for content in contents:
        definitions.add(content)
    scope, figures = Scope(definitions, program.code, program.type), []
    for body in (body for content in contents for body in content.get("figures", ())):
        if (when := scope.condition(body, "when")) != NO:
            place = scope.place(body.get("at", "member"))
            shapes = [_shape(scope, shape, place) for shape in body["shapes"] if scope.condition(shape, "when") != NO]
            figures.append(Figure(body["title"], place, when, shapes, body))
    return replace(program, places=scope.places, quantities=scope.quantities), figures


def _shape(scope: Scope, body: Block, figure_place: str) -> Shape:
    (kind,) = (key for key in body if key in SHAPES)
    with located(body.where()):
        pairs = ast.parse(f"[{body[kind]}]", mode="eval").body
        assert isinstance(pairs, ast.List)
        points = tuple(
            (compile_expression(ast.unparse(pair.elts[0]), scope), compile_expression(ast.unparse(pair.elts[1]), scope))
            for pair in pairs.elts
            if isinstance(pair, ast.Tuple)
        )
        when, text = scope.condition(body, "when"), scope.template(body.get("text", ""))
        sizes = {key: scope.expression(body, key, _ONE) for key in ("count", "size", "radius") if key in body}
        read = [
            when,
            *sizes.values(),
            *(node for point in points for node in point),
            *(p for p in text if isinstance(p, Node)),
        ]
        return Shape(kind, scope.place_of(read, body.get("each", figure_place)), when, points, sizes, text, body)
