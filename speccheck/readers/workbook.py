"""Spreadsheets to cells: .xlsx and .xlsm through openpyxl, .xls through xlrd, and the rest through calamine."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from speccheck import limits
from speccheck.files.text import InputFile
from speccheck.problems import InputError
from speccheck.readers.cells import Cell, Page, refuse_more_cells
from speccheck.readers.contents import content, in_font
from speccheck.readers.controls import form_controls

# Empty rows and cells that carry only a style can run to the end of a sheet.
_EMPTY_CELL = re.compile(rb'<c r="[A-Z0-9]+"[^>]*/>')
_EMPTY_ROW = re.compile(rb'<row r="\d+"[^>]*(?:/>|></row>)')
_ODS_ERROR = re.compile(rb' office:string-value="" calcext:value-type="error"')
_SAVE_AGAIN = "Open it in Excel and save it again as .xlsx, or ask the vendor for a new copy."


@contextmanager
def opening(file: InputFile) -> Iterator[None]:
    """The libraries fail in many ways on a damaged file; calamine's panics are not even Exceptions."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (InputError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:
        if "password" in f"{type(error).__name__} {error}".lower():
            raise locked(file) from None
        raise InputError.at(file.name, f"The workbook is damaged, or is not a spreadsheet. {_SAVE_AGAIN}") from None


def locked(file: InputFile) -> InputError:
    return InputError.at(
        file.name, "The file is locked with a password. Save a copy without one, or ask the vendor for one."
    )


def open_archive(file: InputFile) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(file.data))
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        message = (
            f"The file unpacks to more than the limit of {limits.UNPACKED_BYTES // limits.MB} MB. "
            "Split it, or remove what is not data."
        )
        raise InputError.at(file.name, message)
    return archive


def workbook_pages(file: InputFile) -> list[Page]:
    with opening(file):
        if not file.data.startswith(b"PK"):
            if "EncryptedPackage".encode("utf-16-le") in file.data:
                raise locked(file)
            from speccheck.readers.xls import xls_pages

            return xls_pages(file) or _calamine_pages(file)
        archive = open_archive(file)
        names = set(archive.namelist())
        if "content.xml" in names:
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise locked(file)
            _refuse_vast_ods(file, archive.read("content.xml"))
            return _calamine_pages(_with_errors_as_text(file, archive))
        if "encrypted-package" in names:
            raise locked(file)
        if "word/document.xml" in names:
            raise InputError.at(file.name, "This is a Word document. Save it as a PDF, and check that.")
        if "xl/workbook.bin" not in names:
            # openpyxl rejects styles that Excel accepts, and finds no worksheet in Strict Open XML.
            with suppress(TypeError, ValueError, IndexError):
                if pages := _xlsx_pages(file, archive):
                    return pages
            _refuse_vast_xlsx(file, archive)
        return _calamine_pages(file)


