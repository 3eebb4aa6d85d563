import json
import os
import subprocess
import sys

import pytest

from tests.support import ROOT, SAMPLES, beam, report, save

MISTAKES = SAMPLES / "floor-with-mistakes.aci.json"


@pytest.mark.parametrize(
    ("members", "flags", "code"),
    [
        ([beam()], [], 0),
        ([beam(Mu=900), beam(id="C", Mu=None)], ["--allow-incomplete"], 1),
        ([beam(Mu=900), beam(id="C", fc=4)], ["--allow-incomplete"], 2),
        ([], [], 2),
        ([beam(Mu=None)], [], 3),
        ([beam(Mu=None)], ["--allow-incomplete"], 0),
        ([beam(fc=None, type=None)], ["--set", "fc=4 ksi", "--set", "type=beam", "--set", "Mu=900"], 0),
        ([beam()], ["--set", "fck=30"], 2),
        ([beam()], ["--set", "fc"], 2),
        ([beam()], ["--code", "318-14"], 0),
        ([beam()], ["--format", "pdf"], 2),
    ],
)
def test_exit_codes(acicheck, tmp_path, members, flags, code):
    assert acicheck("check", save(tmp_path / "a.aci.json", members), *flags).code == code


def test_the_text_leads_with_failures_then_open_questions_then_totals(acicheck):
    text = acicheck("check", MISTAKES).out
    order = [
        "FAILED",
        f"{MISTAKES}:7  S1",
        "24.3.2",
        "18 in, needs <= 12 in",
        "Fix:",
        "NOT CHECKED",
        "Give Vu",
        "4 fail",
    ]
    assert sorted(order, key=text.index) == order
    assert "B4" not in text
    assert "\x1b" not in text


def test_verbose_adds_passes_quantities_and_assumptions(acicheck):
    text = acicheck("check", MISTAKES, "--verbose").out
    assert all(part in text for part in ("B4  beam  pass", "d = 21.63 in", "aggregate = 0.75 in", "chapter 18"))


def test_the_json_is_what_python_gives_even_for_unreadable_input(acicheck):
    for path in (MISTAKES, "missing.json"):
        assert json.loads(acicheck("check", path, "--format", "json").out) == report(path)


def test_users_text_cannot_drive_the_terminal_or_a_build_log(acicheck, tmp_path):
    path = save(tmp_path / "a.aci.json", beam(id="\x1b[2J\n::error::x ##[error]\u202e", Mu=900))
    text = acicheck("check", path).out
    assert "\\x1b[2J\\n" in text
    assert not any(mark in text for mark in ("\x1b", "\n::", "##[", "\u202e"))


def test_a_terminal_gets_colour_but_no_markup(acicheck, tmp_path, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    text = acicheck("check", save(tmp_path / "a.aci.json", beam(id="[red]B[/red]", Mu=900))).out
    assert "\x1b[1;31mFAILED" in text
    assert "[red]B[/red]" in text


def test_output_goes_to_a_file_but_never_over_an_input(acicheck, tmp_path):
    path = save(tmp_path / "a.aci.json", beam())
    before = path.read_bytes()
    assert acicheck("check", path, "--output", "report.json").code == 0
    assert json.loads((tmp_path / "report.json").read_bytes())["status"] == "pass"
    for source in (path, tmp_path):
        refused = acicheck("check", source, "--output", "./a.aci.json")
        assert (refused.code, path.read_bytes()) == (2, before)
        assert "overwrite an input" in refused.err
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.aci.json", "report.json"]


def test_a_windows_code_page_and_no_heavy_imports(tmp_path):
    path = save(tmp_path / "a.aci.json", beam(id="梁 φ1", Mu=900))
    environment = os.environ | {"PYTHONIOENCODING": "cp437", "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-X", "importtime", "-m", "checker", "check", path]
    done = subprocess.run(command, capture_output=True, env=environment)
    imported = {line.split(b"|")[-1].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 1
    assert "\\u6881 φ1" in done.stdout.decode("cp437")
    assert b"numpy" in imported
    assert not imported & {b"pandas", b"rich", b"jinja2", b"xlsxwriter"}
