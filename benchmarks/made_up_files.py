"""Large made-up files for `benchmarks/files.py`. Each function writes a file, and returns the source that reads it.

`python benchmarks/made_up_files.py KIND PATH OPTIONS` prints that source. The options are JSON.
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

MINUTES_IN_YEAR = 525_600
# Each analyte's name, its unit and its usual result.
ANALYTES = [
    ("Zinc", "mg/L", 0.2),
    ("Ammonia as N", "mg/L", 12),
    ("Total Nitrogen", "mg/L", 900),
    ("Total Phosphorus", "mg/L", 3),
    ("Fluoride", "mg/L", 1.5),
    ("Boron", "mg/L", 0.8),
    ("Manganese", "mg/L", 0.4),
    *((name, "µg/L", 20) for name in ("Arsenic", "Cadmium", "Cobalt", "Copper", "Lead", "Mercury", "Nickel")),
    *((name, "µg/L", 5) for name in ("Selenium", "Antimony", "Beryllium", "Benzene", "Toluene", "Phenol")),
]


def monitor(path: Path, time_format: str, interval_s: int = 60, years: int = 1, tidy: bool = True) -> dict[str, Any]:
    """A log of flow and two gases. An untidy log is newest first, and has a shutdown, blanks, words and repeats."""
    rows, random = MINUTES_IN_YEAR * 60 // interval_s * years, np.random.default_rng(1)
    times = pd.date_range(end="2025-07-01", periods=rows + 1, freq=f"{interval_s}s")[:-1]
    log = pd.DataFrame(
        {
            "Time": times,
            "Flow": random.normal(100_000, 5000, rows).round(),
            "NOx": random.uniform(80, 200, rows).round(1),
            "NH3": random.uniform(1, 30, rows).round(2),
        }
    )
    if not tidy:
        log.loc[rows // 2 : rows // 2 + rows // 50, "Flow"] = 0
        log["NOx"] = log["NOx"].mask(random.random(rows) < 0.01)
        log["NH3"] = log["NH3"].astype(object).mask(random.random(rows) < 0.01, "CAL")
        log = pd.concat([log[::-1], log[:600]])
    log.to_csv(path, index=False, date_format=time_format, lineterminator="\r\n")
    gases = {"nox": "NOx", "ammonia": "NH3"}
    return {
        "method": "continuous-monitoring",
        "destination": "air-point",
        "time": "Time",
        "interval": f"{interval_s} s",
        "flow": {"column": "Flow", "unit": "Nm3/h"},
        "flow_basis": "dry",
        "concentration": {key: {"column": name, "unit": "mg/Nm3"} for key, name in gases.items()},
    }


def survey(path: Path, components: int) -> dict[str, Any]:
    """Four leak surveys of the same components."""
    random = np.random.default_rng(2)
    pd.DataFrame(
        {
            "component": np.tile([f"C-{number}" for number in range(components)], 4),
            "type": np.tile(random.choice(["valve", "connector", "relief-valve"], components), 4),
            "service": "gas",
            "reading": random.lognormal(2, 2, 4 * components).round(1).clip(max=9999),
            "background": random.integers(0, 5, 4 * components),
            "date": np.repeat(["2024-08-14", "2024-11-13", "2025-02-12", "2025-05-14"], components),
        }
    ).to_csv(path, index=False)
    return {
        "method": "leak-screening",
        "destination": "air-fugitive",
        "hours": "8760 h",
        "composition": {"ammonia": "100 %"},
    }


def laboratory(path: Path, locations: int = 1, years: int = 1, samples: int = 10_000) -> dict[str, Any]:
    """A row for each of 20 analytes in each sample. Results have three figures, and about a tenth are non-detects."""
    random = np.random.default_rng(3)
    times = pd.date_range(f"{2025 - years}-07-01", "2025-06-30", periods=samples)
    taken = pd.DataFrame(
        {
            "Sample ID": [f"ES{number:07}" for number in range(samples)],
            "Location": [f"Outfall {number % locations + 1}" for number in range(samples)],
            "Sample date": times.strftime("%d/%m/%Y %H:%M"),
        }
    )
    results = taken.merge(pd.DataFrame(ANALYTES, columns=["Analyte", "Unit", "usual"]), how="cross")
    usual = results.pop("usual")
    found, results["LOR"] = usual * random.lognormal(0, 0.55, len(results)), usual / 2
    results["Result"] = found.map("{:.3g}".format).where(found >= usual / 2, results["LOR"].map("<{:g}".format))
    results.to_csv(path, index=False)
    return {"method": "wastewater", "destination": "water", "volume": "500 ML", "location": "Outfall 1"}


if __name__ == "__main__":
    kinds: dict[str, Callable[..., Any]] = {"monitor": monitor, "survey": survey, "laboratory": laboratory}
    print(json.dumps(kinds[sys.argv[1]](Path(sys.argv[2]), **json.loads(sys.argv[3]))))
