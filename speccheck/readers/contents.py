"""What a spreadsheet's cell shows, from its stored value, its number format and its font."""

import datetime as dt
import re
from typing import Any

from speccheck.readers.cells import TICKED, UNTICKED, Cell, number_text

_FORMAT_TEXT = re.compile(r'"([^"]*)"|\\(.)')
_WINGDINGS = {
    "þ": TICKED,
    "ý": TICKED,
    "ü": TICKED,
    "x": TICKED,
    "R": TICKED,
    "T": TICKED,
    "¨": UNTICKED,
    "o": UNTICKED,
    "£": UNTICKED,
}


def content(value: Any, number_format: str | None) -> tuple[str, str]:
    """A cell's text and form. `number_format` is None where the reader does not give it."""
    if isinstance(value, bool):
        return (TICKED if value else UNTICKED), "flag"
    if isinstance(value, int | float):
        if number_format is None:
            return number_text(value), "plain number"
        section = number_format.split(";")[0]
        if "%" in _FORMAT_TEXT.sub("", section):
            return f"{number_text(value * 100)} %", "number"
        after = re.split(r"[0#?]|General", _FORMAT_TEXT.sub(lambda match: match[0].replace("0", "\0"), section))[-1]
        suffix = "".join(text or sign for text, sign in _FORMAT_TEXT.findall(after)).replace("\0", "0").strip()
        return f"{number_text(value)} {suffix}".strip(), "number"
    if isinstance(value, dt.time):
        value = dt.timedelta(
            hours=value.hour, minutes=value.minute, seconds=value.second, microseconds=value.microsecond
        )
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 2), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:.0f}" + (f":{seconds:g}" if seconds else ""), "time"
    if isinstance(value, dt.date):
        return value.isoformat()[:10], "date"
    text = str(value).replace("_x000D_", "").strip()
    return text, "error" if re.fullmatch(r"#[A-Z/0]+[!?]|#N/A|Err:\d+", text) else ""


def in_font(cell: Cell, name: str, *, bold: bool, struck: bool) -> Cell:
    text = _WINGDINGS.get(cell.text, cell.text) if "wingdings" in name.lower() else cell.text
    return Cell(text, cell.row, cell.left, cell.right, "struck" if struck else cell.form, bold)
