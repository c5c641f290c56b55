"""What a cell is, and a typed line such as "Teeth: pinion 38, gear 145" cut into the cells that a form would have."""

import re
from collections.abc import Iterator

from speccheck.readers.cells import TICKED, UNTICKED, Cell, Row
from speccheck.readers.labels import Labels
from speccheck.readers.phrases import is_unit
from speccheck.sheet.values import is_placeholder
from speccheck.units.numbers import tidy

_ON = r"[☒☑■●◉⦿✓✔✗✘⊠⊗▣◼⬛✅🗹]\ufe0f?|\[ ?[xX✓] ?\]|\( ?[xX•] ?\)"
_OFF = r"[☐□○◯◻⬜❑❍⚪]\ufe0f?|\[ *\]|\( +\)"
_GLYPHS = re.compile(f"({_ON})|{_OFF}")
_NUMERIC = re.compile(
    r"(?:(?:approx|appr|abt|about|ca|min(?:imum)?|max(?:imum)?|nom|ra|hrc|rc|hbw?|bhn|hv|(?:iso[ -]?)?vg|"
    r"iso|grade|class|q|agma|din)"
    r"[ .:=-]*|[~≈<>≤≥±=+/ -])*[.,]?\d",
    re.IGNORECASE,
)
_CLAUSE = re.compile(
    r"\((?:§ ?)?\d+(?:\.\d+)+\)|(?:§ ?)?[1-9](?:\.\d{1,2}){2,}|§.*|\(?(?:see )?note \d+\)|[:=/@]|\(\+\) ?\(-\)",
    re.IGNORECASE,
)
_AS_REQUIRED = re.compile(r"(?i)compl(?:y|ies|iant|ied)|confirmed|same|as (?:required|specified)|ok|agreed")
_NUMBERED_HEADING = re.compile(r"[0-9]{1,2}[.)] +[A-Z][A-Za-z]{3}")
_GAPS = re.compile(r"\s*(?:\t|\s{2,}|(?:\. ?){4,}|…+|_{2,}|-{4,})\s*")
_COLON = re.compile(r"\s*(?<![<>])[:=]\s*")
_NEXT_ITEM = re.compile(r"\s*(?:;|,(?!\d)|\s/)\s*|\s+")


def is_numeric(cell: Cell) -> bool:
    """Whether a cell starts like a figure, or would hold one but for a fault."""
    if cell.text[0].isdecimal():
        return not _NUMBERED_HEADING.match(cell.text)
    return cell.form not in ("", "flag") or _NUMERIC.match(tidy(cell.text[:60])) is not None


def is_tick(cell: Cell) -> bool:
    return cell.text[0] in (TICKED, UNTICKED)


def is_mark(cell: Cell) -> bool:
    """A tick without words."""
    return cell.text in (TICKED, UNTICKED, "X", "x")


def is_as_required(cell: Cell) -> bool:
    """Whether a vendor's answer takes over the purchaser's value beside it."""
    return _AS_REQUIRED.fullmatch(cell.text.strip(". ")) is not None


def is_filler(cell: Cell) -> bool:
    """A clause number or a sign between a label and its value."""
    return not cell.form and _CLAUSE.fullmatch(cell.text) is not None


def unit_in(cell: Cell) -> str:
    """The unit that a cell holds, as in "kW", "[mm]" or "HP @"; nothing if it holds other text."""
    if cell.role != "unit" and cell.text[-1].isdecimal() and cell.text[0].isdecimal():
        return ""
    text = re.sub(r"\s*@.*|\s+(?:min|max)\.?$", "", cell.text.strip(), flags=re.IGNORECASE)
    text = text[1:-1].strip() if text[:1] in "[(" and text[-1:] in "])" else text
    if cell.role == "unit":
        return "" if is_placeholder(text) or text.lower() in _NO_UNIT else text
    return text if not cell.form and cell.role != "value" and text.lower().strip(".") != "min" and is_unit(text) else ""


_NO_UNIT = frozenset(
    {"1", ":1", ": 1", "no", "no.", "nos", "nos.", "pcs", "pcs.", "qty", "ea", "off", "teeth", "none", "text", "ratio"}
)


def is_label(labels: Labels, text: str) -> bool:
    return labels.field_named(text) is not None or labels.qualifier(text) is not None


def split_row(row: Row, labels: Labels) -> Row:
    return [part for cell in row for part in _split_cell(cell, labels)]


