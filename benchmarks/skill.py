"""Score `auto` by hindcast, on the Fraser and on other rivers. docs/skill.md has the method.

python -m benchmarks.skill
"""

import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

import reportgen
from benchmarks.rivers import agency, fraser_spec, stock_ids

PERIODS = ((1997, 2008), (2009, 2020), (2021, 2025))
OTHER_RIVERS = {
    "Alaska, Westward": "alaska/Copy of Westward Brood tables data request_update 7_9_26.xlsx",
    "Alaska, Kenai": "alaska/Kenai_Sockeye_BroodTable.xlsx",
    "Columbia, by age": "columbia/SummerChinook.xlsx",
    "Columbia, totals": "columbia/up_sum_chk.csv",
    "ForecastR, Alsea": "forecastr/2017_Alsea_Esc.csv",
    "ForecastR, GSH": "forecastr/GSH_Terminal_Run_2017.csv",
    "ForecastR, no ages": "forecastr/SampleFile_WithoutAge.csv",
}
FIRST_YEAR, EARLIER_RETURNS = 1997, 10


def hindcasts(spec: Path, first: int) -> pd.DataFrame:
    rows = reportgen.hindcast(spec, years=(first, 2025))
    return rows[(rows.level == "stock") & (rows.age == "total")].dropna(subset="observed")


def error(forecast: pd.Series, rows: pd.DataFrame) -> float:
    return float(np.log((forecast + 1) / (rows.observed + 1)).abs().mean())


def coverage(rows: pd.DataFrame) -> dict[str, float]:
    return {
        f"{low}-{high}": rows.observed.between(rows[low], rows[high]).mean()
        for low, high in (("p10", "p90"), ("p25", "p75"))
    }


def fraser(folder: Path) -> pd.DataFrame:
    found = {}
    for name, model, lag in (
        ("auto", "auto", 1),
        ("auto, lag 2", "auto", 2),
        ("Ricker", "Ricker", 1),
        ("R1C", "R1C", 1),
    ):
        spec, started = fraser_spec(folder, model, lag), time.process_time()
        rows = hindcasts(spec, PERIODS[0][0])
        periods = {f"{a}-{b}": rows[rows.year.between(a, b)] for a, b in PERIODS}
        found[name] = {period: error(each.p50, each) for period, each in periods.items()}
        found[name] |= coverage(rows) | {"n": len(rows), "seconds": time.process_time() - started}
    issued = pd.read_csv(agency("fraser/historical_fc.csv"))
    both = rows.merge(
        issued.assign(stock=stock_ids(issued.Stock), year=issued.retyr), on=["stock", "year"]
    )
    found["DFO, as issued"] = {"2009-2020": error(both.fc, both), "n": len(both)}
    return pd.DataFrame(found).T


def with_rivals(rows: pd.DataFrame) -> pd.DataFrame:
    """The rivals are worked out here, from the same observed returns."""
    parts = []
    for _, own in rows.groupby("stock"):
        own = own.set_index("year").reindex(range(own.year.min(), own.year.max() + 1))
        earlier = own.observed.shift()
        own["last year"], own["5-year mean"] = earlier, earlier.rolling(5).mean()
        own["5-year geometric"] = np.expm1(np.log1p(earlier).rolling(5).mean())
        parts.append(own[(earlier.notna().cumsum() >= EARLIER_RETURNS) & (own.index >= FIRST_YEAR)])
    return pd.concat(parts).dropna(subset=["observed", "5-year mean"])


def other_rivers(folder: Path) -> pd.DataFrame:
    """Each spec is what `init --from` writes, with no edit."""
    rivers = {}
    for number, (name, file) in enumerate(OTHER_RIVERS.items()):
        own = folder / str(number)
        start = [sys.executable, "-m", "reportgen", "init", own, "--from", agency(file)]
        subprocess.run(start, check=True, capture_output=True)
        rivers[name] = with_rivals(hindcasts(own / "report.yaml", FIRST_YEAR - EARLIER_RETURNS))
    rivers["Pooled"] = pd.concat(rivers.values())
    rivals = ("last year", "5-year mean", "5-year geometric")
    return pd.DataFrame(
        {
            name: {"auto": error(rows.p50, rows), **{r: error(rows[r], rows) for r in rivals}}
            | coverage(rows)
            | {"n": len(rows)}
            for name, rows in rivers.items()
        }
    ).T


if __name__ == "__main__":
    warnings.simplefilter("ignore", reportgen.ReportgenWarning)
    with tempfile.TemporaryDirectory() as scratch:
        for part in (fraser, other_rivers):
            print(part(Path(scratch)).round(3).to_string(na_rep=""), end="\n\n", flush=True)
