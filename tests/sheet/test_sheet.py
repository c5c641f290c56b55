import json

import jsonschema
import pytest
import yaml

import speccheck
from speccheck.files.text import InputFile
from speccheck.sheet.building import corrected
from speccheck.sheet.writing import sheet_yaml
from tests.sheets import EXAMPLES, PETROCHEM, ROOT, file_of, sheet, text_of

SHEETS = sorted(EXAMPLES.glob("*.yaml"))


def values(read):
    return {path: entry.value for path, entry in read.entries.items()}


def test_a_value_remembers_its_file_line_and_text():
    entry = speccheck.load(EXAMPLES / f"{PETROCHEM}.yaml").entries["stages.1.stated.tangential_load"]
    assert (entry.source, entry.text) == (f"{PETROCHEM}.yaml:37", "18,932 lb")


def test_the_model_holds_si_values():
    data = sheet(PETROCHEM).data
    assert data.stages[0].net_face_width == pytest.approx(0.2667)
    assert (data.stages[0].pinion.hardness.scale, data.service.driver) == ("HRC", "synchronous motor")


def test_json_reads_like_yaml():
    as_json = json.dumps(yaml.safe_load(text_of(PETROCHEM)))
    assert values(speccheck.load(file_of(as_json, "sheet.json"))) == values(sheet(PETROCHEM))


def test_scalars_stay_text():
    read = speccheck.load(file_of("tag: NO\nrevision: 2.10\nstages:\n  - stated: {ratio: 4:1}\n"))
    assert values(read) == {"tag": "NO", "revision": "2.10", "stages.1.stated.ratio": 4}


def test_a_declared_unit_system_gives_bare_numbers_their_unit():
    assert values(sheet("", {"units": "us", "stages.1.gap": "2"}))["stages.1.gap"] == pytest.approx(0.0508)


def test_every_fault_is_reported_at_once_with_its_line():
    text = (
        "tag: A\ntag: B\nservice:\n  rated_powr: 9 MW\n  input_speed: 9 mm\nstages:\n  - gap: "
        "-3 mm\n    pinion: {teeth: 0}\n"
    )
    with pytest.raises(speccheck.InputError) as caught:
        speccheck.load(file_of(text))
    problems = {problem.origin.line: problem.message for problem in caught.value.problems}
    assert list(problems) == [2, 4, 5, 7, 8]
    assert (
        "Duplicate key" in problems[2]
        and 'Did you mean "rated_power"' in problems[4]
        and "not a unit of speed" in problems[5]
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("format: 2\ntag: A", "Upgrade speccheck"),
        ("just words", "no data sheet"),
        ("service:\n\tdriver: motor", "tab"),
        ("tag: " + "[" * 100, "Nested deeper"),
        ("a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)), "aliases"),
        ("gap: 3 mm", "belongs under stages"),
    ],
)
def test_an_unusable_file_is_refused_with_a_remedy(text, words):
    with pytest.raises(speccheck.InputError, match=words):
        speccheck.load(file_of(text))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_usual_encodings_and_line_ends_read_alike(encoding):
    data = "vendor: Müller\r\nstages:\r\n  - helix_angle: 26°30'\r\n".encode(encoding)
    assert speccheck.load(InputFile("a.yaml", data)).vendor == "Müller"


def test_an_encoding_that_cannot_be_told_is_refused():
    with pytest.raises(speccheck.InputError, match=r"a\.yaml:2.*UTF-8"):
        speccheck.load(InputFile("a.yaml", "tag: A\nvendor: Редуктор".encode("cp1251")))


@pytest.mark.parametrize("path", SHEETS, ids=lambda path: path.stem)
def test_a_sheet_written_out_reads_back_the_same(path):
    read = speccheck.load(path)
    assert values(speccheck.load(file_of(sheet_yaml(read)))) == values(read)


def test_a_correction_keeps_the_vendors_value_through_a_file():
    again = speccheck.load(file_of(sheet_yaml(corrected(sheet(PETROCHEM), {"stages.1.gap": "3 in"}))))
    entry = again.entries["stages.1.gap"]
    assert (entry.value, entry.original) == (pytest.approx(0.0762), "2.75 in")


@pytest.mark.parametrize("path", SHEETS, ids=lambda path: path.stem)
def test_the_examples_meet_the_schema_that_editors_use(path):
    validator = jsonschema.Draft202012Validator(
        json.loads((ROOT / "schemas/sheet.schema.json").read_text(encoding="utf-8"))
    )
    data = yaml.safe_load(path.read_text(encoding="utf-8"))
    assert validator.is_valid(data) and not validator.is_valid(data | {"colour": "red"})
