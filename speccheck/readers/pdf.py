"""A PDF's text and form fields to cells: characters to runs, runs to lines."""

import ctypes
import re
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from speccheck import limits
from speccheck.files.text import InputFile
from speccheck.problems import InputError
from speccheck.readers.cells import TICKED, UNTICKED, Cell, Page
from speccheck.readers.workbook import locked

# pdfium must not be entered from two threads.
_LOCK = threading.Lock()
_SYMBOL_FONTS = str.maketrans(
    {
        "\uf0fe": TICKED,
        "\uf0fd": TICKED,
        "\uf078": TICKED,
        "\uf0a8": UNTICKED,
        "\uf06f": UNTICKED,
        "\x02": "-",
        "\ufffe": "-",
    }
)
_BLANK = re.compile(r"_{2,}|(?<![a-z])_")
_PAGE_NUMBER = re.compile(r"(?i)(?:page|sheet|seite) \d+(?: ?(?:of|von|/) ?\d+)?")
_NUMBER = re.compile(r"[-+]?[\d.,:]*\d")


@dataclass(slots=True)
class _Run:
    text: str
    left: float
    right: float
    middle: float
    height: float
    bold: bool = False
    name: str | None = None  # of a form field


def pdf_pages(file: InputFile) -> list[Page]:
    with _LOCK:
        try:
            document = pdfium.PdfDocument(file.data)
            try:
                return _pages(file, document)
            finally:
                document.close()
        except pdfium.PdfiumError as error:
            if "password" in str(error).lower():
                raise locked(file) from None
            raise InputError.at(file.name, "The PDF is damaged. Ask the vendor for a new copy.") from None


def _pages(file: InputFile, document: Any) -> list[Page]:
    if len(document) > limits.PDF_PAGES:
        raise InputError.at(
            file.name, f"The PDF has more than the limit of {limits.PDF_PAGES} pages. Extract the data sheet's pages."
        )
    document.init_forms()
    pages, characters = [], 0
    for number, page in enumerate(document, 1):
        text = page.get_textpage()
        if (characters := characters + text.count_chars()) > limits.PDF_CHARACTERS:
            raise InputError.at(
                file.name,
                f"The PDF has more than the limit of {limits.PDF_CHARACTERS:,} characters. "
                "Extract the data sheet's pages.",
            )
        rows = _lines([*_runs(text, page.get_rotation()), *_fields(document, page)])
        if rows and _is_footer(rows[-1]):
            rows.pop()
        pages.append(Page(file.name, f"page {number}", rows, grid=False, near=4.0))
    if not any(page.rows for page in pages):
        remedy = 'Ask the vendor for the original file, or enter the values in a sheet from "speccheck template".'
        raise InputError.at(file.name, f"The PDF has no text: it is a scanned image, or blank. {remedy}")
    return pages


def _is_footer(row: list[Cell]) -> bool:
    """A page number with at most a title beside it."""
    others = [cell.text for cell in row if not _PAGE_NUMBER.fullmatch(cell.text)]
    return len(others) < len(row) and not re.search(r"[\d:]", "".join(others))


def _upright(box: tuple[float, float, float, float], rotation: int) -> tuple[float, float, float, float]:
    left, bottom, right, top = box
    turned = {90: (bottom, -right, top, -left), 180: (-right, -top, -left, -bottom), 270: (-top, left, -bottom, right)}
    return turned.get(rotation, box)


def _runs(text: Any, rotation: int) -> Iterator[_Run]:
    """Characters in the order that they were drawn, cut where a gap or a new text object shows another cell."""
    run: _Run | None = None
    owner, spaced = None, False
    codes = (raw.FPDFText_GetUnicode(text, index) for index in range(text.count_chars()))
    signs = "".join(chr(code) if 0 < code < 0x110000 and not 0xD800 <= code < 0xE000 else "\ufffd" for code in codes)
    # A line of underscores is a blank to write on.
    for index, sign in enumerate(_BLANK.sub(lambda blank: " " * len(blank[0]), signs.translate(_SYMBOL_FONTS))):
        if sign.isspace():
            spaced = spaced or not raw.FPDFText_IsGenerated(text, index)
            continue
        left, bottom, right, top = _upright(text.get_charbox(index, loose=True), rotation)
        height, middle = max(top - bottom, 1.0), (top + bottom) / 2
        drawn_by = ctypes.cast(raw.FPDFText_GetTextObject(text, index), ctypes.c_void_p).value
        if run is not None:
            size = max(height, run.height)
            gap = (left - run.right) / size
            if (
                drawn_by != owner
                and not spaced
                and (gap > 0.4 or (gap > 0.08 and (_NUMBER.fullmatch(run.text) or sign in "☐☒○●")))
            ):
                gap = 1
            if drawn_by == owner and abs(right - run.right) < 0.01:  # the letters of a ligature share one box
                gap = 0
            if (-1.2 if drawn_by == owner else -0.4) < gap < 0.75 and abs(middle - run.middle) < 0.5 * size:
                raised = sign.isdigit() and height < 0.8 * run.height and middle > run.middle + 0.1 * size
                run.text += (" " if spaced or gap > 0.15 else "") + (
                    "⁰¹²³⁴⁵⁶⁷⁸⁹"[int(sign)] if raised and sign.isascii() else sign
                )
                run.right, owner, spaced = max(right, run.right), drawn_by, False
                continue
            yield run
        run, owner, spaced = _Run(sign, left, right, middle, height, _is_bold(text, index)), drawn_by, False
    if run is not None:
        yield run


