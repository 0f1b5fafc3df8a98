"""The stocks that the benchmarks run on, from the agencies' files under REPORTGEN_DATA."""

import json
import os
import sys
from pathlib import Path

import pandas as pd

AGES = (3, 4, 5)


def agency(name: str) -> Path:
    path = Path(os.environ.get("REPORTGEN_DATA", "../shared/data"), "agency", name).resolve()
    if not path.exists():
        sys.exit(f"{path} is missing. Set REPORTGEN_DATA to the folder that holds agency/.")
    return path


def stock_ids(names: pd.Series) -> pd.Series:
    ids = names.str.lower().str.replace(" ", "_")
    return ids.mask(ids.str.contains("barriere"), "fennell")


def fraser_broods() -> pd.DataFrame:
    """The 19 sockeye stocks: effective females unless excluded, smolts, and ages 3 to 5."""
    rows = pd.read_csv(agency("fraser/Stock-recruit-Data_Detailed-Format.csv"))
    rows = rows[rows.production_stock_code <= 19]
    excluded = rows.exclude_SR_modelling_spawners.str.startswith("Exclude", na=False)
    rows = rows.assign(
        stock=stock_ids(rows.production_stock_name),
        brood_year=rows.broodyr,
        spawners=rows.total_broodyr_EFS.mask(excluded),
        juveniles=rows.total_broodyr_age1_smolt,
        **{f"age_{age}": rows.num_recruits.where(rows.age // 10 == age) for age in AGES},
    )
    broods = rows.groupby(["stock", "brood_year"])
    recruits = broods[[f"age_{age}" for age in AGES]].sum(min_count=1)
    return broods[["spawners", "juveniles"]].first().join(recruits).reset_index()


def fraser_spec(folder: Path, model: str = "auto", lag: int = 1) -> Path:
    broods = fraser_broods()
    folder.mkdir(parents=True, exist_ok=True)
    broods.to_csv(folder / "broods.csv", index=False)
    stocks = [
        {"id": stock, "ages": [3, 4] if stock == "harrison" else [4, 5], "cycle": 4, "model": model}
        for stock in broods.stock.unique()
    ]
    spec = {
        "format": 1,
        "report": {"id": "skill", "year": 2026, "title": "Fraser sockeye"},
        "reporting_lag": lag,
        "data": [{"kind": "broods", "file": "broods.csv"}],
        "stocks": stocks,
    }
    (folder / "report.yaml").write_text(json.dumps(spec))
    return folder / "report.yaml"
