from dataclasses import replace

import pytest

from reportgen.document.blocks import walk
from reportgen.language.wording import in_language
from reportgen.pipeline import write
from tests.chinook.building import example, prose_of


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("yakima-2009", "La prévision pour 2009 est de 15 920 poissons"),
        ("chinook-maturation-2016", "Le tableau 5.1 applique ce calcul à cinq cohortes"),
        ("seak-inseason-2013", "Le tableau A1 et les suivants, jusqu’au tableau A16, donnent"),
    ],
)
def test_every_generated_sentence_has_its_french(name, sentence):
    results = example(name)
    report = write(replace(results, spec=in_language(results.spec, "fr")))
    assert "untranslated_phrase" not in {each.code for each in report.warnings}
    assert sentence in " ".join(prose_of(walk(report.document.sections)).split())
