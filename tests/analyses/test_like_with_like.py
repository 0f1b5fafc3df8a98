"""A forecast is judged by the fish that it is a forecast of, and by what was known of them."""

import numpy as np
import pytest

from reportgen.analyses.status import status
from reportgen.analyses.totals import Total, nested
from reportgen.models.distributions import Interpolated
from tests.support import run, simulated_broods, study_of, write_rows, write_spec

BROODS = simulated_broods()
BY_YEAR = {row["brood_year"]: row for row in BROODS}
RETURNS = {y: BY_YEAR[y - 4]["age_4"] + BY_YEAR[y - 5]["age_5"] for y in range(1985, 2020)}


def test_one_age_of_a_cyclic_stock_is_fitted_on_every_line(tmp_path):
    stocks = [{"id": "creek", "ages": [4], "cycle": 4, "model": "TSA"}]
    choice = study_of(write_spec(tmp_path, stocks=stocks)).choices["base"]["creek"]
    mean = np.mean([row["age_4"] for row in BROODS if row["age_4"]])
    assert choice.forecast.total.median == pytest.approx(mean)


@pytest.mark.parametrize(("model", "times"), [("Ricker", 1), ("TSA", 3)])
def test_a_median_is_coloured_against_returns_of_its_own_kind(tmp_path, model, times):
    data = [{"kind": kind, "file": f"{kind}.csv"} for kind in ("broods", "returns")]
    spec = write_spec(tmp_path, model=model, data=data)
    rows = [{"stock": "creek", "year": y, "total_return": 3 * n} for y, n in RETURNS.items()]
    write_rows(tmp_path / "returns.csv", rows)
    (row,) = next(t for t in status(study_of(spec)) if t.name == "return_status").rows
    assert row["mean"] == pytest.approx(times * np.mean([RETURNS[y] for y in range(1988, 2020, 4)]))
    assert row["latest"] == times * RETURNS[2019]


def test_auto_is_as_unsure_of_late_returns_as_if_they_were_always_late(tmp_path):
    late = [
        row | {f"age_{a}": "" for a in (3, 4, 5) if row["brood_year"] + a == 2019} for row in BROODS
    ]

    def width(broods, **changes):
        spec = write_spec(tmp_path, broods, model="auto", **changes)
        low, high = study_of(spec).choices["base"]["creek"].forecast.total.quantile([0.1, 0.9])
        return np.log(high / low)

    always_late = width(late, reporting_lag=2)
    assert width(BROODS) < 0.9 * always_late
    assert width(late) == pytest.approx(always_late, rel=0.05)


def test_no_total_is_below_a_group_within_it():
    def total(members, sizes):
        curve = Interpolated(np.array([-1.0, 0, 1]), np.array(sizes, dtype=float))
        return Total("group", members, "simulated", curve, tuple(members), ())

    whole, part, other = (
        total("abc", [9, 20, 41]),
        total("ab", [10, 19, 40]),
        total("cd", [1, 2, 3]),
    )
    found = [each.distribution.sizes.tolist() for each in nested([whole, part, other])]
    assert np.allclose(found, [[10, 20, 41], [10, 19, 40], [1, 2, 3]])


def test_a_period_that_is_not_computed_is_refused(tmp_path):
    sections = [{"type": "forecasts", "detail": True, "periods": ["last 6"]}]
    spec = write_spec(tmp_path, sections=sections)
    result = run("build", spec, "--out", tmp_path / "out", "--format", "html")
    assert result.exit_code == 2
    assert '"last 6"' in result.stderr and "report.yaml, line" in result.stderr
