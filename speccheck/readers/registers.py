"""Tables with labels above their values: part of one unit's form, or a register with a unit in each row or column."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from speccheck.readers.cells import Cell, Page, Row, column_name, overlap
from speccheck.readers.columns import aligned, grouped
from speccheck.readers.found import Found, Harvest, halves, kinds_named, labelled
from speccheck.readers.labels import Labels
from speccheck.readers.tokens import is_numeric, is_tick, unit_in
from speccheck.sheet.choices import choose
from speccheck.sheet.values import is_placeholder


@dataclass
class Table:
    """`heads` gives the labels and the unit of each column. `start` and `end` are indices of the page's rows."""

    page: Page
    heads: dict[Cell, tuple[list[str], str]]
    start: int
    end: int
    rows: list[Row] = field(default_factory=list)
    by_column: dict[float, Cell] = field(default_factory=dict)

    def head_of(self, cell: Cell) -> Cell | None:
        return self.by_column.get(cell.left) or next(iter(aligned(cell, self.heads, self.page)), None)


def _names_field(labels: Labels, *texts: str) -> bool:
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
        heads[cell] = (next((texts for texts in options if _names_field(labels, *texts)), [cell.text]), "")
    # A heading merged down over both rows stands in the upper one.
    heads |= {
        one: ([one.text], "")
        for one in groups
        if len(groups) > 1 and not any(overlap(one, cell) > 0 for cell in row) and _names_field(labels, one.text)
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
        if _names_field(labels, *texts) and not (len(texts) == 1 and labels.qualifier(texts[0]) and len(row) < 3)
    ]
    roles = {labels.columns.get(labels.words(cell.text)) for cell in row}
    if len(known) < 2 or (len(known) < 0.5 * len(heads) and len(known) < 5) or ("value" in roles and len(known) < 4):
        return None
    grouped_above = any(len(texts) > 1 and texts[0] != "rated" for texts, _ in heads.values())
    table = Table(page, heads, index - grouped_above, index + 1)
    if page.grid:
        table.by_column = {cell.left: cell for cell in heads}
    below = rows[index + 1]
    words = [cell for cell in below if not unit_in(cell)]
    if len(words) > 1 and all(labels.qualifier(cell.text) for cell in words):
        return None  # this row holds the group headings of the next
    if sum(bool(unit_in(cell)) for cell in below) >= max(1, 0.5 * len(below)) and not any(map(is_numeric, below)):
        for cell in below:
            if (head := table.head_of(cell)) and (unit := unit_in(cell)):
                texts = (
                    heads[head][0]
                    if head.text not in heads[head][0] or _names_field(labels, *heads[head][0])
                    else [f"{head.text} [{unit}]"]
                )
                heads[head] = (texts, unit)
        table.end += 1
    wide, titles = len(known) >= 4, [cell.text for cell in row]
    for later in rows[table.end :]:
        if (
            wide
            and table.rows
            and (
                [cell.text for cell in later] == titles
                or (len(later) == 1 and table.end + 1 < len(rows) and len(table.rows[-1]) > 3)
            )
        ):
            table.end += 1  # the header again on a new page, or a heading between units
            table.rows += [later] if len(later) == 1 else []
            continue
        figures = sum(map(is_numeric, later))
        settled = len(table.rows) > 3 and figures >= 3
        if not settled and (
            len(later) < 2
            or _is_labelled_line(later, labels)
            or (not figures and not _fits_as_text(table, later, labels))
        ):
            break
        table.rows.append(later)
        table.end += 1
    while table.rows and len(table.rows[-1]) == 1:
        table.rows.pop()
        table.end -= 1
    return table if table.rows else None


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


def is_register(table: Table, labels: Labels) -> bool:
    """Several rows that are not told apart as pinion and gear, or by stage."""
    rows = [row for row in table.rows[:20] if len(row) > 1]
    return len(rows) > 1 and not all(row_qualifier(table, row, labels) for row in rows)


def row_qualifier(table: Table, row: Row, labels: Labels) -> list[str]:
    found = [
        cell.text
        for cell in row[:2]
        if not cell.form
        and (reading := labels.qualifier(cell.text))
        and (reading.stage or reading.words & {"pinion", "gear", "wheel"})
    ]
    head = table.head_of(row[0])
    return found + (
        [f"stage {row[0].text}"]
        if head and head.text.lower().strip() == "stage" and row[0].text in ("1", "2", "3")
        else []
    )


