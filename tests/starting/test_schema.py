import json

import pytest
from jsonschema import Draft202012Validator

from reportgen.spec.located import read_yaml
from tests.starting.starting import init_rows
from tests.support import EXAMPLES, run, simulated_broods


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(run("schema").stdout)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def complaints(validator, values):
    return [error.message for error in validator.iter_errors(json.loads(json.dumps(values)))]


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.yaml")), ids=lambda path: path.stem)
def test_the_examples_are_valid(validator, path):
    assert complaints(validator, read_yaml(path)) == []


def test_init_points_to_a_schema_that_its_spec_meets(tmp_path, validator):
    spec = init_rows(tmp_path, simulated_broods())
    line = spec.read_text().splitlines()[0]
    schema = spec.parent / line.removeprefix("# yaml-language-server: $schema=")
    assert json.loads(schema.read_text()) == validator.schema
    assert complaints(validator, read_yaml(spec)) == []


@pytest.mark.parametrize(
    "values",
    [
        {"stoks": []},
        {"report": {"year": "next"}},
        {"stocks": [{"id": "a", "cycle": 0}]},
        {"data": [{"kind": "broods", "units": "tonnes"}]},
        {"data": [{"kind": "broods", "layout": "round"}]},
        {"data": [{"kind": "broods", "layout": "wide", "notation": "roman"}]},
        {"data": [{"kind": "broods", "layout": "wide", "min_months": 2}]},
        {"models": [{"id": "a", "family": "sibling", "relation": "cousin"}]},
        {"sections": ["sumary"]},
    ],
)
def test_a_mistake_is_underlined(validator, values):
    assert complaints(validator, values)
