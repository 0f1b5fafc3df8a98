"""A model, layout, analysis or section type registers itself when its module is imported."""

import importlib
import pkgutil
from collections.abc import Iterable


def import_modules(package: str, path: Iterable[str]) -> None:
    for module in sorted(pkgutil.iter_modules(path), key=lambda each: each.name):
        importlib.import_module(f"{package}.{module.name}")
