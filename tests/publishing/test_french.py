"""The French: complete, with the English's numbers, and grammatical where it is put together."""

import re
from collections import Counter

import pytest
from jinja2 import meta

from reportgen import pipeline
from reportgen.document.blocks import Figure, Paragraph, Section, Table, walk
from reportgen.document.inlines import Value, leaves, plain
from reportgen.jobs.findings import findings
from reportgen.jobs.inputs import open_spec
from reportgen.language.numbers import Quantity
from reportgen.language.phrasebook import OPEN_TOPICS, shipped_phrases
from reportgen.language.sandbox import Sandbox
from reportgen.language.wording import Piece, Wording
from reportgen.progress import silent
from reportgen.render.characters import missing_characters
from reportgen.sections.assemble import new_context
from reportgen.sections.provenance import source_reason
from tests.publishing.sample import blocks_of, report_of, spec_with_text
from tests.support import EXAMPLES, run, simulated_broods, write_spec

ENGLISH, FRENCH = shipped_phrases("en"), shipped_phrases("fr")
GIVEAWAYS = set(
    """the of and with from for by is are was were to in this that each its not than above below
    year years age ages brood broods return returns run runs spawners recruits forecast forecasts
    model models mean median average range sockeye pink salmon fish early late summer excluded
    preliminary geometric arithmetic scale thousands appendix first last all none""".split()  # noqa: SIM905
)


def test_every_phrase_has_its_french_and_asks_for_the_same_values():
    assert not ENGLISH.keys() - FRENCH.keys()
    assert all(key.startswith(OPEN_TOPICS) for key in FRENCH.keys() - ENGLISH.keys())
    sandbox = Sandbox(str)
    sandbox.filters.update(Wording()._filters())

    def values(phrase):
        return meta.find_undeclared_variables(sandbox.parse(phrase)) - {"say", "year", "de", "size"}

    assert {key for key in ENGLISH if values(FRENCH[key]) != values(ENGLISH[key])} == set()
    named = {key for text in FRENCH.values() for key in re.findall(r'say\("([\w.]+\w)"', text)}
    assert named <= FRENCH.keys()


def lines(document):
    """All that is printed or read aloud, but for the second abstract and the works cited."""

    def strings(value):
        if isinstance(value, str):
            yield value
        elif isinstance(value, tuple):
            for each in value:
                yield from strings(each)

    def of(block):
        if isinstance(block, Section):
            yield plain(block.title)
        elif isinstance(block, Paragraph) and block.role != "reference":
            yield plain(block.content)
        elif isinstance(block, Table):
            heads = (line for column in block.columns for line in (column.header, column.group))
            cells = (cell.content for row in block.rows for cell in row.cells)
            notes = (*block.notes, *(note for _, note in block.lettered))
            yield from map(plain, (block.caption, *heads, *cells, *notes))
        elif isinstance(block, Figure):
            yield from (plain(block.caption), block.alt)
            for panel in block.chart.panels:
                axes = tuple((axis.label, axis.categories) for axis in (panel.x, panel.y))
                yield from strings((panel.title, axes, tuple(mark.label for mark in panel.marks)))

    cover = document.cover
    yield from map(plain, (cover.title, cover.subtitle, cover.notice, cover.citation))
    yield from (cover.series or "", cover.short_title)
    for block in walk(in_own_language(document)):
        yield from of(block)


def in_own_language(document):
    def own(section):
        inner = (each for each in section.blocks if isinstance(each, Section))
        return section.language in (None, document.language) and all(map(own, inner))

    return tuple(filter(own, document.sections))


def english_in(document):
    """Common English words, and any two words that follow one another in an English phrase."""

    def pairs(text):
        return set(re.findall(r"(?=\b([a-z]{2,} [a-z]{2,})\b)", text.lower()))

    stock = set().union(
        *(pairs(re.sub(r"(?s)\{[{%].*?[%}]\}|\$.*?\$", "|", p)) for p in ENGLISH.values())
    )
    # Names of files and models, and the spec's keys in a table of settings, are not translated.
    text = re.sub(
        r"[\w.-]+\.(csv|yaml)\b|FrD-mean|\b[a-z]+([._][a-z]+)+\b", "", "\n".join(lines(document))
    )
    return (pairs(text) & stock) - {"et al"} | (
        set(re.findall(r"[^\W\d]+", text.lower())) & GIVEAWAYS
    )


def numbers(document):
    """Each table's numbers in order, and each section's own, as a reader would copy them down."""
    marks = {",": None} if document.language == "en" else {"\u202f": None, ",": "."}

    def printed(inlines):
        return [
            (re.sub(r"\s|(?<=million)s", "", leaf.text.translate(str.maketrans(marks))), leaf.value)
            for leaf in leaves(inlines)
            if isinstance(leaf, Value) and re.search(r"\d", leaf.text)
        ]

    found = {}
    for block in walk(in_own_language(document)):
        if isinstance(block, Table):
            found[block.id] = [printed(cell.content) for row in block.rows for cell in row.cells]
        elif isinstance(block, Figure):
            found[block.id] = [(m.x, m.y, m.end) for p in block.chart.panels for m in p.marks]
        elif isinstance(block, Section):
            prose = (each for each in block.blocks if isinstance(each, Paragraph))
            found[block.id] = Counter(n for each in prose for n in printed(each.content))
    return found


