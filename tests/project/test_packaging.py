"""Installed outside the checkout, the program finds its rules, schemas, templates and examples."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.sheets import ROOT

SHIPPED = ("pyproject.toml", "README.md", "speccheck", "rules", "schemas", "templates", "examples")
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-index", "--no-build-isolation")


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=300, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(source):
    call(*PIP, "wheel", *OFFLINE, "-w", source.parent, source)
    return next(source.parent.glob("*.whl"))


def git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for step in (("init",), ("add", "."), ("commit", "-m", "All")):
        call("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", *step, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_an_installed_copy_works_without_the_checkout(package, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    source.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    call(*PIP, "install", *OFFLINE, "--target", site, package(source))
    source.rename(tmp_path / "gone")

    def python(*arguments):
        return call(sys.executable, *arguments, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)})

    data = site / "speccheck" / "data"
    assert python("-c", "from speccheck.resources import RULES; print(RULES)").strip() == str(
        (data / "rules").resolve()
    )
    assert "Alder Gear is recommended" in python("-m", "speccheck", "bids", data / "examples/bids", "-o", "out")
    assert "Birch Drives" in (tmp_path / "out/bid-evaluation.html").read_text(encoding="utf-8")
    python("-m", "speccheck", "rules", "new", "ours.yaml")
    assert "No problems" in python("-m", "speccheck", "rules", "lint", "ours.yaml")
    assert (site / "speccheck/py.typed").is_file() and (data / "schemas/rules.schema.json").is_file()
