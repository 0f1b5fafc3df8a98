"""The models that one spec can name: the presets, its own, and those of installed packages."""

from __future__ import annotations

from typing import Any

from reportgen.errors import ReportgenError
from reportgen.models.family import FAMILIES, PRESETS, Model
from reportgen.models.own import installed, load_installed
from reportgen.spec.load import unknown
from reportgen.spec.schema import ModelEntry, Spec
from reportgen.spec.validate import validate

BEST, NONE = "best", "none"


class Catalogue:
    """Case does not matter in a name. A spec's own model may take a preset's name."""

    def __init__(self, spec: Spec | None = None) -> None:
        self._entries = {entry.id.lower(): entry for entry in (spec.models if spec else ())}
        for name in () if spec else installed():
            load_installed(name)
        self._list_names()
        self._models: dict[str, Model] = {}
        if entry := self._entries.get(BEST) or self._entries.get(NONE):
            raise ReportgenError(
                f'"{entry.id}" is a reserved name. Choose another id.', entry.place
            )
        for key in self._entries:
            self[key]

    def _list_names(self) -> None:
        self._presets = {name.lower(): name for name in PRESETS}
        self._names = self._presets | {key: str(e.id) for key, e in self._entries.items()}

    def name(self, name: str) -> str:
        """A model's name as it was defined."""
        if name.lower() not in self._names:
            load_installed(name)
            self._list_names()
        if name.lower() not in self._names:
            raise unknown("model", name, [BEST, *self._names.values(), *installed()])
        return self._names[name.lower()]

    def __getitem__(self, name: str) -> Model:
        if name not in self._models:
            entry = self._entries.get(self.name(name).lower())
            kind, options = self._resolve(entry, ()) if entry else PRESETS[self.name(name)]
            written = entry.written if entry else None
            keys = tuple(ModelEntry.model_fields)
            self._models[name] = validate(FAMILIES[kind], options, written, keys)
        return self._models[name]

    def _resolve(self, entry: ModelEntry, above: tuple[str, ...]) -> tuple[str, dict[str, Any]]:
        if entry.base is None:
            if entry.family not in FAMILIES:
                raise unknown("model family", entry.family or "", FAMILIES, entry.place)
            return entry.family, entry.options
        if entry.base.lower() == entry.id.lower() and entry.id.lower() not in self._presets:
            load_installed(entry.base)
            self._list_names()
        key, base = entry.id.lower(), self.name(entry.base).lower()
        if base in self._presets and (base == key or base not in self._entries):
            kind, preset = PRESETS[self._presets[base]]
            return kind, {**preset, **entry.options}
        if base == key or base in above:
            raise ReportgenError(
                f'the model "{entry.id}" is built on itself. Start from a preset.', entry.place
            )
        kind, options = self._resolve(self._entries[base], (*above, key))
        return kind, options | entry.options