@pytest.mark.parametrize("name", ["fraser-2011", "northern-bc-1997"])
def test_a_french_example_has_no_english_and_the_same_numbers(name, request):
    if name.startswith("fraser"):
        request.getfixturevalue("agency")
    path = EXAMPLES / f"{name}.yaml"
    english, french = (
        pipeline.write(findings(path, open_spec(path, language=language), silent))
        for language in ("en", "fr")
    )
    assert len(english_in(english.document)) > 300
    assert english_in(french.document) == set()
    assert (french.warnings, list(missing_characters(french.document))) == ((), [])
    ours, theirs = numbers(english.document), numbers(french.document)
    assert len(ours) > 80 and ours.keys() == theirs.keys()
    assert {key: (ours[key], theirs[key]) for key in ours if ours[key] != theirs[key]} == {}


def test_the_default_report_and_its_diff_are_french(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    report = {"language": "fr", "title": "Prévisions"}
    broods = simulated_broods("adams") + simulated_broods("nass", 2)
    candidates = {"candidates": ["Ricker", "LLY", "Sibling"]}
    spec = write_spec(tmp_path, broods, report=report, evaluation=candidates)
    built = report_of(spec)
    assert (english_in(built.document), built.warnings) == (set(), ())
    result = run("diff", spec.name, "--explain")
    assert "La plus forte variation touche" in " ".join(result.stdout.split())
    assert not set(re.findall(r"[^\W\d]+", result.stdout.lower())) & GIVEAWAYS


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        (
            "grammar.count",
            {"n": Quantity(12345, "forecast"), "of": "alevins"},
            "12\u202f300 alevins",
        ),
        (
            "grammar.count",
            {"n": Quantity(1.5e6, "forecast"), "of": "alevins"},
            "1,50 million d’alevins",
        ),
        (
            "grammar.count",
            {"n": Quantity(999_700, "forecast"), "of": "smolts"},
            "1,00 million de smolts",
        ),
        (
            "grammar.count",
            {"n": Quantity(1_999_000, "forecast"), "of": "œufs"},
            "2,00 millions d’œufs",
        ),
        ("grammar.deviations", {"band": 1.5}, "1,5 écart-type"),
        ("grammar.deviations", {"band": 2}, "2 écarts-types"),
        ("notes.few_years", {"count": 1}, "La prévision ne repose que sur une année de montaison."),
        (
            "notes.no_series",
            {"what": "escapement", "stock": None},
            "Les données ne comprennent pas d’échappées.",
        ),
        ("terms.label.titled", {"title": "A"}, "«\xa0A\xa0»"),
        ("figures.legend.range", {}, "Intervalle à 80\xa0%"),
    ],
)
def test_agreement_elision_and_spacing(key, values, expected):
    assert Wording("fr").plain(key, **values) == expected


def test_references_take_their_articles_and_their_verb_agrees():
    wording = Wording("fr")
    table, figure = (wording.token(Piece(label, unit="ref")) for label in ("tbl:a", "fig:b"))
    said = [
        wording.plain("grammar.subject", refs=refs, verb="donne")
        for refs in (table, [figure], [table, figure])
    ]
    assert said == ["Le tbl:a donne", "La fig:b donne", "Le tbl:a et la fig:b donnent"]


def test_a_missing_translation_is_listed_once_and_a_present_one_is_not(tmp_path):
    (tmp_path / "fr.md").write_text("Voir la @sec:only.", encoding="utf-8")
    sections = [
        {"title": {"en": "Both", "fr": "Les deux"}, "file": {"en": "text.md", "fr": "fr.md"}},
        {"id": "only", "title": "English only", "file": "text.md"},
    ]
    report = report_of(spec_with_text(tmp_path, "Hello.", sections=sections), "fr")
    assert sorted(note.args["start"] for note in report.warnings) == [
        "English only",
        "Test forecast",
        "text.md",
    ]
    assert all("report.yaml, line" in note.args["where"] for note in report.warnings)
    paragraphs = [plain(each.content) for each in blocks_of(report.document, Paragraph)]
    assert paragraphs[:2] == ["Voir la section\xa02.", "Hello."]


def test_another_language_is_one_file_and_what_it_lacks_is_listed(tmp_path):
    (tmp_path / "house/wording").mkdir(parents=True)
    (tmp_path / "house/wording/es.yaml").write_text("titles: {summary: Resumen}", encoding="utf-8")
    report = {"house_style": "house", "language": "es"}
    built = report_of(spec_with_text(tmp_path, "", report=report, sections=["summary"]))
    assert plain(built.document.sections[0].title) == "Resumen"
    assert re.fullmatch(
        r"\d+\.\d00", plain(blocks_of(built.document, Table)[0].rows[0].cells[-1].content)
    )
    lacking = {note.args["key"] for note in built.warnings}
    assert "summary.totals" in lacking and "titles.summary" not in lacking


def test_a_data_files_comment_is_listed_until_the_spec_translates_it(tmp_path):
    labels = {"reason": {"out": {"fr": "Dehors"}, "washed out": {"fr": "Barrière emportée"}}}
    spec, comments = spec_with_text(tmp_path, "", labels=labels), ["Fence washed out", "No survey"]
    for language, printed, listed in (
        ("en", comments, []),
        ("fr", ["Barrière emportée", "No survey"], ["No survey"]),
    ):
        context = new_context(report_of(spec, language).results)
        assert [plain(source_reason(context, each)) for each in comments] == printed
        assert [note.args["start"] for note in context.wording.untranslated] == listed
