"""The spec's JSON Schema, by which an editor offers keys and underlines mistakes.

No key is required by it, because a spec may take any of them from the one that it extends.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

import reportgen.data.layouts
import reportgen.evaluation
import reportgen.sections  # noqa: F401  (each registers its own kinds)
from reportgen.analyses.declared import ANALYSIS_TYPES
from reportgen.data.layouts.registry import LAYOUTS
from reportgen.models.family import FAMILIES, PRESETS
from reportgen.sections.registry import SECTION_TYPES
from reportgen.spec.schema import Spec

SCHEMA_NAME = "report.schema.json"
SCHEMA_LINE = f"# yaml-language-server: $schema={SCHEMA_NAME}"
_Schema = dict[str, Any]
_Names = TypeVar("_Names", bound=tuple[tuple[str, str], ...])
_PLACING = {
    "remove": {"type": "boolean"},
    "before": {"type": "string"},
    "after": {"type": "string"},
}


class _Generator(GenerateJsonSchema):
    ignored_warning_kinds = {"skipped-choice", "non-serializable-default"}  # noqa: RUF012

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def function_before_schema(self, schema: Any) -> _Schema:
        """A value that is prepared before it is checked has short forms, which no type shows."""
        found = super().function_before_schema(schema)
        return found if "SectionEntry" in str(found) else {"anyOf": [found, {}]}

    def field_is_required(self, field: Any, total: bool) -> bool:
        return False


def schema_beside(folder: Path) -> dict[Path, bytes]:
    """The file to write beside a new spec, unless the folder has it."""
    return {} if (folder / SCHEMA_NAME).exists() else {Path(SCHEMA_NAME): schema_text().encode()}


@cache
def schema_text() -> str:
    kinds: list[type[BaseModel]] = [Spec, *LAYOUTS.values(), *FAMILIES.values()]
    kinds += [*SECTION_TYPES.values(), *ANALYSIS_TYPES.values()]
    refs, schema = models_json_schema(
        [(kind, "validation") for kind in dict.fromkeys(kinds)], schema_generator=_Generator
    )
    blocks: dict[str, _Schema] = schema["$defs"]

    def options(kind: type[BaseModel]) -> _Schema:
        return dict(blocks[refs[kind, "validation"]["$ref"].rpartition("/")[2]]["properties"])

    layouts = {
        (("kind", kind), ("layout", name)): options(shape)
        for (kind, name), shape in LAYOUTS.items()
    }
    _add_options(blocks["Source"], layouts)
    _add_options(blocks["ModelEntry"], {(("family", n),): options(k) for n, k in FAMILIES.items()})
    analyses = {(("type", name),): options(kind) for name, kind in ANALYSIS_TYPES.items()}
    _add_options(blocks["AnalysisEntry"], analyses)
    sections = {(("type", name),): options(kind) for name, kind in SECTION_TYPES.items()}
    _add_options(blocks["SectionEntry"], sections)
    blocks["SectionEntry"] = {"anyOf": [{"enum": sorted(SECTION_TYPES)}, blocks["SectionEntry"]]}
    blocks["Stock"]["properties"]["model"]["examples"] = ["best", *PRESETS]
    root = blocks.pop("Spec")
    root["properties"] |= {
        "extends": {"type": "string"},
        "stock_defaults": {"$ref": "#/$defs/Stock"},
    }
    for block in blocks.values():
        if "properties" in block:
            placed = "id" in block["properties"]
            block["properties"] |= _PLACING if placed else {"remove": _PLACING["remove"]}
    about = {"$schema": _Generator.schema_dialect, "title": "reportgen spec"}
    return json.dumps({**root, **about, "$defs": blocks}, indent=1) + "\n"


def _add_options(entry: _Schema, kinds: Mapping[_Names, _Schema]) -> None:
    """An entry may have any kind's options; once it names its kind, only those, by their types."""
    own = entry["properties"] | _PLACING
    for key in {key for names in kinds for key, _ in names}:
        own[key] = {"enum": sorted({dict(names)[key] for names in kinds})}
    entry["properties"] = {key: {} for each in kinds.values() for key in each} | own
    entry["additionalProperties"] = False
    entry["allOf"] = [
        {
            "if": {
                "properties": {key: {"const": name} for key, name in names},
                "required": [key for key, _ in names],
            },
            "then": {"properties": each, "propertyNames": {"enum": sorted({*own, *each})}},
        }
        for names, each in kinds.items()
    ]