def _is_bold(text: Any, index: int) -> bool:
    name = ctypes.create_string_buffer(200)
    raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
    return b"bold" in name.value.lower()


def _fields(document: Any, page: Any) -> Iterator[_Run]:
    def string(getter: Any, *arguments: Any) -> str:
        buffer = (ctypes.c_ushort * (limits.VALUE_CHARACTERS * 2))()
        length = getter(*arguments, buffer, ctypes.sizeof(buffer))
        return bytes(buffer)[: max(0, length - 2)].decode("utf-16-le", "replace").strip("\0 ")

    form = document.formenv
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        try:
            subtype, name = raw.FPDFAnnot_GetSubtype(note), ""
            if raw.FPDFAnnot_GetFlags(note) & raw.FPDF_ANNOT_FLAG_HIDDEN:
                continue
            if subtype == raw.FPDF_ANNOT_FREETEXT:  # typed over a flat form
                value = string(raw.FPDFAnnot_GetStringValue, note, b"Contents")
            elif subtype != raw.FPDF_ANNOT_WIDGET:
                continue
            elif not form:
                value = string(raw.FPDFAnnot_GetStringValue, note, b"V")
            elif raw.FPDFAnnot_GetFormFieldType(form, note) in (
                raw.FPDF_FORMFIELD_CHECKBOX,
                raw.FPDF_FORMFIELD_RADIOBUTTON,
            ):
                value = TICKED if raw.FPDFAnnot_IsChecked(form, note) else UNTICKED
            else:
                value = string(raw.FPDFAnnot_GetFormFieldValue, form, note)
                name = string(raw.FPDFAnnot_GetFormFieldAlternateName, form, note) or string(
                    raw.FPDFAnnot_GetFormFieldName, form, note
                )
            box = raw.FS_RECTF()
            if value and raw.FPDFAnnot_GetRect(note, box):
                left, bottom, right, top = _upright((box.left, box.bottom, box.right, box.top), page.get_rotation())
                yield _Run(value.replace("\r", "\n"), left, right, (top + bottom) / 2, abs(top - bottom), name=name)
        finally:
            raw.FPDFPage_CloseAnnot(note)


def _lines(runs: list[_Run]) -> list[list[Cell]]:
    lines: list[list[_Run]] = []
    for run in sorted((run for run in runs if run.name is None), key=lambda run: -run.middle):
        if lines and lines[-1][0].middle - run.middle < 0.45 * min(run.height, lines[-1][0].height):
            lines[-1].append(run)
        else:
            lines.append([run])
    printed = list(lines)
    for field in (run for run in runs if run.name is not None):
        line = min(lines, key=lambda line: abs(line[0].middle - field.middle), default=None)
        if line is not None and abs(line[0].middle - field.middle) <= max(field.height, line[0].height) * 0.6:
            line.append(field)
        else:
            lines.append(line := [field])
        if field.name and not printed:  # the labels are a picture, so the field's own name serves
            line.append(_Run(field.name, field.left - 2, field.left - 1, field.middle, field.height))
    lines.sort(key=lambda line: -line[0].middle)
    # Bold is sometimes made by drawing a text twice.
    unique = [
        {(run.text, round(run.left / 3)): run for run in sorted(line, key=lambda run: run.left)} for line in lines
    ]
    return [
        [Cell(run.text, number, run.left, run.right, bold=run.bold) for run in line.values()]
        for number, line in enumerate(unique, 1)
    ]
