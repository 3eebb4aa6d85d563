"""Strengths and weights. 1 psi is 6894.757 Pa and 1 kgf is 9.80665 N, by definition."""

import pytest

from tests.ifc.given import FORCES
from tests.support import failed, has_module, status, value

if has_module("ifcopenshell"):
    from tests.ifc.models import with_beam


def si(file, kind, name, prefix=None):
    return file.createIfcSIUnit(None, kind, prefix, name)


def converted(file, kind, name, factor, base):
    size = file.createIfcMeasureWithUnit(file.createIfcReal(factor), base)
    return file.createIfcConversionBasedUnit(file.createIfcDimensionalExponents(*[0] * 7), kind, name, size)


def per_square(file, above, below, power=-2):
    parts = [file.createIfcDerivedUnitElement(above, 1), file.createIfcDerivedUnitElement(below, power)]
    return file.createIfcDerivedUnit(parts, "USERDEFINED", "stress")


def unit(file, name):
    pascal, newton = si(file, "PRESSUREUNIT", "PASCAL"), si(file, "FORCEUNIT", "NEWTON")
    millimetre, centimetre = (si(file, "LENGTHUNIT", "METRE", prefix) for prefix in ("MILLI", "CENTI"))
    psi = converted(file, "PRESSUREUNIT", "pound per square inch", 6894.757, pascal)
    pound, inch = (
        converted(file, "FORCEUNIT", "lbf", 4.4482216, newton),
        converted(file, "LENGTHUNIT", "inch", 25.4, millimetre),
    )
    circular = converted(file, "PRESSUREUNIT", "own", 1.0, pascal)
    circular.ConversionFactor.UnitComponent = circular
    return {
        None: None,
        "Pa": pascal,
        "MPa": si(file, "PRESSUREUNIT", "PASCAL", "MEGA"),
        "psi": psi,
        "ksi": converted(file, "PRESSUREUNIT", "ksi", 1000.0, psi),
        "lbf/in2": per_square(file, pound, inch),
        "N/mm2": per_square(file, newton, millimetre),
        "N/(mm2)": per_square(file, newton, si(file, "AREAUNIT", "SQUARE_METRE", "MILLI"), -1),
        "kgf/cm2": per_square(file, converted(file, "FORCEUNIT", "kgf", 9.80665, newton), centimetre),
        "kg/cm2": per_square(file, si(file, "MASSUNIT", "GRAM", "KILO"), centimetre),
        "named psi": file.createIfcContextDependentUnit(
            file.createIfcDimensionalExponents(*[0] * 7), "PRESSUREUNIT", "psi"
        ),
        "false psi": converted(file, "PRESSUREUNIT", "psi", 10000.0, pascal),
        "mm": millimetre,
        "circular": circular,
    }[name]


def single(model, name, given, own=None, measure=None):
    measure = measure or ("IfcLabel" if isinstance(given, str) else "IfcPressureMeasure")
    file = model.file
    return file.createIfcPropertySingleValue(name, None, file.create_entity(measure, given), unit(file, own))


def attach(model, elements, *properties):
    found = model._root("IfcPropertySet", Name="Properties", HasProperties=properties)
    model._root("IfcRelDefinesByProperties", RelatedObjects=elements, RelatingPropertyDefinition=found)


def give_type(model, name, *properties):
    sets = [model._root("IfcPropertySet", Name="Properties", HasProperties=properties)] if properties else None
    kind = model._root("IfcBeamType", Name=name, HasPropertySets=sets)
    model._root("IfcRelDefinesByType", RelatedObjects=[model.host], RelatingType=kind)


def project_in(model, name):
    (units,) = model.file.by_type("IfcUnitAssignment")
    units.Units = [*units.Units, unit(model.file, name)]


