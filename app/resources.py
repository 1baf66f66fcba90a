"""Finds the folders that lie beside the packages in a checkout and inside `app` in a wheel."""

from importlib.metadata import version
from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent

VERSION = version("taktplan")
EXAMPLES = _ROOT / "examples"
MIGRATIONS = _ROOT / "migrations"
