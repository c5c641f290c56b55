"""The pages of a vendor's file to its units: one form, a form on each worksheet, or a register."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from speccheck import limits
from speccheck.files.text import InputFile
from speccheck.problems import InputError, Origin, Problem
from speccheck.readers.cells import Cell, Page
from speccheck.readers.columns import as_list, without_line_numbers
from speccheck.readers.drafts import Draft, Unit, settled
from speccheck.readers.form import FormReader
from speccheck.readers.found import Found, Harvest
from speccheck.readers.labels import Labels
from speccheck.readers.registers import Table, is_register, read_row, tables_on, units_in_columns
from speccheck.readers.ticks import with_ticks_joined
from speccheck.readers.tokens import split_row
from speccheck.sheet.building import style_of
from speccheck.sheet.sheet import Unread
from speccheck.units.numbers import settle_decimal
from speccheck.units.quantities import Style

_STANDARD = re.compile(
    r"(?i)\b(?:API\W{0,2}(?:(?:std|standard)\W{0,2})?6(?:13|77)|AGMA\W{0,2}601[013]|ISO\W?13691)\b"
    r"(?:[\s,:(-]*(?:(?:\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth|sixth|seventh)(?: ed(?:ition|\b))?|[A-Z]\d\d\b|(?:19|20)\d\d\b))?"
)
_SYSTEMS = {
    "us": re.compile(r"(?i)\b(?:u\.? ?s\.? customary|usc units|u\.?s\.? units|imperial units|english units)\b"),
    "si": re.compile(r"(?i)\b(?:s\.?i\.? units|metric units|si-einheiten)\b|\((?:si|metric)\)"),
}
_DIMENSIONS = re.compile(r"(?i)\b(?:dimensions|lengths)(?: are)? in (mm|millimet(?:re|er)s|inches|inch)\b")
_TITLE_ROWS = 8
# A form with this many figures is a unit of its own; a table beside it then lists other units, such as references.
_WHOLE_FORM = 6


def _figures(harvest: Harvest, labels: Labels) -> int:
    return sum(labels.spec(one.path).form in ("quantity", "hardness") for one in harvest.found)


def read_pages(file: InputFile, pages: Sequence[Page], labels: Labels, system: str = "") -> Iterator[Unit]:
    shown = [page for page in pages if page.rows and not page.hidden]
    hidden = [
        Unread(Origin(file.name, place=page.name), "A hidden worksheet, not read")
        for page in pages
        if page.rows and page.hidden
    ]
    if not shown:
        raise InputError.at(file.name, 'The file is empty. Start from "speccheck template sheet.xlsx".')
    forms: list[tuple[Page, Harvest]] = []
    registers: list[Table] = []
    columns: list[tuple[str, Harvest]] = []
    for page in shown:
        tables = tables_on(page, labels)
        many = [table for table in tables if is_register(table, labels)]
        registers += many
        parts = [] if many else list(units_in_columns(without_line_numbers(page), labels))
        columns += [
            (f"{page.name}, {name}" if len(shown) > 1 else name, _read_form(part, [], labels)) for name, part in parts
        ]
        if not parts:
            forms.append((page, _read_form(page, tables, labels)))
    common = Harvest(unread=hidden)
    for _, harvest in forms:
        common.add(harvest)
    titles = _from_titles(shown, common)
    system = _system(shown) or system
    sha256 = file.sha256

    def draft(part: str, harvest: Harvest, style: Style | None = None, among: int = 1) -> Draft:
        texts, unread = settled(Harvest([*harvest.found, *titles], harvest.unread), labels)
        own = style_of(texts, system)
        return Draft(
            file.name,
            sha256,
            part,
            tuple(texts),
            tuple(unread),
            tuple(harvest.deviations),
            replace(own, decimal=(style or own).decimal),
            among,
        )

    def with_common(harvest: Harvest) -> Harvest:
        return Harvest(
            [*harvest.found, *(one._replace(weak=True) for one in common.found)], harvest.unread, harvest.deviations
        )

    whole = [(page, harvest) for page, harvest in forms if _figures(harvest, labels) >= _WHOLE_FORM]
    tags = [{one.text for one in harvest.found if one.path == "tag"} for _, harvest in whole]
    registers = [
        table for table in registers if _figures(read_row(table, max(table.rows[:20], key=len), labels), labels) >= 2
    ]
    if registers and _figures(common, labels) < _WHOLE_FORM:
        if (count := sum(len(table.rows) for table in registers)) > limits.UNITS:
            raise InputError.at(
                file.name, f"The register has {count:,} units; the limit is {limits.UNITS:,}. Split it."
            )
        style = Style(settle_decimal(text for table in registers for text in _numeric_texts(table, labels)))
        for table in registers:
            for row in (row for row in table.rows if len(row) > 1):
                part = ", ".join(filter(None, (table.page.name * (len(registers) > 1), f"row {row[0].row}")))
                if not table.page.name and table.page.grid and row[-1].left >= max(head.right for head in table.heads):
                    message = "This row has more cells than the header. Put quotes around a value that holds a comma."
                    yield InputError([Problem(table.page.origin(row[-1]), message)])
                else:
                    yield draft(part, with_common(read_row(table, row, labels)), style, count)
    elif columns and _figures(common, labels) < _WHOLE_FORM:
        style = style_of(one for _, harvest in columns for one in settled(harvest, labels)[0])
        yield from (draft(part, with_common(harvest), style) for part, harvest in columns)
    elif len(whole) > 1 and all(len(one) == 1 for one in tags) and len(set.union(*tags)) == len(whole):
        yield from (draft(page.name, harvest) for page, harvest in whole)
    elif _figures(common, labels) or len(common.found) >= 3:
        common.unread += [
            Unread(table.page.origin(table.rows[0][0]), f"A table of {len(table.rows)} other units, not read")
            for table in registers
        ]
        common.unread += [
            Unread(Origin(file.name, place=part), "A column of another unit, not read") for part, _ in columns
        ]
        yield draft("", common)
    else:
        remedy = 'If it is a gear data sheet, name its labels in a file for --labels, or enter the values in a sheet from "speccheck template".'
        blank = (
            " Some pages are scanned images, which cannot be read."
            if any(not page.rows and not page.grid for page in pages)
            else ""
        )
        raise InputError.at(file.name, f"No gear data was found in this file.{blank} {remedy}")


def _numeric_texts(table: Table, labels: Labels) -> Iterator[str]:
    numeric = {
        head
        for head, (texts, _) in table.heads.items()
        if (match := labels.match(*texts)) and labels.spec(match.path).form == "quantity"
    }
    return iter({cell.text for row in table.rows for cell in row if not cell.form and table.head_of(cell) in numeric})


def _read_form(page: Page, tables: list[Table], labels: Labels) -> Harvest:
    """The page's lines, and among them its small tables."""
    inside = {index for table in tables for index in range(table.start, table.end)}
    lines, remarks = as_list(
        without_line_numbers(replace(page, rows=[row for index, row in enumerate(page.rows) if index not in inside])),
        labels,
    )
    if len(lines.rows) > limits.FORM_LINES:
        raise InputError.at(
            page.file,
            f"A page has more than the limit of {limits.FORM_LINES:,} lines and no header row of known labels. Check the header, or split it.",
        )
    whole = {row[0].row: " ".join(" ".join(cell.text for cell in row).split()) for row in lines.rows}
    lines = replace(lines, rows=[split_row(row, labels) for row in lines.rows])
    lines = replace(lines, rows=[row for row in with_ticks_joined(lines, labels) if row])
    reader, done = FormReader(lines, labels, whole), 0
    for table in tables:
        until = sum(row[0].row < table.rows[0][0].row for row in lines.rows)
        reader.read(lines.rows[done:until])
        done = until
        if not is_register(table, labels):
            for row in table.rows:
                reader.take_table_row(read_row(table, row, labels, reader.section.stage), row)
    reader.read(lines.rows[done:])
    for cell in remarks:
        reader.harvest.leave(page, cell, "Remark")
    if length := next(
        (found[1] for row in lines.rows for cell in row if (found := _DIMENSIONS.search(cell.text))), None
    ):
        lengths = {
            one.path for one in reader.harvest.found if (kind := labels.spec(one.path).kind) and kind.name == "length"
        }
        reader.harvest.found = [
            one._replace(unit=one.unit or length) if one.path in lengths else one for one in reader.harvest.found
        ]
    return reader.harvest


