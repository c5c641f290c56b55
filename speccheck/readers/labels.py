"""Labels to fields. A label matches only if it has the very words of a known one; a similar label is a suggestion."""

import pickle
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from itertools import combinations, product
from pathlib import Path
from typing import Any, NamedTuple

from speccheck.files.text import InputFile
from speccheck.files.yamltree import read_tree
from speccheck.readers.phrases import (
    BRACKETED,
    Spelling,
    Words,
    is_unit,
    without_references,
    without_stage,
    without_unit,
)
from speccheck.sheet import catalog
from speccheck.sheet.spec import Spec
from speccheck.units.numbers import tidy
from speccheck.units.quantities import unit_for
from speccheck.units.table import UNITS, spelled

MEMBER = "stages.member."
# What the names in the vocabulary that are not fields are read like.
_LIKE = {
    "high_speed": "service.input_speed",
    "low_speed": "service.input_speed",
    "helix_width": "stages.net_face_width",
    "agma_factor": "stated.service_factor",
    "type": "model",
    "deviations": "model",
}
# Labels that also serve to complete a heading: "Accelerometer" over "No. required".
_COMPLETING = ({"type"}, {"number", "required"})
_MEMBERS = {"pinion": "pinion", "highspeed": "pinion", "wheel": "gear", "lowspeed": "gear", "gear": "gear"}
_IMPLIED = {UNITS["rpm"].dimension: "speed", UNITS["kW"].dimension: "power", UNITS["deg"].dimension: "angle"}


class Reading(NamedTuple):
    """One way to take a label's text. `path` is set where the text is a symbol or a field's path."""

    words: Words
    unit: str = ""
    stage: int = 0
    path: str = ""
    shortened: bool = False  # a symbol was left out


class Match(NamedTuple):
    """`path` has no stage number; it starts with "stages.member." if the label names neither member, or `both`."""

    path: str
    unit: str = ""
    stage: int = 0
    words: Words = frozenset()
    both: bool = False
    symbol: bool = False


@cache
def _shipped() -> Any:
    path = Path(__file__).with_name("labels.yaml")
    return read_tree(InputFile(path.name, path.read_bytes())).data


def _expanded(label: str) -> Iterator[str]:
    parts = [part.split("|") if index % 2 else [part] for index, part in enumerate(re.split(r"[{}]", label))]
    return ("".join(chosen) for chosen in product(*parts))


def for_either_member(path: str) -> str:
    return re.sub(r"^stages\.(?:pinion|gear)\.", MEMBER, path)


