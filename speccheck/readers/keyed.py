"""A filled template. Each line carries the path of its field, so nothing has to be inferred from the layout."""

from dataclasses import replace

from speccheck.readers.cells import Cell, Page, Row
from speccheck.readers.found import Harvest, values_of
from speccheck.readers.labels import Labels, Match, for_either_member
from speccheck.readers.tokens import unit_in
from speccheck.sheet import catalog

COLUMNS = _LABEL, _VALUE, _UNIT, _, _, _, _KEY = ("Item", "Value", "Unit", "Filled by", "Needed", "Hint", "Key")
DEVIATIONS = "Declared deviations, one on each line"


def label_of(path: str, title: str) -> str:
    """A field's label in the template, where its section's heading says the rest."""
    return catalog.title(path) if path.count(".") == 2 and not path.startswith("stages") else title


def read_template(page: Page, labels: Labels) -> tuple[Harvest, Page]:
    """What the keyed lines give, and a page of the lines that the vendor added. Another page comes back whole."""
    harvest = Harvest()
    start = next(
        (at for at, row in enumerate(page.rows[:20]) if {_LABEL, _VALUE, _UNIT, _KEY} <= {one.text for one in row}), -1
    )
    if start < 0 or not page.grid:
        return harvest, page
    columns = {cell.left: cell.text for cell in page.rows[start] if cell.text in COLUMNS}
    lines = [(row, {columns[one.left]: one for one in row if one.left in columns}) for row in page.rows[start + 1 :]]
    keys = {cells[_KEY].text for _, cells in lines if _KEY in cells and _is_path(cells[_KEY].text)}
    if not keys:
        return harvest, page
    sections = {DEVIATIONS, *map(catalog.section, keys)}
    added: list[Row] = []
    deviations = False
    for row, cells in lines:
        key = cells[_KEY].text if _KEY in cells else ""
        if key in keys or key == "deviations":
            deviations = key == "deviations"
            for cell in row:
                if cell.left not in columns:
                    harvest.leave(page, cell, "Remark")
            if _VALUE in cells and cells[_VALUE].form == "struck":
                harvest.leave(page, cells[_VALUE], "Struck through")
            elif _VALUE in cells and deviations:
                harvest.deviations.append(cells[_VALUE].text)
            elif _VALUE in cells and not _read_line(page, labels, key, cells, harvest):
                added.append([cell for cell in row if columns.get(cell.left) in (_LABEL, _VALUE, _UNIT)])
        elif deviations:
            harvest.deviations.append(" ".join(cell.text for cell in row))
        elif len(row) > 1 or row[0].text not in sections:
            added.append(row)
    return harvest, replace(page, rows=added)


def _is_path(text: str) -> bool:
    return catalog.spec_of(text) is not None or (text.startswith("extra.") and " " not in text)


def _read_line(page: Page, labels: Labels, key: str, cells: dict[str, Cell], harvest: Harvest) -> bool:
    """False if the vendor has written the name of another field over the label."""
    path = catalog.general(key)
    label = cells[_LABEL].text if _LABEL in cells else ""
    named = labels.field_named(label) if label != label_of(key, labels.spec(path).title) else None
    if named and named.path not in (path, for_either_member(path)):
        return False
    unit = unit_in(cells[_UNIT]._replace(role="unit")) if _UNIT in cells else ""
    harvest.found += values_of(labels, page, Match(path), [cells[_VALUE]], unit, catalog.stage_of(key))
    return True
