"""Each stated limit gives a refusal. How quick and small it is, benchmarks/limits.py measures."""

import pytest

from tests.data.oversized import CASES
from tests.support import run


@pytest.mark.parametrize("name", CASES)
def test_a_limit_gives_a_refusal(tmp_path, name):
    make, cause = CASES[name]
    result = run("forecast", make(tmp_path))
    assert result.exit_code == 2
    assert any(each in result.stderr for each in cause.split("|"))
    assert len(result.stderr) < 600