@pytest.mark.parametrize(
    ("own", "fc", "fy", "expected"),
    [
        ("MPa", 17.0, 280.0, ("17 MPa", "280 MPa")),
        ("Pa", 17e6, 280e6, ("17 MPa", "280 MPa")),
        ("N/mm2", 17.0, 280.0, ("17 MPa", "280 MPa")),
        ("N/(mm2)", 17.0, 280.0, ("17 MPa", "280 MPa")),
        ("psi", 3000.0, 40000.0, ("20.68", "275.79")),
        ("named psi", 3000.0, 40000.0, ("20.68", "275.79")),
        ("lbf/in2", 3000.0, 40000.0, ("20.68", "275.79")),
        ("ksi", 3.0, 40.0, ("20.68", "275.79")),
        ("kgf/cm2", 210.0, 4200.0, ("20.59 MPa", "411.9 MPa")),
        ("kg/cm2", 210.0, 4200.0, ("20.59 MPa", "411.9 MPa")),
        (None, 3000.0, 40000.0, ("20.68", "275.79")),
    ],
)
def test_a_propertys_own_unit_outranks_the_projects(measured, own, fc, fy, expected):
    model = with_beam(mapped=True)
    project_in(model, "psi")
    attach(model, [model.host], single(model, "CompressiveStrength", fc, own))
    attach(model, model.file.by_type("IfcReinforcingBar"), single(model, "YieldStress", fy, own))
    found = measured(model)["B1"]
    assert (found["fc"][: len(expected[0])], found["fy"][: len(expected[1])]) == expected


@pytest.mark.parametrize("place", ["type", "material", "2x3", "2x3 entity", "list", "bounded", "enumerated", "complex"])
def test_a_strength_is_found_wherever_it_is_kept(measured, place):
    model = with_beam(mapped=True, schema="IFC2X3" if "2x3" in place else "IFC4")
    file, name = model.file, "CompressiveStrength"
    one, (material,) = single(model, name, 17.0, "MPa"), file.by_type("IfcMaterial")
    low, high = (file.createIfcPressureMeasure(number) for number in (17.0, 40.0))
    if place == "type":
        give_type(model, "300x600", one)
    elif place == "material":
        file.createIfcMaterialProperties("Pset_MaterialConcrete", None, [one], material)
    elif place == "2x3":
        file.createIfcExtendedMaterialProperties(material, [one], None, "Concrete")
    elif place == "2x3 entity":
        file.createIfcMechanicalConcreteMaterialProperties(material, CompressiveStrength=17e6)
    else:
        choices = file.createIfcPropertyEnumeration(name, [low, high], one.Unit)
        kinds = {
            "list": file.createIfcPropertyListValue(name, None, [high, low], one.Unit),
            "bounded": file.createIfcPropertyBoundedValue(name, None, high, low, one.Unit),
            "enumerated": file.createIfcPropertyEnumeratedValue(name, None, [low], choices),
            "complex": file.createIfcComplexProperty("Concrete", None, "Design", [one]),
        }
        attach(model, [model.host], kinds[place])
    assert measured(model)["B1"]["fc"] == "17 MPa"


def test_the_element_outranks_its_type_and_the_least_of_two_properties_counts(measured):
    model = with_beam(mapped=True)
    give_type(model, "300x600", single(model, "CompressiveStrength", 20.0, "MPa"))
    attach(
        model, [model.host], single(model, "CompressiveStrength", 37.0, "MPa"), single(model, "StrengthClass", "C30/37")
    )
    assert measured(model)["B1"]["fc"] == "30 MPa"


@pytest.mark.parametrize(
    "stated",
    [
        ("CompressiveStrength", 17.0),
        ("CompressiveStrength", 0.0, "MPa"),
        ("CompressiveStrength", 17.0, "mm"),
        ("CompressiveStrength", 17.0, "circular"),
        ("CompressiveStrength", 3000.0, "false psi"),
        ("CompressiveStrength", 17e6, None, "IfcLengthMeasure"),
        ("CompressiveStrength", True, "MPa", "IfcBoolean"),
        ("CompressiveStrength", "see drawings"),
        ("CompressiveStrength", "17"),
        ("StrengthClass", "C25"),
        ("YieldStress", 280.0),
        ("Grade", "mild"),
    ],
)
def test_a_strength_that_is_not_understood_blocks_the_pass(checked, stated):
    model = with_beam(mapped=True)
    holders = model.file.by_type("IfcReinforcingBar" if stated[0] in ("YieldStress", "Grade") else "IfcBeam")
    attach(model, holders, single(model, *stated))
    found = checked(model, **FORCES)
    (member,) = found["members"]
    assert (member["status"], status(member, "input.not-understood")) == ("incomplete", "incomplete")
    assert any(stated[0] in note["message"] and "B1" in note["message"] for note in found["notes"])


