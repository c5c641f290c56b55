"""Tables with labels above their values: part of one unit's form, or a register with a unit in each row."""

import re
from dataclasses import dataclass, field
from itertools import pairwise, takewhile
from typing import Any, NamedTuple

from speccheck.readers.cells import Cell, Page, Row, overlap
from speccheck.readers.columns import aligned
from speccheck.readers.found import Found, Harvest, halves, kinds_named, labelled
from speccheck.readers.labels import Labels
from speccheck.readers.tokens import is_numeric, is_tick, unit_in
from speccheck.sheet.choices import choose
from speccheck.sheet.values import is_placeholder

_FIGURE = re.compile(r"[0-9][0-9.,]*")
_WHOSE = re.compile(r"(?i)pinion|gear|wheel|stage|mesh|reduction|ritzel|rad")
_MOST_REMEMBERED = 2000


@dataclass
class Table:
    """`heads` gives the labels and the unit of each column. `start` and `end` are indices of the page's rows."""

    page: Page
    heads: dict[Cell, tuple[list[str], str]]
    start: int
    end: int
    rows: list[Row] = field(default_factory=list)
    by_column: dict[float, Cell] = field(default_factory=dict)
    memory: dict[tuple[Any, ...], list[Found]] = field(default_factory=dict)

    def head_of(self, cell: Cell) -> Cell | None:
        return self.by_column.get(cell.left) or next(iter(aligned(cell, self.heads, self.page)), None)


def names_field(labels: Labels, *texts: str) -> bool:
    pair = halves(texts[-1])
    return labels.match(*texts) is not None or (
        pair is not None and all(labels.match(*texts[:-1], part) for part in pair)
    )


def _heads(row: Row, above: Row | None, page: Page, labels: Labels) -> dict[Cell, tuple[list[str], str]]:
    """Each column's label, completed by a group heading above it, or by its unit where it is nothing else."""
    heads = {}
    groups = (
        [cell for cell in above or () if not is_numeric(cell) or labels.qualifier(cell.text)]
        if above and above[0].row == row[0].row - 1
        else []
    )
    for cell in row:
        # Where merging is lost, as in CSV, a group heading holds until the next one.
        group = next(
            (
                one
                for one in reversed(groups)
                if overlap(one, cell) > 0
                or (len(groups) > 1 and one.left <= cell.left and (one.right - one.left == 1 or not page.grid))
            ),
            None,
        )
        label = f"[{unit}]" if (unit := unit_in(cell)) and not labels.match(cell.text) else cell.text
        options = [*([[group.text, label]] if group else []), [label], *([["rated", label]] if unit else [])]
        heads[cell] = (next((texts for texts in options if names_field(labels, *texts)), [cell.text]), "")
    # A heading merged down over both rows stands in the upper one.
    heads |= {
        one: ([one.text], "")
        for one in groups
        if len(groups) > 1 and not any(overlap(one, cell) > 0 for cell in row) and names_field(labels, one.text)
    }
    return dict(sorted(heads.items(), key=lambda item: item[0].left))


def _is_labelled_line(row: Row, labels: Labels) -> bool:
    """Whether a row has labels of its own. A value can look like one: "Vendor A", "Motor"."""
    named = [
        index
        for index, cell in enumerate(row)
        if not cell.form
        and not is_numeric(cell)
        and (match := labels.match(cell.text))
        and not match.symbol
        and match.path not in ("vendor", "type")
        and not labels.qualifier(cell.text)
    ]
    return len(named) > 0.15 * len(row) if len(row) > 6 else bool(named)


def tables_on(page: Page, labels: Labels) -> list[Table]:
    tables, index, rows = [], 0, page.rows
    while index < len(rows) - 1:
        table = _table_at(page, index, labels)
        tables += [table] if table else []
        index = table.end if table else index + 1
    return tables


