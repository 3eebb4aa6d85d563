"""Members and shortcuts that tests share."""

import importlib
import json
import os
from pathlib import Path

import pytest

import checker

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"

MATERIALS = {"fc": 4000, "fy": 60000, "exposure": "interior"}
BEAM = MATERIALS | {
    "id": "B", "type": "beam", "b": 12, "h": 24, "span": 20, "support": "simple", "cover": 1.5,
    "bottom": "3-#8", "stirrups": "#3 @ 10", "Mu": 150, "Vu": 35,
}  # fmt: skip
SLAB = MATERIALS | {
    "id": "S", "type": "one_way_slab", "fc": 3000, "h": 11, "span": 18, "support": "simple", "cover": 0.75,
    "bottom": "#4 @ 4", "shrinkage": "#4 @ 10", "live": 230,
}  # fmt: skip


def changed(base, **changes):
    """None removes a field."""
    return {name: value for name, value in (base | changes).items() if value is not None}


def beam(**changes):
    return changed(BEAM, **changes)


def slab(**changes):
    return changed(SLAB, **changes)


def report(source, **options):
    return checker.check(source, **options).to_dict()


def result(member, **options):
    found = report(member, **options)
    assert not found["errors"], found["errors"]
    return found["members"][0]


def error(source, **options):
    found = report(source, **options)
    assert found["status"] == "error"
    return found["errors"][0]


def value(member_result, name, location=None):
    (found,) = (q for q in member_result["quantities"] if q["name"] == name and location in (None, q["location"]))
    return found["value"]


def checks(member_result, rule):
    return [check for check in member_result["checks"] if check["rule"] == rule]


def status(member_result, rule):
    seen = {check["status"] for check in checks(member_result, rule)}
    return next((word for word in ("fail", "incomplete", "waived", "pass", "info") if word in seen), "absent")


def failed(member_result):
    return {check["rule"] for check in member_result["checks"] if check["status"] == "fail"}


def missing(member_result):
    return {name for check in member_result["checks"] if check["status"] == "incomplete" for name in check["missing"]}


def save(path, design):
    path.write_text(json.dumps(design, indent=1), encoding="utf-8")
    return path


def needs(available, what):
    """Skips the test on a developer's machine, and fails it in CI."""
    if not available:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def has_module(name):
    try:
        return bool(importlib.import_module(name))
    except ImportError:
        return False
