"""Where the templates, example specs and example data are, in a checkout or a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
STOCK_SPECS = _ROOT / "stock_specs"
EXAMPLE_DATA = _ROOT / "data"
