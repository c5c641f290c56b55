"""What users rely on from one release to the next. The files in tests/format1 are never edited."""

import inspect
import json

import pytest

import speccheck
from tests.sheets import ROOT, finding, run, value

STORED = ROOT / "tests" / "format1"
# By position, then by keyword.
FUNCTIONS = {
    "load": ("source", "units labels rules"),
    "load_all": ("source", "units labels rules"),
    "load_rules": ("rules", ""),
    "check": ("sheet", "standard rules"),
    "diff": ("old new", "standard rules"),
    "evaluate_bids": ("requisition bids", "decisions rules labels units output"),
    "to_json": ("outcome", ""),
    "write_report": ("results path", "units unreadable"),
    "write_evaluation": ("evaluation folder", "units"),
    "write_template": ("path", "standard units requisition stages rules"),
}


def test_the_public_names_are_these():
    classes = {"Evaluation", "Finding", "InputError", "Result", "Sheet"}
    assert set(speccheck.__all__) == {*FUNCTIONS, *classes, "__version__"}
    assert all(inspect.isclass(getattr(speccheck, name)) for name in classes)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_takes_its_arguments(name):
    positional, keywords = (part.split() for part in FUNCTIONS[name])
    bound = inspect.signature(getattr(speccheck, name)).bind(*positional, **{one: one for one in keywords})
    assert bound.arguments == {one: one for one in (*positional, *keywords)}


def test_no_rule_id_is_lost():
    listed = json.loads(run("rules", "list", "--format", "json").stdout)
    assert set((STORED / "rule-ids.txt").read_text().split()) <= {rule["rule"] for rule in listed["rules"]}


def test_a_stored_sheet_and_pack_open():
    result = speccheck.check(STORED / "sheet.yaml", rules=STORED / "acme.yaml")
    # The printed 18,932 lbf on a face of 10.5 in is 316 N/mm.
    assert finding(result, "acme.load-per-width").actual.value == pytest.approx(316, abs=0.5)
    assert (value(result, "stages.1.gap"), result.sheet.entries["stages.1.gap"].original) == (70, "2.75 in")
    assert [one.text for one in result.sheet.deviations] == ["One accelerometer only"]


def test_a_filled_template_opens_whole():
    sheet = speccheck.load(STORED / "template.xlsx")
    typed = json.loads((STORED / "template.json").read_text(encoding="utf-8"))
    assert {path: entry.text for path, entry in sheet.entries.items()} == typed
    assert (sheet.problems, sheet.unread, len(sheet.deviations)) == ((), (), 1)


@pytest.mark.parametrize("name", ["decisions.yaml", "decisions.xlsx"])
def test_stored_decisions_still_hold(name):
    sheet = STORED / "sheet.yaml"
    (bid,) = speccheck.evaluate_bids(STORED / "requisition.yaml", [sheet], decisions=STORED / name).bids
    (item,) = bid.deviations
    assert (item.finding.rule, item.state) == ("api613.accelerometers", "accepted")
    assert (item.decision.reason, item.decision.date) == ("One casing channel", "2026-03-18")
