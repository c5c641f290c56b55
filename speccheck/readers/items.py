"""One line of one block, cut into items: labels, then the values and units that follow them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from speccheck.readers.cells import Cell, Page, Row
from speccheck.readers.columns import aligned
from speccheck.readers.descriptions import STEEL, described
from speccheck.readers.found import kinds_named
from speccheck.readers.labels import Labels, Match
from speccheck.readers.sections import Block, is_heading
from speccheck.readers.tokens import is_as_required, is_mark, is_numeric, is_tick, unit_in
from speccheck.sheet.choices import choose
from speccheck.sheet.values import is_placeholder

MEMBER_WORDS = frozenset({"pinion", "gear", "wheel"})
# Symbols that are also the spelling of a unit.
_SYMBOLS_FIRST = ("K", "J", "Ft", "F", "N", "S")


@dataclass
class Item:
    """`unit` stands ahead of the values, `units` behind single ones.

    `after` holds words behind them, such as "(Min)".
    """

    labels: list[Cell] = field(default_factory=list)
    values: list[Cell] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)
    unit: str = ""
    after: list[str] = field(default_factory=list)

    def unit_of(self, index: int) -> str:
        later = (self.units[other] for other in sorted(self.units) if other > index)
        return self.units.get(index) or self.unit or next(later, "")

    def add_unit(self, unit: str, *, value_follows: bool) -> None:
        last = len(self.values) - 1
        if self.values and last not in self.units and not (self.unit and value_follows):
            self.units[last] = unit
        else:
            self.units = dict.fromkeys(range(last + 1), self.unit) | self.units
            self.unit = unit


@dataclass(frozen=True, slots=True)
class Splitter:
    page: Page
    labels: Labels
    block: Block

    def items(self, cells: Row) -> Iterator[Item]:
        item, at_condition = Item(), False
        for index, cell in enumerate(cells):
            following = cells[index + 1] if index + 1 < len(cells) else None
            cell = self._without_owner_mark(cell, following)
            unit = unit_in(cell) if item.labels or item.values else ""
            if at_condition and (is_numeric(cell) or unit):  # "@ 1800 rpm" says where the value before it holds
                at_condition = not unit
                continue
            at_condition = False
            if item.labels and not item.values and self._is_symbol(cell, cells[index + 1 : index + 3]):
                continue
            if unit or cell.role == "unit":
                item.add_unit(unit, value_follows=following is not None and is_numeric(following))
                at_condition = cell.text.endswith("@")
            elif self._is_value(item, cell, following):
                item.values.append(cell)
            elif item.values and self._trails(cell, following):
                item.after.append(cell.text)
            else:
                if item.values or self._starts_anew(item, cell):
                    yield item
                    item = Item()
                item.labels.append(cell)
        yield item

    def _without_owner_mark(self, cell: Cell, following: Cell | None) -> Cell:
        """On the API form a circle or a box ahead of a label marks who fills the line."""
        if not is_tick(cell) or following is None or is_tick(following):
            return cell
        match = self.labels.field_named(cell.text[2:])
        if match and (is_numeric(following) or not self.labels.field_named(following.text)):
            return cell._replace(text=cell.text[2:])
        return cell

    def _is_symbol(self, cell: Cell, following: Row) -> bool:
        if not following or cell.role == "unit" or cell.text.lower() not in self.labels.symbols:
            return False
        return not unit_in(cell) or cell.text in _SYMBOLS_FIRST or any(map(unit_in, following))

    def _trails(self, cell: Cell, following: Cell | None) -> bool:
        """Whether a qualifier belongs to the value before it, not to the one after."""
        if not self.labels.qualifier(cell.text):
            return False
        if cell.text.startswith("("):
            return True
        if self.labels.field_named(cell.text):
            return False
        return following is None or (not is_numeric(following) and self.labels.field_named(following.text) is not None)

    def _starts_anew(self, item: Item, cell: Cell) -> bool:
        """Whether a label follows a line that was left blank, rather than completing the label before it."""
        labels = self.labels
        if not item.labels or not labels.field_named(cell.text) or labels.qualifier(cell.text):
            return False
        before = item.labels[-1]
        complete = labels.field_named(before.text) and not is_heading(labels, before)
        return bool(item.unit or (complete and not labels.match(before.text, cell.text)))

    def _field_of(self, item: Item) -> Match | None:
        texts, block = [one.text for one in item.labels], self.block
        contexts = [[], *([word] for group in block.section.completions() for word in group)]
        contexts += [[block.parent.text]] if block.parent else []
        chains = ([*before, *texts[start:]] for before in contexts for start in range(len(texts)))
        return next(filter(None, (self.labels.match(*chain) for chain in chains)), None)

    def _is_value(self, item: Item, cell: Cell, following: Cell | None) -> bool:
        if cell.role == "label":
            return False
        if cell.role == "value" or cell.form or is_tick(cell) or is_mark(cell):
            return True
        named, qualifier = self.labels.field_named(cell.text), self.labels.qualifier(cell.text)
        figure_follows = following is not None and is_numeric(following)
        if is_placeholder(cell.text):  # "By purchaser" also reads as a label
            return not named or (bool(item.labels) and " " in cell.text)
        if is_numeric(cell) and not (qualifier and qualifier.stage):
            if not item.labels:
                return not named and not re.search(r"[^\W\d]{4}", cell.text)
            # "38 teeth" would be a numbered label, if it stood first or had a figure of its own.
            return not named or (cell.text[0].isdigit() and not item.values and not figure_follows)
        if not item.labels:
            return False
        if item.values and self.block.columns and is_as_required(cell):
            return True
        match = self._field_of(item)
        if match is None:
            of_member = bool(self.labels.words(item.labels[-1].text) & MEMBER_WORDS)
            tells = bool(STEEL.search(cell.text) or described(cell.text))
            return of_member and tells and not (named or qualifier or item.values)
        return self._is_text_of(match, item, cell, figure_follows)

    def _is_text_of(self, match: Match, item: Item, cell: Cell, figure_follows: bool) -> bool:
        """Whether words that follow a known label are its value, or the next label."""
        spec, columns = self.labels.spec(match.path), self.block.columns
        named, qualifier = self.labels.field_named(cell.text), self.labels.qualifier(cell.text)
        if (spec.choices and choose(spec.choices, cell.text[:200])) or (
            match.path == "type" and kinds_named(cell.text)
        ):
            return not (named and figure_follows)
        if spec.form in ("quantity", "hardness"):
            return not (named or qualifier or item.values or figure_follows)
        if item.values:
            return not named and len(item.values) < len(columns) and bool(aligned(cell, columns, self.page))
        if cell.role == "part":
            return True
        if match.path == "vendor" and re.search(r"(?i)^\w+ \w$|gear", cell.text) and not figure_follows:
            return True  # "Vendor A" and "Metric Gear" are names
        if named or qualifier or (cell.text[-1] in ")]" and any(one.unit for one in self.labels.readings(cell.text))):
            return False
        adjacent = cell.left - item.labels[-1].right <= self.page.near
        return not cell.text.endswith(":") and (not figure_follows or adjacent)