class Labels:
    """The shipped vocabulary, with a company's fields and a vendor's own labels (by path)."""

    def __init__(
        self, company: Mapping[str, Spec] | None = None, own: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        data = _shipped()
        self.company = dict(company or {})
        self._recipe = pickle.dumps((self.company, own))
        self.words = Spelling(data["spellings"], data["ignored"]).words
        self._optional = frozenset(data["optional"])
        self.soft, self.strict = frozenset(data["qualifiers"]), frozenset(data["strict_qualifiers"])
        self.generic, self.shared = frozenset(data["generic"]), frozenset(data["shared"])
        self.auxiliary = frozenset(data["auxiliary"])
        self.headings = {name: [self.words(one) for one in words] for name, words in data["headings"].items()}
        self.columns = {self.words(one): role for role, names in data["columns"].items() for one in names}
        self.parties = {
            self.words(one): party
            for party, names in data["parties"].items()
            for name in names
            for one in _expanded(name)
        }
        self.symbols = {symbol: path for path, symbols in data["symbols"].items() for symbol in symbols}
        self._tables: tuple[dict[Words, str], dict[Words, str]] = ({}, {})
        declared: dict[tuple[bool, Words], set[str]] = {}
        for path, spec in catalog.FIELDS.items():
            if not path.startswith("stages.gear."):
                general = path.replace("stages.pinion.", MEMBER)
                block = (
                    catalog.BLOCKS[path.rpartition(".")[0]]
                    if path.count(".") == 2 and not path.startswith("stages")
                    else ""
                )
                for label in spec.labels:
                    declared.setdefault((general.startswith(MEMBER), self.words(f"{block} {label}")), set()).add(
                        general
                    )
        for (of_member, words), paths in declared.items():
            if len(paths) == 1:
                self._tables[of_member][words] = paths.pop()
        self._add(
            (path, one) for path, labels in data["labels"].items() for label in labels for one in _expanded(label)
        )
        self._add((path, label) for path, spec in self.company.items() for label in spec.labels)
        self._known = (
            frozenset(word for table in self._tables for words in table for word in words)
            | self.soft
            | self.strict
            | frozenset(data["narrowing"])
        )
        self._own = {self._key(label): path for path, labels in (own or {}).items() for label in labels}
        self.readings = lru_cache(maxsize=20_000)(self._readings)
        self.match = lru_cache(maxsize=20_000)(self._match)

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process builds its vocabulary once, not with each chunk of rows."""
        return _rebuilt, (self._recipe,)

    def _add(self, pairs: Iterable[tuple[str, str]]) -> None:
        for path, label in pairs:
            self._tables[path.startswith(MEMBER)][self.words(label)] = path

    def spec(self, path: str) -> Spec:
        general = _LIKE.get(path, path).replace(MEMBER, "stages.pinion.")
        return catalog.FIELDS.get(general) or self.company.get(path) or catalog.FIELDS["model"]

    @staticmethod
    def _key(text: str) -> str:
        return tidy(text).lower().strip(" :=.")

    def _readings(self, text: str) -> tuple[Reading, ...]:
        figure = re.fullmatch(r"(?i)[-+]?[\d.,]+ ?(.*?)(?: ?\b(?:min|max)\.?)??", text)
        if len(text) > 160 or (figure and (not figure[1] or is_unit(figure[1]))):
            return ()
        whole = self._key(text.replace("\n", " / "))
        found = [one for part in dict.fromkeys((self._key(text), whole)) for one in self._plain_readings(part)]
        return tuple(dict.fromkeys((*found, *self._translated(whole))))

    def _translated(self, text: str) -> list[Reading]:
        """In a bilingual label the other part must mean the same, or hold no word that could qualify this one."""
        split = re.split(r"\s*[/|]\s*|\s-\s", BRACKETED.sub(lambda found: found[0].replace("/", "\0"), text))
        parts = [part.replace("\0", "/") for part in split if part]
        inner = re.fullmatch(r"(.+?)\s*\((.{4,})\)", text)
        if len(parts) < 2 and inner and all(map(self._names_field, inner.groups())):
            parts = list(inner.groups())
        if not 2 <= len(parts) <= 3:
            return []
        each = [list(self._plain_readings(part)) for part in parts]
        words = [readings[0].words for readings in each]
        fields = [next((match.path for one in readings if (match := self._look_up(one))), "") for readings in each]
        qualifiers = [one for one in words if one and one <= self.soft | self.strict]
        if len(set(fields) - {""}) > 1 or len(set(qualifiers)) > 1:
            return []
        # After a dash, unknown words are more often a remark than a translation: "Rated power - future".
        if " - " in text and fields[0] and not fields[-1] and parts[-1].isascii():
            return []
        telling = [bool(one & self._known) for one in words]
        for index, one in enumerate(words):  # "Module réel" adds only a foreign word to the label beside it
            if not fields[index] and not one <= self._known and (match := self._look_up(Reading(one & self._known))):
                telling[index] = match.path not in fields
        agree = all(field or not tells for field, tells in zip(fields, telling, strict=True))
        if not (agree or sum(telling) == 1 or len(qualifiers) == len(parts)):
            return []
        unit = next((readings[0].unit for readings in each if readings[0].unit), "")
        return [
            one._replace(unit=one.unit or unit)
            for readings, tells in zip(each, telling, strict=True)
            for one in readings
            if tells and not one.path
        ]

    def _names_field(self, text: str) -> bool:
        return any(self._look_up(one) for one in self._plain_readings(text) if not one.path)

    def _plain_readings(self, text: str) -> Iterator[Reading]:
        """With and without what may be a unit, and with and without what may be a symbol."""
        text = text if text in self._own else without_references(text)
        for whole, unit in (*without_unit(text), (text, "")):
            if path := self._own.get(whole) or self._path(whole):
                yield Reading(frozenset(), unit, catalog.stage_of(path), catalog.general(path))
                if whole not in self._own:
                    continue
            rest, stage = without_stage(whole)
            if (path := self.symbols.get(rest.replace(".", ""), "none")) != "none":
                yield Reading(frozenset({"§"}), unit, stage, path)
            words = self.words("input" if rest == "in" else rest)
            yield Reading(words, unit, stage)
            symbols = [word for word in words if word in self.symbols]
            # The "I" of "Geometry factor I" belongs to the name: without it, the label would be J's.
            if len(symbols) == 1 < len(words) and words not in self._tables[0]:
                members = {self.symbols[one].split(".")[1] for one in symbols if "." in self.symbols[one]} & {
                    "pinion",
                    "gear",
                }
                yield Reading(words.difference(symbols) | members, unit, stage, shortened=True)
                # "Speed n1": the symbol decides, where the words are part of its field's name.
                path = self.symbols[symbols[0]]
                if path != "none" and words.difference(symbols) <= self.words(self.spec(path).title):
                    yield Reading(frozenset(), unit, stage, path)
                elif path.startswith(MEMBER) and words.difference(symbols) <= _MEMBERS.keys():  # "Pinion z"
                    yield Reading(words.difference(symbols), unit, stage, path)

    def _path(self, text: str) -> str | None:
        text = re.sub(r"^stages\[(\d)\]", lambda found: f"stages.{int(found[1]) + 1}", text)
        if "." not in text and "_" not in text:
            return None
        for path in (text, f"stages.1.{text}", f"service.{text}"):
            if catalog.spec_of(path) or (path.startswith("extra.") and " " not in path):
                return path
        return None

    def _look_up(self, reading: Reading) -> Match | None:
        words, unit, stage, path, shortened = reading
        if path:
            members = {_MEMBERS[word] for word in words if word in _MEMBERS}
            if words - {"§"} - _MEMBERS.keys() - self._optional and "§" in words:
                return None
            path = path.replace(MEMBER, f"stages.{members.pop()}.") if len(members) == 1 else path
            return self._fitting(Match(path, unit, stage, words, symbol="§" in words))
        optional = sorted(words & self._optional)
        implied = _IMPLIED.get(one.dimension) if unit and (one := spelled(unit)) else None
        for size in range(len(optional) + 1):
            for dropped in combinations(optional, size):
                for rest in dict.fromkeys(
                    (words.difference(dropped), words.difference(dropped) | {implied or ""} - {""})
                ):
                    named = rest & _MEMBERS.keys()
                    members = {_MEMBERS[word] for word in (named - {"gear"} if named & {"highspeed"} else named)}
                    if found := self._tables[0].get(rest):
                        match = Match(found, unit, stage, words)
                    elif found := self._tables[1].get(rest - named):
                        path = found.replace(MEMBER, f"stages.{min(members)}.") if len(members) == 1 else found
                        match = Match(path, unit, stage, words, both=len(members) == 2)
                    else:
                        continue
                    if (
                        rest
                        and (fitting := self._fitting(match))
                        and not (shortened and self.spec(found).form == "text")
                    ):
                        return fitting
        return None

    def _fitting(self, match: Match) -> Match | None:
        """A match whose unit, if it has one, suits the field."""
        spec = self.spec(match.path)
        if not match.unit:
            return match
        if spec.form == "hardness":
            return match if (unit := spelled(match.unit)) and unit.name in ("HB", "HRC", "HV") else None
        if spec.kind is None or not (
            unit_for(match.unit, spec.kind) or (spec.kind.name == "roughness" and "ra" in match.unit)
        ):
            return None
        return match

    def _match(self, *texts: str) -> Match | None:
        """The field that these labels name together. The last is the nearest to the value, and its unit counts."""
        found = self._together(texts)
        if found and found.both and len(texts) > 1 and not any(self._names_both(text) for text in texts):
            return None  # "Pinion hardness" does not complete "Wheel material"
        # A label that names a field of its own has not been read if the others name this one without it.
        for index, text in enumerate(texts if found and len(texts) > 1 else ()):
            alone, others = self.match(text), self.match(*texts[:index], *texts[index + 1 :])
            if (
                found
                and alone
                and others
                and for_either_member(others.path) == for_either_member(found.path) != for_either_member(alone.path)
                and self.words(text) not in _COMPLETING
                and not self.qualifier(text)
            ):
                return None
        return found

    def _names_both(self, text: str) -> bool:
        return len({_MEMBERS[word] for word in self.words(text) if word in _MEMBERS}) > 1

    def _together(self, texts: Sequence[str]) -> Match | None:
        for parts in product(*(self.readings(text)[:6] for text in texts)):
            paths = [part.path for part in parts if part.path]
            unit = next((part.unit for part in reversed(parts) if part.unit), "")
            stage = next((part.stage for part in reversed(parts) if part.stage), 0)
            if len(paths) <= 1 and (
                found := self._look_up(
                    Reading(
                        frozenset().union(*(part.words for part in parts)),
                        unit,
                        stage,
                        "".join(paths),
                        any(part.shortened for part in parts),
                    )
                )
            ):
                return found
        return None

    def field_named(self, text: str) -> Match | None:
        """The field that a text names in words. A lone symbol is too slight to show that a cell is a label."""
        match = self.match(text)
        return None if match is None or match.symbol else match

    def qualifier(self, text: str) -> Reading | None:
        """The reading of a text that only qualifies a label, such as "Pinion", "Max" or "Stage 2"."""
        for one in self.readings(text):
            if not one.path and not one.shortened and (one.words or one.stage) and one.words <= self.soft | self.strict:
                return one
        return None

    def suggestion(self, text: str) -> str:
        """The field whose label is most like this one, or nothing."""
        from rapidfuzz import fuzz, process

        words = next((" ".join(sorted(one.words - self._optional)) for one in self.readings(text) if not one.path), "")
        found = (
            process.extractOne(words, self._titles.keys(), scorer=fuzz.ratio, score_cutoff=80)
            if len(words) > 4
            else None
        )
        return self._titles[found[0]] if found else ""

    @cached_property
    def _titles(self) -> dict[str, str]:
        pairs = (pair for table in self._tables for pair in table.items() if pair[1] not in _LIKE)
        return {" ".join(sorted(words)): self.spec(path).title for words, path in pairs}


@cache
def _rebuilt(recipe: bytes) -> Labels:
    return Labels(*pickle.loads(recipe))
