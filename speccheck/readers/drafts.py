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
from speccheck.sheet.sheet import Sheet, leaning
from speccheck.units.quantities import Style


@dataclass(frozen=True, slots=True)
class Document:
    """What all the units of a file share. `numbers` is None where each unit's own figures settle their style.

    `system` is the unit system that the file declares, and `assumed_system` the one that the user named.
    """

    source: str
    sha256: str
    labels: Labels
    system: str
    assumed_system: str
    shared: tuple[Found, ...] = ()
    numbers: Style | None = None
    units: int = 1

    def sheet(self, harvest: Harvest, part: str = "") -> Sheet:
        found = [*harvest.found, *self.shared]
        told = [*harvest.deviations, *(one.text for one in found if one.path == "deviations")]
        texts, unread = settled(
            Harvest([one for one in found if one.path != "deviations"], harvest.unread), self.labels
        )
        sheet = build_sheet(self.source, self.sha256, texts, style_of(texts, self.system, self.numbers))
        if (
            sheet.problems
            and not sheet.style.system
            and leaning(sheet.offered.values()) in ("", self.assumed_system)
            and self.assumed_system
        ):
            # Never in a file whose other figures are in the other system: there the user only wants the report
            # converted.
            again = build_sheet(self.source, self.sha256, texts, sheet.style._replace(system=self.assumed_system))
            said = f"Numbers without a unit are taken as {self.assumed_system.upper()} units, as --units says."
            assumed = {
                path: entry._replace(assumes=said) for path, entry in again.offered.items() if path not in sheet.offered
            }
            sheet = replace(again, offered={**again.offered, **assumed})
        deviations = tuple(one for text in told for one in declared(text))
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
