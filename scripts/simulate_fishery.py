"""Write the simulated fishery of the in-season example: `python scripts/simulate_fishery.py DIR`.

Two stocks of three ages mix with others at sea. Each period's catch is proportional to effort and
abundance, with noise. A return is the share of the fish that mature, less those caught. The
modelled composition has a lognormal error, and the genetic one a sampling error.
"""

import csv
import sys
from pathlib import Path

import numpy as np

FIRST_YEAR, FIRST_SAMPLED, LAST_YEAR = 1993, 2004, 2013
"""The last season has had only its first period, and no returns."""
ABUNDANCE = {
    "simulated_a": {3: 300_000, 4: 160_000, 5: 50_000},
    "simulated_b": {3: 120_000, 4: 90_000, 5: 35_000},
}
OTHER_STOCKS = 400_000
CATCHABILITY = {3: 6e-6, 4: 1.6e-5, 5: 2e-5}
MATURATION = {3: 0.15, 4: 0.5, 5: 0.9}
EFFORT = {1: 6000, 2: 3500}
"""Vessel-days in each period."""
SAMPLE = 1500


def simulate(seed: int = 1) -> dict[str, list[dict[str, object]]]:
    random = np.random.default_rng(seed)
    catch, composition, genetics, returns = [], [], [], {}
    parts = [(stock, age) for stock, ages in ABUNDANCE.items() for age in ages]
    for year in range(FIRST_YEAR, LAST_YEAR + 1):
        strength = {stock: random.lognormal(0, 0.25) for stock in ABUNDANCE}
        at_sea = np.array([ABUNDANCE[s][a] * strength[s] for s, a in parts] + [OTHER_STOCKS])
        at_sea *= random.lognormal(0, 0.25, len(at_sea))
        catchability = np.array([CATCHABILITY[a] for _, a in parts] + [CATCHABILITY[4]])
        catchability *= random.lognormal(0, 0.08)
        caught = np.zeros(len(at_sea))
        for period in [1] if year == LAST_YEAR else EFFORT:
            effort = round(EFFORT[period] * random.lognormal(0, 0.2))
            fish = (
                catchability * effort * (at_sea - caught) * random.lognormal(0, 0.08, len(at_sea))
            )
            caught += fish
            catch.append(
                {"year": year, "period": period, "catch": round(fish.sum()), "effort": effort}
            )
            sample = random.multinomial(SAMPLE, fish / fish.sum())
            for stock in ABUNDANCE if year >= FIRST_SAMPLED else ():
                count = sum(sample[n] for n, part in enumerate(parts) if part[0] == stock)
                share = f"{count / SAMPLE:.4f}"
                genetics.append({"stock": stock, "year": year, "period": period, "share": share})
        bias = {stock: random.lognormal(0, 0.2) for stock in ABUNDANCE}
        modelled = caught * [*(bias[stock] * random.lognormal(0, 0.08) for stock, _ in parts), 1]
        for n, (stock, age) in enumerate(parts):
            share = f"{modelled[n] / modelled.sum():.4f}"
            composition.append({"stock": stock, "year": year, "age": age, "share": share})
            if year < LAST_YEAR:
                run = (at_sea[n] - caught[n]) * MATURATION[age] * random.lognormal(0, 0.06)
                returns.setdefault((stock, year - age), {})[age] = round(run)
    broods = [
        {"stock": stock, "brood_year": brood} | {f"age_{a}": ages.get(a, "") for a in MATURATION}
        for (stock, brood), ages in sorted(returns.items())
    ]
    return {"catch": catch, "composition": composition, "genetics": genetics, "returns": broods}


def write(folder: Path, seed: int = 1) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in simulate(seed).items():
        with (folder / f"simulated_{name}.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
