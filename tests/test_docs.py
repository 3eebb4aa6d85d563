"""The manual's commands, examples and links work."""

import re
import shlex
import shutil
import textwrap

import pytest

from tests.support import BEAM, ROOT, SAMPLES, has_module, needs, report
from tools import field_reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    found = re.findall(r"^ *```(\w*)\n(.*?)^ *```$", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [textwrap.dedent(text) for written, text in found if written == language]


def commands(page):
    return re.findall(r"(?:^|&& )acicheck (.*)", "".join(blocks(page, "")), re.MULTILINE)


def examples(language):
    return [pytest.param(text, id=page.stem) for page in PAGES for text in blocks(page, language)]


@pytest.fixture(autouse=True)
def samples(tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "samples")


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.stem)
def test_commands(acicheck, page):
    needs(page.stem != "ifc" or has_module("ifcopenshell"), "ifcopenshell")
    for command in commands(page):
        done = acicheck(*shlex.split(command))
        assert done.code in (0, 1, 3), f"{command}\n{done.out}{done.err}"
        assert done.out or done.err


def test_the_readme_starts_with_a_pass_and_quotes_a_real_failure(acicheck, tmp_path):
    assert acicheck(*shlex.split(commands(PAGES[0])[0])).code == 0
    assert "<article" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert blocks(PAGES[0], "text")[0] in acicheck("check", "samples/floor-with-mistakes.aci.json").out.replace(
        "\\", "/"
    )


@pytest.mark.parametrize("text", examples("json"))
def test_design_files(tmp_path, text):
    (tmp_path / "a.json").write_text(text, encoding="utf-8")
    assert report("a.json")["errors"] == []


@pytest.mark.parametrize("text", examples("toml"))
def test_configuration(tmp_path, text):
    (tmp_path / "acicheck.toml").write_text(text, encoding="utf-8")
    assert report(BEAM)["errors"] == []


@pytest.mark.parametrize("text", examples("python"))
def test_python(text, capsys):
    exec(text, {})
    assert "'members':" in capsys.readouterr().out


def test_the_office_rules(acicheck, tmp_path):
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "a.yaml").write_text(blocks(ROOT / "docs" / "office-rules.md", "yaml")[0], encoding="utf-8")
    assert acicheck("rules", "test", "office").code == 0


def test_the_list_of_fields_is_up_to_date():
    assert (ROOT / "docs" / "fields.md").read_text(encoding="utf-8") == field_reference.page()


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
            if anchor:
                assert f"# {anchor.replace('-', ' ')}\n" in (page.parent / target).read_text(encoding="utf-8").lower()
