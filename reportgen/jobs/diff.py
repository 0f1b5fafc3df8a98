"""Compare two reports."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen import pipeline
from reportgen.diff.changes import Changes, as_values, compare
from reportgen.jobs.findings import open_report, year_before
from reportgen.language.wording import Wording
from reportgen.notes import Note
from reportgen.progress import Progress, silent
from reportgen.render.formats import check_formats, render
from reportgen.render.output import write_output
from reportgen.render.plain_text import plain_text
from reportgen.results.results import Results
from reportgen.sections.changes.document import changes_document

_PAGES = ("pdf", "html")


@dataclass(frozen=True)
class Comparison:
    new: Results
    changes: Changes
    files: tuple[Path, ...] = ()

    def values(self) -> dict[str, Any]:
        """Plain values, with each reason written out."""
        wording, values = self._wording(), as_values(self.changes)
        for row in values["steps"] or ():
            if isinstance(row["why"], Note):
                row["why"] = wording.flatten(wording.note(row["why"]))
        return values

    def json(self) -> str:
        return json.dumps(self.values(), ensure_ascii=False, allow_nan=False, indent=1) + "\n"

    def summary(self) -> str:
        wording, tables = self._wording(), self.changes.tables
        text = plain_text(
            changes_document(self.new, self.changes, brief=True),
            lambda count: wording.plain("changes.terminal.more", count=count),
        )
        if "changes.steps" not in tables and tables["changes.forecasts"].where(kind="changed"):
            text += f"\n{wording.plain('changes.terminal.explain')}\n"
        return text

    def _wording(self) -> Wording:
        return Wording(self.new.spec.report.language, self.new.spec)


def diff(
    first: Path,
    second: Path | None = None,
    explain: bool = False,
    out: Path | None = None,
    progress: Progress = silent,
) -> Comparison:
    """With one report, it is the new one."""
    if out:
        check_formats(_PAGES)
    if second:
        old, new = open_report(first, progress), open_report(second, progress)
    else:
        new = open_report(first, progress)
        old = year_before(first, new.results, progress)
    found = Comparison(
        new.results, compare(old, new, pipeline.refitter(progress) if explain or out else None)
    )
    if not out:
        return found
    pages = render(changes_document(found.new, found.changes), _PAGES, progress)
    files = {f"changes.{kind}": content for kind, content in pages.items()}
    files["changes.json"] = found.json().encode()
    write_output(out, "diff", files)
    return Comparison(found.new, found.changes, tuple(out / name for name in files))
