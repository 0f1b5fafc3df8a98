"""Hindcasts of Ricker, power and Larkin for the Fraser stocks, beside JAGS on a sample of them.

    sudo apt-get install r-base-core r-cran-rjags
    python -m benchmarks.jags

JAGS runs one chain, with 20,000 draws of burn-in and 30,000 kept, under vague priors. Its data are
cut here, from the brood table, and not by reportgen. What is compared is the forecast of age 4.
"""

import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.rivers import fraser_broods, fraser_spec
from reportgen.analyses.study import Study
from reportgen.jobs.inputs import open_data, open_spec
from reportgen.notes import Note

MODELS, YEARS, SAMPLE = ("Ricker", "Power", "Larkin"), range(1997, 2026), 20
LEVELS = np.array([0.1, 0.25, 0.5, 0.75, 0.9])


def ours(folder):
    """Each hindcast's quantiles of age 4, and the seconds for them all with every age's."""
    path = fraser_spec(folder)
    spec = open_spec(path)
    dataset, found, started = open_data(path, spec), {}, time.perf_counter()
    study = Study(spec, dataset)
    for stock in spec.stocks:
        for model in MODELS:
            for year in YEARS:
                forecast = study.table.as_of(year).forecast(stock.id, model)
                if not isinstance(forecast, Note):
                    sizes = {age: part.quantile(LEVELS) for age, part in forecast.ages.items()}
                    found[stock.id, model, year] = sizes["4"]
    return found, time.perf_counter() - started


def regression(broods, stock, model, year):
    """The rows for JAGS, and the factor from its exp(y) to age 4. None if a zero needs a rule."""
    own = broods[broods.stock == stock].set_index("brood_year")
    own = own.reindex(range(own.index.min(), year))
    ages = (3, 4) if stock == "harrison" else (4, 5)
    recruits = own[[f"age_{age}" for age in ages]].sum(axis=1, skipna=False)
    recruits = recruits.where(own.index + max(ages) < year)
    if (recruits == 0).any() or (own.spawners == 0).any():
        return None
    share = (own.age_4 / recruits).mean()
    if model == "Power":
        rows, factor = pd.DataFrame({"y": np.log(recruits), "x1": np.log(own.spawners)}), share
    else:
        lags = {f"x{n + 1}": own.spawners.shift(n) for n in range(4 if model == "Larkin" else 1)}
        rows = pd.DataFrame({"y": np.log(recruits / own.spawners), **lags})
        factor = share * own.spawners[year - 4]
    return pd.concat([rows.dropna(), rows.loc[[year - 4]].assign(y=np.nan)]), factor


def main():
    broods, random = fraser_broods(), np.random.default_rng(1)
    with tempfile.TemporaryDirectory() as scratch:
        found, seconds = ours(Path(scratch))
        keys, cases = list(found), []
        for index in random.permutation(len(keys)):
            key = keys[index]
            if sum(k[1] == key[1] for k, *_ in cases) < SAMPLE and (c := regression(broods, *key)):
                cases.append((key, *c))
        rows = (rows.assign(case=n, kind=key[1]) for n, (key, rows, _) in enumerate(cases))
        pd.concat(rows).to_csv(Path(scratch, "cases.csv"), index=False)
        script = Path(__file__).with_suffix(".R")
        said = subprocess.check_output(["Rscript", script, Path(scratch, "cases.csv")], text=True)
    jags = np.loadtxt(said.splitlines())
    gaps = np.array(
        [
            np.abs(found[key] / (factor * np.exp(row[2:])) - 1)
            for (key, _, factor), row in zip(cases, jags, strict=True)
        ]
    )
    each, theirs = seconds / len(found), jags[:, 1].mean()
    print(f"reportgen: {len(found)} fits in {seconds:.2f} s, {1000 * each:.2f} ms each")
    print(f"JAGS: {len(cases)} fits, {theirs:.2f} s each, which is {theirs / each:.0f} times ours")
    print(f"quantiles differ by {np.median(gaps):.1%} at the median and {gaps.max():.1%} at most")
    print(f"{(gaps <= 0.03).sum()} of {gaps.size} are within 3%")


if __name__ == "__main__":
    main()
