"""Input files as bytes, and bytes as text."""

import codecs
import hashlib
import re
from dataclasses import dataclass
from pathlib import Path, PurePath

from speccheck import limits
from speccheck.problems import InputError


@dataclass(frozen=True, slots=True)
class InputFile:
    """A file held in memory. `name` is what messages and reports call it; its ending tells the format."""

    name: str
    data: bytes

    def __post_init__(self) -> None:
        refuse_larger(self.name, len(self.data), limits.FILE_BYTES)

    @property
    def suffix(self) -> str:
        return PurePath(self.name).suffix.lower()

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def refuse_larger(name: str, size: int, most: int) -> None:
    if size > most:
        raise InputError.at(
            name, f"The file is larger than the limit of {most // limits.MB} MB. Split it, or remove what is not data."
        )


def read_file(path: Path) -> InputFile:
    try:
        if path.is_dir():
            raise InputError.at(path, "This is a folder. Name the files in it.")
        with path.open("rb") as stream:
            return InputFile(str(path), stream.read(limits.FILE_BYTES + 1))
    except FileNotFoundError:
        raise InputError.at(path, "There is no such file. Check the name and the folder.") from None
    except OSError as error:
        remedy = "Close it in other programs and check its permissions."
        raise InputError.at(path, f"The file cannot be opened ({error.strerror}). {remedy}") from None


_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western text has lone accented letters and signs; other scripts come as runs of high bytes, or as bytes that
# cp1252 lacks. A UTF-8 letter among other bytes shows a file of mixed encodings.
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]")
_ENOUGH_TO_TELL = 300


def decode(file: InputFile) -> str:
    """The text of a file in any usual encoding, with \\n line ends."""
    try:
        text = file.data.decode(_encoding(file))
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise InputError.at(file.name, "This is not a text file, or its encoding is damaged. Save it again as UTF-8.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def _encoding(file: InputFile) -> str:
    data, head = file.data, file.data[:400]
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if head.count(0) > len(head) // 3:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if not _OTHER_SCRIPT.search(data):
            return "cp1252"
        sample = data[:200_000]
        if sum(byte > 127 for byte in sample) >= _ENOUGH_TO_TELL:
            from charset_normalizer import from_bytes

            if guess := from_bytes(sample).best():
                return guess.encoding
        message = "The text here is not UTF-8, and its encoding cannot be told. Save the file again as UTF-8."
        raise InputError.at(file.name, message, data.count(b"\n", 0, error.start) + 1) from None
    return "utf-8"
