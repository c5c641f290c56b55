"""What a heading says about the labels under it: whose data they are, and of which stage and member."""

import re
from dataclasses import dataclass, field
from itertools import combinations

from speccheck.readers.cells import Cell
from speccheck.readers.labels import Labels
from speccheck.readers.phrases import Words

_OWN = frozenset({"gear", "gearbox", "gearing", "tooth"})
_SUBJECTS = _OWN | {"pinion", "wheel", "equipment", "system", "unit", "main", "electric", "list"}
_MEASURES = frozenset(
    {"power", "speed", "pressure", "temperature", "flow", "capacity", "weight", "size", "type", "location", "rating"}
)
_MEMBER_FILLERS = frozenset(
    {"data", "element", "detail", "shaft", "rotor", "highspeed", "lowspeed", "geometry", "material"}
)


@dataclass(frozen=True, slots=True)
class Section:
    """`context` words may complete a label.

    `elsewhere`: general labels mean another machine; with `auxiliary`, so do those of speed, driver and oil.
    `closed`: nothing is read.
    """

    context: tuple[str, ...] = ()
    stage: int = 0
    member: str = ""
    elsewhere: bool = False
    auxiliary: bool = False
    closed: bool = False
    deviations: bool = False

    def completions(self) -> list[list[str]]:
        """Sets of context words to try with a label, the largest first."""
        words = self.context[:4]
        return [[" ".join(chosen) for chosen in combinations(words, size)] for size in range(len(words), 0, -1)]


@dataclass
class Block:
    """What the lines above have set: the section, the label that a short one continues, and the column headings.

    `open_label` is a label on the line above that had no value beside it. `answered` holds the fields that the
    parent's own line gave.
    """

    section: Section = field(default_factory=Section)
    parent: Cell | None = None
    columns: list[Cell] = field(default_factory=list)
    open_label: Cell | None = None
    answered: tuple[str, ...] = ()


def _has(labels: Labels, kind: str, words: Words) -> list[str]:
    return [" ".join(sorted(one)) for one in labels.headings[kind] if one <= words]


def section_of(labels: Labels, text: str, above: Section, *, pinion_heading: bool) -> Section:
    """`pinion_heading`: the page has a heading for the pinion, so that "Gear" is its mate and not the whole unit."""
    reading = next((one for one in reversed(labels.readings(text)) if not one.path), None)
    words, stage = (reading.words, reading.stage) if reading else (frozenset(), 0)
    match = labels.match(text)
    if match and match.path == "deviations":
        return Section(deviations=True)
    if (
        _has(labels, "not_this_unit", words)
        and len(words) <= 5
        and not words & {"standard", "document", "drawing", "number"}
    ):
        return Section(closed=True)
    if _has(labels, "auxiliary", words):
        return Section(elsewhere=True, auxiliary=True)
    core = words - _MEMBER_FILLERS
    if core in ({"pinion"}, {"wheel"}, {"gear", "wheel"}) or (
        core == {"gear"} and pinion_heading and (above.member or len(words) == 1)
    ):
        return Section(stage=stage or above.stage, member="pinion" if "pinion" in core else "wheel")
    context = _has(labels, "context", words)
    if words & _OWN and not words & {"bearing", "coupling", "casing"}:
        return Section(tuple(word for word in context if word in ("required", "material", "operating")), stage)
    return Section(tuple(context), stage, elsewhere=bool(_has(labels, "elsewhere", words)))


def is_heading(labels: Labels, cell: Cell) -> bool:
    """Whether a text with no value beside it starts a section, rather than being a line left blank."""
    text, match = cell.text, labels.match(cell.text)
    reading = next((one for one in reversed(labels.readings(text)) if not one.path), None)
    if reading is None or len(text) > 120 or not re.search(r"[^\W\d]{3}", text):
        return False
    if not match and reading.words & _MEASURES and _has(labels, "auxiliary", reading.words):
        return False  # "Oil pump power", left blank
    if match.path == "deviations" if match else text.isupper() or reading.stage:
        return True
    words = reading.words
    telling = {
        word for kind in labels.headings for one in _has(labels, kind, words) for word in one.split()
    } | words & _SUBJECTS
    if match:  # "Driver" and "Lubrication" can be either
        stressed = text.isupper() or (match.path != "stages.member.material" and (cell.bold or not text.endswith(":")))
        if labels.spec(match.path).kind:  # "Accelerometers" is more often a count left blank
            stressed = (cell.bold or text.isupper()) and not text.endswith(":")
        return stressed and words <= telling
    elsewhere = _has(labels, "auxiliary", words) or _has(labels, "not_this_unit", words)
    return bool(telling) and len(words) <= 6 and (cell.bold or bool(elsewhere) or len(telling) >= len(words) - 1)
