"""Labelled values on a page, line by line. Blocks that stand side by side each keep their own headings."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from speccheck.problems import shorten
from speccheck.readers.cells import TICKED, UNTICKED, Cell, Page, Row
from speccheck.readers.columns import aligned, grouped
from speccheck.readers.found import Found, Harvest, kinds_named, labelled
from speccheck.readers.labels import MEMBER, Labels, Match
from speccheck.readers.sections import Section, is_heading, section_of
from speccheck.readers.ticks import ticked
from speccheck.readers.tokens import is_filler, is_mark, is_numeric, is_tick, unit_in
from speccheck.sheet import choices
from speccheck.sheet.choices import choose
from speccheck.sheet.sheet import Unread
from speccheck.sheet.values import is_placeholder

_AS_REQUIRED = re.compile(r"(?i)compl(?:y|ies|iant|ied)|confirmed|same|as (?:required|specified)|ok|agreed")
_STEEL = re.compile(r"(?i)\d\d ?(?:cr|ni|mn|nc|cd)|aisi|sae|astm|steel|nitralloy|^\d{4}h?\b|^1\.\d{4}$")
_MEMBER_WORDS = frozenset({"pinion", "gear", "wheel"})


@dataclass
class Item:
    """Labels that stand in a row, and the values that follow them. `after` holds words behind the values, such as "(Min)"."""

    labels: list[Cell] = field(default_factory=list)
    values: list[Cell] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)
    unit: str = ""
    after: list[str] = field(default_factory=list)


@dataclass
class Block:
    """What the lines above have set: the section, the label that a short one continues, and the column headings."""

    section: Section = field(default_factory=Section)
    parent: Cell | None = None
    columns: list[Cell] = field(default_factory=list)
    open_label: Cell | None = None


class FormReader:
    """`lines` holds each row's text before it was cut into labels and values."""

    def __init__(self, page: Page, labels: Labels, lines: dict[int, str]) -> None:
        self.page, self.labels, self.lines, self.harvest = page, labels, lines, Harvest()
        cells = [cell for row in page.rows for cell in row]
        named = [
            cell
            for cell in cells
            if cell.role in ("", "label")
            and not is_numeric(cell)
            and self.names_field(cell)
            and not labels.qualifier(cell.text)
        ]
        self.repeats = Counter(cell.text.lower() for cell in named)
        self.pinion_heading = any(len(row) == 1 and "pinion" in labels.words(row[0].text[:80]) for row in page.rows)
        self.starts = self._block_starts(named, [cell for cell in cells if is_numeric(cell)])
        self.blocks = [Block() for _ in range(len(self.starts) + 1)]
        if (sheet := labels.match(page.name)) and sheet.path == "deviations":
            self.blocks[0].section = Section(deviations=True)
        elif page.grid and page.name and (by_name := section_of(labels, page.name, Section(), pinion_heading=False)):
            self.blocks = [Block(by_name) for _ in self.blocks]
        self.rows = {row[0].row: row for row in page.rows}
        self.member = ""  # whose material this line has named

    def names_field(self, cell: Cell) -> Match | None:
        match = self.labels.match(cell.text)
        return None if match is None or match.symbol else match

    def _block_starts(self, named: list[Cell], figures: list[Cell]) -> list[float]:
        """Where each block after the first starts: a column with a good share of the labels, and figures before it."""
        if (
            any(cell.role == "label" for cell in named)
            and len(grouped((cell for cell in named if cell.role == "label"), self.page)) == 1
        ):
            return []
        columns = [
            column[0].left - self.page.near
            for column in grouped(named, self.page)
            if len(column) >= max(2, 0.2 * len(named))
        ]
        return [
            start
            for before, start in zip(columns, columns[1:], strict=False)
            if any(before < cell.left < start for cell in figures) or start - before > 8 * self.page.near
        ]

    def read(self, rows: Sequence[Row]) -> None:
        for row in rows:
            for cell in row:
                if cell.form == "struck":
                    self.harvest.leave(self.page, cell, "Struck through")
            row = [cell for cell in row if cell.form != "struck"]
            if not row or self._deviation(row):
                continue
            parts: dict[int, Row] = {}
            for cell in row:
                index = bisect_right(self.starts, cell.left)
                # A figure or a unit that reaches into the next block still belongs to its label.
                if (
                    parts
                    and index not in parts
                    and (cell.role == "part" or ((is_numeric(cell) or unit_in(cell)) and not self.names_field(cell)))
                ):
                    index = max(parts)
                parts.setdefault(index, []).append(cell)
            self.member = ""
            for index, cells in parts.items():
                alone = len(row) == 1 and (index == 0 or row[0].right - row[0].left > 20 * self.page.near)
                self._line(self.blocks[index], cells, self.blocks if alone else [self.blocks[index]])

    @property
    def section(self) -> Section:
        return self.blocks[0].section

    def take_table_row(self, harvest: Harvest, row: Row) -> None:
        """A row of a small table, which the section that it stands in may rule out."""
        if self.section.deviations:
            self.harvest.deviations.append(" ".join(cell.text for cell in row))
            return
        kept = [
            one for one in harvest.found if not self.section.closed and self._unless_elsewhere(self.section, [one], [])
        ]
        left = [Unread(one.origin, shorten(one.text)) for one in harvest.found if one not in kept]
        self.harvest.add(Harvest(kept, harvest.unread + left, harvest.deviations))

    def _deviation(self, row: Row) -> bool:
        """Lines under a heading of deviations are the vendor's words, not values."""
        block = self.blocks[0]
        if not block.section.deviations:
            return False
        first, match = row[0], self.names_field(row[0])
        heading = (
            len(row) == 1
            and len(first.text.split()) <= 4
            and (first.bold or first.text.isupper())
            and is_heading(self.labels, first)
        )
        if heading or (
            match and len(row) > 1 and row[1].role != "part" and all(len(cell.text.split()) <= 3 for cell in row[1:])
        ):
            for one in self.blocks:
                one.section = Section()
            return False
        if not all(self.labels.words(cell.text) in self.labels.columns or self.names_field(cell) for cell in row):
            self.harvest.deviations.append(self.lines.get(first.row) or " ".join(cell.text for cell in row))
        return True

    def _line(self, block: Block, cells: Row, reach: list[Block]) -> None:
        labels = self.labels
        cells = [
            cell
            for index, cell in enumerate(cells)
            if not is_filler(cell) or (index and len(cells) == 2 and cell.text[0].isdigit())
        ]
        open_label, block.open_label = block.open_label, None
        if (
            open_label
            and len(cells) <= 2
            and cells
            and is_numeric(cells[0])
            and not self.names_field(cells[0])
            and cells[0].row == open_label.row + 1
            and aligned(cells[0], [open_label], self.page)
        ):
            cells = [open_label, *cells]
        items = list(self._items(block, cells))
        if len(items) == 1 and not items[0].values:
            self._without_values(block, items[0], reach)
            return
        lead: Cell | None = None
        for item in items:
            if not item.values:
                if len(item.labels) > 1 and all(labels.qualifier(cell.text) for cell in item.labels):
                    block.columns = item.labels
                continue
            if item.labels and not labels.qualifier(item.labels[0].text):
                lead = None
            used_parent = self._take(block, item, lead)
            first = item.labels[0] if item.labels else None
            if first and lead is None and (len(item.labels) > 1 or not labels.qualifier(first.text)):
                lead = first
                indented = block.parent is not None and first.left > block.parent.left + self.page.near
                if item is items[0] and not used_parent and not indented:
                    block.parent = first

    def _without_values(self, block: Block, item: Item, reach: list[Block]) -> None:
        labels, cells = self.labels, item.labels
        heads = [cell for cell in cells if labels.qualifier(cell.text)]
        if len(heads) >= 2:
            block.columns = (
                heads[1:]
                if len(heads) > 2 and heads[0] is cells[0] and labels.words(heads[0].text) <= {"gear", "data", "stage"}
                else heads
            )
            cells = [cell for cell in cells if cell not in block.columns]
        if not cells:
            return
        first = cells[0]
        if len(cells) == 1 and not item.unit and is_heading(labels, first):
            section = section_of(labels, first.text, block.section, pinion_heading=self.pinion_heading)
            for one in reach if len(heads) < 2 else [block]:
                one.section, one.parent = section, None
                one.columns = (
                    one.columns
                    if len(heads) >= 2
                    or any(labels.words(cell.text) & {"offered", "required", "vendor"} for cell in one.columns)
                    or any(self._stage(cell) for cell in one.columns)
                    else []
                )
        elif (
            not self.names_field(first)
            and not labels.qualifier(first.text)
            and not first.text.endswith(":")
            and len(first.text.split()) > 5
        ):
            self.harvest.leave(self.page, first)
        elif (
            len(cells) > 1
            and not any(self.names_field(cell) or labels.qualifier(cell.text) for cell in cells[1:])
            and len(heads) < 2
        ):
            self.harvest.leave(
                self.page, cells[1], first.text, "" if self.names_field(first) else labels.suggestion(first.text)
            )
        if not labels.qualifier(first.text):
            block.parent = first._replace(text=f"{first.text} [{item.unit}]") if item.unit else first
        block.open_label = first if len(cells) == 1 and self.names_field(first) else None

    def _stage(self, cell: Cell) -> int:
        return reading.stage if (reading := self.labels.qualifier(cell.text)) else 0

    def _items(self, block: Block, cells: Row) -> Iterator[Item]:
        item, skip = Item(), False
        for index, cell in enumerate(cells):
            following = cells[index + 1] if index + 1 < len(cells) else None
            if (
                is_tick(cell)
                and len(cell.text) > 2
                and following
                and not is_tick(following)
                and (is_numeric(following) or self._is_text_field(cell.text[2:]))
                and self.labels.match(cell.text[2:])
            ):
                cell = cell._replace(text=cell.text[2:])  # on the API form a circle or a box marks who fills the line
            unit = unit_in(cell) if item.labels or item.values else ""
            if skip and (is_numeric(cell) or unit):
                skip = not unit  # the speed or the distance that a value holds at
                continue
            symbol = (
                bool(item.labels)
                and not item.values
                and cell.text.lower() in self.labels.symbols
                and following is not None
            )
            if (
                symbol
                and (
                    not unit
                    or cell.text in ("K", "J", "Ft", "F", "N", "S")
                    or unit_in(following or cell)
                    or len(cells) > index + 2
                    and unit_in(cells[index + 2])
                )
                and cell.role != "unit"
            ):
                continue
            if unit or cell.role == "unit":
                if (
                    item.values
                    and len(item.values) - 1 not in item.units
                    and not (item.unit and following and is_numeric(following))
                ):
                    item.units[len(item.values) - 1] = unit
                else:
                    item.units |= dict.fromkeys(set(range(len(item.values))) - item.units.keys(), item.unit)
                    item.unit = unit
                skip = cell.text.endswith("@")
            elif self._is_value(block, item, cell, following):
                item.values.append(cell)
            elif (
                item.values
                and self.labels.qualifier(cell.text)
                and (
                    cell.text.startswith("(")
                    or following is None
                    or not (
                        is_numeric(following)
                        or is_placeholder(following.text)
                        or is_tick(following)
                        or not self.names_field(following)
                        and not unit_in(following)
                    )
                )
            ):
                item.after.append(cell.text)
            else:
                if item.values or (
                    item.labels
                    and self.names_field(cell)
                    and not self.labels.qualifier(cell.text)
                    and self._closes(item, cell)
                ):
                    yield item
                    item = Item()
                item.labels.append(cell)
        yield item

    def _closes(self, item: Item, cell: Cell) -> bool:
        """Whether a label starts anew after a line that was left blank, rather than completing the label before it."""
        before = item.labels[-1]
        return bool(item.unit) or (
            self.names_field(before) is not None
            and not is_heading(self.labels, before)
            and not self.labels.match(before.text, cell.text)
        )

    def _is_text_field(self, text: str) -> bool:
        match = self.labels.match(text)
        return match is not None and self.labels.spec(match.path).form == "text"

    def _is_value(self, block: Block, item: Item, cell: Cell, following: Cell | None) -> bool:
        labels = self.labels
        if cell.role == "label":
            return False
        if cell.role == "value" or is_tick(cell) or is_mark(cell) or cell.form:
            return True
        own, qualifier = self.names_field(cell), labels.qualifier(cell.text)
        if (
            is_numeric(cell)
            and not own
            and not qualifier
            and (bool(item.labels) or not re.search(r"[^\W\d]{4}", cell.text))
        ) or (is_placeholder(cell.text) and (not own or bool(item.labels) and " " in cell.text)):
            return True
        if not item.labels:
            return False
        if (
            not item.values
            and cell.text[0].isdigit()
            and not (qualifier and qualifier.stage)
            and (following is None or not is_numeric(following))
        ):
            return True  # "38 teeth", which alone would be a numbered label
        texts = [one.text for one in item.labels]
        context = [
            [],
            *([[block.parent.text]] if block.parent else []),
            *([word] for group in block.section.completions() for word in group),
        ]
        matches = [
            match
            for before in context
            for start in range(len(texts))
            if (match := labels.match(*before, *texts[start:]))
        ]
        if not matches:
            return (
                not own
                and not qualifier
                and not item.values
                and bool(labels.words(texts[-1]) & _MEMBER_WORDS)
                and _STEEL.search(cell.text) is not None
            )
        spec = labels.spec(matches[0].path)
        if (spec.choices and choose(spec.choices, cell.text[:200])) or (
            matches[0].path == "type" and kinds_named(cell.text)
        ):
            return not (own and following is not None and is_numeric(following))
        if spec.form in ("quantity", "hardness"):
            return (
                not own
                and not qualifier
                and not item.values
                and (following is None or not is_numeric(following))
                and (cell.role == "part" or following is None or len(cell.text) < 30)
            )
        if qualifier and cell.role != "part" and not (matches[0].path == "vendor" and len(cell.text.split()) > 1):
            return False
        if item.values:
            return (
                not own
                and bool(block.columns)
                and len(item.values) < len(block.columns)
                and bool(aligned(cell, block.columns, self.page))
            )
        if own and cell.role != "part" and not re.search(r" [A-Z]$|\d", cell.text):
            return False
        # Unknown words before a figure are more likely the next label than this one's value.
        return (
            cell.role == "part"
            or following is None
            or not is_numeric(following)
            or (cell.left - item.labels[-1].right <= self.page.near and not cell.text.endswith(":"))
        )

    def _take(self, block: Block, item: Item, lead: Cell | None) -> bool:
        """Harvest an item's values. Returns whether they needed the label of a line above."""
        page, harvest = self.page, self.harvest
        texts = [cell.text for cell in (*([lead] if lead else ()), *item.labels)]
        if block.section.closed:
            harvest.leave(page, item.values[0], " ".join(texts))
            return False
        ticks = [
            cell
            for cell in item.values
            if (is_tick(cell) and cell.form != "flag") or is_mark(cell) and cell.form != "flag"
        ]
        self._take_ticks(block, texts, ticks)
        values = [(index, cell) for index, cell in enumerate(item.values) if cell not in ticks]
        if not values or not texts:
            for _, cell in values:
                harvest.leave(page, cell)
            return False
        if (match := self.labels.match(texts[-1])) and match.path == "deviations":
            harvest.deviations += [cell.text for _, cell in values]
            return False

        def unit_of(index: int) -> str:
            return (
                item.units.get(index)
                or item.unit
                or next((item.units[later] for later in sorted(item.units) if later > index), "")
            )

        heads = (
            [
                aligned(cell, block.columns, page)
                if cell.role != "part"
                and not (
                    item.labels
                    and self.labels.qualifier(item.labels[-1].text)
                    and item.labels[-1].left >= block.columns[0].left
                )
                else []
                for _, cell in values
            ]
            if block.columns
            else []
        )
        if (
            not page.grid
            and heads
            and len(values) == len(block.columns)
            and all(cell.role != "part" for _, cell in values)
            and len({tuple(one) for one in heads}) < len(values)
        ):
            heads = [[one] for one in block.columns]
        if any(heads):
            return self._take_columns(
                block,
                [*texts, *item.after],
                [(cell, unit_of(index), head) for (index, cell), head in zip(values, heads, strict=True)],
            )
        groups = [[value] for value in values] if len({unit_of(index) for index, _ in values}) > 1 else [values]
        used = False
        for group in groups:
            cells = [cell for _, cell in group]
            found, above = self._resolve(block, texts, item.after, cells, unit_of(group[0][0]))
            used |= above
            self._keep(block, found, texts, cells[0])
        return used

    def _take_columns(self, block: Block, texts: list[str], cells: list[tuple[Cell, str, list[Cell]]]) -> bool:
        """Values under headings such as Pinion and Gear, Normal and Rated, or Required and Offered."""
        labels, used = self.labels, False
        results: list[tuple[int, Cell, list[Found]]] = []
        asked = [
            (cell, unit)
            for cell, unit, heads in cells
            if heads and labels.words(heads[0].text) & {"required", "purchaser"}
        ]
        two_parties = any(
            labels.words(one.text) & {"offered", "vendor", "manufacturer", "actual"} for one in block.columns
        )
        for cell, unit, heads in cells:
            if asked and two_parties and cell is not asked[0][0] and _AS_REQUIRED.fullmatch(cell.text.strip(". ")):
                cell, unit = cell._replace(text=asked[0][0].text, form=asked[0][0].form), unit or asked[0][1]
            if not heads:
                self.harvest.leave(self.page, cell, " ".join(texts))
            for head in heads:
                reading = labels.qualifier(head.text)
                words = reading.words if reading else frozenset()
                found, above = self._resolve(block, [*texts, head.text], [], [cell], unit)
                rank = 0
                if (
                    found is None
                    and reading
                    and (
                        not words & labels.strict
                        or (
                            len(cells) == 1
                            and head is block.columns[0]
                            and not words & {"allowable", "maximum", "minimum"}
                        )
                    )
                ):
                    (found, above), rank = (
                        self._resolve(block, texts, [], [cell], unit or reading.unit, reading.stage),
                        1,
                    )
                if found and two_parties and words & {"required", "purchaser"}:
                    # What was asked for is not an offer. The purchaser's own fields hold where the vendor is silent.
                    rank = 2
                    found = [
                        one if labels.spec(one.path).owner == "purchaser" else one._replace(path=f"asked:{one.path}")
                        for one in found
                    ]
                elif found and two_parties:
                    found = [one._replace(path=f"offered:{one.path}") for one in found]
                used |= above
                results.append((rank + 5 * is_placeholder(cell.text), cell, found or []))
        best: dict[tuple[str, int], int] = {}
        for rank, _, found in sorted(results, key=lambda result: -result[0]):
            best |= {(one.path.removeprefix("offered:"), one.stage): rank for one in found}
        for rank, cell, found in results:
            kept = [one for one in found if best[one.path.removeprefix("offered:"), one.stage] == rank]
            if kept or rank != 2:
                self._keep(block, kept, texts, cell)
        return used

    def _take_ticks(self, block: Block, texts: list[str], ticks: Row) -> None:
        labels, page, stage = self.labels, self.page, block.section.stage
        ticks = [cell for cell in ticks if cell.text[0] != UNTICKED]
        chains = [texts[start:] for start in range(len(texts))] + (
            [[block.parent.text, *texts]] if block.parent else []
        )
        if block.section.member:
            chains = [[block.section.member, *chain] for chain in chains] + chains
        match = next((found for chain in chains if (found := labels.match(*chain))), None) if ticks else None
        results: list[Found] = []
        for cell in ticks:
            own = match
            if is_mark(cell):
                head = next(iter(aligned(cell, block.columns, page)), None)
                if head and labels.words(head.text) & {"log"}:
                    continue
                own = (labels.match(*texts, head.text) if head else None) or match
                answer = (
                    head is not None
                    and own is not None
                    and (options := labels.spec(own.path).choices) is not None
                    and choose(options, head.text)
                )
                option = head.text if head and answer else " ".join(texts) if own is None else "yes"
                cell = cell._replace(text=f"{TICKED} {option}")
            if found := ticked(labels, page, own, cell, stage):
                results += found
            elif not labels.qualifier(cell.text[2:]):
                self.harvest.leave(page, cell, " ".join(texts))
        if results and match and labels.spec(match.path).choices is choices.TEST:  # required and witnessed is witnessed
            results = [
                max(
                    results,
                    key=lambda one: (
                        choices.TEST.names.index(chosen.name) if (chosen := choose(choices.TEST, one.text)) else -1
                    ),
                )
            ]
        self.harvest.found += results

    def _resolve(
        self, block: Block, texts: list[str], after: list[str], cells: Row, unit: str, stage: int = 0
    ) -> tuple[list[Found] | None, bool]:
        """What the cells give, trying the label with all that may qualify it first; and whether a line above was needed."""
        labels, page, section, parent = self.labels, self.page, block.section, block.parent
        stage = stage or section.stage
        # Words ahead of the label, in its line or in a cell merged down the side, act as its heading.
        main = max((index for index, text in enumerate(texts) if not labels.qualifier(text)), default=0)
        side = texts[:main] or ([parent.text] if parent and self._is_beside(parent, cells[0], texts) else [])
        if side and not labels.match(*side, *texts[main:]):
            inner = section_of(labels, " ".join(side), section, pinion_heading=True)
            section = (
                replace(inner, stage=inner.stage or stage)
                if inner.elsewhere or inner.closed or inner.member or inner.stage
                else section
            )
            stage = section.stage or stage
        if section.closed:
            return None, False

        def attempt(*chain: str) -> list[Found] | None:
            found = labelled(labels, page, [*chain, *after], cells, unit, stage)
            if (
                found is None
                and unit
                and (match := labels.match(*chain, *after, f"[{unit}]"))
                and not match.path.startswith(MEMBER)
            ):
                found = labelled(labels, page, [*chain, *after, f"[{unit}]"], cells, unit, stage)
            if (
                found is None
                and after
                and not any(labels.words(one) & labels.strict - {"minimum", "maximum", "total"} for one in after)
            ):
                bounds = [
                    cell._replace(text=f"{cell.text} {after[0].strip('()')}")
                    if labels.words(after[0]) & {"minimum", "maximum"}
                    else cell
                    for cell in cells
                ]
                found = labelled(labels, page, chain, bounds, unit, stage)
            return found

        own = texts[main:]
        short = all(labels.qualifier(text) for text in own) or labels.match(*own) is None
        if (
            parent
            and parent.text not in texts
            and (short or parent.text.endswith(":") or side)
            and (found := attempt(parent.text, *texts))
        ):
            return self._unless_elsewhere(section, found, [parent.text, *texts]), True
        if main and (found := attempt(*texts)):
            return self._unless_elsewhere(section, found, texts), False
        member = section.member or self.member or self._member_above(parent, own)
        members = [[member], []] if member and not labels.words(" ".join(own)) & _MEMBER_WORDS else [[]]
        for group in section.completions():
            hits = [
                found
                for context in group
                if (found := next(filter(None, (attempt(context, *one, *own) for one in members)), None))
            ]
            if len({found[0].path for found in hits}) == 1:
                return hits[0], False
        if (
            len(own) == 1
            and labels.words(own[0])
            and labels.words(own[0]) <= _MEMBER_WORDS
            and _STEEL.search(cells[0].text)
            and not cells[0].form
        ):
            return attempt("material", *own), False
        found = next(filter(None, (attempt(*one, *own) for one in members)), None)
        return self._unless_elsewhere(section, found, own), False

    def _is_beside(self, parent: Cell, cell: Cell, texts: list[str]) -> bool:
        """Whether the label above stands further left than the label of this cell's line."""
        row = self.rows[cell.row]
        own = next((one for one in row if one.text == texts[0]), None)
        return (
            own is not None
            and own.role != "part"
            and own.left > parent.left + self.page.near
            and not any(
                one.left < own.left and bisect_right(self.starts, one.left) == bisect_right(self.starts, own.left)
                for one in row
            )
        )

    def _member_above(self, parent: Cell | None, own: list[str]) -> str:
        """A label that stands twice, each time under "Pinion material" or "Gear material", is that member's."""
        match = self.names_field(parent) if parent else None
        if (
            match
            and match.path in ("stages.pinion.material", "stages.gear.material")
            and self.repeats[own[0].lower()] > 1
        ):
            return match.path.split(".")[1]
        return ""

    def _unless_elsewhere(self, section: Section, found: list[Found] | None, texts: list[str]) -> list[Found] | None:
        if (
            not found
            or not section.elsewhere
            or self.labels.words(" ".join(texts)) & {"gearbox", "gear", "pinion", "wheel", "tooth"}
            and "coupling" not in section.context
        ):
            return found
        general = re.sub(r"^stages\.(?:pinion|gear)\.", MEMBER, found[0].path)
        return (
            None if general in self.labels.generic or general in ("stages.helix", "direction", "arrangement") else found
        )

    def _keep(self, block: Block, found: list[Found] | None, texts: list[str], cell: Cell) -> None:
        if not found:
            label = " ".join(texts)
            self.harvest.leave(
                self.page, cell, label, "" if self.labels.match(*texts) else self.labels.suggestion(label)
            )
            return
        self.harvest.found += found
        path = found[0].path.rpartition(":")[2]
        if path.endswith(".material") and path.startswith("stages") and len(found) == 1:
            self.member = path.split(".")[1]
        # A label that only a gear has shows that the section on another machine is over.
        if block.section.elsewhere and path in (
            "stages.center_distance",
            "stages.normal_module",
            "stages.helix_angle",
            "stages.net_face_width",
        ):
            block.section = Section()
