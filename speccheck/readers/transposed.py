"""A register with one column of labels, and a column for each unit."""

from collections.abc import Iterator

from speccheck.readers.cells import Cell, Page, Row, column_name, overlap
from speccheck.readers.columns import longest_column
from speccheck.readers.labels import Labels
from speccheck.readers.registers import names_field
from speccheck.readers.tokens import is_label, is_numeric, unit_in

_BIDDERS = ("vendor ", "bidder ", "supplier ")


def _under(row: Row, heads: list[Cell]) -> Row:
    return [cell for cell in row if any(overlap(cell, head) > 0 for head in heads)]


def _value_columns(lines: list[Row], start: float) -> list[Cell]:
    """A cell for each column to the right of the labels that mostly holds figures, if they stand next to each other."""
    widest = max(([cell for cell in row if cell.left > start and is_numeric(cell)] for row in lines), key=len)
    least = max(3, 0.3 * len(lines))
    heads = [head for head in widest if sum(is_numeric(cell) for row in lines for cell in _under(row, [head])) >= least]
    if len(heads) < 2:
        return []
    inside = [cell for row in lines for cell in row if heads[0].right <= cell.left and cell.right <= heads[-1].left]
    return heads if len(inside) - len(_under(inside, heads)) <= 2 else []


def _naming_row(page: Page, heads: list[Cell], main: dict[int, Cell], labels: Labels) -> Row | None:
    """The row that gives each column a name of its own. Columns headed Pinion and Gear, or SI and US, are one unit."""
    first = min(row[0].row for row in page.rows if row[0].row in main and any(map(is_numeric, _under(row, heads))))
    start, named = max(cell.left for cell in main.values()), []
    for row in page.rows:
        match = labels.match(main[row[0].row].text) if row[0].row in main else None
        identifies = match is not None and match.path in ("tag", "vendor", "model")
        # In print, a heading set flush left may not reach its figures, which are set flush right.
        cells = _under(row, heads) if page.grid else [cell for cell in row if cell.left > start]
        if {"pinion"} < {word for cell in cells if (one := labels.qualifier(cell.text)) for word in one.words}:
            return None
        measured = any(unit_in(cell) for cell in row if cell.right <= heads[0].left)
        if (identifies or (row[0].row < first and not measured)) and len({cell.text for cell in cells}) > 1:
            roles = [
                cell
                for cell in cells
                if is_label(labels, cell.text) or labels.words(cell.text) in labels.columns or unit_in(cell)
            ]
            if sum(not cell.text.lower().startswith(_BIDDERS) for cell in roles) >= 0.5 * len(cells):
                return None
            named.append(row)
    return next(iter(named), None)


def units_in_columns(page: Page, labels: Labels) -> Iterator[tuple[str, Page]]:
    """The page that each unit would have alone, with the name of its column."""
    words = (cell for row in page.rows for cell in row[:3] if not is_numeric(cell))
    named = [cell for cell in words if names_field(labels, cell.text) or unit_in(cell) in ("kW", "MW", "hp")]
    main = {cell.row: cell for cell in longest_column(named, page)}
    if len(main) < 4:
        return
    start = max(cell.left for cell in main.values())
    heads = _value_columns([row for row in page.rows if row[0].row in main], start)
    naming = _naming_row(page, heads, main, labels) if heads else None
    if naming is None:
        return
    has_tags = any(
        (match := labels.match(cell.text)) and match.path == "tag"
        for cell in main.values()
        if cell.row != naming[0].row
    )
    for number, head in enumerate(heads, 1):
        rows = []
        for row in page.rows:
            own = [cell._replace(role="value") for cell in _under(row, [head]) if cell.left > start]
            rest = [cell for cell in row if cell.left <= start or not _under([cell], heads)]
            rest = [cell for cell in rest if cell.left >= start or not is_numeric(cell) or cell is main.get(cell.row)]
            label = main.get(row[0].row)
            if row is naming and label is None:
                text = "Vendor" if own and own[0].text.lower().startswith(_BIDDERS) else "" if has_tags else "Tag"
                rows += [[Cell(text, row[0].row, start, start, role="label"), *own]] if text and own else []
                continue
            if own and label:
                text = label.text if names_field(labels, label.text) else f"rated [{label.text}]"
                rest = [cell._replace(text=text, role="label") if cell is label else cell for cell in rest]
            rows += [sorted(rest + own, key=lambda cell: cell.left)] if rest or own else []
        name = column_name(round(head.left)) if page.grid else number
        yield f"column {name}", Page(page.file, page.name, rows, page.grid, page.near)
