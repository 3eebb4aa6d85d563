import pytest

from tests.support import beam, error, report, result, slab, value


def configure(folder, text):
    (folder / "acicheck.toml").write_text(text, encoding="utf-8")


def test_it_is_found_upward_and_a_types_own_defaults_come_first(tmp_path, monkeypatch):
    configure(tmp_path, "[defaults]\ncover = 1\n[defaults.beam]\ncover = 2\n")
    (tmp_path / "a" / "b").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "a" / "b")
    first, second = report([beam(cover=None), slab(cover=None)])["members"]
    assert (value(first, "d"), value(second, "d")) == (21.125, 9.75)
    assert "cover = 2 in (from acicheck.toml)" in first["assumptions"]
    assert result(beam(cover=None), config=False)["status"] == "incomplete"


def test_member_then_file_then_option_then_configuration(tmp_path):
    configure(tmp_path, "[defaults]\nVu = 4\n")
    designs = [({"Vu": 2}, 1, {"Vu": 3}), ({"Vu": 2}, None, {"Vu": 3}), ({}, None, {"Vu": 3}), ({}, None, {})]
    found = [result({"defaults": file, "members": [beam(Vu=own)]}, defaults=option) for file, own, option in designs]
    assert [value(member, "Vu") for member in found] == pytest.approx([1, 2, 3, 4])


def test_its_code_is_for_files_that_name_none_and_its_numbers_keep_their_units(tmp_path):
    configure(tmp_path, 'code = "ACI 318M-19"\n[defaults]\ncover = 50.8\n')
    found = result({"code": "ACI 318-14", "members": [beam(cover=None)]})
    assert (found["code"], value(found, "d")) == ("ACI 318-14", pytest.approx(21.125))
    assert report(beam())["members"][0]["code"] == "ACI 318M-19"


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("\n[defaults]\nfc = 4 ksi\n", 3, "not valid TOML"),
        ("\n[default]\n", 2, '"defaults"'),
        ("[defaults]\nfy = 60000\nfck = 30\n", 3, '"fc"'),
        ("[defaults]\nfc = 4000\n[defaults.beam]\nfc = 4\n", 4, "ksi"),
        ("[defaults.beams]\n", 1, '"beam"'),
        ('[columns]\n"Ancho" = "wide"\n', 2, "not a field"),
        ('[columns]\nA = {field = "b", unit = "yd"}\n', 2, "not known"),
        ('code = "ACI 318-11"', 1, "ACI 318-1"),
        ("format = 2", 1, "cannot be used"),
    ],
)
def test_errors_have_their_line(tmp_path, text, line, said):
    configure(tmp_path, text)
    found = error(beam())
    assert (found["file"], found["line"]) == ("acicheck.toml", line)
    assert said in found["message"]
