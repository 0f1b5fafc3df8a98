"""Reasons and warnings, as codes with arguments. The wording files turn them into sentences."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Note:
    """`code` names a sentence in `notes.yaml`; `args` are plain JSON values."""

    code: str
    args: Mapping[str, Any] = field(default_factory=dict)


def note(code: str, /, **args: Any) -> Note:
    return Note(code, args)


def distinct(notes: list[Note]) -> tuple[Note, ...]:
    return tuple(each for index, each in enumerate(notes) if each not in notes[:index])
