"""A file of any supported format to its units. The content decides the format, not only the name."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from speccheck.files.text import InputFile
from speccheck.problems import InputError
from speccheck.readers.structured import read_structured
from speccheck.sheet.sheet import Sheet
from speccheck.sheet.spec import Spec

if TYPE_CHECKING:
    from speccheck.readers.drafts import Unit
    from speccheck.readers.labels import Labels

STRUCTURED = (".yaml", ".yml", ".json")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
DELIMITED = (".csv", ".tsv", ".txt")
SUFFIXES = (*STRUCTURED, *WORKBOOKS, *DELIMITED, ".pdf")


class Reader:
    """`system` is the unit system of bare numbers in a vendor's file that declares none."""

    def __init__(
        self,
        company: Mapping[str, Spec] | None = None,
        own: Mapping[str, Sequence[str]] | None = None,
        system: str = "",
    ) -> None:
        self.company, self.own, self.system = company, own, system

    @cached_property
    def labels(self) -> "Labels":
        from speccheck.readers.labels import Labels

        return Labels(self.company, self.own)

    def units(self, file: InputFile) -> Iterator["Unit"]:
        """Each unit of the file, or the reason why it, or the whole file, cannot be read."""
        try:
            yield from self._units(file)
        except InputError as error:
            yield error

    def sheets(self, file: InputFile) -> Iterator[Sheet | InputError]:
        return (unit if isinstance(unit, Sheet | InputError) else unit.build() for unit in self.units(file))

    def one(self, file: InputFile) -> Sheet:
        """The one unit of a file. Raises InputError."""
        sheets = self.sheets(file)
        first = next(sheets)
        if isinstance(first, InputError):
            raise first
        if next(sheets, None) is not None:
            raise InputError.at(
                file.name, 'The file holds several units, where one is needed. Split it with "speccheck import".'
            )
        return first

    def _units(self, file: InputFile) -> Iterator["Unit"]:
        head = file.data[:1024]
        if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            from speccheck.readers.workbook import workbook_pages as pages_of
        elif head.lstrip().startswith(b"%PDF-") or (file.suffix == ".pdf" and b"%PDF-" in head):
            from speccheck.readers.pdf import pdf_pages as pages_of
        elif file.suffix in STRUCTURED:
            return read_structured(file)
        elif not file.data.strip():
            raise InputError.at(file.name, 'The file is empty. Ask for it again, or start from "speccheck template".')
        elif file.suffix in DELIMITED or (file.suffix == ".xls" and b"\0" not in head[:2]):
            from speccheck.readers.delimited import delimited_pages as pages_of
        elif file.suffix in SUFFIXES:
            raise InputError.at(
                file.name,
                f"The file is damaged, or is not a {file.suffix} file. Ask for a new copy, or correct its name.",
            )
        else:
            raise InputError.at(
                file.name, f"This kind of file cannot be read. Save it as one of: {', '.join(SUFFIXES)}."
            )
        from speccheck.readers.document import read_pages

        return read_pages(file, pages_of(file), self.labels, self.system)
