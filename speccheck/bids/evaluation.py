"""All bids against one requisition: decisions applied, bidders ranked, and a recommendation."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from speccheck.bids.bidder import Bid, rated
from speccheck.bids.clarifications import Clarification, clarifications
from speccheck.bids.decisions import Decision
from speccheck.bids.revisions import by_vendor, vendor_key
from speccheck.checking.rulebook import Rulebook
from speccheck.problems import InputError, did_you_mean
from speccheck.sheet.building import with_company_fields
from speccheck.sheet.sheet import Sheet

RANKING = (
    "Acceptable bids first, then those acceptable with deviations, then the rest.",
    "Fewer requirements not shown to be met. A failure, a value withheld and an open review count alike, "
    "so a bidder gains nothing by silence.",
    "Of those, fewer that are open for want of an answer.",
    "A higher recomputed API service factor, to two decimals. An unknown one comes last.",
    "A lower stated power loss. An unknown one comes last.",
)


@dataclass(eq=False)
class Evaluation:
    """`bids` are in order of rank. `other_decisions` holds, each with the reason, those that decide nothing today."""

    requisition: Sheet
    bids: list[Bid]
    unreadable: list[InputError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    other_decisions: list[tuple[Decision, str]] = field(default_factory=list)

    @property
    def decisions(self) -> list[Decision]:
        """Every decision and comment, those that apply pinned to their values."""
        applied = [item.decision for bid in self.bids for item in bid.items if item.decision]
        return [*(decision for decision, _ in self.other_decisions), *applied]

    def clarifications(self, bid: Bid, system: str = "") -> list[Clarification]:
        return clarifications(bid, system or self.requisition.system)

    @property
    def currency(self) -> str:
        return self.requisition.text("service.currency") or ""

    @property
    def files(self) -> list[tuple[str, str]]:
        """The name and SHA-256 of each file that was read."""
        return [
            (sheet.file_name, sheet.sha256)
            for sheet in (self.requisition, *(sheet for bid in self.bids for sheet in bid.sheets))
        ]

    def corrections(self, system: str) -> list[str]:
        sheets = [("Requisition", self.requisition), *((bid.vendor, bid.sheets[-1]) for bid in self.bids)]
        return [
            f"{whose}, {sheet.title(path)}: {entry.show(system)}, {entry.source}."
            for whose, sheet in sheets
            for path, entry in sheet.entries.items()
            if entry.original is not None
        ]

    @property
    def priced(self) -> bool:
        return any(map(self.yearly_cost, self.bids))

    def yearly_cost(self, bid: Bid) -> float | None:
        """Of the power loss, where the requisition gives an energy price and the hours."""
        service = self.requisition.data.service
        if bid.power_loss is None or service.energy_price is None or service.hours_per_year is None:
            return None
        return bid.power_loss / 1000 * service.hours_per_year / 3600 * service.energy_price

    @property
    def recommendation(self) -> list[str]:
        good = [bid for bid in self.bids if bid.verdict.startswith("acceptable")]
        if not good:
            sentences = [
                "No bid is technically acceptable as it stands." if self.bids else "No bid could be evaluated."
            ]
        else:
            first = [bid.vendor for bid in good if bid.rank == 1]
            sentences = [f"{' and '.join(first)} {'are' if len(first) > 1 else 'is'} recommended on technical grounds."]
        sentences += map(_standing, self.bids)
        barred = next((bid.rank for bid in self.bids if bid.verdict == "not_acceptable"), math.inf)
        sentences += [
            f"{bid.vendor} ranks below a bid that is not acceptable, as it leaves no fewer requirements unproven. "
            "Its answers may change that."
            for bid in self.bids
            if bid.verdict == "clarification_needed" and bid.rank > barred
        ]
        if self.unreadable:
            names = ", ".join(dict.fromkeys(PurePath(error.problems[0].origin.file).name for error in self.unreadable))
            sentences.append(
                f"This evaluation is not complete: {names} could not be read, and may be a further bid or "
                "a later revision."
            )
        return sentences


def _count(number: int, what: str) -> str:
    return f"{number} {what}{'s' * (number != 1)}"


def _standing(bid: Bid) -> str:
    accepted = sum(item.state == "accepted" for item in bid.items)
    factor = f" Its API service factor is {bid.service_factor:.2f}." if bid.service_factor else ""
    if bid.verdict == "acceptable":
        return f"{bid.vendor} meets every requirement that was checked.{factor}"
    if bid.verdict == "acceptable_with_deviations":
        return f"{bid.vendor} is acceptable with {_count(accepted, 'accepted deviation')}.{factor}"
    if bid.verdict == "clarification_needed":
        return (
            f"{bid.vendor} has no failure outstanding, but cannot be accepted with "
            f"{_count(len(bid.open_items), 'item')} open."
        )
    titles = list(dict.fromkeys(f'"{item.finding.title}"' for item in bid.items if item.bars))
    listed = ", ".join(titles[:3]) + (f" and {len(titles) - 3} more" if len(titles) > 3 else "")
    return f"{bid.vendor} is not acceptable as offered, on {listed}."


def _merit(bid: Bid) -> tuple[float, ...]:
    tier = {"acceptable": 0, "acceptable_with_deviations": 1}.get(bid.verdict, 2)
    unanswered = sum(item.finding.status != "fail" for item in bid.unproven)
    return tier, len(bid.unproven), unanswered, -round(bid.service_factor or 0, 2), bid.power_loss or math.inf


def evaluate(
    requisition: Sheet, offers: Iterable[Sheet | InputError], rulebook: Rulebook, decisions: Sequence[Decision] = ()
) -> Evaluation:
    """Of two decisions on one finding the later date holds, and on one day the later in the list. Raises InputError."""
    requisition = with_company_fields(requisition, rulebook.fields)
    if requisition.open_problems:
        raise InputError(requisition.open_problems)
    evaluation = Evaluation(requisition, [])
    results = {}
    for offer in offers:
        try:
            if isinstance(offer, InputError):
                raise offer
            results[id(offer)] = offer, rated(requisition, offer, rulebook)
        except InputError as error:
            evaluation.unreadable.append(error)
    bidders, evaluation.warnings = by_vendor(sheet for sheet, _ in results.values())
    evaluation.bids = [
        Bid(name, sheets, [results[id(sheet)][1] for sheet in sheets]) for name, sheets in bidders.items()
    ]
    if not requisition.text("standard"):
        evaluation.warnings.append(
            "The requisition names no standard, so each bid is checked against the one that it names."
        )
    for decision in sorted(dict.fromkeys(decisions), key=lambda decision: decision.date):
        _apply(decision, evaluation)
    evaluation.bids.sort(key=lambda bid: (_merit(bid), bid.vendor))
    merits = [_merit(bid) for bid in evaluation.bids]
    for bid, merit in zip(evaluation.bids, merits, strict=True):
        bid.rank = merits.index(merit) + 1
    return evaluation


def _apply(decision: Decision, evaluation: Evaluation) -> None:
    bid = next((bid for bid in evaluation.bids if vendor_key(bid.vendor) == vendor_key(decision.vendor)), None)
    findings = (
        [one for one in bid.result.findings if one.rule == decision.rule and decision.scope in ("", one.scope)]
        if bid
        else []
    )
    items = [item for item in bid.items if item.finding in findings] if bid else []
    if bid is None or not findings:
        what, name, known = (
            ("finding", decision.rule, {one.rule for one in bid.result.findings})
            if bid
            else ("bidder", decision.vendor, {one.vendor for one in evaluation.bids})
        )
        reason = f'There is no {what} "{name}"' + (
            f' in scope "{decision.scope}".' if name in known else f".{did_you_mean(name, sorted(known))}"
        )
        evaluation.warnings.append(f"{decision.origin}: this decision was not applied. {reason}".removeprefix(": "))
        evaluation.other_decisions.append((decision, reason))
        return
    if not items:
        evaluation.other_decisions.append((decision, "No longer needed: the finding is not open."))
    for item in items:
        before = item.decision
        if before and not decision.decision:
            item.decision = replace(before, comment=decision.comment)
            continue
        bid.decide(item, replace(decision, comment=decision.comment or (before.comment if before else "")))
        if before and before.decision and replace(before, comment="") != replace(item.decision or before, comment=""):
            evaluation.other_decisions.append((before, "Superseded by a later decision."))