def _table_at(page: Page, index: int, labels: Labels) -> Table | None:
    rows, row = page.rows, page.rows[index]
    if len(row) < 2 or any(is_tick(cell) or (is_numeric(cell) and not labels.match(cell.text)) for cell in row):
        return None
    heads = _heads(row, rows[index - 1] if index else None, page, labels)
    known = [
        texts
        for texts, _ in heads.values()
        if names_field(labels, *texts) and not (len(texts) == 1 and labels.qualifier(texts[0]) and len(row) < 3)
    ]
    roles = {labels.columns.get(labels.words(cell.text)) for cell in row}
    if len(known) < 2 - (len(row) > 2) or ("value" in roles and len(known) < 4):
        return None
    if any(":" in label.text and not after.text.endswith(":") for label, after in pairwise(row)) or any(
        re.search(r": +\S", cell.text) for cell in row
    ):
        return None  # "Item: | GB-2201 | Maker: | ..." is a line of a form
    grouped_above = any(len(texts) > 1 and texts[0] != "rated" for texts, _ in heads.values())
    table = Table(page, heads, index - grouped_above, index + 1)
    if page.grid:
        table.by_column = {cell.left: cell for cell in heads}
    if len(known) < max(2, min(5, 0.5 * len(heads))):  # few known labels, so the next row has to bear them out
        figures = _figures_in_place(table, rows[index + 1], labels)
        if len(rows[index + 1]) < len(row) or not figures or not all(figures):
            return None
    below = [cell for cell in rows[index + 1] if not is_placeholder(cell.text)]
    words = [cell for cell in below if not unit_in(cell)]
    if len(words) > 1 and all(labels.qualifier(cell.text) for cell in words):
        return None  # this row holds the group headings of the next
    if sum(bool(unit_in(cell)) for cell in below) >= max(1, 0.5 * len(below)) and not any(map(is_numeric, below)):
        for cell in below:
            if (head := table.head_of(cell)) and (unit := unit_in(cell)):
                texts = (
                    heads[head][0]
                    if head.text not in heads[head][0] or names_field(labels, *heads[head][0])
                    else [f"{head.text} [{unit}]"]
                )
                heads[head] = (texts, unit)
        table.end += 1
    _gather_rows(table, labels, [cell.text for cell in row] if len(known) >= 4 else None)
    return table if table.rows and (len(known) >= 4 or _starts_with_value(table, labels)) else None


def _starts_with_value(table: Table, labels: Labels) -> bool:
    """Under a short line of a form, the next line's unknown label must not pass for a value."""
    first = table.rows[0][0]
    match = labels.match(*table.heads[head][0]) if (head := table.head_of(first)) else None
    if match is None or match.path in ("tag", "vendor", "model") or is_numeric(first) or labels.qualifier(first.text):
        return True
    choices = labels.spec(match.path).choices
    fits = choose(choices, first.text[:200]) if choices else re.search(r"\d", first.text) or kinds_named(first.text)
    return bool(fits) or is_placeholder(first.text)


def _gather_rows(table: Table, labels: Labels, titles: list[str] | None) -> None:
    """A wide table, which has `titles`, goes on past its header repeated, a heading, and a row with few values."""
    rows = table.page.rows

    def holds_values(row: Row) -> bool:
        figures = sum(map(is_numeric, row))
        if len(table.rows) > 3 and figures >= 3:
            return True
        if len(row) < 2 or _is_labelled_line(row, labels):
            return False
        return figures > 0 or _fits_as_text(table, row, labels)

    def goes_on_past(row: Row, later: list[Row]) -> bool:
        if titles is None or _is_header(row, labels, titles):
            return False
        if len(row) == 1 and later and _starts_other_section(table, later[0], labels, titles):
            return False
        if len(table.rows) == 1:  # so far this may be a small table in a form, with the next section under it
            return any(len(one) >= 0.8 * len(table.rows[0]) and holds_values(one) for one in later[:1])
        before_next = takewhile(lambda one: not _is_header(one, labels, titles), later)
        return any(len(one) >= len(titles) / 2 and holds_values(one) for one in before_next)

    while table.end < len(rows):
        row = rows[table.end]
        if _is_by_member(table, labels) and not row_qualifier(table, row, labels):
            break  # the rows of pinion and gear, or of the stages, are over
        if not holds_values(row) and not goes_on_past(row, rows[table.end + 1 : table.end + 4]):
            break
        if [cell.text for cell in row] != titles:
            table.rows.append(row)
        table.end += 1


def _figures_in_place(table: Table, row: Row, labels: Labels) -> list[bool]:
    """For each cell in a column that wants a figure, whether it is one."""
    return [
        is_numeric(cell)
        for cell in row
        if (head := table.head_of(cell))
        and (match := labels.match(*table.heads[head][0]))
        and labels.spec(match.path).form in ("quantity", "hardness")
        and not is_placeholder(cell.text)
        and not labels.qualifier(cell.text)
    ]


def _starts_other_section(table: Table, row: Row, labels: Labels, titles: list[str]) -> bool:
    """Of the row under a heading: whether words stand in most columns that want figures.

    Elsewhere such a row is a unit with faulty cells, and must not end the register.
    """
    if len(row) < 2 or [cell.text for cell in row] == titles:
        return False
    figures = _figures_in_place(table, row, labels)
    return figures.count(False) >= max(1, figures.count(True)) + (len(row) == len(table.heads))


def _is_header(row: Row, labels: Labels, titles: list[str]) -> bool:
    """Whether a row starts something else: another table, or the lines of a form."""
    return [cell.text for cell in row] != titles and len(row) > 1 and _is_labelled_line(row, labels)


