"""From what was found to a sheet. A register's row stays a draft until it is needed, perhaps in another process."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from speccheck.problems import InputError
from speccheck.readers.cells import Row
from speccheck.readers.found import Found, Harvest
from speccheck.readers.labels import Labels
from speccheck.readers.registers import Table, read_row
from speccheck.readers.settling import settled
from speccheck.readers.structured import declared
from speccheck.sheet.building import build_sheet, style_of
from speccheck.sheet.sheet import Sheet
from speccheck.units.numbers import Decimal


@dataclass(frozen=True, slots=True)
class Document:
    """What all the units of a file share. `decimal` is None where each unit's own figures settle it."""

    source: str
    sha256: str
    labels: Labels
    system: str
    shared: tuple[Found, ...] = ()
    decimal: Decimal | None = None
    units: int = 1

    def sheet(self, harvest: Harvest, part: str = "") -> Sheet:
        texts, unread = settled(Harvest([*harvest.found, *self.shared], harvest.unread), self.labels)
        sheet = build_sheet(self.source, self.sha256, texts, style_of(texts, self.system, self.decimal))
        deviations = tuple(one for text in harvest.deviations for one in declared(text))
        return replace(sheet, part=part, unread=tuple(unread), deviations=deviations)


class Draft(NamedTuple):
    """One row of a register. `table` holds the headings only. `beside` is what stood outside the table."""

    document: Document
    table: Table
    row: Row
    part: str
    beside: Harvest | None = None

    def build(self) -> Sheet:
        harvest = read_row(self.table, self.row, self.document.labels)
        if self.beside:
            harvest.add(self.beside)
        return self.document.sheet(harvest, self.part)


Unit = Sheet | Draft | InputError
