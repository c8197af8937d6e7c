"""`stackledger estimate` on large made-up files, against a bare pandas script: `python benchmarks/files.py`.

Each is a whole process. They take turns, and the best of each is compared. It exits 1 if a goal is missed.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

ESTIMATE = [sys.executable, str(Path(__file__).parents[1] / "manage.py"), "estimate", "--json"]
YEAR = {"format": 1, "facility": {"name": "Made up"}, "period": {"start": "2024-07-01", "end": "2025-06-30"}}

MONITOR_BASELINE = """
import sys, pandas as pd
log = pd.read_csv(sys.argv[1])
log["Time"] = pd.to_datetime(log["Time"])
hours = (log["Time"][1] - log["Time"][0]).total_seconds() / 3600
print([(log["Flow"] * log[gas]).sum() * hours / 1e6 for gas in ("NOx", "NH3")][0])
"""
SURVEY_BASELINE = """
import sys, pandas as pd
survey = pd.read_csv(sys.argv[1])
survey["date"] = pd.to_datetime(survey["date"])
print((1.87e-6 * (survey["reading"] - survey["background"]).clip(lower=0) ** 0.873).sum())
"""


class Cost(NamedTuple):
    seconds: float
    gigabytes: float
    output: str


def monitor(path: Path, scale: int) -> dict[str, Any]:
    rows, random = 525_600 * scale, np.random.default_rng(1)
    pd.DataFrame(
        {
            "Time": pd.date_range("2024-07-01", periods=rows, freq=f"{60 // scale}s"),
            "Flow": random.normal(100_000, 5000, rows).round(),
            "NOx": random.uniform(80, 200, rows).round(1),
            "NH3": random.uniform(1, 30, rows).round(2),
        }
    ).to_csv(path, index=False)
    gases = {"nox": "NOx", "ammonia": "NH3"}
    return {
        "method": "continuous-monitoring",
        "time": "Time",
        "interval": f"{60 // scale} s",
        "flow": {"column": "Flow", "unit": "Nm3/h"},
        "flow_basis": "dry",
        "concentration": {key: {"column": name, "unit": "mg/Nm3"} for key, name in gases.items()},
    }


def survey(path: Path, scale: int) -> dict[str, Any]:
    """Four surveys of the same components."""
    components, random = 125_000 * scale, np.random.default_rng(2)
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
    return {"method": "leak-screening", "hours": "8760 h", "composition": {"ammonia": "100 %"}}


def run(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(output)
    return Cost(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e9, output)


def measure(folder: Path, kind: str, baseline: str, scale: int, turns: int) -> tuple[Cost, Cost]:
    # The file is made by another process, as a child's peak memory is never less than its parent's.
    source = json.loads(run([sys.executable, __file__, kind, str(folder / "data.csv"), str(scale)]).output)
    document = folder / "document.json"
    source |= {"id": "it", "destination": "air-point", "file": "data.csv"}
    document.write_text(json.dumps({**YEAR, "sources": [source]}))
    commands = [*ESTIMATE, str(document)], [sys.executable, "-c", baseline, str(folder / "data.csv")]
    ours, theirs = map(min, zip(*([run(command) for command in commands] for _ in range(turns)), strict=True))
    if kind == "monitor" and not isclose(json.loads(ours.output)["lines"][1]["kg"], float(theirs.output)):
        raise SystemExit("The two totals differ.")
    return ours, theirs


def main() -> int:
    met = []
    for kind, rows, baseline, goal in (
        ("monitor", 525_600, MONITOR_BASELINE, 2),
        ("survey", 500_000, SURVEY_BASELINE, 3),
    ):
        with tempfile.TemporaryDirectory() as folder:
            ours, theirs = measure(Path(folder), kind, baseline, 1, 5)
            large, _ = measure(Path(folder), kind, baseline, 10, 2)
        ratio, growth = ours.seconds / theirs.seconds, large.seconds / ours.seconds
        print(
            f"{kind}, {rows:,} rows: {ratio:.2f} times pandas ({ours.seconds:.2f} s, {theirs.seconds:.2f} s). "
            f"Goal {goal}."
        )
        print(f"{kind}, ten times the rows: {growth:.1f} times the time, in {large.gigabytes:.2f} GB. Goals 12 and 2.")
        met += [ratio <= goal, growth <= 12, large.gigabytes < 2]
    return int(not all(met))


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps({"monitor": monitor, "survey": survey}[sys.argv[1]](Path(sys.argv[2]), int(sys.argv[3]))))
    else:
        sys.exit(main())