def _split_cell(cell: Cell, labels: Labels) -> Iterator[Cell]:
    if cell.form or cell.role == "unit" or len(cell.text) > 400:
        yield cell
        return
    text = _GLYPHS.sub(lambda found: TICKED if found[1] else UNTICKED, cell.text)
    if cell.role == "label" or (cell.role == "value" and not re.search(f"(?i)pinion|wheel|[{TICKED}{UNTICKED}]", text)):
        yield cell._replace(text=text)
        return
    lines = (
        text.split("\n")
        if text.count(":") > 1 or (text.count("\n") == 1 and _NUMERIC.match(text.split("\n")[1]))
        else [text]
    )
    pieces = (
        [" ".join(text.split())]
        if is_label(labels, text) and "\n" not in text
        else [piece for line in lines for piece in _GAPS.split(line)]
    )
    parts = [part for piece in pieces for ticked in _options(piece.strip()) for part in _items(ticked, labels)]
    parts = [part for part in parts if part]
    for index, part in enumerate(parts):
        # Parts keep their cell's address. Each after the first follows its label, whatever column it is in.
        yield cell._replace(text=part, role="part" if index else "" if len(parts) > 1 else cell.role)


def _options(text: str) -> list[str]:
    """Each option with its tick in front, whether the text has its ticks before or after the words."""
    parts = [part.strip(" ,;/") for part in re.split(f"([{TICKED}{UNTICKED}])", text)]
    if len(parts) == 1:
        return [text]
    words, ticks = parts[::2], parts[1::2]
    if words[-1] or not words[0]:
        return [words[0], *(f"{tick} {word}".strip() for tick, word in zip(ticks, words[1:], strict=True))]
    label, _, words[0] = words[0].rpartition(":")
    return [label, *(f"{tick} {word.strip()}".strip() for tick, word in zip(ticks, words, strict=False))]


def _items(text: str, labels: Labels, depth: int = 0) -> list[str]:
    """Labels and values in turn."""
    if (
        not text
        or depth > 8
        or text[0] in (TICKED, UNTICKED)
        or (is_label(labels, text) and not re.search(r"[:=]\s*\S|\s\d+$", text))
    ):
        return [text]
    if (reading := labels.qualifier(text)) and reading.stage:
        return [text]
    if swapped := re.fullmatch(
        r"(.+?) ?\((pinion|gear|wheel)\)\s*[,;/]\s*(.+?) ?\((pinion|gear|wheel)\)", text, re.IGNORECASE
    ):
        return [swapped[2], swapped[1], swapped[4], swapped[3]]
    head = _label_end(text, labels)
    if head is None:
        return [text]
    label, rest = text[: head[0]], text[head[1] :]
    if _label_end(rest, labels) and labels.qualifier(rest[: (_label_end(rest, labels) or (0, 0))[0]]):
        return [label, *_items(rest, labels, depth + 1)]
    for gap in _NEXT_ITEM.finditer(rest):
        value, more = rest[: gap.start()], rest[gap.end() :]
        end = _label_end(more, labels, known=True)
        if (
            value
            and end
            and (gap[0].strip() or _COLON.match(more, end[0]) or labels.qualifier(more[: end[0]]))
            and not _is_tail_of_value(more[: end[0]])
        ):
            return [label, value, *_items(more, labels, depth + 1)]
    return [label, rest.rstrip(",;")]


def _is_tail_of_value(text: str) -> bool:
    """Whether what reads as the next label starts with the end of the value before it: "33 teeth, gear: 217"."""
    first, _, rest = text.partition(" ")
    return bool(rest) and (is_unit(first) or first.endswith(","))


def _label_end(text: str, labels: Labels, *, known: bool = False) -> tuple[int, int] | None:
    """Where a label at the start of the text ends, and where its value starts."""
    if (colon := _COLON.search(text)) and colon.end() < len(text):
        label = text[: colon.start()]
        if (
            labels.match(label)
            or labels.qualifier(label)
            or (not known and re.search(r"[^\W\d]\W*$", label) and not _NUMERIC.match(label))
        ):
            return colon.span()
    if _NUMERIC.match(text) and not re.match(r"(?i)(?:min|max|nom|iso|agma)\w*\.? [a-z]{3}", text):
        return None
    spaces = [
        space
        for space in re.finditer(r" +(?:- +)?", text[:90])
        if text.count("(", 0, space.start()) == text.count(")", 0, space.start())
    ]
    for space in reversed(spaces):
        label, rest = text[: space.start()], text[space.end() :]
        if (
            not rest
            or not is_label(labels, label)
            or (re.search(r"\s\d+(?:[.,]\d+)*$", label) and not labels.readings(label)[-1].stage)
        ):
            continue
        match = labels.match(label)
        spec = labels.spec(match.path) if match else None
        if _NUMERIC.match(rest) and re.search(r"\d", rest) and (spec is None or spec.form in ("quantity", "hardness")):
            # Of "Hardness min 58 HRC" the bound stays with the figure.
            bound = (
                re.search(r"(?i) (?:min|max|ra|hrc|hb|hv|iso vg|vg)\.?$", label)
                if spec and labels.match(label.rpartition(" ")[0]) == match
                else None
            )
            return (bound.start(), bound.start() + 1) if bound else space.span()
    return None
