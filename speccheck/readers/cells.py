"""What every format becomes: pages of rows of filled cells, each with its address and its extent across the page."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from speccheck import limits
from speccheck.problems import InputError, Origin

TICKED, UNTICKED = "☒", "☐"
CHOICES_SHEET = "Lists"  # the hidden worksheet behind the drop-down lists of our own template


class Cell(NamedTuple):
    """`left` and `right` count columns in a spreadsheet and points in a PDF.

    `form` is what the file knows of the content: "number", "plain number" (its format is lost), "time", "date",
    "error", "formula" (with no stored result) or "struck". `role` is set once the layout settles it.
    """

    text: str
    row: int
    left: float
    right: float
    form: str = ""
    bold: bool = False
    role: str = ""


Row = list[Cell]


@dataclass
class Page:
    """A worksheet, a CSV file, or without a `grid` a page of text. `near` is how far apart two aligned edges may be."""

    file: str
    name: str
    rows: list[Row] = field(default_factory=list)
    grid: bool = True
    near: float = 0.25
    hidden: bool = False
    widths: dict[int, int] = field(default_factory=dict)  # of a CSV file: the cells in each row, empty ones too

    def origin(self, cell: Cell) -> Origin:
        if self.grid:
            address = f"{column_name(round(cell.left))}{cell.row}"
            return Origin(self.file, place=f"{self.name}!{address}" if self.name else f"cell {address}")
        return Origin(self.file, place=", ".join(filter(None, (self.name, f"line {cell.row}"))))


@cache
def column_name(index: int) -> str:
    """A for 0, AA for 26."""
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def overlap(first: Cell, second: Cell) -> float:
    """How much of their width two cells share; negative if they are apart."""
    return min(first.right, second.right) - max(first.left, second.left)


def number_text(number: float) -> str:
    return f"{number:.15g}"


def refuse_more_cells(file: str, count: int) -> None:
    if count > limits.CELLS:
        raise InputError.at(file, f"The file has more than the limit of {limits.CELLS:,} cells. Split it.")


def refuse_more_units(file: str, count: int) -> None:
    if count > limits.UNITS:
        raise InputError.at(file, f"There are more than the limit of {limits.UNITS:,} units in one call. Split them.")
