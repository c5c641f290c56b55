"""Checking many units. A few are kept whole; a large register is streamed, through worker processes where they pay."""

import gc
import json
import os
import pickle
import signal
import tempfile
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from speccheck import limits
from speccheck.api.sheets import Source, opened
from speccheck.checking.result import Result
from speccheck.checking.rulebook import Rulebook
from speccheck.files.text import InputFile
from speccheck.problems import InputError, Origin, Problem
from speccheck.readers.reading import Reader
from speccheck.reports.digest import Digest, Provenance, Totals, digest_of, provenance_of
from speccheck.reports.json_report import sheet_json
from speccheck.reports.views import SheetView
from speccheck.sheet.sheet import Sheet

if TYPE_CHECKING:
    from concurrent.futures import Future

    from speccheck.readers.drafts import Unit

# Up to this many units, a report shows every finding with its working.
DETAILED_UNITS = 50
# Starting a worker costs about as much as checking this many units.
_UNITS_FOR_WORKERS = 400
_CHUNK = 100
_MOST_WORKERS = 4


def units_of(sources: Iterable[Source], reader: Reader) -> Iterator["Unit"]:
    count = 0
    for source in sources:
        try:
            file = opened(source)
        except InputError as error:
            yield error
            continue
        for unit in reader.units(file):
            if (count := count + 1) > limits.UNITS:
                raise InputError(
                    [
                        Problem(
                            Origin(file.name), f"More than the limit of {limits.UNITS:,} units in one call. Split them."
                        )
                    ]
                )
            yield unit


def judged(unit: "Unit", rulebook: Rulebook, standard: str | None) -> Result | InputError:
    try:
        return (
            unit
            if isinstance(unit, InputError)
            else rulebook.check(unit if isinstance(unit, Sheet) else unit.build(), standard)
        )
    except InputError as error:
        return error


class Job(NamedTuple):
    """What to make of each unit. It is all that a worker process needs."""

    rule_files: tuple[InputFile, ...]
    standard: str | None
    system: str
    as_json: bool


class Summary(NamedTuple):
    digest: Digest
    provenance: Provenance
    json: str


def _summaries(units: list["Unit"], job: Job, rulebook: Rulebook) -> list[Summary | InputError]:
    found: list[Summary | InputError] = []
    for unit in units:
        result = judged(unit, rulebook, job.standard)
        if isinstance(result, InputError):
            found.append(result)
            continue
        view = SheetView(result, job.system)
        text = (
            json.dumps(sheet_json(result, solve=False), separators=(",", ":"), check_circular=False)
            if job.as_json
            else ""
        )
        found.append(Summary(digest_of(view), provenance_of(view), text))
        result.case.release()
    return found


_worker: tuple[Job, Rulebook] | None = None


def _start_worker(job: Job) -> None:
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    _worker = job, Rulebook.load(job.rule_files)
    gc.set_threshold(50_000)


def _work(units: list["Unit"]) -> list[Summary | InputError]:
    assert _worker is not None
    return _summaries(units, *_worker)


def _worker_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_WORKERS)


def summaries(units: Iterator["Unit"], job: Job, rulebook: Rulebook) -> Generator[Summary | InputError, None, None]:
    """In the order of the units, with only a few chunks in flight."""
    head = list(islice(units, _UNITS_FOR_WORKERS))
    rest = chain(head, units)
    chunks = iter(lambda: list(islice(rest, _CHUNK)), [])
    if len(head) < _UNITS_FOR_WORKERS or _worker_count() < 2:
        for chunk in chunks:
            yield from _summaries(chunk, job, rulebook)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(_worker_count(), get_context("spawn"), _start_worker, (job,))
    pending: deque[Future[list[Summary | InputError]]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(_work, chunk))
            if len(pending) > 2 * _worker_count():
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


@dataclass
class Register:
    """The digests of a large register, in a temporary file that only this process can reach. It can be gone through again."""

    totals: Totals = field(default_factory=Totals)
    unreadable: list[InputError] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._spool = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as the register

    def gather(self, found: Iterable[Summary | InputError], advance: Callable[[], None]) -> Iterator[str]:
        """Keeps each unit's digest and passes on its JSON."""
        for one in found:
            advance()
            if isinstance(one, InputError):
                self.unreadable.append(one)
                continue
            self.totals.add(one.digest, one.provenance)
            pickle.dump(one.digest, self._spool)
            yield one.json

    def __iter__(self) -> Iterator[Digest]:
        self._spool.seek(0)
        return (pickle.load(self._spool) for _ in range(self.totals.verdicts.total()))

    def close(self) -> None:
        self._spool.close()
