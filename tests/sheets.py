"""The example sheets with values changed, and the command line, for tests to start from."""

from pathlib import Path

import yaml
from click.testing import CliRunner

import speccheck
from speccheck.cli import main
from speccheck.files.text import InputFile

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES, CASES = ROOT / "examples", ROOT / "tests" / "cases"
PETROCHEM = "petrochem-9000hp"


def text_of(name, changes=()):
    """An example as YAML. `changes` gives a text for each path, or None to leave the field out."""
    data = yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader) if name else {}
    for path, value in dict(changes).items():
        *blocks, last = path.split(".")
        place = data
        for step in blocks:
            place = place[int(step) - 1] if step.isdigit() else place.setdefault(step, [{}] if step == "stages" else {})
        place[last] = value
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False)


def file_of(text, name="sheet.yaml"):
    return InputFile(name, text.encode())


def sheet(name, changes=(), file="sheet.yaml"):
    return speccheck.load(file_of(text_of(name, changes), file))


def checked(name, changes=(), **options):
    return speccheck.check(sheet(name, changes), **options)


def finding(result, rule, scope=None):
    """The one finding of a rule, or of a rule in a scope."""
    (found,) = [one for one in result.findings if one.rule == rule and scope in (None, one.scope)]
    return found


def rules_with(result, status):
    return {one.rule for one in result.having(status)}


def value(result, path):
    return result.values[path].value


def values(sheet):
    return {path: entry.value for path, entry in sheet.entries.items()}


def run(*arguments, status=0):
    result = CliRunner().invoke(main, [str(one) for one in arguments], catch_exceptions=False)
    assert result.exit_code == status, result.stdout + result.stderr
    return result


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path
