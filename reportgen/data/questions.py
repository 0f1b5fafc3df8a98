"""What a file leaves open, and only its owner can settle."""

from __future__ import annotations

from collections.abc import Mapping

from reportgen.errors import ReportgenError


class Question(ReportgenError):
    """`key` is the source's option that answers it, and `choices` says what each answer means."""

    def __init__(self, asked: str, key: str, choices: Mapping[str, str], place: str) -> None:
        self.asked, self.key, self.choices, self.where = asked, key, dict(choices), place
        outer, _, inner = key.partition(".")
        lines = (
            f'"{outer}: {{{inner}: {choice}}}"' if inner else f'"{key}: {choice}"'
            for choice in choices
        )
        super().__init__(f"{asked} Add {' or '.join(lines)} to this source in the spec.", place)
