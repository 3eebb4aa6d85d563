import json

import pytest

from checker.cli.main import main
from tests.ifc.given import CODE, GIVEN
from tests.support import has_module, needs, report


@pytest.fixture(autouse=True)
def library():
    needs(has_module("ifcopenshell"), "ifcopenshell")


@pytest.fixture
def checked(tmp_path):
    def check(model, forces=None, **given):
        return report(model.save(tmp_path / "model.ifc"), code=CODE, defaults=GIVEN | given, forces=forces)

    return check


@pytest.fixture
def measured(tmp_path, capsys):
    def measure(model):
        assert main(["convert", str(model.save(tmp_path / "model.ifc")), "--code", CODE]) == 0
        return {member["id"]: member for member in json.loads(capsys.readouterr().out)["members"]}

    return measure
