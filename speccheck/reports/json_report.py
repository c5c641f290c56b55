"""The JSON report. Its shape is a promise to users' programs: keys may be added, never changed."""

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from speccheck.checking import diagnosis, remedies
from speccheck.checking.result import Result
from speccheck.engine.comparison import Figure
from speccheck.engine.findings import Finding
from speccheck.engine.rules import Rule
from speccheck.problems import InputError
from speccheck.sheet.sheet import Sheet
from speccheck.units.display import as_json
from speccheck.version import __version__

if TYPE_CHECKING:
    from speccheck.bids.bidder import Bid, Item
    from speccheck.bids.evaluation import Evaluation
    from speccheck.bids.revisions import Difference

FORMAT = 1
Json = dict[str, Any]


def _figure(figure: Figure | None) -> Json | None:
    return None if figure is None else as_json(figure.si, figure.kind)


@lru_cache(maxsize=4096)
def _rule(rule: Rule) -> Json:
    source = rule.source
    about = {
        "title": rule.title,
        "level": rule.level,
        "source": {
            "document": source.document or None,
            "clause": source.clause or None,
            "evidence": source.evidence or None,
        },
    }
    return (
        about
        | ({"company": rule.company} if rule.company else {})
        | ({"changed_by": list(rule.changed_by)} if rule.changed_by else {})
    )


def _finding(finding: Finding, result: Result, solve: bool) -> Json:
    status = finding.status
    entry = {
        "rule": finding.rule,
        "scope": finding.scope,
        "status": status,
        "actual": None,
        "limit": None,
        "margin": None,
        "missing": list(finding.missing),
        **_rule(finding.definition),
    }
    if status == "not_applicable":
        return entry
    if compared := finding.comparison:
        entry["actual"], entry["limit"] = _figure(compared.actual), _figure(compared.limit)
        entry["margin"] = compared.margin if status != "missing" else None
    if (solve or status != "pass") and (notes := finding.notes(result.sheet.system)):
        entry["notes"] = notes
    if solve and (found := result.remedies(finding)):
        entry["would_pass"] = [
            {
                "field": one.path,
                **as_json(one.value.si, one.value.kind),
                "or": "more" if one.more else "less",
                "breaks": [broken.rule for broken in one.breaks],
                "text": remedies.sentence([one]),
            }
            for one in found
        ]
    return entry


def sheet_json(result: Result, *, solve: bool = True) -> Json:
    """Without `solve` it leaves out what takes a search, or only explains: "would_pass", "suspects", "inputs" and the notes of passes."""
    sheet = result.sheet
    values = {path: as_json(value, computed.type.kind) for path, computed, _, value in result.computed()}
    entry = {
        "source": sheet.source,
        "part": sheet.part or None,
        "sha256": sheet.sha256,
        "tag": sheet.tag,
        "vendor": sheet.vendor,
        "verdict": result.verdict,
        "standards": result.standards,
        "counts": result.counts,
        "values": values | {path: as_json(one.value, one.spec.kind) for path, one in sheet.entries.items()},
        "findings": [_finding(finding, result, solve) for finding in result.findings],
        "assumptions": result.assumptions,
        "fits": [{"standard": fit.pack, "fits": fit.fits, "service_factor": fit.service_factor} for fit in result.fits],
        "overlaps": result.overlaps,
        "declared_deviations": [str(one) for one in sheet.deviations],
        "changes": [
            {"pack": one.pack, "action": one.action, "target": one.target, "detail": one.detail, "reason": one.reason}
            for one in result.program.changes
        ],
        **reading_json(result.sheet),
    }
    if solve:
        entry["inputs"] = _inputs(sheet)
        entry["suspects"] = [
            {
                "field": one.path,
                **as_json(one.value.si, one.value.kind),
                "text": diagnosis.sentence([one], sheet.system),
            }
            for one in result.suspects
        ]
    return entry


