"""What GitHub and GitLab will take."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from checker.reports import markdown, sarif
from tests.inputs import workbook_files
from tests.support import BEAM, ROOT, beam, save


@pytest.fixture
def many():
    Path("acicheck.toml").write_text('[[waivers]]\nrule = "flexure.strength"\nmember = "W"\nreason = "Tested"')
    weak = [beam(id=f"Ø{number}", Mu=250 + number / 10) for number in range(1200)]
    return save(Path("a.json"), [beam(id="W", Mu=990), *weak, beam(id="open", Vu=None), beam(id="bad", fc=4)])


def test_a_summary_fits_and_starts_with_the_worst(acicheck, many, monkeypatch):
    assert markdown.MOST_BYTES < 2**20 - 10_000
    monkeypatch.setattr(markdown, "MOST_BYTES", 400_000)
    text = acicheck("check", many, "--format", "markdown").out
    assert len(text.encode()) < 401_000
    assert text.index("Ø1199") < text.index("Ø1198") < text.index("more rows left out") < text.index("| open |")
    assert "Tested" in text and "| bad |" in text
    assert "left out" not in acicheck("check", many, "--format", "markdown", "--verbose").out


def test_sarif_is_cut_and_says_so(acicheck, many, monkeypatch):
    def results(*flags):
        return json.loads(acicheck("check", many, "--format", "sarif", *flags).out)["runs"][0]["results"]

    assert [result["level"] for result in results() if result["suppressions"]] == ["note"]
    monkeypatch.setattr(sarif, "MOST_RESULTS", 100)
    cut = results()
    assert (len(cut), [r["properties"]["member"] for r in cut[1:3]]) == (100, ["bad", "Ø1199"])
    assert cut[0]["message"]["text"].startswith(f"{len(results('--verbose')) - 99:,} lesser findings")


@pytest.mark.parametrize("flags", [("--code", "ACI 1"), ("--set", "fc"), ("--ignore", "nothing")])
def test_every_sarif_result_has_a_location(acicheck, flags):
    log = json.loads(acicheck("check", save(Path("a.json"), beam()), "--format", "sarif", *flags).out)
    (result,) = log["runs"][0]["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "a.json"


def test_the_first_ten_annotations(acicheck, many):
    errors = [line for line in acicheck("check", many, "--format", "github").out.splitlines() if line[:7] == "::error"]
    assert ("bad" in errors[0], "Ø1199" in errors[1], "1,192 more errors" in errors[9]) == (True, True, True)


def test_no_two_tests_share_a_name(acicheck):
    rows = [list(BEAM), list(BEAM.values())]
    workbook_files.write(Path("a.xlsx"), North=rows, South=[*rows, rows[1]])
    root = ElementTree.fromstring(acicheck("check", "a.xlsx", "--format", "junit").out.encode())
    assert [case.get("name") for case in root.iter("testcase")] == [
        "B [a.xlsx, North]",
        "B [a.xlsx, South]",
        "B [a.xlsx, South] #2",
    ]


def test_the_sample_workflow_can_read_models():
    assert "acicheck[ifc] @" in (ROOT / "samples" / "gate" / "github-actions.yml").read_text(encoding="utf-8")
