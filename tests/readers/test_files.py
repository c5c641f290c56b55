"""Formats, faults and limits of vendors' files."""

import datetime as dt
import io
import json
import zipfile

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.styles import Font
from reportlab.pdfgen.canvas import Canvas

import speccheck
from speccheck import limits
from speccheck.files.text import InputFile
from speccheck.sheet import catalog
from tests.files import as_csv, as_pdf, as_xlsx
from tests.readers.layouts import LAYOUTS
from tests.sheets import CASES, EXAMPLES, file_of, finding, rules_with, run, write

FORMS = CASES / "forms"
LIST = """
Rated power | 950 | kW
Input speed | 2980 | rpm
Net face width | 150 | mm
Gear ratio | 1.75
Efficiency | 98.5 | %
"""


def values(sheet):
    return {path: entry.value for path, entry in sheet.entries.items()}


def changed(tmp_path, cell, content, **style):
    def change(worksheet):
        worksheet[cell] = content
        for name, setting in style.items():
            setattr(worksheet[cell], name, setting)

    return speccheck.load(as_xlsx(LIST, tmp_path / "bid.xlsx", change=change))


@pytest.mark.parametrize("name", ["row-list-si.xlsx", "row-list-si.xls", "two-block-us.xlsx", "two-block-us.pdf"])
def test_the_reference_forms_give_their_expected_values(name):
    expected = json.loads((FORMS / name).with_suffix(".expected.json").read_text())
    result = speccheck.check(FORMS / name)
    assert {path: result.values[path].value for path in expected} == pytest.approx(expected, rel=0.002)
    failing = (
        {"api613.accelerometers"}
        if "two-block" in name
        else {"api677.pitting-index", "consistency.stated-allowable-k-factor"}
    )
    assert (rules_with(result, "fail"), result.sheet.problems) == (failing, ())


def test_each_value_cites_its_cell_or_its_page_and_line():
    sources = [
        speccheck.load(FORMS / f"two-block-us.{suffix}").entries["stages.1.gear.teeth"].source
        for suffix in ("xlsx", "pdf")
    ]
    assert sources[0] == "two-block-us.xlsx, Page 1!K23" and sources[1].startswith("two-block-us.pdf, page 2, line ")


@pytest.mark.parametrize("suffix", ["ods", "xls", "xlsm"])
def test_a_form_saved_by_libreoffice_reads_the_same(suffix, libreoffice):
    originals = [FORMS / "two-block-us.xlsx", EXAMPLES / "bids/birch-rev-b.xlsx"]
    for original, saved in zip(originals, libreoffice(suffix, *originals), strict=True):
        assert values(speccheck.load(saved)) == values(speccheck.load(original))


def test_forms_printed_by_libreoffice_read_the_same(libreoffice, tmp_path):
    def fit(worksheet):
        worksheet.sheet_properties.pageSetUpPr.fitToPage = True
        for column in worksheet.columns:
            worksheet.column_dimensions[column[0].column_letter].width = 4 + 1.2 * max(
                len(str(cell.value or "")) for cell in column
            )

    books = [
        as_xlsx(layout, tmp_path / f"{number}.xlsx", change=fit) for number, (layout, _) in enumerate(LAYOUTS.values())
    ]
    printed = dict(zip(LAYOUTS, libreoffice("pdf", *books), strict=True))
    assert {name: values(speccheck.load(path)) for name, path in printed.items()} == {
        name: values(speccheck.load(path)) for name, path in zip(LAYOUTS, books, strict=True)
    }