def reading_json(sheet: Sheet) -> Json:
    return {
        "problems": [
            {"field": one.field or None, "place": one.origin.within, "message": one.message}
            for one in sheet.open_problems
        ],
        "unread": [{"place": one.origin.within, "text": one.text} for one in sheet.unread],
        "pending": {path: one.text for path, one in sheet.pending.items()},
        "corrections": {
            path: {"text": one.text, "original": sheet.vendor_text(path) or None}
            for path, one in sheet.corrections.items()
        },
    }


def _inputs(sheet: Sheet) -> Json:
    return {path: {"text": one.text, "source": one.source} for path, one in sheet.entries.items()}


def import_json(sheets: Iterable[Sheet]) -> Json:
    return {
        "format": FORMAT,
        "sheets": [
            {
                "source": sheet.source,
                "part": sheet.part or None,
                "values": {path: as_json(one.value, one.spec.kind) for path, one in sheet.entries.items()},
                "inputs": _inputs(sheet),
                **reading_json(sheet),
            }
            for sheet in sheets
        ],
    }


def unreadable_json(errors: Iterable[InputError]) -> list[Json]:
    return [
        {"source": error.problems[0].origin.file, "problems": [str(problem) for problem in error.problems]}
        for error in errors
    ]


def check_json(results: Iterable[Result], unreadable: Iterable[InputError] = ()) -> Json:
    return {
        "format": FORMAT,
        "version": __version__,
        "sheets": [sheet_json(result) for result in results],
        "unreadable": unreadable_json(unreadable),
    }


def streamed(sheets: Iterable[str], unreadable: list[InputError]) -> Iterator[str]:
    """The same report from sheets that are already text. `unreadable` is read once they have all passed."""
    yield f'{{"format": {FORMAT}, "version": "{__version__}", "sheets": ['
    for index, text in enumerate(sheets):
        yield f"{',' * bool(index)}\n{text}"
    yield f'\n], "unreadable": {json.dumps(unreadable_json(unreadable))}}}\n'


def _item(item: "Item") -> Json:
    decision = item.decision
    entry = {
        "rule": item.finding.rule,
        "scope": item.finding.scope,
        "status": item.finding.status,
        "declared": bool(item.declared),
        "decision": item.state or None,
    }
    return entry | ({key: getattr(decision, key) for key in ("reason", "name", "date", "comment")} if decision else {})


def _bid(bid: "Bid", evaluation: "Evaluation") -> Json:
    return {
        "vendor": bid.vendor,
        "source": bid.result.sheet.source,
        "revision": bid.revision or None,
        "verdict": bid.verdict,
        "rank": bid.rank,
        "api_service_factor": bid.service_factor,
        "yearly_cost": evaluation.yearly_cost(bid),
        "deviations": [_item(item) for item in bid.deviations],
        "other_items": [
            _item(item) for item in bid.items if item.finding.status != "fail" and (item.decision or not item.advisory)
        ],
        "clarifications": [
            {
                "number": one.number,
                "kind": one.kind,
                "subject": one.subject,
                "finding": one.finding,
                "question": one.question,
                "rules": list(one.rules),
                "field": one.field or None,
            }
            for one in evaluation.clarifications(bid)
        ],
        "changes": difference_json(bid.changes) if bid.changes else None,
    }


def bids_json(evaluation: "Evaluation") -> Json:
    return check_json((bid.result for bid in evaluation.bids), evaluation.unreadable) | {
        "requisition": evaluation.requisition.source,
        "bids": [_bid(bid, evaluation) for bid in evaluation.bids],
        "recommendation": evaluation.recommendation,
        "warnings": evaluation.warnings,
    }


def difference_json(difference: "Difference") -> Json:
    return {
        "old": {"source": difference.old.sheet.source, "verdict": difference.old.verdict},
        "new": {"source": difference.new.sheet.source, "verdict": difference.new.verdict},
        "values": [
            {"path": one.path, "old": _figure(one.old), "new": _figure(one.new), "computed": one.computed}
            for one in difference.values
        ],
        "findings": [
            {"rule": one.rule, "scope": one.scope, "old": one.old, "new": one.new} for one in difference.statuses
        ],
    }


def dumps(report: Json) -> str:
    """ASCII only, so that it survives any console."""
    return json.dumps(report, indent=1, allow_nan=False) + "\n"
