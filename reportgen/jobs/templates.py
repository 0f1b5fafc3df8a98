"""The built-in templates, for a house style to start from."""

from __future__ import annotations

import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.scalarstring import LiteralScalarString

from reportgen.errors import ReportgenError, suggestion
from reportgen.language.phrasebook import languages, shipped_phrases
from reportgen.resources import TEMPLATES


def template_names() -> list[str]:
    files = (path for kind in ("css", "html") for path in sorted(TEMPLATES.glob(f"{kind}/*")))
    names = [path.relative_to(TEMPLATES).as_posix() for path in files]
    return [*names, *(f"wording/{language}.yaml" for language in languages())]


def template_text(name: str) -> str:
    if name not in (known := template_names()):
        raise ReportgenError(f'there is no template "{name}". {suggestion(name, known)}')
    if not name.startswith("wording/"):
        return (TEMPLATES / name).read_text(encoding="utf-8")
    topics: dict[str, Any] = {}
    for key, text in shipped_phrases(name.removeprefix("wording/").removesuffix(".yaml")).items():
        *path, last = key.split(".")
        group = topics
        for step in path:
            group = group.setdefault(step, {})
        group[last] = LiteralScalarString(text) if "\n" in text else str(text)
    yaml, saved = YAML(), io.StringIO()
    yaml.width = 10_000
    yaml.dump(topics, saved)
    return saved.getvalue()
