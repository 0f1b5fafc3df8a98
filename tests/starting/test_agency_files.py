"""Agencies' files go through `init --from` and `build` as they are.

The expected cells were read from dumps of the files by a model, without this reader.
"""

import pytest

from reportgen.spec.load import read_spec
from tests.data.reading import spec_for, values_in
from tests.starting.starting import init
from tests.support import read_rows, run, study_of

S, R, T = "spawners", "recruits", "total_return"
FILES = {
    "alaska/Copy of Westward*": (2026, 10, {
        ("Frazer", S, 1966, ""): 16456,
        ("Frazer", R, 1966, "2.3"): 2628.84,
        ("Frazer", R, 1966, "3.4"): 0,
        ("Karluk Late", R, 1985, "2.2"): 784913.71,
        ("chignik early", R, 1983, "0.4"): 193.128,
        ("chignik early", S, 2020, ""): 178785.1,
        ("Nelson", R, 2020, "1.2"): 846223,
        ("Nelson", R, 2020, "2.3"): None,
    }),
    "alaska/KE_BRTB*": (2022, 1, {
        ("KE_BRTB_ADJ", S, 1968, ""): 115545,
        ("KE_BRTB_ADJ", R, 1968, "1.3"): 657176,
        ("KE_BRTB_ADJ", R, 2018, "1.1"): 6350,
    }),
    "alaska/Kenai*": (2025, 1, {
        ("Kenai R. sockeye", S, 2024, ""): 1374675,
        ("Kenai R. sockeye", R, 1972, "1.2"): 564078,
        ("Kenai R. sockeye", R, 2019, "2.2"): 269736,
    }),
    "columbia/SummerChinook*": (2025, 1, {
        ("Summer_Chinook", R, 1984, "6"): 1549,
        ("Summer_Chinook", R, 1984, "5"): None,
        ("Summer_Chinook", R, 2021, "3"): 6908,
    }),
    "columbia/up_sum*": (2023, 1, {
        ("Summer_Chinook", T, 1989, ""): None,
        ("Summer_Chinook", T, 1990, ""): 18796,
        ("Summer_Chinook", T, 2022, ""): 78444,
    }),
    "forecastr/2017_Alsea*": (2017, 1, {
        ("Alsea", R, 1988, "4"): 7782,
        ("Alsea", R, 2012, "4"): 13140,
        ("Alsea", R, 2013, "3"): 2615,
    }),
    "forecastr/GSH*": (2017, 1, {
        ("GSH", R, 1993, "2"): 5293,
        ("GSH", R, 1993, "5"): 563,
        ("GSH", R, 2014, "2"): 3085,
    }),
    "forecastr/SampleFile*": (2017, 1, {
        ("GSQ", T, 1994, ""): 9615,
        ("GSQ", T, 2014, ""): 41418,
        ("GSQ", T, 2016, ""): 38648,
    }),
    "fraser/Production*": (2024, 27, {
        ("Early Stuart", S, 1949, ""): 168458,
        ("Early Stuart", R, 1949, "1.1"): 6218,
        ("Chilko", R, 2019, "2.2"): 13579,
        ("Chilko", "juveniles", 2017, ""): 57998626,
    }),
    "fraser/SRDATA*": (2020, 19, {
        ("1", S, 1948, ""): 10859,
        ("1", R, 1949, "4"): 1029437,
        ("11", R, 2014, "5"): 0,
        ("7", "juveniles", 2000, ""): 19475377,
    }),
    "fraser/Stock-recruit*": (2026, 27, {
        ("Early Stuart", S, 1948, ""): 10859,
        ("Chilko", R, 2018, "4"): 1567092,
        ("Chilko", R, 2018, "5"): 63294 + 10090,
    }),
    "fraser/fr_pk*": (2025, 1, {
        ("fr_pk_spw_har", S, 1959, ""): 1078000,
        ("fr_pk_spw_har", R, 1959, "2"): 796685 + 1092561,
        ("fr_pk_spw_har", R, 2021, "2"): 945084 + 9575760,
    }),
    "fraser/historical_fc*": (2021, 25, {
        ("Early Stuart", R, 2005, "4"): 76119.3,
        ("Early Stuart", R, 2005, "5"): 7851.55,
        ("Early Stuart", T, 2012, ""): 183942.32,
    }),
}  # fmt: skip


@pytest.mark.parametrize("pattern", FILES)
def test_a_file_of_fish(tmp_path, agency, pattern):
    year, stocks, cells = FILES[pattern]
    init(tmp_path, next(agency.glob(pattern)))
    path = tmp_path / "report.yaml"
    spec, values = read_spec(path), values_in(path)
    assert (spec.year, len(spec.stocks)) == (year, stocks)
    filled = {key: value for key, value in cells.items() if value is not None}
    found = {key: values[key] for key in cells if key in values}
    assert found == pytest.approx(filled, rel=1e-5)
    # benchmarks/agency_files.py builds each whole report. Here one stock's summary stands for it.
    others = "".join(f'  - {{id: "{stock.id}", remove: true}}\n' for stock in spec.stocks[1:])
    short = tmp_path / "short.yaml"
    short.write_text(
        "extends: report.yaml\nevaluation: {years: last 5, candidates: [LLY]}\n"
        "sections: [ages, methods]\n" + (f"stocks:\n{others}" if others else "")
    )
    result = run("build", short, "--format", "docx", "--out", tmp_path / "out")
    assert result.exit_code == 0, result.stderr
    rows = read_rows(tmp_path / "out/tables/forecasts.csv")
    total = next(row for row in rows if (row["level"], row["age"]) == ("stock", "total"))
    assert 0 < float(total["p10"]) < float(total["p50"]) < float(total["p90"])


MONTHLY = {"layout": "monthly", "series": {"x": "Apr-Jun"}}


@pytest.mark.parametrize(
    ("pattern", "options", "column", "of_1990"),
    [
        ("fraser/Entrance*", MONTHLY, "x", (10.61 + 13.43 + 15.06) / 3),
        ("fraser/Pine*", MONTHLY, "x", (8.62 + 9.14 + 10.16) / 3),
        ("fraser/Race*", MONTHLY, "x", (31.57 + 31.76 + 31.37) / 3),
        ("fraser/Amphitrite*", MONTHLY, "x", (29.83 + 31.11 + 30.13) / 3),
        ("fraser/FC_Env*", {"columns": {"year": "Real_Year"}}, "peak", 10.1),
        ("fraser/GENERATED*", {}, "PDOMeanNovToMar", -0.456),
        ("columbia/covariates*", {}, "lag1_NPGO", 0.6543020839885912),
    ],
)
def test_a_file_of_covariates_with_a_lag(tmp_path, agency, pattern, options, column, of_1990):
    source = {"kind": "covariates", "file": str(next(agency.glob(pattern))), **options}
    spec = spec_for(
        tmp_path,
        "stock,brood_year,age_4\ncreek,1988,1\n",
        data=[source],
        covariates={"sea": {"columns": [column], "lag": 2}},
    )
    known = study_of(spec).history.as_of(2020)
    assert known.stock("creek").at(known.covariate("sea"), 1988) == pytest.approx(of_1990)
    assert max(value for key, value in values_in(spec).items() if key[1] == column) < 100
