"""Each format agrees with the JSON report, and keeps users' text as text."""

import json
import re
from collections import Counter
from xml.etree import ElementTree

import pytest

from tests.random_members import random_members
from tests.support import ROOT, beam, report, save

HOSTILE = '<b>&"x"</b> | [a](http://x) *y* @team {0} 50%,:\n::error::z\x01'
MEMBERS = [
    *random_members(4, 20), beam(id=HOSTILE, Mu=900), beam(id="waived", Mu=250), beam(id="open", Vu=None),
    beam(id="bad", fc=4), beam(id="good"),
]  # fmt: skip


@pytest.fixture
def run(acicheck, tmp_path):
    (tmp_path / "acicheck.toml").write_text(
        '[[waivers]]\nrule = "9.5.1.1"\nmember = "waived"\nreason = "<i>Tested</i>"'
    )
    path = save(tmp_path / "a b,c.aci.json", MEMBERS)
    return lambda form: (acicheck("check", path, "--format", form).out, report(path))


def statuses(expected):
    counted = Counter(check["status"] for member in expected["members"] for check in member["checks"])
    return Counter({name: counted[name] for name in ("fail", "incomplete", "waived")}, error=len(expected["errors"]))


def test_sarif(run):
    text, expected = run("sarif")
    log = json.loads(text)
    (sarif,) = log["runs"]
    results = sarif["results"]
    assert log["version"] == "2.1.0"
    assert [member["status"] for member in sarif["properties"]["members"]] == [m["status"] for m in expected["members"]]
    assert Counter(result["properties"]["status"] for result in results) == statuses(expected)
    assert {r["ruleId"] for r in results} == {rule["id"] for rule in sarif["tool"]["driver"]["rules"]}
    assert {r["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for r in results} == {"a%20b%2Cc.aci.json"}
    assert [r["suppressions"][0]["justification"] for r in results if r["suppressions"]] == ["<i>Tested</i>"]
    assert any(r"\[a\](http://x) *y* @team {{0}}" in result["message"]["text"] for result in results)


def test_junit(run):
    text, expected = run("junit")
    root, tags = ElementTree.fromstring(text.encode()), {"failure": "fail", "skipped": "incomplete", "error": "error"}
    verdicts = [
        next((tags[child.tag] for child in case if child.tag in tags), "pass") for case in root.iter("testcase")
    ]
    assert verdicts == [member["status"] for member in expected["members"]]
    assert [int(root[0].get(name)) for name in ("tests", "failures", "skipped", "errors")] == [
        expected["summary"][name] for name in ("members", "fail", "incomplete", "error")
    ]
    assert root[0][20].get("name").startswith('<b>&"x"</b>')


def test_github(run):
    text, expected = run("github")
    commands = [re.fullmatch(r"::(\w+) (\w+=[^,:]*(?:,\w+=[^,:]*)*)::(.*)", line) for line in text.splitlines()]
    counted, wanted = Counter(c[1] for c in commands if "left out" not in c[3]), statuses(expected)
    assert (counted["error"], counted["warning"]) == (wanted["fail"] + wanted["error"], wanted["incomplete"])
    assert f"file=a b%2Cc.aci.json,line={expected['members'][20]['source']['line']},title=<b>" in text
    assert "50%25,:\\n::error::z" in text


def test_markdown(run):
    text, expected = run("markdown")
    rows = [re.split(r"(?<!\\)\|", line)[1:-1] for line in text.split("### Members")[1].splitlines() if line[:1] == "|"]
    assert [row[1].strip() for row in rows[2:]] == [member["status"] for member in expected["members"]]
    assert not re.search(r"(?<!\\)[<\[*]|@team|http://", text)


def test_html(run):
    text, expected = run("html")
    verdicts = [member["status"] for member in expected["members"]]
    assert (
        re.findall(r'<tr data-verdict="(\w+)"', text)
        == re.findall(r'<article [^>]*data-status="(\w+)"', text)
        == verdicts
    )
    for member, sheet in zip(expected["members"], text.split("<article")[1:], strict=True):
        order = ["info", "pass", "waived", "incomplete", "fail"]
        worst = {c["rule"]: c["status"] for c in sorted(member["checks"], key=lambda c: order.index(c["status"]))}
        shown = re.findall(r'data-rule="([^"]+)" data-status="(\w+)"', sheet)
        assert sorted(row for row in shown if row[1] != "info") == sorted(r for r in worst.items() if r[1] != "info")
    assert expected["rules"][0]["sha256"] in text


@pytest.mark.parametrize("form", ["text", "json", "csv", "xlsx", "html", "markdown", "sarif", "junit", "github"])
def test_every_format_reports_a_file_that_cannot_be_read(acicheck, tmp_path, form):
    assert acicheck("check", "missing.json", "--format", form, "--output", "out").code == 2
    assert (tmp_path / "out").stat().st_size


def test_the_rule_catalogue_is_current(acicheck):
    written = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert acicheck("rules", "--format", "markdown").out == written, (
        "run: acicheck rules --format markdown > docs/rules.md"
    )


def test_rules_lists_and_describes(acicheck):
    whole = acicheck("rules", "--code", "318M-19").out
    assert "20.5.1.3.1" in whole
    assert "us_si" not in whole
    assert "For beam: where the torsion must be designed for and there are stirrups" in whole
    # A formula that the edition changes is shown as changed, with its own constants.
    hook = acicheck("rules", "hook.embedment", "--code", "318M-19", "--verbose").out
    assert "db ** 1.5 / (23 * lambda_d * root_fc)" in hook
    assert "changed in rules/aci318-19/" in hook
    assert "Requires: outer_spacing <= s_max_crack" in acicheck("rules", "24.3.2").out
    assert acicheck("rules", "99.9").code == 2