@pytest.mark.parametrize(("delimiter", "encoding"), [(";", "cp1252"), ("\t", "utf-16"), (",", "utf-8-sig")])
def test_csv_dialects_read_the_same(delimiter, encoding, tmp_path):
    layout = LAYOUTS["bilingual with decimal commas"][0]
    assert values(speccheck.load(as_csv(layout, tmp_path / "a.csv", delimiter, encoding))) == values(
        speccheck.load(as_xlsx(layout, tmp_path / "a.xlsx"))
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("#REF!", "an error in the workbook"),
        ("=B1/6", "no stored result"),
        (dt.date(2026, 1, 15), "turned into a date"),
        (150_000, "implausible"),
        ("140 - 150", "range"),
    ],
)
def test_a_doubtful_cell_is_left_missing_and_reported(content, cause, tmp_path):
    sheet = changed(tmp_path, "B3", content)
    assert "stages.1.net_face_width" not in sheet.entries and len(sheet.entries) == 4
    assert "Sheet!B3" in str(sheet.problems[0]) and cause in str(sheet.problems[0])
    assert finding(speccheck.check(sheet), "sheet.readable").status == "review"


def test_a_value_given_twice_with_two_figures_is_not_used_and_nothing_stands_in(tmp_path):
    book = load_workbook(FORMS / "two-block-us.xlsx")
    book["Page 2"].append([11, "Center distance", 24, "in"])
    book.save(tmp_path / "twice.xlsx")
    result = speccheck.check(tmp_path / "twice.xlsx")
    assert "Page 1!J24" in str(result.sheet.problems[0])
    assert finding(result, "api613.pitting-index").missing == ("stages.1.center_distance",)


def test_a_formula_with_a_stored_result_is_read(tmp_path, libreoffice):
    changed(tmp_path, "B3", "=B1/10+55")
    assert (
        speccheck.load(libreoffice("xlsx", tmp_path / "bid.xlsx")[0]).entries["stages.1.net_face_width"].value == 0.15
    )


@pytest.mark.parametrize(
    ("cell", "content", "style", "path", "expected"),
    [
        ("B4", dt.time(4, 1), {}, "stages.1.stated.ratio", 4),
        ("B4", dt.timedelta(hours=25, minutes=1), {}, "stages.1.stated.ratio", 25),
        ("B5", 0.984, {"number_format": "0.0%"}, "stated.efficiency", 0.984),
        ("B3", 6, {"number_format": '0.00" in"'}, "stages.1.net_face_width", 0.1524),
    ],
)
def test_what_excel_made_of_a_value_is_undone(cell, content, style, path, expected, tmp_path):
    assert changed(tmp_path, cell, content, **style).entries[path].value == pytest.approx(expected)


def test_a_struck_out_value_and_a_hidden_sheet_are_not_read(tmp_path):
    def change(worksheet):
        worksheet["B3"].font = Font(strike=True)
        old = worksheet.parent.create_sheet("Old")
        old.append(["Gap", 60, "mm"])
        old.sheet_state = "hidden"

    sheet = speccheck.load(as_xlsx(LIST, tmp_path / "a.xlsx", change=change))
    assert len(sheet.entries) == 4 and [one.origin.within for one in sheet.unread] == ["Sheet!B3", "Old"]


def test_a_cell_merged_under_pinion_and_gear_holds_for_both(tmp_path):
    sheet = speccheck.load(
        as_xlsx(LIST + "| Pinion | Gear\nTeeth | 40 | 70\nHardness | 58 HRC", tmp_path / "a.xlsx", merge=["B8:C8"])
    )
    assert sheet.entries["stages.1.gear.hardness"].plain == sheet.entries["stages.1.pinion.hardness"].plain == "58 HRC"


def test_form_controls_are_read(tmp_path):
    def box(column, caption, checked):
        return (
            "<v:shape "
            f'id="s{column}"><v:textbox><div><font>{caption}</font></div></v:textbox><x:ClientData ObjectType="Checkbox">'
            f"<x:Anchor>{column}, 4, 5, 2, {column + 1}, 20, 6, "
            f"1</x:Anchor>{'<x:Checked>1</x:Checked>' * checked}</x:ClientData></v:shape>"
        )

    path = as_xlsx(LIST + "Helix type", tmp_path / "a.xlsx")
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr(
            "xl/drawings/vmlDrawing1.vml",
            f"<xml>{box(1, 'Single helical', False)}{box(3, 'Double helical', True)}</xml>",
        )
        archive.writestr(
            "xl/worksheets/_rels/sheet1.xml.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            '<Relationship Id="rId1" Type="vmlDrawing" Target="../drawings/vmlDrawing1.vml"/></Relationships>',
        )
    entry = speccheck.load(path).entries["stages.1.helix"]
    assert (entry.value, entry.origin.within) == ("double", "Sheet!D6")