def test_a_malformed_property_blocks_the_pass(checked):
    model = with_beam(mapped=True)
    attach(model, [model.host], single(model, "CompressiveStrength", 17.0, "MPa"))
    model.file.by_type("IfcPropertySingleValue")[0].NominalValue = model.storey
    (found,) = checked(model, **FORCES)["members"]
    assert status(found, "input.not-understood") == "incomplete"


def test_blanks_and_a_class_beside_its_figure_do_not_block_the_pass(checked):
    model = with_beam(mapped=True)
    attach(
        model, [model.host], single(model, "CompressiveStrength", "30", "MPa"), single(model, "StrengthClass", "B35")
    )
    bars = model.file.by_type("IfcReinforcingBar")
    attach(model, bars, single(model, "YieldStress", " "), single(model, "Grade", "ASTM A615"))
    assert checked(model, **FORCES)["members"][0]["status"] == "pass"


def test_a_weak_bar_is_not_hidden_by_one_with_no_grade(checked):
    model = with_beam(mapped=True)
    model.file.by_type("IfcReinforcingBar")[0].SteelGrade = "Grade 280"
    (found,) = checked(model, **FORCES)["members"]
    assert "flexure.strength" in failed(found)
    assert status(found, "input.not-understood") == "incomplete"


def test_bars_take_the_grade_that_their_member_gives(measured):
    model = with_beam(mapped=True)
    attach(model, [model.host], single(model, "ReinforcementStrengthClass", "B400"))
    assert measured(model)["B1"].items() >= {"fy": "400 MPa", "fyt": "400 MPa"}.items()


@pytest.mark.parametrize(
    ("material", "kind", "fc", "weight"),
    [
        ("Concrete, Lightweight - 25 MPa", "300x600", "25 MPa", "all_lightweight"),
        ("Sand-lightweight concrete", "Lightweight beam", None, "sand_lightweight"),
        ("LC25/28", "300x600", "25 MPa", "all_lightweight"),
        ("Concreto liviano 210 kg/cm2", "300x600", "20.59 MPa", "all_lightweight"),
        ("Concrete", "300x600_LWC_25 MPa", "25 MPa", "all_lightweight"),
        ("Concrete 17,5 MPa", "LW-1", "17.5 MPa", None),
        ("Concrete 25 MPa (4000 psi)", "C30", "25 MPa", None),
        ("Concrete, light grey", "300x600", None, None),
    ],
)
def test_names_give_the_strength_and_the_weight(measured, material, kind, fc, weight):
    model = with_beam(mapped=True, material=material)
    give_type(model, kind)
    found = measured(model)["B1"]
    assert (found.get("fc"), found.get("concrete"), found.get("unreadable")) == (fc, weight, None)


def test_a_class_that_may_be_a_cube_strength_blocks_the_pass(checked):
    (found,) = checked(with_beam(mapped=True, material="Concrete C25"), **FORCES)["members"]
    assert found["status"] == "incomplete"


def test_only_the_concrete_layer_is_read(measured):
    model = with_beam(mapped=True, material="Concrete C30/37")
    file, (relation,) = model.file, model.file.by_type("IfcRelAssociatesMaterial")
    materials = file.createIfcMaterial("Lightweight insulation 25 psi"), relation.RelatingMaterial
    relation.RelatingMaterial = file.createIfcMaterialLayerSet(
        [file.createIfcMaterialLayer(m, 100.0) for m in materials]
    )
    found = measured(model)["B1"]
    assert (found["fc"], found.get("concrete")) == ("30 MPa", None)


def test_lightweight_concrete_carries_less_shear(checked):
    names = ("Concrete", "Lightweight concrete")
    normal, light = (checked(with_beam(mapped=True, material=name), **FORCES)["members"][0] for name in names)
    # Table 19.2.4.1(b) gives a lambda of 0.75 for all-lightweight concrete.
    assert value(light, "Vc", "left") == pytest.approx(0.75 * value(normal, "Vc", "left"), rel=1e-3)
