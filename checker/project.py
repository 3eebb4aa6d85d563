"""The options and the configuration of one call, brought together."""

import codecs
import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker.codes import find_code
from checker.inputs.configuration import Configuration, find_configuration, read_configuration
from checker.inputs.numerals import DecimalMark
from checker.inputs.source import Defaults
from checker.problems import InputError, Position, quoted
from checker.rulebook.rulebook import built_in_rulebook


@dataclass(frozen=True, slots=True)
class Options:
    code: str | None = None
    defaults: Mapping[str, Any] = field(default_factory=dict)
    defaults_label: str = "defaults"  # how errors and assumptions refer to them
    forces: Any = None
    config: str | os.PathLike[str] | bool = True  # True looks for one
    encoding: str | None = None
    decimal: DecimalMark | None = None


class Project:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.code = None if options.code is None else find_code(options.code)
        path = find_configuration(Path.cwd()) if options.config is True else options.config
        self.configuration = read_configuration(Path(path)) if path else Configuration()
        self.files = [str(path)] if path else []
        self.rulebook = built_in_rulebook()
        types, label = self.rulebook.types, options.defaults_label
        self.defaults = [
            Defaults(options.defaults, lambda name: Position(label), label=label),
            *self.configuration.defaults(types),
        ]
        settings = self.configuration.settings(types)
        self.settings = replace(
            settings, encoding=options.encoding or settings.encoding, decimal=options.decimal or settings.decimal
        )
        try:
            b"a".decode(codecs.lookup(self.settings.encoding or "utf-8").name, "ignore")
        except (LookupError, ValueError):
            hint = "Use a name such as utf-8, cp1252, cp1251 or cp950."
            raise InputError(
                f"The encoding {quoted(self.settings.encoding)} is not known.", hint, field="encoding"
            ) from None