def test_a_mark_between_two_options_is_not_guessed(tmp_path):
    sheet = speccheck.load(as_xlsx(LIST + "Helix type | | Single helical | X | Double helical", tmp_path / "a.xlsx"))
    assert "between two options" in sheet.unreadable["stages.1.helix"].message


def test_the_fields_of_a_pdf_form_are_read(tmp_path):
    page = Canvas(str(tmp_path / "form.pdf"))
    for number, (label, text, unit) in enumerate(
        (("Rated power", "950", "kW"), ("Input speed", "2980", "rpm"), ("Gap", "", "mm"))
    ):
        page.drawString(50, 700 - 24 * number, label)
        page.acroForm.textfield(name=f"Text{number}", value=text, x=200, y=695 - 24 * number, width=80, height=18)
        page.drawString(290, 700 - 24 * number, unit)
    for left, option in ((200, "Reducer"), (300, "Increaser")):
        page.acroForm.checkbox(name=option, checked=option == "Increaser", x=left, y=618, size=12)
        page.drawString(left + 15, 620, option)
    page.save()
    assert values(speccheck.load(tmp_path / "form.pdf")) == {
        "service.rated_power": 950e3,
        "service.input_speed": pytest.approx(2980 / 60),
        "direction": "increaser",
    }


def test_a_similar_label_is_a_suggestion_until_a_labels_file_names_it(tmp_path):
    path = as_csv(LIST + "Centre distnce | 220 | mm\nWheel Z | 70", tmp_path / "a.csv")
    assert speccheck.load(path).unread[0].suggestion == "Center distance"
    own = write(tmp_path / "labels.yaml", "stages.1.center_distance: [Centre distnce]\n")
    assert speccheck.load(path, labels=own).entries["stages.1.center_distance"].value == 0.22
    with pytest.raises(speccheck.InputError, match="not a field"):
        speccheck.load(path, labels=write(own, "centre: [x]"))


def test_units_settle_bare_numbers_only_where_the_file_does_not_lean_the_other_way(tmp_path):
    path = as_csv(LIST + "Gap | 60", tmp_path / "a.csv")
    assert "no unit" in speccheck.load(path).unreadable["stages.1.gap"].message
    assert "SI" in speccheck.load(path, units="si").entries["stages.1.gap"].assumes
    assert "stages.1.gap" in speccheck.load(as_csv(LIST + "Gap | 6", path), units="us").unreadable


def test_each_worksheet_may_be_a_unit(tmp_path):
    book = load_workbook(FORMS / "row-list-si.xlsx")
    book.copy_worksheet(book.active)["C5"] = "P-205-G"
    book.save(tmp_path / "two.xlsx")
    assert [sheet.tag for sheet in speccheck.load_all(tmp_path / "two.xlsx")] == ["P-204-G", "P-205-G"]


def test_a_register_loses_no_unit_to_a_sparse_or_a_ragged_row():
    head = "Tag,Power (kW),Input speed,Output speed,Module,Remarks\n"
    rows = ["A,900,1500,3000,4,", "B,TBA,TBA,TBA,TBA,", "C,1,900,1500,3000,4,", "D,900,1500,3000,4,"]
    tags = []
    with pytest.raises(speccheck.InputError, match="F4: This row has more cells"):
        tags.extend(sheet.tag for sheet in speccheck.load_all(file_of(head + "\n".join(rows), "units.csv")))
    assert tags == ["A", "B", "D"]