def _xlsx_pages(file: InputFile, archive: zipfile.ZipFile) -> list[Page]:
    from openpyxl import load_workbook
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    book: Any = load_workbook(io.BytesIO(file.data), read_only=True, data_only=True, keep_links=False)

    settings = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
    uncalculated = re.search(rb'fullCalcOnLoad="(?:1|true)"', settings) is not None

    # openpyxl's row iterator fills in every empty row and gives no merged cells, so its parser is used directly.
    class Parser(WorkSheetParser):
        def parse_cell(self, element: Any) -> Any:
            cell: Any = super().parse_cell(element)
            formula = element.find(FORMULA_TAG)
            # Programs that do not calculate store nothing, or a zero, and ask Excel to calculate on opening.
            stored = element.get("t") == "str" or (
                cell["value"] is not None and (cell["value"] != 0 or not uncalculated)
            )
            if formula is not None and not stored:
                cell["formula"] = f"={formula.text or ''}"
            return cell

    pages, count = [], 0
    for sheet in book.worksheets:
        xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", archive.read(sheet._worksheet_path)))
        refuse_more_cells(file.name, count := count + xml.count(b"<c ") + xml.count(b"<c>"))
        parser: Any = Parser(
            io.BytesIO(xml), sheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats
        )
        styles: dict[int, Any] = {}
        rows: dict[int, dict[int, Cell]] = {}
        for _, cells in parser.parse():
            for one in cells:
                if one["value"] is None and "formula" not in one:
                    continue
                if one["style_id"] not in styles:
                    styled = ReadOnlyCell(sheet, 1, 1, None, "n", one["style_id"])
                    styles[one["style_id"]] = styled.number_format or "General", styled.font
                number_format, font = styles[one["style_id"]]
                text, form = (one["formula"], "formula") if "formula" in one else content(one["value"], number_format)
                if text:
                    column = one["column"] - 1
                    plain = Cell(text, one["row"], column, column + 1, form)
                    rows.setdefault(one["row"], {})[column] = in_font(
                        plain, font.name or "", bold=bool(font.b), struck=bool(font.strike)
                    )
        for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
            if cell := rows.get(merged.min_row, {}).get(merged.min_col - 1):
                rows[merged.min_row][merged.min_col - 1] = cell._replace(right=merged.max_col)
        for control in form_controls(archive, sheet._worksheet_path):
            row, column = rows.setdefault(control.row, {}), int(control.left)
            if (under := row.get(column)) and under.form != "flag":
                joined = f"{control.text} {under.text}" if len(control.text) == 1 else f"{under.text}  {control.text}"
                control = under._replace(text=joined, form="")
            row[column] = control
        ordered = [[row[column] for column in sorted(row)] for _, row in sorted(rows.items())]
        pages.append(Page(file.name, sheet.title, ordered, hidden=sheet.sheet_state != "visible"))
    return pages


def _with_errors_as_text(file: InputFile, archive: zipfile.ZipFile) -> InputFile:
    """Without its mark and its empty string, calamine gives an .ods error cell as the text that it shows."""
    xml, count = _ODS_ERROR.subn(b"", archive.read("content.xml"))
    if not count:
        return file
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, xml if name == "content.xml" else archive.read(name))
    return InputFile(file.name, stream.getvalue())


def _refuse_vast_ods(file: InputFile, xml: bytes) -> None:
    """calamine lays out every cell up to the last filled one, and a small file can put that very far away."""

    def reach(parts: list[bytes], repeat: bytes) -> int:
        filled = max((index for index, part in enumerate(parts) if b"value-type" in part), default=0)
        return sum(
            int(found[1]) if (found := re.match(rb"[^>]*" + repeat + rb'-repeated="(\d{1,12})"', part)) else 1
            for part in parts[1 : filled + 1]
        )

    for table in xml.split(b"<table:table ")[1:]:
        rows = table.split(b"<table:table-row")
        widest = max(
            (reach(row.split(b"<table:table-cell"), b"columns") for row in rows if b"columns-repeated" in row),
            default=1,
        )
        refuse_more_cells(file.name, reach(rows, b"rows") * max(1, widest) // 4)


def _refuse_vast_xlsx(file: InputFile, archive: zipfile.ZipFile) -> None:
    from openpyxl.utils import column_index_from_string

    for name in archive.namelist():
        xml = _EMPTY_CELL.sub(b"", archive.read(name)) if "worksheets/" in name else b""
        if places := re.findall(rb' r="([A-Z]{1,3})(\d{1,9})"', xml):
            widest = max(column_index_from_string(column.decode()) for column in {column for column, _ in places})
            refuse_more_cells(file.name, widest * max(int(row) for _, row in places) // 4)


def _calamine_pages(file: InputFile) -> list[Page]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
    pages, count = [], 0
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_name(about.name)
        refuse_more_cells(file.name, (count := count + sheet.height * sheet.width) // 4)
        ends = {start: end[1] + 1 for start, end in sheet.merged_cell_ranges or ()}
        page = Page(file.name, about.name, hidden=about.visible != SheetVisibleEnum.Visible)
        for index, values in enumerate(sheet.to_python(skip_empty_area=False)):
            contents = ((column, content(value, None)) for column, value in enumerate(values) if value != "")
            row = [
                Cell(text, index + 1, column, ends.get((index, column), column + 1), form)
                for column, (text, form) in contents
                if text
            ]
            page.rows += [row] if row else []
        pages.append(page)
    return pages
