"""What was found for one unit, with stages and shafts settled: everything but reading the values themselves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from speccheck.problems import InputError, Origin, shorten
from speccheck.readers.found import Found, Harvest
from speccheck.readers.labels import HIGH_SPEED_STAGE, Labels, for_either_member
from speccheck.readers.structured import declared
from speccheck.sheet import catalog
from speccheck.sheet.building import build_sheet
from speccheck.sheet.choices import DIRECTION, choose
from speccheck.sheet.sheet import Sheet, Unread, Written
from speccheck.sheet.values import is_placeholder, read_value
from speccheck.units.numbers import QuantityError
from speccheck.units.quantities import Style


@dataclass(frozen=True, slots=True)
class Draft:
    """Plain data, so that it can be sent to another process."""

    source: str
    sha256: str
    part: str
    texts: tuple[Written, ...]
    unread: tuple[Unread, ...]
    deviations: tuple[str, ...]
    style: Style
    among: int = 1  # how many units its file holds

    def build(self) -> Sheet:
        sheet = build_sheet(self.source, self.sha256, self.texts, self.style)
        deviations = tuple(one for text in self.deviations for one in declared(text))
        return replace(sheet, part=self.part, unread=self.unread, deviations=deviations)


Unit = Sheet | Draft | InputError


def _number(found: Sequence[Found], path: str) -> float | None:
    for one in found:
        try:
            if one.path == path and (
                read := read_value(
                    catalog.FIELDS["construction.stage_count" if "count" in path else "service.input_speed"],
                    one.text,
                    Style(),
                    one.unit,
                )
            ):
                return read.value if isinstance(read.value, float) else None
        except QuantityError:
            return None
    return None


def _increasing(found: Sequence[Found]) -> bool | None:
    speeds = {
        path: _number(found, path)
        for path in ("service.input_speed", "service.output_speed", "high_speed", "low_speed")
    }
    start, end, high, low = speeds.values()
    if start and end:
        return end > start
    named = {chosen.name for one in found if one.path == "direction" and (chosen := choose(DIRECTION, one.text[:200]))}
    if len(named) == 1:
        return named == {"increaser"}
    return True if start and start == low else False if start and start == high else None


def settled(harvest: Harvest, labels: Labels) -> tuple[list[Written], list[Unread]]:
    """Each value under its full path. One whose stage or shaft stays unclear is left unread."""
    found, unread = harvest.found, list(harvest.unread)
    # What was asked of the vendor is no offer, but in a requisition, where nothing is offered yet, it is the content.
    if any(one.party == "vendor" and not is_placeholder(one.text) for one in found):
        found = [one for one in found if one.party != "purchaser" or labels.spec(one.path).owner == "purchaser"]
    stages = max([abs(one.stage) for one in found] + [int(_number(found, "construction.stage_count") or 1)])
    needs_direction = any(one.stage < 0 or one.path in ("high_speed", "low_speed") for one in found)
    increasing = _increasing(found) if needs_direction else None
    paths = {one.path for one in found}
    texts: list[tuple[Written, bool]] = []

    def leave(one: Found, why: str) -> None:
        if not is_placeholder(one.text):
            unread.append(Unread(one.origin, f"{labels.spec(one.path).title}: {shorten(one.text)} ({why})"))

    for one in found:
        path, stage, text, weak = one.path, one.stage, one.text, one.weak
        if (stage < 0 or path in ("high_speed", "low_speed")) and (increasing is None or (stages > 1 and stage >= 0)):
            leave(
                one._replace(path="service.input_speed") if stage >= 0 else one,
                "the sheet does not say which shaft is the input",
            )
            continue
        if stage < 0:
            stage = stages if (stage == HIGH_SPEED_STAGE) == increasing else 1
        if path in ("high_speed", "low_speed"):
            path, weak = "service.output_speed" if (path == "high_speed") == increasing else "service.input_speed", True
        elif path == "helix_width":
            double = any(other.path == "stages.helix" and "ouble" in other.text for other in found)
            if not double:
                leave(one, "given for one helix, but the sheet does not say that there are two")
                continue
            path, text, weak = "stages.net_face_width", text if is_placeholder(text) else f"2 x {text}", True
        elif path == "stages.gear.mass" and "stages.pinion.mass" not in paths:
            leave(one, "it may be that of the whole unit")
            continue
        if not path.startswith("stages"):
            if (
                stage
                and stages > 1
                and (
                    (path == "service.input_speed" and stage > 1) or (path == "service.output_speed" and stage < stages)
                )
            ):
                continue  # the speed of the shaft between two stages
            numbers = [0]
        elif stage or stages == 1:
            numbers = [stage or 1]
        elif path == "stages.stated.ratio":
            path, numbers = "stated.overall_ratio", [0]
        elif for_either_member(path) in labels.shared:
            numbers, weak = list(range(1, stages + 1)), True
        else:
            leave(one, "the sheet does not say of which stage")
            continue
        texts += [
            (Written(catalog.numbered(path, number), text, one.origin, one.unit, one.exact, one.fault), weak)
            for number in numbers
        ]
    firm = {written.path for written, weak in texts if not weak}
    return [written for written, weak in texts if not (weak and written.path in firm)], unread
