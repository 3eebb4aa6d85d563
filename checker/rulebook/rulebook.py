"""The rules in force, loaded and compiled when first needed."""

from collections.abc import Mapping
from functools import cache

from checker import resources
from checker.codes import Code
from checker.fields import MemberType, built_in_types
from checker.rulebook.compiler import compile_program
from checker.rulebook.definitions import Definitions, rule_files
from checker.rulebook.program import Program
from checker.rulebook.yaml_text import Document


class Rulebook:
    def __init__(self) -> None:
        self.types: Mapping[str, MemberType] = built_in_types()
        self._definitions: dict[str, Definitions] = {}
        self._programs: dict[tuple[str, str], Program] = {}

    def definitions(self, code: Code) -> Definitions:
        if code.name not in self._definitions:
            definitions = Definitions()
            for folder in code.folders:
                for path in rule_files(resources.DATA / "rules" / folder):
                    document = Document(path.read_text(encoding="utf-8"), f"rules/{folder}/{path.name}")
                    definitions.add(document, code.name, self.types)
            self._definitions[code.name] = definitions
        return self._definitions[code.name]

    def program(self, code: Code, member_type: str) -> Program:
        key = code.name, member_type
        if key not in self._programs:
            self._programs[key] = compile_program(self.definitions(code), code, self.types[member_type])
        return self._programs[key]


@cache
def built_in_rulebook() -> Rulebook:
    """Shared between runs, which is safe because the shipped rules never change."""
    return Rulebook()
