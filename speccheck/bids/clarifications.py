"""The questions for one bidder. They are drawn from that bid and the requisition alone."""

from dataclasses import dataclass

from speccheck.bids.bidder import Bid, Item
from speccheck.sheet import catalog


@dataclass(frozen=True, slots=True)
class Clarification:
    """`kind` is deviation, review, data, or advisory for data that only advice needs. `field` is set for data."""

    number: int
    kind: str
    subject: str
    finding: str
    question: str
    reference: str
    rules: tuple[str, ...]
    field: str = ""


def _observed(item: Item, system: str) -> str:
    finding, compared = item.finding, item.finding.comparison
    figures = ""
    if (
        compared
        and compared.actual
        and compared.limit
        and finding.definition.pack != "sheet"
        and len(getattr(finding, "sentences", ())) == 0
    ):
        figures = (
            f"Found: {compared.actual_text(system)}. {'Expected' if compared.sign == 'agrees' else 'Limit'}: "
            f"{compared.limit_text(system)}."
        )
    place = catalog.scope_title(finding.scope).capitalize()
    return " ".join(filter(None, (f"{place}:" if place and figures else "", figures, *finding.notes(system))))


def _reference(items: list[Item]) -> str:
    return "; ".join(
        dict.fromkeys(
            str(item.finding.source) for item in items if item.finding.source.document not in ("", "speccheck")
        )
    )


def clarifications(bid: Bid, system: str) -> list[Clarification]:
    sheet = bid.result.sheet
    by_rule: dict[str, list[Item]] = {}
    by_field: dict[str, list[Item]] = {path: [] for path in sheet.unreadable}
    for item in bid.items:
        finding = item.finding
        if item.settled or finding.status == "error":  # a rule that cannot be computed is not the vendor's to answer
            continue
        for path in finding.missing:
            by_field.setdefault(path, []).append(item)
        if not finding.missing and not item.advisory and not (finding.rule == "sheet.readable" and sheet.unreadable):
            by_rule.setdefault(finding.rule, []).append(item)
    found: list[Clarification] = []
    for rule, items in by_rule.items():
        first = items[0].finding
        observed = " ".join(dict.fromkeys(_observed(item, system) for item in items)).strip()
        question = first.definition.ask or "Please comply with this requirement, or explain."
        kind = "deviation" if first.status == "fail" else "review"
        found.append(Clarification(len(found) + 1, kind, first.title, observed, question, _reference(items), (rule,)))

    def only_advice(items: list[Item]) -> bool:
        return bool(items) and all(item.advisory for item in items)

    for path, items in sorted(by_field.items(), key=lambda pair: (only_advice(pair[1]), catalog.order(pair[0]))):
        spec, written = sheet.spec(path), sheet.vendor_text(path)
        state = "cannot be read with certainty" if path in sheet.unreadable else "is not yet a value"
        observed = f'The sheet says "{written}", which {state}.' if written else "Not given."
        if items:
            observed += f" Needed for: {'; '.join(dict.fromkeys(item.finding.title for item in items))}."
        unit = spec.kind.unit(system).symbol if spec.kind else ""
        form = (
            f" in {unit}"
            if unit
            else f" ({', '.join(spec.choices.names)})"
            if spec.choices and not spec.choices.open
            else ""
        )
        whose = "the value that you have designed for" if spec.owner == "purchaser" else "this"
        rules = tuple(dict.fromkeys(item.finding.rule for item in items))
        kind = "advisory" if only_advice(items) else "data"
        found.append(
            Clarification(
                len(found) + 1,
                kind,
                sheet.title(path),
                observed,
                f"Please state {whose}{form}.",
                _reference(items),
                rules,
                path,
            )
        )
    return found
