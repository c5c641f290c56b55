"""A folder of bids, and the decisions that earlier runs left in the output folder."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from speccheck.bids.decisions import Decision, decisions_yaml, read_decisions
from speccheck.bids.evaluation import Evaluation
from speccheck.files.sealing import is_sealed
from speccheck.files.text import read_file
from speccheck.problems import InputError
from speccheck.readers.reading import SUFFIXES

REPORT = "bid-evaluation"
CLARIFICATIONS = "clarifications"
RECORD = "decision-record.yaml"
_OUTPUTS = re.compile(rf"(?:{REPORT}|{CLARIFICATIONS}-.*?)(?:-\d+)?\.\w+|{RECORD}")
# Files that could be a bid, although they cannot be read. They are reported, not passed over.
_DOCUMENTS = (".doc", ".docx", ".rtf", ".odt", ".zip", ".msg", ".eml", ".tif", ".tiff", ".jpg", ".jpeg", ".png")


@dataclass(frozen=True, slots=True)
class Folder:
    requisition: Path
    bids: list[Path]
    decisions: list[Path]
    rules: list[Path]
    labels: list[Path]


def role_of(name: str) -> str:
    """What a file is by its name: requisition, decisions, labels, bid, or nothing."""
    path = Path(name.lower())
    if (
        path.name[:1] in ".~"
        or _OUTPUTS.fullmatch(path.name)
        or path.stem == "readme"
        or path.suffix not in (*SUFFIXES, *_DOCUMENTS)
    ):
        return ""
    return path.stem if path.stem in ("requisition", "decisions", "labels") else "bid"


def read_folder(folder: Path) -> Folder:
    try:
        files = sorted(path for path in folder.iterdir() if path.is_file())
    except OSError:
        raise InputError.at(
            folder, "This is not a folder that can be read. Name the folder of the bids, or use --requisition."
        ) from None
    roles = {
        role: [path for path in files if role_of(path.name) == role]
        for role in ("requisition", "bid", "decisions", "labels")
    }
    if len(roles["requisition"]) != 1:
        found = ", ".join(path.name for path in roles["requisition"]) or "none"
        raise InputError.at(
            folder, f"The folder needs one file named requisition.*, such as requisition.yaml; it has {found}."
        )
    if not roles["bid"]:
        raise InputError.at(folder, "The folder holds no bid. Put each vendor's data sheet beside the requisition.")
    rules = [folder / "rules"] if any((folder / "rules").rglob("*.y*ml")) else []
    return Folder(roles["requisition"][0], roles["bid"], roles["decisions"], rules, roles["labels"])


def with_earlier_runs(given: Sequence[Decision], output: Path, named: Sequence[Path]) -> list[Decision]:
    """The given decisions after those of the record and of edited workbooks, and pinned as the record has them."""
    kept: list[Decision] = []
    pins: list[Decision] = []
    if (output / RECORD).is_file():
        record = read_file(output / RECORD)
        kept, pins = read_decisions(record), read_decisions(record, section="pinned")
    for path in sorted(output.glob(f"{REPORT}*.xlsx"), key=lambda path: (len(path.name), path.name)):
        file = read_file(path)
        if not is_sealed(file.data) and not any(path.samefile(other) for other in named):
            kept += read_decisions(file, edited_only=True)
    pinned: list[Decision] = []
    for decision in given:
        same = [
            pin
            for pin in pins
            if pin.key[:2] == decision.key[:2]
            and decision.scope in ("", pin.scope)
            and (pin.decision, pin.name, pin.date, pin.revision)
            == (decision.decision, decision.name, decision.date, decision.revision)
        ]
        pinned += [replace(decision, scope=pin.scope, values=pin.values) for pin in same if not decision.values] or [
            decision
        ]
    # The last of equals holds, so a decision that stands in several places keeps its last position.
    return list(reversed(dict.fromkeys(reversed([*kept, *pinned]))))


def record_of(evaluation: Evaluation) -> str:
    """Decisions from a YAML file stay that file's, so that removing one there withdraws it; only their values are
    kept.
    """

    def from_yaml(decision: Decision) -> bool:
        name = Path(decision.origin.file).name
        return name != RECORD and not decision.origin.place and bool(name)

    heading = (
        "Written by speccheck, and read again on each run into this folder.\n"
        '"decisions" came from workbooks; "pinned" holds the values that those of decisions.yaml were first applied to.'
    )
    decisions = evaluation.decisions
    return decisions_yaml(
        [one for one in decisions if not from_yaml(one)],
        [one for one in decisions if from_yaml(one) and one.values],
        heading,
    )