def _title_cells(pages: Sequence[Page]) -> Iterator[tuple[Page, Cell]]:
    return (
        (page, cell)
        for page in pages
        for row in page.rows[:_TITLE_ROWS]
        if len(row) <= 4
        for cell in row
        if len(cell.text) < 300
    )


def _system(pages: Sequence[Page]) -> str:
    named = {
        name
        for _, cell in _title_cells(pages)
        for name, pattern in _SYSTEMS.items()
        if pattern.search(cell.text) and "☐" not in cell.text and "○" not in cell.text
    }
    return named.pop() if len(named) == 1 else ""


def _from_titles(pages: Sequence[Page], harvest: Harvest) -> list[Found]:
    """The standard that the titles name, if they name one. A labelled standard outranks it."""
    named = [
        (page, cell, found[0])
        for page, cell in _title_cells(pages)
        for found in _STANDARD.finditer(cell.text)
        if not re.search(r"(?i)\b(?:not|except\w*|deviat\w+)\b|[☐○]", cell.text)
    ]
    if len({re.findall(r"\d{3,5}", text)[0] for _, _, text in named}) != 1:
        return []
    page, cell, text = max(named, key=lambda one: len(one[2]))
    harvest.unread = [one for one in harvest.unread if one.origin != page.origin(cell)]
    return [Found("standard", 0, text, page.origin(cell), weak=True)]
