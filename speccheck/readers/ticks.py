"""Ticks: joining a mark in its own cell to its words, and what a ticked option says."""

from collections import Counter

from speccheck.readers.cells import TICKED, UNTICKED, Cell, Page, Row
from speccheck.readers.found import Found, kinds_named, values_of
from speccheck.readers.labels import Labels, Match
from speccheck.readers.tokens import is_mark, is_tick
from speccheck.sheet import choices
from speccheck.sheet.choices import choose

# Options that say what they are about without a label.
_SELF_EVIDENT = {"job.applicable_to": choices.PURPOSE, "units": choices.UNIT_SYSTEM}
_OPTIONS = (choices.ATTACHMENT, choices.HARDENING, choices.FINISHING, choices.ROTATION, choices.LUBRICATION, choices.DRIVER,
            choices.RADIAL_BEARING, choices.THRUST_BEARING, choices.CASING, choices.FLAG, choices.TEST, *_SELF_EVIDENT.values())  # fmt: skip
UNCLEAR = "unclear tick"


def _is_option(cell: Cell | None, labels: Labels) -> bool:
    if cell is None or is_mark(cell) or is_tick(cell) or cell.form or len(cell.text) > 40:
        return False
    match = labels.match(cell.text)
    if match and match.path not in ("type", "stages.helix"):
        return False
    return (
        bool(kinds_named(cell.text))
        or cell.text.upper().startswith(("API", "AGMA"))
        or any(choose(one, cell.text) for one in _OPTIONS)
    )


def with_ticks_joined(page: Page, labels: Labels) -> list[Row]:
    """A mark between two options goes the way that the row's, or else the page's, other marks go."""

    def sides(row: Row, index: int) -> tuple[bool, bool]:
        mark = row[index]
        before, after = (row[at] if 0 <= at < len(row) else None for at in (index - 1, index + 1))
        left, right = _is_option(before, labels), _is_option(after, labels)
        if left and right and before and after:
            gaps = (mark.left - before.right, after.left - mark.right)
            if abs(gaps[0] - gaps[1]) > 2 * page.near:
                return gaps[0] < gaps[1], gaps[1] < gaps[0]
        return left, right

    marks = {
        (number, index): sides(row, index)
        for number, row in enumerate(page.rows)
        for index, cell in enumerate(row)
        if is_mark(cell)
    }
    habit = Counter(side for side in marks.values() if side[0] != side[1])
    rows = []
    for number, row in enumerate(page.rows):
        joined: list[Cell | None] = list(row)
        own = (
            Counter(side for (at, _), side in marks.items() if at == number and side[0] != side[1])
            if any(map(is_mark, row))
            else habit
        )
        for index, cell in enumerate(row):
            left, right = marks.get((number, index), (False, False))
            if left and right:
                clear = own or habit
                # With no room for a mark before the first option, marks follow their options.
                crowded = (
                    page.grid
                    and index >= 2
                    and row[index - 2].right == row[index - 1].left
                    and not is_mark(row[index - 2])
                )
                left, right = next(iter(clear)) if len(clear) == 1 else (True, False) if crowded else (True, True)
            glyph = UNTICKED if cell.text == UNTICKED else TICKED
            if left and right:
                joined[index - 1 : index + 2] = [
                    None,
                    cell._replace(text=f"{glyph} {row[index - 1].text} or {row[index + 1].text}", form=UNCLEAR),
                    None,
                ]
            elif (left or right) and joined[other := index + (1 if right else -1)] is row[other]:
                joined[index], joined[other] = None, row[other]._replace(text=f"{glyph} {row[other].text}")
        rows.append([cell for cell in joined if cell])
    return rows


def ticked(labels: Labels, page: Page, match: Match | None, cell: Cell, stage: int) -> list[Found] | None:
    """What a ticked option gives, under the label of its line if that has one."""
    option = cell._replace(text=cell.text[1:].strip() or "yes", form="")
    spec = labels.spec(match.path) if match else None
    if cell.form == UNCLEAR:
        paths = (
            [match.path]
            if match and spec and spec.choices
            else [path for path, _ in kinds_named(option.text.split(" or ")[0])]
        )
        fault = "and its mark stands between two options. Ask the vendor which is meant."
        return [
            Found(path, stage, option.text, page.origin(cell), fault=fault) for path in paths if "member" not in path
        ] or None
    if match and spec and ((spec.choices and choose(spec.choices, option.text)) or match.path == "standard"):
        return values_of(labels, page, match, [option], stage=stage) or None
    if (
        len(option.text) < 40
        and (named := kinds_named(option.text))
        and (len(option.text.split()) > 1 or option.text.lower() not in ("single", "double"))
    ):
        return [Found(path, stage, name, page.origin(cell)) for path, name in named]
    own = labels.match(option.text)
    if own and labels.spec(own.path).choices in (choices.FLAG, choices.TEST):
        return [
            one._replace(weak=True) for one in values_of(labels, page, own, [option._replace(text="yes")], stage=stage)
        ]
    for path, options in _SELF_EVIDENT.items():
        if len(option.text) < 25 and (chosen := choose(options, option.text)):
            return [Found(path, 0, chosen.name, page.origin(cell))]
    return None
