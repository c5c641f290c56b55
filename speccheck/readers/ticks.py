"""Ticks: joining a mark in its own cell to its words, and what a ticked option says."""

from collections import Counter

from speccheck.readers.cells import TICKED, UNTICKED, Cell, Page, Row
from speccheck.readers.columns import aligned
from speccheck.readers.found import Found, Harvest, kinds_named, values_of
from speccheck.readers.labels import Labels, Match
from speccheck.readers.sections import Block
from speccheck.readers.tokens import is_mark, is_tick
from speccheck.sheet import choices
from speccheck.sheet.choices import choose

# Options that say what they are about without a label.
_SELF_EVIDENT = {"job.applicable_to": choices.PURPOSE, "units": choices.UNIT_SYSTEM}
_OPTIONS = (
    *_SELF_EVIDENT.values(),
    *(choices.ATTACHMENT, choices.HARDENING, choices.FINISHING, choices.ROTATION, choices.LUBRICATION, choices.CASING),
    *(choices.DRIVER, choices.DRIVEN, choices.RADIAL_BEARING, choices.THRUST_BEARING, choices.FLAG, choices.TEST),
)
_UNCLEAR = "unclear tick"
Sides = tuple[bool, bool]
_BEFORE, _AFTER, _EITHER = (True, False), (False, True), (True, True)


def is_option(cell: Cell, labels: Labels) -> bool:
    if is_mark(cell) or is_tick(cell) or cell.form or len(cell.text) > 40:
        return False
    match = labels.field_named(cell.text)
    if match and match.path not in ("type", "stages.helix"):
        return False
    is_standard = cell.text.upper().startswith(("API", "AGMA"))
    return is_standard or bool(kinds_named(cell.text)) or any(choose(one, cell.text) for one in _OPTIONS)


def _sides(row: Row, index: int, page: Page, labels: Labels) -> Sides:
    """Whether the mark may belong to the option before it, and to the one after it."""
    before = index > 0 and is_option(row[index - 1], labels)
    after = index + 1 < len(row) and is_option(row[index + 1], labels)
    if before and after:
        gaps = (row[index].left - row[index - 1].right, row[index + 1].left - row[index].right)
        if min(gaps) <= 1.5 * page.near and max(gaps) > 3.5 * page.near:
            return _BEFORE if gaps[0] < gaps[1] else _AFTER
    return before, after


def with_ticks_joined(page: Page, labels: Labels) -> list[Row]:
    """A mark between two options goes the way that the line's, or else the page's, other marks go."""
    marks = [
        {index: _sides(row, index, page, labels) for index, cell in enumerate(row) if is_mark(cell)}
        for row in page.rows
    ]
    habit = Counter(side for own in marks for side in own.values() if side in (_BEFORE, _AFTER))
    return [_joined(row, own, habit, page) if own else row for row, own in zip(page.rows, marks, strict=True)]


def _joined(row: Row, marks: dict[int, Sides], habit: Counter[Sides], page: Page) -> Row:
    joined: list[Cell | None] = list(row)
    clear = Counter(side for side in marks.values() if side in (_BEFORE, _AFTER)) or habit
    for index, side in marks.items():
        glyph = UNTICKED if row[index].text == UNTICKED else TICKED
        if side == _EITHER and len(clear) == 1:
            side = next(iter(clear))
        elif (
            side == _EITHER
            and page.grid
            and index >= 2
            and row[index - 2].right == row[index - 1].left
            and not is_mark(row[index - 2])
        ):
            side = _BEFORE  # there is no room for a mark ahead of the first option
        other = index + (1 if side == _AFTER else -1)
        if side == _EITHER:
            text = f"{glyph} {row[index - 1].text} or {row[index + 1].text}"
            joined[index - 1 : index + 2] = [None, row[index]._replace(text=text, form=_UNCLEAR), None]
        elif any(side) and joined[other] is row[other]:
            joined[index], joined[other] = None, row[other]._replace(text=f"{glyph} {row[other].text}")
    return [cell for cell in joined if cell]


def take_ticks(labels: Labels, page: Page, block: Block, texts: list[str], ticks: Row) -> Harvest:
    """What the ticked ones give under the labels of their line, or under the headings of their columns."""
    harvest, member = Harvest(), block.section.member
    chains = [texts[start:] for start in range(len(texts))] + ([[block.parent.text, *texts]] if block.parent else [])
    chains = [[member, *chain] for chain in chains if member] + chains
    match = next(filter(None, (labels.match(*chain) for chain in chains)), None)
    for cell in (cell for cell in ticks if cell.text[0] != UNTICKED):
        own = match
        if is_mark(cell):
            head = next((one.text for one in aligned(cell, block.columns, page)), "")
            if "log" in labels.words(head):
                continue
            own = (labels.match(*texts, head) if head else None) or match
            options = labels.spec(own.path).choices if own else None
            option = head if options and choose(options, head) else "yes" if own else " ".join(texts)
            cell = cell._replace(text=f"{TICKED} {option}")
        if found := _ticked(labels, page, own, cell, block.section.stage):
            harvest.found += found
        elif not labels.qualifier(cell.text[2:]):
            harvest.leave(page, cell, " ".join(texts))
    if match and labels.spec(match.path).choices is choices.TEST:  # required and witnessed is witnessed
        ranks = {
            one: choices.TEST.names.index(chosen.name)
            for one in harvest.found
            if (chosen := choose(choices.TEST, one.text))
        }
        harvest.found = [max(ranks, key=ranks.__getitem__)] if ranks else harvest.found
    return harvest


def _ticked(labels: Labels, page: Page, match: Match | None, cell: Cell, stage: int) -> list[Found]:
    text, origin = cell.text[1:].strip(), page.origin(cell)
    options = labels.spec(match.path).choices if match else None
    if cell.form == _UNCLEAR:
        paths = [match.path] if match and options else [path for path, _ in kinds_named(text.split(" or ")[0])]
        fault = "and its mark stands between two options. Ask the vendor which is meant."
        return [Found(path, stage, text, origin, fault=fault) for path in paths if "member" not in path]
    if match and ((options and choose(options, text)) or match.path == "standard"):
        return values_of(labels, page, match, [cell._replace(text=text)], stage=stage)
    if len(text) < 40 and text.lower() not in ("single", "double") and (named := kinds_named(text)):
        return [Found(path, stage, name, origin) for path, name in named]
    own = labels.match(text)
    if own and labels.spec(own.path).choices in (choices.FLAG, choices.TEST):
        return [
            one._replace(weak=True) for one in values_of(labels, page, own, [cell._replace(text="yes")], stage=stage)
        ]
    evident = ((path, choose(one, text)) for path, one in _SELF_EVIDENT.items() if len(text) < 25)
    return [Found(path, 0, chosen.name, origin) for path, chosen in evident if chosen]