def read_row(table: Table, row: Row, labels: Labels, stage: int = 0) -> Harvest:
    harvest, page = Harvest(), table.page
    before = row_qualifier(table, row, labels)
    stage = next((reading.stage for text in before if (reading := labels.qualifier(text)) and reading.stage), stage)
    for index, cell in enumerate(row):
        head = table.head_of(cell)
        if (index < len(before) and (cell.text in before or f"stage {cell.text}" in before)) or (
            index and not cell.form and unit_in(cell) and is_numeric(row[index - 1])
        ):
            continue
        if head is None or cell.form == "struck":
            harvest.leave(page, cell)
            continue
        texts, unit = table.heads[head]
        unit = (
            unit_in(row[index + 1])
            if index + 1 < len(row) and len(row[index + 1].text) < 12 and not row[index + 1].text[0].isdigit()
            else ""
        ) or unit
        cell = cell._replace(role="value")
        found = (labelled(labels, page, [*before, *texts], [cell], unit, stage) if before else None) or labelled(
            labels, page, texts, [cell], unit, stage
        )
        if found and found[0].path == "deviations":
            harvest.deviations.append(cell.text)
        elif found:
            harvest.found += found
        elif (
            (match := labels.match(*texts))
            and labels.spec(match.path).form in ("quantity", "hardness")
            and not is_placeholder(cell.text)
        ):
            # In a register the column says which field this is, so text that is no value is a fault of that field.
            paths = [
                match.path.replace("member", member)
                for member in (("pinion", "gear") if "member" in match.path else ("",))
            ]
            fault = "which is not a value of this field, or does not say whether it is the pinion's or the gear's. Correct it."
            harvest.found += [
                Found(path, match.stage or stage, cell.text, page.origin(cell), fault=fault) for path in paths
            ]
        else:
            harvest.leave(page, cell, " ".join(texts), "" if match else labels.suggestion(head.text))
    return harvest


def units_in_columns(page: Page, labels: Labels) -> Iterator[tuple[str, Page]]:
    """For a page with one column of labels and a column for each unit, the page that each unit would have alone."""
    named = [
        cell
        for row in page.rows
        for cell in row[:3]
        if not is_numeric(cell) and (_names_field(labels, cell.text) or unit_in(cell) in ("kW", "MW", "hp"))
    ]
    main = max(grouped(named, page), key=len, default=[])
    if len(main) < 4:
        return
    numbers, start = {cell.row for cell in main}, max(cell.left for cell in main)
    lines = [row for row in page.rows if row[0].row in numbers]
    widest = max(([cell for cell in row if cell.left > start and is_numeric(cell)] for row in lines), key=len)
    if len(widest) < 2:
        return
    columns = {
        head: [cell for row in lines for cell in row if cell.left > start and overlap(cell, head) > 0]
        for head in widest
    }
    columns = {
        head: cells for head, cells in columns.items() if sum(map(is_numeric, cells)) >= max(3, 0.3 * len(lines))
    }
    heads = list(columns)
    if len(heads) < 2:
        return
    between = [
        cell
        for row in lines
        for cell in row
        if heads[0].right <= cell.left
        and cell.right <= heads[-1].left
        and not any(overlap(cell, head) > 0 for head in heads)
    ]
    first_figures = min(cell.row for cells in columns.values() for cell in cells if is_numeric(cell))
    titles = [
        [cell for cell in row if any(overlap(cell, head) > 0 for head in heads)]
        for row in page.rows
        if row[0].row <= first_figures
        or (match := labels.match(row[0].text))
        and match.path in ("tag", "vendor", "model")
    ]
    titles = [row for row in titles if len({cell.text for cell in row}) > 1]

    def is_role(cell: Cell) -> bool:
        return not cell.text.lower().startswith(("vendor ", "bidder ", "supplier ")) and bool(
            labels.qualifier(cell.text) or labels.words(cell.text) in labels.columns or unit_in(cell)
        )

    named_units = [
        row
        for row in titles
        if not all(map(is_numeric, row))
        or (
            row[0].row in numbers
            and (match := labels.match(next(cell for cell in main if cell.row == row[0].row).text))
            and match.path == "tag"
        )
    ]
    if len(between) > 2 or not named_units or any(sum(map(is_role, row)) >= 0.5 * len(row) for row in titles):
        return
    for head in heads:
        rows = []
        for row in page.rows:
            own = [cell._replace(role="value") for cell in row if cell.left > start and overlap(cell, head) > 0]
            outside = [
                cell for cell in row if cell.left <= start or not any(overlap(cell, other) > 0 for other in heads)
            ]
            if (
                own
                and outside
                and (unit := unit_in(outside[0]))
                and len(outside) == 1
                and not labels.match(outside[0].text)
            ):
                outside = [outside[0]._replace(text=f"rated [{unit}]")]
            if own and row[0].row == named_units[0][0].row and row[0].row not in numbers:
                outside = [
                    own[0]._replace(
                        text="Vendor" if own[0].text.lower().startswith(("vendor", "bidder", "supplier")) else "Tag",
                        form="",
                        left=start,
                        right=start,
                    )
                ]
            if own:
                outside = [
                    cell._replace(role="label") if cell in main or cell.left == start else cell for cell in outside
                ]
            rows += [sorted(outside + own, key=lambda cell: cell.left)] if outside or own else []
        part = f"column {column_name(round(head.left))}" if page.grid else f"column {heads.index(head) + 1}"
        yield part, Page(page.file, page.name, rows, page.grid, page.near)