def pdf_bytes(pages=1, text="", **options):
    stream = io.BytesIO()
    page = Canvas(stream, **options)
    for _ in range(pages):
        page.rect(50, 50, 300, 300, fill=True)
        page.drawString(50, 700, text)
        page.showPage()
    page.save()
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "make", "words"),
    [
        ("scan.pdf", pdf_bytes, "scanned image"),
        ("locked.pdf", lambda: pdf_bytes(text="Rated power 9 MW", encrypt="secret"), "locked with a password"),
        ("long.pdf", lambda: pdf_bytes(limits.PDF_PAGES + 1), "limit of 200 pages"),
        ("letter.pdf", lambda: pdf_bytes(text="Thank you for your inquiry."), "No gear data"),
        ("cut.pdf", lambda: pdf_bytes()[:200], "damaged"),
        ("locked.xlsx", lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "locked with a password"),
        ("cut.xlsx", lambda: (FORMS / "row-list-si.xlsx").read_bytes()[:900], "damaged"),
        ("cut.xls", lambda: (FORMS / "row-list-si.xls").read_bytes()[:900], "damaged"),
        ("prices.csv", lambda: b"Part,Price\nBolt,3\nNut,2\n", "No gear data"),
        ("bid.docx", lambda: b"words", "Save it as one of"),
        ("empty.csv", bytes, "empty"),
    ],
)
def test_an_unusable_file_says_why_and_what_to_do(name, make, words):
    with pytest.raises(speccheck.InputError, match=f"{name}.*{words}"):
        speccheck.load(InputFile(name, make()))


@pytest.mark.parametrize(
    ("limit", "name"),
    [
        ("FILE_BYTES", "a.csv"),
        ("CELLS", "a.csv"),
        ("CELLS", "a.xlsx"),
        ("UNPACKED_BYTES", "a.xlsx"),
        ("FORM_LINES", "a.pdf"),
    ],
)
def test_a_file_past_a_limit_is_refused(limit, name, tmp_path, monkeypatch):
    path = {"a.csv": as_csv, "a.xlsx": as_xlsx, "a.pdf": as_pdf}[name](LIST, tmp_path / name)
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(speccheck.InputError, match="limit"):
        speccheck.load(path)


def test_a_workbook_that_claims_a_million_rows_is_read(tmp_path):
    book = Workbook()
    book.active.append(["Rated power", 950, "kW"])
    book.active.cell(1_048_576, 16_000).number_format = "0.0"
    book.save(tmp_path / "tall.xlsx")
    assert values(speccheck.load(tmp_path / "tall.xlsx")) == {"service.rated_power": 950e3}


def test_import_shows_the_sources_and_writes_a_sheet_that_checks_the_same(tmp_path):
    form, output = FORMS / "two-block-us.xlsx", tmp_path / "sheet.yaml"
    shown = run("import", form, "-o", output).stdout
    assert "Page 1!H29" in shown and "Issued for bid" in shown.partition("Not understood")[2]
    assert "# Page 1!H29" in output.read_text(encoding="utf-8")
    assert list(map(repr, speccheck.check(output).findings)) == list(map(repr, speccheck.check(form).findings))
    write(output, output.read_text(encoding="utf-8") + "# mine\n")
    assert "may hold your corrections" in run("import", form, "-o", output, status=2).stderr


def sample(spec):
    """A value for any field, as a vendor would type it in the template's unit, and what it should read as."""
    if spec.kind is not None:
        number = spec.kind.us.from_si(sum(spec.bounds) / 2)
        number = (
            1
            if spec.title == "Number of stages"
            else round(number)
            if spec.kind.name in ("count", "oil_grade")
            else float(f"{number:.4g}")
        )
        return number, pytest.approx(spec.kind.us.to_si(number))
    if spec.choices is not None:
        return spec.choices.names[-1], True if spec.form == "flag" else spec.choices.names[-1]
    return ("58 HRC", None) if spec.form == "hardness" else ("Pinion 2 x", "Pinion 2 x")


