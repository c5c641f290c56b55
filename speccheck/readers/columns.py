"""What the columns of a page are for: line numbers, and the label, value and unit columns of a list in any order."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise

from speccheck.readers.cells import Cell, Page, Row, overlap
from speccheck.readers.descriptions import STEEL
from speccheck.readers.labels import Labels
from speccheck.readers.tokens import is_label, is_numeric, unit_in

_LINE_NUMBER = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,2}){0,2}\.?")


def aligned(cell: Cell, headers: Iterable[Cell], page: Page) -> list[Cell]:
    """The headers that a cell stands under. On a printed page, failing any, the one that is clearly nearest."""
    headers = list(headers)
    under = [header for header in headers if overlap(cell, header) > 0]
    if page.grid or len(under) == 1 or not headers:
        return under
    if under:
        return [min(under, key=lambda header: abs(header.left - cell.left))]
    # Figures are set flush right and headings flush left, so a cell belongs to the heading that starts before it.
    before = [header for header in headers if header.left <= cell.left]
    steps = [right.left - left.left for left, right in pairwise(headers)] or [10 * page.near]
    step = min(steps)
    if before and cell.right <= before[-1].left + [*steps, max(steps)][len(before) - 1] + page.near:
        return before[-1:]
    nearest = max(headers, key=lambda header: overlap(cell, header))
    return [nearest] if -overlap(cell, nearest) < step / 4 else []


def grouped(
    cells: Iterable[Cell], page: Page, edge: Callable[[Cell], float] = lambda cell: cell.left
) -> list[list[Cell]]:
    """Cells by column, from the left."""
    groups: list[list[Cell]] = []
    for cell in sorted(cells, key=edge):
        if groups and edge(cell) - edge(groups[-1][0]) <= page.near:
            groups[-1].append(cell)
        else:
            groups.append([cell])
    return groups


def longest_column(cells: Iterable[Cell], page: Page) -> list[Cell]:
    return max(grouped(cells, page) or [[]], key=len)


def _follows(above: str, below: str) -> bool:
    """Whether a number is the next in an outline. A section's own number may be left out."""
    before, after = ([int(part) for part in text.rstrip(".").split(".")] for text in (above, below))
    nexts = [before, *([*before[:level], before[level] + 1] for level in range(len(before)))]
    return after != before and any(after[: len(one)] == one and set(after[len(one) :]) <= {0, 1} for one in nexts)


def without_line_numbers(page: Page) -> Page:
    """A column of numbers that mostly count up by one, as 7, 8, 9 or as 1.8, 2, 2.1, holds line numbers."""
    whole = [cell for row in page.rows for cell in row if _LINE_NUMBER.fullmatch(cell.text)]
    numbers: set[Cell] = set()
    for edge in ((lambda cell: cell.left), (lambda cell: cell.right)):
        for column in grouped(whole, page, edge):
            column.sort(key=lambda cell: cell.row)
            steps = [_follows(above.text, below.text) for above, below in pairwise(column)]
            if len(steps) >= 3 and sum(steps) >= 0.7 * len(steps):
                numbers.update(column)
    return replace(page, rows=[kept for row in page.rows if (kept := [cell for cell in row if cell not in numbers])])


def with_parties_named(page: Page, labels: Labels) -> Page:
    """Headings such as "Specification" and "Bidder's response", side by side, as Required and Offered."""

    def named(row: Row) -> Row:
        parties = ["" if cell.form else labels.parties.get(labels.words(cell.text[:60]), "") for cell in row]
        if set(parties) - {""} != {"Required", "Offered"} or any(map(is_numeric, row)):
            return row
        return [cell._replace(text=party or cell.text) for cell, party in zip(row, parties, strict=True)]

    return replace(page, rows=[named(row) if 2 <= len(row) <= 10 else row for row in page.rows])


def _roles(row: Row, labels: Labels) -> dict[Cell, str] | None:
    """The roles in the heading row of a list, if this is one."""
    if len(row) < 2 or any(is_numeric(cell) and not labels.qualifier(cell.text) for cell in row):
        return None
    roles = {}
    for cell in row:
        readings = [one.words for one in labels.readings(cell.text)] + [
            labels.words(part) for part in cell.text.split("/")
        ]
        role = next((labels.columns[words] for words in readings if words in labels.columns), "")
        roles[cell] = role or ("qualifier" if labels.qualifier(cell.text) else "")
    count = Counter(roles.values())
    if (
        not (count["value"] or count["qualifier"] or count["unit"])
        or count["label"] + count["key"] + count["unit"] + count["value"] < 1
    ):
        return None
    return (
        roles
        if count["label"] + count["key"] + count["unit"] + count["value"] + count["qualifier"] >= 2
        and (count["label"] or (count["unit"] and count[""] <= 1))
        else None
    )


