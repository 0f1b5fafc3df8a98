"""The options in braces after an image, a caption or a cell: `{#fig:map width=60%}`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from reportgen.errors import Place, ReportgenError, suggestion

_OPTION = r"""#[\w:.+-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s"'{}]+)"""
_BRACES = re.compile(rf"(?:^|(?<=[\s)]))\{{\s*((?:(?:{_OPTION})\s*)++)\}}\s*$")
_UNREAD = re.compile(r"(?:^|[\s)])(\{\s*(?:#|[\w-]+\s*=)[^{}]*\}?)\s*$")


def split_options(
    written: str, known: Sequence[str], place: Place | None
) -> tuple[str, dict[str, str]]:
    """The text before the braces, and the options. A label is the option `id`."""
    if not (match := _BRACES.search(written)):
        if unread := _UNREAD.search(written):
            raise ReportgenError(
                f"cannot read the options {' '.join(unread[1].split())[:60]}. Write each as "
                'name=value or name="several words", and close the braces.',
                place,
            )
        return written.strip(), {}
    options = {}
    for option in re.findall(_OPTION, match[1]):
        name, _, value = option.partition("=") if option[0] != "#" else ("id", "", option[1:])
        if name not in known:
            raise ReportgenError(f'unknown option "{name}". {suggestion(name, known)}', place)
        options[name] = " ".join((value[1:-1] if value[0] in "\"'" else value).split())
    return written[: match.start()].strip(), options


def label(options: dict[str, str], kind: str, default: str, place: Place | None) -> str:
    name = options.get("id", f"{kind}:{default}")
    if not name.startswith(f"{kind}:"):
        raise ReportgenError(f'this label must begin with "{kind}:", as in #{kind}:name.', place)
    return name
