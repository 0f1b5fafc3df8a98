import pytest

from reportgen.language.numbers import Numbers
from reportgen.spec.publication import Rounding


@pytest.mark.parametrize(
    ("rounding", "value", "printed"),
    [
        ({}, 1_234_500, "1,230,000"),
        ({}, 1_225_000, "1,230,000"),
        ({}, 999_500, "1,000,000"),
        ({}, 0.2, "<1"),
        ({}, 0, "0"),
        ({"nearest": 1000}, 2500, "3,000"),
        ({"nearest": 1000}, 340, "300"),
        ({"significant": 2}, 83_511, "84,000"),
    ],
)
def test_halves_round_up_and_a_small_stock_never_rounds_to_zero(rounding, value, printed):
    assert Numbers("en", Rounding(**rounding)).forecast(value) == printed


def test_signs_halves_and_near_certainty():
    numbers = Numbers()
    assert numbers.estimate(-2.675, 2) == "−2.68"
    assert numbers.estimate(-0.001, 1) == "0.0"
    assert [numbers.probability(p) for p in (0.001, 0.999, 1)] == ["<1%", ">99%", "100%"]
