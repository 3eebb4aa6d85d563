"""Validates a document against one of the project's JSON Schemas, with errors in plain words."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import jsonschema_rs

from checker.support import resources
from checker.support.problems import InputError, Position, quoted, suggest

_NOUNS = {"string": "text", "object": "a set of names and values", "array": "a list", "boolean": "true or false"}


@cache
def _validator(name: str) -> jsonschema_rs.Draft7Validator:
    return jsonschema_rs.Draft7Validator(resources.schema(name))


def validate(document: Any, name: str, locate: Callable[[Sequence[str | int]], Position]) -> None:
    try:
        error = next(iter(_validator(name).iter_errors(document)), None)
    except ValueError as unsupported:
        raise InputError(f"A value cannot be used: {unsupported}.", "Put it in quotes.", locate(())) from None
    if error is None:
        return
    path, keyword = list(error.instance_path), error.schema_path[-1]
    rule: Any = resources.schema(name)
    for step in error.schema_path[:-1]:
        rule = rule[step]
    message, hint = f"{quoted(error.instance)} cannot be used here.", rule.get("description", "")
    if keyword == "additionalProperties" and isinstance(error.instance, dict):
        path.append(key := next(key for key in error.instance if key not in rule["properties"]))
        message, hint = f"{quoted(key)} is not known here.", suggest(key, rule["properties"], most=20)
    elif keyword == "required" and isinstance(error.instance, dict):
        key = next(key for key in rule["required"] if key not in error.instance)
        message, hint = f"{key} is missing.", _description(rule["properties"][key], name)
    elif keyword == "enum":
        hint = suggest(str(error.instance), map(str, rule["enum"]), most=20)
        if str(error.instance) in map(str, rule["enum"]):
            is_text = isinstance(error.instance, str)
            message = (
                f"{quoted(error.instance)} is {'text, but a number' if is_text else 'a number, but text'} is needed."
            )
            hint = f"Write it {'without' if is_text else 'in'} quotes."
    elif keyword == "type":
        types = [rule["type"]] if isinstance(rule["type"], str) else rule["type"]
        hint = f"Expected {' or '.join(_NOUNS.get(kind, 'a number') for kind in types)}. {hint}".strip()
    field = next((step for step in reversed(path) if isinstance(step, str)), None)
    raise InputError(message, hint, locate(path), field)


def _description(entry: dict[str, Any], name: str) -> str:
    if "$ref" in entry:
        entry = resources.schema(name)["definitions"][entry["$ref"].rsplit("/", 1)[1]]
    return str(entry.get("description", ""))
