import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from checker.reports.formats import FORMATS
from tests.support import ROOT, beam, has_module, needs, report, save


def run(*arguments, **streams):
    command = [sys.executable, "-m", "acicheck", *map(str, arguments)]
    return subprocess.run(command, env=os.environ | {"PYTHONPATH": str(ROOT)}, **streams)


def test_wildcards_skip_lock_files_and_take_brackets_as_they_are():
    Path("Job [2024]").mkdir()
    paths = [save(Path("Job [2024]/a.json"), beam()), save(Path("Job [2024]/~$a.json"), "locked")]
    for source in ("Job [2024]/*.json", "*/*.json", paths):
        assert report(source)["summary"] == {"members": 1, "pass": 1, "fail": 0, "incomplete": 0, "error": 0}


@pytest.mark.parametrize(
    "command",
    [
        ("check", "--format", "json"),
        ("check", "--format", "sarif"),
        ("convert",),
        ("diff", "a.json", "--format", "json"),
    ],
)
def test_json_survives_the_redirection_of_powershell_5(acicheck, command):
    save(Path("a.json"), beam(id="梁-Ø1😀", Mu=900))
    text = acicheck(command[0], "a.json", *command[1:]).out
    # It decodes a program's output in the console's code page, and saves it as UTF-16.
    Path("saved.json").write_text(text.encode().decode("cp437"), encoding="utf-16")
    assert "梁-Ø1😀" in str(json.loads(Path("saved.json").read_bytes()))
    assert command != ("convert",) or report("saved.json")["members"][0]["id"] == "梁-Ø1😀"


def test_a_read_only_file_is_kept_and_nothing_is_left_beside_it(acicheck):
    design, target = save(Path("a.json"), beam()), save(Path("report.html"), "signed")
    target.chmod(0o444)
    done = acicheck("check", design, "-o", target)
    assert (done.code, "read-only" in done.err, target.read_text()) == (2, True, '"signed"')
    assert sorted(Path().iterdir()) == [design, target]


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdout")
def test_standard_output_by_name_adds_to_a_log():
    Path("log").write_text("earlier\n")
    with Path("log").open("a") as log:
        run("check", save(Path("a.json"), beam()), "-o", "/dev/stdout", stdout=log)
    assert re.match(r"earlier\n.*1 pass", Path("log").read_text(), re.DOTALL)


@pytest.mark.parametrize("form", FORMATS)
def test_control_characters_and_lone_surrogates_stay_out_of_reports(acicheck, form):
    needs(form != "bcf" or has_module("bcf"), "bcf-client")
    odd = "a\x01\x1b\ud800\u202eb"
    sections = [{"name": odd, "Mu": 900}, {"name": f"{odd}2"}]
    column = {"type": "column", "b": 16, "h": 16, "bars": "8-#8", "sections": [{"name": odd, "Pu": 900, "Mu": 9}]}
    design = save(
        Path("a.json"),
        [
            beam(id=odd, level=odd, sections=sections),
            column | {"fc": 4000, "fy": 60000, "cover": 1.5, "ties": "#3 @ 12"},
        ],
    )
    assert acicheck("check", design, "--format", form, "-o", "out", "--verbose").code == 1
    assert not FORMATS[form].encoding or not re.search("[\x01\x1b\u202e]", Path("out").read_text(encoding="utf-8"))


def test_python_m_acicheck_never_runs_a_users_own_module():
    for name in ("checker.py", "numpy.py"):
        Path(name).write_text("raise SystemExit(77)")
    assert run("check", save(Path("a.json"), beam(Mu=900)), capture_output=True).returncode == 1
