"""Where the shipped rules, schemas, templates and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# The wheel carries them inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "examples"
