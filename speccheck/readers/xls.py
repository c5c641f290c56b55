"""An .xls workbook to cells. Unlike calamine, xlrd gives error cells, number formats and struck-through text."""

import datetime as dt
import io
from typing import Any

import xlrd

from speccheck.files.text import InputFile
from speccheck.readers.cells import Cell, Page, refuse_more_cells
from speccheck.readers.contents import content, in_font

_LAST_DAY = 2_950_000  # near the year 9999


def xls_pages(file: InputFile) -> list[Page]:
    """Nothing if xlrd cannot open the file: it is stricter than Excel."""
    try:
        book = xlrd.open_workbook(
            file_contents=file.data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception:
        return []
    pages, count = [], 0
    for sheet in book.sheets():
        ends = {(top, left): right for top, _, left, right in sheet.merged_cells}
        page = Page(file.name, sheet.name, hidden=sheet.visibility != 0)
        for index in range(sheet.nrows):
            row = []
            for column, stored in enumerate(sheet.row(index)):
                if stored.value != "":
                    style = book.xf_list[stored.xf_index]
                    font, known = book.font_list[style.font_index], book.format_map.get(style.format_key)
                    text, form = content(_value(stored, book.datemode), (known and known.format_str) or "General")
                    cell = Cell(text, index + 1, column, ends.get((index, column), column + 1), form)
                    row += [in_font(cell, font.name, bold=font.weight > 500, struck=bool(font.struck_out))] * bool(text)
            refuse_more_cells(file.name, count := count + len(row))
            page.rows += [row] if row else []
        pages.append(page)
    return pages


def _value(stored: Any, epoch: int) -> Any:
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(stored.value, "#N/A")
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(stored.value)
    if stored.ctype == xlrd.XL_CELL_DATE and 0 <= stored.value < _LAST_DAY:
        # "36:1" becomes a span of 36 hours, not a day in January 1900.
        return dt.timedelta(stored.value) if stored.value < 60 else xlrd.xldate_as_datetime(stored.value, epoch)
    return stored.value