def as_list(page: Page, labels: Labels) -> tuple[Page, list[Cell]]:
    """The page with each label ahead of its value and with roles marked, and the remarks taken out of it."""
    rows: list[Row] = []
    remarks: list[Cell] = []
    roles: dict[Cell, str] = {}
    for index, row in enumerate(page.rows):
        if found := _roles(row, labels):
            roles = _settled(found, page.rows[index + 1 : index + 60], page, labels)
            rows += (
                [kept]
                if (kept := [cell._replace(role="column") for cell in row if roles[cell] in ("qualifier", "")])
                else []
            )
        elif not roles:
            rows.append(row)
        else:
            cells = [(cell, roles[under[0]] if (under := aligned(cell, roles, page)) else "") for cell in row]
            if (
                len(row) == 1
                and (len(aligned(row[0], roles, page)) > 1 or not is_numeric(row[0]))
                and cells[0][1] != "key"
            ):
                rows.append(row)  # a heading, wherever it stands
                continue
            remarks += [cell for cell, role in cells if role == "remark"]
            kept = [
                cell._replace(role=role if role in ("unit", "value", "label") else "")
                for cell, role in cells
                if role not in ("skip", "remark", "key")
            ]
            if key := next((cell for cell, role in cells if role == "key" and labels.match(cell.text)), None):
                kept = [key._replace(role="label"), *(cell for cell in kept if cell.role != "label")]
            if sum(role == "label" for role in roles.values()) == 1:
                kept.sort(key=lambda cell: cell.role != "label")
                # A remark such as "per helix" changes what the value means.
                kept += [
                    cell._replace(role="part")
                    for cell, role in cells
                    if role == "remark" and labels.qualifier(cell.text)
                ]
            rows += [kept] if kept else []
    page = replace(page, rows=rows)
    return (page if roles else _by_content(page, labels)), remarks


def _settled(roles: dict[Cell, str], rows: list[Row], page: Page, labels: Labels) -> dict[Cell, str]:
    """Of neighbouring label columns, such as "Item" and "Description", the one that holds the known labels counts."""
    known = Counter(
        header
        for row in rows
        for cell in row
        if not is_numeric(cell) and labels.match(cell.text)
        for header in aligned(cell, roles, page)[:1]
    )
    candidates = [cell for cell, role in roles.items() if role == "label"]
    if (
        len(candidates) > 1
        and sum(role == "value" for role in roles.values()) <= 1
        and sum(role == "unit" for role in roles.values()) <= 1
    ):
        best = max(candidates, key=lambda cell: known[cell])
        figures = Counter(
            header for row in rows for cell in row if is_numeric(cell) for header in aligned(cell, roles, page)[:1]
        )
        roles = roles | {
            cell: "skip" if figures[cell] or known[cell] > 2 else "" for cell in candidates if cell is not best
        }
    return roles


def _before_figures(column: list[Cell], figures: list[Cell], start: float) -> bool:
    """Whether no figure stands from `start` to this column, but most of its lines have one further right."""
    followed = {cell.row for cell in figures if cell.left > column[-1].left}
    return not any(start < cell.left <= column[-1].left for cell in figures) and sum(
        cell.row in followed for cell in column
    ) >= 0.6 * len(column)


def _by_content(page: Page, labels: Labels) -> Page:
    """A list without headings: the roles follow from what the columns hold."""
    named = [
        cell
        for row in page.rows
        for cell in row
        if not is_numeric(cell) and (match := labels.match(cell.text)) and not match.symbol
    ]
    main = set(longest_column(named, page))
    lines = [row for row in page.rows if main.intersection(row) and len(row) > 1]
    if len(lines) < 3:
        return page
    cells = [cell for row in lines for cell in row if cell not in main]
    changed: dict[Cell, Cell | None] = {}
    start = min(cell.left for cell in main)
    figures = [cell for cell in cells if is_numeric(cell)]
    with_figures = {cell.row for cell in figures if not STEEL.search(cell.text)}
    for column in grouped(cells, page):
        units = sum(bool(unit_in(cell)) for cell in column)
        if units >= 3 and units >= 0.7 * len(column):
            changed |= {
                cell: cell._replace(role="unit")
                for cell in column
                if len(cell.text) < 12 and not is_numeric(cell) and not is_label(labels, cell.text)
                if unit_in(cell) or cell.row in with_figures
            }
        elif start < column[0].left and len(column) >= 0.8 * len(lines) and _before_figures(column, figures, start):
            qualifiers = sum(labels.qualifier(cell.text) is not None for cell in column)
            changed |= dict.fromkeys(
                column if qualifiers < 0.3 * len(column) else ()
            )  # the labels again, in another language
    if sum(cell.left < start for cell in figures) > 0.8 * len(figures) and len(main) > 0.6 * len(named):
        changed |= {cell: cell._replace(role="label") for cell in main}
    rows = [[new for cell in row if (new := changed.get(cell, cell))] for row in page.rows]
    return replace(page, rows=[sorted(row, key=lambda cell: cell.role != "label") for row in rows if row])
