"""A file of one vendor's own labels."""

from collections.abc import Iterable
from typing import Any

from speccheck.files.text import InputFile
from speccheck.files.yamltree import read_tree, refuse_later_format
from speccheck.problems import InputError, Problem, did_you_mean, shorten
from speccheck.sheet import catalog


def read_labels(files: Iterable[InputFile]) -> dict[str, list[str]]:
    """A vendor's own labels: lines of "path: [label, ...]" or "label: path", at the top or under "labels"."""
    own: dict[str, list[str]] = {}
    problems: list[Problem] = []

    def field_at(name: Any) -> str | None:
        candidates = (
            (name, catalog.numbered(name, 1), f"stages.1.{name}", f"service.{name}") if isinstance(name, str) else ()
        )
        return next((path for path in candidates if catalog.spec_of(path) or path.startswith("extra.")), None)

    for file in files:
        tree = read_tree(file)
        problems += tree.problems
        if not isinstance(tree.data, dict):
            raise InputError.at(
                file.name, 'This holds no labels. Write lines such as "service.rated_power: [Duty power]".', 1
            )
        refuse_later_format(tree.data.get("format"), 1, tree.origin(("format",)))
        nested = isinstance(tree.data.get("labels"), dict)
        for key, value in (tree.data["labels"] if nested else tree.data).items():
            texts = value if isinstance(value, list) else [value]
            origin = tree.origin(("labels", key) if nested else (key,))
            if key == "format" and not nested:
                continue
            if (path := field_at(key)) and all(isinstance(text, str) for text in texts):
                own.setdefault(path, []).extend(texts)
            elif path := field_at(value):
                own.setdefault(path, []).append(key)
            else:
                hint = (
                    did_you_mean(key, catalog.paths())
                    or ' Write "path: [label, ...]", with a path from docs/fields.md.'
                )
                problems.append(Problem(origin, f'"{shorten(key)}" is not a field with a list of labels.{hint}'))
    if problems:
        raise InputError(problems)
    return own
