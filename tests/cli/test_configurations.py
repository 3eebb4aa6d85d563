"""Each file takes its nearest configuration, and every report says how the rules were changed."""

import csv
import io
import json
import zipfile
from pathlib import Path

import pytest

import checker
from checker.inputs import endings
from checker.reports.formats import FORMATS
from tests.inputs import workbook_files
from tests.support import BEAM, beam, has_module, needs, report, save

# Stirrup legs this far apart pass 318-14 and fail 318-19.
WIDE = beam(b=30, bottom="6-#7", stirrups="#4 @ 10")
NO_FORCES = beam(Mu=None, Vu=None)


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    return Path(name).write_text(text if isinstance(text, str) else json.dumps(text), encoding="utf-8")


def verdicts(found):
    return {Path(member["source"]["file"]).as_posix(): member["status"] for member in found["members"]}


@pytest.fixture
def job():
    for folder in ("tower", "tower/roof", "podium"):
        write(f"{folder}/a.aci.json", WIDE)
    write("tower/acicheck.toml", 'code = "ACI 318-19"')


def test_each_file_takes_its_nearest(job):
    found = report(".")
    assert verdicts(found) == {"podium/a.aci.json": "pass", "tower/a.aci.json": "fail", "tower/roof/a.aci.json": "fail"}
    assert [(c["file"], len(c["designs"])) for c in found["configurations"]] == [
        (None, 1),
        (str(Path("tower/acicheck.toml")), 2),
    ]
    assert report(Path("tower/roof/a.aci.json").absolute())["status"] == "fail"
    assert report(".", config=False)["status"] == "pass"
    assert set(verdicts(report(".", config="tower/acicheck.toml")).values()) == {"fail"}


def test_a_file_with_none_above_it_takes_that_of_the_working_folder(job, monkeypatch):
    monkeypatch.chdir("tower")
    assert report("../podium/a.aci.json")["status"] == "fail"


def test_a_broken_configuration_spares_the_other_folders(job):
    write("tower/acicheck.toml", "code = ")
    found = report(".")
    assert (found["status"], verdicts(found), len(found["errors"])) == ("error", {"podium/a.aci.json": "pass"}, 1)


def test_forces_on_the_command_line_serve_every_configuration():
    write("a/one.aci.json", NO_FORCES | {"id": "A"})
    write("b/two.aci.json", NO_FORCES)
    write("b/acicheck.toml", "")
    write("forces.csv", "id,Mu,Vu\nA,100,20\nB,100,20\n")
    found = report(".", forces="forces.csv")
    assert (found["status"], "match nothing" in str(found["notes"])) == ("pass", False)


def test_a_configuration_names_the_tables_of_a_design():
    write("job/beams.json", NO_FORCES)
    write("job/gravity.aci.csv", "id,Mu,Vu\nB,100,20\n")
    write("job/wind.csv", "id,Mu,Vu\nB,900,20\n")
    write("acicheck.toml", '[[designs]]\nfile = "job/beams.json"\nforces = ["job/gravity.aci.csv", "job/wind.csv"]')
    assert verdicts(report(".")) == verdicts(report("job")) == {"job/beams.json": "fail"}
    assert report("job/beams.json", forces="job/gravity.aci.csv")["status"] == "pass"
    write("job/acicheck.toml", "")
    assert report("job/beams.json")["status"] == "fail"
    Path("job/beams.json").rename("job/other.aci.json")
    assert "no file" in report(".")["errors"][0]["message"]


@pytest.mark.parametrize("ending", endings.WORKBOOKS)
def test_folder_search_finds_every_kind_of_workbook(ending):
    workbook_files.write(Path(f"beams.aci{ending}"), Beams=[list(BEAM), list(beam(Mu=900).values())])
    assert report(".")["status"] == "fail"


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_says_what_is_off_overridden_and_waived(acicheck, form):
    needs(form != "bcf" or has_module("bcf"), "bcf-client")
    write(
        "office/a.yaml",
        "format: 1\noverrides:\n  shear.strength: {when: false}\n  material.concrete-strength: {require: fc >= 1000}",
    )
    waiver = '[[waivers]]\nrule = "flexure.strength"\nmember = "B"\nreason = "Load tested"'
    write("own.toml", f'rules = ["office"]\nignore = ["21.2.2"]\n{waiver}')
    design = save(Path("a.aci.json"), beam(Mu=250))
    assert acicheck("check", design, "--config", "own.toml", "--format", form, "-o", "out").code == 0
    text = Path("out").read_bytes()
    if zipfile.is_zipfile("out"):
        with zipfile.ZipFile("out") as archive:
            text = b"".join(map(archive.read, archive.namelist()))
    for said in (b"own.toml", b"shear.strength", b"material.concrete-strength", b"tension-controlled", b"Load tested"):
        assert said in text


def test_a_table_has_the_changes_on_each_row(acicheck, job):
    write("tower/acicheck.toml", 'ignore = ["21.2.2"]')
    rows = list(csv.DictReader(io.StringIO(acicheck("check", ".", "--format", "csv").out)))
    assert ["21.2.2" in row["rule_changes"] for row in rows] == [False, True, True]
    assert checker.check("tower").to_frame()["rule_changes"].str.contains("21.2.2").all()


@pytest.mark.parametrize(("other", "entry", "said"), [("b", "../a/x.json", "outside"), ("a", "x.json", "also listed")])
def test_an_entry_that_could_cost_a_design_its_forces(other, entry, said):
    write("a/x.json", beam())
    write("acicheck.toml", '[[designs]]\nfile = "a/x.json"')
    write(f"{other}/acicheck.toml", f'[[designs]]\nfile = "{entry}"')
    assert said in report(".")["errors"][0]["message"]


def test_what_a_configuration_leaves_out_is_said(acicheck):
    write("acicheck.toml", '[load_cases]\nU2 = "ignore"\n[schedule]\nsheets = ["North"]')
    row = acicheck("check", save(Path("a.json"), beam()), "--format", "csv").out.splitlines()[1]
    assert ("U2" in row, "North" in row) == (True, True)
