"""The manual is run as a reader would run it, page by page."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from speccheck import limits
from tests.sheets import EXAMPLES, ROOT, run, write
from tools.generate import generated

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}


def text_of(name):
    return PAGES[name].read_text(encoding="utf-8")


def blocks(name):
    """A YAML block starts with its file's name. A command that does not exit 0 says so in a comment."""
    return re.findall(r"(?ms)^```(sh|yaml|python)\n(.*?)^```", text_of(name))


@pytest.mark.parametrize("name", [name for name in PAGES if blocks(name)])
def test_the_commands_and_snippets_work(name, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples", ignore=shutil.ignore_patterns("evaluation"))
    monkeypatch.chdir(tmp_path)
    for language, code in blocks(name):
        if language == "yaml":
            write(Path(code.partition("\n")[0].removeprefix("# ")), code)
        elif language == "python":
            exec(code, {})
        else:
            for line in code.splitlines():
                program, *arguments = shlex.split(line, comments=True)
                if program == "make":
                    assert f"\n{arguments[0]}:" in (ROOT / "Makefile").read_text()
                else:
                    assert program == "speccheck"
                    run(*arguments, status=int(line[-1]) if "# exits" in line else 0)


@pytest.mark.parametrize("name", PAGES)
def test_the_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", re.sub(r"(?s)```.*?```", "", text_of(name))):
        path = PAGES[name].parent / (target or name)
        assert path.is_file(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings]


def test_the_readme_lists_every_page():
    assert [name for name in PAGES if f"(docs/{name})" not in text_of("README.md")] == ["README.md"]


def test_the_generated_files_are_current():
    stale = [name for name, text in generated().items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert stale == [], "run: python tools/generate.py"


def test_every_limit_is_stated():
    stated = text_of("performance.md").partition("## Limits")[2]
    for name, figure in vars(limits).items():
        if name.isupper() and name != "MB":
            shown = f"{figure // limits.MB} MB" if name.endswith("BYTES") else f"{figure:,}"
            assert re.search(rf"(?<![\d,]){shown}(?!,?\d)", stated), name
