"""The text of a label taken apart: its numbering, its unit, the stage that it names, and its words in one spelling."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from speccheck.units.table import spelled

Words = frozenset[str]
_ENUMERATOR = re.compile(r"^(?:[-•*·>]\s*|\(?[a-z]\)\s*|(?:[a-z]\.?)?\d{1,3}(?:\.\d+)*[.)]?\s+(?![(\[]|stage|stufe))")
_REFERENCE = re.compile(
    r"[(\[](?:[\d., §]+(?:\.[a-z])?|(?:fig|table|note|para|see|clause|ref|per api|api \d)\b[^()]*|[-+±s]|\+/-)[)\]]"
    r"|\b(?:(?:per|acc\.?(?: to)?|according to|to) )?api ?6\d\d\b|\b\d+(?:\.\d+){2,}\b"
    r"|^(?:load |operating )?(?:case|point) [\da-e](?= \W?\w)|\(\+\)|\*"
)
_STAGE = re.compile(
    r"\b(?:(?:stage|stufe|mesh|reduction) ?(?:no\.? ?|#)?([1-6]|i{1,3})\b"
    r"|([1-6])(?:st|nd|rd|th|\.) ?(?:stage|stufe|mesh|reduction)"
    r"|(first|second|third|high[ -]speed|low[ -]speed|hs|ls) (?:stage|mesh|reduction))"
)
HIGH_SPEED_STAGE = -1  # and -2 for the low-speed one
_STAGE_NUMBERS = {"i": 1, "ii": 2, "iii": 3, "fi": 1, "se": 2, "th": 3, "hi": -1, "hs": -1, "lo": -2, "ls": -2}
_DOTTED = re.compile(r"(?<![\w.])(?:[a-z]\.)+[a-z]\b\.?")
BRACKETED = re.compile(r"[(\[]\s*(?:in\s+)?((?:[^()\[\]]|\([a-z]{1,2}\))+?)\s*[)\]]")
_TRAILING = re.compile(r"(?:,\s*(?:in\s+)?|\s+in\s+|\s+/\s+|[\s_]+)(?=(\S+(?: \S+)?)$)")


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    return len(text) < 25 and (
        spelled(text) is not None or text.lower() in ("ra", "µm ra", "um ra", "µin ra", "iso vg")
    )


def without_references(text: str) -> str:
    """Without its line number, and the clauses and notes that it refers to."""
    return " ".join(_REFERENCE.sub(" ", _ENUMERATOR.sub("", text)).split()).strip(" :=,")


def without_unit(text: str) -> list[tuple[str, str]]:
    """The rest of the text and the unit, for each part that may be a unit."""
    bare = [(text[: found.start()] + " " + text[found.end() :], found[1]) for found in BRACKETED.finditer(text)]
    bare += [(text[: found.start()], found[1]) for found in _TRAILING.finditer(text)]
    return [(rest.strip(" ,:"), unit) for rest, unit in bare if is_unit(unit)]


def without_stage(text: str) -> tuple[str, int]:
    """The rest of the text, and the stage that it names, or 0."""
    if not (named := _STAGE.search(text)):
        return text, 0
    name = named[1] or named[2] or named[3]
    stage = int(name) if name.isdigit() else _STAGE_NUMBERS.get(name) or _STAGE_NUMBERS[name[:2]]
    return _STAGE.sub(" ", text).strip(" ,:-"), stage


class Spelling:
    """`spellings` gives the variants of each word or phrase."""

    def __init__(self, spellings: Mapping[str, Sequence[str]], ignored: Iterable[str]) -> None:
        self._spellings = {variant: word for word, variants in spellings.items() for variant in variants}
        phrases = sorted((one for one in self._spellings if not one.isalpha()), key=len, reverse=True)
        self._phrases = re.compile(rf"(?<![\w/])(?:{'|'.join(map(re.escape, phrases))})s?(?![\w/])")
        self._ignored = frozenset(ignored)

    def words(self, text: str) -> Words:
        text = "".join(sign for sign in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(sign))
        text = re.sub(r"(?<=\w\w\w)['’]s\b|(?<=ss)es\b", "", text)
        text = _DOTTED.sub(lambda found: found[0].replace(".", "") + " ", text)
        text = " ".join(re.sub(r"[^\w/#⌀]|_", " ", text).split())
        text = re.sub(r"\bno load\b", "noload", text)
        if re.search("[a-z]{3}", text):  # beside it, the same label in another script
            text = re.sub("[\u0400-\u06ff\u1100-\u11ff\u3000-\ud7ff]", " ", text)
        text = self._phrases.sub(
            lambda found: f" {self._spellings.get(found[0]) or self._spellings[found[0][:-1]]} ", text
        )
        words: set[str] = set()
        for word in text.replace("/", " ").split():
            if (
                word not in self._spellings
                and len(word) > 3
                and word[-1] == "s"
                and word[-2] not in "sui"
                and word != "yes"
            ):
                word = word[:-1]
            words.update(self._spellings.get(word, word).split())
        return frozenset(words - self._ignored)
