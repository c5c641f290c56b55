"""Reading an item with all that qualifies it: its section, the label above it, and the headings of its columns."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from speccheck.readers.cells import Cell, Page, Row
from speccheck.readers.descriptions import STEEL, described
from speccheck.readers.found import Found, labelled
from speccheck.readers.items import MEMBER_WORDS
from speccheck.readers.labels import Labels, for_either_member
from speccheck.readers.sections import Block, Section, section_of
from speccheck.readers.tokens import is_as_required
from speccheck.sheet.values import is_placeholder

_ASKED = frozenset({"required", "purchaser"})
_OFFERED = frozenset({"offered", "vendor", "manufacturer", "actual"})
_BOUNDS = frozenset({"minimum", "maximum"})
_OWN = frozenset({"gearbox", "gear", "pinion", "wheel", "tooth"})
_WORSE = {
    "stages.net_face_width": -1,
    "stages.surface_finish": 1,
    "stages.accuracy_grade": 1,
    "stages.agma_quality": -1,
}
# A value under a heading that its label matches outranks one whose heading had to be passed over, and so on.
_EXACT, _OF_A_MEMBER, _HEADING_PASSED_OVER, _ONLY_ASKED_FOR, _NOT_GIVEN = range(5)


class Headed(NamedTuple):
    cell: Cell
    unit: str
    heads: list[Cell]


Ranked = tuple[int, Cell, list[Found] | None]


def _with_worse_member(results: list[Ranked]) -> list[Ranked]:
    """Where pinion and gear each have a figure for their mesh, the worse one counts."""
    figures = [
        ((one.path, one.stage, one.unit), _WORSE[one.path] * float(one.text), cell)
        for rank, cell, found in results
        for one in found or ()
        if rank == _OF_A_MEMBER and one.path in _WORSE and re.fullmatch(r"[0-9]+(?:\.[0-9]{1,2})?", one.text)
    ]
    better = {cell for key, figure, cell in figures if any(key == other[0] and figure < other[1] for other in figures)}
    return [(rank, cell, [] if cell in better else found) for rank, cell, found in results]


def belongs(labels: Labels, section: Section, found: Found, texts: Sequence[str] = ()) -> bool:
    """False for a general label, such as "Power", in a section on another machine."""
    if section.closed:
        return False
    if section.auxiliary and found.path in labels.auxiliary:
        return False
    if not section.elsewhere or (labels.words(" ".join(texts)) & _OWN and "coupling" not in section.context):
        return True
    return for_either_member(found.path) not in labels.generic


@dataclass
class Context:
    """`beside`: the block's parent label stands left of this line's. `member`: whose material this line has named."""

    page: Page
    labels: Labels
    block: Block
    repeats: Counter[str]
    beside: bool = False
    member: str = ""
    used_parent: bool = False

    def resolve(
        self, texts: list[str], cells: Row, unit: str, after: Sequence[str] = (), stage: int = 0
    ) -> list[Found] | None:
        """What the cells give, trying the label with all that may qualify it first."""
        labels, parent = self.labels, self.block.parent
        main = max((index for index, text in enumerate(texts) if not labels.qualifier(text)), default=0)
        ahead, own = texts[:main], texts[main:]
        section = self._section(ahead or ([parent.text] if parent and self.beside else []), own)
        stage = stage or section.stage

        def attempt(*chain: str) -> list[Found] | None:
            return self._attempt(chain, after, cells, unit, stage)

        def kept(found: list[Found] | None, chain: Sequence[str]) -> list[Found] | None:
            return found if found and belongs(labels, section, found[0], chain) else None

        if section.closed:
            return None
        alone = labels.match(*own)
        short = alone is None or (
            all(map(labels.qualifier, own)) and not (alone.path == "vendor" and self.block.answered)
        )
        continues = (
            parent is not None
            and not ahead
            and parent.text not in texts
            and (short or self.beside or (parent.text.endswith(":") and not self.block.answered))
        )
        if (
            parent
            and continues
            and (found := attempt(parent.text, *texts))
            and found[0].path not in self.block.answered
        ):
            self.used_parent = True
            return kept(found, [parent.text, *texts])
        if ahead and (found := attempt(*texts)):
            return kept(found, texts)
        words = labels.words(" ".join(own))
        member = "" if words & MEMBER_WORDS else section.member or self.member or self._member_above(own)

        def with_member(*chain: str) -> list[Found] | None:
            return (attempt(member, *chain) if member else None) or attempt(*chain)

        for group in section.completions():
            hits = [found for context in group if (found := with_member(context, *own))]
            if len({found[0].path for found in hits}) == 1:
                return hits[0]
        if words and words <= MEMBER_WORDS and not cells[0].form:  # "Pinion: AISI 9310", "Pinion: 33 teeth"
            text = cells[0].text
            subject = "material" if STEEL.search(text) or described(text) else "teeth" if text.endswith("teeth") else ""
            return attempt(subject, *own) if subject else None
        if any(
            labels.words(text) & labels.strict for text in ahead if labels.qualifier(text)
        ):  # "Maximum | Input speed"
            return None
        return kept(with_member(*own), own)

    def _section(self, side: list[str], own: list[str]) -> Section:
        """Words ahead of a label, in its line or in a cell merged down the side, act as its heading."""
        section = self.block.section
        if not side or self.labels.match(*side, *own):
            return section
        inner = section_of(self.labels, " ".join(side), section, pinion_heading=True)
        telling = inner.elsewhere or inner.closed or inner.member or inner.stage or self.labels.words(side[0]) & _OWN
        return replace(inner, stage=inner.stage or section.stage) if telling else section

    def _attempt(
        self, chain: Sequence[str], after: Sequence[str], cells: Row, unit: str, stage: int
    ) -> list[Found] | None:
        labels, page = self.labels, self.page
        found = labelled(labels, page, [*chain, *after], cells, unit, stage)
        if found is None and unit:  # "Input", in rpm, is a speed
            found = labelled(labels, page, [*chain, *after, f"[{unit}]"], cells, unit, stage)
        words = labels.words(" ".join(after))
        if found is None and after and not words & labels.strict - _BOUNDS - {"total"}:
            bound = f" {after[0].strip('()')}" if words & _BOUNDS else ""
            found = labelled(
                labels, page, chain, [cell._replace(text=cell.text + bound) for cell in cells], unit, stage
            )
        return found

    def _member_above(self, own: list[str]) -> str:
        """A label that stands twice, each time under "Pinion material" or "Gear material", is that member's."""
        match = self.labels.field_named(self.block.parent.text) if self.block.parent else None
        if (
            match
            and match.path in ("stages.pinion.material", "stages.gear.material")
            and self.repeats[own[0].lower()] > 1
        ):
            return match.path.split(".")[1]
        return ""

    def under_columns(self, texts: list[str], cells: list[Headed]) -> Iterator[tuple[Cell, list[Found] | None]]:
        """Values under headings such as Pinion and Gear, Normal and Rated, or Required and Offered.

        None marks a cell that was not understood; an empty list one that another outranks.
        """
        results = list(self._ranked(texts, cells))
        best: dict[tuple[str, int], int] = {}
        for rank, _, found in results:
            for one in found or ():
                best[one.path, one.stage] = min(rank, best.get((one.path, one.stage), rank))
        results = _with_worse_member(results)
        for rank, cell, found in results:
            yield cell, found and [one for one in found if best[one.path, one.stage] == rank]

    def _ranked(self, texts: list[str], cells: list[Headed]) -> Iterator[Ranked]:
        labels, columns = self.labels, self.block.columns
        two_parties = all(any(labels.words(one.text) & side for one in columns) for side in (_ASKED, _OFFERED))
        asked = next(
            (one for one in cells if two_parties and one.heads and labels.words(one.heads[0].text) & _ASKED), None
        )
        for cell, unit, heads in cells:
            if asked and cell is not asked.cell and is_as_required(cell):
                cell, unit = cell._replace(text=asked.cell.text, form=asked.cell.form), unit or asked.unit
            if not heads:
                yield _EXACT, cell, None
            for head in heads:
                rank, found = _EXACT, self.resolve([*texts, head.text], [cell], unit)
                reading = labels.qualifier(head.text)
                if found is None and reading and "shaft" in reading.words and (member := reading.words & MEMBER_WORDS):
                    found = self.resolve([*texts, " ".join(member)], [cell], unit, stage=reading.stage)
                # A lone value in the first column is one that the headings do not concern.
                lone = (
                    len(cells) == 1
                    and head is columns[0]
                    and not labels.words(head.text) & {"allowable", "maximum", "limit"}
                )
                if found is None and reading and (lone or not reading.words & labels.strict):
                    rank, found = (
                        _HEADING_PASSED_OVER,
                        self.resolve(texts, [cell], unit or reading.unit, stage=reading.stage),
                    )
                if found and labels.words(head.text) & MEMBER_WORDS and re.fullmatch(r"stages\.\w+", found[0].path):
                    rank = _OF_A_MEMBER  # under "Gear" it is no more the mesh's than under "Pinion"
                if found and asked and cell is asked.cell:
                    rank, found = _ONLY_ASKED_FOR, [one._replace(party="purchaser") for one in found]
                elif found and two_parties:
                    found = [one._replace(party="vendor") for one in found]
                yield _NOT_GIVEN if is_placeholder(cell.text) else rank, cell, found
