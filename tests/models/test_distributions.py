"""The CDF that is found by searching a distribution's quantiles."""

import math

import pytest
from scipy import stats

from reportgen.models.distributions import CensoredT, Certain, LogT, Point, Summed


@pytest.mark.parametrize("size", [3, 150, 400, 2500, 1e6])
def test_ages_with_one_residual_sum_to_a_log_t(size):
    total = Summed((LogT(math.log(300), 0.7, 5), LogT(math.log(100), 0.7, 5)))
    assert total.cdf(size) == pytest.approx(stats.t.cdf(math.log(size / 400) / 0.7, 5), abs=1e-7)


def test_a_size_with_a_chance_of_its_own_includes_it():
    assert CensoredT(100, 200, 8).cdf(0) == pytest.approx(stats.t.cdf(-0.5, 8), abs=1e-7)
    assert [Certain(5.0).cdf(size) for size in (4.9, 5, 5.1)] == [0, 1, 1]
    assert Certain(0.0).cdf(0) == 1


def test_a_bare_median_has_no_cdf():
    assert math.isnan(Point(5.0).cdf(5))
