"""The BCF report, read back with bcf-client and held to the file structure of the BCF 2.1 documentation."""

import re
import zipfile

from checker.cli.main import main
from tests.ifc.given import CODE, FORCES, GIVEN
from tests.support import SAMPLES, has_module

if has_module("ifcopenshell"):
    from tests.ifc.models import sample_frame, with_beam

UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"


def written(output, *paths, **given):
    arguments = [f"--set={name}={value}" for name, value in (GIVEN | given).items()]
    assert main(["check", *map(str, paths), "--code", CODE, *arguments, "--output", str(output)]) != 0
    return output


def topics_of(path):
    from bcf.bcfxml import load

    with load(path) as opened:
        # The library reads each part on first use, which must be while the file is open.
        return {guid: topic for guid, topic in opened.topics.items() if topic.markup and topic.viewpoints}


def guids_in(path):
    with zipfile.ZipFile(path) as archive:
        return {name: re.findall(UUID, archive.read(name).decode()) for name in archive.namelist()}


def test_the_bcf_report_selects_the_element(tmp_path):
    from bcf.bcfxml import load

    model = with_beam(cover=30)
    model.host.Name = "<B&1>\x07"
    arguments = [f"--set={name}={given}" for name, given in (GIVEN | FORCES).items()]
    path, output = model.save(tmp_path / "model.ifc"), tmp_path / "report.bcf"
    assert main(["check", str(path), "--code", CODE, *arguments, "--output", str(output)]) == 1
    opened = load(output)
    (topic,) = (topic for topic in opened.topics.values() if topic.topic.topic_type == "Error")
    assert topic.topic.title.startswith("<B&1>")
    assert "20.5.1.3" in topic.topic.description
    assert [view.get_selected_guids() for view in topic.viewpoints.values()] == [[model.host.GlobalId]]


def test_every_topic_has_a_viewpoint_by_the_name_that_the_standard_gives(tmp_path):
    output = written(tmp_path / "report.bcf", SAMPLES / "frame.ifc")
    topics = topics_of(output)
    assert sorted(topic.topic.title[:2] for topic in topics.values()) == ["B1", "C1", "C2", "No"]
    inside = {f"{guid}/{name}" for guid in topics for name in ("", "markup.bcf", "viewpoint.bcfv")}
    assert set(guids_in(output)) == inside | {"bcf.version", "project.bcfp"}
    for guid, topic in topics.items():
        (listed,), view = topic.markup.viewpoints, topic.viewpoints["viewpoint.bcfv"]
        assert re.fullmatch(UUID, guid)
        assert (listed.viewpoint, listed.guid) == ("viewpoint.bcfv", view.guid)
        assert (view.get_selected_guids() is None) == (topic.topic.topic_type == "Info")


def test_every_id_is_the_same_in_another_run_from_another_folder(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    found = []
    for folder in (tmp_path, tmp_path / "elsewhere"):
        paths = sample_frame().save(folder / "model.ifc"), SAMPLES / "floor-with-mistakes.aci.json"
        found.append(guids_in(written(folder / "report.bcf", *paths)))
    assert found[0] == found[1]
    assert len(found[0]["project.bcfp"]) == 1


def test_a_topic_follows_its_element_through_a_revision(tmp_path):
    found = []
    for name, cover in (("B1", 30), ("B7", 40)):
        model = with_beam(cover=cover)
        model.host.Name = name
        topics = topics_of(written(tmp_path / f"{name}.bcf", model.save(tmp_path / f"{name}.ifc")))
        found += [(guid, one.topic.topic_type) for guid, one in topics.items() if one.topic.title.startswith(name)]
    assert found == [(found[0][0], "Error"), (found[0][0], "Warning")]


def test_elements_that_share_a_global_id_each_keep_a_topic(tmp_path):
    paths = [with_beam().save(tmp_path / name) for name in ("a.ifc", "b.ifc")]
    titles = [topic.topic.title for topic in topics_of(written(tmp_path / "report.bcf", *paths)).values()]
    assert sum(title.startswith("B1") for title in titles) == 2
