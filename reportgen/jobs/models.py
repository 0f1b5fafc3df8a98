"""The built-in models, in words."""

from __future__ import annotations

from typing import NamedTuple

import reportgen.evaluation  # noqa: F401  (registers the ensembles)
from reportgen.language.wording import Wording
from reportgen.models.catalogue import Catalogue
from reportgen.models.family import FAMILIES, PRESETS


class Family(NamedTuple):
    name: str
    options: list[str]
    presets: dict[str, str]


def families() -> list[Family]:
    wording, catalogue = Wording(), Catalogue()

    def described(kind: str, name: str) -> str:
        key = wording.model_key(kind)
        return wording.plain(key, m=catalogue[name].model_dump(mode="json"), family=kind)

    found = [
        Family(
            kind,
            list(family.model_fields),
            {name: described(kind, name) for name, preset in PRESETS.items() if preset[0] == kind},
        )
        for kind, family in FAMILIES.items()
    ]
    return sorted(found, key=lambda each: (each.name != "auto", not each.presets))
