import pytest

from reportgen.document.inlines import plain
from reportgen.pipeline import compute, write
from reportgen.progress import silent
from tests.support import study_of, write_spec


@pytest.mark.parametrize(("kind", "role"), [("acronyms", "front"), ("glossary", "back")])
def test_terms_are_listed_alphabetically_whatever_their_case_or_accents(tmp_path, kind, role):
    terms = {"MSE": "mean squared error", "écart": "error in {{ year }}", "AEQ": "adult equivalent"}
    study = study_of(write_spec(tmp_path, sections=[{"type": kind, "terms": terms}]))
    (found,) = write(compute(study.spec, study.dataset, silent)).document.sections
    assert found.role == role
    assert [plain(block.content) for block in found.blocks] == [
        "AEQ adult equivalent",
        "écart error in 2020",
        "MSE mean squared error",
    ]


def test_a_term_may_be_given_by_language(tmp_path):
    terms = [{"term": {"en": "redd", "fr": "nid"}, "meaning": "a nest"}]
    study = study_of(write_spec(tmp_path, sections=[{"type": "glossary", "terms": terms}]))
    (found,) = write(compute(study.spec, study.dataset, silent)).document.sections
    assert plain(found.blocks[0].content) == "redd a nest"
