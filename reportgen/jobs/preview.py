"""Rebuild a report whenever one of its files is saved, redoing only what the change touches."""

from __future__ import annotations

import contextlib
import gc
import json
import threading
import traceback
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.jobs.findings import findings
from reportgen.jobs.inputs import open_spec, worded_warnings
from reportgen.jobs.serving import Site
from reportgen.jobs.watching import Sources, stamps
from reportgen.progress import silent
from reportgen.render.characters import missing_characters
from reportgen.render.drawing import draw_charts
from reportgen.render.html import Page, render_html
from reportgen.results.results import Results
from reportgen.sections.assemble import Kept, assemble, plan_sections
from reportgen.spec.schema import Spec

_POLL_SECONDS = 0.04
_WORDS_ONLY = {"title", "subtitle", "short_title", "notice", "citation", "date", "authors"}


class Preview:
    def __init__(self, path: Path, year: int | None, language: str | None, site: Site) -> None:
        self.path, self.year, self.language, self.site = path, year, language, site
        self._results: Results | None = None
        self._spec: Spec | None = None
        self._kept: Kept = {}
        self._spec_key: object = None
        self._findings_key: object = None
        self._sections_key: object = None

    def watch(self, stop: threading.Event, tell: Callable[[str], None]) -> None:
        """`tell` is given the fault of each build, or nothing if it went well."""
        sources = Sources(self.path)
        while not stop.is_set():
            before = sources.everything()
            with _few_sweeps():
                tell(self._rebuild(sources))
            sources = Sources(self.path)
            # A file saved during the build still has the stamp from before it.
            built = {path: before.get(path, now) for path, now in sources.everything().items()}
            while sources.everything() == built and not stop.wait(_POLL_SECONDS):
                pass
            # An editor may save in several steps, so wait until the files are still.
            while (now := sources.everything()) != built and not stop.wait(_POLL_SECONDS / 2):
                built = now

    def _rebuild(self, sources: Sources) -> str:
        try:
            self.site.show(*self._page(sources))
        except ReportgenError as error:
            fault = str(error)
        except Exception:  # Our own fault, which the next edit may well get round.
            fault = traceback.format_exc()
        else:
            return ""
        self.site.show_fault(fault)
        return fault

    def _page(self, sources: Sources) -> tuple[Page, tuple[str, ...]]:
        spec_key = stamps(sources.specs), sources.house()
        if self._spec is None or spec_key != self._spec_key:
            self._spec = None  # So that a spec which fails is read again, whatever changes next.
            self._spec, self._spec_key = open_spec(self.path, self.year, self.language), spec_key
        spec = self._spec
        findings_key = _findings_settings(spec), sources.inputs()
        if self._results is None or findings_key != self._findings_key:
            self.site.show_working()
            self._results, self._findings_key = findings(self.path, spec, silent), findings_key
        sections_key = findings_key, _section_settings(spec), sources.house()
        if sections_key != self._sections_key:
            self._kept, self._sections_key = {}, sections_key
        results = replace(self._results, spec=spec)
        document, notes = assemble(results, plan_sections(spec), self._kept)
        page = render_html(document, draw_charts(document, silent), "preview")
        others = [*notes, *missing_characters(document)]
        return page, worded_warnings(spec, results["notes"], others)


@contextlib.contextmanager
def _few_sweeps() -> Iterator[None]:
    """A sweep of the findings for garbage would take much of a rebuild's time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _findings_settings(spec: Spec) -> str:
    stated = spec.model_dump(
        mode="json", exclude_unset=True, exclude={"report", "sections", "edits", "references"}
    )
    shows_changes = '"type": "changes"' in _section_settings(spec) or spec.sections is None
    return json.dumps([spec.report.id, spec.year, stated, shows_changes])


def _section_settings(spec: Spec) -> str:
    """All that generated passages may depend on, besides the findings."""
    report = spec.report.model_dump(mode="json", exclude=_WORDS_ONLY)
    sections = [each.model_dump(mode="json") for each in spec.sections or ()]
    return json.dumps([report, spec.report.written_in, _without_words(sections)])


def _without_words(sections: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [
        {**each, "text": None, "title": None, "sections": _without_words(each["sections"])}
        for each in sections
    ]