def test_a_template_filled_and_saved_by_libreoffice_loses_nothing(tmp_path, libreoffice):
    speccheck.write_template(tmp_path / "blank.xlsx", units="us", stages=2)
    book, expected = load_workbook(tmp_path / "blank.xlsx"), {}
    for row in book.active.iter_rows(min_row=4):
        if spec := catalog.spec_of(row[6].value or ""):
            row[1].value, expected[row[6].value] = sample(spec)
    book.active.cell(book.active.max_row, 2).value = "No spare rotors"
    book.save(tmp_path / "filled.xlsx")
    sheet = speccheck.load(libreoffice("xlsx", tmp_path / "filled.xlsx")[0])
    assert (sheet.problems, sheet.unread, list(map(str, sheet.deviations))) == ((), (), ["No spare rotors"])
    assert {
        path: None if entry.spec.form == "hardness" else entry.value for path, entry in sheet.entries.items()
    } == expected
    assert list(expected) == list(catalog.paths(2))


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml"])
def test_a_template_carries_the_purchasers_values_but_offers_nothing_for_the_vendor(suffix, tmp_path):
    requisition = speccheck.load(EXAMPLES / "bids/requisition.yaml")
    run("template", tmp_path / f"t{suffix}", "--from", requisition.source, "--units", "us")
    purchasers = {path: entry.value for path, entry in requisition.entries.items() if entry.spec.owner == "purchaser"}
    assert values(speccheck.load(tmp_path / f"t{suffix}")) == purchasers | {"units": "us"}
    assert "exists" in run("template", tmp_path / f"t{suffix}", status=2).stderr


def test_a_template_requires_what_its_standard_needs_and_offers_drop_downs(tmp_path):
    required = {}
    for standard in ("api613-5", "agma6010"):
        run("template", tmp_path / f"{standard}.xlsx", "--standard", standard)
        worksheet = load_workbook(tmp_path / f"{standard}.xlsx").active
        required[standard] = {row[6].value for row in worksheet.iter_rows(min_row=4) if row[4].value == "required"}
        assert len(worksheet.data_validations.dataValidation) > 10
    assert {"stages.1.net_face_width", "stages.1.gear.hardening"} <= required["api613-5"] & required["agma6010"]
    assert (
        "instruments.accelerometers" in required["api613-5"] - required["agma6010"]
        and "stages.1.backlash" not in required["api613-5"]
    )


def test_lines_that_a_vendor_adds_to_the_template_or_relabels_are_read_by_their_words(tmp_path):
    speccheck.write_template(tmp_path / "t.xlsx")
    book = load_workbook(tmp_path / "t.xlsx")
    lines = {row[6].value: row for row in book.active.iter_rows(min_row=4)}
    lines["stages.1.helix"][1].value = "double"
    lines["stages.1.net_face_width"][0].value, lines["stages.1.net_face_width"][1].value = "Face width per helix", 110
    lines["stages.1.gap"][1].value, lines["stages.1.gap"][2].value = 3, "in"
    lines["stages.1.gap"][6].offset(0, 1).value = "includes the run-out grooves"
    book.active.insert_rows(30)
    book.active["A30"], book.active["B30"] = "Paint colour", "RAL 5010"
    book.active.append(["Casing not hydrotested"])
    book.save(tmp_path / "t.xlsx")
    sheet = speccheck.load(tmp_path / "t.xlsx")
    assert [values(sheet)[f"stages.1.{name}"] for name in ("net_face_width", "gap")] == pytest.approx([0.22, 0.0762])
    assert list(map(str, sheet.deviations)) == ["Casing not hydrotested"]
    assert {one.text for one in sheet.unread} == {"Remark: includes the run-out grooves", "Paint colour: RAL 5010"}