def _fits_as_text(table: Table, row: Row, labels: Labels) -> bool:
    """Whether a row without figures is still a row of values, not of labels that are not known."""
    heads = [table.head_of(cell) for cell in row]
    if (
        None in heads
        or len(set(heads)) < len(row)
        or any(cell.text.endswith(":") for cell in row)
        or sum(labels.qualifier(cell.text) is not None for cell in row) > 1
    ):
        return False
    specs = [
        labels.spec(match.path) if head and (match := labels.match(*table.heads[head][0])) else None for head in heads
    ]
    if any(
        spec and spec.form in ("quantity", "hardness") and not is_placeholder(cell.text)
        for spec, cell in zip(specs, row, strict=True)
    ):
        return False
    chosen = any(
        (spec and spec.choices and choose(spec.choices, cell.text[:200])) or kinds_named(cell.text)
        for spec, cell in zip(specs, row, strict=True)
    )
    return chosen or any(sign.isdigit() for cell in row for sign in cell.text) or len(row) >= 3


def _is_by_member(table: Table, labels: Labels) -> bool:
    return 1 < len(table.rows) < 20 and all(row_qualifier(table, row, labels) for row in table.rows)


def is_register(table: Table, labels: Labels) -> bool:
    """Several rows that are not told apart as pinion and gear, or by stage."""
    rows = [row for row in table.rows[:20] if len(row) > 1]
    return len(rows) > 1 and not all(row_qualifier(table, row, labels) for row in rows)


def row_qualifier(table: Table, row: Row, labels: Labels) -> dict[Cell, str]:
    """The cells at the start of a row that say whose row it is: "Pinion", "Stage 2"."""
    found = {}
    for cell in row[:2]:
        head = table.head_of(cell)
        if cell.text in ("1", "2", "3") and head and head.text.lower() == "stage":
            found[cell] = f"stage {cell.text}"
        elif not cell.form and _WHOSE.search(cell.text) and labels.qualifier(cell.text):
            found[cell] = cell.text
    return found


def read_row(table: Table, row: Row, labels: Labels, stage: int = 0) -> Harvest:
    harvest, page = Harvest(), table.page
    whose = row_qualifier(table, row, labels)
    before = tuple(whose.values())
    stage = next((reading.stage for text in before if (reading := labels.qualifier(text)) and reading.stage), stage)
    cells = [cell for cell in row if cell not in whose] if whose else row
    # A unit may stand in a cell of its own, after its figure.
    units = {first: unit for first, second in pairwise(cells) if (unit := unit_in(second)) and is_numeric(first)}
    heads = [table.head_of(cell) for cell in cells]
    if not page.grid and not units and len(cells) == len(table.heads):
        # In print, a figure set flush right may reach no heading. In a full row its place tells.
        pairs = list(zip(heads, table.heads, strict=True))
        heads = [own for _, own in pairs] if all(one in (None, own) for one, own in pairs) else heads
    skip = False
    for cell, head in zip(cells, heads, strict=True):
        if skip:
            skip = False
        elif head is None or cell.form == "struck":
            harvest.leave(page, cell)
        else:
            skip = cell in units
            _read_cell(table, head, cell, Column(before, units.get(cell, ""), stage), labels, harvest)
    return harvest


class Column(NamedTuple):
    """What a cell's row adds to the heading of its column."""

    before: tuple[str, ...]
    unit: str
    stage: int


def _read_cell(table: Table, head: Cell, cell: Cell, column: Column, labels: Labels, harvest: Harvest) -> None:
    page, (texts, unit) = table.page, table.heads[head]
    # Any plain figure in a column gives the same fields, as does the same text again.
    figure = cell.form in ("", "number") and _FIGURE.fullmatch(cell.text) is not None
    key = (head.left, cell.form, "" if figure else cell.text, column)
    if (like := table.memory.get(key)) is not None:
        origin = page.origin(cell)
        harvest.found += [
            Found(one.path, one.stage, cell.text if figure else one.text, origin, *one[4:]) for one in like
        ]
        return
    cells, unit, stage = [cell._replace(role="value")], column.unit or unit, column.stage
    found = labelled(labels, page, [*column.before, *texts], cells, unit, stage) or labelled(
        labels, page, texts, cells, unit, stage
    )
    match = labels.match(*texts)
    if found:
        harvest.found += found
        if len(table.memory) < _MOST_REMEMBERED and (not figure or all(one.text == cell.text for one in found)):
            table.memory[key] = found
    elif match and labels.spec(match.path).form in ("quantity", "hardness") and not is_placeholder(cell.text):
        # In a register the column says which field this is, so text that is no value is a fault of that field.
        paths = dict.fromkeys(match.path.replace("member", member) for member in ("pinion", "gear"))
        fault = (
            "which is not one value for the pinion and one for the gear."
            if len(paths) > 1
            else "which is not a number."
        )
        harvest.found += [
            Found(path, match.stage or stage, cell.text, page.origin(cell), fault=f"{fault} Correct it.")
            for path in paths
        ]
    else:
        harvest.leave(page, cell, " ".join(texts), "" if match else labels.suggestion(head.text))
