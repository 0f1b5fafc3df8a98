import numpy as np
import pytest

from reportgen.analyses.skill import skill
from reportgen.evaluation.scores import Hindcasts, coverage, percent_of_worst, pinball, ranks, score
from tests.support import study_of, write_spec

PAST = Hindcasts(np.arange(2001, 2005), np.array([12.0, 10, 50, 40]), np.array([10.0, 20, 40, 40]))


@pytest.mark.parametrize(
    ("measure", "expected"),
    [
        ("MRE", (2 - 10 + 10 + 0) / 4),
        ("MAD", (2 + 10 + 10 + 0) / 4),
        ("MPE", (20 - 50 + 25 + 0) / 4),
        ("MAPE", (20 + 50 + 25 + 0) / 4),
        ("MSE", (4 + 100 + 100) / 4),
        ("RMSE", 51**0.5),
        ("MDE", 1),
        ("MASE", 5.5 / ((10 + 20 + 0) / 3)),
        ("COUP", 2),
        ("MALE", np.log(1.2 * 2 * 1.25) / 4),
    ],
)
def test_score(measure, expected):
    assert score(PAST, measure) == pytest.approx(expected)


def test_pinball_loss_is_on_the_log_scale():
    loss = pinball(np.array([[1.0, np.e**3]]), np.array([0.1, 0.9]), np.array([np.e]))
    assert loss == pytest.approx((0.1 * 1 + 0.1 * 2) / 2)


def test_coverage_counts_the_ends():
    assert coverage(np.ones(4), np.full(4, 3.0), np.array([0.5, 1, 3, 4])) == 0.5


def test_ties_share_the_lowest_rank_and_sign_is_ignored():
    assert ranks({"a": -1.0, "b": 1.0, "c": 0.5, "d": 2.0}) == {"c": 1, "a": 2, "b": 2, "d": 4}


def test_percent_of_worst_keeps_the_sign():
    assert percent_of_worst({"a": -4.0, "b": 1.0}) == {"a": -100, "b": 25}


def test_a_forecast_of_fish_that_never_came_is_scored_as_too_high(tmp_path):
    """The forecast is below half the smallest return, which a zero otherwise counts as."""
    rows = [
        {"stock": "creek", "brood_year": b, "spawners": 1000, "age_4": 3000}
        for b in range(2000, 2016)
    ]
    rows[-1] |= {"spawners": 10, "age_4": 0}
    rows.append({"stock": "creek", "brood_year": 2016, "spawners": 10, "age_4": ""})
    spec = write_spec(tmp_path, rows, stocks=[{"id": "creek", "model": "MRS"}])
    hindcast = next(iter(skill(study_of(spec)))).one(year=2019)
    assert (hindcast["p50"], hindcast["observed"]) == (pytest.approx(30), 0)
    assert hindcast["log_error"] == pytest.approx(np.log(2))
