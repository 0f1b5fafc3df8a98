from reportgen.document.blocks import Equation, Paragraph, Table, walk
from reportgen.document.inlines import plain
from reportgen.pipeline import compute, write
from reportgen.progress import silent
from tests.support import run, study_of, write_spec


def chapter(name, *tables, **more):
    inner = [{"type": "table", "id": each, "table": "files", "caption": each} for each in tables]
    return {"id": name, "title": name, "sections": inner, **more}


def blocks(folder, numbering):
    sections = [
        chapter("one", "a", text="See @tbl:c, @tbl:d and @eq:x."),
        chapter("two", "b", "c", text="$$x = 1$$ {#eq:x}"),
        chapter("extra", "d", appendix=True),
        "provenance",
    ]
    study = study_of(write_spec(folder, report={"numbering": numbering}, sections=sections))
    return list(walk(write(compute(study.spec, study.dataset, silent)).document.sections))


def table_numbers(found):
    return [block.label.split()[-1] for block in found if isinstance(block, Table)]


def test_each_chapter_counts_afresh_and_references_follow(tmp_path):
    found = blocks(tmp_path, "by-chapter")
    assert table_numbers(found) == ["1.1", "2.1", "2.2", "A.1", "1"]
    assert [block.number for block in found if isinstance(block, Equation)] == ["2.1"]
    sentence = next(plain(block.content) for block in found if isinstance(block, Paragraph))
    assert sentence.split()[:5] == ["See", "Table", "2.2,", "Table", "A.1"]


def test_continuous_numbering_runs_through_the_chapters(tmp_path):
    assert table_numbers(blocks(tmp_path, "continuous")) == ["1", "2", "3", "A1", "4"]


def test_a_memo_has_no_chapters_to_number_by(tmp_path):
    result = run("build", write_spec(tmp_path, report={"style": "memo", "numbering": "by-chapter"}))
    assert result.exit_code == 2
    assert "a memo has no numbered chapters" in result.stderr
